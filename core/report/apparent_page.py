"""The apparent-loss report."""

from __future__ import annotations

from dataclasses import replace

import pandas as pd

from ..fields import text_field
from ..losses.apparent import fields as f
from ..network.schema import ZONE
from ..progress import Progress
from ..tables.names import zone_label
from ..text import tr
from .loss_blocks import MARGIN, add_listing, add_values, bar_chart, detailed
from .page import Page

_MOST_ACCOUNTS = 50


def apparent_page(
    zones: pd.DataFrame, tests: pd.DataFrame | None, suspects: pd.DataFrame | None, progress: Progress
) -> Page:
    page = Page(tr("Apparent losses"), tr("Water that is used but not billed"))
    zones = zones.sort_values("apparent_m3d", ascending=False, kind="stable")
    if len(zones) > 1:
        add_listing(page, zones, [ZONE, f.DAYS, *f.TOTALS.values(), f.DAILY, f.SHARE])
    for _, zone in detailed(page, zones):
        progress.check()
        _add_zone(page, zone)
    if tests is not None and len(tests := tests.dropna(subset=["error"])):
        page.heading(tr("Meter tests"))
        add_listing(page, tests, f.TEST_FIELDS)
    if suspects is not None:
        page.heading(tr("Accounts worth a visit"))
        page.text(
            tr(
                "Accounts found: {count:,}. A vacant property looks the same in the bills as a faulty meter, so only "
                "a visit can tell.",
                count=len(suspects),
            )
        )
        add_listing(page, suspects.assign(reason=suspects.reason.map(f.REASONS)), f.ACCOUNT_FIELDS, _MOST_ACCOUNTS)
    page.notices(progress.notices, tr("Assumptions and cautions"))
    return page


def _add_zone(page: Page, zone: pd.Series) -> None:
    page.heading(zone_label(zone.zone))
    page.figures_of(zone, [f.TOTALS["apparent"], f.DAYS, f.SHARE])
    if zone.not_assessed:
        page.note(tr("Not assessed, so not in the total: {parts}.", parts=zone.not_assessed))
    lines = [
        (f.PARTS[name].label, f.TOTALS[group].label, zone[f.PARTS[name].name], zone[f.MARGINS[name].name])
        for group, names in f.GROUPS.items()
        for name in names
    ]
    table = pd.DataFrame(lines, columns=["part", "line", "volume", "margin"]).dropna(subset=["volume"])
    if len(table):
        volume = replace(f.TOTALS["apparent"], name="volume", label=tr("Volume"))
        add_listing(
            page, table, [text_field("part", tr("Part")), text_field("line", tr("In the balance")), volume, MARGIN]
        )
        page.chart(bar_chart(list(table.part), list(table.volume), volume.heading), tr("Apparent losses by cause."))
    add_values(
        page, zone, [f.ERROR, f.START, f.TOTALS["public_use"], f.PARK, f.RESALE, f.RESALE_COST, f.SUSPECT, f.UNLISTED]
    )
