"""Each district's balance by month, with its status, and the dated changes in it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..estimate import ratio
from ..progress import Progress
from ..tables.running_totals import FAULT, REPLACED, ROLLOVER, STOPPED
from ..text import listing, tr
from ..zones.indicators import share_pct
from . import fields as f
from .calendar import first_day, month_name, month_number, month_of
from .supplied import ADDED, REMOVED, Event, Supply
from .trend import Trend, find_trend

#: Shares of a month's days: with fewer read it is not worked out from them, or is called incomplete.
_FEWEST_READ, _MOSTLY_READ = 0.25, 0.8
#: Shares of billed use that make a month provisional, and estimated.
_AWAITED, _GUESSED = 0.01, 0.1
#: How far off a guessed bill, and the supply of unread days, may be.
_BILL_DOUBT, _AWAITED_DOUBT, _DAY_DOUBT = 0.25, 0.1, 0.05
#: Shares of the accounts of the months around: with fewer billed a month has no bills, or is incomplete.
_FEWEST_BILLED, _MOSTLY_BILLED = 0.5, 0.85
_LONGEST_FILL = 3
#: A month so near a stopped meter is faulty too, if it is short by this share of its supply.
_BESIDE_DAYS, _SHORT = 30, 0.03
_YEAR = 12


@dataclass(frozen=True, eq=False)
class History:
    months: pd.DataFrame
    changes: pd.DataFrame
    trends: dict[str, Trend]


def history(
    zones: list[str], supply: Supply, billed: pd.DataFrame, redrawn: dict[str, list[int]], progress: Progress
) -> History:
    """`billed` is the study's table of that name. `redrawn` lists the months in which a district's boundary changed."""
    by_month = supply.m3d.reindex(columns=zones).groupby(month_of(supply.m3d.index))
    billed = billed.assign(month=billed.month.map(month_number))
    read_days = by_month.count()
    months = _listed(read_days, billed)
    days = np.diff(first_day(np.append(months, months[-1:] + 1))).astype(float)

    def grid(table: pd.DataFrame) -> np.ndarray:
        return table.reindex(index=months, columns=zones).to_numpy(dtype=float).T

    accounts = billed.pivot(index="month", columns="zone", values="accounts")
    nights = supply.night_lps.groupby(month_of(supply.night_lps.index)).median()
    inputs = {name: grid(billed.pivot(index="month", columns="zone", values=name)) for name in billed.columns[2:]}
    inputs.update(read=np.nan_to_num(grid(read_days)) / days, rate=grid(by_month.mean()), night=grid(nights))
    inputs["around"] = grid(accounts.rolling(3, center=True, min_periods=1).max())
    tables, changes, trends = [], [], {}
    for place, zone in enumerate(zones):
        progress.step(place / len(zones))
        own = {name: values[place] for name, values in inputs.items()}
        events = list(filter(_is_long, supply.events.get(zone, [])))
        faults = [event for event in events if event.what != ROLLOVER]
        last_read = supply.m3d[zone].last_valid_index() if zone in supply.m3d else None
        table, doubt = _balance(months, days, own, events, -1 if last_read is None else last_read)
        tables.append(table.assign(zone=zone))
        breaks = [*(event.month for event in faults), *redrawn.get(zone, [])]
        if (trend := _trend(months, table, doubt, breaks)) is not None:
            trends[zone] = trend
            if trend.odd:
                text = tr(
                    "{zone} dips and comes straight back in {months}, which counts as no change. Check the readings.",
                    zone=zone,
                    months=listing(map(month_name, trend.odd)),
                )
                progress.notify("month-stands-out", text, about=zone)
        changes += _changes(zone, trend, faults, bool(table.billed_m3.notna().any()))
    listed = pd.DataFrame(changes, columns=[field.name for field in f.CHANGE_FIELDS])
    return History(
        pd.concat(tables, ignore_index=True), listed.sort_values(["month", "zone"], ignore_index=True), trends
    )


def _listed(read_days: pd.DataFrame, billed: pd.DataFrame) -> np.ndarray:
    """From the first to the last month that was read; without readings, that was billed."""
    found = read_days.index[(read_days >= _FEWEST_READ * 30).any(axis=1)].to_numpy(dtype=int)
    if not len(found) and len(billed):
        sums = billed.groupby("month")[["billed_m3", "filled_m3"]].sum()
        found = sums.index[sums.billed_m3 > sums.filled_m3].to_numpy(dtype=int)
    if not len(found):
        return np.empty(0, int)
    # A mistyped year must not give a century of empty months.
    runs = np.split(found, np.flatnonzero(np.diff(found) > 5 * _YEAR) + 1)
    longest = max(runs, key=len)
    return np.arange(longest[0], longest[-1] + 1)


def _is_long(event: Event) -> bool:
    """A logger's bad hour is a gap, not a change of meter."""
    return event.what not in (FAULT, STOPPED) or event.end - event.start >= 7


