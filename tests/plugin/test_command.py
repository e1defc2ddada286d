"""The `waterloss` command agrees with the plugin, and refuses what it cannot do."""

import json
import re
import shutil
import sys

import pandas as pd
import pyogrio
import pytest

from support.data import CASES
from support.profile import example_parameters, run
from waterloss.cli.main import main
from waterloss.cli.options import jobs
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.examples.main_job import FOLDER

LAYERS = FOLDER / "layers.gpkg"
CUSTOMERS = f"--customers={LAYERS}|layername=customers"
BILLING = f"--billing={FOLDER / 'billing.csv'}"


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    assert main(["demo", str(folder)]) == 0
    return folder


@pytest.fixture
def analyse(demo, tmp_path, monkeypatch, capsys):
    """Returns the exit code, the figures and the messages."""
    monkeypatch.chdir(tmp_path)

    def run(*options):
        capsys.readouterr()
        files = [f"--model={demo / 'tabriz-model.gpkg'}", f"--inflow={FOLDER / 'inflow.csv'}", "--output=out.gpkg"]
        code = main(["analyse", *files, *options])
        printed = capsys.readouterr()
        return code, json.loads(printed.out or "{}"), printed.err

    return run


def test_the_demo_gives_what_the_plugin_gives(demo, toolbox, tmp_path):
    from support.toolbox import rows

    results = toolbox.run("layerstoreport", **example_parameters(FOLDER, tmp_path), ADD_LAYOUT=False)
    for name, figure in (("pipe_losses", "leak_m3d"), ("zone_losses", "ili")):
        ours, theirs = rows(f"{demo / 'tabriz-losses.gpkg'}|layername={name}"), rows(results[f"losses:{name.upper()}"])
        assert list(ours) == list(theirs)
        assert ours[figure].tolist() == pytest.approx(theirs[figure].tolist(), rel=1e-6)
    assert read_model(demo / "tabriz-losses.gpkg", Progress()).pipes.leak_coeff.any()


def test_the_losses_open_styled_in_qgis(demo, qgis_app):
    from support.toolbox import open_layer
    from waterloss.maps.loss_styles import pipe_loss_style

    layer = open_layer(f"{demo / 'tabriz-losses.gpkg'}|layername=pipe_losses")
    rules = layer.renderer().rootRule().children()
    assert all("m³/day/km" in rule.label() for rule in rules[:-1])
    assert sum(len(list(layer.getFeatures(rule.filterExpression()))) for rule in rules) == layer.featureCount()
    in_plugin = layer.clone()
    pipe_loss_style(pyogrio.read_dataframe(demo / "tabriz-losses.gpkg", layer="pipe_losses"))(in_plugin)
    ours, theirs = (
        [(item.label(), item.symbol().color().name()) for item in styled.renderer().legendSymbolItems()]
        for styled in (layer, in_plugin)
    )
    assert ours == theirs and len(ours) > 2
    assert layer.attributeAlias(layer.fields().indexOf("leak_m3d")) == "Allocated leakage (m³/day)"


def test_use_from_a_field_of_a_shapefile_in_degrees(analyse):
    customers = pyogrio.read_dataframe(LAYERS, layer="customers").to_crs(4326)
    pyogrio.write_dataframe(customers.assign(Use=0.5)[["Use", "geometry"]], "customers.shp")
    code, figures, _ = analyse("--customers=customers.shp", "--volume-field=use", "--use-unit=m3/d")
    assert code == 0
    assert figures["BILLED_M3D"] == pytest.approx(748 * 0.5)
    assert figures["REAL_LOSS_M3D"] == pytest.approx(818.5 - 374, rel=0.001)


def test_a_second_run_needs_overwrite(analyse, demo, tmp_path):
    (tmp_path / "out.html").write_text("last night's")
    model = f"--model={demo / 'tabriz-losses.gpkg'}"
    assert analyse(model)[::2] == (1, "Error: out.html exists. Choose a new file name, or add --overwrite.\n")
    assert analyse(model, "--overwrite")[0] == 0
    assert "Real losses" in (tmp_path / "out.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([f"--customers={LAYERS}"], "Choose a layer of"),
        ([f"--customers={LAYERS}|layername=houses"], "It has: pipes"),
        (["--customers=absent.gpkg"], "Cannot find absent.gpkg"),
        ([f"--customers={FOLDER / 'billing.csv'}"], "holds no geometry"),
        (["--customers=copy.txt"], "copy.txt"),
        ([CUSTOMERS, "--id-field=account"], "has no field 'account'. Choose one of: fid, customer_id, category"),
        ([CUSTOMERS, "--volume-field=category"], "--use-unit"),
        ([CUSTOMERS, BILLING, "--volume-field=category"], "not from both"),
        ([BILLING], "need --customers"),
        (["--inflow=absent.csv"], "absent.csv"),
        (["--output=out.shp"], "End its name in one of: .gpkg"),
        (["--inflow=copy.txt", "--report=copy.txt", "--overwrite"], "which is also Inflow log"),
        ([CUSTOMERS, BILLING, "--report=copy.txt/report.html"], "Cannot write"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(analyse, tmp_path, options, message):
    shutil.copy(FOLDER / "inflow.csv", "copy.txt")
    code, figures, said = analyse(*options)
    assert (code, figures) == (1, {})
    assert message in said.splitlines()[-1]
    assert [path.name for path in tmp_path.iterdir()] == ["copy.txt"]


@pytest.mark.parametrize("option", ["--n1=9", "--n1=nan", "--apparent-pct=1,5", "--flow-unit=litres"])
def test_a_bad_option_is_a_usage_error(analyse, option):
    with pytest.raises(SystemExit) as stop:
        analyse(option)
    assert stop.value.code == 2


def test_any_job_runs_as_a_module_and_writes_what_is_named(tmp_path):
    command = [sys.executable, "-m", "waterloss", "nightflow", f"--inflow={FOLDER / 'inflow.csv'}", "--connections=748"]
    figures = json.loads(run([*command, "--output=zones.csv"], cwd=tmp_path).stdout)
    assert pd.read_csv(tmp_path / "zones.csv").leakage_m3d.sum() == pytest.approx(figures["LEAKAGE_M3D"])
    assert [path.name for path in tmp_path.iterdir()] == [figures["OUTPUT"]]


def test_the_command_gives_the_dialog_s_figures(toolbox, capsys):
    assert main(["simulate", f"--model={CASES / 'grid30.inp'}", "--duration=3", "--leak-coeff=0.01"]) == 0
    dialog = toolbox.run("simulate", MODEL=CASES / "grid30.inp", DURATION=3, LEAK_COEFF=0.01)
    assert json.loads(capsys.readouterr().out)["LEAKAGE_M3"] == dialog["LEAKAGE_M3"] > 0


@pytest.mark.parametrize("command", ["analyse", *jobs()])
def test_each_command_has_help(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    assert "--overwrite" in capsys.readouterr().out


def test_the_released_flags_remain(capsys):
    with pytest.raises(SystemExit):
        main(["analyse", "--help"])
    released = set((CASES / "released_flags.txt").read_text(encoding="utf-8").split())
    assert released - set(re.findall(r"--[a-z0-9-]+", capsys.readouterr().out)) == set()
