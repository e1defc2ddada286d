"""Pipes gathered into runs about as long as a street, which a contractor can take as one job."""

from __future__ import annotations

from collections import defaultdict

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.spatial import cKDTree
from shapely.ops import substring

from ...network.graph import components

#: Ends this close are joined, as they are across a valve.
_JOINED_M = 2.0
#: As multiples of the length aimed at.
_SHORTEST, _LONGEST_PIECE, _LONGEST = 0.5, 2.0, 3.0


def joints(lines: np.ndarray) -> np.ndarray:
    """A label for each line's start and end, equal where they meet. The lines are in metres."""
    xy, owner = shapely.get_coordinates(lines, return_index=True)
    rows = np.arange(len(lines))
    ends = xy[np.column_stack([np.searchsorted(owner, rows), np.searchsorted(owner, rows, "right") - 1]).ravel()]
    return components(len(ends), cKDTree(ends).query_pairs(_JOINED_M, output_type="ndarray")).reshape(-1, 2)


def in_pieces(pipes: gpd.GeoDataFrame, aim_m: float, shared: list[str]) -> gpd.GeoDataFrame:
    """With long pipes cut into equal pieces, among which `length_m` and the `shared` columns are divided."""
    long = pipes.length_m > _LONGEST_PIECE * aim_m
    counts = np.where(long, np.round(pipes.length_m / aim_m), 1).astype(int)
    lines = [
        substring(line, piece / count, (piece + 1) / count, normalized=True) if count > 1 else line
        for line, count in zip(pipes.geometry, counts)
        for piece in range(count)
    ]
    pieces = pipes.iloc[np.arange(len(pipes)).repeat(counts)].reset_index(drop=True)
    divided = {name: pieces[name] / counts.repeat(counts) for name in ("length_m", *shared)}
    return pieces.assign(**divided).set_geometry(gpd.GeoSeries(lines, crs=pipes.crs))


def project_numbers(pipes: gpd.GeoDataFrame, merit: np.ndarray, aim_m: float) -> np.ndarray:
    """For each pipe its project, or -1 in a fragment that joins none. A project stays in one zone.

    Each starts at the best pipe left, and grows at whichever end has the better neighbour.
    """
    zones = pd.factorize(pipes.zone)[0]
    ends = (joints(pipes.geometry.to_numpy()).astype(np.int64) * (zones.max() + 1) + zones[:, None]).tolist()
    at = defaultdict(list)
    for pipe, pair in enumerate(ends):
        for joint in pair:
            at[joint].append(pipe)
    length_m, project = pipes.length_m.to_numpy(), np.full(len(pipes), -1)
    runs: dict[int, list[int]] = {}
    for seed in np.argsort(-merit, kind="stable").tolist():
        if project[seed] >= 0:
            continue
        run, tips, project[seed] = [seed], list(ends[seed]), seed
        while length_m[run].sum() < aim_m:
            free = [(merit[pipe], pipe, side) for side in (0, 1) for pipe in at[tips[side]] if project[pipe] < 0]
            if not free:
                break
            _, pipe, side = max(free)
            run.append(pipe)
            project[pipe], tips[side] = seed, sum(ends[pipe]) - tips[side]
        runs[seed] = run
    for seed in list(runs):
        run = runs[seed]
        if length_m[run].sum() < _SHORTEST * aim_m:
            beside = {project[other] for pipe in run for joint in ends[pipe] for other in at[joint]} - {seed, -1}
            total_m, host = min(((length_m[runs[each] + run].sum(), each) for each in beside), default=(np.inf, -1))
            project[run] = host if total_m <= _LONGEST * aim_m else -1
            runs.get(project[seed], []).extend(runs.pop(seed))
    for run in runs.values():
        if length_m[run].sum() < _SHORTEST * aim_m:
            project[run] = -1
    return project
