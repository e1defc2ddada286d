"""What a set of loggers can and cannot see."""

from __future__ import annotations

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.loggers import LoggerInputs


class SensitivityInputs(LoggerInputs):
    model = s.model()
    loggers = LoggerInputs.loggers
    logger_layer = LoggerInputs.logger_layer
    accuracy = LoggerInputs.accuracy
    hour = LoggerInputs.hour
    leak_flow = LoggerInputs.leak_flow
    leak_nodes = s.text(
        tr("Leak index: where the leak is"),
        tr("A junction's id, or several separated by commas. Each loses the flow of the leak to look for."),
    )


class Sensitivity(r.Result):
    output = r.layer(tr("Smallest detectable leak"), tr("By pipe, for a leak halfway along it."), s.LINES)
    leak_index = r.layer(
        tr("Leak index"), tr("Each junction's fall in pressure, as a share of the largest. Needs LEAK_NODES."), s.POINTS
    )
    matrix = r.file(
        tr("Sensitivity matrix"),
        tr(
            "A row for each junction and a column for each logger: the change in m (a meter's in L/s) per L/s of "
            "extra outflow there. A fall is negative."
        ),
        "CSV (*.csv)",
        by_default=False,
    )
    covered_pct = r.number(tr("Share of the mains on which the leak is seen (%)"))
    covered_m = r.number(tr("Mains on which the leak is seen (m)"))
    blind_m = r.number(tr("Mains on which no leak of any size is seen (m)"))


@workflow(
    group="leaks",
    title=tr("Leak sensitivity"),
    help_text=tr(
        "Maps the smallest leak that your loggers and meters could detect on each pipe, so that blind spots show.\n\n"
        "A leak counts as detected when it moves a logger or meter by more than its accuracy. That is the best case: "
        "it takes the pressures without the leak to be known, from a model or an earlier day.\n\n"
        "Name a node under Leak index to map how a leak there would lower the pressure everywhere."
    ),
)
def leak_sensitivity(given: SensitivityInputs, progress: Progress) -> Sensitivity:
    """Find the smallest leak on each pipe that a set of loggers and meters would show.

    Example:
        seen = wl.leak_sensitivity("town.gpkg", logger_layer="loggers.gpkg", accuracy=0.1)
        seen.covered_pct, seen.blind_m
    """
    from ..hydraulics.sensitivity import chosen_time_s, moment_at
    from ..leaks import detection as d
    from ..leaks.signals import design_leak_lps
    from ..leaks.sites import named_junctions
    from ..report.workbook import write_csv

    network = given.model
    loggers = given.instruments(network)
    if not loggers:
        raise InputError(tr("Say where the loggers are: give their ids in LOGGERS, or points in LOGGER_LAYER."))
    leaks = named_junctions(network, given.leak_nodes, given.label("leak_nodes"))
    leak_lps = design_leak_lps(network, given.detection, progress)
    with moment_at(network, chosen_time_s(network, given.hour, False, progress), progress) as moment:
        table, fields = d.sensitivity_table(moment, loggers, progress)
        sight = d.sight(moment, loggers, given.detection, leak_lps, progress.part(0.1, 1, tr("Trying leaks")))
        index = r.Rows(d.leak_index(moment, leaks, leak_lps), d.INDEX_FIELDS, "Point") if len(leaks) else None
    if index is None and given.wanted("leak_index"):
        progress.info(tr("There is no leak index, since LEAK_NODES names no leak."))
    progress.info(
        tr("A leak of {flow:g} L/s is seen on {share:.0f} % of the mains.", flow=leak_lps, share=sight.covered_pct)
    )
    return Sensitivity(
        sight,
        output=r.Rows(sight.pipes, d.PIPE_FIELDS, "LineString"),
        leak_index=index,
        matrix=lambda path: write_csv(path, table, fields, progress),
        covered_pct=sight.covered_pct,
        covered_m=sight.length_m(d.SEEN),
        blind_m=sight.length_m(d.BLIND),
    )
