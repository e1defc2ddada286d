"""From a model with customers and an inflow log to losses by pipe and by zone."""

from __future__ import annotations

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...hydraulics.rota import with_supply
from ...monitoring.clock import between
from ...monitoring.districts import OUTSIDE, Districts, find_districts, spread
from ...monitoring.meter import Meter
from ...monitoring.meters import flows_and_levels, read_meters
from ...monitoring.rota import district_rotas
from ...network.customers.period import billed_in
from ...network.leakage_demands import without_leakage_demands
from ...network.model import Network
from ...network.plausible import question_network
from ...network.zones import assign_zones
from ...progress import Progress
from ...tables.reader import Table
from ...tables.series import TimeSeries
from ...text import tr
from ...zones.in_model import with_analysis
from ...zones.settings import COMBINED
from ..combined.evidence import Combined
from . import best, findings, fitted_model, hours, results
from .fields import INCONSISTENT
from .fit import Fit, Problem
from .inflow import Inflow, measure_inflow, unlogged_tanks
from .mean_day import Clock, in_common, set_clock
from .settings import AnalysisSettings
from .solvable import fit_leakage
from .use import APPARENT, UNATTACHED, UNBILLED, Use, billed_use, injecting, without_earlier_analysis
from .weights import pipe_weights
from .zones import reported_zones, zone_losses

#: The codes of the doubts that leave the UARL, and so the ILI's band, without a footing.
_FALSE_PRESSURES = {"pressure-implausible", "source-below-ground", "roughness-implausible"}


@dataclass(frozen=True, eq=False)
class Analysis:
    """The frames have the columns that `fields` declares."""

    #: With the fitted leakage, the derived patterns, the rota, and the use that is not billed.
    network: Network
    pipes: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    #: `SUMMARY_FIELDS`.
    total: pd.Series
    districts: pd.DataFrame
    hourly: pd.DataFrame
    notices: gpd.GeoDataFrame
    assumptions: list[str]
    #: By metered district.
    bests: dict[str, Combined]

    @property
    def real_m3d(self) -> float:
        """A district that uses more than it gets does not offset the others' losses."""
        return 0.0 if self.total.basis == INCONSISTENT else float(self.total.real_m3d)

    @property
    def shortfall_m3d(self) -> float:
        return float(-self.total.real_m3d if self.total.basis == INCONSISTENT else self.total.shortfall_m3d)


