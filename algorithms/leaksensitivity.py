"""What a set of loggers can and cannot see."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.loggers import logger_parameters, read_detection, read_loggers

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class LeakSensitivity(Algorithm):
    NAME = "leaksensitivity"
    TITLE = tr("Leak sensitivity")
    GROUP = "leaks"
    HELP = tr(
        "Maps the smallest leak that your loggers and meters could detect on each pipe, so that blind spots show.\n\n"
        "A leak counts as detected when it moves a logger or meter by more than its accuracy. That is the best case: "
        "it takes the pressures without the leak to be known, from a model or an earlier day.\n\n"
        "Name a node under Leak index to map how a leak there would lower the pressure everywhere."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            *logger_parameters(tr("Loggers and meters, by id"), tr("Loggers, as points")),
            p.text(
                "LEAK_NODES",
                tr("Leak index: where the leak is"),
                tr("A junction's id, or several separated by commas. Each loses the flow of the leak to look for."),
            ),
            p.sink("OUTPUT", tr("Smallest detectable leak"), tr("By pipe, for a leak halfway along it."), p.LINES),
            p.sink(
                "LEAK_INDEX",
                tr("Leak index"),
                tr("Each junction's fall in pressure, as a share of the largest. Needs LEAK_NODES."),
                p.POINTS,
            ),
            p.file_output(
                "MATRIX",
                tr("Sensitivity matrix"),
                tr(
                    "A row for each junction and a column for each logger: the change in m (a meter's in L/s) per L/s "
                    "of extra outflow there. A fall is negative."
                ),
                "CSV (*.csv)",
                by_default=False,
            ),
            p.number_result("COVERED_PCT", tr("Share of the mains on which the leak is seen (%)")),
            p.number_result("COVERED_M", tr("Mains on which the leak is seen (m)")),
            p.number_result("BLIND_M", tr("Mains on which no leak of any size is seen (m)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.hydraulics.sensitivity import chosen_time_s, moment_at
        from ..core.leaks import detection as d
        from ..core.leaks.signals import design_leak_lps
        from ..core.leaks.sites import named_junctions
        from ..core.report.workbook import write_csv
        from ..maps.logger_styles import leak_index_style, sight_style

        network, progress, detection = inputs.model(), inputs.progress, read_detection(inputs)
        loggers = read_loggers(inputs, network)
        if not loggers:
            raise InputError(tr("Say where the loggers are: give their ids in LOGGERS, or points in LOGGER_LAYER."))
        leaks = named_junctions(network, inputs.text("LEAK_NODES"), inputs.label("LEAK_NODES"))
        leak_lps = design_leak_lps(network, detection, progress)
        time_s = chosen_time_s(network, inputs.optional_number("HOUR"), False, progress)
        with moment_at(network, time_s, progress) as moment:
            table, fields = d.sensitivity_table(moment, loggers, progress)
            sight = d.sight(moment, loggers, detection, leak_lps, progress.part(0.1, 1, tr("Trying leaks")))
            if len(leaks):
                index = d.leak_index(moment, leaks, leak_lps)
                outputs.layer("LEAK_INDEX", index, d.INDEX_FIELDS, "Point", leak_index_style())
            elif outputs.wanted("LEAK_INDEX"):
                progress.info(tr("There is no leak index, since LEAK_NODES names no leak."))
        outputs.file("MATRIX", lambda path: write_csv(path, table, fields, progress))
        outputs.layer("OUTPUT", sight.pipes, d.PIPE_FIELDS, "LineString", sight_style(sight))
        progress.info(
            tr("A leak of {flow:g} L/s is seen on {share:.0f} % of the mains.", flow=leak_lps, share=sight.covered_pct)
        )
        return {
            "COVERED_PCT": sight.covered_pct,
            "COVERED_M": sight.length_m(d.SEEN),
            "BLIND_M": sight.length_m(d.BLIND),
        }
