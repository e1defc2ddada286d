"""The report of a loss analysis."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..losses import indicators
from ..losses.analysis import fields as f
from ..losses.analysis.analyse import Analysis
from ..losses.analysis.results import SHORTEST_RANKED_M
from ..losses.matching import zone_label
from ..losses.zone_assets import MAINS, PRESSURE
from ..network.schema import CONNECTIONS, DIAMETER, ID, LENGTH, MATERIAL, YEAR, ZONE
from ..progress import Progress
from ..text import tr
from .balance_table import add_balance_table
from .charts import legend_above, new_chart
from .colours import BLACK, BLUE, RED
from .loss_blocks import add_listing, detailed
from .page import Page

WORST_PIPES = 20
#: Below this ratio of the worst pipe to the median, the ranking is noise.
_LEVEL = 1.15


def allocation_note() -> str:
    return tr(
        "Loss by pipe is an allocation by pressure and weight, not a found leak. The meters say how much a district "
        "loses, never which pipe loses it. Use the ranking to plan a survey, and confirm a leak on site before digging."
    )


def losses_page(analysis: Analysis, sources: str, progress: Progress) -> str:
    clock, total = analysis.clock, analysis.total
    period = tr("{first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}", first=clock.first, last=clock.last)
    page = Page(tr("Water loss analysis"), f"{sources} · {period}" if clock.dated else sources)
    page.figures(
        [
            (f.SUPPLIED, total.supplied_m3d),
            (f.NRW_SHARE, total.nrw_pct),
            (f.REAL, np.nan if total.basis == f.INCONSISTENT else total.real_m3d),
            (indicators.ILI, total.ili),
            (PRESSURE, total.pressure_m),
        ]
    )
    _add_verdict(page, analysis)
    for finding in analysis.findings:
        page.note(finding)

    page.heading(tr("Water balance"))
    volumes = (total[field.name] for field in (f.SUPPLIED, f.BILLED, f.UNBILLED, f.APPARENT, f.REAL))
    margins = {"nrw": total.nrw_margin_pct, "real": total.real_margin_pct}
    add_balance_table(page, *volumes, unit="m³/day", decimals=1, margins_pct=margins)
    _add_zones(page, analysis.zones.assign(zone=analysis.zones.zone.map(zone_label)))
    _add_inflows(page, analysis)

    page.heading(tr("Pipes with the most leakage per km"))
    page.note(allocation_note())
    ranked = analysis.pipes.dropna(subset="rank")
    if len(ranked) and ranked.leak_m3d_km.max() < _LEVEL * ranked.leak_m3d_km.median():
        page.text(tr("Pressure and weight differ so little between these pipes that their order says almost nothing."))
    worst = ranked.nsmallest(WORST_PIPES, "rank")
    page.text(tr("Pipes shorter than {length:g} m are ranked as if that long.", length=SHORTEST_RANKED_M))
    worst = worst.assign(
        material=worst.material.str.replace("_", " "), zone=worst.zone if len(analysis.zones) > 1 else ""
    )
    add_listing(page, worst, [f.RANK, ID, ZONE, f.LEAK_RATE, f.LEAK, PRESSURE, LENGTH, DIAMETER, MATERIAL, YEAR])

    page.heading(tr("Assumptions"))
    page.bullets(analysis.assumptions)
    if others := [warning for warning in progress.warnings if warning not in analysis.findings]:
        page.heading(tr("Notes on the data"))
        page.bullets(others)
    return page.html()


def _add_verdict(page: Page, analysis: Analysis) -> None:
    total = analysis.total
    if total.basis == f.INCONSISTENT:
        return
    lines = [
        tr(
            "Leakage is about {real:,.0f} ± {margin:,.0f} m³ a day, {share:.0f} % of the water supplied.",
            real=total.real_m3d,
            margin=np.nan_to_num(total.real_m3d * total.real_margin_pct / 100),
            share=100 * indicators.ratio(total.real_m3d, total.supplied_m3d),
        ),
        tr("These totals leave out the districts that use more than they are supplied.") * (analysis.shortfall_m3d > 0),
        *(_band_lines(total) if total.ili_band else ()),
        total.caution,
    ]
    page.text(" ".join(filter(None, lines)))


def _band_lines(total: pd.Series) -> tuple[str, str]:
    low, high = (max(total.ili * (1 + sign * np.nan_to_num(total.ili_margin_pct) / 100), 0) for sign in (-1, 1))
    spread = tr(
        "The ILI lies between {low:.1f} and {high:.1f}, most likely in band {band}.",
        low=low,
        high=high,
        band=total.ili_band,
    )
    return spread, tr("Band {band}: {advice}", band=total.ili_band, advice=indicators.band_advice(total.ili_band))


def _add_zones(page: Page, zones: pd.DataFrame) -> None:
    page.heading(tr("Zones"))
    add_listing(
        page, zones, [ZONE, f.BASIS, f.SUPPLIED, f.BILLED, f.NRW, f.NRW_SHARE, f.APPARENT, f.REAL, f.MARGINS["real"]]
    )
    assets = [MAINS, CONNECTIONS, PRESSURE, indicators.PER_KM, indicators.PER_CONNECTION]
    add_listing(page, zones, [ZONE, *assets, indicators.UARL, indicators.ILI, indicators.BAND])
    if len(zones) > 1:
        page.bullets(f"{row.zone}: {row.caution}" for row in zones[zones.caution != ""].itertuples())


def _add_inflows(page: Page, analysis: Analysis) -> None:
    page.heading(tr("Measured and modelled inflow"))
    page.text(
        tr(
            "The leakage is fitted to these meters, and so is the pattern where it comes from the inflow. A match "
            "shows that the model can carry the water; it does not confirm the pressures or where the leaks are."
        )
    )
    add_listing(page, analysis.districts, list(f.DISTRICT_FIELDS))
    for _, row in detailed(page, analysis.districts.sort_values("real_m3d", ascending=False)):
        day = analysis.hourly[analysis.hourly.district == row.district]
        page.chart(inflow_chart(day), tr("{name}: the mean day.", name=row.district))


def inflow_chart(day: pd.DataFrame) -> Figure:
    """One district's rows of the hourly table."""
    figure, axes = new_chart(f.HOUR.label, tr("Flow (L/s)"), height_in=2.8)
    edges = np.append(day.hour, day.hour.iloc[-1] + 1)
    axes.stairs(day.leak_lps, edges, fill=True, color=RED, alpha=0.35, label=f.LEAKING.label)
    axes.stairs(day.modelled_lps, edges, baseline=None, color=BLUE, linewidth=2, label=f.MODELLED.label)
    axes.plot(day.hour + 0.5, day.measured_lps, "o", color=BLACK, markersize=4, label=f.MEASURED.label)
    axes.set_xticks(range(0, 25, 3))
    axes.set_xlim(edges[0], edges[-1])
    legend_above(axes)
    return figure
