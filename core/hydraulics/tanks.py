"""Keeps tanks between empty and full where EPANET would not.

Version 2.2 lets an empty tank go on supplying through a link that loses under 0.15 mm of head, as a short outlet does,
and looks at only one end of a link that joins two stores. Every version counts time in whole seconds.
"""

from __future__ import annotations

import weakref
from typing import TYPE_CHECKING

import numpy as np

from ..progress import Progress
from ..text import listing, tr
from .toolkit import LinkValue, NodeValue, Time

if TYPE_CHECKING:
    from .session import Session

#: A minor loss that stops a link. Unlike a status, it suits check valves too, and controls do not undo it.
_CHOKE = 1e12
#: EPANET's own margin for a level that is at its limit.
_AT_LIMIT_M = 0.0005 * 0.3048
_TRICKLE_LPS = 1e-4
#: A float valve opens again once the level has fallen by this share of its range.
FLOAT_BAND = 0.2
#: Fillings of one tank within a step.
_CHATTER = 3
#: The share of the water through a tank by which its volume may be out.
_ROUNDING = 1e-4


class TankLimits:
    def __init__(self, session: Session, float_valves: bool, progress: Progress) -> None:
        network = session.network
        # The session holds this, and a circle would keep a closed one's whole model in memory.
        self._session: Session = weakref.proxy(session)
        self._progress, self._float_valves = progress, float_valves
        first = len(network.nodes) - len(network.tanks)
        fed = session.fed_nodes[first:]
        self._nodes = first + np.flatnonzero(fed)
        columns = ("elevation_m", "min_level_m", "max_level_m", "diameter_m", "overflow", "volume_curve")
        floor_m, least_m, most_m, diameter_m, overflow, curve = (network.tanks[c].to_numpy()[fed] for c in columns)
        self._lowest_m = floor_m + least_m
        self._highest_m = np.where(overflow, np.inf, floor_m + most_m)
        self._range_m = most_m - least_m
        self._heads_m, self._intakes_lps, self._volumes_m3 = (
            session.node_reader(which, self._nodes)
            for which in (NodeValue.HEAD, NodeValue.DEMAND, NodeValue.TANK_VOLUME)
        )
        self._least_m3 = session.nodes(NodeValue.MIN_VOLUME, self._nodes)
        self._most_m3 = session.nodes(NodeValue.MAX_VOLUME, self._nodes)
        # One entry for each end of a pipe or valve at a tank.
        usable = session.fed_links & (network.links.table.to_numpy() != "pumps")
        self._links, side = np.nonzero((network.link_ends >= first) & usable[:, None])
        self._tank = np.searchsorted(self._nodes, network.link_ends[self._links, side])
        self._far = network.link_ends[self._links, 1 - side]
        self._inwards = 2 * side - 1
        self._flows_lps = session.link_reader(LinkValue.FLOW, self._links)
        #: The way in which each end is stopped: 1 inwards, -1 outwards, 0 neither.
        self._stopped = np.zeros(len(self._links), int)
        self._own_loss: dict[int, float] = {}
        self._area_m2 = np.where((curve == "") & ~overflow, np.pi / 4 * diameter_m**2, np.nan)
        self._first_level_m = np.full(len(self._nodes), np.nan)
        self.restart()

    def restart(self) -> None:
        """Call it before the engine's own."""
        if (moved := ~np.isnan(self._first_level_m)).any():
            # Just inside the limits, which EPANET refuses after rounding.
            low_m = self._lowest_m - self._session.nodes(NodeValue.ELEVATION, self._nodes)
            first_m = np.clip(self._first_level_m, low_m + 1e-9, low_m + self._range_m - 1e-9)
            self._session.set_levels(self._nodes[moved], first_m[moved])
        self._owed_m3, self._passed_m3 = np.zeros((2, len(self._nodes)))
        self._filled, self._empty = np.zeros((2, len(self._nodes)), bool)
        self._at_limits = False
        self._band_m = self._range_m * FLOAT_BAND * self._float_valves
        self._fills, self._counted_s = np.zeros(len(self._nodes), int), 0
        self._stop(np.zeros_like(self._stopped))

    def open_freed(self) -> None:
        """Before a solve: let water pass again at tanks that have left their limits."""
        if not len(self._links):
            return
        head_m = self._heads_m()
        filled = head_m >= self._highest_m - _AT_LIMIT_M - self._band_m * self._filled
        self._empty = head_m <= self._lowest_m + _AT_LIMIT_M
        self._at_limits = bool(np.count_nonzero(filled | self._empty))
        if self._at_limits:
            self._watch_for_chatter(filled & ~self._filled)
        self._filled = filled
        if self._own_loss:
            self._stop(self._stopped * self._barred(self._stopped))

    def enforce(self, head_m: np.ndarray, may_open: bool) -> bool:
        """After a solve: stop what leaves an empty tank or enters a full one. Returns whether the engine changed."""
        if not self._at_limits:
            return False
        inflow_lps = self._flows_lps() * self._inwards
        # Mostly EPANET has shut by itself whatever had to be.
        plain = not (self._own_loss or np.count_nonzero(self._band_m))
        if plain and not np.count_nonzero(self._barred(inflow_lps) & (np.abs(inflow_lps) > _TRICKLE_LPS)):
            return False
        rise_m = head_m[self._far] - head_m[self._nodes[self._tank]]
        way = np.sign(inflow_lps).astype(int) * (np.abs(inflow_lps) > _TRICKLE_LPS)
        # A float valve takes over the inlets that EPANET has just shut.
        way[(way == 0) & (rise_m > _AT_LIMIT_M) & (self._band_m[self._tank] > 0)] = 1
        turned = may_open & (rise_m * self._stopped < -_AT_LIMIT_M)
        stopped = np.where(self._stopped == 0, way * self._barred(way), self._stopped * ~turned)
        matters = (stopped != self._stopped) & (turned | (np.abs(inflow_lps) > _TRICKLE_LPS))
        self._stop(stopped)
        return bool(matters.any())

    def passable(self, links: np.ndarray, is_open: np.ndarray) -> np.ndarray:
        """`is_open`, less the outlets that are stopped. EPANET 2.3 calls them open if a film of water is left."""
        return is_open & ~np.isin(links, self._links[self._stopped < 0]) if self._own_loss else is_open

    def advance(self, longest_s: int) -> int:
        """Move the engine to its next event, and return the seconds passed."""
        session = self._session
        if not len(self._nodes):
            session.project.set_time(Time.HYDRAULIC_STEP, longest_s)
            return session.project.advance()
        gain_m3s, before_m3 = self._intakes_lps() / 1000, self._volumes_m3()
        rate_m3s = np.abs(gain_m3s)
        room_m3 = np.where(gain_m3s > 0, self._most_m3 - before_m3, before_m3 - self._least_m3)
        has_room = room_m3 > 1e-6
        # EPANET would run a tank that is under half a second from its limit for a whole step.
        at_brink = np.count_nonzero(has_room & (room_m3 + room_m3 < rate_m3s))
        session.project.set_time(Time.HYDRAULIC_STEP, 1 if at_brink else longest_s)
        step_s = session.project.advance()
        after_m3 = self._volumes_m3()
        rounded_m3 = before_m3 + gain_m3s * step_s - after_m3
        self._owed_m3 += rounded_m3 * (has_room & (np.abs(rounded_m3) <= rate_m3s))
        self._passed_m3 += rate_m3s * step_s
        self._repay(after_m3)
        return step_s

    def forget_levels(self, nodes: np.ndarray) -> None:
        """These tanks' levels have been set from outside."""
        given = np.isin(self._nodes, nodes)
        self._owed_m3[given], self._first_level_m[given] = 0.0, np.nan

    def _repay(self, volume_m3: np.ndarray) -> None:
        """Steps are whole seconds, so each filling makes or loses some water. In a small tank that adds up."""
        owed_m3 = np.abs(self._owed_m3)
        if not np.count_nonzero(large := owed_m3 > _ROUNDING * self._passed_m3):
            return
        clear = (volume_m3 - 2 * owed_m3 > self._least_m3) & (volume_m3 + 2 * owed_m3 < self._most_m3)
        if not (due := clear & large & np.isfinite(self._area_m2)).any():
            return
        session, nodes = self._session, self._nodes[due]
        # EPANET would start the next run from the level that is set here.
        first_m = np.where(np.isnan(self._first_level_m), session.nodes(NodeValue.TANK_LEVEL, self._nodes), np.nan)
        first_m = np.fmax(first_m, self._first_level_m)[due]
        level_m = session.nodes(NodeValue.HEAD, nodes) - session.nodes(NodeValue.ELEVATION, nodes)
        session.set_levels(nodes, level_m + (self._owed_m3 / self._area_m2)[due])
        self._first_level_m[due] = first_m

    def _watch_for_chatter(self, just_filled: np.ndarray) -> None:
        """Each full tank that shuts its inlet ends a step, in which the others fall just enough to open theirs."""
        network, time_s = self._session.network, self._session.time_s
        same_step = len({each // network.options.hydraulic_step_s for each in (time_s, self._counted_s)}) == 1
        self._fills = self._fills * same_step + (just_filled & (time_s > self._counted_s))
        self._counted_s = time_s
        if self._fills.max() >= _CHATTER and not self._band_m.any():
            self._band_m = self._range_m * FLOAT_BAND
            ids = network.node_ids[self._nodes[self._fills > 1]]
            text = tr(
                "Tanks {ids} fill again and again within a step. From then on each full tank's inlet stays shut until "
                "its level has fallen by {share:g} %, as with a float valve.",
                ids=listing(ids, 5),
                share=100 * FLOAT_BAND,
            )
            self._progress.notify("float-valves", text, "info", elements=ids, table="tanks")

    def _barred(self, way: np.ndarray) -> np.ndarray:
        return np.where(way > 0, self._filled[self._tank], self._empty[self._tank])

    def _stop(self, stopped: np.ndarray) -> None:
        self._stopped = stopped
        links = set(self._links[stopped != 0].tolist())
        for link in set(self._own_loss) - links:
            self._session.set_links(LinkValue.MINOR_LOSS, link, max(self._own_loss.pop(link), 1e-12))
        for link in links - set(self._own_loss):
            self._own_loss[link] = float(self._session.links(LinkValue.MINOR_LOSS, np.array([link]))[0])
            self._session.set_links(LinkValue.MINOR_LOSS, link, _CHOKE)
