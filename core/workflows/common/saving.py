"""A result's outputs as files, without QGIS."""

from __future__ import annotations

import struct
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from ...destinations import Place, check_places, split_address
from ...errors import InputError
from ...fields import Field
from ...files import Changes, read_bytes, writing
from ...network.gpkg import write_gpkg
from ...network.graph import mark_fed
from ...network.model import Network
from ...network.schema import TABLES
from ...progress import Progress
from ...report.workbook import inert
from ...tables.gpkg_write import write_layer
from ...tables.layers import Layer
from ...tables.several import inputs_at
from ...text import listing, tr
from .results import Output, Result, Rows
from .settings import Setting

MODEL_TABLES = (*TABLES, "options", "bills", "layer_styles")
_ENDINGS = {"layer": (".gpkg", ".geojson", ".csv"), "model": (".gpkg",)}
_STORED = {"number": "float64", "integer": "Int32", "boolean": "boolean"}
#: The formats that read back one feature for each row written.
_COUNTABLE = (".gpkg", ".shp", ".dbf", ".geojson", ".sqlite", ".xlsx", ".ods", ".gml")
#: Those that may leave out a row without a shape.
_READABLE = (".fgb", ".kml")


def files_read(settings: Mapping[str, Setting[Any]], values: Mapping[str, Any]) -> list[Place]:
    places = []
    for name, setting in settings.items():
        value = values.get(name)
        for each in value if isinstance(value, list) else [value]:
            address = each.path if isinstance(each, Layer) else each
            if setting.is_source and isinstance(address, (str, Path)) and address:
                places += inputs_at(setting.title, address, MODEL_TABLES if setting.kind == "model" else ())
    return places


def check_destinations(
    outputs: Mapping[str, Output[Any]], destinations: Mapping[str, str | Path], read: Sequence[Place]
) -> dict[str, Place]:
    places = {}
    for name, destination in destinations.items():
        if name not in outputs or not outputs[name].is_destination:
            raise InputError(
                tr("There is no output '{name}'. Choose from: {names}.", name=name, names=listing(outputs, 30))
            )
        output, (path, table) = outputs[name], split_address(destination)
        endings = (".gpkg",) if table else _ENDINGS.get(output.kind, (path.suffix.lower(),))
        if path.suffix.lower() not in endings or (table and output.kind != "layer"):
            raise InputError(
                tr(
                    "{output} cannot be {path}. End its name in one of: {endings}.",
                    output=output.title,
                    path=destination,
                    endings=listing(endings),
                )
            )
        updated = (place.title for place in read if place.title.endswith(f"({output.updates.upper()})"))
        places[name] = Place(output.title, path, table, updates=next(updated, ""), is_layer=output.kind == "layer")
    check_places(places.values(), read)
    return places


def save(result: Result, destinations: Mapping[str, str | Path], progress: Progress) -> None:
    outputs = result.outputs()
    places = check_destinations(outputs, destinations, result.read)
    places = {name: place for name, place in places.items() if result.has(name)}
    with Changes() as changes:
        for done, (name, place) in enumerate(places.items()):
            progress.step(done / len(places))
            draft, kind, made = place.draft(changes), outputs[name].kind, result.made[name]
            with writing(place.path):
                if kind == "layer":
                    write_rows(made, draft, place.table or draft.stem, progress)
                else:
                    write_file(kind, made, draft, progress)
        progress.check()
    result.saved.update({name: place.path for name, place in places.items()})


def write_file(
    kind: str, made: Any, path: Path, progress: Progress, styles: Callable[[Network], dict[str, str]] | None = None
) -> None:
    """Any output but a layer. `styles` gives a model's, as QML."""
    if kind == "model":
        marked = mark_fed(made)
        write_gpkg(marked, path, styles(marked) if styles else None, progress)
    elif kind == "text_file":
        path.write_text(made(), encoding="utf-8")
    else:
        made(path)


def write_rows(rows: Rows, path: Path, name: str, progress: Progress) -> None:
    """In the format that the path's ending gives. A GeoPackage keeps its other layers."""
    table = rows.whole().round({field.name: 0 for field in rows.fields if field.kind == "integer"})
    table = table.astype({field.name: _STORED[field.kind] for field in rows.fields if field.kind in _STORED})
    if path.suffix.lower() == ".csv":
        plain = pd.DataFrame(table).drop(columns="geometry", errors="ignore")
        without_formulas(plain, rows.fields).to_csv(path, index=False, encoding="utf-8")
        return
    if path.suffix.lower() == ".gpkg":
        write_layer(table, path, name, rows.geometry, progress)
    else:
        try:
            pyogrio.write_dataframe(table, path, layer=name, driver="GeoJSON")
        except (DataSourceError, DataLayerError) as error:
            raise OSError(str(error)) from error
    check_count(path, name, len(table))


def check_count(path: Path, layer: str, count: int) -> None:
    """GDAL can meet a full disk and still report success."""
    # A Shapefile without shapes is only its .dbf.
    if path.suffix.lower() == ".shp" and not path.exists():
        path = path.with_suffix(".dbf")
    if count and path.suffix.lower() in (*_COUNTABLE, *_READABLE):
        try:
            found = pyogrio.read_info(path, layer=layer or None, force_feature_count=True)["features"]
            # Its count comes from its header.
            if path.suffix.lower() == ".fgb" and len(pyogrio.read_dataframe(path, columns=[])) < found:
                found = 0
        except (DataSourceError, DataLayerError):
            found = 0
        if path.suffix.lower() in (".shp", ".dbf") and found:
            # Its count comes from the index, which is the smallest of its files.
            start, size = struct.unpack("<8xHH", read_bytes(path.with_suffix(".dbf"), 12).ljust(12))
            found = min(found, (path.with_suffix(".dbf").stat().st_size - start) // size if size else 0)
        if found < (1 if path.suffix.lower() in _READABLE else count):
            raise OSError(tr("only {found:,} of its {count:,} rows were stored", found=max(found, 0), count=count))


def without_formulas(frame: pd.DataFrame, fields: Sequence[Field]) -> pd.DataFrame:
    """Spreadsheets run a CSV cell that starts like a formula."""
    names = [field.name for field in fields if field.kind == "text"]
    return frame.assign(**{name: frame[name].map(lambda text: inert(str(text)), na_action="ignore") for name in names})
