"""The water balance's report and workbook."""

from __future__ import annotations

from dataclasses import replace

import pandas as pd

from ..fields import Field, text_field
from ..losses import reconciliation
from ..losses.balance.audit import Audit
from ..losses.balance.fields import DAYS, DEFAULTS, MARGINS, PERIOD, PRIORITY_FIELDS, RESULTS, VOLUMES
from ..losses.balance.reading import GROUPS, REPAIRS, STORAGE_EVENTS, bulk_meters
from ..losses.balance.volumes import corrected
from ..losses.columns import margin
from ..losses.indicators import BAND, CAUTION, ILI, NRW_PCT, PER_CONNECTION, band_advice
from ..losses.matching import zone_label
from ..network.schema import ZONE
from ..progress import Progress
from ..tables.units import VOLUME_UNITS
from ..text import tr
from .balance_table import add_balance_table
from .flow_diagram import flow_diagram
from .loss_blocks import add_listing, add_values, add_warnings, detailed
from .page import Page
from .reconciliation_block import add_reconciliation
from .workbook import Sheet

_PARTS = {**GROUPS, "real": tuple(f"real_{asset}" for asset in (*STORAGE_EVENTS, *REPAIRS))}


def balance_page(audit: Audit, source: str, progress: Progress) -> Page:
    page = Page(tr("Water balance"), source)
    results, volumes = _in_report_unit(audit)
    results = results.sort_values(["latest", "balance_m3d"], ascending=False, kind="stable")
    if len(results) > 1:
        page.heading(tr("Zones, by real losses a day"))
        shown = [ZONE, PERIOD, volumes["supplied"], NRW_PCT, volumes["apparent"], volumes["real"], MARGINS["real"]]
        add_listing(page, results, [*shown, PER_CONNECTION, ILI, BAND, reconciliation.VERDICT])
    for number, row in detailed(page, results):
        progress.check()
        span = tr("{days:g} days", days=row.days) if row.days != 1 else tr("one day")
        page.heading(", ".join(filter(None, (zone_label(row.zone), row.period, span))))
        page.figures((field, row[field.name]) for field in (NRW_PCT, volumes["real"], PER_CONNECTION, ILI))
        if row.caution:
            page.note(row.caution)
        _add_balance(page, row, volumes["supplied"])
        _add_supply(page, audit.inputs.loc[[number]], volumes["supplied"], VOLUME_UNITS[audit.settings.report_unit])
        _add_indicators(page, row, volumes["uarl"])
        _add_priorities(page, audit.priorities[audit.priorities.index == number])
        add_reconciliation(page, row)
    add_warnings(page, progress)
    return page


def balance_sheets(audit: Audit) -> list[Sheet]:
    results, volumes = _in_report_unit(audit)
    named = audit.priorities.join(results[["zone", "period"]])
    return [
        Sheet(tr("Balance"), results, [ZONE, PERIOD, DAYS, *{**RESULTS, **volumes}.values(), BAND, DEFAULTS, CAUTION]),
        Sheet(tr("Margins"), results, [ZONE, PERIOD, *MARGINS.values()]),
        Sheet(tr("Data to improve"), named, [ZONE, PERIOD, *PRIORITY_FIELDS]),
        Sheet(tr("Reconciliation"), results, [ZONE, PERIOD, *reconciliation.FIELDS]),
    ]


def _in_report_unit(audit: Audit) -> tuple[pd.DataFrame, dict[str, Field]]:
    unit, results = audit.settings.report_unit, audit.results
    scaled = {field.name: results[field.name] / VOLUME_UNITS[unit] for field in VOLUMES.values()}
    decimals = 2 if unit != "m3" else int(results.supplied_m3.min() < 10_000)
    fields = {name: replace(field, unit=unit.replace("3", "³"), decimals=decimals) for name, field in VOLUMES.items()}
    return results.assign(**scaled), fields


def _add_balance(page: Page, row: pd.Series, volume: Field) -> None:
    totals = [row[f"{name}_m3"] for name in _PARTS]
    add_balance_table(
        page,
        row.supplied_m3,
        *totals,
        unit=volume.unit,
        decimals=volume.decimals,
        parts={name: _parts(row, name) for name in _PARTS},
        margins_pct={name: row[margin(name)] for name in VOLUMES},
    )
    if min(totals) >= 0 and row.supplied_m3 > 0:
        page.chart(flow_diagram(*totals), tr("Where the water goes."))


def _parts(row: pd.Series, group: str) -> dict[str, float]:
    parts = {}
    for field in (VOLUMES[name] for name in _PARTS[group]):
        if pd.notna(row[field.name]):
            defaulted = field.name in row.defaults.split(", ")
            parts[tr("{part} (default)", part=field.label) if defaulted else field.label] = row[field.name]
    rest = row[f"{group}_m3"] - sum(parts.values())
    if parts and abs(rest) > 1e-6 * abs(row.supplied_m3):
        parts[tr("Not itemised")] = rest
    return parts


def _add_supply(page: Page, inputs: pd.DataFrame, volume: Field, m3_per_unit: float) -> None:
    row = inputs.iloc[0]
    if pd.notna(row.supplied):
        return
    items = [
        (name, sign * row[name], sign * corrected(inputs[name], inputs[f"{name}_under"]).iloc[0])
        for name, sign in bulk_meters(inputs).items()
    ]
    items += [(tr("Corrections"), None, row.correction), (tr("Taken from storage"), None, -row.storage_increase)]
    table = pd.DataFrame(items, columns=["item", "read", "counted"]).dropna(subset=["counted"]).set_index("item")
    page.heading(tr("The supply"), 3)
    page.table(
        (table.astype(float) / m3_per_unit).reset_index(),
        [
            text_field("item", tr("Item")),
            replace(volume, name="read", label=tr("As metered")),
            replace(volume, name="counted", label=tr("Counted")),
        ],
    )


def _add_indicators(page: Page, row: pd.Series, uarl: Field) -> None:
    names = ("nrw_pct", "real_l_conn_d", "real_m3d_km", "uarl", "uarl_l_conn_d", "ili", "apparent_cost", "real_cost")
    fields = [uarl if name == "uarl" else RESULTS[name] for name in names]
    page.heading(tr("Indicators"), 3)
    add_values(page, row, fields, [row[margin(name)] for name in names])
    if row.ili >= 1 and row.agreement != reconciliation.DISAGREE:
        page.text(
            tr(
                "Band {band}. {advice} {target}",
                band=row.ili_band,
                advice=band_advice(row.ili_band),
                target=_target(row.ili),
            )
        )


def _target(index: float) -> str:
    if index <= 3:
        return tr("This meets the AWWA target for scarce or dear water, 1 to 3.")
    if index <= 5:
        return tr("This meets the AWWA target for adequate water, 3 to 5, but not that for scarce water.")
    if index <= 8:
        return tr("This meets the AWWA target only for plentiful water, 5 to 8.")
    return tr("This is above every AWWA target.")


def _add_priorities(page: Page, priorities: pd.DataFrame) -> None:
    page.heading(tr("Which data to improve first"), 3)
    if priorities.empty:
        page.text(tr("No input has a margin, so the results have none. Add columns such as supplied_margin_pct."))
    else:
        add_listing(page, priorities, list(PRIORITY_FIELDS))
        page.text(tr("Inputs that are not listed are taken as exact."))
