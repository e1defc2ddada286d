import numpy as np
import pytest
import shapely
from pyproj import Geod

from support.assets import build, found, layer, pipes
from waterloss.core.errors import InputError
from waterloss.core.network.build.proximity import beside_segments

MAIN = [(0, 0), (100, 0)]


def lengths(result):
    return sorted(result.network.pipes.length_m.round(2))


@pytest.mark.parametrize(("start", "branch_m"), [(0, 50), (0.4, 49.6), (0.5, 49.5), (-0.4, 50.4)])
def test_a_branch_that_touches_undershoots_or_overshoots_splits_the_main(start, branch_m):
    result = build(pipes(MAIN, [(30, start), (30, 50)]))
    assert lengths(result) == sorted([30, 70, branch_m])
    assert len(result.parts_m) == 1
    assert list(result.network.pipes["id"].str[:2]) == ["a.", "a.", "b"]
    assert list(result.network.pipes.asset_id) == ["a", "a", "b"]
    assert len(found(result, "snapped")) == (start != 0)


def test_a_gap_beyond_the_tolerance_stays_and_gets_a_suggested_link():
    result = build(pipes(MAIN, [(30, 0.7), (30, 50)]))
    assert len(result.parts_m) == 2
    (link,) = found(result, "gap").geometry
    assert shapely.get_coordinates(link) == pytest.approx(np.array([(30, 0.7), (30, 0)]), abs=1e-3)


def test_islands_link_to_their_nearest_larger_neighbour_unless_it_is_far():
    result = build(pipes([(0, 0), (500, 0)], [(0, 900), (200, 900)], [(50, 903), (50, 920)]))
    assert sorted(found(result, "gap").length.round(1)) == [3]


def test_an_overshoot_past_a_shared_vertex_is_trimmed_and_accounted_for():
    result = build(pipes([(0, 0), (30, 0), (100, 0)], [(30, -0.3), (30, 0), (30, 50)]))
    assert lengths(result) == [30, 50, 70]
    assert result.left_out_m == {"overshoot": pytest.approx(0.3, abs=1e-4)}


@pytest.mark.parametrize(
    ("main", "other", "asked", "parts"),
    [
        (MAIN, [(50, -50), (50, 50)], False, 2),
        (MAIN, [(50, -50), (50, 0), (50, 50)], False, 2),
        (MAIN, [(50, -50), (50, 50)], True, 1),
        ([(0, 0), (50, 0), (100, 0)], [(50, -50), (50, 0), (50, 50)], False, 1),
    ],
)
def test_crossings_join_at_a_shared_vertex_or_when_asked(main, other, asked, parts):
    result = build(pipes(main, other), join_crossings=asked)
    assert len(result.parts_m) == parts
    assert lengths(result) == ([100] * 2 if parts == 2 else [50] * 4)


def test_two_ends_short_of_a_main_on_either_side_both_join_it_in_a_looped_network():
    loop = [(0, 0), (0, 60), (50, 60), (50, 0.2)]
    result = build(pipes(MAIN, loop, [(50, -0.2), (50, -40)]))
    assert list(result.network.pipes.asset_id).count("a") == 2
    assert np.bincount(result.network.link_ends.ravel()).max() == 4


def test_snapping_does_not_chain_a_row_of_ends_together():
    starts = [(0.8 * n, 0) for n in range(12)]
    result = build(pipes(*([start, (40 * n - 220, 100)] for n, start in enumerate(starts))), tolerance_m=1)
    assert len(result.parts_m) >= 4
    for pipe in result.network.pipes.itertuples():
        assert pipe.geometry.distance(shapely.Point(starts[ord(pipe.asset_id) - 97])) <= 1.01


def test_three_ends_within_the_tolerance_of_the_middle_one_all_meet():
    result = build(pipes([(-50, 0), (-0.8, 0)], [(0.8, 0), (50, 0)], [(0, 0), (0, 50)]), tolerance_m=1)
    assert (len(result.parts_m), len(result.network.junctions)) == (1, 4)


@pytest.mark.parametrize(
    "short",
    [
        [[(100, 0), (100.3, 0)], [(100.3, 0), (100.6, 0)], [(100.6, 0), (200, 0)]],
        [[(100, 0), (100, 0.3)]],
        [[(50, 0), (50, 0.3)]],
        [[(50, 0.1), (50, 0.4)]],
        [[(50, 0), (50, 0.4)], [(0, 0.4), (100, 0.4)]],
    ],
)
def test_real_short_pipes_survive(short):
    layer = pipes(MAIN, *short)
    result = build(layer, tolerance_m=1)
    assert result.network.pipes.groupby("asset_id").length_m.sum().to_numpy() == pytest.approx(layer.length, abs=1e-3)
    assert len(result.parts_m) == 1


def test_mains_side_by_side_are_not_joined_at_their_joints():
    beside = [[(0, 30), (0, 0.4), (50, 0.4)], [(50, 0.4), (150, 0.4), (150, 30)]]
    assert len(build(pipes([(-90, 0), (50, 0)], [(50, 0), (190, 0)], *beside), tolerance_m=1).parts_m) == 2


