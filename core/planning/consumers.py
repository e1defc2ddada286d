"""Who draws water from each piece of the network, and when they draw most."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..hydraulics.rota import supplied_junctions
from ..hydraulics.session import Session
from ..network.model import Network
from ..pressure.service import Service, counts_connections
from ..pressure.settings import ServiceSettings
from ..progress import Progress
from ..tables.units import DAY_S
from ..text import tr
from ..topology.segments import Segments


def junction_customers(network: Network, progress: Progress) -> np.ndarray:
    return Service.of(network, ServiceSettings(), progress).customers


def consumers(segments: Segments, progress: Progress) -> pd.DataFrame:
    """The attached customers; or, in a model with none, the junctions that stand for them.

    Columns: id, customers, demand_lps, category, zone, geometry, `cell`, the two nodes `near` and `far`, and
    the `far_share` of its use that the model draws at the second.
    """
    network = segments.network
    pipe = network.pipe_positions("customers")
    if (pipe >= 0).any():
        if left := int((pipe < 0).sum()):
            text = tr("{count:,} customers are attached to no pipe, so they are not counted.", count=left)
            progress.notify("customers-on-no-pipe", text)
        rows, pipe = pd.DataFrame(network.customers[pipe >= 0]), pipe[pipe >= 0]
        ends = network.link_ends[pipe]
        near, far = np.where((rows.along > 0.5).to_numpy()[:, None], ends[:, ::-1], ends).T
        cell = segments.piece_cell[segments.pieces_at(pipe, rows.along.to_numpy())]
        rows = rows.assign(customers=1.0, demand_lps=rows.demand_lps.fillna(0.0), cell=cell, near=near, far=far)
        return rows.assign(far_share=np.fmin(rows.along, 1 - rows.along).fillna(0.5)).reset_index(drop=True)
    customers, nodes = junction_customers(network, progress), np.arange(len(network.junctions))
    if not counts_connections(network):
        text = tr("The model has no customers, so each junction with demand counts as one. Attach customers adds them.")
        progress.notify("junctions-as-customers", text, "info")
    rows = pd.DataFrame(network.junctions[["id", "zone", "geometry"]]).assign(category="", customers=customers)
    rows = rows.assign(demand_lps=network.mean_use_lps(), cell=segments.node_cell[nodes], near=nodes, far=nodes)
    return rows[customers > 0].assign(far_share=0.0).reset_index(drop=True)


def peak_time_s(session: Session) -> int:
    """When the junctions that have their turn of supply ask for most, in the model's run or its first day."""
    network = session.network
    times = np.arange(0, min(max(network.options.duration_s, DAY_S), 7 * DAY_S), network.options.pattern_step_s)
    asked = [session.demands.requested_lps(int(time_s)).clip(0) for time_s in times]
    if len(network.rota):
        asked = [lps * supplied_junctions(network, int(time_s)) for lps, time_s in zip(asked, times)]
    return int(times[np.argmax([lps.sum() for lps in asked])])
