"""Adds, one at a time, the logger that does most to detect leaks and to tell them apart.

Two leaks look alike when one, at some flow, gives nearly the readings of the other. Readings are first rid of what
the loggers already chosen tell about uncertain use, so a logger gets no credit for repeating its neighbour.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...progress import Progress

#: A change that can be trusted is this many standard deviations of a logger's error.
_TRUSTED_SD = 4.0
#: Standard deviations of each junction's use, and of all use together.
_OWN_USE, _ALL_USE = 0.1, 0.02
#: A look-alike may have up to this many times the true flow.
_LARGEST_RIVAL = 3.0
#: The squared distance between readings, in standard deviations, within which leaks look alike.
_ALIKE = 4.0
#: All candidates are scored for the first picks. Later gains shrink steadily, so only the most promising are.
_FULL_ROUNDS, _RESCORED = 3, 48


@dataclass(frozen=True, eq=False)
class Hour:
    """Changes are counted in each instrument's threshold."""

    #: Instruments by leak places, for 1 L/s.
    by_outflow: np.ndarray
    #: By leak place: the use that it stands for, and the sum of the squares of its parts.
    use_lps: np.ndarray
    use_squared: np.ndarray


class Chooser:
    def __init__(self, hours: list[Hour], leak_lps: float, length_m: np.ndarray, distance_m: np.ndarray) -> None:
        self._length_m = length_m
        self._share = (length_m / length_m.sum()).astype(np.float32)
        # A leak is never placed more closely than the stretch that its junction stands for.
        self._distance_m = (distance_m + np.diag(length_m / 4)).astype(np.float32)
        signals = leak_lps * np.array([hour.by_outflow for hour in hours])
        self._detects = np.minimum(np.abs(signals).max(axis=0), 1.0) ** 2
        #: By hour: what each instrument would add to those chosen, and the covariance of its errors.
        self._news = signals / np.sqrt(len(hours))
        self._errors = np.array([_covariance(hour) for hour in hours])
        self._products = np.zeros(distance_m.shape, np.float32)
        self._detected = np.zeros(len(length_m))
        self._gain = np.full(signals.shape[1], np.inf)
        self._rounds = 0

    def best(self, progress: Progress) -> int:
        """The instrument to add next."""
        free = np.flatnonzero(self._gain > -np.inf)
        if self._rounds >= _FULL_ROUNDS:
            free = free[np.argsort(-self._gain[free], kind="stable")[:_RESCORED]]
        self._rounds += 1
        now = self._cost(self._products, self._detected)
        for each in free:
            progress.check()
            self._gain[each] = now - self._cost(self._with(each), np.maximum(self._detected, self._detects[each]))
        return int(free[self._gain[free].argmax()])

    def add(self, instrument: int) -> None:
        self._products = self._with(instrument)
        self._detected = np.maximum(self._detected, self._detects[instrument])
        explained = self._errors[:, :, [instrument]] / self._errors[:, [instrument]][:, :, [instrument]]
        self._news = self._news - explained * self._news[:, [instrument]]
        self._errors = self._errors - explained * self._errors[:, [instrument]]
        self._gain[instrument] = -np.inf

    @property
    def search_m(self) -> float:
        """The length of main whose leaks look like the true one, on average."""
        return float(self._share @ (_separation(self._products) < _ALIKE) @ self._length_m)

    def _with(self, instrument: int) -> np.ndarray:
        news = (self._news[:, instrument] / np.sqrt(self._errors[:, instrument, instrument, None])).astype(np.float32)
        return self._products + np.dot(news.T, news)

    def _cost(self, products: np.ndarray, detected: np.ndarray) -> float:
        """Placing leaks 1 % more closely is worth as much as detecting them on 1 % more of the mains."""
        # A long tail, since real leaks are both larger and smaller than the one designed for.
        belief = self._share / (_ALIKE + _separation(products)) ** 2
        error_m = np.einsum("ab,ab->a", belief, self._distance_m) / belief.sum(axis=1)
        return float(np.log(self._share @ error_m) - self._share @ detected)


def _covariance(hour: Hour) -> np.ndarray:
    own = hour.by_outflow * (_OWN_USE * np.sqrt(hour.use_squared))
    shared = _ALL_USE * hour.by_outflow @ hour.use_lps
    return own @ own.T + np.outer(shared, shared) + np.eye(len(own)) / _TRUSTED_SD**2


def _separation(products: np.ndarray) -> np.ndarray:
    """True leaks by rivals: the squared distance between their readings, at the rival's best flow."""
    size = products.diagonal()
    flow = np.clip(products / np.maximum(size, 1e-12), 0, _LARGEST_RIVAL)
    return np.maximum(size[:, None] + flow * (flow * size - 2 * products), 0)
