"""The arithmetic of the balance, from input columns to result columns. An empty input takes its default here."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...estimate import margin_name, ratio
from ...zones import indicators
from ...zones.settings import UNKNOWN_APPARENT_PCT
from ..settings import BalanceSettings
from .derived import GROUPS, REPAIRS, STORAGE_EVENTS, bottom_up, derived, items, lost_m3
from .reading import UNMETERED_ITEMS, bulk_meters

Columns = dict[str, pd.Series]


def with_scales(rows: pd.DataFrame) -> pd.DataFrame:
    """Move margins onto factors of 1, so that they also apply to a volume that is summed or left to its default."""
    names = ("supplied", "uarl", *GROUPS, *(part for parts in GROUPS.values() for part in parts))
    scales = {f"{name}_scale": 1.0 for name in names}
    moved = {margin_name(name): margin_name(f"{name}_scale") for name in names}
    full, margins = derived(rows), rows.filter(regex="_margin_pct$")
    unknown = full[["apparent", "meter_error", "meter_under"]].isna().all(axis=1)
    # A row with no margin of its own gets none: this one alone would pass for the whole.
    doubt = np.where(unknown & margins.notna().any(axis=1), UNKNOWN_APPARENT_PCT, np.nan)
    return rows.rename(columns=moved).assign(**scales, unknown_apparent=1.0, unknown_apparent_margin_pct=doubt)


def compute(rows: pd.DataFrame, settings: BalanceSettings) -> pd.DataFrame:
    """`rows` have been through `with_scales`."""
    rows = derived(rows)
    supplied = corrected(rows.supplied.fillna(itemised_supply(rows)), rows.supplied_under) * rows.supplied_scale
    parts = {name: volume * rows[f"{name}_scale"] for name, volume in _parts(rows, supplied, settings).items()}
    totals = {
        name: rows[name].fillna(sum(parts[part].fillna(0) for part in own)) * rows[f"{name}_scale"]
        for name, own in GROUPS.items()
    }
    # What the best estimate adds to the figures as they were given.
    supplied, totals["apparent"] = (
        supplied + rows.get("more_supply", 0),
        totals["apparent"] + rows.get("more_apparent", 0),
    )
    top = indicators.top_down(supplied, **totals)
    volumes = {"supplied": supplied, **totals, **parts, "authorised": top.authorised}
    volumes.update(nrw=top.nrw, losses=top.losses, real=top.real, **_by_asset(rows, top.real))
    results = {f"{name}_m3": values for name, values in volumes.items()}
    results.update(
        nrw_pct=indicators.share_pct(top.nrw, supplied),
        unauthorised_pct=indicators.share_pct(parts["unauthorised"], supplied),
        faster_repair_m3=_faster_repair(rows),
        components_m3=rows.components,
        **_costs(rows, totals, top.real),
        **_indicators(rows, top.real / rows.days, settings),
    )
    return pd.DataFrame(results, index=rows.index)


def corrected(volume: pd.Series, under_pct: pd.Series) -> pd.Series:
    """What passed a meter that records `under_pct` too little."""
    return volume / (1 - under_pct.fillna(0) / 100)


def itemised_supply(rows: pd.DataFrame) -> pd.Series:
    metered = sum(
        sign * corrected(rows[name], rows[f"{name}_under"]).fillna(0) for name, sign in bulk_meters(rows).items()
    )
    return metered + rows.correction.fillna(0) - rows.storage_increase.fillna(0)


def itemised_unmetered(rows: pd.DataFrame) -> pd.Series:
    return rows.unbilled_unmetered.fillna(rows[list(UNMETERED_ITEMS)].sum(axis=1, min_count=1))


def _parts(rows: pd.DataFrame, supplied: pd.Series, settings: BalanceSettings) -> Columns:
    """Where a group's total is given, its empty parts stay unknown."""
    metered = rows.billed_metered.fillna(rows.billed - rows.billed_unmetered.fillna(0)).fillna(0)
    read = metered + rows.unbilled_metered.fillna(0)
    unmetered, usual = itemised_unmetered(rows), supplied * settings.unbilled_pct / 100
    if settings.unbilled_rule == "larger":
        unmetered = unmetered.mask(rows.unbilled.isna() & (unmetered < usual))
    missed = (corrected(read, rows.meter_under) - read).where(rows.meter_under.notna())
    given = {**rows[[part for parts in GROUPS.values() for part in parts]], "unbilled_unmetered": unmetered}
    given["meter_error"] = rows.meter_error.fillna(missed)
    defaults = {
        "meter_error": (metered + rows.billed_unmetered.fillna(0)) * (rows.unknown_apparent - 1),
        "unbilled_unmetered": usual,
        "unauthorised": supplied * settings.unauthorised_pct / 100,
        "data_error": metered * settings.data_error_pct / 100,
    }
    return {
        part: given[part].mask(given[part].isna() & rows[total].isna(), defaults.get(part, 0.0))
        for total, parts in GROUPS.items()
        for part in parts
    }


