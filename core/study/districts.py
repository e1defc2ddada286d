"""A study's districts and customers, as they are now and as they were."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..network.customers.ids import as_text
from ..network.projection import reproject
from ..network.zones import area_parts, places, zones_at
from ..progress import Progress
from ..tables.names import Names
from ..text import listing, tr
from .calendar import month_name, month_number
from .store import Study

#: A new name on so much of the same ground is the same district.
_SAME_GROUND = 0.7
_NEVER = 10**6
_NAMED_BY_ZONE = ("boundaries", "facts", "instruments", "billed", "repairs", "months", "changes", "jobs")


class Districts:
    """The table `boundaries` holds all the polygons for each month, `since`, in which customers changed sides."""

    def __init__(self, study: Study) -> None:
        self.study = study
        stored = study.block("customers", "all") if study.blocks("customers") else {}
        #: Every customer that the study has known, in order; where each is; and whether it is in the newest layer.
        self.ids: np.ndarray = stored.get("ids", np.empty(0, object))
        self.xy: np.ndarray = stored.get("xy", np.empty(0)).reshape(-1, 2)
        self.current: np.ndarray = stored.get("current", np.empty(0, bool))
        self.customers_changed = False
        #: The first month for which some known customer's district is no longer what it was.
        self.restated_from = _NEVER
        self._codes: dict[str, tuple[np.ndarray, np.ndarray]] = {}

    @property
    def crs(self) -> Any:
        return getattr(self.study.table("boundaries"), "crs", None)

    @property
    def epochs(self) -> list[str]:
        return sorted(set(self.study.table("boundaries").since))

    @property
    def names(self) -> list[str]:
        return sorted(set(self.study.table("boundaries").zone))

    def polygons(self, since: str | None = None) -> gpd.GeoDataFrame:
        """By default, today's."""
        table = self.study.table("boundaries")
        return table[table.since == (max(self.epochs, default="") if since is None else since)]

    def spelt(self, names: Iterable[str], more: Iterable[str] = ()) -> list[str]:
        """As the study names these districts now. Unknown names stay as they are."""
        former = self.study.settings.get("former_names", {})
        known, old = Names(self.names or more), Names(former)
        return [known.find(name) or former.get(old.find(name), name) if name else "" for name in names]

    def zones_in(self, month: int = _NEVER) -> tuple[np.ndarray, np.ndarray]:
        """Each customer's district in that month, as a place in the names that follow."""
        since = max((each for each in self.epochs if not each or month_number(each) <= month), default="")
        if since not in self._codes:
            self._codes[since] = pd.factorize(self.at(self.xy, self.polygons(since)))
        return self._codes[since]

    def at(self, xy: np.ndarray, polygons: gpd.GeoDataFrame) -> np.ndarray:
        return zones_at(xy, polygons, Progress()) if len(polygons) and len(xy) else np.full(len(xy), "", object)

    def connections(self) -> pd.Series:
        codes, names = self.zones_in()
        return pd.Series(np.bincount(codes, self.current, len(names)), names)

    def set_zones(self, zones: gpd.GeoDataFrame, redrawn: str, progress: Progress) -> str:
        """Returns the month from which new boundaries hold, or "". By default it is the first new month."""
        old, first = self.polygons(), not self.epochs
        zones = zones if first else reproject(zones, self.crs)
        zones_at(np.zeros((1, 2)), zones, progress)  # Reports overlaps and repairs.
        new = gpd.GeoDataFrame({"zone": zones.zone}, geometry=_multi(zones.geometry.to_numpy()), crs=zones.crs)
        new = new[new.geometry.notna()].sort_values("zone", kind="stable")
        if first:
            self._set_boundaries(new, "")
            return ""
        self._rename(_renamed(old, new), progress)
        # A date given again, or an earlier one, takes the place of the later boundaries.
        months, dated = self.study.table("months").month, bool(redrawn)
        since = (redrawn or month_name(month_number(months.max()) + 1)) if len(months) else ""
        since = since if since and since > months.min() else ""
        last = max((each for each in self.epochs if each < since or not dated), default="")
        base = self.polygons(last)
        before, after = self.at(self.xy, base), self.at(self.xy, new)
        # A new district on ground that had none takes nothing from the others, and may have a past.
        moved = (before != after) & ((before != "") | pd.Series(after).isin(self.names).to_numpy())
        if not (moved.any() and since):
            restated = self.restated_from
            self._set_boundaries(new, last)
            self.restated_from = self.restated_from if dated or (before != after).any() else restated
            return ""
        kept, gone = set(base.zone), set(base.zone) - set(new.zone)
        self._set_boundaries(new, since)
        for zone in sorted({*before[moved], *after[moved]} - {""}):
            count = int((moved & ((before == zone) | (after == zone))).sum())
            if zone in gone:
                text = tr("{zone} is no longer in ZONES, so its history ends before {month}.", zone=zone, month=since)
            elif zone in kept:
                text = tr(
                    "{zone} was redrawn, and {count:,} customers changed sides. Months before {month} keep the old "
                    "boundary, which is what the meters measured. REDRAWN gives another date.",
                    zone=zone,
                    count=count,
                    month=since,
                )
            else:
                text = tr(
                    "{zone} has no history before {month}: its {count:,} customers were metered with other districts.",
                    zone=zone,
                    count=count,
                    month=since,
                )
            code = "zone-ended" if zone in gone else "zone-redrawn" if zone in kept else "zone-begun"
            progress.notify(code, text, about=zone)
        return since

    def _set_boundaries(self, polygons: gpd.GeoDataFrame, since: str) -> None:
        table = self.study.table("boundaries")
        earlier = [table[table.since < since]] if since and len(table) else []
        whole = pd.concat([*earlier, polygons.assign(since=since)], ignore_index=True)
        self.study.put("boundaries", whole[["zone", "since", "geometry"]])
        self.restated_from = min(self.restated_from, month_number(since) if since else -_NEVER)
        self._codes.clear()

    def _rename(self, names: dict[str, str], progress: Progress) -> None:
        if not names:
            return
        for name in _NAMED_BY_ZONE:
            if "zone" in (table := self.study.table(name)) and len(table):
                self.study.put(name, table.assign(zone=[names.get(zone, zone) for zone in table.zone]))
        former = {old: names.get(new, new) for old, new in self.study.settings.get("former_names", {}).items()}
        self.study.settings["former_names"] = {**former, **names}
        pairs = listing((f"{old} → {new}" for old, new in names.items()), 30)
        progress.notify(
            "zone-renamed", tr("These districts were renamed, and keep their history: {pairs}.", pairs=pairs)
        )

    def set_customers(self, layer: gpd.GeoDataFrame, progress: Progress) -> None:
        """`layer` has the column `id`. Customers that it no longer holds stay, for the sake of their old bills."""
        if not self.epochs:
            raise InputError(tr("CUSTOMERS are placed in districts by their polygons. Give ZONES too."))
        xy = places(np.asarray(reproject(layer, self.crs).geometry, dtype=object))
        given = pd.DataFrame({"id": pd.Series(as_text(layer["id"]), dtype=object), "x": xy[:, 0], "y": xy[:, 1]})
        zones = self.at(xy, self.polygons())
        if not (zones != "").any():
            raise InputError(tr("No customer lies in a district. Check the CRS of CUSTOMERS and of ZONES."))
        nameless, twice = given["id"] == "", given["id"].duplicated() & (given["id"] != "")
        if nameless.any():
            text = tr("{count:,} customers have no id, so no bill can be theirs.", count=int(nameless.sum()))
            progress.notify("customers-without-id", text)
        if twice.any():
            text = tr(
                "{count:,} ids belong to several customers. Their bills go to the first that is in a district: {ids}.",
                count=given["id"][twice].nunique(),
                ids=listing(given["id"][twice].unique()),
            )
            progress.notify("customer-ids-repeated", text)
        given = given.assign(current=True)[~nameless].iloc[np.argsort(zones[~nameless] == "", kind="stable")]
        old = pd.DataFrame({"id": pd.Series(self.ids, dtype=object), "x": self.xy[:, 0], "y": self.xy[:, 1]})
        both = pd.concat([given, old.assign(current=False)] if len(old) else [given]).drop_duplicates("id")
        both = both.iloc[np.argsort(both["id"].to_numpy(), kind="stable")]
        ids, xy, current = both["id"].to_numpy(dtype=object), both[["x", "y"]].to_numpy(), both.current.to_numpy()
        now = xy[pd.Index(ids, dtype=object).get_indexer(self.ids)]
        shifted = ~((now == self.xy) | (np.isnan(now) & np.isnan(self.xy))).all(axis=1)
        moved = np.zeros(int(shifted.sum()), bool)
        for polygons in map(self.polygons, self.epochs):
            moved |= self.at(now[shifted], polygons) != self.at(self.xy[shifted], polygons)
        if moved.any():
            self.restated_from = -_NEVER
            text = tr(
                "{count:,} customers now stand in another district, and all their bills go with them: {ids}.",
                count=int(moved.sum()),
                ids=listing(self.ids[shifted][moved]),
            )
            progress.notify("customers-moved", text)
        self.customers_changed = len(ids) != len(self.ids)
        self.ids, self.xy, self.current = ids, xy, current
        self.study.put_block("customers", "all", ({}, {"ids": ids, "xy": xy.ravel(), "current": current}))
        self._codes.clear()


def outlines(polygons: gpd.GeoDataFrame) -> pd.Series:
    """One shape for each name."""
    shapes = {zone: shapely.union_all(own.to_numpy()) for zone, own in polygons.geometry.groupby(polygons.zone)}
    return pd.Series(list(shapes.values()), list(shapes), dtype=object)


def _multi(shapes: np.ndarray) -> list[Any]:
    areas = map(area_parts, shapely.force_2d(shapes))
    return [shapely.multipolygons(own) if len(own) else None for own in areas]


def _renamed(old: gpd.GeoDataFrame, new: gpd.GeoDataFrame) -> dict[str, str]:
    gone, fresh = outlines(old[~old.zone.isin(new.zone)]), outlines(new[~new.zone.isin(old.zone)])
    spelt = Names(fresh.index)
    names: dict[str, str] = {}
    for name, shape in gone.items() if len(fresh) else ():
        shared = shapely.area(shapely.intersection(shape, fresh.to_numpy()))
        likeness = shared / (shape.area + shapely.area(fresh.to_numpy()) - shared)
        found = fresh.index[likeness.argmax()] if likeness.max() > _SAME_GROUND else spelt.find(name)
        if found is not None and found not in names.values():
            names[name] = found
    return names
