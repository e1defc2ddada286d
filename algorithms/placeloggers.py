"""Where to put loggers, and the night test."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.leaks.settings import ENOUGH_AT_NIGHT_PCT, NIGHT_TESTS, NightTest
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.loggers import logger_parameters, read_detection, read_loggers, read_nearest
from .common.tables import table_options, table_parameters

if TYPE_CHECKING:
    from ..core.leaks.logging_plan import Request
    from ..core.network.model import Network
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class PlaceLoggers(Algorithm):
    NAME = "placeloggers"
    TITLE = tr("Place loggers")
    GROUP = "leaks"
    HELP = tr(
        "Chooses where pressure loggers should go so that leaks are both detected and told apart, and shows what each "
        "added logger buys.\n\n"
        "Where pipes lose too little head at night for a leak to show, it also plans a night test: which valves to "
        "close or throttle and where to log, without cutting off customers.\n\n"
        "To judge a plan of your own, set the number of loggers to 0 and give your loggers, your night test, or both."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            p.number(
                "COUNT", tr("Loggers to add"), tr("Besides those in place."), 5, minimum=0, maximum=500, integer=True
            ),
            p.source(
                "CANDIDATES",
                tr("Where a logger can go"),
                tr("Hydrants, say. Each goes to the nearest junction. If empty, any junction."),
                p.POINTS,
                optional=True,
            ),
            *logger_parameters(tr("Loggers and meters in place, by id"), tr("Loggers in place, as points")),
            p.choice(
                "NIGHT_TEST",
                tr("Plan a night test"),
                tr("auto: if the loggers see less than {share:g} % of the mains at night.", share=ENOUGH_AT_NIGHT_PCT),
                NIGHT_TESTS,
            ),
            p.source(
                "VALVES",
                tr("Valves that can be worked"),
                tr("Each goes to the nearest link. If empty, every pipe is taken to have one."),
                p.POINTS,
                optional=True,
            ),
            p.number(
                "MIN_PRESSURE",
                tr("Pressure that customers keep (m)"),
                tr("During the night test."),
                NightTest.min_pressure_m,
                minimum=0,
            ),
            p.table_file(
                "PLAN",
                tr("Your own night test"),
                tr(
                    "A row for each action, with the columns step, action (close, open, throttle, narrow or log), id "
                    "and opening_mm. It is judged, and none is proposed."
                ),
                optional=True,
            ),
            *p.advanced(*_night_parameters()),
            *table_parameters(),
            p.sink("COVERAGE", tr("Coverage"), tr("Each pipe, and when a leak on it is seen."), p.LINES),
            p.sink("VALVE_PLAN", tr("Night test"), tr("Each valve to work and place to log, by step."), p.POINTS),
            p.sink("OUTPUT", tr("Loggers"), tr("In order of choice, with what each adds."), p.POINTS),
            p.sink(
                "STEPS",
                tr("Night test steps"),
                tr("What each step sees, and its lowest pressure."),
                p.TABLE,
                by_default=False,
            ),
            p.report(tr("What each logger buys, and the night test as a sheet for the crew.")),
            p.number_result("COVERED_PCT", tr("Share of the mains on which the loggers see the leak (%)")),
            p.number_result("COVERED_M", tr("Mains on which the loggers see the leak (m)")),
            p.number_result("SEARCH_M", tr("Mains that look like a leak's own place, on average (m)")),
            p.number_result("NIGHT_BEFORE_M", tr("Mains seen at night with no valve moved (m)")),
            p.number_result("NIGHT_AFTER_M", tr("Mains seen at night with the night test (m)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.leaks import plan_layers as layers
        from ..core.leaks.logging_plan import plan_logging
        from ..core.report.logging_page import logging_page
        from ..maps import logger_styles as looks

        network, progress = inputs.model(), inputs.progress
        plan = plan_logging(network, _request(inputs, network), progress)
        outputs.layer("COVERAGE", layers.coverage_layer(plan), layers.COVERAGE_FIELDS, "LineString", looks.coverage())
        outputs.layer("VALVE_PLAN", layers.valve_layer(plan), layers.VALVE_FIELDS, "Point", looks.actions())
        outputs.layer("OUTPUT", layers.logger_layer(plan), layers.LOGGER_FIELDS, "Point", looks.loggers())
        outputs.layer("STEPS", layers.step_table(plan), layers.STEP_FIELDS, None)
        outputs.html("REPORT", lambda: logging_page(plan, inputs.path("MODEL").name, progress).html())
        covered_m = plan.length_m(plan.placement.seen)
        before_m, after_m = plan.length_m(plan.seen_at_night), plan.length_m(plan.seen_in_test)
        progress.info(
            tr(
                "Of {mains:,.0f} m of mains, the loggers see the leak on {day:,.0f} m, and at night on {night:,.0f} m.",
                mains=plan.mains_m,
                day=covered_m,
                night=before_m,
            )
        )
        if plan.outcomes:
            progress.info(tr("With the night test they see it on {length:,.0f} m.", length=after_m))
        return {
            "COVERED_PCT": 100 * covered_m / plan.mains_m,
            "COVERED_M": covered_m,
            "SEARCH_M": float(plan.placement.search_m[-1]),
            "NIGHT_BEFORE_M": before_m,
            "NIGHT_AFTER_M": after_m,
        }


def _night_parameters() -> tuple[p.Parameter, ...]:
    doubt = tr("With valves moved, a leak counts as seen only if it shows above this error.")
    return (
        p.number(
            "NIGHT_HOUR",
            tr("Night test: hour"),
            tr("Hours from the start of the model's run. If empty, the hour of least use."),
            minimum=0,
            maximum=8760,
        ),
        p.number(
            "MAX_STEPS",
            tr("Night test: most steps"),
            tr("Each step tests one district."),
            NightTest.steps,
            minimum=1,
            maximum=100,
            integer=True,
        ),
        p.number(
            "MAX_CLOSED",
            tr("Night test: most valves closed in a step"),
            tr("Besides the one throttled."),
            NightTest.most_closed,
            minimum=0,
            maximum=100,
            integer=True,
        ),
        p.number(
            "MIN_OPENING",
            tr("Night test: smallest opening (mm)"),
            tr("No valve is throttled further."),
            NightTest.smallest_opening_mm,
            minimum=1,
        ),
        p.number(
            "RESISTANCE_ERROR_PCT",
            tr("Night test: error of head losses (%)"),
            doubt,
            NightTest.resistance_pct,
            minimum=0,
            maximum=100,
        ),
        p.number(
            "USE_ERROR_PCT", tr("Night test: error of night use (%)"), doubt, NightTest.use_pct, minimum=0, maximum=100
        ),
    )


def _request(inputs: Inputs, network: Network) -> Request:
    from ..core.leaks.logging_plan import Request
    from ..core.leaks.night_test.plan_table import read_plan
    from ..core.tables.reader import read_table

    path = inputs.optional_path("PLAN")
    return Request(
        count=inputs.integer("COUNT"),
        existing=read_loggers(inputs, network),
        candidates=read_nearest(inputs, "CANDIDATES", network.junctions),
        valves=read_nearest(inputs, "VALVES", network.links),
        steps=read_plan(read_table(path, table_options(inputs), inputs.progress), network) if path else (),
        hour=inputs.optional_number("HOUR"),
        detection=read_detection(inputs),
        test=NightTest(
            when=inputs.choice("NIGHT_TEST"),
            hour=inputs.optional_number("NIGHT_HOUR"),
            steps=inputs.integer("MAX_STEPS"),
            most_closed=inputs.integer("MAX_CLOSED"),
            min_pressure_m=inputs.number("MIN_PRESSURE"),
            smallest_opening_mm=inputs.number("MIN_OPENING"),
            resistance_pct=inputs.number("RESISTANCE_ERROR_PCT"),
            use_pct=inputs.number("USE_ERROR_PCT"),
        ),
    )
