"""The model in memory: one frame for each table of `schema`, and the run's options."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from geopandas.array import GeometryArray, from_shapely

from ..errors import InputError
from ..fields import Field
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S
from ..text import listing, tr
from .carried import Carried
from .schema import LINK_TABLES, NODE_TABLES, PLACED_TABLES, TABLES


@dataclass(frozen=True)
class Options:
    """Defaults suit a model built from layers. An .inp brings its own."""

    title: str = ""
    headloss: str = "H-W"
    #: The units an .inp came in, and is written back in.
    flow_units: str = "LPS"
    duration_s: int = DAY_S
    hydraulic_step_s: int = HOUR_S
    pattern_step_s: int = HOUR_S
    pattern_start_s: int = 0
    report_step_s: int = HOUR_S
    report_start_s: int = 0
    #: 0 lets EPANET choose a tenth of the hydraulic step.
    rule_step_s: int = 0
    start_clock_s: int = 0
    demand_model: str = "pda"
    demand_multiplier: float = 1.0
    minimum_pressure_m: float = 0.0
    required_pressure_m: float = 10.0
    pressure_exponent: float = 0.5
    specific_gravity: float = 1.0
    #: Relative to water at 20 °C.
    viscosity: float = 1.0
    trials: int = 200
    accuracy: float = 0.001
    head_error_m: float = 0.0
    flow_change_lps: float = 0.0
    check_frequency: int = 2
    max_check: int = 10
    damp_limit: float = 0.0


@dataclass(frozen=True, eq=False)
class Network:
    """Make one with `Network.of` and change it with `with_`; never edit its frames in place.

    Arrays over nodes follow `nodes` (junctions first); arrays over links follow `links` (pipes first).
    Empty text is "", an empty number NaN. Columns that users added are carried along.
    """

    junctions: gpd.GeoDataFrame
    reservoirs: gpd.GeoDataFrame
    tanks: gpd.GeoDataFrame
    pipes: gpd.GeoDataFrame
    pumps: gpd.GeoDataFrame
    valves: gpd.GeoDataFrame
    unattached: gpd.GeoDataFrame
    #: What `customers` gives, or their unread table. Its `len` is their number.
    held_customers: gpd.GeoDataFrame | Carried
    isolation_valves: gpd.GeoDataFrame
    hydrants: gpd.GeoDataFrame
    instruments: gpd.GeoDataFrame
    rota: pd.DataFrame
    #: Dated bills: customer_id (categorical), start, end (the first day not covered) and volume_m3.
    bills: pd.DataFrame
    demands: pd.DataFrame
    patterns: pd.DataFrame
    curves: pd.DataFrame
    controls: pd.DataFrame
    rules: pd.DataFrame
    extras: pd.DataFrame
    options: Options

    @classmethod
    def of(cls, crs: Any = None, options: Options | None = None, **tables: Any) -> Network:
        """From frames, records or dicts of columns. Tables and columns left out take their defaults."""
        given = {**dict.fromkeys((*TABLES, "bills")), **tables}
        frames = {name: conform(name, rows, crs) for name, rows in given.items()}
        return cls(options=options or Options(), **_as_fields(frames))

    def with_(self, **tables: Any) -> Network:
        return self.with_frames(**{name: conform(name, rows, self.crs) for name, rows in tables.items()})

    def with_frames(self, **frames: pd.DataFrame) -> Network:
        """Like `with_`, for frames that already have their table's columns, types and index."""
        return replace(self, **_as_fields(frames))

    def with_options(self, **changes: Any) -> Network:
        return replace(self, options=replace(self.options, **changes))

    def table(self, name: str) -> pd.DataFrame:
        return getattr(self, name)

    def count(self, table: str) -> int:
        return len(self.held_customers if table == "customers" else self.table(table))

    @property
    def customers(self) -> gpd.GeoDataFrame:
        return self.read_customers()

    def read_customers(self, progress: Progress | None = None, columns: Sequence[str] | None = None) -> pd.DataFrame:
        """`customers`, for callers that can be cancelled. If `columns` are named, the others may be empty."""
        held = self.held_customers
        if not isinstance(held, Carried):
            return held
        if held.frame is not None:
            return held.frame
        frame = conform("customers", held.read(progress or held.progress, columns, self.pipes["id"]), self.crs)
        if columns is None:
            held.frame = frame
        return frame

    @property
    def customer_zones(self) -> set[str]:
        held = self.held_customers
        return held.zones if isinstance(held, Carried) else set(held.zone)

    @property
    def checked_places(self) -> list[str]:
        """`PLACED_TABLES`, less carried customers: these are carried only if their places are sound."""
        return [name for name in PLACED_TABLES if name != "customers" or not isinstance(self.held_customers, Carried)]

    def __getstate__(self) -> dict[str, Any]:
        """A copy or a pickle may outlive the file that carried customers are kept in."""
        return {**{field.name: getattr(self, field.name) for field in fields(self)}, "held_customers": self.customers}

    @property
    def crs(self) -> Any:
        """A pyproj CRS, or None where coordinates are local."""
        return self.junctions.crs

    @cached_property
    def nodes(self) -> gpd.GeoDataFrame:
        """id, table, zone, elevation_m (a reservoir's is its water level) and geometry of every node."""
        nodes = self._stack(NODE_TABLES, ["id", "zone", "geometry"])
        nodes["elevation_m"] = np.r_[self.junctions.elevation_m, self.reservoirs.head_m, self.tanks.elevation_m]
        return nodes

    @cached_property
    def links(self) -> gpd.GeoDataFrame:
        """id, table, from_node, to_node, status, zone and geometry of every link."""
        return self._stack(LINK_TABLES, ["id", "from_node", "to_node", "status", "zone", "geometry"])

    @cached_property
    def node_ids(self) -> pd.Index:
        return pd.Index(self._joined(NODE_TABLES, "id"), dtype=object, name="id")

    @cached_property
    def link_ids(self) -> pd.Index:
        return pd.Index(self._joined(LINK_TABLES, "id"), dtype=object, name="id")

    @cached_property
    def link_ends(self) -> np.ndarray:
        """Positions in `nodes` of each link's start and end, shape (links, 2)."""
        ends = (pd.Index(self._joined(LINK_TABLES, end), dtype=object) for end in ("from_node", "to_node"))
        return np.column_stack([self.node_ids.get_indexer(ids) for ids in ends])

    @property
    def link_diameters_mm(self) -> np.ndarray:
        """NaN for a pump."""
        return np.r_[self.pipes.diameter_mm, np.full(len(self.pumps), np.nan), self.valves.diameter_mm]

    @cached_property
    def base_demand_lps(self) -> np.ndarray:
        """Each junction's demand over all categories, before patterns and the demand multiplier."""
        at = self.node_ids.get_indexer(self.demands.junction_id)
        return np.bincount(at, self.demands.demand_lps, len(self.junctions)).astype(float)

    def mean_use_lps(self, inflows: bool = False) -> np.ndarray:
        """By junction, over a whole cycle of the patterns. Negative demands count only with `inflows`."""
        demands = self.demands
        means = demands.pattern.map({name: values.mean() for name, values in self.multipliers.items()})
        lps = (demands.demand_lps * means.astype(float).fillna(1.0)).to_numpy() * self.options.demand_multiplier
        at = self.node_ids.get_indexer(demands.junction_id)
        return np.bincount(at, lps if inflows else lps.clip(0), len(self.junctions)).astype(float)

    @cached_property
    def multipliers(self) -> dict[str, np.ndarray]:
        """Each pattern's multipliers, in order."""
        order = np.argsort(self.patterns.step.to_numpy(), kind="stable")
        codes, names = pd.factorize(self.patterns["id"].to_numpy()[order])
        values = self.patterns.multiplier.to_numpy()[order[np.argsort(codes, kind="stable")]]
        return dict(zip(names, np.split(values, np.cumsum(np.bincount(codes))[:-1])))

    def pipe_positions(self, table: str) -> np.ndarray:
        """The position in `pipes` of each row of one of `PLACED_TABLES`; -1 where it is on no pipe of the model."""
        return pd.Index(self.pipes["id"], dtype=object).get_indexer(pd.Index(self.table(table).pipe_id, dtype=object))

    def curve(self, curve_id: str) -> tuple[np.ndarray, np.ndarray]:
        rows = self.curves["id"].to_numpy() == curve_id
        x, y = self.curves.x.to_numpy()[rows], self.curves.y.to_numpy()[rows]
        order = np.argsort(x, kind="stable")
        return x[order], y[order]

    def _stack(self, tables: tuple[str, ...], columns: list[str]) -> gpd.GeoDataFrame:
        parts = [self.table(name) for name in tables]
        data = {column: self._joined(tables, column) for column in columns}
        data["table"] = np.repeat(np.array(tables, dtype=object), [len(part) for part in parts])
        return gpd.GeoDataFrame(data, geometry=GeometryArray(data.pop("geometry")), crs=self.crs)

    def _joined(self, tables: tuple[str, ...], column: str) -> np.ndarray:
        return np.concatenate([np.asarray(self.table(name)[column].array) for name in tables])


