"""How a solved network answers small changes, from one sparse factorisation.

The unknowns are the head at each junction and the flow through each PRV or PSV that is holding a pressure. Tanks and
reservoirs are fixed heads, and no link changes its status. Whatever is cut off neither feels nor causes anything.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ..errors import SolverError
from ..network.model import Network
from ..text import tr
from .factorisation import Factors
from .leakage import Leakage
from .link_terms import LinkLaws, incidence, link_terms
from .session import Session, State
from .toolkit import LinkValue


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


class Linearisation:
    """Make it while the session is still at `state`; afterwards it no longer needs the session.

    A pipe's slope vanishes with its flow, so the tangent understates what a real leak does to a still pipe.
    `least_flow_lps` takes the slope of slower pipes at that flow instead.
    """

    def __init__(self, session: Session, state: State, least_flow_lps: float = 0.0) -> None:
        network = session.network
        fixed = LinkLaws.of(session)
        self.pipe_law = fixed.pipe_law
        self.flow_lps = session.links(LinkValue.FLOW)
        self._count = count = len(network.junctions)
        self._incidence = fixed.incidence
        links = link_terms(session, fixed, state, self.flow_lps, least_flow_lps)
        #: By link: L/s for 1 m more head across it. 0 where it is closed or holds a pressure.
        self.conductance = links.conductance
        self._links = links
        self._wet = ~np.isnan(state.passing_head_m[:count])
        self._out_of_turn = np.isnan(state.head_m) & ~np.isnan(state.passing_head_m)
        self._leak_slope = _leak_slope(session.leakage_now(), state.pressure_m[:count])
        self._demand_slope = _demand_slope(network, state)
        self._factors = self._factorise(fixed, network.link_ends)

    @cached_property
    def outflow_slope(self) -> sparse.csr_matrix:
        """Junctions by junctions: the leakage and demand, in L/s, that 1 m more pressure adds."""
        return (self._leak_slope + sparse.diags(self._demand_slope)).tocsr()

    def derivatives(self, observed: Observations) -> Derivatives:
        """One solve for each observation. Memory grows as observations times nodes, so pass hundreds at most."""
        by_head = observed.heads
        if self._out_of_turn.any():
            by_head = by_head @ sparse.diags(1.0 - self._out_of_turn)
        if observed.flows.nnz:
            by_head = by_head + observed.flows @ sparse.diags(self.conductance) @ self._incidence
        heads = by_head.tocoo()
        felt = np.append(self._wet, False)[np.minimum(heads.col, self._count)]
        entries = [heads.row[felt], heads.col[felt], heads.data[felt]]
        if observed.flows.nnz:
            held = observed.flows[:, self._links.holding].tocoo()
            entries = [np.concatenate(pair) for pair in zip(entries, (held.row, self._count + held.col, held.data))]
        return Derivatives(self, observed, self._factors.solve_transposed(len(observed), *entries))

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

    def _factorise(self, fixed: LinkLaws, ends: np.ndarray) -> Factors:
        count, links, leak = self._count, self._links, self._leak_slope
        (start, end), between = fixed.inner_ends, -self.conductance[fixed.inner]
        own = np.bincount(ends.ravel(), self.conductance.repeat(2), count)[:count] + self._demand_slope + ~self._wet
        held_flows, junctions = count + np.arange(len(links.holding)), np.arange(count)
        # EPANET lets no PRV or PSV touch a tank or reservoir.
        inlets, outlets, ones = ends[links.holding, 0], ends[links.holding, 1], np.ones(len(held_flows))
        rows = np.concatenate([start, end, junctions, leak.row, inlets, outlets, held_flows])
        columns = np.concatenate([end, start, junctions, leak.col, held_flows, held_flows, links.held])
        values = np.concatenate([between, between, own, leak.data, ones, -ones, ones])
        try:
            return fixed.factoriser.factorise(count + len(held_flows), rows, columns, values)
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


def _leak_slope(leakage: Leakage, pressure_m: np.ndarray) -> sparse.coo_matrix:
    if any(map(np.any, (leakage.power_coeff, leakage.fixed_coeff, leakage.variable_coeff, leakage.point_coeff))):
        return leakage.jacobian(pressure_m).tocoo()
    return sparse.coo_matrix((len(pressure_m),) * 2)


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