def _by_asset(rows: pd.DataFrame, real: pd.Series) -> Columns:
    """What was measured counts as it is. The rest is divided in proportion to the other assets' records."""
    own, between = bottom_up(rows), rows.trunk_in - rows.trunk_out
    rest = real - own[list(STORAGE_EVENTS)].sum(axis=1) - between.fillna(0)
    repairs = own[list(REPAIRS)].assign(trunk=own.trunk.mask(between.notna()))
    shared = {asset: rest.where(rest >= 0) * ratio(repairs[asset], repairs.sum(axis=1)) for asset in REPAIRS}
    shared["trunk"] = between.fillna(shared["trunk"])
    return {f"real_{asset}": volume for asset, volume in {**own, **shared}.items()}


def _faster_repair(rows: pd.DataFrame) -> pd.Series:
    shorter = {asset: (rows[f"{asset}_duration"] - rows[f"{asset}_target"]).clip(lower=0) for asset in REPAIRS}
    return pd.DataFrame({asset: lost_m3(rows, asset, h) for asset, h in shorter.items()}).sum(axis=1, min_count=1)


def _costs(rows: pd.DataFrame, totals: Columns, real: pd.Series) -> Columns:
    """Each class of meter error has its own tariff, where one is given."""
    classes = [(rows[name], rows[name.replace("meter_error", "tariff", 1)]) for name in items(rows, "meter_error")]
    costs = {
        "apparent_cost": totals["apparent"] * rows.tariff
        + sum((volume * (tariff - rows.tariff)).fillna(0) for volume, tariff in classes),
        "unbilled_cost": totals["unbilled"] * rows.unbilled_price.fillna(rows.tariff),
        "real_cost": (real * rows.production_cost).where(real >= 0),
    }
    return {**costs, "nrw_cost": sum(costs.values())}


def _indicators(rows: pd.DataFrame, real_m3d: pd.Series, settings: BalanceSettings) -> dict[str, np.ndarray]:
    hours = rows.supply_hours.fillna(24)
    formula = indicators.uarl_m3d(
        rows.mains, rows.connections, rows.private_pipe.fillna(0), rows.pressure, hours, settings.formula
    )
    uarl_m3 = rows.uarl.fillna(formula * rows.days) * rows.uarl_scale
    return {
        "uarl_m3": uarl_m3,
        "ili": indicators.ili(real_m3d, uarl_m3 / rows.days),
        "real_l_conn_d": indicators.litres_per_connection_day(real_m3d, rows.connections, hours),
        "uarl_l_conn_d": indicators.litres_per_connection_day(uarl_m3 / rows.days, rows.connections, hours),
        "real_m3d_km": indicators.m3_per_km_day(real_m3d, rows.mains, hours),
    }
