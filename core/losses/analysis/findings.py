"""What a reader must know before trusting the figures, and the assumptions behind them."""

from __future__ import annotations

import numpy as np

from ...network.model import Network
from ...tables.units import M3D_PER_LPS
from ...text import listing, tr
from .fit import FOLLOWS, Fit, Problem, inflow_error
from .inflow import tank_districts
from .settings import AnalysisSettings
from .use import Use

#: Real losses above this share of supply are more often a wrong unit than the truth.
_IMPLAUSIBLE_SHARE = 0.7


def find_doubts(network: Network, problem: Problem, fit: Fit, use: Use, settings: AnalysisSettings) -> list[str]:
    names = problem.districts.names
    implausible, over_night_flow = _implausible(problem, fit), _over_night_flow(problem, fit)
    supplied_lps = problem.available_lps.mean(axis=0) - fit.stored_lps
    billed_lps = problem.districts.of_junctions(use.billed_lps)
    leak_lps, errors = fit.leak_lps.mean(axis=0), inflow_error(problem, fit)
    found = []
    for district, name in enumerate(names):
        values = {
            "name": name,
            "supplied": supplied_lps[district] * M3D_PER_LPS,
            "billed": billed_lps[district] * M3D_PER_LPS,
            "real": fit.real_lps[district] * M3D_PER_LPS,
            "leak": leak_lps[district] * M3D_PER_LPS,
            "error": 100 * errors[district],
        }
        real_lps = fit.real_lps[district]
        checks = (
            (
                supplied_lps[district] < billed_lps[district] and real_lps < 0,
                tr(
                    "{name}: inflow ({supplied:,.1f} m³/day) is below billed use ({billed:,.1f}), which cannot be. "
                    "Look for a wrong flow unit, a meter that under-reads, an unmetered inlet or open boundary valve, "
                    "a draining tank, customers in the wrong zone, or bills from another season. Its real losses are "
                    "unknown, not zero."
                ),
            ),
            (
                real_lps < 0 <= supplied_lps[district] - billed_lps[district],
                tr(
                    "{name}: the apparent losses and unbilled use that were assumed exceed all non-revenue water. "
                    "Lower APPARENT_PCT or UNBILLED_PCT, or check the meter. Its real losses are unknown, not zero."
                ),
            ),
            (
                implausible[district],
                tr(
                    "{name}: real losses are {real:,.1f} of the {supplied:,.1f} m³/day supplied. So large a share is "
                    "more often a wrong unit, missing customers or an unmetered outlet. Check these first."
                ),
            ),
            (
                0 <= real_lps < 0.98 * leak_lps[district] and fit.scale_lps[district] == 0,
                tr(
                    "{name}: the model's own emitters and its neighbours' pipes lose {leak:,.1f} m³/day there, more "
                    "than the {real:,.1f} that the meters allow. Its pipes were given no leakage."
                ),
            ),
            (
                over_night_flow[district],
                tr(
                    "{name}: at some hours less comes in than the fitted leakage alone. So part of these real losses "
                    "is probably unbilled use or meter error, or supply is intermittent. Check against the night flow."
                ),
            ),
            (
                real_lps >= 0 and not problem.clock.coarse and errors[district] > FOLLOWS,
                tr(
                    "{name}: modelled inflow differs from the measured by {error:.0f} % in a typical hour. The total "
                    "loss rests on the meters, but pressures, and so loss by pipe, are less sure."
                ),
            ),
        )
        found += [text.format(**values) for holds, text in checks if holds]
    found += _about_tanks(network, problem, fit)
    if not settings.apparent_pct:
        found.append(
            tr(
                "No apparent losses were given (APPARENT_PCT is 0), so meter error and theft count as leakage here. "
                "Real losses are an upper limit until they are estimated."
            )
        )
    return found


def short_doubts(problem: Problem, fit: Fit) -> list[tuple[np.ndarray, str]]:
    """For the zones' layer, which reaches readers who never see the report."""
    return [
        (_implausible(problem, fit), tr("So large a loss may be a wrong unit or missing customers.")),
        (_over_night_flow(problem, fit), tr("The night flow is too low for so much leakage.")),
        (problem.inflow.storage_doubt_lps > 0, tr("Tank levels were not logged, so storage is assumed.")),
    ]


def _implausible(problem: Problem, fit: Fit) -> np.ndarray:
    return (fit.real_lps > 0) & (fit.real_lps > _IMPLAUSIBLE_SHARE * (fit.real_lps + problem.used_lps))


