"""Optimised models are exported and run again in EPANET 2.3."""

import pytest
from qgis import processing
from qgis.core import QgsProcessingException

from support import epanet23
from support.data import shared
from support.exhaustive import best_pair_m3d, best_savings_m3d
from support.hillside import TANK, Hillside, chain
from support.toolbox import Feedback, rows

HILL = Hillside.of()
CUSTOMERS = [name for name, junction in HILL.junctions.items() if junction[1]]


@pytest.fixture
def optimise(toolbox, tmp_path):
    def run(model=None, **parameters):
        values = {"MIN_PRESSURE": 20, "VALVES": "memory:", "SAVINGS": "memory:", **parameters}
        model = model or HILL.write(tmp_path)
        result = toolbox.run("optimisepressure", MODEL=model, OUTPUT=tmp_path / "best.gpkg", **values)
        result["log"], result["codes"] = toolbox.log, toolbox.codes
        toolbox.run("exportinp", MODEL=result["OUTPUT"], OUTPUT=tmp_path / "best.inp")
        result["before"], result["after"] = epanet23.solve(model), epanet23.solve(tmp_path / "best.inp")
        return result

    return run


def check_claim(result, customers=CUSTOMERS):
    before, after = (run.volume_m3(run.leak_lps).sum() for run in (result["before"], result["after"]))
    assert result["after"].pressure_m[customers].min().min() == pytest.approx(20, abs=0.06)
    assert result["SAVING_M3D"] == pytest.approx(before - after, rel=0.005)


