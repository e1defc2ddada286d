"""What users are told of the outcome."""

from __future__ import annotations

import pandas as pd

from ...progress import Progress
from ...text import listing, tr
from ..model import Network
from .eligible import dry_pipes
from .services import ATTACHED

#: A mean use above this, 86 m³ a day for every customer, suggests the wrong unit.
_UNLIKELY_MEAN_LPS = 1.0
_GIANT = 200


def report_customers(network: Network, services: pd.DataFrame, progress: Progress) -> None:
    attached = services.status.to_numpy() == ATTACHED
    progress.info(tr("Attached {count:,} of {total:,} customers.", count=int(attached.sum()), total=len(services)))
    for status, rows in services[~attached].groupby("status"):
        progress.notify(
            "customers-unattached",
            tr(
                "{count:,} customers ({lps:,.4f} L/s) are unattached, with the status '{status}': {ids}.",
                count=len(rows),
                lps=rows.demand_lps.sum(),
                status=status,
                ids=listing(name or tr("(no id)") for name in rows.customer_id),
            ),
        )
    if not attached.any() and services.distance_m.notna().any():
        progress.notify(
            "no-customer-attached",
            tr(
                "No customer was attached. The closest is {metres:,.0f} m from a pipe: check the CRS and MAX_DISTANCE.",
                metres=services.distance_m.min(),
            ),
            "doubt",
        )
    if dry := int(dry_pipes(network)[services["pipe"][attached]].sum()):
        progress.notify(
            "customers-on-dry-pipes",
            tr("{count:,} customers are on pipes that are closed or that no source reaches.", count=dry),
        )


def report_use(
    attached_lps: float, unattached_lps: float, services: pd.DataFrame, strays: pd.DataFrame, progress: Progress
) -> None:
    if len(strays):
        progress.notify(
            "bills-without-customer",
            tr(
                "{count:,} bills ({lps:,.4f} L/s) belong to no customer in the layer: {ids}. They count as billed use "
                "that is unattached; delete them if they belong to another network.",
                count=len(strays),
                lps=strays.demand_lps.sum(),
                ids=listing(name or tr("(no id)") for name in strays.customer_id.unique()),
            ),
        )
    progress.info(
        tr(
            "Billed use is {billed:,.4f} L/s: {attached:,.4f} attached and {unattached:,.4f} unattached.",
            billed=attached_lps + unattached_lps,
            attached=attached_lps,
            unattached=unattached_lps,
        )
    )
    _question_use(services, progress)


def _question_use(services: pd.DataFrame, progress: Progress) -> None:
    use = services.demand_lps[services.demand_lps > 0]
    if (mean_lps := use.sum() / len(services)) > _UNLIKELY_MEAN_LPS:
        progress.notify(
            "use-unlikely",
            tr("A customer uses {lps:,.1f} L/s on average, as much as a hundred homes. Check the unit.", lps=mean_lps),
            "doubt",
        )
    if len(giants := use[(use > _GIANT * use.median()) & (use > 0.05 * use.sum())]):
        progress.notify(
            "giant-customers",
            tr(
                "{share:.0%} of all use belongs to {ids}, each using over {times} times as much as the usual customer. "
                "Check for a misread meter, or a bulk meter among the customers.",
                share=giants.sum() / use.sum(),
                ids=listing(services.customer_id[giants.index]),
                times=_GIANT,
            ),
            "doubt",
        )
