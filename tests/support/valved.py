"""Synthetic towns with valves, and independent answers for any model: from WNTR and from EPANET 2.3."""

import tempfile
import warnings
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import shapely
import wntr

import waterloss as wl
from support.epanet23 import en
from waterloss.core.network.model import Network


def town(seed, side=9, valve_share=0.45, main_mm=150.0):
    """A street grid with gaps, fed at one corner. Valves stand anywhere on its pipes. It is all zone A."""
    rng = np.random.default_rng(seed)
    xy = np.array([(100.0 * x, 100.0 * y) for x in range(side) for y in range(side)] + [(-100.0, 0.0)])
    names = np.array([*(f"J{node}" for node in range(side**2)), "R"])
    streets = [(node, node + 1) for node in range(side**2) if (node + 1) % side]
    across = [(node, node + side) for node in range(side**2 - side) if node % side == 0 or rng.random() < 0.3]
    ends = np.array([(side**2, 0), *streets, *across])
    ids = np.array([f"P{pipe}" for pipe in range(len(ends))])
    lines = shapely.linestrings(xy[ends])

    def placed(prefix, pipes):
        along = rng.uniform(0.02, 0.98, len(pipes))
        points = shapely.line_interpolate_point(lines[pipes], along, normalized=True)
        names = [f"{prefix}{number}" for number in range(len(pipes))]
        return {"id": names, "pipe_id": ids[pipes], "along": along, "geometry": points}

    homes = rng.integers(1, len(ends), 12 * side**2)
    customers = placed("C", homes)
    count = np.bincount(ends[homes].ravel(), np.column_stack([1 - customers["along"], customers["along"]]).ravel())
    return Network.of(
        reservoirs={"id": ["R"], "head_m": 50.0, "geometry": shapely.points(xy[-1:])},
        junctions={
            "id": names[:-1],
            "elevation_m": rng.uniform(0, 10, side**2),
            "connections": count,
            "zone": "A",
            "geometry": shapely.points(xy[:-1]),
        },
        pipes={
            "id": ids,
            "from_node": names[ends[:, 0]],
            "to_node": names[ends[:, 1]],
            "length_m": 100.0,
            "diameter_mm": np.r_[main_mm, np.full(len(ends) - 1, 100.0)],
            "roughness": 120.0,
            "connections": np.bincount(homes, minlength=len(ends)),
            "zone": "A",
            "geometry": lines,
        },
        demands={"junction_id": names[:-1], "demand_lps": 0.006 * count, "pattern": "day"},
        patterns={"id": "day", "step": range(24), "multiplier": [0.3, 0.2, 0.15, 0.15, 0.2, 0.5] + [1.25] * 18},
        customers={**customers, "demand_lps": 0.006},
        isolation_valves=placed("V", np.r_[0, rng.integers(1, len(ends), int(valve_share * len(ends)))]),
    )


def split(network):
    """The model as a plain graph, with a node on each side of every placed valve, and that valve as a link.

    Returns links (id, start, end, pipe, low, high, is_valve), in which `low` and `high` are shares of the pipe.
    """
    on, rows = dict(list(network.isolation_valves.sort_values("along").groupby("pipe_id"))), []
    tcvs = set(network.valves["id"][network.valves["type"] == "TCV"])
    for link in network.links.itertuples():
        node, low = link.from_node, 0.0
        for valve in on[link.id].itertuples() if link.id in on else ():
            rows.append((f"{link.id}<{valve.id}", node, f"{valve.id}<", link.id, low, valve.along, False))
            node, low = f"{valve.id}>", valve.along
            rows.append((f"valve {valve.id}", f"{valve.id}<", node, link.id, low, low, True))
        rows.append((link.id, node, link.to_node, link.id, low, 1.0, link.id in tcvs))
    return pd.DataFrame(rows, columns=["id", "start", "end", "pipe", "low", "high", "is_valve"])


def wntr_segments(network):
    """The links of `split` that are no valves, each with WNTR's `segment`."""
    links, graph = split(network), nx.MultiDiGraph()
    graph.add_edges_from(zip(links.start, links.end, links["id"]))
    layer = pd.DataFrame({"link": links["id"], "node": links.start})[links.is_valve].reset_index(drop=True)
    return links.assign(segment=links["id"].map(wntr.metrics.valve_segments(graph, layer)[1]))[~links.is_valve]


def same_parts(ours, theirs):
    return len(set(zip(ours, theirs))) == len(set(ours)) == len(set(theirs))


def dry_in_epanet(path, links, sources=()):
    """The junctions with demand that get none while these links, and those of these sources, are closed."""
    project = en.createproject()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        en.open(project, str(path), str(Path(folder) / "report"), "")
        for control in range(en.getcount(project, en.CONTROLCOUNT), 0, -1):
            en.deletecontrol(project, control)
        stopped = {en.getnodeindex(project, source) for source in sources}
        for link in range(1, en.getcount(project, en.LINKCOUNT) + 1):
            if en.getlinkid(project, link) in links or stopped & set(en.getlinknodes(project, link)):
                en.setlinkvalue(project, link, en.INITSTATUS, en.CLOSED)
        nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
        junctions = [node for node in nodes if en.getnodetype(project, node) == en.JUNCTION]
        asking = [node for node in junctions if en.getnodevalue(project, node, en.BASEDEMAND)]
        # Closed links seep in EPANET, enough to meet the smallest demands. So all ask for the same.
        for node in asking:
            en.setnodevalue(project, node, en.BASEDEMAND, 1.0)
        en.setdemandmodel(project, en.PDA, 0, 1, 0.5)
        # Its usual test of convergence weighs the whole flow, and overlooks a few small ones.
        en.setoption(project, en.FLOWCHANGE, 0.001)
        en.setoption(project, en.DAMPLIMIT, 0.01)
        en.setoption(project, en.TRIALS, 1000)
        en.openH(project)
        en.initH(project, 0)
        en.runH(project)
        dry = {
            en.getnodeid(project, node)
            for node in asking
            if en.getnodevalue(project, node, en.DEMANDFLOW) < 0.5 * en.getnodevalue(project, node, en.FULLDEMAND)
        }
        en.closeH(project)
        en.deleteproject(project)
    return dry


