"""What stands behind the panel, on a hamlet whose answers are known."""

import shutil
from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest

from support import hamlet
from support.street import at
from waterloss.core.errors import Cancelled, InputError
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.routine.choices import HEAD, MOVE, SHUT, Choices, live_address
from waterloss.core.routine.findings import by_kind, link_correction, open_findings
from waterloss.core.routine.inspection import Inspector, Spot
from waterloss.core.routine.preview import plain_roles, preview, table_role
from waterloss.core.routine.roles import Candidate, guess_layers
from waterloss.core.routine.update import keep_choices, update
from waterloss.core.routine.view import district_at, trend, view_of
from waterloss.core.study.store import Study, open_study
from waterloss.core.tables.layers import FrameLayer
from waterloss.core.workflows.analyse_losses import analyse_losses


def spot(x, y):
    return Spot(at(x, y).x, at(x, y).y, "EPSG:32638", 3)


def run(path, choices, layers, progress=None):
    seen = preview(open_study(path), choices, layers, Progress())
    assert seen.is_ready, seen
    update(path, replace(choices, settings=seen.settings_with(choices.settings)), layers, progress or Progress())
    return view_of(path)


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hamlet")
    run(folder / "study.gpkg", Choices(tables=hamlet.tables(folder)), hamlet.layers())
    return folder


@pytest.fixture
def path(first, tmp_path):
    return shutil.copytree(first, tmp_path / "moved") / "study.gpkg"


def guessed(*layers):
    found = guess_layers([Candidate(layer[0], *layer) for layer in layers])
    return {role: [each.name for each in alike] for role, alike in found.items()}


def test_layers_are_told_by_geometry_name_and_fields():
    assert guessed(
        ("flowmeter", "points", (), 11),
        ("Meters", "points", (), 8000),
        ("bulk_meters", "points", (), 300),
        ("layer1", "lines", ("DN",), 900),
        ("roads", "lines", ("name",), 900),
        ("sewer pipes", "lines", ("diameter",), 900),
        ("Losses by pipe", "lines", ("leak_m3d", "diameter_mm"), 900),
        ("Pipes (model)", "lines", ("fed", "filled", "diameter_mm"), 900),
        ("DMAs 2023", "polygons", (), 9),
        ("DMAs 2024", "polygons", (), 9),
        ("ortho", "raster", (), 3),
        ("N01E035", "raster", (), 1),
        ("چاه", "points", (), 3),
    ) == {
        "customers": ["Meters"],
        "pipes": ["layer1"],
        "zones": ["DMAs 2023", "DMAs 2024"],
        "dem": ["N01E035"],
        "sources": ["چاه"],
    }


@pytest.mark.parametrize(
    ("text", "role"),
    [
        ("account,from,to,volume_m3\n1,2025-01-01,2025-02-01,5", "billing"),
        ("customer_id,2025-01,2025-02\n1,4,5", "billing"),
        ("date,meter,reading_m3\n2025-01-01,M1,5", "inflow"),
        ("date,meter,volume\n2025-01-01,M1,5", "inflow"),
        ("meter,from_zone,to_zone\nM1,,A", "register"),
        ("id,repair_date,zone\n1,2025-01-01,A", "repairs"),
    ],
)
def test_tables_are_told_by_their_columns(tmp_path, text, role):
    (file := tmp_path / "export.csv").write_text(text)
    assert table_role(str(file), Progress()) == role
    assert plain_roles([str(file)], Progress()) == ({} if role in ("inflow", "billing") else {str(file): role})


def test_each_ambiguity_is_a_question_until_it_is_answered(tmp_path):
    (file := tmp_path / "log.csv").write_text("time,West\n01/02/2025,3\n02/03/2025,2\n03/04/2025,4\n04/05/2025,1\n")
    choices, layers = Choices(tables={"inflow": [str(file)]}), hamlet.layers()
    layers["pipes"] = layers["pipes"].rename(columns={"diameter_mm": "bore"})
    answers = {"build_model.diameter_field": "bore", "table_date_order": "day-first", "flow_unit": "m3/h"}
    while (seen := preview(Study(), choices, layers, Progress())).questions:
        question = seen.questions[0]
        assert not seen.is_ready and answers[question.setting] in dict(question.answers).values()
        choices.settings[question.setting] = answers.pop(question.setting)
    assert seen.is_ready and not answers
    assert seen.readings[-1].sample[1][0] == "2025-02-01"
    assert len(seen.could) == 1 and seen.could[0].startswith("Bills")


