"""Accounts whose own bills look wrong: zero, stuck, or suddenly and lastingly lower."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...progress import Progress
from ...text import tr
from ..settings import ApparentSettings

#: Fewer accounts than this say nothing about the season.
_SEASON_ACCOUNTS = 20
#: Small round volumes repeat by chance, so a repeat is stuck only if the earlier bills varied by this share.
_VARIED = 0.1


def account_periods(bills: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """One row an account and period, in time order; `rate` is m³/day and `season` its usual multiple then."""
    when = bills.start.fillna(pd.Timestamp(0))
    periods = (
        bills.assign(start=when).groupby(["account", "start"]).agg(volume=("volume_m3", "sum"), days=("days", "max"))
    )
    periods = periods[(periods.volume >= 0) & (periods.days > 0)].reset_index()
    progress.check()
    periods["rate"] = periods.volume / periods.days
    relative = (periods.rate / periods.groupby("account").rate.transform("mean")).where(periods.rate > 0)
    middle = periods.start + pd.to_timedelta(periods.days / 2, unit="D")
    months = relative.groupby(middle.dt.year * 12 + middle.dt.month)
    periods["season"] = months.transform("median").where(months.transform("count") >= _SEASON_ACCOUNTS, 1.0)
    return periods


def odd_histories(periods: pd.DataFrame, settings: ApparentSettings, progress: Progress) -> pd.DataFrame:
    """`reason`, `since`, `days`, `billed_m3d` and `expected_m3d`, by account."""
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
    return found.loc[~found.index.duplicated(), ["reason", "since", "days", "billed_m3d", "expected_m3d"]]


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
