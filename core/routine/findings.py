"""What to check after a run: the builder's issues and every notice, by how much water or main each affects."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..network.build.issues import ERROR, INFO, KINDS
from ..network.customers.services import ATTACHED
from ..network.graph import components, mark_fed
from ..network.model import Network
from ..network.projection import metric_crs, reproject
from ..notices import SEVERITIES, Notice
from ..tables.units import M3D_PER_LPS
from ..text import tr
from .choices import LINK, NO_LINK, Correction
from .corrections import places

#: `weight` is the greater of its shares of the water and of the mains.
COLUMNS = ["kind", "severity", "message", "about", "volume_m3d", "length_m", "weight", "geometry"]
GAP, UNATTACHED = "gap", "unattached"
_PARTS = ("unfed", "island", "tank_only", "no_source", "no_elevation")
_SERVED_M, _ON_M = 100.0, 0.2


def title_of(kind: str) -> str:
    """Empty for a notice, which is its own title."""
    return tr("Customers on no pipe") if kind == UNATTACHED else KINDS.get(kind, ("", ""))[1]


def findings(
    network: Network | None, issues: pd.DataFrame | None, notices: Iterable[Notice], zones: pd.DataFrame
) -> gpd.GeoDataFrame:
    """The weightiest first. `zones` has zone, supplied_m3d and mains_km, and may be on the map."""
    crs = getattr(zones, "crs", None) if network is None else network.crs
    parts = [_of_notices(notices, reproject(zones, crs) if isinstance(zones, gpd.GeoDataFrame) else zones, network)]
    water, mains = zones.supplied_m3d.sum(), 1000 * zones.mains_km.sum()
    if network is not None and issues is not None:
        parts += [_of_issues(mark_fed(network), issues), _of_customers(network)]
        water, mains = max(water, network.customers.demand_lps.sum() * M3D_PER_LPS), network.pipes.length_m.sum()
    table = pd.concat([part.astype(object) for part in parts], ignore_index=True).reindex(columns=COLUMNS)
    table = table.astype({"volume_m3d": float, "length_m": float})
    shares = np.fmax(table.volume_m3d.abs() / (water or np.inf), table.length_m / (mains or np.inf))
    # A doubt about nothing in particular is about everything.
    table["weight"] = shares.fillna((table.severity == "doubt").astype(float))
    order = np.lexsort((table.severity.map(SEVERITIES.index), -table.weight, table.severity == "info"))
    table = table.iloc[order].reset_index(drop=True)
    shapes = table.pop("geometry").to_numpy(object, copy=True)
    shapes[pd.isna(shapes)] = None
    return gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(shapes), crs=crs)


def by_kind(table: pd.DataFrame) -> pd.DataFrame:
    """The weightiest finding of each kind, with the whole kind's amounts and number of `findings`, in order.

    Amounts are added up only where no two findings can be about the same pipes or customers.
    """
    kinds, amounts = table.groupby("kind", sort=False), ["volume_m3d", "length_m", "weight"]
    first = pd.DataFrame(table.drop_duplicates("kind")).assign(findings=kinds.size().to_numpy())
    apart = first.kind.isin([*_PARTS, GAP, UNATTACHED]).to_numpy()
    if apart.any():
        first.loc[apart, amounts] = kinds[amounts].sum(min_count=1).to_numpy()[apart]
    return first.iloc[np.lexsort((-first.weight, first.severity == "info"))]


def link_correction(finding: Any, crs: str, accept: bool) -> Correction:
    """`finding` is a row of kind `GAP`."""
    ends = shapely.get_coordinates(finding.geometry)[[0, -1]]
    return Correction(LINK if accept else NO_LINK, finding.about, tuple(ends.ravel().tolist()), crs)


def open_findings(table: gpd.GeoDataFrame, corrections: Sequence[Correction]) -> gpd.GeoDataFrame:
    """Without the links that the user has accepted or rejected, even where they have moved a little since."""
    decided, gaps = [each for each in corrections if each.kind in (LINK, NO_LINK)], table[table.kind == GAP]
    if not decided or gaps.empty:
        return table
    metric = metric_crs(gaps)
    lines = shapely.linestrings([places(each, metric) for each in decided])
    apart = shapely.hausdorff_distance(reproject(gaps.geometry, metric).to_numpy()[:, None], lines)
    return table.drop(gaps.index[apart.min(axis=1) < 2])


def _of_notices(notices: Iterable[Notice], zones: pd.DataFrame, network: Network | None) -> pd.DataFrame:
    by_name, rows = {row.zone: row for row in zones.itertuples()}, []
    for notice in dict.fromkeys(notices):
        # The builder's own lines only count its issues.
        if network is not None and notice.code.replace("-", "_") in KINDS:
            continue
        zone, volume, length, place = by_name.get(notice.about), notice.volume_m3d, notice.length_m, notice.place
        if zone is not None and volume is None and length is None:
            volume = zone.supplied_m3d
        if place is None and network is not None and notice.table in ("pipes", "junctions", "reservoirs", "tanks"):
            named = network.table(notice.table)
            named = named[named["id"].isin(notice.elements)]
            place = shapely.geometrycollections(named.geometry.to_numpy()) if len(named) else None
        place = getattr(zone, "geometry", None) if place is None else place
        rows.append((notice.code, notice.severity, str(notice.text), notice.about, volume, length, None, place))
    return pd.DataFrame(rows, columns=COLUMNS)


def _of_customers(network: Network) -> pd.DataFrame:
    loose = network.customers[network.customers.status != ATTACHED]
    text = tr("Customer {name}: {reason}.")
    messages = [text.format(name=name, reason=reason) for name, reason in zip(loose["id"], loose.status)]
    columns = {"about": loose["id"], "volume_m3d": loose.demand_lps * M3D_PER_LPS, "geometry": list(loose.geometry)}
    return pd.DataFrame({"kind": UNATTACHED, "severity": "warning", "message": messages, **columns}, loose.index)


def _of_issues(network: Network, issues: pd.DataFrame) -> pd.DataFrame:
    pipes, metric = network.pipes, metric_crs(network.pipes)
    lines, shapes = (reproject(each.geometry, metric).to_numpy() for each in (pipes, issues))
    tree, homes = shapely.STRtree(lines), reproject(network.customers.geometry, metric).to_numpy()
    # By the nearest pipe, since those on an unfed part are attached to none.
    who, where = tree.query_nearest(homes, _SERVED_M, all_matches=False)
    use = np.bincount(where, network.customers.demand_lps.fillna(0).to_numpy()[who] * M3D_PER_LPS, len(pipes))
    each = pd.DataFrame({"volume_m3d": use if use.any() else np.nan, "length_m": pipes.length_m})
    part = components(len(network.node_ids), network.link_ends)[network.link_ends[: len(pipes), 0]]
    by_part, by_asset = (each.groupby(key).sum(min_count=1) for key in (part, pipes.asset_id.to_numpy()))
    amounts = by_asset.reindex(issues.asset_id.where((issues.layer == "PIPES") & (issues.severity != INFO))).to_numpy(
        copy=True
    )
    # Two points of each pipe, since one might lie where another part crosses it.
    marks = shapely.line_interpolate_point(lines[:, None], [0.31, 0.67], normalized=True)
    unfed = ~pipes.fed.groupby(part).any()
    for row, (kind, shape) in enumerate(zip(issues.kind, shapes)):
        if shape is None:
            continue
        if kind in _PARTS:
            near = tree.query(shape)
            amounts[row] = each.iloc[near[shapely.distance(marks[near], shape).max(axis=1) < _ON_M]].sum(min_count=1)
        elif kind == GAP:
            tips = shapely.buffer(shapely.points(shapely.get_coordinates(shape)), _ON_M, quad_segs=2)
            joined = np.unique(part[tree.query(tips, "intersects")[1]])
            # What it would bring in: the smallest of the parts that it joins, and an unfed one before any.
            if len(joined):
                amounts[row] = by_part.loc[min(joined, key=lambda label: (not unfed[label], by_part.length_m[label]))]
        elif kind == "no_head":
            amounts[row] = by_part.loc[part[tree.nearest(shape)]]
    return pd.DataFrame(
        {
            "kind": issues.kind,
            "severity": issues.severity.replace(ERROR, "doubt"),
            "message": issues.message,
            "about": issues.asset_id,
            "volume_m3d": amounts[:, 0],
            "length_m": amounts[:, 1],
            "geometry": list(issues.geometry),
        }
    )
