"""The rules that turn results into actions."""

import numpy as np
import pandas as pd
import pytest

from support.zone_rows import zones
from waterloss.core.planning.priorities import worst_first
from waterloss.core.planning.recommendations import recommend
from waterloss.core.pressure.verdict import OK
from waterloss.core.report.atlas.actions import sentence
from waterloss.core.zones.figures import total

SMALL = {"connections": 100.0, "mains_km": 2.0, "ili_band": ""}
UNKNOWN = {"real_m3d": np.nan, "ili": np.nan, "ili_band": ""}


def actions(table, **more):
    found = recommend(table, total(table), **more)
    assert not any("nan" in sentence(action).split() for action in found)
    return found


@pytest.mark.parametrize(
    ("change", "codes"),
    [
        ({}, ["survey-now"]),
        ({"ili_band": "B", "pressure_m": 60.0}, ["plan-survey", "study-pressure"]),
        ({"ili_band": "A1", "pressure_m": 60.0}, ["keep-watching"]),
        ({"ili_band": "A1", "ili": 0.4}, ["check-volumes"]),
        ({**SMALL, "ili": 0.4}, ["consider-survey"]),
        ({"real_margin_pct": 130.0}, ["measure-night-flow"]),
        ({"real_margin_pct": 130.0, "supply_hours": 8.0}, ["narrow-margin"]),
        ({"ili_band": "", "ili": np.nan, "apparent_m3d": 0.0}, ["consider-survey", "estimate-apparent"]),
        ({"apparent_m3d": 500.0}, ["survey-now", "test-customer-meters"]),
        ({**UNKNOWN, "basis": "not metered"}, ["meter-inflow"]),
        ({**UNKNOWN, "basis": "inconsistent"}, ["check-meters"]),
    ],
)
def test_advice_follows_the_band_and_the_doubts(change, codes):
    assert [action.code for action in actions(zones(change))] == codes


def test_small_zones_go_by_loss_per_connection_but_a_trifle_sends_no_crew():
    table = zones(
        {**SMALL, "zone": "large and tight", "connections": 2000.0, "real_m3d": 100.0},
        {**SMALL, "zone": "leaky", "real_m3d": 60.0},
        {**SMALL, "zone": "two houses", "connections": 2.0, "real_m3d": 2.0},
        {**SMALL, "zone": "leakier", "real_m3d": 80.0},
    )
    assert list(worst_first(table).zone) == ["two houses", "leakier", "leaky", "large and tight"]
    (action,) = actions(table)
    assert (action.code, action.zones, action.values["real_m3d"]) == ("survey-first", ("leakier", "leaky"), 140)


def test_a_scenario_that_does_not_pay_is_not_recommended():
    scenarios = pd.DataFrame({"status": ["ok", "low pressure"], "npv": [-1.0, 100.0]})
    assert actions(zones({}), scenarios=scenarios)[-1].code == "no-scenario-pays"


@pytest.mark.parametrize(("due_days", "code"), [(0, "survey-due"), (40, "survey-later"), (np.nan, "no-survey-due")])
def test_a_survey_plan_overrides_the_band(due_days, code):
    plan = pd.DataFrame([{"zone": "A", "rank": 1, "findable_m3d": 80.0, "payback_days": 12.0, "due_days": due_days}])
    assert [action.code for action in actions(zones({}), surveys=plan)] == [code]


@pytest.mark.parametrize(("billed_m3d", "first"), [(1.0, "survey-now"), (400.0, "measure-night-flow")])
def test_a_doubt_leads_only_where_it_concerns_much_water(billed_m3d, first):
    unsure = {"zone": "B", "billed_m3d": billed_m3d, "apparent_m3d": 0.0, "real_m3d": 0.5, "real_margin_pct": 130.0}
    codes = [action.code for action in actions(zones({}, unsure))]
    assert codes[0] == first and "measure-night-flow" in codes


@pytest.mark.parametrize(
    ("ili", "band", "margin_pct", "code"),
    [(5, "C", 10, "survey-now"), (5, "C", 40, "plan-survey"), (1.8, "A2", 50, "band-unsure")],
)
def test_advice_holds_over_the_whole_range_of_the_ili(ili, band, margin_pct, code):
    table = zones({"ili": ili, "ili_band": band, "ili_margin_pct": margin_pct, "income": "high"})
    assert [action.code for action in actions(table)] == [code]


def test_a_wide_range_calls_for_the_measurement_that_narrows_it_most():
    best = {"best_m3d": 400.0, "best_low_m3d": 200.0, "best_high_m3d": 700.0, "measure_next": "inlet meter"}
    first = actions(zones({**best, "estimate": "combined"}))[0]
    assert (first.code, first.values["subject"]) == ("narrow-range", "inlet meter")


def test_savings_that_overlap_do_not_add_up_to_more_than_the_loss():
    survey = {"zone": "A", "rank": 1, "findable_m3d": 300.0, "payback_days": 20, "due_days": 0}
    valve = {
        "rank": 1,
        "scenario": "Valve",
        "status": OK,
        "works": "",
        "saving_m3d": 200.0,
        "npv": 9,
        "payback_years": 1,
    }
    first, second = actions(zones({}), surveys=pd.DataFrame([survey]), scenarios=pd.DataFrame([valve]))
    assert (first.values["findable_m3d"], second.values["saving_m3d"]) == pytest.approx((300, 50))
