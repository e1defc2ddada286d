"""Noticing, from an inflow log, that water comes for only some hours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..network.model import Network
from ..tables.units import DAY_S, HOUR_S
from ..text import listing, tr
from .districts import Districts
from .meter import COARSE_S, Meter

#: Below this share of the usual peak, the supply is off: shut valves still pass a little.
_OFF = 0.02
#: A shorter stop is a pump's pause, and less than this a day a quiet night.
_SHORTEST_STOP_S, _LEAST_OFF_H = 3 * HOUR_S, 4
#: Supply comes at least weekly. A longer stop is an outage, or a logger that was down.
_LONGEST_STOP_S = 7 * DAY_S


@dataclass(frozen=True, eq=False)
class LoggedRota:
    #: Of supply, in the mean day.
    hours: float
    #: For each hour of the clock, the share of its readings that show supply; NaN where it has none.
    on: np.ndarray

    @property
    def text(self) -> str:
        """Such as "06:00–14:00"."""
        usual = self.on >= 0.5
        if usual.all() or abs(usual.sum() - self.hours) > 2:
            return tr("on some days only")
        starts, ends = (np.flatnonzero(edge & ~np.roll(edge, 1)) for edge in (usual, ~usual))
        return listing(f"{start:02}:00–{min(ends, key=lambda end: (end - start) % 24):02}:00" for start in starts)


def find_rota(meter: Meter) -> LoggedRota | None:
    """None where the flow runs all day, or the readings are too far apart to tell."""
    flow, held_s = meter.readings.abs(), meter.held_s
    if meter.step_s > COARSE_S or held_s.sum() < 0.75 * DAY_S or not flow.max() > 0:
        return None
    off = flow < _OFF * flow[flow > 0].quantile(0.95)
    spell = (off != off.shift(fill_value=False)).cumsum()
    spell_s = pd.Series(held_s, flow.index).groupby(spell).transform("sum")
    stopped = off & spell_s.between(_SHORTEST_STOP_S, _LONGEST_STOP_S)
    days = held_s.sum() / DAY_S
    # One stop in a log of several days is a repair; a rota comes round each week at least.
    recurs = spell[stopped].nunique() >= max(days // 7, 1 + (days >= 2))
    if not recurs or 24 * np.average(stopped, weights=held_s) < _LEAST_OFF_H:
        return None
    on = (~stopped).groupby(flow.index.hour).mean().reindex(range(24)).ffill()
    return LoggedRota(24 * float(np.average(~stopped, weights=held_s)), on.to_numpy())


def inflow_rota(inlets: list[Meter], weights: list[float]) -> LoggedRota | None:
    """Of a zone's meters together: one inlet may rest while another runs."""
    flows = pd.concat([weight * meter.readings for meter, weight in zip(inlets, weights)], axis=1).sort_index()
    first = inlets[0]
    net = flows.ffill().fillna(0).sum(axis=1).reindex(first.readings.index)
    return find_rota(Meter(first.name, first.kind, first.place, net, first.ends))


def district_rotas(network: Network, meters: list[Meter], districts: Districts) -> dict[str, LoggedRota]:
    """By name. A district with a tank is left out, since the tank supplies it while its inlet rests."""
    stored = set(districts.of_node[len(network.nodes) - len(network.tanks) :])
    found = {}
    for district, name in enumerate(districts.names):
        rows = np.flatnonzero(districts.signs[:, district])
        if district not in stored and len(rows):
            found[name] = inflow_rota([meters[row] for row in rows], list(districts.signs[rows, district]))
    return {name: rota for name, rota in found.items() if rota is not None}
