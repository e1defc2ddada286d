"""Data: the layers and files, how they will be read, and what is still open."""

from __future__ import annotations

import html
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QFrame, QGridLayout, QTextBrowser, QWidget

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.routine.choices import table_name
from ...core.routine.preview import Preview, Question, is_table, plain_roles, preview, table_role
from ...core.routine.roles import LAYER_ROLES, TABLE_ROLES, Candidate, guess_layers
from ...core.study.store import is_study, open_study
from ...core.tables.several import files_of
from ...core.text import listing, tr
from ...core.workflows.build_model import build_model
from ...core.workflows.track_losses import track_losses
from ..candidates import candidates
from . import widgets as w
from .layers import address_of, layer_at, live_tables, loaded_tables, opened_layers, readable, table_of

if TYPE_CHECKING:
    from .dock import Panel

_READING = tr("Reading the data")
_BUILD = ("diameter_field", "diameter_unit", "tolerance", "head_field", "source_head", "elevation", "height_unit")
_TRACK = (
    *("apparent_pct", "production_cost", "tariff", "currency", "target_pct", "income", "zone_field", "id_field"),
    *("flow_unit", "billing_unit", "table_date_order", "table_decimal", "table_flow_values", "table_encoding"),
    "table_sheet",
)
#: What was said of one layer does not hold for the next.
_ABOUT_LAYER = {
    "pipes": ("build_model.diameter_field",),
    "sources": ("build_model.head_field",),
    "customers": ("attach_customers.volume_field", "attach_customers.flow_unit"),
}
_SETTLING_MS, _ANSWERS_A_ROW = 150, 3


