import itertools

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

import waterloss as wl
from support.plans import losses


def every_plan(options, loss):
    """The cost and the yearly gain of every set of the candidates, at the example prices."""
    taken = np.array(list(itertools.product([0, 1], repeat=len(options))))
    alone = options.alone_m3d.to_numpy()
    gain = taken @ (alone * (options.action == "meters") * 365 - options.upkeep_year).to_numpy()
    for zone, m3d in loss.items():
        own = [
            ((options.zone == zone) & (options.action == kind)).to_numpy() for kind in ("survey", "pressure", "renewal")
        ]
        gain += 0.5 * 365 * m3d * (1 - np.prod([1 - taken @ (alone * each) / m3d for each in own], axis=0))
    return taken @ options.cost.to_numpy(), gain


@pytest.mark.parametrize("seed", range(4))
def test_the_plan_is_that_of_an_exhaustive_search(seed):
    given = losses(seed, streets=4)
    options = wl.plan_actions(**given, budget=0).detail.candidates
    assert set(options.action) == {"survey", "pressure", "renewal", "meters"}
    assert len(options) == 14
    cost, gain = every_plan(options, given["zone_losses"].set_index("zone").real_m3d)
    for budget in (5e3, 15e3, 35e3, 70e3, 120e3, cost[gain.argmax()]):
        plan = wl.plan_actions(**given, budget=budget)
        assert plan.cost <= budget
        assert plan.benefit_year == pytest.approx(gain[cost <= budget].max(), rel=1e-6)


def test_water_is_saved_once():
    given = losses()
    plan = wl.plan_actions(**given, budget=1e9, water_value=50).output
    leaks, loss = plan[plan.action != "meters"], given["zone_losses"].real_m3d.sum()
    assert leaks.saving_m3d.sum() < loss < leaks.alone_m3d.sum()
    assert plan.total_saving_m3d.iloc[-1] == pytest.approx(plan.saving_m3d.sum())
    assert (plan.benefit_year / plan.cost).is_monotonic_decreasing


@pytest.mark.parametrize(("pipes", "pipe_m"), [(70, 9.0), (1, 3000.0)])
def test_renewals_are_whole_streets(pipes, pipe_m):
    options = wl.plan_actions(**losses(pipes=pipes, pipe_m=pipe_m), budget=0).detail.candidates
    renewals = options[options.action == "renewal"]
    assert renewals.length_m.between(100, 600).all()
    assert renewals.length_m.sum() == pytest.approx(6 * pipes * pipe_m)
    assert {shapely.line_merge(each).geom_type for each in renewals.geometry} == {"LineString"}


def test_a_fragment_is_no_project():
    plan = wl.plan_actions(**losses(pipes=2), budget=1e9)
    assert "renewal" not in set(plan.output.action)
    assert "renewal-fragments" in {notice.code for notice in plan.notices}


def test_breaks_draw_renewal_and_only_paying_holds_it_back():
    given = losses()
    ids = given["pipe_losses"]["id"]
    forecast = pd.DataFrame({"pipe_id": ids, "breaks_per_year": 5.0 * ids.str.startswith("1-2-")})
    plan = wl.plan_actions(**given, forecast=forecast, budget=1e9, only_paying=True, water_value=0.05).output
    assert plan.pays.all()
    assert list(plan.breaks_per_year[plan.action == "renewal"]) == [40]


def test_zones_alone_give_a_plan_and_example_prices_are_said(tmp_path):
    zones = losses()["zone_losses"]
    plan = wl.plan_actions(zone_losses=zones, budget=1e5, tariff=2, jobs=tmp_path / "jobs.gpkg")
    assert set(plan.output.action) == {"survey", "pressure", "meters"}
    assert [notice.code for notice in plan.notices].count("example-price") == 6
    assert plan.job_sheets.count("<section>") == len(plan.output)
    with pytest.raises(wl.InputError, match="GPX"):
        plan.save(jobs=tmp_path / "jobs.gpx")


def test_no_money_is_an_empty_plan(tmp_path):
    plan = wl.plan_actions(**losses(), budget=0, jobs=tmp_path / "jobs.gpkg", output=tmp_path / "plan.gpkg")
    assert (plan.cost, len(plan.output)) == (0, 0)
    assert plan.report
    assert plan.job_sheets


@pytest.mark.parametrize(("ending", "layer"), [("gpkg", "jobs"), ("gpx", "waypoints"), ("kml", "jobs")])
def test_jobs_lie_on_their_pipes(tmp_path, ending, layer):
    given = {name: each.assign(zone=each.zone + "<b>&") for name, each in losses().items()}
    plan = wl.plan_actions(**given, budget=6e4, jobs=tmp_path / f"jobs.{ending}")
    jobs = gpd.read_file(plan.jobs, layer=layer).to_crs(32638)
    assert len(jobs) == len(plan.output) > 4
    assert shapely.distance(jobs.geometry.to_numpy(), plan.output.geometry.to_numpy()).max() < 0.2
    assert "Z0<b>" not in plan.job_sheets + plan.report
