"""Night flow for many zones: their nights, their step rises, and their ranking by recoverable volume."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...errors import InputError
from ...progress import Progress
from ...tables.reader import Table
from ...tables.units import HOUR_S, M3D_PER_LPS
from ...text import listing, tr
from ...zones.cautions import Caution, announce, texts
from .. import zone_facts
from ..settings import NightSettings, NightUseSettings
from .bursts import find_steps
from .minima import FAULTS, OK, Minima, duration_factor, find_minima
from .pressure_steps import PLAUSIBLE_N1, step_test
from .rate_of_rise import rate_of_rise
from .slots import LONGEST_HOLD_S, SLOT_S, DaySlots, known_mean
from .zones import NightZones, on_rota

_STALE_DAYS = 14
#: The lowest level of a shorter log is just the present one.
_FEWEST_FOR_LOWEST = 28
_RECENT = ("mnf_lps", "mnf50_lps", "leakage_m3d", "night_pressure_m", "pressure_m", "hour_day_factor")


@dataclass(frozen=True, eq=False)
class NightFlow:
    nights: pd.DataFrame
    steps: pd.DataFrame
    #: The largest recoverable volume first.
    zones: pd.DataFrame


def settled_facts(facts: pd.DataFrame, test: Table | None, use: NightUseSettings, progress: Progress) -> pd.DataFrame:
    """With defaults, night use, and the exponent that a step test gives.

    What users stated is kept apart, since it comes before a pressure log, which comes before a model.
    """
    facts = facts.assign(stated_pressure=facts.night_pressure, stated_factor=facts.hour_day_factor)
    facts = zone_facts.with_margins(facts.fillna({"meter_factor": 1.0, "n1": use.n1}), use)
    if test is None:
        return facts.assign(tested_n1=np.nan, fixed_area_pct=np.nan)
    facts = facts.join(step_test(test, facts, progress))
    return facts.assign(n1=facts.tested_n1.where(facts.tested_n1.between(*PLAUSIBLE_N1), facts.n1))


def analyse(
    metered: NightZones,
    pressures_m: Mapping[str, Sequence[pd.Series]],
    facts: pd.DataFrame,
    settings: NightSettings,
    use: NightUseSettings,
    progress: Progress,
) -> NightFlow:
    """`facts` come from `settled_facts`."""
    times = pd.DatetimeIndex(np.unique(np.concatenate([meter.readings.index for meter in metered.meters.values()])))
    _check_step(times, progress)
    grid, rotas = DaySlots.covering(times, settings), on_rota(metered, facts, progress)
    all_nights, all_steps, summaries = [], [], {}
    for done, zone in enumerate(metered.names):
        progress.step(done / len(metered.names))
        own = facts.loc[zone]
        minima = find_minima(*metered.inlets(zone), grid, settings, zone in rotas)
        nights = zone_nights(minima, pressures_m.get(zone, ()), own, grid, settings, use)
        hourly = pd.DataFrame(minima.hourly_lps * own.meter_factor, grid.dates)
        steps = find_steps(hourly, max(grid.night_slots * SLOT_S // HOUR_S, 1), nights.mnf_lps, settings)
        nights["step_lps"] = steps.set_index("date").step_lps.reindex(nights.index).astype(float)
        summaries[zone] = {**_summary(nights, steps, settings), "coverage": minima.coverage}
        all_nights.append(nights.assign(zone=zone, date=nights.index))
        all_steps.append(steps.assign(zone=zone))
    nights = pd.concat(all_nights, ignore_index=True)
    _report_faults(nights, progress)
    zones = _ranked(pd.DataFrame(summaries.values(), index=facts.index), facts, use)
    zones["caution"] = _cautions(zones, grid, set(pressures_m), rotas, use, progress)
    steps = pd.concat([part for part in all_steps if len(part)] or all_steps[:1], ignore_index=True)
    return NightFlow(nights, steps, zones.rename_axis("zone").reset_index())


def _check_step(times: pd.DatetimeIndex, progress: Progress) -> None:
    if len(times) < 2 or np.median(np.diff(times.to_numpy())) <= np.timedelta64(LONGEST_HOLD_S, "s"):
        return
    if (times == times.normalize()).all():
        raise InputError(tr("The log has one value a day, which cannot show the night's minimum. Use hourly readings."))
    progress.notify(
        "readings-far-apart", tr("The readings are over two hours apart, so they may miss the night's minimum.")
    )


def zone_nights(
    minima: Minima,
    pressures_m: Sequence[pd.Series],
    facts: pd.Series,
    grid: DaySlots,
    settings: NightSettings,
    use: NightUseSettings,
) -> pd.DataFrame:
    """Indexed by date. A night that cannot be believed has no flow and no leakage."""
    usable = minima.status == OK
    mnf = pd.Series(minima.lowest_lps * facts.meter_factor * duration_factor(settings), grid.dates).where(usable)
    logged = _logged_pressure(pressures_m, minima, facts.n1, grid)
    night_pressure = _best(facts.stated_pressure, logged.night_pressure, facts.night_pressure)
    pressure = _best(np.nan, logged.relative * night_pressure, facts.pressure)
    factor = _best(facts.stated_factor, logged.factor, facts.hour_day_factor)
    minute = (grid.start_s + minima.slots[:, 0] * SLOT_S) // 60 % 1440
    leakage_lps = (mnf - np.nan_to_num(np.fmax(facts.use_lps, facts.exceptional_use))).clip(lower=0)
    return pd.DataFrame(
        {
            "mnf_lps": mnf,
            "status": minima.status,
            "time": [f"{at // 60:02}:{at % 60:02}" if ok else None for at, ok in zip(minute, usable)],
            "lowest_lps": minima.lowest_lps,
            "night_pressure_m": night_pressure,
            "pressure_m": pressure,
            "mnf50_lps": mnf / zone_facts.pressure_correction(night_pressure, facts, use.correction),
            "hour_day_factor": factor.fillna(use.hour_day_factor),
            "factor_known": factor.notna(),
            "pressure_logged": logged.factor.notna(),
            "leakage_m3d": leakage_lps * factor.fillna(use.hour_day_factor) * M3D_PER_LPS,
            "leakage_margin_pct": zone_facts.leakage_margin_pct(mnf, facts),
            "inflow_m3d": np.where(usable, minima.day_lps * facts.meter_factor * M3D_PER_LPS, np.nan),
        }
    )


def _best(stated: float, logged: pd.Series, modelled: float) -> pd.Series:
    if pd.notna(stated) or logged.isna().all():
        return pd.Series(modelled if pd.isna(stated) else stated, logged.index, dtype=float)
    return logged.fillna(logged.median())


def _logged_pressure(pressures_m: Sequence[pd.Series], minima: Minima, n1: float, grid: DaySlots) -> pd.DataFrame:
    """The pressure during the lowest flow, and the day's means of (pressure / that) and of its power N1."""
    if not pressures_m:
        return pd.DataFrame(np.nan, index=grid.dates, columns=["night_pressure", "relative", "factor"])
    # A gap at one logger is a gap for the zone, or the mean would jump.
    day = np.mean([grid.lay(record).clip(0) for record in pressures_m], axis=0)
    at_night = known_mean(np.take_along_axis(day, minima.slots, axis=1), 0.5)
    at_night[~(at_night > 0) | (minima.status != OK)] = np.nan
    relative, factor = (known_mean((day / at_night[:, None]) ** power, 0.9) for power in (1, n1))
    return pd.DataFrame({"night_pressure": at_night, "relative": relative, "factor": factor}, index=grid.dates)


