import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.data import CASES, ROOT
from support.street import street
from support.toolbox import memory_layer, rows
from waterloss.benchmarks.accuracy.night_test import seen_m, yaraghi
from waterloss.core.hydraulics.sensitivity import moment_at
from waterloss.core.leaks.night_test.moves import ACTIONS, Move, Step, arranged, orifice_loss
from waterloss.core.leaks.sites import named_instruments
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

TEMPORARY = "TEMPORARY_OUTPUT"
TABRIZ = ROOT / "examples" / "tabriz.inp"
HEADER = "step,action,id,opening_mm\n"
ROUTES = """1,narrow,96,40\n1,log,13,\n2,close,83,\n2,narrow,85,40\n2,log,2,
3,open,334,\n3,close,332,\n3,narrow,96,40\n3,log,2,\n"""


def run(toolbox, **parameters):
    outputs = dict.fromkeys(("OUTPUT", "VALVE_PLAN", "STEPS", "COVERAGE"), TEMPORARY)
    return toolbox.run("placeloggers", **{"MODEL": TABRIZ, "COUNT": 0, **outputs, **parameters})


def plan(tmp_path, text, header=HEADER):
    (tmp_path / "plan.csv").write_text(header + text)
    return tmp_path / "plan.csv"


def steps_of(network, actions):
    return [
        Step(
            name,
            tuple(
                Move(row.action, network.link_ids.get_loc(row.id), row.opening_mm)
                for row in own.itertuples()
                if row.action != "log"
            ),
            tuple(named_instruments(network, ",".join(own["id"][own.action == "log"]), "")),
        )
        for name, own in actions.groupby("step")
    ]


@pytest.fixture(scope="module")
def tabriz():
    return read_model(TABRIZ, Progress())


def test_the_proposal_sees_more_than_yaraghis_routes_in_epanet_23(toolbox, tmp_path, tabriz):
    theirs = run(toolbox, PLAN=plan(tmp_path, ROUTES))
    ours = run(toolbox, COUNT=1)
    _, theirs_m, _ = seen_m(tabriz, yaraghi(tabriz))
    _, ours_m, lowest_m = seen_m(tabriz, steps_of(tabriz, rows(ours["VALVE_PLAN"])))
    assert ours_m > theirs_m
    assert lowest_m > 20
    assert ours["NIGHT_BEFORE_M"] < theirs["NIGHT_AFTER_M"] < ours["NIGHT_AFTER_M"] <= ours_m
    assert theirs["NIGHT_AFTER_M"] == pytest.approx(theirs_m, rel=0.005)
    # Later steps narrow down where the burst is.
    assert rows(ours["COVERAGE"]).groupby("steps").length_m.sum().max() < 0.6 * ours_m


def test_a_proposal_saved_as_csv_is_a_plan(toolbox, tmp_path):
    proposed = run(toolbox, VALVE_PLAN=tmp_path / "plan.csv")
    judged = run(toolbox, PLAN=tmp_path / "plan.csv")
    assert rows(judged["STEPS"]).seen_m.tolist() == rows(proposed["STEPS"]).seen_m.tolist()
    assert judged["NIGHT_AFTER_M"] > 6000


def test_only_the_valves_given_are_worked(toolbox, tabriz):
    pipes = tabriz.pipes[tabriz.pipes["id"].isin(["83", "85", "96"])]
    points = [(line.interpolate(0.5, normalized=True).wkt, {"n": 1}) for line in pipes.geometry]
    actions = rows(run(toolbox, VALVES=memory_layer("Point", points))["VALVE_PLAN"]).query("action != 'log'")
    assert len(actions)
    assert set(actions["id"]) <= {"83", "85", "96"}
    assert actions.feature_id.notna().all()


def test_the_proposal_keeps_the_pressure_asked_for(toolbox, tabriz):
    result = run(toolbox, MIN_PRESSURE=55.5)
    assert (rows(result["STEPS"]).lowest_m >= 55.5).all()
    assert result["NIGHT_AFTER_M"] > 3000


