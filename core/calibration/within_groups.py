"""Single pipes and junctions differ from their group, which no factor can mend, and which misleads the fit.

Their effect on the readings is kept as a few hundred random mixtures of them, with nearly the same covariance.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import solve_triangular

from .unknowns import Unknowns, roughness_scale

#: The usual standard deviations of a junction's use and of a pipe's C about those of its group.
_OWN_USE, _OWN_ROUGHNESS = 0.1, 0.05
_MIXTURES, _MIXTURES_EACH = 256, 4
#: Multiples of the usual differences, and how likely each is before the readings are seen.
_SCALES = {0.05: 0.1, 0.2: 0.05, 0.5: 0.15, 1.0: 0.45, 2.0: 0.2, 4.0: 0.05}


class WithinGroups:
    def __init__(self, unknowns: Unknowns) -> None:
        network, rng = unknowns.network, np.random.default_rng(0)
        self._of_use = _OWN_USE * _mixtures(len(network.junctions), rng)
        self._of_roughness = _OWN_ROUGHNESS * roughness_scale(network) * _mixtures(len(network.pipes), rng)
        #: Unknowns by mixtures: what each mixture does to the true mean of a group.
        self._means = _group_means(unknowns.using_junctions, network.base_demand_lps.clip(0), self._of_use)
        self._means += _group_means(unknowns.rough_pipes, network.pipes.length_m.to_numpy(), self._of_roughness)

    def effects(self, by_use: np.ndarray, by_roughness: np.ndarray, by_unknown: np.ndarray) -> np.ndarray:
        """Instruments by mixtures, from derivatives by logarithms. The groups' means stay as they are."""
        return by_use @ self._of_use + by_roughness @ self._of_roughness - by_unknown @ self._means


def variance_multiple(unknowns: np.ndarray, differences: np.ndarray, data: np.ndarray) -> float:
    """The expected square of the multiple of the usual differences, given `data`.

    The columns of `unknowns` and `differences` are the effects of one standard deviation, in those of the data's noise.
    """
    design = np.hstack([unknowns, differences])
    products, pulls, log_odds = design.T @ design, design.T @ data, []
    for scale, prior in _SCALES.items():
        sizes = np.r_[np.ones(unknowns.shape[1]), np.full(differences.shape[1], scale)]
        root = np.linalg.cholesky(products * np.outer(sizes, sizes) + np.eye(len(sizes)))
        explained = solve_triangular(root, sizes * pulls, lower=True)
        log_odds.append(np.log(prior) + explained @ explained / 2 - np.log(root.diagonal()).sum())
    return float(np.average(np.square(list(_SCALES)), weights=np.exp(np.array(log_odds) - max(log_odds))))


def _mixtures(count: int, rng: np.random.Generator) -> sparse.csr_matrix:
    size = count * _MIXTURES_EACH
    signs = rng.choice([-1, 1], size) / np.sqrt(_MIXTURES_EACH)
    places = (np.arange(size) // _MIXTURES_EACH, rng.integers(_MIXTURES, size=size))
    return sparse.csr_matrix((signs, places), shape=(count, _MIXTURES))


def _group_means(members: sparse.csr_matrix, size: np.ndarray, mixtures: sparse.csr_matrix) -> np.ndarray:
    return (members.T @ sparse.diags(size) @ mixtures).toarray() / np.maximum(members.T @ size, 1e-30)[:, None]
