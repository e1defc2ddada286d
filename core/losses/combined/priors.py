"""What is believed of a district before its meters are read. docs/methods/best-estimate.md gives the reasons."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...estimate import Z_95
from ..settings import NightUseSettings
from .evidence import Evidence

#: Unknown apparent losses and real losses, as shares of billed use: the median, and the deviation of the logarithm.
APPARENT_SHARE, _APPARENT_SD = 0.09, 0.6
_REAL_SHARE, _REAL_SD = 0.3, 0.8
#: Use in the quietest hour over mean use: in most districts, and where tanks fill or works run at night.
_NIGHT_SHARE, _NIGHT_SD = 0.2, 0.45
_BUSY_CHANCE, _BUSY_SHARE, _BUSY_SD = 0.08, 0.4, 0.4
#: The chance that a quiet night follows the allowance for each connection instead, which is kept within these shares.
_ALLOWANCE_CHANCE, _ALLOWANCE_SD, _ALLOWED_SHARES = 0.8, 0.25, (0.04, 0.4)
#: Leakage at night over the day's mean, where no model gives it, and its relative deviation without and with one.
_NIGHT_FACTOR, _FACTOR_SD, _MODELLED_FACTOR_SD = 1.1, 0.09, 0.04
#: About one meter in seven is faulty. In margins, such a meter reads this much low on average, with this deviation.
_FAULTY_CHANCE, _FAULTY_BIAS, _FAULTY_SD = 0.15, 1.2, 2.6
#: The deviation of use between the bills' days and the supply's, where they may differ, and where they do not.
_SEASON_SD, _LAG_SD = 0.04, 0.01
#: Components rest on rates from other towns, so they are never believed to better than this.
_COMPONENTS_SD = 0.6
#: No input is exact, and the grid needs a width.
_LEAST_SD = 0.004
#: One stated margin in twenty is too hopeful, by this factor.
_HOPEFUL_CHANCE, _HOPEFUL = 0.05, 2.5
_STEPS = np.linspace(-1, 1, 41)


class Nodes(NamedTuple):
    """A distribution as ascending values and their probabilities."""

    values: np.ndarray
    chances: np.ndarray

    def quantiles(self, shares: Any) -> np.ndarray:
        return np.interp(shares, (np.cumsum(self.chances) - self.chances / 2) / self.chances.sum(), self.values)


def normal(offset: Any, sd: Any) -> Any:
    """The density, times the root of 2π."""
    return np.exp(-0.5 * np.square(offset / sd)) / sd


def _heavy(offset: Any, sd: float) -> Any:
    return (1 - _HOPEFUL_CHANCE) * normal(offset, sd) + _HOPEFUL_CHANCE * normal(offset, _HOPEFUL * sd)


def log_sd(margin_pct: float) -> float:
    return float(max(np.log1p(np.nan_to_num(margin_pct) / 100) / Z_95, _LEAST_SD))


def _nodes(values: np.ndarray, weights: np.ndarray) -> Nodes:
    return Nodes(values, weights / weights.sum())


def gain_density(evidence: Evidence, log_gain: np.ndarray, blur: Any = 0.0) -> np.ndarray:
    """Of the logarithm of true over metered supply. `blur` is a further deviation."""
    sd = log_sd(evidence.supplied_margin_pct)
    # A margin that is wide already has allowed for a fault.
    margin = Z_95 * min(sd, log_sd(Evidence.supplied_margin_pct))
    faulty = normal(log_gain - _FAULTY_BIAS * margin, np.hypot(np.hypot(_FAULTY_SD * margin, sd), blur))
    return (1 - _FAULTY_CHANCE) * normal(log_gain, np.hypot(sd, blur)) + _FAULTY_CHANCE * faulty


def season(evidence: Evidence) -> Nodes:
    """What customers' meters passed in the supply's days, over billed use."""
    sd = np.hypot(log_sd(evidence.billed_margin_pct), _LAG_SD if evidence.same_days else _SEASON_SD)
    offsets = min(7 * sd, 2.0) * _STEPS
    return _nodes(np.exp(offsets), _heavy(offsets, sd))


def apparent(evidence: Evidence) -> Nodes:
    """As a share of billed use."""
    share = evidence.apparent_m3d / evidence.billed_m3d
    if np.isnan(share):
        offsets = 3.5 * _APPARENT_SD * _STEPS
        return _nodes(APPARENT_SHARE * np.exp(offsets), normal(offsets, _APPARENT_SD))
    sd = log_sd(evidence.apparent_margin_pct)
    offsets = min(6 * sd, 2.0) * _STEPS
    return _nodes(max(share, 0.0) * np.exp(offsets), _heavy(offsets, sd))


def real_density(evidence: Evidence, real_m3d: np.ndarray) -> np.ndarray:
    """Of the logarithm of real losses, with what the components say of them."""
    density = _heavy(np.log(real_m3d / (_REAL_SHARE * evidence.billed_m3d)), _REAL_SD)
    if evidence.components_m3d > 0:
        density = density * _heavy(np.log(real_m3d / evidence.components_m3d), components_sd(evidence))
    return density


def components_sd(evidence: Evidence) -> float:
    return float(np.hypot(log_sd(evidence.components_margin_pct), _COMPONENTS_SD))


def night_use(evidence: Evidence, used_m3d: float) -> Nodes:
    """As a share of mean use, which is about `used_m3d`."""
    if evidence.night_use_m3d >= 0:
        sd = log_sd(evidence.night_use_margin_pct)
        offsets = min(5 * sd, 2.0) * _STEPS[::2]
        return _nodes(max(evidence.night_use_m3d / used_m3d, 1e-4) * np.exp(offsets), _heavy(offsets, sd))
    shares = np.geomspace(0.015, 1.0, 27)
    quiet = normal(np.log(shares / _NIGHT_SHARE), _NIGHT_SD)
    allowed = NightUseSettings.per_connection_lph * 24 / 1000 * evidence.connections / used_m3d
    if allowed > 0:
        by_allowance = normal(np.log(shares / np.clip(allowed, *_ALLOWED_SHARES)), _ALLOWANCE_SD)
        # A night-flow analysis has settled on its night use, and counted the doubt in its own margin.
        chance = 1.0 if evidence.night_loss_m3d >= 0 else _ALLOWANCE_CHANCE
        quiet = chance * by_allowance + (1 - chance) * quiet
    return _nodes(shares, (1 - _BUSY_CHANCE) * quiet + _BUSY_CHANCE * normal(np.log(shares / _BUSY_SHARE), _BUSY_SD))


def night_factor(evidence: Evidence) -> tuple[float, float]:
    """With its relative deviation."""
    if evidence.night_loss_m3d >= 0:
        return 1.0, max(_FACTOR_SD, log_sd(evidence.night_loss_margin_pct))
    return (evidence.night_factor, _MODELLED_FACTOR_SD) if evidence.night_factor > 0 else (_NIGHT_FACTOR, _FACTOR_SD)
