"""A synthetic street small enough to work out by hand.

r --P1-- a --P2-- b --P3-- c      each 100 m long; P1 is a 300 mm main
                  |
                  P4 (closed), then P5, which no source reaches
"""

import geopandas as gpd
from shapely import LineString, Point

from waterloss.core.network.model import Network

#: Where the scale of UTM zone 38 is 1, so that grid metres are true metres.
EAST, NORTH = 680_000, 4_000_000
NODES = {"r": (0, 0), "a": (100, 0), "b": (200, 0), "c": (300, 0), "d": (200, -100), "e": (200, -200)}
PIPES = {"P1": "ra", "P2": "ab", "P3": "bc", "P4": "bd", "P5": "de"}


def at(x, y):
    return Point(EAST + x, NORTH + y)


def street(crs="EPSG:32638", **tables):
    def drawn(shapes):
        series = gpd.GeoSeries(shapes, crs=32638)
        return (series.to_crs(crs) if crs else series).to_numpy()

    points = drawn([at(*xy) for xy in NODES.values()])
    return Network.of(
        crs,
        reservoirs={"id": ["r"], "head_m": 50.0, "geometry": points[:1]},
        junctions={"id": list(NODES)[1:], "elevation_m": 0.0, "geometry": points[1:]},
        pipes={
            "id": list(PIPES),
            "from_node": [ends[0] for ends in PIPES.values()],
            "to_node": [ends[1] for ends in PIPES.values()],
            "length_m": 100.0,
            "diameter_mm": [300, 100, 100, 100, 100],
            "roughness": 120.0,
            "material": ["steel", "PVC", "PE", "PE", "PE"],
            "status": ["open", "open", "open", "closed", "open"],
            "geometry": drawn([LineString([at(*NODES[end]) for end in ends]) for ends in PIPES.values()]),
        },
        **tables,
    )
