"""A whole audit: the volumes, their margins, the defaults used and the signs of bad data."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ...progress import Progress
from ...text import tr
from .. import indicators
from ..columns import margin
from ..margins import effects, margins_pct
from ..matching import joined, warn_zones
from ..reconciliation import DISAGREE, reconcile
from ..settings import BalanceSettings
from .fields import RESULTS
from .reading import STORAGE_EVENTS, UNMETERED_ITEMS, bulk_meters
from .volumes import compute, itemised_supply, itemised_unmetered, with_scales


@dataclass(frozen=True, eq=False)
class Audit:
    """All three frames are indexed by the input file's row numbers."""

    inputs: pd.DataFrame
    results: pd.DataFrame
    #: The inputs that have margins; for each row, the most telling first.
    priorities: pd.DataFrame
    settings: BalanceSettings


def audit(rows: pd.DataFrame, settings: BalanceSettings, progress: Progress) -> Audit:
    scaled = with_scales(rows)
    figures = compute(scaled, settings)
    moved = effects(partial(compute, settings=settings), scaled)
    spreads = margins_pct(figures, moved.values())
    priorities = _priorities(scaled, moved)
    results = figures.assign(
        **{margin(name): spreads[field.name] for name, field in RESULTS.items()},
        zone=rows.zone,
        period=period_names(rows),
        days=rows.days,
        mains_km=rows.mains,
        connections=rows.connections,
        pressure_m=rows.pressure,
        ili_band=indicators.ili_band(figures.ili, settings.income),
        weakest_input=priorities.input.groupby(level=0).first().reindex(rows.index, fill_value=""),
        defaults=_defaults(rows, figures, settings, progress),
        latest=latest(rows),
        balance_m3d=figures.real_m3 / rows.days,
        balance_margin_pct=spreads.real_m3,
        night_flow_m3d=rows.night_flow / rows.days,
        night_flow_margin_pct=rows.night_flow_margin_pct,
        components_m3d=rows.components / rows.days,
        components_margin_pct=rows.components_margin_pct,
    )
    results = reconcile(results)
    results["caution"] = _cautions(rows, results, progress)
    return Audit(rows, results, priorities, settings)


def latest(rows: pd.DataFrame) -> pd.Series:
    """Each zone's last period: by its start, else by a period that is a year or a year and month, else by row."""
    sortable = rows.period.str.fullmatch(r"\d{4}([-/ ]?(\d\d|[QH]\d))*").all()
    ordered = rows.sort_values(["start", "period"] if sortable else ["start"], kind="stable", na_position="first")
    return ~ordered.zone.duplicated(keep="last").reindex(rows.index)


def period_names(rows: pd.DataFrame) -> pd.Series:
    names = rows.period.mask(rows.period == "", rows.start.dt.strftime("%Y-%m-%d")).fillna("")
    unclear = (names == "") & rows.zone.duplicated(keep=False)
    return names.mask(unclear, pd.Series([tr("row {row}", row=row) for row in rows.index], index=rows.index))


def _row_names(rows: pd.DataFrame) -> pd.Series:
    """With the period, where a zone has several."""
    return rows.zone.mask(rows.zone.duplicated(keep=False), rows.zone + " (" + period_names(rows) + ")")


def _priorities(rows: pd.DataFrame, moved: dict[str, pd.DataFrame]) -> pd.DataFrame:
    parts = [
        pd.DataFrame({"input": name, "margin_pct": rows[margin(name)], "real": shift.real_m3**2, "ili": shift.ili**2})
        for name, shift in moved.items()
    ]
    table = pd.concat(parts or [pd.DataFrame({"input": "", "margin_pct": 0.0, "real": 0.0, "ili": 0.0}, rows.index)])
    table = table[(table.real > 0) | (table.ili > 0)]
    shares = {
        f"{name}_share_pct": 100 * indicators.ratio(table[name], table[name].groupby(level=0).transform("sum"))
        for name in ("real", "ili")
    }
    table = table.assign(input=table.input.str.replace("_scale$", "", regex=True))
    return table.assign(**shares).sort_values(["real", "ili"], ascending=False).sort_index(kind="stable")


