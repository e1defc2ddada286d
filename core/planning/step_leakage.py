"""Leakage by step: the fall in inflow, less night use, corrected for the rise in pressure upstream."""

from __future__ import annotations

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from ..errors import SolverError
from ..estimate import Z_95
from ..fields import Field, text_field
from ..hydraulics.diagnosis import diagnose
from ..hydraulics.rota import supplied_junctions
from ..hydraulics.session import Session
from ..hydraulics.toolkit import LinkValue
from ..losses.settings import NightUseSettings
from ..network.schema import ID, LENGTH, PIPE_ID
from ..pressure.service import counts_connections
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S, M3D_PER_LPS
from ..text import clock_text, listing, tr
from ..topology.distances import node_lengths_m
from .shut_offs import CUSTOMERS, VALVE_FIELDS, on_map, valve_rows
from .step_plan import StepPlan
from .step_times import Levels

#: The 95 % margin of the correction for pressure, as a share of it.
_CORRECTION_MARGIN = 0.5
_PASSES = 3
#: Under this, a model's pressure says nothing of how leakage changes.
_LEAST_M = 1.0

STEP, SHUT_AT = Field("step", tr("Step"), kind="integer"), text_field("shut_at", tr("Time"))
ORDER = Field("order", tr("Order"), kind="integer")
LEAKAGE = Field("leakage_lps", tr("Leakage"), "L/s")
PER_KM = Field("leakage_lps_km", tr("Leakage per km"), "L/s/km")
_MEASURED = (
    Field("inflow_lps", tr("Inflow before it"), "L/s"),
    Field("fall_lps", tr("Fall"), "L/s"),
    LEAKAGE,
    Field("margin_lps", tr("95 % margin"), "L/s"),
    PER_KM,
    Field("rank", tr("Rank"), kind="integer"),
)
STEP_FIELDS = (
    STEP,
    SHUT_AT,
    Field("valves", tr("Valves"), kind="integer"),
    replace(LENGTH, decimals=0),
    CUSTOMERS,
    Field("night_use_lps", tr("Night use"), "L/s"),
    *_MEASURED,
)
ORDER_FIELDS = (ORDER, STEP, SHUT_AT, ID, *VALVE_FIELDS[1:])
#: Analyse losses reads the first and the last as its SECTIONS.
PIPE_FIELDS = (PIPE_ID, STEP, Field("background_m3d", tr("Share of its step's leakage"), "m³/day", decimals=3))


@dataclass(frozen=True, eq=False)
class StepTest:
    plan: StepPlan
    #: None until the log is given.
    levels: Levels | None
    steps: gpd.GeoDataFrame
    valves: gpd.GeoDataFrame
    pipes: gpd.GeoDataFrame


def step_test(
    plan: StepPlan,
    shut_s: np.ndarray,
    levels: Levels | None,
    use: NightUseSettings,
    stated_use: bool,
    progress: Progress,
) -> StepTest:
    """With `stated_use`, night use is `use.per_connection_lph` whatever the model's patterns say."""
    segments, network = plan.segments, plan.segments.network
    pieces = np.flatnonzero((plan.of_piece > 0) & (segments.length_m > 0))
    of_piece, length_m = plan.of_piece[pieces], segments.length_m[pieces]
    steps = pd.DataFrame({"step": np.arange(1, plan.count + 2), "shut_at": [*map(clock_text, shut_s), ""]}).assign(
        valves=plan.totals(plan.of_gate, np.ones(len(plan.gates))),
        length_m=plan.totals(of_piece, length_m),
        customers=plan.totals(plan.consumers.step, plan.consumers.customers),
        **{field.name: np.nan for field in _MEASURED},
    )
    steps["geometry"] = pd.Series(segments.lines(pieces, of_piece), np.unique(of_piece) - 1).reindex(steps.index)
    steps["geometry"] = steps.geometry.where(steps.geometry.notna(), None)
    gap_s = np.diff(shut_s).min() if plan.count > 1 else 60
    # The middle of the spell before the test, and of each step's.
    times_s = ((np.r_[shut_s[0] - gap_s, shut_s] + gap_s / 2 - network.options.start_clock_s) % DAY_S).astype(int)
    if not all(
        supplied_junctions(network, time_s)[plan.of_node[: len(network.junctions)] > 0].all() for time_s in times_s
    ):
        text = tr("By the rota, some of the zone has no water at these hours. Supply it for the test, or change TIMES.")
        progress.notify("test-outside-supply", text, "doubt")
    unsolvable = diagnose(network, progress.quiet()) if levels else None
    left_out = unsolvable.bad_nodes if unsolvable and unsolvable.solvable else None
    with Session(network.with_(rota=None), progress.quiet(), leave_out=left_out) as session:
        use_lps, modelled_lps = _night_use(
            plan, session, times_s, steps.customers.to_numpy(), use, stated_use, progress
        )
        use_lps = _within_falls(use_lps, levels, progress) if levels else use_lps
        steps["night_use_lps"] = use_lps[0]
        if levels:
            session.demands.set_base(network.demands.demand_lps.to_numpy() * use_lps.sum() / (modelled_lps or np.inf))
            steps = steps.assign(**_leakage(plan, session, times_s, levels, use_lps, use, progress))
    steps["leakage_lps_km"] = 1000 * steps.leakage_lps / steps.length_m.where(steps.length_m > 0)
    steps["rank"] = steps.leakage_lps.rank(method="first", ascending=False)

    valves = valve_rows(segments, plan.gates).assign(
        order=np.arange(1, len(plan.gates) + 1), step=plan.of_gate, shut_at=steps.shut_at.to_numpy()[plan.of_gate - 1]
    )
    daily_m3 = steps.leakage_lps_km.to_numpy()[of_piece - 1] * length_m / 1000 * M3D_PER_LPS * use.hour_day_factor
    parts = pd.DataFrame({"link": segments.link[pieces], "step": of_piece, "background_m3d": daily_m3})
    by_pipe = parts.iloc[np.argsort(-length_m, kind="stable")].groupby("link")
    pipes = pd.DataFrame({"step": by_pipe.step.first(), "background_m3d": by_pipe.background_m3d.sum(min_count=1)})
    pipes = pipes.assign(pipe_id=network.link_ids[pipes.index], geometry=network.pipes.geometry.to_numpy()[pipes.index])
    return StepTest(plan, levels, on_map(steps, network), valves, on_map(pipes, network))


