"""The accounts worth a visit, and what the bills say of each zone."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.spatial import cKDTree

from ...errors import InputError
from ...network.billing.rates import mean_use
from ...network.customers.ids import as_text, match_ids
from ...network.projection import metric_crs, reproject
from ...network.zones import places, zone_names
from ...progress import Progress
from ...tables.units import M3D_PER_LPS
from ...tables.zone_rows import by_zone, notify_zones
from ...text import listing, tr
from ..settings import ApparentSettings
from .survey import blank_survey

_FEWEST_PEERS = 5
_BATCH = 50_000
#: Fewer accounts than this say nothing about the season.
_SEASON_ACCOUNTS = 20
#: Small round volumes repeat by chance, so a repeat is stuck only if the earlier bills varied by this share.
_VARIED = 0.1
#: What is known of each account that looks wrong.
_FOUND = ["reason", "since", "days", "billed_m3d", "expected_m3d"]
_NONE = pd.DataFrame(columns=_FOUND, dtype=float)


@dataclass(frozen=True, eq=False)
class Billing:
    #: The largest estimated volume first.
    suspects: gpd.GeoDataFrame
    #: `zone`, `days`, `customers`, and m³ a day `billed`, `zero_in_bills` and `suspect`.
    zones: pd.DataFrame


def screen(
    bills: pd.DataFrame,
    customers: gpd.GeoDataFrame | None,
    zones: gpd.GeoDataFrame | None,
    settings: ApparentSettings,
    progress: Progress,
) -> Billing:
    """`bills` come from `read_billing`; `customers` have an `id`."""
    if customers is not None:
        bills = bills.assign(customer_id=match_ids(bills.customer_id, as_text(customers["id"]), progress))
    accounts = _placed(mean_use(bills, progress).rename_axis("customer_id").reset_index(), customers, zones, progress)
    accounts["billed_m3d"] = accounts.demand_lps * M3D_PER_LPS
    bills = bills.assign(account=pd.Index(accounts.customer_id).get_indexer(bills.customer_id))
    dated = bills.start.notna().all()
    active, odd = accounts[accounts.customer_id != ""], []
    long_enough = False
    if dated:
        periods = account_periods(bills[bills.customer_id != ""], progress)
        active = accounts.loc[active_accounts(periods, progress)]
        odd = [odd_histories(periods[periods.account.isin(active.index)], settings, progress)]
        long_enough = periods.groupby("account").size().max() > settings.periods
        if not long_enough:
            progress.notify(
                "bills-too-few", tr("No account has enough bills to show a lasting change (LASTING_BILLS).")
            )
    else:
        progress.notify(
            "bills-undated",
            tr("The bills have no dates, so falls to zero, stuck readings and drops were not looked for."),
        )
    found = pd.concat([part for part in (*odd, _low_users(active, settings, progress)) if len(part)] or [_NONE])
    found = found[~found.index.duplicated()].reindex(columns=_FOUND)
    missing = (found.expected_m3d - found.billed_m3d).clip(lower=0)
    suspects = accounts.loc[found.index, ["customer_id", "zone", "category", "geometry"]]
    suspects = suspects.assign(**found, missing_m3d=missing, missing_m3=missing * found.days)
    days = (bills.end.max() - bills.start.min()).days if dated else accounts.days.median()
    ranked = suspects.sort_values("missing_m3d", ascending=False, kind="stable")
    return Billing(ranked, _by_zone(accounts, suspects, max(days, 1), long_enough))


def with_billing(rows: pd.DataFrame | None, billing: Billing, progress: Progress) -> pd.DataFrame:
    """The survey with its gaps filled from the bills, or one made from the bills alone."""
    if rows is None:
        rows = blank_survey(list(billing.zones.zone))
    elif len(rows) > 1 and (billing.zones.zone == "").all():
        progress.notify(
            "bills-not-by-zone", tr("The bills cannot be divided among the survey's zones without CUSTOMERS and ZONES.")
        )
        return rows
    own = by_zone(billing.zones, rows.zone, tr("The bills"), progress)
    days = rows.days.fillna(own.days)
    counted = tr("Accounts that fell to zero count at their past use. Any that are vacant overstate the loss.")
    notify_zones(
        progress, "zero-accounts-counted", rows.zone[rows.zero_accounts.isna() & (own.zero_in_bills > 0)], counted
    )
    return rows.assign(
        days=days,
        billed=rows.billed.fillna(own.billed * days),
        customers=rows.customers.fillna(own.customers),
        zero_in_bills=(own.zero_in_bills * days).where(rows.zero_accounts.isna()),
        suspect=own.suspect * days,
    )


def with_unlisted(rows: pd.DataFrame | None, unlisted: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """The survey, with each zone's count of places that may have no account."""
    counts = unlisted.groupby("zone").size().rename("unlisted").reset_index()
    if rows is None:
        rows = blank_survey(list(counts.zone) or [""])
    if len(rows) > 1 and len(counts) and (counts.zone == "").all():
        return rows
    own = (
        by_zone(counts, rows.zone, tr("The places with no account"), progress).unlisted.fillna(0) if len(counts) else 0
    )
    return rows.assign(unlisted=own)


