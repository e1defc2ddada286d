"""Value domains: the codes that a layer stores, and the labels that its users see."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

_GPKG_TABLES = "SELECT name FROM sqlite_master WHERE name IN ('gpkg_data_columns', 'gpkg_data_column_constraints')"
_GPKG_CODES = (
    "SELECT c.table_name, c.column_name, k.value, k.description FROM gpkg_data_columns c JOIN "
    "gpkg_data_column_constraints k ON k.constraint_name = c.constraint_name WHERE k.constraint_type = 'enum'"
)


def code_text(code: Any) -> str:
    """Equal for 6, 6.0 and "6"."""
    return re.sub(r"^(-?\d+)\.0*$", r"\1", str(code).strip())


def file_domains(path: Path, layer: str) -> dict[str, dict[str, str]]:
    """By field name in lower case, each code's label. Only GeoPackages and file geodatabases have any."""
    reader = {".gpkg": _of_geopackage, ".gdb": _of_geodatabase}.get(path.suffix.lower())
    try:
        return reader(path, layer or pyogrio.list_layers(path)[0, 0]) if reader else {}
    except (DataSourceError, DataLayerError):
        # The tables of domains are optional.
        return {}


def labelled(codes: Any, domain: Mapping[str, str], keep: Callable[[Any, str], bool] | None = None) -> np.ndarray:
    """The label of each code that has one, unless `keep(code, label)` prefers the code."""
    at, distinct = pd.factorize(np.asarray(codes, dtype=object))
    labels = [(code, domain.get(code_text(code))) for code in distinct]
    shown = [label if label and not (keep and keep(code, label)) else code for code, label in labels]
    return np.array([*shown, None], dtype=object)[at]


def _of_geopackage(path: Path, layer: str) -> dict[str, dict[str, str]]:
    domains: dict[str, dict[str, str]] = {}
    # GDAL would print an error for a table that is not there.
    if len(pyogrio.read_dataframe(path, sql=_GPKG_TABLES)) < 2:
        return domains
    for table, field, code, label in pyogrio.read_dataframe(path, sql=_GPKG_CODES).to_numpy():
        if table.lower() == layer.lower() and isinstance(label, str):
            domains.setdefault(field.lower(), {})[code_text(code)] = label
    return domains


def _of_geodatabase(path: Path, layer: str) -> dict[str, dict[str, str]]:
    items = pyogrio.read_dataframe(path, layer="GDB_Items", read_geometry=False, LIST_ALL_TABLES="YES")
    definitions = {str(name).lower(): xml for name, xml in zip(items.Name, items.Definition) if isinstance(xml, str)}
    domains = {}
    for field in _elements(definitions.get(layer.lower(), ""), "GPFieldInfoEx"):
        values = _elements(definitions.get(_text(field, "DomainName").lower(), ""), "CodedValue")
        domains[_text(field, "Name").lower()] = {code_text(_text(each, "Code")): _text(each, "Name") for each in values}
    return domains


def _elements(xml: str, tag: str) -> list[str]:
    return re.findall(rf"<{tag}(?:\s[^<>]*)?(?<!/)>(.*?)</{tag}>", xml, re.DOTALL)


def _text(xml: str, tag: str) -> str:
    return html.unescape(next(iter(_elements(xml, tag)), ""))
