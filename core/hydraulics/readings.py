"""Instruments in the model, and their readings on its clock. `monitoring` makes these from a log."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..network.model import Network
from ..progress import Progress
from ..tables.series import TimeSeries
from ..tables.units import DAY_S
from ..text import listing, tr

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


def instrument_named(network: Network, name: str) -> Instrument | None:
    """The node of that id, or else the link; `link:7` and `node:7` leave no doubt. None if there is neither."""
    prefix, colon, rest = name.partition(":")
    prefix = prefix.strip().lower() if colon else ""
    # A program that took the id 7 for a number writes it back as 7.0.
    tries = [(is_node, each) for each in (name, re.sub(r"^(\d+)\.0$", r"\1", name)) for is_node in (True, False)]
    if prefix in ("node", "link"):
        tries.insert(0, (prefix == "node", rest.strip()))
    for is_node, wanted in tries:
        ids = network.node_ids if is_node else network.link_ids
        if wanted in ids:
            position = int(ids.get_loc(wanted))
            at_junction = position < len(network.junctions)
            return Instrument(name, (PRESSURE if at_junction else LEVEL) if is_node else FLOW, position)
    return None


def match_readings(
    network: Network, series: TimeSeries, flow_unit: str, progress: Progress, start: pd.Timestamp | None = None
) -> Readings:
    """`start` is the date on which the model's clock starts; give two periods the same one. See `model_start`."""
    instruments = _instruments(network, series, progress)
    columns = [
        series.flow_lps(each.name, flow_unit) if each.kind == FLOW else series.metres(each.name) for each in instruments
    ]
    frame = pd.concat(columns, axis=1).replace([np.inf, -np.inf], np.nan).dropna(how="all").sort_index()
    stamps = pd.DatetimeIndex(frame.index)
    time_s = model_times_s(network, stamps, model_start(network, stamps[0]) if start is None else start)
    return Readings(series.source.name, instruments, stamps, time_s, frame.to_numpy(dtype=float))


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


def _instruments(network: Network, series: TimeSeries, progress: Progress) -> tuple[Instrument, ...]:
    found = {name: instrument_named(network, str(name)) for name in series.values.columns}
    known = [each for each in found.values() if each is not None]
    reservoirs = range(len(network.junctions), len(network.junctions) + len(network.reservoirs))
    at_sources = [each.name for each in known if each.kind == LEVEL and each.position in reservoirs]
    empty = [each.name for each in known if not np.isfinite(series.values[each.name]).any()]
    usable = tuple(each for each in known if each.name not in {*at_sources, *empty})
    if not usable:
        raise InputError(
            tr(
                "No column of {file} holds readings under the id of a junction, tank or link of the model. Its columns "
                "are {names}; the model's ids look like {ids}. Rename the columns.",
                file=series.source.name,
                names=listing(found),
                ids=listing(network.node_ids[:3]),
            )
        )
    unknown = [name for name, each in found.items() if each is None]
    for names, message in (
        (unknown, tr("{file}: the model has no node or link named {names}. These columns are not used.")),
        (at_sources, tr("{file}: {names} are sources, whose level the model sets. These columns are not used.")),
        (empty, tr("{file}: {names} hold no readings. These columns are not used.")),
    ):
        if names:
            progress.warn(message.format(file=series.source.name, names=listing(names, 50)))
    _refuse_twins(usable, series)
    return usable


def _refuse_twins(instruments: tuple[Instrument, ...], series: TimeSeries) -> None:
    twins = pd.DataFrame([(each.kind, each.position) for each in instruments]).duplicated(keep=False)
    if twins.any():
        raise InputError(
            tr(
                "Columns {names} of {file} name the same place. Keep one of them.",
                names=listing(each.name for each, twin in zip(instruments, twins) if twin),
                file=series.source.name,
            )
        )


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
