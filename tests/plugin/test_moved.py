"""Scripts that import from a release still run."""

import ast
import importlib
import io
import json
import subprocess
import sys
import tarfile

import pytest

from support.data import CASES, ROOT
from support.profile import run
from waterloss.core.moved_names import MOVED

RELEASE = "c25c2ec"
IMPORTS = json.loads((CASES / "released_imports.json").read_text(encoding="utf-8"))
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def test_every_released_module_imports(provider):
    for name in IMPORTS["modules"]:
        assert importlib.import_module(f"waterloss.{name}").__name__ == f"waterloss.{name}"


def test_the_names_that_the_release_s_command_and_examples_import_remain(provider):
    for module, names in IMPORTS["names"].items():
        found = __import__(f"waterloss.{module}", fromlist=names)
        assert [name for name in names if not hasattr(found, name)] == [], module


def test_the_table_leads_to_modules_that_exist():
    homes = {home.partition(":")[0].replace(".", "/") for homes in MOVED.values() for home in homes}
    assert [
        home for home in homes if not ((ROOT / f"{home}.py").exists() or (ROOT / home / "__init__.py").exists())
    ] == []


def test_an_old_path_warns_and_gives_the_same_object():
    from waterloss.core.tables.names import obvious_field

    sys.modules.pop("waterloss.core.names", None)
    with pytest.warns(DeprecationWarning, match=r"core\.tables\.names"):
        from waterloss.core.names import obvious_field as old
    assert old is obvious_field


def test_the_release_s_own_command_runs_on_today_s_core(tmp_path):
    archive = subprocess.run(["git", "-C", ROOT, "archive", "--prefix=old_cli/", f"{RELEASE}:cli"], capture_output=True)
    if archive.returncode:
        pytest.skip("needs the repository's history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(tmp_path)
    code = f"import waterloss; waterloss.__path__.append({str(tmp_path)!r}); from waterloss.old_cli.main import main; "
    figures = json.loads(run([sys.executable, "-c", f"{code} exit(main(['demo', 'demo']))"], cwd=tmp_path).stdout)
    # Published: 818.5 m³/day supplied, 558.5 billed and 163.0 of apparent losses.
    assert figures["REAL_LOSS_M3D"] == pytest.approx(97.0, rel=0.01)


def test_every_notice_in_the_source_has_a_code():
    files = [path for name in ("core", "algorithms", "maps", "plugin", "cli") for path in (ROOT / name).rglob("*.py")]
    bare = [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for path in files
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Attribute) and node.attr == "warn" and ast.unparse(node.value) != "warnings"
    ]
    assert bare == []
