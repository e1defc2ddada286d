"""Where the leaks are, from pressure and flow logs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.leaks.locate.settings import METHODS, MOST_LEAKS, LocateOptions
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.tables import table_options, table_parameters

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class LocateLeaks(Algorithm):
    NAME = "locateleaks"
    GROUP = "leaks"
    TITLE = tr("Locate leaks")
    HELP = tr(
        "Finds from pressure and flow logs whether there are leaks, how large they are, and where to listen.\n\n"
        "Each table has a time column and one column for each instrument, headed by the id of a node (pressure, or a "
        "tank's level, in m) or of a link (flow). Where an id is both, link:7 means the link. Include every inflow "
        "meter, tank level and pump flow that you have. Gaps do no harm.\n\n"
        "A reference period from before the leak cancels most of the model's errors. A day of each is enough, best "
        "the same weekday.\n\n"
        "Where the loggers cannot tell places apart, the search area is large and its note says so. Pinpoint the leak "
        "by listening before you dig."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            p.table_file("READINGS", tr("Readings"), tr("Logs of the period in which a leak is suspected.")),
            p.table_file("REFERENCE", tr("Reference readings"), tr("Logs from before the leak."), optional=True),
            p.flow_unit(tr("Of flow columns whose name gives no unit.")),
            p.number(
                "MAX_LEAKS",
                tr("Most leaks to look for"),
                tr("Fewer are reported where fewer explain the readings."),
                LocateOptions.max_leaks,
                minimum=1,
                maximum=MOST_LEAKS,
                integer=True,
            ),
            p.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "weighted-fit allows for noisy loggers and uncertain demands. leak-index compares ratios of "
                    "pressure drops, and needs drops far larger than either."
                ),
                METHODS,
            ),
            *_tuning(),
            *table_parameters(series=True),
            p.sink("OUTPUT", tr("Leak probability"), tr("Every pipe, ranked by its chance of a leak."), p.LINES),
            p.sink("SEARCH_AREAS", tr("Search areas"), tr("One for each leak, with its length of main."), p.POLYGONS),
            p.sink("LEAKS", tr("Likeliest positions"), tr("One point for each leak, with its flow."), p.POINTS),
            p.sink(
                "INSTRUMENTS",
                tr("Loggers and meters"),
                tr("The change at each, how much of it the leaks explain, and which seem faulty."),
                p.POINTS,
                by_default=False,
            ),
            p.sink(
                "CANDIDATES",
                tr("Surviving sets of nodes"),
                tr("Leak index only: the sets that give the measured ratios."),
                p.TABLE,
                by_default=False,
            ),
            p.report(tr("The verdict, a map, and what each instrument showed.")),
            p.flag_result("DETECTED", tr("A leak was detected")),
            p.number_result("LEAK_LPS", tr("Flow of all leaks (L/s)")),
            p.number_result("LEAK_COUNT", tr("Leaks found")),
            p.number_result("LEAK_PROBABILITY", tr("Weighted fit: probability that there is a leak")),
            p.number_result("SEARCH_LENGTH_M", tr("Main to search (m)")),
            p.number_result("TOLERANCE_USED_PCT", tr("Leak index: tolerance at which sets survived (%)")),
            p.text_result("NEXT_LOGGER", tr("Node to log next")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.leaks.locate import fields
        from ..core.leaks.locate.analysis import locate_leaks
        from ..core.leaks.locate.summary import notify, summary
        from ..core.report.leak_page import leak_page
        from ..core.tables.series import read_series
        from ..maps import leak_styles

        network, progress, tables = inputs.model(), inputs.progress, table_options(inputs)
        readings, before = read_series(inputs.path("READINGS"), tables, progress), inputs.optional_path("REFERENCE")
        reference = read_series(before, tables, progress) if before else None
        located = locate_leaks(network, readings, reference, inputs.choice("FLOW_UNIT"), _options(inputs), progress)
        notify(located, progress)
        for line in summary(located):
            progress.info(line)

        outputs.layer("OUTPUT", located.pipes, fields.PIPE_FIELDS, "LineString", leak_styles.probability_style())
        outputs.layer("SEARCH_AREAS", located.areas, fields.AREA_FIELDS, "MultiPolygon", leak_styles.area_style())
        outputs.layer("LEAKS", located.points, fields.POINT_FIELDS, "Point", leak_styles.leak_point_style())
        outputs.layer(
            "INSTRUMENTS", located.instruments, fields.INSTRUMENT_FIELDS, "Point", leak_styles.instrument_style()
        )
        outputs.layer("CANDIDATES", located.finding.candidates, fields.CANDIDATE_FIELDS, None)
        outputs.html("REPORT", lambda: leak_page(located, readings.source.name, progress.warnings))
        return {
            "DETECTED": located.detected,
            "LEAK_LPS": located.leak_lps,
            "LEAK_COUNT": len(located.areas),
            "LEAK_PROBABILITY": located.finding.chance,
            "SEARCH_LENGTH_M": located.search_length_m,
            "TOLERANCE_USED_PCT": located.finding.tolerance_pct,
            "NEXT_LOGGER": located.next_logger,
        }


def _tuning() -> tuple[p.Parameter, ...]:
    guess = tr("A standard deviation, and a first guess: the weighted fit corrects it as far as the readings allow.")
    return p.advanced(
        p.number(
            "CONFIDENCE_PCT",
            tr("Chance that a search area holds its leak (%)"),
            tr("A higher chance gives a larger area."),
            LocateOptions.confidence_pct,
            minimum=10,
            maximum=99.9,
        ),
        p.number("LOGGER_NOISE", tr("Logger noise (m)"), guess, LocateOptions.logger_noise_m, minimum=1e-4, maximum=10),
        p.number(
            "DEMAND_UNCERTAINTY_PCT",
            tr("Uncertainty of each node's demand (%)"),
            guess,
            LocateOptions.demand_uncertainty_pct,
            minimum=0.01,
            maximum=100,
        ),
        p.number(
            "ROUGHNESS_UNCERTAINTY_PCT",
            tr("Uncertainty of each pipe's carrying capacity (%)"),
            guess,
            LocateOptions.roughness_uncertainty_pct,
            minimum=0.01,
            maximum=100,
        ),
        p.number(
            "LEAK_EXPONENT",
            tr("Pressure exponent of a leak"),
            tr("0.5 for a hole in metal, up to 1.5 for a split in plastic, 0 for a steady draw."),
            LocateOptions.leak_exponent,
            minimum=0,
            maximum=2.5,
        ),
        p.number(
            "TOLERANCE_PCT",
            tr("Leak index: tolerance of ratios (%)"),
            tr("It is widened a point at a time until a set survives."),
            LocateOptions.ratio_tolerance_pct,
            minimum=0.01,
            maximum=100,
        ),
        p.number(
            "TOTAL_LEAK",
            tr("Leak index: flow of all leaks (L/s)"),
            tr("If empty, it is worked out from the pressure drops."),
            minimum=0.001,
        ),
    )


def _options(inputs: Inputs) -> LocateOptions:
    return LocateOptions(
        method=inputs.choice("METHOD"),
        max_leaks=inputs.integer("MAX_LEAKS"),
        leak_exponent=inputs.number("LEAK_EXPONENT"),
        confidence_pct=inputs.number("CONFIDENCE_PCT"),
        logger_noise_m=inputs.number("LOGGER_NOISE"),
        demand_uncertainty_pct=inputs.number("DEMAND_UNCERTAINTY_PCT"),
        roughness_uncertainty_pct=inputs.number("ROUGHNESS_UNCERTAINTY_PCT"),
        ratio_tolerance_pct=inputs.number("TOLERANCE_PCT"),
        total_leak_lps=inputs.optional_number("TOTAL_LEAK"),
    )
