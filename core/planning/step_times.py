"""When each step of a test was made, and the inflow that followed it."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S
from ..text import clock_text, listing, tr

#: The share of each step in which valves are turned and the flow settles.
_SETTLING = 1 / 3
_USUAL_MINUTES = (5, 10, 15, 20, 30, 45, 60)
#: By how much other times must fit the log better than the planned ones: as much as one clear fall counts.
_BETTER = 3.0
#: The noise of a reading, as a share of the flow, where the log is too coarse to show it.
_USUAL_NOISE = 0.02


@dataclass(frozen=True, eq=False)
class Levels:
    #: Seconds after midnight at which each step was shut.
    shut_s: np.ndarray
    #: The inflow before the test and after each step, and its standard error.
    flow_lps: np.ndarray
    error_lps: np.ndarray
    #: The readings of the test, by seconds after the same midnight.
    readings: pd.Series


def shut_times_s(text: str, count: int, step_s: int) -> np.ndarray:
    """From the first step's time, or every step's. Past midnight they go on rising."""
    words = re.split(r"[\s,;،]+", text.strip(" ,;"))
    found = [re.fullmatch(r"(\d{1,2})(?:[:.](\d\d))?", word) for word in words]
    times = [int(time[1]) * HOUR_S + int(time[2] or 0) * 60 for time in found if time and int(time[2] or 0) < 60]
    if len(times) != len(words) or len(times) not in (1, count) or max(times) > DAY_S:
        raise InputError(
            tr(
                "TIMES cannot be '{text}'. Give one time such as 01:00, or one for each of the {count} steps.",
                text=text,
                count=count,
            )
        )
    gaps = np.diff(times) % DAY_S if len(times) > 1 else np.full(count - 1, step_s)
    if gaps.sum() > DAY_S / 2 or not gaps.all():
        raise InputError(tr("The steps must follow one another within 12 hours. Correct TIMES or STEP_MINUTES."))
    return times[0] + np.r_[0, np.cumsum(gaps)]


def read_levels(inflow_lps: pd.Series, shut_s: np.ndarray, step_s: int, stated: bool, progress: Progress) -> Levels:
    """Unless the times are `stated`, evenly spaced ones that fit the log clearly better replace them."""
    times = np.asarray((inflow_lps.index - inflow_lps.index[0].normalize()).total_seconds())
    flows, count = inflow_lps.to_numpy(), len(shut_s)
    if len(flows) == count + 1:
        progress.notify(
            "reading-a-step", tr("The log is read as the inflow before the test, then after each step."), "info"
        )
        shut_s = shut_s if stated else times[1:]
        return Levels(shut_s, flows, _USUAL_NOISE * np.abs(flows), pd.Series(flows, np.r_[shut_s[0] - step_s, shut_s]))
    length_s = np.median(np.diff(shut_s)) if count > 1 else step_s
    planned = np.r_[shut_s[0] - length_s, shut_s, shut_s[-1] + length_s]
    edges = planned + DAY_S * np.arange(-1, times[-1] // DAY_S + 1)[:, None]
    log = _Log(times, flows, count)
    scores = log.scores(edges)
    best, score = edges[scores.argmax()], scores.max()
    # In a whole day's log, the evening's fall in use would pass for steps.
    starts = times[(times[-1] - times[0] < DAY_S / 2) | ((times + 2 * HOUR_S) % DAY_S < 7 * HOUR_S)]
    spacings = sorted({step_s, *(60 * minutes for minutes in _USUAL_MINUTES)})
    others = np.concatenate([starts[:, None] + spacing * np.arange(-1, count + 1) for spacing in spacings])
    if len(others) and (scores := log.scores(others)).max() > score + _BETTER:
        # Times a little early fit as well once settling is left out, so it is counted to choose among them.
        fitting = others[(scores + log.scores(others, 0)).argmax()]
        found = listing(map(clock_text, fitting[1:-1]), 30)
        if stated:
            text = tr("The log fits steps at {times} better than TIMES. Check the logger's clock.", times=found)
            progress.notify("times-doubted", text, "doubt")
        else:
            best, score = fitting, scores.max()
            text = tr(
                "The log fits steps at {times} better than the planned ones, so these are used. If the crew noted "
                "others, give them as TIMES.",
                times=found,
            )
            progress.notify("times-from-log", text, "doubt")
    if not np.isfinite(score):
        raise InputError(
            tr(
                "INFLOW needs a reading before {first}, and one in each step up to {last}. It has {count:,}, from "
                "{start} to {end}. Give the night's own log, and the TIMES at which the steps were shut.",
                first=clock_text(planned[1]),
                last=clock_text(planned[-1]),
                count=len(flows),
                start=f"{inflow_lps.index[0]:%Y-%m-%d %H:%M}",
                end=f"{inflow_lps.index[-1]:%Y-%m-%d %H:%M}",
            )
        )
    first, last = (bounds[0] for bounds in log.windows(best[None]))
    held = [flows[start:end] for start, end in zip(first, last)]
    noise = log.noise(slice(first[0], last[-1]))
    sizes, level = last - first, np.array([part.mean() for part in held])
    spread = np.array([part.std(ddof=1) if len(part) > 1 else 0.0 for part in held])
    if (unsteady := spread > 3 * noise + _USUAL_NOISE * level).any():
        text = tr(
            "The inflow did not hold steady after {times}. A step was made at another time, or someone drew water. "
            "Check TIMES against the chart.",
            times=listing(map(clock_text, best[:-1][unsteady])),
        )
        progress.notify("step-unsteady", text, "doubt")
    if level[-1] > level[0] - 3 * noise / np.sqrt(sizes.min()):
        text = tr("The inflow does not fall during the steps. Check that INFLOW is of that night, and check TIMES.")
        progress.notify("no-steps-in-log", text, "doubt")
    shown, midnight = (times >= best[0] - length_s) & (times <= best[-1] + length_s), best[1] // DAY_S * DAY_S
    readings = pd.Series(flows[shown], times[shown] - midnight)
    return Levels(best[1:-1] - midnight, level, np.maximum(spread, noise) / np.sqrt(sizes), readings)


class _Log:
    """Each row of `edges` is a timetable: the start of the spell before the test, each step's, and the end."""

    def __init__(self, times: np.ndarray, flows: np.ndarray, count: int) -> None:
        self._times, self._flows, self._count = times, flows, count
        self._sums, self._squares = (np.r_[0, np.cumsum(flows**power)] for power in (1, 2))

    def windows(self, edges: np.ndarray, settling: float = _SETTLING) -> tuple[np.ndarray, np.ndarray]:
        """The first reading of each spell that has settled, and the one after its last."""
        last = np.searchsorted(self._times, edges[:, 1:])
        first = np.searchsorted(self._times, edges[:, :-1] + settling * np.diff(edges))
        return np.where(first < last, first, np.searchsorted(self._times, edges[:, :-1])), last

    def noise(self, span: slice) -> float:
        """The deviation of one reading, from the changes between these readings."""
        flows = self._flows[span]
        size = max(float(np.abs(flows).mean()), 1e-9)
        seen = max(float(np.median(np.abs(np.diff(flows)))) / 0.954, size / 500) if len(flows) > 1 else size
        # With under three readings a step, most changes are the steps themselves.
        return seen if len(flows) >= 3 * (self._count + 1) else min(seen, _USUAL_NOISE * size)

    def scores(self, edges: np.ndarray, settling: float = _SETTLING) -> np.ndarray:
        """High where the flow falls at every step and holds between them; -inf where a spell has no reading."""
        first, last = self.windows(edges, settling)
        sizes, noise = np.maximum(last - first, 1), self.noise(slice(None))
        level = (self._sums[last] - self._sums[first]) / sizes
        falls = -np.diff(level) / noise
        misfit = (self._squares[last] - self._squares[first] - sizes * level**2) / sizes / noise**2
        found = (np.sign(falls) * np.log1p(falls**2)).sum(axis=1) - 2 * np.log(np.maximum(misfit / 2, 1)).sum(axis=1)
        return np.where((last > first).all(axis=1), found, -np.inf)
