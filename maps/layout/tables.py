"""Tables that always fit their width: fixed ones for the summary, and those that follow the atlas."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemManualTable,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsTableCell,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.report.atlas.content import column_name
from ...core.report.atlas.wording import TextTable
from .layers import ON_THIS_SHEET
from .paper import ACCENT, HAIRLINE, LEFT, RIGHT, TINT, Box, Paper, text_height, text_width

_POINTS, _PADDING_MM, _RULE_MM = 7.5, 0.7, 0.1
#: Kept clear in each column, so that neighbours do not touch.
_GUTTER_MM = 1.2


@dataclass(frozen=True)
class _Column:
    #: In the grid; None for the blank that parts flush-right numbers from flush-left text.
    position: int | None
    heading: str
    align: Qt.AlignmentFlag
    width: float


@dataclass(frozen=True)
class Table:
    rows: list[list[str]]
    columns: list[_Column]
    width: float
    points: float

    @classmethod
    def fitted(cls, grid: TextTable, width: float) -> Table:
        """The lettering shrinks if the columns need more than `width`."""
        needs = [
            max([text_width(heading, _POINTS, True), *(text_width(text, _POINTS) for text in set(cells))])
            for heading, *cells in zip(grid.headings, *grid.rows)
        ]
        parted = [before and not numeric for before, numeric in zip([False, *grid.numeric], grid.numeric)]
        room = width - (len(needs) + sum(parted)) * (2 * _PADDING_MM + _GUTTER_MM)
        share = min(1.0, room / sum(needs))
        spare = (room - share * sum(needs)) / len(needs) + _GUTTER_MM
        columns = []
        for position, (heading, numeric, need) in enumerate(zip(grid.headings, grid.numeric, needs)):
            if parted[position]:
                columns.append(_Column(None, "", LEFT, _GUTTER_MM))
            columns.append(_Column(position, heading, RIGHT if numeric else LEFT, share * need + spare))
        return cls(grid.rows, columns, width, _POINTS * share)

    @property
    def row_height(self) -> float:
        return text_height("X", self.points) + 2 * _PADDING_MM + _RULE_MM

    def height(self, rows: int) -> float:
        """With the headings."""
        more_lines = max(column.heading.count("\n") for column in self.columns)
        return (rows + 1) * self.row_height + more_lines * text_height("X", self.points)

    def add_fixed(self, paper: Paper, x: float, y: float, name: str, rows: slice = slice(None)) -> float:
        """Returns the table's lower edge."""
        table, shown = QgsLayoutItemManualTable.create(paper.layout), self.rows[rows]
        paper.layout.addMultiFrame(table)
        table.setTableContents([[_cell(row, column) for column in self.columns] for row in shown])
        table.setColumnWidths([column.width * paper.zoom for column in self.columns])
        table.setRowHeights([text_height("X", self.points) * paper.zoom] * len(shown))
        self._place(paper, table, x, y, len(shown), name)
        return y + self.height(len(shown))

    def add_for_atlas(self, paper: Paper, x: float, y: float, layer: QgsVectorLayer, name: str, rows: int) -> None:
        table = QgsLayoutItemAttributeTable(paper.layout)
        paper.layout.addMultiFrame(table)
        table.setVectorLayer(layer)
        table.setColumns([_attribute(column, paper.zoom) for column in self.columns])
        table.setMaximumNumberOfFeatures(rows)
        table.setFeatureFilter(ON_THIS_SHEET)
        table.setFilterFeatures(True)
        table.setEmptyTableBehavior(QgsLayoutTable.EmptyTableMode.HideTable)
        self._place(paper, table, x, y, rows, name)

    def _place(self, paper: Paper, table: QgsLayoutTable, x: float, y: float, rows: int, name: str) -> None:
        # Labels, since older QGIS can neither align a table's own headings nor give them two lines.
        table.setHeaderMode(QgsLayoutTable.HeaderMode.NoHeaders)
        paper.fill(Box(x, y, self.width, self.height(0)), TINT)
        start = x + _PADDING_MM
        for column in self.columns:
            if column.heading:
                box = Box(start, y + _PADDING_MM, column.width, self.height(0))
                paper.text(column.heading, box, self.points, ACCENT, bold=True, align=column.align)
            start += column.width + 2 * _PADDING_MM
        table.setContentTextFormat(paper.format(self.points))
        table.setCellMargin(_PADDING_MM * paper.zoom)
        table.setVerticalGrid(False)
        table.setGridColor(QColor(HAIRLINE))
        table.setGridStrokeWidth(_RULE_MM * paper.zoom)
        table.setBackgroundColor(QColor(0, 0, 0, 0))
        frame = QgsLayoutFrame(paper.layout, table)
        table.addFrame(frame)
        # QGIS silently drops the rows that do not fit, and another machine's font may be taller.
        paper.place(frame, Box(x, y + self.height(0), self.width, (rows + 2) * self.row_height), name)
        table.refresh()


def _cell(row: list[str], column: _Column) -> QgsTableCell:
    cell = QgsTableCell("" if column.position is None else row[column.position])
    cell.setHorizontalAlignment(column.align)
    cell.setVerticalAlignment(Qt.AlignmentFlag.AlignVCenter)
    return cell


def _attribute(column: _Column, zoom: float) -> QgsLayoutTableColumn:
    attribute = QgsLayoutTableColumn(column.heading)
    attribute.setAttribute("''" if column.position is None else column_name(column.position))
    attribute.setHAlignment(column.align)
    attribute.setWidth(column.width * zoom)
    return attribute
