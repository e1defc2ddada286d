"""Bounded Gauss-Newton steps, each with fresh estimates of how far every instrument can be trusted."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy.optimize import lsq_linear

from ..errors import SolverError
from ..hydraulics.readings import FLOW
from ..progress import Progress
from .forward import Forward, Trial
from .settings import CalibrationOptions
from .unknowns import NEW_LEAKAGE, OFFSET, Unknowns
from .within_groups import variance_multiple

_MOST_STEPS, _MOST_HALVINGS = 30, 4
#: A step shorter than this many standard errors ends the fit.
_SETTLED = 0.3
#: A reading this many robust deviations off gets half the weight.
_OUTLIER_SD = 4.0
#: The standard deviation of a normal error over its median absolute value.
_SD_PER_MEDIAN = 1.48
#: Keeps the weight of a meter that reads nothing finite.
_LEAST_METER_NOISE_LPS = 0.01
#: Leakage is added to a zone only beyond this many standard errors, and this share of the nominal amount.
_CLEAR_SD, _LEAST_NEW_LEAKAGE = 3.0, 0.15


@dataclass(frozen=True, eq=False)
class Fitted:
    trial: Trial
    covariance: np.ndarray
    #: By unknown: its standard error, and whether it was left at 0 for want of evidence.
    error: np.ndarray
    dropped: np.ndarray


class Fit:
    def __init__(
        self, forward: Forward, unknowns: Unknowns, measured: np.ndarray, block: np.ndarray, options: CalibrationOptions
    ) -> None:
        """`measured` is by time and instrument, NaN where it is not to be used; `block` numbers stretches of time."""
        self._forward, self.unknowns, self._measured, self._block = forward, unknowns, measured, block
        size_lps = np.sqrt(np.nansum(measured**2, axis=0) / np.maximum(np.isfinite(measured).sum(axis=0), 1))
        meter_lps = np.maximum(size_lps * options.meter_noise_pct / 100, _LEAST_METER_NOISE_LPS)
        self._centred = (forward.readings.kinds == FLOW) | forward.offsets.any(axis=1)
        self.converged = True
        self.noise = np.where(forward.readings.kinds == FLOW, meter_lps, options.logger_noise_m)

    def run(self, start: Trial, progress: Progress) -> Fitted:
        dropped = np.zeros(len(self.unknowns), bool)
        trial = self.descend(start, progress.part(0, 0.6))
        fitted = self._with_errors(trial, dropped)
        unclear = trial.values < np.maximum(_CLEAR_SD * fitted.error, _LEAST_NEW_LEAKAGE)
        dropped = self.unknowns.are(NEW_LEAKAGE) & unclear
        if not dropped.any():
            return fitted
        trial = self._forward.trial(trial.values * ~dropped)
        if not dropped.all():
            trial = self.descend(trial, progress.part(0.6, 1), ~dropped)
        final = self._with_errors(trial, dropped)
        # Leakage that the readings cannot rule out still clouds the other values.
        return Fitted(trial, fitted.covariance, np.maximum(final.error, fitted.error), dropped)

    def descend(self, trial: Trial, progress: Progress, free: np.ndarray | slice = slice(None)) -> Trial:
        low, high = (self.unknowns.table[name].to_numpy() for name in ("low", "high"))
        for done in range(_MOST_STEPS):
            progress.step(1 - 0.8**done)
            weight, prior = self.weights(trial), self.priors(trial)
            design = np.vstack([(trial.slopes * weight[..., None]).reshape(-1, len(prior)), np.diag(1 / prior)])
            misfit = self._misfit(trial, weight, prior)
            limits = [(limit - trial.values)[free] for limit in (low, high)]
            basis, triangle = np.linalg.qr(design[:, free])
            step = np.zeros(len(prior))
            step[free] = lsq_linear(triangle, basis.T @ misfit, limits, "bvls").x
            if np.linalg.norm(design @ step) < _SETTLED:
                return trial
            for halvings in range(_MOST_HALVINGS + 1):
                with suppress(SolverError):
                    tried = self._forward.trial(np.clip(trial.values + step / 2**halvings, low, high))
                    if np.linalg.norm(self._misfit(tried, weight, prior)) < np.linalg.norm(misfit):
                        break
            else:
                return trial
            trial = tried
        self.converged = False
        return trial

    def residuals(self, trial: Trial) -> np.ndarray:
        return self._measured - trial.modelled - self._forward.offsets @ trial.values

    def _misfit(self, trial: Trial, weight: np.ndarray, prior: np.ndarray) -> np.ndarray:
        return np.r_[(np.nan_to_num(self.residuals(trial)) * weight).ravel(), -trial.values / prior]

    def weights(self, trial: Trial) -> np.ndarray:
        """By time and instrument: 1 over the error of a reading."""
        weight = np.zeros(self._measured.shape)
        for column, (residual, noise) in enumerate(zip(self.residuals(trial).T, self.noise)):
            known = ~np.isnan(residual)
            if not known.any():
                continue
            if self._centred[column]:
                # A steady difference is for the fit to explain, and no reason to distrust the instrument.
                residual = residual - np.median(residual[known])
            spread = max(_SD_PER_MEDIAN * np.median(np.abs(residual[known])), noise)
            trust = 1 / np.sqrt(1 + (residual[known] / (_OUTLIER_SD * spread)) ** 4)
            kept = residual[known] * trust
            # Errors that persist from one reading to the next do not average out.
            persistence = np.clip(kept[1:] @ kept[:-1] / max(kept @ kept, 1e-30), 0, 0.999)
            repeats = min((1 + persistence) / (1 - persistence), len(kept))
            weight[known, column] = trust / np.sqrt(max(np.mean(kept**2) * repeats, noise**2))
        return weight

    def priors(self, trial: Trial) -> np.ndarray:
        """An offset's grows with it, so that one logger at the wrong height does not bend the pipes to suit it."""
        sd = self.unknowns.table.sd.to_numpy()
        return np.where(self.unknowns.are(OFFSET), np.sqrt((2 * sd**2 + trial.values**2) / 3), sd)

    def _with_errors(self, trial: Trial, dropped: np.ndarray) -> Fitted:
        weight, prior = self.weights(trial), self.priors(trial)
        scaled = trial.slopes * weight[..., None] * ~dropped
        flat = scaled.reshape(-1, len(prior))
        scale = np.outer(prior, prior)
        covariance = np.linalg.inv((flat.T @ flat) * scale + np.eye(len(prior))) * scale
        # Loggers err together when use does. How far each stretch of time pulls its own way shows by how much.
        pulls = np.einsum("tiu,ti->tu", scaled, np.nan_to_num(self.residuals(trial)) * weight)
        by_block = np.array([pulls[self._block == each].sum(axis=0) for each in np.unique(self._block)]) @ covariance
        scatter = (by_block**2).sum(axis=0) + ((covariance / prior) ** 2).sum(axis=1)
        differences = (trial.by_differences * weight[..., None]).reshape(len(flat), -1)
        data = self._misfit(trial, weight, prior)[: len(flat)] + flat @ trial.values
        misled = variance_multiple(flat * prior, differences, data) * ((covariance @ (flat.T @ differences)) ** 2).sum(
            axis=1
        )
        variance = np.maximum(covariance.diagonal(), scatter) + misled
        return Fitted(trial, covariance, np.sqrt(variance) * ~dropped, dropped)
