"""What the log says entered each district, and what its tanks kept."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...monitoring.districts import Districts
from ...monitoring.meter import TANK, Meter
from ...network.model import Network
from ...progress import Progress
from ...tables.units import HOUR_S
from ...text import listing, tr
from .mean_day import Clock, folded


@dataclass(frozen=True, eq=False)
class Inflow:
    #: By slot and district: net inflow, and what went into logged tanks.
    metered_lps: np.ndarray
    stored_lps: np.ndarray
    #: The mean of each meter; 0 for a tank.
    meter_lps: np.ndarray
    #: By tank: whether it lies in a district but is not logged, and its level when the run starts.
    unlogged: np.ndarray
    level_m: np.ndarray
    #: By district: the most by which unlogged tanks could change the mean flow.
    storage_doubt_lps: np.ndarray


def tank_districts(network: Network, districts: Districts) -> np.ndarray:
    return districts.of_node[len(network.nodes) - len(network.tanks) :]


def unlogged_tanks(network: Network, meters: list[Meter], districts: Districts) -> np.ndarray:
    unlogged = tank_districts(network, districts) >= 0
    unlogged[[int(meter.place) - len(network.nodes) for meter in meters if meter.kind == TANK]] = False
    return unlogged


def measure_inflow(
    network: Network, meters: list[Meter], districts: Districts, clock: Clock, progress: Progress
) -> Inflow:
    tanks, of_tank = network.tanks, tank_districts(network, districts)
    flows = np.zeros((len(clock.edges_s) - 1, len(meters)))
    stored = np.zeros((len(flows), len(districts.names)))
    level_m = tanks.level_m.to_numpy(copy=True)
    for row, meter in enumerate(meters):
        if meter.kind != TANK:
            if districts.signs[row].any():
                flows[:, row] = folded(clock, meter.readings, meter.ends, meter.name, progress)
            continue
        tank = int(meter.place) - len(network.nodes)
        level_m[tank] = _starting_level_m(clock, meter.readings, tanks.iloc[tank])
        if of_tank[tank] >= 0:
            stamps = meter.readings.index
            gained_l = 1000 * np.diff(_volume_m3(network, tank, meter.readings.to_numpy()))
            rates = pd.Series(gained_l / np.diff(clock.seconds(stamps)), stamps[:-1])
            stored[:, of_tank[tank]] += folded(clock, rates, stamps[1:], meter.name, progress)
    if (moved := level_m != tanks.level_m).any():
        text = tr("Tanks {ids} start at their logged levels.", ids=listing(tanks["id"][moved]))
        progress.notify("tank-levels-logged", text, "info")
    unlogged = unlogged_tanks(network, meters, districts)
    limits_m = tanks[["min_level_m", "max_level_m"]].to_numpy()
    room_m3 = np.array([np.ptp(_volume_m3(network, tank, limits_m[tank])) for tank in range(len(tanks))])
    doubt_lps = districts.total(of_tank, room_m3 * unlogged) * 1000 / (clock.log_days * 24 * HOUR_S)
    return Inflow(flows @ districts.signs, stored, flows.mean(axis=0), unlogged, level_m, doubt_lps)


def _volume_m3(network: Network, tank: int, level_m: np.ndarray) -> np.ndarray:
    row = network.tanks.iloc[tank]
    if row.volume_curve:
        return np.interp(level_m, *network.curve(row.volume_curve))
    return np.pi / 4 * row.diameter_m**2 * level_m


def _starting_level_m(clock: Clock, levels: pd.Series, tank: pd.Series) -> float:
    """The mean of the levels logged at the time of day at which the run starts."""
    seconds = clock.seconds(levels.index)
    starts_s = np.arange(1 if clock.replayed else clock.log_days + 1) * 24 * HOUR_S
    logged = starts_s[(starts_s >= seconds[0]) & (starts_s <= seconds[-1])]
    level_m = np.interp(logged if len(logged) else [0], seconds, levels).mean()
    return float(np.clip(level_m, tank.min_level_m, tank.max_level_m))