def _balance(
    months: np.ndarray, days: np.ndarray, own: dict[str, np.ndarray], events: list[Event], last_read: int
) -> tuple[pd.DataFrame, np.ndarray]:
    """One district's rows, and how far each month's losses may be off for want of readings or bills, in m³/day."""
    opens, read, cover = first_day(months), own["read"], np.nan_to_num(ratio(own["accounts"], own["around"]))
    billed = np.where(cover >= _FEWEST_BILLED, own["billed_m3"] + own["filled_m3"], np.nan)
    awaited, guessed = (
        np.nan_to_num(ratio(part, np.abs(billed)))
        for part in (own["awaited_m3"], own["estimated_m3"] + own["filled_m3"] - own["awaited_m3"])
    )
    faulty, notes = np.zeros(len(months)), [""] * len(months)
    for event in events:
        inside = (np.minimum(opens + days, event.end) - np.maximum(opens, event.start)).clip(0) / days
        inside[months == event.month] += 0.1
        for place in np.flatnonzero((months == event.month) if event.what == ROLLOVER else inside >= 0.1):
            notes[place] = f"{notes[place]} {describe(event)}".strip()
        faulty += inside * (event.what != ROLLOVER)
    # Unread months get the losses of the months around, not their supply, which follows the season.
    use = pd.Series(billed / days).interpolate(limit_direction="both").fillna(0).to_numpy()
    lost = pd.Series(np.where(read >= _FEWEST_READ, own["rate"] - use, np.nan))
    for event in (event for event in events if event.what == STOPPED):
        # A meter seldom stops or starts on the day that it is read, so the intervals beside may be short too.
        near = (opens + days > event.start - _BESIDE_DAYS) & (opens < event.end + _BESIDE_DAYS)
        usual = lost.mask(near).interpolate(limit_direction="both")
        short = near & (lost < usual - _SHORT * (usual + use)).to_numpy()
        lost[short], faulty[short] = np.nan, 1
        notes = [note or describe(event) * int(is_short) for note, is_short in zip(notes, short)]
    gap = lost.isna().groupby(lost.notna().cumsum()).transform("sum").to_numpy()
    between = lost.interpolate(limit_area="inside").where(gap <= _LONGEST_FILL)
    around = lost.interpolate(limit_direction="both").where(faulty >= 0.1)
    supplied = (lost.fillna(between).fillna(around).to_numpy() + use) * days
    is_late = np.isnan(billed) & np.isfinite(billed).any() & (np.cumsum(np.isfinite(billed)[::-1])[::-1] == 0)
    states = {
        f.NOT_METERED: np.isnan(supplied),
        f.METER_FAULT: faulty >= 0.1,
        f.PROVISIONAL: is_late | (np.isfinite(billed) & ((awaited > _AWAITED) | (opens + days - 1 > last_read))),
        f.NO_BILLS: np.isnan(billed),
        f.INCOMPLETE: (read < _MOSTLY_READ) | (cover < _MOSTLY_BILLED),
        f.ESTIMATED: guessed > _GUESSED,
    }
    # What an estimate missed may come in the bills after it.
    unsure = np.maximum(guessed, np.append(0, guessed[:-1])) * _BILL_DOUBT + awaited * _AWAITED_DOUBT
    unsure += np.where(cover < _MOSTLY_BILLED, 1 - cover, 0)
    doubt = np.hypot(np.nan_to_num(billed) * unsure, supplied * _DAY_DOUBT * (1 - read)) / days
    table = balance_rows(months, supplied, billed).assign(
        status=np.select(list(states.values()), list(states), f.FINAL),
        night_lps=own["night"],
        read_pct=100 * read,
        estimated_pct=np.where(np.isnan(billed), np.nan, 100 * np.minimum(awaited + guessed, 1)),
        note=notes,
    )
    return table, np.where((read >= _FEWEST_READ) & (faulty < 0.5), doubt, np.nan)


