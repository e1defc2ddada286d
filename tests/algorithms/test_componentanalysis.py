import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.data import ROOT
from support.losses import DAY, TEMPORARY, check_margin, hourly, saved, street_model, table, zone_layer
from support.street import at
from support.toolbox import memory_layer, rows

TABRIZ = {
    "MODEL": ROOT / "examples" / "tabriz.inp", "CONNECTIONS": 748, "NIGHT_PRESSURE": 53, "PCF": 1.069,
    "HOUR_DAY_FACTOR": 0.8, "BILLED_M3D": 558.49, "APPARENT_M3D": 163.0, "MEAN_PRESSURE": 53 * 0.87**2,
    "MAINS_BURSTS": 11, "MAINS_DAYS": 1, "MAINS_FLOW": 202.09,
    "SERVICE_BURSTS": 37, "SERVICE_DAYS": 24, "SERVICE_FLOW": 32.33,
}  # fmt: skip
REPORTED_ONLY = {"UNREPORTED_MAINS_PCT": 0, "UNREPORTED_SERVICE_PCT": 0}


@pytest.fixture
def analyse(toolbox, tmp_path):
    def run(**parameters):
        if "MODEL" not in parameters:
            parameters["MODEL"] = street_model(tmp_path / "street.gpkg", connections=[0, 100, 260, 0, 0])
        sinks = dict.fromkeys(("OUTPUT", "SECTION_TOTALS", "ZONE_TOTALS"), TEMPORARY)
        result = toolbox.run("componentanalysis", REPORT=tmp_path / "report.html", **sinks, **parameters)
        pipes, sections, zones = (rows(result[name]) for name in sinks)
        for parts in (pipes, sections):
            assert parts.groupby("zone").real_m3d.sum().to_dict() == approx(dict(zip(zones.zone, zones.real_m3d)))
        return pipes.set_index("pipe_id"), zones.iloc[0] if len(zones) == 1 else zones.set_index("zone")

    return run


def test_tabriz_night(analyse):
    _, zone = analyse(**TABRIZ, MNF=2.38 * 4 * 1.016, FLOW_UNIT="m3/h", METER_FACTOR=1.37, FIRST_ESTIMATE_M3D=136.5)
    assert (zone.mnf50_m3h, zone.excess_m3h) == approx((12.40, 3.76), abs=0.005)
    assert (zone.use_sd_lps * 3600, zone.background_m3d) == approx((118.4, 213.6), abs=0.05)
    assert zone.inbl_lps == approx(1.975, abs=0.0005)
    assert (zone.mains_m3y, zone.services_m3y, zone.unreported_m3y) == approx((2785, 35_967, 0), abs=0.5)
    assert zone.equivalent_bursts == approx(zone.excess_m3h / 1.6)


def test_tabriz_from_the_bottom_up(analyse):
    _, zone = analyse(**TABRIZ, **REPORTED_ONLY, FIRST_ESTIMATE_M3D=211.43, ESTIMATE_MARGIN_PCT=20, INFLOW_M3D=818.5)
    assert zone.input_m3y == approx(379_280, rel=1e-4)
    assert (zone.background_pct, zone.apparent_pct, zone.losses_pct) == approx((20.35, 15.69, 46.25), abs=0.005)
    assert zone.bursts_pct == approx(10.2, abs=0.05) and zone.meter_gap_pct == approx(-21, abs=0.5)
    assert "Test the inlet meter" in zone.caution and zone.agreement == "disagree"


def test_tabrizs_cast_iron_section(analyse, tmp_path):
    model = street_model(
        tmp_path / "m.gpkg", (0, 0, 40.7 / 86.4), material=["PE", "CI", "Cast iron", "PE", "PE"], year=1961
    )
    pipes, _ = analyse(MODEL=model, YEAR=2000, END_PCT=30)
    assert pipes.loss_pct["P3"] == approx(26.7, abs=0.05)


def test_the_orifice(analyse):
    _, zone = analyse(NIGHT_PRESSURE=56.2, MAINS_BURSTS=1, MAINS_DAYS=1, MAINS_ORIFICE=12.7)
    assert zone.mains_m3y * 1000 / 1440 == approx(202, abs=0.5)


