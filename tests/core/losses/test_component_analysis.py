import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support.data import ROOT
from support.losses import DAY, check_margin, point_frame, street_model, table, zone_frame
from support.street import at
from waterloss.core.errors import InputError
from waterloss.core.losses.night.fields import FOR_COMPONENTS
from waterloss.core.workflows.component_analysis import component_analysis

TABRIZ = {
    "model": ROOT / "examples" / "tabriz.inp", "connections": 748, "night_pressure": 53, "pcf": 1.069,
    "hour_day_factor": 0.8, "billed_m3d": 558.49, "apparent_m3d": 163.0, "mean_pressure": 53 * 0.87**2,
    "mains_bursts": 11, "mains_days": 1, "mains_flow": 202.09,
    "service_bursts": 37, "service_days": 24, "service_flow": 32.33,
}  # fmt: skip
REPORTED_ONLY = {"unreported_mains_pct": 0, "unreported_service_pct": 0}


@pytest.fixture
def analyse(tmp_path):
    def run(**parameters):
        if "model" not in parameters:
            parameters["model"] = street_model(tmp_path / "street.gpkg", connections=[0, 100, 260, 0, 0])
        result = component_analysis(**parameters)
        run.result, run.codes = result, [notice.code for notice in result.notices]
        pipes, sections, zones = result.output, result.section_totals, result.zone_totals
        for parts in (pipes, sections):
            assert parts.groupby("zone").real_m3d.sum().to_dict() == approx(dict(zip(zones.zone, zones.real_m3d)))
        return pipes.set_index("pipe_id"), zones.iloc[0] if len(zones) == 1 else zones.set_index("zone")

    return run


def test_tabriz_night(analyse):
    _, zone = analyse(**TABRIZ, mnf=2.38 * 4 * 1.016, flow_unit="m3/h", meter_factor=1.37, first_estimate_m3d=136.5)
    assert (zone.mnf50_m3h, zone.excess_m3h) == approx((12.40, 3.76), abs=0.005)
    assert (zone.use_sd_lps * 3600, zone.background_m3d) == approx((118.4, 213.6), abs=0.05)
    assert zone.inbl_lps == approx(1.975, abs=0.0005)
    assert (zone.mains_m3y, zone.services_m3y, zone.unreported_m3y) == approx((2785, 35_967, 0), abs=0.5)
    assert zone.equivalent_bursts == approx(zone.excess_m3h / 1.6)


def test_tabriz_from_the_bottom_up(analyse):
    _, zone = analyse(**TABRIZ, **REPORTED_ONLY, first_estimate_m3d=211.43, estimate_margin_pct=20, inflow_m3d=818.5)
    assert zone.input_m3y == approx(379_280, rel=1e-4)
    assert (zone.background_pct, zone.apparent_pct, zone.losses_pct) == approx((20.35, 15.69, 46.25), abs=0.005)
    assert zone.bursts_pct == approx(10.2, abs=0.05) and zone.meter_gap_pct == approx(-21, abs=0.5)
    assert "inlet-meter-disagrees" in analyse.codes and zone.agreement == "disagree"
    assert f"{zone.input_m3y:,.0f}" in analyse.result.report


def test_tabrizs_cast_iron_section(analyse, tmp_path):
    model = street_model(
        tmp_path / "m.gpkg", (0, 0, 40.7 / 86.4), material=["PE", "CI", "Cast iron", "PE", "PE"], year=1961
    )
    pipes, _ = analyse(model=model, year=2000, end_pct=30)
    assert pipes.loss_pct["P3"] == approx(26.7, abs=0.05)


def test_the_orifice(analyse):
    _, zone = analyse(night_pressure=56.2, mains_bursts=1, mains_days=1, mains_orifice=12.7)
    assert zone.mains_m3y * 1000 / 1440 == approx(202, abs=0.5)


def test_a_section_is_a_connected_run_of_like_pipes_and_leaks_evenly(analyse, tmp_path):
    model = street_model(
        tmp_path / "m.gpkg", material=["PE", "PE", "PE", "PVC", "PE"], year=2000, length_m=[100, 50, 150, 100, 100]
    )
    pipes, zone = analyse(model=model, year=2015, inflow_m3d=400)
    assert list(pipes.section) == [1, 2, 2, 3, 4]
    assert pipes.background_m3d["P3"] == approx(3 * pipes.background_m3d["P2"])
    assert zone.background_m3d == approx(0.15 * 400)
    assert zone.end_pct == approx(5 + 2 * (100 * 60 / 259.2 - 5))


def test_billed_use_has_unattached_customers_but_no_apparent_losses(analyse, tmp_path):
    tables = {
        "demands": {"junction_id": ["c", "c"], "demand_lps": [1.0, 0.3], "category": ["", "apparent losses"]},
        "unattached": {"demand_lps": [0.5], "geometry": [at(0, 900)]},
    }
    _, zone = analyse(model=street_model(tmp_path / "m.gpkg", tables=tables, connections=2))
    assert (zone.billed_m3d, zone.connections) == approx((1.5 * 86.4, 11))


def test_bursts_run_at_the_days_mean_pressure(analyse):
    night = pd.DataFrame([{"zone": "A", "mnf_lps": 5, "night_pressure_m": 60, "pressure_m": 48.6}])
    night = night.reindex(columns=[field.name for field in FOR_COMPONENTS])
    _, zone = analyse(night_flow=night, mains_bursts=1, mains_days=1, mains_flow=1000)
    assert zone.mains_m3y == approx(1440 * 0.9)