def _over_night_flow(problem: Problem, fit: Fit) -> np.ndarray:
    derived = np.isin(np.arange(len(fit.real_lps)), list(problem.pattern_ids)) & (problem.inflow.storage_doubt_lps == 0)
    excess_lps = (fit.leak_lps - problem.available_lps).clip(0).mean(axis=0)
    return derived & (fit.real_lps > 0) & (excess_lps > 0.002 * fit.real_lps)


def _about_tanks(network: Network, problem: Problem, fit: Fit) -> list[str]:
    of_tank, inflow = tank_districts(network, problem.districts), problem.inflow
    found = []
    for district in np.flatnonzero(inflow.storage_doubt_lps > 0):
        text = (
            tr(
                "{name}: the log has no levels for tanks {ids}. The model follows the meters, so its own gain in "
                "storage ({stored:,.1f} m³/day) is used. Storage could move real losses by up to {doubt:,.0f} m³/day: "
                "add a column of levels for each tank."
            )
            if fit.trusted[district]
            else tr(
                "{name}: the log has no levels for tanks {ids}, so they are taken to end as full as they began. That "
                "could move real losses by up to {doubt:,.0f} m³/day: add a column of levels for each tank, or log "
                "more days."
            )
        )
        found.append(
            text.format(
                name=problem.districts.names[district],
                ids=listing(network.tanks["id"][inflow.unlogged & (of_tank == district)]),
                stored=fit.stored_lps[district] * M3D_PER_LPS,
                doubt=inflow.storage_doubt_lps[district] * M3D_PER_LPS,
            )
        )
    return found


def list_assumptions(
    network: Network, problem: Problem, fit: Fit, settings: AnalysisSettings, by_sections: bool
) -> list[str]:
    options, clock, names = network.options, problem.clock, problem.districts.names
    weighting = {
        "length": tr("Within a district, leakage is weighted by pipe length."),
        "connections": tr("Within a district, leakage is weighted by the connections on each pipe."),
        "age": tr("Within a district, leakage is weighted by each pipe's age, material and customers' use."),
    }[settings.weighting]
    kept = [name for district, name in enumerate(names) if district not in problem.pattern_ids or fit.trusted[district]]
    lines = [
        tr("Billed use is the model's demand, and is taken to hold for the days of the log."),
        tr("Each reading holds until the next. Flows with no unit in the file are in {unit}.", unit=settings.flow_unit),
        ""
        if clock.replayed or clock.log_days == 1
        else tr("The {days:,} days of the log are averaged into one mean day.", days=clock.log_days),
        tr("Apparent losses are {share:g} % of billed use.", share=settings.apparent_pct),
        tr("Unbilled authorised use is {share:g} % of inflow.", share=settings.unbilled_pct),
        tr("Leakage follows pressure to the power N1 = {n1:g}.", n1=settings.n1),
        tr("Within a district, leakage is weighted by the background losses in SECTIONS.")
        if by_sections
        else weighting,
        tr("Use follows the pattern of inflow less leakage, in every category.") if len(kept) < len(names) else "",
        tr(
            "The model's own patterns are kept in {names}, by choice or for lack of hourly readings or tank levels.",
            names=listing(kept),
        )
        if kept
        else "",
        tr(
            "Demand is pressure-driven: none at {least:g} m, all at {full:g} m.",
            least=options.minimum_pressure_m,
            full=options.required_pressure_m,
        )
        if options.demand_model == "pda"
        else tr("Demand is met in full whatever the pressure, as the model says."),
        tr("Pressures are modelled, not measured. Their averages are weighted by connections, or else by length."),
        tr(
            "UARL follows the {formula} formula, with {length:g} m of private pipe a connection and supply all day. "
            "ILI bands are those for {income} income.",
            formula=settings.formula.upper(),
            length=settings.private_pipe_m,
            income=settings.income,
        ),
        tr(
            "The 95 % margins assume ±{meter:g} % on each meter, ±{billed:g} % on billed use, ±{apparent:g} % on "
            "apparent losses and unbilled use, and ±{pressure:g} % on pressure.",
            meter=settings.meter_margin_pct,
            billed=settings.billed_margin_pct,
            apparent=settings.apparent_margin_pct,
            pressure=settings.pressure_margin_pct,
        ),
    ]
    return [line for line in lines if line]