def test_every_sheet_of_a_workbook_is_offered_and_can_be_chosen(tmp_path):
    names = [f"Month {month}, 2025" for month in range(1, 13)]
    with pd.ExcelWriter(file := tmp_path / "log.xlsx") as book:
        for month, name in enumerate(names, 1):
            log = pd.DataFrame({"time": pd.date_range(f"2025-{month}-01", periods=3), "West (L/s)": [3, 2, 4]})
            log.to_excel(book, sheet_name=name, index=False)
    choices = Choices(tables={"inflow": [str(file)]})
    (question,) = preview(Study(), choices, {}, Progress()).questions
    assert [value for _, value in question.answers] == names
    choices.settings[question.setting] = names[-1]
    assert preview(Study(), choices, {}, Progress()).readings[-1].sample[1][0] == "2025-12-01"


def test_a_file_that_cannot_be_read_stops_the_run_before_it_starts(tmp_path):
    seen = preview(Study(), Choices(tables={"inflow": [str(tmp_path / "gone.csv")]}), hamlet.layers(), Progress())
    assert not seen.is_ready and "gone.csv" in seen.problems[0]


def test_the_next_month_needs_only_its_own_files(path, tmp_path):
    for old in path.parent.glob("*.csv"):
        old.unlink()
    choices = replace(view_of(path).choices, tables=hamlet.tables(tmp_path, ["2025-04"]))
    view = run(path, choices, hamlet.layers())
    supplied, lost = (line.y for line in trend(view, "West").lines)
    assert supplied == pytest.approx([50] * 4) and lost == pytest.approx([10] * 4)
    assert trend(view, None).lines[1].y == pytest.approx([20] * 4)
    assert [district_at(view, "2025-04", spot(x, 0)) for x in (100, 500, 900)] == ["West", "East", None]
    assert Inspector(path, choices).network.customers.demand_lps.to_numpy() == pytest.approx(10 / 86.4)


def test_findings_come_by_the_water_and_main_that_they_affect(path):
    found = view_of(path).findings
    gaps = found[found.kind == "gap"]
    assert list(gaps.about) == ["E", "F"]
    assert gaps.length_m.to_numpy() == pytest.approx([150, 80], abs=0.1) and gaps.volume_m3d.iloc[0] == pytest.approx(
        10
    )
    kinds = by_kind(found).set_index("kind")
    assert kinds.length_m["unfed"] == pytest.approx(230, abs=0.1)
    assert kinds.weight[kinds.severity != "info"].is_monotonic_decreasing


def test_corrections_survive_layers_in_another_crs_and_order(path):
    view = view_of(path)
    choices, inspector = view.choices, Inspector(path, view.choices)
    for gap in view.findings[view.findings.kind == "gap"].itertuples():
        choices.correct(link_correction(gap, "EPSG:32638", True))
    choices.correct(replace(inspector.correction(HEAD, [spot(1, 1)]), value=70))
    choices.correct(inspector.correction(MOVE, [spot(230, -20), spot(201, -50)]))
    keep_choices(path, choices)
    layers = {role: layer[::-1].reset_index(drop=True) for role, layer in hamlet.layers(4326).items()}
    before = {role: layer.copy() for role, layer in layers.items()}
    view = run(path, view_of(path).choices, layers)
    network = Inspector(path, view.choices).network
    assert network.pipes.fed.all() and network.pipes.length_m.sum() == pytest.approx(940, abs=0.2)
    assert network.reservoirs.head_m[0] == 70
    assert network.customers.set_index("id").pipe_id["K2"] == "D"
    assert not {"gap", "unfed", "correction-lost"} & set(view.findings.kind)
    assert all(layers[role].equals(before[role]) for role in layers)


def test_a_shut_valve_cuts_off_what_lies_beyond_and_a_lost_one_is_reported(path):
    choices, layers = view_of(path).choices, hamlet.layers()
    choices.correct(Inspector(path, choices).correction(SHUT, [spot(451, 1)]))
    found = by_kind(run(path, choices, layers).findings).set_index("kind")
    assert found.length_m["unfed"] == pytest.approx(230 + 150, abs=1)
    found = by_kind(run(path, choices, {**layers, "valves": layers["valves"][:1]}).findings).set_index("kind")
    assert found.length_m["unfed"] == pytest.approx(230, abs=1) and found.about["correction-lost"] == "V2"


def test_a_rejected_link_is_not_suggested_again(path):
    found = view_of(path).findings
    rejected = link_correction(found[found.kind == "gap"].iloc[0], "EPSG:32638", False)
    left = open_findings(found.to_crs(4326), [rejected])
    assert list(left.about[left.kind == "gap"]) == ["F"]


def test_a_cancelled_run_changes_nothing(path, tmp_path):
    before, done = {file: file.read_bytes() for file in path.parent.rglob("*.gpkg")}, [0]
    choices = replace(view_of(path).choices, tables=hamlet.tables(tmp_path, ["2025-04"]))
    with pytest.raises(Cancelled):
        run(path, choices, hamlet.layers(), Progress(done.append, is_cancelled=lambda: done[-1] > 0.8))
    assert before == {file: file.read_bytes() for file in path.parent.rglob("*.gpkg")}