def test_a_section_is_a_connected_run_of_like_pipes_and_leaks_evenly(analyse, tmp_path):
    model = street_model(
        tmp_path / "m.gpkg", material=["PE", "PE", "PE", "PVC", "PE"], year=2000, length_m=[100, 50, 150, 100, 100]
    )
    pipes, zone = analyse(MODEL=model, YEAR=2015, INFLOW_M3D=400)
    assert list(pipes.section) == [1, 2, 2, 3, 4]
    assert pipes.background_m3d["P3"] == approx(3 * pipes.background_m3d["P2"])
    assert zone.background_m3d == approx(0.15 * 400)
    assert zone.end_pct == approx(5 + 2 * (100 * 60 / 259.2 - 5))


def test_billed_use_has_unattached_customers_but_no_apparent_losses(analyse, tmp_path):
    tables = {
        "demands": {"junction_id": ["c", "c"], "demand_lps": [1.0, 0.3], "category": ["", "apparent losses"]},
        "unattached": {"demand_lps": [0.5], "geometry": [at(0, 900)]},
    }
    _, zone = analyse(MODEL=street_model(tmp_path / "m.gpkg", tables=tables, connections=2))
    assert (zone.billed_m3d, zone.connections) == approx((1.5 * 86.4, 11))


def test_bursts_run_at_the_days_mean_pressure(analyse, toolbox, tmp_path):
    pressure = hourly(2, A=1).assign(A=lambda log: 70 - 10 * log.A)
    logs = {"INFLOW": saved(hourly(2, A=5), tmp_path / "q.csv"), "PRESSURE": saved(pressure, tmp_path / "p.csv")}
    night = toolbox.run("nightflow", **logs, OUTPUT=TEMPORARY)
    _, zone = analyse(NIGHT_FLOW=night["OUTPUT"], MAINS_BURSTS=1, MAINS_DAYS=1, MAINS_FLOW=1000)
    assert zone.mains_m3y == approx(1440 * np.sqrt(pressure.A.mean() / 60))


def test_lives_can_be_replaced(analyse, tmp_path):
    lives = table(tmp_path / "lives.csv", {"material": "polyethylene", "start_pct": 2, "life_years": 100})
    pipes, _ = analyse(MODEL=street_model(tmp_path / "m.gpkg", year=1975), YEAR=2025, LIVES=lives)
    assert (pipes.loss_pct["P2"], pipes.loss_pct["P3"]) == approx((30, 16))


@pytest.mark.parametrize(
    ("method", "litres_an_hour"),
    [
        ("iwa", 2 * (20 * 0.5 + 1.25 * 360) * 0.8**1.5),
        ("uk-good", (20 * 0.5 + 2 * 360) * 0.8),
        ("uk-average", (40 * 0.5 + 4 * 360) * 0.8),
        ("uk-poor", (60 * 0.5 + 6 * 360) * 0.8),
    ],
)
def test_the_alternative_rates(analyse, method, litres_an_hour):
    _, zone = analyse(METHOD=method, NIGHT_PRESSURE=40, N1=1, CONDITION_FACTOR=2)
    assert zone.background_m3d == approx(litres_an_hour * 20 / 1000)


def test_a_quarter_of_peak_use(analyse, tmp_path):
    _, zone = analyse(MODEL=street_model(tmp_path / "m.gpkg", pattern=DAY), METHOD="peak-use")
    assert zone.background_m3d == approx(0.25 * 3 * DAY.max() * 86.4)


def test_unreported_bursts_count_once(analyse):
    bursts = {"NIGHT_PRESSURE": 50, "MAINS_BURSTS": 40}
    unreported_m3y = 40 * 0.075 * 6 * 24 * 50
    blind, nightly, surveyed = (
        analyse(**bursts, **more)[1] for more in ({}, {"MNF": 2}, {"MNF": 2, "FOUND_BURSTS": 0.5})
    )
    assert blind.mains_m3y == approx(40 * 12 * 24 * 3)
    assert [zone.unreported_m3y for zone in (blind, nightly, surveyed)] == approx([unreported_m3y, 0, unreported_m3y])
    assert nightly.background_m3d - surveyed.background_m3d == approx(0.5 * 72)


