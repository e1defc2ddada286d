"""From the weighted fit's hypotheses of the readings to one finding."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.special import softmax

from ...hydraulics.readings import PRESSURE
from .finding import Finding, Leak
from .learning import change_since, channel_key
from .next_steps import central_place, next_loggers
from .period import Period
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
#: Evidence about a place is divided by these: noise that is learnt, and a model's own errors, are both known roughly.
_NOISY_DOUBT, _UNREFERENCED_DOUBT = 2.0, 2.5
#: And by this for several leaks, since the model is made exact for moving only one of them at a time.
_SEVERAL_DOUBT = 1.7
#: No readings prove a leak. Where night inflow fell, they hardly suggest one.
_SUREST, _SUREST_IF_NIGHT_FELL, _NIGHT_HOURS = 0.995, 0.6, (1, 2, 3, 4)
#: In noisy logs a few instruments are odd on any day. One is suspect from this error: in m, or as a share of its flow.
#: The error must also be over half of its swing on ordinary days.
_SUSPECT_ERROR = 0.5
#: More loggers are advised where nine tenths of a leak's probability take more main than this.
_WORTH_NARROWING_M = 1000.0
#: A logger put up afterwards has no reference, and is trusted no closer than this.
_LEAST_NOISE_M = 0.02


def conclude(places: Places, hypotheses: Sequence[Hypothesis], periods: Sequence[Period]) -> Finding:
    """`hypotheses` have no leak, one, two and so on."""
    best, network = likeliest(hypotheses), periods[-1].session.network
    night_fell = _night_fell(places, best, periods)
    chances = softmax([hypothesis.log_odds for hypothesis in hypotheses])
    if (chance := chances[1:].sum()) > (surest := _SUREST_IF_NIGHT_FELL if night_fell else _SUREST):
        chances = np.r_[1 - surest, chances[1:] * surest / chance]
    doubt = (_UNREFERENCED_DOUBT if len(periods) == 1 else 1.0) * (_SEVERAL_DOUBT if best.count > 1 else 1.0)
    doubt = max(doubt, _NOISY_DOUBT * best.linear.noise.noisy)

    def spread(probability: np.ndarray) -> np.ndarray:
        tempered = places.length_m * (probability / places.length_m) ** (1 / doubt)
        return places.blurred(tempered / tempered.sum())

    found, flow_sd_lps, leaks = best.found, _flow_sd_lps(places, best), []
    for rank, probability in enumerate(map(spread, found.probability)):
        flow_lps, to_log = float(found.draw_lps[:, rank].mean().clip(0)), []
        if places.length_m[places.likeliest(probability, 0.9)].sum() > _WORTH_NARROWING_M:
            to_log = next_loggers(periods[-1], places, probability, flow_lps, _own_noise_m(best))
        sd_lps = float(np.hypot(flow_sd_lps[rank], found.draw_lps[:, rank].std()))
        place = central_place(network, places, probability)
        leaks.append(Leak(probability, place, flow_lps, sd_lps, to_log=tuple(to_log)))
    expected = np.zeros(len(places.pipe))
    for chance, hypothesis in zip(chances[1:], hypotheses[1:]):
        expected += chance * sum(map(spread, hypothesis.found.probability))
    leaks.sort(key=lambda leak: -leak.flow_lps)
    return Finding(
        places,
        leaks,
        expected,
        chances,
        _instruments(places, best),
        least_seen_lps=None if leaks else _least_seen_lps(places, best),
        unexplained=any(best.weights.sizes.get(name, 0) > most for name, most in _USUAL_SIZES.items()),
        night_fell=night_fell,
    )


def _night_fell(places: Places, hypothesis: Hypothesis, periods: Sequence[Period]) -> bool:
    """Whether the meters that carry the leaks' water read less at night than in the reference."""
    if len(periods) == 1 or not hypothesis.count:
        return False
    before, now = (period.hourly for period in periods)
    night = change_since(now, before)[now.index.hour.isin(_NIGHT_HOURS)].mean().reindex(before.columns).dropna()
    table = _instruments(places, hypothesis)
    table = table[[each.kind != PRESSURE for each in table.instrument]]
    carried = table.explained.set_axis([channel_key(each) for each in table.instrument]).reindex(night.index).dropna()
    seen = carried.abs().sum() > hypothesis.found.flow_lps.sum() / 2
    return bool(seen and carried @ night[carried.index] < 0)


def _own_noise_m(hypothesis: Hypothesis) -> float:
    """Of a usual logger: the error in a block that the other readings do not foretell."""
    noise = hypothesis.linear.noise
    loggers = noise.in_readings & np.array([each.kind == PRESSURE for each in noise.channels])[noise.channel]
    white = hypothesis.weights.whiten(np.eye(len(loggers))[:, loggers])
    return max(float(np.median(1 / np.linalg.norm(white, axis=0))) if loggers.any() else 0.0, _LEAST_NOISE_M)


def _flow_sd_lps(places: Places, hypothesis: Hypothesis) -> np.ndarray:
    noise, sizes = hypothesis.linear.noise, hypothesis.weights.sizes
    larger = {
        name: size * (_CAUTION if name.endswith(("change", "drift", "day")) else 1) for name, size in sizes.items()
    }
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

    sizes = hypothesis.weights.sizes
    errors = {at: max(sizes[f"jump {at}"], sizes[f"scatter {at}"]) for at in hypothesis.faults}
    least = np.maximum(_SUSPECT_ERROR, noise.usual_swing / 2) * noise.noisy
    now = means(linear.residual[late], late)
    before = means(linear.residual[~late], ~late).reindex(now.index).fillna(0.0)
    return pd.DataFrame(
        {
            "instrument": [noise.channels[channel] for channel in now.index],
            "change": (now - before + means(linear.curvature, late)).to_numpy(),
            "explained": means(by_leaks + linear.curvature, late).to_numpy(),
            "faulty": now.index.isin([at for at, error in errors.items() if error > least[at]]),
        }
    )
