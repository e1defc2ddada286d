"""From a model with customers and an inflow log to losses by pipe and by zone."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ...hydraulics.session import Session
from ...hydraulics.simulation import warn_of_shortfalls
from ...network.model import Network
from ...network.zones import assign_zones
from ...progress import Progress
from ...tables.series import TimeSeries
from ...tables.units import M3D_PER_LPS
from ...text import listing, tr
from ..indicators import ratio
from . import model, results
from .day import Clock, in_common, set_clock
from .districts import Districts, find_districts, spread
from .findings import find_doubts, list_assumptions, short_doubts
from .fit import Fit, Problem, fit_leakage
from .inflow import Inflow, measure_inflow, unlogged_tanks
from .meters import read_meters
from .settings import AnalysisSettings
from .use import APPARENT, UNATTACHED, UNBILLED, Use, billed_use, injecting, without_earlier_analysis
from .weights import pipe_weights
from .zones import Shares, reported_zones, zone_losses


@dataclass(frozen=True, eq=False)
class Analysis:
    #: With the fitted leakage, the derived patterns, and the use that is not billed.
    network: Network
    pipes: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    #: A row of the zones' fields for all districts together, leaving out inconsistent ones unless all are.
    total: pd.Series
    districts: pd.DataFrame
    hourly: pd.DataFrame
    clock: Clock
    findings: list[str]
    assumptions: list[str]

    @property
    def real_m3d(self) -> float:
        """A district that uses more than it gets does not offset the others' losses."""
        return float(self.districts.real_m3d.clip(lower=0).sum())

    @property
    def shortfall_m3d(self) -> float:
        return float((-self.districts.real_m3d).clip(lower=0).sum())


def analyse_losses(
    network: Network,
    log: TimeSeries,
    settings: AnalysisSettings,
    progress: Progress,
    zones: gpd.GeoDataFrame | None = None,
    sections: pd.DataFrame | None = None,
) -> Analysis:
    """`zones` holds polygons and their `zone`; `sections` holds each `pipe_id` and its `background_m3d`."""
    reading = progress.part(0, 0.1, tr("Matching the meters to the model"))
    network = without_earlier_analysis(network if zones is None else assign_zones(network, zones, reading), reading)
    meters = in_common(read_meters(network, log, settings.flow_unit, reading), log.source.name, reading)
    districts = find_districts(network, meters, injecting(network), reading)
    clock = set_clock(network, meters, bool(unlogged_tanks(network, meters, districts).any()), log.is_dated)
    inflow = measure_inflow(network, meters, districts, clock, reading)
    use = billed_use(network, districts, clock, settings.count_unattached, reading)
    _warn_of_scope(network, districts, use, reading)

    billed_lps = districts.of_junctions(use.billed_lps)
    added_lps = {
        UNATTACHED: districts.of_junctions(use.stray_lps),
        APPARENT: billed_lps * settings.apparent_pct / 100,
        UNBILLED: inflow.metered_lps.mean(axis=0).clip(0) * (billed_lps > 0) * settings.unbilled_pct / 100,
    }
    derived = (
        _shown_by_inflow(network, districts, inflow, use)
        & (billed_lps > 0)
        & (settings.pattern == "inflow" and not clock.coarse)
    )
    problem = Problem(
        districts,
        clock,
        inflow,
        billed_lps + added_lps[APPARENT] + added_lps[UNBILLED],
        use.injected_lps,
        pipe_weights(network, districts, settings, sections, reading),
        model.pattern_ids(network, derived),
    )
    fitted = model.with_all_use(network, districts, clock, use, added_lps, problem.pattern_ids)
    fitted = fitted.with_(tanks=network.tanks.assign(level_m=inflow.level_m))
    fitting = progress.part(0.1, 0.95, tr("Fitting leakage"))
    with Session(model.with_leakage(fitted, districts, 0 * problem.weights, settings.n1), fitting) as session:
        fit = fit_leakage(session, problem, fitting)
    warn_of_shortfalls(fitted, fit.summary, progress)
    coeff_lps = spread(fit.scale_lps, districts.of_pipe) * problem.weights
    fitted = model.with_leakage(model.with_patterns(fitted, fit.patterns), districts, coeff_lps, settings.n1)

    shares = _shares(network, problem, fit, use, added_lps[UNBILLED], settings, progress)
    names = reported_zones(network, districts)
    pipes = results.pipe_losses(network, districts, fit, names[1])
    findings = find_doubts(network, problem, fit, use, settings)
    for finding in findings:
        progress.warn(finding)
    return Analysis(
        fitted,
        pipes,
        results.with_outlines(zone_losses(network, districts, shares, names, settings), pipes, zones),
        _total(network, districts, shares, settings),
        results.district_table(problem, fit, meters),
        results.hourly_table(network, problem, fit),
        clock,
        findings,
        list_assumptions(network, problem, fit, settings, sections is not None),
    )


