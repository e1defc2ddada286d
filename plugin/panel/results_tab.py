"""Results: the league table, the trend and the map, which follow one another; and a node's day or a long profile."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsExpression
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QHeaderView, QSlider

from ...core.report.page import formatted
from ...core.routine.inspection import Answer, Spot
from ...core.routine.view import district_at, trend
from ...core.study import fields as f
from ...core.text import tr
from ...core.zones.fields import NRW, NRW_PCT
from . import widgets as w
from .canvas import MAP
from .chart import Chart

if TYPE_CHECKING:
    from .dock import Panel


class ResultsTab(w.Tab):
    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self._panel = panel
        self._months: list[str] = []
        #: None for the whole system.
        self.zone: str | None = None
        self._headline, self._note = w.Text(bold=True), w.Text()
        self._slider = QSlider(Qt.Orientation.Horizontal)
        self._slider.setObjectName("month")
        self._slider.setAccessibleName(tr("Month"))
        self._slider.setPageStep(3)
        # Time runs as it does in the chart.
        self._slider.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self._slider.valueChanged.connect(self._show_month)
        headings = [tr("District"), tr("Recoverable\nnow, m³/day"), tr("NRW\nm³/day"), tr("NRW\n%")]
        self._league = w.table("league", tr("League table"), headings)
        for column, field in enumerate((f.RECOVERABLE, NRW, NRW_PCT), 1):
            self._league.headerItem().setToolTip(column, field.heading)
        self._league.setSortingEnabled(True)
        self._league.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._league.header().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        # Its arrow would take the room of a heading.
        self._league.header().setSortIndicatorShown(False)
        self._league.sortByColumn(1, Qt.SortOrder.DescendingOrder)
        self._league.currentItemChanged.connect(lambda item, _: self.choose(item.key, zoom=True) if item else None)
        self._league.itemClicked.connect(lambda item, _: self.choose(item.key))
        self.chart = Chart()
        self.chart.chosen.connect(self._slider.setValue)
        self._whole = w.button(
            "whole", tr("All"), lambda: self.choose(None), tr("The league table, and the whole system's trend.")
        )
        self._district = panel.pointer("district", tr("District"), [tr("Click a district.")], self._district_at)
        two = [tr("Click the first node."), tr("Now click the last node.")]
        self._tools = [
            panel.pointer("day", tr("Day"), [tr("Click a pipe or a node for its day.")], self._day),
            panel.pointer("profile", tr("Profile"), two, self._profile),
        ]
        tools = w.row(self._whole, self._district, *self._tools)
        self.hold(tools, self._headline, self._slider, self._league, self.chart, self._note)
        self.widget().layout().setStretchFactor(self._league, 5)
        self.widget().layout().setStretchFactor(self.chart, 4)

    def fill(self) -> None:
        view = self._panel.view
        self._months = [] if view is None else sorted(set(view.months.month))
        with QSignalBlocker(self._slider):
            self._slider.setRange(0, max(len(self._months) - 1, 0))
            self._slider.setValue(self._slider.maximum())
        self.zone = None
        if (layer := self._panel.map.layer(MAP, "months")) is not None:
            layer.selectionChanged.connect(self._selected)
        for each in (self._slider, self._whole, self._district):
            each.setEnabled(bool(self._months))
        for each in self._tools:
            each.setEnabled(view is not None and view.has_model)
        self._show_month()

    def choose(self, zone: str | None, zoom: bool = False) -> None:
        """Show a district's trend, and mark it in the table and on the map."""
        view: Any = self._panel.view
        self.zone, month = zone, self._months[self._slider.value()]
        items = (self._league.topLevelItem(place) for place in range(self._league.topLevelItemCount()))
        with QSignalBlocker(self._league):
            self._league.setCurrentItem(next((item for item in items if item.key == zone), None))
        self._league.show()
        self.chart.draw([trend(view, zone)], self._slider.value())
        own, changes = view.months[(view.months.zone == zone) & (view.months.month == month)], view.changes
        told = [f"{month}: {f.STATUSES[status]}" for status in own.status if status != f.FINAL] + list(own.note)
        for each in changes[changes.zone == zone].tail(2).itertuples():
            size = f"{each.change_m3d:+,.0f} {tr('m³/day')}" if each.kind != f.METER else ""
            told.append(" ".join(filter(None, [f"{each.month}:", f.KINDS[each.kind], size, each.note])))
        self._note.say("\n".join(filter(None, told)))
        self._panel.map.mark(next(iter(own.get("geometry", ())), None), getattr(view.months, "crs", None), zoom)

    def _show_month(self, *_: object) -> None:
        view: Any = self._panel.view
        with QSignalBlocker(self._league):
            self._league.clear()
        if not self._months:
            self._headline.say(tr("With bulk readings, a run gives each district's losses by month."))
            self._note.say("")
            self.chart.draw([])
            return
        month, league = self._months[self._slider.value()], view.league.set_index("zone")
        self._headline.say(month)
        for total in view.totals[view.totals.month == month].dropna(subset="nrw_pct").itertuples():
            text = tr(
                "{month}: non-revenue water (NRW) is {share:.1f} %, {volume:,.0f} m³/day ({status})",
                month=month,
                share=total.nrw_pct,
                volume=total.nrw_m3d,
                status=f.STATUSES.get(total.status, total.status),
            )
            self._headline.say(text)
        rows = []
        for each in view.months[view.months.month == month].itertuples():
            figures = (league.recoverable_m3d.get(each.zone, float("nan")), each.nrw_m3d, each.nrw_pct)
            cells = [(formatted(value, NRW), value) for value in figures]
            marks = {"▲": f.WORSENED.label} if league.worsened.get(each.zone) else {}
            marks.update({} if each.status == f.FINAL else {"*": f.STATUSES[each.status]})
            rows.append(w.Row([" ".join([each.zone, *marks]), *cells], each.zone))
            rows[-1].setToolTip(0, w.tip(", ".join([each.zone, *marks.values()])))
        self._league.addTopLevelItems(rows)
        layer = self._panel.map.layer(MAP, "months")
        wanted = QgsExpression.createFieldEqualityExpression("month", month)
        if layer is not None and layer.subsetString() != wanted:
            layer.setSubsetString(wanted)
        self.choose(self.zone)

    def _selected(self, *_: object) -> None:
        layer = self._panel.map.layer(MAP, "months")
        if layer is not None and self._months and layer.selectedFeatureCount() == 1:
            self.choose(layer.selectedFeatures()[0]["zone"])

    def _district_at(self, spots: list[Spot]) -> None:
        view: Any = self._panel.view
        self.choose(district_at(view, self._months[self._slider.value()], spots[0]))

    def _day(self, spots: list[Spot]) -> None:
        inspector = self._panel.inspector
        self._panel.worker.do(tr("Solving the day"), lambda progress: inspector.day(spots[0], progress), self._answer)

    def _profile(self, spots: list[Spot]) -> None:
        inspector, (start, end) = self._panel.inspector, spots
        self._panel.worker.do(tr("Solving the day"), lambda done: inspector.profile(start, end, done), self._answer)

    def _answer(self, answer: Answer) -> None:
        self._league.hide()
        self.chart.draw(answer.plots)
        self._note.say(answer.note)
        self._panel.map.mark(answer.shape, self._panel.inspector.network.crs)
