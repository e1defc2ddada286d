"""What a reader must know before trusting the figures, and the assumptions behind them."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...hydraulics.rota import is_intermittent
from ...monitoring.meter import Meter
from ...network.model import Network
from ...notices import Severity
from ...progress import Progress
from ...tables.units import M3D_PER_LPS
from ...text import listing, tr
from ...zones.in_model import leaking_pipes
from ...zones.settings import COMBINED, UNKNOWN_APPARENT_PCT
from ..combined.evidence import Combined, Evidence
from ..combined.wording import suggestion
from .fit import FOLLOWS, Fit, inflow_error
from .inflow import tank_districts
from .settings import AnalysisSettings
from .use import Use

#: Real losses above this share of supply are more often a wrong unit than the truth.
_IMPLAUSIBLE_SHARE = 0.7
#: Storage that could move real losses by more than this share is a doubt; by less, a remark.
_STORAGE_SHARE = 0.1


def report_doubts(network: Network, fit: Fit, use: Use, settings: AnalysisSettings, progress: Progress) -> None:
    """The district with the most water at stake comes first, so that it is the one that a grouped notice spells out."""
    problem, names = fit.problem, fit.problem.districts.names
    supplied_lps = problem.available_lps.mean(axis=0) - fit.stored_lps
    implausible, over_night_flow, errors = _implausible(fit), _over_night_flow(fit), inflow_error(fit)
    for district in np.argsort(-np.abs(fit.real_lps), kind="stable"):
        name, error = names[district], errors[district]
        supplied, billed, real, points = (
            lps[district] * M3D_PER_LPS for lps in (supplied_lps, use.billed_lps, fit.real_lps, fit.point_lps)
        )
        notify = partial(progress.notify, about=name, volume_m3d=abs(real))
        if real < 0 and supplied < billed:
            text = tr(
                "{name}: inflow ({supplied:,.1f} m³/day) is below billed use ({billed:,.1f}), which cannot be. "
                "Look for a wrong flow unit, a meter that under-reads, an unmetered inlet or open boundary valve, "
                "a draining tank, customers in the wrong zone, or bills from another season. Its real losses are "
                "unknown, not zero.",
                name=name,
                supplied=supplied,
                billed=billed,
            )
            notify("inflow-below-billed", text, "doubt")
        elif real < 0:
            text = tr(
                "{name}: the apparent losses and unbilled use that were assumed exceed all non-revenue water. "
                "Lower APPARENT_PCT or UNBILLED_PCT, or check the meter. Its real losses are unknown, not zero.",
                name=name,
            )
            notify("assumed-use-exceeds-nrw", text, "doubt")
        if implausible[district]:
            text = tr(
                "{name}: real losses are {real:,.1f} of the {supplied:,.1f} m³/day supplied. So large a share is "
                "more often a wrong unit, missing customers or an unmetered outlet. Check these first.",
                name=name,
                real=real,
                supplied=supplied,
            )
            notify("implausible-loss", text, "doubt")
        if 0 <= real < 0.98 * points:
            text = tr(
                "{name}: the model's own emitters lose {leak:,.1f} m³/day there, more than the {real:,.1f} that the "
                "meters allow. Its pipes were given no leakage.",
                name=name,
                leak=points,
                real=real,
            )
            notify("emitters-exceed-loss", text)
        if over_night_flow[district]:
            text = tr(
                "{name}: at some hours less comes in than the fitted leakage alone. So part of these real losses "
                "is probably unbilled use or meter error, or supply is intermittent. Check against the night flow.",
                name=name,
            )
            notify("night-flow-too-low", text, "doubt")
        if real >= 0 and error > FOLLOWS:
            text = tr(
                "{name}: modelled inflow differs from the measured by {error:.0f} % in a typical hour. The total "
                "loss rests on the meters, but pressures, and so loss by pipe, are less sure.",
                name=name,
                error=100 * error,
            )
            notify("inflow-not-followed", text)
    doubt_lps = problem.inflow.storage_doubt_lps
    for district in np.argsort(-doubt_lps, kind="stable")[: np.count_nonzero(doubt_lps)]:
        _report_tanks(network, fit, district, progress)
    _report_unsolved(network, fit, progress)
    if not settings.apparent_pct and settings.estimate != COMBINED:
        progress.notify(
            "no-apparent-losses",
            tr(
                "Meter error and theft count as leakage here, so real losses are an upper limit. Estimate them, and "
                "set APPARENT_PCT."
            ),
            "doubt",
        )


def report_best(
    names: list[str], evidence: list[Evidence], bests: list[Combined], settings: AnalysisSettings, progress: Progress
) -> None:
    """What the best estimates rest on. It is a doubt only where they are the result."""
    followed = settings.estimate == COMBINED
    known = [row for row in zip(names, evidence, bests) if row[2].methods]
    for name, own, best in sorted(known, key=lambda row: -row[2].real_m3d):
        if followed and own.supplied_m3d < own.billed_m3d:
            text = tr(
                "{name}: inflow ({supplied:,.1f} m³/day) is below billed use ({billed:,.1f}), so a meter or the bills "
                "are wrong, and the estimate is rough. Look for a meter that under-reads, an unmetered inlet or open "
                "boundary valve, customers in the wrong zone, or bills from another season.",
                name=name,
                supplied=own.supplied_m3d,
                billed=own.billed_m3d,
            )
            progress.notify("inflow-below-billed", text, "doubt", about=name, volume_m3d=best.high_m3d)
        elif cause := suggestion(best):
            text = f"{name}: {cause}" if len(names) > 1 else cause
            progress.notify("likely-cause", text, "doubt" if followed else "info", about=name, volume_m3d=best.real_m3d)
    if followed and known and settings.apparent_unknown:
        volume_m3d = sum(best.apparent_m3d for _, _, best in known)
        text = tr(
            "Meter error and theft were not measured. They are taken as {volume:,.0f} m³/day, and the range allows "
            "for much more or less. If you have a figure, set APPARENT_PCT.",
            volume=volume_m3d,
        )
        progress.notify("apparent-losses-assumed", text, volume_m3d=volume_m3d)


def short_doubts(fit: Fit) -> list[tuple[np.ndarray, str]]:
    """Each with the districts that it holds for. They go in the zones' layer, whose readers may never see a report."""
    return [
        (_implausible(fit), tr("So large a loss may be a wrong unit or missing customers.")),
        (_over_night_flow(fit), tr("The night flow is too low for so much leakage.")),
        (_storage_matters(fit), tr("Tank levels were not logged, so storage is assumed.")),
        (~fit.problem.is_solved, tr("Pressures could not be modelled, so the loss is shared by weight alone.")),
    ]


