"""Bills that name only a meter, where another table of the same database says whose meter it is."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd
import pyogrio

from ...progress import Progress
from ...tables.layers import FileLayer, Layer, TableSource
from ...tables.names import obvious_field
from ...text import tr
from ..customers.ids import as_text
from .settings import COLUMN_NAMES

_CUSTOMER_NAMES = COLUMN_NAMES["customer"][: COLUMN_NAMES["customer"].index("id")]


@dataclass(frozen=True)
class Link:
    #: The bills' column, the other table, and each meter's customer.
    meter: str
    table: str
    owners: dict[str, str]

    def to_customers(self, bills: pd.DataFrame, progress: Progress) -> pd.DataFrame:
        """`bills` were read with their meter as the customer. One that has no single owner will match no customer."""
        text = tr("Bills name their meter, so the table {table} was used to find their customers.", table=self.table)
        progress.notify("bills-linked", text, "info")
        owners = {name: self.owners.get(name, f"{self.meter} {name}") for name in bills.customer_id.unique()}
        return bills.assign(meter_id=bills.customer_id, customer_id=bills.customer_id.map(owners))


def find_link(bills: TableSource | None, id_field: str) -> Link | None:
    """None unless the bills name no customer, and exactly one table beside them has their meter and `id_field`."""
    if not (id_field and isinstance(bills, Layer) and bills.path and bills.path.suffix.lower() in (".gpkg", ".sqlite")):
        return None
    meter = obvious_field(bills.fields, COLUMN_NAMES["meter"])
    if not meter or obvious_field(bills.fields, (id_field, *_CUSTOMER_NAMES)):
        return None
    tables = [
        name
        for name in pyogrio.list_layers(bills.path)[:, 0]
        if {meter, id_field} <= set(pyogrio.read_info(bills.path, layer=name)["fields"])
    ]
    if len(tables) != 1:
        return None
    rows = FileLayer(f"{bills.path}|layername={tables[0]}", bills.label).read({"meter": meter, "owner": id_field})
    pairs = pd.DataFrame({name: as_text(rows[name]) for name in ("meter", "owner")}).drop_duplicates()
    pairs = pairs[pairs.owner != ""].drop_duplicates("meter", keep=False)
    return Link(meter, tables[0], dict(zip(pairs.meter, pairs.owner)))
