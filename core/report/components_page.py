"""The component analysis's report."""

from __future__ import annotations

import pandas as pd

from ..fields import Field, text_field
from ..losses.components import fields as f
from ..network.schema import DIAMETER, LENGTH, MATERIAL, ZONE
from ..progress import Progress
from ..tables.names import zone_label
from ..text import tr
from .loss_blocks import add_listing, add_values, detailed
from .page import Page
from .reconciliation_block import add_reconciliation

_MOST_SECTIONS = 15


def components_page(zones: pd.DataFrame, sections: pd.DataFrame, source: str, progress: Progress) -> Page:
    page = Page(tr("Component analysis"), source)
    zones = zones.sort_values("real_m3d", ascending=False, kind="stable")
    if len(zones) > 1:
        add_listing(page, zones, [ZONE, f.BACKGROUND, f.BURSTS, f.REAL, f.REAL_MARGIN, f.EQUIVALENT, f.METER_GAP])
    for _, zone in detailed(page, zones):
        progress.check()
        page.heading(zone_label(zone.zone))
        page.figures_of(zone, [f.REAL, f.BACKGROUND, f.BURSTS, f.LOSSES_PCT])
        page.note(zone.caution)
        page.heading(tr("The balance from the bottom up"), 3)
        _add_balance(page, zone)
        add_reconciliation(page, zone)
        page.heading(tr("The working"), 3)
        add_values(page, zone, [*f.NIGHT_STEPS, *f.YEARLY.values(), f.FASTER, f.METERED, f.METER_GAP])
        page.heading(tr("Sections with the most background loss"), 3)
        page.text(tr("These are estimates from the pipes' records. They say where to survey, not where to dig."))
        shown = [f.SECTION, MATERIAL, f.AGE, DIAMETER, LENGTH, f.USE, f.LOSS_PCT, f.BACKGROUND, f.PER_KM]
        own = sections[sections.zone == zone.zone]
        add_listing(page, own.assign(material=own.material.str.replace("_", " ")), shown, _MOST_SECTIONS)
    page.notices(progress.notices, tr("Assumptions and cautions"))
    return page


def _add_balance(page: Page, zone: pd.Series) -> None:
    lines = [(field.label, zone[f"{name}_m3y"], zone[f"{name}_pct"]) for name, field in f.PARTS.items()]
    table = pd.DataFrame([*lines, (f.INPUT.label, zone.input_m3y, 100.0)], columns=["part", "volume", "share"])
    fields = (
        text_field("part", tr("Part")),
        Field("volume", tr("Volume"), "m³/year", decimals=0),
        Field("share", tr("Share of the input"), "%", decimals=1),
    )
    page.table(table, fields)
