"""Each zone's night flow against the usual target, its leakage at another pressure, and where to log pressure."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ...estimate import ratio
from ...fields import Field, text_field
from ...network.model import Network
from ...network.projection import metric_crs, reproject
from ...network.zones import places
from ...tables.units import HOUR_S
from ...text import tr
from ...zones.assets import fed, junction_connections
from ..settings import TARGET_NIGHT_LPH

_POINT_FIELDS = (
    Field("mean_ground_m", tr("Customers' mean ground level"), "m", decimals=1),
    text_field("azp_id", tr("Average-pressure point")),
    text_field("azp_kind", tr("Kind of point")),
    Field("azp_ground_m", tr("Its ground level"), "m", decimals=1),
)
FIELDS = (
    Field("net_night_lph", tr("Net night flow per connection"), "L/h", decimals=1),
    text_field("night_target", tr("Target of {most:g} L/h per connection", most=TARGET_NIGHT_LPH)),
    Field("new_pressure_m", tr("New night pressure"), "m", decimals=1),
    Field("new_leakage_m3d", tr("Leakage at the new pressure"), "m³/day", decimals=1),
    *_POINT_FIELDS,
)
#: Places whose level is this little further from the mean than the nearest one's serve as well.
_AS_NEAR_M = 1.0
#: Density is the number of connections within this distance.
_AROUND_M = 150.0


def with_outlook(zones: pd.DataFrame, facts: pd.DataFrame, network: Network | None) -> pd.DataFrame:
    """`zones`, as the analysis returns them, with `FIELDS`."""
    own = facts.loc[zones.zone].set_axis(zones.index)
    net = ratio((zones.mnf_lps - zones.night_use_lps).clip(lower=0) * HOUR_S, zones.connections)
    relative = own.new_pressure / zones.night_pressure_m
    fixed_pct = own.fixed_area.fillna(zones.fixed_area_pct)
    kept = (fixed_pct / 100 * relative**0.5 + (1 - fixed_pct / 100) * relative**1.5).fillna(relative**zones.n1)
    points = _pressure_points(network).reindex(own.get("model_zone", zones.zone)).set_axis(zones.index)
    return zones.assign(
        net_night_lph=net,
        night_target=np.select([net < TARGET_NIGHT_LPH, net >= TARGET_NIGHT_LPH], ["met", "missed"], ""),
        fixed_area_pct=fixed_pct,
        new_pressure_m=own.new_pressure,
        new_leakage_m3d=zones.leakage_m3d * kept,
        **points,
    )


def _pressure_points(network: Network | None) -> pd.DataFrame:
    """`_POINT_FIELDS` by zone: of the hydrants near the customers' mean level, the one with most connections around it.

    Junctions stand in where a zone has no hydrant.
    """
    found = {}
    for zone, own in _sites(network).groupby("zone") if network is not None else ():
        served = own[own.kind == "junction"]
        weights = next((served[name] for name in ("connections", "use") if served[name].sum() > 0), None)
        if weights is None:
            continue
        mean_m = np.average(served.ground, weights=weights)
        choices = own[own.kind == "hydrant"] if (own.kind == "hydrant").any() else served
        off_m = (choices.ground - mean_m).abs().sort_values(kind="stable")
        near = choices.loc[off_m.index[off_m <= off_m.iloc[0] + _AS_NEAR_M]]
        drawn = served.x.notna()
        around = cKDTree(served.loc[drawn, ["x", "y"]]).query_ball_point(near[["x", "y"]].fillna(1e12), _AROUND_M)
        counts = weights[drawn].to_numpy()
        best = near.iloc[int(np.argmax([counts[rows].sum() for rows in around]))]
        found[zone] = (mean_m, best["id"], best.kind, best.ground)
    return pd.DataFrame(list(found.values()), pd.Index(found, dtype=object), [field.name for field in _POINT_FIELDS])


def _sites(network: Network) -> pd.DataFrame:
    """The fed junctions, and the hydrants that work on fed pipes."""
    junctions, pipes, (wet, wet_pipes) = network.junctions, network.pipes, fed(network)
    count, ends = len(junctions), network.link_ends[: len(pipes)]
    demands = network.demands[network.demands.demand_lps > 0]
    nodes = junctions.assign(
        kind="junction",
        ground=junctions.elevation_m,
        connections=junction_connections(network),
        use=junctions["id"].map(demands.demand_lps.groupby(demands.junction_id).sum()).fillna(0),
    )[wet]
    hydrants = network.hydrants[network.hydrants.pipe_id.isin(pipes["id"][wet_pipes]) & network.hydrants.operable]
    pipe = pd.Index(pipes["id"]).get_indexer(hydrants.pipe_id)
    levels = pd.DataFrame(np.append(junctions.elevation_m, np.nan)[np.minimum(ends[pipe], count)], hydrants.index)
    hydrants = hydrants.assign(
        kind="hydrant", ground=hydrants.elevation_m.fillna(levels.mean(axis=1)), zone=pipes.zone.to_numpy()[pipe]
    )
    crs, parts = metric_crs(junctions), []
    for part in (nodes, hydrants) if len(hydrants) else (nodes,):
        x, y = places(reproject(part.geometry, crs).to_numpy()).T
        parts.append(pd.DataFrame(part).filter(["id", "zone", "kind", "ground", "connections", "use"]).assign(x=x, y=y))
    return pd.concat(parts, ignore_index=True).dropna(subset=["ground"])
