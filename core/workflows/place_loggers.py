"""Where to put loggers, and the night test."""

from __future__ import annotations

from ..leaks.settings import ENOUGH_AT_NIGHT_PCT, NIGHT_TESTS, NightTest
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.loggers import LoggerInputs

_DOUBT = tr("With valves moved, a leak counts as seen only if it shows above this error.")


class PlacementInputs(LoggerInputs):
    model = s.model()
    count = s.integer(tr("Loggers to add"), tr("Besides those in place."), 5, minimum=0, maximum=500)
    candidates = s.optional_layer(
        tr("Where a logger can go"),
        tr("Hydrants, say. Each goes to the nearest junction. If empty, any junction."),
        s.POINTS,
    )
    loggers, logger_layer = LoggerInputs.loggers, LoggerInputs.logger_layer
    accuracy, hour, leak_flow = LoggerInputs.accuracy, LoggerInputs.hour, LoggerInputs.leak_flow
    night_test = s.choice(
        tr("Plan a night test"),
        tr("auto: if the loggers see less than {share:g} % of the mains at night.", share=ENOUGH_AT_NIGHT_PCT),
        NIGHT_TESTS,
    )
    valves = s.optional_layer(
        tr("Valves that can be worked"),
        tr("Each goes to the nearest link. If empty, every pipe is taken to have one."),
        s.POINTS,
    )
    min_pressure = s.number(
        tr("Pressure that customers keep (m)"), tr("During the night test."), NightTest.min_pressure_m, minimum=0
    )
    plan = s.optional_table(
        tr("Your own night test"),
        tr(
            "A row for each action, with the columns step, action (close, open, throttle, narrow or log), id "
            "and opening_mm. It is judged, and none is proposed."
        ),
    )
    night_hour = s.optional_number(
        tr("Night test: hour"),
        tr("Hours from the start of the model's run. If empty, the night's quietest hour."),
        maximum=8760,
    )
    max_steps = s.integer(
        tr("Night test: most steps"),
        tr("Each step tests one area."),
        NightTest.steps,
        minimum=1,
        maximum=100,
        advanced=True,
    )
    max_closed = s.integer(
        tr("Night test: most valves closed in a step"),
        tr("Besides the one throttled."),
        NightTest.most_closed,
        minimum=0,
        maximum=100,
        advanced=True,
    )
    min_opening = s.tuning(
        tr("Night test: smallest opening (mm)"),
        tr("No valve is throttled further."),
        NightTest.smallest_opening_mm,
        minimum=1,
    )
    resistance_error_pct = s.tuning(
        tr("Night test: error of head losses (%)"), _DOUBT, NightTest.resistance_pct, maximum=100
    )
    use_error_pct = s.tuning(tr("Night test: error of night use (%)"), _DOUBT, NightTest.use_pct, maximum=100)


class PlacedLoggers(r.Result):
    coverage = r.layer(tr("Coverage"), tr("Each pipe, and when a leak on it is seen."), s.LINES)
    valve_plan = r.layer(tr("Night test"), tr("Each valve to work and place to log, by step."), s.POINTS)
    output = r.layer(tr("Loggers"), tr("In order of choice, with what each adds."), s.POINTS)
    steps = r.layer(
        tr("Night test steps"), tr("What each step sees, and its lowest pressure."), s.TABLE, by_default=False
    )
    report = r.report(tr("What each logger buys, and the night test as a sheet for the crew."))
    covered_pct = r.number(tr("Share of the mains on which the loggers see the leak (%)"))
    covered_m = r.number(tr("Mains on which the loggers see the leak (m)"))
    search_m = r.number(tr("Mains that look like a leak's own place, on average (m)"))
    night_before_m = r.number(tr("Mains seen at night with no valve moved (m)"))
    night_after_m = r.number(tr("Mains seen at night with the night test (m)"))


@workflow(
    group="leaks",
    title=tr("Place loggers"),
    help_text=tr(
        "Chooses where pressure loggers should go so that leaks are both detected and told apart, and shows what each "
        "added logger buys.\n\n"
        "Where pipes lose too little head at night for a leak to show, it also plans a night test: which valves to "
        "close or throttle and where to log, without cutting off customers.\n\n"
        "To judge a plan of your own, set the number of loggers to 0 and give your loggers, your night test, or both."
    ),
)
def place_loggers(given: PlacementInputs, progress: Progress) -> PlacedLoggers:
    """Choose where pressure loggers should go, and plan a night test where they would see too little.

    Example:
        plan = wl.place_loggers("town.gpkg", count=4, leak_flow=1.5)
        plan.covered_pct, plan.output[["id", "gain_m"]]
    """
    from ..leaks import plan_layers as layers
    from ..leaks.logging_plan import Request, plan_logging
    from ..leaks.night_test.plan_table import read_plan
    from ..report.logging_page import logging_page

    network, own = given.model, given.read_table(given.plan)
    request = Request(
        count=given.count,
        existing=given.instruments(network),
        candidates=given.nearest("candidates", network.junctions),
        valves=given.nearest("valves", network.links),
        steps=() if own is None else read_plan(own, network),
        hour=given.hour,
        detection=given.detection,
        test=NightTest(
            when=given.night_test,
            hour=given.night_hour,
            steps=given.max_steps,
            most_closed=given.max_closed,
            min_pressure_m=given.min_pressure,
            smallest_opening_mm=given.min_opening,
            resistance_pct=given.resistance_error_pct,
            use_pct=given.use_error_pct,
        ),
    )
    plan = plan_logging(network, request, progress)
    progress.info(
        tr(
            "Of {mains:,.0f} m of mains, the loggers see the leak on {day:,.0f} m, and at night on {night:,.0f} m.",
            mains=plan.mains_m,
            day=plan.day_m,
            night=plan.night_m,
        )
    )
    if plan.outcomes:
        progress.info(tr("With the night test they see it on {length:,.0f} m.", length=plan.tested_m))
    return PlacedLoggers(
        plan,
        coverage=r.Rows(layers.coverage_layer(plan), layers.COVERAGE_FIELDS, "LineString"),
        valve_plan=r.Rows(layers.valve_layer(plan), layers.VALVE_FIELDS, "Point"),
        output=r.Rows(layers.logger_layer(plan), layers.LOGGER_FIELDS, "Point"),
        steps=r.Rows(layers.step_table(plan), layers.STEP_FIELDS),
        report=lambda: logging_page(plan, given.source_name("model"), progress.notices).html(),
        covered_pct=plan.pct_of_mains(plan.day_m),
        covered_m=plan.day_m,
        search_m=plan.placement.search_m[-1],
        night_before_m=plan.night_m,
        night_after_m=plan.tested_m,
    )
