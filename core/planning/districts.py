"""Where to cut a network into districts, which boundaries to meter and which to close, and what that costs."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..fields import Field, text_field
from ..hydraulics.rota import Timetable
from ..monitoring.places import model_zones
from ..network.graph import components, controlled_links, fed_nodes, mark_fed, passable_links
from ..network.model import Network
from ..network.schema import DIAMETER, ID, LINK_TABLES, NODE_TABLES, PLACED_TABLES, ZONE
from ..pressure.service import counts_connections
from ..pressure.settings import HouseholdSettings
from ..pressure.works import with_status
from ..progress import Progress
from ..tables.names import Names
from ..tables.units import DAY_S
from ..text import listing, tr
from ..topology.distances import forward_lines, node_lengths_m
from ..topology.partition import partition
from ..topology.sections import isolating_links, sections
from ..topology.segments import Segments
from ..zones import fields as zone_fields
from ..zones.assets import zone_assets
from .closures import Checked, choose_closures
from .consumers import junction_customers
from .shut_offs import CUSTOMERS, on_map
from .valve_settings import DistrictSettings

METER, CLOSE = "meter", "close"
INLET, OUTLET, AVERAGE, CRITICAL = "inlet meter", "outlet meter", "average pressure", "critical"
#: In the search, a cut that needs a new valve counts as so many at valves that are there.
_NEW_VALVE = 4.0
#: A separate part with less than this share of a district's size is not worth a district.
_WORTH_A_DISTRICT = 0.4
_SENSIBLE_CONNECTIONS = (500, 5000)

ACTION, ROLE = text_field("action", tr("Action")), text_field("role", tr("Role"))
COST = Field("cost", tr("Cost"), decimals=0)
LOWEST = Field("min_pressure_m", tr("Lowest pressure"), "m", decimals=1)
FLOW = Field("flow_lps", tr("Mean flow"), "L/s")
BOUNDARY_FIELDS = (
    text_field("link_id", tr("Link")),
    ACTION,
    text_field("from_zone", tr("From zone")),
    text_field("to_zone", tr("To zone")),
    text_field("valve_id", tr("Existing valve")),
    Field("existing", tr("Metered or closed already"), kind="boolean"),
    DIAMETER,
    FLOW,
    COST,
)
POINT_FIELDS = (ZONE, ROLE, ID, FLOW, zone_fields.PRESSURE, LOWEST)
DISTRICT_FIELDS = (
    ZONE,
    CUSTOMERS,
    zone_fields.MAINS,
    Field("demand_lps", tr("Mean use"), "L/s"),
    Field("meters", tr("Meters"), kind="integer"),
    Field("closures", tr("Closures"), kind="integer"),
    zone_fields.PRESSURE,
    LOWEST,
    COST,
)


@dataclass(frozen=True, eq=False)
class Design:
    network: Network
    districts: gpd.GeoDataFrame
    boundaries: gpd.GeoDataFrame
    points: gpd.GeoDataFrame
    #: Of the boundaries, and of a meter at each source and tank in a district.
    cost: float


def design(network: Network, settings: DistrictSettings, keep: Collection[str], progress: Progress) -> Design:
    """`keep` names the zones that stay as they are; "*" is all."""
    kept = _kept_zones(network, keep)
    fixed = network.nodes.zone.isin(kept).to_numpy()
    gates = Segments(network).gates
    gates = gates[~gates.shut].drop_duplicates("link").set_index("link")
    customers = np.pad(junction_customers(network, progress), (0, len(network.node_ids) - len(network.junctions)))
    labels = _cut(network, fixed, gates.index, customers, settings, progress.part(0, 0.4, tr("Cutting the network")))
    names = _new_names(labels.max() + 1, kept)
    zones = np.where(fixed, network.nodes.zone, np.array([*names, ""], object)[labels])

    ends = network.link_ends
    links = np.flatnonzero((zones[ends[:, 0]] != zones[ends[:, 1]]) & (labels[ends] >= 0).any(axis=1))
    shut, metered = ~passable_links(network)[links], _metered(network)[links]
    plain = ((network.links.table == "pipes") & (network.links.status == "open")).to_numpy() | isolating_links(network)
    # A kept district goes on being fed as it is.
    free = (plain & ~controlled_links(network) & ~fixed[ends].any(axis=1))[links] & ~shut & ~metered
    checked = choose_closures(network, links, free, customers > 0, settings, progress.part(0.4, 1))
    closing, at = np.isin(links, checked.closed), gates.reindex(links)
    backward = checked.flow_lps < 0
    closure_cost = settings.closure_cost + settings.valve_cost * at["id"].isna().to_numpy()
    boundaries = {
        "link_id": network.link_ids[links],
        "action": np.where(closing | shut, CLOSE, METER),
        "from_zone": zones[ends[links, backward * 1]],
        "to_zone": zones[ends[links, 1 - backward]],
        "valve_id": at["id"].fillna("").to_numpy(),
        "existing": shut | metered,
        "diameter_mm": network.link_diameters_mm[links],
        "flow_lps": np.where(closing | shut, 0.0, np.abs(checked.flow_lps)),
        "cost": np.where(shut | metered, 0.0, np.where(closing, closure_cost, settings.meter_cost)),
        "geometry": shapely.line_interpolate_point(
            forward_lines(network, links), at.along.fillna(0.5).to_numpy(float), normalized=True
        ),
    }
    edges = on_map(pd.DataFrame(boundaries), network)
    zoned = _with_zones(network, zones, gates, kept, progress)
    valves = zoned.isolation_valves
    turned = valves["id"].isin(edges.valve_id[closing]) & valves.pipe_id.isin(edges.link_id[closing])
    zoned = with_status(zoned, list(edges.link_id[closing]), "closed")
    zoned = mark_fed(zoned.with_(isolation_valves=valves.assign(status=valves.status.mask(turned, "closed"))))
    districts, points = _describe(zoned, names, edges, customers, checked, settings, progress)
    sources = int((labels[len(network.junctions) :] >= 0).sum())
    return Design(zoned, districts, edges, points, float(edges.cost.sum()) + sources * settings.meter_cost)


def _cut(
    network: Network,
    fixed: np.ndarray,
    valved_links: pd.Index,
    customers: np.ndarray,
    settings: DistrictSettings,
    progress: Progress,
) -> np.ndarray:
    """Each node's new district; -1 for none."""
    ends, nodes, fed = network.link_ends, len(fixed), fed_nodes(network)
    valved = np.isin(np.arange(len(ends)), valved_links) | _metered(network)
    inside = fed & ~fixed
    if settings.trunk_diameter:
        inside[ends[network.link_diameters_mm >= settings.trunk_diameter]] = False
    length_m, use_lps = node_lengths_m(network), np.pad(network.mean_use_lps(), (0, nodes - len(network.junctions)))
    # Uncounted, connections could go with any of these, so all are kept even.
    counted = counts_connections(network)
    sizes = customers[:, None] if counted else np.column_stack([np.ones(nodes), length_m, use_lps])
    if not sizes[inside, 0].any():
        raise InputError(tr("No customer with water is left to put in a district. Check KEEP and TRUNK_DIAMETER."))
    count = settings.count or _count(customers[inside].sum() * counted, use_lps[inside].sum(), settings, progress)
    joining = passable_links(network) & inside[ends].all(axis=1)
    parts = components(nodes, ends[joining])
    share = np.bincount(parts, sizes[:, 0] * inside) / sizes[inside, 0].sum() * count
    largest = np.argsort(-share, kind="stable")[:count]
    chosen = np.isin(parts, largest[share[largest] >= min(_WORTH_A_DISTRICT, share.max())])
    if (left := ~chosen & ~fixed & (customers > 0)).any():
        text = tr(
            "{count:,.0f} customers, with {length:,.0f} m of main, are in no district: they are on trunk mains, or in "
            "separate parts too small for one, or no source reaches them.",
            count=customers[left].sum(),
            length=length_m[~chosen & ~fixed].sum(),
        )
        progress.notify("outside-districts", text, elements=network.node_ids[left], table="junctions")
    joining &= chosen[ends].all(axis=1)
    units = sections(network, valved, joining)
    # A segment is cut only if it is too large for a district.
    whole = np.bincount(units, sizes[:, 0] * chosen) <= 1.5 * sizes[chosen, 0].sum() / count
    units = np.where(whole[units] & valved.any(), units, nodes + np.arange(nodes))
    unit = np.full(nodes, -1)
    unit[chosen] = np.unique(units[chosen], return_inverse=True)[1]
    totals = np.column_stack([np.bincount(unit[chosen], column[chosen]) for column in sizes.T])
    costs = np.where(valved | (not valved.any()), 1.0, _NEW_VALVE)
    found = partition(unit[ends[joining]], costs[joining], totals, count, progress)
    if found.max() + 1 != count:
        text = tr("The network gives {found} districts, not {count}.", found=found.max() + 1, count=count)
        progress.notify("district-count", text)
    rank = np.argsort(np.argsort(-np.bincount(found, totals[:, 0]), kind="stable"))
    return np.where(chosen, rank[found][unit], -1)