def test_it_comes_within_2_percent_of_an_exhaustive_search(optimise, tmp_path):
    """Here the best valve sits in a loop, which its two closures make long."""
    hill = Hillside.of(28, columns=4)
    result = optimise(hill.write(tmp_path), NEW_VALVES=1, MAX_CLOSURES=2)
    check_claim(result, [name for name, junction in hill.junctions.items() if junction[1]])
    assert list(rows(result["SAVINGS"]).saving_m3d) == pytest.approx(best_savings_m3d(hill, 20, 2)[:2], rel=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_two_valves_that_feed_one_zone_are_balanced(optimise, tmp_path, seed):
    hill = Hillside.of(seed).with_second_inlet()
    result = optimise(hill.write(tmp_path))
    check_claim(result)
    assert result["SAVING_M3D"] == pytest.approx(best_pair_m3d(hill, 20), rel=0.02)


def test_schedules_save_more_and_reach_the_inp(optimise, tmp_path):
    fixed = optimise()["SAVING_M3D"]
    result = optimise(PERIODS=4)
    check_claim(result)
    assert result["SAVING_M3D"] > fixed
    assert (tmp_path / "best.inp").read_text().upper().count("CLOCKTIME") >= 4
    # With a setting for each step of the pattern, nothing is left to spare at any time.
    assert list(result["after"].pressure_m[CUSTOMERS].min(axis=1)) == pytest.approx([20] * 5, abs=0.06)


def test_chosen_times_are_used(optimise):
    result = optimise(PERIOD_STARTS="6:00, 12:00")
    check_claim(result)
    assert [entry[:5] for entry in rows(result["VALVES"]).schedule[0].split("; ")] == ["06:00", "12:00"]


def test_plans_feed_comparescenarios_in_any_format(optimise, toolbox, tmp_path):
    costs = {"VALVE_COST": 1000, "CONTROLLER_COST": 200, "CLOSURE_COST": 50}
    result = optimise(NEW_VALVES=1, PERIODS=2, CANDIDATES=1, PLANS="memory:", **costs)
    savings = rows(result["SAVINGS"]).set_index("scenario")
    assert len(savings) == 2
    copies = [
        processing.run("native:savefeatures", {"INPUT": result["PLANS"], "OUTPUT": str(tmp_path / name)})["OUTPUT"]
        for name in ("plans.gpkg", "plans.shp", "plans.csv")
    ]
    for plans in (result["PLANS"], *copies):
        given = {"MODEL": HILL.write(tmp_path), "SCENARIOS": plans, "MIN_PRESSURE": 20}
        ranking = rows(toolbox.run("comparescenarios", OUTPUT="memory:", **given)["OUTPUT"]).set_index("scenario")
        assert set(ranking.status[savings.index]) == {"ok"} and "not used" not in toolbox.log
        for column in ("saving_m3d", "capital_cost"):
            assert list(ranking[column][savings.index]) == pytest.approx(list(savings[column]), rel=2e-3)


def test_each_further_valve_saves_more_and_critical_points_are_mapped(optimise, tmp_path):
    result = optimise(NEW_VALVES=2, CANDIDATES=1, CRITICAL_POINTS="memory:", REPORT=tmp_path / "report.html")
    check_claim(result)
    savings, points = rows(result["SAVINGS"]), rows(result["CRITICAL_POINTS"]).set_index("id")
    assert list(savings.new_valves) == [0, 1, 2] and (savings.added_m3d[1:] > 0).all()
    lowest_m = result["after"].pressure_m[CUSTOMERS].min()
    assert set(points.index) >= set(lowest_m.index[lowest_m < 20.9])
    assert points.spare_m[points.critical].min() == points.spare_m.min()
    assert list(points.lowest_m) == pytest.approx(list(result["after"].pressure_m[points.index].min()), abs=0.02)
    assert "Saving against the number of new valves" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_floating_tank_ends_where_it_began(optimise, tmp_path):
    result = optimise(HILL.write(tmp_path, TANK))
    assert result["SAVING_M3D"] > 0
    assert result["after"].pressure_m["T"].iloc[-1] == pytest.approx(3, abs=0.03)


def test_an_impossible_limit_is_named_and_nobody_gets_worse(optimise):
    result = optimise(MIN_PRESSURE=55, NEW_VALVES=1, CANDIDATES=3)
    before, after = (result[run].pressure_m[CUSTOMERS].min() for run in ("before", "after"))
    assert "limit-not-met-now" in result["codes"] and before.idxmin() in result["log"]
    assert (after >= before.clip(upper=55) - 0.06).all()
    assert result["SAVING_M3D"] > 0


def test_a_limit_that_nobody_meets_changes_nothing(optimise, tmp_path):
    result = optimise(MIN_PRESSURE=500, REPORT=tmp_path / "report.html", PLANS="memory:", CRITICAL_POINTS="memory:")
    assert result["SAVING_M3D"] == 0 and rows(result["VALVES"]).empty
    assert "nothing-to-save" in result["codes"]


def test_a_model_without_a_prv_gets_one(optimise, tmp_path):
    model = chain(tmp_path, 50, "[LEAKAGE]\n" + "\n".join(f"p{pipe} 1 0.02" for pipe in range(1, 15)))
    assert "no-valve-to-set" in optimise(model)["codes"]
    result = optimise(model, NEW_VALVES=1, CANDIDATES=3)
    check_claim(result, [f"n{node}" for node in range(1, 15)])
    assert list(rows(result["VALVES"]).action) == ["add"]


def test_an_idle_main_is_not_drained_for_its_leakage(optimise, toolbox, tmp_path):
    model = HILL.write(tmp_path, "[JUNCTIONS]\nx 20 0\n[PIPES]\nspur a1 x 900 100 110\n[LEAKAGE]\nspur 9 0.2")
    result = optimise(model, NEW_VALVES=1, CANDIDATES=2)
    check_claim(result)
    assert result["after"].pressure_m["x"].min() > 4.9
    (tmp_path / "shut.csv").write_text("scenario,action,element\nshut,close,spur")
    toolbox.run("comparescenarios", MODEL=model, SCENARIOS=tmp_path / "shut.csv", OUTPUT="memory:")
    assert "drains the mains at junctions x" in toolbox.log


def test_kept_valves_stay_and_unknown_ones_are_named(optimise):
    assert optimise(KEEP="V")["SAVING_M3D"] == 0
    with pytest.raises(QgsProcessingException, match="no valve or pipe P999"):
        optimise(KEEP="V, P999")


def test_cancelling_writes_nothing(toolbox, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        toolbox.run("optimisepressure", feedback, MODEL=HILL.write(tmp_path), NEW_VALVES=1, OUTPUT=tmp_path / "x.gpkg")
    assert not (tmp_path / "x.gpkg").exists()


def test_l_town_beats_the_best_equal_lowering(optimise, tmp_path):
    """One day of it; benchmarks/accuracy/pressure_ltown.py runs the week."""
    model = epanet23.with_leakage(shared("data/inp/L-TOWN.inp"), tmp_path / "leaky.inp")
    text = model.read_text(encoding="latin-1")
    model.write_text(text.replace("[END]", "[TIMES]\nDuration 24\n[END]"), encoding="latin-1")
    result = optimise(model, NEW_VALVES=1, CANDIDATES=3)
    check_claim(result, result["before"].junctions)
    savings = rows(result["SAVINGS"])
    assert savings.leak_m3d[0] + savings.saving_m3d[0] == pytest.approx(1293, abs=1)
    assert 189 < savings.saving_m3d[0] < savings.saving_m3d[1] - 10


def test_a_model_without_coordinates_still_gives_its_tables(optimise, toolbox, tmp_path):
    text = HILL.text()
    model = tmp_path / "bare.inp"
    model.write_text(text[: text.index("[COORDINATES]")] + text[text.index("[PATTERNS]") :])
    result = optimise(model, NEW_VALVES=1, CANDIDATES=1, CRITICAL_POINTS="memory:", PIPE_CHANGES="memory:")
    check_claim(result)
    assert "add" in set(rows(result["VALVES"]).action)
    heads = toolbox.run("householdtanks", MODEL=model, OUTPUT="memory:", HEADS="memory:")["HEADS"]
    assert list(rows(heads)["id"]) == ["R", "V"]
