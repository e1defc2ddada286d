"""Attaching customers, stage by stage."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...progress import Progress
from ...tables.settings import AUTO
from ...text import listing, tr
from ..model import Network
from ..projection import reproject
from ..zones import assign_zones, places, zones_at
from .demands import with_connections, with_customers, with_demands, with_unattached
from .eligible import Eligibility, eligible_pipes
from .ground import ground
from .ids import as_text, match_ids
from .messages import report_customers, report_use
from .services import ATTACHED, find_services, zones_around
from .settings import MAX_DISTANCE_M
from .use import BILL_FIELDS, use_from_bills, use_from_field


@dataclass(frozen=True)
class Settings:
    max_distance_m: float = MAX_DISTANCE_M
    eligibility: Eligibility = field(default_factory=Eligibility)
    keep_demands: bool = False
    #: Of the `use` column.
    flow_unit: str = "L/s"
    decimal: str = AUTO


@dataclass(frozen=True)
class Attachment:
    network: Network
    #: One row a customer, as `find_services` gives them.
    services: pd.DataFrame
    #: The bills that belong to no customer.
    stray_bills: pd.DataFrame
    crs: Any

    @cached_property
    def is_attached(self) -> np.ndarray:
        return self.services.status.to_numpy() == ATTACHED

    @property
    def attached_count(self) -> int:
        return int(self.is_attached.sum())

    @property
    def attached_lps(self) -> float:
        return float(self.services.demand_lps[self.is_attached].sum())

    @property
    def unattached_lps(self) -> float:
        return float(self.services.demand_lps[~self.is_attached].sum() + self.stray_bills.demand_lps.sum())


def attach_customers(
    network: Network,
    customers: gpd.GeoDataFrame,
    bills: pd.DataFrame | None,
    zones: gpd.GeoDataFrame | None,
    settings: Settings,
    progress: Progress,
) -> Attachment:
    """`customers` may have the columns id, use, category and zone. `bills` comes from `read_billing`."""
    if customers.empty:
        raise InputError(tr("The customer layer has no features. Check its filter and selection."))
    crs, to_metres = ground(network, customers.crs, progress)
    progress.check()
    if customers.crs is not None and network.crs is not None and customers.crs != network.crs:
        customers = reproject(customers, network.crs)
    table = _customer_table(customers, progress)
    if bills is not None:
        bills = bills.assign(customer_id=match_ids(bills.customer_id, table.customer_id.to_numpy(), progress))
    table, stray_bills = _with_use(table, customers, bills, settings, progress.part(0, 0.3))
    if zones is not None:
        zones = reproject(zones, crs or customers.crs)
        network = _rezoned(network, zones, progress)
        table["zone"] = table.zone.mask(table.zone == "", zones_at(table[["x", "y"]].to_numpy(), zones, progress))
    _check_zones(network, table)
    eligible = eligible_pipes(network, settings.eligibility, progress)
    search = progress.part(0.4, 0.9, tr("Finding each customer's pipe"))
    services = find_services(network, table, eligible, to_metres, settings.max_distance_m, search)
    del table
    progress.check()
    standing = services
    services = _with_pipe_zones(network, services)
    if zones is None:
        standing, loose = services, _is_loose(services)
        services.loc[loose, "zone"] = zones_around(
            network, services[loose], to_metres, settings.max_distance_m, progress
        )
    progress.check()
    _report_zoneless(network, standing, services, progress)
    progress.check()
    has_use = bills is not None or "use" in customers
    network = _filled(network, services, stray_bills, has_use, settings.keep_demands, progress)
    progress.check()
    listed = standing if has_use else standing.assign(demand_lps=np.nan)
    network = with_customers(network, listed, np.asarray(customers.geometry.array), bills, settings.keep_demands)
    progress.check()
    result = Attachment(network, services, stray_bills, crs or customers.crs)
    report_customers(network, services, progress)
    if has_use:
        report_use(result.attached_lps, result.unattached_lps, services, stray_bills, progress)
    return result


def _customer_table(customers: gpd.GeoDataFrame, progress: Progress) -> pd.DataFrame:
    shapes = customers.geometry.to_numpy()
    if others := int(((shapely.get_type_id(shapes) > 0) & (shapely.get_num_coordinates(shapes) > 1)).sum()):
        progress.info(tr("{count:,} customers are not single points. Each is placed at a point on it.", count=others))
    table = pd.DataFrame(places(shapes), columns=["x", "y"])
    progress.check()
    table["customer_id"] = as_text(customers["id"] if "id" in customers else customers.index.to_series())
    for name in ("category", "zone"):
        table[name] = as_text(customers[name]) if name in customers else ""
    if (blank := (table.customer_id == "").to_numpy()).any():
        progress.notify(
            "customers-without-id",
            tr(
                "{count:,} customers have no id: features {fids}.",
                count=int(blank.sum()),
                fids=listing(customers.index[blank]),
            ),
        )
    return table


def _with_use(
    table: pd.DataFrame, customers: pd.DataFrame, bills: pd.DataFrame | None, settings: Settings, progress: Progress
) -> tuple[pd.DataFrame, pd.DataFrame]:
    if bills is not None:
        use, stray_bills = use_from_bills(table.customer_id.to_numpy(), bills, progress)
        category = table.category.mask(table.category == "", use.category)
        return table.assign(demand_lps=use.demand_lps, category=category), stray_bills
    no_bills = pd.DataFrame(columns=[field.name for field in BILL_FIELDS]).astype({"demand_lps": float})
    if "use" not in customers:
        return table.assign(demand_lps=0.0), no_bills
    ids = table.customer_id
    if len(repeated := ids[ids.duplicated() & (ids != "")].unique()):
        progress.notify(
            "customer-ids-shared",
            tr("Several points have the same id, and the use of each counts: {ids}.", ids=listing(repeated)),
        )
    values = pd.Series(customers["use"].to_numpy(), index=ids)
    return table.assign(demand_lps=use_from_field(values, settings.flow_unit, settings.decimal, progress)), no_bills


def _rezoned(network: Network, zones: gpd.GeoDataFrame, progress: Progress) -> Network:
    zoned = assign_zones(network, zones, progress)
    if changed := int(((network.pipes.zone != "") & (network.pipes.zone != zoned.pipes.zone)).sum()):
        progress.notify(
            "pipe-zones-changed",
            tr("The polygons changed the zone that {count:,} pipes had in the model.", count=changed),
        )
    return zoned


def _check_zones(network: Network, table: pd.DataFrame) -> None:
    theirs, ours = set(table.zone) - {""}, set(network.pipes.zone) - {""}
    if theirs and not theirs & ours:
        raise InputError(
            tr(
                "The customers' zones ({theirs}) are not the pipes' ({ours}). Check CUSTOMER_ZONE_FIELD and ZONES.",
                theirs=listing(sorted(theirs)),
                ours=listing(sorted(ours)) or tr("none"),
            )
        )


def _with_pipe_zones(network: Network, services: pd.DataFrame) -> pd.DataFrame:
    """An attached customer without a zone takes its pipe's."""
    pipe_zones = np.append(network.pipes.zone.to_numpy(), "")[services["pipe"]]
    zones, zoned = services.zone.to_numpy(), services.copy(deep=False)
    zoned["zone"] = np.where((zones == "") & (services.status.to_numpy() == ATTACHED), pipe_zones, zones)
    return zoned


