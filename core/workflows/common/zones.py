"""The ZONES and ZONE_FIELD inputs, which several jobs share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ...errors import InputError
from ...fields import Field
from ...progress import Progress
from ...tables.names import ZONE_NAMES, obvious_field
from ...text import listing, tr
from . import settings as s
from .results import Rows

if TYPE_CHECKING:
    import geopandas as gpd
    import pandas as pd

    from ...network.model import Network
    from ...tables.layers import Layer


def zones_setting(help_text: str, **more: Any) -> s.Setting[Layer | None]:
    return s.optional_layer(tr("Zones"), help_text, s.POLYGONS, **more)


def zone_field_setting(**more: Any) -> s.Setting[str]:
    help_text = tr("Polygons of one name are one zone. If empty, a field such as zone, dma, name or id is used.")
    return s.field(tr("Zone name field"), help_text, "zones", **more)


def read_zones(
    layer: Layer | None, field: str, progress: Progress, crs: Any = None, **more: str
) -> gpd.GeoDataFrame | None:
    """Columns `zone` and `geometry`, and those of `more` (column name to field name). None without a layer."""
    from ...network.customers.ids import as_text

    if layer is None:
        return None
    field = field or _name_field(layer.fields, progress)
    zones = layer.read({"zone": field, **more}, crs)
    if zones.empty:
        raise InputError(
            tr("{layer} has no features. Check its filter and selection, or leave it out.", layer=layer.label)
        )
    names = as_text(zones["zone"] if field else zones.index.to_series())
    stand_ins = {fid: tr("unnamed {fid}", fid=fid) for fid, name in zip(zones.index, names) if not name}
    if stand_ins:
        progress.notify(
            "zones-unnamed",
            tr(
                "Zone polygons with nothing in '{field}' are named by feature id: {names}.",
                field=field,
                names=listing(stand_ins.values()),
            ),
        )
    return zones.assign(zone=[name or stand_ins[fid] for fid, name in zip(zones.index, names)])


def zoned_model(network: Network, zones: gpd.GeoDataFrame | None, progress: Progress) -> Network:
    from ...network.zones import assign_zones

    return network if zones is None else assign_zones(network, zones, progress)


def rows_by_zone(
    frame: pd.DataFrame, fields: Sequence[Field], zones: gpd.GeoDataFrame | None, progress: Progress
) -> Rows:
    """The rows on their zones' polygons, or a plain table without them."""
    import geopandas as gpd
    import numpy as np
    import shapely

    from ...network.zones import area_parts
    from ...tables.zone_rows import notify_zones, renamed

    if zones is None:
        return Rows(frame, fields)
    names = renamed(zones["zone"], frame["zone"], "ZONES", progress)
    merged = {}
    for name, shapes in zones.geometry.groupby(names):
        polygons = area_parts(shapes.to_numpy())
        merged[name] = shapely.union_all(polygons) if len(polygons) else None
    geometry = np.array([merged.get(name) for name in frame["zone"]], dtype=object)
    text = tr("No polygon has this zone's name, so it is in the table but not on the map.")
    notify_zones(progress, "zone-unmapped", frame["zone"][shapely.is_missing(geometry)], text)
    placed = gpd.GeoDataFrame(frame, geometry=gpd.array.from_shapely(geometry), crs=zones.crs)
    return Rows(placed, fields, "MultiPolygon")


def _name_field(names: list[str], progress: Progress) -> str:
    own = [name for name in names if name.lower() not in ("fid", "ogc_fid", "objectid")]
    field = obvious_field(names, ZONE_NAMES) or (own[0] if len(own) == 1 else "")
    if field:
        progress.info(tr("Zones are named by the field '{field}'. ZONE_FIELD chooses another.", field=field))
    else:
        text = tr("No field plainly names the zones, so they go by feature id. ZONE_FIELD chooses one.")
        progress.notify("zone-field-unknown", text)
    return field