def balance_rows(months: np.ndarray, supplied: np.ndarray, billed: np.ndarray) -> pd.DataFrame:
    """For consecutive months. The rolling figures need twelve with a balance."""
    days, nrw = first_day(months + 1) - first_day(months), supplied - billed
    yearly = [pd.Series(values).rolling(_YEAR).sum().to_numpy() for values in (nrw, supplied)]
    return pd.DataFrame(
        {
            "month": np.array([month_name(month) for month in months], dtype=object),
            "supplied_m3": supplied,
            "billed_m3": billed,
            "nrw_m3": nrw,
            "nrw_pct": share_pct(nrw, supplied),
            "supplied_m3d": supplied / days,
            "nrw_m3d": nrw / days,
            "nrw_12m_m3": yearly[0],
            "nrw_12m_pct": share_pct(*yearly),
        }
    )


def totals(months: pd.DataFrame) -> pd.DataFrame:
    """The districts that have a balance in each month, together; or, with no bills, those that have a supply."""
    counted = months[months.nrw_m3.notna() if months.nrw_m3.notna().any() else months.supplied_m3.notna()]
    names = sorted(set(months.month))
    sums = counted.groupby("month")[["supplied_m3", "billed_m3"]].sum(min_count=1).reindex(names)
    by_status = counted.groupby(["month", "status"]).supplied_m3.sum().abs().unstack().reindex(names).fillna(0)
    others = by_status.drop(columns=f.FINAL, errors="ignore").assign(**{f.FINAL: 0.1 * by_status.sum(axis=1)})
    table = balance_rows(np.array([month_number(name) for name in names], int), *sums.to_numpy(dtype=float).T)
    status = np.where(sums.supplied_m3.isna(), f.NOT_METERED, others.idxmax(axis=1) if len(names) else "")
    return table.assign(status=status, zones=counted.groupby("month").size().reindex(names).fillna(0).to_numpy())


def _trend(months: np.ndarray, table: pd.DataFrame, doubt: np.ndarray, breaks: list[int]) -> Trend | None:
    has_bills = table.nrw_m3d.notna().any()
    values = (table.nrw_m3d if has_bills else table.supplied_m3d).to_numpy()
    sound = np.isfinite(values) & np.isfinite(doubt)
    if not sound.any():
        return None
    supplied = table.supplied_m3d.to_numpy()[sound]
    use = supplied - values[sound] if has_bills else None
    return find_trend(months[sound], values[sound], supplied, use, doubt[sound], breaks)


def _changes(zone: str, trend: Trend | None, faults: list[Event], has_bills: bool) -> list[Any]:
    rows: list[tuple[str, str, str, float, float, str]] = []
    steps = trend.steps if trend else []
    at_breaks = {step.month: step for step in steps if trend and step.month in trend.breaks}
    for month in sorted({event.month for event in faults}):
        note = " ".join(describe(event) for event in faults if event.month == month)
        after = min((each for each in trend.months if each >= month), default=None) if trend else None
        change, margin = np.nan, np.nan
        if step := at_breaks.get(after) if after is not None else None:
            change, margin = step.change_m3d, step.margin_m3d
            note += " " + tr("The level has differed since. Test the meter before looking for a leak.")
        rows.append((zone, month_name(month), f.METER, change, margin, note))
    for step in (step for step in steps if step.month not in at_breaks):
        note = "" if has_bills else tr("In supply: without bills, it may be use rather than loss.")
        if trend and step.month == trend.months[-1]:
            note = f"{note} {tr('Seen in one month so far.')}".strip()
        kind = f.RISE if step.change_m3d > 0 else f.FALL
        rows.append((zone, month_name(step.month), kind, step.change_m3d, step.margin_m3d, note))
    return rows


def describe(event: Event) -> str:
    return {
        ROLLOVER: tr("{meter} rolled over.", meter=event.meter),
        REPLACED: tr("{meter} was replaced.", meter=event.meter),
        STOPPED: tr("{meter} stood still.", meter=event.meter),
        ADDED: tr("{meter} was first read, and is taken to have passed nothing before.", meter=event.meter),
        REMOVED: tr("{meter} was taken out.", meter=event.meter),
    }.get(event.what, tr("{meter} was misread.", meter=event.meter))
