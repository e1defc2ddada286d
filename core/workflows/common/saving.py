"""A result's outputs as files, without QGIS."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from ...errors import InputError
from ...files import replacing
from ...network.gpkg import write_gpkg, write_layer
from ...network.graph import mark_fed
from ...network.model import Network
from ...progress import Progress
from ...report.workbook import inert
from ...text import listing, tr
from .results import Output, Result, Rows
from .settings import Setting
from .sources import file_behind

_ENDINGS = {"layer": (".gpkg", ".geojson", ".csv"), "model": (".gpkg",)}
_STORED = {"number": "float64", "integer": "Int32", "boolean": "boolean"}


def files_read(settings: Mapping[str, Setting[Any]], values: Mapping[str, Any]) -> dict[Path, str]:
    files = ((file_behind(values.get(name)), item) for name, item in settings.items() if item.is_source)
    return {path.resolve(): item.title for path, item in files if path}


def check_destinations(
    outputs: Mapping[str, Output[Any]], destinations: Mapping[str, str | Path], read: Mapping[Path, str]
) -> None:
    taken = dict(read)
    for name, destination in destinations.items():
        if name not in outputs or not outputs[name].is_destination:
            raise InputError(
                tr("There is no output '{name}'. Choose from: {names}.", name=name, names=listing(outputs, 30))
            )
        output, target = outputs[name], Path(destination).resolve()
        if target.suffix.lower() not in (endings := _ENDINGS.get(output.kind, (target.suffix.lower(),))):
            raise InputError(
                tr(
                    "{output} cannot be {path}. End its name in one of: {endings}.",
                    output=output.title,
                    path=destination,
                    endings=listing(endings),
                )
            )
        if target in taken:
            raise InputError(
                tr(
                    "{output} would overwrite {path}, which is also {other}. Choose a new file name.",
                    output=output.title,
                    path=target,
                    other=taken[target],
                )
            )
        taken[target] = output.title


def save(result: Result, destinations: Mapping[str, str | Path], progress: Progress) -> None:
    outputs = result.outputs()
    check_destinations(outputs, destinations, result.read)
    targets = {name: Path(path) for name, path in destinations.items() if result.made.get(name) is not None}
    with ExitStack() as drafts:
        for done, (name, target) in enumerate(targets.items()):
            progress.step(done / len(targets))
            draft, kind, made = drafts.enter_context(replacing(target)), outputs[name].kind, result.made[name]
            if kind == "layer":
                write_rows(made, draft, target.stem, progress)
            elif kind == "model":
                write_model(made, draft, progress)
            elif kind == "text_file":
                draft.write_text(made(), encoding="utf-8")
            else:
                made(draft)
    result.saved.update(targets)


def write_model(network: Network, path: Path, progress: Progress) -> None:
    write_gpkg(mark_fed(network), path, progress=progress)


def write_rows(rows: Rows, path: Path, name: str, progress: Progress) -> None:
    """In the format that the path's ending gives. A GeoPackage keeps the layers that it has."""
    table = rows.whole().round({field.name: 0 for field in rows.fields if field.kind == "integer"})
    table = table.astype({field.name: _STORED[field.kind] for field in rows.fields if field.kind in _STORED})
    if path.suffix.lower() == ".gpkg":
        write_layer(table, path, name, rows.geometry, progress)
    elif path.suffix.lower() == ".csv":
        plain = pd.DataFrame(table).drop(columns="geometry", errors="ignore")
        for field in (field for field in rows.fields if field.kind == "text"):
            plain[field.name] = plain[field.name].map(lambda text: inert(str(text)), na_action="ignore")
        plain.to_csv(path, index=False, encoding="utf-8")
    else:
        try:
            pyogrio.write_dataframe(table, path, layer=name, driver="GeoJSON")
        except (DataSourceError, DataLayerError) as error:
            raise OSError(str(error)) from error