def write_split(network, path):
    """An .inp of the model's connections alone: level, wide, and with each customer as a junction on its stretch."""
    links = split(network)
    closed = set(network.link_ids[network.links.status == "closed"])
    sources = set(network.node_ids[len(network.junctions) :])
    # EPANET cannot solve an island.
    parts = nx.connected_components(nx.Graph(zip(links.start, links.end)))
    links = links[links.start.isin(set().union(*(part for part in parts if part & sources)))]
    sources &= {*links.start, *links.end}
    customers = network.customers[network.customers.pipe_id != ""]
    homes = customers.merge(links[~links.is_valve], left_on="pipe_id", right_on="pipe", suffixes=("", "_link"))
    homes = homes[(homes.along >= homes.low) & (homes.along <= homes.high)].drop_duplicates("id")
    number = {name: f"n{rank}" for rank, name in enumerate(sorted({*links.start, *links.end} - sources))}
    number.update({name: f"s{rank}" for rank, name in enumerate(sorted(sources))})
    lines = ["[JUNCTIONS]", *(f"{short} 0 0" for name, short in number.items() if name not in sources)]
    lines += [f"m{row} 0 0" for row in links.index] + [f"{name} 0 1" for name in homes["id"]]
    lines += ["[RESERVOIRS]", *(f"{number[name]} 100" for name in sources), "[PIPES]"]
    for row, link in zip(links.index, links.itertuples()):
        name = link.id.replace("valve ", "") if link.is_valve else f"a{row}"
        lines.append(f"{name} {number[link.start]} m{row} 1 1000 130 0 {'Closed' if link.id in closed else 'Open'}")
        lines.append(f"b{row} m{row} {number[link.end]} 1 1000 130")
    middle = dict(zip(links["id"], links.index))
    lines += [
        f"h{rank} m{middle[link]} {name} 1 1000 130"
        for rank, (name, link) in enumerate(zip(homes["id"], homes.id_link))
    ]
    path.write_text("\n".join([*lines, "[OPTIONS]", "Units LPS", "[END]"]))
    return number


def night_log(network, valves, leaks_lps, rng, noise=0.03, use_error=0.3, start="01:00", minutes=15, every=1):
    """A step test's inflow in L/s as EPANET 2.3 gives it, with `leaks_lps` by junction before the first step.

    Night use is wrong by `use_error` at each junction and by half of that overall, and varies by a tenth each reading.
    """
    count = valves.step.max()
    use_lps = (
        0.2 * network.base_demand_lps * rng.lognormal(0, use_error, len(leaks_lps)) * rng.lognormal(0, use_error / 2)
    )
    still = network.with_(
        demands={"junction_id": network.junctions["id"], "demand_lps": use_lps}, isolation_valves=None
    )
    links = np.where(valves.pipe_id != "", valves.pipe_id, valves["id"])
    project, flows = en.createproject(), []
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        wl.export_inp(still, output=Path(folder) / "night.inp")
        en.open(project, str(Path(folder) / "night.inp"), str(Path(folder) / "report"), "")
        en.setoption(project, en.EMITEXPON, 1.0)
        en.setoption(project, en.EMITBACKFLOW, 0)
        nodes = [en.getnodeindex(project, name) for name in network.junctions["id"]]

        def inflow_lps():
            en.initH(project, 0)
            en.runH(project)
            return -en.getnodevalue(project, en.getnodeindex(project, "R"), en.DEMAND)

        en.settimeparam(project, en.DURATION, 0)
        en.openH(project)
        for _ in range(6):
            inflow_lps()
            for node, leak_lps in zip(nodes, leaks_lps):
                en.setnodevalue(project, node, en.EMITTER, leak_lps / en.getnodevalue(project, node, en.PRESSURE))
        for step in range(count + 1):
            for link in links[valves.step == step]:
                en.setlinkvalue(project, en.getlinkindex(project, link), en.INITSTATUS, en.CLOSED)
            flows.append(inflow_lps())
        en.closeH(project)
        en.deleteproject(project)
    offsets = np.arange(-45, (count + 2) * minutes, every)
    spell = offsets // minutes + 1
    level = np.array(flows)[np.where((spell < 0) | (spell > count), 0, spell)]
    wavering = 0.1 * use_lps.sum() * np.sqrt(level / flows[0]) * rng.normal(size=len(level))
    times = pd.Timestamp(f"2024-03-05 {start}") + pd.to_timedelta(offsets, unit="min")
    return pd.DataFrame({"time": times, "inlet": level * rng.normal(1, noise, len(level)) + wavering})


def step_of(network, plan, junction):
    """The step in which a junction lies, from the map alone."""
    return plan.output.step[plan.output.distance(network.junctions.geometry[junction]).idxmin()]
