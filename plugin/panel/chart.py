"""Line charts in the desktop's own colours. matplotlib would hold the window still for too long."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from matplotlib.ticker import MaxNLocator
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.report.colours import BLUE, GREEN, ORANGE, PURPLE, SKY
from ...core.routine.inspection import Plot

_Align = Qt.AlignmentFlag
_LINES_A_PLOT = 9


class Chart(QWidget):
    #: The whole number along x that was clicked, where the plot has names for them.
    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.plots: Sequence[Plot] = ()
        self._marked: int | None = None
        self._area = QRectF()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def draw(self, plots: Sequence[Plot], marked: int | None = None) -> None:
        self.plots, self._marked = plots, marked
        self.setMinimumHeight(_LINES_A_PLOT * self.fontMetrics().height() * len(plots))
        self.setAccessibleName(" ".join(plot.title for plot in plots))
        self.update()

    def mousePressEvent(self, event: Any) -> None:
        if self.plots and self.plots[0].names and self._area.width() > 0:
            last, share = len(self.plots[0].names) - 1, (event.pos().x() - self._area.left()) / self._area.width()
            self.chosen.emit(round(min(max(share, 0), 1) * last))

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), self.palette().base())
        for number, plot in enumerate(self.plots):
            height = self.height() / len(self.plots)
            self._plot(painter, plot, QRectF(0, number * height, self.width(), height).adjusted(6, 3, -6, -2))
        painter.end()

    def _plot(self, painter: QPainter, plot: Plot, box: QRectF) -> None:
        # A theme may darken the background and leave the palette's text black.
        is_dark = self.palette().base().color().lightness() < 128
        metrics, ink = self.fontMetrics(), QColor("#e0e0e0" if is_dark else "#1a1a1a")
        row, faint = metrics.height(), QColor(ink.red(), ink.green(), ink.blue(), 45)
        colours = [QColor(each) for each in (SKY if is_dark else BLUE, ORANGE, GREEN, PURPLE)]
        painter.setPen(ink)
        painter.setLayoutDirection(self.layoutDirection())
        painter.drawText(QRectF(box.left(), box.top(), box.width(), row), _Align.AlignCenter, plot.title)
        left = box.left()
        for number, line in enumerate(plot.lines if len(plot.lines) > 1 else ()):
            painter.fillRect(QRectF(left, box.top() + 1.5 * row - 2, 5 if line.dots else 12, 5), colours[number % 4])
            width = metrics.horizontalAdvance(line.label) + 4
            painter.drawText(QRectF(left + 14, box.top() + row, width, row), _Align.AlignCenter, line.label)
            left += width + 22
        xs = [x for line in plot.lines for x in line.x]
        ys = [y for line in plot.lines for y in line.y if math.isfinite(y)]
        if not ys:
            return
        first, last = (0, len(plot.names) - 1) if plot.names else (min(xs), max(xs))
        low, high = min((*ys, 0) if plot.names else ys), max(ys)
        # A steady value must not look like a swing.
        slack = max(max(min(0.05 * abs(high), 1.0), 0.005) - (high - low) / 2, 0)
        levels = MaxNLocator(4).tick_values(low - slack, high + slack)
        margin = max(metrics.horizontalAdvance(f"{level:,g}") for level in levels) + 6
        top = (2.5 if len(plot.lines) > 1 else 1.6) * row
        area = self._area = box.adjusted(margin, top, -1.4 * row, -(2 if plot.x_label else 1) * row - 2)

        def at(x: float, y: float) -> QPointF:
            across, up = (x - first) / (last - first or 1), (y - levels[0]) / (levels[-1] - levels[0])
            return QPointF(area.left() + across * area.width(), area.bottom() - up * area.height())

        painter.drawText(QRectF(area.left(), box.bottom() - row, area.width(), row), _Align.AlignCenter, plot.x_label)
        # Numbers and dates run from the left in every language.
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        for level in levels:
            label = QRectF(box.left(), at(first, level).y() - row / 2, margin - 4, row)
            painter.setPen(ink)
            painter.drawText(label, _Align.AlignRight | _Align.AlignVCenter, f"{level:,g}")
            painter.setPen(faint)
            painter.drawLine(at(first, level), at(last, level))
        painter.setPen(ink)
        ticks = MaxNLocator(max(2, int(area.width() / (5 * row))), integer=True).tick_values(first, max(last, 1))
        for tick in (each for each in ticks if first <= each <= last):
            text = plot.names[int(tick)] if plot.names else f"{tick:,g}"
            painter.drawText(QRectF(at(tick, 0).x() - 50, area.bottom() + 2, 100, row), _Align.AlignCenter, text)
        if self._marked is not None:
            painter.setPen(QPen(ink, 1, Qt.PenStyle.DashLine))
            painter.drawLine(at(self._marked, levels[0]), at(self._marked, levels[-1]))
        for number, line in enumerate(plot.lines):
            path, joined = QPainterPath(), False
            painter.setPen(QPen(colours[number % 4], 2))
            for x, y in zip(line.x, line.y):
                if math.isfinite(y):
                    (path.lineTo if joined and not line.dots else path.moveTo)(at(x, y))
                    if line.dots or plot.names:
                        painter.drawEllipse(at(x, y), 1.5, 1.5)
                joined = math.isfinite(y)
            painter.drawPath(path)