def test_lives_can_be_replaced(analyse, tmp_path):
    lives = table(tmp_path / "lives.csv", {"material": "polyethylene", "start_pct": 2, "life_years": 100})
    pipes, _ = analyse(model=street_model(tmp_path / "m.gpkg", year=1975), year=2025, lives=lives)
    assert (pipes.loss_pct["P2"], pipes.loss_pct["P3"]) == approx((30, 16))
    assert "lives-repeated" not in analyse.codes


def test_two_lives_for_one_material_are_reported(analyse, tmp_path):
    rows = ({"material": name, "start_pct": 2, "life_years": life} for name, life in (("MDPE", 60), ("HDPE", 100)))
    model, lives = street_model(tmp_path / "m.gpkg", year=1975), table(tmp_path / "lives.csv", *rows)
    assert analyse(model=model, year=2025, lives=lives)[0].loss_pct["P3"] == approx(16)
    assert "lives-repeated" in analyse.codes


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
    _, zone = analyse(method=method, night_pressure=40, n1=1, condition_factor=2)
    assert zone.background_m3d == approx(litres_an_hour * 20 / 1000)


def test_a_quarter_of_peak_use(analyse, tmp_path):
    _, zone = analyse(model=street_model(tmp_path / "m.gpkg", pattern=DAY), method="peak-use")
    assert zone.background_m3d == approx(0.25 * 3 * DAY.max() * 86.4)


def test_unreported_bursts_count_once(analyse):
    bursts = {"night_pressure": 50, "mains_bursts": 40}
    unreported_m3y = 40 * 0.075 * 6 * 24 * 50
    blind, nightly, surveyed = (
        analyse(**bursts, **more)[1] for more in ({}, {"mnf": 2}, {"mnf": 2, "found_bursts": 0.5})
    )
    assert blind.mains_m3y == approx(40 * 12 * 24 * 3)
    assert [zone.unreported_m3y for zone in (blind, nightly, surveyed)] == approx([unreported_m3y, 0, unreported_m3y])
    assert nightly.background_m3d - surveyed.background_m3d == approx(0.5 * 72)


def test_repairs_stay_with_their_pipes(analyse):
    repairs = point_frame([
        (at(250, 3), {"Asset": "Main", "flow_lps": 5.0, "days": 2.0}),
        (at(150, -3), {"Asset": "service pipe"}),
        (at(150, 900), {"Asset": "main"}),
    ])  # fmt: skip
    pipes, _ = analyse(bursts=repairs, burst_years=2, night_pressure=50, **REPORTED_ONLY)
    assert list(pipes.bursts_m3d * 730) == approx([0, 1.6 * 24 * 8, 5 * 86.4 * 2, 0, 0], abs=1e-9)
    assert "repairs-unplaced" in analyse.codes


def test_the_margin_agrees_with_monte_carlo(analyse):
    _, zone = analyse(mnf=1.5, night_pressure=50, mains_bursts=10)
    random, draws = np.random.default_rng(4), 200_000
    meter, use, factor, bursts = (random.normal(1, pct / 196, draws) for pct in (5, 30, 10, 50))
    active = (random.binomial(360, 0.25, draws) - 90) * 10 / 3600
    real = (1.5 * meter - 0.25 * use - active - zone.use_sd_lps) * 72 * factor + 8640 / 365 * bursts
    assert zone.real_m3d == approx(real.mean(), rel=0.005)
    check_margin("components", zone.real_margin_pct, real)


def test_night_use_above_the_night_flow_gives_no_negative_loss(analyse):
    pipes, zone = analyse(mnf=0.1)
    assert (pipes.background_m3d == 0).all() and "night-use-exceeds-flow" in analyse.codes and zone.caution


def test_without_connections_the_loss_is_called_an_upper_limit(analyse):
    _, zone = analyse(model=TABRIZ["model"], mnf=3)
    assert zone.real_m3d == approx(3 * 72) and pd.isna(zone.real_margin_pct) and "no-night-use" in analyse.codes


def test_the_exponent_is_the_models_own(analyse, tmp_path):
    model = street_model(tmp_path / "m.gpkg", leak_coeff=0.01, leak_exponent=0.5)
    assert analyse(model=model, night_pressure=32)[1].pcf == approx(0.8)


def test_nothing_leaks_in_the_hours_without_supply(analyse, tmp_path):
    rota = {"rota": {"zone": [""], "start_h": 0.0, "hours": 8.0}}
    _, zone = analyse(model=street_model(tmp_path / "m.gpkg", (0.01, 0.01, 0.01), tables=rota))
    assert zone.hour_day_factor == approx(8 / 24, rel=1e-3)


def test_bad_input_is_refused(analyse, tmp_path):
    with pytest.raises(InputError, match="Feature 1: 'hydrant'"):
        analyse(bursts=point_frame([(at(50, 0), {"asset": "hydrant"})]))
    with pytest.raises(InputError, match="lacks the fields"):
        analyse(night_flow=zone_frame("West"))
    with pytest.raises(InputError, match="Attach the customers"):
        analyse(model=street_model(tmp_path / "m.gpkg", (0, 0, 0)))
