"""The first estimate of each pipe's background loss, and its correction by the night flow."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...errors import InputError
from ...estimate import ratio
from ...progress import Progress
from ...tables.names import zone_label
from ...tables.units import HOUR_S, M3D_PER_LPS
from ...tables.zone_rows import notify_zones
from ...text import listing, tr
from .. import zone_facts
from ..settings import ComponentSettings
from .ageing import END_PCT, loss_pct

#: L/h at 50 m for a km of mains, and for a property's service and private pipe together.
UK_RATES = {"uk-good": (20.0, 1.5 + 0.5), "uk-average": (40.0, 3.0 + 1.0), "uk-poor": (60.0, 4.5 + 1.5)}


def first_estimate(
    pipes: pd.DataFrame, facts: pd.DataFrame, settings: ComponentSettings, progress: Progress
) -> tuple[pd.Series, pd.Series]:
    """m³/day by pipe, and by zone the loss at the end of a pipe's life, where the method has one."""
    own = facts.loc[pipes.zone].set_axis(pipes.index)
    km, end = pipes.length_m / 1000, pd.Series(np.nan, index=facts.index)
    daily = own.hour_day_factor * M3D_PER_LPS
    if settings.method == "age":
        end = _end_pct(pipes, facts, settings, progress)
        first = _along_sections(pipes, pipes.use_m3d * loss_pct(pipes, end[pipes.zone].to_numpy()) / 100)
    elif settings.method == "peak-use":
        first = _along_sections(pipes, pipes.use_m3d * own.peak_factor * settings.peak_use_pct / 100)
    elif settings.method == "iwa":
        private_km = own.private_pipe.fillna(0) * shares(pipes, pipes.connections)
        rate = zone_facts.iwa_background_lps(km, pipes.connections, private_km, own.night_pressure)
        first = rate * own.condition_factor * daily
    else:
        per_km, per_property = UK_RATES[settings.method]
        first = (per_km * km + per_property * pipes.connections) / HOUR_S * own.pcf * daily
    _check_estimated(first.groupby(pipes.zone).sum(), facts, progress)
    return (own.background * shares(pipes, first)).fillna(first), end


def shares(pipes: pd.DataFrame, weights: pd.Series) -> pd.Series:
    """Each pipe's share of its zone, by length where the zone has no weight."""
    by_weight, by_length = (
        pd.Series(ratio(values, values.groupby(pipes.zone).transform("sum")), pipes.index)
        for values in (weights, pipes.length_m)
    )
    return by_weight.fillna(by_length)


def _along_sections(pipes: pd.DataFrame, loss_m3d: pd.Series) -> pd.Series:
    """A section leaks evenly along its length, wherever on it the customers are."""
    totals = pd.DataFrame({"loss": loss_m3d, "length": pipes.length_m}).groupby(pipes.section).transform("sum")
    return (totals.loss * ratio(pipes.length_m, totals.length)).fillna(loss_m3d)


def night_budget(zones: pd.DataFrame, settings: ComponentSettings) -> pd.DataFrame:
    """The excess of night flow over what is explained, and the background loss once that is spread."""
    inbl = zones["first"] / zones.hour_day_factor / M3D_PER_LPS
    mnf50 = zones.mnf / zones.pcf
    known = zones.reported_bursts.fillna(0) + zones.night_use + zones.use_sd
    to_50m = 1.0 if settings.use_at_50m else 1 / zones.pcf
    excess = mnf50 - (inbl / zones.pcf + known * to_50m)
    corrected = inbl + (excess - zones.found_bursts.fillna(0) * to_50m) * zones.pcf
    background = (corrected * zones.hour_day_factor * M3D_PER_LPS).fillna(zones["first"])
    return pd.DataFrame(
        {"inbl_lps": inbl, "mnf50_m3h": mnf50 * 3.6, "excess_m3h": excess * 3.6, "background_m3d": background}
    )


def _end_pct(pipes: pd.DataFrame, facts: pd.DataFrame, settings: ComponentSettings, progress: Progress) -> pd.Series:
    """The loss at the end of life that makes the zone's total come right; the total is linear in it."""
    if settings.end_pct is not None:
        return pd.Series(settings.end_pct, index=facts.index)
    target = facts.background.fillna(facts.inflow * settings.inflow_pct / 100)
    at_0, at_100 = ((pipes.use_m3d * loss_pct(pipes, end) / 100).groupby(pipes.zone).sum() for end in (0.0, 100.0))
    solved = 100 * (target - at_0) / (at_100 - at_0).where(at_100 > at_0)
    end = solved.clip(pipes.start_pct.groupby(pipes.zone).max(), 100)
    notify_zones(
        progress,
        "end-loss-default",
        facts.index[target.isna() & (facts.billed > 0)],
        tr("With no inflow given, a pipe at the end of its life is taken to lose {end:g} % of its use.", end=END_PCT),
    )
    notify_zones(
        progress,
        "end-loss-limited",
        end.index[solved.notna() & (solved != end) & facts.background.isna()],
        tr(
            "No loss at the end of life gives {share:g} % of the inflow; the nearest is used.",
            share=settings.inflow_pct,
        ),
    )
    return end.fillna(END_PCT).reindex(facts.index)


def _check_estimated(totals: pd.Series, facts: pd.DataFrame, progress: Progress) -> None:
    empty = totals.index[~(totals > 0) & facts.background.isna()]
    if len(empty) == len(totals):
        raise InputError(
            tr(
                "No background loss can be estimated for {zones}: the model has no demand or no pressure there. "
                "Attach the customers, give BILLED_M3D and NIGHT_PRESSURE, or choose another METHOD.",
                zones=listing(map(zone_label, empty)),
            )
        )
    notify_zones(
        progress,
        "first-estimate-nil",
        empty,
        tr("With no demand or no pressure, the first estimate of background loss is nil."),
    )
