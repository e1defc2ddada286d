"""The few kinds of widget that the tabs share."""

from __future__ import annotations

import html
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import InputError
from ...core.text import tr
from ...core.workflows.common.settings import Setting

DATA = Qt.ItemDataRole.UserRole
_FROM_LEFT, _FROM_RIGHT, _END = map(unicodedata.lookup, ("LRE", "RLE", "PDF"))


def is_right_to_left() -> bool:
    """Whether the panel's language is. QGIS does not turn its own window for every such language."""
    return unicodedata.bidirectional(tr("Results")[0]) in ("R", "AL")


def directed(text: str) -> str:
    """In a panel that runs from the right, a text keeps its own direction: notices stay in their run's language."""
    first = next((way for way in map(unicodedata.bidirectional, text) if way in ("L", "R", "AL")), "")
    return (
        f"{_FROM_LEFT if first == 'L' else _FROM_RIGHT}{upright_dates(text)}{_END}"
        if first and is_right_to_left()
        else text
    )


def upright_dates(text: str) -> str:
    """After Persian letters, 2026-06-02 would be drawn as 02-06-2026."""
    return re.sub(r"\d{4}(-\d\d){1,2}", f"{_FROM_LEFT}\\g<0>{_END}", text) if is_right_to_left() else text


def tip(text: str) -> str:
    """A tooltip that wraps, and shows users' text as it is."""
    return f"<p>{html.escape(text)}</p>" if text else ""


class Text(QLabel):
    """Plain, since it shows users' own words; and hidden while it is empty."""

    def __init__(self, text: str = "", bold: bool = False) -> None:
        super().__init__(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        # A long file name must not widen the panel.
        self.setMinimumWidth(1)
        self.setStyleSheet("font-weight: bold" * bold)
        if not text:
            self.hide()

    def say(self, text: str) -> None:
        self.setText(upright_dates(text))
        self.setVisible(bool(text))


class Choice(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)

    def offer(self, options: Sequence[tuple[str, Any]], chosen: Any) -> None:
        self.clear()
        for label, value in options:
            self.addItem(label, value)
        self.setCurrentIndex(max(self.findData(chosen), 0))

    def wheelEvent(self, event: Any) -> None:
        """The page scrolls, and the choice stays."""
        event.ignore()


class Row(QTreeWidgetItem):
    """Each cell is a text, or a text and the number that it sorts by."""

    def __init__(self, cells: Sequence[Any], key: Any = None) -> None:
        super().__init__([directed(cell) if isinstance(cell, str) else cell[0] for cell in cells])
        self.key, self._order = key, [cell if isinstance(cell, str) else cell[1] for cell in cells]
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                self.setToolTip(column, tip(cell))
            else:
                self.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                self._order[column] = cell[1] if cell[1] == cell[1] else float("-inf")

    def __lt__(self, other: Any) -> bool:
        column = self.treeWidget().sortColumn()
        return bool(self._order[column] < other._order[column])


def table(name: str, title: str, headings: Sequence[str]) -> QTreeWidget:
    """The first column takes what room is left."""
    tree = QTreeWidget()
    tree.setObjectName(name)
    tree.setAccessibleName(title)
    tree.setHeaderLabels(headings)
    tree.setRootIsDecorated(False)
    tree.setUniformRowHeights(True)
    tree.setAllColumnsShowFocus(True)
    tree.header().setStretchLastSection(False)
    tree.header().setResizeContentsPrecision(40)
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return tree


def button(name: str, label: str, act: Callable[[], Any], hint: str = "", checkable: bool = False) -> QPushButton:
    made = QPushButton(directed(label.replace("&", "&&")))
    made.setObjectName(name)
    made.setToolTip(hint)
    made.setCheckable(checkable)
    # So that Enter presses it too.
    made.setAutoDefault(True)
    made.clicked.connect(lambda: act())
    return made


def _filled(layout: Any, parts: Sequence[Any]) -> Any:
    for part in parts:
        if part is None:
            layout.addStretch()
        else:
            (layout.addLayout if isinstance(part, QLayout) else layout.addWidget)(part)
    return layout


def row(*parts: Any) -> QHBoxLayout:
    """Of widgets and layouts; None is a stretch."""
    return _filled(QHBoxLayout(), parts)


def column(*parts: Any, margin: int = 0) -> QWidget:
    holder = QWidget()
    layout = _filled(QVBoxLayout(holder), parts)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    return holder


def folded(title: str, content: QWidget) -> QWidget:
    switch = QToolButton()
    switch.setCheckable(True)
    switch.setAutoRaise(True)

    def unfold(shown: bool) -> None:
        # Qt's own arrow lies over the text from right to left.
        switch.setText(f"{'▾' if shown else '◂' if is_right_to_left() else '▸'} {title}")
        content.setVisible(shown)

    switch.toggled.connect(unfold)
    unfold(False)
    return column(switch, content)


def clear(holder: QWidget) -> None:
    while (item := holder.layout().takeAt(0)) is not None:
        item.widget().hide()
        item.widget().deleteLater()


def new_form(holder: QWidget) -> QFormLayout:
    form = QFormLayout(holder)
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(3)
    form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    return form


def typed_number(text: str) -> float | None:
    """In the user's digits, with a point or a comma for decimals. None if it is no number."""
    try:
        return float(text.replace(",", ".").replace("٫", "."))
    except ValueError:
        return None


class Tab(QScrollArea):
    """It scrolls, so that a small screen never cuts it off."""

    def hold(self, *parts: Any) -> None:
        self.setWidget(column(*parts, margin=6))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)


