"""Readings come from EPANET 2.3, run on a copy of the model with known changes."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support import epanet23
from support.data import CASES, shared
from support.toolbox import open_layer, rows
from waterloss.core.calibration.forward import Forward
from waterloss.core.calibration.groups import pipe_groups
from waterloss.core.calibration.settings import CalibrationOptions
from waterloss.core.calibration.unknowns import Unknowns
from waterloss.core.hydraulics.export import export_inp
from waterloss.core.hydraulics.replay import Replay
from waterloss.core.monitoring.clock import match_readings
from waterloss.core.monitoring.meters import read_meters
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.tables.series import read_series

TEMPORARY = "TEMPORARY_OUTPUT"
DAY = np.array([3, 2.5, 2, 2, 3, 5, 8, 10, 9, 8, 7, 7, 8, 7, 6, 6, 7, 9, 10, 9, 7, 6, 5, 4]) / 10
LOGGERS = [str(node) for node in range(1, 31, 2)]


@pytest.fixture(scope="module")
def grid():
    """The 30-node grid with a daily pattern, three materials, and a dead end that carries nothing."""
    network = read_model(CASES / "grid30.inp", Progress()).with_options(duration_s=86400)
    pipes = network.pipes.assign(material=np.array(["iron", "PVC", "AC"])[np.arange(len(network.pipes)) % 3])
    stub = pipes[-1:].assign(id="stub", from_node="30", to_node="end", material="PE")
    return network.with_(
        junctions=pd.concat([network.junctions, network.junctions[-1:].assign(id="end")]),
        pipes=pd.concat([pipes, stub]),
        demands=network.demands.assign(pattern="day"),
        patterns={"id": "day", "step": range(24), "multiplier": DAY},
    )


def hazen(network):
    return network.with_(pipes=network.pipes.assign(roughness=120.0)).with_options(headloss="H-W")


def rougher(network, column="material", **factors):
    scale = network.pipes[column].astype(str).map(factors).fillna(1)
    return network.with_(pipes=network.pipes.assign(roughness=network.pipes.roughness * scale))


def logged(tmp_path, true, nodes=LOGGERS, links=("P1",)):
    (tmp_path / "true.inp").write_text(export_inp(true, Progress()))
    run = epanet23.solve(tmp_path / "true.inp", 86400)
    frame = pd.concat([run.pressure_m[list(nodes)], run.flow_lps[list(links)].add_prefix("link:")], axis=1)
    frame = frame.loc[range(0, 86400, 3600)] + np.random.default_rng(1).normal(0, 0.01, (24, frame.shape[1]))
    return frame.set_axis(pd.date_range("2024-03-04", periods=24, freq="60min", name="time"))


def run(toolbox, tmp_path, network, readings, **parameters):
    write_gpkg(network, tmp_path / "model.gpkg")
    readings.to_csv(tmp_path / "readings.csv")
    files = {"MODEL": tmp_path / "model.gpkg", "READINGS": tmp_path / "readings.csv", "OUTPUT": tmp_path / "new.gpkg"}
    layers = dict.fromkeys(("RESIDUALS", "PARAMETERS", "SERIES"), TEMPORARY)
    result = toolbox.run("calibrate", **files, **layers, **{"FLOW_UNIT": "L/s", "GROUP_BY": "material", **parameters})
    return result, rows(result["PARAMETERS"]).set_index(["kind", "group"])


def test_grouped_roughness_demand_and_an_offset_are_recovered(toolbox, tmp_path, grid):
    model = hazen(grid)
    true = rougher(model, iron=0.7, PVC=1.15, AC=0.9, PE=0.5)
    readings = logged(tmp_path, true.with_(demands=true.demands.assign(demand_lps=0.9 * true.demands.demand_lps)))
    readings["7"] += 3.0
    result, fitted = run(toolbox, tmp_path, model, readings, REPORT=tmp_path / "report.html")
    new = read_model(result["OUTPUT"], Progress())
    roughness = new.pipes.groupby("material").roughness.mean()
    assert roughness[["iron", "PVC", "AC"]].tolist() == pytest.approx([84, 138, 108], rel=0.01)
    assert new.base_demand_lps.sum() == pytest.approx(1350, rel=0.005)
    assert fitted.after["offset", "7"] == pytest.approx(3, abs=0.03)
    assert fitted.status["roughness"].to_dict() == {
        **dict.fromkeys(("iron", "PVC", "AC"), "determined"),
        "PE": "undetermined",
    }
    assert roughness["PE"] == pytest.approx(120, rel=1e-3)
    assert not new.pipes.leak_coeff.any()
    assert {"values-undetermined", "large-offsets"} <= set(toolbox.codes)
    assert result["RMSE_M"] < 0.02 < 1 < result["RMSE_BEFORE_M"]
    held = rows(result["SERIES"]).query("held_back and unit == 'm'")
    assert np.sqrt((held.residual**2).mean()) == pytest.approx(result["RMSE_M"])
    assert "roughness: PE" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "m" in open_layer(result["RESIDUALS"]).renderer().rootRule().children()[0].label()


def test_darcy_weisbach_heights_are_recovered(toolbox, tmp_path, grid):
    model = grid.with_(pipes=grid.pipes.assign(roughness=0.26)).with_options(headloss="D-W")
    _, fitted = run(toolbox, tmp_path, model, logged(tmp_path, rougher(model, iron=8, PVC=0.3)))
    assert fitted.after["roughness"][["iron", "PVC", "AC"]].tolist() == pytest.approx([2.08, 0.078, 0.26], rel=0.05)


@pytest.mark.parametrize("area", [0.0, 2.0])
def test_leakage_is_scaled_or_added(toolbox, tmp_path, grid, area):
    model = hazen(grid)
    true = model.with_(pipes=model.pipes.assign(leak_area=5.0, leak_expansion=0.1))
    model = model.with_(pipes=model.pipes.assign(leak_area=area, leak_expansion=area / 50))
    result, _ = run(toolbox, tmp_path, model, logged(tmp_path, true))
    lost_m3 = [toolbox.run("simulate", MODEL=path)["LEAKAGE_M3"] for path in (result["OUTPUT"], tmp_path / "true.inp")]
    assert lost_m3[0] == pytest.approx(lost_m3[1], rel=0.05)


def test_without_a_meter_roughness_and_demand_are_not_told_apart(toolbox, tmp_path, grid):
    model = hazen(grid)
    readings = logged(tmp_path, rougher(model, iron=0.85, PVC=0.85, AC=0.85), links=())
    result, fitted = run(toolbox, tmp_path, model, readings, GROUP_BY=" ")
    assert fitted.loc["roughness", "all pipes"][["status", "confused_with"]].tolist() == ["undetermined", "demand: all"]
    assert result["RMSE_M"] < 0.02
    assert result["RMSE_LPS"] is None


def test_held_back_readings_do_not_touch_the_fit(toolbox, tmp_path, grid):
    model = hazen(grid)
    readings = logged(tmp_path, rougher(model, iron=0.8))
    first, fitted = run(toolbox, tmp_path, model, readings)
    held = rows(first["SERIES"]).query("held_back").time.unique()
    readings.loc[held, LOGGERS] += 0.5
    second, again = run(toolbox, tmp_path, model, readings)
    assert 4 <= len(held) <= 8
    assert again.after.tolist() == pytest.approx(fitted.after.tolist())
    assert second["RMSE_M"] == pytest.approx(0.5, abs=0.01)


def test_gaps_spikes_and_a_reversed_meter_are_borne(toolbox, tmp_path, grid):
    model = hazen(grid)
    readings = logged(tmp_path, rougher(model, iron=0.8))
    readings = readings.mask(np.random.default_rng(2).random(readings.shape) < 0.2)
    readings.iloc[[3, 9], 2], readings["link:P1"] = 0.0, -3.6 * readings["link:P1"]
    _, fitted = run(toolbox, tmp_path, model, readings, FLOW_UNIT="m3/h")
    assert fitted.after["roughness"][["iron", "PVC"]].tolist() == pytest.approx([96, 120], rel=0.02)


def test_limits_hold_and_are_reported(toolbox, tmp_path, grid):
    model = hazen(grid)
    readings = logged(tmp_path, rougher(model, iron=0.7))
    _, fitted = run(toolbox, tmp_path, model, readings, MIN_ROUGHNESS=100, DEMAND_PCT=0, LEAKAGE_PCT=0, OFFSET=0)
    assert fitted.loc["roughness", "iron"][["after", "status"]].tolist() == [pytest.approx(100), "at limit"]
    assert set(fitted.index.get_level_values(0)) == {"roughness"}


def test_one_reading_is_fitted_with_a_warning(toolbox, tmp_path, grid):
    model = hazen(grid)
    _, fitted = run(
        toolbox, tmp_path, model, logged(tmp_path, rougher(model, iron=0.8))[7:8], REPORT=tmp_path / "r.html"
    )
    assert fitted.after["roughness", "iron"] == pytest.approx(96, rel=0.05)
    assert "nothing-held-back" in toolbox.codes


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"GROUP_BY": "colour"}, r"GROUP_BY\) names colour"),
        ({"MIN_ROUGHNESS": 200}, "MAX_ROUGHNESS.* 200 and 160"),
        (dict.fromkeys(("ROUGHNESS_PCT", "DEMAND_PCT", "LEAKAGE_PCT", "OFFSET"), 0), "nothing to fit"),
    ],
)
def test_bad_settings_are_named(toolbox, tmp_path, grid, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(toolbox, tmp_path, hazen(grid), logged(tmp_path, hazen(grid)), **parameters)


def test_many_numbers_are_put_in_bands(grid):
    years = np.r_[np.nan, 1950 + np.arange(len(grid.pipes) - 1)]
    names = pipe_groups(grid.with_(pipes=grid.pipes.assign(year=years)), ["Year"])
    assert names[0] == "other pipes"
    assert names[1].startswith("year 1950–195")
    assert len(set(names)) == 9


def test_one_size_in_two_units_is_one_group(grid):
    sizes = np.resize([150, 152.4, 160], len(grid.pipes))
    names = pipe_groups(grid.with_(pipes=grid.pipes.assign(diameter_mm=sizes)), ["diameter_mm"])
    assert list(names[:3]) == ["150–152.4 mm", "150–152.4 mm", "160 mm"]


def test_derivatives_follow_a_tank_that_is_not_logged(tmp_path):
    network = read_model(shared("data/inp/Net1.inp"), Progress())
    network = network.with_(controls=network.controls[:0], pipes=network.pipes.assign(leak_coeff=0.003))
    logged(tmp_path, network, ["11", "23", "32"], ["10"])[:11].to_csv(tmp_path / "readings.csv")
    readings = match_readings(network, read_series(tmp_path / "readings.csv"), "L/s", Progress())
    unknowns = Unknowns(network, readings, CalibrationOptions(group_by=(), offset_m=0))
    with Replay(network, readings, Progress()) as replay:
        forward = Forward(replay, np.arange(11), unknowns, Progress())
        slopes = forward.trial(np.zeros(3)).slopes
        for column, step in enumerate(0.01 * np.eye(3)):
            expected = (forward.trial(step).modelled - forward.trial(-step).modelled) / 0.02
            assert (np.abs(slopes[..., column] - expected).max(axis=0) < 0.03 * np.abs(expected).max(axis=0)).all()


def test_the_l_town_reference_day_fits_better(toolbox, tmp_path):
    result = toolbox.run(
        "calibrate", MODEL=shared("data/inp/L-TOWN.inp"), READINGS=shared("cases/ltown/reference.csv"),
        FLOW_UNIT="m3/h", MAX_TIMES=38, OUTPUT=tmp_path / "new.gpkg",
    )  # fmt: skip
    assert max(result["RMSE_M"], result["RMSE_NO_OFFSETS_M"]) < 0.7 * result["RMSE_BEFORE_M"]


def test_each_zone_gets_its_own_demand_factor(toolbox, tmp_path, grid):
    model = hazen(grid)
    model = model.with_(junctions=model.junctions.assign(zone=np.where(np.arange(31) < 15, "north", "<south>")))
    factor = np.where(model.demands.junction_id.astype(int) <= 15, 1.1, 0.8)
    true = model.with_(demands=model.demands.assign(demand_lps=model.demands.demand_lps * factor))
    _, fitted = run(toolbox, tmp_path, model, logged(tmp_path, true), REPORT=tmp_path / "report.html")
    demand = fitted.loc["demand"]
    assert (demand.after / demand.before)[["north", "<south>"]].tolist() == pytest.approx([1.1, 0.8], rel=0.01)
    assert "&lt;south&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("change", "kind"), [({"status": "closed"}, "shut"), ({"minor_loss": 200.0}, "throttled")])
def test_a_valve_that_is_not_open_is_found_and_saved_if_determined(toolbox, tmp_path, grid, change, kind):
    model = hazen(grid)
    ids = model.pipes["id"][2:-1:2]
    model = model.with_(isolation_valves=pd.DataFrame({"id": "V" + ids, "pipe_id": ids, "along": 0.5}))
    true, pipe = rougher(model, iron=0.8), ids.index[5]
    true.pipes.loc[pipe, list(change)] = list(change.values())
    result, fitted = run(toolbox, tmp_path, model, logged(tmp_path, true), REPORT=tmp_path / "report.html")
    new = read_model(result["OUTPUT"], Progress())
    assert result["VALVES_FOUND"] == 1
    assert fitted.status[f"{kind} valve"].to_dict() == {"V" + ids[pipe]: "determined" if kind == "shut" else "weak"}
    assert new.pipes.status.tolist() == true.pipes.status.tolist()
    assert new.pipes.minor_loss.tolist() == model.pipes.minor_loss.tolist()
    assert ("valve-not-saved" in toolbox.codes) == (kind == "throttled")
    if kind == "throttled":
        row = fitted.loc["throttled valve"].iloc[0]
        assert row.after == pytest.approx(200, rel=0.1) and row.confused_with
        assert all(name in (tmp_path / "report.html").read_text("utf-8") for name in row.confused_with.split(", "))
    assert (new.isolation_valves.status == "closed").sum() == (kind == "shut")
    assert fitted.after["roughness", "iron"] == pytest.approx(96, rel=0.02)
    assert "valve-not-open" in toolbox.codes


def test_the_error_is_that_of_the_saved_model_on_the_last_days(toolbox, tmp_path, grid):
    """The source is logged 2 m above the model's, and 0.3 m higher still on the day held back."""
    model = hazen(grid)
    source, head_m = model.reservoirs.iloc[0][["id", "head_m"]]
    day = logged(tmp_path, model.with_(reservoirs=model.reservoirs.assign(head_m=head_m + 2)))[::4]
    day["7"], day[f"node:{source}"] = day["7"] + 3, head_m + 2
    readings = pd.concat(day.shift(days, freq="24h") for days in range(4))
    readings.loc["2024-03-07", [*LOGGERS, f"node:{source}"]] += 0.3
    result, fitted = run(toolbox, tmp_path, model, readings)
    new = read_model(result["OUTPUT"], Progress())
    offset_m = new.instruments.set_index("id").offset
    assert fitted.after["source head", source] == new.reservoirs.head_m[0] == pytest.approx(head_m + 2)
    assert offset_m["7"] == pytest.approx(-3, abs=0.03)
    assert set(rows(result["SERIES"]).query("held_back").time.dt.day) == {7}
    errors_m = (readings.loc["2024-03-07", LOGGERS] + offset_m[LOGGERS]).to_numpy() - logged(tmp_path, new)[::4][
        LOGGERS
    ].to_numpy()
    assert result["RMSE_M"] == pytest.approx(np.sqrt(np.mean(errors_m**2)), abs=0.005)
    assert result["RMSE_M"] == pytest.approx(0.3, abs=0.02)
    # The register is applied to later logs, also under a METERS table that gives no offset.
    (tmp_path / "meters.csv").write_text("meter,node\n7,7\n")
    again, _ = run(toolbox, tmp_path, new, readings, METERS=tmp_path / "meters.csv", MAX_VALVES=0)
    assert again["RMSE_BEFORE_M"] == pytest.approx(result["RMSE_M"], abs=1e-4)
    twice = read_model(again["OUTPUT"], Progress()).instruments.set_index("id").offset
    assert twice.to_dict() == pytest.approx(offset_m.to_dict(), abs=0.02)


