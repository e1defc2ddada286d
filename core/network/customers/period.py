"""The model with the billed use of one period, in place of the mean of all its bills."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from ...progress import Progress
from ...text import tr
from ..billing.periods import DAY
from ..billing.rates import use_between
from ..model import Network
from .demands import with_use_changed

#: Bills that cover less of the period than this could change a balance; above the second, nothing is said.
_DOUBTFUL_COVER, _FULL_COVER = 0.5, 0.95


@dataclass(frozen=True)
class BilledPeriod:
    #: Unchanged unless `overlaps`.
    network: Network
    #: The first day of any bill, and the first after them all. None if the model has no dated bills.
    first: pd.Timestamp | None = None
    last: pd.Timestamp | None = None
    #: From 0 to 1: the share of the period's use that falls on billed days, and of open accounts with a bill in it.
    period_share: float = 0.0
    customer_share: float = 0.0

    @property
    def dated(self) -> bool:
        return self.first is not None

    @property
    def overlaps(self) -> bool:
        return self.customer_share > 0


def billed_in(network: Network, start: date, end: date, progress: Progress | None = None) -> BilledPeriod:
    """`demands`, `unattached` and `customers` as billed from `start` up to, but not including, `end`.

    Days without a bill count at the customer's rate on its billed days of the period, or failing that at the use that
    the model has for it. An account uses nothing before it opened or after it closed.
    """
    progress, bills = progress or Progress(), network.bills
    start, end = pd.Timestamp(start).tz_localize(None), pd.Timestamp(end).tz_localize(None)
    if bills.empty:
        text = tr("The model holds no dated bills, so its mean billed use is taken to hold for this period.")
        progress.notify("bills-undated", text, "info")
        return BilledPeriod(network)
    result = BilledPeriod(network, bills.start.min(), bills.end.max())
    use = use_between(bills, start, end)
    if use.billed_share.any():
        customers, loose = network.customers, network.unattached
        points = np.bincount(use.index.get_indexer(customers["id"]) + 1, minlength=len(use) + 1)[1:]
        rows = np.bincount(use.index.get_indexer(loose.customer_id) + 1, minlength=len(use) + 1)[1:]
        # The bills of no customer have rows in `unattached` alone.
        use["rows"] = np.where(points > 0, points, rows)
        loose_lps = _use_lps(use, loose.customer_id, loose.demand_lps)
        customer_lps = _use_lps(use, customers["id"], customers.demand_lps)
        result = replace(
            result,
            network=with_use_changed(network, customer_lps).with_(unattached=loose.assign(demand_lps=loose_lps)),
            period_share=_billed_share(use, customers["id"], customer_lps),
            customer_share=float((use.billed_share > 0).sum() / (use.open_share > 0).sum()),
        )
        if closed := int((use.open_share < 1).sum()):
            text = tr(
                "The bills of {count:,} accounts begin late or stop early. They are taken to use no water before "
                "their first bill or after their last.",
                count=closed,
            )
            progress.notify("accounts-opened-or-closed", text, "info")
    _report(result, bills, start, end, progress)
    return result


def _use_lps(use: pd.DataFrame, ids: pd.Series, present_lps: pd.Series) -> np.ndarray:
    own = use.reindex(ids.to_numpy())
    lps = (own.demand_lps / own.rows).to_numpy()
    return np.where(np.isnan(lps), present_lps, lps) * own.open_share.fillna(1.0).to_numpy()


def _billed_share(use: pd.DataFrame, ids: pd.Series, lps: np.ndarray) -> float:
    shares = (use.billed_share / use.open_share).reindex(ids.to_numpy()).fillna(0.0).to_numpy()
    weights = np.nan_to_num(lps).clip(0)
    return float(shares @ weights / weights.sum()) if weights.any() else float(use.billed_share.mean())


def _report(result: BilledPeriod, bills: pd.DataFrame, start: date, end: date, progress: Progress) -> None:
    tick = pd.Timedelta(seconds=1)
    period = tr("{first:%Y-%m-%d} to {last:%Y-%m-%d}", first=start, last=max(start, end - tick))
    billed = tr("{first:%Y-%m-%d} to {last:%Y-%m-%d}", first=bills.start.min(), last=bills.end.max() - DAY)
    if not result.overlaps:
        text = tr(
            "No bill covers any of {period}: the bills run from {billed}. Their mean stands in for that period's use, "
            "so any change in use since then shows as loss. Attach the bills of the same dates.",
            period=period,
            billed=billed,
        )
        progress.notify("bills-outside-period", text, "doubt")
    elif result.period_share < _FULL_COVER:
        text = tr(
            "Bills cover {share:.0%} of the use from {period}, and {customers:.0%} of the customers. The rest is "
            "estimated from each customer's other bills, which run from {billed}.",
            share=result.period_share,
            period=period,
            customers=result.customer_share,
            billed=billed,
        )
        progress.notify("bills-cover-part", text, "doubt" if result.period_share < _DOUBTFUL_COVER else "warning")
    else:
        progress.info(tr("Billed use is that of {period}, with each bill spread over its days.", period=period))