@pytest.mark.parametrize(
    ("text", "status"), [("1,close,332,\n", "cuts off customers"), ("1,throttle,350,13\n", "low pressure")]
)
def test_a_step_that_harms_customers_is_flagged_and_not_counted(toolbox, tmp_path, text, status):
    result = run(toolbox, PLAN=plan(tmp_path, text + "1,log,13,\n"))
    assert rows(result["STEPS"]).status.tolist() == [status]
    assert result["NIGHT_AFTER_M"] == 0
    assert "step-harms-customers" in toolbox.codes


def test_a_signal_within_the_models_errors_does_not_count(toolbox, tmp_path):
    path = plan(tmp_path, "1,throttle,350,30\n1,log,13,\n")
    assert run(toolbox, PLAN=path)["NIGHT_AFTER_M"] > 6400
    assert run(toolbox, PLAN=path, USE_ERROR_PCT=30)["NIGHT_AFTER_M"] < 100


def test_no_test_is_proposed_where_the_loggers_see_enough(toolbox):
    result = run(toolbox, MODEL=CASES / "grid30.inp", COUNT=2)
    assert rows(result["VALVE_PLAN"]).empty
    assert result["NIGHT_BEFORE_M"] == result["NIGHT_AFTER_M"] == 76000


def test_every_bad_row_of_a_plan_is_named(toolbox, tmp_path):
    text = "1,weld,96,\n1,close,none,\n1,throttle,96,\n1,throttle,85,400\n1,log,none,\n1,close,83,\n1,open,83,\n"
    with pytest.raises(QgsProcessingException) as error:
        run(toolbox, PLAN=plan(tmp_path, text))
    for part in ('2: "weld"', "3: the model has no link", "4: give opening_mm", "5: give", "6: the model", "8: step 1"):
        assert f"row {part}" in str(error.value)


def test_a_step_needs_a_logger_of_its_own_or_one_in_place(toolbox, tmp_path):
    path = plan(tmp_path, "1,throttle,350,1.2\n", "Step,Action,Id,Opening (in)\n")
    with pytest.raises(QgsProcessingException, match="Steps 1 of the plan have no logger"):
        run(toolbox, PLAN=path)
    actions = rows(run(toolbox, PLAN=path, LOGGERS="13")["VALVE_PLAN"])
    assert actions["id"].tolist() == ["350", "13"]
    assert actions.opening_mm[0] == pytest.approx(30.48)


def test_a_link_into_an_unfed_part_is_refused(toolbox, tmp_path):
    write_gpkg(street(), tmp_path / "street.gpkg")
    with pytest.raises(QgsProcessingException, match="no source reaches one end of P4"):
        run(toolbox, MODEL=tmp_path / "street.gpkg", PLAN=plan(tmp_path, "1,open,P4,\n1,log,c,\n"))


def test_an_orifice_loses_what_weisbach_measured():
    # His table for a diaphragm in a pipe, at area ratios of 0.1, 0.3 and 0.5.
    assert orifice_loss(100 * np.sqrt([0.1, 0.3, 0.5]), 100) == pytest.approx([225.9, 17.5, 3.753], rel=0.03)


@pytest.mark.parametrize("action", ACTIONS[:-1])
@pytest.mark.parametrize("status", ["active", "open", "closed"])
def test_a_valve_is_put_back_as_it_was(action, status):
    network = street(demands={"junction_id": ["c"], "demand_lps": 8.0})
    valve = {"id": ["v"], "from_node": "a", "to_node": "c", "type": "TCV", "diameter_mm": 80, "setting": 30}
    network = network.with_(valves={**valve, "status": status, "minor_loss": 2})
    with moment_at(network, 0, Progress()) as moment:
        with arranged(moment, [Move(action, len(network.pipes), 30)]) as changed:
            rise_m = changed.state.head_m[2] - moment.state.head_m[2]
        assert moment.session.solve().head_m == pytest.approx(moment.state.head_m, abs=1e-4, nan_ok=True)
    if action == "open":
        assert rise_m > 0.01 or status == "open"
    else:
        assert rise_m >= -1e-4 if status == "closed" else rise_m < -0.01
