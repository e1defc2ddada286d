"""Bills in the model's file. A city has tens of millions, so a row holds a block of them, column by column."""

from __future__ import annotations

import base64
import json
import zlib

import numpy as np
import pandas as pd

_BLOCK = 500_000
_MINUTE = "datetime64[m]"


def pack_bills(bills: pd.DataFrame) -> pd.DataFrame:
    """Every cell is base64 of zlib: JSON in `ids`, little-endian numbers in the others."""
    codes, ids = bills.customer_id.cat.codes.to_numpy(), bills.customer_id.cat.categories.to_numpy()
    columns = {name: bills[name].to_numpy().astype(_MINUTE).astype("<i4") for name in ("start", "end")}
    columns["volume_m3"] = bills.volume_m3.to_numpy().astype("<f8")
    # A customer's bills side by side: its id is written once, and they compress better.
    order = np.argsort(codes, kind="stable")
    blocks = []
    for first in range(0, len(bills), _BLOCK):
        rows = order[first : first + _BLOCK]
        own, counts = np.unique(codes[rows], return_counts=True)
        cells = {name: values[rows].tobytes() for name, values in columns.items()}
        cells.update(ids=json.dumps(ids[own].tolist()).encode(), bills_each=counts.astype("<i4").tobytes())
        blocks.append({name: base64.b64encode(zlib.compress(cell, 1)).decode() for name, cell in cells.items()})
    return pd.DataFrame(blocks, columns=["ids", "bills_each", *columns], dtype=object)


def unpack_bills(blocks: pd.DataFrame) -> pd.DataFrame | None:
    """Raises ValueError if a block is damaged."""
    if blocks.empty:
        return None

    def cells(name: str) -> list[bytes]:
        try:
            return [zlib.decompress(base64.b64decode(cell)) for cell in blocks[name]]
        except (zlib.error, KeyError, TypeError) as error:
            raise ValueError(f"bills.{name}") from error

    def numbers(name: str, kind: str) -> np.ndarray:
        return np.frombuffer(b"".join(cells(name)), kind)

    codes, ids = pd.factorize(np.array([name for cell in cells("ids") for name in json.loads(cell)], dtype=object))
    owners = np.repeat(codes, numbers("bills_each", "<i4"))
    return pd.DataFrame(
        {
            "customer_id": pd.Categorical.from_codes(owners, pd.Index(ids, dtype=object)),
            **{name: numbers(name, "<i4").astype(_MINUTE).astype("datetime64[ns]") for name in ("start", "end")},
            "volume_m3": numbers("volume_m3", "<f8"),
        }
    )
