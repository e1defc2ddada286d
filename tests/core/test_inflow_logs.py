"""Inflow logs as they come: any spacing, with gaps, error codes and wrong headers."""

import numpy as np
import pandas as pd
import pytest

from support import known_losses as known
from waterloss.core.errors import InputError
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.losses.analysis.analyse import analyse_losses
from waterloss.core.losses.analysis.settings import AnalysisSettings
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.tables.series import read_series


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    return known.two_districts(tmp_path_factory.mktemp("case"), days=3)


@pytest.fixture
def analyse(case, tmp_path):
    def run(log, change=lambda network: network):
        log.to_csv(tmp_path / "log.csv")
        progress = Progress()
        network = change(read_model(case.model, progress))
        analysis = analyse_losses(network, read_series(tmp_path / "log.csv"), AnalysisSettings(n1=0.5), progress)
        return analysis, progress.codes

    return run


def damaged(log, rows, value):
    log = log.copy()
    log.iloc[rows] = value
    return log


LOGS = {
    "every quarter of an hour": (lambda case: case.log(["trunk"], step_s=900), ""),
    "from noon to noon": (lambda case: case.log(["trunk"])[12:36], ""),
    "a day and a half": (lambda case: case.log(["trunk"])[:36], ""),
    "nights missing": (lambda case: damaged(case.log(["trunk"]), np.r_[24:30, 48:54], np.nan), "log-gaps"),
    "an error code": (lambda case: damaged(case.log(["trunk"]), [30], 65535), "error-code"),
    "daily means": (lambda case: case.log(["trunk"], step_s=86400), ""),
    "one daily mean": (lambda case: case.log(["trunk"], step_s=86400)[:1], ""),
    "named after the source": (lambda case: case.log({"lake": "trunk"}), ""),
    "in capitals": (lambda case: case.log({"TRUNK": "trunk", "link:Transfer": "transfer"}), ""),
    "with a pressure": (lambda case: case.log(["trunk"], ["a2"]), "pressures-unused"),
    "with a meter in a loop": (lambda case: case.log(["trunk", "pa1"]), "meter-idle"),
}


@pytest.mark.parametrize("name", LOGS)
def test_every_form_of_log_gives_the_same_loss(case, analyse, name):
    make, code = LOGS[name]
    analysis, codes = analyse(make(case))
    assert analysis.real_m3d == pytest.approx(case.pipe_m3d.sum(), rel=2e-3)
    assert not code or code in codes


@pytest.mark.parametrize(
    "options",
    [{"start_clock_s": 7 * 3600}, {"pattern_start_s": 5400}, {"pattern_step_s": 21600}, {"demand_multiplier": 1.1}],
)
def test_the_fitted_model_draws_the_logged_flow_at_the_logged_hour(case, analyse, options):
    log = case.log(["trunk"])
    fitted = analyse(log, lambda network: network.with_options(**options))[0].network
    drawn = {}
    simulate(fitted, Progress(), lambda _, state: drawn.update({state.time_s: state.supply_lps[0]}))
    hours = (np.array(list(drawn)) + fitted.options.start_clock_s) // 3600 % 24
    np.testing.assert_allclose(list(drawn.values()), log.trunk.to_numpy()[hours], rtol=5e-3)


def test_meters_logged_in_different_seasons_are_cut_to_what_they_share(case, analyse):
    log = case.log(["trunk", "transfer"])
    earlier = pd.DataFrame({"trunk": 2 * log.trunk.to_numpy()}, log.index - pd.Timedelta(days=100))
    analysis, codes = analyse(pd.concat([earlier, log]))
    assert analysis.real_m3d == pytest.approx(case.pipe_m3d.sum(), rel=2e-3)
    assert "period-cut-to-shared" in codes


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda case: case.log(["trunk"])[:6], "no reading for 18 hours"),
        (lambda case: case.log({"x": "trunk", "y": "transfer"}), r"No column of log.csv \(x, y\).*such as trunk"),
        (lambda case: case.log(["pa1"]), "pa1 enclose no part"),
        (lambda case: case.log({"trunk": "trunk", "link:trunk": "trunk"}), "name the same place"),
    ],
)
def test_a_log_that_cannot_be_used_is_refused_with_the_remedy(case, analyse, make, message):
    with pytest.raises(InputError, match=message):
        analyse(make(case))


def test_a_network_that_loses_nothing_has_no_loss_and_no_shortfall(case, analyse):
    log = case.log(["trunk"])
    analysis, codes = analyse(log * 13 / log.mean())
    assert (analysis.real_m3d, analysis.shortfall_m3d) == (0, 0)
    assert "inflow-below-billed" not in codes


def test_a_kiosk_tank_does_not_stop_the_pattern_being_derived(case, analyse):
    def with_tank(network):
        tank = {"id": "kiosk", "elevation_m": 10, "level_m": 2, "max_level_m": 2, "diameter_m": 2}
        feed = network.pipes[-1:].assign(id="feed", from_node="b3", to_node="kiosk", status="open")
        return network.with_(tanks=[tank], pipes=pd.concat([network.pipes, feed]))

    analysis, codes = analyse(case.log(["trunk"]), with_tank)
    np.testing.assert_allclose(analysis.hourly.modelled_lps, analysis.hourly.measured_lps, rtol=0.01)
    assert "tank-storage-assumed" in codes


def test_a_model_without_use_is_refused(case, analyse):
    with pytest.raises(InputError, match="no billed use"):
        analyse(case.log(["trunk"]), lambda network: network.with_(demands=None))


def test_a_wrong_unit_is_questioned(case, analyse):
    analysis, codes = analyse(case.log(["trunk"]) * 3.6)
    assert "implausible-loss" in codes
    assert "wrong unit" in analysis.zones.caution[0] and "night flow is too low" in analysis.zones.caution[0]
    analysis, codes = analyse(case.log(["trunk"]) * 86.4)
    assert {"implausible-loss", "shared-by-weight"} <= set(codes) and np.isnan(analysis.total.pressure_m)
