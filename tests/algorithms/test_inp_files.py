"""Import and export, against EPANET 2.3. Run with -s to see the figures, and FULL_RUNS=1 for whole durations."""

import os
import sqlite3
from contextlib import closing
from random import Random

import pandas as pd
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support import epanet23
from support.data import CASES, ROOT, shared
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

SHARED_FILES = sorted(path.name for path in (ROOT.parent / "shared/data/inp").glob("*.inp") if path.name != "GOY.inp")
#: EPANET 2.3 itself halts on this file at 27 h.
LONGEST_S = {"BWSN_Network_2.inp": 26 * 3600}
#: EPANET 2.3 is read one value at a time, which is slow on these.
HOURS = {"BWSN_Network_2.inp": 2, "Net6.inp": 4, "L-TOWN.inp": 3, "MICROPOLIS_v1.inp": 8}


def share_close(ours, theirs, step_s):
    times = [time for time in theirs.pressure_m.index if time % step_s == 0]
    return ((ours.loc[times, theirs.junctions] - theirs.pressure_m.loc[times, theirs.junctions]).abs() <= 0.05).mean(
        axis=None
    )


def our_pressures(network):
    states = {}
    simulate(network, Progress(), lambda _, state: states.update({state.time_s: state.pressure_m}), as_epanet=True)
    return pd.DataFrame.from_dict(states, "index", columns=network.node_ids)


def round_trip(toolbox, source, folder, **export):
    model = toolbox.run("importinp", MODEL=source, OUTPUT=folder / "model.gpkg")["OUTPUT"]
    return model, toolbox.run("exportinp", MODEL=model, OUTPUT=folder / "out.inp", **export)["OUTPUT"]


@pytest.mark.parametrize("name", SHARED_FILES or ["Net1.inp"])
def test_pressures_survive_import_and_export(toolbox, tmp_path, name):
    source = shared(f"data/inp/{name}")
    model, exported = round_trip(toolbox, source, tmp_path)
    network = read_model(model, Progress())
    duration_s = LONGEST_S.get(name, network.options.duration_s)
    if not os.environ.get("FULL_RUNS"):
        duration_s = min(duration_s, HOURS.get(name, 24) * 3600)
    step_s = network.options.report_step_s
    # At exnet's own accuracy of 0.1, EPANET stops with a head loss that is 7 m from its flow's.
    settle = epanet23.match_heads if network.options.accuracy > 0.01 else None
    original = epanet23.solve(source, duration_s, settle)
    imported = share_close(our_pressures(network.with_options(duration_s=duration_s)), original, step_s)
    again = share_close(epanet23.solve(exported, duration_s, settle).pressure_m, original, step_s)
    print(f"{name}, {duration_s / 3600:g} h: {imported:.2%} after import, {again:.2%} after export")
    assert min(imported, again) >= 0.99


@pytest.mark.parametrize("units", ["model", "CFS", "GPM", "MGD", "IMGD", "AFD", "LPM", "MLD", "CMH", "CMD", "CMS"])
@pytest.mark.parametrize("headloss", ["H-W", "D-W"])
def test_every_feature_gives_the_same_heads_in_any_units(toolbox, tmp_path, units, headloss):
    text = (CASES / "everything.inp").read_text()
    if headloss == "D-W":
        text = text.replace("H-W", "D-W").replace(" 110 ", " 0.3 ")
    (source := tmp_path / "source.inp").write_text(text)
    _, exported = round_trip(toolbox, source, tmp_path, INP_UNITS=units)
    original = epanet23.solve(source)
    assert share_close(epanet23.solve(exported).pressure_m, original, 3600) == 1
    assert share_close(our_pressures(read_model(exported, Progress())), original, 3600) == 1


def changed(folder, *pairs):
    text = (CASES / "everything.inp").read_text()
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    (path := folder / "changed.inp").write_text(text)
    return path


