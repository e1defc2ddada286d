"""Demand as household tanks draw it, and the storage that takes."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from scipy import sparse

from ..hydraulics.rota import Timetable
from ..network.model import Network
from ..tables.units import DAY_S
from .service import counts_connections
from .works import with_pattern

_BLOCK_CELLS = 2_000_000


def flattened(network: Network, share: float) -> Network:
    """This share of every demand is drawn evenly through each day of the run."""
    demands = network.demands.copy()
    first = network.options.pattern_start_s // network.options.pattern_step_s
    for name, (own, even) in _profiles(network).items():
        network, new = with_pattern(network, f"{name}_flat", np.roll(own + share * (even - own), first))
        demands.loc[(network.demands.pattern == name) & (demands.demand_lps > 0), "pattern"] = new
    return network.with_(demands=demands)


def use_and_storage(network: Network) -> tuple[np.ndarray, np.ndarray]:
    """By junction: mean use in L/s, and the litres that let it all be drawn evenly (the mass curve's range)."""
    profiles, count = _profiles(network), len(network.junctions)
    demands = network.demands[network.demands.demand_lps > 0]
    steps = len(_step_days(network))
    own, even = (np.array([*(pair[part] for pair in profiles.values()), np.ones(steps)]) for part in (0, 1))
    column = pd.Index(list(profiles), dtype=object).get_indexer(demands.pattern) % len(own)
    flows_lps = demands.demand_lps * network.options.demand_multiplier
    base = sparse.csr_matrix(
        (flows_lps, (network.node_ids.get_indexer(demands.junction_id), column)), (count, len(own))
    )
    step_s, timetable = network.options.pattern_step_s, Timetable(network)
    storage_l, block = np.zeros(count), max(_BLOCK_CELLS // steps, 1)
    for kind, minutes in enumerate(timetable.days):
        # Under a rota the day's water all comes in the hours of supply, and the tank bridges the rest.
        turns_s = 60 * np.flatnonzero(np.diff(np.resize(minutes, steps * step_s // 60)) != 0) + 60
        edges_s = np.union1d(np.arange(steps + 1) * step_s, turns_s)
        step, supplied = edges_s[:-1] // step_s, minutes[edges_s[:-1] % DAY_S // 60]
        inflow = even[:, step] * supplied / (minutes.mean() or np.inf)
        stored_s = np.cumsum((inflow - own[:, step]) * np.diff(edges_s), axis=1)
        junctions = np.flatnonzero(timetable.of_junction == kind)
        for start in range(0, len(junctions) * minutes.any(), block):
            rows = junctions[start : start + block]
            storage_l[rows] = np.ptp(base[rows] @ stored_s, axis=1)
    return base @ own.mean(axis=1), storage_l


def owed(network: Network, filling_m: float, share: float, min_pressure_m: float) -> tuple[float, Network]:
    """The pressure that customers need when this share have tanks, and the model in which it meets their demand."""
    if share < 1:
        return max(filling_m, min_pressure_m), network
    if network.options.minimum_pressure_m < filling_m < network.options.required_pressure_m:
        network = network.with_options(required_pressure_m=filling_m)
    return filling_m, network


def households(network: Network, customers: np.ndarray, use_lps: np.ndarray, household_lpd: float) -> np.ndarray:
    """By junction: those of its customers who draw water; or by its use, where the model counts no connections."""
    return customers * (use_lps > 0) if counts_connections(network) else use_lps * DAY_S / household_lpd


def _step_days(network: Network) -> np.ndarray:
    step_s = network.options.pattern_step_s
    return np.arange(math.ceil(network.options.duration_s / step_s)) * step_s // DAY_S


def _profiles(network: Network) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """Each pattern in use at each step of the run, and its mean over that step's day."""
    days = np.unique(_step_days(network), return_inverse=True)[1]
    steps = network.options.pattern_start_s // network.options.pattern_step_s + np.arange(len(days))
    profiles = {}
    for name in sorted(set(network.demands.pattern[network.demands.demand_lps > 0]) - {""}):
        own = network.multipliers[name].take(steps, mode="wrap")
        profiles[name] = (own, (np.bincount(days, own) / np.bincount(days))[days])
    return profiles