def test_repairs_stay_with_their_pipes(analyse, toolbox):
    repairs = memory_layer("Point", [
        (at(250, 3).wkt, {"Asset": "Main", "flow_lps": 5.0, "days": 2.0}),
        (at(150, -3).wkt, {"Asset": "service pipe"}),
        (at(150, 900).wkt, {"Asset": "main"}),
    ])  # fmt: skip
    pipes, _ = analyse(BURSTS=repairs, BURST_YEARS=2, NIGHT_PRESSURE=50, **REPORTED_ONLY)
    assert list(pipes.bursts_m3d * 730) == approx([0, 1.6 * 24 * 8, 5 * 86.4 * 2, 0, 0], abs=1e-9)
    assert "1 repairs are over 50 m from any pipe" in toolbox.log


def test_the_three_methods_chain_by_zone(analyse, toolbox, tmp_path):
    model = street_model(tmp_path / "street.gpkg", (0.3, 0.3, 0.3), connections=[0, 360, 720, 0, 0])
    shared = {"MODEL": model, "ZONES": zone_layer("West", "East")}
    log = saved(hourly(10, West=2.25, East=1.5), tmp_path / "inflow.csv")
    night = toolbox.run(
        "nightflow", INFLOW=log, OUTPUT=tmp_path / "night.gpkg", NIGHTS=tmp_path / "nights.csv", **shared
    )
    _, zones = analyse(NIGHT_FLOW=night["OUTPUT"], ACTIVE_PCT=0, **shared)
    assert zones.real_m3d.to_dict() == approx({"West": 144, "East": 72}, rel=1e-3)
    parts = toolbox.run("componentanalysis", NIGHT_FLOW=night["OUTPUT"], ACTIVE_PCT=0, OUTPUT=TEMPORARY, **shared)
    common = {
        "start": "2024-03-01",
        "days": 10,
        "billed_m3": 1000,
        "unbilled_m3": 0,
        "apparent_m3": 0,
        "supplied_margin_pct": 2,
    }
    volumes = table(tmp_path / "v.csv", *({"zone": z, "supplied_m3": 2500, **common} for z in ("West", "East")))
    for nights in (night["OUTPUT"], night["NIGHTS"]):
        result = toolbox.run(
            "waterbalance",
            INPUT=volumes,
            NIGHT_FLOW=nights,
            COMPONENTS=parts["OUTPUT"],
            OUTPUT=TEMPORARY,
            REPORT=tmp_path / "b.html",
        )
        balance = rows(result["OUTPUT"])
        assert list(balance.night_flow_m3d) == approx([144, 72])
        assert list(balance.components_m3d) == approx([144, 72], rel=1e-3)
        assert list(balance.agreement) == ["agree", "disagree"]
    assert "The methods agree within their margins" in (tmp_path / "b.html").read_text()


def test_the_margin_agrees_with_monte_carlo(analyse):
    _, zone = analyse(MNF=1.5, NIGHT_PRESSURE=50, MAINS_BURSTS=10)
    random, draws = np.random.default_rng(4), 200_000
    meter, use, factor, bursts = (random.normal(1, pct / 196, draws) for pct in (5, 30, 10, 50))
    active = (random.binomial(360, 0.25, draws) - 90) * 10 / 3600
    real = (1.5 * meter - 0.25 * use - active - zone.use_sd_lps) * 72 * factor + 8640 / 365 * bursts
    assert zone.real_m3d == approx(real.mean(), rel=0.005)
    check_margin("components", zone.real_margin_pct, real)


def test_night_use_above_the_night_flow_gives_no_negative_loss(analyse):
    pipes, zone = analyse(MNF=0.1)
    assert (pipes.background_m3d == 0).all() and "exceed the night flow" in zone.caution


def test_without_connections_the_loss_is_called_an_upper_limit(analyse):
    _, zone = analyse(MODEL=TABRIZ["MODEL"], MNF=3)
    assert zone.real_m3d == approx(3 * 72) and zone.real_margin_pct is None and "too high" in zone.caution


def test_bad_input_is_refused(analyse, tmp_path):
    with pytest.raises(QgsProcessingException, match="Feature 1: 'hydrant'"):
        analyse(BURSTS=memory_layer("Point", [(at(50, 0).wkt, {"asset": "hydrant"})]))
    with pytest.raises(QgsProcessingException, match="lacks the fields"):
        analyse(NIGHT_FLOW=zone_layer("West"))
    with pytest.raises(QgsProcessingException, match="Attach the customers"):
        analyse(MODEL=street_model(tmp_path / "m.gpkg", (0, 0, 0)))
