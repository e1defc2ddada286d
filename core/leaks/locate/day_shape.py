"""A model whose demand is far from what the meters saw is brought near it first, since leaks show through head loss."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...hydraulics.readings import FLOW, cycle_s
from ...hydraulics.replay import Replay
from ...network.model import Network
from ...progress import Progress
from ...tables.units import DAY_S, HOUR_S
from .period import Period

#: Meters that are further from the model than this share of their flow call for it.
_FAR = 0.2
_NUDGE = 0.2
#: Beyond this a wrong unit is likelier than a wrong model.
_MOST_MEAN_FACTOR = 2.5


def following_meters(network: Network, period: Period, progress: Progress) -> Network | None:
    """The model with all demands scaled, hour by hour, to the period's flows. None where that would not help."""
    meters = np.array([each.kind == FLOW for each in period.channels])
    residual, simulated = period.residual_by_row[:, meters], np.nan_to_num(period.simulated[:, meters])
    known, misfit = ~np.isnan(residual), np.nansum(residual**2)
    if misfit <= _FAR**2 * (simulated[known] ** 2).sum():
        return None
    readings = period.replay.readings
    nudged = network.with_options(demand_multiplier=network.options.demand_multiplier * (1 + _NUDGE))
    with Replay(nudged, readings, progress.quiet()) as replay:
        slope = np.nan_to_num(replay.simulated()[:, readings.kinds == FLOW] - simulated) * known / _NUDGE
    residual, hour = np.nan_to_num(residual), readings.time_s % DAY_S // HOUR_S
    pull, weight = (np.bincount(hour, (slope * each).sum(axis=1), 24) for each in (residual, slope))
    logged = np.flatnonzero(weight > 1e-6 * weight.max())
    if not len(logged):
        return None
    factor = np.interp(np.arange(24), logged, 1 + pull[logged] / weight[logged], period=24).clip(0.02)
    left = ((residual - slope * (factor[hour, None] - 1)) ** 2).sum()
    plausible = 1 / _MOST_MEAN_FACTOR < 1 + pull.sum() / weight.sum() < _MOST_MEAN_FACTOR
    return _scaled(network, factor) if plausible and left < misfit / 2 else None


def _scaled(network: Network, factor: np.ndarray) -> Network:
    """`factor` is by hour on the model's clock. Demands get patterns of their own, since pumps may share the old."""
    options = network.options
    steps = np.arange(np.lcm(cycle_s(network), options.pattern_step_s) // options.pattern_step_s)
    moments_s = (steps[:, None] + (np.arange(24) + 0.5) / 24) * options.pattern_step_s - options.pattern_start_s
    by_step = factor[(moments_s % DAY_S // HOUR_S).astype(int)].mean(axis=1)
    names = {name: f"{name} as metered" for name in network.demands.pattern.unique()}
    patterns = [
        pd.DataFrame(
            {"id": new, "step": steps, "multiplier": np.resize(network.multipliers.get(old, 1.0), len(steps)) * by_step}
        )
        for old, new in names.items()
    ]
    return network.with_(
        patterns=pd.concat([network.patterns, *patterns] if len(network.patterns) else patterns),
        demands=network.demands.assign(pattern=network.demands.pattern.map(names)),
    )
