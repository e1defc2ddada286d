"""An extended-period run."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..errors import SolverError
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.supply import SupplyInputs

if TYPE_CHECKING:
    from ..network.model import Network

_WORTH_EXPLAINING = 0.1
_OWN = tr("If empty, the model's own.")
_EVERY_PIPE = tr("Set on every pipe for this run. If empty, each pipe keeps its own.")


class SimulationInputs(SupplyInputs):
    model = s.model()
    duration = s.optional_number(
        tr("Duration (h)"), tr("0 solves one moment.") + " " + _OWN, maximum=87600, advanced=False
    )
    demand_model = s.choice(
        tr("Demand model"),
        tr(
            "pda: customers get less where pressure is low. dda: they always get all. storage: they fill tanks of "
            "their own as fast as the pressure allows, until they have the day's water. model: as the model says."
        ),
        ("model", "pda", "dda", "storage"),
    )
    supply_hours = SupplyInputs.supply_hours
    rota = SupplyInputs.rota
    report_step = s.optional_number(tr("Minutes between results"), _OWN, minimum=1, maximum=1e6)
    minimum_pressure = s.optional_number(tr("Pressure below which no demand is met (m)"), _OWN)
    required_pressure = s.optional_number(tr("Pressure at which all demand is met (m)"), _OWN, minimum=0.1)
    leak_coeff = s.optional_number(tr("Power law: leakage at 1 m of pressure (L/s/km)"), _EVERY_PIPE)
    n1 = s.optional_number(tr("Power law: exponent N1"), _EVERY_PIPE, minimum=0.1, maximum=3)
    leak_area = s.optional_number(tr("FAVAD: fixed leak area (mm²/100 m)"), _EVERY_PIPE)
    leak_expansion = s.optional_number(tr("FAVAD: area added by 1 m of pressure (mm²/100 m)"), _EVERY_PIPE)


class Simulation(r.Result):
    links = r.layer(tr("Flows"), tr("Each pipe, pump and valve at each time."), s.LINES)
    nodes = r.layer(tr("Pressures"), tr("Each junction, source and tank at each time."), s.POINTS)
    leakage_m3 = r.number(tr("Leakage (m³)"))
    inflow_m3 = r.number(tr("Inflow from sources (m³)"))
    demand_m3 = r.number(tr("Demand delivered (m³)"))
    deficit_m3 = r.number(tr("Demand not delivered (m³)"))
    storage_change_m3 = r.number(tr("Gain in tanks (m³)"))
    spilled_m3 = r.number(tr("Spilled from tanks (m³)"))
    unfed_length_m = r.number(tr("Pipe left out as not fed (m)"))
    unfed_demand_lps = r.number(tr("Demand left out as not fed (L/s)"))
    unsolved_length_m = r.number(tr("Pipe left out as not solved (m)"))


@workflow(
    group="model",
    title=tr("Simulate"),
    help_text=tr(
        "Runs the model through time, with leakage that follows pressure, and maps pressures and flows.\n\n"
        "To play the result, open the Temporal Controller, choose animated navigation and set it to the full range. "
        "Runs are dated from 1 January 2000.\n\n"
        "Where water is on for some hours only, give the hours or a rota. The filling of empty pipes is not "
        "modelled.\n\n"
        "Parts that no source reaches are left out and reported, and so are parts that do not converge or do not "
        "conserve water. If no part is left there is an error, never a result."
    ),
)
def simulate(given: SimulationInputs, progress: Progress) -> Simulation:
    """Run a model through time, with leakage that follows pressure.

    Example:
        run = wl.simulate("town.gpkg", duration=24)
        run.leakage_m3, run.nodes.groupby("id").pressure_m.min()
    """
    from ..hydraulics import results, simulation
    from ..hydraulics.diagnosis import diagnose

    network = _model(given, progress)
    as_epanet, storage = given.demand_model == "model", given.demand_model == "storage"

    def run(leave_out: Any = None) -> tuple[results.Recorder, simulation.Summary]:
        recorder = results.Recorder(network, given.wanted("nodes"), given.wanted("links"))
        solving = progress.part(0.05, 1, tr("Solving"))
        return recorder, simulation.simulate(
            network, solving, recorder.record, as_epanet, leave_out=leave_out, storage=storage
        )

    try:
        (recorder, summary), unsolved_m = run(), 0.0
    except SolverError:
        diagnosis = diagnose(network, progress, whole_run=True, storage=storage)
        if not (diagnosis.solvable and diagnosis.bad_nodes.any()):
            raise
        (recorder, summary), unsolved_m = run(diagnosis.bad_nodes), network.pipes.length_m[diagnosis.bad_pipes].sum()
    else:
        if summary.deficit_lps.sum() > _WORTH_EXPLAINING * summary.demand_lps.sum():
            diagnose(network, progress)
    return Simulation(
        recorder,
        links=r.Rows(recorder.link_rows, results.LINK_FIELDS, "LineString", network.crs),
        nodes=r.Rows(recorder.node_rows, results.NODE_FIELDS, "Point", network.crs),
        leakage_m3=summary.volume_m3(summary.leak_lps),
        inflow_m3=summary.volume_m3(summary.supply_lps[: len(network.reservoirs)]),
        demand_m3=summary.volume_m3(summary.demand_lps),
        deficit_m3=summary.volume_m3(summary.deficit_lps),
        storage_change_m3=summary.stored_m3.sum(),
        spilled_m3=summary.spilled_m3.sum(),
        unfed_length_m=summary.unfed.length_m,
        unfed_demand_lps=summary.unfed.demand_lps,
        unsolved_length_m=unsolved_m,
    )


def _model(given: SimulationInputs, progress: Progress) -> Network:
    from ..hydraulics.overrides import overridden

    options = {
        "duration_s": None if given.duration is None else round(given.duration * HOUR_S),
        "report_step_s": None if given.report_step is None else round(given.report_step * 60),
        "demand_model": {"model": None, "storage": "dda"}.get(given.demand_model, given.demand_model),
        "minimum_pressure_m": given.minimum_pressure,
        "required_pressure_m": given.required_pressure,
    }
    pipes = {
        "leak_coeff": given.leak_coeff,
        "leak_exponent": given.n1,
        "leak_area": given.leak_area,
        "leak_expansion": given.leak_expansion,
    }
    network = given.supplied(overridden(given.model, options, pipes, progress))
    if (len(network.rota) or given.demand_model == "storage") and 0 < given.model.options.duration_s < DAY_S:
        text = tr(
            "The model runs for less than a day, but its demands are taken as means over 24 hours. If they are per "
            "hour of supply, multiply them by the hours of supply over 24."
        )
        progress.notify("demands-per-day", text, "doubt")
    return network
