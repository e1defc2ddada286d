"""Where the leaks are, from pressure and flow logs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import InputError
from ..leaks.locate.settings import METHODS, MOST_LEAKS, LocateOptions
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.loggers import history_setting
from .common.tables import MeteredInputs

if TYPE_CHECKING:
    from ..leaks.locate.analysis import History

_GUESS = tr("A standard deviation, and a first guess: the weighted fit corrects it as far as the readings allow.")
_USUAL = LocateOptions()


def _tuning(
    label: str, help_text: str, default: float, minimum: float = 0.01, maximum: float = 100
) -> s.Setting[float]:
    return s.tuning(label, help_text, default, minimum=minimum, maximum=maximum)


class LocateInputs(MeteredInputs):
    model = s.model()
    readings = s.table(
        tr("Readings"), tr("Logs of the period in which a leak is suspected, or of weeks to watch for bursts.")
    )
    reference = s.optional_table(tr("Reference readings"), tr("Logs from before the leak."))
    history = history_setting(
        tr("Ordinary days from any earlier weeks, which show how the readings vary. They also supply a reference.")
    )
    study = s.optional(
        s.file(tr("Study"), tr("Its stored readings serve as the history."), "GeoPackage (*.gpkg)", advanced=True)
    )
    meters = MeteredInputs.meters
    flow_unit = s.flow_unit(tr("Of flow columns whose name gives no unit."))
    max_leaks = s.integer(
        tr("Most leaks to look for"),
        tr("Fewer are reported where fewer explain the readings."),
        _USUAL.max_leaks,
        minimum=1,
        maximum=MOST_LEAKS,
    )
    method = s.choice(
        tr("Method"),
        tr(
            "weighted-fit allows for noisy loggers and uncertain demands. leak-index compares ratios of "
            "pressure drops, and needs drops far larger than either."
        ),
        METHODS,
    )
    confidence_pct = _tuning(
        tr("Chance that a search area holds its leak (%)"),
        tr("A higher chance gives a larger area."),
        _USUAL.confidence_pct,
        10,
        99.9,
    )
    logger_noise = _tuning(tr("Logger noise (m)"), _GUESS, _USUAL.logger_noise_m, 1e-4, 10)
    demand_uncertainty_pct = _tuning(tr("Uncertainty of each node's demand (%)"), _GUESS, _USUAL.demand_uncertainty_pct)
    roughness_uncertainty_pct = _tuning(
        tr("Uncertainty of each pipe's carrying capacity (%)"), _GUESS, _USUAL.roughness_uncertainty_pct
    )
    leak_exponent = _tuning(
        tr("Pressure exponent of a leak"),
        tr("0.5 for a hole in metal, up to 1.5 for a split in plastic, 0 for a steady draw."),
        _USUAL.leak_exponent,
        0,
        2.5,
    )
    tolerance_pct = _tuning(
        tr("Leak index: tolerance of ratios (%)"),
        tr("It is widened a point at a time until a set survives."),
        _USUAL.ratio_tolerance_pct,
    )
    total_leak = s.optional_number(
        tr("Leak index: flow of all leaks (L/s)"),
        tr("If empty, it is worked out from the pressure drops."),
        minimum=0.001,
    )


class LocatedLeaks(r.Result):
    output = r.layer(
        tr("Leak probability"), tr("Every pipe with its chance of a leak, ranked: first where to begin."), s.LINES
    )
    search_areas = r.layer(tr("Search areas"), tr("One for each leak, with its length of main."), s.POLYGONS)
    leaks = r.layer(tr("Likeliest positions"), tr("One point for each leak, with its flow."), s.POINTS)
    instruments = r.layer(
        tr("Loggers and meters"),
        tr("The change at each, how much of it the leaks explain, and which seem faulty."),
        s.POINTS,
        by_default=False,
    )
    candidates = r.layer(
        tr("Surviving sets of nodes"),
        tr("Leak index only: the sets that give the measured ratios."),
        s.TABLE,
        by_default=False,
    )
    report = r.report(tr("The verdict, a map, and what each instrument showed."))
    detected = r.flag(tr("A leak was detected"))
    leak_lps = r.number(tr("Flow of all leaks (L/s)"))
    leak_count = r.number(tr("Leaks found"))
    leak_probability = r.number(tr("Weighted fit: probability that there is a leak"))
    search_length_m = r.number(tr("Main to search (m)"))
    tolerance_used_pct = r.number(tr("Leak index: tolerance at which sets survived (%)"))
    next_logger = r.text(tr("Node to log next"))


@workflow(
    group="leaks",
    title=tr("Locate leaks"),
    help_text=tr(
        "Finds from pressure and flow logs whether there are leaks, how large they are, and where to listen.\n\n"
        "Each table has a time column and one column for each instrument, headed by the id of a node (pressure, or a "
        "tank's level, in m) or of a link (flow). Where an id is both, link:7 means the link. Include every inflow "
        "meter, tank level and pump flow that you have. Gaps do no harm.\n\n"
        "A reference period from before the leak cancels most of the model's errors. A day of each is enough, best "
        "the same weekday. A history of ordinary weeks shows what is mere noise. In readings of three days or more, "
        "each burst is dated and located in turn.\n\n"
        "Where the loggers cannot tell places apart, the search area is large and its note says so. Pinpoint the leak "
        "by listening before you dig."
    ),
)
def locate_leaks(given: LocateInputs, progress: Progress) -> LocatedLeaks:
    """Find from pressure and flow logs whether there are leaks, how large they are, and where to listen.

    Example:
        found = wl.locate_leaks("town.gpkg", "today.csv", reference="last_week.csv", flow_unit="m3/h")
        found.leak_lps, found.search_areas[["pipe_id", "length_m"]]
    """
    from ..leaks.locate import analysis, fields, summary
    from ..report.leak_page import leak_page

    options = given.into(
        LocateOptions,
        logger_noise_m=given.logger_noise,
        ratio_tolerance_pct=given.tolerance_pct,
        total_leak_lps=given.total_leak,
    )
    readings = given.read_log(given.readings)
    reference = None if given.reference is None else given.read_log(given.reference)
    located = analysis.locate_leaks(
        given.model, readings, reference, given.flow_unit, options, progress, given.register, _history(given)
    )
    summary.notify(located, progress)
    for line in (verdict := summary.summary(located)):
        progress.info(line)
    return LocatedLeaks(
        located,
        output=r.Rows(located.pipes, fields.PIPE_FIELDS, "LineString"),
        search_areas=r.Rows(located.areas, fields.AREA_FIELDS, "MultiPolygon"),
        leaks=r.Rows(located.points, fields.POINT_FIELDS, "Point"),
        instruments=r.Rows(located.instruments, fields.INSTRUMENT_FIELDS, "Point"),
        candidates=r.Rows(located.finding.candidates, fields.CANDIDATE_FIELDS),
        report=lambda: leak_page(located, verdict, given.source_name("readings"), progress.notices).html(),
        detected=located.detected,
        leak_lps=located.leak_lps,
        leak_count=len(located.areas),
        leak_probability=located.finding.chance,
        search_length_m=located.search_length_m,
        tolerance_used_pct=located.finding.tolerance_pct,
        next_logger=located.next_logger,
    )


def _history(given: LocateInputs) -> History | None:
    from ..leaks.locate.analysis import History
    from ..study.readings import stored_log, stored_register
    from ..study.store import Study

    if given.study is None:
        return (
            None if given.history is None else History(given.read_log(given.history), given.flow_unit, given.register)
        )
    if given.history is not None:
        raise InputError(tr("HISTORY and STUDY both give the ordinary days. Leave one of them empty."))
    study = Study(given.study)
    flow_unit = study.settings.get("inputs", {}).get("flow_unit", given.flow_unit)
    return History(
        stored_log(study, given.progress), flow_unit, given.register or stored_register(study, given.progress)
    )