def _implausible(fit: Fit) -> np.ndarray:
    return (fit.real_lps > 0) & (fit.real_lps > _IMPLAUSIBLE_SHARE * (fit.real_lps + fit.problem.used_lps))


def _over_night_flow(fit: Fit) -> np.ndarray:
    problem = fit.problem
    derived = np.isin(np.arange(len(fit.real_lps)), list(problem.pattern_ids)) & (problem.inflow.storage_doubt_lps == 0)
    excess_lps = (fit.leak_lps - problem.available_lps).clip(0).mean(axis=0)
    # A best estimate has weighed the night flow already.
    return derived & np.isnan(problem.best_lps) & (fit.real_lps > 0) & (excess_lps > 0.002 * fit.real_lps)


def _storage_matters(fit: Fit) -> np.ndarray:
    return fit.problem.inflow.storage_doubt_lps > _STORAGE_SHARE * np.abs(fit.real_lps)


def _report_tanks(network: Network, fit: Fit, district: int, progress: Progress) -> None:
    districts, inflow = fit.problem.districts, fit.problem.inflow
    tanks = network.tanks["id"][inflow.unlogged & (tank_districts(network, districts) == district)]
    name, doubt = districts.names[district], inflow.storage_doubt_lps[district] * M3D_PER_LPS
    if fit.trusted[district]:
        code = "tank-storage-modelled"
        text = tr(
            "{name}: the log has no levels for tanks {ids}. The model follows the meters, so its own gain in "
            "storage ({stored:,.1f} m³/day) is used. Storage could move real losses by up to {doubt:,.1f} m³/day: "
            "add a column of levels for each tank.",
            name=name,
            ids=listing(tanks),
            stored=fit.stored_lps[district] * M3D_PER_LPS,
            doubt=doubt,
        )
    else:
        code = "tank-storage-assumed"
        text = tr(
            "{name}: the log has no levels for tanks {ids}, so they are taken to end as full as they began. That "
            "could move real losses by up to {doubt:,.1f} m³/day: add a column of levels for each tank, or log "
            "more days.",
            name=name,
            ids=listing(tanks),
            doubt=doubt,
        )
    overturns = inflow.storage_doubt_lps[district] > _STORAGE_SHARE * np.abs(fit.real_lps).sum()
    severity: Severity = "doubt" if overturns else "warning"
    progress.notify(code, text, severity, about=name, elements=tanks, table="tanks", volume_m3d=doubt)


def _report_unsolved(network: Network, fit: Fit, progress: Progress) -> None:
    problem = fit.problem
    if problem.is_solved.all():
        return
    volume_m3d = float((fit.from_pipes_lps * (1 - problem.solved_share)).sum() * M3D_PER_LPS)
    length_m, order = float(network.pipes.length_m[problem.by_weight].sum()), np.argsort(-fit.real_lps)
    progress.notify(
        "shared-by-weight",
        tr(
            "Pressures could not be modelled in {names} ({km:,.1f} km). Their balance stands, but {volume:,.1f} m³/day "
            "of loss is shared among those pipes by weight alone, and is in no ILI.",
            km=length_m / 1000,
            names=listing(np.array(problem.districts.names)[order][~problem.is_solved[order]], 5),
            volume=volume_m3d,
        ),
        "doubt",
        volume_m3d=volume_m3d,
        length_m=length_m,
    )