def _summary(nights: pd.DataFrame, steps: pd.DataFrame, settings: NightSettings) -> dict[str, Any]:
    usable = nights[nights.status == OK]
    recent = usable.tail(settings.recent_nights)
    # Nights before a recent burst no longer describe the zone.
    running = steps.date[steps.ended.isna()]
    if len(running) and recent.index.max() >= running.max():
        recent = recent[recent.index >= running.max()]
    weekly = usable.leakage_m3d.rolling(max(min(settings.recent_nights, len(usable)), 1)).median()
    return {
        **{name: recent[name].dropna().median() for name in _RECENT},
        "mean_mnf_lps": usable.mnf_lps.mean(),
        "mean_leakage_m3d": usable.leakage_m3d.mean(),
        "lowest_m3d": weekly.min() if len(usable) >= _FEWEST_FOR_LOWEST else np.nan,
        "inflow_m3d": usable.inflow_m3d.dropna().median(),
        "rise_m3d_per_day": rate_of_rise(usable.leakage_m3d, settings),
        "usable_nights": len(usable),
        "left_out": len(nights) - len(usable),
        "span_days": (usable.index.max() - usable.index.min()).days if len(usable) else 0,
        "last_night": usable.index.max(),
        "steps": len(steps),
        "last_step": steps.date.max() if len(steps) else pd.NaT,
        "factor_known": nights.factor_known.any(),
        "unlogged_nights": int((~usable.pressure_logged).sum()),
    }