class SettingsForm(QWidget):
    """Boxes for some of the workflows' inputs, by their keys in `Choices.settings`. An empty one is None."""

    def __init__(
        self, settings: Mapping[str, Setting[Any]], changed: Callable[[str, Any], None], refuse: Callable[[Any], None]
    ) -> None:
        super().__init__()
        self._settings, self._changed, self._refuse = settings, changed, refuse
        self._boxes: dict[str, Any] = {}
        form = new_form(self)
        for key, setting in settings.items():
            box = self._boxes[key] = Choice() if setting.kind in ("choice", "field", "flag") else QLineEdit()
            box.setObjectName(key)
            box.setToolTip(tip(setting.help))
            box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            if isinstance(box, Choice):
                box.activated.connect(lambda _, key=key, box=box: changed(key, box.currentData() or None))
            else:
                box.setPlaceholderText("" if setting.default in (None, "") else f"{setting.default:g}")
                box.editingFinished.connect(partial(self._typed, key))
            form.addRow(setting.label, box)

    def fill(self, values: Mapping[str, Any], fields: Mapping[str, Sequence[str]] | None = None) -> None:
        """`fields` are those of each role's layer."""
        for key, setting in self._settings.items():
            box, value = self._boxes[key], values.get(key)
            if setting.kind == "flag":
                box.offer([(tr("no"), False), (tr("yes"), True)], bool(value))
            elif isinstance(box, Choice):
                options = setting.options if setting.kind == "choice" else ("", *(fields or {}).get(setting.parent, ()))
                box.offer([(each or tr("(by its name)"), each) for each in options], value or setting.default)
            elif not box.isModified():
                box.setText(f"{value:.12g}" if isinstance(value, (int, float)) else value or "")

    def commit(self) -> None:
        """What is typed but not yet entered."""
        for key, box in self._boxes.items():
            if isinstance(box, QLineEdit):
                self._typed(key)

    def _typed(self, key: str) -> None:
        box, setting = self._boxes[key], self._settings[key]
        if box.isModified():
            box.setModified(False)
            text = box.text().strip()
            # 50,000 is no fraction to some, and 50 to others.
            is_plain = setting.kind == "text" or not re.search(r"[1-9]\d*,\d{3}$", text)
            number = typed_number(text) if is_plain and setting.kind != "text" else None
            try:
                self._changed(key, setting.checked(text if number is None else number) if text else None)
            except InputError as error:
                box.clear()
                self._changed(key, None)
                self._refuse(error)
