import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support import grid_logs
from support.data import CASES, shared
from support.grid_logs import GRID, snapshot
from support.toolbox import Feedback, rows
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

LAYERS = dict.fromkeys(("OUTPUT", "SEARCH_AREAS", "LEAKS", "INSTRUMENTS", "CANDIDATES"), "memory:")
UNEQUAL = [({17: 30, 20: 40}, (3, 6, 20, 25, 26, 27, 29)), ({17: 10, 20: 40}, (3, 20, 25, 26, 27, 29))]


@pytest.fixture
def locate(toolbox, tmp_path):
    def run(leaks, loggers, reference=False, **parameters):
        if reference:
            parameters["REFERENCE"] = snapshot({}, loggers, tmp_path / "before.csv", "2025-01-06")
        readings = snapshot(leaks, loggers, tmp_path / "now.csv")
        return toolbox.run("locateleaks", **{"MODEL": GRID, "READINGS": readings, **LAYERS, **parameters})

    return run


@pytest.fixture
def published(toolbox, tmp_path):
    """The leak index on the pressures that Attari et al. (2017) print."""

    def run(loggers):
        table = pd.read_csv(CASES / "grid30_pressures.csv", index_col="node").loc[list(loggers)]
        for name in table:
            table[[name]].T.set_axis(["2025-01-06 00:00"]).rename_axis("time").to_csv(tmp_path / f"{name}.csv")
        files = {"READINGS": tmp_path / "leaks_17_20_m.csv", "REFERENCE": tmp_path / "no_leak_m.csv"}
        return toolbox.run("locateleaks", MODEL=GRID, METHOD="leak-index", **files, **LAYERS)

    return run


def test_the_node_next_to_the_source_gives_the_total_but_no_place(published, toolbox):
    result = published([1])
    assert result["LEAK_LPS"] == pytest.approx(50, abs=0.2)
    assert len(rows(result["CANDIDATES"])) == 435
    assert "one-logger" in toolbox.codes
    assert rows(result["SEARCH_AREAS"]).note.str.contains("cannot tell").all()


def test_published_leak_indices_and_ratio(published):
    instruments = rows(published(range(1, 31))["INSTRUMENTS"]).set_index("id")
    assert list(instruments.leak_index[["1", "2", "17", "30"]]) == pytest.approx([57.5, 68.2, 100, 95.3], abs=0.15)
    assert instruments.change["3"] / instruments.change["26"] == pytest.approx(0.8896, abs=5e-5)


def test_two_loggers_leave_many_pairs_and_ask_for_the_commonest_node(published):
    result = published([3, 26])
    sets = rows(result["CANDIDATES"]).nodes
    assert "17, 20" in list(sets) and len(sets) > 10
    counts = sets.str.split(", ").explode().value_counts().drop(["3", "26"], errors="ignore")
    assert counts[result["NEXT_LOGGER"]] == counts.max()


@pytest.mark.parametrize(
    ("leaks", "loggers", "survivors", "tolerance_pct"),
    [
        ({17: 25, 20: 25}, (3, 6, 20, 24, 25, 26, 27, 29), ["17, 20"], 5),
        ({4: 25, 20: 25}, (1, 2, 4, 5, 10, 19, 22, 25, 26), ["4, 20", "10, 20"], 5),
        (*UNEQUAL[0], ["17, 20"], 5),
        (*UNEQUAL[1], ["15, 20"], 11),
        ({22: 40}, (3, 6, 20, 24, 25, 26, 27, 29), ["22", "28"], 5),
    ],
)
def test_the_leak_index_keeps_the_published_sets(locate, leaks, loggers, survivors, tolerance_pct):
    # The order of the columns must not matter.
    result = locate(leaks, loggers[::-1], METHOD="leak-index")
    assert list(rows(result["CANDIDATES"]).nodes) == survivors
    assert result["TOLERANCE_USED_PCT"] == tolerance_pct
    assert result["LEAK_LPS"] == pytest.approx(sum(leaks.values()), rel=0.05)
    assert rows(result["OUTPUT"]).probability.sum() == pytest.approx(len(leaks))