def _as_fields(tables: dict[str, Any]) -> dict[str, Any]:
    return {"held_customers" if name == "customers" else name: rows for name, rows in tables.items()}


def conform(name: str, rows: Any, crs: Any = None) -> pd.DataFrame:
    """`rows` with the table's columns, types and defaults, numbered from 0."""
    frame = rows if isinstance(rows, pd.DataFrame) else pd.DataFrame(rows)
    if name == "bills":
        return _bills(frame)
    table = TABLES[name]
    columns: dict[str, Any] = {field.name: _column(name, frame, field) for field in table.fields}
    extras = [extra for extra in frame.columns if extra not in columns and extra != "geometry"]
    columns.update({extra: frame[extra].reset_index(drop=True) for extra in extras})
    if table.geometry is None:
        return pd.DataFrame(columns)
    shapes = frame["geometry"].array if "geometry" in frame else np.full(len(frame), None)
    shapes = (
        GeometryArray(np.array(shapes))
        if isinstance(shapes, GeometryArray)
        else from_shapely(np.asarray(shapes, object))
    )
    # pandas copies columns twice to group them, which repays itself only in tables that are often changed.
    return gpd.GeoDataFrame({**columns, "geometry": shapes}, crs=crs, copy=name != "customers")


def _bills(frame: pd.DataFrame) -> pd.DataFrame:
    kinds = {"customer_id": "category", "start": "datetime64[ns]", "end": "datetime64[ns]", "volume_m3": float}
    frame = frame if len(frame) else pd.DataFrame(columns=list(kinds))
    return frame[list(kinds)].astype(kinds).reset_index(drop=True)