def analyse_losses(
    network: Network,
    log: TimeSeries,
    settings: AnalysisSettings,
    progress: Progress,
    zones: gpd.GeoDataFrame | None = None,
    sections: pd.DataFrame | None = None,
    register: Table | None = None,
    rota: Table | None = None,
    night_flow: pd.DataFrame | None = None,
) -> Analysis:
    """`zones` holds polygons with their `zone`, and may hold `supply_hours`.

    `sections` has `SECTION_FIELDS`, and may have `COMPONENT_FIELDS`. `night_flow` has `ZONES_FOR_BALANCE`.
    """
    reading = progress.part(0, 0.1, tr("Matching the meters to the model"))
    question_network(network, reading)
    network = without_leakage_demands(network, reading)
    network = without_earlier_analysis(network if zones is None else _zoned(network, zones, reading), reading)
    meters = _meters(network, log, settings, register, [] if zones is None else list(zones.zone.unique()), reading)
    reading.check()
    districts = _districts(network, meters, reading)
    clock = set_clock(network, meters, bool(unlogged_tanks(network, meters, districts).any()), log.is_dated)
    network, by_bills = _billed(network, clock, settings, reading)

    logged, own_hours = district_rotas(network, meters, districts), hours.hours_by_zone(zones, reading)
    network = with_supply(network, reading, settings.supply_hours, own_hours, rota)
    if rota is None and (settings.supply_hours or own_hours):
        network = hours.at_logged_times(network, districts, logged)
    flattered = hours.question_hours(network, districts, clock, logged, reading)

    inflow = measure_inflow(network, meters, districts, clock, reading)
    reading.check()
    use = billed_use(
        network, districts, reported_zones(network, districts)[0], clock, settings.count_unattached, reading
    )
    added_lps = {
        UNATTACHED: (use.billed_lps - districts.of_junctions(use.attached_lps)).round(12).clip(0),
        APPARENT: use.billed_lps * settings.apparent_pct / 100,
        UNBILLED: inflow.metered_lps.mean(axis=0).clip(0) * (use.billed_lps > 0) * settings.unbilled_pct / 100,
    }
    derived = _shown_by_inflow(network, districts, inflow, use) & (use.billed_lps > 0)
    problem = Problem(
        districts,
        any(meter.zones for meter in meters),
        clock,
        inflow,
        use.billed_lps + added_lps[APPARENT] + added_lps[UNBILLED],
        use.injected_lps,
        pipe_weights(network, districts, settings, sections, reading),
        fitted_model.pattern_ids(network, derived & (settings.pattern == "inflow" and not clock.coarse)),
        np.zeros(len(network.pipes), bool),
    )
    night, combined = best.quietest_hour(network, problem, logged), settings.estimate == COMBINED
    fitting = progress.part(0.1, 0.95, tr("Fitting leakage"))
    fit = None
    if not combined:
        fitted, fit = _fitted(network, problem, use, added_lps, settings, fitting)
    # The best estimate is the same whichever figure is followed, so it always asks the model fitted to the balance.
    asks_model = clock.replayed or np.isfinite(night.flow_lps).any()
    if combined and asks_model:
        fit = _fitted(network, problem, use, added_lps, settings, fitting.quiet())[1]
    by_balance = fit if asks_model else None
    evidence = best.gather_evidence(network, problem, by_balance, night, use, added_lps, settings, by_bills)
    evidence = best.with_earlier_results(evidence, network, problem, night_flow, sections, progress)
    bests = [best.best_estimate(own) for own in evidence]
    by_district = best.best_table(evidence, bests)
    if combined or fit is None:
        problem, added_lps = best.following(problem, added_lps, by_district)
        fitted, fit = _fitted(network, problem, use, added_lps, settings, fitting)

    progress.check()
    findings.report_scope(network, fit, use, settings, progress)
    findings.report_doubts(network, fit, use, settings, progress)
    findings.report_best(districts.names, evidence, bests, settings, progress)
    pipes = results.pipe_losses(network, fit)
    cautions = findings.short_doubts(fit)
    unbanded = [
        (flattered, tr("The log shows fewer hours of supply than the ILI assumes.")),
        (
            np.full(len(flattered), bool(_FALSE_PRESSURES & set(progress.codes))),
            tr("The model's pressures are in doubt."),
        ),
    ]
    progress.check()
    by_zone = zone_losses(network, fit, use, added_lps, by_district, settings, cautions, unbanded)
    progress.check()
    whole = results.summary(network, fit, use, by_zone, settings.currency, any(among.any() for among, _ in unbanded))
    fitted = with_analysis(fitted, pipes.leak_m3d * fit.problem.by_weight, whole)
    progress.check()
    by_zone = results.with_outlines(by_zone, pipes, zones)
    progress.check()
    return Analysis(
        fitted,
        pipes,
        by_zone,
        whole,
        results.district_table(fit, meters),
        results.hourly_table(network, fit),
        results.notice_table(progress.notices, network),
        findings.list_assumptions(network, fit, meters, settings, sections is not None, by_bills),
        dict(zip(districts.names, bests)),
    )


def _fitted(
    network: Network,
    problem: Problem,
    use: Use,
    added_lps: dict[str, np.ndarray],
    settings: AnalysisSettings,
    progress: Progress,
) -> tuple[Network, Fit]:
    districts = problem.districts
    fitted = fitted_model.with_all_use(network, districts, problem.clock, use, added_lps, problem.pattern_ids)
    fitted = fitted.with_(tanks=network.tanks.assign(level_m=problem.inflow.level_m))
    progress.check()
    fit = fit_leakage(fitted_model.with_leakage(fitted, districts, 0 * problem.weights, settings.n1), problem, progress)
    coeff_lps = spread(fit.scale_lps, districts.of_pipe) * fit.problem.solved_weights
    fitted = fitted_model.with_patterns(fitted, fit.patterns)
    return fitted_model.with_leakage(fitted, districts, coeff_lps, settings.n1), fit


