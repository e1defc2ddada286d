"""The summary, which runs on to further pages where there are many zones."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer

from ...core.report.atlas.content import Content
from ...core.report.atlas.summary import Summary
from ...core.report.atlas.wording import TextTable
from ...core.report.colours import RED
from ...core.text import tr
from .layers import Layers
from .map_items import add_legend, add_map, add_scale
from .masthead import Masthead
from .paper import ACCENT, BODY_PT, INK, MUTED, SMALL_PT, TINT, Box, Paper, text_height
from .tables import Table

_GAP_MM, _HEADING_MM, _CARD_MM, _LEGEND_MM = 4.0, 6.0, 20.0, 46.0
_LABEL_MM = 24.0
_LEAST_MAP_MM, _LEAST_WITH_INSETS_MM, _MOST_MAP_MM = 55.0, 165.0, 170.0


class SummaryPages:
    def __init__(self, paper: Paper, masthead: Masthead) -> None:
        self._paper, self._masthead = paper, masthead
        self._y, self._bottom = masthead.start_page(paper, "@layout_page", opening=True)

    def fill(self, content: Content, layers: Layers, background: Sequence[QgsMapLayer]) -> None:
        summary, paper = content.summary, self._paper
        self._cards(summary)
        self._facts(summary)
        self._list(tr("Doubts that could overturn the result"), summary.doubts, 8, "!", RED)
        self._balance(summary)
        self._list(tr("Recommended actions"), summary.actions, BODY_PT, "{}.")
        several = len(content.geography.zones) > 1
        listed = (
            (summary.order, summary.zones if several else None, "zones"),
            (tr("Search areas"), summary.areas, "search areas"),
        )
        tables = [(heading, grid, name) for heading, grid, name in listed if grid is not None]
        notes_mm = 1 + sum(
            sum(self._heights(notes, SMALL_PT)) + _HEADING_MM + _GAP_MM
            for notes in (summary.notes, summary.remarks)
            if notes
        )
        tables_mm = sum(
            Table.fitted(grid, paper.width).height(len(grid.rows)) + _HEADING_MM + _GAP_MM for _, grid, _ in tables
        )
        insets = len(content.geography.overview) > 1
        least = _LEAST_WITH_INSETS_MM if insets else _LEAST_MAP_MM + 3 * min(len(content.geography.zones), 16)
        # The map takes what its page has left. It follows the tables where it would push them off the first page.
        spare = self._bottom - self._y - tables_mm - notes_mm
        if spare >= least:
            self._map(content, layers, background, min(spare, _MOST_MAP_MM))
        for table in tables:
            self._table(*table)
        # A single zone's own page follows with the same map.
        if spare < least and several:
            self._need(least)
            room = self._bottom - self._y
            height = room - notes_mm if room - notes_mm >= least else room
            self._map(content, layers, background, height if insets else min(height, _MOST_MAP_MM))
        self._list(tr("How to read this report"), summary.notes, SMALL_PT, "•")
        self._list(tr("Notes on the data"), summary.remarks, SMALL_PT, "•")

    def _need(self, height: float) -> None:
        if self._y + height > self._bottom:
            self._y, self._bottom = self._masthead.start_page(self._paper, "@layout_page")

    def _cards(self, summary: Summary) -> None:
        paper, count = self._paper, len(summary.cards)
        width = (paper.width - 3 * (count - 1)) / count
        for position, (label, value, under) in enumerate(summary.cards):
            x = paper.left + position * (width + 3)
            paper.fill(Box(x, self._y, width, _CARD_MM), TINT)
            paper.line(label, Box(x + 3, self._y + 2, width - 5, 4.5), 8, MUTED)
            paper.line(value, Box(x + 3, self._y + 6, width - 5, 9), 18, ACCENT, bold=True)
            paper.line(under, Box(x + 3, self._y + 14.8, width - 5, 4), SMALL_PT, MUTED)
        self._y += _CARD_MM + _GAP_MM

    def _facts(self, summary: Summary) -> None:
        paper, width = self._paper, self._paper.width - _LABEL_MM
        for label, text in summary.facts:
            height = text_height(text, BODY_PT, width)
            paper.line(label, Box(paper.left, self._y, _LABEL_MM - 1, 5), BODY_PT, ACCENT, bold=True)
            paper.text(text, Box(paper.left + _LABEL_MM, self._y, width, height + 3))
            self._y += height + 1
        self._y += _GAP_MM - 1

    def _balance(self, summary: Summary) -> None:
        """A table, with each row's share as a bar beside it."""
        paper, table = self._paper, Table.fitted(summary.balance, 88)
        self._need(_HEADING_MM + table.height(len(summary.balance.rows) + 2))
        top = paper.heading(tr("Water balance"), paper.left, self._y, paper.width)
        self._y = table.add_fixed(paper, paper.left, top, "balance")
        x, width = paper.left + table.width + 4, paper.width - table.width - 4
        # The parts overrun the supply where some zones use more than they get.
        start, width = 0.0, width / max(1.0, sum(share for _, share in summary.shares if share > 0))
        for row, (colour, share) in enumerate(summary.shares):
            if abs(share) > 0:
                low, high = sorted((start, start + share))
                for place, end in ((row, high), (len(summary.shares), min(high, 1) if share > 0 else low)):
                    y = top + table.height(place) + 0.6
                    if end > low:
                        paper.fill(Box(x + low * width, y, (end - low) * width, table.row_height - 1.2), colour)
                start += share
        height = text_height(summary.scope, SMALL_PT, paper.width)
        paper.text(summary.scope, Box(paper.left, self._y + 1, paper.width, height + 2), SMALL_PT, MUTED)
        self._y += height + 1 + _GAP_MM

    def _heights(self, items: list[str], points: float) -> list[float]:
        return [text_height(item, points, self._paper.width - 6) + points / 8 for item in items]

    def _list(self, heading: str, items: list[str], points: float, mark: str, colour: str = ACCENT) -> None:
        if not items:
            return
        paper, heights = self._paper, self._heights(items, points)
        self._need(_HEADING_MM + heights[0])
        self._y = paper.heading(heading, paper.left, self._y, paper.width)
        for number, (item, height) in enumerate(zip(items, heights), 1):
            self._need(height)
            paper.text(mark.format(number), Box(paper.left, self._y, 7, 5), points, colour, bold=True)
            paper.text(item, Box(paper.left + 6, self._y, paper.width - 6, height + 3), points)
            self._y += height
        self._y += _GAP_MM - 1

    def _table(self, heading: str, grid: TextTable, name: str) -> None:
        paper, table, done = self._paper, Table.fitted(grid, self._paper.width), 0
        while done < len(grid.rows):
            self._need(_HEADING_MM + table.height(min(3, len(grid.rows) - done)))
            title = tr("{heading} (continued)", heading=heading) if done else heading
            top = paper.heading(title, paper.left, self._y, paper.width)
            count = max(1, int((self._bottom - top - table.height(0)) / table.row_height))
            self._y = table.add_fixed(paper, paper.left, top, name, slice(done, done + count)) + _GAP_MM
            done += count

    def _map(self, content: Content, layers: Layers, background: Sequence[QgsMapLayer], height: float) -> None:
        """Several zones are coloured by what ranks them, and a single zone by its pipes."""
        paper, geography = self._paper, content.geography
        areas = [layers.areas] if len(geography.areas) else []
        listed = [layers.pipes, *areas, layers.zones]
        drawn = listed
        if len(geography.zones) > 1:
            listed, drawn = [layers.rates, layers.mains, *areas], [layers.mains, *areas, layers.rates]
            self._y = paper.heading(content.summary.map_heading, paper.left, self._y, paper.width)
            height -= _HEADING_MM
        boxes = _panels(Box(paper.left, self._y, paper.width - _LEGEND_MM - 3, height), len(geography.overview))
        x = paper.right - _LEGEND_MM
        for number, (box, (extent, caption)) in enumerate(zip(boxes, geography.overview)):
            if caption:
                paper.line(caption, box._replace(height=4.5), 8, INK, bold=True)
                box = box._replace(y=box.y + 4.5, height=box.height - 4.5)
            name = f"inset {number}" if number else "overview"
            view = add_map(paper, box, name, [*drawn, *background], geography, extent)
            if number:
                add_scale(paper, box.x + 2, box.y + box.height - 10, box.width, view, geography, arrow=False)
            else:
                add_legend(paper, Box(x, box.y, _LEGEND_MM, box.height - 9), view, listed)
                add_scale(paper, x, box.y + box.height - 9, _LEGEND_MM, view, geography)
        self._y += height + _GAP_MM


def _panels(room: Box, count: int) -> list[Box]:
    """The main map, with its insets under it in rows of two."""
    if count == 1:
        return [room]
    rows = count // 2
    height = 0.5 * room.height / rows
    boxes = [room._replace(height=0.5 * room.height)]
    for inset in range(count - 1):
        row, column = divmod(inset, 2)
        width = room.width if inset == count - 2 and not column else (room.width - 3) / 2
        boxes.append(Box(room.x + column * (width + 3), room.y + (rows + row) * height + 3, width, height - 3))
    return boxes
