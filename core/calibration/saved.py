"""What a calibration keeps in the model beside the fitted values: logged heads, and the loggers' offsets."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..hydraulics.boundaries import own_head_m, own_setting
from ..hydraulics.readings import FLOW, PRESSURE, Readings, instrument_points
from ..hydraulics.replay import Replay
from ..monitoring.register import Entry
from ..network.model import Network
from ..tables.names import Names
from .fields import DETERMINED, SOURCE_HEAD, VALVE_SETTING, WEAK

#: A head that is this near its log is left as it is.
_SAME_M = 0.02
#: A head whose days differ by more than this was changed during the log. Then only its last days count.
_CHANGED_M, _LAST_DAYS = 1.0, 3


def with_logged_heads(network: Network, replay: Replay, rows: np.ndarray) -> tuple[Network, list[dict]]:
    """Sources and valve outlets moved to where their logs usually are at these rows, and a table row for each.

    The fit has the logged heads, so without this its values would not hold once the model runs by itself.
    """
    reservoirs, valves, controls = network.reservoirs.copy(), network.valves.copy(), network.controls.copy()
    boundaries, readings, changes = replay.boundaries, replay.readings.at(rows), []
    time_s = readings.time_s
    for kind, positions, ids, table, column, imposed_m in (
        (SOURCE_HEAD, boundaries.sources, network.node_ids, reservoirs, "head_m", boundaries.head_m),
        (VALVE_SETTING, boundaries.valves, network.link_ids, valves, "setting", boundaries.setting),
    ):
        for position, logged_m in zip(positions, imposed_m[rows].T):
            name = ids[position]
            if kind == SOURCE_HEAD:
                own_m = own_head_m(network, position - len(network.junctions), time_s)
            else:
                own_m = own_setting(network, position, time_s)
            node = position if kind == SOURCE_HEAD else network.link_ends[position, 1]
            own_log = readings.values[:, (readings.kinds != FLOW) & (readings.positions == node)]
            shift_m, range_m = _shift(pd.Series(logged_m - own_m, readings.stamps)[np.isfinite(own_log).any(axis=1)])
            if abs(shift_m) <= _SAME_M and not range_m:
                continue
            before_m, row = float(own_m.mean()), table["id"] == name
            if kind == SOURCE_HEAD and table.pattern[row].item():
                table.loc[row, column] *= 1 + shift_m / before_m
            else:
                table.loc[row, column] += shift_m
            if kind == VALVE_SETTING:
                controls.loc[controls.link_id == name, "setting"] += shift_m
            values = {"unit": "m", "before": before_m, "after": before_m + shift_m, "margin": range_m or np.nan}
            changes.append({"kind": kind, "group": name, "status": WEAK if range_m else DETERMINED, **values})
    return network.with_(reservoirs=reservoirs, valves=valves, controls=controls), changes


def _shift(away_m: pd.Series) -> tuple[float, float]:
    """How far a head lies from the model's and, if it was changed during the log, how far from that it has been."""
    if away_m.empty:
        return 0.0, 0.0
    days = away_m.groupby(away_m.index.normalize()).agg(["median", "size"])
    daily_m = days["median"][days["size"] >= days["size"].median() / 2]
    if daily_m.max() - daily_m.min() <= _CHANGED_M:
        return float(away_m.median()), 0.0
    last_m = float(daily_m.tail(_LAST_DAYS).median())
    return last_m, float((daily_m - last_m).abs().max())


def with_offsets(network: Network, readings: Readings, high_m: np.ndarray, register: Mapping[str, Entry]) -> Network:
    """The register corrects each logger by what it reads too high. The readings have had `register` applied."""
    listed, rows = Names(register), []
    for instrument, too_high_m in zip(readings.instruments, high_m):
        if too_high_m:
            found = listed.find(instrument.name) or listed.find(instrument.name.rpartition(" (")[0])
            entry = Entry(instrument.name) if found is None else register[found]
            rows.append(
                {
                    "id": entry.name,
                    "kind": PRESSURE,
                    "element_id": f"node:{network.node_ids[instrument.position]}",
                    "factor": entry.factor,
                    "offset": entry.offset - too_high_m,
                    "unit": entry.unit,
                    "geometry": entry.point or instrument_points(network, [instrument])[0],
                }
            )
    if not rows:
        return network
    new, old = network.with_(instruments=pd.DataFrame(rows)).instruments.set_index("id"), network.instruments
    replaced = Names(new.index)
    same = old["id"].map(replaced.find)
    # A row that is there already keeps the columns that its owner added.
    kept = old.copy()
    for column in ("kind", "element_id", "factor", "offset", "unit"):
        kept.loc[same.notna(), column] = new[column][same.dropna()].to_numpy()
    parts = [part for part in (kept, new.drop(same.dropna()).reset_index()) if len(part)]
    return network.with_(instruments=pd.concat(parts, ignore_index=True))