def _night_use(
    plan: StepPlan,
    session: Session,
    times_s: np.ndarray,
    customers: np.ndarray,
    use: NightUseSettings,
    stated: bool,
    progress: Progress,
) -> tuple[np.ndarray, float]:
    """Times by steps; and what the model's own demands would add up to."""
    network, users = session.network, plan.consumers
    count = len(network.junctions)
    # A junction beside a valve draws for customers on both sides of it.
    shares = np.zeros((len(network.node_ids), plan.count + 2))
    for nodes, share in ((users.near, 1 - users.far_share), (users.far, users.far_share)):
        np.add.at(shares, (nodes, users.step), share * (users.demand_lps.clip(0) + 1e-9))
    shares[np.arange(len(shares)), plan.of_node] += 1e-15
    shares = (shares / shares.sum(axis=1, keepdims=True) * (plan.of_node > 0)[:, None])[:count, 1:]
    # A pattern jumps at the hour and real use does not, so each spell takes the mean over a pattern's step round it.
    around_s = (np.linspace(-0.45, 0.45, 10) * network.options.pattern_step_s).astype(int)
    asked = [
        [session.demands.requested_lps(time_s) for time_s in (middle_s + around_s) % DAY_S] for middle_s in times_s
    ]
    modelled = np.mean(asked, axis=1).clip(0) @ shares
    flat = np.allclose(modelled.sum(axis=1), (network.mean_use_lps() @ shares).sum())
    if stated or (flat and counts_connections(network)):
        text = tr(
            "Night use is taken as {use:g} L/h for each customer. NIGHT_USE changes it.", use=use.per_connection_lph
        )
        progress.notify("night-use-by-connection", text, "info")
        return np.tile(customers * use.per_connection_lph / HOUR_S, (len(times_s), 1)), modelled.sum()
    if flat:
        text = tr(
            "The model has no customers and no daily pattern, so night use is taken as its mean demand, and leakage "
            "is understated. Attach customers, or give the demands a pattern."
        )
        progress.notify("night-use-unknown", text, "doubt")
    return modelled, modelled.sum()


def _within_falls(use_lps: np.ndarray, levels: Levels, progress: Progress) -> np.ndarray:
    """Night use cannot exceed the fall. Where it does in most steps, it is too high throughout."""
    own_lps, fall_lps = np.diag(use_lps), -np.diff(levels.flow_lps, append=0)
    shares = fall_lps[own_lps > 0] / own_lps[own_lps > 0]
    if len(shares) < 3 or not 0 < (share := float(np.median(shares))) < 1:
        return use_lps
    text = tr(
        "In most steps the inflow fell by less than the expected night use, so that is lowered to {share:.0f} %. "
        "Leakage that is spread over all steps may be understated. Give NIGHT_USE if you know it.",
        share=100 * share,
    )
    progress.notify("night-use-lowered", text)
    return use_lps * share


