"""One figure from the balance, the night flow and the components."""

from dataclasses import replace

import numpy as np
import pytest

from waterloss.core.losses.combined import priors
from waterloss.core.losses.combined.evidence import METER, NIGHT_FLOW, NIGHT_USE, Evidence
from waterloss.core.losses.combined.posterior import combine
from waterloss.core.losses.combined.wording import leading_causes, suggestion
from waterloss.core.zones.ranges import total_range

PLAIN = Evidence(1000, 600, connections=1200)


def width(best):
    return best.high_m3d - best.low_m3d


@pytest.mark.parametrize("night_m3d", [np.nan, 300, 600])
def test_the_grid_agrees_with_simulating_districts_and_keeping_those_that_read_alike(night_m3d):
    rng, count, evidence = np.random.default_rng(0), 2_000_000, replace(PLAIN, night_m3d=night_m3d)

    def draw(values, chances):
        return rng.choice(values, count, p=chances / chances.sum())

    losses, gains = np.geomspace(1, 3000, 4000), np.linspace(-0.6, 0.6, 2000)
    real = draw(losses, priors.real_density(evidence, losses))
    used = 600 * draw(*priors.season(evidence)) * (1 + draw(*priors.apparent(evidence)))
    gain = np.exp(draw(gains, priors.gain_density(evidence, gains)))
    shares, chances = priors.night_use(evidence, 660)
    share = draw(shares, chances) * (shares[1] / shares[0]) ** rng.uniform(-0.5, 0.5, count)
    night = (real * 1.1 * rng.normal(1, 0.09, count) + used * share) / gain
    night = np.where(rng.random(count) < 0.02, rng.uniform(0, 1000, count), night)  # A night that misleads.
    alike = (np.abs((real + used) / gain - 1000) < 8) & ~(np.abs(night - night_m3d) > 10)
    best = combine(evidence)
    assert (best.real_m3d, best.high_m3d) == pytest.approx(np.quantile(real[alike], [0.5, 0.975]), rel=0.06)
    assert best.low_m3d == pytest.approx(np.quantile(real[alike], 0.025), rel=0.15)


def test_any_evidence_gives_an_ordered_range_that_repeats_scales_and_closes_the_balance():
    rng = np.random.default_rng(1)
    for _ in range(60):
        supplied = 600 * np.exp(rng.uniform(-0.28, 3))
        volumes = {
            "supplied_m3d": supplied,
            "billed_m3d": 600,
            "unbilled_m3d": rng.choice([0, 30]),
            "apparent_m3d": rng.choice([np.nan, 0, 200]),
            "night_m3d": rng.choice([np.nan, 0, supplied * rng.random()]),
            "components_m3d": rng.choice([np.nan, 0, 5, 4000]),
        }
        margins = {f"{name}_margin_pct": rng.choice([0, 5, 60, 500]) for name in ("supplied", "billed", "apparent")}
        best = combine(Evidence(**volumes, **margins), explain=True)
        assert 0 < best.low_m3d < best.real_m3d < best.high_m3d and best.apparent_m3d >= 0
        assert best == combine(Evidence(**volumes, **margins), explain=True)
        parts = 600 + volumes["unbilled_m3d"] + best.apparent_m3d + best.real_m3d
        assert supplied + best.correction_m3d == pytest.approx(parts)
        larger = combine(Evidence(**{name: 50 * value for name, value in volumes.items()}, **margins))
        assert larger.real_m3d == pytest.approx(50 * best.real_m3d)


def test_with_exact_inputs_it_is_the_balance():
    exact = dict.fromkeys(("supplied_margin_pct", "billed_margin_pct", "apparent_margin_pct"), 0)
    best = combine(replace(PLAIN, apparent_m3d=50, **exact))
    assert best.real_m3d == pytest.approx(350, rel=0.01) and width(best) < width(combine(PLAIN)) / 5


def test_a_meter_that_reads_a_fifth_low_is_suspected_and_the_range_holds_the_loss():
    real, used, night_use = 300, 650, 72
    best = combine(Evidence(0.8 * (real + used), 600, connections=1200, night_m3d=0.8 * (1.1 * real + night_use)), True)
    assert (METER, True) in [cause[:2] for cause in leading_causes(best)]
    assert best.low_m3d < real < best.high_m3d and best.measurements[0][0] == METER


def test_causes_that_cannot_be_told_apart_are_both_named_until_one_is_measured():
    evidence = replace(PLAIN, supplied_m3d=760, night_m3d=320)
    assert {cause.subject for cause in leading_causes(combine(evidence, True))} >= {METER, NIGHT_USE}
    measured = combine(replace(evidence, night_use_m3d=70), True)
    assert NIGHT_USE not in {cause.subject for cause in leading_causes(measured)}
    assert not suggestion(combine(replace(PLAIN, night_m3d=450), True))


def test_monthly_readings_call_for_a_night_flow_unless_the_night_is_dry():
    monthly = combine(PLAIN, True)
    assert monthly.measurements[0][0] == NIGHT_FLOW and width(combine(replace(PLAIN, night_m3d=450))) < width(monthly)
    assert NIGHT_FLOW not in dict(combine(replace(PLAIN, all_day=False), True).measurements)


@pytest.mark.parametrize(("supplied", "billed"), [(200, 600), (1000, 0), (np.nan, 600), (-5, 600)])
def test_what_no_usual_error_explains_gets_no_figure(supplied, billed):
    assert np.isnan(combine(Evidence(supplied, billed)).real_m3d)


def test_ranges_add_in_full_within_a_district_and_in_part_between_districts():
    rows = [100, 100, np.nan], [60, 60, np.nan], [180, 180, np.nan]
    assert total_range(*rows, ["A", "A", "B"]) == pytest.approx((200, 120, 360))
    assert total_range(*rows) == pytest.approx((200, 200 - 40 * 3**0.5, 200 + 80 * 3**0.5))
