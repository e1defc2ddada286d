"""How a solved network answers small changes, from one sparse factorisation.

The unknowns are the head at each junction and the flow through each PRV or PSV that is holding a pressure. Tanks and
reservoirs are fixed heads, and no link changes its status. Whatever is cut off neither feels nor causes anything.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..errors import SolverError
from ..network.model import Network
from ..text import tr
from .head_loss import Curve, PipeLaw, pump_slope, velocity_head
from .session import Session, State
from .toolkit import LinkState, LinkValue

#: In m per L/s. A link without flow has no slope at all; this keeps the matrix well conditioned.
_LEAST_SLOPE = 1e-8
#: In L/s per m: what EPANET lets past an active flow control valve.
_SEEPAGE = 1e-6
_SIZES = (LinkValue.DIAMETER, LinkValue.LENGTH, LinkValue.ROUGHNESS, LinkValue.MINOR_LOSS)


@dataclass(frozen=True, eq=False)
class Observations:
    """Each row is one observed quantity: a weighted sum of node heads (m) and link flows (L/s)."""

    heads: sparse.csr_matrix
    flows: sparse.csr_matrix

    @classmethod
    def of(cls, network: Network, nodes: Any = (), links: Any = (), supplies: Any = ()) -> Observations:
        """Heads at `nodes`, flows in `links`, then flows into the network from the sources or tanks at `supplies`.

        All are positions in the model's nodes or links.
        """
        nodes, links, supplies = (np.asarray(each, dtype=int).ravel() for each in (nodes, links, supplies))
        total, first_supply = len(nodes) + len(links) + len(supplies), len(nodes) + len(links)
        shape = (total, len(network.nodes))
        flows = _ones(np.arange(len(nodes), first_supply), links, (total, len(network.links)))
        if len(supplies):
            flows = flows + _ones(np.arange(first_supply, total), supplies, shape) @ incidence(network).T
        return cls(_ones(np.arange(len(nodes)), nodes, shape), flows.tocsr())

    @classmethod
    def weighted(cls, network: Network, weights: Any) -> Observations:
        """Sums of junction heads, one for each row of `weights`."""
        heads = sparse.csr_matrix(weights if sparse.issparse(weights) else np.atleast_2d(weights), copy=True)
        heads.resize(heads.shape[0], len(network.nodes))
        return cls(heads, sparse.csr_matrix((heads.shape[0], len(network.links))))

    @classmethod
    def stacked(cls, *parts: Observations) -> Observations:
        return cls(
            sparse.vstack([part.heads for part in parts], "csr"), sparse.vstack([part.flows for part in parts], "csr")
        )

    def __getitem__(self, rows: Any) -> Observations:
        return Observations(self.heads[rows], self.flows[rows])

    def __len__(self) -> int:
        return int(self.heads.shape[0])

    def values(self, head_m: np.ndarray, flow_lps: np.ndarray) -> np.ndarray:
        """The observed quantities in a state, or their changes in a response."""
        return self.heads @ head_m + self.flows @ flow_lps


def incidence(network: Network) -> sparse.csr_matrix:
    """Links by nodes: 1 where a link starts, -1 where it ends."""
    count = len(network.links)
    entries = (np.tile([1.0, -1.0], count), network.link_ends.flatten(), np.arange(0, 2 * count + 1, 2))
    return sparse.csr_matrix(entries, shape=(count, len(network.nodes)))


class Linearisation:
    """Make it while the session is still at `state`; afterwards it no longer needs the session.

    A pipe's slope vanishes with its flow, so the tangent understates what a real leak does to a still pipe.
    `least_flow_lps` takes the slope of slower pipes at that flow instead.
    """

    def __init__(self, session: Session, state: State, least_flow_lps: float = 0.0) -> None:
        network = session.network
        fixed = _Constants.of(session)
        self.pipe_law = fixed.pipe_law
        self.flow_lps = session.links(LinkValue.FLOW)
        self._count = count = len(network.junctions)
        self._incidence = fixed.incidence
        links = _link_terms(session, fixed, state, self.flow_lps, least_flow_lps)
        #: By link: L/s for 1 m more head across it. 0 where it is closed or holds a pressure.
        self.conductance = links.conductance
        self._links = links
        #: Junctions by junctions: the leakage and demand, in L/s, that 1 m more pressure adds.
        self.outflow_slope = session.leakage.jacobian(state.pressure_m[:count]) + sparse.diags(
            _demand_slope(network, state)
        )
        self._wet = ~np.isnan(state.head_m[:count])
        self._factors = self._factorise(fixed.at_junctions)

    def derivatives(self, observed: Observations) -> Derivatives:
        """One solve for each observation. Memory grows as observations times nodes, so pass hundreds at most."""
        by_head = observed.heads
        if observed.flows.nnz:
            by_head = by_head + observed.flows @ sparse.diags(self.conductance) @ self._incidence
        right = np.hstack([by_head.toarray()[:, : self._count], observed.flows[:, self._links.holding].toarray()])
        right[:, : self._count] *= self._wet
        return Derivatives(self, observed, self._factors.solve(right.T, "T").T)

    def response(
        self, outflow_lps: Any = None, fixed_head_m: Any = None, head_loss_m: Any = None, setting: Any = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """The change of every node's head and every link's flow.

        The causes are extra outflow by junction, a rise by reservoir and tank, extra head loss by link, and a rise
        of setting by link. Give them as columns of a matrix to get one column of answers for each.
        """
        causes = (outflow_lps, fixed_head_m, head_loss_m, setting)
        cases = next(np.shape(cause)[1:] for cause in causes if cause is not None)
        link_count, node_count = self._incidence.shape
        outflow, rise, loss, turn = (
            np.zeros((size, *cases)).reshape(size, -1) if cause is None else np.reshape(cause, (size, -1))
            for cause, size in zip(causes, (self._count, node_count - self._count, link_count, link_count))
        )
        links, conductance = self._links, self.conductance[:, None]
        head_m = np.vstack([np.zeros(outflow.shape), rise])
        forced = links.flow_by_setting[:, None] * turn - conductance * loss
        pushed = self._incidence.T @ (conductance * (self._incidence @ head_m) + forced)
        right = np.vstack([-(outflow + pushed[: self._count]) * self._wet[:, None], turn[links.holding]])
        solution = self._factors.solve(right)
        head_m[: self._count] = solution[: self._count]
        flow_lps = conductance * (self._incidence @ head_m) + forced
        flow_lps[links.holding] = solution[self._count :]
        return head_m.reshape(-1, *cases), flow_lps.reshape(-1, *cases)

    def _factorise(self, at_junctions: sparse.csr_matrix) -> Any:
        count, links = self._count, self._links
        matrix = at_junctions.T @ sparse.diags(self.conductance) @ at_junctions
        matrix = matrix + self.outflow_slope + sparse.diags(1.0 * ~self._wet)
        if len(links.holding):
            held = _ones(np.arange(len(links.held)), links.held, (len(links.held), count))
            matrix = sparse.bmat([[matrix, at_junctions[links.holding].T], [held, None]])
        try:
            # Pipe networks fill in so little that supernodes only cost time.
            return splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0.01, relax=1, panel_size=1)
        except RuntimeError:
            raise SolverError(
                tr(
                    "Part of the network has no definite pressure, so its response cannot be worked out. Check for a "
                    "pressure-sustaining valve that is the only supply of an area, and for valves in series."
                )
            ) from None


class Derivatives:
    """Each matrix has a row for each observation, and is worked out when first asked for."""

    def __init__(self, linear: Linearisation, observed: Observations, adjoint: np.ndarray) -> None:
        self._linear = linear
        self._observed = observed
        self._by_held = adjoint[:, linear._count :]
        #: By junction, for 1 L/s more leaving there.
        self.by_outflow: np.ndarray = -adjoint[:, : linear._count]

    @cached_property
    def by_head_loss(self) -> np.ndarray:
        """By link, for 1 m more lost from its start to its end."""
        return -self._by_forced_flow * self._linear.conductance

    @cached_property
    def by_roughness(self) -> np.ndarray:
        """By pipe, for 1 more of its roughness: C, mm or n."""
        law = self._linear.pipe_law
        pipes = slice(len(law.roughness))
        return self.by_head_loss[:, pipes] * law.by_roughness(self._linear.flow_lps[pipes])

    @cached_property
    def by_fixed_head(self) -> np.ndarray:
        """By reservoir, then tank, for a level 1 m higher."""
        fixed = slice(self._linear._count, None)
        return self._observed.heads[:, fixed].toarray() - self.by_head_loss @ self._linear._incidence[:, fixed]

    @cached_property
    def by_setting(self) -> np.ndarray:
        """By link, for 1 more of a valve's setting or a pump's speed. 0 where the setting is not in force."""
        links = self._linear._links
        result = self._by_forced_flow * links.flow_by_setting
        result[:, links.holding] = self._by_held
        return result

    @cached_property
    def _by_forced_flow(self) -> np.ndarray:
        """By link, for 1 L/s more pushed through it."""
        linear = self._linear
        return self._observed.flows.toarray() + self.by_outflow @ linear._incidence[:, : linear._count].T


class _Constants:
    """What stays the same from one step to the next."""

    _by_session: WeakKeyDictionary[Session, _Constants] = WeakKeyDictionary()

    @classmethod
    def of(cls, session: Session) -> _Constants:
        if session not in cls._by_session:
            cls._by_session[session] = cls(session.network)
        constants = cls._by_session[session]
        constants._read_sizes(session)
        return constants

    def __init__(self, network: Network) -> None:
        self.incidence = incidence(network)
        self.at_junctions = self.incidence[:, : len(network.junctions)]
        self.valve_type = network.valves["type"].to_numpy()
        self.pump_curves = [Curve(*network.curve(name)) if name else None for name in network.pumps.curve]
        self.valve_curves = {
            int(at): Curve(*network.curve(network.valves.curve[at])) for at in np.flatnonzero(self.valve_type == "GPV")
        }

    def _read_sizes(self, session: Session) -> None:
        network = session.network
        diameter_mm, length_m, roughness, minor = (session.links(which) for which in _SIZES)
        # Pumps, and links left out of the run, read as 0.
        absent = diameter_mm == 0
        diameter_mm[absent] = length_m[absent] = roughness[absent] = 1.0
        pipes, valves = slice(len(network.pipes)), slice(len(network.pipes) + len(network.pumps), None)
        self.pipe_law = PipeLaw.of(network, diameter_mm[pipes], length_m[pipes], roughness[pipes], minor[pipes])
        self.valve_head = velocity_head(diameter_mm[valves])
        self.valve_minor = minor[valves]


@dataclass(frozen=True, eq=False)
class _LinkTerms:
    conductance: np.ndarray
    #: The flow that 1 more of its setting adds to each link, with the heads at its ends unchanged.
    flow_by_setting: np.ndarray
    #: Links that hold a pressure, and the junctions where they hold it.
    holding: np.ndarray
    held: np.ndarray


def _link_terms(
    session: Session, fixed: _Constants, state: State, flow_lps: np.ndarray, least_flow_lps: float
) -> _LinkTerms:
    network = session.network
    first_pump, first_valve = len(network.pipes), len(network.pipes) + len(network.pumps)
    across_m = fixed.incidence @ state.head_m
    # A closed link's flow reads exactly 0, which spares asking for the state of most pipes.
    asked = np.r_[np.flatnonzero(flow_lps[:first_pump] == 0), first_pump : len(flow_lps)]
    status = np.full(len(flow_lps), float(LinkState.OPEN))
    status[asked] = session.links(LinkValue.STATE, asked)
    is_open = (status > LinkState.CLOSED) & ~np.isnan(across_m)
    setting, slope, loss_by_setting = np.zeros((3, len(flow_lps)))
    setting[first_pump:] = session.links(LinkValue.SETTING, np.arange(first_pump, len(flow_lps)))
    slope[:first_pump] = fixed.pipe_law.slope(np.maximum(np.abs(flow_lps[:first_pump]), least_flow_lps))
    is_open[first_pump:first_valve] &= setting[first_pump:first_valve] > 0
    for at in first_pump + np.flatnonzero(is_open[first_pump:first_valve]):
        slope[at] = pump_slope(fixed.pump_curves[at - first_pump], flow_lps[at], -across_m[at], setting[at])
        # By the affinity laws.
        loss_by_setting[at] = (2 * across_m[at] - slope[at] * flow_lps[at]) / setting[at]
    valves = slice(first_valve, None)
    active = is_open[valves] & (status[valves] == LinkState.ACTIVE)
    slope[valves], loss_by_setting[valves] = _valve_slopes(fixed, flow_lps[valves], setting[valves], active)
    conductance = is_open / np.maximum(slope, _LEAST_SLOPE)
    flow_by_setting = -conductance * loss_by_setting
    limiting = first_valve + np.flatnonzero(active & (fixed.valve_type == "FCV"))
    conductance[limiting], flow_by_setting[limiting] = _SEEPAGE, 1.0
    reducing = fixed.valve_type == "PRV"
    holding = np.flatnonzero(active & (reducing | (fixed.valve_type == "PSV")))
    conductance[first_valve + holding] = 0.0
    held = network.link_ends[first_valve + holding, reducing[holding].astype(int)]
    return _LinkTerms(conductance, flow_by_setting, first_valve + holding, held)


def _valve_slopes(
    fixed: _Constants, flow_lps: np.ndarray, setting: np.ndarray, active: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The derivatives of each valve's head loss by its flow and by its setting."""
    size = np.abs(flow_lps)
    # A valve that is fixed open reports a setting of 0.
    throttling = (fixed.valve_type == "TCV") & (active | (setting > 0))
    coefficient = np.where(throttling, setting, fixed.valve_minor) * fixed.valve_head
    breaking = (fixed.valve_type == "PBV") & (setting > 0) & (coefficient * size**2 <= setting)
    slope = np.where(breaking, 0.0, 2 * coefficient * size)
    for at, curve in fixed.valve_curves.items():
        slope[at] = curve.slope(size[at])
    return slope, throttling * fixed.valve_head * flow_lps * size + breaking


def _demand_slope(network: Network, state: State) -> np.ndarray:
    options = network.options
    slope = np.zeros(len(network.junctions))
    if options.demand_model == "pda":
        above_m = state.pressure_m[: len(slope)] - options.minimum_pressure_m
        short = (above_m > 0) & (above_m < options.required_pressure_m - options.minimum_pressure_m)
        slope[short] = options.pressure_exponent * state.demand_lps[short].clip(0) / above_m[short]
    return slope


def _ones(rows: np.ndarray, columns: np.ndarray, shape: tuple[int, int]) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(rows)), (rows, columns)), shape=shape)
