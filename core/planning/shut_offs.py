"""Which valves shut a burst, who is then without water, and the segments whose failure hurts most."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError, SolverError
from ..fields import Field, text_field
from ..hydraulics.session import Session
from ..monitoring.places import REACH_M, Ground
from ..network.model import Network
from ..network.projection import metric_crs, reproject
from ..network.schema import CATEGORY, DEMAND, DIAMETER, ID, LENGTH, MATERIAL, PIPE_ID, ZONE
from ..pressure.works import with_status
from ..progress import Progress
from ..tables.names import Names
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from ..topology.distances import forward_lines
from ..topology.segments import Segments
from .consumers import consumers, peak_time_s

ISOLATED, DOWNSTREAM = "isolated", "downstream"
BACKUP, OPTIONAL = "backup", "optional"
#: A smaller fall is not the shut-off's doing.
_NOTICEABLE_M = 0.5

CUSTOMERS = Field("customers", tr("Customers"), decimals=0)
CAUSE = text_field("cause", tr("Why it is dry"))
ROLE = text_field("role", tr("Role"))
INSTEAD_OF = text_field("instead_of", tr("If this valve fails"))
MORE_DRY = Field("more_customers", tr("Further customers then dry"), decimals=0)
X, Y = Field("x", tr("X"), decimals=6), Field("y", tr("Y"), decimals=6)
PRESSURE = Field("pressure_m", tr("Pressure during the shut-off"), "m", decimals=1)
SEGMENT = Field("segment", tr("Segment, the worst first"), kind="integer")
DRY_CUSTOMERS = Field("customers", tr("Customers left dry"), decimals=0)

PIPE_FIELDS = (ID, CAUSE, Field("length_m", tr("Length without water"), "m", decimals=1), DIAMETER, MATERIAL, ZONE)
VALVE_FIELDS = (ID, PIPE_ID, DIAMETER, X, Y)
OTHER_FIELDS = (ID, ROLE, INSTEAD_OF, MORE_DRY, *VALVE_FIELDS[1:])
CUSTOMER_FIELDS = (ID, CUSTOMERS, DEMAND, CATEGORY, ZONE)
LOW_FIELDS = (*CUSTOMER_FIELDS, Field("usual_m", tr("Usual pressure at peak"), "m", decimals=1), PRESSURE)
HYDRANT_FIELDS = (ID, PIPE_ID)
MEMBER_FIELDS = (PIPE_ID, SEGMENT, LENGTH)
SEGMENT_FIELDS = (
    SEGMENT,
    DRY_CUSTOMERS,
    Field("own_customers", tr("Of these, on the segment itself"), decimals=0),
    Field("demand_m3d", tr("Use not supplied"), "m³/day", decimals=1),
    Field("dry_length_m", tr("Main left dry"), "m", decimals=0),
    LENGTH,
    Field("valves", tr("Valves to shut"), kind="integer"),
    text_field("sources", tr("Sources and tanks to shut too")),
    Field("customer_km", tr("Exposure: customers left dry times length"), "km", decimals=1),
)


@dataclass(frozen=True, eq=False)
class ShutOff:
    """The frames have the fields above."""

    pipe_id: str
    pipes: gpd.GeoDataFrame
    valves: gpd.GeoDataFrame
    others: gpd.GeoDataFrame
    customers: gpd.GeoDataFrame
    hydrants: gpd.GeoDataFrame
    #: Sources and tanks that no valve parts from the burst.
    sources: list[str]
    #: By cell.
    dry: np.ndarray


class Isolation:
    """Make one for a model, and ask it of any number of bursts. It needs no hydraulics."""

    def __init__(self, network: Network, progress: Progress, failed: Collection[str] = ()) -> None:
        self.network, self._progress = network, progress
        self.segments = segments = Segments(network, failed)
        self.consumers = consumers(segments, progress)
        self._customers = self._by_cell(self.consumers.cell, self.consumers.customers)
        if not len(segments.open_gates):
            text = tr(
                "The model has no isolation valve that can be shut, so only its sources can stop a burst. Give Build "
                "model your valve layer. In an .inp, each TCV counts as one."
            )
            progress.notify("no-isolation-valves", text, "doubt")

    def piece_of(self, name: str) -> int:
        """The longest stretch between valves of the pipe, or asset, of this id."""
        pipes, segments = self.network.pipes, self.segments
        for column in (pipes["id"], pipes.asset_id):
            if (found := Names(column).find(name.strip())) is not None and found:
                break
        else:
            raise InputError(
                tr("The model has no pipe '{name}'. Give PIPE an id or asset_id of its pipes, or use POINT.", name=name)
            )
        pieces = np.flatnonzero(np.isin(segments.link, np.flatnonzero(column == found)))
        piece = int(pieces[segments.length_m[pieces].argmax()])
        if len(set(segments.of_piece[pieces[segments.length_m[pieces] > 0]])) > 1:
            text = tr(
                "Valves divide pipe {name}. The burst is taken to be on its longest stretch, {length:,.0f} m of "
                "{whole:,.0f} m. POINT gives the exact place.",
                name=found,
                length=segments.length_m[piece],
                whole=segments.length_m[pieces].sum(),
            )
            self._progress.notify("pipe-has-valves", text)
        return piece

    def piece_near(self, x: float, y: float) -> int:
        """In the model's CRS."""
        network, point = self.network, shapely.Point(x, y)
        away_m = Ground(network).to_links_m(point)[: len(network.pipes)]
        pipe = int(away_m.argmin())
        if not away_m[pipe] <= 20 * REACH_M:
            raise InputError(tr("No pipe lies within a kilometre of POINT. Check its CRS, and that x comes before y."))
        if away_m[pipe] > REACH_M:
            text = tr("The nearest pipe is {away:,.0f} m from POINT. Check the place.", away=away_m[pipe])
            self._progress.notify("point-far-from-pipe", text, "doubt")
        shapes = gpd.GeoSeries([forward_lines(network, [pipe])[0], point], crs=network.crs)
        line, point = reproject(shapes, metric_crs(shapes))
        # A click beyond the pipe's end is on the pipe, not past a valve that stands at that end.
        along = np.clip(shapely.line_locate_point(line, point, normalized=True), 1e-9, 1 - 1e-9)
        return int(self.segments.pieces_at(np.array([pipe]), np.array([along]))[0])

    def shut_off(self, piece: int) -> ShutOff:
        network, segments, gates = self.network, self.segments, self.segments.gates
        link = segments.link[piece]
        isolated = np.arange(segments.count) == segments.of_piece[piece]
        # Nobody knows where a closed pipe is closed, so either end may feed the burst.
        isolated[segments.of_piece[segments.sides[(gates.link == link) & gates.shut & ~gates.placed]]] = True
        dry, (needed, optional) = segments.dry_cells(isolated), segments.boundary(isolated)
        others = [(gate, OPTIONAL, "", np.nan) for gate in optional]
        for gate in needed:
            self._progress.check()
            wider = isolated.copy()
            wider[segments.of_piece[segments.sides[gate]]] = True
            more = self._customers[segments.dry_cells(wider) & ~dry].sum()
            instead = np.setdiff1d(segments.boundary(wider)[0], needed)
            others += [(other, BACKUP, gates["id"][gate], more) for other in instead]
        spare = pd.DataFrame(others, columns=["gate", ROLE.name, INSTEAD_OF.name, MORE_DRY.name])
        on = network.pipe_positions("hydrants")
        hydrants = network.hydrants[on >= 0]
        found = ShutOff(
            network.link_ids[link],
            self._dry_pipes(isolated, dry),
            valve_rows(segments, needed),
            valve_rows(segments, spare.pop("gate").to_numpy(int)).join(spare),
            on_map(self.consumers[dry[self.consumers.cell]], network),
            hydrants[dry[segments.piece_cell[segments.pieces_at(on[on >= 0], hydrants.along.to_numpy())]]],
            self._sources()[lambda sources: isolated[sources.index]].tolist(),
            dry,
        )
        if found.sources:
            text = tr(
                "No valve stands between the burst and {ids}. Shut them at their own outlets too, or the water will "
                "not stop. The result takes them as shut.",
                ids=listing(found.sources),
            )
            self._progress.notify("source-in-segment", text, "doubt", elements=found.sources)
        if not segments.fed[segments.piece_cell[piece]]:
            text = tr("In the model no source reaches pipe {id}. Look for a gap or a closed valve.", id=found.pipe_id)
            self._progress.notify("burst-not-fed", text, "doubt")
        return found

    def short_of_pressure(self, found: ShutOff, least_m: float) -> gpd.GeoDataFrame | None:
        """Those who keep their water, but fall below `least_m` at peak. None if the model cannot be solved."""
        network, segments, quiet = self.network, self.segments, self._progress.quiet()
        wet = self.consumers[(segments.fed & ~found.dry)[self.consumers.cell]]
        if wet.empty:
            return on_map(wet.assign(usual_m=0.0, pressure_m=0.0), network)
        shut = network.link_ids[np.unique(segments.link[found.dry[segments.piece_cell]])]
        try:
            with Session(network, quiet) as session:
                session.jump_to(time_s := peak_time_s(session))
                usual_m = session.solve().pressure_m
            with Session(
                with_status(network, shut, "closed"), quiet, leave_out=found.dry[segments.node_cell]
            ) as session:
                session.jump_to(time_s)
                during_m = session.solve().pressure_m
        except (InputError, SolverError) as error:
            text = tr("Pressures during the shut-off are not known. {reason}", reason=str(error))
            self._progress.notify("pressures-not-checked", text)
            return None
        # A customer beside a shut valve is served from the end of the pipe that is on their side of it.
        beyond = found.dry[segments.node_cell[wet.near]] | (wet.near >= len(network.junctions))
        node = np.where(beyond, wet.far, wet.near)
        wet = wet.assign(usual_m=usual_m[node], pressure_m=during_m[node])
        noticed = (wet.usual_m >= least_m) | (wet.usual_m - wet.pressure_m > _NOTICEABLE_M)
        return on_map(wet[(wet.pressure_m < least_m) & noticed & (node < len(network.junctions))], network)

    def ranked(self) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
        """The segments that hold pipe, the worst first; and the pieces of pipe in them."""
        segments, users = self.segments, self.consumers
        own = [self._customers, self._by_cell(users.cell, users.demand_lps * M3D_PER_LPS)]
        dry = segments.dry_totals(np.column_stack([*own, self._by_cell(segments.piece_cell, segments.length_m)]))
        table = pd.DataFrame(dry, columns=["customers", "demand_m3d", "dry_length_m"]).assign(
            own_customers=np.bincount(segments.of_cell, self._customers * segments.fed),
            length_m=np.bincount(segments.of_piece, segments.length_m, segments.count),
            valves=segments.valves_to_shut(),
        )
        table["sources"] = self._sources().groupby(level=0).agg(", ".join).reindex(table.index, fill_value="")
        table["customer_km"] = table.customers * table.length_m / 1000
        pieces = np.flatnonzero(segments.length_m > 0)
        table = table[table.length_m > 0].assign(geometry=segments.lines(pieces, segments.of_piece[pieces]))
        table = table.round(6).sort_values(["customers", "demand_m3d", "dry_length_m"], ascending=False)
        table["segment"] = np.arange(1, len(table) + 1)
        members = {
            "pipe_id": self.network.link_ids[segments.link[pieces]],
            "segment": table.segment[segments.of_piece[pieces]].to_numpy(),
            "length_m": segments.length_m[pieces],
            "geometry": segments.lines(pieces, pieces),
        }
        if unfed_m := segments.length_m[~segments.fed[segments.piece_cell]].sum():
            text = tr("No source reaches {length:,.0f} m of main, so no shut-off is held to dry it.", length=unfed_m)
            self._progress.notify("unfed", text, length_m=unfed_m)
        return on_map(table, self.network), on_map(pd.DataFrame(members), self.network)

    def _dry_pipes(self, isolated: np.ndarray, dry: np.ndarray) -> gpd.GeoDataFrame:
        segments = self.segments
        inside = isolated[segments.of_piece]
        pieces = np.flatnonzero((dry[segments.piece_cell] | inside) & (segments.length_m > 0))
        pipes, row = np.unique(segments.link[pieces], return_inverse=True)
        rows = pd.DataFrame(self.network.pipes.iloc[pipes]).assign(
            cause=np.where(np.bincount(row, inside[pieces]) > 0, ISOLATED, DOWNSTREAM),
            length_m=np.bincount(row, segments.length_m[pieces]),
            geometry=segments.lines(pieces, row),
        )
        return on_map(rows, self.network)

    def _sources(self) -> pd.Series:
        """Their ids, by segment."""
        count = len(self.network.junctions)
        return pd.Series(self.network.node_ids[count:], self.segments.of_node[count:], dtype=object)

    def _by_cell(self, cells: Any, values: Any) -> np.ndarray:
        return np.bincount(cells, values, len(self.segments.of_cell)).astype(float)


