"""Scenarios are checked against the same change made in the .inp text and solved by EPANET 2.3."""

from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from qgis.core import QgsProcessingException

from support import epanet23
from support.data import ROOT
from support.hillside import TANK, Hillside
from support.toolbox import memory_layer, open_layer, rows

HILL = Hillside.of()
HEAD = "scenario,action,element,value_m,schedule,capital_cost,yearly_cost"


@pytest.fixture
def compare(toolbox, tmp_path):
    def run(*lines, head=HEAD, extra="", **parameters):
        table = tmp_path / "scenarios.csv"
        table.write_text("\n".join([head, *lines]), encoding="utf-8")
        values = {"MODEL": HILL.write(tmp_path, extra), "SCENARIOS": table, "MIN_PRESSURE": 20, **parameters}
        run.result = toolbox.run("comparescenarios", OUTPUT="memory:", **values)
        return rows(run.result["OUTPUT"]).set_index("scenario")

    return run


def in_epanet(tmp_path, text):
    """Leakage in m³/day, and the customers' pressures."""
    (tmp_path / "check.inp").write_text(text)
    run = epanet23.solve(tmp_path / "check.inp")
    return run.volume_m3(run.leak_lps).sum(), run.pressure_m[[name for name in HILL.junctions if name[0] in "ab"]]


def with_pipes(**pipes):
    return replace(HILL, pipes={**HILL.pipes, **pipes})


def with_valve(setting_m):
    """On v0_2, fed from a2."""
    hill = with_pipes(v0_2=("new", *HILL.pipes["v0_2"][1:]))
    hill = replace(hill, junctions={**hill.junctions, "new": (hill.junctions["a2"][0], 0, 0, 0)})
    return hill.text(f"N a2 new 100 PRV {setting_m}\n[STATUS]\nh1_1 Closed")


NIGHT = "[CONTROLS]\nLINK V 40 AT CLOCKTIME 6 AM\nLINK V 30 AT CLOCKTIME 6 PM"
CHANGES = {
    "setting": (["s,set,V,35,,,"], HILL.text().replace("PRV 50", "PRV 35")),
    "lowering": (["s,Lower PRV,V,15,,,"], HILL.text().replace("PRV 50", "PRV 35")),
    "schedule": (["s,set,V,,06:00=40; 18:00=30,,"], HILL.text(NIGHT).replace("PRV 50", "PRV 30")),
    "removal": (["s,remove,V,,,,"], HILL.text("[STATUS]\nV Open")),
    "closure": (["s,close,h0_1,,,,"], HILL.text("[STATUS]\nh0_1 Closed")),
    "head": (["s,head,R,80,,,"], HILL.text().replace("R 110", "R 80")),
    "new zone": (["s,add,v0_2,30,,,", "s,close,h1_1,,,,"], with_valve(30)),
}


@pytest.mark.parametrize("change", CHANGES)
def test_each_action_does_what_epanet_does(compare, tmp_path, change):
    lines, text = CHANGES[change]
    row = compare(*lines).loc["s"]
    leak_m3d, pressure_m = in_epanet(tmp_path, text)
    assert row.status == "ok"
    assert row.mean_leak_lps * 86.4 == pytest.approx(leak_m3d, rel=1e-3)
    assert row.saving_m3d == pytest.approx(in_epanet(tmp_path, HILL.text())[0] - leak_m3d, rel=0.01, abs=0.02)
    assert row.lowest_m == pytest.approx(pressure_m.min().min(), abs=0.02)
    assert row.lowest_at == pressure_m.min().idxmin()
    assert row.pressure_m == pytest.approx(pressure_m.iloc[:-1].mean().mean(), rel=0.05)


def test_a_boundary_opens(compare, tmp_path):
    row = compare("s,open,h0_1,,,,", extra="[STATUS]\nh0_1 Closed").loc["s"]
    assert row.mean_leak_lps * 86.4 == pytest.approx(in_epanet(tmp_path, HILL.text())[0], rel=1e-3)


def test_new_pipes_keep_the_stated_share_of_leakage(compare, tmp_path):
    row = compare("s,replace,h0_0,200,10", head="scenario,action,element,diameter_mm,leakage_kept_pct").loc["s"]
    start, end, length_m, _, area = HILL.pipes["h0_0"]
    text = with_pipes(h0_0=(start, end, length_m, 200, area / 10)).text()
    assert row.mean_leak_lps * 86.4 == pytest.approx(in_epanet(tmp_path, text)[0], rel=1e-3)


