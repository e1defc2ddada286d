import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.hillside import Hillside
from waterloss.core.errors import InputError
from waterloss.core.network.model import Network
from waterloss.core.network.storage import read_model
from waterloss.core.pressure.optimise.choices import best_starts_s
from waterloss.core.pressure.schedules import Schedule, with_schedules
from waterloss.core.pressure.works import lowered
from waterloss.core.progress import Progress

RULE = "[RULES]\nRULE 1\nIF SYSTEM CLOCKTIME >= 6 AM\nTHEN VALVE V SETTING IS 44\nAND PIPE h0_0 STATUS IS CLOSED"


@pytest.mark.parametrize("text", ["06:00=35.5; 23:00=28", "23:00 28, 6:00 35,5", "۰۶:۰۰=۳۵.۵ | ۲۳:۰۰=۲۸"])
def test_spellings(text):
    schedule = Schedule.parse(text)
    assert [schedule.at(hour * 3600) for hour in (0, 6, 22, 23)] == [28, 35.5, 35.5, 28]


@pytest.mark.parametrize("text", ["35", "06:00=-3", "06:00=35; 06:00=30", "6 pm=30", "06:00=35; night=2", "06:70=3"])
def test_what_is_unclear_is_refused(text):
    with pytest.raises(InputError):
        Schedule.parse(text)


@given(st.dictionaries(st.integers(0, 1439), st.integers(0, 30000), min_size=1, max_size=24))
def test_a_written_schedule_reads_back(entries):
    schedule = Schedule(*zip(*((minute * 60, cm / 100) for minute, cm in sorted(entries.items()))))
    assert Schedule.parse(str(schedule)) == schedule


def test_periods_part_night_from_day():
    assert best_starts_s(np.array([1.0] * 5 + [3.0] * 17 + [1.0] * 2), 2) == (5 * 3600, 22 * 3600)
    assert best_starts_s(np.ones(24), 24) == tuple(range(0, 86400, 3600))


def test_a_schedule_starts_on_the_setting_in_force_and_takes_the_valve_from_its_rule(tmp_path):
    network = read_model(Hillside.of().write(tmp_path, RULE), Progress()).with_options(start_clock_s=7 * 3600)
    changed = with_schedules(network, {"V": Schedule.parse("06:00=35; 23:00=28")})
    assert changed.valves.setting[0] == 35
    assert list(zip(changed.rules.clause, changed.rules.element_id)) == [("IF", ""), ("THEN", "h0_0")]


def test_ruled_settings_fall_with_their_valve(tmp_path):
    changed = lowered(read_model(Hillside.of().write(tmp_path, RULE), Progress()), 10.0)
    assert (changed.valves.setting[0], *changed.rules.value[:2]) == (40, 6, 34)


@pytest.mark.parametrize("drop_m", [0.5, 1.0, 5.0])
def test_a_source_whose_level_is_all_in_its_pattern_falls_by_what_is_asked(drop_m):
    network = Network.of(
        reservoirs={"id": ["R"], "head_m": 1.0, "pattern": "level"},
        patterns={"id": "level", "step": [0, 1], "multiplier": [100.0, 98.0]},
    )
    after = lowered(network, source_drop_m=drop_m)
    source = after.reservoirs.iloc[0]
    assert source.head_m * after.multipliers[source.pattern] == pytest.approx([100 - drop_m, 98 - drop_m])
