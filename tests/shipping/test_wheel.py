"""The `waterloss` command, installed by plain pip where there is no QGIS."""

import json
import shutil
import sys
import zipfile

import pyogrio
import pytest

from support.data import ROOT
from support.profile import clean_environment, run


@pytest.fixture
def source(tmp_path):
    """A copy of the working tree, as a repository of its own."""
    folder = tmp_path / "some other name"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".venv", ".git", "__pycache__", ".*_cache"))
    git = ["git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-q", "-m", "Copy"]):
        run([*git, *arguments])
    return folder


def install_and_run(folder, requirement):
    options = {"env": clean_environment(), "cwd": folder}
    run([sys.executable, "-m", "venv", folder / "venv"], **options)
    python, command = folder / "venv" / "bin" / "python", folder / "venv" / "bin" / "waterloss"
    run([python, "-m", "pip", "install", "--no-compile", requirement], **options)
    assert "No module named 'qgis'" in run([python, "-c", "import qgis"], False, **options).stderr

    demo = json.loads(run([command, "demo", "demo"], **options).stdout)
    assert demo["REAL_LOSS_M3D"] == pytest.approx(97.0, rel=0.01)

    data = ROOT / "examples" / "tabriz"
    inputs = ["--model=demo/tabriz-model.gpkg", f"--inflow={data / 'inflow.csv'}", f"--billing={data / 'billing.csv'}"]
    customers = f"--customers={data / 'layers.gpkg'}|layername=customers"
    run([command, "analyse", *inputs, customers, "--output=night.gpkg"], **options)
    # With no apparent losses, all that is not billed is leakage.
    pipes = pyogrio.read_dataframe(folder / "night.gpkg", layer="pipe_losses")
    assert pipes.leak_m3d.sum() == pytest.approx(818.5 - 558.5, rel=0.01)
    assert "Real losses" in (folder / "night.html").read_text(encoding="utf-8")


def test_the_wheel(source, tmp_path):
    run([sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", tmp_path / "dist", source])
    [wheel] = (tmp_path / "dist").glob("waterloss-*-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        folders = {name.split("/")[1] for name in archive.namelist() if name.startswith("waterloss/")}
    assert folders == {"__init__.py", "__main__.py", "cli", "core", "examples", "maps"}
    install_and_run(tmp_path, wheel)


def test_a_git_url(source, tmp_path):
    install_and_run(tmp_path, f"git+{source.as_uri()}")