@pytest.mark.parametrize("limit", [2, 4])
def test_a_rule_on_a_tank_without_a_diameter_still_sees_its_level(toolbox, tmp_path, limit):
    source = changed(
        tmp_path,
        ("6 10 0 bowl YES", "6 0 0"),
        ("IF JUNCTION g PRESSURE BELOW 15\nAND PIPE p4 FLOW > 50", f"IF TANK tower LEVEL ABOVE {limit}"),
    )
    model, exported = round_trip(toolbox, source, tmp_path)
    original = epanet23.solve(source)
    assert (original.flow_lps.p6.abs().max() > 0.1) == (limit < 3)
    assert share_close(our_pressures(read_model(model, Progress())), original, 3600) == 1
    assert share_close(epanet23.solve(exported).pressure_m, original, 3600) == 1


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("6 10 0 bowl", "6 0 0 bowl", "tanks-without-diameter"),
        ("NODE tower ABOVE 5", "NODE well ABOVE 5", "control-on-reservoir"),
        ("tower ABOVE 5", "tower ABOVE 2.5", "controls-contrary"),
        ("bowl 3 200", "bowl 3 0", "volume-curve-flat"),
        ("g 4 2 day", "g 4 -2 day", "inflow-shut-in"),
    ],
)
def test_what_epanet_takes_but_solves_arbitrarily_is_warned_of(toolbox, tmp_path, old, new, code):
    toolbox.run("simulate", MODEL=CASES / "everything.inp", DURATION=1)
    assert code not in toolbox.codes
    toolbox.run("simulate", MODEL=changed(tmp_path, (old, new)), DURATION=1)
    assert code in toolbox.codes


def test_round_trip_keeps_every_table(toolbox, tmp_path):
    model, exported = round_trip(toolbox, CASES / "everything.inp", tmp_path)
    before, after = read_model(model, Progress()), read_model(exported, Progress())
    assert list(before.demands.category) == ["", "", "", "homes", "shops"]
    assert (len(before.controls), before.rules.rule_id.nunique(), before.pipes.tag[0]) == (3, 2, "trunk")
    assert after.options == before.options
    for name in (
        "junctions",
        "tanks",
        "pipes",
        "pumps",
        "valves",
        "demands",
        "patterns",
        "curves",
        "controls",
        "rules",
    ):
        pd.testing.assert_frame_equal(after.table(name), before.table(name))
    assert sorted(after.extras.line) == sorted(before.extras.line)


def test_constant_power_pumps_give_the_same_heads_in_us_and_si_units(toolbox, tmp_path):
    source = shared("data/ky4/ky4.inp")
    _, exported = round_trip(toolbox, source, tmp_path, INP_UNITS="LPS")
    assert "pump-power-in-metric-units" in toolbox.codes
    network = read_model(exported, Progress()).with_options(duration_s=0)
    assert share_close(our_pressures(network), epanet23.solve(source, 0), 3600) > 0.99


@pytest.mark.parametrize("version", ["2.3", "2.2"])
@pytest.mark.parametrize("n1", [0.5, 1.18, 2.0])
def test_converted_leakage_loses_the_same_volume_and_says_it_is_approximate(toolbox, tmp_path, version, n1):
    model = toolbox.run("importinp", MODEL=CASES / "everything.inp", OUTPUT=tmp_path / "model.gpkg")["OUTPUT"]
    edit(model, "pipes", leak_coeff=0.5 / 40**n1, leak_exponent=n1)
    ours = toolbox.run("simulate", MODEL=model)["LEAKAGE_M3"]
    exported = toolbox.run("exportinp", MODEL=model, EPANET_VERSION=version, OUTPUT=tmp_path / "out.inp")["OUTPUT"]
    assert ("leakage-as-areas" if version == "2.3" else "leakage-as-emitters") in toolbox.codes
    text = (tmp_path / "out.inp").read_text()
    assert ("[LEAKAGE]" in text, "DISABLED" in text) == (version == "2.3",) * 2
    theirs = epanet23.solve(exported)
    assert theirs.volume_m3(theirs.leak_lps).sum() == pytest.approx(ours, rel=0.005)


def test_favad_leakage_is_exported_exactly(toolbox, tmp_path):
    round_trip(toolbox, CASES / "everything.inp", tmp_path)
    assert not {"leakage-as-areas", "leakage-as-emitters"} & set(toolbox.codes)


def edit(model, table, where="", **values):
    """Change a model as a user would, in QGIS."""
    layer = QgsVectorLayer(f"{model}|layername={table}", table, "ogr")
    changes = {layer.fields().indexOf(name): value for name, value in values.items()}
    features = layer.getFeatures(where) if where else layer.getFeatures()
    assert layer.dataProvider().changeAttributeValues({feature.id(): changes for feature in features})


