import numpy as np
import pytest

from support.assets import build, found, layer, pipes
from waterloss.core.errors import InputError

STREET = ([(0, 0), (100, 0)], [(100, 0), (400, 0)], [(400, 0), (500, 0)])


def heights(result):
    return list(result.network.junctions.elevation_m.round(2))


@pytest.mark.parametrize("no_data", [np.nan, -9999, -32768, 0, 3.4e38])
def test_no_data_is_filled_along_the_pipes_and_is_never_zero(no_data):
    result = build(pipes(*STREET), lambda xy, crs: np.where(abs(xy[:, 0] - 100) < 1, no_data, 1000 + xy[:, 0] / 10))
    assert heights(result) == [1000, 1010, 1040, 1050]
    assert list(result.network.junctions.filled) == ["", "elevation_m", "", ""]
    assert len(found(result, "filled_elevation")) == 1


def test_zero_is_an_elevation_by_the_sea():
    result = build(pipes(*STREET), lambda xy, crs: xy[:, 0].round() / 100)
    assert (heights(result), set(result.network.junctions.filled)) == ([0, 1, 4, 5], {""})


def test_flat_ground_at_zero_is_accepted():
    result = build(pipes(*STREET), lambda xy, crs: np.zeros(len(xy)))
    assert (heights(result), set(result.network.junctions.filled)) == ([0] * 4, {""})


def test_a_raster_that_misses_the_network_is_refused():
    with pytest.raises(InputError, match="no elevation under any pipe"):
        build(pipes(*STREET), lambda xy, crs: np.full(len(xy), np.nan))


def test_points_give_heights_and_names():
    spots = layer((0, 0), (400, 0), (500, 0), (100, 30), (100, -30), elevation=[50, "80", 90, 60, 70], id=[*"ABCDE"])
    result = build(pipes(*STREET), ELEVATION_POINTS=spots.to_crs(4326))
    assert heights(result) == pytest.approx([50, 64.35, 80, 90], abs=0.01)
    assert list(result.network.junctions["id"].str[:2]) == ["A", "J-", "B", "C"]


def test_z_and_end_fields_follow_the_line_and_its_splits():
    by_z = pipes([(100, 0, 200), (0, 0, 100)], [(25, 0, 0), (25, 50, 0)])
    by_field = pipes([(100, 0), (0, 0)], [(25, 0), (25, 50)], start_elevation=[200, None], end_elevation=[100, None])
    for streets in (by_z, by_field):
        assert heights(build(streets, height_unit="ft")) == [30.48, 38.1, 38.1, 60.96]


@pytest.mark.parametrize("streets", [pipes(*STREET), pipes([(0, 0, 0), (9, 0, 0)])])
def test_no_elevation_at_all_is_an_error_on_the_map(streets):
    result = build(streets)
    assert list(found(result, "no_elevation").severity) == ["error"]
    assert set(result.network.junctions.filled) == {"elevation_m"}


def test_a_stated_elevation_is_marked_but_is_no_error():
    result = build(pipes(*STREET), elevation=1850)
    assert heights(result) == [1850] * 4
    assert set(result.network.junctions.filled) == {"elevation_m"}
    assert found(result, "no_elevation").empty


def test_an_island_off_the_raster_borrows_a_height_and_is_an_error():
    result = build(pipes(STREET[0], STREET[2]), lambda xy, crs: np.where(xy[:, 0] < 200, 700.0, np.nan))
    assert heights(result) == [700] * 4
    assert list(found(result, "no_elevation").asset_id) == ["b"]
