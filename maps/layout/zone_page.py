"""The page that the atlas repeats for each zone."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsLayoutItemMap, QgsMapLayer

from ...core.losses.analysis import fields as f
from ...core.report.atlas import inflow_chart
from ...core.report.atlas.content import Content
from ...core.report.atlas.sheets import INDICATOR_ROWS, LISTED, PLAIN, WORST_PIPES, Sheets
from ...core.report.colours import BLACK, BLUE
from ...core.report.legends import pipe_losses
from ...core.text import tr
from .layers import ZONE_MAP, Layers
from .map_items import add_legend, add_map, add_scale
from .masthead import Masthead
from .paper import ACCENT, BODY_PT, MUTED, SMALL_PT, Box, Paper, fitting, text_height
from .tables import Table

_GAP_MM, _HEADING_MM, _LEGEND_MM = 3.5, 6.0, 42.0


def add_zone_page(
    paper: Paper,
    masthead: Masthead,
    content: Content,
    layers: Layers,
    background: Sequence[QgsMapLayer],
    kind: int,
    pages_before: int,
) -> None:
    """The page for one kind of zone."""
    room = masthead.start_page(paper, f"{pages_before} + coalesce(@atlas_featurenumber, 1)")
    sheets = replace(content.sheets, pages=content.sheets.pages[content.sheets.pages.kind == kind])
    charted = bool((sheets.pages.chart != "").any())
    top, bottom = _words(paper, sheets, room[0] - 1, charted), room[1]
    if kind == LISTED:
        bottom = _worst_pipes(paper, sheets, layers, bottom)
    half = (paper.width - 6) / 2
    figures = Table.fitted(sheets.indicators[0], half)
    height = figures.height(INDICATOR_ROWS)
    bottom -= _HEADING_MM + height
    body = paper.heading(tr("Indicators, with 95 % margins"), paper.left, bottom, half)
    figures.add_for_atlas(paper, paper.left, body, layers.indicators, "indicators", INDICATOR_ROWS)
    beside = Box(paper.right - half, body, half, height)
    paper.heading(tr("Inflow") if charted else tr("What this page can show"), beside.x, bottom, half)
    if charted:
        _chart(paper, sheets, beside)
    else:
        paper.template("""[% trim("pipes_note" || '\\n\\n' || "chart_note") %]""", beside, name="pipes_note")
    _map(paper, content, layers, background, Box(paper.left, top, paper.width, bottom - _GAP_MM - top), kind)


def _words(paper: Paper, sheets: Sheets, y: float, with_pipes_note: bool) -> float:
    pages, x, width = sheets.pages, paper.left, paper.width
    size = fitting(15, pages.heading, width, True)
    paper.template('[% "heading" %]', Box(x, y, width, 8), size, ACCENT, bold=True, name="zone name")
    y += 7.5
    for column, points, colour in (
        ("subheading", 8, MUTED),
        ("verdict", BODY_PT, BLACK),
        ("pipes_note", BODY_PT, BLACK),
    ):
        if (pages[column] == "").all() or (column == "pipes_note" and not with_pipes_note):
            continue
        height = max(text_height(text, points, width) for text in pages[column])
        paper.template(f'[% "{column}" %]', Box(x, y, width, height + 3), points, colour, name=column)
        y += height + 1.5
    return y + 1


def _worst_pipes(paper: Paper, sheets: Sheets, layers: Layers, bottom: float) -> float:
    """At the foot of the page. Returns the lower edge of what goes above."""
    table = Table.fitted(sheets.worst[0], paper.width)
    top = bottom - _HEADING_MM - table.height(WORST_PIPES)
    body = paper.heading(
        tr("Pipes by allocated leakage per km (very short ones rank lower)"), paper.left, top, paper.width
    )
    table.add_for_atlas(paper, paper.left, body, layers.worst, "worst pipes", WORST_PIPES)
    return top - _GAP_MM


def _chart(paper: Paper, sheets: Sheets, box: Box) -> None:
    note_mm = max(text_height(text, SMALL_PT, box.width) for text in sheets.pages.chart_note)
    step = box.width / 3
    keys = (
        (tr("Measured"), BLACK, 1.2, 1.2),
        (tr("Modelled"), BLUE, 4, 0.6),
        (f.LEAKING.label, inflow_chart.LEAK_FILL, 4, 2.4),
    )
    for position, (label, colour, width, height) in enumerate(keys):
        x = box.x + position * step
        paper.fill(Box(x + 4 - width / 2, box.y + 1.5 - height / 2, width, height), colour, ellipse=width == height)
        paper.line(label, Box(x + 7.5, box.y, step - 8, 4), SMALL_PT)
    room = Box(box.x, box.y + 4, box.width, box.height - 4 - note_mm)
    width = min(room.width, room.height * inflow_chart.WIDTH / inflow_chart.HEIGHT)
    paper.drawing("attribute(@atlas_feature, 'chart')", room, width, "inflow chart")
    note = Box(box.x, box.y + box.height - note_mm, box.width, note_mm + 3)
    paper.template('[% "chart_note" %]', note, SMALL_PT, MUTED)


def _map(
    paper: Paper, content: Content, layers: Layers, background: Sequence[QgsMapLayer], box: Box, kind: int
) -> None:
    geography = content.geography
    sheets = content.sheets.pages.sheet[content.sheets.pages.kind == kind]
    own = geography.pipes[geography.pipes.sheet.isin(sheets)]
    optional = (
        (layers.markers, kind == LISTED),
        (layers.contours, geography.contours.sheet.isin(sheets).any()),
        (layers.others, geography.pipes.sheet.nunique() > 1),
        (layers.areas, len(geography.areas)),
    )
    listed = [layers.pipes, *(layer for layer, wanted in optional if wanted), layers.zones]
    drawn = [*(layer for layer in layers if layer in listed), *background]
    frame = box._replace(width=box.width - _LEGEND_MM - 3)
    view = add_map(paper, frame, ZONE_MAP, drawn, geography, geography.views.iloc[0])
    view.setAtlasDriven(True)
    view.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    view.setAtlasMargin(0.02)
    x = paper.right - _LEGEND_MM
    # The classes of loss are the whole network's, but the plain ones are listed only if these pages have them.
    used = {entry.label for entry in pipe_losses(own)}
    classes = [
        row
        for row, entry in enumerate(pipe_losses(geography.pipes))
        if (kind != PLAIN if f.LEAK_RATE.unit in entry.label else entry.label in used)
    ]
    add_legend(paper, Box(x, box.y, _LEGEND_MM, box.height - 9), view, listed, classes)
    add_scale(paper, x, box.y + box.height - 9, _LEGEND_MM, view, geography)
