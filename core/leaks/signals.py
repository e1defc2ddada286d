"""What a real leak does to loggers and meters.

Head loss grows nearly with the square of the flow, so where a leak is large beside the flow in the pipes, as at
night, the Jacobian understates it several times over. Leaks are therefore solved in full: at every junction of a small
model, and in a large one at junctions with unlike responses, from which the Jacobian carries the result to the rest.
"""

from __future__ import annotations

import math

import numpy as np

from ..errors import SolverError
from ..hydraulics.jacobian import Linearisation, Observations
from ..hydraulics.sensitivity import Moment, hourly_use_lps, outflow_sensitivity
from ..hydraulics.toolkit import LinkValue
from ..network.model import Network
from ..progress import Progress
from ..text import tr
from .settings import DESIGN_LEAK_SHARE, LARGEST_DESIGN_LEAK_LPS, SMALLEST_DESIGN_LEAK_LPS, Detection

#: Full solves times junctions: a few seconds' work.
_EFFORT = 250_000
_FEWEST_SOLVES = 24
#: Below this pressure nothing leaks to speak of.
LEAST_PRESSURE_M = 0.5
#: A leak that leaves this share of its own pressure takes all that the pipes can bring.
_DRAINED_SHARE = 0.05
_LARGEST_LEAK_LPS = 1e4


def design_leak_lps(network: Network, detection: Detection, progress: Progress) -> float:
    if detection.leak_lps is not None:
        return detection.leak_lps
    share_lps = float(f"{DESIGN_LEAK_SHARE * hourly_use_lps(network).mean():.2g}")
    leak_lps = min(max(share_lps, SMALLEST_DESIGN_LEAK_LPS), LARGEST_DESIGN_LEAK_LPS)
    progress.info(tr("The leak to look for is {flow:g} L/s. LEAK_FLOW sets another.", flow=leak_lps))
    return leak_lps


def at_midpoints(network: Network, by_junction: np.ndarray) -> np.ndarray:
    """The signal of a leak halfway along each pipe, from those at junctions (the last axis). NaN without water."""
    at_sources = np.zeros((*by_junction.shape[:-1], len(network.nodes) - len(network.junctions)))
    by_node = np.concatenate([by_junction, at_sources], axis=-1)
    start, end = (by_node[..., nodes] for nodes in network.link_ends[: len(network.pipes)].T)
    return np.where(np.isnan(start), end, np.where(np.isnan(end), start, (start + end) / 2))


