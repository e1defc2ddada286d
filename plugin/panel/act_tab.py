"""Act: a burst's shut-off, the plan with the crews' list, and the reports."""

from __future__ import annotations

from collections.abc import Callable
from copy import deepcopy
from functools import partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

import shapely
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...algorithms.planactions import PlanActions
from ...algorithms.shutoff import ShutOff
from ...core.errors import InputError
from ...core.notices import grouped
from ...core.planning.plan.fields import ACTIONS
from ...core.planning.plan.settings import PRICES
from ...core.progress import Progress
from ...core.routine.inspection import Spot
from ...core.routine.view import write_layers
from ...core.text import tr
from ...core.workflows.map_report import map_report
from ...core.workflows.plan_actions import plan_actions
from ...core.workflows.shut_off import shut_off
from ...core.workflows.track_losses import track_losses
from . import widgets as w
from .canvas import PLAN, SHUT_OFF, Drawn

if TYPE_CHECKING:
    from .dock import Panel

_OF_A_SHUT_OFF = ("valves", "other_valves", "low_pressure", "customers", "output")
_REPORTS = {"pdf": "report.pdf", "report": "report.html", "workbook": "report.xlsx"}


class ActTab(w.Tab):
    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self._panel = panel
        self._burst = panel.pointer("burst", tr("Click a burst"), [tr("Click the burst.")], self._shut_off)
        self._sheet = w.button("sheet", tr("Crew's sheet"), partial(self._open, "shutoff.html"))
        self._dry, self._planned = w.Text(), w.Text()
        self._valves = w.table("valves_to_shut", tr("Valves to shut"), [tr("Valves to shut"), tr("Pipe")])
        self._actions = w.table("actions", tr("Ranked actions"), [tr("Action"), tr("Cost"), tr("m³/day")])
        for each in (self._valves, self._actions):
            each.currentItemChanged.connect(
                lambda item, _: panel.map.mark(item.key[0], item.key[1], True) if item else None
            )
        budget, prices = (
            {f"plan_actions.{name}": plan_actions.settings[name] for name in names}
            for names in (["budget"], [*PRICES, "only_paying"])
        )
        self._forms = [w.SettingsForm(each, self._set, panel.refuse) for each in (budget, prices)]
        self._make = w.button("plan", tr("Make the plan"), self._plan)
        self._papers = {
            "plan.html": w.button("open_plan", tr("Open it"), partial(self._open, "plan.html")),
            "jobs.html": w.button("jobs", tr("Crews' list"), partial(self._open, "jobs.html")),
        }
        labels = {"pdf": tr("PDF"), "report": tr("Web page"), "workbook": tr("Workbook")}
        self._reports = [w.button(name, label, partial(self._report, name)) for name, label in labels.items()]
        tip = tr("The model fitted to the newest readings: the balance, the fit and the worst pipes.")
        self._fitted = w.button("analysis", tr("Analysis"), self._analysis, tip)
        self._folder = w.button("folder", tr("Open the folder"), partial(self._open, ""))
        self.hold(
            *(w.Text(tr("Report"), bold=True), w.row(*self._reports), w.row(self._fitted, self._folder)),
            *(w.Text(tr("Burst"), bold=True), w.row(self._burst, self._sheet), self._dry, self._valves),
            *(w.Text(tr("Plan"), bold=True), self._forms[0], w.folded(tr("Prices"), self._forms[1])),
            *(w.row(self._make, *self._papers.values()), self._actions, self._planned, None),
        )

    def fill(self) -> None:
        for each in (self._valves, self._actions):
            each.clear()
            each.hide()
        for text in (self._dry, self._planned):
            text.say("")
        for form in self._forms:
            form.fill(self._panel.choices.settings)
        self.show_state()

    def show_state(self) -> None:
        view, folder = self._panel.view, self._panel.folder
        has_months, has_model = view is not None and len(view.months) > 0, view is not None and view.has_model
        for each in (self._make, *self._reports):
            each.setEnabled(has_months)
        self._burst.setEnabled(has_model)
        self._fitted.setEnabled(has_model and has_months)
        self._sheet.setEnabled(bool(self._dry.text()))
        for name, each in {**self._papers, "": self._folder}.items():
            each.setEnabled(view is not None and (folder / name).exists())

    def _set(self, key: str, value: Any) -> None:
        self._panel.choices.settings[key] = value
        self._panel.save()

    def _open(self, name: str) -> None:
        path = self._panel.folder / name
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
        self._panel.say(tr("It is in {path}.", path=path))

    def _print(self, name: str, work: Callable[[Path, Progress], Any]) -> None:
        path = self._panel.folder / name
        self._panel.worker.do(tr("Writing the report"), partial(work, path), lambda _: self._open(name))

    def _report(self, output: str) -> None:
        study = {"study": self._panel.path}
        job: Any = map_report if output == "pdf" else track_losses
        name = "output" if output == "pdf" else output
        self._print(_REPORTS[output], lambda path, progress: job.run_to_files(study, {name: path}, progress))

    def _analysis(self) -> None:
        inspector = self._panel.inspector
        self._print(
            "analysis.html",
            lambda path, progress: inspector.losses(progress.part(0, 0.9)).save(progress.part(0.9, 1), report=path),
        )

    def _shut_off(self, spots: list[Spot]) -> None:
        inspector, folder = self._panel.inspector, self._panel.folder

        def work(progress: Progress) -> tuple[Any, list[Drawn]]:
            values = {"model": inspector.network, "point": inspector.in_model(spots[0])}
            result = shut_off.run_to_files(values, {"report": folder / "shutoff.html"}, progress)
            return result, _written(folder / f"{SHUT_OFF}.gpkg", result, _OF_A_SHUT_OFF, ShutOff(), progress)

        self._panel.worker.do(tr("Finding the valves"), work, self._show_shut_off)

    def _show_shut_off(self, outcome: tuple[Any, list[Drawn]]) -> None:
        result, layers = outcome
        self._panel.map.replace(self._panel.folder / f"{SHUT_OFF}.gpkg", layers)
        self._panel.map.set_shown(PLAN, "", False)
        lines = [
            tr(
                "Valves to shut: {valves:,}. Without water: {customers:,.0f} customers, {km:,.2f} km of main.",
                valves=result.valve_count,
                customers=result.dry_customers,
                km=result.dry_length_m / 1000,
            )
        ]
        if result.low_customers:
            lines.append(tr("Short of pressure: {count:,.0f} customers.", count=result.low_customers))
        if result.sources:
            lines.append(tr("Shut these sources and tanks too: {names}.", names=result.sources))
        self._dry.say("\n".join(lines + _doubts(result)))
        valves, crs = result.valves, result.valves.crs
        self._valves.clear()
        self._valves.addTopLevelItems([w.Row([v.id, v.pipe_id], (v.geometry, crs)) for v in valves.itertuples()])
        _fit(self._valves)
        whole = shapely.geometrycollections([*result.output.geometry, *valves.geometry])
        self._panel.map.zoom(whole, crs)

    def _plan(self) -> None:
        for form in self._forms:
            form.commit()
        values = {**deepcopy(self._panel.choices).values_for(plan_actions), "study": self._panel.path}
        folder = self._panel.folder
        if values.get("budget") is None:
            self._panel.refuse(InputError(tr("Give the budget first.")))
            return

        def work(progress: Progress) -> tuple[Any, list[Drawn]]:
            # Never over an earlier list, which a crew may have filled in.
            jobs = next(path for number in count(1) if not (path := folder / f"jobs-{number}.gpkg").exists())
            files = {"report": folder / "plan.html", "job_sheets": folder / "jobs.html", "jobs": jobs}
            result = plan_actions.run_to_files(values, files, progress)
            return result, _written(folder / f"{PLAN}.gpkg", result, ("output",), PlanActions(), progress)

        self._panel.worker.do(tr("Making the plan"), work, self._show_plan)

    def _show_plan(self, outcome: tuple[Any, list[Drawn]]) -> None:
        result, layers = outcome
        self._panel.map.replace(self._panel.folder / f"{PLAN}.gpkg", layers)
        self._panel.map.set_shown(SHUT_OFF, "", False)
        total = tr(
            "For {cost:,.0f}, it saves {saved:,.0f} m³/day. The jobs for QField are in {file}.",
            cost=result.cost,
            saved=result.saving_m3d,
            file=result.jobs.name,
        )
        self._planned.say("\n".join([total, *_doubts(result)]))
        self._actions.clear()
        for each in result.output.itertuples():
            cells = [(f"{each.cost:,.0f}", each.cost), (f"{each.saving_m3d:,.1f}", each.saving_m3d)]
            key = each.geometry, result.output.crs
            self._actions.addTopLevelItem(w.Row([f"{each.zone}: {ACTIONS[each.action]}", *cells], key))
        _fit(self._actions)


def _written(path: Path, result: Any, names: tuple[str, ...], algorithm: Any, progress: Progress) -> list[Drawn]:
    """The result's layers, in a file, with the looks that its algorithm gives them."""
    layers, looks = {name: result.made[name] for name in names if result.has(name)}, algorithm.looks(result)
    write_layers(path, layers, progress.part(1, 1))
    full = {name: rows for name, rows in layers.items() if len(getattr(result, name))}
    return [Drawn(name, result.outputs()[name].label, rows, looks[name]) for name, rows in full.items()]


def _fit(table: Any) -> None:
    """As high as its rows, up to six."""
    rows = min(table.topLevelItemCount(), 6)
    table.setFixedHeight(table.header().sizeHint().height() + rows * max(table.sizeHintForRow(0), 0) + 6)
    table.setVisible(rows > 0)


def _doubts(result: Any) -> list[str]:
    return [str(notice) for notice in grouped(result.notices) if notice.severity != "info"]
