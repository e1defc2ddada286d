"""The present state of a comparison is the analysis that fitted its model."""

import pandas as pd
import pytest

from support.hillside import Hillside
from waterloss.core.network.storage import read_model
from waterloss.core.workflows.analyse_losses import analyse_losses
from waterloss.core.workflows.compare_scenarios import compare_scenarios

NO_WORK = pd.DataFrame({"scenario": ["none"], "action": ["cost"], "capital_cost": [1]})


@pytest.mark.parametrize("hours", [None, 8])
def test_a_scenario_starts_from_the_analysis_s_total_and_ili(tmp_path, hours):
    model = read_model(Hillside.of().write(tmp_path))
    # The main above the meter is fed, but no part of the district.
    above = {"pipes": ["main"], "junctions": ["in", "out"]}
    tables = {name: model.table(name) for name in above}
    tables = {name: t.assign(zone=t["id"].isin(above[name]).map({True: "", False: "A"})) for name, t in tables.items()}
    tables["pipes"] = tables["pipes"].assign(
        connections=40 * (model.pipes["id"] != "main"), leak_area=0, leak_expansion=0
    )
    times = pd.date_range("2025-01-01", periods=8, freq="D", name="time")
    inflow = pd.DataFrame({"zone:A": model.demands.demand_lps.sum() + 3}, index=times)
    assets = {"private_pipe": 3, "uarl_formula": "awwa"}
    analysis = analyse_losses(model.with_(**tables), inflow=inflow, flow_unit="L/s", supply_hours=hours, **assets)
    result = compare_scenarios(analysis.output, NO_WORK, **assets)
    present = result.output.iloc[-1]
    assert (present.mean_leak_lps * 86.4, present.ili) == pytest.approx(
        (analysis.real_loss_m3d, analysis.ili), rel=2e-3
    )
    assert "zones-without-leakage" in [notice.code for notice in result.notices]
