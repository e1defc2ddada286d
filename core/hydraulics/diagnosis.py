"""Which hydraulically separate parts of a model give no pressures worth using, and why."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ..errors import SolverError
from ..network.graph import components, fed_nodes, passable_links
from ..network.model import Network
from ..notices import Notice
from ..progress import Progress
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from .session import Session
from .simulation import run
from .toolkit import LinkValue

#: A part is served by the lesser of two shares: of its use that is delivered, and of its junctions that have
#: pressure. Under the first figure the cause is sought. Under the second its pressures tell only of the model's faults.
WELL_SERVED, LEAST_SERVED = 0.9, 0.5
#: Terrain is not known better than this.
_UNDERGROUND_M = 5.0
_MOST_PIPES_NAMED = 5


@dataclass(frozen=True, eq=False)
class Diagnosis:
    notices: list[Notice]
    #: Parts meet at most at a source, whose head hides each from the others. -1 for sources and unfed nodes.
    part_of_node: np.ndarray
    #: Give `bad_nodes` to a `Session` as `leave_out`.
    bad_nodes: np.ndarray
    bad_pipes: np.ndarray

    @property
    def solvable(self) -> bool:
        """Whether a good part is left."""
        return bool(((self.part_of_node >= 0) & ~self.bad_nodes).any())


def diagnose(
    network: Network, progress: Progress, whole_run: bool = False, storage: bool = False, opened: Session | None = None
) -> Diagnosis:
    """Solve one moment at its best, and notify the cause for each part that fails or is starved.

    `whole_run` instead runs each part by itself, and only those that fail are bad: use it after a run has failed.
    `opened` is a new session of the whole model. If every part is well served in it, no other need be opened.
    """
    part_of_node, found = _parts(network), Progress(labels=progress.labels)
    moment = (opened and _sound_moment(opened, part_of_node)) or _best_moment(network, part_of_node, progress)
    bad_nodes = np.zeros(len(part_of_node), bool)
    for label in np.unique(part_of_node[part_of_node >= 0]):
        progress.check()
        part = _Part(network, part_of_node == label, moment)
        failure = _run_failure(network, part.nodes, storage, progress) if whole_run else moment.failures.get(label, "")
        short = label not in moment.failures and part.served < WELL_SERVED
        sourceless = bool(part.guessed.any() or part.buried.any())
        unusable = part.runs_dry or (short and (sourceless or part.served < LEAST_SERVED))
        part.bad = bool(failure) or (unusable and not whole_run)
        bad_nodes |= part.nodes & part.bad
        if part.buried.any() or (sourceless and (short or failure)):
            _blame_sources(part, found)
        elif part.runs_dry:
            _blame_tanks(part, found)
        elif short:
            _blame_heights_or_links(part, found)
        if failure:
            text = tr("{part} cannot be solved, and is left out. {reason}", part=part.name, reason=failure)
            part.notify(found, "part-unsolvable", text, "junctions", part.junctions)
    for notice in found.notices:
        progress.add(notice)
    bad_pipes = bad_nodes[network.link_ends[: len(network.pipes)]].any(axis=1)
    return Diagnosis(found.notices, part_of_node, bad_nodes, bad_pipes)


@dataclass(eq=False)
class _Moment:
    head_m: np.ndarray
    delivered_lps: np.ndarray
    is_open: np.ndarray
    #: Why each part that has no heads failed.
    failures: dict[int, str]


class _Part:
    def __init__(self, network: Network, nodes: np.ndarray, moment: _Moment) -> None:
        self.network, self.nodes, self.moment, self.bad = network, nodes, moment, False
        count, first_tank = len(network.junctions), len(nodes) - len(network.tanks)
        self.links = np.flatnonzero(nodes[network.link_ends].any(axis=1) & passable_links(network))
        self.pipes = self.links[self.links < len(network.pipes)]
        self.junctions = np.flatnonzero(nodes[:count])
        self.tanks = np.flatnonzero(nodes[first_tank:])
        ends = np.unique(network.link_ends[self.links])
        self.sources = ends[(ends >= count) & (ends < first_tank)] - count
        self.pressure_m = (moment.head_m[:count] - network.junctions.elevation_m.to_numpy())[self.junctions]
        use_lps = network.mean_use_lps(inflows=True)[self.junctions]
        self.use_lps, self.injected = float(use_lps.clip(0).sum()), bool((use_lps < 0).any())
        delivered = moment.delivered_lps[self.junctions].clip(0).sum() / self.use_lps if self.use_lps else 1.0
        self.served = min(float(delivered), float((self.pressure_m > 0).mean()))
        #: By source: whether the ground stands in for its level, and whether its level is far under its outlets.
        self.guessed = network.reservoirs.filled.iloc[self.sources].str.contains("head_m").to_numpy(dtype=bool)
        self.depth_m = self._depths_m()
        self.buried = (self.depth_m > _UNDERGROUND_M) & ~self.guessed

    def _depths_m(self) -> np.ndarray:
        network, first_pump = self.network, len(self.network.pipes)
        # A well lies below its pump, rightly, and a pattern may multiply the head.
        if ((self.links >= first_pump) & (self.links < first_pump + len(network.pumps))).any():
            return np.zeros(len(self.sources))
        nodes, ends = self.sources + len(network.junctions), network.link_ends[self.links]
        ends = ends[(ends >= len(network.junctions)).any(axis=1)]
        elevation_m = network.nodes.elevation_m.to_numpy()
        outlets_m = [elevation_m[ends[:, ::-1][ends == node]].min() for node in nodes]
        return (outlets_m - elevation_m[nodes]) * (network.reservoirs.pattern.to_numpy()[self.sources] == "")

    @property
    def stored_m3(self) -> float:
        tanks = self.network.tanks.iloc[self.tanks]
        if (tanks.volume_curve != "").any():
            return np.inf
        return float((np.pi / 4 * tanks.diameter_m**2 * (tanks.level_m - tanks.min_level_m)).sum())

    @property
    def runs_dry(self) -> bool:
        return not (len(self.sources) or self.injected) and self.stored_m3 < self.use_lps * M3D_PER_LPS

    @property
    def name(self) -> str:
        pipes = self.network.pipes.iloc[self.pipes]
        zones = pipes.length_m.groupby(pipes.zone).sum().drop("", errors="ignore").sort_values(ascending=False)
        places = zones.index if len(zones) else self.network.node_ids[self.junctions[:1]]
        length_km = pipes.length_m.sum() / 1000
        return tr("The part at {places} ({length:,.1f} km)", places=listing(places, 3), length=length_km)

    @property
    def verdict(self) -> str:
        if self.bad:
            return tr("{part} has too little water or pressure for its results to be trusted.", part=self.name)
        if self.served >= WELL_SERVED:
            return tr("{part} may have wrong pressures.", part=self.name)
        return tr("{part} is {share:.0f} % short of water or pressure.", part=self.name, share=100 - 100 * self.served)

    def notify(self, progress: Progress, code: str, text: str, table: str, rows: Any) -> None:
        elements, bad = self.network.table(table).iloc[rows], self.bad
        progress.notify(
            code,
            text,
            "doubt" if bad else "warning",
            elements=elements["id"],
            table=table,
            place=shapely.union_all(elements.geometry.to_numpy()),
            length_m=float(self.network.pipes.length_m.iloc[self.pipes].sum()) if bad else None,
            volume_m3d=self.use_lps * M3D_PER_LPS if bad else None,
        )


def _blame_sources(part: _Part, progress: Progress) -> None:
    ids = part.network.reservoirs["id"].iloc[part.sources]
    if part.guessed.any():
        text = tr(
            "{verdict} No water level is known for {ids}, so the ground's stands in. Build the model with HEAD_FIELD, "
            "SOURCE_PRESSURE_FIELD or SOURCE_HEAD.",
            verdict=part.verdict,
            ids=listing(ids[part.guessed], 5),
        )
        part.notify(progress, "source-no-head", text, "reservoirs", part.sources[part.guessed])
    if part.buried.any():
        text = tr(
            "{verdict} The water level of {ids} is up to {depth:,.0f} m below the pipes that leave it. Give the level "
            "as a height above the same datum as the terrain, not as a pressure, or add the pump.",
            verdict=part.verdict,
            ids=listing(ids[part.buried], 5),
            depth=part.depth_m[part.buried].max(),
        )
        part.notify(progress, "source-underground", text, "reservoirs", part.sources[part.buried])


def _blame_heights_or_links(part: _Part, progress: Progress) -> None:
    """Whichever takes more from the junctions that lack pressure: the lie of the land, or friction on the way."""
    network, head_m, count = part.network, part.moment.head_m, len(part.network.junctions)
    links = part.links[part.moment.is_open[part.links]]
    ends = network.link_ends[links]
    # A tank breaks the pressure, so each stretch between stores has a highest head of its own.
    stretch = components(len(head_m), ends[(ends < count).all(axis=1)])
    link_stretch, top_m = stretch[ends.min(axis=1)], np.full(len(head_m), -np.inf)
    np.fmax.at(top_m, link_stretch, head_m[ends].max(axis=1))
    required_m = network.options.required_pressure_m
    short = part.junctions[~(part.pressure_m >= required_m)]
    too_high = short[network.junctions.elevation_m.to_numpy()[short] > top_m[stretch[short]] - required_m]
    suspect = np.isin(link_stretch, stretch[short]) & (network.links.table.iloc[links] != "pumps").to_numpy()
    loss_m = np.nan_to_num(np.abs(head_m[ends[:, 0]] - head_m[ends[:, 1]])) * suspect
    if 2 * len(too_high) >= len(short):
        text = tr(
            "{verdict} {count:,} junctions lie near or above the water that feeds them. Check the levels of its "
            "sources and tanks (is a tower drawn at ground level?), the elevations, and for a missing pump.",
            verdict=part.verdict,
            count=len(too_high),
        )
        part.notify(progress, "source-too-low", text, "junctions", too_high)
        return
    worst = np.argsort(-loss_m, kind="stable")[:_MOST_PIPES_NAMED]
    links = links[worst[loss_m[worst] >= loss_m.max() / 4]]
    if links[0] >= len(network.pipes):
        text = tr(
            "{verdict} Valve {id} takes {loss:,.0f} m of head. Check its setting.",
            verdict=part.verdict,
            id=network.link_ids[links[0]],
            loss=loss_m.max(),
        )
        part.notify(progress, "valve-too-tight", text, "valves", links[:1] - len(network.pipes) - len(network.pumps))
        return
    pipes = network.pipes.iloc[links[links < len(network.pipes)]]
    text = tr(
        "{verdict} Pipes {ids} lose up to {loss:,.0f} m carrying its {use:,.1f} L/s of use. Check their diameters, "
        "DIAMETER_UNIT and the unit of billed use.",
        verdict=part.verdict,
        ids=listing(f"{name} ({diameter:,.0f} mm)" for name, diameter in zip(pipes["id"], pipes.diameter_mm)),
        loss=loss_m.max(),
        use=part.use_lps,
    )
    part.notify(progress, "pipe-too-small", text, "pipes", pipes.index)


def _blame_tanks(part: _Part, progress: Progress) -> None:
    text = tr(
        "{part} runs dry within a day: no source fills {ids}. Add the source or the main that does.",
        part=part.name,
        ids=listing(part.network.tanks["id"].iloc[part.tanks], 5),
    )
    part.notify(progress, "tank-never-filled", text, "tanks", part.tanks)


def _parts(network: Network) -> np.ndarray:
    is_source = (network.nodes.table == "reservoirs").to_numpy()
    joining = passable_links(network) & ~is_source[network.link_ends].any(axis=1)
    labels = components(len(is_source), network.link_ends[joining])
    has_junction = np.isin(labels, labels[: len(network.junctions)])
    return np.where(fed_nodes(network) & has_junction, labels, -1)


def _sound_moment(session: Session, part_of_node: np.ndarray) -> _Moment | None:
    """The model's own start, at mean use, if that serves every part well. Its best moment could only be better."""
    network = session.network
    try:
        with session.demands.at_mean():
            state, is_open = session.solve(), session.links(LinkValue.STATUS) > 0
    except SolverError:
        return None
    in_full = state.pressure_m[: len(network.junctions)] >= network.options.required_pressure_m
    moment = _Moment(state.head_m, network.mean_use_lps() * in_full, is_open, {})
    parts = (_Part(network, part_of_node == label, moment) for label in np.unique(part_of_node[part_of_node >= 0]))
    return moment if all(part.served >= WELL_SERVED for part in parts) else None


