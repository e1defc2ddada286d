"""A PDF to hand over, and its layout to edit."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingUtils,
)

from ..core.fields import Field
from ..core.progress import Progress
from ..core.report.atlas.settings import PAGE_SIZES, Look
from ..core.text import listing, tr
from ..maps.layout.main_thread import on_main_thread
from .common import parameters as p
from .common.base import Algorithm

if TYPE_CHECKING:
    from ..core.report.atlas.results import Results
    from ..maps.layout.report import Report
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class MapReport(Algorithm):
    NAME = "mapreport"
    GROUP = "report"
    TITLE = tr("Map report")
    HELP = tr(
        "Prints the results of Analyse losses as a PDF: a summary with the balance, the zones in order and recommended "
        "actions, then a page for each zone.\n\n"
        "The layout stays in the project, under Project > Layouts. To print it again after editing, choose Atlas > "
        "Preview Atlas, then Atlas > Export Atlas as PDF.\n\n"
        "Loss by pipe is an allocation, not a found leak, and every page says so."
    )
    #: The report and its data, until every file is in place.
    _to_add: tuple[Report, Path] | None = None

    def initAlgorithm(self, config: Any = None) -> None:
        analysed = tr("An output of Analyse losses.")
        background = QgsProcessingParameterMultipleLayers(
            "BACKGROUND", tr("Background layers"), QgsProcessing.SourceType.TypeMapLayer, optional=True
        )
        self.add(
            p.source("PIPE_LOSSES", tr("Losses by pipe"), analysed, p.LINES),
            p.source("ZONE_LOSSES", tr("Losses by zone"), analysed, p.POLYGONS),
            p.source(
                "HOURLY", tr("Inflow by hour"), tr("From Analyse losses, for the charts."), p.TABLE, optional=True
            ),
            p.source("SEARCH_AREAS", tr("Search areas"), tr("From Locate leaks."), p.POLYGONS, optional=True),
            p.source(
                "SCENARIO_RESULTS",
                tr("Ranked scenarios"),
                tr("From Compare scenarios. The best one that pays is recommended."),
                p.TABLE,
                optional=True,
            ),
            p.source(
                "ECONOMIC_RESULTS",
                tr("Economic level by zone"),
                tr("From Economic leakage. Surveys are then recommended by their payback, not by the ILI."),
                p.TABLE,
                optional=True,
            ),
            p.text("TITLE", tr("Title"), tr("Heads every page, and names the layout."), _usual_title()),
            p.text("SUBTITLE", tr("Subtitle"), tr("For the client, the period and the author.")),
            p.file(
                "LOGO",
                tr("Logo"),
                tr("Printed on every page."),
                tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)",
                optional=True,
            ),
            p.choice("PAGE_SIZE", tr("Page size"), tr("Pages are upright."), PAGE_SIZES),
            p.described(background, tr("Streets or imagery to draw under the pipes, top first.")),
            *p.advanced(
                p.flag("ADD_LAYOUT", tr("Add the layout to the project"), tr("With the layers that it draws."), True),
                p.file_output(
                    "LAYOUT_DATA",
                    tr("Layers of the layout"),
                    tr("If this is skipped and the layout is added, they go in a new file beside the PDF."),
                    "GeoPackage (*.gpkg)",
                    by_default=False,
                ),
            ),
            p.file_output("OUTPUT", tr("Map report"), tr("The summary and a page for each zone."), "PDF (*.pdf)"),
            p.number_result("PAGES", tr("Pages")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.report.atlas.content import compose, write_layers
        from ..maps.layout.masthead import Masthead
        from ..maps.layout.report import Report

        progress = inputs.progress
        title = inputs.text("TITLE").strip() or _usual_title()
        look = Look(title, inputs.text("SUBTITLE"), inputs.choice("PAGE_SIZE"), inputs.optional_path("LOGO"))
        masthead, results = Masthead(look), _results(inputs)
        content = compose(results, progress.part(0.1, 0.4, tr("Drawing contours and charts")))
        _warn_of_fonts(
            inputs, "".join([look.title, look.subtitle, *results.zones.zone, *content.geography.worst["id"]])
        )
        background = inputs.value("LayerList", "BACKGROUND") if inputs.given("BACKGROUND") else []
        report = Report(content, look, masthead, background)

        data, pdf = (Path(QgsProcessingUtils.generateTempFilename(name)) for name in ("layers.gpkg", "report.pdf"))
        write_layers(content, data)
        printing, transforms = progress.part(0.4, 1, tr("Printing the pages")), inputs.context.transformContext()
        pages = on_main_thread(lambda: report.export(data, pdf, printing, transforms), progress)
        adding = inputs.flag("ADD_LAYOUT") and inputs.context.project() is not None
        if adding and not outputs.wanted("LAYOUT_DATA"):
            beside = _new_file_beside(Path(inputs.value("FileOutput", "OUTPUT")))
            inputs.parameters = {**inputs.parameters, "LAYOUT_DATA": str(beside)}
        outputs.file("LAYOUT_DATA", lambda path: write_layers(content, path))
        outputs.file("OUTPUT", lambda path: shutil.move(pdf, path))
        if adding:
            self._to_add = report, Path(inputs.value("FileOutput", "LAYOUT_DATA"))
        return {"PAGES": pages}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if self._to_add is not None:
            (report, data), self._to_add = self._to_add, None
            progress = (
                Progress()
                if feedback is None
                else Progress(on_info=feedback.pushInfo, is_cancelled=feedback.isCanceled)
            )
            # Older QGIS calls this in the background when it is a step of a model.
            name = on_main_thread(lambda: report.add_to(context.project(), data), progress)
            progress.info(tr("The layout “{name}” is under Project > Layouts.", name=name))
        return {}


def _usual_title() -> str:
    return tr("Water loss report")


def _results(inputs: Inputs) -> Results:
    from ..core.losses.analysis import fields
    from ..core.report.atlas.results import AREA_FIELDS, SCENARIO_FIELDS, SURVEY_FIELDS, Results
    from .common.loss_layers import read_results

    return Results(
        _mapped(inputs, "PIPE_LOSSES", fields.PIPE_FIELDS),
        _mapped(inputs, "ZONE_LOSSES", fields.ZONE_FIELDS),
        read_results(inputs, "HOURLY", fields.HOURLY_FIELDS),
        _mapped(inputs, "SEARCH_AREAS", AREA_FIELDS, may_be_empty=True),
        read_results(inputs, "SCENARIO_RESULTS", SCENARIO_FIELDS),
        read_results(inputs, "ECONOMIC_RESULTS", SURVEY_FIELDS),
    )


def _mapped(inputs: Inputs, name: str, fields: Sequence[Field], *, may_be_empty: bool = False) -> Any:
    from .common.loss_layers import read_results

    shapes = inputs.frame(name)
    if shapes is None:
        return None
    if may_be_empty and shapes.empty:
        return shapes.reindex(columns=["geometry", *(field.name for field in fields)])
    return shapes.join(read_results(inputs, name, fields))


def _warn_of_fonts(inputs: Inputs, text: str) -> None:
    from ..maps.layout.paper import unprintable

    if letters := unprintable(text):
        inputs.progress.warn(
            tr(
                "No installed font has the letters {letters}, so they print as boxes. Install one.",
                letters=listing(letters),
            )
        )


def _new_file_beside(pdf: Path) -> Path:
    """An earlier layout may still draw the earlier file."""
    paths = (pdf.with_name(f"{pdf.stem}_layers{f'_{number}' * (number > 1)}.gpkg") for number in count(1))
    return next(path for path in paths if not path.exists())