def _ranked(zones: pd.DataFrame, facts: pd.DataFrame, use: NightUseSettings) -> pd.DataFrame:
    good = zone_facts.iwa_background_lps(
        facts.mains, facts.connections, facts.private_pipe.fillna(0), zones.night_pressure_m
    )
    expected = good * facts.condition_factor.fillna(use.condition_factor) * zones.hour_day_factor * M3D_PER_LPS
    background = facts.background.fillna(expected)
    recoverable = (zones.leakage_m3d - background.fillna(zones.lowest_m3d)).clip(lower=0)
    ranked = zones.assign(
        **facts[["n1", "tested_n1", "fixed_area_pct", "connections"]],
        mains_km=facts.mains,
        night_use_lps=facts.use_lps,
        use_sd_lps=facts.use_sd.where(facts.connections.notna()),
        pcf=zone_facts.pressure_correction(zones.night_pressure_m, facts, use.correction),
        leakage_margin_pct=zone_facts.leakage_margin_pct(zones.mnf_lps, facts),
        mean_leakage_margin_pct=zone_facts.leakage_margin_pct(zones.mean_mnf_lps, facts),
        background_m3d=background,
        recoverable_m3d=recoverable,
        target=np.select([recoverable.isna(), background.notna()], ["", "background"], "lowest"),
    ).sort_values(["recoverable_m3d", "leakage_m3d"], ascending=False)
    return ranked.assign(rank=np.where(ranked.leakage_m3d.notna(), np.arange(len(ranked)) + 1, np.nan))


def _report_faults(nights: pd.DataFrame, progress: Progress) -> None:
    counts = nights.status.value_counts()
    reasons = listing(f"{counts[status]:,} {status} ({text})" for status, text in FAULTS.items() if status in counts)
    if OK not in counts:
        raise InputError(
            tr(
                "No night can be used: {reasons}. Check the meters' directions, NIGHT_START and NIGHT_END, and that "
                "readings cover MNF_MINUTES without a break. The method needs a supply that runs all night.",
                reasons=reasons,
            )
        )
    if reasons:
        progress.notify("nights-left-out", tr("Nights left out: {reasons}.", reasons=reasons))


def _cautions(
    zones: pd.DataFrame, grid: DaySlots, logged: set[str], rotas: list[str], use: NightUseSettings, progress: Progress
) -> np.ndarray:
    some, rota = zones.usable_nights > 0, zones.index.isin(rotas)
    cautions = [
        Caution(~some & ~rota, "no-usable-night", tr("No night can be used.")),
        Caution(some & zones.night_use_lps.isna(), "night-use-unknown", zone_facts.NO_NIGHT_USE, "doubt"),
        Caution(
            zones.target == "lowest",
            "floor-is-lowest",
            tr(
                "Only the rise above the lowest level logged counts as recoverable, so older leaks are missed. Give "
                "the mains, connections and night pressure."
            ),
        ),
        Caution(
            some & zones.recoverable_m3d.isna(),
            "recoverable-unknown",
            tr("A recoverable volume needs the mains, connections and night pressure, or four weeks of nights."),
        ),
        Caution(
            zones.night_use_lps >= zones.mnf_lps,
            "night-use-exceeds-flow",
            tr("Night use exceeds the night flow: check it, and the meters."),
            "doubt",
        ),
        Caution(
            some & ~zones.factor_known.astype(bool),
            "hour-day-factor-default",
            tr(
                "With no day of pressures, the hour-day factor is the default, {factor:.3f}.",
                factor=use.hour_day_factor,
            ),
        ),
        Caution(
            zones.index.isin(logged) & (zones.unlogged_nights > 0) & (zones.unlogged_nights < zones.usable_nights),
            "pressure-days-missing",
            tr("Days without a pressure record take the median of those with one."),
        ),
        Caution(
            some & zones.index.isin(logged) & (zones.unlogged_nights == zones.usable_nights),
            "pressure-log-unused",
            tr("The pressure record covers no whole day that has a usable night."),
        ),
        Caution(
            some & (zones.coverage < 0.75),
            "night-partly-logged",
            tr("The log covers only part of the night, and may miss the minimum."),
        ),
        Caution(
            pd.to_datetime(zones.last_night) < grid.dates[-1] - pd.Timedelta(days=_STALE_DAYS),
            "last-night-old",
            tr("The last usable night is over two weeks before the end of the log."),
        ),
        Caution(
            zones.rise_m3d_per_day.notna() & (zones.span_days < 360),
            "rise-may-be-seasonal",
            tr("With under a year of nights, the rate of rise may be seasonal use."),
        ),
    ]
    announce(cautions, zones.index, progress)
    # `on_rota` has announced this one.
    unsuited = tr("It is supplied for only part of the day, so the night-flow method does not apply.")
    return texts([Caution(rota, "rota-no-night-flow", unsuited), *cautions])
