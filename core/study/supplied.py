"""Each district's net inflow by day, from the study's readings."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from ..hydraulics.readings import FLOW
from ..losses.night.minima import OK, find_minima
from ..losses.night.slots import LONGEST_HOLD_S, DaySlots
from ..losses.settings import NightSettings
from ..monitoring.meter import ZONE_PRESSURE, Meter
from ..monitoring.meters import read_meters
from ..monitoring.rota import inflow_rota
from ..notices import Notice
from ..progress import Progress
from ..tables.units import DAY_S
from ..text import listing, tr
from .calendar import day_of, first_day, month_number, month_of
from .districts import Districts
from .fields import TABLES
from .readings import RETIRED, by_meter, latest, register_table, stored_log, stored_meters
from .store import Block, Study

#: A day counts once this share of it is logged.
_WHOLE_DAY = 0.85
#: A meter with more readings than this in some year is a logger, and is read a year at a time.
_LOGGED = 500
_LEAD = pd.Timedelta(days=30)
#: Meters first read this many days apart, or fewer, belong to one round.
_ROUND_DAYS = 45
ADDED, REMOVED = "added", "removed"
#: Notices that suit a file, not years of readings whose faults are marked by month.
_UNTOLD = ("zero-readings", "running-total")


@dataclass(frozen=True)
class Event:
    """What happened to a meter between two days: a mark of `Meter.marks`, ADDED or REMOVED."""

    meter: str
    what: str
    start: int
    end: int

    @property
    def month(self) -> int:
        return int(month_of(self.start + min((self.end - self.start) // 2, 15)))


@dataclass(eq=False)
class Supply:
    #: By day and district; NaN where a meter is not known.
    m3d: pd.DataFrame = field(default_factory=pd.DataFrame)
    night_lps: pd.DataFrame = field(default_factory=pd.DataFrame)
    pressure_m: pd.Series = field(default_factory=lambda: pd.Series(dtype=float))
    #: Of the districts whose logs show a rota.
    supply_hours: dict[str, float] = field(default_factory=dict)
    events: dict[str, list[Event]] = field(default_factory=dict)


def read_supply(study: Study, districts: Districts, flow_unit: str, progress: Progress) -> Supply:
    if not study.blocks("readings"):
        return Supply()
    rows = _instruments(study, districts)
    pieces = list(_pieces(study, rows, districts, flow_unit, progress))
    for piece in pieces:
        for code, text, severity, about in piece[0]["notices"]:
            progress.add(Notice(code, text, severity, about=about))
    flows, nights, pressures = (_daily(pieces, kind) for kind in ("flow", "night", "pressure"))
    named = {name: zones for about, _ in pieces for name, zones in about["zones"].items()}
    unlisted = [(name, zone, "", 1.0) for name in flows if name not in set(rows.meter) for zone in named[name]]
    sides = rows[rows.kind.isin(["", FLOW]) & (rows.zone != "") & ~rows.meter.isin(pressures.columns)]
    if unlisted:
        sides = pd.concat([sides, pd.DataFrame(unlisted, columns=["meter", "zone", "since", "weight"])])
    marks = [Event(*mark) for about, _ in pieces for mark in about["marks"]]
    supply = Supply(
        night_lps=nights, supply_hours={zone: h for about, _ in pieces for zone, h in about["hours"].items()}
    )
    inflows = {}
    for zone, own in sides.groupby("zone"):
        inflows[zone], supply.events[zone] = _inflow(zone, own, sides, flows, marks, progress)
    supply.m3d = pd.DataFrame(inflows, flows.index)
    if len(pressures.columns):
        recent = pressures[pressures.index > pressures.index.max() - 365].mean()
        supply.pressure_m = recent.groupby([next(iter(named[name])) for name in recent.index]).mean()
    return supply


def _instruments(study: Study, districts: Districts) -> pd.DataFrame:
    """With a row for each column that bears a district's former name."""
    rows = study.table("instruments")
    loose = sorted(set(stored_meters(study).meter) - set(rows.meter))
    former = set(study.settings.get("former_names", {}).values())
    renamed = [
        {**dict.fromkeys(("since", "kind", "unit", "element_id", "role"), ""), "meter": name, "zone": zone}
        for name, zone in zip(loose, districts.spelt(loose))
        if zone in former and zone != name
    ]
    if renamed:
        more = pd.DataFrame(renamed, columns=[each.name for each in TABLES["instruments"]])
        more = more.assign(weight=1.0, factor=1.0, offset=0.0, lon=np.nan, lat=np.nan)
        rows = pd.concat([rows, more], ignore_index=True) if len(rows) else more
    return rows.assign(zone=pd.Series(districts.spelt(rows.zone), rows.index, dtype=object))