@pytest.mark.parametrize(
    ("other", "twice_m", "total_m"),
    [
        ([(100, 0), (0, 0)], 100, 100),
        ([(0, 0), (45, 0), (100, 0)], 100, 100),
        ([(60, 0), (150, 0)], 40, 150),
        ([(20, 0), (50, 0)], 30, 100),
        ([(20, 30), (20, 0), (70, 0), (70, 30)], 50, 160),
    ],
)
def test_what_is_drawn_twice_is_kept_once(other, twice_m, total_m):
    result = build(pipes(MAIN, other))
    assert result.network.pipes.length_m.sum() == pytest.approx(total_m, abs=1e-3)
    assert result.left_out_m == {"duplicate": pytest.approx(twice_m, abs=1e-3)}
    assert len(result.parts_m) == 1


def test_of_two_copies_the_better_described_is_kept():
    result = build(pipes(MAIN, MAIN, diameter=[None, 150]))
    assert result.network.pipes[["id", "diameter_mm", "filled"]].to_numpy().tolist() == [["b", 150, "roughness"]]


def test_pipes_of_different_sizes_on_one_route_both_stay_and_are_flagged():
    result = build(pipes(MAIN, MAIN, diameter=[100, 300]))
    assert lengths(result) == [100, 100]
    assert len(found(result, "overlap")) == 1


def test_a_ring_is_split_so_that_no_pipe_ends_where_it_begins():
    result = build(pipes(MAIN, [(100, 0), (150, 0), (150, 50), (100, 50), (100, 0)]))
    assert lengths(result) == [100, 100, 100]


def test_a_kink_in_a_line_makes_no_junction():
    assert len(build(pipes([(0, 0), (50, 0), (49.9, 0), (100, 0)])).network.pipes) == 1


def test_multipart_null_and_zero_length_features():
    multi = "MULTILINESTRING Z ((100 0 5, 100 0 5, 200 0 6), (200 0 6, 200 70 7), (9 9 0, 9 9 0))"
    result = build(pipes(MAIN, multi, None, [(5, 5), (5, 5)], "POINT (3 3)"))
    assert lengths(result) == [70, 100, 100]
    assert list(found(result, "no_geometry").asset_id) == ["c", "e"]
    assert list(found(result, "zero_length").asset_id) == ["d"]


def test_ids_that_are_long_spaced_repeated_missing_or_persian():
    ids = ["x" * 80 + " y", "لوله ۱", "7", "7", "7.1", None]
    result = build(pipes(*([(100 * n, 0), (100 * n + 100, 0)] for n in range(6)), id=ids), numbered_ids=True)
    assert list(result.network.pipes["id"]) == [*ids[:2], "7.1_P", "7.2", "7.1", "P1"]
    assert list(result.network.pipes.asset_id) == [*ids[:5], "5"]
    assert len(found(result, "repeated_id")) == 3


@pytest.mark.parametrize("crs", [4326, 3857, 32638, "+proj=utm +zone=38 +datum=WGS84 +units=us-ft"])
def test_lengths_are_geodesic_in_any_crs(crs):
    layer = pipes([(0, 0), (3000, 4000)])
    (pipe,) = build(layer.to_crs(crs)).network.pipes.itertuples()
    assert pipe.length_m == pytest.approx(Geod(ellps="WGS84").geometry_length(layer.to_crs(4326).geometry[0]), 1e-6)
    assert pipe.geometry.hausdorff_distance(layer.to_crs(crs).geometry[0]) < 1e-6


@pytest.mark.parametrize("crs", [4326, None])
def test_pipes_without_a_crs_are_degrees_or_metres(crs):
    layer = pipes(MAIN).to_crs(crs) if crs else pipes(MAIN)
    result = build(layer.set_crs(None, allow_override=True))
    assert lengths(result) == [100]
    assert len(found(result, "no_crs")) == 1


@pytest.mark.parametrize(
    ("layer", "cause"),
    [
        (pipes(), "no features"),
        (pipes(None), "is a line"),
        (pipes([(1, 1), (1, 1)]), "zero length"),
        (pipes([(46.1, 38.1), (46.11, 38.1)]), "look like degrees"),
        (pipes(MAIN, status="abandoned"), "not in service"),
        (pipes([(500_000, 4_000_000), (500_100, 4_000_000)], crs=4326), "do not fit the CRS"),
    ],
)
def test_layers_that_hold_no_pipe_are_refused(layer, cause):
    with pytest.raises(InputError, match=cause):
        build(layer)


@pytest.mark.parametrize("radius_m", [0.005, 1, 40])
def test_the_search_misses_no_pair_that_shapely_finds(radius_m):
    random = np.random.default_rng(1)
    start = random.integers(0, 300, (300, 2)).astype(float)
    end = start + random.integers(-3, 4, (300, 2)) * random.choice([1, 5, 5000], (300, 1))
    xy = np.r_[random.integers(0, 300, (500, 2)), start, (start + end) / 2]
    distance = shapely.distance(shapely.points(xy)[:, None], shapely.linestrings(np.stack([start, end], 1)))
    assert set(zip(*np.nonzero(distance <= radius_m))) <= set(zip(*beside_segments(xy, start, end, radius_m)))


@pytest.mark.parametrize("way", [1, -1])
def test_pipes_keep_their_drawn_direction_and_coordinates(way):
    main = [(612762.828, 4213000.1), (612862.828, 4213000.1)][::way]
    branch = [(612800.0, 4213050.0), (612800.0, 4213000.3)]
    table = build(pipes(main, branch, crs=32638), SOURCES=layer(main[0], crs=32638)).network.pipes
    runs = [np.sign(np.subtract(*shape.coords[::-1]).round()).tolist() for shape in table.geometry]
    assert runs == [[way, 0], [way, 0], [0, -1]]
    assert set(main) <= {point for shape in table.geometry for point in shape.coords}