def _leakage(
    plan: StepPlan,
    session: Session,
    times_s: np.ndarray,
    levels: Levels,
    use_lps: np.ndarray,
    use: NightUseSettings,
    progress: Progress,
) -> dict[str, np.ndarray]:
    """Spell k's inflow is the sum, over the steps that still have water, of use and of leakage times its growth."""
    live = np.triu(np.ones((plan.count + 1,) * 2))
    lost_lps = levels.flow_lps - (use_lps * live).sum(axis=1)
    plain = leak_lps = np.linalg.solve(live, lost_lps)
    try:
        usual_m = None
        for _ in range(_PASSES):
            growth, usual_m = _growth(plan, session, times_s, leak_lps.clip(0), usual_m, use.n1)
            growth = growth * live
            leak_lps = np.linalg.solve(growth, lost_lps)
    except SolverError as error:
        text = tr(
            "The rise in pressure as steps are shut is not allowed for, so the first steps' leakage is understated. "
            "{reason}",
            reason=str(error),
        )
        progress.notify("pressure-rise-unknown", text)
        growth, leak_lps = live, plain
    fall_lps = -np.diff(levels.flow_lps, append=0)
    margins = [
        Z_95 * np.sqrt(np.linalg.inv(growth) ** 2 @ levels.error_lps**2),
        use_lps[0] * use.use_margin_pct / 100,
        # A pattern says that use upstream changes between two spells, but hardly when.
        (np.diff(use_lps, axis=0, append=use_lps[-1:]) * np.triu(live, 1)).sum(axis=1),
        fall_lps * use.meter_margin_pct / 100,
        (leak_lps - plain) * _CORRECTION_MARGIN,
    ]
    margin_lps = np.linalg.norm(margins, axis=0)
    if len(short := np.flatnonzero(leak_lps < -margin_lps) + 1):
        text = tr(
            "The inflow fell by less than the night use of steps {steps}. A valve may pass water, a link may be "
            "missing from the model, or night use is lower than was taken. Their leakage is shown as 0.",
            steps=listing(short),
        )
        progress.notify("step-below-night-use", text, "doubt")
    first, second = np.argsort(-leak_lps)[:2]
    if leak_lps[first] - leak_lps[second] < np.hypot(margin_lps[first], margin_lps[second]):
        text = tr(
            "No step stands out: {first} and {second} are within their margins.", first=first + 1, second=second + 1
        )
        progress.notify("no-step-stands-out", text, "doubt")
    return {
        "inflow_lps": levels.flow_lps,
        "fall_lps": fall_lps,
        "leakage_lps": leak_lps.clip(0),
        "margin_lps": margin_lps,
    }


def _growth(
    plan: StepPlan, session: Session, times_s: np.ndarray, leak_lps: np.ndarray, usual_m: np.ndarray | None, n1: float
) -> tuple[np.ndarray, np.ndarray]:
    """Spells by steps: each step's leakage over what it was before the test. Also the pressures before it."""
    network = session.network
    count = len(network.junctions)
    step, length_m = plan.of_node[:count], node_lengths_m(network)[:count] + 1e-6
    tested = np.flatnonzero(step > 0)

    def pressures_m(spell: int) -> np.ndarray:
        links = plan.segments.gates.link.to_numpy()[plan.gates[plan.of_gate <= spell]]
        session.restart()
        session.jump_to(int(times_s[spell]))
        # EPANET cannot shut a check valve.
        session.set_links(LinkValue.STATUS, links[network.links.status.to_numpy()[links] != "cv"], 0)
        return session.solve().pressure_m[:count]

    def weights(pressure_m: np.ndarray) -> np.ndarray:
        return plan.totals(step, length_m * np.fmax(pressure_m, _LEAST_M) ** n1)

    usual_m = pressures_m(0) if usual_m is None else usual_m
    if not (usual_m[tested] > _LEAST_M).mean() > 0.5:
        raise SolverError(tr("The model gives most of the zone no pressure. Simulate shows why."))
    own = session.leakage.of_pipes(~(plan.of_node > 0)[network.link_ends[: len(network.pipes)]].any(axis=1))
    kept = step[own.point_at] == 0
    own = replace(
        own, point_at=own.point_at[kept], point_coeff=own.point_coeff[kept], point_exponent=own.point_exponent[kept]
    )
    rate = leak_lps / np.maximum(weights(usual_m), 1e-12)
    session.leakage = own.with_points(tested, rate[step[tested] - 1] * length_m[tested], n1)
    pressures = [pressures_m(spell) for spell in range(len(times_s))]
    found = np.array([weights(pressure_m) for pressure_m in pressures]) + 1e-12
    return found / found[0], pressures[0]
