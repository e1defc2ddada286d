"""Each zone's indicators with their margins, and the total of any zones, for every layer and report."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ..errors import InputError
from ..estimate import Estimate, ratio
from ..network.model import Network
from ..tables.units import DAYS_PER_YEAR
from ..text import tr
from . import indicators
from .assets import fed, zone_assets
from .cautions import Caution, texts
from .fields import ALLOCATED, COMBINED_FIELDS, INCONSISTENT, METERED, NEW_FIELDS, TOTAL_FIELDS, UNMETERED, ZONE_FIELDS
from .ranges import band_range, ili_range, may_be_nothing, total_range
from .settings import COMBINED, INCOMES, UNKNOWN_APPARENT_PCT, Rating

#: The figures whose errors a row carries. The others follow from them.
_CARRIED = ("nrw", "real", "uarl")


@dataclass(frozen=True, eq=False)
class Volumes:
    """In m³/day, a row for each zone; NaN where it is not metered."""

    supplied: Estimate
    billed: Estimate
    unbilled: Estimate
    apparent: Estimate

    @classmethod
    def assumed(
        cls,
        supplied: Estimate,
        billed: np.ndarray,
        unbilled: np.ndarray,
        apparent: np.ndarray,
        billed_margin_pct: float,
        assumed_margin_pct: float,
    ) -> Volumes:
        """Where apparent losses are an assumed share of billed use, and unbilled use is one of supply.

        All zones have one billing system and the same assumptions, so they share those errors. Apparent losses of
        zero are unknown, unless they have no margin.
        """
        bills = Estimate.measured(1, billed_margin_pct, "bills", shared=True)
        assumed = Estimate.measured(1, assumed_margin_pct, "assumed", shared=True)
        with_supply = (supplied / supplied.value).where(supplied.value > 0, 1)
        unknown = billed * (apparent == 0) * (assumed_margin_pct > 0) * UNKNOWN_APPARENT_PCT / 100
        lost = (bills * assumed * apparent).with_error("apparent", unknown, shared=True)
        return cls(supplied, bills * billed, with_supply * assumed * unbilled, lost)

    @classmethod
    def of_leakage(cls, real_m3d: Any) -> Volumes:
        nothing = Estimate(np.zeros(np.shape(real_m3d)))
        return cls(Estimate(real_m3d), nothing, nothing, nothing)

    @property
    def nrw(self) -> Estimate:
        return self.supplied - self.billed

    @property
    def real(self) -> Estimate:
        return self.nrw - self.unbilled - self.apparent


def zone_figures(
    assets: pd.DataFrame,
    volumes: Volumes,
    rating: Rating,
    basis: Any = METERED,
    tariff: Any = np.nan,
    production_cost: Any = np.nan,
    uarl: Estimate | None = None,
    best: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """`ZONE_FIELDS`, a row for each of `assets` and in their order. Prices are for a m³.

    `uarl`, in m³/day, replaces the formula's. `best` holds any of `COMBINED_FIELDS`, for the same rows.
    """
    if uarl is None:
        terms = assets[["mains_km", "connections", "private_pipe_km", "pressure_m", "supply_hours"]].to_numpy().T
        by_formula = indicators.uarl_m3d(terms[0], terms[1], terms[2], terms[3], terms[4], rating.formula)
        uarl = Estimate.measured(by_formula, rating.pressure_margin_pct, "pressure", shared=True)
    carried = dict(zip(_CARRIED, (volumes.nrw, volumes.real, uarl)))
    table = assets.reset_index().assign(
        basis=basis,
        income=rating.income,
        **{f"{name}_m3d": volume.value for name, volume in vars(volumes).items()},
        errors=_written(carried),
        **{field.name: "" if field.kind == "text" else np.nan for field in COMBINED_FIELDS},
    )
    if best is not None:
        table = table.assign(**{name: values.to_numpy() for name, values in best.items()})
    table["best_ili"] = ratio(table.best_m3d, uarl.value)
    known = (table.basis != INCONSISTENT).to_numpy()
    real = carried["real"].where(known)
    table = _rated(table, carried, real / uarl).assign(
        real_l_conn_d=indicators.litres_per_connection_day(real.value, table.connections, table.supply_hours),
        real_m3d_km=indicators.m3_per_km_day(real.value, table.mains_km, table.supply_hours),
        real_cost_year=np.where(volumes.real.value >= 0, volumes.real.value, np.nan) * production_cost * DAYS_PER_YEAR,
        apparent_cost_year=volumes.apparent.value * tariff * DAYS_PER_YEAR,
    )
    table["cost_year"] = table[["real_cost_year", "apparent_cost_year"]].sum(axis=1, min_count=1)
    return table.assign(rank=ranks(table))[[field.name for field in ZONE_FIELDS]]


def total(zones: pd.DataFrame, time_shares: Any = None) -> pd.Series:
    """`ZONE_FIELDS` and `TOTAL_FIELDS` of the metered and allocated rows as one system.

    A zone's shortfall does not offset the others' real losses. Its periods do offset each other, because late bills
    move water between them. The ILI is that of the rows which have a UARL. Rows that are periods give `time_shares`:
    the share of the whole time that each stands for.
    """
    zones = upgraded(zones[zones.basis != UNMETERED]).reset_index(drop=True)
    weights = np.ones(len(zones)) if time_shares is None else np.asarray(time_shares, dtype=float)
    short = ((zones.real_m3d * weights).groupby(zones.zone.fillna("")).transform("sum") < 0).to_numpy()
    counted = zones.real_m3d.notna().to_numpy() & (~short | short.all())
    rated = counted & (zones.uarl_m3d > 0).to_numpy()
    under_pressure = zones.supply_hours / 24

    def summed(values: pd.Series, rows: Any = True) -> float:
        return float((values.astype(float) * weights)[np.broadcast_to(rows, len(zones))].sum(min_count=1))

    def mean(values: pd.Series) -> float:
        by = (zones.connections if zones.connections.gt(0).any() else zones.mains_km).where(values.notna())
        return ratio(summed(values * by, counted), summed(by, counted))

    def real_m3d(where: pd.Series) -> float:
        return summed(zones.real_m3d, counted & where.notna().to_numpy())

    nrw, real, uarl = (_read(zones, name) * weights for name in _CARRIED)
    carried = {"nrw": nrw.sum(), "real": real.where(counted).sum(), "uarl": uarl.where(rated).sum()}
    sums = ("supplied_m3d", "billed_m3d", "unbilled_m3d", "apparent_m3d", "real_cost_year", "apparent_cost_year")
    row = {
        "zone": "",
        "basis": UNMETERED if zones.empty else INCONSISTENT if short.all() else METERED,
        "income": next(iter(zones.income), ""),
        **{name: summed(zones[name]) for name in (*sums, "cost_year")},
        # The ILI is judged on the size of what it covers.
        **{name: summed(zones[name], rated if rated.any() else counted) for name in ("mains_km", "connections")},
        **{name: mean(zones[name]) for name in ("pressure_m", "supply_hours")},
        "shortfall_m3d": 0.0 if short.all() else np.nan_to_num(-summed(zones.real_m3d, short)),
        "errors": _written(carried)[0],
        **_total_best(zones, weights),
    }
    ili = real.where(rated & ~short).sum() / carried["uarl"]
    whole = _rated(pd.DataFrame([row]), carried, ili).iloc[0].to_dict()
    whole.update({name: summed(zones[name], counted) for name in ("mains_km", "connections")})
    if np.isfinite(ili.value) and (counted & ~rated & zones.real_m3d.ne(0)).any():
        part = tr("The ILI covers only the zones whose connections and pressure are known.")
        whole["caution"] = f"{whole['caution']} {part}".strip()
    if whole["basis"] == METERED:
        connection_days, km_days = (
            summed(zones[name] * under_pressure, counted) for name in ("connections", "mains_km")
        )
        whole.update(
            real_l_conn_d=indicators.litres_per_connection_day(real_m3d(zones.connections), connection_days),
            real_m3d_km=indicators.m3_per_km_day(real_m3d(zones.mains_km), km_days),
            real_margin_m3d=abs(whole["real_m3d"]) * whole["real_margin_pct"] / 100,
            real_pct=indicators.share_pct(whole["real_m3d"], whole["supplied_m3d"]),
        )
        whole["ili_low"], whole["ili_high"] = ili_range(whole)
    return pd.Series(whole, dtype=object).reindex([field.name for field in (*ZONE_FIELDS, *TOTAL_FIELDS)])


def _total_best(zones: pd.DataFrame, weights: np.ndarray) -> dict[str, Any]:
    """Allocated zones may lie in one district, and a zone's periods do, so their errors are taken to go together."""
    names = ["best_m3d", "best_low_m3d", "best_high_m3d", "best_apparent_m3d", "balance_m3d", "correction_m3d"]
    volumes = zones[[*names, "uarl_m3d"]].astype(float).mul(weights, axis=0)
    together = np.where(zones.basis == ALLOCATED, -1, pd.factorize(zones.zone)[0])
    rated = volumes[volumes.best_m3d.notna() & (volumes.uarl_m3d > 0)]
    widths = (volumes.best_high_m3d - volumes.best_low_m3d)[zones.measure_next != ""].groupby(zones.measure_next).sum()
    return {
        **volumes[names].sum(min_count=1),
        **dict(zip(names, total_range(volumes.best_m3d, volumes.best_low_m3d, volumes.best_high_m3d, together))),
        "best_ili": ratio(rated.best_m3d.sum(), rated.uarl_m3d.sum()),
        "estimate": next(iter(zones.estimate), ""),
        "measure_next": widths.idxmax() if len(widths) else "",
    }


