"""The synthetic town on the map: its hills, districts, streets, mains, equipment and customers."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import networkx as nx
import numpy as np
import pandas as pd
import shapely
from shapely import affinity

CRS = "EPSG:32631"
#: At sea, so that nobody takes it for a real place.
ORIGIN = np.array((500_000, 200_000))
#: West, south, east and north, in metres from the origin.
BOUNDS = (-2200, -1700, 2200, 1700)
#: Each district, its centre, and when it was built.
DISTRICTS = {
    "Westfield": (-930, 470, 2004),
    "Orchards": (-330, 580, 1991),
    "College": (300, 520, 1979),
    "Highview": (880, 560, 2012),
    "Mill Lane": (-1020, -50, 1966),
    "Old Town": (-300, 20, 1952),
    "Market": (260, -60, 1961),
    "Riverside": (980, 10, 1984),
    "Quarry": (-860, -560, 1996),
    "Station": (-250, -540, 1972),
    "Southgate": (360, -620, 1987),
    "Meadows": (930, -500, 2016),
}
#: The districts behind a pressure-reducing valve, and its setting in m.
REDUCED = {"Market": 42.0, "Meadows": 38.0}
TANK_FLOOR_M = 152.0
_HILLS = {"North tank": (900, 1350), "South tank": (-900, -1350)}
_WORKS = (-1750, 130)
_BLOCK_M = (135, 85)
_VERGE_M = 14


def ground_m(x: Any, y: Any) -> Any:
    """A valley that falls to the east, between two hills."""
    across = y - 130 * np.sin(x / 520)
    hills = sum(46 * np.exp(-((x - at[0]) ** 2 / 2 + (y - at[1]) ** 2) / 520**2) for at in _HILLS.values())
    folds = 2.5 * np.sin(x / 170 + 2 * np.sin(y / 310)) * np.cos(y / 230) * np.tanh(np.abs(across) / 500)
    return 96 - x / 400 + 24 * np.tanh((across / 800) ** 2) + hills + folds


def draw_town(rng: np.random.Generator) -> dict[str, gpd.GeoDataFrame]:
    """The layers, by name. They are drawn with straight streets, and then bent."""
    seeds = shapely.points([place[:2] for place in DISTRICTS.values()])
    outline = shapely.union_all([*shapely.buffer(seeds, 350, quad_segs=3), shapely.multipoints(seeds).convex_hull])
    whole = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(seeds), extend_to=outline))
    cells = [whole[shapely.contains(whole, seed)][0] & outline.simplify(25) for seed in seeds]
    roads = _graph(shapely.boundary(cells))
    rows: dict[str, list[dict[str, Any]]] = {name: [] for name in ("pipes", "valves", "meters", "districts")}
    taps = []
    for number, (name, cell) in enumerate(zip(DISTRICTS, cells), 1):
        area = cell.buffer(-_VERGE_M, join_style="mitre")
        # The corner nearest to the middle of town keeps the trunk mains short.
        tap = min((node for node in roads if cell.distance(shapely.Point(node)) < 1), key=lambda at: np.hypot(*at))
        taps.append(tap)
        rows["districts"].append({"name": name, "geometry": area})
        _lay_district(rows, name, f"BM-{number:02d}", area, tap, rng)
    _lay_trunks(rows, roads, taps)
    layers = {name: gpd.GeoDataFrame(listed) for name, listed in rows.items()}
    pipes = layers["pipes"]
    pipes.insert(0, "id", [f"P{number:04d}" for number in range(1, len(pipes) + 1)])
    layers["valves"].insert(0, "id", [f"V{number:04d}" for number in range(1, len(layers["valves"]) + 1)])
    streets = pipes[(pipes.district != "") & (pipes.diameter_mm < 150)]
    hydrants = streets.geometry.iloc[::7].interpolate(0.5, normalized=True)
    layers["hydrants"] = gpd.GeoDataFrame({"id": [f"H{row:04d}" for row in hydrants.index]}, geometry=hydrants.values)
    layers["customers"] = _customers(streets, shapely.union_all(layers["districts"].geometry), rng)
    return {name: layer.set_geometry(_bent(layer.geometry), crs=CRS) for name, layer in layers.items()}


def _bent(shapes: gpd.GeoSeries) -> np.ndarray:
    def bend(xy: np.ndarray) -> np.ndarray:
        x, y = xy.T
        shift = np.c_[45 * np.sin(y / 210 + 1) + 18 * np.sin(x / 260), 60 * np.sin(x / 330) + 16 * np.sin(y / 190)]
        return (xy + shift + ORIGIN).round(2)

    return shapely.transform(shapely.segmentize(np.asarray(shapes), 45), bend)


def _graph(lines: Any) -> nx.Graph:
    graph = nx.Graph()
    for line in shapely.get_parts(shapely.union_all(lines, grid_size=1)):
        corners = list(line.coords)
        for start, end in zip(corners, corners[1:]):
            graph.add_edge(start, end, length=np.hypot(*np.subtract(start, end)))
    return graph


def _streets(area: shapely.Polygon, rng: np.random.Generator) -> nx.Graph:
    """A grid at an angle of its own, less a few streets."""
    xs, ys = (np.cumsum(rng.uniform(0.8, 1.2, 17) * side) - 9 * side for side in _BLOCK_M)
    lines = [[(x, ys[0]), (x, ys[-1])] for x in xs] + [[(xs[0], y), (xs[-1], y)] for y in ys]
    turned = affinity.rotate(shapely.MultiLineString(lines), rng.uniform(0, 180), (0, 0))
    graph = _graph(affinity.translate(turned, *area.centroid.coords[0]) & area.buffer(-20))
    graph.remove_nodes_from([a for a in graph if graph.degree(a) == 1 and graph.degree(a, "length") < 35])
    graph = nx.Graph(graph.subgraph(max(nx.connected_components(graph), key=len)))
    for start, end in sorted(graph.edges):
        if rng.random() < 0.16 and min(graph.degree(start), graph.degree(end)) > 2:
            street = graph.edges[start, end]
            graph.remove_edge(start, end)
            if not nx.has_path(graph, start, end):
                graph.add_edge(start, end, **street)
    return graph


def _lay_district(
    rows: dict[str, Any], name: str, meter: str, area: shapely.Polygon, tap: Any, rng: np.random.Generator
) -> None:
    graph, built = _streets(area, rng), DISTRICTS[name][2]
    crossings = sorted(node for node in graph if graph.degree(node) > 2)
    entry = min(crossings, key=lambda node: np.hypot(*np.subtract(node, tap)))
    reach_m, paths = nx.single_source_dijkstra(graph, entry, weight="length")
    spine = set(paths[max(crossings, key=reach_m.get)])
    inlet = shapely.LineString([tap, entry])
    rows["pipes"].append(_pipe(inlet, 150, "ductile iron", max(built, 1995), name))
    outside_m = inlet.length - (inlet & area).length
    rows["meters"].append({"meter": meter, "kind": "flow", "to_zone": name, "geometry": inlet.interpolate(outside_m)})
    if name in REDUCED:
        place = inlet.interpolate((outside_m + inlet.length) / 2)
        rows["valves"].append({"type": "PRV", "setting": REDUCED[name], "status": "open", "geometry": place})
    for start, end in sorted(map(sorted, graph.edges)):
        line = shapely.LineString([start, end])
        # Towns grow outwards, and some streets have been relaid.
        year = rng.integers(2005, 2023) if rng.random() < 0.1 else min(built + int(reach_m[start] / 60), 2022)
        material = ("cast iron", "asbestos cement", "PVC", "PE")[np.searchsorted((1970, 1988, 2004), year)]
        rows["pipes"].append(_pipe(line, 100 if {start, end} <= spine else 80, material, year, name))
        for node, along_m in ((start, 5), (end, -5)):
            if graph.degree(node) > 2 and line.length > 30 and rng.random() < 0.5:
                rows["valves"].append({"type": "gate", "status": "open", "geometry": line.interpolate(along_m)})
    rows["valves"].append({"type": "gate", "status": "open", "geometry": inlet.interpolate(-5)})


def _lay_trunks(rows: dict[str, Any], roads: nx.Graph, taps: list[Any]) -> None:
    """From the works by the river, along the roads between the districts, to a tank on each hill."""
    ends = {"Works": _WORKS}
    for name, top in _HILLS.items():
        climb = np.linspace(0.5, 1, 200)[:, None] * top
        ends[name] = tuple(climb[np.argmax(ground_m(*climb.T) >= TANK_FLOOR_M)].round())
    corners = list(roads)
    for end in ends.values():
        roads.add_edge(end, corners[np.hypot(*np.subtract(corners, end).T).argmin()], length=1)
    paths = nx.single_source_dijkstra_path(roads, _WORKS, weight="length")
    used = {step for end in (*taps, *ends.values()) for step in zip(paths[end], paths[end][1:])}
    rows["pipes"] += [_pipe(shapely.LineString(step), 300, "ductile iron", 1995, "") for step in sorted(used)]
    rows["sources"] = [{"id": "Works", "head_m": 103.0, "geometry": shapely.Point(_WORKS)}]
    station = shapely.LineString(paths[taps[0]][:2]).interpolate(40)
    rows["pumps"] = [{"id": "Main pump", "head_m": 53.0, "discharge": 42.0, "geometry": station}]
    size = {"elevation_m": TANK_FLOOR_M, "level_m": 3.0, "min_level_m": 0.3, "max_level_m": 6.0, "diameter_m": 20.0}
    rows["tanks"] = [{"id": name, **size, "geometry": shapely.Point(ends[name])} for name in _HILLS]


def _pipe(line: shapely.LineString, diameter_mm: int, material: str, year: Any, district: str) -> dict[str, Any]:
    return {"diameter_mm": diameter_mm, "material": material, "year": year, "district": district, "geometry": line}


def _customers(streets: gpd.GeoDataFrame, town: Any, rng: np.random.Generator) -> gpd.GeoDataFrame:
    """On both sides of each street, and closer together in the old districts."""
    frontage_m = streets.district.map(lambda name: 12 + (DISTRICTS[name][2] - 1950) / 6)
    counts = (streets.length / frontage_m).round().astype(int).to_numpy()
    start, end = shapely.get_coordinates(streets.geometry).reshape(-1, 2, 2).repeat(counts, axis=0).transpose(1, 0, 2)
    along = np.concatenate([0.1 + 0.8 * (np.arange(count) + 0.5) / max(count, 1) for count in counts])
    across = (end - start)[:, ::-1] * (1, -1) / np.linalg.norm(end - start, axis=1)[:, None]
    setback_m = rng.uniform(8, 14, len(along)) * (-1) ** np.arange(len(along))
    points = shapely.points(start + along[:, None] * (end - start) + setback_m[:, None] * across)
    points = points[shapely.contains(town.buffer(-4), points)]
    columns = {
        "customer_id": [f"C{number:04d}" for number in range(1, len(points) + 1)],
        "category": rng.choice(("domestic", "commercial"), len(points), p=(0.94, 0.06)),
    }
    return gpd.GeoDataFrame(pd.DataFrame(columns), geometry=points)