def on_map(rows: pd.DataFrame, network: Network) -> gpd.GeoDataFrame:
    shapes = gpd.array.from_shapely(np.asarray(rows["geometry"], object))
    return gpd.GeoDataFrame(rows.drop(columns="geometry").reset_index(drop=True), geometry=shapes, crs=network.crs)


def valve_rows(segments: Segments, gates: np.ndarray) -> gpd.GeoDataFrame:
    """`VALVE_FIELDS` of these gates."""
    network, points = segments.network, segments.points(gates)
    links = segments.gates.link.to_numpy()[gates]
    rows = {
        "id": segments.gates["id"].to_numpy()[gates],
        "pipe_id": np.where(links < len(network.pipes), network.link_ids[links], ""),
        "diameter_mm": network.link_diameters_mm[links],
        "x": shapely.get_x(points),
        "y": shapely.get_y(points),
        "geometry": points,
    }
    return on_map(pd.DataFrame(rows), network)


def valves_named(network: Network, names: Collection[str]) -> list[str]:
    known = Names([*network.isolation_valves["id"], *network.valves["id"]])
    found = {name: known.find(name) for name in names}
    if unknown := [name for name, valve in found.items() if valve is None]:
        raise InputError(
            tr("FAILED names {ids}, which are no valves of the model. Correct them.", ids=listing(unknown))
        )
    return [valve for valve in found.values() if valve]
