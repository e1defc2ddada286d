"""The evidence that an analysis holds on each district, and the best estimate that it gives."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...estimate import Estimate, ratio
from ...hydraulics.rota import supply_hours
from ...network.model import Network
from ...progress import Progress
from ...tables.units import HOUR_S, M3D_PER_LPS
from ...text import listing, tr
from ..combined.evidence import Combined, Evidence
from ..combined.posterior import combine
from .fit import Fit, Problem
from .mean_day import hourly
from .settings import AnalysisSettings
from .use import APPARENT, UNBILLED, Use

#: The quietest hour is sought before this one, in readings no further apart than this.
_DAWN_H, _WIDEST_STEP_S = 6, 2 * HOUR_S
#: As shares of the mean flow. Below, the meter has stalled or supply is cut; above, the night is not quiet.
_LEAST_NIGHT, _MOST_NIGHT = 0.01, 0.9


@dataclass(frozen=True, eq=False)
class Night:
    """By district."""

    #: Whether it has water all day.
    all_day: np.ndarray
    #: The quietest hour of the run's mean day, and its flow; NaN where that says nothing of leakage.
    hour: np.ndarray
    flow_lps: np.ndarray


def quietest_hour(network: Network, problem: Problem, on_rota: Collection[str]) -> Night:
    """Of the mean day, so that it holds the same bursts as the balance does."""
    districts, day_lps = problem.districts, hourly(problem.clock, problem.available_lps)
    all_day = districts.total(districts.of_pipe, supply_hours(network).pipes < 24) == 0
    all_day &= ~np.isin(districts.names, list(on_rota))
    at_night = (network.options.start_clock_s / HOUR_S + np.arange(24)) % 24 < _DAWN_H
    hour = np.where(at_night[:, None], day_lps, np.inf).argmin(axis=0)
    flow_lps = day_lps[hour, np.arange(len(hour))]
    share = ratio(flow_lps, day_lps.mean(axis=0))
    usable = all_day & (problem.inflow.storage_doubt_lps == 0) & (share > _LEAST_NIGHT) & (share < _MOST_NIGHT)
    return Night(all_day, hour, np.where(usable & (problem.clock.spacing_s <= _WIDEST_STEP_S), flow_lps, np.nan))


def metered_m3d(problem: Problem, settings: AnalysisSettings) -> Estimate:
    """Each district's net inflow, with the errors of its meters and of its unlogged tanks."""
    meters = Estimate.measured(problem.inflow.meter_lps, settings.meter_margin_pct, "meter")
    net = meters.combined(problem.districts.signs.T)
    return net.with_error("storage", problem.inflow.storage_doubt_lps) * M3D_PER_LPS


def gather_evidence(
    network: Network,
    problem: Problem,
    by_balance: Fit | None,
    night: Night,
    use: Use,
    added_lps: dict[str, np.ndarray],
    settings: AnalysisSettings,
    same_days: bool,
) -> list[Evidence]:
    """`by_balance` is the model fitted to the balance. It tells what tanks kept, and how leakage swells at night."""
    districts, rows = problem.districts, np.arange(len(night.hour))
    supplied_lps, factor = problem.available_lps.mean(axis=0), np.full(len(rows), np.nan)
    if by_balance is not None:
        supplied_lps, leak_lps = supplied_lps - by_balance.stored_lps, hourly(problem.clock, by_balance.leak_lps)
        factor = np.where(
            by_balance.problem.is_solved, ratio(leak_lps[night.hour, rows], leak_lps.mean(axis=0)), np.nan
        )
    connections = np.maximum(
        districts.total(districts.of_pipe, network.pipes.connections.to_numpy()),
        districts.of_junctions(network.junctions.connections.to_numpy()),
    )
    if not connections.any():
        connections = (settings.connections or np.nan) * use.billed_lps / use.accounts.lps.sum()
    columns = {
        "supplied_m3d": supplied_lps * M3D_PER_LPS,
        "billed_m3d": use.billed_lps * M3D_PER_LPS,
        "unbilled_m3d": added_lps[UNBILLED] * M3D_PER_LPS,
        "apparent_m3d": np.where(settings.apparent_unknown, np.nan, added_lps[APPARENT] * M3D_PER_LPS),
        "connections": connections,
        "supplied_margin_pct": 100 * ratio(metered_m3d(problem, settings).margin, supplied_lps * M3D_PER_LPS),
        "night_m3d": night.flow_lps * M3D_PER_LPS,
        "night_factor": factor,
    }
    return [
        Evidence(
            billed_margin_pct=settings.billed_margin_pct,
            apparent_margin_pct=settings.apparent_margin_pct,
            same_days=same_days,
            all_day=bool(night.all_day[row]),
            **{name: float(values[row]) for name, values in columns.items()},
        )
        for row in rows
    ]