def _defaults(rows: pd.DataFrame, figures: pd.DataFrame, settings: BalanceSettings, progress: Progress) -> pd.Series:
    """The names of the input columns that took a default."""
    itemise = rows.apparent.isna()
    by_formula = rows.uarl.isna() & figures.uarl_m3.notna()
    used = {
        "unbilled_unmetered_m3": (
            rows.unbilled.isna() & (figures.unbilled_unmetered_m3 != itemised_unmetered(rows)),
            tr("Unbilled unmetered use is the default, {share:g} % of supply.", share=settings.unbilled_pct),
        ),
        "unauthorised_m3": (
            itemise & rows.unauthorised.isna(),
            tr("Unauthorised use is the default, {share:g} % of supply.", share=settings.unauthorised_pct),
        ),
        "meter_error_m3": (
            itemise & rows.meter_error.isna() & rows.meter_under.isna(),
            tr("No customer meter error is given, so whatever the meters miss counts as real loss."),
        ),
        "data_error_m3": (
            itemise & rows.data_error.isna(),
            tr("Data errors are the default, {share:g} % of billed metered use.", share=settings.data_error_pct),
        ),
        "private_pipe_km": (by_formula & rows.private_pipe.isna(), tr("Private pipe is taken as 0 km.")),
        "supply_hours": (by_formula & rows.supply_hours.isna(), tr("The supply is taken to run 24 hours a day.")),
    }
    for applies, message in used.values():
        warn_zones(progress, rows.zone[applies], message)
    return joined(((applies, name) for name, (applies, _) in used.items()), rows.index, ", ")


def _cautions(rows: pd.DataFrame, figures: pd.DataFrame, progress: Progress) -> pd.Series:
    items = rows[[*bulk_meters(rows), "correction", "storage_increase"]].notna().any(axis=1)
    unmetered = rows[list(UNMETERED_ITEMS)].sum(axis=1, min_count=1)
    stored = figures[[f"real_{asset}_m3" for asset in STORAGE_EVENTS]].sum(axis=1)
    ili = pd.Series(indicators.ili_cautions(figures.ili, rows.mains, rows.connections, rows.pressure), rows.index)
    reasons = [
        (figures.supplied_m3 <= 0, tr("No water was supplied: check the sources, imports and exports.")),
        (
            figures.real_m3 < 0,
            tr(
                "Real losses are negative, which is impossible. The source meter reads low, the periods of supply "
                "and billing differ, or apparent losses are overstated."
            ),
        ),
        (
            rows.supplied.notna() & items & ~np.isclose(rows.supplied, itemised_supply(rows), rtol=1e-3),
            tr("The supplied volume was used as it is; the sources, imports, exports and corrections give another."),
        ),
        (
            unmetered > 1.001 * rows.unbilled_unmetered.fillna(rows.unbilled),
            tr("Flushing, fire fighting and public use exceed the unbilled total given, which was used."),
        ),
        ((stored > 0) & (stored > figures.real_m3), tr("Reservoir losses exceed the real losses: check both.")),
        (
            (rows.zone + "|" + figures.period).duplicated(keep=False),
            tr("The zone has several rows for this period, and the totals count them all."),
        ),
        (
            figures.agreement == DISAGREE,
            tr("The methods disagree on real losses, so do not rely on these figures until the cause is found."),
        ),
        (figures.ili.isna(), tr("There is no ILI without the mains length, connections and pressure.")),
        *((ili == text, text) for text in ili.unique() if text),
    ]
    for applies, message in reasons:
        warn_zones(progress, _row_names(rows)[applies], message)
    return joined(reasons, rows.index)
