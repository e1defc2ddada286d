"""A calibration from start to end."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...network.model import Network
from ...progress import Progress
from ...text import listing, tr
from ..instrument_points import instrument_points
from ..meter_checks import orient_meters
from ..readings import FLOW, LEVEL, PRESSURE, Readings
from ..replay import Replay
from .fit import Fit
from .forward import Forward
from .settings import CalibrationOptions
from .unknowns import Unknowns
from .verdicts import parameter_table, warn_of_parameters

#: Stretches of time, of which some are held back. A prime, so that those fall at other hours on each day.
_BLOCKS = 19
_POOR_FIT_M = 1.0
_WORSE = 1.05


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

    @property
    def judged(self) -> np.ndarray:
        """The times held back, or all if none could be."""
        return self.held_back if self.held_back.any() else ~self.held_back

    def error(self, modelled: np.ndarray, kind: str = PRESSURE) -> float | None:
        """The root mean square over the judged times; None without such instruments."""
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
    rows = _rows(readings, options.most_times, progress)
    block = np.arange(len(rows)) * min(_BLOCKS, len(rows)) // len(rows)
    held_back = np.diff(np.floor(np.arange(_BLOCKS + 1) * options.held_back_pct / 100 + 0.4))[block] > 0
    unknowns = Unknowns(network, readings, options)
    with Replay(network, readings, progress) as replay:
        _warn_of_unlogged(network, replay, progress)
        forward = Forward(replay, rows, unknowns, progress)
        start = forward.trial(np.zeros(len(unknowns)))
        measured = forward.readings.values.copy()
        orient_meters(measured, start.modelled, forward.readings.instruments, readings.source, progress)
        fitted = np.where(held_back[:, None], np.nan, measured)
        if np.isnan(fitted - start.modelled).all():
            raise InputError(
                tr(
                    "{file} leaves no reading to fit: the model has no water at its instruments, or all their readings "
                    "are held back. Check the model, or lower HOLD_BACK_PCT.",
                    file=readings.source,
                )
            )
        estimate = Fit(forward, unknowns, fitted, block, options).run(start, progress.part(0.1, 1, tr("Fitting")))
    offset_m = forward.offsets @ estimate.trial.values
    result = Calibration(
        unknowns.model(estimate.trial.values),
        parameter_table(unknowns, start, estimate),
        forward.readings,
        measured,
        start.modelled,
        estimate.trial.modelled + offset_m,
        offset_m,
        held_back,
    )
    warn_of_parameters(result.parameters, progress)
    _warn_of_errors(result, progress)
    return result


def _rows(readings: Readings, most: int, progress: Progress) -> np.ndarray:
    known = np.isfinite(readings.values[:, readings.kinds != LEVEL])
    rows = np.flatnonzero(known.any(axis=1))
    if not len(rows):
        raise InputError(
            tr("{file} holds only tank levels. Add pressures or flows to calibrate against.", file=readings.source)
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


def _warn_of_unlogged(network: Network, replay: Replay, progress: Progress) -> None:
    if len(unlogged := network.tanks["id"][~network.tanks["id"].isin(network.node_ids[replay.tanks])]):
        progress.warn(
            tr(
                "The levels of tanks {ids} are not logged, so the fit relies on the model's starting levels and "
                "controls. Add their levels to the readings if you can.",
                ids=listing(unlogged),
            )
        )


def _warn_of_errors(result: Calibration, progress: Progress) -> None:
    if not result.held_back.any():
        progress.warn(tr("No time was held back, so the errors are those of the fit itself, and flatter it."))
    for kind, message in (
        (PRESSURE, tr("Pressures at the times held back fit worse than before. Keep the model as it was.")),
        (FLOW, tr("Flows at the times held back fit worse than before. Check the meters and the demand patterns.")),
    ):
        before, after = result.error(result.before, kind), result.error(result.after, kind)
        if before is not None and after is not None and after > _WORSE * before:
            progress.warn(message)
    residuals = result.residuals()
    if len(poor := residuals["id"][residuals.rmse_m > _POOR_FIT_M]):
        progress.warn(
            tr(
                "Loggers {ids} still differ from the model by over {error:g} m. Look for a closed valve, a wrong "
                "pattern, a wrong clock or a faulty logger: no fitted value can be trusted until then.",
                ids=listing(poor),
                error=_POOR_FIT_M,
            )
        )