def _best_moment(network: Network, part_of_node: np.ndarray, progress: Progress) -> _Moment:
    """With full tanks, mean use and water everywhere."""
    best = network.with_(
        tanks=network.tanks.assign(level_m=network.tanks.max_level_m),
        demands={"junction_id": network.junctions["id"], "demand_lps": network.mean_use_lps(inflows=True)},
        rota=None,
    ).with_options(demand_model="pda", demand_multiplier=1.0)
    count = len(network.junctions)
    moment = _Moment(np.full(len(part_of_node), np.nan), np.zeros(count), np.zeros(len(network.links), bool), {})
    # All together is the quickest. Only if that fails is each tried alone.
    trials = [labels] if len(labels := np.unique(part_of_node[part_of_node >= 0])) else []
    while trials:
        labels = trials.pop()
        try:
            with Session(best, progress.quiet(), leave_out=(part_of_node >= 0) & ~np.isin(part_of_node, labels)) as one:
                state, is_open = one.solve(), one.links(LinkValue.STATUS) > 0
        except SolverError as error:
            if len(labels) == 1:
                moment.failures[int(labels[0])] = str(error)
            else:
                trials += np.array_split(labels, 2)
        else:
            moment.head_m = np.fmax(moment.head_m, state.head_m)
            moment.delivered_lps += state.demand_lps
            moment.is_open |= is_open
    return moment


def _run_failure(network: Network, nodes: np.ndarray, storage: bool, progress: Progress) -> str:
    others = ~nodes & (network.nodes.table != "reservoirs").to_numpy()
    try:
        with Session(network, progress.quiet(), leave_out=others, storage=storage) as session:
            run(session, progress.quiet())
    except SolverError as error:
        return str(error)
    return ""
