"""The model's GeoPackage."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from ..errors import InputError
from ..files import replacing
from ..pace import meanwhile
from ..progress import Progress
from ..tables.gpkg_read import read_parts
from ..tables.gpkg_write import copy_rows, write_layer
from ..tables.layer_styles import store_style
from ..text import listing, tr
from .carried import Carried
from .edits.checksums import CHECKSUM, checksums
from .edits.pipes import follow_drawing
from .model import Network, Options, conform
from .packed_bills import pack_bills, unpack_bills
from .schema import FORMAT_VERSION, TABLES

#: Columns of keywords, which users may type in any case.
_LOWER_CASE = ("status", "trigger", "kind", "days")
_UPPER_CASE = ("type", "clause", "object", "attribute")
#: Fewer customers are read in a moment.
_WORTH_CARRYING = 30_000


def write_gpkg(
    network: Network, path: str | Path, styles: Mapping[str, str] | None = None, progress: Progress | None = None
) -> None:
    """`styles` holds QML for each table, which QGIS applies when it opens the layer."""
    progress = progress or Progress()
    settings = {"format_version": FORMAT_VERSION, **asdict(network.options)}
    options = pd.DataFrame({"key": list(settings), "value": [str(value) for value in settings.values()]})
    with replacing(path) as draft:
        for table in TABLES.values():
            progress.check()
            if table.name == "customers" and isinstance(held := network.held_customers, Carried):
                write_layer(conform("customers", None, network.crs), draft, "customers", table.geometry)
                if copy_rows(held.path, draft, "customers", progress):
                    continue
                network.read_customers(progress)
            integers = [field.name for field in table.fields if field.kind == "integer"]
            # A shallow copy: a city's customers are too many to copy whole.
            frame = network.table(table.name).copy(deep=False)
            for name in integers:
                frame[name] = frame[name].round().astype("Int32")
            if table.name == "pipes":
                frame[CHECKSUM] = checksums(network)
            write_layer(frame, draft, table.name, table.geometry, progress)
        if len(network.bills):
            write_layer(pack_bills(network.bills), draft, "bills")
        write_layer(options, draft, "options")
        for name, qml in (styles or {}).items():
            store_style(draft, name, qml)


def read_gpkg(path: str | Path, progress: Progress | None = None, carry: bool = False) -> Network:
    progress = progress or Progress()
    try:
        present = set(pyogrio.list_layers(path)[:, 0])
        if "options" not in present:
            raise InputError(
                tr("{path} is not a Water Loss model. Make one with 'Build model' or 'Import .inp'.", path=path)
            )
        version, options = _options(path, pyogrio.read_dataframe(path, layer="options"))
        # Formats have only added tables. An older file gets them empty, whatever layers its user put under their names.
        names = [name for name, table in TABLES.items() if table.since <= version]
        if missing := [name for name in names if name not in present]:
            raise InputError(
                tr("{path} has lost its tables {names}. Build the model again.", path=path, names=listing(missing))
            )
        # Dated bills are matched with each customer.
        carried = _carried(path, progress) if carry and "customers" in names and "bills" not in present else None
        with meanwhile(lambda own: carried is not None and carried.is_sound(own), progress) as is_sound:
            frames = {name: read_parts(path, name, None, progress) for name in names if name != "customers"}
            carried = carried if is_sound() else None
        if "customers" in names and carried is None:
            pipe_ids = pd.Index(frames["pipes"].get("id", ()), dtype=object).unique()
            frames["customers"] = read_parts(path, "customers", None, progress, {"pipe_id": pipe_ids})
        bills = (
            unpack_bills(pyogrio.read_dataframe(path, layer="bills")) if version > 1 and "bills" in present else None
        )
    except InputError:
        raise
    except (DataSourceError, DataLayerError, ValueError) as error:
        raise InputError(
            tr("{path} is damaged ({reason}). Restore a copy or build the model again.", path=path, reason=error)
        ) from error
    crs = frames["junctions"].crs
    if crs is not None and crs.name.lower().startswith("undefined"):
        crs = None
    network = Network.of(crs, options, bills=bills)
    for name in list(frames):
        progress.check()
        network = network.with_(**{name: _tidy(frames.pop(name))})
    progress.check()
    if carried is None:
        return follow_drawing(network, progress)
    network = follow_drawing(replace(network, held_customers=carried), progress)
    # The model may outlive this run.
    carried.progress = Progress()
    return network


def _carried(path: str | Path, progress: Progress) -> Carried | None:
    count = pyogrio.read_info(path, layer="customers")["features"]
    try:
        return Carried(path, progress) if count > _WORTH_CARRYING else None
    except (OSError, sqlite3.Error):
        # With no room for the copy, they are read now.
        return None


def _tidy(frame: pd.DataFrame) -> pd.DataFrame:
    """Undo what editing by hand leaves behind."""
    frame = pd.DataFrame(frame)
    for column in frame.columns.intersection([*_LOWER_CASE, *_UPPER_CASE]):
        words = frame[column].fillna("").astype(str)
        case = str.lower if column in _LOWER_CASE else str.upper
        frame[column] = words.map({word: case(word.strip()) for word in words.unique()})
    if "geometry" in frame and shapely.has_z(shapes := frame["geometry"].to_numpy()).any():
        frame["geometry"] = shapely.force_2d(shapes)
    return frame


def _options(path: str | Path, table: pd.DataFrame) -> tuple[int, Options]:
    given = dict(zip(table.get("key", ()), table.get("value", ())))
    version = str(given.pop("format_version", ""))
    if not version.isdigit():
        raise InputError(tr("{path} has no format_version in its options table. Build the model again.", path=path))
    if int(version) > FORMAT_VERSION:
        raise InputError(tr("{path} was written by a newer Water Loss Analysis. Update the plugin.", path=path))
    kinds = {field.name: type(field.default) for field in fields(Options)}
    values: dict[str, Any] = {}
    for key, text in given.items():
        try:
            values[key] = _option(kinds[key], text)
        except (KeyError, TypeError, ValueError, OverflowError):
            raise InputError(
                tr(
                    "{path}, options table: cannot use {key} = {value}. Correct the row, or delete it for the default.",
                    path=path,
                    key=key,
                    value=text,
                )
            ) from None
    return int(version), Options(**values)


def _option(kind: type, text: Any) -> Any:
    if kind is str:
        return "" if pd.isna(text) else str(text)
    return kind(float(text))
