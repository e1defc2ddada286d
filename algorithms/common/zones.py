"""The ZONES and ZONE_FIELD parameters, which several algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.tables.names import ZONE_NAMES, obvious_field
from ...core.text import listing, tr
from . import parameters as p

if TYPE_CHECKING:
    import geopandas as gpd

    from .inputs import Inputs


def zone_parameters(help_text: str) -> tuple[p.Parameter, ...]:
    return (
        p.source("ZONES", tr("Zones"), help_text, p.POLYGONS, optional=True),
        p.field(
            "ZONE_FIELD",
            tr("Zone name field"),
            tr("Polygons of one name are one zone. If empty, a field such as zone, dma, name or id is used."),
            "ZONES",
        ),
    )


def read_zones(inputs: Inputs, crs: Any = None) -> gpd.GeoDataFrame | None:
    """Columns `zone` and `geometry`; None if no layer was given."""
    from ...core.network.customers.ids import as_text
    from ...maps.frames import read_frame

    source = inputs.source("ZONES")
    if source is None:
        return None
    label = inputs.label("ZONES")
    field = inputs.text("ZONE_FIELD") or _name_field(inputs, source.fields().names())
    fields = {"zone": field} if field else {}
    zones = read_frame(source, label, fields, crs, inputs.context.transformContext(), inputs.progress)
    if zones.empty:
        raise InputError(tr("{layer} has no features. Check its filter and selection, or leave it out.", layer=label))
    names = as_text(zones["zone"] if field else zones.index.to_series())
    stand_ins = {fid: tr("unnamed {fid}", fid=fid) for fid, name in zip(zones.index, names) if not name}
    if stand_ins:
        inputs.progress.warn(
            tr(
                "Zone polygons with nothing in '{field}' are named by feature id: {names}.",
                field=field,
                names=listing(stand_ins.values()),
            )
        )
    return zones.assign(zone=[name or stand_ins[fid] for fid, name in zip(zones.index, names)])[["zone", "geometry"]]


def _name_field(inputs: Inputs, names: list[str]) -> str:
    own = [name for name in names if name.lower() not in ("fid", "ogc_fid", "objectid")]
    field = obvious_field(names, ZONE_NAMES) or (own[0] if len(own) == 1 else "")
    if field:
        inputs.progress.info(tr("Zones are named by the field '{field}'. ZONE_FIELD chooses another.", field=field))
    else:
        inputs.progress.warn(tr("No field plainly names the zones, so they go by feature id. ZONE_FIELD chooses one."))
    return field