def test_awkward_ids_and_comments_stay_text(toolbox, tmp_path):
    model = toolbox.run("importinp", MODEL=CASES / "grid30.inp", OUTPUT=tmp_path / "model.gpkg")["OUTPUT"]
    ids = [
        "main; old",
        "main;_old",
        "[END]",
        "خط لوله اصلی خیابان آزادی شمالی ۱",
        "خط لوله اصلی خیابان آزادی شمالی ۲",
        'a "b"',
    ]
    for fid, name in enumerate(ids, 1):
        edit(model, "pipes", f"fid = {fid}", id=name, description="x\n[END]\n", tag="a b;c")
    exported = toolbox.run("exportinp", MODEL=model, OUTPUT=tmp_path / "out.inp")["OUTPUT"]
    assert "ids-changed" in toolbox.codes
    assert share_close(epanet23.solve(exported).pressure_m, epanet23.solve(CASES / "grid30.inp"), 3600) == 1
    links = toolbox.run("simulate", MODEL=model, LINKS="TEMPORARY_OUTPUT")["LINKS"]
    assert set(ids) <= {feature["id"] for feature in links.getFeatures()}


def test_model_opens_styled_in_its_crs(toolbox, tmp_path):
    model = toolbox.run("importinp", MODEL=CASES / "grid30.inp", CRS="EPSG:32638", OUTPUT=tmp_path / "m.gpkg")["OUTPUT"]
    pipes = QgsVectorLayer(f"{model}|layername=pipes", "pipes", "ogr")
    assert pipes.crs().authid() == "EPSG:32638"
    assert "mm" in pipes.renderer().legendSymbolItems()[0].label()
    assert pipes.attributeAlias(pipes.fields().indexOf("length_m")) == "Length (m)"
    with closing(sqlite3.connect(model)) as file:
        assert file.execute("pragma user_version").fetchone() == (10200,)


def test_coordinates_that_cannot_be_degrees_are_refused(toolbox, tmp_path):
    with pytest.raises(QgsProcessingException, match="do not fit the CRS"):
        toolbox.run("importinp", MODEL=CASES / "grid30.inp", CRS="EPSG:4326", OUTPUT=tmp_path / "m.gpkg")


def test_hand_edits_are_checked_all_at_once(toolbox, tmp_path):
    model = toolbox.run("importinp", MODEL=CASES / "everything.inp", OUTPUT=tmp_path / "model.gpkg")["OUTPUT"]
    edit(model, "pipes", "id = 'p2'", diameter_mm=None, status=" Closed")
    edit(model, "pipes", "id = 'p3'", to_node="nowhere")
    with pytest.raises(QgsProcessingException, match=r"(?s)p2: diameter_mm.*p3: to_node 'nowhere'"):
        toolbox.run("simulate", MODEL=model)


def test_an_input_is_never_overwritten(toolbox, tmp_path):
    model = toolbox.run("importinp", MODEL=CASES / "grid30.inp", OUTPUT=tmp_path / "model.gpkg")["OUTPUT"]
    before = (tmp_path / "model.gpkg").read_bytes()
    for name, output in (("importinp", "OUTPUT"), ("simulate", "NODES")):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            toolbox.run(name, MODEL=model, **{output: model})
    assert (tmp_path / "model.gpkg").read_bytes() == before


@pytest.mark.parametrize("seed", range(40))
def test_a_cut_shuffled_or_corrupted_file_gives_our_own_error_or_a_model(toolbox, tmp_path, seed):
    random, data = Random(seed), (CASES / "everything.inp").read_bytes()
    lines, at = data.splitlines(keepends=True), random.randrange(len(data))
    damaged = [
        data[:at],
        data[:at] + random.randbytes(20) + data[at + 20 :],
        b"".join(line for line in lines if random.random() > 0.03),
        b"".join(random.sample(lines, len(lines))),
        data.decode().encode("utf-16")[:at],
    ][seed % 5]
    (source := tmp_path / "damaged.inp").write_bytes(damaged)
    try:
        round_trip(toolbox, source, tmp_path)
    except QgsProcessingException as error:
        assert "damaged.inp" in str(error)
        assert "Traceback" not in str(error)
        assert list(tmp_path.iterdir()) == [source]
    else:
        assert (tmp_path / "out.inp").read_text().endswith("[END]\n")