def _count(connections: float, use_lps: float, settings: DistrictSettings, progress: Progress) -> int:
    if not connections:
        if not use_lps:
            raise InputError(tr("The model has neither connections nor demand to size districts by. Give COUNT."))
        connections = use_lps * DAY_S / HouseholdSettings.household_lpd
        text = tr(
            "The model counts no connections. From its demand there are about {count:,.0f}, at {use:g} L a day each. "
            "Give COUNT if that is wrong.",
            count=connections,
            use=HouseholdSettings.household_lpd,
        )
        progress.notify("connections-from-demand", text)
    return max(round(connections / settings.connections), 1)


def _kept_zones(network: Network, keep: Collection[str]) -> list[str]:
    known = model_zones(network)
    found = {name: Names(known).find(name) for name in keep if name != "*"}
    if unknown := [name for name, zone in found.items() if zone is None]:
        text = tr(
            "KEEP names {names}, but the model's zones are: {zones}.", names=listing(unknown), zones=listing(known)
        )
        raise InputError(text)
    return known if "*" in keep else [zone for zone in found.values() if zone]


def _new_names(count: int, taken: Collection[str]) -> list[str]:
    names = (f"D{number:0{len(str(count))}d}" for number in range(1, count + len(taken) + 1))
    return [name for name in names if Names(taken).find(name) is None][:count]


