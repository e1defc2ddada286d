import geopandas as gpd
import numpy as np
import pytest
import shapely
from shapely import LineString, Point, Polygon, box

from waterloss.core.errors import InputError
from waterloss.core.network.model import Network
from waterloss.core.network.zones import assign_zones, zone_names
from waterloss.core.progress import Progress


def zones(*pairs, crs=None):
    return gpd.GeoDataFrame({"zone": [name for name, _ in pairs]}, geometry=[shape for _, shape in pairs], crs=crs)


def street():
    return Network.of(
        junctions={"id": ["a", "b"], "geometry": [Point(8, 5), Point(30, 5)]},
        reservoirs={"id": ["r"], "geometry": [Point(1, 5)]},
        pipes={
            "id": ["1", "2"],
            "from_node": ["r", "a"],
            "to_node": ["a", "b"],
            "length_m": [7, 22],
            "geometry": [LineString([(1, 5), (8, 5)]), LineString([(8, 5), (30, 5)])],
        },
        unattached={"customer_id": ["far", "bill"], "zone": ["", "kept"], "geometry": [Point(2, 9), None]},
    )


@pytest.mark.parametrize("step", [1, -1])
def test_the_smaller_polygon_wins_in_any_order(step):
    drawn = [("town", box(0, 0, 10, 10)), ("inner", box(2, 2, 4, 4)), ("east", box(10, 0, 20, 10))]
    drawn.append(("town", box(50, 0, 60, 10)))
    points = gpd.GeoSeries([Point(3, 3), Point(8, 8), Point(10, 5), Point(55, 5), Point(99, 0), None])
    progress = Progress()
    assert list(zone_names(points, zones(*drawn[::step]), progress)) == ["inner", "town", "east", "town", "", ""]
    assert progress.codes == ["zones-overlap"]
    assert "inner / town" in progress.notices[0].values["pairs"]


def test_a_bow_tie_keeps_both_halves():
    progress = Progress()
    drawn = zones(("tie", Polygon([(0, 0), (10, 10), (10, 0), (0, 10)])), ("none", None))
    assert list(zone_names(gpd.GeoSeries([Point(1, 5), Point(9, 5), Point(5, 1)]), drawn, progress)) == [
        "tie",
        "tie",
        "",
    ]
    assert [(notice.code, notice.values["zones"]) for notice in progress.notices] == [
        ("zones-repaired", "tie"),
        ("zones-without-area", "none"),
    ]


def test_names_agree_with_shapely_in_another_crs():
    points = gpd.GeoSeries(shapely.points(np.random.default_rng(1).uniform(0, 900, (500, 2)) + 5e5), crs=32638)
    discs = zones(*((str(k), Point(5e5 + 300 * k, 5e5 + 400).buffer(140)) for k in range(4)), crs=32638)
    expected = [next((row.zone for row in discs.itertuples() if row.geometry.covers(point)), "") for point in points]
    assert list(zone_names(points, discs.to_crs(4326))) == expected


def test_links_go_by_their_midpoint():
    progress = Progress()
    zoned = assign_zones(street(), zones(("west", box(0, 0, 10, 10)), ("east", box(10, 0, 25, 10))), progress)
    assert list(zoned.pipes.zone) == ["west", "east"]
    assert list(zoned.nodes.zone) == ["west", "", "west"]
    assert list(zoned.unattached.zone) == ["west", "kept"]
    assert (progress.codes[0], progress.notices[0].values["junctions"]) == ("outside-zones", 1)


def test_zones_that_miss_the_model_are_refused():
    with pytest.raises(InputError, match="CRS"):
        assign_zones(street(), zones(("far", box(100, 100, 110, 110))), Progress())
