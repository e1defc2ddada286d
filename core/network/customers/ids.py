"""Matching the ids of bills to those of customers."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...errors import InputError
from ...progress import Progress
from ...tables.layers import Layer
from ...tables.numbers import plain_digits
from ...text import listing, tr

_WHOLE_NUMBER = re.compile(r"0*(\d+?)(?:[.,]0{1,2})?")
_ROW_NUMBERS = ("fid", "ogc_fid", "gpkg_fid", "objectid", "gid")
_MOST = 0.9


def as_text(values: pd.Series) -> np.ndarray:
    """Attribute values as trimmed text: "" for none, and 3 rather than 3.0."""
    return np.array([value.strip() if type(value) is str else _text(value) for value in values.tolist()], dtype=object)


def match_ids(billed: pd.Series, customers: np.ndarray, progress: Progress) -> pd.Series:
    """`billed`, with each id that is a customer's spelt as the customer layer spells it.

    Spreadsheets and numeric fields drop leading zeros, so an id with no exact match may match without them, or in
    another letter case, provided that only one customer fits.
    """
    known = pd.Index(customers).unique()
    distinct = pd.Index(billed.unique())
    strangers = distinct[~distinct.isin(known) & (distinct != "")]
    if strangers.empty:
        return billed
    owners = pd.Series(known, index=[_loose(name) for name in known])
    shared = owners.index.duplicated(keep=False)
    keys = pd.Series([_loose(name) for name in strangers], index=strangers)
    matched = keys.map(owners[~shared]).dropna()
    if len(matched):
        progress.notify(
            "billing-ids-matched-loosely",
            tr(
                "{count:,} billing ids match a customer only without leading zeros or letter case: {pairs}.",
                count=len(matched),
                pairs=listing((f"{bill} = {customer}" for bill, customer in matched.items()), 4),
            ),
        )
    if len(unclear := strangers[keys.isin(owners.index[shared])]):
        progress.notify(
            "billing-ids-ambiguous",
            tr(
                "These billing ids fit several customers whose ids differ only in leading zeros or letter case, and "
                "were given to none: {ids}. Export the bills with ids as text.",
                ids=listing(unclear),
            ),
        )
    return billed.map(matched).where(billed.isin(matched.index), billed) if len(matched) else billed


def field_with_ids(customers: Layer, billed: pd.Series, progress: Progress) -> str:
    """The only field that holds nearly all of the bills' ids.

    Row numbers would fit any small whole numbers, so they are passed over.
    """
    fields = [name for name in customers.fields if name.lower() not in _ROW_NUMBERS]
    values = customers.read({f"field {place}": name for place, name in enumerate(fields)}, typed=True)
    wanted = {_loose(name) for name in billed.unique()} - {""}
    fitting = [
        name
        for place, name in enumerate(fields)
        if len(wanted & set(map(_loose, as_text(values[f"field {place}"].drop_duplicates())))) > _MOST * len(wanted)
    ]
    if len(fitting) != 1:
        names = listing(fitting or customers.fields, 30)
        raise InputError(tr("Bills are joined by id. Set ID_FIELD to one of: {fields}.", fields=names))
    text = tr(
        "Bills are joined by '{field}', the only field that holds their ids. ID_FIELD overrules it.", field=fitting[0]
    )
    progress.notify("id-field-guessed", text)
    return fitting[0]


def _text(value: object) -> str:
    if isinstance(value, float):
        return "" if value != value else str(int(value) if value.is_integer() else value)
    return "" if value is None else str(value).strip()


def _loose(name: str) -> str:
    text = name.lower() if name.isascii() else plain_digits(name).casefold()
    number = _WHOLE_NUMBER.fullmatch(text)
    return number[1] if number else text
