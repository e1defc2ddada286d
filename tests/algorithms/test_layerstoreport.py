"""A real town's layers, monthly readings and eight hours of water, in one call."""

import geopandas as gpd
import pandas as pd
import pytest

from support.data import shared
from support.profile import example_parameters
from support.toolbox import rows
from waterloss.examples.main_job import FOLDER


def narok(**more):
    town, case = shared("data/narok.gpkg"), shared("cases/narok")
    layers = {"PIPES": "pipeline", "TANKS": "tank", "VALVES": "valve", "CUSTOMERS": "meter", "ZONES": "dma"}
    files = {"SOURCES": "sources.geojson", "DEM": "dem.tif", "BILLING": "bills.csv", "INFLOW": "district_readings.csv"}
    return {
        **{name: f"{town}|layername={layer}" for name, layer in layers.items()},
        **{name: case / file for name, file in files.items()},
        **{"DIAMETER_FIELD": "pipesize", "SUPPLY_HOURS": 8, **more},
    }


def test_narok_goes_from_layers_to_a_report_with_no_advanced_parameter(toolbox, provider, tmp_path):
    parameters = narok()
    definitions = map(provider.algorithm("layerstoreport").parameterDefinition, parameters)
    assert not [each.name() for each in definitions if each.flags() & each.Flag.FlagAdvanced]
    outputs = {f"losses:{name}": tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "PIPE_LOSSES", "ZONE_LOSSES")}
    result = toolbox.run("layerstoreport", **parameters, **outputs, **{"maps:OUTPUT": tmp_path / "report.pdf"})

    months = pd.read_csv(shared("cases/narok/truth.csv")).groupby("zone")
    truth = months[["supplied_m3", "billed_m3"]].sum()
    large = truth.index[months.customers.max() >= 50]
    zones, pipes = rows(result["losses:ZONE_LOSSES"]).set_index("zone"), rows(result["losses:PIPE_LOSSES"])
    nrw_pct = 100 * (1 - truth.billed_m3 / truth.supplied_m3)
    assert len(large) > 10 and zones.nrw_pct[large].to_dict() == pytest.approx(nrw_pct[large].to_dict(), abs=2)
    by_pipes = pipes.astype({"leak_m3d": float}).groupby("zone").leak_m3d.sum()
    assert by_pipes[truth.index].to_dict() == pytest.approx(zones.real_m3d[truth.index].to_dict(), rel=0.01)
    assert set(zones.supply_hours[truth.index]) == {8}
    # The tanks have no heights, so some districts get no pressure from them. That must not sink the others.
    rated = zones[zones.ili.notna()]
    assert len(rated) >= 8 and (rated.pressure_m > 5).all() and set(rated.shared_by) == {"pressure"}

    (summary,) = rows(result["losses:SUMMARY"]).itertuples()
    assert (summary.period_start[:10], summary.period_end[:10], summary.coarse) == ("2025-01-01", "2026-07-01", 1)
    assert summary.supplied_m3d * summary.days == pytest.approx(truth.supplied_m3.sum(), rel=1e-3)
    assert summary.all_mains_km == pytest.approx(403.1, abs=0.1) and summary.covered_mains_pct < 40
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("parameter", ["METERS", "METER_REGISTER"])
def test_a_register_period_and_prices_reach_the_analysis(toolbox, tmp_path, parameter):
    job = example_parameters(FOLDER, tmp_path)
    zone = gpd.read_file(FOLDER / "layers.gpkg", layer="district").drop(columns="geometry").iloc[0, 0]
    times = pd.to_datetime(pd.read_csv(FOLDER / "inflow.csv").iloc[:, 0])
    pd.DataFrame({"time": times, "BM-1": 60.0, "BM-2": 10.0}).to_csv(tmp_path / "log.csv", index=False)
    (tmp_path / "meters.csv").write_text(f"meter,from_zone,to_zone\nBM-1,,{zone}\nBM-2,{zone},\n")
    start = times[0].normalize() + pd.Timedelta(days=1)
    period = {"START": f"{start:%Y-%m-%d}", "END": f"{start + pd.Timedelta(days=2):%Y-%m-%d}"}
    job.update(period, INFLOW=tmp_path / "log.csv", PRODUCTION_COST=2, CURRENCY="IRR", ADD_LAYOUT=False)
    result = toolbox.run("layerstoreport", **job, **{parameter: tmp_path / "meters.csv"})
    (summary,) = rows(result["losses:SUMMARY"]).itertuples()
    assert (summary.supplied_m3d, summary.days, summary.currency) == (pytest.approx(50 * 24), 2, "IRR")
    assert summary.cost_year == pytest.approx(summary.real_m3d * 2 * 365, rel=1e-3)
