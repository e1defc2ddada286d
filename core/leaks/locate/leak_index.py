"""The leak-index method of Attari et al. (2017): sets of equal leaks that give the measured ratios of drops."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain, combinations

import numpy as np
import pandas as pd

from ...errors import InputError
from ...hydraulics.readings import PRESSURE
from ...progress import Progress
from ...text import listing, tr
from .finding import Finding, Leak
from .period import Period
from .places import Places
from .response import TrialLeaks, changes, respond
from .settings import LocateOptions

#: A drop counts when it is this many times the loggers' noise.
_CLEAR = 2.0
#: Limits on memory: sets of one size, and those compared at once.
_MOST_SETS, _BATCH = 6_000_000, 50_000
#: Sets times links that are solved in full, at each sample. The others rest on superposition.
_SOLVED_CELLS, _FEWEST_SOLVED = 100_000, 20


def by_leak_index(periods: Sequence[Period], options: LocateOptions, progress: Progress) -> Finding:
    """Each period is one block; the readings come last."""
    period = periods[-1]
    network, response = period.session.network, respond(period, TrialLeaks.none(), 0.0)
    places = Places.of(network, response.unit_flow_lps > 0)
    table = _changes(periods)
    loggers = _clear_loggers(table, options, progress)
    if not len(loggers):
        return Finding(places, [], np.zeros(len(places.pipe)), None, table.assign(explained=0.0))
    search = _SetSearch(period, response.by_leak, table.change.to_numpy(), loggers, options, progress)
    sets, mismatch_pct, tolerance_pct = search.survivors(np.flatnonzero(response.unit_flow_lps > 0))
    if tolerance_pct > options.ratio_tolerance_pct:
        progress.notify(
            "tolerance-widened",
            tr(
                "No set of equal leaks fits within ±{asked:g} %, so the tolerance was widened to ±{used:g} %. The "
                "leaks may be unequal or the readings noisy, which the weighted fit allows for.",
                asked=options.ratio_tolerance_pct,
                used=tolerance_pct,
            ),
            "doubt",
        )
    total_lps = search.total_lps(sets[0])
    leaks = _leaks(places, sets, total_lps)
    ids = network.node_ids.to_numpy()
    candidates = pd.DataFrame({"nodes": [", ".join(each) for each in ids[sets]], "mismatch_pct": mismatch_pct})
    return Finding(
        places,
        leaks,
        np.sum([leak.probability for leak in leaks], axis=0),
        None,
        table.assign(explained=search.solved(sets[:1], total_lps)[0]),
        candidates.assign(rank=np.arange(1, len(sets) + 1)),
        tolerance_pct,
    )


def _changes(periods: Sequence[Period]) -> pd.DataFrame:
    """By observation of the readings: how far it has moved from the reference, or else from the model."""
    *earlier, period = periods
    before = {
        (each.channels[channel].kind, each.channels[channel].position): value
        for each in earlier
        for channel, value in zip(each.channel, each.residual)
    }
    instruments = [period.channels[channel] for channel in period.channel]
    change = period.residual - [before.get((each.kind, each.position), 0.0) for each in instruments]
    return pd.DataFrame({"instrument": instruments, "change": change, "faulty": False})


def _clear_loggers(table: pd.DataFrame, options: LocateOptions, progress: Progress) -> np.ndarray:
    """The pressure loggers whose drop stands clear of noise, in the model's order."""
    loggers = table[[each.kind == PRESSURE for each in table.instrument]]
    if loggers.empty:
        raise InputError(tr("The leak index needs pressures. Add pressure columns, or choose the weighted fit."))
    least_m = _CLEAR * options.logger_noise_m
    clear = -loggers.change > least_m
    if not clear.all():
        progress.notify(
            "fall-too-small",
            tr(
                "Pressure fell by less than {least:g} m at {names}, too little for a ratio. LOGGER_NOISE sets this.",
                least=least_m,
                names=listing(each.name for each in loggers.instrument[~clear]),
            ),
        )
    if clear.sum() == 1:
        progress.notify(
            "one-logger",
            tr("One logger gives no ratio, and so cannot say where the leak is. Log a second node."),
            "doubt",
        )
    return np.array(sorted(loggers.index[clear], key=lambda row: table.instrument[row].position), dtype=int)