def _is_loose(services: pd.DataFrame) -> np.ndarray:
    return (services.zone.to_numpy() == "") & (services.status.to_numpy() != ATTACHED)


def _report_zoneless(network: Network, standing: pd.DataFrame, services: pd.DataFrame, progress: Progress) -> None:
    if count := int((standing.zone.to_numpy() != services.zone.to_numpy()).sum()):
        progress.notify(
            "customers-outside-zones",
            tr("{count:,} customers stand in no zone, but are attached to a pipe of one.", count=count),
        )
    loose = standing[_is_loose(standing)]
    if len(loose) and (network.pipes.zone != "").any():
        progress.notify(
            "unattached-in-no-zone",
            tr(
                "{count:,} unattached customers ({lps:,.4f} L/s) stand in no zone, so no district counts their use. "
                "ZONES or CUSTOMER_ZONE_FIELD can place them.",
                count=len(loose),
                lps=loose.demand_lps.sum(),
            ),
        )


def _filled(
    network: Network, services: pd.DataFrame, stray_bills: pd.DataFrame, has_use: bool, keep: bool, progress: Progress
) -> Network:
    network = with_connections(network, services, keep)
    progress.check()
    if has_use:
        network = with_demands(network, services, keep, progress)
    else:
        progress.notify(
            "no-billed-use",
            tr("With neither VOLUME_FIELD nor BILLING, connections were counted and demands left as they were."),
        )
    # Unattached use stays for as long as the demands that it came with.
    old = network.unattached
    kept = old if keep else old[(old.demand_lps != 0) & (not has_use)]
    strays = stray_bills.groupby(["customer_id", "category", "status"], as_index=False).demand_lps.sum()
    return with_unattached(network, services, strays, kept)
