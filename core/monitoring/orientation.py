"""Which way each meter counts. A pipe may be drawn against its flow, and a meter fitted backwards."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import InputError, SolverError
from ..hydraulics.session import Session
from ..hydraulics.toolkit import LinkValue
from ..network.graph import link_graph, nearest_origin, passable_links
from ..network.model import Network
from ..progress import Progress
from ..tables.log_words import SAYS_IMPORT
from ..tables.units import DAY_S
from ..text import listing, tr
from ..topology.sections import sections
from .meter import LINK, ZONE, Meter
from .places import node_zones
from .register import Entry

_STILL_LPS = 1e-3
#: A flow the other way below this share of the peak is the meter's drift.
_DRIFT = 0.05
#: Readings mirror the model's flow if the cosine between the two is below this, and their sizes are within that ratio.
_MIRRORED, _ALIKE = -0.8, 2.5


def oriented(
    network: Network | None, meters: list[Meter], entries: Mapping[str, Entry], progress: Progress
) -> list[Meter]:
    if network is not None:
        meters = _along_links(network, meters, entries, progress)
    return _into_zones(meters, {meter.name for meter in meters if network or meter.name in entries}, progress)


def _way(values: np.ndarray | pd.Series) -> int:
    """1 or -1 for a flow that only runs one way; 0 if it runs both ways, or not at all."""
    least = max(_DRIFT * np.abs(values).max(), _STILL_LPS)
    return int((values > least).any()) - int((values < -least).any())


def _along_links(
    network: Network, meters: list[Meter], entries: Mapping[str, Entry], progress: Progress
) -> list[Meter]:
    in_links = [meter for meter in meters if meter.kind == LINK]
    stated = {meter.name: _stated_sign(network, meter, entries.get(meter.name)) for meter in in_links}
    # What the register states stands, unless the meter never counts forwards.
    doubted = [meter for meter in in_links if not stated[meter.name] or _way(meter.readings) < 0]
    doubted = [_signed(meter, stated[meter.name] or 1) for meter in doubted]
    model = _model_flows(network, doubted, progress)
    ways = {meter.name: _way(model[meter.name]) for meter in doubted}
    # The model has no flow to a neighbour whose use it lacks, but the water can only go that way.
    idle = [meter for meter in doubted if not ways[meter.name] and not SAYS_IMPORT.search(meter.name)]
    ways.update({meter.name: _to_dead_end(network, int(meter.place)) for meter in idle if not stated[meter.name]})
    # One true negative flow shows that the log follows the links as drawn. The model may then be what is wrong.
    signed = any(
        meter.readings.min() < -_DRIFT * meter.readings.abs().max() and ways[meter.name] < 1 for meter in doubted
    )
    turned = [
        meter.name
        for meter in doubted
        if _mirrors(meter, model[meter.name], network, signed)
        or (_way(meter.readings) * ways[meter.name] < 0 and (not signed or _way(meter.readings) < 0))
    ]
    if turned:
        text = tr(
            "The meters {names} count against the flow in their links. Their readings are taken to run with the water.",
            names=listing(turned),
        )
        progress.notify("meter-turned", text, elements=turned)
    result = []
    for meter in meters:
        sign = stated.get(meter.name) or 1
        if meter.name in turned and _way(meter.readings) < 0:
            result.append(_signed(replace(meter, readings=-meter.readings), sign))
        else:
            result.append(_signed(meter, -sign if meter.name in turned else sign))
    return result


def _to_dead_end(network: Network, link: int) -> int:
    """1 if the link is drawn towards a part that nothing else can feed, -1 if away from one, and otherwise 0."""
    parts = sections(network, np.arange(len(network.links)) == link)
    start, end = np.isin(parts[network.link_ends[link]], parts[len(network.junctions) :])
    return int(start) - int(end)


def _signed(meter: Meter, sign: float) -> Meter:
    """The same water, counted the other way if `sign` is -1."""
    zones = {zone: sign * weight for zone, weight in meter.zones.items()}
    return replace(meter, readings=sign * meter.readings, zones=zones)


def _stated_sign(network: Network, meter: Meter, entry: Entry | None) -> float:
    start, end = (meter.zones.get(zone, 0.0) for zone in node_zones(network)[network.link_ends[int(meter.place)]])
    return (entry.direction if entry else 0.0) or float(np.sign(end - start))


def _mirrors(meter: Meter, model_lps: pd.Series, network: Network, alike: bool) -> bool:
    stamps = meter.readings.index
    run_s = ((stamps - stamps.normalize()).total_seconds() - network.options.start_clock_s) % DAY_S
    modelled = model_lps.to_numpy()[model_lps.index.searchsorted(run_s, side="right") - 1]
    logged_size, modelled_size = np.linalg.norm(meter.readings), np.linalg.norm(modelled)
    if np.abs(modelled).max() < _STILL_LPS or (alike and not 1 / _ALIKE < logged_size / modelled_size < _ALIKE):
        return False
    return bool(meter.readings.to_numpy() @ modelled < _MIRRORED * logged_size * modelled_size)


def _model_flows(network: Network, meters: list[Meter], progress: Progress) -> pd.DataFrame:
    """By the second of the run and by meter: a day, or as much of it as shows that all meters run as the model does."""
    links, names = np.array([meter.place for meter in meters], dtype=int), [meter.name for meter in meters]
    pumps = network.links.table.to_numpy()[links] == "pumps"
    if pumps.all():
        return pd.DataFrame([np.ones(len(links))], columns=names)
    ways, agreed, flows = np.array([_way(meter.readings) for meter in meters]), pumps.copy(), {}
    try:
        with Session(network, progress.quiet()) as session:
            for state in session.steps(DAY_S):
                flows[state.time_s] = np.where(pumps, 1.0, np.nan_to_num(session.links(LinkValue.FLOW, links)))
                agreed |= flows[state.time_s] * ways > _STILL_LPS
                if agreed.all():
                    break
    except (SolverError, InputError):
        flows = flows or {0: np.where(pumps, 1.0, _away_from_sources(network)[links])}
    return pd.DataFrame(flows.values(), index=list(flows), columns=names)


def _away_from_sources(network: Network) -> np.ndarray:
    """For a model that cannot be solved: 1 for links drawn away from the nearest source or tank, -1 towards it."""
    count, ends = len(network.nodes), network.link_ends[passable_links(network)]
    sources = np.arange(len(network.junctions), count - len(network.tanks) * bool(len(network.reservoirs)))
    if not len(sources):
        return np.zeros(len(network.links))
    hops = np.minimum(nearest_origin(link_graph(count, ends, np.ones(len(ends))), sources)[0].round(), count)
    return np.sign(np.diff(hops[network.link_ends])[:, 0])


def _into_zones(meters: list[Meter], known: set[str], progress: Progress) -> list[Meter]:
    """No zone gives out more than it takes in. Only the `known` meters are surely inlets, and can be turned."""
    sides = {
        meter.name: meter.zones or {"": 1.0}
        for meter in meters
        if meter.zones or (meter.is_flow and meter.kind != LINK)
    }
    net_lps: dict[str, float] = {}
    for meter in meters:
        for zone, weight in sides.get(meter.name, {}).items():
            net_lps[zone] = net_lps.get(zone, 0.0) + weight * meter.mean
    turned: list[str] = []
    against: list[str] = []
    for meter in meters:
        if meter.name in sides and meter.name in known and meter.kind != LINK and _way(meter.readings) < 0:
            short = any(net_lps[zone] < 0 < weight for zone, weight in sides[meter.name].items())
            (turned if short else against).append(meter.name)
    if turned:
        text = tr(
            "The meters {names} only count backwards, which leaves no inflow. They are taken to be fitted backwards.",
            names=listing(turned),
        )
        progress.notify("meter-turned", text, "doubt", elements=turned)
    if against := [meter.name for meter in meters if meter.name in against and meter.kind == ZONE]:
        text = tr(
            "The meters {names} only count backwards, which is taken to be true. If they are fitted backwards, correct "
            "their direction in METERS.",
            names=listing(against),
        )
        progress.notify("meter-runs-backwards", text, "doubt", elements=against)
    return [replace(meter, readings=-meter.readings) if meter.name in turned else meter for meter in meters]