class _SetSearch:
    def __init__(
        self,
        period: Period,
        by_leak: np.ndarray,
        change: np.ndarray,
        loggers: np.ndarray,
        options: LocateOptions,
        progress: Progress,
    ) -> None:
        self._period, self._by_leak, self._change, self._loggers = period, by_leak, change, loggers
        self._options, self._progress = options, progress

    def survivors(self, junctions: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
        """The sets, best first, their mismatches, and the tolerance.

        Fewer leaks win where they fit as well, but only if the loggers are too many for that to be chance.
        """
        enough_loggers = len(self._loggers) > 2 * self._options.max_leaks
        tried, asked_pct = [], self._options.ratio_tolerance_pct
        for count in range(1, min(self._options.max_leaks, len(junctions)) + 1):
            self._progress.step((count - 1) / self._options.max_leaks)
            if math.comb(len(junctions), count) > _MOST_SETS:
                self._progress.notify(
                    "too-many-sets",
                    tr("Sets of {count} leaks are too many to try in this model. Use the weighted fit.", count=count),
                )
                break
            sets, mismatch_pct = self._try(junctions, count)
            tolerance_pct = asked_pct + max(np.ceil(mismatch_pct.min() - asked_pct), 0)
            kept = np.flatnonzero(mismatch_pct <= tolerance_pct)
            kept = kept[np.argsort(mismatch_pct[kept], kind="stable")]
            tried.append((sets[kept], mismatch_pct[kept], float(tolerance_pct)))
            if enough_loggers and tolerance_pct == asked_pct:
                break
        best = min(tried if enough_loggers else tried[::-1], key=lambda each: each[2])
        if not np.isfinite(best[2]):
            raise InputError(
                tr("No leak lowers all the loggers whose pressure fell. Raise MAX_LEAKS, or choose the weighted fit.")
            )
        return best

    def total_lps(self, junctions: np.ndarray) -> float:
        """From the loggers that answer a leak alike wherever it is, as the one next to a sole source does."""
        if self._options.total_leak_lps:
            return self._options.total_leak_lps
        slopes = self._by_leak[self._loggers][:, self._by_leak.any(axis=0)]
        weight = 1 / (slopes.var(axis=1) + 1e-8 * (slopes**2).mean() + 1e-30)
        measured = self._change[self._loggers]
        per_lps, total_lps = self._by_leak[self._loggers][:, junctions].mean(axis=1), 0.0
        for _ in range(6):
            wanted_lps = max(weight @ (per_lps * measured) / (weight @ per_lps**2 + 1e-300), 1e-6)
            # Head loss grows almost with the square of flow, so a full step would swing to and fro.
            total_lps = wanted_lps**0.75 * (total_lps or wanted_lps) ** 0.25
            per_lps = np.nan_to_num(self.solved(junctions[None], total_lps)[0, self._loggers]) / total_lps
        return float(total_lps)

    def solved(self, sets: np.ndarray, total_lps: float) -> np.ndarray:
        """Sets by observations, on the full model."""
        flows_lps = np.tile([total_lps / sets.shape[1], 0.0], (sets.shape[1], 1))
        return changes(self._period, [TrialLeaks(np.column_stack([each, each]), flows_lps) for each in sets], 0.0)

    def _try(self, junctions: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        sets = np.fromiter(chain.from_iterable(combinations(junctions.tolist(), count)), np.int32).reshape(-1, count)
        by_junction = np.ascontiguousarray(self._by_leak[self._loggers].T)
        mismatch_pct = np.concatenate(
            [self._mismatch_pct(by_junction[sets[at : at + _BATCH]].sum(axis=1)) for at in range(0, len(sets), _BATCH)]
        )
        most = max(_SOLVED_CELLS // len(self._period.session.network.links), _FEWEST_SOLVED)
        best = np.argsort(mismatch_pct, kind="stable")[:most]
        if np.isfinite(mismatch_pct[best[0]]):
            solved = self.solved(sets[best], self.total_lps(sets[best[0]]))
            mismatch_pct[best] = self._mismatch_pct(solved[:, self._loggers])
        return sets, mismatch_pct

    def _mismatch_pct(self, simulated: np.ndarray) -> np.ndarray:
        """For each row, the worst of all ratios of a logger's drop to that of a later one."""
        self._progress.check()
        share = simulated / self._change[self._loggers]
        falls = (share > 0).all(axis=1)
        share = np.where(falls[:, None], share, 1.0)
        above = np.maximum.accumulate(share, axis=1) / share - 1
        below = 1 - np.minimum.accumulate(share, axis=1) / share
        return np.where(falls, 100 * np.maximum(above, below).max(axis=1), np.inf)


def _leaks(places: Places, sets: np.ndarray, total_lps: float) -> list[Leak]:
    """In each set, the node that most sets share is the first leak: it is the larger, if they differ."""
    # Every survivor counts alike, but for a trace that ranks the better ones first.
    weight, count = 1 - 1e-3 * np.arange(len(sets)) / len(sets), places.junctions
    votes = np.bincount(sets.ravel(), weight.repeat(sets.shape[1]), count)
    ordered = np.take_along_axis(sets, np.argsort(-votes[sets], axis=1, kind="stable"), axis=1)
    near = places.nearer * places.length_m[:, None]
    around_m = np.bincount(places.ends.ravel(), near.ravel(), count + 1).clip(1e-9)
    leaks = []
    for nodes in ordered.T:
        by_node = np.bincount(nodes, weight, count + 1) / weight.sum()
        probability = (near * (by_node / around_m)[places.ends]).sum(axis=1)
        at_node = (places.shares * (places.ends == nodes[0])).sum(axis=1).argmax()
        leaks.append(Leak(probability, int(at_node), total_lps / sets.shape[1], np.nan))
    return leaks