@pytest.mark.parametrize("reference", [False, True])
@pytest.mark.parametrize(("leaks", "loggers"), UNEQUAL)
def test_the_weighted_fit_finds_unequal_pairs(locate, leaks, loggers, reference):
    result = locate(leaks, loggers, reference)
    found = rows(result["LEAKS"])
    # Six readings and no reference barely fix a small leak: where the fit stops depends on the processor's rounding.
    tolerance = 0.1 if (leaks, loggers) == UNEQUAL[1] and not reference else 0.02
    assert dict(zip(found.node_id.astype(int), found.leak_lps)) == pytest.approx(leaks, rel=tolerance)
    assert ((found.leak_lps - found.node_id.astype(int).map(leaks)).abs() < found.margin_lps).all()
    nodes = read_model(GRID, Progress()).junctions.set_index("id").geometry
    assert all(map(lambda area, node: area.contains(nodes[node]), rows(result["SEARCH_AREAS"]).geometry, found.node_id))


@pytest.mark.parametrize("method", ["weighted-fit", "leak-index"])
def test_a_quiet_day_gives_no_area(locate, tmp_path, method):
    result = locate({}, UNEQUAL[0][1], True, METHOD=method, REPORT=tmp_path / "report.html")
    assert (result["DETECTED"], result["LEAK_LPS"], result["NEXT_LOGGER"]) == (False, 0, "")
    assert result["SEARCH_AREAS"].featureCount() == 0
    assert rows(result["OUTPUT"]).probability.sum() < 0.05
    assert "No leak shows" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_day_of_l_town_with_only_the_promised_names(toolbox, tmp_path):
    folder = shared("cases/ltown")
    answer = pd.read_csv(folder / "answers.csv").dropna().iloc[0]
    result = toolbox.run(
        "locateleaks",
        MODEL=shared("data/inp/L-TOWN.inp"),
        READINGS=folder / f"{answer.case}.csv",
        REFERENCE=folder / "reference.csv",
        FLOW_UNIT="m3/h",
        OUTPUT=tmp_path / "pipes.shp",
        SEARCH_AREAS=tmp_path / "areas.gpkg",
    )
    assert result["DETECTED"] is True
    assert result["LEAK_LPS"] == pytest.approx(answer.leak_m3h / 3.6, rel=0.2)
    pipes = rows(result["OUTPUT"]).sort_values("rank").set_index("pipe_id")
    assert list(pipes["rank"]) == list(range(1, 906)) and pipes.probabilit.is_monotonic_decreasing
    assert pipes.geometry.iloc[0].distance(pipes.geometry[answer["pipe"]]) < 300
    assert rows(result["SEARCH_AREAS"]).length_m.sum() == pytest.approx(result["SEARCH_LENGTH_M"])


def test_areas_are_on_the_pipes_in_degrees_and_text_stays_text(locate, tmp_path):
    network = read_model(GRID, Progress())
    moved = {
        name: table.set_geometry(table.translate(500_000, 4_000_000)).set_crs(32638).to_crs(4326)
        for name in ("junctions", "reservoirs", "pipes")
        for table in [network.table(name)]
    }
    moved["pipes"]["zone"] = "<b>east</b>"
    write_gpkg(type(network).of(4326, network.options, demands=network.demands, **moved), tmp_path / "degrees.gpkg")
    result = locate({22: 40}, grid_logs.LOGGERS, True, MODEL=tmp_path / "degrees.gpkg", REPORT=tmp_path / "r.html")
    areas = rows(result["SEARCH_AREAS"])
    assert areas.crs.to_epsg() == 4326 and areas.contains(moved["junctions"].geometry[21]).all()
    assert 100 < areas.to_crs(32638).area[0] / areas.length_m[0] < 300
    assert "&lt;b&gt;east" in (tmp_path / "r.html").read_text(encoding="utf-8")
    labels = [rule.label() for rule in result["OUTPUT"].renderer().rootRule().children()]
    assert labels[0] == "under 0.2 % chance" and len(labels) == 5