def _most_unlike(features: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Up to `count` rows, each the farthest from those before it; and for every row, which of them is nearest."""
    if len(features) <= count:
        return np.arange(len(features)), np.arange(len(features))
    chosen: list[int] = []
    gap, nearest = np.full(len(features), np.inf), np.zeros(len(features), int)
    while len(chosen) < count and gap.max() > 1e-8:
        chosen.append(int(gap.argmax()))
        offset = features - features[chosen[-1]]
        distance = np.einsum("ij,ij->i", offset, offset)
        nearest[distance < gap] = len(chosen) - 1
        gap = np.minimum(gap, distance)
    return np.array(chosen), nearest


class Signals:
    """Changes are counted in thresholds: an instrument sees a leak that moves it by 1 or more.

    Each method leaves the session solved without a leak, as it found it.
    """

    def __init__(
        self, moment: Moment, observed: Observations, thresholds: np.ndarray, leak_lps: float, progress: Progress
    ) -> None:
        self._session, self._observed, self._thresholds = moment.session, observed, thresholds
        self._leak_lps, self._progress = leak_lps, progress
        self._moment, controls = moment, moment.network.controls
        # A control on a junction's pressure stays tripped after the leak that tripped it has gone.
        self._may_trip = bool(controls.node_id.isin(moment.network.junctions["id"]).any())
        self._pressure_m = moment.junction_pressure_m
        self._metered = np.unique(observed.flows.indices)
        self._before = self._read(moment.state.head_m)
        linear = Linearisation(moment.session, moment.state, leak_lps / 2)
        self._guide = outflow_sensitivity(linear, observed, progress) / thresholds[:, None]
        self._strength = np.abs(self._guide).max(axis=0)
        self._felt = np.flatnonzero((self._pressure_m > LEAST_PRESSURE_M) & (self._strength > 1 / _LARGEST_LEAK_LPS))
        #: Junctions solved in full by the last call, and those worked out from them.
        self.solved = self.carried = 0

    def of_design_leak(self, most: int | None) -> np.ndarray:
        """Instruments by junctions: the size of the change. NaN for a junction without water."""
        linear = self._guide * self._leak_lps
        sample, nearest = self._sample(most)
        exact = linear[:, sample]
        for column, junction in enumerate(sample):
            self._progress.step(column / len(sample))
            try:
                exact[:, column] = self._change_at(junction)
            except SolverError:
                self._warn_unsolved()
        self._moment.restore()
        change = np.zeros(linear.shape)
        scale = self._strength[self._felt] / self._strength[sample][nearest]
        change[:, self._felt] = linear[:, self._felt] + (exact - linear[:, sample])[:, nearest] * scale
        return np.where(np.isnan(self._pressure_m), np.nan, np.abs(change))

    def smallest_leaks(self, most: int | None) -> tuple[np.ndarray, np.ndarray]:
        """By junction: the smallest leak seen (infinite if none, NaN without water), and what sees it."""
        sample, nearest = self._sample(most)
        exact_lps, first = 1 / self._strength[sample], np.abs(self._guide).argmax(axis=0)
        for column, junction in enumerate(sample):
            self._progress.step(column / len(sample))
            try:
                exact_lps[column], first[junction] = self._smallest_at(junction)
            except SolverError:
                self._warn_unsolved()
        self._moment.restore()
        smallest_lps = np.where(np.isnan(self._pressure_m), np.nan, np.inf)
        smallest_lps[self._felt] = (exact_lps * self._strength[sample])[nearest] / self._strength[self._felt]
        return smallest_lps, first

    def _sample(self, most: int | None) -> tuple[np.ndarray, np.ndarray]:
        strength = self._strength[self._felt]
        features = np.vstack([self._guide[:, self._felt] / strength, np.log(strength) / 2]).T
        count = most or max(_EFFORT // len(self._pressure_m), _FEWEST_SOLVES)
        chosen, nearest = _most_unlike(np.ascontiguousarray(features, dtype=np.float32), count)
        self.solved, self.carried = len(chosen), len(self._felt) - len(chosen)
        return self._felt[chosen], nearest

    def _change_at(self, junction: int) -> np.ndarray:
        pressure_m = self._pressure_m[junction]
        for _ in range(4):
            change, flow_lps, pressure_m = self._trial(junction, self._leak_lps / pressure_m)
            if flow_lps > 0.97 * self._leak_lps:
                return change * self._leak_lps / flow_lps
            if pressure_m < _DRAINED_SHARE * self._pressure_m[junction]:
                break
        return change

    def _smallest_at(self, junction: int) -> tuple[float, int]:
        """A secant search, on logarithms since the signal is nearly a power of the flow."""
        full_m, seen = self._pressure_m[junction], (math.inf, 0)
        coefficient, power, last = min(1 / self._strength[junction], 30 * self._leak_lps) / full_m, 1.2, None
        for _ in range(10):
            change, flow_lps, pressure_m = self._trial(junction, coefficient)
            signal, instrument = max(np.abs(change).max(), 1e-6), int(np.abs(change).argmax())
            if signal < 1 and (pressure_m < _DRAINED_SHARE * full_m or flow_lps > _LARGEST_LEAK_LPS):
                break
            if last is not None and abs(math.log(flow_lps / last[0])) > 1e-3:
                power = min(max(math.log(signal / last[1]) / math.log(flow_lps / last[0]), 0.7), 2.5)
            growth = min(signal ** (-1 / power), 10.0)
            if abs(math.log(signal)) < 0.05:
                return flow_lps * growth, instrument
            seen, last = min(seen, (flow_lps, instrument)) if signal > 1 else seen, (flow_lps, signal)
            left_m = max(full_m - (full_m - pressure_m) * growth**1.85, 0.4 * _DRAINED_SHARE * full_m)
            coefficient = flow_lps * growth / left_m
        return seen

    def _trial(self, junction: int, coefficient: float) -> tuple[np.ndarray, float, float]:
        """The change, flow and pressure of a leak in proportion to its pressure, which can never overdraw a pipe."""
        leakage = self._session.leakage
        self._session.leakage = leakage.with_points(junction, coefficient, 1.0)
        settled = False
        try:
            state = self._session.solve()
            change = np.nan_to_num(self._read(state.head_m) - self._before) / self._thresholds
            settled = True
        finally:
            self._session.leakage = leakage
            if self._may_trip or not settled:
                self._moment.restore()
        pressure_m = max(float(np.nan_to_num(state.pressure_m[junction])), 1e-9)
        return change, coefficient * pressure_m, pressure_m

    def _read(self, head_m: np.ndarray) -> np.ndarray:
        flow_lps = np.zeros(self._observed.flows.shape[1])
        flow_lps[self._metered] = self._session.links(LinkValue.FLOW, self._metered)
        return self._observed.values(head_m, flow_lps)

    def _warn_unsolved(self) -> None:
        self._progress.notify(
            "leaks-estimated", tr("Some trial leaks could not be solved in full. Their results are linear estimates.")
        )
