"""The rules that turn results into actions."""

import numpy as np
import pandas as pd
import pytest

from support.zone_rows import zones
from waterloss.core.planning.priorities import worst_first
from waterloss.core.planning.recommendations import recommend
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