def _metered(network: Network) -> np.ndarray:
    meters = network.instruments.element_id[network.instruments.kind == "flow"]
    return network.link_ids.isin([*meters, *network.valves["id"][network.valves.tag == "meter"]])


def _with_zones(
    network: Network, zones: np.ndarray, gates: pd.DataFrame, kept: Collection[str], progress: Progress
) -> Network:
    """A boundary link goes with its longer side, and what stands on it with its own side."""
    ends = network.link_ends
    cut_at = gates.along.reindex(range(len(ends))).fillna(0.5).to_numpy(float)
    old = network.links.zone
    of_link = np.where(old.isin(kept), old, zones[ends[np.arange(len(ends)), (cut_at < 0.5) * 1]])
    new = {name: zones[network.nodes.table == name] for name in NODE_TABLES}
    new.update({name: of_link[network.links.table == name] for name in LINK_TABLES})
    for name in PLACED_TABLES:
        rows, pipe = network.table(name), network.pipe_positions(name)
        side = zones[ends[pipe, (rows.along.to_numpy() > cut_at[pipe]) * 1]]
        new[name] = np.where(rows.zone.isin(kept), rows.zone, np.where(pipe >= 0, side, ""))
    new["unattached"] = network.unattached.zone.where(network.unattached.zone.isin(kept), "").to_numpy()
    if replaced := [zone for zone in model_zones(network) if zone not in kept]:
        text = tr(
            "The new districts replace the zones {zones}. KEEP keeps them. Meters that are registered by these names, "
            "and customers on no pipe, need their new zones.",
            zones=listing(replaced),
        )
        progress.notify("zones-replaced", text)
    tables = {name: network.table(name).assign(zone=values) for name, values in new.items()}
    return network.with_(**tables, rota=_rota(network, zones[: len(network.junctions)], kept, progress))