def test_a_head_that_was_changed_during_the_log_is_saved_as_it_was_last(toolbox, tmp_path, grid):
    model, days = hazen(grid), []
    source, head_m = model.reservoirs.iloc[0][["id", "head_m"]]
    for rise_m, numbers in ((3, range(5)), (1, range(5, 10))):
        day = logged(tmp_path, model.with_(reservoirs=model.reservoirs.assign(head_m=head_m + rise_m)))[::6]
        days += [day.assign(**{f"node:{source}": head_m + rise_m}).shift(number, freq="24h") for number in numbers]
    result, fitted = run(toolbox, tmp_path, model, pd.concat(days), MAX_VALVES=0)
    head = fitted.loc["source head", source]
    assert (head.after, head.margin, head.status) == (pytest.approx(head_m + 1), pytest.approx(2), "weak")
    assert result["RMSE_M"] < 0.05 and "heads-changed" in toolbox.codes


def test_a_registered_logger_does_not_take_the_flow_of_its_namesake(tmp_path):
    network = read_model(shared("data/inp/Net1.inp"), Progress())
    logger = {"id": ["10"], "kind": "pressure", "element_id": "node:10", "offset": 5.0}
    (tmp_path / "log.csv").write_text("time,10 (L/s)\n2024-03-04 00:00,100\n2024-03-04 01:00,110\n")
    network = network.with_(instruments=pd.DataFrame(logger))
    (meter,) = read_meters(network, read_series(tmp_path / "log.csv"), "L/s", Progress())
    assert (meter.kind, meter.readings.tolist()) == ("link", [100, 110])
