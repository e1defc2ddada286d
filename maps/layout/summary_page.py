"""The summary, which runs on to further pages where there are many zones."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer

from ...core.report.atlas.content import Content
from ...core.report.atlas.summary import Summary
from ...core.report.atlas.wording import Grid
from ...core.text import tr
from .layers import Layers
from .map_items import add_legend, add_map, add_scale
from .masthead import Masthead
from .paper import ACCENT, BODY_PT, MUTED, SMALL_PT, TINT, Box, Paper, text_height
from .tables import Table

_GAP_MM, _HEADING_MM, _CARD_MM, _LEGEND_MM = 4.0, 6.0, 20.0, 42.0
_LEAST_MAP_MM, _MOST_MAP_MM = 55.0, 170.0


class SummaryPages:
    def __init__(self, paper: Paper, masthead: Masthead) -> None:
        self._paper, self._masthead = paper, masthead
        self._y, self._bottom = masthead.start_page(paper, "@layout_page")

    def fill(self, content: Content, layers: Layers, background: Sequence[QgsMapLayer]) -> None:
        summary, paper = content.summary, self._paper
        self._cards(summary)
        self._balance(summary)
        self._list(tr("Recommended actions"), summary.actions, BODY_PT, numbered=True)
        tables = [(tr("Zones, by real losses"), summary.zones, "zones")]
        if summary.areas is not None:
            tables.append((tr("Search areas"), summary.areas, "search areas"))
        table_mm = [
            Table.fitted(grid, paper.width).height(len(grid.rows)) + _HEADING_MM + _GAP_MM for _, grid, _ in tables
        ]
        notes_mm = sum(self._heights(summary.notes, SMALL_PT)) + _HEADING_MM
        # The map takes what the page has left. It comes last where it would push the tables off the page.
        spare = self._bottom - self._y - sum(table_mm) - notes_mm - _GAP_MM - 1
        if spare >= _LEAST_MAP_MM:
            self._map(content, layers, background, min(spare, _MOST_MAP_MM))
        for table in tables:
            self._table(*table)
        self._list(tr("Notes"), summary.notes, SMALL_PT, numbered=False)
        if spare < _LEAST_MAP_MM:
            self._need(_LEAST_MAP_MM)
            self._map(content, layers, background, min(self._bottom - self._y, _MOST_MAP_MM))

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

    def _balance(self, summary: Summary) -> None:
        """A table, with each row's share as a bar beside it."""
        paper, table = self._paper, Table.fitted(summary.balance, 88)
        top = paper.heading(tr("Water balance"), paper.left, self._y, paper.width)
        self._y = table.add_fixed(paper, paper.left, top, "balance")
        x, width = paper.left + table.width + 4, paper.width - table.width - 4
        start = 0.0
        for row, (colour, share) in enumerate(summary.shares):
            if share > 0:
                for place in (row, len(summary.shares)):
                    y = top + table.height(place) + 0.6
                    paper.fill(Box(x + start * width, y, share * width, table.row_height - 1.2), colour)
                start += share
        height = text_height(summary.scope, SMALL_PT, paper.width)
        paper.text(summary.scope, Box(paper.left, self._y + 1, paper.width, height + 2), SMALL_PT, MUTED)
        self._y += height + 1 + _GAP_MM

    def _heights(self, items: list[str], points: float) -> list[float]:
        return [text_height(item, points, self._paper.width - 6) + points / 8 for item in items]

    def _list(self, heading: str, items: list[str], points: float, *, numbered: bool) -> None:
        paper, heights = self._paper, self._heights(items, points)
        self._need(_HEADING_MM + heights[0])
        self._y = paper.heading(heading, paper.left, self._y, paper.width)
        for number, (item, height) in enumerate(zip(items, heights), 1):
            self._need(height)
            mark = f"{number}." if numbered else "•"
            paper.text(mark, Box(paper.left, self._y, 7, 5), points, ACCENT, bold=True)
            paper.text(item, Box(paper.left + 6, self._y, paper.width - 6, height + 3), points)
            self._y += height
        self._y += _GAP_MM - 1

    def _table(self, heading: str, grid: Grid, name: str) -> None:
        paper, table, done = self._paper, Table.fitted(grid, self._paper.width), 0
        while done < len(grid.rows):
            self._need(_HEADING_MM + table.height(min(3, len(grid.rows) - done)))
            title = tr("{heading} (continued)", heading=heading) if done else heading
            top = paper.heading(title, paper.left, self._y, paper.width)
            count = max(1, int((self._bottom - top - table.height(0)) / table.row_height))
            self._y = table.add_fixed(paper, paper.left, top, name, slice(done, done + count)) + _GAP_MM
            done += count

    def _map(self, content: Content, layers: Layers, background: Sequence[QgsMapLayer], height: float) -> None:
        paper, geography = self._paper, content.geography
        box = Box(paper.left, self._y, paper.width - _LEGEND_MM - 3, height)
        shown = [layers.pipes, *([layers.areas] if len(geography.areas) else []), layers.zones]
        view = add_map(paper, box, "overview", [*shown, *background], geography, geography.overview)
        x = paper.right - _LEGEND_MM
        add_legend(paper, Box(x, self._y, _LEGEND_MM, height - 9), view, shown)
        add_scale(paper, x, self._y + height - 9, _LEGEND_MM, view, geography)
        self._y += height + _GAP_MM
