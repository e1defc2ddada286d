"""What EPANET accepts in a model, but does not solve as its author meant."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..network.model import Network
from ..progress import Progress
from ..text import listing, tr


class _Control(NamedTuple):
    link_id: str
    status: str
    trigger: str
    node_id: str
    level_m: float
    enabled: bool


def warn_of_misreadings(network: Network, progress: Progress) -> None:
    controls = map(_Control, *(network.controls[column].tolist() for column in _Control._fields))
    by_level = [row for row in controls if row.enabled and row.trigger in ("above", "below")]
    reservoirs = set(network.reservoirs["id"])
    if always := {row.link_id: None for row in by_level if row.node_id in reservoirs}:
        progress.notify(
            "control-on-reservoir",
            tr(
                "Controls of {ids} watch the level of a reservoir. EPANET applies such a control at every step, "
                "whatever the level. Make it a rule, or make the reservoir a tank.",
                ids=listing(always, 5),
            ),
            elements=always,
        )
    tanks = set(network.tanks["id"])
    above = [row for row in by_level if row.trigger == "above" and row.node_id in tanks]
    below = [row for row in by_level if row.trigger == "below"]
    if contrary := {
        one.link_id: None
        for one in above
        for other in below
        if (one.link_id, one.node_id) == (other.link_id, other.node_id)
        and one.level_m <= other.level_m
        and one.status != other.status
    }:
        progress.notify(
            "controls-contrary",
            tr(
                "Controls open and close {ids} at the same tank level, so the result depends on the time step. Leave "
                "a gap between the two levels.",
                ids=listing(contrary, 5),
            ),
            elements=contrary,
        )
    curves = zip(network.tanks["id"], network.tanks.volume_curve)
    if flat := [tank for tank, curve in curves if curve and (np.diff(network.curve(curve)[1]) <= 0).any()]:
        progress.notify(
            "volume-curve-flat",
            tr(
                "The volume curves of tanks {ids} do not rise all the way, so their levels cannot be trusted. Correct "
                "the curves.",
                ids=listing(flat, 5),
            ),
            elements=flat,
            table="tanks",
        )