def test_a_moved_valve_keeps_its_outlet_head(compare):
    table = compare("s,move,V,feed", head="scenario,action,element,to_pipe")
    assert table.lowest_m["s"] == pytest.approx(table.lowest_m["As it is now"], abs=0.02)
    assert table.works["s"] == "Move V to pipe feed."


def test_money_and_rank(compare):
    prices = {"WATER_VALUE": 2, "DISCOUNT_PCT": 10, "YEARS": 3, "BURSTS_PER_YEAR": 10, "BURST_COST": 100}
    table = compare("dear,set,V,30,,900000,", "cheap,set,V,35,,600,50", "Cheap.,cost,,,,400,", **prices)
    row, annuity = table.loc["cheap"], 1 / 1.1 + 1 / 1.1**2 + 1 / 1.1**3
    benefit = row.saving_m3d * 365 * 2 - row.burst_change_pct * 10
    assert list(table.index) == ["cheap", "dear", "As it is now"]
    assert list(table["rank"][:2]) == [1, 2]
    assert row.npv == pytest.approx((benefit - 50) * annuity - 1000)
    assert row.benefit_cost == pytest.approx(benefit * annuity / (1000 + 50 * annuity))
    assert row.payback_years == pytest.approx(1000 / (benefit - 50))
    # 15 m off highest pressures of 50 to 70 m.
    assert -1.4 * 100 * 15 / 50 < row.burst_change_pct < -1.4 * 100 * 15 / 75
    assert row.night_leak_lps > row.mean_leak_lps
    assert (compare.result["BEST"], compare.result["NPV"]) == ("cheap", row.npv)


def test_uarl_and_ili(compare):
    row = compare("s,set,V,35,,,", CONNECTIONS=500, PRIVATE_PIPE=2).loc["s"]
    mains_km = sum(pipe[2] for pipe in HILL.pipes.values()) / 1000
    assert row.uarl_m3d == pytest.approx((18 * mains_km + 0.8 * 500 + 25) * row.pressure_m / 1000)
    assert row.ili == pytest.approx(row.mean_leak_lps * 86.4 / row.uarl_m3d)


def test_bad_scenarios_are_named_and_the_others_still_run(compare, toolbox):
    table = compare(
        "ghost,close,P999,,,,",
        "island,close,h0_1; v0_2,,,,",
        "starved,set,V,8,,,",
        "typo,sett,V,30,,,",
        "clock,set,V,,25:00=30,,",
        "both,set,V,30,06:00=30,,",
        "twice,set,V,30,,,",
        "twice,lower,V,3,,,",
        "good,set,V,35,,100,",
    )
    assert table["rank"].dropna().to_dict() == {"good": 1}
    assert (table.status["island"], table.status["starved"]) == ("cuts off customers", "low pressure")
    assert set(table.status[["ghost", "typo", "clock", "both", "twice"]]) == {"failed"}
    assert "Row 2" in table.notes["ghost"] and "P999" in table.notes["ghost"]
    assert "a2" in table.notes["island"]
    assert table.loc["island", ["saving_m3d", "npv"]].isna().all()
    assert table.unmet_m3d["island"] == pytest.approx(HILL.junctions["a2"][1] * 86.4)
    assert table.customers_below["starved"] > 0
    assert "scenario-not-ranked" in toolbox.codes
    assert all(f"'{name}'" in toolbox.log for name in ("ghost", "island", "starved", "typo"))


def test_water_that_customers_lose_is_no_saving(compare):
    table = compare("s,set,V,25,,10,", DEMAND_MODEL="pda", REQUIRED_PRESSURE=40, MIN_PRESSURE=5)
    row, now = table.loc["s"], table.loc["As it is now"]
    assert row.status == "unmet demand" and row.unmet_m3d > 10
    assert row.saving_m3d == pytest.approx((now.mean_leak_lps - row.mean_leak_lps) * 86.4)
    assert table.npv.isna().all() and compare.result["BEST"] == ""


def test_an_emptier_tank_is_no_saving(compare):
    table = compare("s,set,V,35,,10,", extra=TANK)
    row, now = table.loc["s"], table.loc["As it is now"]
    assert row.status == "tanks run down" and "Tanks T " in row.notes
    assert row.stored_m3d < -50 < 0 < now.stored_m3d
    assert row.saving_m3d == pytest.approx((now.mean_leak_lps - row.mean_leak_lps) * 86.4)
    assert table.npv.isna().all()