def _pieces(
    study: Study, rows: pd.DataFrame, districts: Districts, flow_unit: str, progress: Progress
) -> Iterator[Block]:
    """The meters read by hand, then each year of the loggers. A year that nothing has changed is not read again."""
    blocks = stored_meters(study)
    now = latest(rows)
    unplaced = set(rows.meter) - set(now.meter[now.zone != ""])
    if unplaced := unplaced & set(blocks.meter):
        text = tr(
            "METERS gives no zones for {names}. Give from_zone and to_zone, or a MODEL.",
            names=listing(sorted(unplaced)),
        )
        progress.notify("meters-unplaced", text)
    blocks = blocks[~blocks.meter.isin(unplaced)]
    logged = blocks.meter.isin(blocks.meter[blocks["count"] > _LOGGED])

    def read(own: pd.DataFrame, start: Any = None, end: Any = None, year: int | None = None) -> Block:
        told, names = progress.quiet(), set(own.meter)
        log = stored_log(study, told, start, end, names)
        log = replace(log, values=log.values.loc[:, log.values.count() > 1])
        listed = now[now.meter.isin(log.values.columns)].assign(element_id="", lon=np.nan)
        usable = (
            len(listed)
            or (rows.empty and len(log.values.columns))
            or set(districts.spelt(log.values)) & {*districts.names}
        )
        meters = []
        if usable:
            meters = read_meters(None, log, flow_unit, told, register_table(listed, told), zones=districts.names)
        elif unused := set(log.values.columns):
            text = tr("These columns name no district and no meter of METERS: {names}.", names=listing(sorted(unused)))
            told.notify("column-unused", text)
        return _piece(meters, now, year, told)

    if not logged.all():
        yield read(blocks[~logged])
    loggers, stored, units = blocks[logged], study.blocks("days"), by_meter(blocks).unit
    given = study.settings.get("inputs", {})
    basis = [
        now.to_csv(index=False),
        districts.names,
        flow_unit,
        given.get("table_flow_values"),
        given.get("table_rollover"),
    ]
    for done, (year, own) in enumerate(loggers.groupby("year")):
        progress.step(done / loggers.year.nunique())
        later = loggers[loggers.year == year + 1]["first"]
        start = pd.Timestamp(year, 1, 1)
        # As far as the reading that closes the year's last interval.
        end = pd.Timestamp(year + 1, 1, 1) + pd.Timedelta(days=int(len(later) > 0))
        sums = loggers.crc[loggers.year.isin([year - 1, year])].tolist()
        check = zlib.crc32(json.dumps([basis, sums, later.tolist(), units[own.meter].tolist()]).encode())
        if stored.get(str(year), {}).get("check") != check:
            about, arrays = read(own, start - _LEAD, end, year)
            study.put_block("days", str(year), ({**about, "check": check}, arrays))
        yield study.blocks("days")[str(year)], study.block("days", str(year))


def _piece(meters: list[Meter], register: pd.DataFrame, year: int | None, told: Progress) -> Block:
    """Arrays by day: each meter's flow in m³/day or its pressure, and each district's night flow."""
    notices = [[each.code, each.text, each.severity, each.about] for each in told.notices if each.code not in _UNTOLD]
    about: dict[str, Any] = {
        "notices": notices,
        "zones": {meter.name: meter.zones or {meter.place: 1} for meter in meters},
    }
    about.update(marks=[], hours={})
    if not meters:
        return about, {"days": np.empty(0, np.int32)}
    first = min(int(day_of(meter.readings.index[0])) for meter in meters)
    last = max(int(day_of(ends.max())) for meter in meters for ends in (meter.ends, meter.mark_ends) if len(ends))
    if year is not None:
        first, last = max(first, int(first_day(12 * (year - 1970)))), min(last, int(first_day(12 * (year - 1969))) - 1)
    days = np.arange(first, last + 1, dtype=np.int32)
    arrays: dict[str, np.ndarray] = {"days": days}
    for meter in meters:
        if meter.is_flow:
            arrays[f"flow/{meter.name}"] = _by_day(meter, days) * DAY_S / 1000
            marks = zip(meter.marks, day_of(meter.marks.index).tolist(), day_of(meter.mark_ends).tolist())
            about["marks"] += [[meter.name, *mark] for mark in marks if first <= mark[1] <= last]
        elif meter.kind == ZONE_PRESSURE:
            # Under a rota, only the hours with water count.
            wet = meter.readings[meter.readings > 1]
            arrays[f"pressure/{meter.name}"] = wet.groupby(day_of(wet.index)).mean().reindex(days).to_numpy()
    for zone, inlets, weights in _logged_zones(meters, register):
        told.check()
        if rota := inflow_rota(inlets, weights):
            about["hours"][zone] = rota.hours
            continue
        grid = DaySlots.covering(inlets[0].readings.index, NightSettings())
        minima = find_minima(inlets, weights, grid, NightSettings(), False)
        lowest = pd.Series(np.where(minima.status == OK, minima.lowest_lps, np.nan), day_of(grid.dates))
        arrays[f"night/{zone}"] = lowest.reindex(days).to_numpy()
    return about, arrays


