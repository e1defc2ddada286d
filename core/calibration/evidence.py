"""How much of the misfit a change to the model removes, once every other value has had its chance to."""

from __future__ import annotations

import numpy as np
from scipy.linalg import solve_triangular

from .fit import Fit
from .forward import Trial
from .unknowns import DEMAND

#: How far a zone's use at one moment strays from its pattern.
_USE_SD = 0.1
_NOISE_ROUNDS = 5


class Evidence:
    """Generalised least squares about `trial`, for a model that gives `base`. The misfit is a chi-square."""

    def __init__(self, fit: Fit, trial: Trial, base: np.ndarray) -> None:
        residual, weight = fit.residuals(trial), fit.weights(trial)
        # Spikes have lost their weight in the fit.
        self._known = known = (weight > weight.max(axis=0) / 2) & np.isfinite(base)
        residual = np.where(known, residual, 0.0)
        count = np.maximum(known.sum(axis=0), 1)
        scatter = (residual - residual.sum(axis=0) / count) * known
        passing = np.dstack([_USE_SD * trial.slopes[..., fit.unknowns.are(DEMAND)], trial.by_differences])
        passing = np.nan_to_num(passing) * known[..., None]
        shared = passing @ passing.transpose(0, 2, 1)
        # Each instrument's own variance is what the errors that they share leave over.
        own = np.maximum((scatter**2).sum(axis=0) / count, fit.noise**2)
        for _ in range(_NOISE_ROUNDS):
            inverse = np.linalg.inv(shared + np.diag(own))
            seen = (np.einsum("tij,tj->ti", inverse, scatter) ** 2).sum(axis=0)
            expected = (np.einsum("tii->ti", inverse) * known).sum(axis=0)
            own = np.maximum(own * seen / np.maximum(expected, 1e-30), fit.noise**2)
        self._whiten = np.linalg.inv(np.linalg.cholesky(shared + np.diag(own)))
        lasting = self.whitened(np.dstack([trial.slopes * fit.priors(trial), trial.by_differences]))
        root = np.linalg.cholesky(lasting.T @ lasting + np.eye(lasting.shape[1]))
        self._explains = solve_triangular(root, lasting.T, lower=True)
        data = self.whitened((residual + trial.modelled - base + trial.slopes @ trial.values)[..., None])[:, 0]
        self._left = data - self._explains.T @ (self._explains @ data)
        self.misfit, self.count = float(data @ self._left), max(int(known.sum()), 1)

    def whitened(self, effects: np.ndarray) -> np.ndarray:
        """From time, instrument and case, to independent readings of unit noise by case."""
        return (self._whiten @ (np.nan_to_num(effects) * self._known[..., None])).reshape(-1, effects.shape[-1])

    def along(self, whitened: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The pull and size of each effect: a times it lowers the misfit by 2 a pull - a² size."""
        size = (whitened**2).sum(axis=0) - ((self._explains @ whitened) ** 2).sum(axis=0)
        return self._left @ whitened, np.maximum(size, 1e-30)