def test_maps_add_up_and_show_the_best_scenario(compare, tmp_path):
    name = "O'Neil <b>$x$"
    paths = {key: tmp_path / f"{key}.gpkg" for key in ("PIPE_CHANGES", "NODE_CHANGES", "BEST_MODEL")}
    table = compare("small,set,V,45,,1,", f"{name},set,V,35,,1,", REPORT=tmp_path / "report.html", **paths)
    pipes, nodes = rows(paths["PIPE_CHANGES"]), rows(paths["NODE_CHANGES"])
    assert pipes.groupby("scenario").saving_m3d.sum().to_dict() == pytest.approx(table.saving_m3d.dropna().to_dict())
    assert nodes.set_index(["scenario", "id"]).pressure_change_m[name, "out"] == pytest.approx(-15, abs=0.01)
    layer = open_layer(paths["PIPE_CHANGES"])
    branches = layer.renderer().rootRule().children()
    assert [(branch.label(), branch.active()) for branch in branches] == [(name, True), ("small", False)]
    assert len(list(layer.getFeatures(branches[0].filterExpression()))) == len(HILL.pipes)
    assert rows(f"{paths['BEST_MODEL']}|layername=valves").setting[0] == 35
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "O&#39;Neil &lt;b&gt;$x$" in report and name not in report


def test_a_layer_picks_elements_by_its_shapes(compare):
    expected = compare("s,close,h0_1,,,,").saving_m3d["s"]
    layer = memory_layer("Point", [("POINT (450 5)", {"scenario": "s", "action": "close", "capital_cost": 1.234})], "")
    row = compare(SCENARIOS=layer).loc["s"]
    assert (row.works, row.capital_cost) == ("Close h0_1.", 1.234)
    assert row.saving_m3d == pytest.approx(expected)


