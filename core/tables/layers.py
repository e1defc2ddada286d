"""A layer, whether QGIS holds it, a file does, or a frame. Jobs read all three alike."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, Union

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from ..errors import InputError
from ..progress import Progress
from ..text import listing, tr
from .domains import file_domains
from .reader import Table, table_of
from .settings import TableOptions

_LAYER_FILES = (".gpkg", ".shp", ".geojson", ".json", ".sqlite", ".fgb", ".gml", ".kml", ".gdb", ".tab", ".dbf")
_SHAPEFILE_NAME = 10


class Layer(ABC):
    #: The layer's own name, and the input that it was given for.
    name: str
    label: str
    #: None where no file holds it.
    path: Path | None = None

    @property
    @abstractmethod
    def fields(self) -> list[str]: ...

    @property
    @abstractmethod
    def count(self) -> int:
        """Negative where it is not known before reading."""

    @abstractmethod
    def read(self, fields: Mapping[str, str] | None = None, crs: Any = None, typed: bool = False) -> gpd.GeoDataFrame:
        """Every feature, indexed by its id, with `fields` (column name to field name) as plain Python values.

        Columns whose field is "" are absent. A gap is None; `typed` allows arrays of numbers, in which it is NaN.
        Where `crs` and the layer's are both known, the shapes are reprojected.
        """

    def domain(self, field: str) -> Mapping[str, str]:
        """The label of each code, by its `code_text`, if the field stores codes."""
        return {}

    def table(self, options: TableOptions, progress: Progress, known: Iterable[str] = ()) -> Table:
        """Its attributes, with rows numbered from 1. `known` names restore what a Shapefile cut short."""
        columns = {f"field {place}": field for place, field in enumerate(self.fields)}
        cut = max(map(len, self.fields), default=0) == _SHAPEFILE_NAME
        whole = {each[:_SHAPEFILE_NAME].lower(): each for each in reversed(list(known))} if cut else {}
        names = [whole.get(field.lower(), field) if len(field) == _SHAPEFILE_NAME else field for field in self.fields]
        return table_of(self.name, names, self.read(columns)[list(columns)].to_numpy(), options, progress)

    def shapes(self, crs: Any = None) -> gpd.GeoSeries:
        """Of those rows of `table` that have one."""
        shapes = self.read(None, crs).geometry
        shapes = shapes.set_axis(range(1, len(shapes) + 1))
        return shapes[shapes.notna()]


TableSource = Union[Path, Layer]


class FrameLayer(Layer):
    def __init__(self, frame: pd.DataFrame, label: str) -> None:
        self.name = self.label = label
        # A log's times are often its index.
        if isinstance(frame.index, pd.DatetimeIndex) or frame.index.name not in (None, "fid", *frame.columns):
            frame = frame.rename_axis(frame.index.name or "time").reset_index()
        numbered = frame.index.is_unique and frame.index.dtype.kind in "iu"
        self.frame = frame if numbered else frame.reset_index(drop=True)

    @cached_property
    def _shapes(self) -> gpd.GeoSeries | None:
        return getattr(self.frame, "geometry", None) if isinstance(self.frame, gpd.GeoDataFrame) else None

    @property
    def fields(self) -> list[str]:
        return [str(name) for name in self.frame.columns if self._shapes is None or name != self._shapes.name]

    @property
    def count(self) -> int:
        return len(self.frame)

    def read(self, fields: Mapping[str, str] | None = None, crs: Any = None, typed: bool = False) -> gpd.GeoDataFrame:
        index = pd.Index(self.frame.index, name="fid", dtype="int64")
        columns = {column: self._values(field, typed) for column, field in (fields or {}).items() if field}
        table = pd.DataFrame({name: pd.Series(each, index, each.dtype) for name, each in columns.items()}, index)
        if self._shapes is None:
            return gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(np.full(len(index), None)), crs=crs)
        shapes, own = np.array(self._shapes.to_numpy()), self._shapes.crs
        shapes[shapely.is_empty(shapes)] = None
        own = None if own is None or own.name.lower().startswith("undefined") else own
        if own is not None and own.is_geographic:
            refuse_false_degrees(shapely.get_coordinates(shapely.centroid(shapes[:100])), self.label, own.to_string())
        frame = gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(shapes), crs=own)
        return frame if crs is None or own is None else frame.to_crs(crs)

    def _values(self, field: str, typed: bool) -> np.ndarray:
        names = [str(name) for name in self.frame.columns]
        lower = [name.lower() for name in names]
        if field.lower() not in lower:
            raise missing_field(self.label, self.name, field, self.fields)
        values = self.frame.iloc[:, names.index(field) if field in names else lower.index(field.lower())]
        if typed and isinstance(values.dtype, np.dtype) and values.dtype.kind in "fi":
            return values.to_numpy()
        plain = values.to_numpy(dtype=object, copy=True)
        plain[values.isna().to_numpy()] = None
        return plain


class FileLayer(FrameLayer):
    """`address` is a file, or FILE|layername=NAME as QGIS writes it. `mapped` passes over plain tables."""

    def __init__(self, address: str | Path, label: str, mapped: bool = False) -> None:
        path, name = file_of(address), str(address).partition("|layername=")[2]
        if not path.exists():
            raise InputError(tr("Cannot find {path}. Check the file's name and place.", path=path))
        try:
            kinds = dict(map(tuple, pyogrio.list_layers(path)))
            names = [layer for layer, shape in kinds.items() if shape or not (mapped or layer == "layer_styles")]
            if mapped and not names:
                raise InputError(
                    tr("{path} holds no geometry. Give a GeoPackage, Shapefile or GeoJSON file that does.", path=path)
                )
            if name not in names and (name or len(names) != 1):
                raise InputError(
                    tr(
                        'Choose a layer of {path}, as in "{path}|layername={first}". It has: {names}.',
                        path=path,
                        first=next(iter(names), ""),
                        names=listing(names, 30),
                    )
                )
            self._about = pyogrio.read_info(path, layer=name or names[0])
        except (DataSourceError, DataLayerError) as error:
            raise _unreadable(path, error) from error
        self.name, self.label, self.path = name or path.name, label, path
        self._file, self._layer = path, name or names[0]
        self._domains = file_domains(path, self._layer)

    @cached_property
    def frame(self) -> pd.DataFrame:  # type: ignore[override]
        """Read late, so that a layer that is too large can be refused by its count."""
        try:
            frame = pyogrio.read_dataframe(self._file, layer=self._layer, fid_as_index=True)
        except (DataSourceError, DataLayerError) as error:
            raise _unreadable(self._file, error) from error
        about = self._about
        if self._key:
            frame.insert(0, self._key[0], frame.index.to_numpy())
        # Whole numbers with gaps arrive as floats, and an id would gain ".0".
        whole = [field for field, kind in zip(about["fields"], about["dtypes"]) if str(kind).startswith("int")]
        frame = frame.astype({field: "Int64" for field in whole if frame[field].dtype.kind == "f"})
        return FrameLayer(frame, self.label).frame

    @property
    def _key(self) -> list[str]:
        """QGIS lists a GeoPackage's key among its fields."""
        key = self._about.get("fid_column")
        return [key] if key and key not in self._about["fields"] else []

    @property
    def fields(self) -> list[str]:
        return [*self._key, *map(str, self._about["fields"])]

    @property
    def count(self) -> int:
        return int(self._about["features"])

    def domain(self, field: str) -> Mapping[str, str]:
        return self._domains.get(field.lower(), {})


