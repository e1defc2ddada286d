"""The search that large models get, and the tanks of a pumped zone, on a network small enough to be quick."""

import numpy as np
import pytest

from support.hillside import Hillside
from waterloss.core.errors import Cancelled
from waterloss.core.network.storage import read_model
from waterloss.core.pressure.optimise.choices import choices_in
from waterloss.core.pressure.optimise.drafts import Moments
from waterloss.core.pressure.optimise.plan import Layout, Site
from waterloss.core.pressure.optimise.search import search
from waterloss.core.pressure.optimise.tuning import Effort, tune
from waterloss.core.pressure.performance import measure
from waterloss.core.pressure.service import Service
from waterloss.core.pressure.settings import SearchSettings, ServiceSettings
from waterloss.core.pressure.verdict import OK, TANKS, Baseline
from waterloss.core.pressure.works import with_status
from waterloss.core.progress import Progress

#: A pump fills T by its level. U, in the same zone, switches nothing.
PUMPED = """[JUNCTIONS]
top 100 3 day
[TANKS]
T 140 2 0 5 6 0
U 140 3.5 0 6 7 0
[PIPES]
to_T top T 100 150 110
to_U top U 300 100 110
[PUMPS]
P in top HEAD c
[CURVES]
c 12 35
[CONTROLS]
LINK P OPEN IF NODE T BELOW 1
LINK P CLOSED IF NODE T ABOVE 4
"""
#: A flow control valve that the clock sets to nothing, beside the PRV.
SHUT_BYPASS = """[JUNCTIONS]
x 40 0
y 40 0
[PIPES]
to_x in x 10 100 110
to_y y a0 10 100 110
[VALVES]
F x y 100 FCV 1
[CONTROLS]
LINK F 0 AT TIME 0
"""


class Large(Moments):
    costly = True


def present(folder, extra, kind=Large, seed=0):
    network = read_model(Hillside.of(seed).write(folder, extra), Progress()).with_options(hydraulic_step_s=3600)
    moments, service = kind(network), Service.of(network, ServiceSettings(20), Progress())
    return Baseline.of(network, service, Progress(), moments.watch), moments


def plans_for(baseline, moments, starts_s=(0,), progress=None):
    settings = SearchSettings(new_valves=1, candidates=1, max_closures=1)
    choices = choices_in(baseline, starts_s, [], settings, Progress())
    return search(baseline, moments, choices, settings, progress or Progress())


@pytest.mark.parametrize("extra", [PUMPED, SHUT_BYPASS])
def test_a_few_moments_hold_the_lowest_pressures_of_the_whole_run(tmp_path, extra):
    baseline, moments = present(tmp_path, extra)
    times_s = []
    few = measure(
        moments.few_moments(baseline, (0,)), baseline.service, Progress(), watcher=lambda _, s: times_s.append(s.time_s)
    )
    grid = baseline.network.junctions["id"].str.match(r"[ab]\d").to_numpy()
    assert times_s == list(range(0, 86401, 4 * 3600))
    assert few.lowest_m[grid] == pytest.approx(baseline.run.lowest_m[grid], abs=0.01)
    assert few.mean_m == pytest.approx(baseline.run.mean_m, abs=1.5)


def test_the_sparing_search_saves_what_the_usual_one_does_and_a_new_run_confirms_it(tmp_path):
    starts_s = (4 * 3600, 12 * 3600)
    baseline, moments = present(tmp_path, PUMPED)
    plans, usual = plans_for(baseline, moments, starts_s), plans_for(*present(tmp_path, PUMPED, Moments), starts_s)
    assert [plan.saving_m3d for plan in plans] == pytest.approx([plan.saving_m3d for plan in usual], rel=0.02)
    verdict = baseline.try_out(plans[1].network, Progress())
    assert verdict.status == OK
    assert baseline.run.leak_m3d - verdict.run.leak_m3d == pytest.approx(plans[1].saving_m3d, rel=1e-3)


def test_the_sparing_search_can_be_cancelled(tmp_path):
    fractions = [0.0]
    with pytest.raises(Cancelled):
        plans_for(
            *present(tmp_path, PUMPED), progress=Progress(fractions.append, is_cancelled=lambda: fractions[-1] > 0.3)
        )


def test_a_tank_that_rides_on_anothers_pump_may_end_anywhere_in_its_cycle(tmp_path):
    """Using less water shifts the cycle, and cannot run a tank down."""
    baseline, _ = present(tmp_path, PUMPED)
    verdicts = [
        baseline.try_out(baseline.network.with_options(demand_multiplier=share), Progress())
        for share in np.linspace(0.6, 0.95, 8)
    ]
    assert any(verdict.run.end_level_m[1] < baseline.run.level_marks_m[1] - 0.1 for verdict in verdicts)
    assert {verdict.status for verdict in verdicts} == {OK}


@pytest.mark.parametrize("parted", [True, False])
def test_such_a_tank_still_runs_down_if_it_is_parted_from_the_pump_or_starved(tmp_path, parted):
    extra = PUMPED.replace("U 140 3.5", "U 140 2")
    extra += "[JUNCTIONS]\nfarm 100 0.3 day\n[PIPES]\nto_farm U farm 100 100 110\n"
    baseline, _ = present(tmp_path, extra)
    network, pipes = baseline.network, baseline.network.pipes
    starved = network.with_(pipes=pipes.assign(diameter_mm=pipes.diameter_mm.mask(pipes["id"] == "to_U", 10)))
    verdict = baseline.try_out(with_status(network, ["to_U"], "closed") if parted else starved, Progress())
    assert verdict.status == TANKS and list(verdict.run_down) == [False, True]


def test_a_layout_that_no_setting_can_mend_is_refused_with_the_reason(tmp_path):
    """Nobody has 500 m, so nobody may lose pressure, and the closure takes some."""
    network, progress = read_model(Hillside.of().write(tmp_path), Progress()), Progress()
    baseline = Baseline.of(network, Service.of(network, ServiceSettings(500), Progress()), Progress())
    pipe, closure = network.link_ids.get_indexer(["feed", "h0_0"])
    layout = Layout.of(network, (), (Site(pipe, network.node_ids.get_loc("out"), frozenset({closure})),), (0,))
    effort = Effort(runs=3, spacing_s=3600, precision=0.01, reach_m=1, persists=False)
    assert tune(layout, np.array([[200.0]]), baseline, effort, progress) is None
    assert progress.codes == ["plan-refused"]
