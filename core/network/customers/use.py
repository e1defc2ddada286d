"""Each customer's billed use, from a field or from bills."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...errors import InputError
from ...fields import Field, text_field
from ...progress import Progress
from ...tables.headers import known_unit, split_header
from ...tables.numbers import MISSING, parse_numbers
from ...tables.units import FLOW_UNITS, HEADER_FLOW_UNITS, VOLUME_UNITS
from ...text import listing, tr
from ..billing.rates import mean_use
from ..schema import CATEGORY, CUSTOMER_ID, DEMAND
from .ids import as_text

NO_CUSTOMER = "no customer with this id"
NO_ID = "bill without an id"

BILL_FIELDS = (
    CUSTOMER_ID,
    text_field("status", tr("Reason")),
    Field("row", tr("Row in the billing table"), kind="integer"),
    Field("start", tr("First day"), kind="date"),
    Field("days", tr("Period"), "days", decimals=0),
    Field("volume_m3", tr("Billed volume"), "m³"),
    Field(DEMAND.name, tr("Share of the mean billed use"), DEMAND.unit, decimals=DEMAND.decimals),
    CATEGORY,
)


def use_from_field(values: pd.Series, flow_unit: str, decimal: str, progress: Progress) -> np.ndarray:
    """L/s from a field's values, which are indexed by customer id."""
    if pd.api.types.infer_dtype(values, skipna=True) in ("floating", "integer", "mixed-integer-float", "empty"):
        numbers, empty = values.astype(float).to_numpy(), values.isna().to_numpy()
    else:
        text = as_text(values)
        numbers = parse_numbers(pd.Series(text), decimal).to_numpy()
        empty = np.array([word.lower() in MISSING for word in text])
    if (wrong := ~np.isfinite(numbers) & ~empty).any():
        raise InputError(
            tr(
                "The customers' use (VOLUME_FIELD) must be a number, but is not for {cases}. Correct or empty these, "
                "or set TABLE_DECIMAL if the decimal mark is in doubt.",
                cases=listing(f"{name} ('{value}')" for name, value in values[wrong].items()),
            )
        )
    if empty.all():
        raise InputError(tr("The customers' use (VOLUME_FIELD) is empty for all of them. Choose another field."))
    if empty.any():
        progress.notify(
            "customers-without-use",
            tr(
                "{count:,} customers have no value of use, and count as using nothing: {ids}.",
                count=int(empty.sum()),
                ids=listing(name or tr("(no id)") for name in values.index[empty]),
            ),
        )
    progress.info(tr("The customers' use is read in {unit} (FLOW_UNIT).", unit=flow_unit))
    return np.where(empty, 0.0, numbers) * FLOW_UNITS[flow_unit]


def question_unit(field_name: str, flow_unit: str, progress: Progress) -> None:
    stated = split_header(field_name)[1] or known_unit(field_name)
    if stated != flow_unit and (stated in HEADER_FLOW_UNITS or stated.partition("/")[0] in VOLUME_UNITS):
        progress.notify(
            "use-unit-doubtful",
            tr(
                "The name of the field '{field}' suggests {stated}, but it is read in {unit}. Check FLOW_UNIT.",
                field=field_name,
                stated=stated,
                unit=flow_unit,
            ),
        )


def use_from_bills(ids: np.ndarray, bills: pd.DataFrame, progress: Progress) -> tuple[pd.DataFrame, pd.DataFrame]:
    """demand_lps and category for each of `ids`, and the bills that belong to none of them, with `BILL_FIELDS`.

    The bills' ids have been through `match_ids`. Points that share an id share its use equally.
    """
    use = mean_use(bills, progress)
    at = np.where(ids == "", -1, use.index.get_indexer(ids))
    points = np.bincount(at[at >= 0], minlength=len(use))
    if not points.any():
        raise InputError(
            tr(
                "No bill matches a customer. Bills have ids such as {billed}; customers, {known}. Check ID_FIELD and "
                "BILLING_ID.",
                billed=", ".join(use.index[:3]),
                known=", ".join(ids[:3]),
            )
        )
    _report(ids[at < 0], use.index[points > 1], progress)
    found = pd.DataFrame(
        {
            "demand_lps": np.where(at < 0, 0.0, use.demand_lps.to_numpy()[at] / np.maximum(points[at], 1)),
            "category": np.where(at < 0, "", use.category.to_numpy()[at]),
        }
    )
    return found, _strays(bills, use[points == 0])


def _strays(bills: pd.DataFrame, use: pd.DataFrame) -> pd.DataFrame:
    strays = bills[bills.customer_id.isin(use.index)]
    lps_per_m3 = (use.demand_lps / use.volume_m3).fillna(0.0)
    return strays.assign(
        demand_lps=strays.volume_m3 * lps_per_m3[strays.customer_id].to_numpy(),
        status=np.where(strays.customer_id == "", NO_ID, NO_CUSTOMER).astype(object),
    )


def _report(unbilled: np.ndarray, shared: pd.Index, progress: Progress) -> None:
    if len(unbilled):
        progress.notify(
            "customers-without-bill",
            tr(
                "{count:,} customers have no bill, and count as using nothing: {ids}.",
                count=len(unbilled),
                ids=listing(name or tr("(no id)") for name in unbilled),
            ),
        )
    if len(shared):
        progress.notify(
            "customer-ids-shared",
            tr(
                "{count:,} ids belong to several customer points, which share the bills equally: {ids}.",
                count=len(shared),
                ids=listing(shared),
            ),
        )
