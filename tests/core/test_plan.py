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


def test_a_forecast_of_other_ids_is_joined_by_place():
    given = losses()
    street = given["pipe_losses"].iloc[:8].dissolve()
    forecast = street[["geometry"]].assign(pipe_id="1-2-0", breaks_per_year=3.0).to_crs(4326)
    options = wl.plan_actions(**given, forecast=forecast, budget=0).detail.candidates
    broken = options[options.breaks_per_year > 0]
    assert (list(broken.zone), list(broken.breaks_per_year)) == (["Z0"], [pytest.approx(3)])


@pytest.mark.parametrize("with_pipes", [True, False])
def test_a_study_is_planned_and_finished_jobs_return_to_it(tmp_path, with_pipes):
    study, jobs = tmp_path / "study.gpkg", tmp_path / "jobs.gpkg"
    days = pd.date_range("2023-01-01", periods=7, freq="MS").strftime("%Y-%m-%d")
    areas = [shapely.box(499_990, y - 50, 500_210, y + 250) for y in (4e6, 4e6 + 300)]
    wl.track_losses(
        zones=gpd.GeoDataFrame({"zone": ["A", "B"]}, geometry=areas, crs=32638),
        customers=gpd.GeoDataFrame({"customer_id": ["a", "b"]}, geometry=shapely.centroid(areas), crs=32638),
        billing=pd.DataFrame(
            [(name, day[:7], 3000) for name in "ab" for day in days[:6]], columns=["customer_id", "month", "volume"]
        ),
        inflow=pd.DataFrame({"date": days, "A (m3)": np.arange(7) * 9000, "B (m3)": np.arange(7) * 5000}),
        pipes=losses()["pipe_losses"] if with_pipes else None,
        production_cost=0.8,
        output=study,
    )
    plan = wl.plan_actions(study=study, budget=1e5, jobs=jobs)
    assert plan.detail.settings.water_value == 0.8
    assert set(plan.output.action) == ({"survey", "renewal"} if with_pipes else {"survey"})
    assert plan.job_sheets.count("<svg") == len(plan.output)
    assert wl.track_losses(study=study, repairs=jobs).detail.table("repairs").empty
    filled = gpd.read_file(jobs, layer="jobs")
    filled.loc[:1, "status"], filled.loc[:1, "date"] = ["done", "nothing found"], pd.Timestamp("2023-04-10")
    filled.to_file(jobs, layer="jobs")
    for _ in range(2):
        repairs = wl.track_losses(study=study, repairs=jobs, output=study).detail.table("repairs")
    assert repairs.to_numpy().tolist() == [[filled.job[0], "2023-04-10", filled.zone[0]]]
