"""The main job as real towns need it: the right period, some hours of water, and parts that cannot be solved."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

from support.data import shared
from waterloss.core.errors import InputError
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.network.model import Network
from waterloss.core.progress import Progress
from waterloss.core.workflows.analyse_losses import analyse_losses
from waterloss.core.workflows.attach_customers import attach_customers

CRS = "EPSG:32638"


def town(heads=(60, 60), diameters=(150, 150), connections=2000.0):
    """Two separate streets, A and B, each of three 1 km pipes that fall by 10 m, and with 3 L/s of billed use."""
    tables = {"junctions": [], "reservoirs": [], "pipes": [], "demands": []}
    for name, y, head, diameter in zip("AB", (0, 5000), heads, diameters):
        xy = [(1000 * step, y) for step in range(4)]
        tables["reservoirs"].append({"id": f"{name}0", "head_m": head, "geometry": shapely.Point(xy[0]), "zone": name})
        for step in (1, 2, 3):
            node, place = f"{name}{step}", shapely.Point(xy[step])
            tables["junctions"].append({"id": node, "elevation_m": 40 - 10 * step, "geometry": place, "zone": name})
            tables["demands"].append({"junction_id": node, "demand_lps": 1.0})
            ends = {"from_node": f"{name}{step - 1}", "to_node": node, "zone": name, "connections": connections}
            sizes = {"length_m": 1000, "diameter_mm": diameter, "roughness": 130}
            tables["pipes"].append(
                {"id": f"p{node}", **ends, **sizes, "geometry": shapely.LineString(xy[step - 1 :][:2])}
            )
    return Network.of(CRS, **tables)


def polygons(**fields):
    shapes = [shapely.box(-100, y - 2000, 3100, y + 2000) for y in (0, 5000)]
    return gpd.GeoDataFrame({"zone": ["A", "B"], **fields}, geometry=shapes, crs=CRS)


def monthly(**lps):
    """Running totals in m³ on the first of each month of 2024, from a steady flow or one for each month."""
    dates = pd.date_range("2024-01-01", "2025-01-01", freq="MS")
    days = np.diff(dates.to_numpy()) / np.timedelta64(1, "D")
    totals = {name: 5000 + np.r_[0, np.cumsum(86.4 * days * flow)] for name, flow in lps.items()}
    return pd.DataFrame({"date": dates, **totals})


def codes(result):
    return {notice.code for notice in result.notices}


def zones_of(result):
    return result.zone_losses.set_index("zone")


def test_hours_of_supply_keep_the_loss_and_scale_the_uarl():
    all_day, short = (analyse_losses(town(), inflow=monthly(A=4, B=5), supply_hours=hours) for hours in (24, 8))
    assert (all_day.real_loss_m3d, short.real_loss_m3d) == pytest.approx((3 * 86.4, 3 * 86.4))
    a = zones_of(short).loc["A"]
    assert a.uarl_m3d == pytest.approx((18 * 3 + 0.8 * 6000) * a.pressure_m / 1000 * 8 / 24)
    assert a.real_l_conn_d == pytest.approx(86_400 / 6000 * 3)
    assert short.ili > 3 * all_day.ili
    leaks = {}
    run = simulate(short.output, Progress(), lambda _, state: leaks.update({state.time_s: state.leak_lps.sum()}))
    assert run.volume_m3(run.leak_lps) == pytest.approx(short.real_loss_m3d, rel=2e-3)
    assert sum(leaks[hour * 3600] > 0 for hour in range(24)) == 8


def test_hours_come_from_a_field_or_a_rota():
    log = monthly(A=4, B=5)
    by_field = analyse_losses(town(), inflow=log, zones=polygons(h=[6, None]), supply_hours_field="h", supply_hours=12)
    rota = pd.DataFrame({"zone": ["A", "B"], "start_h": [6, 20], "hours": [6, 12]})
    for result in (by_field, analyse_losses(town(), inflow=log, rota=rota)):
        assert zones_of(result).supply_hours.to_dict() == {"A": 6, "B": 12}
        assert result.pipe_losses.groupby("zone").leak_m3d.sum().to_dict() == pytest.approx({"A": 86.4, "B": 172.8})
    assert "supply-hours-blank" in codes(by_field)
    with pytest.raises(InputError, match="Correct: B"):
        analyse_losses(town(), inflow=log, zones=polygons(h=[6, 30]), supply_hours_field="h")


def test_a_log_that_shows_a_rota_gets_no_verdict_until_its_hours_are_given():
    times = pd.date_range("2024-03-04", periods=72, freq="60min")
    on = (times.hour >= 10) & (times.hour < 18)
    log = pd.DataFrame({"time": times, "A": 16.0 * on, "B": 16.0 * np.roll(on, 9)})
    unsaid = analyse_losses(town(diameters=(200, 200)), inflow=log)
    assert "log-shows-rota" in codes(unsaid) and set(unsaid.zone_losses.ili_band) == {""} == set(
        unsaid.summary.ili_band
    )
    said = analyse_losses(town(diameters=(200, 200)), inflow=log, supply_hours=8)
    assert not {"log-shows-rota", "inflow-not-followed"} & codes(said) and set(said.zone_losses.ili_band) == {"B"}
    np.testing.assert_allclose(said.hourly.modelled_lps, said.hourly.measured_lps, atol=0.1)


@pytest.fixture(scope="module")
def billed():
    """A customer in each street and two far from any pipe, each billed 1 L/s until July and 3 L/s after."""
    places = {"a": (2000, 5), "b": (2000, 5005), "far in A": (1500, 1900), "far from all": (80_000, 0)}
    customers = gpd.GeoDataFrame({"account": list(places)}, geometry=shapely.points(list(places.values())), crs=CRS)
    halves = (("2024-01-01", "2024-07-01", 182 * 86.4), ("2024-07-01", "2025-01-01", 3 * 184 * 86.4))
    bills = pd.DataFrame([(name, *half) for name in places for half in halves], columns=["account", "from", "to", "m3"])
    return attach_customers(town(), customers=customers, billing=bills, zones=polygons(), id_field="account").output


def test_the_bills_are_those_of_the_period(billed):
    log = monthly(A=np.repeat([3, 7], 6), B=np.repeat([2, 4], 6))
    for period, lps in (({"end": "2024-07-01"}, 1), ({"start": "2024-08-15", "end": "2024-10-10"}, 3)):
        zones = zones_of(analyse_losses(billed, inflow=log, **period))
        assert zones.billed_m3d.to_dict() == pytest.approx({"A": 2 * lps * 86.4, "B": lps * 86.4})
        assert list(zones.real_m3d) == pytest.approx([86.4, 86.4])
    assert analyse_losses(billed, inflow=log[:7]).real_loss_m3d == pytest.approx(2 * 86.4)
    earlier = analyse_losses(billed, inflow=log.assign(date=log.date - pd.DateOffset(years=4)))
    assert "bills-outside-period" in set(earlier.notice_layer.query("doubt == 1").code)
    undated = pd.DataFrame({"hour": range(24), "A": 3.0, "B": 2.0})
    assert "log-undated" in codes(analyse_losses(billed, inflow=undated))
    assert analyse_losses(billed, inflow=undated, end="2024-07-01").real_loss_m3d == pytest.approx(2 * 86.4)
    for period in ({"start": "2024-03-01", "end": "2024-03-01"}, {"start": "2031-01-01"}):
        with pytest.raises(InputError, match="START"):
            analyse_losses(billed, inflow=log, **period)


@pytest.mark.parametrize("names", [("A", "B"), ("pA1", "pB1")])
def test_a_far_customer_counts_in_the_zone_it_stands_in_or_in_none(billed, names):
    result = analyse_losses(billed, inflow=monthly(**dict(zip(names, (3, 2)))), end="2024-07-01")
    assert zones_of(result).billed_m3d.dropna().to_dict() == pytest.approx({"A": 2 * 86.4, "B": 86.4})
    assert result.covered_pct == pytest.approx(75) and "use-in-no-district" in codes(result)


@pytest.mark.parametrize("fault", [{"heads": (60, 5)}, {"diameters": (150, 8)}])
def test_a_part_that_cannot_be_solved_keeps_its_balance_and_spares_the_others(fault):
    sound, result = (analyse_losses(network, inflow=monthly(A=4, B=5)) for network in (town(), town(**fault)))
    zones, pipes = zones_of(result), result.pipe_losses
    assert zones.real_m3d.to_dict() == pytest.approx({"A": 86.4, "B": 172.8})
    assert zones.shared_by.to_dict() == {"A": "pressure", "B": "weight"} and np.isnan(zones.ili["B"])
    assert list(pipes.leak_m3d[3:]) == pytest.approx([172.8 / 3] * 3) and pipes["rank"][3:].isna().all()
    assert list(pipes.leak_m3d[:3]) == pytest.approx(list(sound.pipe_losses.leak_m3d[:3]), rel=1e-3)
    causes = result.notice_layer.query("doubt == 1").dropna(subset="geometry")
    assert len(causes) and (causes.geometry.y == 5000).all() and "shared-by-weight" in codes(result)


def test_a_district_whose_tank_drains_to_no_pressure_is_found_though_it_starts_well():
    network = town()
    tank = {"id": "B0", "elevation_m": 10, "level_m": 50, "max_level_m": 50, "diameter_m": 2.6, "zone": "B"}
    network = network.with_(
        reservoirs=network.reservoirs[:1],
        tanks=[{**tank, "geometry": shapely.Point(0, 5000)}],
        junctions=network.junctions.assign(elevation_m=[30, 20, 10, 38, 38, 38]),
    ).with_options(demand_model="dda")
    result = analyse_losses(network, inflow=monthly(A=4, B=3.5))
    assert "no-pressure" in codes(result)
    assert zones_of(result).real_m3d.tolist() == pytest.approx([86.4, 43.2])
    assert zones_of(result).ili.isna().tolist() == [False, True]


def test_with_nothing_solvable_there_is_still_a_balance():
    result = analyse_losses(town(heads=(5, 5)), inflow=monthly(total=9))
    assert result.pipe_losses.leak_m3d.sum() == pytest.approx(result.real_loss_m3d) == 3 * 86.4
    assert result.ili is None and set(result.pipe_losses.shared_by) == {"weight"} and "<h2" in result.report


def test_a_metered_zone_gets_its_balance_without_a_source_or_without_pipes():
    network = town()
    network = network.with_(reservoirs=network.reservoirs[:1], pipes=network.pipes.drop(3))
    zones = pd.concat([polygons(), polygons()[:1].assign(zone="C", geometry=shapely.box(9000, 0, 9900, 900))])
    result = analyse_losses(network, inflow=monthly(A=4, B=5, C=0.5), zones=zones.reset_index(drop=True))
    assert zones_of(result).real_m3d.to_dict() == pytest.approx({"A": 86.4, "B": 172.8, "C": 43.2})
    assert result.pipe_losses.groupby("zone").leak_m3d.sum().to_dict() == pytest.approx({"A": 86.4, "B": 172.8})


def test_pipes_add_up_where_a_polygon_cuts_through_them():
    halves = [shapely.box(-100, -9, 1400, 9), shapely.box(1400, -9, 3100, 9)]
    zones = gpd.GeoDataFrame({"zone": ["up", "down"]}, geometry=halves, crs=CRS)
    result = analyse_losses(town(), inflow=monthly(up=1.2, down=4), zones=zones)
    by_pipes = result.pipe_losses.groupby("zone").leak_m3d.sum()[["up", "down"]].to_dict()
    assert by_pipes == pytest.approx({"up": 0.2 * 86.4, "down": 2 * 86.4})
    assert simulate(result.output, Progress()).pipe_leak_lps[:3] * 86.4 == pytest.approx(
        result.pipe_losses.leak_m3d[:3].to_numpy(), rel=2e-3
    )


def test_a_register_gives_meters_their_zones():
    register = pd.DataFrame({"meter": ["BM-1", "BM-2"], "from_zone": ["", "A"], "to_zone": ["A", "B"]})
    result = analyse_losses(town(), inflow=monthly(**{"BM-1": 9, "BM-2": 5}), meters=register)
    assert zones_of(result).real_m3d.to_dict() == pytest.approx({"A": 86.4, "B": 172.8})


def test_the_page_states_the_scope_and_cost_and_draws_no_hours_from_monthly_readings():
    prices = {"production_cost": 0.5, "tariff": 2, "currency": "<KSh>"}
    result = analyse_losses(town(connections=20), inflow=monthly(A=5), supply_hours=8, apparent_pct=10, **prices)
    assert result.cost_year == pytest.approx((1.7 * 0.5 + 0.3 * 2) * 86.4 * 365, rel=1e-3)
    assert result.hourly.measured_lps.isna().all() and set(result.zone_losses.ili_band) == {""}
    assert (result.covered_pct, result.covered_mains_pct) == pytest.approx((50, 50))
    for shown in ("2024-01-01", "2025-01-01", "3.0 of 6.0 km", "8 hours", "&lt;KSh&gt;", f"{result.cost_year:,.0f}"):
        assert shown in result.report
    assert "mean day." not in result.report.split("Assumptions")[0]


def test_a_format_1_model_gives_the_figures_of_version_1():
    folder = shared("cases/faults/disk-full-success")
    result = analyse_losses(folder / "model.gpkg", inflow=folder / "log.csv", apparent_pct=5, unbilled_pct=1)
    assert (result.real_loss_m3d, result.nrw_pct, result.ili) == pytest.approx((87.0, 33.3333, 3.72226), rel=1e-4)
    names = ["supplied_m3d", "real_m3d", "pressure_m", "uarl_m3d", "ili", "real_margin_pct", "connections"]
    then = [
        [169.999, 63.299, 45.5187, 11.3813, 5.56166, 15.1494, 200],
        [130.001, 23.701, 47.9594, 11.9916, 1.97647, 74.4284, 200],
    ]
    np.testing.assert_allclose(zones_of(result).loc[["East", "West"], names].astype(float), then, rtol=2e-4)
    # Version 1 gave 21.1, since it counted the meter between the zones twice where it cancels.
    margin_m3d = np.linalg.norm([0.05 * 300 * 0.99, 0.03 * 200 * 1.05, 0.5 * (10 + 3)])
    assert result.summary.real_margin_m3d[0] == pytest.approx(margin_m3d, rel=1e-3)
    # Version 1 gave East's pipes 64.6 of its 63.3.
    by_pipes = result.pipe_losses.groupby("zone").leak_m3d.sum()
    assert by_pipes.to_dict() == pytest.approx(zones_of(result).real_m3d.to_dict())

    folder = shared("cases/faults/bills-other-season")
    result = analyse_losses(folder / "model.gpkg", inflow=folder / "log.csv", apparent_pct=5, unbilled_pct=1)
    assert zones_of(result).real_m3d.to_dict() == pytest.approx({"West": 14.4946, "East": 13.1054}, rel=1e-4)
    assert "bills-undated" in set(result.notice_layer.query("severity != 'info'").code)
    pipes = result.pipe_losses.set_index("id").leak_m3d[["IN", "Wh22", "Ev20"]]
    assert list(pipes) == pytest.approx([0.58079, 0.55960, 0.53018], rel=1e-3)


def test_a_district_fed_from_a_tank_on_the_ground_is_shared_by_weight_and_the_cause_mapped():
    network = town()
    flat = network.junctions.assign(elevation_m=[30, 20, 10, 30, 30, 30])
    tank = {"id": "T", "elevation_m": 30, "level_m": 2, "max_level_m": 3, "diameter_m": 20, "zone": "B"}
    inlet = network.pipes[3:4].assign(id="in", from_node="A3", to_node="T", diameter_mm=60)
    pipes = pd.concat([network.pipes.replace({"from_node": {"B0": "T"}}), inlet])
    network = network.with_(junctions=flat, reservoirs=network.reservoirs[:1], tanks=[tank], pipes=pipes)
    result = analyse_losses(network, inflow=monthly(A=4, B=5))
    assert zones_of(result).shared_by.to_dict() == {"A": "pressure", "B": "weight"}
    assert list(result.notice_layer.query("code == 'no-pressure'").geometry.y) == [5000]
    assert result.pipe_losses.groupby("zone").leak_m3d.sum().to_dict() == pytest.approx({"A": 86.4, "B": 172.8})


def hourly(**districts):
    """A week's log from each district's mean use and leakage, in L/s."""
    times = pd.date_range("2024-03-04", periods=7 * 24, freq="60min")
    day = 1 - 0.85 * np.cos((times.hour.to_numpy() - 3) * np.pi / 12)
    return pd.DataFrame({"time": times, **{name: use * day + leak for name, (use, leak) in districts.items()}})


def test_the_best_estimate_is_the_same_either_way_and_only_drives_the_results_when_asked():
    inputs = {"inflow": hourly(A=(3.3, 2.0), B=(2.6, 1.2)), "zones": polygons()}
    balance = analyse_losses(town(connections=150.0), **inputs)
    combined = analyse_losses(town(connections=150.0), **inputs, estimate="combined")
    figures = [(each.best_loss_m3d, each.best_low_m3d, each.best_high_m3d) for each in (balance, combined)]
    assert figures[0] == pytest.approx(figures[1]) and balance.real_loss_m3d == pytest.approx(3.1 * 86.4)
    zones, best = combined.zone_losses, combined.best_loss_m3d
    assert [combined.real_loss_m3d, zones.real_m3d.sum(), combined.pipe_losses.leak_m3d.sum()] == pytest.approx(
        [best] * 3
    )
    assert list(zones.real_m3d) == pytest.approx(list(zones.best_m3d))
    assert list(zones.ili) == pytest.approx(list(zones.best_ili))
    assert combined.supplied_m3d - zones.correction_m3d.sum() == pytest.approx(balance.supplied_m3d)
    assert combined.supplied_m3d == pytest.approx(combined.billed_m3d + combined.apparent_loss_m3d + best)
    assert simulate(combined.output, Progress()).leak_lps.sum() * 86.4 == pytest.approx(best, rel=2e-3)
    assert "likely-cause" in codes(combined) and f"{best:,.0f}" in combined.report and "<img" in balance.report


def test_a_little_less_than_is_billed_has_a_rough_estimate_and_a_doubt_but_far_less_has_none():
    result = analyse_losses(town(), inflow=monthly(A=2.8, B=1), zones=polygons(), estimate="combined")
    zones = result.zone_losses.set_index("zone")
    assert list(zones.basis[["A", "B"]]) == ["metered", "inconsistent"] and np.isnan(zones.best_m3d.B)
    assert result.real_loss_m3d == pytest.approx(result.best_loss_m3d) == zones.best_m3d.A
    assert {notice.about for notice in result.notices if notice.code == "inflow-below-billed"} == {"A", "B"}
    assert result.report


def test_unknown_apparent_losses_widen_the_balance_unless_they_are_said_to_be_none():
    def margin_m3d(**more):
        return analyse_losses(town(), inflow=monthly(total=9), **more).summary.real_margin_m3d.iloc[0]

    assert margin_m3d() == pytest.approx(np.hypot(margin_m3d(apparent_margin_pct=0), 0.25 * 6 * 86.4))


def test_night_flow_results_count_in_the_district_of_their_name():
    night = pd.DataFrame({"zone": ["A", "Z"], "mean_leakage_m3d": 60.0, "mean_leakage_margin_pct": 15.0})
    inputs = {"inflow": monthly(A=5, B=5), "zones": polygons()}
    result = analyse_losses(town(connections=150.0), **inputs, night_flow=gpd.GeoDataFrame(night, geometry=[None] * 2))
    best = result.zone_losses.set_index("zone").best_m3d
    assert best.A < 0.7 * best.B and "night-flow-unused" in codes(result)


def test_billed_use_in_no_district_is_not_covered():
    places = [shapely.Point(500, 10), shapely.Point(500, 5010), shapely.Point(500, 90_000)]
    customers = gpd.GeoDataFrame({"use": [1.0, 1.0, 2.0]}, geometry=places, crs=CRS)
    model = attach_customers(town(), customers=customers, volume_field="use", flow_unit="L/s", zones=polygons()).output
    result = analyse_losses(model, inflow=monthly(A=2, B=2), zones=polygons())
    assert result.covered_pct == pytest.approx(50) and "use-in-no-district" in codes(result)


@pytest.mark.parametrize("crs", [CRS, "EPSG:3857"])
def test_a_customer_400_m_from_a_junction_is_its_neighbour_in_any_projection(crs):
    def far_north(frame):
        moved = frame.set_geometry(frame.translate(500_000, 6_700_000)).assign(zone="")
        return moved.to_crs(crs)

    stray = gpd.GeoDataFrame({"id": ["x"], "demand_lps": [0.5]}, geometry=[shapely.Point(3000, 400)], crs=CRS)
    network = town().with_(unattached=stray)
    tables = {name: far_north(network.table(name)) for name in ("junctions", "reservoirs", "pipes", "unattached")}
    result = analyse_losses(Network.of(crs, demands=network.demands, **tables), inflow=monthly(A0=4, B0=5))
    assert result.pipe_losses.leak_m3d.sum() == pytest.approx(43.2 + 172.8)
