from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from support import grid_logs
from waterloss.core.leaks.locate.analysis import locate_leaks
from waterloss.core.leaks.locate.places import Places
from waterloss.core.leaks.locate.settings import LocateOptions
from waterloss.core.leaks.locate.summary import notify, summary
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.tables.series import TimeSeries


class Grid:
    def __init__(self, folder):
        self.path = grid_logs.daily_model(folder / "daily.inp")
        self.network = read_model(self.path, Progress())
        self.before, _ = grid_logs.day(self.path, {}, "2025-01-06", 1)
        self.quiet, _ = self.day({})
        self.leaking, self.flows_lps = self.day({22: 30})

    def day(self, leaks, **more):
        return grid_logs.day(self.path, leaks, "2025-01-13", 2, **more)

    def locate(self, readings, reference=..., network=None, **options):
        progress, reference = Progress(), self.before if reference is ... else reference
        now, before = (
            None if each is None else TimeSeries(Path("log.csv"), each, {}) for each in (readings, reference)
        )
        located = locate_leaks(network or self.network, now, before, "L/s", LocateOptions(**options), progress)
        notify(located, progress)
        self.notices = {notice.code: notice for notice in progress.notices}
        return located

    def check(self, located, flows_lps=None, within=0.1):
        flows_lps = flows_lps or self.flows_lps
        assert dict(zip(located.points.node_id, located.points.leak_lps)) == pytest.approx(flows_lps, rel=within)
        nodes = self.network.junctions.set_index("id").geometry[list(located.points.node_id)]
        # Candidates on the grid's long pipes are 100 to 200 m apart.
        assert (located.areas.distance(nodes, align=False) < 50).all()


@pytest.fixture(scope="module")
def grid(tmp_path_factory):
    return Grid(tmp_path_factory.mktemp("grid"))


def test_one_leak_is_found_and_sized(grid):
    located = grid.locate(grid.leaking)
    grid.check(located)
    assert located.since is None and not located.finding.faulty
    assert abs(located.leak_lps - grid.flows_lps["22"]) < located.areas.margin_lps[0] < 5
    assert located.pipes.probability.sum() == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("leaks", [{5: 40, 26: 25}, {6: 30, 14: 50, 29: 35}])
def test_the_leaks_are_counted(grid, leaks):
    readings, flows_lps = grid.day(leaks)
    grid.check(grid.locate(readings, max_leaks=3), flows_lps, 0.15)
    assert len(grid.locate(readings, max_leaks=1).areas) <= 1


def test_a_quiet_day_says_what_it_would_have_seen(grid):
    located = grid.locate(grid.quiet)
    half_lps, most_lps = located.finding.least_seen_lps
    assert not located.detected and f"{half_lps:.2g} L/s" in summary(located)[1]
    assert grid.locate(grid.day({22: 1.5 * most_lps})[0]).detected
    assert not grid.locate(grid.day({22: half_lps / 4})[0]).detected


def test_more_use_everywhere_is_no_leak(grid):
    assert not grid.locate(grid.day({}, demand=1.06)[0]).detected


def test_gaps_spikes_and_dropouts_are_set_aside(grid):
    readings = grid.leaking.mask(np.random.default_rng(0).random(grid.leaking.shape) < 0.15)
    readings.loc[readings.index[20], "3"] = 400
    readings.loc[readings.index[30:34], "6"] = 0
    readings.loc[readings.index[10:], "25"] = 77.7
    grid.check(grid.locate(readings))
    named = [grid.notices[code].elements for code in ("readings-wild", "logger-off-main", "readings-stuck")]
    assert named == [("3",), ("6",), ("25",)]


def test_a_faulty_logger_is_named_and_is_no_leak(grid):
    def shifted(logs):
        return logs.assign(**{"10": logs["10"] - 3})

    assert not grid.locate(shifted(grid.quiet)).detected
    located = grid.locate(shifted(grid.leaking))
    grid.check(located)
    assert list(located.instruments["id"][located.instruments.status == "suspect"]) == ["10"]
    assert grid.notices["instrument-suspect"].elements == ("10",)


def test_a_meter_that_counts_backwards_is_turned(grid):
    grid.check(grid.locate(*(logs.assign(P1=-logs.P1) for logs in (grid.leaking, grid.before))))
    assert "meter-turned" in grid.notices


def test_a_wrong_flow_unit_is_questioned(grid):
    grid.locate(*(logs.assign(P1=3.6 * logs.P1) for logs in (grid.leaking, grid.before)), max_leaks=1)
    assert grid.notices["reading-out-of-scale"].values["ratio"] == pytest.approx(3.6, rel=0.05)
    assert "demands-scaled-to-meters" not in grid.notices


def test_a_model_without_a_pattern_follows_the_meter(grid):
    grid.check(grid.locate(grid.leaking, network=read_model(grid_logs.GRID, Progress())))
    assert "demands-scaled-to-meters" in grid.notices


@pytest.mark.parametrize("with_reference", [True, False])
def test_a_burst_that_begins_during_the_readings(grid, with_reference):
    readings = pd.concat([grid.quiet[:27], grid.leaking[27:]])
    if with_reference:
        located = grid.locate(readings)
    else:
        located = grid.locate(pd.concat([grid.before.shift(6, freq="D"), readings]), None)
    assert located.since == pd.Timestamp("2025-01-13 13:30")
    assert list(located.points.node_id) == ["22"]


def test_one_meter_sizes_a_leak_but_cannot_place_it(grid):
    # A flow that followed pressure would betray its place by how far it falls at the peak.
    located = grid.locate(grid.quiet[["P1"]] + 100, grid.before[["P1"]], leak_exponent=0)
    assert located.leak_lps == pytest.approx(100, rel=0.05)
    assert located.search_length_m > 0.5 * grid.network.pipes.length_m.sum()
    assert located.areas.note[0]


def test_more_confidence_takes_more_main(grid):
    loggers = ["3", "24", "P1"]
    low, high = (grid.locate(grid.leaking[loggers], confidence_pct=pct).areas.iloc[0] for pct in (50, 99))
    assert 0.5 <= low.probability < 0.99 <= high.probability and low.length_m < high.length_m


def test_the_same_file_twice_is_questioned(grid):
    assert not grid.locate(grid.leaking, grid.leaking).detected
    assert "reference-overlaps" in grid.notices


def test_places_share_out_the_mains_and_blurring_loses_nothing(grid):
    places = Places.of(grid.network, np.r_[np.ones(30, bool), False])
    assert np.bincount(places.pipe, places.length_m) == pytest.approx(grid.network.pipes.length_m.to_numpy())
    even = np.exp(places.log_prior)
    assert places.blurred(even) == pytest.approx(even)
    assert places.blurred(np.eye(len(even))[10]).sum() == pytest.approx(1)