def simulated(network: Network, pressure_m: np.ndarray, real_m3d: pd.Series, rating: Rating, **facts: Any) -> pd.Series:
    """The `total` of a run whose zones lose `real_m3d`. `facts` are keywords of `zone_assets`."""
    assets = zone_assets(network, pressure_m, **{"counted": fed(network), **facts})
    assets = assets.reindex(assets.index.union(real_m3d.index).rename("zone"))
    return total(zone_figures(assets, Volumes.of_leakage(real_m3d.reindex(assets.index, fill_value=0.0)), rating))


def upgraded(zones: pd.DataFrame) -> pd.DataFrame:
    """With `NEW_FIELDS`, for a layer that lacks them, and with no band on a small zone."""
    zones = zones.assign(**{field.name: np.nan for field in NEW_FIELDS if field.name not in zones})
    worded = [field.name for field in NEW_FIELDS if field.kind == "text"]
    return zones.assign(
        supply_hours=zones.supply_hours.astype(float).fillna(24.0),
        rank=ranks(zones),
        ili_band=zones.ili_band.mask(indicators.too_small(zones.mains_km, zones.connections), ""),
        **{name: [text if isinstance(text, str) else "" for text in zones[name]] for name in worded},
    )


def advice(zone: Mapping[str, Any]) -> str:
    """What the zone's range of bands calls for; "" where the figures cannot bear a verdict."""
    if not (zone["ili"] >= 1 and zone["ili_band"]) or may_be_nothing(zone):
        return ""
    best, worst = band_range(zone)
    if best in indicators.GOOD_BANDS and worst not in indicators.GOOD_BANDS:
        return tr("That may be good, or call for action: narrow the range first.")
    if best in indicators.GOOD_BANDS or best == worst:
        return indicators.band_advice(worst)
    return tr("Even the best case calls for action. {advice}", advice=indicators.band_advice(best))


