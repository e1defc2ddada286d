"""What a fitted model keeps of its analysis beside the leakage, so that later runs give the same total and margin.

These are further columns of `pipes`. They are rates and shares, so they hold when a pipe is split.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..estimate import ratio
from ..network.model import Network
from .ranges import real_range

#: Loss that the analysis shared by weight, because the model could not be solved there.
_UNMODELLED = "unmodelled_m3d_km"
#: The 95 % limits of the analysis's total, as percentages of it.
_LIMITS = ["total_low_pct", "total_high_pct"]


def with_analysis(network: Network, unmodelled_m3d: np.ndarray, whole: pd.Series) -> Network:
    """`unmodelled_m3d` is by pipe, and `whole` is the zones' `total`."""
    pipes, limits = network.pipes, 100 * ratio(real_range(whole), whole.real_m3d)
    kept = {_UNMODELLED: ratio(unmodelled_m3d, pipes.length_m / 1000), **dict(zip(_LIMITS, limits))}
    return network.with_(pipes=pipes.assign(**kept))


def is_analysed(network: Network) -> bool:
    return _UNMODELLED in network.pipes


def unmodelled_m3d(network: Network) -> np.ndarray:
    """By pipe. Leakage that was given to a pipe afterwards takes its place."""
    pipes = network.pipes
    return np.nan_to_num(_column(network, _UNMODELLED) * pipes.length_m / 1000) * ~leaking_pipes(network)


def leaking_pipes(network: Network) -> np.ndarray:
    return network.pipes[["leak_coeff", "leak_area", "leak_expansion"]].to_numpy().any(axis=1)


def likely_range(network: Network, real_m3d: float) -> tuple[float, float]:
    """The analysis's 95 % range, in proportion to this total. NaN for a model that no analysis wrote."""
    low, high = (real_m3d * _column(network, name).dropna().median() / 100 for name in _LIMITS)
    return low, high


def _column(network: Network, name: str) -> pd.Series:
    return pd.to_numeric(network.pipes.reindex(columns=[name])[name], errors="coerce").astype(float)
