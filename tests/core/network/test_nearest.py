import numpy as np
import pytest
import shapely

from waterloss.core.network.nearest import nearest_segments
from waterloss.core.progress import Progress


@pytest.mark.parametrize("seed", range(12))
def test_it_agrees_with_measuring_every_pair(seed):
    random = np.random.default_rng(seed)
    count = int(random.choice([1, 3, 400]))
    starts = random.uniform(0, 1000, (count, 2))
    # Trunk mains beside tiny segments are what defeat a search by midpoints.
    ends = starts + random.normal(size=(count, 2)) * random.choice([0, 0.01, 5, 50, 3000], (count, 1))
    points = np.r_[random.uniform(0, 1000, (400, 2)), random.normal(0, 1e5, (20, 2)), starts]
    found = nearest_segments(points, starts, ends, Progress())
    lines = shapely.linestrings(np.stack([starts, ends], axis=1))
    expected = shapely.distance(shapely.points(points)[:, None], lines).min(axis=1)
    assert found.distance_m == pytest.approx(expected, abs=2e-7)
    taps = starts[found.segment] + found.fraction[:, None] * (ends - starts)[found.segment]
    assert np.hypot(*(taps - points).T) == pytest.approx(expected, abs=2e-7)


def test_the_first_of_many_equally_near_segments_wins():
    angles = np.linspace(0, 6, 200)
    rim = np.column_stack([np.cos(angles), np.sin(angles)])
    assert list(nearest_segments(np.zeros((1, 2)), 10 * rim, 30 * rim, Progress()).segment) == [0]