def _placed(
    accounts: pd.DataFrame, customers: gpd.GeoDataFrame | None, zones: gpd.GeoDataFrame | None, progress: Progress
) -> gpd.GeoDataFrame:
    if customers is None:
        progress.notify(
            "no-customer-layer",
            tr("Without CUSTOMERS there is no map, and accounts are compared with their whole category."),
        )
        return gpd.GeoDataFrame(accounts.assign(zone=""), geometry=gpd.array.from_shapely([None] * len(accounts)))
    xy = pd.DataFrame(places(customers.geometry.to_numpy()), index=as_text(customers["id"])).dropna()
    xy = xy[~xy.index.duplicated() & (xy.index != "")].reindex(accounts.customer_id).to_numpy()
    lost = np.isnan(xy[:, 0])
    if lost.all():
        raise InputError(
            tr(
                "No bill matches a customer's place. Bills have ids such as {ids}. Check ID_FIELD and BILLING_ID.",
                ids=listing(accounts.customer_id, 3),
            )
        )
    if lost.any():
        progress.notify(
            "accounts-unplaced",
            tr(
                "{count:,} billed accounts have no place on the map: {ids}.",
                count=lost.sum(),
                ids=listing(accounts.customer_id[lost]),
            ),
        )
    points = gpd.array.from_shapely(np.where(lost, np.array(None), shapely.points(xy)))
    placed = gpd.GeoDataFrame(accounts, geometry=points, crs=customers.crs)
    return placed.assign(zone="" if zones is None else zone_names(placed, zones, progress))