def _rota(network: Network, zones: np.ndarray, kept: Collection[str], progress: Progress) -> pd.DataFrame:
    """Each new district takes the turns of the old zone that held most of its junctions."""
    rota = network.rota
    if rota.zone.isin(["", *kept]).all():
        return rota
    old = network.junctions.zone.groupby(zones).agg(lambda names: names.mode()[0]).drop(["", *kept], errors="ignore")
    turns = [rota[rota.zone == before].assign(zone=zone) for zone, before in old.items() if before]
    if (pd.Series(Timetable(network).of_junction).groupby(zones).nunique() > 1).any():
        text = tr(
            "Some districts span zones with different turns of supply. Each takes the turns of most of its junctions, "
            "but pressures were checked with today's. Check the new model's rota."
        )
        progress.notify("rota-moved", text, "doubt")
    return pd.concat([rota[rota.zone.isin(["", *kept])], *turns])


def _describe(
    network: Network,
    names: list[str],
    edges: gpd.GeoDataFrame,
    customers: np.ndarray,
    checked: Checked,
    settings: DistrictSettings,
    progress: Progress,
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    count, meters, use_lps = len(network.junctions), edges[edges.action == METER], network.mean_use_lps()
    assets = zone_assets(network, checked.mean_m[:count]).reindex(names)
    nodes = pd.DataFrame(network.nodes).assign(pressure_m=checked.mean_m, min_pressure_m=checked.lowest_m)
    sources = nodes[count:].assign(flow_lps=checked.supply_lps)[["zone", "id", "flow_lps", "geometry"]]
    rows, points = [], []
    for name in names:
        own = (network.junctions.zone == name).to_numpy()
        feeding = sources[sources.zone == name].to_dict("records")
        points += [{**source, "role": INLET} for source in feeding]
        for role, side in ((INLET, meters.to_zone), (OUTLET, meters.from_zone)):
            found = pd.DataFrame(meters[side == name]).rename(columns={"link_id": "id"})
            points += found.assign(zone=name, role=role).to_dict("records")
        served = nodes[:count][own & (customers[:count] > 0)].dropna(subset=["pressure_m"])
        if len(served):
            # Where the assets give no average, as at next to no pressure, the junctions' own must do.
            mean_m = np.nan_to_num(assets.pressure_m[name], nan=served.pressure_m.mean())
            points.append({**served.loc[(served.pressure_m - mean_m).abs().idxmin()], "role": AVERAGE})
            points.append({**served.loc[served.min_pressure_m.idxmin()], "role": CRITICAL})
        around = edges[(edges.from_zone == name) | (edges.to_zone == name)]
        shared = around.from_zone.isin(names) & around.to_zone.isin(names)
        lines = network.pipes.geometry[network.pipes.zone == name].dropna().to_numpy()
        rows.append(
            {
                "zone": name,
                "customers": customers[:count][own].sum(),
                "mains_km": assets.mains_km[name],
                "demand_lps": use_lps[own].sum(),
                "meters": (around.action == METER).sum() + len(feeding),
                "closures": (around.action == CLOSE).sum(),
                "pressure_m": assets.pressure_m[name],
                "min_pressure_m": served.min_pressure_m.min(),
                "cost": (around.cost / (1 + shared)).sum() + len(feeding) * settings.meter_cost,
                "geometry": shapely.multilinestrings(lines) if len(lines) else None,
            }
        )
    table = on_map(pd.DataFrame(rows), network)
    least, most = _SENSIBLE_CONNECTIONS
    if counts_connections(network) and len(odd := table.zone[~table.customers.between(least, most)]):
        text = tr(
            "Districts should have {least:,} to {most:,} connections, and these do not: {names}. Change COUNT.",
            least=least,
            most=most,
            names=listing(odd),
        )
        progress.notify("district-size", text)
    columns = [field.name for field in POINT_FIELDS]
    return table, on_map(pd.DataFrame(points, columns=[*columns, "geometry"]), network)
