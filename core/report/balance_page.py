"""The water balance's report and workbook."""

from __future__ import annotations

from dataclasses import replace

import pandas as pd

from ..estimate import margin_name
from ..fields import Field, text_field
from ..losses import reconciliation
from ..losses.balance.audit import PARTS, Audit
from ..losses.balance.fields import (
    DAYS,
    DEFAULTS,
    MARGINS,
    PERIOD,
    PRIORITY_FIELDS,
    RESULTS,
    SHORTFALL,
    TOTAL_FIELDS,
    VOLUMES,
)
from ..losses.balance.form import filled_form
from ..losses.combined.posterior import combine
from ..losses.settings import TARGET_PRESSURE_M, TARGET_UNAUTHORISED_PCT
from ..network.schema import ZONE
from ..progress import Progress
from ..tables.names import zone_label
from ..tables.units import VOLUME_UNITS
from ..text import tr
from ..zones.fields import (
    BAND,
    BEST,
    BEST_FIELDS,
    BEST_HIGH,
    BEST_ILI,
    BEST_LOW,
    CAUTION,
    ESTIMATE,
    ILI,
    NRW_PCT,
    PER_CONNECTION,
)
from ..zones.settings import COMBINED
from .balance_table import add_balance_table
from .flow_diagram import flow_diagram
from .loss_blocks import add_listing, add_values, detailed
from .page import Page, formatted
from .reconciliation_block import add_combined, add_reconciliation
from .workbook import Sheet


def balance_page(audit: Audit, source: str, progress: Progress) -> Page:
    page = Page(tr("Water balance"), source)
    results, volumes = _in_report_unit(audit)
    results = results.sort_values(["latest", "balance_m3d"], ascending=False, kind="stable")
    if len(results) > 1:
        _add_total(page, _total_in_report_unit(audit).iloc[0], volumes)
        page.doubts(progress.notices)
        page.heading(tr("Zones, by real losses a day"))
        shown = [ZONE, PERIOD, volumes["supplied"], NRW_PCT, volumes["apparent"], volumes["real"], MARGINS["real"]]
        add_listing(page, results, [*shown, PER_CONNECTION, ILI, BAND, reconciliation.VERDICT])
    for number, row in detailed(page, results):
        progress.check()
        span = tr("{days:g} days", days=row.days) if row.days != 1 else tr("one day")
        page.heading(", ".join(filter(None, (zone_label(row.zone), row.period, span))))
        followed, best = row.estimate == COMBINED, combine(audit.evidence[number], explain=True)
        leads = followed or len(best.methods) > 1
        headline = (BEST, BEST_LOW, BEST_HIGH, BEST_ILI) if leads else (volumes["real"], PER_CONNECTION, ILI)
        page.figures_of(row, [*headline, NRW_PCT])
        page.note(row.caution)
        if leads:
            add_combined(page, best)
            page.text(_basis(row))
        _add_balance(page, row, volumes["supplied"])
        _add_supply(page, audit, number, volumes["supplied"])
        _add_indicators(page, row, volumes)
        _add_priorities(page, audit.priorities[audit.priorities.index == number])
        if not leads:
            add_combined(page, best)
        if not followed:
            add_reconciliation(page, row)
    page.notices(progress.notices, tr("Assumptions and cautions"))
    return page


def _basis(row: pd.Series) -> str:
    if row.estimate != COMBINED:
        return tr("The figures below are those of the balance alone. ESTIMATE chooses.")
    if abs(row.correction_m3d) < 0.05:
        return tr("The figures below follow the best estimate.")
    return tr(
        "The figures below follow the best estimate. For them to add up, the supply is corrected by {volume:+,.1f} "
        "m³/day.",
        volume=row.correction_m3d,
    )


def balance_sheets(audit: Audit) -> list[Sheet]:
    results, volumes = _in_report_unit(audit)
    own = [volumes.get(name, field) for name, field in RESULTS.items()]
    named = audit.priorities.join(results[["zone", "period"]])
    return [
        Sheet(tr("Balance"), results, [ZONE, PERIOD, DAYS, *own, BAND, DEFAULTS, CAUTION]),
        Sheet(tr("Margins"), results, [ZONE, PERIOD, *MARGINS.values()]),
        Sheet(tr("Data to improve"), named, [ZONE, PERIOD, *PRIORITY_FIELDS]),
        Sheet(tr("Reconciliation"), results, [ZONE, PERIOD, *reconciliation.FIELDS, *BEST_FIELDS, ESTIMATE]),
        Sheet(
            tr("Total"), _total_in_report_unit(audit), [volumes.get(field.name[:-3], field) for field in TOTAL_FIELDS]
        ),
    ]


def form_sheet(audit: Audit | None) -> Sheet:
    return Sheet(tr("Balance form"), *filled_form(audit), names=True)


