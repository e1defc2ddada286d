"""Chooses the steps of a night test: first to see the leak on more pipe, then to tell where it is.

A step leaves an area one inlet and throttles it, so that a leak anywhere inside lowers the pressure there.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...errors import SolverError
from ...hydraulics.head_loss import velocity_head
from ...hydraulics.jacobian import Linearisation
from ...hydraulics.readings import PRESSURE, Instrument
from ...hydraulics.sensitivity import Moment
from ...hydraulics.toolkit import LinkValue
from ...progress import Progress
from ..signals import LEAST_PRESSURE_M
from ..sites import loggers_at
from .isolable import IsolableAreas
from .moves import CLOSE, THROTTLE, Move, Step, arranged, diameters_mm, orifice_loss
from .outcome import OK, Night, Outcome

#: The fall in pressure that a throttle is sized to give, in logger accuracies: the first that serves.
_SIGNALS = (4.0, 12.0, 36.0, 1.5)
#: An area is tried only if it promises this many times the best gain so far.
_MARGIN = 1.1
#: The inlet is not the only source of error.
_ROOM = 1.25
#: A leak that is not seen costs as much as searching all the mains this many times.
_UNSEEN = 3.0
#: For each step: areas tried for harm, and of the harmless, those worked out in full.
_MOST_TRIED, _MOST_EVALUATED = 60, 5
#: When an area disappoints, those that overlap it fully lose this share of their priority.
_DISCOURAGED = 0.3
#: A step must gain this share of what the first one did.
_WORTHWHILE = 0.02
#: Another site must be this many times as sensitive to be worth moving a logger for.
_IN_PLACE = 1.3


def propose(
    night: Night, seen: np.ndarray, valves: np.ndarray, candidates: np.ndarray, progress: Progress
) -> list[Outcome]:
    """`seen` is by pipe, with no valve moved. `valves` says which links can be worked; `candidates` take a logger."""
    network, test = night.moment.network, night.test
    length_m = network.pipes.length_m.to_numpy() * night.moment.wet_pipes
    areas = IsolableAreas(night.moment, valves, test.most_closed + 1, _most_use_lps(night), progress.part(0, 0.1))
    # Pipes are of one kind while the same steps see them. Kind 0 is seen by none.
    kind, least_gain = seen.astype(int), 0.0
    outcomes: list[Outcome] = []
    search = _Search(night, areas, length_m, candidates)
    for done in range(test.steps if len(areas) else 0):
        part = progress.part(0.1 + 0.9 * done / test.steps, 0.1 + 0.9 * (done + 1) / test.steps)
        best, gain = search.best(str(done + 1), kind, least_gain, part)
        if best is None:
            break
        outcomes.append(best)
        kind = np.unique(np.r_[0, 2 * kind + best.seen], return_inverse=True)[1][1:]
        least_gain = least_gain or _WORTHWHILE * gain
    return outcomes


class _Search:
    def __init__(self, night: Night, areas: IsolableAreas, length_m: np.ndarray, candidates: np.ndarray) -> None:
        self._night, self._areas, self._length_m, self._candidates = night, areas, length_m, candidates
        #: By area. It falls when a like one fails, so that the trials are not all spent in one place.
        self._priority = np.ones(len(areas))

    def best(self, name: str, kind: np.ndarray, gain: float, progress: Progress) -> tuple[Outcome | None, float]:
        """The best step that gains more than `gain`, and what it gains."""
        network, length_m = self._night.moment.network, self._length_m
        halves = (length_m.repeat(2) / 2, (network.link_ends[: len(kind)].ravel(), kind.repeat(2)))
        whole_m = np.bincount(kind, length_m)
        promise = _gain(self._areas.totals(sparse.csr_matrix(halves, (len(network.nodes), len(whole_m)))), whole_m)
        best, evaluated = None, 0
        for tried in range(_MOST_TRIED):
            progress.step(max(tried / _MOST_TRIED, evaluated / _MOST_EVALUATED))
            ranked = self._priority * promise * (promise > _MARGIN * gain)
            if ranked.max() <= 0 or evaluated == _MOST_EVALUATED:
                break
            area = int(ranked.argmax())
            outcome = self._outcome(name, area, progress.quiet())
            gained = 0.0 if outcome is None else float(_gain(np.bincount(kind, length_m * outcome.seen), whole_m))
            evaluated += outcome is not None
            if gained < promise[area] / 2:
                self._priority *= 1 - _DISCOURAGED * self._areas.likeness(area)
                self._priority[area] = 0
            promise[area] = 0
            if gained > gain:
                best, gain = outcome, gained
        return best, gain

    def _outcome(self, name: str, area: int, progress: Progress) -> Outcome | None:
        try:
            step = _step(self._night, name, *self._areas.parts(area), self._candidates)
            return None if step is None else self._night.outcome(step, progress)
        except SolverError:
            return None


def _most_use_lps(night: Night) -> float:
    """The use beyond which a leak adds less to an inlet's head loss than the model's errors do."""
    doubt = _ROOM * np.hypot(night.test.resistance_pct, 2 * night.test.use_pct) / 100
    return float(night.leak_lps / max(np.sqrt(1 + doubt) - 1, 0.01))


def _gain(inside_m: np.ndarray, whole_m: np.ndarray) -> np.ndarray:
    """The fall in length to search, summed over the mains, from seeing this much of each kind (the last axis)."""
    new_m, known_m = inside_m[..., 0], inside_m[..., 1:]
    return new_m * (_UNSEEN * whole_m.sum() - new_m) + 2 * (known_m * (whole_m[1:] - known_m)).sum(axis=-1)


def _step(night: Night, name: str, inside: np.ndarray, boundary: np.ndarray, candidates: np.ndarray) -> Step | None:
    """The moves for an area, or None if it has no place for a logger, hides a leak, or customers would suffer."""
    moment, network = night.moment, night.moment.network
    standing = np.array([each.position for each in night.standing if each.kind == PRESSURE], dtype=int)
    sites = np.union1d(candidates, standing)
    sites = sites[inside[sites] & (moment.junction_pressure_m[sites] > LEAST_PRESSURE_M)]
    if not len(sites):
        return None
    inward = np.where(inside[network.link_ends[boundary, 1]], 1, -1)
    inlet = int(boundary[(moment.session.links(LinkValue.FLOW, boundary) * inward).argmax()])
    closing = tuple(Move(CLOSE, int(link)) for link in boundary if link != inlet)
    within = np.flatnonzero(inside)
    use_lps = float((moment.state.demand_lps + moment.state.leak_lps)[within].sum())
    entry = int(np.intersect1d(network.link_ends[inlet], within)[0])
    for throttle in dict.fromkeys(_throttle(night, inlet, use_lps, signal) for signal in _SIGNALS):
        with arranged(moment, (*closing, *throttle)) as changed:
            if (np.isnan(changed.state.head_m) > np.isnan(moment.state.head_m)).any():
                return None
            if night.harm(changed)[0] != OK:
                continue
            logger, weakest = _most_sensitive(changed, within, sites, standing, night.leak_lps)
            alarm_m = changed.state.head_m[logger.position] - night.alarm(changed, [logger])[0]
            # A leak shows least just inside the inlet, and harms most where the pipes are weakest.
            shows = _leaking(changed, entry, night.leak_lps).state.head_m[logger.position] < alarm_m
            if shows and night.harm(_leaking(changed, weakest, night.leak_lps))[0] == OK:
                return Step(name, (*closing, *throttle), (logger,))
    return None


def _throttle(night: Night, link: int, use_lps: float, signal: float) -> tuple[Move, ...]:
    """The widest opening, in steps of 5 mm, at which the leak costs `signal` logger accuracies more head."""
    diameter_mm = diameters_mm(night.moment.network)[link]
    openings_mm = np.arange(night.test.smallest_opening_mm, diameter_mm, 5.0)
    if not len(openings_mm):
        return ()
    more = (use_lps + night.leak_lps) ** 2 - use_lps**2
    enough = (
        orifice_loss(openings_mm, diameter_mm) * velocity_head(diameter_mm) * more
        >= signal * night.detection.pressure_m
    )
    return (Move(THROTTLE, link, float(openings_mm[max(enough.sum() - 1, 0)])),)


def _most_sensitive(
    changed: Moment, within: np.ndarray, sites: np.ndarray, standing: np.ndarray, leak_lps: float
) -> tuple[Instrument, int]:
    """The site, and the junction, that outflow all over the area lowers most. A logger in place is preferred."""
    outflow_lps = np.zeros(len(changed.network.junctions))
    outflow_lps[within] = 1
    fall_m = -Linearisation(changed.session, changed.state, leak_lps / 2).response(outflow_lps)[0]
    site = sites[(fall_m[sites] * np.where(np.isin(sites, standing), _IN_PLACE, 1)).argmax()]
    return loggers_at(changed.network, [site])[0], int(within[fall_m[within].argmax()])


def _leaking(changed: Moment, junction: int, leak_lps: float) -> Moment:
    session, leakage = changed.session, changed.session.leakage
    pressure_m = max(changed.junction_pressure_m[junction], LEAST_PRESSURE_M)
    session.leakage = leakage.with_points(junction, leak_lps / np.sqrt(pressure_m), 0.5)
    try:
        return replace(changed, state=session.solve())
    finally:
        session.leakage = leakage
