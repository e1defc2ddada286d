"""From the weighted fit's accounts of the readings to one finding."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.special import softmax

from ...progress import Progress
from ...text import listing, tr
from .finding import Finding, Leak
from .fit import Account, likeliest
from .places import Places

#: Fitted errors beyond these say that something has changed which is neither a leak nor a logger.
_USUAL_SIZES = {"demand change": 0.5, "total change": 0.15, "logger drift": 0.1, "head change": 0.2}
_CAUTION = 2.0
#: A leak of this many standard deviations is usually found.
_SEEN_SD = 6.0
#: The error of a flow that comes of standing a few samples in for the whole period.
_MODEL_SHARE = 0.01


def conclude(places: Places, accounts: Sequence[Account], progress: Progress) -> Finding:
    """`accounts` have no leak, one, two and so on."""
    chances = softmax([account.log_odds for account in accounts])
    best = likeliest(accounts)
    found, flow_sd_lps = best.found, _flow_sd_lps(places, best)
    leaks = [
        Leak(
            places.blurred(found.probability[rank]),
            int(found.best[rank]),
            float(found.draw_lps[:, rank].mean().clip(0)),
            float(np.hypot(flow_sd_lps[rank], found.draw_lps[:, rank].std())),
        )
        for rank in range(best.count)
    ]
    expected = np.zeros(len(places.pipe))
    for chance, account in zip(chances[1:], accounts[1:]):
        expected += chance * places.blurred(account.found.probability.sum(axis=0))
    leaks.sort(key=lambda leak: -leak.flow_lps)
    finding = Finding(places, leaks, expected, chances, _instruments(places, best))
    if not leaks:
        finding = replace(finding, least_seen_lps=_least_seen_lps(places, best))
    _warn(finding, best, progress)
    return finding


def _flow_sd_lps(places: Places, account: Account) -> np.ndarray:
    """Errors that are drawn once a period are sized from too few draws to be trusted, so they are taken larger."""
    noise, sizes = account.linear.noise, account.weights.sizes
    larger = {name: size * (_CAUTION if name.endswith(("change", "drift")) else 1) for name, size in sizes.items()}
    signatures = np.zeros((len(noise.is_late), account.count))
    signatures[noise.is_late] = places.between(account.linear.signatures, account.found.best)
    white = noise.weights(noise.with_faults(account.faults), larger).whiten(signatures)
    sd_lps = np.sqrt(
        np.diag(
            np.linalg.inv(
                white.T @ white + max(account.linear.response.mean_demand_lps, 0.1) ** -2 * np.eye(account.count)
            )
        )
    )
    return np.hypot(np.maximum(sd_lps, account.found.flow_sd_lps), _MODEL_SHARE * account.found.flow_lps)


def _least_seen_lps(places: Places, account: Account) -> tuple[float, float]:
    late = account.linear.noise.is_late
    white = account.weights.of_last(late).whiten(account.linear.signatures)
    least_lps = _SEEN_SD / np.maximum(places.between(np.linalg.norm(white, axis=0)), 1e-12)
    order = np.argsort(least_lps)
    half, most = np.interp((0.5, 0.9), np.cumsum(places.length_m[order]) / places.length_m.sum(), least_lps[order])
    everything_lps = account.linear.response.mean_demand_lps
    return (half if half < everything_lps else np.inf), (most if most < everything_lps else np.inf)


def _instruments(places: Places, account: Account) -> pd.DataFrame:
    linear, noise = account.linear, account.linear.noise
    late = noise.is_late
    by_leaks = places.between(linear.signatures, account.found.best) @ account.found.flow_lps

    def means(values: np.ndarray, rows: np.ndarray) -> pd.Series:
        return pd.Series(values).groupby(noise.channel[rows]).mean()

    now = means(linear.residual[late], late)
    before = means(linear.residual[~late], ~late).reindex(now.index).fillna(0.0)
    return pd.DataFrame(
        {
            "instrument": [noise.channels[channel] for channel in now.index],
            "change": (now - before + means(linear.curvature, late)).to_numpy(),
            "explained": means(by_leaks + linear.curvature, late).to_numpy(),
            "faulty": now.index.isin(account.faults),
        }
    )


def _warn(finding: Finding, account: Account, progress: Progress) -> None:
    if finding.faulty:
        progress.warn(
            tr(
                "{names} disagree(s) with all other instruments and had little say. Check for a fault, a wrong id or "
                "height, or a change close by.",
                names=listing(each.name for each in finding.faulty),
            )
        )
    if any(account.weights.sizes.get(name, 0) > most for name, most in _USUAL_SIZES.items()):
        progress.warn(
            tr(
                "Much of the change in the readings is not explained. Before you rely on the result, check whether a "
                "valve, a setting or a large user changed, and whether there are more leaks than MAX_LEAKS."
            )
        )
