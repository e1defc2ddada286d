"""What a study's reports say. The page and the PDF tell it in the same words."""

from __future__ import annotations

from bisect import bisect
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import shapely
from shapely.affinity import translate

from ...errors import InputError
from ...fields import Field
from ...network.projection import metric_crs
from ...notices import Notice
from ...study import fields as f
from ...study.league import RECENT_MONTHS
from ...study.results import stored_notices
from ...study.store import Study
from ...text import listing, tr
from ...zones import fields as z
from ...zones.indicators import share_pct
from .. import legends
from ..colours import GREY
from ..page import formatted

_SHARE_BREAKS = (10.0, 20.0, 30.0, 40.0, 50.0)
_LEAGUE = (f.ZONE, f.RECOVERABLE, f.WORTH, f.RANK_MONEY, z.SUPPLIED, z.NRW_PCT, f.ROLLING_PCT, f.TARGET, z.ILI, f.SINCE)


@dataclass(frozen=True)
class Classes:
    """How the map colours a month."""

    field: Field
    breaks: tuple[float, ...]

    @classmethod
    def of(cls, months: pd.DataFrame) -> Classes:
        if months.nrw_pct.notna().any():
            return cls(z.NRW_PCT, _SHARE_BREAKS)
        return cls(z.SUPPLIED, tuple(legends.round_breaks(months.supplied_m3d.to_numpy(dtype=float))))

    @cached_property
    def legend(self) -> list[tuple[str, str]]:
        """Labels and colours. The last is for no figure."""
        entries = legends.graded(self.field, [0.0], "", breaks=self.breaks)
        return [*((entry.label, entry.colour) for entry in entries), (tr("No figure"), GREY)]

    def colour(self, value: float) -> str:
        return self.legend[-1 if pd.isna(value) else bisect(self.breaks, value)][1]


