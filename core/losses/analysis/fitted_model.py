"""The model that is fitted: the user's, with the water that is used but not billed, and a pattern for each district."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...monitoring.districts import Districts, spread
from ...network.model import Network
from ...tables.units import DAY_S
from .mean_day import Clock
from .use import Use


def pattern_ids(network: Network, derived: np.ndarray) -> dict[int, str]:
    """A free id for each district whose pattern comes from its inflow."""
    ids = {}
    for district in np.flatnonzero(derived):
        name = f"use_{district + 1}"
        while name in network.multipliers:
            name += "_"
        ids[int(district)] = name
    return ids


def with_all_use(
    network: Network,
    districts: Districts,
    clock: Clock,
    use: Use,
    added_lps: Mapping[str, np.ndarray],
    ids: Mapping[int, str],
) -> Network:
    """`added_lps` holds, by category, each district's further use. It goes where billed use is, on the same pattern."""
    options, demands = network.options, network.demands
    district = np.where(use.mean_lps > 0, districts.of_node[use.junction], -1)
    pattern = pd.Series(district).map(ids).astype(object)
    demands = demands.assign(
        demand_lps=demands.demand_lps.where(pattern.isna(), use.mean_lps / options.demand_multiplier),
        pattern=demands.pattern.where(pattern.isna(), pattern),
    )
    served = demands.assign(district=district)[district >= 0]
    served = served.groupby(["junction_id", "pattern", "district"], as_index=False, sort=False).demand_lps.sum()
    attached_lps = districts.of_junctions(use.attached_lps)
    parts = [demands]
    for category, flow_lps in added_lps.items():
        factors = spread(flow_lps / np.where(attached_lps > 0, attached_lps, np.inf), served.district.to_numpy())
        rows = served.drop(columns="district").assign(category=category, demand_lps=served.demand_lps * factors)
        parts += [rows[factors != 0]] if factors.any() else []
    # All patterns share one step, which must be fine enough for the new ones.
    repeats = options.pattern_step_s // clock.step_s
    patterns = {name: values.repeat(repeats) for name, values in network.multipliers.items()}
    network = network.with_(demands=pd.concat(parts, ignore_index=True))
    network = network.with_options(pattern_step_s=clock.step_s, duration_s=max(options.duration_s, clock.days * DAY_S))
    return with_patterns(network, {**patterns, **{name: np.ones(1) for name in ids.values()}})


def with_patterns(network: Network, changed: Mapping[str, np.ndarray]) -> Network:
    patterns = {**network.multipliers, **changed}
    if not patterns:
        return network
    rows = [
        pd.DataFrame({"id": name, "step": np.arange(len(values)) + 1, "multiplier": values})
        for name, values in patterns.items()
    ]
    return network.with_(patterns=pd.concat(rows, ignore_index=True))


def with_leakage(network: Network, districts: Districts, coeff_lps: np.ndarray, n1: float) -> Network:
    """`coeff_lps` is each pipe's leakage at 1 m. Pipes outside the districts keep their own."""
    pipes, fitted = network.pipes.copy(), districts.of_pipe >= 0
    pipes.loc[fitted, "leak_coeff"] = (coeff_lps / (pipes.length_m / 1000))[fitted]
    pipes.loc[fitted, ["leak_exponent", "leak_area", "leak_expansion"]] = (n1, 0.0, 0.0)
    return network.with_(pipes=pipes)
