"""From the weighted fit's hypotheses of the readings to one finding."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.special import softmax

from .finding import Finding, Leak
from .places import Places
from .weighted_fit import Hypothesis, likeliest

#: Fitted errors beyond these say that something has changed which is neither a leak nor a logger.
_USUAL_SIZES = {"demand change": 0.5, "total change": 0.15, "logger drift": 0.1, "head change": 0.2}
#: Errors that are drawn once a period are sized from too few draws to be trusted, so a flow's margin takes them larger.
_CAUTION = 2.0
#: A leak of this many standard deviations is usually found.
_SEEN_SD = 6.0
#: The error of a flow that comes of standing a few samples in for the whole period.
_MODEL_SHARE = 0.01


def conclude(places: Places, hypotheses: Sequence[Hypothesis]) -> Finding:
    """`hypotheses` have no leak, one, two and so on."""
    chances = softmax([hypothesis.log_odds for hypothesis in hypotheses])
    best = likeliest(hypotheses)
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
    for chance, hypothesis in zip(chances[1:], hypotheses[1:]):
        expected += chance * places.blurred(hypothesis.found.probability.sum(axis=0))
    leaks.sort(key=lambda leak: -leak.flow_lps)
    return Finding(
        places,
        leaks,
        expected,
        chances,
        _instruments(places, best),
        least_seen_lps=None if leaks else _least_seen_lps(places, best),
        unexplained=any(best.weights.sizes.get(name, 0) > most for name, most in _USUAL_SIZES.items()),
    )


def _flow_sd_lps(places: Places, hypothesis: Hypothesis) -> np.ndarray:
    noise, sizes = hypothesis.linear.noise, hypothesis.weights.sizes
    larger = {name: size * (_CAUTION if name.endswith(("change", "drift")) else 1) for name, size in sizes.items()}
    signatures = np.zeros((len(noise.in_readings), hypothesis.count))
    signatures[noise.in_readings] = places.between(hypothesis.linear.signatures, hypothesis.found.best)
    white = noise.weights(noise.with_faults(hypothesis.faults), larger).whiten(signatures)
    prior = max(hypothesis.linear.response.mean_demand_lps, 0.1) ** -2 * np.eye(hypothesis.count)
    sd_lps = np.sqrt(np.diag(np.linalg.inv(white.T @ white + prior)))
    return np.hypot(np.maximum(sd_lps, hypothesis.found.flow_sd_lps), _MODEL_SHARE * hypothesis.found.flow_lps)


def _least_seen_lps(places: Places, hypothesis: Hypothesis) -> tuple[float, float]:
    late = hypothesis.linear.noise.in_readings
    white = hypothesis.weights.of_last(late).whiten(hypothesis.linear.signatures)
    least_lps = _SEEN_SD / np.maximum(places.between(np.linalg.norm(white, axis=0)), 1e-12)
    order = np.argsort(least_lps)
    half, most = np.interp((0.5, 0.9), np.cumsum(places.length_m[order]) / places.length_m.sum(), least_lps[order])
    everything_lps = hypothesis.linear.response.mean_demand_lps
    return (half if half < everything_lps else np.inf), (most if most < everything_lps else np.inf)


def _instruments(places: Places, hypothesis: Hypothesis) -> pd.DataFrame:
    linear, noise = hypothesis.linear, hypothesis.linear.noise
    late = noise.in_readings
    by_leaks = places.between(linear.signatures, hypothesis.found.best) @ hypothesis.found.flow_lps

    def means(values: np.ndarray, rows: np.ndarray) -> pd.Series:
        return pd.Series(values).groupby(noise.channel[rows]).mean()

    now = means(linear.residual[late], late)
    before = means(linear.residual[~late], ~late).reindex(now.index).fillna(0.0)
    return pd.DataFrame(
        {
            "instrument": [noise.channels[channel] for channel in now.index],
            "change": (now - before + means(linear.curvature, late)).to_numpy(),
            "explained": means(by_leaks + linear.curvature, late).to_numpy(),
            "faulty": now.index.isin(hypothesis.faults),
        }
    )
