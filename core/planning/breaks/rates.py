"""A Poisson rate on material, age and diameter, corrected by each pipe's own history; and its back-test."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
from scipy import optimize, sparse, special

from ...progress import Progress
from ...text import tr
from .records import Record

#: With fewer breaks, only the level of the usual rates is learnt.
FEWEST_TO_LEARN = 30
_FEWEST_TO_TEST = 10
_MOST_YEARS_HELD = 5
#: Assumed breaks per 100 km a year, at the age of 40. Records outweigh them.
_USUAL = {"cast_iron": 20, "galvanised": 25, "asbestos_cement": 10, "steel": 8, "ductile_iron": 5, "concrete": 3}
_USUAL.update(pvc=5, pe=4)
_OTHER, _USUAL_AGE, _GROWTH = 8.0, 40.0, 0.02
#: How far the records may be expected to move a log rate: the level, a material or slope, and a cohort.
_SD_LEVEL, _SD_EFFECT, _SD_COHORT = 3.0, 1.0, 0.4
_USUAL_K = 1.0
_M_PER_100KM = 1e5


@dataclass(frozen=True)
class BackTest:
    first: int
    last: int
    #: Over all the years held back.
    forecast: float
    actual: float
    #: By way of ranking, the forecast first: the share of the length, and of the breaks that it held.
    curves: dict[str, tuple[np.ndarray, np.ndarray]]

    @property
    def caught_pct(self) -> dict[str, float]:
        return {name: 100 * float(np.interp(0.1, *curve)) for name, curve in self.curves.items()}


@dataclass(frozen=True)
class Forecast:
    #: `PIPE_FIELDS`, in the order given.
    pipes: gpd.GeoDataFrame
    year: int
    record: Record
    test: BackTest | None

    @property
    def learnt(self) -> bool:
        return self.record.count >= FEWEST_TO_LEARN


def forecast(pipes: gpd.GeoDataFrame, record: Record, year: int, progress: Progress) -> Forecast:
    per_year, shape = _expected(pipes, record, pd.Series([1.0], [year]), as_new=True)
    progress.step(0.5)
    rate = pd.Series(per_year / pipes.length_m * _M_PER_100KM)
    table = pipes.assign(
        breaks_per_year=per_year,
        breaks_100km_year=rate,
        rank=rate.rank(method="first", ascending=False),
        chance_pct=100 * (1 - (1 + per_year / shape) ** -shape),
        breaks_seen=record.by_pipe(len(pipes)),
    )
    done = Forecast(table, year, record, back_test(pipes, record))
    if not done.learnt:
        said = tr(
            "Only {count:,.0f} breaks can be used, and {least} are needed to learn from. The forecast falls back on "
            "usual rates by material and age, scaled to those breaks.",
            count=record.count,
            least=FEWEST_TO_LEARN,
        )
        progress.notify("few-breaks", said, "doubt")
    if done.test is None:
        progress.notify("no-back-test", tr("The record is too short to test the forecast on its last years."))
    elif abs(done.test.forecast - done.test.actual) > max(0.25 * done.test.actual, 2 * done.test.actual**0.5):
        said = tr("The back-test missed the total by over a quarter. Trust the order of the pipes more than the total.")
        progress.notify("back-test-missed", said, "doubt")
    if (later := pipes.year > year).any():
        said = tr("{count:,} pipes were laid after {year}, and are taken as new.", count=later.sum(), year=year)
        progress.notify("pipes-laid-later", said)
    return done


def back_test(pipes: pd.DataFrame, record: Record) -> BackTest | None:
    """Learn from the earlier years, and forecast the last quarter of them."""
    years = record.cover.index
    held = int(np.clip(round(len(years) / 4), 1, _MOST_YEARS_HELD))
    if len(years) <= held:
        return None
    before, after = record.between(years[0], years[-held - 1]), record.between(years[-held], years[-1])
    if min(before.count, after.count) < _FEWEST_TO_TEST:
        return None
    length_m, laid = pipes.length_m.to_numpy(), _laid(pipes)
    expected, _ = _expected(pipes, before, after.cover)
    seen, exposed = before.by_pipe(len(pipes)), _exposure(pipes, before.cover).sum(axis=1)
    cohorts = _cohorts(pipes)
    scores = {
        tr("This forecast"): expected / length_m,
        tr("Age alone"): -laid,
        tr("Material and decade alone"): (np.bincount(cohorts, seen) / (np.bincount(cohorts, exposed) + 1e-9))[cohorts],
        tr("Each pipe's own breaks alone"): seen / length_m,
    }
    later = after.by_pipe(len(pipes))
    curves = {name: gain_curve(score, length_m, later) for name, score in scores.items()}
    return BackTest(int(years[-held]), int(years[-1]), float(expected.sum()), after.count, curves)


def gain_curve(score: np.ndarray, length_m: np.ndarray, breaks: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The shares of length and of breaks, from the highest score down. Equal scores are taken together."""
    group = np.unique(-score, return_inverse=True)[1]
    length, held = (np.append(0, np.bincount(group, each).cumsum() / each.sum()) for each in (length_m, breaks))
    return length, held


