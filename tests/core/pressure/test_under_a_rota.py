"""With steady demand and no tanks, eight hours' supply is a third of a day at three times the demand."""

import pandas as pd
import pytest

from support.hillside import Hillside
from waterloss.core.network.storage import read_model
from waterloss.core.workflows.compare_scenarios import compare_scenarios
from waterloss.core.workflows.household_tanks import household_tanks
from waterloss.core.workflows.optimise_pressure import optimise_pressure


@pytest.fixture
def models(tmp_path):
    model = read_model(Hillside.of().write(tmp_path))
    steady = model.demands.assign(pattern="")
    rationed = model.with_(demands=steady, rota=[{"start_h": 7, "hours": 8}])
    return rationed, model.with_(demands=steady.assign(demand_lps=3 * steady.demand_lps))


def test_scenarios_are_judged_in_the_hours_of_supply(models):
    rows = [("low", "set", "V", 35), ("too low", "set", "V", 8), ("island", "close", "h0_1; v0_2", None)]
    rows += [("new", "replace", "h0_0", None)]
    table = pd.DataFrame(rows, columns=["scenario", "action", "element", "value_m"])
    rationed, constant = (compare_scenarios(each, table, min_pressure=20, connections=50).output for each in models)
    assert (
        list(rationed.status) == list(constant.status) == ["ok", "ok", "low pressure", "cuts off customers", "present"]
    )
    for name, share in {"saving_m3d": 1 / 3, "uarl_m3d": 1 / 3, "ili": 1, "lowest_m": 1, "customers_below": 1}.items():
        assert list(rationed[name]) == pytest.approx(list(share * constant[name]), rel=2e-3, nan_ok=True), name


@pytest.mark.parametrize("settings", [{}, {"new_valves": 1}, {"periods": 2}])
def test_the_optimiser_finds_the_same_plan(models, settings):
    rationed, constant = (optimise_pressure(each, min_pressure=20, candidates=3, **settings) for each in models)
    assert rationed.saving_pct == pytest.approx(constant.saving_pct, abs=0.2)
    assert rationed.saving_pct > 10
    assert "<svg" in rationed.report or "<img" in rationed.report


def test_household_tanks_bridge_the_dry_hours(models):
    rationed, constant = (household_tanks(each, household_use=600) for each in models)
    assert rationed.head_drop_m == pytest.approx(constant.head_drop_m, abs=0.05)
    assert rationed.storage_l == pytest.approx(600 * 16 / 24)