def test_a_model_without_coordinates_still_names_the_pipes(locate, tmp_path):
    (tmp_path / "bare.inp").write_text(GRID.read_text().split("[COORDINATES]")[0])
    result = locate({22: 40}, grid_logs.LOGGERS, True, MODEL=tmp_path / "bare.inp", REPORT=tmp_path / "r.html")
    assert list(rows(result["LEAKS"]).node_id) == ["22"]


@pytest.mark.parametrize(
    ("readings", "reference", "method", "message"),
    [
        ("time,a,b\n2025-01-13 00:00,1,2", None, "weighted-fit", "No column of now.csv .* Rename the columns"),
        ("time,3\n2025-01-13 00:00,59", "time,4\n2025-01-06 00:00,49", "weighted-fit", "none of the instruments"),
        ("time,P1\n2025-01-13 00:00,1550", None, "leak-index", "needs pressures"),
        ("time,3,node:3\n2025-01-13 00:00,59,58", None, "weighted-fit", "name the same place"),
        ("time,3,6\n2025-01-13 00:00,0,0", None, "weighted-fit", "too few sound readings"),
    ],
)
def test_unusable_readings_are_refused(toolbox, tmp_path, readings, reference, method, message):
    files = {}
    for name, file, text in (("READINGS", "now.csv", readings), ("REFERENCE", "before.csv", reference)):
        if text:
            files[name] = tmp_path / file
            files[name].write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        toolbox.run("locateleaks", MODEL=GRID, METHOD=method, OUTPUT=tmp_path / "out.gpkg", **files)
    assert not (tmp_path / "out.gpkg").exists()


def test_cancelling_writes_nothing(locate, tmp_path):
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(lambda percent: (seen.append(percent), percent > 25 and feedback.cancel()))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        locate(*UNEQUAL[0], feedback=feedback, OUTPUT=tmp_path / "out.gpkg")
    assert not (tmp_path / "out.gpkg").exists() and (np.diff(seen) >= 0).all()


def test_a_study_serves_as_the_history_that_it_stores(toolbox, tmp_path):
    model, monday = grid_logs.daily_model(tmp_path / "daily.inp"), pd.Timestamp("2025-01-06")
    days = [grid_logs.day(model, {22: 30} if n == 6 else {}, monday + pd.Timedelta(days=n), n)[0] for n in range(7)]
    files = {name: tmp_path / f"{name}.csv" for name in ("HISTORY", "READINGS")}
    for path, log in zip(files.values(), (pd.concat(days[:6]), days[6])):
        log.assign(P1=3.6 * log.P1).to_csv(path)
    network = read_model(model, Progress())
    zoned, study = tmp_path / "zoned.gpkg", tmp_path / "study.gpkg"
    write_gpkg(network.with_(junctions=network.junctions.assign(zone="Town")), zoned)
    toolbox.run("tracklosses", MODEL=zoned, INFLOW=files["HISTORY"], FLOW_UNIT="m3/h", OUTPUT=study)

    given = {"MODEL": model, "READINGS": files["READINGS"], "FLOW_UNIT": "m3/h", **LAYERS}
    stored = toolbox.run("locateleaks", STUDY=study, **given)
    direct = toolbox.run("locateleaks", HISTORY=files["HISTORY"], **given)
    assert stored["LEAK_COUNT"] == 1 and stored["LEAK_LPS"] == pytest.approx(30, rel=0.15)
    for name in ("LEAK_LPS", "SEARCH_LENGTH_M"):
        assert stored[name] == pytest.approx(direct[name])
    with pytest.raises(QgsProcessingException, match="STUDY"):
        toolbox.run("locateleaks", STUDY=study, **files, MODEL=model, **LAYERS)
