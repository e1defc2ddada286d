"""Asset layers for building models in tests. Coordinates are metres on a grid whose scale is 1 at the origin."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from waterloss.core.network.build.pipeline import build_model
from waterloss.core.network.build.settings import Settings
from waterloss.core.progress import Progress

GRID = CRS.from_dict({"proj": "tmerc", "lat_0": 38, "lon_0": 46, "datum": "WGS84"})


def layer(*shapes, crs=GRID, **columns):
    """Each shape is a list of points, one point, WKT, a geometry or None."""
    table = pd.DataFrame(columns, index=range(len(shapes)), dtype=object)
    return gpd.GeoDataFrame(table, geometry=[_shape(shape) for shape in shapes], crs=crs)


def _shape(shape):
    makers = {list: shapely.LineString, tuple: shapely.Point, str: shapely.from_wkt}
    return makers.get(type(shape), lambda same: same)(shape)


def pipes(*shapes, **columns):
    """Named a, b, c... and 100 mm wide, unless said otherwise."""
    return layer(*shapes, **{"id": [chr(97 + n) for n in range(len(shapes))], "diameter": 100, **columns})


def build(pipe_layer, ground=None, **given):
    """Names in capitals are layers; the others, settings."""
    layers = {name: value for name, value in given.items() if name.isupper()}
    settings = Settings(**{name: value for name, value in given.items() if not name.isupper()})
    return build_model({"PIPES": pipe_layer, **layers}, settings, Progress(), ground)


def found(result, kind):
    return result.issues[result.issues.kind == kind]


def messy_town(seed, size=6):
    """A synthetic street grid drawn carelessly, with equipment of every kind."""
    random = np.random.default_rng(seed)
    corners = np.stack(np.meshgrid(np.arange(size), np.arange(size)), -1) * 80 + random.normal(0, 9, (size, size, 2))
    streets = [line[n : n + 2] for line in corners for n in range(size - 1)]
    streets += [line[n : n + 3] for line in corners.transpose(1, 0, 2) for n in range(0, size - 1, 2)]
    lines = []
    for street in streets:
        street = street.copy()
        street[[0, -1]] += random.normal(0, 0.15, (2, 2)) * (random.random((2, 1)) < 0.5)
        lines.append(street)
        foot = street[0] + (street[1] - street[0]) * random.uniform(0.02, 0.98)
        if random.random() < 0.5:
            miss = random.normal(0, 0.3, 2) * (random.random() < 0.6)
            lines.append(np.array([foot + miss, foot + random.normal(0, 1, 2) * random.choice([0.4, 20])]))
        if random.random() < 0.1:
            lines.append(street[::-1] if random.random() < 0.5 else np.array([street[0], foot]))
    lines.append(corners[0, 0] + np.array([(0, 0), (-30, -5), (-20, -40), (0, 0)]))
    lines.append(np.array([(-200.0, 90), (-150, 60)]))
    shapes, count = [shapely.LineString(line) for line in lines], len(lines)

    def spots(number):
        places = [
            shapes[n].interpolate(random.choice([0, random.random()]), normalized=True)
            for n in random.choice(count, number)
        ]
        return [tuple(place.coords[0] + random.normal(0, 0.5, 2) * random.integers(2)) for place in places]

    kinds = ["PRV", "gate", "gate", "air", "check", "FCV", "gate"]
    return {
        "PIPES": layer(
            *shapes,
            id=[f"pipe {n % (count - 3)}" for n in range(count)],
            diameter=random.choice([100, 150, 150, 200, None], count),
            material=random.choice(["DI", "fonte", None], count),
            year=random.choice([1970, 1995, None], count),
        ),
        "SOURCES": layer(tuple(corners[0, 0]), head=[90]),
        "TANKS": layer(*spots(1), elevation=[70], capacity=[500]),
        "PUMPS": layer(*spots(1), head=[20], flow=[5]),
        "VALVES": layer(*spots(7), type=kinds, setting=30, status=["open", "closed", *["open"] * 5]),
    }
