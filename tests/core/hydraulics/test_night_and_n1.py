import numpy as np
import pytest

from support.chain import chain
from waterloss.core.hydraulics.leakage import Leakage, chosen_n1, model_n1, zone_n1
from waterloss.core.hydraulics.night import night_clock_hours, quietest_hour
from waterloss.core.progress import Progress


def test_a_night_may_span_midnight_and_its_quietest_hour_lies_within_it():
    assert night_clock_hours(22.5, 1.5).tolist() == [22, 23, 0, 1]
    assert quietest_hour(np.r_[5, 4, 3, 2, 3, np.ones(19)]) == 3


def test_a_model_s_n1_is_the_slope_of_its_leakage_against_pressure():
    laws = {"leak_coeff": [0.01, 0], "leak_exponent": 0.5, "leak_area": [0, 2], "leak_expansion": [0, 0.1]}
    network = chain(pipes={**laws, "zone": ["A", "B"]})
    low, high = (Leakage.of(network).flows_lps(np.full(2, each))[1] for each in (49.99, 50.01))
    assert model_n1(network) == pytest.approx(np.log(high.sum() / low.sum()) / np.log(50.01 / 49.99), abs=1e-5)
    assert zone_n1(network).to_dict() == pytest.approx({"A": 0.5, "B": (0.5 * 2 + 1.5 * 5) / 7}, abs=1e-5)


def test_a_stated_n1_comes_before_the_model_s_and_that_before_the_usual():
    fitted, progress = chain(pipes={"leak_coeff": 0.01, "leak_exponent": 0.5}), Progress()
    assert [chosen_n1(None, network, progress) for network in (None, chain(), fitted)] == [1.18, 1.18, 0.5]
    assert chosen_n1(1.0, fitted, progress) == 1.0
    assert progress.codes == ["n1-from-model", "n1-differs"]
