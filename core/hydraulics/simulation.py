"""An extended-period run, summed up as it goes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..errors import SolverError
from ..network.model import Network
from ..progress import Progress
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from .fed_part import Unfed
from .session import Session, State
from .toolkit import NodeValue

#: The share of all water moved by which a run's volumes may fail to add up.
BALANCE_TOLERANCE = 1e-3
_FLOWS = ("demand_lps", "deficit_lps", "leak_lps", "pipe_leak_lps", "supply_lps")


@dataclass(frozen=True, eq=False)
class Summary:
    """Means are over time, and over every step that EPANET took. A run of no duration gives its one moment."""

    duration_s: int
    #: By node, over the time that it has water; NaN where there was never water.
    mean_pressure_m: np.ndarray
    min_pressure_m: np.ndarray
    max_pressure_m: np.ndarray
    #: Means by junction.
    demand_lps: np.ndarray
    deficit_lps: np.ndarray
    leak_lps: np.ndarray
    #: Means by pipe.
    pipe_leak_lps: np.ndarray
    #: Means by reservoir, then tank: into the network.
    supply_lps: np.ndarray
    #: By tank: the gain in stored volume, and what spilled.
    stored_m3: np.ndarray
    spilled_m3: np.ndarray
    unfed: Unfed

    def volume_m3(self, flow_lps: np.ndarray) -> float:
        return float(np.sum(flow_lps)) * self.duration_s / 1000


def simulate(
    network: Network,
    progress: Progress,
    on_state: Callable[[Session, State], None] | None = None,
    as_epanet: bool = False,
    *,
    leave_out: np.ndarray | None = None,
    storage: bool = False,
    float_valves: bool = False,
) -> Summary:
    """Run the model for its own duration, and warn of what users should know about the result.

    `as_epanet` lets the emitters of a demand-driven model draw water in, unless its file forbade that. The other
    keywords are those of `Session`.
    """
    forbidden = network.extras.line.str.match(r"(?i)BACK\S*\s+\S+\s+NO").any()
    backflow = as_epanet and network.options.demand_model == "dda" and not (forbidden or storage)
    with Session(network, progress, leave_out=leave_out, storage=storage, float_valves=float_valves) as session:
        session.backflow = backflow
        summary = run(session, progress, on_state=on_state)
    warn_of_shortfalls(network, summary, progress, backflow)
    return summary


def run(
    session: Session,
    progress: Progress,
    duration_s: int | None = None,
    on_state: Callable[[Session, State], None] | None = None,
) -> Summary:
    """One run from time 0. `on_state` sees each solved moment, and may read more of it from the session."""
    network = session.network
    duration_s = network.options.duration_s if duration_s is None else duration_s
    tanks = np.arange(len(network.nodes) - len(network.tanks), len(network.nodes))
    previous = None
    for state in session.steps(duration_s):
        progress.step(state.time_s / max(duration_s, 1))
        if previous is None:
            totals, start_m3 = _Totals(state), session.nodes(NodeValue.TANK_VOLUME, tanks)
        else:
            totals.add(previous, float(state.time_s - previous.time_s))
        if on_state is not None:
            on_state(session, state)
        previous = state
    if not duration_s:
        totals.add(state, 1)
    stored_m3 = np.nan_to_num(session.nodes(NodeValue.TANK_VOLUME, tanks) - start_m3)
    means = {name: total / max(duration_s, 1) for name, total in totals.flows.items()}
    if (stores := session.demands.storage) and duration_s:
        # A store that falls behind may catch up later in the day.
        means["deficit_lps"] = stores.short_m3 * session.fed_nodes[: len(network.junctions)] * 1000 / duration_s
    taken_m3 = -means["supply_lps"][len(network.reservoirs) :] * duration_s / 1000
    summary = Summary(
        duration_s,
        totals.pressure_m_s / np.where(totals.wet_s > 0, totals.wet_s, np.nan),
        totals.lowest_m,
        totals.highest_m,
        stored_m3=stored_m3,
        spilled_m3=np.where(network.tanks.overflow, np.maximum(taken_m3 - stored_m3, 0.0), 0.0),
        unfed=session.unfed,
        **means,
    )
    # A moment may be off by the session's tolerance twice: in its leakage, and in its supply.
    _check_balance(network, summary, taken_m3, max(BALANCE_TOLERANCE, 2 * session.tolerance))
    return summary


class _Totals:
    def __init__(self, first: State) -> None:
        self.flows = {name: np.zeros(len(getattr(first, name))) for name in _FLOWS}
        self.pressure_m_s, self.wet_s = np.zeros((2, len(first.pressure_m)))
        self.lowest_m, self.highest_m = np.full((2, len(first.pressure_m)), np.nan)

    def add(self, state: State, seconds: float) -> None:
        for name, total in self.flows.items():
            total += getattr(state, name) * seconds
        wet = ~np.isnan(state.pressure_m)
        np.add(self.pressure_m_s, state.pressure_m * seconds, out=self.pressure_m_s, where=wet)
        np.add(self.wet_s, seconds, out=self.wet_s, where=wet)
        np.fmin(self.lowest_m, state.pressure_m, out=self.lowest_m)
        np.fmax(self.highest_m, state.pressure_m, out=self.highest_m)


def _check_balance(network: Network, summary: Summary, taken_m3: np.ndarray, tolerance: float) -> None:
    """Inflow must equal demand + leakage + storage change. EPANET can converge on a state where it does not."""
    untracked_lps = (taken_m3 - summary.stored_m3 - summary.spilled_m3) * 1000 / max(summary.duration_s, 1)
    used_lps = summary.demand_lps.sum() + summary.leak_lps.sum()
    gap_lps = summary.supply_lps.sum() + untracked_lps.sum() - used_lps
    moved_lps = max(np.abs(summary.demand_lps).sum() + summary.leak_lps.sum(), np.abs(summary.supply_lps).sum() / 2)
    # Closed links seep a little in EPANET, which matters only where nothing else flows.
    if abs(gap_lps) <= tolerance * moved_lps + 1e-3:
        return
    suspects = network.tanks["id"][np.abs(untracked_lps) > abs(gap_lps) / 10]
    raise SolverError(
        tr(
            "The run does not conserve water: {gap:,.3f} L/s of {moved:,.3f} L/s is unaccounted for, so there is no "
            "result. {advice}",
            gap=abs(gap_lps),
            moved=moved_lps,
            advice=tr(
                "Check the levels of tanks {ids}, and that no pump joins one straight to a source.",
                ids=listing(suspects),
            )
            if len(suspects)
            else tr("Check valve settings, and lower accuracy in the model's options."),
        )
    )


def warn_of_shortfalls(network: Network, summary: Summary, progress: Progress, backflow: bool = False) -> None:
    count = len(network.junctions)
    ids = network.junctions["id"]
    asked_lps = summary.demand_lps.clip(0).sum() + summary.deficit_lps.sum()
    if summary.deficit_lps.sum() > 1e-4 * asked_lps:
        worst = np.argsort(-summary.deficit_lps)[: int((summary.deficit_lps > 1e-9).sum())]
        progress.notify(
            "demand-not-delivered",
            tr(
                "{share:.2f} % of demand is not delivered, for lack of pressure or because the supply is cut off. "
                "Worst at: {ids}.",
                share=100 * summary.deficit_lps.sum() / asked_lps,
                ids=listing(ids.iloc[worst], 5),
            ),
            elements=ids.iloc[worst],
            table="junctions",
            volume_m3d=float(summary.deficit_lps.sum()) * M3D_PER_LPS,
        )
    if (negative := summary.min_pressure_m[:count] < -0.01).any():
        progress.notify(
            "negative-pressure",
            tr(
                "Pressure falls below zero at {count:,} junctions, to {lowest:,.1f} m: {ids}. Check their elevations, "
                "the source levels and the diameters.",
                count=int(negative.sum()),
                lowest=np.nanmin(summary.min_pressure_m[:count]),
                ids=listing(ids[negative], 5),
            ),
            elements=ids[negative],
            table="junctions",
        )
    if (dry := negative & (network.junctions.emitter_coeff > 0)).any():
        progress.notify(
            "emitters-draw-in" if backflow else "emitters-dry",
            tr(
                "The emitters at {ids} draw water in while their pressure is negative, as in EPANET. No real leak "
                "does; it is shown as negative demand. Set DEMAND_MODEL to dda or pda to stop it.",
                ids=listing(ids[dry], 5),
            )
            if backflow
            else tr(
                "The emitters at {ids} give no flow while their pressure is negative. EPANET itself would draw water "
                "in through them, and so give other pressures.",
                ids=listing(ids[dry], 5),
            ),
            elements=ids[dry],
            table="junctions",
        )
    if (spilling := summary.spilled_m3 > 0.01).any():
        progress.notify(
            "tanks-spill",
            tr(
                "Tanks {ids} spill {volume:,.1f} m³, which is not counted as leakage.",
                ids=listing(network.tanks["id"][spilling]),
                volume=summary.spilled_m3.sum(),
            ),
            elements=network.tanks["id"][spilling],
            table="tanks",
        )
