"""Where a leak may be: at every junction, and at points along every pipe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.model import Network

#: Finer than loggers can tell apart. Long pipes get a wider spacing, which bounds the number of places.
_SPACING_M, _MOST_PIECES = 25.0, 10
#: The shares of a place's probability that `blurred` passes to each neighbour, and spreads over its pipe.
_BLUR, _EVEN_SHARE = 0.1, 0.3


@dataclass(frozen=True, eq=False)
class Places:
    """A junction is listed once for each of its pipes."""

    pipe: np.ndarray
    #: From the pipe's start, 0 to 1.
    fraction: np.ndarray
    #: The pipe's ends, shape (places, 2); a source or tank is given as the number of junctions.
    ends: np.ndarray
    #: Every metre of main is as likely to leak as any other.
    log_prior: np.ndarray
    #: The stretch of its pipe that each place stands for: its two fractions, and its length.
    span: np.ndarray
    length_m: np.ndarray
    junctions: int

    @classmethod
    def of(cls, network: Network, wet: np.ndarray) -> Places:
        """`wet` says which junctions have pressure, with a last False for sources and tanks."""
        ends = np.minimum(network.link_ends[: len(network.pipes)], len(network.junctions))
        length_m = network.pipes.length_m.to_numpy().clip(1e-3)
        pieces = np.clip(np.ceil(length_m / _SPACING_M), 1, _MOST_PIECES).astype(int)
        counts = (pieces + 1) * wet[ends].any(axis=1)
        pipe = np.repeat(np.arange(len(ends)), counts)
        fraction = (np.arange(len(pipe)) - (np.cumsum(counts) - counts)[pipe]) / pieces[pipe]
        share_m = (length_m / pieces)[pipe] * np.where((fraction == 0) | (fraction == 1), 0.5, 1.0)
        span = (fraction[:, None] + np.array([-0.5, 0.5]) / pieces[pipe, None]).clip(0, 1)
        return cls(pipe, fraction, ends[pipe], np.log(share_m / share_m.sum()), span, share_m, len(network.junctions))

    @property
    def shares(self) -> np.ndarray:
        """How a leak at each place divides between its pipe's ends."""
        return np.column_stack([1 - self.fraction, self.fraction])

    @property
    def nearer(self) -> np.ndarray:
        """Like `shares`, with all given to the nearer end."""
        return (np.sign(self.shares - 0.5) + 1) / 2

    def by_junction(self, values: np.ndarray, nearest: bool = False) -> np.ndarray:
        """Values by place, shared out to the junctions, or each given to the `nearest`."""
        shares = self.nearer if nearest else self.shares
        return np.bincount(self.ends.ravel(), (shares * values[:, None]).ravel(), self.junctions + 1)[:-1]

    def likeliest(self, probability: np.ndarray, confidence: float) -> np.ndarray:
        """The places of highest probability per metre, until they hold `confidence` of it."""
        density = probability / self.length_m
        order = np.argsort(-density, kind="stable")
        last = min(int(np.searchsorted(np.cumsum(probability[order]), confidence - 1e-9)), len(order) - 1)
        # Places that no logger can tell apart are all in or all out.
        return np.flatnonzero((density >= density[order[last]] * (1 - 1e-6)) & (density > 0))

    def blurred(self, probability: np.ndarray) -> np.ndarray:
        """Some of each place's probability passed to its neighbours, and some spread evenly over its pipe.

        The model draws a leak at its pipe's ends, so it knows a leak's pipe better than its place along it.
        """
        density, before = probability / self.length_m, np.flatnonzero(np.diff(self.pipe) == 0)
        piece_m = np.maximum(self.length_m[before], self.length_m[before + 1])
        passed = _BLUR * np.minimum(piece_m, _SPACING_M) * (density[before] - density[before + 1])
        result = probability - np.bincount(before, passed, len(density)) + np.bincount(before + 1, passed, len(density))
        # Places at one junction are one place.
        at_end = np.flatnonzero(self.shares.max(axis=1) == 1)
        junction = self.ends[at_end, self.fraction[at_end].astype(int)]
        at_end, junction = at_end[junction < self.junctions], junction[junction < self.junctions]
        mass, length_m = (np.bincount(junction, each[at_end])[junction] for each in (result, self.length_m))
        result[at_end] = mass / length_m * self.length_m[at_end]
        even = np.bincount(self.pipe, result)[self.pipe] * np.diff(self.span)[:, 0]
        return ((1 - _EVEN_SHARE) * result + _EVEN_SHARE * even).clip(0)

    def between(self, by_junction: np.ndarray, which: np.ndarray | slice = slice(None)) -> np.ndarray:
        """Values by junction, along the last axis, interpolated to these places."""
        fraction, ends = self.fraction[which], self.ends[which]
        return by_junction[..., ends[..., 0]] * (1 - fraction) + by_junction[..., ends[..., 1]] * fraction
