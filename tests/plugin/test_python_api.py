"""The functions at the top of the package, and what the manual says of them."""

import ast
import inspect
import re
import shutil
import sys
import textwrap

import pytest

import waterloss as wl
from support.data import CASES, ROOT
from support.profile import run
from waterloss.core.workflows.common.job import job_names
from waterloss.core.workflows.common.results import Result

WITHOUT_QGIS = "import sys; sys.modules['qgis'] = None\n"


def test_the_manual_s_examples_print_what_it_says(tmp_path):
    code = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL))
    folder = shutil.copytree(ROOT / "examples" / "tabriz", tmp_path / "tabriz")
    printed = run([sys.executable, "-c", WITHOUT_QGIS + code], cwd=folder).stdout.splitlines()
    assert printed == re.findall(r"print\(.*\)  # (.*)", code)
    assert all((folder / name).stat().st_size for name in ("town.gpkg", "week.html", "pipes.gpkg", "zones.csv"))


def test_naming_a_job_loads_no_library():
    code = "import waterloss as wl; wl.analyse_losses; print({'numpy', 'pandas', 'wntr'} & set(sys.modules))"
    assert run([sys.executable, "-c", WITHOUT_QGIS + code]).stdout.strip() == "set()"


def test_asking_for_an_unknown_name_imports_nothing():
    code = "import waterloss; n = len(sys.modules); print(hasattr(waterloss, 'qCleanup'), len(sys.modules) - n)"
    assert run([sys.executable, "-c", WITHOUT_QGIS + code]).stdout.split() == ["False", "0"]


def test_every_algorithm_is_a_function(provider):
    ids = {algorithm.name() for algorithm in provider.algorithms()} - {"layerstoreport", "installlibraries"}
    assert {getattr(wl, name).id for name in job_names()} == ids
    assert all(getattr(wl, name).__doc__ for name in dir(wl))


@pytest.mark.parametrize("name", job_names())
def test_each_example_fits_its_function(name):
    job = getattr(wl, name)
    assert not job.result.outputs().keys() & {*dir(Result), *vars(Result())}
    example = ast.parse(textwrap.dedent(job.__doc__.partition("Example:\n")[2]))
    made = {}
    for node in ast.walk(example):
        call = node.value if isinstance(node, (ast.Assign, ast.Expr)) else None
        if isinstance(call, ast.Call) and ast.unparse(call.func).startswith("wl."):
            function = getattr(wl, call.func.attr)
            inspect.signature(function).bind(*call.args, **{word.arg: word.value for word in call.keywords})
            made[ast.unparse(node.targets[0]) if isinstance(node, ast.Assign) else ""] = function
    assert job in made.values()
    for node in ast.walk(example):
        if isinstance(node, ast.Attribute) and hasattr(made.get(ast.unparse(node.value)), "result"):
            assert hasattr(made[node.value.id].result(), node.attr), node.attr


def test_a_file_that_was_read_is_never_replaced(tmp_path):
    model = tmp_path / "grid.gpkg"
    wl.import_inp(CASES / "grid30.inp", output=model)
    before = model.read_bytes()
    with pytest.raises(wl.InputError, match="would overwrite"):
        wl.simulate(model, duration=0, nodes=model)
    with pytest.raises(wl.InputError, match="would overwrite"):
        wl.simulate(model, duration=0).save(nodes=model)
    assert model.read_bytes() == before


@pytest.mark.parametrize("wrong", [{"duration": -1}, {"duration": "soon"}, {"demand_model": "fast"}])
def test_a_wrong_value_is_named(wrong):
    with pytest.raises(wl.InputError, match=next(iter(wrong)).upper()):
        wl.simulate(CASES / "grid30.inp", **wrong)
