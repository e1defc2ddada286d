"""Each customer's mean flow: its billed volume over the days that its bills cover."""

from __future__ import annotations

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ...progress import Progress
from ...tables.units import M3D_PER_LPS
from ...text import listing, tr
from .periods import DAY

#: The total is questioned if it would fall by more than this, were days without a bill days without use.
_NOTABLE_GAP = 0.02
#: An account has closed once it has missed this many of its longest bills. One may only be late.
_MISSED_BILLS = 2


def mean_use(bills: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """demand_lps, volume_m3, days and category by customer id, from the frame of `read_billing`.

    A day counts once however many bills cover it, so meters side by side add up and a replaced meter does not.
    """
    codes, ids = pd.factorize(bills.customer_id.to_numpy())
    bills = bills.assign(customer=codes)
    # A correction mends a volume; it adds no days, unless the customer has nothing else.
    regular = (bills.volume_m3 >= 0) & (bills.days > 0)
    counted = bills[regular | (np.bincount(codes, regular) == 0)[codes]]
    days = _covered_days(counted, "customer")
    use = pd.DataFrame({"volume_m3": np.bincount(codes, bills.volume_m3).round(9), "days": days.to_numpy()}, index=ids)
    if "" in use.index and len(use) > 1 and bills.start.isna().all():
        # Undated bills without an id are many customers' bills, not one customer's long history.
        use.loc["", "days"] = use.days.drop("").median()
    use["demand_lps"] = use.volume_m3 / use.days / M3D_PER_LPS
    use["category"] = _main_category(bills, len(ids))
    _report_overlaps(counted, ids, progress)
    _report_period(bills, use, progress)
    return use


def use_between(bills: pd.DataFrame, start: pd.Timestamp, end: pd.Timestamp) -> pd.DataFrame:
    """By customer id, from a model's `bills`, with each bill spread evenly over its days.

    `demand_lps` is the flow on the billed days of the period (NaN if there are none), `billed_share` their share of the
    period, and `open_share` the share in which the account was open.
    """
    ids, codes = bills.customer_id.cat.categories, bills.customer_id.cat.codes.to_numpy()
    length = max((end - start) / DAY, 1 / 24)
    since, until = ((bills[name] - start).to_numpy() / np.timedelta64(1, "D") for name in ("start", "end"))
    days, volume_m3 = until - since, bills.volume_m3.to_numpy()
    inside = until.clip(0, length) - since.clip(0, length)
    # A correction may have a date but no days.
    share = np.divide(inside, days, out=((since >= 0) & (since < length)).astype(float), where=days > 0)
    counted = (inside > 0) & (volume_m3 >= 0)
    covered = _union(codes[counted], since[counted].clip(0), until[counted].clip(max=length))
    covered = covered.reindex(range(len(ids)))
    spans = pd.DataFrame({"since": since, "until": until, "days": days}).groupby(codes)
    spans = spans.agg({"since": "min", "until": "max", "days": "max"}).reindex(range(len(ids)))
    # Held against the other accounts, since the table itself begins and ends somewhere.
    slack = _MISSED_BILLS * spans.days.clip(lower=spans.days.median())
    opened = spans.since.where(spans.since > spans.since.median() + slack, 0.0).clip(0, length)
    closed = spans.until.where(spans.until < spans.until.median() - slack, length).clip(0, length)
    use = {
        "demand_lps": np.bincount(codes, volume_m3 * share, len(ids)) / covered / M3D_PER_LPS,
        "billed_share": covered.fillna(0.0) / length,
        "open_share": (closed - opened) / length,
    }
    return pd.DataFrame(use).set_axis(pd.Index(ids, dtype=object))


def _covered_days(bills: pd.DataFrame, key: str) -> pd.Series:
    if "period" in bills:
        return bills.groupby([key, "period"]).days.max().groupby(key).sum()
    first = bills.start.min()
    return _union(bills[key], (bills.start - first) / DAY, (bills.end - first) / DAY)


def _union(keys: ArrayLike, starts: ArrayLike, ends: ArrayLike) -> pd.Series:
    """For each key, the length that its spans cover together."""
    spans = pd.DataFrame({"key": keys, "start": starts, "end": ends}).sort_values("start", kind="stable")
    reached = spans.end.groupby(spans.key).cummax().groupby(spans.key).shift(fill_value=0.0)
    return (spans.end - np.maximum(spans.start, reached)).clip(lower=0).groupby(spans.key).sum()


def _main_category(bills: pd.DataFrame, count: int) -> np.ndarray:
    named = bills[bills.category != ""]
    volumes = named.groupby(["customer", "category"]).volume_m3.sum().sort_values(kind="stable").reset_index()
    largest = volumes.drop_duplicates("customer", keep="last")
    categories = np.full(count, "", dtype=object)
    categories[largest.customer.to_numpy(dtype=int)] = largest.category.to_numpy()
    return categories


def _report_overlaps(bills: pd.DataFrame, ids: np.ndarray, progress: Progress) -> None:
    bills = bills.assign(meter=bills.groupby(["customer", "meter_id"]).ngroup())
    meters = bills.groupby("meter").agg(customer=("customer", "first"), days=("days", "sum"))
    twice = meters.days > _covered_days(bills, "meter") + 1e-6
    if customers := [name for name in ids[meters.customer[twice].unique()] if name]:
        progress.notify(
            "bills-overlap",
            tr(
                "{count:,} customers have bills that overlap: {ids}. Their volumes were added, as for separate "
                "meters, and each day counted once. Delete any bill that another replaces.",
                count=len(customers),
                ids=listing(customers),
            ),
        )


def _report_period(bills: pd.DataFrame, use: pd.DataFrame, progress: Progress) -> None:
    if bills.start.notna().all():
        progress.info(
            tr(
                "The bills run from {first:%Y-%m-%d} to {last:%Y-%m-%d}.",
                first=bills.start.min(),
                last=bills.end.max() - DAY,
            )
        )
    usual = use.days.median()
    total_lps = use.demand_lps.sum()
    lower_lps = (use.volume_m3 / use.days.clip(lower=usual)).sum() / M3D_PER_LPS
    if abs(total_lps - lower_lps) > _NOTABLE_GAP * abs(total_lps):
        progress.notify(
            "bills-for-fewer-days",
            tr(
                "{count:,} customers have bills for less than the usual {days:,.0f} days, and are taken to use water "
                "at the same rate throughout. If they used none on the other days, as closed accounts do, billed use "
                "is {lower:,.3f} L/s rather than {total:,.3f} L/s.",
                count=int((use.days < usual).sum()),
                days=usual,
                lower=lower_lps,
                total=total_lps,
            ),
        )
