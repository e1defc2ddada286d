"""Where users' loggers, hydrants and valves are in the model."""

from __future__ import annotations

import re
from collections.abc import Iterable

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..hydraulics.readings import LEVEL, PRESSURE, Instrument
from ..monitoring.places import instrument_named
from ..network.model import Network
from ..network.projection import metric_crs, reproject
from ..progress import Progress
from ..text import listing, tr


def named_instruments(network: Network, text: str, label: str) -> list[Instrument]:
    """From ids separated by commas or semicolons, or by spaces where no id holds one."""
    names: list[str] = []
    for part in filter(None, map(str.strip, re.split(r"[,;\n،]", text))):
        words = part.split()
        spaced = instrument_named(network, part) is None and all(instrument_named(network, word) for word in words)
        names += words if spaced else [part]
    found = {name: instrument_named(network, name) for name in names}
    if unknown := [name for name, each in found.items() if each is None]:
        raise InputError(
            tr(
                "{parameter}: the model has no node or link named {names}. Its ids look like {ids}. Correct the list.",
                parameter=label,
                names=listing(unknown),
                ids=listing(network.node_ids[:3]),
            )
        )
    return [each for each in found.values() if each is not None]


def named_junctions(network: Network, text: str, label: str) -> np.ndarray:
    named = named_instruments(network, text, label)
    if others := [each.name for each in named if each.kind != PRESSURE]:
        raise InputError(
            tr("{parameter}: {names} are not junctions. Name junctions only.", parameter=label, names=listing(others))
        )
    return np.unique(np.array([each.position for each in named], dtype=int))


def loggers_at(network: Network, junctions: Iterable[int]) -> list[Instrument]:
    return [Instrument(str(network.node_ids[at]), PRESSURE, int(at)) for at in junctions]


def usable(instruments: Iterable[Instrument], progress: Progress) -> list[Instrument]:
    """Each place once, warning of those that can show nothing."""
    kept: dict[tuple[str, int], Instrument] = {}
    twice = [each.name for each in instruments if kept.setdefault((each.kind, each.position), each) is not each]
    if twice:
        progress.notify(
            "loggers-share-a-place",
            tr("More than one logger is at {names}. Each place counts once.", names=listing(twice)),
        )
    if levels := [each.name for each in kept.values() if each.kind == LEVEL]:
        progress.notify(
            "level-detects-nothing",
            tr(
                "{names}: the level of a tank or source does not answer a leak at once, so it detects nothing here. "
                "Name its outlet pipe to use the flow instead.",
                names=listing(levels),
            ),
            elements=levels,
        )
    return list(kept.values())


def nearest(
    elements: gpd.GeoDataFrame, points: gpd.GeoDataFrame, reach_m: float, label: str, progress: Progress
) -> pd.Series:
    """By feature id, closest first: the position of the nearest of `elements`. Points out of reach are counted."""
    crs = metric_crs(elements)
    if elements.crs is None and points.crs is not None:
        progress.notify(
            "model-without-crs", tr("The model has no CRS, and is taken to share that of {layer}.", layer=label)
        )
    shapes, owner = shapely.get_parts(reproject(points.geometry, crs).to_numpy(), return_index=True)
    finite = np.isfinite(shapely.bounds(shapes)).all(axis=1)
    tree = shapely.STRtree(reproject(elements.geometry, crs).to_numpy())
    (matched, found), gap_m = tree.query_nearest(
        shapes[finite], max_distance=reach_m, return_distance=True, all_matches=False
    )
    if not len(found):
        raise InputError(
            tr(
                "No point of {layer} lies within {reach:g} m of the model. Check the layer's CRS, filter and "
                "selection, or raise MAX_DISTANCE.",
                layer=label,
                reach=reach_m,
            )
        )
    if len(far := np.delete(points.index.to_numpy(), owner[finite][matched])):
        progress.notify(
            "points-out-of-reach",
            tr(
                "{layer}: {count:,} features have no place within {reach:g} m of the model, and are left out: {ids}. "
                "MAX_DISTANCE sets the reach.",
                layer=label,
                count=len(far),
                reach=reach_m,
                ids=listing(far),
            ),
            elements=far,
        )
    return pd.Series(found, points.index[owner[finite][matched]]).iloc[np.argsort(gap_m, kind="stable")]


def feature_ids(matches: pd.Series | None, positions: Iterable[int]) -> np.ndarray:
    """Of the features that `nearest` matched, the closest to each of these elements. NaN where there is none."""
    closest = {} if matches is None else dict(zip(matches.iloc[::-1], matches.index[::-1]))
    return np.array([closest.get(position, np.nan) for position in positions], dtype=float)
