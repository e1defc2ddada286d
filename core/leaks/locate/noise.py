"""The covariance of the observations, as a sum of causes whose sizes are fitted to the readings.

Some errors last (roughness, a logger's height), and so cancel between the reference and the readings. Others change
from one period to the next, or from one reading to the next. What the logs show of their own ways is a cause too.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import linalg, sparse

from ...hydraulics.readings import FLOW, LEVEL, PRESSURE, Instrument
from ...network.model import Network
from ...network.schema import PRESSURE_VALVES
from ...topology.distances import node_lengths_m
from .learning import PART_H, Usual, channel_key
from .period import Period
from .response import Response
from .settings import LocateOptions

#: All causes may be larger or smaller together: the standard deviation of the logarithm of that factor.
_SHARED_SPREAD = 3.0
#: The sizes are fitted in at most this many steps, or until one promises less than this in twice the log likelihood.
_MOST_STEPS, _SETTLED = 12, 0.2
#: The Hazen-Williams exponent.
_LOSS_PER_ROUGHNESS = 1.852
#: Errors that no averaging removes: of the solver, and of standing a few samples in for a block.
_FLOOR_M, _FLOOR_SHARE = 3e-4, 1e-4
#: First guesses and their spreads where the logs' own noise rules. It holds the usual changes of use already, and the
#: hours that it is learnt from would otherwise be trusted to explain themselves.
_BESIDE_LEARNT = {
    "demand change": (0.02, 0.4),
    "total change": (0.007, 0.7),
    "pattern noise": (0.03, 0.4),
    "group noise": (0.03, 0.4),
    "roughness error": (0.15, 0.2),
    "logger shape": (0.1, 1.0),
    "own day": (0.35, 0.3),
    "own hour": (0.6, 0.1),
}


@dataclass(frozen=True, eq=False)
class Cause:
    name: str
    #: The covariance that a standard deviation of 1 gives.
    covariance: np.ndarray
    #: The first guess of that deviation, and the standard deviation of its logarithm.
    guess: float
    spread: float = 1.0
    #: Whether it grows and shrinks with the quality of the model and the instruments as a whole.
    shared: bool = True
    #: Whether its covariance is an estimate from the logs, rather than derived.
    learnt: bool = False


@dataclass(frozen=True, eq=False)
class Weights:
    """Fitted sizes of the causes."""

    sizes: dict[str, float]
    #: The covariance's lower Cholesky factor.
    factor: np.ndarray
    #: The logarithm of the sizes' prior and of the normal density's constant.
    log_constant: float

    def of_last(self, rows: np.ndarray) -> Weights:
        """For values that are zero in all the rows before these, and so stay zero there when whitened."""
        return replace(self, factor=self.factor[np.ix_(rows, rows)])

    def whiten(self, values: np.ndarray) -> np.ndarray:
        return linalg.solve_triangular(self.factor, values, lower=True, check_finite=False)


class Noise:
    """Observations run through the periods in turn; the readings come last. `noisy`: the logs' own noise rules."""

    def __init__(
        self,
        periods: Sequence[Period],
        responses: Sequence[Response],
        usual: Usual,
        options: LocateOptions,
        noisy: bool,
    ) -> None:
        self.noisy = noisy
        keys = [(period.channels[c].kind, period.channels[c].position) for period in periods for c in period.channel]
        named = {(each.kind, each.position): each for period in periods for each in period.channels}
        # In the order of the logs, so that a channel keeps its number however the day is cut.
        self.channels: list[Instrument] = [each for key, each in named.items() if key in keys]
        number = {(each.kind, each.position): rank for rank, each in enumerate(self.channels)}
        #: By observation: its channel, and whether it is of the readings rather than the reference.
        self.channel = np.array([number[key] for key in keys])
        self.in_readings = np.arange(len(keys)) >= len(keys) - len(periods[-1].residual)
        self._kind = np.array([kind for kind, _ in keys])
        magnitude = np.concatenate([period.magnitude for period in periods])
        typical = np.sqrt(np.bincount(self.channel, magnitude**2) / np.bincount(self.channel))[self.channel]
        #: What errors of each observation are measured in: 1 m, or the channel's usual flow.
        self.unit = np.where(
            self._kind == PRESSURE, 1.0, np.maximum(typical, 0.02 * responses[-1].mean_demand_lps + 1e-3)
        )
        swing = usual.swing.reindex([channel_key(each) for each in self.channels]).fillna(0.0).to_numpy()
        #: By channel, in its unit: how far it swings on ordinary days.
        self.usual_swing = swing / (np.bincount(self.channel, self.unit) / np.bincount(self.channel))
        self._gain = magnitude / self.unit
        self._floor = np.where(self._kind == PRESSURE, _FLOOR_M, _FLOOR_SHARE * self.unit) ** 2
        self._each_reading = linalg.block_diag(*(period.overlap for period in periods))
        self._each_period = linalg.block_diag(*(np.full(p.overlap.shape, 1 / p.days) for p in periods))
        self._each_block = linalg.block_diag(*(p.block[:, None] == p.block for p in periods))
        hours = np.vstack([period.hours for period in periods])
        self._same_hours = hours @ hours.T / np.mean((hours**2).sum(axis=1))
        causes = [
            *self._of_instruments(periods, responses, options),
            *self._of_model(periods, responses, options),
            *self._of_logged_heads(periods, responses),
            *self._of_logs(periods, usual),
            *self._of_signatures(periods[-1], responses[-1]),
        ]
        priors = _BESIDE_LEARNT if noisy else {}
        self.causes = [
            replace(cause, guess=prior[0], spread=prior[1], shared=False)
            if (prior := priors.get(cause.name))
            else cause
            for cause in causes
            if cause.covariance.any()
        ]

    def with_faults(self, channels: Sequence[int]) -> list[Cause]:
        return [*self.causes, *(cause for channel in channels for cause in self._fault(channel))]

    def _fault(self, channel: int) -> list[Cause]:
        """What a faulty instrument adds: a jump between the periods, and scatter."""
        mine = (self.channel == channel) * self.unit
        jump = mine * np.where(self._kind == PRESSURE, 1.0, self._gain)
        return [
            Cause(f"jump {channel}", np.outer(jump, jump) * (self._each_period > 0), 0.3, 1.5, False),
            Cause(f"scatter {channel}", np.diag(mine**2), 0.03, 2.5, False),
        ]

    def weights(self, causes: Sequence[Cause], sizes: dict[str, float]) -> Weights:
        sizes = {cause.name: sizes.get(cause.name, cause.guess) for cause in causes}
        covariance = np.diag(self._floor)
        for cause in causes:
            covariance += sizes[cause.name] ** 2 * cause.covariance
        # Rounding in the largest causes must not outweigh the smallest.
        covariance[np.diag_indices_from(covariance)] *= 1 + 1e-11
        factor = linalg.cholesky(covariance, lower=True, overwrite_a=True, check_finite=False)
        away = np.log([sizes[cause.name] / cause.guess for cause in causes])
        return Weights(sizes, factor, float(-np.log(np.diag(factor)).sum() - away @ _precision(causes) @ away / 2))

    def fit(self, causes: Sequence[Cause], start: Weights, residuals: np.ndarray, free: np.ndarray) -> Weights:
        """The most probable sizes, by restricted likelihood with average information.

        `residuals` has a column for each equally likely hypothesis of the leaks; any multiple of `free` is no error.
        """
        precision, guesses = _precision(causes), np.log([cause.guess for cause in causes])
        names, weights = [cause.name for cause in causes], start
        score = _score(weights, residuals, free)
        for _ in range(_MOST_STEPS):
            logs = np.log([weights.sizes[name] for name in names])
            projector = _projector(weights, free)
            pulls = projector @ residuals
            second_moment = pulls @ pulls.T / residuals.shape[1] - projector
            variances = np.exp(2 * logs)
            gradient = variances * [np.vdot(second_moment, cause.covariance) for cause in causes]
            gradient -= precision @ (logs - guesses)
            pushes = np.column_stack([cause.covariance @ pulls[:, 0] for cause in causes]) * variances
            curvature = 2 * pushes.T @ projector @ pushes + precision + np.diag(np.maximum(-2 * gradient, 0))
            step = np.linalg.solve(curvature, gradient)
            if gradient @ step < _SETTLED:
                break
            for length in (1.0, 0.3, 0.1):
                tried = self.weights(causes, dict(zip(names, np.exp(logs + length * np.clip(step, -1.5, 1.5)))))
                if (new_score := _score(tried, residuals, free)) > score:
                    weights, score = tried, new_score
                    break
            else:
                break
        return weights

    def suspects(self, weights: Weights, residual: np.ndarray, free: np.ndarray) -> np.ndarray:
        """By channel, in standard deviations: how far it is from what all the others imply."""
        projector = _projector(weights, free)
        pull, scores = projector @ residual, np.zeros(len(self.channels))
        for channel in np.unique(self.channel[self.in_readings]):
            mine = np.flatnonzero(self.channel == channel)
            own, late = projector[np.ix_(mine, mine)], self.in_readings[mine] * 1.0
            jump = abs(late @ pull[mine]) / np.sqrt(max(late @ own @ late, 1e-300))
            scatter = (pull[mine] @ np.linalg.pinv(own, hermitian=True) @ pull[mine] - len(mine)) / np.sqrt(
                2 * len(mine)
            )
            scores[channel] = max(jump, 0.7 * scatter)
        return scores

    def learnt_share(self, weights: Weights, signature: np.ndarray) -> float:
        """Of the variance of the flow of a leak with this signature: the share that comes of learnt causes."""
        pull = linalg.cho_solve((weights.factor, True), signature, check_finite=False)
        learnt = [weights.sizes[each.name] ** 2 * pull @ each.covariance @ pull for each in self.causes if each.learnt]
        return float(sum(learnt) / max(pull @ signature, 1e-300))

    def _of_signatures(self, period: Period, response: Response) -> list[Cause]:
        """The leaks' effect is worked out at a few samples, and so is a little off for each block as a whole.

        In a real network it is also off at each instrument, as far as the model's pipes are.
        """
        rough = len(period.samples) < len(period.simulated)
        effect, block = np.zeros(len(self.channel)), self._each_block + 0.05 * np.eye(len(self.channel))
        effect[self.in_readings] = response.change * rough
        in_pressure = effect * (self._kind == PRESSURE)
        own = (self.channel[:, None] == self.channel) * self.noisy
        return [
            Cause("sampling", np.outer(in_pressure, in_pressure) * block, 0.02, 1.0, False),
            Cause("signature", np.outer(effect, effect) * own, 0.02, 1.0, False),
        ]

    def _of_logs(self, periods: Sequence[Period], usual: Usual) -> list[Cause]:
        keys = [channel_key(each) for each in self.channels]
        day, part, hour = (
            each.reindex(index=keys, columns=keys, fill_value=0.0).to_numpy(float)[np.ix_(self.channel, self.channel)]
            for each in (usual.day, usual.part, usual.hour)
        )
        each_hour = linalg.block_diag(*(period.overlap * period.per_hour for period in periods))
        return [
            Cause("usual day", day * self._each_period, 0.7, 0.5, False, True),
            Cause("usual part", part * each_hour * PART_H, 0.7, 0.5, False, True),
            Cause("own day", hour * self._each_period, 0.3, 1.0, False, True),
            Cause("own hour", hour * each_hour, 0.5, 1.0, False, True),
        ]

    def _of_logged_heads(self, periods: Sequence[Period], responses: Sequence[Response]) -> list[Cause]:
        """A source or valve is as far from the head that drives the model as its own log is."""
        network = periods[0].session.network
        valves = len(network.links) - len(network.valves) + np.flatnonzero(network.valves["type"].isin(PRESSURE_VALVES))
        nodes = np.r_[np.arange(len(network.junctions), len(network.nodes)), network.link_ends[valves, 1]]
        away_m = np.sqrt((pd.concat([period.hourly for period in periods]) ** 2).mean())
        away_m = away_m.reindex([f"{PRESSURE} {node}" for node in nodes]).fillna(0.0).to_numpy()
        rows = np.vstack([each.by_head for each in responses]) * away_m
        rows *= np.isin(nodes, periods[-1].replay.boundaries.imposed)
        together = (self._each_period > 0) + self._each_block * 1.0
        return [Cause("logged heads", rows @ rows.T * together, 1.0, 0.5, False)]

    def _of_instruments(
        self, periods: Sequence[Period], responses: Sequence[Response], options: LocateOptions
    ) -> list[Cause]:
        same = (self.channel[:, None] == self.channel) * np.outer(self.unit, self.unit)
        loggers, meters, tanks = (same * (self._kind == kind) for kind in (PRESSURE, FLOW, LEVEL))
        flow_lps = np.concatenate([response.value for response in responses])
        gain = ((meters + tanks) > 0) * np.outer(flow_lps, flow_lps)
        network = periods[0].session.network
        by_level = np.vstack([response.by_head for response in responses])
        by_level = by_level[:, len(network.reservoirs) : len(network.reservoirs) + len(network.tanks)]
        levels = linalg.block_diag(*(period.level_noise for period in periods))
        noise_m, flow_share = options.logger_noise_m, np.hypot(self._gain, 0.3)
        return [
            Cause("logger noise", loggers * self._each_reading, noise_m),
            Cause("level noise", levels + by_level @ by_level.T * self._each_reading, noise_m),
            Cause("meter noise", meters * self._each_reading * np.outer(flow_share, flow_share), 0.01),
            Cause("tank balance", tanks * self._each_reading, 0.02),
            Cause("logger drift", loggers * (self._each_period > 0), noise_m / 4),
            Cause("meter drift", (meters + tanks) * (self._each_period > 0), 0.002),
            Cause("logger height", loggers, 0.1, 1.5),
            Cause("meter gain", gain, 0.02),
            Cause("logger shape", loggers * self._same_hours, 0.005, 2.0),
            Cause("meter shape", (meters + tanks) * self._same_hours, 0.002, 2.0),
        ]

    def _of_model(
        self, periods: Sequence[Period], responses: Sequence[Response], options: LocateOptions
    ) -> list[Cause]:
        network, share = periods[0].session.network, options.demand_uncertainty_pct / 100

        def gram(name: str, by: sparse.spmatrix | np.ndarray | None = None) -> np.ndarray:
            rows = np.vstack([getattr(each, name) if by is None else getattr(each, name) @ by for each in responses])
            return rows @ rows.T

        nodes, heads = gram("by_demand"), gram("by_head")
        together = gram("by_demand", np.ones((len(network.junctions), 1)))
        groups = gram("by_demand", _demand_groups(network))
        length_m = np.append(node_lengths_m(network)[: len(network.junctions)], 0.0)
        spread_lps = length_m / length_m.sum() * responses[-1].mean_demand_lps
        seepage = gram("by_leak", spread_lps[:, None])
        all_pipes = (np.arange(len(network.pipes) + len(network.pumps)) < len(network.pipes))[:, None] * 1.0
        loss_share = _LOSS_PER_ROUGHNESS * options.roughness_uncertainty_pct / 100
        return [
            Cause("demand noise", nodes * self._each_reading, 2 * share),
            Cause("pattern noise", together * self._each_reading, share / 2),
            Cause("group noise", groups * self._each_reading, share / 3),
            Cause("demand change", nodes * self._each_period, share),
            Cause("total change", (together + groups / 4) * self._each_period, share / 3),
            Cause("head change", heads * (self._each_period > 0), options.logger_noise_m / 4),
            Cause("demand error", nodes + (together + groups + seepage) / 4, share),
            Cause("pattern error", (together + groups / 4) * self._same_hours, share / 3, 1.5),
            Cause("roughness error", gram("by_loss") + gram("by_loss", all_pipes) / 4, loss_share),
            Cause("head error", heads, 0.1, 1.5),
            Cause("not logged", gram("by_unlogged") * self._each_block, 0.1, 1.5),
        ]