def _rated(table: pd.DataFrame, carried: Mapping[str, Estimate], ili: Estimate) -> pd.DataFrame:
    """An allocated zone's figures only mirror the weights that shared the loss, so it gets no margin or band."""
    own = (table.basis != ALLOCATED).to_numpy()
    table = table.assign(**{f"{name}_m3d": estimate.value for name, estimate in carried.items()}, ili=ili.value)
    for name, estimate in {**carried, "ili": ili}.items():
        table[f"{name}_margin_pct"] = np.where(own | (name == "uarl"), estimate.margin_pct, np.nan)
    combined = own & (table.estimate == COMBINED)
    half_pct = 50 * ratio(table.best_high_m3d - table.best_low_m3d, table.best_m3d)
    table["real_margin_pct"] = np.where(combined, half_pct, table.real_margin_pct)
    with_pressure_pct = np.hypot(half_pct, table.uarl_margin_pct.fillna(0)) + 0 * table.ili
    table["ili_margin_pct"] = np.where(combined, with_pressure_pct, table.ili_margin_pct)
    table["nrw_pct"] = indicators.share_pct(table.nrw_m3d, table.supplied_m3d)
    income = next(iter(table.income), "")
    banded = table.ili.where(own & (income in INCOMES))
    table["ili_band"] = indicators.ili_band(banded, income or INCOMES[0], table.mains_km, table.connections)
    return table.assign(caution=texts(_cautions(table)))