def _unreadable(path: Path, error: Exception) -> InputError:
    return InputError(tr("Cannot read {path} as a layer: {reason}", path=path, reason=error))


def file_of(address: str | Path) -> Path:
    return Path(str(address).partition("|layername=")[0])


def is_layer_address(address: str | Path) -> bool:
    """Rather than that of a table for our own reader."""
    several = any(sign in str(address) for sign in "*?;") and not Path(address).exists()
    return "|layername=" in str(address) or (Path(address).suffix.lower() in _LAYER_FILES and not several)


def open_layer(value: Any, label: str, mapped: bool = False) -> Layer:
    if isinstance(value, Layer):
        return value
    if isinstance(value, (pd.DataFrame, pd.Series)):
        return FrameLayer(value if isinstance(value, pd.DataFrame) else value.to_frame(), label)
    if isinstance(value, (str, Path)):
        return FileLayer(value, label, mapped)
    raise InputError(
        tr("{parameter} cannot be a {kind}. Give a file or a frame.", parameter=label, kind=type(value).__name__)
    )


def missing_field(label: str, layer: str, name: str, fields: Iterable[str]) -> InputError:
    return InputError(
        tr(
            "{layer}: the layer {source} has no field '{name}'. Choose one of: {fields}.",
            layer=label,
            source=layer,
            name=name,
            fields=listing(fields, 30),
        )
    )


def refuse_false_degrees(centres: Any, label: str, crs: str) -> None:
    """GeoJSON and CSV layers in metres open as EPSG:4326, where none of their features has a place."""
    if len(centres) and all(abs(x) > 360 or abs(y) > 90 for x, y in centres):
        raise InputError(
            tr(
                "{layer}: coordinates such as {x:.0f}, {y:.0f} are not degrees, so they do not fit the CRS {crs}. "
                "Assign the layer the CRS it was drawn in.",
                layer=label,
                x=centres[0][0],
                y=centres[0][1],
                crs=crs,
            )
        )
