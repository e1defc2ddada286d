"""The whole layout: built, exported and left in a project."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsFeedback,
    QgsLayoutExporter,
    QgsLayoutRenderContext,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication

from ...core.progress import Progress
from ...core.report.atlas.content import Content, write_layers
from ...core.report.atlas.settings import Look
from ...core.text import listing, tr
from .layers import Layers, open_layers
from .main_thread import on_main_thread
from .masthead import Masthead
from .paper import Paper, unprintable
from .summary_page import SummaryPages
from .zone_page import add_zone_pages

_DPI = 300


@dataclass(frozen=True, eq=False)
class Report:
    content: Content
    look: Look
    masthead: Masthead
    #: The user's layers, drawn under the maps.
    background: Sequence[QgsMapLayer]

    def export(self, data: Path, pdf: Path, progress: Progress, transforms: object) -> int:
        """In a project of its own, so that the user's is untouched by a failure. Returns the number of pages."""
        project = QgsProject()
        layout = None
        try:
            project.setTransformContext(transforms)
            project.setTitle(self.look.title)
            layers = open_layers(data, self.content.geography)
            project.addMapLayers(list(layers), False)
            layout = self._layout(project, layers, self.background)
            _export(layout, pdf, progress)
            sheets = self.content.sheets.pages
            return layout.pageCollection().pageCount() - sheets.kind.nunique() + len(sheets)
        finally:
            # In this order and on this thread, rather than whenever Python collects them.
            if layout is not None:
                sip.delete(layout)
            sip.delete(project)

    def add_to(self, project: QgsProject, data: Path) -> str:
        """Returns the layout's name, which is numbered if an earlier layout has the title."""
        manager, root = project.layoutManager(), project.layerTreeRoot()
        name = _unused(self.look.title, manager.layoutByName)
        layers = open_layers(data, self.content.geography)
        project.addMapLayers(list(layers), False)
        group = root.addGroup(_unused(tr("Layers of the layout “{name}”", name=name), root.findGroup))
        for layer in layers:
            group.addLayer(layer)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
        kept = [layer for layer in self.background if not sip.isdeleted(layer) and project.mapLayer(layer.id())]
        layout = self._layout(project, layers, kept)
        layout.setName(name)
        manager.addLayout(layout)
        return name

    def _layout(self, project: QgsProject, layers: Layers, background: Sequence[QgsMapLayer]) -> QgsPrintLayout:
        layout = QgsPrintLayout(project)
        layout.undoStack().blockCommands(True)
        paper = Paper(layout, self.look.page_size)
        SummaryPages(paper, self.masthead).fill(self.content, layers, background)
        # One atlas gives the whole report: the summary is printed with the first zone only.
        for page in range(paper.pages):
            paper.skip_page_if("coalesce(@atlas_featurenumber, 1) > 1", page)
        add_zone_pages(paper, self.masthead, self.content, layers, background)
        atlas = layout.atlas()
        atlas.setCoverageLayer(layers.pages)
        atlas.setPageNameExpression('"heading"')
        atlas.setSortFeatures(True)
        atlas.setSortExpression('"sheet"')
        atlas.setEnabled(True)
        # What QGIS's own export dialog starts from.
        for key, value in (("singleFile", True), ("pdfTextFormat", 1), ("pdfLosslessImages", 1), ("forceVector", 1)):
            layout.setCustomProperty(key, value)
        layout.undoStack().blockCommands(False)
        return layout


@dataclass(frozen=True, eq=False)
class Printed:
    report: Report
    pdf: bytes
    pages: int


def print_report(
    content: Content, look: Look, background: Sequence[QgsMapLayer], progress: Progress, transforms: object
) -> Printed:
    """From any thread."""
    report, geography = Report(content, look, Masthead(look), background), content.geography
    if letters := unprintable("".join([look.title, look.subtitle, *geography.zones.zone, *geography.worst["id"]])):
        text = tr(
            "No installed font has the letters {letters}, so they print as boxes. Install one.",
            letters=listing(letters),
        )
        progress.notify("font-missing", text)
    data, pdf = (Path(QgsProcessingUtils.generateTempFilename(name)) for name in ("layers.gpkg", "report.pdf"))
    write_layers(content, data)
    pages = on_main_thread(lambda: report.export(data, pdf, progress, transforms), progress)
    return Printed(report, pdf.read_bytes(), pages)


def _export(layout: QgsPrintLayout, pdf: Path, progress: Progress) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = _DPI
    settings.forceVectorOutput = True
    settings.appendGeoreference = False
    # Real text can be searched and copied.
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.flags |= QgsLayoutRenderContext.Flag.FlagLosslessImageRendering
    feedback = QgsFeedback()

    def report(percent: float) -> None:
        # Between pages, so that the desktop repaints and its Cancel button works.
        QCoreApplication.processEvents()
        if progress.is_cancelled():
            feedback.cancel()
        progress.on_fraction(progress.start + (progress.end - progress.start) * percent / 100)

    feedback.progressChanged.connect(report)
    result, reason = QgsLayoutExporter.exportToPdf(layout.atlas(), str(pdf), settings, feedback)
    progress.check()
    if result != QgsLayoutExporter.ExportResult.Success:
        raise OSError(reason or tr("QGIS could not export the layout"))


def _unused(name: str, find: Callable[[str], object]) -> str:
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    return next(name for name in names if find(name) is None)
