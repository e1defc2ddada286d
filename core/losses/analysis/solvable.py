"""Fitting leakage to as much of the model as can be solved. The other pipes share their district's loss by weight."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import SolverError
from ...estimate import ratio
from ...hydraulics.diagnosis import Diagnosis, diagnose
from ...hydraulics.rota import is_intermittent
from ...hydraulics.session import Session
from ...hydraulics.simulation import warn_of_shortfalls
from ...monitoring.districts import spread
from ...network.graph import components, passable_links
from ...network.model import Network
from ...network.schema import LINK_TABLES
from ...progress import Progress
from ...tables.units import M3D_PER_LPS
from ...text import listing, tr
from ...zones.assets import LEAST_PRESSURE_M, LOW_SHARE, pipe_pressures_m
from .fit import ACCEPTABLE, FOLLOWS, Fit, Problem, Search, inflow_error

#: Leakage may rightly draw a sound pressure down, but not to nothing in most of a district.
_COLLAPSED_M, _COLLAPSED_SHARE = 1.0, 0.5
#: A fault in districts with this share of all real losses belongs on the first page.
_GRAVE_SHARE = 0.1


def fit_leakage(network: Network, problem: Problem, progress: Progress) -> Fit:
    """`network` has no leakage in the districts. What cannot be solved is left out, told, and marked `by_weight`."""
    left_out = np.zeros(len(network.nodes), bool)
    try:
        if problem.districts.fed[: len(network.junctions)].any():
            # Opening a large looped model takes longer than its day, so a sound one is opened only once.
            noted = replace(progress.quiet(), labels=progress.labels)
            with _opened(network, left_out, noted) as whole:
                left_out = _diagnosed(network, problem, progress, opened=whole).bad_nodes
                if not left_out.any():
                    fit = _fit_in(whole, problem, left_out, progress)
                    for notice in noted.notices:
                        progress.add(notice)
                    return fit
        return _fit_without(network, problem, left_out, progress)
    except SolverError:
        diagnosis = _diagnosed(network, problem, progress, whole_run=True)
    try:
        return _fit_without(network, problem, left_out | diagnosis.bad_nodes, progress)
    except SolverError as error:
        progress.notify("model-unsolvable", tr("The model cannot be solved. {reason}", reason=error), "doubt")
        return _fit_without(network, problem, diagnosis.part_of_node >= 0, progress)


def _diagnosed(
    network: Network, problem: Problem, progress: Progress, whole_run: bool = False, opened: Session | None = None
) -> Diagnosis:
    """The faults of a system that holds no metered district bear on no figure, so they are only mentioned."""
    diagnosis = diagnose(network, replace(progress.quiet(), labels=progress.labels), whole_run, opened=opened)
    progress.check()
    system = components(len(network.nodes), network.link_ends[passable_links(network)])
    metered = np.isin(system, system[problem.districts.of_node >= 0])
    for notice in diagnosis.notices:
        on_links = notice.table in LINK_TABLES
        rows = (network.link_ids if on_links else network.node_ids).get_indexer(notice.elements)
        bears = metered[network.link_ends[rows] if on_links else rows].any()
        progress.add(notice if bears else replace(notice, severity="info"))
    return diagnosis


def _opened(network: Network, left_out: np.ndarray, progress: Progress) -> Session:
    # Under a rota all use is drawn in a few hours, which makes small tanks chatter.
    return Session(network, progress, leave_out=left_out, float_valves=is_intermittent(network))


def _fit_without(network: Network, problem: Problem, left_out: np.ndarray, progress: Progress) -> Fit:
    if (left_out | ~problem.districts.fed)[: len(network.junctions)].all():
        none, slots = np.zeros(len(problem.used_lps)), 0 * problem.available_lps
        return Fit(
            problem.without(np.ones(len(network.pipes), bool)), none, {}, None, slots, slots, none, none > 0, none
        )
    with _opened(network, left_out, progress) as session:
        return _fit_in(session, problem, left_out, progress)


def _fit_in(session: Session, problem: Problem, left_out: np.ndarray, progress: Progress) -> Fit:
    network = session.network
    count, ends = len(network.junctions), network.link_ends[: len(network.pipes)]
    dead = left_out | ~problem.districts.fed
    problem = problem.without(dead[ends].any(axis=1) & (dead[ends] | (ends >= count)).all(axis=1))
    search = Search(session, progress)
    if (first := _sound_first_run(network, problem, search)) is None:
        problem = _with_pressure(network, problem, search.run_tight(), progress)
    trusted, fit = _trusted(problem), None
    while True:
        start, first = first, None
        try:
            fit = search.best(start or search.first(problem, trusted, fit))
        except SolverError:
            # The model ran with less leakage, so the blame lies with the most leakage for the least pressure.
            strain = np.nan_to_num(ratio(search.scale_lps, _mains_m(network, problem, ~problem.by_weight)))
            if not strain.any():
                raise
            worst = strain >= strain.max() / 2
        else:
            unsettled = (fit.errors > ACCEPTABLE) | ((fit.from_pipes_lps > 0) & (fit.scale_lps == 0))
            if fit.summary is not None:
                low = _low_pipes(network, problem, fit.summary.mean_pressure_m, _COLLAPSED_M)
                unsettled |= _low_share(network, problem, low) > _COLLAPSED_SHARE
            unsettled &= problem.solved_share > 0
            if (doubted := trusted & (unsettled | ~(inflow_error(fit) <= FOLLOWS))).any():
                trusted = trusted & ~doubted
                continue
            if not unsettled.any():
                _report_shortfalls(network, fit, progress)
                return fit
            # A district that drains the network drags its neighbours down, so those nearly fitted get another go.
            worst = unsettled & (fit.errors.clip(ACCEPTABLE) >= fit.errors[unsettled].max() / 2)
        _report_collapse(network, problem, worst, progress)
        problem = problem.without(spread(worst, problem.districts.of_pipe) > 0)


def _trusted(problem: Problem) -> np.ndarray:
    return (problem.inflow.storage_doubt_lps > 0) & problem.clock.replayed & problem.is_solved


def _sound_first_run(network: Network, problem: Problem, search: Search) -> Fit | None:
    """If every district has pressure even while it leaks, no day without leakage need be run to show that."""
    if _lacks_pressure(network, problem, search.guide_m).any():
        return None
    try:
        search.sample(problem, _trusted(problem))
        first = search.first(problem, _trusted(problem))
    except SolverError:
        return None
    sound = first.summary and not _lacks_pressure(network, problem, first.summary.mean_pressure_m).any()
    return first if sound else None


def _lacks_pressure(network: Network, problem: Problem, pressure_m: np.ndarray) -> np.ndarray:
    return _low_share(network, problem, _low_pipes(network, problem, pressure_m, LEAST_PRESSURE_M)) > LOW_SHARE


def _mains_m(network: Network, problem: Problem, pipes: np.ndarray) -> np.ndarray:
    return problem.districts.total(problem.districts.of_pipe, network.pipes.length_m.to_numpy() * pipes)


def _low_pipes(network: Network, problem: Problem, pressure_m: np.ndarray, least_m: float) -> np.ndarray:
    return (pipe_pressures_m(network, pressure_m) < least_m) & ~problem.by_weight


def _low_share(network: Network, problem: Problem, low: np.ndarray) -> np.ndarray:
    return ratio(_mains_m(network, problem, low), _mains_m(network, problem, ~problem.by_weight))


def _with_pressure(network: Network, problem: Problem, pressure_m: np.ndarray, progress: Progress) -> Problem:
    districts, low = problem.districts, _low_pipes(network, problem, pressure_m, LEAST_PRESSURE_M)
    bad = _lacks_pressure(network, problem, pressure_m)
    inside, real_m3d = spread(bad, districts.of_pipe) > 0, problem.real_lps().clip(0) * M3D_PER_LPS
    if bad.any():
        pipes = network.pipes.assign(district=districts.of_pipe)[low & inside].sort_values("length_m")
        text = tr(
            "The model has under {least:g} m of pressure in much of {names}. Check the levels of the sources and tanks "
            "that feed them (is a tower drawn on the ground?), the elevations and the diameters.",
            least=LEAST_PRESSURE_M,
            names=listing((districts.names[district] for district in np.argsort(-real_m3d) if bad[district]), 5),
        )
        longest = pipes.groupby("district")["id"].last()
        progress.notify("no-pressure", text, "doubt", elements=longest, table="pipes", volume_m3d=real_m3d[bad].sum())
    return problem.without(inside)


def _report_shortfalls(network: Network, fit: Fit, progress: Progress) -> None:
    """Only where the model's pressures are used."""
    if summary := fit.summary:
        used = spread(fit.problem.solved_share, fit.problem.districts.of_node) > 0
        at_junctions = used[: len(network.junctions)]
        flows = {"demand_lps": summary.demand_lps * at_junctions, "deficit_lps": summary.deficit_lps * at_junctions}
        lowest_m = np.where(used, summary.min_pressure_m, np.nan)
        warn_of_shortfalls(network, replace(summary, min_pressure_m=lowest_m, **flows), progress)


def _report_collapse(network: Network, problem: Problem, which: np.ndarray, progress: Progress) -> None:
    districts, real_lps = problem.districts, problem.real_lps().clip(0)
    grave = real_lps[which].sum() > _GRAVE_SHARE * real_lps.sum()
    for district in np.flatnonzero(which):
        name, volume_m3d = districts.names[district], real_lps[district] * M3D_PER_LPS
        text = tr(
            "The model cannot lose the {volume:,.0f} m³/day that the meters leave unexplained in {name}: its pressures "
            "collapse first. Check FLOW_UNIT and the unit of billed use, then the source levels and diameters.",
            volume=volume_m3d,
            name=name,
        )
        longest = network.pipes[districts.of_pipe == district].nlargest(1, "length_m")["id"]
        progress.notify(
            "pressure-collapses",
            text,
            "doubt" if grave else "warning",
            about=name,
            elements=longest,
            table="pipes",
            volume_m3d=volume_m3d,
        )
