"""What each link of a solved network adds to the Jacobian, given its law and the state it is in."""

from __future__ import annotations

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
from scipy import sparse

from ..network.model import Network
from .factorisation import Factoriser
from .head_loss import Curve, PipeLaw, pump_slope, velocity_head
from .session import Session, State
from .toolkit import LinkState, LinkValue

#: In m per L/s. A link without flow has no slope at all; this keeps the matrix well conditioned.
_LEAST_SLOPE = 1e-8
#: In L/s per m: what EPANET lets past an active flow control valve.
_SEEPAGE = 1e-6
_SIZES = (LinkValue.DIAMETER, LinkValue.LENGTH, LinkValue.ROUGHNESS, LinkValue.MINOR_LOSS)


def incidence(network: Network) -> sparse.csr_matrix:
    """Links by nodes: 1 where a link starts, -1 where it ends."""
    count = len(network.links)
    entries = (np.tile([1.0, -1.0], count), network.link_ends.flatten(), np.arange(0, 2 * count + 1, 2))
    return sparse.csr_matrix(entries, shape=(count, len(network.nodes)))


class LinkLaws:
    """What stays the same from one step to the next."""

    _by_session: WeakKeyDictionary[Session, LinkLaws] = WeakKeyDictionary()

    @classmethod
    def of(cls, session: Session) -> LinkLaws:
        if session not in cls._by_session:
            cls._by_session[session] = cls(session.network)
        laws = cls._by_session[session]
        if laws._resizes != session.resizes:
            laws._read_sizes(session)
        return laws

    def __init__(self, network: Network) -> None:
        self.incidence = incidence(network)
        self.factoriser = Factoriser()
        #: The links between two junctions, and their ends.
        self.inner = np.flatnonzero((network.link_ends < len(network.junctions)).all(axis=1))
        self.inner_ends = network.link_ends[self.inner].T.copy()
        self._resizes = -1
        self.valve_type = network.valves["type"].to_numpy()
        self.pump_curves = [Curve(*network.curve(name)) if name else None for name in network.pumps.curve]
        self.valve_curves = {
            int(at): Curve(*network.curve(network.valves.curve[at])) for at in np.flatnonzero(self.valve_type == "GPV")
        }

    def _read_sizes(self, session: Session) -> None:
        network, self._resizes = session.network, session.resizes
        diameter_mm, length_m, roughness, minor = (session.links(which) for which in _SIZES)
        # Pumps, and links left out of the run, read as 0.
        absent = diameter_mm == 0
        diameter_mm[absent] = length_m[absent] = roughness[absent] = 1.0
        pipes, valves = slice(len(network.pipes)), slice(len(network.pipes) + len(network.pumps), None)
        self.pipe_law = PipeLaw.of(network, diameter_mm[pipes], length_m[pipes], roughness[pipes], minor[pipes])
        self.valve_head = velocity_head(diameter_mm[valves])
        self.valve_minor = minor[valves]


@dataclass(frozen=True, eq=False)
class LinkTerms:
    conductance: np.ndarray
    #: The flow that 1 more of its setting adds to each link, with the heads at its ends unchanged.
    flow_by_setting: np.ndarray
    #: Links that hold a pressure, and the junctions where they hold it.
    holding: np.ndarray
    held: np.ndarray


def link_terms(
    session: Session, fixed: LinkLaws, state: State, flow_lps: np.ndarray, least_flow_lps: float
) -> LinkTerms:
    network = session.network
    first_pump, first_valve = len(network.pipes), len(network.pipes) + len(network.pumps)
    across_m = fixed.incidence @ state.passing_head_m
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
    return LinkTerms(conductance, flow_by_setting, first_valve + holding, held)


def _valve_slopes(
    fixed: LinkLaws, flow_lps: np.ndarray, setting: np.ndarray, active: np.ndarray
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
