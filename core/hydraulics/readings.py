"""Instruments in the model, and their readings on its clock. `monitoring` makes these from a log."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S
from ..text import tr

PRESSURE, LEVEL, FLOW = "pressure", "level", "flow"
#: A flow below this is as good as none.
STILL_LPS = 0.05
_SUSPICIOUS_RATIO = 2.5
_WEEK_S = 7 * DAY_S
_LONGEST_CYCLE_S = 371 * DAY_S


@dataclass(frozen=True)
class Instrument:
    #: The column's name.
    name: str
    #: PRESSURE at a junction, LEVEL in a tank or FLOW in a link.
    kind: str
    #: Position among the model's nodes, or among its links for a flow.
    position: int


@dataclass(frozen=True, eq=False)
class Readings:
    source: str
    instruments: tuple[Instrument, ...]
    stamps: pd.DatetimeIndex
    #: On the model's clock, rising.
    time_s: np.ndarray
    #: By time and instrument, in m or L/s; NaN in a gap.
    values: np.ndarray

    @property
    def names(self) -> list[str]:
        return [instrument.name for instrument in self.instruments]

    @property
    def kinds(self) -> np.ndarray:
        return np.array([instrument.kind for instrument in self.instruments], dtype=object)

    @property
    def positions(self) -> np.ndarray:
        return np.array([instrument.position for instrument in self.instruments], dtype=int)

    def at(self, rows: Any) -> Readings:
        """Some of the times."""
        return replace(self, stamps=self.stamps[rows], time_s=self.time_s[rows], values=self.values[rows])

    def only(self, columns: Any) -> Readings:
        """Some of the instruments, by mask or by number."""
        kept = np.arange(len(self.instruments))[columns]
        return replace(self, instruments=tuple(self.instruments[k] for k in kept), values=self.values[:, kept])


def cycle_s(network: Network) -> int:
    """The whole number of days, in seconds, after which the model's patterns and timers repeat."""
    used = {*network.demands.pattern, *network.reservoirs.pattern, *network.pumps.pattern}
    spans = [
        len(multipliers) * network.options.pattern_step_s
        for name, multipliers in network.multipliers.items()
        if name in used and np.ptp(multipliers) > 0
    ]
    timers_h = network.controls.time_h[network.controls.enabled & (network.controls.trigger == "time")]
    if len(timers_h):
        spans.append(max(math.ceil(timers_h.max() / 24), 1) * DAY_S)
    cycle = math.lcm(DAY_S, *map(int, spans))
    return cycle if cycle <= _LONGEST_CYCLE_S else math.ceil(max(spans) / DAY_S) * DAY_S


def model_start(network: Network, first: pd.Timestamp) -> pd.Timestamp:
    """A model has no calendar. Weekly patterns are taken to start on Monday, others on the first reading's day."""
    day = (first - pd.Timedelta(seconds=network.options.start_clock_s)).normalize()
    return day - pd.Timedelta(days=day.weekday()) if cycle_s(network) % _WEEK_S == 0 else day


def model_times_s(network: Network, stamps: pd.DatetimeIndex, start: pd.Timestamp) -> np.ndarray:
    """Seconds on the model's clock, less whole cycles so that the first stamp falls in the first cycle."""
    elapsed = (stamps.tz_localize(None) - start.tz_localize(None).normalize()).total_seconds()
    seconds = np.round(np.asarray(elapsed)).astype(np.int64) - network.options.start_clock_s
    return seconds - seconds[0] + seconds[0] % cycle_s(network)


def link_points(network: Network, links: Any) -> np.ndarray:
    return shapely.line_interpolate_point(network.links.geometry.to_numpy()[links], 0.5, normalized=True)


def instrument_points(network: Network, instruments: Iterable[Instrument]) -> list[Any]:
    return [
        link_points(network, each.position) if each.kind == FLOW else network.nodes.geometry.iloc[each.position]
        for each in instruments
    ]


def question_sizes(
    measured: np.ndarray, simulated: np.ndarray, channels: Sequence[Instrument], source: str, progress: Progress
) -> None:
    """Tell of instruments that no water reaches in the model, or that read far more or less than it gives."""
    for column, channel in enumerate(channels):
        known = ~np.isnan(measured[:, column] + simulated[:, column])
        if channel.kind == LEVEL:
            continue
        if not known.any():
            text = tr("No water reaches {name} in the model, so its readings are not used.", name=channel.name)
            progress.notify("instrument-dry", text, about=channel.name)
            continue
        logged, modelled = (np.sqrt(np.mean(values[known, column] ** 2)) for values in (measured, simulated))
        if modelled >= STILL_LPS and not 1 / _SUSPICIOUS_RATIO < logged / modelled < _SUSPICIOUS_RATIO:
            text = tr(
                "{file}: {name} reads {ratio:.2g} times what the model gives. Check its unit (FLOW_UNIT for flows, "
                "m for pressures) and the model.",
                file=source,
                name=channel.name,
                ratio=logged / modelled,
            )
            progress.notify("reading-out-of-scale", text, "doubt", about=channel.name)