def _shown_by_inflow(network: Network, districts: Districts, inflow: Inflow, use: Use) -> np.ndarray:
    """Unlogged tanks blur the pattern. It still beats a model that has none, unless the inflow stops and starts."""
    varying = [name for name, values in network.multipliers.items() if np.ptp(values) > 0]
    patterned = districts.total(districts.of_node[use.junction], network.demands.pattern.isin(varying).to_numpy()) > 0
    steady = inflow.metered_lps.min(axis=0) > 0.1 * inflow.metered_lps.mean(axis=0)
    return (inflow.storage_doubt_lps == 0) | (steady & ~patterned)


def _warn_of_scope(network: Network, districts: Districts, use: Use, progress: Progress) -> None:
    pipes, junctions = network.pipes, network.junctions
    inside = districts.of_node[: len(junctions)] >= 0
    unmetered = (districts.of_pipe < 0) & districts.fed[network.link_ends[: len(pipes)]].any(axis=1)
    if unmetered.any() or use.billed_lps[~inside].any():
        progress.warn(
            tr(
                "No meter encloses {count:,} pipes ({km:,.2f} km) and {volume:,.1f} m³/day of billed use. They are "
                "left out of every figure.",
                count=int(unmetered.sum()),
                km=pipes.length_m[unmetered].sum() / 1000,
                volume=use.billed_lps[~inside].sum() * M3D_PER_LPS,
            )
        )
    leaky = (districts.of_pipe >= 0) & (pipes[["leak_coeff", "leak_area", "leak_expansion"]] > 0).any(axis=1)
    if leaky.any():
        progress.warn(
            tr("{count:,} pipes had leakage already. The fitted leakage replaces it.", count=int(leaky.sum()))
        )
    if (points := inside & (junctions.emitter_coeff > 0)).any():
        progress.warn(
            tr(
                "The emitters at {ids} are kept as known leaks. They are part of real losses, but of no pipe's.",
                ids=listing(junctions["id"][points], 5),
            )
        )


def _shares(
    network: Network,
    problem: Problem,
    fit: Fit,
    use: Use,
    unbilled_lps: np.ndarray,
    settings: AnalysisSettings,
    progress: Progress,
) -> Shares:
    districts = problem.districts
    of_junction = districts.of_node[: len(network.junctions)]

    def share_of(weights: np.ndarray) -> np.ndarray:
        # The trace lets a district with no weight at all share evenly.
        weights = weights + 1e-30
        return weights / spread(districts.of_junctions(weights), of_junction, np.inf)

    inconsistent = fit.real_lps < 0
    by_use = share_of(use.billed_lps)
    by_loss = np.where(spread(inconsistent, of_junction) > 0, by_use, share_of(fit.summary.leak_lps))
    meters_lps = np.sqrt(((problem.inflow.meter_lps[:, None] * districts.signs) ** 2).sum(axis=0))
    return Shares(
        use.billed_lps,
        spread(unbilled_lps, of_junction) * by_use,
        use.billed_lps * settings.apparent_pct / 100,
        spread(fit.real_lps, of_junction) * by_loss,
        fit.summary.mean_pressure_m,
        _more_connections(network, use, of_junction >= 0, settings.connections, progress),
        np.hypot(meters_lps * settings.meter_margin_pct / 100, problem.inflow.storage_doubt_lps),
        inconsistent,
        short_doubts(problem, fit),
    )


def _more_connections(
    network: Network, use: Use, inside: np.ndarray, given: float | None, progress: Progress
) -> np.ndarray:
    if network.pipes.connections.any() or network.junctions.connections.any():
        if given:
            progress.warn(tr("The model counts its own connections, so CONNECTION_COUNT is not used."))
        return use.stray_connections
    if not given:
        progress.warn(
            tr("The model counts no connections, so there is no ILI. Attach customers, or set CONNECTION_COUNT.")
        )
        return np.zeros(len(inside))
    progress.warn(tr("The {count:,.0f} connections are shared among the zones by billed use.", count=given))
    return given * ratio(use.billed_lps * inside, use.billed_lps[inside].sum())


def _total(network: Network, districts: Districts, shares: Shares, settings: AnalysisSettings) -> pd.Series:
    counted = ~shares.inconsistent | shares.inconsistent.all()
    names = np.where(np.append(counted, False), "total", "").astype(object)
    zones = names[districts.of_node[: len(network.junctions)]], names[districts.of_pipe]
    return zone_losses(network, districts, shares, zones, settings).set_index("zone").loc["total"]
