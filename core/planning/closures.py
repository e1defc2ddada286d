"""Which boundary links can be closed while pressure holds."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..errors import SolverError
from ..hydraulics.diagnosis import diagnose
from ..hydraulics.replay import tank_areas_m2
from ..hydraulics.session import Session, State
from ..hydraulics.simulation import Summary, run
from ..hydraulics.toolkit import LinkValue
from ..network.graph import components, passable_links
from ..network.model import Network
from ..pressure.service import for_whole_days
from ..pressure.works import with_status
from ..progress import Progress
from ..text import listing, tr
from .consumers import peak_time_s
from .valve_settings import DistrictSettings

#: Kept in hand above the limit, for the difference between solvers.
_SPARE_M = 0.05
#: How much lower a junction that is under the limit today may get: if it has customers, and if it has none.
_NO_WORSE_M = (0.05, 0.5)
#: The share of its range by which a tank may end the run lower than it does today.
_TANK_SHARE = 0.1
_MOST_RUNS = 30


@dataclass(frozen=True, eq=False)
class Checked:
    """The links to close, and a run with them closed. What could not be solved is NaN."""

    closed: list[int]
    #: Means, by boundary link and by source.
    flow_lps: np.ndarray
    supply_lps: np.ndarray
    #: By node.
    mean_m: np.ndarray
    lowest_m: np.ndarray


class _TooLow(Exception):
    """Ends a run that has already failed."""


def choose_closures(
    network: Network,
    links: np.ndarray,
    free: np.ndarray,
    served: np.ndarray,
    settings: DistrictSettings,
    progress: Progress,
) -> Checked:
    """Close those of `links` that are `free`, least flow first. Each is tried at peak, then all over the whole run."""
    progress.info(tr("Checking the closures"))
    network, count, limit_m = (
        for_whole_days(network, settings.days, progress),
        len(network.junctions),
        settings.min_pressure,
    )
    diagnosis, quiet = diagnose(network, progress), progress.quiet()

    def whole_run(closed: Sequence[int], floor_m: np.ndarray | None = None) -> tuple[Summary, np.ndarray]:
        times, flows = [], []

        def watch(session: Session, state: State) -> None:
            if floor_m is not None and (state.pressure_m[:count] < floor_m).any():
                raise _TooLow
            times.append(state.time_s)
            flows.append(session.links(LinkValue.FLOW, links))

        changed = with_status(network, list(network.link_ids[list(closed)]), "closed")
        with Session(changed, quiet, leave_out=diagnosis.bad_nodes) as session:
            summary = run(session, quiet, on_state=watch)
        return summary, np.average(flows[:-1], axis=0, weights=np.diff(times)) if len(links) else np.zeros(0)

    try:
        before, flow_lps = whole_run([])
    except SolverError as error:
        text = tr("No closure could be checked, so every boundary has a meter. {reason}", reason=str(error))
        progress.notify("closures-not-checked", text, "doubt")
        unknown = np.full(len(network.node_ids), np.nan)
        return Checked([], np.full(len(links), np.nan), unknown[count:], unknown, unknown)
    today_m, served = before.min_pressure_m[:count], served[:count]
    floor_m = np.where(
        today_m >= limit_m, np.minimum(limit_m + _SPARE_M, today_m - 1e-3), today_m - np.where(served, *_NO_WORSE_M)
    )
    if (low := served & (today_m < limit_m)).any():
        text = tr(
            "{count:,} junctions with customers are below {limit:g} m today, and get no worse: {ids}.",
            count=int(low.sum()),
            limit=limit_m,
            ids=listing(network.node_ids[:count][low], 5),
        )
        progress.notify("already-below-limit", text, elements=network.node_ids[:count][low], table="junctions")
    free = free & ~diagnosis.bad_nodes[network.link_ends[links]].any(axis=1)
    waiting = [_hold_at_peak(network, links[free], floor_m, diagnosis.bad_nodes, progress.part(0.2, 0.4))]
    tanks = network.tanks
    slack_m3 = _TANK_SHARE * (tank_areas_m2(network) * (tanks.max_level_m - tanks.min_level_m)).fillna(0)
    closed: list[int] = []
    after = before
    for done in range(_MOST_RUNS):
        if not (waiting and waiting[-1]):
            break
        progress.step(0.4 + 0.6 * done / _MOST_RUNS)
        batch = waiting.pop()
        with suppress(_TooLow, SolverError):
            trial, flows = whole_run(closed + batch, floor_m)
            # What closed links cut off has no pressure to be too low, so its demand tells.
            unmet_lps = trial.deficit_lps.sum() - before.deficit_lps.sum()
            if (
                unmet_lps <= 1e-4 * before.demand_lps.clip(0).sum()
                and (trial.stored_m3 >= before.stored_m3 - slack_m3).all()
            ):
                closed, after, flow_lps = closed + batch, trial, flows
                continue
        if len(batch) > 1:
            waiting += [batch[len(batch) // 2 :], batch[: len(batch) // 2]]
    if untried := sum(map(len, waiting)):
        text = tr("{count} boundaries were not tried over the whole run, and have a meter.", count=untried)
        progress.notify("closures-untried", text, "info")
    return Checked(closed, flow_lps, after.supply_lps, after.mean_pressure_m, after.min_pressure_m)


def _hold_at_peak(
    network: Network, links: np.ndarray, floor_m: np.ndarray, leave_out: np.ndarray, progress: Progress
) -> list[int]:
    count, ends, passable = len(network.junctions), network.link_ends, passable_links(network)

    def reached(closed: list[int]) -> tuple[int, int]:
        """The nodes joined to any source, and to one that is no tank."""
        labels = components(len(network.node_ids), np.delete(ends, [*closed, *np.flatnonzero(~passable)], axis=0))
        return np.isin(labels, labels[count:]).sum(), np.isin(labels, labels[count:][: len(network.reservoirs)]).sum()

    closed: list[int] = []
    with Session(network, progress.quiet(), leave_out=leave_out) as session:
        time_s, today = peak_time_s(session), reached([])

        def pressures_m(shut: list[int]) -> np.ndarray:
            session.restart()
            session.jump_to(time_s)
            session.set_links(LinkValue.STATUS, shut, 0)
            return session.solve().pressure_m[:count]

        with suppress(SolverError):
            usual_m = pressures_m([])
            # Tanks are at their starting levels here, so the moment may be worse than any of the run.
            floor_m = np.fmin(floor_m, usual_m - _SPARE_M)
            for link in links[np.argsort(np.abs(session.links(LinkValue.FLOW, links)), kind="stable")].tolist():
                progress.check()
                with suppress(SolverError):
                    trial = [*closed, link]
                    if reached(trial) == today and (pressures_m(trial) >= floor_m)[~np.isnan(usual_m)].all():
                        closed = trial
    return closed