def test_the_months_stand_when_the_model_fails(path):
    layers = hamlet.layers()
    view = run(path, view_of(path).choices, {**layers, "pipes": layers["pipes"][:0]})
    assert view.findings.kind[0] == "model-failed" and len(view.months) == 6 and not view.has_model


def test_a_day_shows_the_logger_beside_the_model(tmp_path):
    tables, hours = hamlet.tables(tmp_path), pd.date_range("2025-03-01", periods=72, freq="h")
    log = {"time": hours, "West (m3/d)": 50 + np.sin(hours.hour), "East (m3/d)": 20 + np.cos(hours.hour)}
    pd.DataFrame({**log, "logger (m)": 37 + hours.hour / 100}).to_csv(tables["inflow"][0], index=False)
    layers = hamlet.layers()
    layers["meters"] = layers["elevation_points"][1:2].assign(meter="logger", kind="pressure")
    view = run(tmp_path / "study.gpkg", Choices(tables=tables), layers)
    pressure, inflow = Inspector(tmp_path / "study.gpkg", view.choices).day(spot(200, 1), Progress()).plots
    modelled, measured = pressure.lines
    assert modelled.x == measured.x == list(range(24))
    assert modelled.y == pytest.approx([50 - 12] * 24, abs=0.1)
    assert measured.y == pytest.approx(37 + np.arange(24) / 100)
    assert np.mean(inflow.lines[1].y) == pytest.approx(50 / 86.4, rel=0.01)


def test_a_profile_follows_the_pipes(path):
    inspector = Inspector(path, view_of(path).choices)
    highest, _, ground = inspector.profile(spot(600, 0), spot(200, 0), Progress()).plots[0].lines
    assert ground.x == pytest.approx([0, 200, 400], abs=0.1) and ground.y == [16, 14, 12]
    assert highest.y == sorted(highest.y) and 49.9 < highest.y[0] < 50
    for start, end in (((600, 0), (200, -260)), ((600, 0), (600, 0)), ((600, 0), (900, 900))):
        with pytest.raises(InputError):
            inspector.profile(spot(*start), spot(*end), Progress())
    with pytest.raises(InputError):
        inspector.day(spot(200, -200), Progress())


def test_files_in_the_studys_folder_move_with_it(tmp_path):
    choices = Choices({"pipes": {"source": f"{tmp_path / 'a.gpkg'}|layername=p"}, "dem": {}})
    moved = Choices.of(choices.stored(tmp_path), tmp_path / "new")
    assert moved.layers == {"pipes": {"source": f"{tmp_path / 'new' / 'a.gpkg'}|layername=p"}, "dem": {}}


def test_the_model_keeps_the_instruments_so_that_a_log_needs_no_register(tmp_path):
    tables, layers = hamlet.tables(tmp_path), hamlet.layers()
    log = pd.read_csv(tables["inflow"][0])
    totals = {"date": log.date, "M1 (m3)": log["West (m3)"] + log["East (m3)"], "M2 (m3)": log["East (m3)"]}
    pd.DataFrame(totals).to_csv(tables["inflow"][0], index=False)
    columns = {"meter": ["M1", "M2"], "from_zone": ["", "West"], "to_zone": ["West", "East"], "factor": [1, 1.1]}
    layers["meters"] = gpd.GeoDataFrame(columns, geometry=[at(5, 0), at(399, 0)], crs=32638)
    for name, given in (("study", tables), ("unread", {})):
        run(tmp_path / f"{name}.gpkg", Choices(tables=given), layers)
        kept = read_model(tmp_path / f"{name}_files" / "model.gpkg").instruments
        assert kept[["id", "from_zone", "to_zone", "factor"]].to_numpy().T.tolist() == list(columns.values())
        assert kept.geometry[1].distance(at(399, 0)) < 0.01
    zones = analyse_losses(tmp_path / "study_files" / "model.gpkg", inflow=tables["inflow"][0]).detail.districts
    assert zones.set_index("district").measured_m3d.to_dict() == pytest.approx({"West": 48, "East": 22})


def test_a_live_table_cannot_be_joined_to_a_file(tmp_path):
    tables, address = hamlet.tables(tmp_path), live_address("bills_1", "bills/2025")
    live = {address: FrameLayer(pd.read_csv(tables["billing"][0]), "bills")}
    tables["billing"].append(address)
    [problem] = preview(Study(None), Choices(tables=tables), {**hamlet.layers(), **live}, Progress()).problems
    assert "bills 2025" in problem