def _zoned(network: Network, zones: gpd.GeoDataFrame, progress: Progress) -> Network:
    """What lies outside the zones matters only if it is not metered, which has a notice of its own."""
    noted = progress.quiet()
    network.read_customers(progress)
    network = assign_zones(network, zones, noted)
    for notice in noted.notices:
        progress.add(replace(notice, severity="info") if notice.code == "outside-zones" else notice)
    return network


def _meters(
    network: Network,
    log: TimeSeries,
    settings: AnalysisSettings,
    register: Table | None,
    zones: list[str],
    progress: Progress,
) -> list[Meter]:
    if settings.start and settings.end and settings.end <= settings.start:
        raise InputError(tr("END must be after START: the period stops before its end day."))
    meters = flows_and_levels(read_meters(network, log, settings.flow_unit, progress, register, zones=zones), progress)
    if log.is_dated and (settings.start or settings.end):
        meters = between(meters, settings.start, settings.end, progress)
    return in_common(meters, log.source.name, progress)


def _districts(network: Network, meters: list[Meter], progress: Progress) -> Districts:
    """A metered zone loses its water from the pipes that lie in it, wherever their ends are.

    Pipes that no source reaches lose none, unless the zone has no others: its meter shows that they have water.
    """
    districts = find_districts(network, meters, injecting(network), progress, keep_unfed=True)
    of_node, of_pipe, fed = districts.of_node, districts.of_pipe, districts.fed
    ends = network.link_ends[: len(network.pipes)]
    if any(meter.zones for meter in meters) and network.pipes.zone.any():
        of_pipe = pd.Index(districts.names, dtype=object).get_indexer(network.pipes.zone)
    else:
        # A pipe between two districts goes with the end that shares its zone.
        alike = network.nodes.zone.to_numpy()[ends] == network.pipes.zone.to_numpy()[:, None]
        of_pipe = np.where(alike[:, 0] & ~alike[:, 1] & (of_node[ends[:, 0]] >= 0), of_node[ends[:, 0]], of_pipe)
    wet_pipes = fed[ends].any(axis=1)
    dry = districts.total(of_pipe, wet_pipes) == 0
    return replace(
        districts,
        of_node=np.where(fed | (spread(dry, of_node) > 0), of_node, OUTSIDE),
        of_pipe=np.where(wet_pipes | (spread(dry, of_pipe) > 0), of_pipe, OUTSIDE),
    )


def _billed(network: Network, clock: Clock, settings: AnalysisSettings, progress: Progress) -> tuple[Network, bool]:
    """The model with the bills of the period, and whether it has any."""
    bills = network.bills
    if bills.empty:
        dates = tr(" ({start:%Y-%m-%d} to {end:%Y-%m-%d})", start=clock.start, end=clock.end) if clock.dated else ""
        text = tr(
            "The model does not say which dates its billed use is from. If they are not the log's{dates}, the change "
            "of season shows as loss. Attach the customers again with dated bills (BILLING) to have that checked.",
            dates=dates,
        )
        progress.notify("bills-undated", text)
        return network, False
    if not (clock.dated or settings.start or settings.end):
        text = tr("The log has no dates, so the mean of all bills is used. Set START and END to its days.")
        progress.notify("log-undated", text)
        return network, False
    chosen = settings.start or bills.start.min(), settings.end or bills.end.max()
    start, end = (clock.start, clock.end) if clock.dated else chosen
    billed = billed_in(network, start, end, progress)
    return billed.network, billed.overlaps


def _shown_by_inflow(network: Network, districts: Districts, inflow: Inflow, use: Use) -> np.ndarray:
    """Unlogged tanks blur the pattern. It still beats a model that has none, unless the inflow stops and starts."""
    varying = [name for name, values in network.multipliers.items() if np.ptp(values) > 0]
    patterned = districts.total(districts.of_node[use.junction], network.demands.pattern.isin(varying).to_numpy()) > 0
    steady = inflow.metered_lps.min(axis=0) > 0.1 * inflow.metered_lps.mean(axis=0)
    return (inflow.storage_doubt_lps == 0) | (steady & ~patterned)