def _demand_groups(network: Network) -> sparse.csr_matrix:
    """Junctions by groups whose use rises and falls together: those of one zone and one main pattern."""
    largest = network.demands.sort_values("demand_lps").groupby("junction_id").pattern.last()
    pattern = network.junctions["id"].map(largest).fillna("")
    group = pd.DataFrame({"zone": network.junctions.zone, "pattern": pattern}).groupby(["zone", "pattern"]).ngroup()
    return sparse.csr_matrix((np.ones(len(group)), (np.arange(len(group)), group.to_numpy())))


def _precision(causes: Sequence[Cause]) -> np.ndarray:
    shares = np.array([cause.shared for cause in causes]) * _SHARED_SPREAD
    return np.linalg.inv(np.diag([cause.spread**2 for cause in causes]) + np.outer(shares, shares))


def _projector(weights: Weights, free: np.ndarray) -> np.ndarray:
    inverse = linalg.lapack.dpotri(weights.factor, lower=True)[0]
    inverse += np.tril(inverse, -1).T
    pulled = inverse @ free
    return inverse - pulled @ np.linalg.pinv(free.T @ pulled) @ pulled.T if free.shape[1] else inverse


def _score(weights: Weights, residuals: np.ndarray, free: np.ndarray) -> float:
    white, log_volume = weights.whiten(residuals), 0.0
    if free.shape[1]:
        basis, triangle = np.linalg.qr(weights.whiten(free))
        white = white - basis @ (basis.T @ white)
        log_volume = np.log(np.abs(np.diag(triangle)) + 1e-300).sum()
    return float(weights.log_constant - log_volume - (white**2).sum() / residuals.shape[1] / 2)