def _expected(
    pipes: pd.DataFrame, record: Record, cover: pd.Series, as_new: bool = False
) -> tuple[np.ndarray, np.ndarray]:
    """Each pipe's breaks in the years of `cover`, and the shape of the gamma distribution of its rate."""
    # Pipes that are alike are fitted as one, which makes a city as quick as a town.
    traits = pd.DataFrame({"material": pipes.material, "laid": _laid(pipes), "cohort": _cohorts(pipes)})
    sizes = np.log(pipes.diameter_mm / pipes.diameter_mm.median()) if pipes.diameter_mm.notna().any() else 0.0
    traits = traits.assign(size=sizes).fillna({"size": 0.0}).round({"size": 1})
    kind = traits.groupby(list(traits.columns), sort=False).ngroup().to_numpy()
    kinds = traits.drop_duplicates()
    exposed = _exposure(pipes, record.cover)
    exposure, counts = np.zeros((2, len(kinds), len(record.cover)))
    np.add.at(exposure, kind, exposed)
    cells = kind[record.breaks["pipe"]], record.cover.index.get_indexer(record.breaks.year)
    np.add.at(counts, cells, record.breaks["count"].to_numpy())
    learn, dated = record.count >= FEWEST_TO_LEARN, bool(pipes.year.notna().any())
    terms, usual, sd = _terms(kinds, record.cover.index, learn, dated)
    effects = _fit(terms, usual * exposure.ravel(), counts.ravel(), sd)
    mean = ((usual * np.exp(terms @ effects)).reshape(exposure.shape)[kind] * exposed).sum(axis=1)
    seen = record.by_pipe(len(pipes))
    k = _fit_k(seen[mean > 0], mean[mean > 0]) if learn else _USUAL_K
    own = (k + seen) / (k + mean)
    terms, usual, _ = _terms(kinds, cover.index, learn, dated)
    rates = (usual * np.exp(terms @ effects)).reshape(len(kinds), len(cover))[kind]
    ahead = _exposure(pipes.assign(year=np.nan) if as_new else pipes, cover)
    return (rates * ahead).sum(axis=1) * own, k + seen


def _laid(pipes: pd.DataFrame) -> np.ndarray:
    """Where it is not known, the median year of the pipe's material, or of all."""
    if pipes.year.isna().all():
        return np.zeros(len(pipes))
    typical = pipes.material.map(pipes.dropna(subset=["year"]).groupby("material").year.median())
    return pipes.year.fillna(typical).fillna(pipes.year.median()).to_numpy(float)


def _cohorts(pipes: pd.DataFrame) -> np.ndarray:
    return pipes.groupby([pipes.material, (pipes.year // 10).fillna(-1)]).ngroup().to_numpy()


def _exposure(pipes: pd.DataFrame, cover: pd.Series) -> np.ndarray:
    """By pipe and year, in 100 km · years. It starts with the year after laying."""
    there = ~(pipes.year.to_numpy(float)[:, None] >= cover.index.to_numpy())
    return there * pipes.length_m.to_numpy()[:, None] / _M_PER_100KM * cover.to_numpy()


def _terms(
    kinds: pd.DataFrame, years: pd.Index, learn: bool, dated: bool
) -> tuple[sparse.csr_matrix, np.ndarray, np.ndarray]:
    """For each kind in each year: the terms of the log rate, and the usual rate; and each term's prior spread."""
    rows = kinds.iloc[np.arange(len(kinds)).repeat(len(years))]
    age = np.clip(np.tile(years.to_numpy(), len(kinds)) - rows.laid.to_numpy(), 0, 120)
    age = age if dated else np.full(len(rows), _USUAL_AGE)
    usual = np.array([_USUAL.get(name, _OTHER) for name in kinds.material]).repeat(len(years))
    blocks = [(sparse.csr_matrix(np.ones((len(rows), 1))), _SD_LEVEL)]
    if learn:
        slopes = np.column_stack([(age - _USUAL_AGE) / 50, np.log((age + 10) / (_USUAL_AGE + 10)), rows["size"]])
        blocks.append((sparse.csr_matrix(slopes), _SD_EFFECT))
        for name, sd in (("material", _SD_EFFECT), ("cohort", _SD_COHORT)):
            codes = pd.factorize(kinds[name])[0].repeat(len(years))
            blocks.append((sparse.csr_matrix((np.ones(len(rows)), (np.arange(len(rows)), codes))), sd))
    spreads = np.concatenate([np.full(block.shape[1], sd) for block, sd in blocks])
    terms = sparse.hstack([block for block, _ in blocks], format="csr")
    return terms, usual * np.exp(_GROWTH * (age - _USUAL_AGE)), spreads


def _fit(terms: sparse.csr_matrix, usual: np.ndarray, counts: np.ndarray, sd: np.ndarray) -> np.ndarray:
    """The most probable effects, by Newton's method with limited steps."""
    effects = np.zeros(len(sd))
    for _ in range(100):
        mean = usual * np.exp(terms @ effects)
        curvature = (terms.T @ terms.multiply(mean[:, None])).toarray() + np.diag(sd**-2.0)
        step = np.linalg.solve(curvature, terms.T @ (counts - mean) - effects / sd**2)
        effects += step / max(1.0, np.abs(step).max())
        if np.abs(step).max() < 1e-7:
            break
    return effects


def _fit_k(seen: np.ndarray, mean: np.ndarray) -> float:
    """By the negative binomial likelihood. A small k says that like pipes differ much, so history counts."""

    def misfit(log_k: float) -> float:
        k = np.exp(log_k)
        return -float(
            np.sum(special.gammaln(seen + k) - special.gammaln(k) + k * log_k - (seen + k) * np.log(k + mean))
        )

    return float(np.exp(optimize.minimize_scalar(misfit, bounds=(-3, 5), method="bounded").x))