class DataTab(w.Tab):
    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self._panel, self._project = panel, QgsProject.instance()
        #: None while the inputs are being read.
        self.preview: Preview | None = None
        self._guessed: dict[str, dict[str, str]] = {}
        self._met: set[str] = set()
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._read)
        self._questions, self._tables, layers = w.column(), w.column(), QWidget()
        self._problems, self._can = w.Text(bold=True), w.Text()
        add = w.button(
            "add", tr("Add files, or drop them here…"), self._browse, tr("Bills, readings, repairs, or layers.")
        )
        self._loaded = w.Choice()
        self._loaded.setObjectName("loaded")
        self._loaded.setAccessibleName(tr("Add a table of the project…"))
        self._loaded.activated.connect(self._take_loaded)
        self._loaded.hide()
        self._boxes, form = {role: w.Choice() for role in LAYER_ROLES}, w.new_form(layers)
        for role, box in self._boxes.items():
            box.setObjectName(role)
            box.activated.connect(lambda _, role=role, box=box: self._answer(role, box.currentData()))
            form.addRow(LAYER_ROLES[role].label, box)
        more = {name: track_losses.settings[name] for name in _TRACK}
        more.update({f"build_model.{name}": build_model.settings[name] for name in _BUILD})
        hours = {"supply_hours": track_losses.settings["supply_hours"]}
        self._forms = [w.SettingsForm(each, self._answer, panel.refuse) for each in (hours, more)]
        self._how = QTextBrowser()
        self._how.setAccessibleName(tr("How it is read"))
        self._how.setMinimumHeight(18 * self.fontMetrics().height())
        self.hold(
            *(self._questions, self._problems, add, self._loaded),
            *(self._tables, self._can, self._forms[0], layers, w.folded(tr("Settings"), self._forms[1])),
            *(w.Text(tr("How it is read"), bold=True), self._how),
        )

    @property
    def is_settled(self) -> bool:
        return not self._timer.isActive()

    def look_again(self, *_: object) -> None:
        self.preview = None
        self._panel.worker.drop(_READING)
        self._timer.start(_SETTLING_MS)
        self._panel.show_state()

    def stop(self) -> None:
        self._met.clear()
        self._timer.stop()

    def addresses(self) -> dict[str, dict[str, str]]:
        return {**self._guessed, **self._panel.choices.layers}

    def layers(self) -> dict[str, Any]:
        layers = {role: readable(self._project, role, each) for role, each in self.addresses().items() if each}
        return {**layers, **live_tables(self._project, chain(*self._panel.choices.tables.values()))}

    def add(self, addresses: Sequence[str]) -> None:
        """Files, folders, or layers' ids or sources. A layer takes the place of the one chosen for the same thing."""
        tables, added = [], []
        for address in addresses:
            if Path(address).suffix.lower() == ".gpkg" and is_study(address):
                self._panel.open_study(Path(address))
            elif (known := layer_at(self._project, {"source": address})) is not None:
                added.append(known)
            elif is_table(address):
                tables.append(address)
            elif layers := opened_layers(address):
                added += self._project.addMapLayers(layers)
            else:
                self._panel.refuse(InputError(tr("{path} is neither a table nor a layer.", path=Path(address).name)))
        tables += filter(None, map(table_of, added))
        added = [layer for layer in added if not table_of(layer)]
        ids = {layer.id() for layer in added}
        guesses = guess_layers([each for each in candidates(self._project) if each.key in ids])
        for role, found in guesses.items():
            if len(found) == 1:
                self._answer(role, found[0].key)
        if added and not guesses:
            self._panel.say(tr("Say below what {names} holds.", names=listing(layer.name() for layer in added)))
        if tables:
            self._sort(tables)

    def _sort(self, tables: Sequence[str]) -> None:
        live = live_tables(self._project, tables)

        def sort(progress: Progress) -> dict[str, str]:
            files = [str(file) for each in tables for file in ([each] if each in live else files_of(each))]
            return {file: table_role(file, progress, live) for file in files}

        self._panel.worker.do(tr("Looking at the files"), sort, self._place)

    def _take_loaded(self) -> None:
        if address := self._loaded.currentData():
            self._sort([address])

    def _browse(self) -> None:
        self.add(QFileDialog.getOpenFileNames(self, tr("Add files"), str(self._panel.path.parent))[0])

    def _place(self, roles: dict[str, str]) -> None:
        """A role of "" takes the file out."""
        tables = self._panel.choices.tables
        self._met.update(roles)
        for file, role in roles.items():
            tables.update({name: [each for each in files if each != file] for name, files in tables.items()})
            if role:
                tables.setdefault(role, []).append(file)
        self.look_again()

    def _answer(self, key: str, value: Any) -> None:
        choices = self._panel.choices
        if key not in LAYER_ROLES:
            choices.settings[key] = value
        elif (layer := self._project.mapLayer(value)) is not None or not value:
            choices.layers[key] = address_of(layer) if value else {}
            for name in _ABOUT_LAYER.get(key, ()):
                choices.settings.pop(name, None)
        choices.stale = self._panel.view is not None and self._panel.view.study.has("findings")
        self.look_again()

    def _read(self) -> None:
        panel, own = self._panel, candidates(self._project)
        if panel.view is None:
            return
        # Later months' tables are the user's to add: those in the project may be the old ones.
        fresh = (
            [] if len(panel.view.months) else [each for each in loaded_tables(self._project) if each not in self._met]
        )
        if fresh:
            self._met.update(fresh)
            sort = partial(plain_roles, fresh, live=live_tables(self._project, fresh))
            panel.worker.do(tr("Looking at the files"), sort, self._place, quiet=True)
            return
        taken = {each.get("id") for each in panel.choices.layers.values()}
        guesses = guess_layers([each for each in own if each.key not in taken])
        guesses = {role: found for role, found in guesses.items() if role not in panel.choices.layers}
        sure = {role: self._project.mapLayer(found[0].key) for role, found in guesses.items() if len(found) == 1}
        self._guessed = {role: address_of(layer) for role, layer in sure.items()}
        asked = [
            Question(
                tr("{role}: which layer is it?", role=LAYER_ROLES[role].label),
                role,
                (*((each.name, each.key) for each in found), (tr("None of these"), "")),
            )
            for role, found in guesses.items()
            if role not in sure
        ]
        fields = self._show_inputs(own)
        try:
            layers = self.layers()
        except InputError as error:
            self._show(fields, asked, Preview(problems=[str(error)]))
            return
        path, choices = panel.path, deepcopy(panel.choices)
        panel.save()
        panel.worker.do(
            _READING,
            lambda progress: preview(open_study(path), choices, layers, progress),
            partial(self._show, fields, asked),
            quiet=True,
        )

    def _show_inputs(self, own: Sequence[Candidate]) -> dict[str, Sequence[str]]:
        """Returns the fields of each role's layer."""
        fields: dict[str, Sequence[str]] = {}
        for role, box in self._boxes.items():
            address = self.addresses().get(role)
            layer = layer_at(self._project, address) if address else None
            fitting = [each for each in own if each.geometry in LAYER_ROLES[role].geometries]
            options, chosen = [("", ""), *((each.name, each.key) for each in fitting)], layer.id() if layer else ""
            if address and chosen not in [each.key for each in fitting]:
                options.append((address["name"], chosen := "absent"))
            box.offer(options, chosen)
            fields[role] = next((each.fields for each in fitting if each.key == chosen), ())
        used = set(chain(*self._panel.choices.tables.values()))
        spare = [(name, address) for address, name in loaded_tables(self._project).items() if address not in used]
        self._loaded.offer([(self._loaded.accessibleName(), ""), *spare], "")
        self._loaded.setVisible(bool(spare))
        w.clear(self._tables)
        for role, files in self._panel.choices.tables.items():
            for file in files:
                box = w.Choice()
                box.offer([*((label, name) for name, label in TABLE_ROLES.items()), (tr("Leave out"), "")], role)
                box.setAccessibleName(name := table_name(file))
                box.activated.connect(lambda _, file=file, box=box: self._place({file: box.currentData()}))
                self._tables.layout().addWidget(w.column(w.row(w.Text(name), box)))
        return fields

    def _show(self, fields: dict[str, Sequence[str]], asked: list[Question], seen: Preview) -> None:
        self.preview = seen = replace(seen, questions=asked + seen.questions)
        w.clear(self._questions)
        for question in seen.questions:
            self._questions.layout().addWidget(self._asking(question))
        self._problems.say("\n".join(seen.problems))
        can = tr("Run will give: {answers}.", answers="; ".join(seen.can))
        could = [tr("Add {what}.", what=each) for each in seen.could]
        self._can.say("\n".join([can] * bool(seen.can) + could))
        for form in self._forms:
            form.fill(seen.settings_with(self._panel.choices.settings), fields)
        tables_first = sorted(seen.readings, key=lambda reading: not reading.sample)
        self._how.setHtml("".join(map(_described, tables_first)))
        self._panel.order_tabs()

    def _asking(self, question: Question) -> QWidget:
        frame = QFrame()
        frame.setFrameShape(QFrame.Shape.StyledPanel)
        grid = QGridLayout(frame)
        grid.addWidget(w.Text(question.text, bold=True), 0, 0, 1, _ANSWERS_A_ROW)
        for number, (label, value) in enumerate(question.answers):
            answer = w.button("answer", label, partial(self._answer, question.setting, value))
            answer.setMinimumWidth(1)
            grid.addWidget(answer, 1 + number // _ANSWERS_A_ROW, number % _ANSWERS_A_ROW)
        return frame


def _described(reading: Any) -> str:
    rows = ("".join(f"<td><nobr>{html.escape(cell)}</nobr></td>" for cell in row) for row in reading.sample)
    sample = "".join(f"<tr>{row}</tr>" for row in rows)
    lines = "".join(f"<br>{html.escape(w.upright_dates(line))}" for line in reading.lines)
    grid = f"<table border='1' cellspacing='0' cellpadding='2'>{sample}</table>" if sample else ""
    direction = "rtl" if w.is_right_to_left() else "ltr"
    return f"<p dir='{direction}'><b>{html.escape(reading.title)}</b>{lines}</p>{grid}"