def _column(table: str, frame: pd.DataFrame, field: Field) -> Any:
    values = frame.get(field.name)
    if field.kind == "text":
        text = np.full(len(frame), "", object) if values is None else _texts(values)
        if field.default:
            text[text == ""] = field.default
        # A bare array would become pandas 3's own string type.
        return pd.Series(text, dtype=object)
    numbers = np.full(len(frame), np.nan) if values is None else _numbers(table, values)
    if field.default is not None:
        numbers[np.isnan(numbers)] = field.default
    return numbers.astype(bool) if field.kind == "boolean" else numbers


def _texts(values: pd.Series) -> np.ndarray:
    text = values.to_numpy(dtype=object, copy=True)
    if set(map(type, text)) <= {str}:
        return text
    text[pd.isna(text)] = ""
    return np.array(list(map(str, text)), dtype=object)


def _numbers(table: str, values: pd.Series) -> np.ndarray:
    if isinstance(values.dtype, np.dtype) and values.dtype.kind in "fiub":
        return values.to_numpy(dtype=float, copy=True)
    numbers = pd.to_numeric(values, errors="coerce").astype(float)
    wrong = numbers.isna() & values.notna()
    if wrong.any():
        raise InputError(
            tr(
                "{table}.{field} must hold numbers, but holds {values}. Correct these cells.",
                table=table,
                field=values.name,
                values=listing(values[wrong].unique()),
            )
        )
    return numbers.to_numpy(copy=True)
