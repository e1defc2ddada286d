"""Other people's layers, as they are. Run with -s to see the figures."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from pyproj import Geod

from support.data import shared
from support.toolbox import rows
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.network.gpkg import read_gpkg
from waterloss.core.progress import Progress


@pytest.fixture
def run(toolbox, tmp_path):
    def run(**given):
        result = toolbox.run("buildmodel", OUTPUT=tmp_path / "model.gpkg", ISSUES="memory:", **given)
        return read_gpkg(result["OUTPUT"]), result

    return run


def geodesic_m(layer):
    return sum(map(Geod(ellps="WGS84").geometry_length, layer.to_crs(4326).geometry))


def neighbours(links):
    """For each pipe, the sets of pipes at its two ends, from rows of id, start and end."""
    ends = links.set_axis(["id", "start", "end"], axis=1).melt("id")
    meeting = ends.groupby("value")["id"].agg(frozenset)
    return ends.assign(meeting=ends["value"].map(meeting)).groupby("id").meeting.agg(frozenset)


def share_with_right_ends(network, answer):
    """Both ends meet exactly the pipes they should. A split or dropped pipe is wrong, as are those it meets."""
    built = neighbours(pd.DataFrame(network.pipes[["id", "from_node", "to_node"]]))
    return np.mean([built.get(name) == ends for name, ends in neighbours(pd.DataFrame(answer)).items()])


@pytest.mark.parametrize("with_points", [True, False])
def test_rwanda_builds_and_simulates(run, toolbox, with_points):
    names = {"PIPES": "pipes", "SOURCES": "reservoirs", "TANKS": "tanks", "PUMPS": "pumps", "VALVES": "valves"}
    layers = {name: shared(f"data/rwanda/{file}.geojson") for name, file in names.items()}
    points = shared("data/rwanda/junctions.geojson")
    more = {"ELEVATION_POINTS": points, "FLOW_UNIT": "m3/h", "HEAD_FIELD": "elevation"} if with_points else {}
    network, result = run(DIAMETER_FIELD="diameter", **layers, **more)
    assert (result["PARTS"], result["UNFED_M"], result["ERRORS"] == 0) == (1, 0, with_points)
    assert [len(network.table(name)) for name in ("reservoirs", "tanks", "pumps", "valves")] == [2, 9, 2, 9]
    assert result["LENGTH_M"] == pytest.approx(geodesic_m(gpd.read_file(layers["PIPES"])), abs=0.5)
    if with_points:
        toolbox.run(
            "attachcustomers",
            MODEL=result["OUTPUT"],
            CUSTOMERS=points,
            VOLUME_FIELD="demand",
            OUTPUT=(model := result["OUTPUT"] + "2.gpkg"),
        )
        assert toolbox.run("simulate", MODEL=model)["DEMAND_M3"] > 0
    flows = rows(toolbox.run("simulate", MODEL=result["OUTPUT"], LINKS="memory:")["LINKS"])
    assert (flows.groupby("id").flow_lps.max()[network.pumps["id"]] > 1).all()


def test_giswater_s_arcs_rebuild_its_own_topology(run):
    path = shared("data/giswater.gpkg")
    state = {"STATUS_FIELD": "state", "ABANDONED_VALUES": "0"}
    network, result = run(PIPES=f"{path}|layername=arc", DIAMETER_FIELD="arccat_id", **state)
    arcs = gpd.read_file(path, layer="arc").query("state > 0")
    share = share_with_right_ends(network, arcs[["arc_id", "node_1", "node_2"]].astype(str))
    print(f"Giswater: {share:.1%} of {len(arcs)} arcs have the right ends")
    assert share == 1
    assert result["LENGTH_M"] == pytest.approx(geodesic_m(arcs), abs=0.5)
    assert set(network.pipes.material) == {"pvc", "pe", "asbestos_cement", "ductile_iron"}


def test_narok_builds_and_its_main_part_simulates(run):
    path = shared("data/narok.gpkg")
    layers = {"PIPES": "pipeline", "SOURCES": "plant", "TANKS": "tank", "VALVES": "valve"}
    layers = {name: f"{path}|layername={layer}" for name, layer in layers.items()}
    network, result = run(DIAMETER_FIELD="pipesize", TOLERANCE=1, ELEVATION=1850, SOURCE_HEAD=1900, **layers)
    print({name: result[name] for name in ("PARTS", "PIPE_COUNT", "LENGTH_M", "LEFT_OUT_M", "UNFED_M")})
    assert result["PARTS"] <= 40
    drawn_m = geodesic_m(gpd.read_file(path, layer="pipeline"))
    assert result["LENGTH_M"] + result["LEFT_OUT_M"] == pytest.approx(drawn_m, abs=10)
    summary = simulate(network.with_(demands={"junction_id": network.junctions["id"], "demand_lps": 0.01}), Progress())
    assert summary.unfed.length_m == pytest.approx(result["UNFED_M"])
    assert summary.unfed.length_m < 0.05 * drawn_m
    assert summary.demand_lps.sum() > 0


def test_narok_needs_no_advanced_parameter(run):
    layers = {"PIPES": "pipeline", "TANKS": "tank", "VALVES": "valve"}
    layers = {name: f"{shared('data/narok.gpkg')}|layername={layer}" for name, layer in layers.items()}
    ground = {"SOURCES": shared("cases/narok/sources.geojson"), "DEM": shared("cases/narok/dem.tif")}
    network, result = run(DIAMETER_FIELD="pipesize", **layers, **ground)
    issues = rows(result["ISSUES"])
    print(f"Narok: {result['UNFED_M']:,.0f} m unfed, {len(network.isolation_valves):,} open valves placed")
    assert result["UNFED_M"] < 0.03 * result["LENGTH_M"]
    assert set(issues.kind[issues.severity == "error"]) == {"unfed", "not_placed"}
    assert not (network.junctions.filled != "").any()
    # Of 1,379 gate and sluice valves, two are closed and two lie far from any pipe.
    assert (len(network.isolation_valves), len(network.valves), (issues.kind == "stray_valve").sum()) == (1375, 2, 2)
    gaps = [gap.geometry().length() for gap in result["ISSUES"].getFeatures("kind = 'gap'")]
    assert 0 < max(gaps) * 111_000 < 200


def test_narok_without_demand_stands_at_its_static_pressure(run, toolbox):
    path = shared("data/narok.gpkg")
    layers = {"PIPES": f"{path}|layername=pipeline", "SOURCES": f"{path}|layername=plant"}
    network, result = run(DIAMETER_FIELD="pipesize", TOLERANCE=1, ELEVATION=1850, SOURCE_HEAD=1900, **layers)
    print(f"Narok without its tanks: {result['PARTS']} parts")
    assert result["PARTS"] <= 40
    nodes = rows(toolbox.run("simulate", MODEL=result["OUTPUT"], DURATION=0, NODES="memory:")["NODES"]).set_index("id")
    assert list(nodes.pressure_m[network.junctions["id"][network.junctions.fed]].round(3).unique()) == [50]


@pytest.mark.parametrize(("tolerance_m", "least"), [(10, 0.85), (15, 0.9), (20, 0.9)])
def test_ky4_s_pulled_apart_pipes_rebuild(run, tolerance_m, least):
    path = shared("data/ky4/ky4_disconnected_pipes.geojson")
    dem = shared("data/ky4/ky4_elevation.tif")
    network, _ = run(PIPES=path, DIAMETER_FIELD="diameter", DIAMETER_UNIT="m", TOLERANCE=tolerance_m, DEM=dem)
    clean = gpd.read_file(shared("data/ky4/ky4_pipes.geojson"))
    share = share_with_right_ends(network, clean[["name", "start_node_name", "end_node_name"]])
    truth = gpd.read_file(shared("data/ky4/ky4_junctions.geojson"))
    matched = truth.sjoin_nearest(network.junctions)
    error_m = (matched.elevation - matched.elevation_m).abs().median()
    print(f"ky4 at {tolerance_m} m: {share:.1%} of pipes have the right ends; median elevation error {error_m:.2f} m")
    assert share > least
    assert error_m < 2
