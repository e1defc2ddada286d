"""An extended-period run."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.tables.units import HOUR_S
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm

if TYPE_CHECKING:
    from ..core.network.model import Network
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class Simulate(Algorithm):
    NAME = "simulate"
    GROUP = "model"
    TITLE = tr("Simulate")
    HELP = tr(
        "Runs the model through time, with leakage that follows pressure, and maps pressures and flows.\n\n"
        "To play the result, open the Temporal Controller, choose animated navigation and set it to the full range. "
        "Runs are dated from 1 January 2000.\n\n"
        "Parts that no source reaches are left out and reported. A run that halts, does not converge or does not "
        "conserve water gives an error, never a result."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        own = tr("If empty, the model's own.")
        every_pipe = tr("Set on every pipe for this run. If empty, each pipe keeps its own.")
        self.add(
            p.model(),
            p.number("DURATION", tr("Duration (h)"), tr("0 solves one moment.") + " " + own, minimum=0, maximum=87600),
            p.demand_model(),
            *p.advanced(
                p.number("REPORT_STEP", tr("Minutes between results"), own, minimum=1, maximum=1e6),
                p.number("MINIMUM_PRESSURE", tr("Pressure below which no demand is met (m)"), own, minimum=0),
                p.number("REQUIRED_PRESSURE", tr("Pressure at which all demand is met (m)"), own, minimum=0.1),
                p.number("LEAK_COEFF", tr("Power law: leakage at 1 m of pressure (L/s/km)"), every_pipe, minimum=0),
                p.number("N1", tr("Power law: exponent N1"), every_pipe, minimum=0.1, maximum=3),
                p.number("LEAK_AREA", tr("FAVAD: fixed leak area (mm²/100 m)"), every_pipe, minimum=0),
                p.number(
                    "LEAK_EXPANSION", tr("FAVAD: area added by 1 m of pressure (mm²/100 m)"), every_pipe, minimum=0
                ),
            ),
            p.sink("LINKS", tr("Flows"), tr("Each pipe, pump and valve at each time."), p.LINES),
            p.sink("NODES", tr("Pressures"), tr("Each junction, source and tank at each time."), p.POINTS),
            p.number_result("LEAKAGE_M3", tr("Leakage (m³)")),
            p.number_result("INFLOW_M3", tr("Inflow from sources (m³)")),
            p.number_result("DEMAND_M3", tr("Demand delivered (m³)")),
            p.number_result("DEFICIT_M3", tr("Demand not delivered (m³)")),
            p.number_result("STORAGE_CHANGE_M3", tr("Gain in tanks (m³)")),
            p.number_result("SPILLED_M3", tr("Spilled from tanks (m³)")),
            p.number_result("UNFED_LENGTH_M", tr("Pipe left out as not fed (m)")),
            p.number_result("UNFED_DEMAND_LPS", tr("Demand left out as not fed (L/s)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.hydraulics import results
        from ..core.hydraulics.simulation import simulate
        from ..maps import styles

        network = _model(inputs)
        recorder = results.Recorder(network, outputs.wanted("NODES"), outputs.wanted("LINKS"))
        as_epanet = inputs.choice("DEMAND_MODEL") == "model"
        summary = simulate(network, inputs.progress.part(0.05, 1, tr("Solving")), recorder.record, as_epanet)

        playing = styles.temporal(results.TIME, results.END_TIME)
        flows = styles.graduated(results.FLOW, recorder.flows_lps(), styles.FLOW, magnitude=True)
        arrows = styles.flow_arrows(results.FLOW, still_below=1e-3)
        pressures = styles.graduated(
            results.PRESSURE, recorder.pressures_m(), styles.PRESSURE, sizes=(0.9, 0.9), no_value=tr("Cut off")
        )
        crs = network.crs
        outputs.stream("LINKS", recorder.link_rows(), results.LINK_FIELDS, "LineString", crs, flows, arrows, playing)
        outputs.stream("NODES", recorder.node_rows(), results.NODE_FIELDS, "Point", crs, pressures, playing)
        return {
            "LEAKAGE_M3": summary.volume_m3(summary.leak_lps),
            "INFLOW_M3": summary.volume_m3(summary.supply_lps[: len(network.reservoirs)]),
            "DEMAND_M3": summary.volume_m3(summary.demand_lps),
            "DEFICIT_M3": summary.volume_m3(summary.deficit_lps),
            "STORAGE_CHANGE_M3": float(summary.stored_m3.sum()),
            "SPILLED_M3": float(summary.spilled_m3.sum()),
            "UNFED_LENGTH_M": summary.unfed.length_m,
            "UNFED_DEMAND_LPS": summary.unfed.demand_lps,
        }


def _model(inputs: Inputs) -> Network:
    from ..core.hydraulics.overrides import overridden

    number = inputs.optional_number
    hours, minutes, demand_model = number("DURATION"), number("REPORT_STEP"), inputs.choice("DEMAND_MODEL")
    options = {
        "duration_s": None if hours is None else round(hours * HOUR_S),
        "report_step_s": None if minutes is None else round(minutes * 60),
        "demand_model": None if demand_model == "model" else demand_model,
        "minimum_pressure_m": number("MINIMUM_PRESSURE"),
        "required_pressure_m": number("REQUIRED_PRESSURE"),
    }
    pipes = {
        "leak_coeff": number("LEAK_COEFF"),
        "leak_exponent": number("N1"),
        "leak_area": number("LEAK_AREA"),
        "leak_expansion": number("LEAK_EXPANSION"),
    }
    return overridden(inputs.model(), options, pipes, inputs.progress)
