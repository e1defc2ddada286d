"""The whole layout: built, exported and left in a project."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsAbstractLayoutIterator,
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
from .zone_page import add_zone_page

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
        layouts: list[QgsPrintLayout] = []

        def new_paper() -> Paper:
            progress.check()
            paper = Paper(project, self.look.page_size)
            layouts.append(paper.layout)
            return paper

        try:
            project.setTransformContext(transforms)
            project.setTitle(self.look.title)
            layers = open_layers(data, self.content.geography)
            project.addMapLayers(list(layers), False)
            # An atlas refreshes every item of its layout for each zone, so each kind of page gets a layout to itself.
            summary = new_paper()
            SummaryPages(summary, self.masthead).fill(self.content, layers, self.background)
            kinds, by_kind = self.content.sheets.pages.sort_values("sheet").kind.tolist(), {}
            for kind in set(kinds):
                paper = new_paper()
                add_zone_page(paper, self.masthead, self.content, layers, self.background, kind, summary.pages)
                by_kind[kind] = _with_atlas(paper.layout, layers)
            _export(_Pages(summary.layout, [by_kind[kind] for kind in kinds], progress), pdf)
            return summary.pages + len(kinds)
        finally:
            # In this order and on this thread, rather than whenever Python collects them.
            for layout in layouts:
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
        paper = Paper(project, self.look.page_size)
        SummaryPages(paper, self.masthead).fill(self.content, layers, background)
        # One atlas gives the whole report: the summary is printed with the first zone only.
        before, kinds = paper.pages, sorted(set(self.content.sheets.pages.kind), reverse=True)
        for page in range(before):
            paper.skip_page_if("coalesce(@atlas_featurenumber, 1) > 1", page)
        for kind in kinds:
            add_zone_page(paper, self.masthead, self.content, layers, background, kind, before)
            if len(kinds) > 1:
                paper.skip_page_if(f'"kind" <> {kind}')
        layout = _with_atlas(paper.layout, layers)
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
    write_layers(content, data, progress)
    pages = on_main_thread(lambda: report.export(data, pdf, progress, transforms), progress)
    return Printed(report, pdf.read_bytes(), pages)


def _with_atlas(layout: QgsPrintLayout, layers: Layers) -> QgsPrintLayout:
    atlas = layout.atlas()
    atlas.setCoverageLayer(layers.pages)
    atlas.setPageNameExpression('"heading"')
    atlas.setSortFeatures(True)
    atlas.setSortExpression('"sheet"')
    atlas.setEnabled(True)
    return layout


class _Pages(QgsAbstractLayoutIterator):
    """The summary, then each zone on the layout of its kind."""

    def __init__(self, summary: QgsPrintLayout, zones: Sequence[QgsPrintLayout], progress: Progress) -> None:
        super().__init__()
        self._layouts, self._atlases = [summary, *zones], [layout.atlas() for layout in set(zones)]
        self.progress, self.done = progress, 0

    def count(self) -> int:
        return len(self._layouts)

    def layout(self) -> QgsPrintLayout:
        return self._layouts[max(self.done - 1, 0)]

    def filePath(self, baseFilePath: str, extension: str) -> str:
        return baseFilePath

    def beginRender(self) -> bool:
        return all(atlas.beginRender() for atlas in self._atlases)

    def endRender(self) -> bool:
        return all(atlas.endRender() for atlas in self._atlases)

    def next(self) -> bool:
        # Between pages, so that the desktop repaints and its Cancel button works.
        QCoreApplication.processEvents()
        progress, done = self.progress, self.done
        if done == self.count() or progress.is_cancelled():
            return False
        progress.on_fraction(progress.start + (progress.end - progress.start) * done / self.count())
        if done and not self._layouts[done].atlas().seekTo(done - 1):
            return False
        self.done += 1
        return True


def _export(pages: _Pages, pdf: Path) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = _DPI
    settings.forceVectorOutput = True
    settings.appendGeoreference = False
    # Real text can be searched and copied.
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.flags |= QgsLayoutRenderContext.Flag.FlagLosslessImageRendering
    result, reason = QgsLayoutExporter.exportToPdf(pages, str(pdf), settings)
    pages.progress.check()
    if result != QgsLayoutExporter.ExportResult.Success or pages.done < pages.count():
        raise OSError(reason or tr("QGIS could not export the layout"))


def _unused(name: str, find: Callable[[str], object]) -> str:
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    return next(name for name in names if find(name) is None)