def _in_report_unit(audit: Audit) -> tuple[pd.DataFrame, dict[str, Field]]:
    unit, results = audit.settings.report_unit, audit.results
    decimals = 2 if unit != "m3" else int(results.supplied_m3.min() < 10_000)
    volumes = {**VOLUMES, "shortfall": SHORTFALL}
    fields = {name: replace(field, unit=unit.replace("3", "³"), decimals=decimals) for name, field in volumes.items()}
    return _scaled(results, unit), fields


def _total_in_report_unit(audit: Audit) -> pd.DataFrame:
    return _scaled(pd.DataFrame([audit.total.to_dict()]), audit.settings.report_unit)


def _scaled(frame: pd.DataFrame, unit: str) -> pd.DataFrame:
    return frame.assign(**{name: frame[name] / VOLUME_UNITS[unit] for name in frame if name.endswith("_m3")})


def _add_total(page: Page, total: pd.Series, volumes: dict[str, Field]) -> None:
    page.heading(tr("All rows together"))
    page.figures_of(total, [NRW_PCT, volumes["real"], PER_CONNECTION, ILI])
    page.note(total.caution)
    if total.shortfall_m3 > 0:
        text = tr(
            "Some zones use {volume} {unit} more than they get. That is a fault of the data, so it is not taken off "
            "the other zones' real losses.",
            volume=formatted(total.shortfall_m3, volumes["shortfall"]),
            unit=volumes["shortfall"].unit,
        )
        page.note(text)
    shown = {name: volumes.get(name, ILI) for name in ("supplied", "nrw", "apparent", "real", "uarl", "ili")}
    margins = [total[margin_name(name)] for name in shown]
    add_values(page, total, [*shown.values(), BEST, BEST_LOW, BEST_HIGH], [*margins, *[float("nan")] * 3])


def _add_balance(page: Page, row: pd.Series, volume: Field) -> None:
    totals = [row[f"{name}_m3"] for name in PARTS]
    add_balance_table(
        page,
        row.supplied_m3,
        *totals,
        unit=volume.unit,
        decimals=volume.decimals,
        parts={name: _parts(row, name) for name in PARTS},
        margins_pct={name: row[margin_name(name)] for name in VOLUMES},
    )
    if min(totals) >= 0 and row.supplied_m3 > 0:
        page.chart(flow_diagram(row.supplied_m3, row.nrw_m3, *totals), tr("Where the water goes."))


def _parts(row: pd.Series, group: str) -> dict[str, float]:
    parts = {}
    for field in (VOLUMES[name] for name in PARTS[group]):
        if pd.notna(row[field.name]):
            defaulted = field.name in row.defaults.split(", ")
            parts[tr("{part} (default)", part=field.label) if defaulted else field.label] = row[field.name]
    if pd.notna(rest := row[f"{group}_rest_m3"]):
        moved = group == "apparent" and row.estimate == COMBINED
        parts[tr("Added or taken off by the best estimate") if moved else tr("Not itemised")] = rest
    return parts


def _add_supply(page: Page, audit: Audit, number: object, volume: Field) -> None:
    items, m3_per_unit = audit.supply[audit.supply.index == number], VOLUME_UNITS[audit.settings.report_unit]
    if items.empty:
        return
    page.heading(tr("The supply"), 3)
    page.table(
        (items.set_index("item").astype(float) / m3_per_unit).reset_index(),
        [
            text_field("item", tr("Item")),
            replace(volume, name="read", label=tr("As metered")),
            replace(volume, name="counted", label=tr("Counted")),
        ],
    )


def _add_indicators(page: Page, row: pd.Series, volumes: dict[str, Field]) -> None:
    names = ("nrw_pct", "real_l_conn_d", "real_m3d_km", "uarl", "uarl_l_conn_d", "ili", "faster_repair")
    costs = ("unbilled_cost", "apparent_cost", "real_cost", "nrw_cost")
    fields = [volumes.get(name, RESULTS[name]) for name in (*names, *costs)]
    page.heading(tr("Indicators"), 3)
    add_values(page, row, fields, [row[margin_name(name)] for name in (*names, *costs)])
    if "unauthorised" in row.targets_missed:
        text = tr(
            "Unauthorised use is {share:.1f} % of the supply; the usual target is {most:g} % at most.",
            share=row.unauthorised_pct,
            most=TARGET_UNAUTHORISED_PCT,
        )
        page.text(text)
    if "pressure" in row.targets_missed:
        page.text(tr("The average pressure is above the usual target of {most:g} m at most.", most=TARGET_PRESSURE_M))
    if row.advice:
        page.text(tr("Band {band}. {advice}", band=row.ili_band, advice=row.advice))


def _add_priorities(page: Page, priorities: pd.DataFrame) -> None:
    page.heading(tr("Which data to improve first"), 3)
    if priorities.empty:
        page.text(tr("No input has a margin, so the balance alone has none. Add columns such as supplied_grade."))
    else:
        add_listing(page, priorities, PRIORITY_FIELDS)
        page.text(tr("Inputs that are not listed are taken as exact."))
