"""A night's step test: its plan, and then its result."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import InputError
from ..losses.settings import NightUseSettings
from ..planning.valve_settings import StepSettings
from ..progress import Progress
from ..text import listing, tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.night_use import NightUseInputs
from .common.tables import MeteredInputs, meters_setting
from .common.valves import ValveInputs

if TYPE_CHECKING:
    import pandas as pd

    from ..planning.step_plan import StepPlan
    from ..tables.series import TimeSeries


class StepInputs(ValveInputs, MeteredInputs):
    model = ValveInputs.model
    zone = s.text(tr("Zone"), tr("Its name in the model. Leave it empty if the model is one zone."))
    steps = s.integer(
        tr("Steps"), tr("Fewer if the zone has too few valves."), StepSettings.steps, minimum=1, maximum=40
    )
    times = s.text(
        tr("Times of the steps"),
        tr(
            "The first, such as 00:30, or every step's as the crew noted them. If empty, the plan starts at 01:00 and "
            "the log is checked for other times."
        ),
    )
    step_minutes = s.integer(
        tr("Time for each step (min)"),
        tr("To shut its valves and read a steady flow."),
        StepSettings.step_minutes,
        minimum=1,
    )
    failed = ValveInputs.failed
    inflow = s.optional_table(tr("Inflow on the night"), tr("The zone's log. Leave it empty to plan the test."))
    flow_unit = s.flow_unit(tr("Of the log, unless its column names one."))
    night_use = s.optional_number(
        tr("Night use per connection (L/h)"), tr("If empty, the model's patterns give it; without those, 2.5.")
    )
    n1 = NightUseInputs.n1
    use_margin_pct = NightUseInputs.use_margin_pct
    meters = meters_setting(advanced=True)


class StepResult(r.Result):
    output = r.layer(tr("Steps"), tr("The mains of each. The last row, by the inlet, is never shut."), s.LINES)
    valves = r.layer(tr("Valves in order"), tr("Each stays shut until the test ends."), s.POINTS)
    pipes = r.layer(
        tr("Leakage by pipe"), tr("With a log, give it to Analyse losses to weight its map."), s.LINES, by_default=False
    )
    report = r.report(tr("The field sheet; with a log, the result."))
    step_count = r.number(tr("Steps to shut"))
    worst_step = r.number(tr("Step with most leakage"))
    leakage_lps = r.number(tr("Leakage at night (L/s)"))


@workflow(
    group="planning",
    title=tr("Step test"),
    help_text=tr(
        "Plans a night on which a zone is shut step by step from its far end, and prints the field sheet. It needs a "
        "logged inlet meter, and no pressure loggers.\n\n"
        "Afterwards run it again with the same model, zone, steps and valves, and that night's inflow. Each step's "
        "leakage is the fall in inflow, less its night use, corrected for the rise in pressure upstream."
    ),
)
def step_test(given: StepInputs, progress: Progress) -> StepResult:
    """Plan a night's step test, and with its inflow log find each step's leakage.

    Example:
        plan = wl.step_test("town.gpkg", zone="North", report="sheet.html")
        test = wl.step_test("town.gpkg", zone="North", inflow="night.csv", flow_unit="m3/h")
        plan.valves["id"], test.worst_step, test.output.leakage_lps
    """
    from ..hydraulics.leakage import chosen_n1
    from ..planning import step_leakage as st
    from ..planning.step_plan import plan_steps
    from ..planning.step_times import read_levels, shut_times_s
    from ..report.valve_pages import step_page

    plan = plan_steps(given.model, given.zone.strip(), given.steps, given.failed_valves, progress.part(0, 0.5))
    step_s, levels = 60 * given.step_minutes, None
    shut_s = shut_times_s(given.times or StepSettings.start, plan.count, step_s)
    if given.inflow is not None:
        levels = read_levels(
            _inflow_lps(given, given.read_log(given.inflow), plan), shut_s, step_s, given.has("times"), progress
        )
        shut_s = levels.shut_s
    use = NightUseSettings(
        n1=chosen_n1(given.n1, given.model, progress if levels else progress.quiet()),
        per_connection_lph=NightUseSettings.per_connection_lph if given.night_use is None else given.night_use,
        use_margin_pct=given.use_margin_pct,
    )
    test = st.step_test(plan, shut_s, levels, use, given.has("night_use"), progress.part(0.5, 1))
    return StepResult(
        test,
        output=r.Rows(test.steps, st.STEP_FIELDS, "MultiLineString"),
        valves=r.Rows(test.valves, st.ORDER_FIELDS, "Point"),
        pipes=r.Rows(test.pipes, st.PIPE_FIELDS, "LineString"),
        report=lambda: step_page(test, given.source_name("model"), progress.notices).html(),
        step_count=plan.count,
        worst_step=test.steps.step[test.steps.leakage_lps.idxmax()] if levels else None,
        leakage_lps=test.steps.leakage_lps.sum(min_count=1),
    )


def _inflow_lps(given: StepInputs, log: TimeSeries, plan: StepPlan) -> pd.Series:
    """A log's only column is the inflow, whatever its name."""
    import pandas as pd

    from ..monitoring.cleaning import without_codes
    from ..monitoring.districts import zone_signs
    from ..monitoring.meters import read_meters

    progress, network = given.progress, given.model
    if len(log.values.columns) == 1 and given.register is None:
        found = without_codes(log, progress).flow_lps(log.values.columns[0], given.flow_unit).dropna()
    else:
        meters = [m for m in read_meters(network, log, given.flow_unit, progress, given.register) if m.is_flow]
        if len(meters) > 1:
            # What only the zone feeds is in the test, so a meter on the way to it must not count.
            zone, tested = plan.zone or "?", plan.of_node[: len(network.junctions)] > 0
            junctions = network.junctions.assign(zone=network.junctions.zone.mask(tested, zone))
            signs = zone_signs(network.with_(junctions=junctions), meters, progress.quiet()).get(zone)
        else:
            signs = pd.Series(1.0, [meter.name for meter in meters])
        if signs is None or not signs.any():
            raise InputError(
                tr(
                    "The columns of INFLOW do not give the flow into the zone by {ids}. Keep only its inflow, or place "
                    "the meters with METERS.",
                    ids=listing(plan.inlets),
                )
            )
        flows = pd.concat([meter.readings * signs[meter.name] for meter in meters if signs[meter.name]], axis=1)
        found = flows.sort_index().interpolate("time", limit=1, limit_area="inside").dropna().sum(axis=1)
    if len(found) < 2 or found.median() <= 0:
        raise InputError(tr("INFLOW shows no flow into the zone. Check the log, and the direction of its meter."))
    return found
