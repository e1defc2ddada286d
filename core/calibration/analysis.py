"""A calibration from start to end."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ..errors import InputError
from ..hydraulics.readings import FLOW, LEVEL, PRESSURE, Readings, instrument_points, question_sizes
from ..hydraulics.replay import Replay
from ..monitoring.register import Entry, read_register
from ..network.model import Network
from ..progress import Progress
from ..text import tr
from .fit import Fit
from .forward import Forward, imposed_instruments
from .parameters import parameter_table
from .saved import with_logged_heads, with_offsets
from .settings import CalibrationOptions
from .unknowns import Unknowns
from .valves import Restriction, ValveSearch, restricted

#: Stretches of time, of which some are held back. A prime, so that those fall at other hours on each day.
_BLOCKS = 19
#: From this many days on, whole days are held back. Judging needs no derivatives, so it can afford more times.
_FEWEST_DAYS, _JUDGED_MULTIPLE = 4, 3
#: Each valve tried takes several runs over this many times.
_SEARCH_TIMES = 17


@dataclass(frozen=True)
class Errors:
    """Root mean squares over the judged times; None without such instruments."""

    before_m: float | None
    after_m: float | None
    no_offsets_m: float | None
    as_fitted_m: float | None
    before_lps: float | None
    after_lps: float | None


@dataclass(frozen=True, eq=False)
class Calibration:
    network: Network
    parameters: pd.DataFrame
    readings: Readings
    #: By time and instrument. `after` is the saved model by itself, with the offsets.
    measured: np.ndarray
    before: np.ndarray
    after: np.ndarray
    #: The same with the logged heads imposed and every clear valve set, if that differs.
    as_fitted: np.ndarray | None
    offset_m: np.ndarray
    #: By time.
    held_back: np.ndarray
    converged: bool
    unlogged_tanks: list[str]
    valves: list[Restriction]

    @property
    def judged(self) -> np.ndarray:
        """The times held back, or all if none could be."""
        return self.held_back if self.held_back.any() else ~self.held_back

    @property
    def errors(self) -> Errors:
        models = (self.before, self.after, self.after - self.offset_m, self.as_fitted)
        pressures = (None if each is None else self._error(each, PRESSURE) for each in models)
        return Errors(*pressures, *(self._error(each, FLOW) for each in (self.before, self.after)))

    def _error(self, modelled: np.ndarray, kind: str) -> float | None:
        error = float(_rms((self.measured - modelled)[self.judged][:, self.readings.kinds == kind].ravel()))
        return None if np.isnan(error) else error

    @property
    def units(self) -> np.ndarray:
        return np.where(self.readings.kinds == FLOW, "L/s", "m")

    def residuals(self) -> gpd.GeoDataFrame:
        is_logger = np.where(self.readings.kinds == PRESSURE, 1.0, np.nan)
        residual = self.measured - self.after
        columns = {
            "id": self.readings.names,
            "kind": self.readings.kinds,
            "unit": self.units,
            "readings": np.isfinite(residual).sum(axis=0),
            "before": _rms((self.measured - self.before)[self.judged]),
            "after": _rms(residual[self.judged]),
            "fitted": _rms(residual[~self.held_back]),
            "offset_m": self.offset_m * is_logger,
            "rmse_m": _rms(residual[self.judged]) * is_logger,
        }
        points = gpd.GeoSeries(instrument_points(self.network, self.readings.instruments), crs=self.network.crs)
        return gpd.GeoDataFrame(columns, geometry=points)

    def series(self) -> pd.DataFrame:
        column, row = np.nonzero(np.isfinite(self.measured.T))
        values = {name: getattr(self, name)[row, column] for name in ("measured", "before", "after")}
        return pd.DataFrame(values).assign(
            id=np.array(self.readings.names, dtype=object)[column],
            time=self.readings.stamps[row],
            unit=self.units[column],
            residual=values["measured"] - values["after"],
            held_back=self.held_back[row],
        )


def calibrate(
    network: Network,
    readings: Readings,
    options: CalibrationOptions,
    progress: Progress,
    register: Mapping[str, Entry] | None = None,
) -> Calibration:
    """`register` is what was applied to the readings; by default the model's own."""
    with Replay(network, readings, progress) as replay:
        imposed = imposed_instruments(replay)
        unknowns = Unknowns(network, readings, options, imposed)
        compared = readings.kinds != LEVEL
        known = np.isfinite(readings.values) & compared & replay.supplied.any(axis=1)[:, None]
        rows, held = _times(readings, known, options, progress)
        before = _by_itself(network, readings, rows, progress)
        shown = readings.at(rows).only(compared)
        question_sizes(shown.values, before, shown.instruments, readings.source, progress)
        if np.isnan(shown.values - before)[~held][:, ~imposed[compared]].all():
            raise InputError(
                tr(
                    "{file} leaves no reading to fit: the model has no water at its instruments, they only set its "
                    "heads, or all their readings are held back. Check the model, add loggers, or lower HOLD_BACK_PCT.",
                    file=readings.source,
                )
            )

        def fit_at(some: np.ndarray) -> tuple[Forward, Fit]:
            forward = Forward(replay, some, unknowns, progress)
            measured = np.where(np.isin(some, rows[held])[:, None], np.nan, forward.readings.values)
            return forward, Fit(forward, unknowns, measured, _blocks(len(some)), options)

        forward, fit = fit_at(_thinned(known & ~imposed, rows[~held], _SEARCH_TIMES))
        start = forward.trial(np.zeros(len(unknowns)))
        rough = fit.descend(start, progress.part(0.05, 0.15, tr("Fitting")))
        valves, rough = ValveSearch(network, forward, fit).run(
            rough, options.most_valves, progress.part(0.15, 0.5, tr("Looking for shut valves"))
        )
        # The level of a tank that is not logged is followed through the times held back too.
        followed = (rows <= rows[~held][-1]) & (~held | (not replay.independent))
        forward, fit = fit_at(rows[followed])
        estimate = fit.run(forward.trial(rough.values), progress.part(0.5, 0.95, tr("Fitting")))
        values = estimate.trial.values
        forward.load(values)
        differs = imposed.any() or any(valve.clear and not valve.determined for valve in valves)
        as_fitted = replay.simulated(rows)[:, compared] if differs else None
    offset_m = (unknowns.loggers @ values)[compared]
    model, heads = with_logged_heads(restricted(unknowns.model(values), valves), replay, rows[~held])
    model = with_offsets(
        model, shown, offset_m, read_register(None, network, progress) if register is None else register
    )
    return Calibration(
        model,
        parameter_table(unknowns, start, estimate, valves, heads),
        shown,
        shown.values,
        before,
        _by_itself(model, readings, rows, progress) + offset_m,
        None if as_fitted is None else np.where(imposed[compared], np.nan, as_fitted + offset_m),
        offset_m,
        held,
        fit.converged,
        [name for name in network.tanks["id"] if name not in network.node_ids[replay.tanks]],
        valves,
    )


