"""Which other places of a leak to try on the full model, and how what they show carries over to the places between."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...hydraulics.link_terms import incidence
from ...network.model import Network
from .places import Places
from .response import Response
from .search import Found

_PROBES_PER_ROUND = 10
#: Rivals are not probed once those left hold less than this share of the weight.
_WORTH_PROBING = 0.03


def rivals(places: Places, response: Response, found: Found, tried: list[int], power: float) -> list[tuple[int, int]]:
    """(Leak of the trial, junction), spread over wherever the leaks may be."""
    moves: dict[int, int] = {}
    directions = (response.by_leak[:, response.trial.ends] * response.trial_lps).sum(axis=2)
    directions /= np.linalg.norm(directions, axis=0) + 1e-300
    for place, probability in zip(found.best, found.probability):
        leak = int((places.between(response.by_leak, np.array(place)) @ directions).argmax())
        weight = places.by_junction(probability) ** power
        whole = weight.sum()
        weight[tried] = 0
        if weight.sum() > _WORTH_PROBING * whole:
            marks = (np.arange(_PROBES_PER_ROUND) + 0.5) / _PROBES_PER_ROUND * weight.sum()
            moves.update(dict.fromkeys([int(weight.argmax()), *np.searchsorted(np.cumsum(weight), marks)], leak))
    return [(leak, int(junction)) for junction, leak in moves.items()]


def interpolation(network: Network, junctions: list[int]) -> np.ndarray:
    """These junctions by all: weights that run evenly along the pipes between them, and stay level on branches."""
    count = len(network.junctions)
    links = incidence(network)[: len(network.pipes)]
    ease = (network.pipes.status != "closed") / network.pipes.length_m.clip(1.0)
    pull = np.full(len(network.nodes), 1e-9)
    pull[junctions] = 1e3
    matrix = links.T @ sparse.diags(ease.to_numpy()) @ links + sparse.diags(pull)
    right = np.zeros((len(pull), len(junctions)))
    right[junctions, np.arange(len(junctions))] = 1e3
    return np.pad(splu(matrix.tocsc()).solve(right)[:count].T, ((0, 0), (0, 1)))