def _logged_zones(meters: list[Meter], register: pd.DataFrame) -> Iterator[tuple[str, list[Meter], list[float]]]:
    """The districts all of whose meters show the night."""
    fine = [meter for meter in meters if meter.is_flow and meter.step_s <= LONGEST_HOLD_S and len(meter.readings) > 48]
    others = register[register.kind.isin(["", FLOW]) & (register.role != RETIRED)]
    others = others[~others.meter.isin([meter.name for meter in meters if not meter.is_flow or meter in fine])]
    for zone in sorted({zone for meter in fine for zone in meter.zones} - set(others.zone)):
        inlets = [meter for meter in fine if zone in meter.zones]
        yield zone, inlets, [meter.zones[zone] for meter in inlets]


def _by_day(meter: Meter, days: np.ndarray) -> np.ndarray:
    """The mean of each day, with each reading spread over the time that it holds."""
    starts, ends = (
        times.to_numpy().astype("datetime64[s]").astype(float) for times in (meter.readings.index, meter.ends)
    )
    edges, knots = np.append(days, days[-1:] + 1) * float(DAY_S), np.column_stack([starts, ends]).ravel()

    def daily(amounts: np.ndarray) -> np.ndarray:
        total = np.cumsum(amounts)
        return np.diff(np.interp(edges, knots, np.column_stack([total - amounts, total]).ravel()))

    seconds = daily(ends - starts)
    litres = daily(meter.readings.to_numpy() * (ends - starts))
    return np.where(seconds >= _WHOLE_DAY * DAY_S, litres / np.maximum(seconds, 1), np.nan)


def _daily(pieces: list[Block], kind: str) -> pd.DataFrame:
    columns: dict[str, list[pd.Series]] = {}
    for _, arrays in pieces:
        for name, values in arrays.items():
            if name.startswith(f"{kind}/"):
                columns.setdefault(name.partition("/")[2], []).append(pd.Series(values, arrays["days"]))
    return pd.DataFrame({name: pd.concat(parts) for name, parts in columns.items()}).sort_index()


def _inflow(
    zone: str, own: pd.DataFrame, sides: pd.DataFrame, flows: pd.DataFrame, marks: list[Event], progress: Progress
) -> tuple[np.ndarray, list[Event]]:
    """A meter that begins late was fitted then. One that ends early was removed, if it is unlisted or followed."""
    days, names = flows.index.to_numpy(), list(dict.fromkeys(own.meter))
    retired = set(own.meter[own.role == RETIRED])
    read = {name: days[flows[name].notna()] for name in names if name in flows and flows[name].notna().any()}
    if unread := [name for name in names if name not in read and name not in retired]:
        text = tr(
            "{zone} has no balance until {names} has two readings. Add them, or take it out of METERS.",
            zone=zone,
            names=listing(unread),
        )
        progress.notify("meter-not-logged", text, "doubt", about=zone)
    if unread or not read:
        return np.full(len(days), np.nan), []
    spans = {name: [int(known[0]), int(known[-1]) + 1] for name, known in read.items()}
    events = [mark for mark in marks if mark.meter in spans]
    for mark in events:
        spans[mark.meter] = [min(spans[mark.meter][0], mark.start), max(spans[mark.meter][1], mark.end)]
    begins, ends = min(span[0] for span in spans.values()), max(span[1] for span in spans.values())
    fitted = {name: span[0] for name, span in spans.items() if span[0] > begins + _ROUND_DAYS}
    inflow, counted = np.zeros(len(days)), np.zeros(len(days), bool)
    for name, (start, end) in spans.items():
        weights = np.zeros(len(days))
        for since in sorted(set(sides.since[sides.meter == name])):
            weight = own.weight[(own.meter == name) & (own.since == since)].sum()
            weights[days >= (first_day(month_number(since)) if since else -np.inf)] = weight
        successor = [day for other, day in fitted.items() if other != name and abs(day - end) <= _ROUND_DAYS]
        if end < ends - (0 if name in retired else 20) and (name in retired or successor):
            weights[days >= max([end, *successor])] = 0
            events.append(Event(name, REMOVED, end, max([end, *successor])))
        if name in fitted:
            weights[days < start] = 0
            events.append(Event(name, ADDED, start, start))
        inflow += np.where(weights != 0, weights * flows[name].to_numpy(), 0.0)
        counted |= weights != 0
    return np.where(counted, inflow, np.nan), _spells(events)


def _spells(events: list[Event]) -> list[Event]:
    """A meter that stands still for several intervals is one event."""
    spells: list[Event] = []
    for event in sorted(events, key=lambda event: (event.meter, event.start)):
        last = spells[-1] if spells else None
        if last and (last.meter, last.what) == (event.meter, event.what) and event.start <= last.end + 1:
            spells[-1] = replace(last, end=event.end)
        else:
            spells.append(event)
    return sorted(spells, key=lambda event: event.start)
