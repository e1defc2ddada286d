"""Check: what the run found, the weightiest first, and the user's corrections."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import shapely
from pyproj import CRS
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QInputDialog, QTreeWidgetItem

from ...core.network.build.elevations import LIMITS_M
from ...core.routine.choices import HEAD, MOVE, SHUT, Correction
from ...core.routine.findings import GAP, by_kind, link_correction, open_findings, title_of
from ...core.routine.inspection import Spot
from ...core.text import tr
from . import widgets as w

if TYPE_CHECKING:
    from .dock import Panel

_ICONS = {"doubt": "mIconCritical.svg", "warning": "mIconWarning.svg", "info": "mIconInfo.svg"}
#: Of one kind, the weightiest. The study's table has them all.
_MOST_LISTED = 500


class CheckTab(w.Tab):
    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self._panel = panel
        self._found: Any = None
        self._list = w.table("findings", tr("Notices"), [tr("Notice"), tr("m³/day"), tr("km")])
        self._list.setRootIsDecorated(True)
        self._list.setWordWrap(True)
        self._list.setAlternatingRowColors(True)
        for column in (1, 2):
            self._list.headerItem().setToolTip(column, tr("How much water, and how much main, the notice affects."))
        self._list.setMinimumHeight(8 * self.fontMetrics().height())
        self._list.itemExpanded.connect(self._unfold)
        self._list.currentItemChanged.connect(self._chosen)
        self._detail = w.Text()
        self._accept = w.button("accept", tr("Accept link"), partial(self._decide, True))
        self._reject = w.button("reject", tr("Reject link"), partial(self._decide, False))
        tools = {
            HEAD: (tr("Set head"), [tr("Click the source.")]),
            SHUT: (tr("Shut valve"), [tr("Click the valve.")]),
            MOVE: (tr("Move customer"), [tr("Click the customer."), tr("Now click the pipe that feeds it.")]),
        }
        self._tools = [
            panel.pointer(kind, label, prompts, partial(self._pointed, kind))
            for kind, (label, prompts) in tools.items()
        ]
        self._made = w.table("corrections", tr("Your corrections"), [tr("Your corrections")])
        self._made.setFixedHeight(5 * self.fontMetrics().height())
        self._made.currentItemChanged.connect(self._show_correction)
        self._undo = w.button("undo", tr("Undo"), self._take_back, tr("Take back the chosen correction."))
        self.hold(
            self._list, self._detail, w.row(self._accept, self._reject, self._undo), w.row(*self._tools), self._made
        )

    def fill(self) -> None:
        view, opened = self._panel.view, [item.key for item in self._groups() if item.isExpanded()]
        self._list.clear()
        self._made.clear()
        self._made.addTopLevelItems([w.Row([each.text], each) for each in reversed(self._panel.choices.corrections)])
        self._made.setVisible(bool(self._panel.choices.corrections))
        self._found = None if view is None else open_findings(view.findings, self._panel.choices.corrections)
        for first in () if self._found is None else by_kind(self._found).itertuples():
            title, several = title_of(first.kind) or first.message, first.findings > 1
            item = w.Row([f"({first.findings:,}) {title}" if several else title, *_cells(first)], first.kind)
            if several:
                item.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)
            item.setData(0, w.DATA, int(first.Index))
            item.setIcon(0, QgsApplication.getThemeIcon(_ICONS[first.severity]))
            # Every row is as high as the first.
            item.setSizeHint(0, QSize(0, 2 * self.fontMetrics().lineSpacing() + 4))
            self._list.addTopLevelItem(item)
            item.setExpanded(first.kind in opened and several)
        self._detail.say("" if self._groups() else tr("After a run, what to check is listed here."))
        self.show_state()

    def show_state(self) -> None:
        view, free, finding = self._panel.view, not self._panel.worker.is_busy, self._finding()
        for each in (self._accept, self._reject):
            each.setEnabled(free and finding is not None and finding.kind == GAP)
        for each in self._tools:
            each.setEnabled(view is not None and view.has_model)
        self._undo.setEnabled(free and self._made.currentItem() is not None)

    def _groups(self) -> list[Any]:
        return [self._list.topLevelItem(place) for place in range(self._list.topLevelItemCount())]

    def _unfold(self, group: Any) -> None:
        if not group.childCount():
            for each in self._found[self._found.kind == group.key].head(_MOST_LISTED).itertuples():
                text = f"{each.about}: {each.message}" if each.about not in each.message else each.message
                item = w.Row([text, *_cells(each)])
                item.setData(0, w.DATA, int(each.Index))
                group.addChild(item)

    def _finding(self) -> Any:
        """For a kind, its weightiest."""
        item = self._list.currentItem()
        return None if item is None or self._found is None else self._found.loc[item.data(0, w.DATA)]

    def _chosen(self, item: Any, _: Any) -> None:
        if item is not None:
            finding = self._finding()
            self._detail.say(finding.message)
            self._panel.map.mark(finding.geometry, self._found.crs, zoom=True)
            self.show_state()

    def _decide(self, accept: bool) -> None:
        crs, label = self._found.crs, self._finding().name
        later = self._found.index[(self._found.kind == GAP) & (self._found.index > label)]
        self._correct(link_correction(self._finding(), "" if crs is None else crs.to_string(), accept))
        # On to the next, so that a row of them is a click each.
        for group in (each for each in self._groups() if each.key == GAP and len(later)):
            group.setExpanded(True)
            items = (group.child(place) for place in range(group.childCount()))
            self._list.setCurrentItem(next((item for item in items if item.data(0, w.DATA) == later[0]), group))
            (self._accept if accept else self._reject).setFocus()

    def _pointed(self, kind: str, spots: list[Spot]) -> None:
        inspector = self._panel.inspector
        self._panel.worker.do(tr("Finding it"), lambda _: inspector.correction(kind, spots), self._complete)

    def _complete(self, correction: Correction) -> None:
        if correction.kind != HEAD:
            self._correct(correction)
            return
        dialog = QInputDialog(self)
        dialog.setWindowTitle(tr("Set head"))
        dialog.setLabelText(tr("The source's water level above the datum (m)"))
        dialog.setDoubleRange(*LIMITS_M)
        dialog.setDoubleValue(correction.value)
        dialog.doubleValueSelected.connect(lambda head: self._correct(replace(correction, value=head)))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _correct(self, correction: Correction) -> None:
        self._panel.choices.correct(correction)
        self._changed()
        self._panel.say(f"{correction.text}.")

    def _show_correction(self, item: Any, _: Any) -> None:
        if item is not None:
            xy = item.key.xy
            shape = shapely.linestrings([xy[:2], xy[2:]]) if xy[2:] else shapely.points(xy)
            self._panel.map.mark(shape, CRS(item.key.crs) if item.key.crs else None, zoom=True)
        self.show_state()

    def _take_back(self) -> None:
        self._panel.choices.take_back(self._made.currentItem().key)
        self._changed()

    def _changed(self) -> None:
        self.fill()
        self._panel.save()


def _cells(finding: Any) -> list[Any]:
    amounts = ((finding.volume_m3d, 1), (finding.length_m / 1000, 2))
    return [(f"{value:,.{decimals}f}" if value == value else "", value) for value, decimals in amounts]
