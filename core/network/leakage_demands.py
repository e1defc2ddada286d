"""Leakage that a model's author entered as demands. It was never billed, and no customer follows its pattern."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..progress import Progress
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from .materials import parted_words
from .model import Network

_LEAKAGE = re.compile(
    r"leak|\b(?:(?:water|real)?loss(?:es)?|nrw|ufw|uafw|unaccounted\w*|non ?revenue\w*|fugas?|fuites?|pertes?|"
    r"perdidas?|perdas?|perdit[ae]|vazamentos?|\w*verluste?|leckage|lekkage|утечк\w+|потери|نشت|تلفات|تسرب)\b"
)
#: "Homes without leakage" and "Use incl. losses" are use.
_ALSO_USE = re.compile(r"\b(?:no|without|with|ex|excl\w*|inc|incl\w*|plus|less|minus|net|sin|sans|sem|ohne)\b|noleak")


def is_leakage(network: Network) -> np.ndarray:
    """For each row of `demands`, whether the name of its pattern or category says so."""
    demands = network.demands
    names = [name for name in pd.unique(np.r_[demands.pattern, demands.category]) if _names_leakage(name)]
    return ((demands.pattern.isin(names) | demands.category.isin(names)) & (demands.demand_lps > 0)).to_numpy()


def mean_flow_lps(network: Network) -> pd.Series:
    """Of each row of `demands` over its pattern, before the demand multiplier."""
    means = {"": 1.0, **{name: float(values.mean()) for name, values in network.multipliers.items()}}
    return network.demands.demand_lps * network.demands.pattern.map(means).astype(float)


def without_leakage_demands(network: Network, progress: Progress) -> Network:
    """The model with customers' use alone, as a balance needs it."""
    leaks = is_leakage(network)
    if not leaks.any():
        return network
    rows = network.demands[leaks]
    m3d = float(mean_flow_lps(network)[leaks].sum() * network.options.demand_multiplier * M3D_PER_LPS)
    text = tr(
        "The model carries {m3d:,.1f} m³/day as demands named {names}. That is leakage, so it was not counted as "
        "billed use. If customers do use it, rename the pattern or category.",
        m3d=m3d,
        names=listing(name for name in pd.unique(np.r_[rows.pattern, rows.category]) if _names_leakage(name)),
    )
    progress.notify("leakage-demands", text, volume_m3d=m3d)
    return network.with_(demands=network.demands[~leaks])


def _names_leakage(name: str) -> bool:
    words = parted_words(name)
    return bool(_LEAKAGE.search(words)) and not _ALSO_USE.search(words) and "+" not in name
