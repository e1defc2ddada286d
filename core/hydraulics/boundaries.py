"""What drives a replay from outside: logged heads at sources and valve outlets, and valves that follow the clock."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.graph import controlled_links
from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S, HOUR_S
from ..text import listing, tr
from .readings import LEVEL, PRESSURE, Readings

#: Over a longer gap a tank may have filled and emptied again, or a pump have run.
_LONGEST_BRIDGED_GAP_S = 3 * HOUR_S
#: A reading farther than this from the model's own value is a fault, or is measured from another datum.
_FARTHEST_M = 15.0


@dataclass(frozen=True, eq=False)
class Boundaries:
    #: Logged reservoirs (as nodes), and their heads by time.
    sources: np.ndarray
    head_m: np.ndarray
    #: Valves (as links) whose setting the replay gives, and that setting by time.
    valves: np.ndarray
    setting: np.ndarray
    #: The nodes at which the model is made to agree with the log.
    imposed: np.ndarray

    @classmethod
    def of(cls, network: Network, readings: Readings, snapshots: bool, progress: Progress) -> Boundaries:
        """With `snapshots`, nothing matters between the readings."""
        time_s, count = readings.time_s, len(network.junctions)
        timed = _timed_valves(network)
        reducing = np.intersect1d(timed, len(network.links) - len(network.valves) + _reducing(network))
        heads: dict[int, np.ndarray] = {}
        settings: dict[int, np.ndarray] = {}
        imposed, far = np.zeros(len(readings.instruments), bool), []
        for column, (instrument, logged_m) in enumerate(zip(readings.instruments, readings.values.T)):
            node = instrument.position
            valves = reducing[network.link_ends[reducing, 1] == node]
            if instrument.kind == LEVEL and node < count + len(network.reservoirs):
                own_m, into, key = own_head_m(network, node - count, time_s), heads, node
            elif instrument.kind == PRESSURE and len(valves) == 1:
                own_m, into, key = own_setting(network, valves[0], time_s), settings, valves[0]
            else:
                continue
            # Nearer to zero than to the model, it is a depth of water, or a logger that is off its main.
            near = np.abs(logged_m - own_m) < np.minimum(_FARTHEST_M, np.maximum(np.abs(logged_m), 1.0))
            if near.sum() <= np.isfinite(logged_m).sum() / 2:
                far += [instrument.name] * bool(np.isfinite(logged_m).any())
            else:
                away_m = bridged(time_s, np.where(near, logged_m - own_m, np.nan))
                into[key], imposed[column] = own_m + np.where(np.isnan(away_m), np.nanmedian(away_m), away_m), True
        _tell(readings, imposed, far, progress)
        controlled = np.flatnonzero(controlled_links(network))
        if snapshots and np.isin(controlled, timed).all():
            settings = {**{valve: own_setting(network, valve, time_s) for valve in controlled}, **settings}
        head_m, setting = (np.array(list(each.values())).reshape(-1, len(time_s)).T for each in (heads, settings))
        return cls(
            np.array(list(heads), int), head_m, np.array(list(settings), int), setting, readings.positions[imposed]
        )

    def released(self, network: Network) -> Network:
        """Without the patterns and controls that EPANET would apply over these values."""
        if not len(self.sources) + len(self.valves):
            return network
        logged = network.reservoirs["id"].isin(network.node_ids[self.sources])
        return network.with_(
            reservoirs=network.reservoirs.assign(pattern=network.reservoirs.pattern.mask(logged, "")),
            controls=network.controls[~network.controls.link_id.isin(network.link_ids[self.valves])],
        )


def bridged(time_s: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Short gaps filled by straight lines."""
    known = ~np.isnan(values)
    if known.all() or not known.any():
        return values
    near_s = np.abs(time_s - time_s[known][nearest(time_s[known], time_s)])
    return np.where(near_s <= _LONGEST_BRIDGED_GAP_S / 2, np.interp(time_s, time_s[known], values[known]), np.nan)


def nearest(known_s: np.ndarray, time_s: np.ndarray) -> np.ndarray:
    return np.searchsorted((known_s[1:] + known_s[:-1]) / 2, time_s)


def _reducing(network: Network) -> np.ndarray:
    return np.flatnonzero(network.valves["type"] == "PRV")


def _timed_valves(network: Network) -> np.ndarray:
    """Working valves (as links) whose setting nothing changes but the clock."""
    controls, valves = network.controls[network.controls.enabled], network.valves
    other = controls.link_id[~controls.trigger.isin(("time", "clocktime")) | (controls.status != "")]
    plain = ~valves["id"].isin({*other, *network.rules.element_id}) & (valves.status == "active")
    return len(network.links) - len(valves) + np.flatnonzero(plain & (valves["type"] != "GPV"))


def own_head_m(network: Network, number: int, time_s: np.ndarray) -> np.ndarray:
    source, options = network.reservoirs.iloc[number], network.options
    multipliers = network.multipliers.get(source.pattern, np.ones(1))
    return source.head_m * multipliers[(time_s + options.pattern_start_s) // options.pattern_step_s % len(multipliers)]


def own_setting(network: Network, link: int, time_s: np.ndarray) -> np.ndarray:
    """That of the control which acted last, or the valve's own before any did."""
    controls = network.controls[network.controls.enabled & (network.controls.link_id == network.link_ids[link])]
    settings = np.r_[controls.setting.to_numpy(float)[::-1], network.valves.setting.iloc[link - len(network.links)]]
    at_s = np.round(controls.time_h.to_numpy(float) * HOUR_S)[::-1]
    since_s = time_s[:, None] - at_s
    daily = (controls.trigger == "clocktime").to_numpy()[::-1]
    since_s = np.where(daily, (since_s + network.options.start_clock_s) % DAY_S, since_s)
    since_s[(since_s < 0) | (since_s > time_s[:, None])] = np.inf
    return settings[np.column_stack([since_s, time_s + 0.5]).argmin(axis=1)]


def _tell(readings: Readings, imposed: np.ndarray, far: list[str], progress: Progress) -> None:
    if names := [name for name, used in zip(readings.names, imposed) if used]:
        text = tr(
            "The logs of {names} set the heads of their sources and the outlets of their valves, in place of the "
            "model's own values.",
            names=listing(names),
        )
        progress.notify("heads-from-log", text, "info", elements=names)
    if far:
        text = tr(
            "{file}: {names} lie far from the model's head of that source or setting of that valve, so the model's "
            "own is kept. Give a source's head above the model's datum, or correct the model.",
            file=readings.source,
            names=listing(far),
        )
        progress.notify("head-far-from-model", text, elements=far)