def with_earlier_results(
    evidence: list[Evidence],
    network: Network,
    problem: Problem,
    night_flow: pd.DataFrame | None,
    sections: pd.DataFrame | None,
    progress: Progress,
) -> list[Evidence]:
    """A night-flow analysis replaces the log's own quietest hour. A component analysis gives real losses by pipe."""
    evidence, districts = list(evidence), problem.districts
    if night_flow is not None:
        alone = len(night_flow) == len(evidence) == 1
        found = pd.Index(districts.names).get_indexer(districts.names if alone else night_flow.zone)
        usable = (found >= 0) & (night_flow.mean_leakage_m3d >= 0) & ~night_flow.zone.duplicated(keep=False)
        for row, own in zip(found[usable], night_flow[usable].itertuples()):
            loss, margin = own.mean_leakage_m3d, own.mean_leakage_margin_pct
            evidence[row] = replace(evidence[row], night_loss_m3d=loss, night_loss_margin_pct=margin)
        if not usable.all():
            text = tr(
                "NIGHT_FLOW is not used for {names}. It needs one row with a leakage for a metered district, under "
                "one of these names: {districts}.",
                names=listing(night_flow.zone[~usable].unique()),
                districts=listing(districts.names),
            )
            progress.notify("night-flow-unused", text)
    if sections is not None and "real_m3d" in sections:
        pipes = sections.set_index("pipe_id").reindex(network.pipes["id"])
        real = districts.total(districts.of_pipe, pipes.real_m3d.fillna(0).to_numpy())
        spread = districts.total(districts.of_pipe, (pipes.real_m3d * pipes.real_margin_pct).fillna(0).to_numpy())
        for row in np.flatnonzero(real > 0):
            margin = spread[row] / real[row] or Evidence.components_margin_pct
            evidence[row] = replace(evidence[row], components_m3d=real[row], components_margin_pct=margin)
    return evidence


def best_estimate(evidence: Evidence) -> Combined:
    left = evidence.supplied_m3d - evidence.unbilled_m3d
    if evidence.billed_m3d > 0 or not left > 0:
        return combine(evidence, explain=True)
    # Where nobody is billed, anything from none to all of the water may be used.
    return Combined(left, 0.0, left * (1 + evidence.supplied_margin_pct / 100), 0.0, 0.0)


def best_table(evidence: list[Evidence], bests: list[Combined]) -> pd.DataFrame:
    """A row for each district, in the columns of the zones."""
    return pd.DataFrame(
        {
            "best_m3d": best.real_m3d,
            "best_low_m3d": best.low_m3d,
            "best_high_m3d": best.high_m3d,
            "best_apparent_m3d": best.apparent_m3d,
            "correction_m3d": best.correction_m3d,
            "balance_m3d": own.supplied_m3d - own.billed_m3d - own.unbilled_m3d - np.nan_to_num(own.apparent_m3d),
            "measure_next": best.measurements[0][0] if best.measurements else "",
        }
        for own, best in zip(evidence, bests)
    )


def following(
    problem: Problem, added_lps: dict[str, np.ndarray], best: pd.DataFrame
) -> tuple[Problem, dict[str, np.ndarray]]:
    """The problem and the use that is not billed, with the best estimates in place of the balance where known."""
    apparent_lps = np.where(best.best_m3d.notna(), best.best_apparent_m3d / M3D_PER_LPS, added_lps[APPARENT])
    problem = replace(
        problem,
        used_lps=problem.used_lps + apparent_lps - added_lps[APPARENT],
        correction_lps=best.correction_m3d.fillna(0).to_numpy() / M3D_PER_LPS,
        best_lps=best.best_m3d.to_numpy() / M3D_PER_LPS,
    )
    return problem, {**added_lps, APPARENT: apparent_lps}