def _cautions(zones: pd.DataFrame) -> list[Caution]:
    basis, short = zones.basis, tr("More is used than was supplied, so real losses are unknown.")
    uncounted = zones.connections.isna() & zones.ili.isna() & (basis != UNMETERED)
    vague = may_be_nothing(zones) & (basis == METERED)
    return [
        Caution(basis == UNMETERED, "zone-not-metered", tr("No meter encloses this zone.")),
        Caution(basis == INCONSISTENT, "use-exceeds-supply", short),
        Caution(basis == ALLOCATED, "allocated", tr("This is a share of a larger district's loss, not a measurement.")),
        Caution(vague, "loss-within-margin", tr("Real losses are within their margin of zero.")),
        Caution(uncounted, "no-connections", tr("With no count of connections there is no ILI.")),
        *indicators.ili_doubts(zones.ili, zones.mains_km, zones.connections, zones.pressure_m),
    ]


def ranks(zones: pd.DataFrame) -> pd.Series:
    """Losses per connection compare zones of any size, which the ILI does not."""
    rates = zones.real_l_conn_d.astype(float)
    return rates.where(rates >= 0).rank(ascending=False, method="min")


def _written(carried: Mapping[str, Estimate]) -> list[str]:
    """For each row, JSON such as {"real": {"meter/3": 12.5, "bills/0": -4.1}}, in m³/day."""
    rows: list[dict[str, dict[str, float]]] = [{} for _ in range(np.size(carried["real"].value))]
    for name, estimate in carried.items():
        known = np.isfinite(np.atleast_1d(estimate.value))
        for source, matrix in estimate.errors.items():
            entries = matrix.tocoo()
            for row, column, size in zip(entries.row, entries.col, entries.data):
                if size and known[row]:
                    rows[row].setdefault(name, {})[f"{source}/{column}"] = float(f"{size:.9g}")
    return [json.dumps(row, separators=(",", ":")) for row in rows]


def _read(zones: pd.DataFrame, name: str) -> Estimate:
    values = zones[f"{name}_m3d"].to_numpy(dtype=float)
    if (zones["errors"] == "").any():
        # Nothing says how these errors are related. The plain sum of the margins holds however they are.
        margins = np.abs(values) * zones[f"{name}_margin_pct"].to_numpy(dtype=float) / 100
        complete = not np.isnan(margins[np.abs(values) > 0]).any()
        return Estimate(values).with_error(name, margins * complete, shared=True)
    try:
        sizes = [
            (row, source, float(size))
            for row, text in enumerate(zones["errors"])
            for source, size in json.loads(text).get(name, {}).items()
        ]
    except (ValueError, TypeError, AttributeError):
        raise InputError(
            tr("The zones' field 'errors' was edited or cut short. Save the analysis as a GeoPackage, unchanged.")
        ) from None
    if not sizes:
        return Estimate(values)
    rows, sources, data = zip(*sizes)
    columns, names = pd.factorize(np.array(sources, dtype=object))
    matrix = sparse.csc_matrix((data, (rows, columns)), shape=(len(zones), len(names)))
    return Estimate(values, {name: matrix.tocsr()})