def test_workbooks_and_european_files_in_other_units(compare, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Scenario", "Action", "Element", "Value (psi)"])
    book.active.append(["s", "SET", "V", 35.5 / 0.70306958])
    book.save(tmp_path / "book.xlsx")
    (tmp_path / "eu.csv").write_text("scenario;action;element;value_m\r\ns;set;V;35,5\r\n", encoding="utf-16")
    expected = compare("s,set,V,35.5,,,").saving_m3d["s"]
    for name in ("book.xlsx", "eu.csv"):
        assert compare(SCENARIOS=tmp_path / name).saving_m3d["s"] == pytest.approx(expected)


def test_the_template_reads_and_covers_every_action(compare):
    table = compare(SCENARIOS=ROOT / "examples/templates/scenarios.csv").drop("As it is now")
    assert len(table) == 9
    assert table.notes.str.contains("The model has no").all()
    assert not table.notes.str.contains("not an action|takes no").any()


@pytest.mark.parametrize(
    ("head", "line", "message"),
    [
        ("scenario,element,value_m", "s,V,30", 'needs a column named "action"'),
        (HEAD, ",set,V,30,,,", "Row 2: the scenario has no name"),
        (HEAD, "s,set,V,thirty,,,", 'row 2, column "value_m"'),
        (HEAD, "s,set,V,30,,-5,", "capital_cost is -5"),
        ("scenario,action,element,value_m,capitol_cost", "s,set,V,30,5", "Did you mean capital_cost"),
    ],
)
def test_a_faulty_table_is_refused_with_its_row(compare, head, line, message):
    with pytest.raises(QgsProcessingException, match=message):
        compare(line, head=head)


def test_a_model_without_leakage_is_refused(compare):
    with pytest.raises(QgsProcessingException, match="The model has no leakage"):
        compare("s,lower,400,5,,,", MODEL=ROOT / "examples/tabriz.inp")


def test_every_output_is_written_when_no_scenario_runs(compare, toolbox, tmp_path):
    outputs = {"PIPE_CHANGES": "memory:", "NODE_CHANGES": "memory:", "BEST_MODEL": tmp_path / "best.gpkg"}
    compare("ghost,close,P999,,,,", REPORT=tmp_path / "report.html", **outputs)
    assert rows(compare.result["PIPE_CHANGES"]).empty and not outputs["BEST_MODEL"].exists()
    assert "No scenario can be recommended" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "example-price" in toolbox.codes


def test_a_polygon_in_another_crs_picks_the_pipes_inside_it(compare, toolbox, tmp_path):
    model = toolbox.run("importinp", MODEL=HILL.write(tmp_path), CRS="EPSG:3857", OUTPUT=tmp_path / "model.gpkg")
    square = "POLYGON ((0.0035 0.001, 0.007 0.001, 0.007 -0.002, 0.0035 -0.002, 0.0035 0.001))"
    layer = memory_layer("Polygon", [(square, {"scenario": "s", "action": "replace"})], "EPSG:4326")
    row = compare(MODEL=model["OUTPUT"], SCENARIOS=layer).loc["s"]
    assert row.works == "Replace pipes h0_1, v0_2."
    assert row.saving_m3d > 0 and "unavoidable" in row.notes


def test_a_maximum_pressure_is_checked(compare, tmp_path):
    now_m, raised_m = (in_epanet(tmp_path, HILL.text().replace("PRV 50", f"PRV {m}"))[1].max() for m in (50, 58))
    counted = compare("up,set,V,58,,,")
    assert (counted.status["up"], counted.customers_above["up"]) == ("ok", (raised_m > 50.05).sum())
    assert counted.highest_m["up"] == pytest.approx(raised_m.max(), abs=0.02)
    checked = compare("up,set,V,58,,,", "down,set,V,45,,,", MAX_PRESSURE=float(now_m.min()))
    assert list(checked.status[["up", "down"]]) == ["high pressure", "ok"]


def test_household_tanks_are_priced_and_change_the_limit(compare):
    lines = ["valve,set,V,17,", "ground,set,V,17,", "ground,tanks,ground,,", "half,tanks,roof,,50", "odd,tanks,V,,"]
    table = compare(
        *lines, head="scenario,action,element,value_m,share_pct", MIN_PRESSURE=26, TANK_COST=100, ENERGY_PRICE=0.2
    )
    use_m3d = 86.4 * sum(junction[1] for junction in HILL.junctions.values())
    assert list(table.status[["valve", "ground", "odd"]]) == ["low pressure", "ok", "failed"]
    assert list(table.capital_cost[["ground", "half"]]) == pytest.approx(use_m3d / 0.6 * np.array([100, 50]), 1e-3)
    assert table.pumping_cost["ground"] == pytest.approx(365 * 0.2 * use_m3d * 26 * 9.80665 / 3600 / 0.3, 1e-3)


def test_the_change_in_pumping_agrees_with_epanet(compare, tmp_path):
    extra = "[RESERVOIRS]\nwell 0\n[PUMPS]\nP well a0 HEAD c\n[CURVES]\nc 3 90\n[COORDINATES]\nwell 0 0\n"
    table = compare("s,set,V,40,,,", extra=extra, ENERGY_PRICE=0.1, PUMP_EFFICIENCY_PCT=50, WATER_VALUE=1)
    kwh = []
    for setting in (50, 40):
        (tmp_path / "check.inp").write_text(HILL.text(extra).replace("PRV 50", f"PRV {setting}"))
        run = epanet23.solve(tmp_path / "check.inp")
        lift = run.flow_lps[["P"]].mul(run.pressure_m["a0"] + HILL.junctions["a0"][0], axis=0)
        kwh.append(run.volume_m3(lift).sum() * 9.80665 / 3600 / 0.5)
    assert abs(kwh[1] - kwh[0]) > 1
    assert table.pumping_kwh_d["s"] == pytest.approx(kwh[1] - kwh[0], rel=0.02)
    yearly = 365 * (table.saving_m3d["s"] - 0.1 * table.pumping_kwh_d["s"])
    assert table.npv["s"] == pytest.approx(yearly * (1 - 1.2**-20) / 0.2)


def test_a_source_and_a_pipe_of_one_id_can_both_be_changed_but_neither_twice(compare):
    lines = ["both,lower,R,2,,,", "both,close,R,,,,", "source,lower,R,2,,,", *["twice,lower,R,2,,,"] * 2]
    table = compare(*lines, extra="[PIPES]\nR a0 b1 100 100 110")
    assert (table.status["both"], table.status["twice"]) == ("ok", "failed")
    assert table.mean_leak_lps["both"] == pytest.approx(compare(lines[2]).mean_leak_lps["source"], rel=1e-3)
