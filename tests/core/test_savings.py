import numpy as np
import pandas as pd
import pytest

from waterloss.core.planning.savings import KINDS, PIPE, PRESSURE, SURVEY, added_savings


def added(rows, losses):
    return added_savings(pd.DataFrame(rows, columns=["kind", "zone", "saving_m3d"]), losses).tolist()


def test_a_survey_finds_less_once_the_pressure_is_down():
    assert added([(PRESSURE, "A", 57), (SURVEY, "A", 51)], {"A": 97}) == pytest.approx([57, 51 * 40 / 97])


def test_a_second_pressure_measure_adds_only_its_excess():
    assert added([(PRESSURE, "A", 50), (PRESSURE, "A", 57), (PRESSURE, "A", 9)], {"A": 97}) == pytest.approx([50, 7, 0])


def test_separate_pipes_and_separate_zones_add():
    rows = [(PIPE, "A", 10), (PIPE, "A", 20), (SURVEY, "B", 5)]
    assert added(rows, {"A": 100, "B": 50}) == pytest.approx([10, 20, 5])


def test_a_measure_without_a_zone_acts_on_all():
    assert added([(PRESSURE, None, 75), (SURVEY, "B", 20)], {"A": 100, "B": 50}) == pytest.approx([75, 10])


def test_the_sum_ignores_the_order_and_stays_within_the_loss():
    rng = np.random.default_rng(1)
    rows = [(rng.choice(KINDS), rng.choice(["A", "B", "all"]), rng.uniform(0, 40)) for _ in range(12)]
    forward, backward = (added(own, {"A": 100, "B": 50}) for own in (rows, rows[::-1]))
    assert sum(forward) == pytest.approx(sum(backward))
    assert min(forward) >= 0
    assert sum(forward) <= 150