def report_scope(network: Network, fit: Fit, use: Use, settings: AnalysisSettings, progress: Progress) -> None:
    """What the figures leave out, and what of the model they replace."""
    pipes, junctions, districts = network.pipes, network.junctions, fit.problem.districts
    outside = districts.of_pipe < 0
    volume_m3d = float(use.accounts.lps[use.accounts.district < 0].sum() * M3D_PER_LPS)
    if outside.any() or volume_m3d > 0.05:
        length_m = float(pipes.length_m[outside].sum())
        text = tr(
            "No meter encloses {count:,} pipes ({km:,.2f} km) and {volume:,.1f} m³/day of billed use. They are "
            "left out of every figure.",
            count=int(outside.sum()),
            km=length_m / 1000,
            volume=volume_m3d,
        )
        progress.notify("not-metered", text, volume_m3d=volume_m3d, length_m=length_m)
    if count := int((~outside & leaking_pipes(network)).sum()):
        text = tr("{count:,} pipes had leakage already. The fitted leakage replaces it.", count=count)
        progress.notify("leakage-replaced", text)
    if len(ids := junctions["id"][(districts.of_node[: len(junctions)] >= 0) & (junctions.emitter_coeff > 0)]):
        text = tr(
            "The emitters at {ids} are kept as known leaks. They are part of real losses, but of no pipe's.",
            ids=listing(ids, 5),
        )
        progress.notify("emitters-kept", text, elements=ids, table="junctions")
    if pipes.connections.any() or junctions.connections.any():
        if settings.connections:
            text = tr("The model counts its own connections, so CONNECTION_COUNT is not used.")
            progress.notify("connection-count-unused", text)
    elif settings.connections:
        text = tr("The {count:,.0f} connections are shared among the zones by billed use.", count=settings.connections)
        progress.notify("connections-shared", text)
    else:
        text = tr("The model counts no connections, so there is no ILI. Attach customers, or set CONNECTION_COUNT.")
        progress.notify("no-connections", text)


def list_assumptions(
    network: Network, fit: Fit, meters: list[Meter], settings: AnalysisSettings, by_sections: bool, by_bills: bool
) -> list[str]:
    problem = fit.problem
    options, clock, names = network.options, problem.clock, problem.districts.names
    weighting = {
        "length": tr("Within a district, leakage is weighted by pipe length."),
        "connections": tr("Within a district, leakage is weighted by the connections on each pipe."),
        "age": tr("Within a district, leakage is weighted by each pipe's age, material and customers' use."),
    }[settings.weighting]
    kept = [name for district, name in enumerate(names) if district not in problem.pattern_ids or fit.trusted[district]]
    lines = [
        tr("Billed use is that of the period's own days: each bill is spread over the days that it covers.")
        if by_bills
        else tr("Billed use is the model's demand, and is taken to hold for the days of the log."),
        tr(
            "Pipes leak only in the hours of supply, and UARL is scaled to those hours. Rates per km and per "
            "connection are for a full day under pressure. The filling of empty pipes is not modelled."
        )
        if is_intermittent(network)
        else tr("Supply lasts all day. If it does not, the ILI is too low: set the hours of supply."),
        tr("Each reading holds until the next. Flows with no unit in the file are in {unit}.", unit=settings.flow_unit)
        if any(meter.is_flow and not meter.from_volumes for meter in meters)
        else tr("The volume between two readings is spread evenly over that time."),
        ""
        if clock.replayed or clock.log_days == 1
        else tr("The {days:,} days of the log are averaged into one mean day.", days=clock.log_days),
        tr(
            "Apparent losses are not known. The balance takes none, ± {share:g} % of billed use.",
            share=UNKNOWN_APPARENT_PCT,
        )
        if settings.apparent_unknown
        else tr("Apparent losses are {share:g} % of billed use in the balance.", share=settings.apparent_pct),
        tr(
            "The best estimate allows that the inlet meter, the bills, apparent losses or night use may be well "
            "outside their margins, and weighs each by how often that happens."
        ),
        tr("Unbilled authorised use is {share:g} % of inflow.", share=settings.unbilled_pct),
        tr("Leakage follows pressure to the power N1 = {n1:g}.", n1=settings.n1),
        tr("Within a district, leakage is weighted by the background losses in SECTIONS.")
        if by_sections
        else weighting,
        tr("Use follows the pattern of inflow less leakage, in every category.") if len(kept) < len(names) else "",
        tr("The readings are too far apart to show the hours of the day, so the model's own patterns are kept.")
        if clock.coarse
        else tr(
            "The model's own patterns are kept in {names}, by choice or for lack of tank levels.", names=listing(kept)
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
            "UARL follows the {formula} formula, with {length:g} m of private pipe a connection. "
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
