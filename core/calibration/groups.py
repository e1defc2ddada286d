"""Which pipes share a roughness, and which junctions a zone."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.model import Network
from ..text import listing, tr
from ..topology.sections import sections

#: A number with more values than this, such as a year, is put in bands: a group of one or two pipes cannot be fitted.
_MOST_VALUES, _BANDS = 12, 8
#: The fit holds a derivative for each group, instrument and time.
_MOST_GROUPS = 300
#: 150, 152 and 152.4 mm are one size of pipe.
_SAME_SIZE = 1.03


def pipe_groups(network: Network, columns: Sequence[str]) -> np.ndarray:
    """A name for each pipe's group. Numbers that take many values are put in bands."""
    pipes = network.pipes
    known = {str(column).lower(): column for column in pipes.columns if column != "geometry"}
    known.setdefault("diameter", "diameter_mm")
    if unknown := [column for column in columns if column.lower() not in known]:
        raise InputError(
            tr(
                "GROUP_BY names {unknown}, but the model's pipes have only {known}. Correct it.",
                unknown=listing(unknown),
                known=listing(pipes.columns.drop("geometry"), 30),
            )
        )
    parts = [_labels(pipes[known[column.lower()]]) for column in columns]
    names = np.array([", ".join(filter(None, row)) for row in zip([""] * len(pipes), *parts)], dtype=object)
    names[names == ""] = tr("other pipes") if any(names) else tr("all pipes")
    if (count := len(set(names))) > _MOST_GROUPS:
        raise InputError(
            tr(
                "GROUP_BY makes {count:,} groups of pipes, and at most {most} can be fitted. Name fewer columns.",
                count=count,
                most=_MOST_GROUPS,
            )
        )
    return names


def zones(network: Network) -> tuple[np.ndarray, np.ndarray]:
    """The zone of each junction and pipe: the model's own, or else the parts that pumps and control valves divide."""
    junctions, pipes = network.junctions, network.pipes
    if (junctions.zone != "").any():
        by_node = np.append(junctions.zone.replace("", tr("no zone")).to_numpy(dtype=object), tr("no zone"))
        own = pipes.zone.to_numpy(dtype=object)
    else:
        joins = np.r_[np.ones(len(pipes), bool), np.zeros(len(network.pumps), bool), network.valves["type"] == "TCV"]
        joins = joins.astype(bool) & (network.links.status != "closed").to_numpy()
        part = sections(network, passable=joins)[: len(junctions)]
        _, first, rank = np.unique(part, return_index=True, return_inverse=True)
        names = [tr("zone of {id}", id=name) for name in junctions["id"].iloc[first]]
        by_node = np.append(np.array(names if len(names) > 1 else [tr("all")], dtype=object)[rank], tr("no zone"))
        own = np.full(len(pipes), "", dtype=object)
    inner_end = np.minimum(network.link_ends[: len(pipes)].min(axis=1), len(junctions))
    return by_node[:-1], np.where(own != "", own, by_node[inner_end])


def _labels(values: pd.Series) -> list[str]:
    if not pd.api.types.is_numeric_dtype(values):
        return ["" if pd.isna(value) else str(value).strip() for value in values]
    numbers = values.astype(float).round(6)
    starts: list[float] = []
    for value in np.unique(numbers.dropna()):
        if not (starts and values.name == "diameter_mm" and value < starts[-1] * _SAME_SIZE):
            starts.append(value)
    if len(starts) > _MOST_VALUES:
        starts = [part[0] for part in np.array_split(starts, _BANDS)]
    band = pd.Series(np.searchsorted(starts, numbers, "right"), numbers.index).where(numbers.notna())
    spans = numbers.groupby(band).agg(["min", "max"])
    texts = {key: f"{low:g}" if low == high else f"{low:g}–{high:g}" for key, low, high in spans.itertuples()}
    before, after = ("", " mm") if values.name == "diameter_mm" else (f"{values.name} ", "")
    return [before + texts[key] + after if key in texts else "" for key in band]