class Story:
    def __init__(self, study: Study) -> None:
        self.months, self.totals, self.changes, self.league, self.savings, self.zones = map(
            study.table, ("months", "totals", "changes", "league", "savings", "zones")
        )
        if self.months.empty:
            raise InputError(tr("The study holds no month yet. Add bills and readings with 'Track losses'."))
        self.pipes = study.table("pipe_losses")
        billed = study.table("billed")
        self._outside_pct = share_pct(billed.billed_m3[billed.zone == ""].sum(), billed.billed_m3.sum())
        self.currency = study.settings.get("inputs", {}).get("currency", "")
        self.has_bills = bool(self.months.nrw_pct.notna().any())
        self.classes = Classes.of(self.months)
        self.names: list[str] = list(self.totals.month)
        self.period = tr("{first} to {last}", first=self.names[0], last=self.names[-1])
        notices = stored_notices(study)
        self.next_steps = [each.text for each in notices if each.code == "next-level"]
        self.notices: list[Notice] = [each for each in notices if each.code not in ("next-level", "district-worsened")]

    @cached_property
    def crs(self) -> Any:
        return metric_crs(self.zones) if "geometry" in self.zones else None

    @cached_property
    def outlines(self) -> dict[str, Any]:
        """In metres, with no more detail than a page shows."""
        if "geometry" not in self.zones:
            return {}
        shapes = (self.zones if self.crs is None else self.zones.to_crs(self.crs)).set_index("zone").geometry.dropna()
        west, south, east, north = shapes.total_bounds
        simple = shapely.simplify(shapes.to_numpy(), max(east - west, north - south) / 3000)
        # The large ones first, so that a district inside another is drawn over it.
        return dict(sorted(zip(shapes.index, simple), key=lambda item: -item[1].area))

    @cached_property
    def overview(self) -> dict[str, Any]:
        """The outlines with wide empty stretches closed up, or two far towns would each be a speck."""
        shapes = list(self.outlines.values())
        bounds, shifts = shapely.bounds(shapes).reshape(-1, 4), np.zeros((len(shapes), 2))
        for axis in (0, 1) if shapes else ():
            order = np.argsort(bounds[:, axis])
            starts, reached = bounds[order, axis], np.maximum.accumulate(bounds[order, axis + 2])
            gaps = (starts[1:] - reached[:-1]).clip(0)
            drawn = reached[-1] - starts[0] - gaps.sum()
            shifts[order[1:], axis] = np.cumsum(np.where(gaps > 0.3 * drawn, gaps - 0.08 * drawn, 0))
        return {zone: translate(shape, *-shift) for (zone, shape), shift in zip(self.outlines.items(), shifts)}

    @property
    def map_note(self) -> str:
        moved = any(shape.bounds != self.overview[zone].bounds for zone, shape in self.outlines.items())
        return tr("Far-apart areas are drawn closer.") if moved else ""

    def worth(self) -> Field:
        return replace(f.WORTH, unit=self.currency)

    def league_fields(self) -> list[Field]:
        shown = (field for field in _LEAGUE if self.league[field.name].notna().any())
        return [self.worth() if field == f.WORTH else field for field in shown]

    def figures(self, zone: str | None = None) -> list[tuple[Field, float]]:
        """Of the whole system, or of one district. Those that are not known are left out."""
        rows = self.totals if zone is None else self.months[self.months.zone == zone]
        league = self.league if zone is None else self.league[self.league.zone == zone]
        shown = z.NRW_PCT if rows.nrw_pct.notna().any() else z.SUPPLIED
        known = rows[rows[shown.name].notna()]
        if known.empty:
            return []
        last = known.iloc[-1]
        when = last.month if last.status in (f.FINAL, f.NO_BILLS) else f"{last.month}, {f.STATUSES[last.status]}"
        figures = [
            (replace(shown, label=f"{shown.label}, {when}"), last[shown.name]),
            (f.ROLLING_PCT, last.nrw_12m_pct),
            (replace(f.RECOVERABLE, decimals=0), league.recoverable_m3d.sum(min_count=1)),
            (self.worth(), league.recoverable_year.sum(min_count=1)),
        ]
        return [(field, value) for field, value in figures if pd.notna(value)]

    def news(self) -> str:
        worse = self.league[self.league.worsened]
        if worse.empty:
            return tr("No district got worse in the last {count} months.", count=RECENT_MONTHS)
        rises = self.changes[self.changes.kind == f.RISE].groupby("zone").change_m3d.last()
        each = (
            tr("{zone} (up {rise:,.0f} m³/day since {month})", zone=zone, rise=rises[zone], month=since)
            for zone, since in zip(worse.zone, worse.since)
        )
        text = tr("Got worse: {districts}.", districts=listing(each))
        return text if self.has_bills else f"{text} {tr('That is supply: without bills, it may be use.')}"

    def summary(self) -> list[str]:
        league, lines = self.league, []
        if (top := league[league.recoverable_m3d > 0].head(3)).size:
            share = 100 * top.recoverable_m3d.sum() / league.recoverable_m3d.sum()
            lines.append(
                tr("Most can be recovered in {names}: {share:.0f} % of all.", names=listing(top.zone), share=share)
            )
            if league.uarl_m3d.isna().all():
                lines.append(tr("Without pipes and pressures, recoverable means all leakage: it is an upper limit."))
        if (aimed := league[league.over_target_m3d.notna()]).size:
            text = tr(
                "{over} of {count} districts are above their target, by {m3d:,.0f} m³/day in all.",
                over=int((aimed.over_target_m3d > 0).sum()),
                count=len(aimed),
                m3d=aimed.over_target_m3d.sum(),
            )
            lines.append(text)
        # A new leak beside a repair is no doing of that repair, and would bury what the others saved.
        hidden = self.savings.saved_m3d < -self.savings.margin_m3d
        if (measured := self.savings[~hidden].dropna(subset=["saved_m3d"])).size:
            text = tr(
                "{count:,.0f} repairs saved {m3d:,.0f} ± {margin:,.0f} m³/day when they were made.",
                count=measured.repairs.sum(),
                m3d=measured.saved_m3d.sum(),
                margin=np.sqrt((measured.margin_m3d**2).sum()),
            )
            lines.append(text)
        if hidden.any():
            count = self.savings.repairs[hidden].sum()
            lines.append(tr("Repairs whose saving is hidden by a rise in losses: {count:,.0f}.", count=count))
        faults = self.changes[(self.changes.kind == f.METER) & self.changes.month.isin(self.names[-RECENT_MONTHS:])]
        if len(faults):
            lines.append(tr("Check the bulk meters of {names}.", names=listing(faults.zone.unique())))
        if self._outside_pct >= 1:
            lines.append(tr("Left out: {share:.0f} % of billed use, which is in no district.", share=self._outside_pct))
        if self.totals.zones.nunique() > 1:
            least, most = self.totals.zones.min(), self.totals.zones.max()
            lines.append(
                tr("The totals cover from {least:.0f} to {most:.0f} districts, by month.", least=least, most=most)
            )
        return lines

    @cached_property
    def _standings(self) -> dict[str, Any]:
        return {row.zone: row for row in self.league.itertuples()}

    @cached_property
    def _events(self) -> list[tuple[str, str, str]]:
        changes = [(each.month, each.zone, _change(each)) for each in self.changes.itertuples()]
        savings = [(each.last_month, each.zone, _saving(each)) for each in self.savings.itertuples()]
        return sorted(changes + savings, reverse=True)

    def district(self, zone: str) -> list[str]:
        """Where it stands, then what happened in it, newest first."""
        lines, row = [], self._standings.get(zone)
        if row is not None and pd.notna(row.nrw_m3d):
            text = tr(
                "Since {month}, {m3d:,.1f} m³ a day has earned no revenue: {share} % of the supply.",
                month=row.since,
                m3d=row.nrw_m3d,
                share=formatted(row.nrw_pct, z.NRW_PCT),
            )
            lines.append(text)
            if row.estimate == "combined":
                text = tr(
                    "By the balance and the night flow together, leakage is {best:,.0f} m³/day, "
                    "between {low:,.0f} and {high:,.0f}.",
                    best=row.best_m3d,
                    low=row.best_low_m3d,
                    high=row.best_high_m3d,
                )
                lines.append(text)
            if pd.notna(row.ili):
                band = tr("Band {band}.", band=row.ili_band) if row.ili_band else ""
                lines.append(f"{tr('The ILI is {ili:.1f}.', ili=row.ili)} {band}".strip())
            if pd.notna(row.over_target_m3d):
                over = tr("It is {m3d:,.0f} m³/day above its target.", m3d=row.over_target_m3d)
                lines.append(over if row.over_target_m3d > 0 else tr("It meets its target."))
            lines += [row.caution] * bool(row.caution)
        elif self.months.supplied_m3[self.months.zone == zone].isna().all():
            lines.append(tr("No bulk reading gives its supply."))
        else:
            lines.append(tr("It has no balance, for want of bills in the months that were read."))
        return lines + [f"{month}: {text}" for month, name, text in self._events if name == zone]

    @staticmethod
    def worded(rows: pd.DataFrame) -> pd.DataFrame:
        """With statuses and kinds in the reader's language."""
        words = {"status": f.STATUSES, "kind": f.KINDS}
        return rows.assign(**{name: rows[name].map(known) for name, known in words.items() if name in rows})


def _change(row: Any) -> str:
    if row.kind == f.METER:
        return str(row.note)
    size = {"m3d": abs(row.change_m3d), "margin": row.margin_m3d}
    rise, fall = (
        tr("Up by {m3d:,.1f} ± {margin:,.1f} m³/day.", **size),
        tr("Down by {m3d:,.1f} ± {margin:,.1f} m³/day.", **size),
    )
    return f"{rise if row.kind == f.RISE else fall} {row.note}".strip()


def _saving(row: Any) -> str:
    if pd.isna(row.saved_m3d) or row.saved_m3d < -row.margin_m3d:
        return f"{tr('Repairs: {count:.0f}.', count=row.repairs)} {row.note}"
    text = tr(
        "Repairs: {count:.0f}, which saved {m3d:,.1f} ± {margin:,.1f} m³/day.",
        count=row.repairs,
        m3d=row.saved_m3d,
        margin=row.margin_m3d,
    )
    return f"{text} {row.note}".strip()