def account_periods(bills: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """One row an account and period, in time order; `rate` is m³/day and `season` its usual multiple then."""
    periods = bills.groupby(["account", "start"]).agg(volume=("volume_m3", "sum"), days=("days", "max"))
    periods = periods[(periods.volume >= 0) & (periods.days > 0)].reset_index()
    progress.check()
    periods["rate"] = periods.volume / periods.days
    relative = (periods.rate / periods.groupby("account").rate.transform("mean")).where(periods.rate > 0)
    middle = periods.start + pd.to_timedelta(periods.days / 2, unit="D")
    months = relative.groupby(middle.dt.year * 12 + middle.dt.month)
    periods["season"] = months.transform("median").where(months.transform("count") >= _SEASON_ACCOUNTS, 1.0)
    return periods


def odd_histories(periods: pd.DataFrame, settings: ApparentSettings, progress: Progress) -> pd.DataFrame:
    """`_FOUND` for the accounts whose own bills look wrong: zero, stuck, or suddenly and lastingly lower."""
    periods = periods.assign(adjusted=periods.rate / periods.season)
    accounts = periods.groupby("account")
    last_volume = accounts.volume.transform("last")
    repeated = ~(periods.volume != last_volume)[::-1].groupby(periods.account).cummax()[::-1]
    run = _compare(periods, repeated)
    progress.check()
    zero = (run.billed_m3d == 0) & (run.bills >= settings.periods) & (run.before > 0)
    stuck = (run.billed_m3d > 0) & (run.bills > settings.periods) & (run.spread > _VARIED * run.before)
    split = _compare(periods, _after_largest_fall(periods, settings.periods))
    progress.check()
    kept = 1 - settings.drop_pct / 100
    between = (1 + kept) / 2 * split.before
    drop = (split.after < kept * split.before) & (split.highest < between) & (split.just_before > between)
    found = pd.concat(
        [run[zero].assign(reason="zero"), run[stuck].assign(reason="stuck"), split[drop].assign(reason="drop")]
    )
    return found[_FOUND]


def active_accounts(periods: pd.DataFrame, progress: Progress) -> pd.Index:
    """Those still billed at the end of the table; the others are closed, and their last bills mean nothing."""
    accounts = periods.groupby("account")
    ends = accounts.start.last() + pd.to_timedelta(accounts.days.last(), unit="D")
    closed = (ends.quantile(0.75) - ends).dt.days > 2 * accounts.days.median()
    if closed.any():
        progress.notify(
            "accounts-closed",
            tr("{count:,} accounts have no recent bill, and are taken to be closed.", count=closed.sum()),
        )
    return closed.index[~closed]


def _after_largest_fall(periods: pd.DataFrame, least: int) -> pd.Series:
    """The periods from each account's best split on, with at least `least` on either side."""
    accounts = periods.groupby("account").adjusted
    before, count = accounts.cumcount(), accounts.transform("size")
    surplus = accounts.cumsum() - periods.adjusted - before * accounts.transform("mean")
    allowed = (before >= least) & (count - before >= least)
    score = (surplus / np.sqrt((before * (count - before)).clip(lower=1))).where(allowed)
    return (score == score.groupby(periods.account).transform("max")).groupby(periods.account).cummax()


def _compare(periods: pd.DataFrame, late: pd.Series) -> pd.DataFrame:
    """Each account's late periods against its earlier ones."""
    before = periods[~late].groupby("account")
    after = periods[late].assign(seasonal_days=periods.days * periods.season).groupby("account")
    sums = after[["volume", "days", "seasonal_days"]].sum()
    table = pd.DataFrame({"since": after.start.first(), "bills": after.size(), "days": sums.days})
    table = table.assign(
        billed_m3d=sums.volume / sums.days,
        after=after.adjusted.median(),
        highest=after.adjusted.max(),
        before=before.adjusted.median(),
        spread=before.rate.std(),
        just_before=before.tail(3).groupby("account").adjusted.median(),
    )
    # An account that was often zero has a median of zero, but did use water.
    table["before"] = table.before.where(table.before > 0, before.adjusted.mean().reindex(table.index))
    return table.assign(expected_m3d=table.before * sums.seasonal_days / sums.days)


def _low_users(accounts: gpd.GeoDataFrame, settings: ApparentSettings, progress: Progress) -> pd.DataFrame:
    """Against the median of the nearest accounts of the same category that use water, or else of all of them."""
    using = accounts.billed_m3d.where(accounts.billed_m3d > 0)
    peers = using.groupby(accounts.category)
    expected = peers.transform("median").where(peers.transform("count") >= _FEWEST_PEERS)
    xy = pd.DataFrame(places(reproject(accounts.geometry, metric_crs(accounts)).to_numpy()), accounts.index).dropna()
    for _, own in xy.groupby(accounts.category):
        users = own[using[own.index].notna()]
        if len(users) <= settings.neighbours:
            continue
        tree, rates = cKDTree(users.to_numpy()), using[users.index].to_numpy()
        for start in range(0, len(own), _BATCH):
            progress.check()
            part = own.iloc[start : start + _BATCH]
            expected[part.index] = np.median(rates[tree.query(part.to_numpy(), settings.neighbours + 1)[1]], axis=1)
    never = accounts.billed_m3d == 0
    low = never | (using < expected * settings.low_pct / 100)
    table = accounts[["days", "billed_m3d"]].assign(reason=np.where(never, "never", "low"), expected_m3d=expected)
    return table[low]


def _by_zone(accounts: pd.DataFrame, suspects: pd.DataFrame, days: float, zeros_sought: bool) -> pd.DataFrame:
    zero = suspects.reason == "zero"
    volumes = pd.DataFrame(
        {
            "billed": accounts.volume_m3,
            "zero_in_bills": suspects.missing_m3[zero].astype(float),
            "suspect": suspects.missing_m3[~zero].astype(float),
        }
    )
    daily = volumes.groupby(accounts.zone).sum() / days
    if not zeros_sought:
        daily["zero_in_bills"] = np.nan
    return daily.assign(days=days, customers=accounts.groupby("zone").size()).rename_axis("zone").reset_index()
