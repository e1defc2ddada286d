"""A PDF to hand over. Its content is prepared here; only the printing needs QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..progress import Progress
from ..report.atlas.settings import PAGE_SIZES, Look
from ..text import listing, tr
from .common import results as r
from .common import settings as s
from .common.job import workflow

if TYPE_CHECKING:
    from ..report.atlas.results import Results

_ANALYSED = tr("An output of Analyse losses.")
_USUAL_TITLE = tr("Water loss report")


class MapReportInputs(s.Inputs):
    pipe_losses = s.optional_layer(tr("Losses by pipe"), _ANALYSED, s.LINES, leads=True)
    zone_losses = s.optional_layer(tr("Losses by zone"), _ANALYSED, s.POLYGONS, leads=True)
    study = s.optional(
        s.file(tr("Or a study"), tr("From Track losses, in place of the layers."), tr("Studies") + " (*.gpkg)")
    )
    summary = s.results(tr("Summary"), tr("From Analyse losses, for the period, the coverage and the currency."))
    notice_layer = s.results(tr("Notices"), tr("From Analyse losses, for the doubts on the first page."))
    hourly = s.results(tr("Inflow by hour"), tr("From Analyse losses, for the charts."))
    search_areas = s.optional_layer(tr("Search areas"), tr("From Locate leaks."), s.POLYGONS)
    scenario_results = s.results(
        tr("Ranked scenarios"), tr("From Compare scenarios. The best one that pays is recommended.")
    )
    economic_results = s.results(
        tr("Economic level by zone"),
        tr("From Economic leakage. Surveys are then recommended by their payback, not by the ILI."),
    )
    title = s.text(tr("Title"), tr("Heads every page, and names the layout."), _USUAL_TITLE)
    subtitle = s.text(tr("Subtitle"), tr("For the client and the author."))
    logo = s.optional(
        s.file(tr("Logo"), tr("Printed on every page."), tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)", advanced=True)
    )
    background = s.map_layers(tr("Background layers"), tr("Streets or imagery to draw under the pipes, top first."))
    page_size = s.choice(tr("Page size"), tr("Pages are upright."), PAGE_SIZES, advanced=True)
    add_layout = s.flag(
        tr("Add the layout to the project"), tr("With the layers that it draws. Only inside QGIS."), True, advanced=True
    )
    printer = s.hook()


class MapReport(r.Result):
    layout_data = r.file(
        tr("Layers of the layout"),
        tr("If this is skipped and the layout is added, they go in a new file beside the PDF."),
        "GeoPackage (*.gpkg)",
        by_default=False,
        advanced=True,
    )
    output = r.file(tr("Map report"), tr("The summary and a page for each zone."), "PDF (*.pdf)")
    pages = r.number(tr("Pages"))


@workflow(
    group="report",
    title=tr("Map report"),
    help_text=tr(
        "Prints the results of Analyse losses as a PDF: a summary with the period, the doubts, the balance, "
        "recommended actions and the zones in order, then a page for each zone.\n\n"
        "The layout stays in the project, under Project > Layouts. To print it again after editing, choose Atlas > "
        "Preview Atlas, then Atlas > Export Atlas as PDF.\n\n"
        "Given a study instead, it prints a page for the manager and one for each district, with their trends.\n\n"
        "Loss by pipe is an allocation, not a found leak, and every page says so."
    ),
)
def map_report(given: MapReportInputs, progress: Progress) -> MapReport:
    """Print the results of an analysis as a PDF, or a study. An analysis starts QGIS without a window, if need be.

    Example:
        losses = wl.analyse_losses("town.gpkg", inflow="inflow.csv")
        wl.map_report(losses.pipe_losses, losses.zone_losses, summary=losses.summary, output="report.pdf")
    """
    from ..report.atlas.content import compose, write_layers

    look = Look(given.title.strip() or _USUAL_TITLE, given.subtitle, given.page_size, given.logo)
    if given.study is not None:
        return _of_study(given, look, progress)
    if missing := [given.label(name) for name in ("pipe_losses", "zone_losses") if not given.has(name)]:
        raise InputError(tr("{parameter} is needed. Give it a value, or give a STUDY.", parameter=missing[0]))
    printer = given.printer or _printer_without_desktop()
    content = compose(_results(given), progress.part(0.1, 0.4, tr("Drawing contours and charts")))
    printed = printer(content, look, given.background or [], progress.part(0.4, 1, tr("Printing the pages")))
    return MapReport(
        printed,
        layout_data=lambda path: write_layers(content, path),
        output=lambda path: path.write_bytes(printed.pdf),
        pages=printed.pages,
    )


def _of_study(given: MapReportInputs, look: Look, progress: Progress) -> MapReport:
    from ..report.tracking.pdf import study_pdf
    from ..study.store import Study

    layers = [name for name, item in given.settings().items() if item.kind in ("layer", "map_layers")]
    if unused := [given.label(name) for name in layers if given.has(name) and getattr(given, name)]:
        text = tr("A study is printed from its own tables, so these are not used: {names}.", names=listing(unused))
        progress.notify("inputs-unused", text)
    pdf, pages = study_pdf(Study(given.study), look, progress)
    return MapReport(output=lambda path: path.write_bytes(pdf), pages=pages)


def _printer_without_desktop() -> Any:
    """The one place where `core` reaches up to `maps`, and only when it is called."""
    try:
        __import__("qgis.core")
    except ImportError:
        raise InputError(
            tr(
                "The PDF is printed by QGIS, which this Python cannot import. Run Map report inside QGIS or with "
                "qgis_process, or use QGIS's own Python (python-qgis in the OSGeo4W shell on Windows). The HTML report "
                "of Analyse losses needs no QGIS."
            )
        ) from None
    package = __name__.rsplit(".", 3)[0]
    return __import__(f"{package}.maps.layout.headless", fromlist=["print_headless"]).print_headless


def _results(given: MapReportInputs) -> Results:
    from ..losses.analysis import fields as f
    from ..report.atlas.results import AREA_FIELDS, SCENARIO_FIELDS, SURVEY_FIELDS, Results
    from ..zones.fields import NEW_FIELDS, ZONE_FIELDS
    from .common.earlier import read_results

    summary = read_results(given.summary, f.SUMMARY_FIELDS)
    if summary is not None and len(summary) > 1:
        raise InputError(tr("SUMMARY has more than one row. Give that of one run of Analyse losses."))
    # Some formats keep no fields for a layer with no features.
    nothing_found = given.search_areas is not None and given.search_areas.count == 0
    return Results(
        read_results(given.pipe_losses, f.PIPE_FIELDS, newer=[f.SHARED_BY]),
        read_results(given.zone_losses, ZONE_FIELDS, newer=NEW_FIELDS),
        read_results(given.hourly, f.HOURLY_FIELDS, may_be_empty=True),
        read_results(given.search_areas, AREA_FIELDS, newer=AREA_FIELDS if nothing_found else (), may_be_empty=True),
        read_results(given.scenario_results, SCENARIO_FIELDS),
        read_results(given.economic_results, SURVEY_FIELDS),
        None if summary is None else summary.iloc[0],
        read_results(given.notice_layer, f.NOTICE_FIELDS, may_be_empty=True),
    )
