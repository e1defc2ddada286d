"""A finding on the map. A search area is the least length of main that holds its leak with the chance asked for."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...estimate import Z_95
from ...hydraulics.readings import FLOW, LEVEL, PRESSURE, instrument_points
from ...network.model import Network
from ...network.projection import metric_crs, reproject
from ...text import tr
from ...topology.distances import forward_lines, stretch
from .fields import AREA_FIELDS, POINT_FIELDS, SUSPECT, USED
from .finding import Finding, Leak
from .places import Places

#: An area reaches this far to each side of its mains, or this share of a usual pipe where pipes are long.
_HALF_WIDTH_M, _HALF_WIDTH_SHARE = 10.0, 0.04
#: About what a crew can listen to in a night.
_LARGE_M = 2000.0


def search_areas(network: Network, finding: Finding, chosen: list[np.ndarray]) -> gpd.GeoDataFrame:
    places, rows = finding.places, []
    for number, (leak, mine) in enumerate(zip(finding.leaks, chosen), 1):
        pipe = int(places.pipe[leak.place])
        shape, length_m = _outline(network, places, mine), float(places.length_m[mine].sum())
        parts = max(int(shapely.get_num_geometries(shape)), 1)
        rows.append(
            {
                **_flow(number, leak),
                "probability": min(float(leak.probability[mine].sum()), 1.0),
                "length_m": length_m,
                "pipes": len(np.unique(places.pipe[mine])),
                "parts": parts,
                "pipe_id": network.link_ids[pipe],
                "zone": network.pipes.zone[pipe],
                "log_next": ", ".join(hydrant or node for hydrant, node in leak.to_log),
                "note": _note(length_m, parts),
                "geometry": shape,
            }
        )
    return _frame(rows, AREA_FIELDS, network)


def likeliest_points(network: Network, finding: Finding) -> gpd.GeoDataFrame:
    places, rows = finding.places, []
    for number, leak in enumerate(finding.leaks, 1):
        pipe, fraction = places.pipe[leak.place], places.fraction[leak.place]
        rows.append(
            {
                **_flow(number, leak),
                "pipe_id": network.link_ids[pipe],
                "along_m": fraction * network.pipes.length_m[pipe],
                "node_id": network.node_ids[network.link_ends[pipe, int(fraction > 0.5)]],
                "geometry": shapely.line_interpolate_point(
                    forward_lines(network, [pipe])[0], fraction, normalized=True
                ),
            }
        )
    return _frame(rows, POINT_FIELDS, network)


def _flow(number: int, leak: Leak) -> dict[str, Any]:
    since, until = ("" if time is None else f"{time:%Y-%m-%d %H:%M}" for time in (leak.since, leak.until))
    flow = {"leak_lps": leak.flow_lps, "margin_lps": Z_95 * leak.flow_sd_lps}
    return {"leak": number, **flow, "since": since, "until": until}


def _frame(rows: list[dict[str, Any]], fields: Any, network: Network) -> gpd.GeoDataFrame:
    frame = pd.DataFrame(rows, columns=[*(field.name for field in fields), "geometry"])
    shapes = gpd.array.from_shapely(frame.pop("geometry").to_numpy(dtype=object))
    return gpd.GeoDataFrame(frame, geometry=shapes, crs=network.crs)


def _note(length_m: float, parts: int) -> str:
    if length_m > _LARGE_M:
        return tr("The loggers cannot tell these places apart. Log inside the area, or step-test it, before listening.")
    return tr("The leak is in one of these {count} parts.", count=parts) if parts > 1 else ""


def _outline(network: Network, places: Places, chosen: np.ndarray) -> shapely.Geometry | None:
    pipe, span = places.pipe[chosen], places.span[chosen]
    begins = np.flatnonzero(np.r_[True, (np.diff(chosen) > 1) | (np.diff(pipe) != 0)])
    ends = np.r_[begins[1:], len(chosen)] - 1
    whole = forward_lines(network, pipe[begins])
    lines = gpd.GeoSeries(list(map(stretch, whole, span[begins, 0], span[ends, 1])), crs=network.crs).dropna()
    if lines.empty:
        return None
    crs = metric_crs(lines)
    usual_m = float(network.pipes.length_m.median())
    half_width = max(_HALF_WIDTH_M, _HALF_WIDTH_SHARE * usual_m)
    if crs is None:
        # A drawing without a CRS may be to any scale.
        half_width *= float(np.nanmedian(shapely.length(network.pipes.geometry.to_numpy()))) / usual_m or 1.0
    outline = shapely.union_all(shapely.buffer(reproject(lines, crs).to_numpy(), half_width, quad_segs=3))
    return reproject(gpd.GeoSeries([outline], crs=crs), network.crs).iloc[0]


def pipe_layer(network: Network, finding: Finding, chosen: list[np.ndarray]) -> gpd.GeoDataFrame:
    places, count = finding.places, len(network.pipes)
    expected = np.bincount(places.pipe, finding.expected, count)
    leak = np.full(count, np.nan)
    for number, mine in reversed(list(enumerate(chosen, 1))):
        leak[places.pipe[mine]] = number
    pipes = network.pipes[["id", "length_m", "zone", "geometry"]].rename(columns={"id": "pipe_id"})
    first = np.isin(
        np.arange(count), [places.pipe[each.place] for each in finding.leaks if finding.chances is not None]
    )
    pipes = pipes.assign(probability=expected.clip(0, 1), leak=leak).iloc[np.lexsort((-expected, ~first))]
    return pipes.assign(rank=np.arange(1, count + 1))


def instrument_layer(network: Network, finding: Finding) -> gpd.GeoDataFrame:
    table = finding.instruments
    kinds = {PRESSURE: tr("pressure"), FLOW: tr("flow"), LEVEL: tr("tank outflow")}
    drop_m = -table.change.where([each.kind == PRESSURE for each in table.instrument])
    frame = table.assign(
        leak_index=100 * drop_m / drop_m.max() if finding.leaks and drop_m.max() > 0 else np.nan,
        id=[each.name for each in table.instrument],
        kind=[kinds[each.kind] for each in table.instrument],
        unit=["m" if each.kind == PRESSURE else "L/s" for each in table.instrument],
        status=np.where(table.faulty, SUSPECT, USED),
    )
    return gpd.GeoDataFrame(
        frame, geometry=gpd.GeoSeries(instrument_points(network, table.instrument), crs=network.crs)
    )