def _by_itself(network: Network, readings: Readings, rows: np.ndarray, progress: Progress) -> np.ndarray:
    """With its own source heads and valve settings, as any other job would run it."""
    with Replay(network, readings, progress.quiet(), heads=readings.only([])) as replay:
        return replay.simulated(rows)[:, readings.kinds != LEVEL]


def _times(
    readings: Readings, known: np.ndarray, options: CalibrationOptions, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The rows to use, and which of them are held back: the last days, or in a short log stretches of time."""
    usable, share = np.flatnonzero(known.any(axis=1)), options.held_back_pct / 100
    if not len(usable):
        raise InputError(
            tr(
                "{file} has no pressure or flow at a time of supply. Add some to calibrate against.",
                file=readings.source,
            )
        )
    day = pd.factorize(readings.stamps[usable].normalize())[0]
    counts = np.bincount(day)
    late = (np.cumsum(counts) - counts / 2 > (1 - share) * len(day))[day]
    # A logger that was in place only on the last days would otherwise get no offset.
    all_fitted = (known[usable[~late]].any(axis=0) == known.any(axis=0)).all()
    if len(counts) >= _FEWEST_DAYS and late.any() and all_fitted:
        judged = _thinned(known, usable[late], _JUDGED_MULTIPLE * options.most_times)
        rows = np.r_[_thinned(known, usable[~late], math.ceil(options.most_times * (1 - share))), judged]
        held = np.isin(rows, judged)
    else:
        rows = _thinned(known, usable, options.most_times)
        held = np.diff(np.floor(np.arange(_BLOCKS + 1) * share + 0.4))[_blocks(len(rows))] > 0
    if len(rows) < len(usable):
        progress.info(
            tr("{kept:,} of {all:,} times are used, evenly spread. MAX_TIMES sets it.", kept=len(rows), all=len(usable))
        )
    return rows, held


def _blocks(count: int) -> np.ndarray:
    return np.arange(count) * min(_BLOCKS, count) // count


def _thinned(known: np.ndarray, rows: np.ndarray, most: int) -> np.ndarray:
    if len(rows) <= most:
        return rows
    # Instruments need not log at the same times, so each has its say in which are kept.
    kept = np.zeros(len(rows), bool)
    for logged in sorted(known[rows].T, key=np.count_nonzero, reverse=True):
        own = np.flatnonzero(logged)
        due = math.ceil(most * (np.ptp(own) + 1) / len(rows)) if len(own) else 0
        if np.count_nonzero(kept & logged) < min(len(own), due) / 2:
            kept[own[np.linspace(0, len(own) - 1, due).round().astype(int)]] = True
    return rows[kept]


def _rms(values: np.ndarray) -> np.ndarray:
    count = np.isfinite(values).sum(axis=0)
    return np.sqrt(np.nansum(values**2, axis=0) / np.where(count, count, np.nan))
