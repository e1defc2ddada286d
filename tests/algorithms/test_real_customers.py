"""Real utilities' customers, on models built from their own layers."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

from support import known_losses
from support.data import shared
from support.toolbox import rows
from waterloss.core.network.customers.period import billed_in
from waterloss.core.network.gpkg import read_gpkg

NAROK_METRES = "+proj=aeqd +lat_0=-1.08 +lon_0=35.87 +datum=WGS84"


def save(frame, path):
    frame.to_file(path, dataset_options={"VERSION": "1.2"})
    return path


@pytest.fixture
def giswater(toolbox, tmp_path):
    """The tables by name, and the result of attaching the connections with three months of bills."""
    path = shared("data/giswater.gpkg")
    names = ("arc", "node", "connec", "cat_arc", "ext_rtc_hydrometer", "ext_rtc_hydrometer_x_data", "ext_cat_period")
    arc, node, connec, sizes, meters, readings, periods = (gpd.read_file(path, layer=name) for name in names)
    bills = readings.merge(meters, on="hydrometer_id").merge(periods, left_on="cat_period_id", right_on="id")
    bills = bills[["customer_code", "hydrometer_id", "start_date", "end_date", "sum"]]
    bills.to_csv(tmp_path / "bills.csv", index=False)
    arc = arc[arc.state == 1].assign(inside_mm=arc.arccat_id.map(sizes.set_index("id").dint))
    node = node[node.state == 1]
    sources = node[node.epa_type.isin(["RESERVOIR", "INLET"])]
    built = toolbox.run(
        "buildmodel",
        PIPES=save(arc[["arc_id", "inside_mm", "geometry"]], tmp_path / "arc.gpkg"),
        ID_FIELD="arc_id",
        DIAMETER_FIELD="inside_mm",
        SOURCES=save(
            sources[sources.epa_type == "INLET"][["node_id", "top_elev", "geometry"]], tmp_path / "tanks.gpkg"
        ),
        SOURCE_ID_FIELD="node_id",
        HEAD_FIELD="top_elev",
        ELEVATION_POINTS=save(node[["top_elev", "geometry"]], tmp_path / "node.gpkg"),
        ELEVATION_FIELD="top_elev",
        TOLERANCE=0.1,
        OUTPUT=tmp_path / "built.gpkg",
    )
    result = toolbox.run(
        "attachcustomers",
        MODEL=built["OUTPUT"],
        CUSTOMERS=save(connec[["customer_code", "geometry"]], tmp_path / "connec.gpkg"),
        BILLING=tmp_path / "bills.csv",
        OUTPUT=tmp_path / "model.gpkg",
        CONNECTIONS="memory:",
        UNMATCHED_BILLS="memory:",
    )
    return connec.set_index("customer_code"), bills, result


def test_giswater_connections_find_their_arcs_and_bills(giswater):
    connec, bills, result = giswater
    model, lines = read_gpkg(result["OUTPUT"]), rows(result["CONNECTIONS"]).set_index("customer_id")
    agree = lines.pipe_id.map(model.pipes.set_index("id").asset_id) == connec.arc_id.astype(str)
    print(f"The chosen pipe is connec.arc_id for {agree.sum()} of {len(agree)} connections")
    assert agree.mean() > 0.95
    billed_lps = bills.groupby("customer_code")["sum"].sum() / 92 / 86.4
    assert list(lines.demand_lps) == pytest.approx(list(billed_lps.reindex(lines.index, fill_value=0)))
    assert model.demands.demand_lps.sum() + model.unattached.demand_lps.sum() == pytest.approx(billed_lps.sum(), 1e-12)
    assert len(rows(result["UNMATCHED_BILLS"])) == (~bills.customer_code.isin(connec.index)).sum()


def test_giswater_s_chain_recovers_leakage_that_epanet_knows(giswater, toolbox, tmp_path):
    model = giswater[2]["OUTPUT"]
    case = known_losses.leaking(toolbox.run("exportinp", MODEL=model, OUTPUT=tmp_path / "m.inp")["OUTPUT"], 2.0, 0)
    network = read_gpkg(model)
    sources = network.reservoirs["id"]
    inlets = network.pipes["id"][network.pipes.from_node.isin(sources) != network.pipes.to_node.isin(sources)]
    case.log({f"link:{link}": link for link in inlets}).to_csv(tmp_path / "inflow.csv")
    result = toolbox.run(
        "analyselosses",
        MODEL=model,
        INFLOW=tmp_path / "inflow.csv",
        N1=0.5,
        COUNT_UNATTACHED=False,
        OUTPUT=tmp_path / "leaking.gpkg",
    )
    print(f"Giswater: {result['REAL_LOSS_M3D']:.2f} m³/day of real losses, against {case.pipe_m3d.sum():.2f}")
    assert result["REAL_LOSS_M3D"] == pytest.approx(case.pipe_m3d.sum(), rel=0.02)


def test_every_narok_meter_is_accounted_for_at_its_nearest_pipe(toolbox, tmp_path):
    path = shared("data/narok.gpkg")
    pipes, meters, tanks = (
        save(gpd.read_file(path, layer=name), tmp_path / f"{name}.gpkg") for name in ("pipeline", "meter", "tank")
    )
    settings = {"DIAMETER_FIELD": "pipesize", "TOLERANCE": 1, "SOURCE_HEAD": 1950, "ELEVATION": 1900}
    built = toolbox.run("buildmodel", PIPES=pipes, SOURCES=tanks, OUTPUT=tmp_path / "built.gpkg", **settings)
    result = toolbox.run(
        "attachcustomers",
        MODEL=built["OUTPUT"],
        CUSTOMERS=meters,
        DRY_PIPES=True,
        OUTPUT=tmp_path / "model.gpkg",
        CONNECTIONS="memory:",
    )
    model, lines = read_gpkg(result["OUTPUT"]), rows(result["CONNECTIONS"])
    print(lines.status.value_counts().to_dict())
    assert lines.customer_id.nunique() == model.pipes.connections.sum() + len(model.unattached) == 8076
    assert model.junctions.connections.sum() == pytest.approx(result["ATTACHED"])
    usable = model.pipes[
        model.pipes.from_node.isin(model.junctions["id"]) | model.pipes.to_node.isin(model.junctions["id"])
    ]
    tree = shapely.STRtree(usable.to_crs(NAROK_METRES).geometry.to_numpy())
    points = gpd.read_file(meters).to_crs(NAROK_METRES).geometry.to_numpy()
    _, expected_m = tree.query_nearest(points, return_distance=True, all_matches=False)
    assert lines.distance_m.to_numpy() == pytest.approx(expected_m, rel=2e-4, abs=0.01)
    assert np.array_equal(lines.status == "attached", lines.distance_m <= 100)


def test_narok_s_bills_give_each_district_s_use_month_by_month(toolbox, tmp_path):
    layers, case = f"{shared('data/narok.gpkg')}|layername=", shared("cases/narok/bills.csv").parent
    settings = {"DIAMETER_FIELD": "pipesize", "SOURCE_HEAD": 1950, "ELEVATION": 1900, "OUTPUT": tmp_path / "built.gpkg"}
    built = toolbox.run("buildmodel", PIPES=layers + "pipeline", SOURCES=case / "sources.geojson", **settings)
    given = {
        "CUSTOMERS": layers + "meter",
        "BILLING": case / "bills.csv",
        "ZONES": layers + "dma",
        "ZONE_FIELD": "name",
    }
    result = toolbox.run("attachcustomers", MODEL=built["OUTPUT"], OUTPUT=tmp_path / "model.gpkg", **given)
    model, errors = read_gpkg(result["OUTPUT"]), []
    for month, truth in pd.read_csv(case / "truth.csv").query("customers >= 50").groupby("month"):
        start, end = pd.date_range(month, periods=2, freq="MS")
        lps = billed_in(model, start, end).network.customers.groupby("zone").demand_lps.sum()
        errors += list(100 * abs(truth.zone.map(lps) * 86.4 * (end - start).days - truth.billed_m3) / truth.supplied_m3)
    print(f"{len(errors)} district-months: 95 % within {np.quantile(errors, 0.95):.2f} points, all {max(errors):.2f}")
    assert np.max(errors) < 1
