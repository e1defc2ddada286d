"""The night-flow report."""

from __future__ import annotations

import pandas as pd
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from ..losses.night import fields as f
from ..losses.night import outlook
from ..losses.night.analysis import NightFlow
from ..losses.night.minima import OK
from ..network.schema import ZONE
from ..progress import Progress
from ..tables.names import zone_label
from ..text import tr
from .charts import legend_above, new_chart
from .colours import BLUE, GREEN, GREY, RED
from .loss_blocks import add_listing, bar_chart, detailed
from .page import Page

#: An older rise that never fell back is in the zone's leakage, and may be a change of season.
_RECENT_DAYS = 90


def night_page(result: NightFlow, source: str, progress: Progress) -> Page:
    dates, zones = result.nights["date"], result.zones
    page = Page(tr("Night flow"), f"{source}, {dates.min():%Y-%m-%d} – {dates.max():%Y-%m-%d}")
    if (zones.night_use_lps.isna() & (zones.usable_nights > 0)).any():
        page.note(
            tr("Where night use is not known, it counts as leakage, which is then an upper limit, not an estimate.")
        )
    _add_running(page, result)
    page.heading(tr("Zones, by recoverable volume"))
    shown = [f.RANK, ZONE, f.RECOVERABLE, f.BASIS, f.LEAKAGE, f.LEAKAGE_MARGIN, f.MNF, f.RISE, f.STEP_COUNT]
    add_listing(page, zones.assign(target=zones.target.map(f.BASES)), shown)
    ranked = zones.dropna(subset=["recoverable_m3d"])
    if len(ranked) > 1:
        chart = bar_chart(list(ranked.zone), list(ranked.recoverable_m3d), f.RECOVERABLE.heading)
        page.chart(chart, tr("Leakage on the latest nights, less the level that it could be brought down to."))
    for _, zone in detailed(page, zones):
        progress.check()
        _add_zone(page, zone, result)
    page.notices(progress.notices)
    return page


def _add_running(page: Page, result: NightFlow) -> None:
    steps = result.steps
    recent = pd.to_datetime(steps["date"]) > result.nights["date"].max() - pd.Timedelta(days=_RECENT_DAYS)
    running = steps[recent & steps.ended.isna()].sort_values("step_lps", ascending=False)
    if running.empty:
        return
    page.heading(tr("Possible bursts that are still running"))
    page.text(
        tr(
            "Night flow rose in the last {days} days and has not fallen back. Rule out a higher pressure, an opened "
            "boundary valve and new night use before sending a crew.",
            days=_RECENT_DAYS,
        )
    )
    add_listing(page, running, f.STEP_FIELDS)


def _add_zone(page: Page, zone: pd.Series, result: NightFlow) -> None:
    nights, steps = result.nights[result.nights.zone == zone.zone], result.steps[result.steps.zone == zone.zone]
    page.heading(zone_label(zone.zone))
    page.figures_of(zone, [f.MNF, f.LEAKAGE, f.RECOVERABLE, f.USABLE, f.LEFT_OUT])
    page.note(zone.caution)
    if not zone.usable_nights:
        return
    page.chart(_chart(nights, steps, zone.night_use_lps), tr("Minimum night flow, night by night."))
    used = [f.NIGHT_USE, f.NIGHT_PRESSURE, f.MNF50, f.FACTOR, f.N1, f.TESTED_N1, f.FIXED_AREA, f.BACKGROUND]
    add_listing(page, zone.to_frame().T, used)
    add_listing(page, zone.to_frame().T, [field for field in outlook.FIELDS if field.name in zone])
    if len(steps):
        page.heading(tr("Step rises that may be bursts, latest first"), 3)
        add_listing(page, steps[::-1], f.STEP_FIELDS[1:], 10)


def _chart(nights: pd.DataFrame, steps: pd.DataFrame, night_use_lps: float) -> Figure:
    figure, axes = new_chart("", f.MNF.heading, 2.6)
    dates = nights["date"].to_numpy()
    axes.plot(dates, nights.mnf_lps.to_numpy(), ".-", color=BLUE, linewidth=0.6, markersize=3, label=f.MNF.label)
    if pd.notna(night_use_lps):
        axes.axhline(night_use_lps, color=GREEN, linestyle="--", label=f.NIGHT_USE.label)
    if len(steps):
        tops = (steps.before_lps + steps.step_lps).to_numpy()
        axes.plot(steps["date"].to_numpy(), tops, "^", color=RED, label=f.STEP.label)
    if (left_out := (nights.status != OK).to_numpy()).any():
        foot = axes.get_xaxis_transform()
        axes.plot(dates[left_out], [0.03] * left_out.sum(), "|", color=GREY, transform=foot, label=tr("Left out"))
    day = pd.Timedelta(days=2)
    axes.set(ylim=(0, 1.1 * axes.get_ylim()[1]), xlim=(nights["date"].min() - day, nights["date"].max() + day))
    axes.xaxis.set_major_locator(locator := AutoDateLocator(minticks=3))
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))
    legend_above(axes)
    return figure
