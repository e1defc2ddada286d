"""Places that may draw water without an account: buildings with none near, and gaps in house numbers."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...network.customers.ids import as_text
from ...network.projection import metric_crs, reproject
from ...network.zones import places, zone_names
from ...progress import Progress
from ...tables.names import name_key
from ...tables.numbers import plain_digits
from ...text import tr

NO_ACCOUNT, NUMBER_GAP = "no-account", "number-gap"
#: A longer run of missing numbers is a crossing, a park or a new block.
_LONGEST_GAP = 3


def find_unlisted(
    customers: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame | None,
    zones: gpd.GeoDataFrame | None,
    reach_m: float,
    progress: Progress,
) -> gpd.GeoDataFrame:
    """Points with `reason`, `place` and `zone`. House numbers are checked if `customers` have `street` and `number`."""
    crs = metric_crs(customers)
    xy = places(reproject(customers.geometry, crs).to_numpy())
    if (lost := np.isnan(xy[:, 0])).any():
        text = tr(
            "{count:,} accounts have no place, so their buildings may be listed as having none.", count=lost.sum()
        )
        progress.notify("accounts-without-place", text)
    parts = [] if buildings is None else [_without_account(reproject(buildings, crs), xy[~lost], reach_m, progress)]
    parts += [_number_gaps(customers, xy, progress)] if "number" in customers else []
    table = pd.DataFrame([row for part in parts for row in part], columns=["reason", "place", "x", "y"])
    points = gpd.points_from_xy(table.x.astype(float), table.y.astype(float))
    found = reproject(gpd.GeoDataFrame(table, geometry=points, crs=crs or customers.crs), customers.crs)
    found = found.assign(zone="" if zones is None or found.empty else zone_names(found, zones, progress))
    text = tr(
        "{count:,} places may have no account. They are not in the losses: visit them, and give those that draw water "
        "as illegal or unregistered in SURVEY.",
        count=len(found),
    )
    progress.notify("unlisted-not-counted", text, "info")
    return found


def _without_account(buildings: gpd.GeoDataFrame, xy: np.ndarray, reach_m: float, progress: Progress) -> list[tuple]:
    """An account serves its nearest building only, or it would hide the neighbours'."""
    shapes = buildings.geometry.to_numpy()
    centres = places(shapes)
    if (lost := np.isnan(centres[:, 0])).any():
        text = tr("{count:,} buildings have no shape, and were not checked.", count=lost.sum())
        progress.notify("buildings-without-shape", text)
    served = shapely.STRtree(shapes).query_nearest(shapely.points(xy), max_distance=reach_m)[1]
    if not len(served):
        raise InputError(tr("No customer lies near a building. Check the CRS of both layers, and BUILDING_REACH."))
    alone = np.setdiff1d(np.flatnonzero(~lost), served)
    return [(NO_ACCOUNT, tr("Building {id}", id=buildings.index[at]), *centres[at]) for at in alone]


def _number_gaps(customers: gpd.GeoDataFrame, xy: np.ndarray, progress: Progress) -> list[tuple]:
    """Odd and even numbers are two sides of a street, and each is checked by itself."""
    numbers = pd.Series(as_text(customers["number"])).map(plain_digits).str.extract(r"(\d{1,6})")[0].astype(float)
    streets = pd.Series(as_text(customers["street"]))
    usable = numbers.notna() & (streets != "")
    if not usable.all():
        text = tr("{count:,} accounts have no street or house number, which may show as gaps.", count=(~usable).sum())
        progress.notify("accounts-without-address", text)
    houses = pd.DataFrame({"street": streets, "number": numbers, "x": xy[:, 0], "y": xy[:, 1]})[usable]
    gaps = []
    for _, side in houses.groupby([houses.street.map(name_key), houses.number % 2]):
        known = side.groupby("number")[["x", "y"]].mean()
        placed, order = known.dropna(), known.index.to_numpy(int)
        for low, high in zip(order, order[1:]) if len(placed) else ():
            for number in range(low + 2, high, 2) if high - low <= 2 * (_LONGEST_GAP + 1) else ():
                x, y = (np.interp(number, placed.index, placed[axis]) for axis in "xy")
                gaps.append((NUMBER_GAP, f"{side.street.iloc[0]} {number}", x, y))
    return gaps
