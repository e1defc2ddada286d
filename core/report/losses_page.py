"""The report of a loss analysis."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..fields import Field
from ..losses.analysis import fields as f
from ..losses.analysis.analyse import Analysis
from ..losses.analysis.results import SHORTEST_RANKED_M
from ..network.schema import CONNECTIONS, DIAMETER, ID, LENGTH, MATERIAL, YEAR, ZONE
from ..progress import Progress
from ..tables.names import zone_label
from ..text import listing, tr
from ..zones import fields as z
from ..zones.figures import advice
from ..zones.ranges import ili_range, real_range
from ..zones.settings import COMBINED
from .balance_table import add_balance_table
from .charts import legend_above, new_chart
from .colours import BLACK, BLUE, RED
from .loss_blocks import add_listing, band_letters, band_text, correction_note, detailed
from .page import Page
from .reconciliation_block import add_combined

WORST_PIPES = 20
_MOST_EXPLAINED = 5


def allocation_note() -> str:
    return tr(
        "Loss by pipe is an allocation by pressure and weight, not a found leak. The meters say how much a district "
        "loses, never which pipe loses it. Use the ranking to plan a survey, and confirm a leak on site before digging."
    )


def losses_page(analysis: Analysis, sources: str, progress: Progress) -> str:
    total = analysis.total
    page = Page(tr("Water loss analysis"), sources)
    figures = [(z.SUPPLIED, total.supplied_m3d), (z.NRW_PCT, total.nrw_pct)]
    figures.append((z.REAL, np.nan if total.basis == z.INCONSISTENT else total.real_m3d))
    # An ILI without a band is no headline.
    figures += [(z.ILI, total.ili)] * bool(total.ili_band) or [(z.PER_CONNECTION, total.real_l_conn_d)]
    figures += [(Field("cost", z.COST.label, total.currency, decimals=0), total.cost_year)] * pd.notna(total.cost_year)
    page.figures([*figures, (z.PRESSURE, total.pressure_m)])
    page.bullets(filter(None, _scope(total)))
    _add_verdict(page, total)
    page.doubts(progress.notices)

    _add_evidence(page, analysis)
    page.heading(tr("Water balance"))
    if corrected := correction_note(total):
        page.text(corrected)
    volumes = (total[field.name] for field in (z.SUPPLIED, z.BILLED, z.UNBILLED, z.APPARENT, z.REAL))
    # The best estimate's range is lopsided, and is given above.
    margins = {} if total.estimate == COMBINED else {"nrw": total.nrw_margin_pct, "real": total.real_margin_pct}
    add_balance_table(page, *volumes, unit="m³/day", decimals=1, margins_pct=margins)
    _add_zones(page, analysis.zones.assign(zone=analysis.zones.zone.map(zone_label)))
    _add_inflows(page, analysis)
    _add_pipes(page, analysis)
    page.heading(tr("Assumptions"))
    page.bullets(analysis.assumptions)
    page.notices(progress.notices)
    return page.html()


def _scope(total: pd.Series) -> list[str]:
    """What the figures stand for."""
    start, end = (moment.removesuffix(" 00:00") for moment in (total.period_start, total.period_end))
    least, most = total.least_supply_hours, total.most_supply_hours
    priced = [field.label for field in (z.REAL_COST, z.APPARENT_COST) if pd.notna(total[field.name])]
    return [
        tr("Period: from {start} up to {end}, {days:,.4g} days.", start=start, end=end, days=total.days)
        if start
        else tr("Period: the log has no dates."),
        tr(
            "Covered: {use:.0f} % of billed use, and {km:,.1f} of {all:,.1f} km of mains ({mains:.0f} %).",
            use=total.covered_pct,
            km=total.covered_km,
            all=total.all_mains_km,
            mains=total.covered_mains_pct,
        ),
        tr("Supply: {hours:.3g} hours a day.", hours=most)
        if f"{least:.1f}" == f"{most:.1f}"
        else tr("Supply: {least:.3g} to {most:.3g} hours a day, by zone.", least=least, most=most),
        tr("Only one price was given, so the cost is this alone: {part}.", part=priced[0]) if len(priced) == 1 else "",
    ]


def _add_verdict(page: Page, total: pd.Series) -> None:
    if total.basis == z.INCONSISTENT:
        return
    low, high = real_range(total)
    lines = [
        tr(
            "Leakage is about {real:,.0f} m³ a day, {share:.0f} % of the water supplied. With 95 % confidence it lies "
            "between {low:,.0f} and {high:,.0f}.",
            real=total.real_m3d,
            share=total.real_pct,
            low=low,
            high=high,
        )
        if total.estimate == COMBINED
        else tr(
            "By the balance, leakage is about {real:,.0f} ± {margin:,.0f} m³ a day, {share:.0f} % of the water "
            "supplied.",
            real=total.real_m3d,
            margin=np.nan_to_num(total.real_margin_m3d),
            share=total.real_pct,
        )
    ]
    if total.shortfall_m3d > 0:
        lines.append(
            tr(
                "Some zones use {volume:,.1f} m³/day more than they are supplied. That is in the supply and the bills, "
                "but is not taken off the others' leakage.",
                volume=total.shortfall_m3d,
            )
        )
    if total.ili_band and pd.notna(total.ili_low):
        lines.append(
            tr(
                "The ILI lies between {low:.1f} and {high:.1f}, in {band}.",
                low=total.ili_low,
                high=total.ili_high,
                band=band_text(total),
            )
        )
    page.text(" ".join(filter(None, [*lines, advice(total), total.caution])))


def _add_evidence(page: Page, analysis: Analysis) -> None:
    total = analysis.total
    known = {name: best for name, best in analysis.bests.items() if best.methods}
    if not known:
        return
    page.heading(tr("How sure is it?"))
    if total.estimate != COMBINED:
        page.text(
            tr(
                "All the evidence together gives {best:,.0f} m³/day, between {low:,.0f} and {high:,.0f}. This report "
                "follows the balance alone. To follow that best estimate, set the estimate to combined.",
                best=total.best_m3d,
                low=total.best_low_m3d,
                high=total.best_high_m3d,
            )
        )
    widest = sorted(known, key=lambda name: known[name].low_m3d - known[name].high_m3d)
    if len(widest) > _MOST_EXPLAINED:
        page.text(tr("These are the {count} districts with the widest ranges.", count=_MOST_EXPLAINED))
    for name in widest[:_MOST_EXPLAINED]:
        if len(analysis.bests) > 1:
            page.heading(name, 3)
        add_combined(page, known[name])


def _add_zones(page: Page, zones: pd.DataFrame) -> None:
    page.heading(tr("Zones"))
    combined = (zones.estimate == COMBINED).any()
    spread = [z.BEST_LOW, z.BEST_HIGH] if combined else [z.MARGINS["real"]]
    add_listing(
        page, zones, [ZONE, z.BASIS, z.SUPPLIED, z.BILLED, z.NRW, z.NRW_PCT, z.APPARENT, z.REAL, *spread, z.COST]
    )
    if not combined and len(zones) > 1:
        add_listing(page, zones, [ZONE, *z.BEST_FIELDS])
    assets = [z.MAINS, CONNECTIONS, *[z.SUPPLY_HOURS] * (zones.supply_hours.nunique() > 1), z.PER_KM, z.PER_CONNECTION]
    ranked = zones[zones.basis != z.UNMETERED].sort_values("rank", kind="stable")
    add_listing(page, ranked, [*[f.RANK] * (len(zones) > 1), ZONE, *assets])
    rated = ranked.dropna(subset="pressure_m")
    rows, limits = rated.to_dict("records"), z.TOTAL_FIELDS[-2:]
    rated = rated.assign(ili_band=[band_letters(row) for row in rows])
    rated[[field.name for field in limits]] = np.reshape([ili_range(row) for row in rows], (-1, 2))
    add_listing(page, rated, [ZONE, z.PRESSURE, z.UARL, z.ILI, *limits, z.BAND])
    if len(zones) > 1:
        said = zones.assign(caution=zones.caution.str.split(r"(?<=\.) ")).explode("caution")
        groups = said[said.caution != ""].groupby("caution", sort=False).zone
        page.bullets(f"{caution} ({listing(names, 40)})" for caution, names in groups)


def _add_inflows(page: Page, analysis: Analysis) -> None:
    if analysis.total.coarse:
        page.heading(tr("Meters"))
        page.text(tr("The readings are too far apart to show the hours of the day. They give mean flows only."))
        add_listing(page, analysis.districts, [f.DISTRICT, f.METERS, f.MEASURED_DAILY])
        return
    page.heading(tr("Measured and modelled inflow"))
    page.text(
        tr(
            "The leakage is fitted to these meters, and so is the pattern where it comes from the inflow. A match "
            "shows that the model can carry the water; it does not confirm the pressures or where the leaks are."
        )
    )
    if correction_note(analysis.total):
        page.text(tr("The model carries the corrected supply, so it differs from the readings by the correction."))
    add_listing(page, analysis.districts, f.DISTRICT_FIELDS)
    for _, row in detailed(page, analysis.districts.sort_values("real_m3d", ascending=False)):
        day = analysis.hourly[analysis.hourly.district == row.district]
        page.chart(inflow_chart(day), tr("{name}: the mean day.", name=row.district))


def _add_pipes(page: Page, analysis: Analysis) -> None:
    page.heading(tr("Pipes with the most leakage per km"))
    page.note(allocation_note())
    pipes = analysis.pipes
    worst = pipes.dropna(subset="rank").nsmallest(WORST_PIPES, "rank")
    level = [name for name, own in pipes[pipes.leak_m3d > 0].groupby("district")["rank"] if own.isna().all()]
    if level:
        page.text(
            tr(
                "The pipes of {names} differ too little in pressure and weight to be ranked. Survey by zone there.",
                names=listing(level, 40),
            )
        )
    if len(worst):
        page.text(tr("Pipes shorter than {length:g} m are ranked as if that long.", length=SHORTEST_RANKED_M))
        worst = worst.assign(
            material=worst.material.str.replace("_", " "), zone=worst.zone if len(analysis.zones) > 1 else ""
        )
        add_listing(page, worst, [f.RANK, ID, ZONE, f.LEAK_RATE, f.LEAK, z.PRESSURE, LENGTH, DIAMETER, MATERIAL, YEAR])


def inflow_chart(day: pd.DataFrame) -> Figure:
    """One district's rows of the hourly table."""
    figure, axes = new_chart(f.HOUR.label, tr("Flow (L/s)"), height_in=2.8)
    edges = np.append(day.hour, day.hour.iloc[-1] + 1)
    axes.stairs(day.leak_lps, edges, fill=True, color=RED, alpha=0.35, label=f.LEAKING.label)
    axes.stairs(day.modelled_lps, edges, baseline=None, color=BLUE, linewidth=2, label=f.MODELLED.label)
    if day.measured_lps.notna().any():
        axes.plot(day.hour + 0.5, day.measured_lps, "o", color=BLACK, markersize=4, label=f.MEASURED.label)
    axes.set_xticks(range(0, 25, 3))
    axes.set_xlim(edges[0], edges[-1])
    legend_above(axes)
    return figure
