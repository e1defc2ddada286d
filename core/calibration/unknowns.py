"""The values to be fitted, and the model that they make.

Each unknown is 0 for the model as it stands. Roughness and demand are logarithms of a factor; leakage is a share of
the zone's own, or of a nominal amount where it has none; an offset is in m.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse

from ..errors import InputError
from ..hydraulics.leakage import Leakage
from ..hydraulics.readings import PRESSURE, Readings
from ..hydraulics.sensitivity import hourly_use_lps
from ..network.graph import fed_nodes
from ..network.model import Network
from ..text import tr
from .groups import pipe_groups, zones
from .settings import CalibrationOptions

ROUGHNESS, DEMAND, LEAKAGE, NEW_LEAKAGE, OFFSET = "roughness", "demand", "leakage", "new leakage", "offset"
_USUAL_ROUGHNESS = {"H-W": (30.0, 160.0), "D-W": (0.001, 20.0), "C-M": (0.008, 0.05)}
#: Bounds, in standard deviations. Leakage gets wide ones because it is known least.
_DEMAND_LIMIT_SD, _LEAKAGE_LIMIT_SD = 4.0, 10.0
#: The nominal leakage is this share of the zone's use, at this pressure.
_NOMINAL_SHARE, _NOMINAL_M = 0.2, 40.0
_PIPE_LAWS = ["leak_coeff", "leak_area", "leak_expansion"]


class Unknowns:
    """Each matrix has a column for each unknown, with 1 in the rows that it acts on."""

    def __init__(
        self, network: Network, readings: Readings, options: CalibrationOptions, imposed: np.ndarray | bool = False
    ) -> None:
        """Loggers that are `imposed` on the model get no offset."""
        self.network = network
        junction_zone, pipe_zone = zones(network)
        groups = pipe_groups(network, options.group_by)
        self._demand_at = network.node_ids.get_indexer(network.demands.junction_id)
        base_lps = network.base_demand_lps.clip(0)
        # Islands would each be a zone that no reading can tell anything about.
        use_lps = pd.Series(base_lps * fed_nodes(network)[: len(base_lps)]).groupby(junction_zone).sum()
        use_lps = use_lps[use_lps > 0] * hourly_use_lps(network).mean() / max(base_lps.sum(), 1e-12)
        leaking = {
            *pipe_zone[network.pipes[_PIPE_LAWS].any(axis=1)],
            *junction_zone[network.junctions.emitter_coeff > 0],
        }
        tight = use_lps[use_lps.index.isin(set(pipe_zone) - leaking)]
        loggers = np.where(
            (readings.kinds == PRESSURE) & ~np.asarray(imposed), np.array(readings.names, dtype=object), ""
        )
        demand_sd, leakage_sd = options.demand_pct / 100, options.leakage_pct / 100
        demand_limit, leakage_limit = _DEMAND_LIMIT_SD * demand_sd, _LEAKAGE_LIMIT_SD * leakage_sd
        rows = [
            *_roughness_rows(network, groups, options),
            *((DEMAND, zone, flow, demand_sd, -demand_limit, demand_limit) for zone, flow in use_lps.items()),
            *((LEAKAGE, zone, np.nan, leakage_sd, -1.0, leakage_limit) for zone in sorted(leaking)),
            *((NEW_LEAKAGE, zone, np.nan, leakage_sd, 0.0, leakage_limit) for zone in tight.index),
            *((OFFSET, name, 0.0, options.offset_m, -np.inf, np.inf) for name in loggers if name),
        ]
        table = pd.DataFrame(rows, columns=["kind", "group", "before", "sd", "low", "high"])
        self.table = table[(table.sd > 0) & (table.high > table.low)].reset_index(drop=True)
        if self.table.empty:
            raise InputError(tr("There is nothing to fit. Give at least one uncertainty above 0."))
        self.rough_pipes = self._members(groups, ROUGHNESS)
        self.using_junctions = self._members(junction_zone, DEMAND)
        self.leaking_pipes = self._members(pipe_zone, LEAKAGE, NEW_LEAKAGE)
        self.leaking_junctions = self._members(junction_zone, LEAKAGE)
        self.loggers = self._members(loggers, OFFSET)
        pipes = network.pipes
        nominal_lps = pipes.length_m / 1000 * _NOMINAL_M**pipes.leak_exponent
        coefficients = _NOMINAL_SHARE * tight / nominal_lps.groupby(pipe_zone).sum()
        self._nominal = pd.Series(pipe_zone).map(coefficients).astype(float).fillna(0).to_numpy()
        #: What 1 more of every leakage unknown adds.
        self.unit_leakage = Leakage.of(
            replace(network, pipes=pipes.assign(leak_coeff=pipes.leak_coeff + self._nominal))
        )

    def __len__(self) -> int:
        return len(self.table)

    def are(self, *kinds: str) -> np.ndarray:
        return self.table.kind.isin(kinds).to_numpy()

    def model(self, values: np.ndarray) -> Network:
        network = self.network
        pipes, junctions, demands = network.pipes, network.junctions, network.demands
        more = self.leaking_pipes @ values
        laws = {name: pipes[name] * (1 + more) for name in _PIPE_LAWS}
        laws["leak_coeff"] += self._nominal * more
        # A negative demand is an inflow, and no part of the zone's use.
        use = np.exp((self.using_junctions @ values)[self._demand_at] * (demands.demand_lps > 0))
        return replace(
            network,
            pipes=pipes.assign(roughness=pipes.roughness * np.exp(self.rough_pipes @ values), **laws),
            junctions=junctions.assign(emitter_coeff=junctions.emitter_coeff * (1 + self.leaking_junctions @ values)),
            demands=demands.assign(demand_lps=demands.demand_lps * use),
        )

    def _members(self, names: np.ndarray, *kinds: str) -> sparse.csr_matrix:
        own = np.flatnonzero(self.are(*kinds))
        found = pd.Index(self.table.group.iloc[own]).get_indexer(names)
        rows = np.flatnonzero(found >= 0)
        return sparse.csr_matrix((np.ones(len(rows)), (rows, own[found[rows]])), shape=(len(names), len(self)))


def roughness_scale(network: Network) -> float:
    """A Darcy-Weisbach height must change several times as much as a C to have a like effect."""
    return 6.0 if network.options.headloss == "D-W" else 1.0


def _roughness_rows(network: Network, groups: np.ndarray, options: CalibrationOptions) -> list[tuple]:
    formula, pipes = network.options.headloss, network.pipes
    low, high = _USUAL_ROUGHNESS[formula]
    low, high = options.min_roughness or low, options.max_roughness or high
    if low >= high:
        raise InputError(
            tr(
                "MIN_ROUGHNESS must be below MAX_ROUGHNESS, but they are {low:g} and {high:g}. Set both.",
                low=low,
                high=high,
            )
        )
    sd = options.roughness_pct / 100 * roughness_scale(network)
    rows = []
    for name, members in pipes[["roughness", "length_m", "diameter_mm"]].groupby(groups):
        if (mean := np.average(members.roughness, weights=members.length_m)) > 0:
            # A group that is beyond a limit already is not forced back, nor taken further.
            limits = min(np.log(low / mean), 0), max(np.log(high / mean), 0)
            rows.append((members.diameter_mm.min(), (ROUGHNESS, name, mean, sd, *limits)))
    return [row for _, row in sorted(rows)]
