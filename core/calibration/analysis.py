"""A calibration from start to end."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ..errors import InputError
from ..hydraulics.readings import FLOW, LEVEL, PRESSURE, Readings, instrument_points, question_sizes
from ..hydraulics.replay import Replay
from ..network.model import Network
from ..progress import Progress
from ..text import tr
from .fit import Fit
from .forward import Forward
from .parameters import parameter_table
from .settings import CalibrationOptions
from .unknowns import Unknowns

#: Stretches of time, of which some are held back. A prime, so that those fall at other hours on each day.
_BLOCKS = 19


@dataclass(frozen=True)
class Errors:
    """Root mean squares over the judged times; None without such instruments."""

    before_m: float | None
    after_m: float | None
    no_offsets_m: float | None
    before_lps: float | None
    after_lps: float | None


@dataclass(frozen=True, eq=False)
class Calibration:
    network: Network
    parameters: pd.DataFrame
    readings: Readings
    #: By time and instrument. `after` includes the offsets.
    measured: np.ndarray
    before: np.ndarray
    after: np.ndarray
    offset_m: np.ndarray
    #: By time.
    held_back: np.ndarray
    converged: bool
    unlogged_tanks: list[str]

    @property
    def judged(self) -> np.ndarray:
        """The times held back, or all if none could be."""
        return self.held_back if self.held_back.any() else ~self.held_back

    @property
    def errors(self) -> Errors:
        pressures = (self._error(each, PRESSURE) for each in (self.before, self.after, self.after - self.offset_m))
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


def calibrate(network: Network, readings: Readings, options: CalibrationOptions, progress: Progress) -> Calibration:
    unknowns = Unknowns(network, readings, options)
    with Replay(network, readings, progress) as replay:
        rows = _rows(readings, replay.supplied.any(axis=1), options.most_times, progress)
        block = np.arange(len(rows)) * min(_BLOCKS, len(rows)) // len(rows)
        held_back = np.diff(np.floor(np.arange(_BLOCKS + 1) * options.held_back_pct / 100 + 0.4))[block] > 0
        forward = Forward(replay, rows, unknowns, progress)
        start = forward.trial(np.zeros(len(unknowns)))
        measured = forward.readings.values
        question_sizes(measured, start.modelled, forward.readings.instruments, readings.source, progress)
        fitted = np.where(held_back[:, None], np.nan, measured)
        if np.isnan(fitted - start.modelled).all():
            raise InputError(
                tr(
                    "{file} leaves no reading to fit: the model has no water at its instruments, or all their readings "
                    "are held back. Check the model, or lower HOLD_BACK_PCT.",
                    file=readings.source,
                )
            )
        fit = Fit(forward, unknowns, fitted, block, options)
        estimate = fit.run(start, progress.part(0.1, 1, tr("Fitting")))
    offset_m = forward.offsets @ estimate.trial.values
    return Calibration(
        unknowns.model(estimate.trial.values),
        parameter_table(unknowns, start, estimate),
        forward.readings,
        measured,
        start.modelled,
        estimate.trial.modelled + offset_m,
        offset_m,
        held_back,
        fit.converged,
        [name for name in network.tanks["id"] if name not in network.node_ids[replay.tanks]],
    )


def _rows(readings: Readings, supplied: np.ndarray, most: int, progress: Progress) -> np.ndarray:
    known = np.isfinite(readings.values[:, readings.kinds != LEVEL]) & supplied[:, None]
    rows = np.flatnonzero(known.any(axis=1))
    if not len(rows):
        raise InputError(
            tr(
                "{file} has no pressure or flow at a time of supply. Add some to calibrate against.",
                file=readings.source,
            )
        )
    if len(rows) <= most:
        return rows
    # Instruments need not log at the same times, so each has its say in which are kept.
    kept = np.zeros(len(known), bool)
    for logged in sorted(known.T, key=np.count_nonzero):
        own = np.flatnonzero(logged)
        if len(own) and np.count_nonzero(kept & logged) < min(len(own), most) / 2:
            kept[own[np.linspace(0, len(own) - 1, most).round().astype(int)]] = True
    progress.info(
        tr("{kept:,} of {all:,} times are used, evenly spread. MAX_TIMES sets it.", kept=kept.sum(), all=len(rows))
    )
    return np.flatnonzero(kept)


def _rms(values: np.ndarray) -> np.ndarray:
    count = np.isfinite(values).sum(axis=0)
    return np.sqrt(np.nansum(values**2, axis=0) / np.where(count, count, np.nan))
