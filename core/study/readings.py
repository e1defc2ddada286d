"""A study's instruments, and their readings as they were given. Flows follow from the whole record, not from a file."""

from __future__ import annotations

import zlib
from collections.abc import Collection
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..hydraulics.readings import FLOW, LEVEL, PRESSURE
from ..monitoring.districts import zone_signs
from ..monitoring.meter import JUNCTION, LINK, SOURCE
from ..monitoring.meters import read_meters
from ..monitoring.register import read_register
from ..network.model import Network
from ..network.projection import transformed
from ..progress import Progress
from ..tables.layers import FrameLayer
from ..tables.log_words import quantity_of
from ..tables.names import Names
from ..tables.reader import Table
from ..tables.series import TimeSeries
from ..tables.settings import TableOptions
from ..tables.units import HEAD_UNITS, HEADER_FLOW_UNITS, VOLUME_UNITS
from ..text import listing, tr
from .billed import joined
from .districts import Districts
from .fields import TABLES
from .store import Study

#: Values of an instrument's `role`: the newest METERS lists it; an earlier one did; or only a model placed it.
LISTED, RETIRED, PLACED = "listed", "retired", "placed"
_COLUMNS = [field.name for field in TABLES["instruments"]]


def stored_meters(study: Study) -> pd.DataFrame:
    """A row for each block: its `key`, `meter`, `year`, `unit`, `header`, `count`, `first` and `last` second, `crc`."""
    names = ["key", "meter", "year", "unit", "header", "count", "first", "last", "crc"]
    return pd.DataFrame([{**about, "key": key} for key, about in study.blocks("readings").items()], columns=names)


def stored_log(
    study: Study,
    progress: Progress,
    start: pd.Timestamp | None = None,
    end: pd.Timestamp | None = None,
    meters: Collection[str] | None = None,
) -> TimeSeries:
    """As `read_series` gives it, from `start` up to and including `end`."""
    blocks = stored_meters(study)
    since, until = (limit if time is None else time.timestamp() for time, limit in ((start, -np.inf), (end, np.inf)))
    known = by_meter(blocks)
    blocks = blocks[(blocks["last"] >= since) & (blocks["first"] <= until)]
    blocks = blocks if meters is None else blocks[blocks.meter.isin(meters)]
    if blocks.empty:
        raise InputError(tr("The study holds no readings for that time. Add them with 'Track losses'."))
    arrays = study.many("readings", blocks.key)
    columns = {name: _series([arrays[key] for key in keys]) for name, keys in blocks.key.groupby(blocks.meter)}
    values = pd.DataFrame(columns).sort_index().loc[start:end].rename_axis("time")
    given = study.settings.get("inputs", {})
    options = {name: given[f"table_{name}"] for name in ("flow_values", "rollover") if f"table_{name}" in given}
    units, headers = (known[name][list(columns)].to_dict() for name in ("unit", "header"))
    return TimeSeries(Path(tr("Readings")), values, units, TableOptions(**options), progress, headers=headers)


def by_meter(blocks: pd.DataFrame) -> pd.DataFrame:
    """Each meter's newest block that has a unit, or else its newest."""
    ordered = blocks.sort_values("unit", key=lambda units: units != "", kind="stable")
    return ordered.drop_duplicates("meter", keep="last").set_index("meter")


def _series(blocks: list[dict[str, np.ndarray]]) -> pd.Series:
    times = np.concatenate([np.cumsum(block["steps_s"]) for block in blocks]).astype("datetime64[s]")
    return pd.Series(np.concatenate([block["values"] for block in blocks]), times.astype("datetime64[ns]"))


def add_readings(study: Study, log: TimeSeries, districts: Districts, progress: Progress) -> None:
    """A reading replaces that of the same meter and time."""
    if not log.is_dated:
        raise InputError(tr("{path} has no dates, so it cannot be placed in months.", path=log.source))
    blocks = stored_meters(study)
    known = by_meter(blocks)
    stored = study.many("readings", blocks.key[blocks.year.isin(set(log.values.index.round("s").year))])
    names = _stored_names(log, known, study, districts)
    register = latest(study.table("instruments")).drop_duplicates("meter").set_index("meter")
    flow_unit = study.settings.get("inputs", {}).get("flow_unit", "")
    added, restated = 0, []
    for column, name in names.items():
        progress.check()
        unit, header = log.units.get(column, ""), log.headers.get(column, column)
        listed_unit = register.unit.get(name, "")
        if log.title_units.get(column) and not (unit or listed_unit):
            is_placed = name in register.index or not districts.epochs or districts.spelt([name])[0] in districts.names
            unit = _title_unit(log, column, register.kind.get(name, ""), is_placed)
        new = log.values[column].replace([np.inf, -np.inf], np.nan).dropna().astype(float)
        new.index = pd.DatetimeIndex(new.index).round("s").astype("datetime64[ns]")
        new = new[~new.index.duplicated()]
        if name in known.index:
            held = known.unit[name]
            if unit and not held:
                # The earlier readings named no unit, but the user may have.
                held = listed_unit or (flow_unit if unit in HEADER_FLOW_UNITS else "")
            new, header, unit = new * _factor(unit, held, column, log), known.header[name], held or unit
        for year, own in new.groupby(new.index.year):
            key = f"{year}/{name}"
            old = _series([stored[key]]) if key in stored else own[:0]
            shared = old.index.intersection(own.index)
            differ = shared[~np.isclose(old[shared], own[shared], rtol=1e-9, atol=0)]
            added += len(own) - len(shared)
            restated += [f"{name} {time:%Y-%m-%d}" for time in differ]
            both = pd.concat([old.drop(shared), own]).sort_index()
            seconds, values = both.index.to_numpy().astype("datetime64[s]").astype(np.int64), both.to_numpy()
            about = {"meter": name, "year": int(year), "unit": unit, "header": header, "count": len(both)}
            about.update(
                first=int(seconds[0]), last=int(seconds[-1]), crc=zlib.crc32(seconds.tobytes() + values.tobytes())
            )
            study.put_block("readings", key, (about, {"steps_s": np.diff(seconds, prepend=0), "values": values}))
    progress.notify(
        "readings-added", tr("{path}: {count:,} readings were added.", path=log.source, count=added), "info"
    )
    if restated:
        text = tr(
            "{path} restates {count:,} earlier readings, which were replaced: {readings}.",
            path=log.source,
            count=len(restated),
            readings=listing(dict.fromkeys(restated)),
        )
        progress.notify("readings-restated", text)


def _stored_names(log: TimeSeries, known: pd.DataFrame, study: Study, districts: Districts) -> dict[str, str]:
    """By column. A column headed by its district goes on under the district's new name."""
    stored, listed = Names(known.index), Names(study.table("instruments").meter)
    unlisted = [name for name in known.index if listed.find(name) is None]
    by_zone = dict(zip(districts.spelt(unlisted), unlisted))
    columns = list(log.values.columns)
    names = {
        column: stored.find(column) or listed.find(column) or by_zone.get(zone, column)
        for column, zone in zip(columns, districts.spelt(columns))
    }
    taken = list(names.values())
    return {column: name if taken.count(name) == 1 else column for column, name in names.items()}


def _title_unit(log: TimeSeries, column: str, kind: str, is_placed: bool) -> str:
    """The one unit in the titles above a column that suits what it measures, or "". The study keeps no titles."""
    titled = log.title_units.get(column, ())
    heads = [unit for unit in titled if unit in HEAD_UNITS]
    flows = [unit for unit in titled if unit not in HEAD_UNITS]
    if kind in (PRESSURE, LEVEL) or (not kind and quantity_of(log.headers.get(column, column)) == "pressure"):
        return heads[0] if len(heads) == 1 else ""
    # A column that only a model can place may be a link's flow or a junction's pressure.
    return flows[0] if len(flows) == 1 and (is_placed or not heads) else ""


def _factor(unit: str, stored: str, column: str, log: TimeSeries) -> float:
    if not unit or not stored or unit == stored:
        return 1.0
    for sizes in (VOLUME_UNITS, HEADER_FLOW_UNITS, HEAD_UNITS):
        if unit in sizes and stored in sizes:
            return sizes[unit] / sizes[stored]
    raise InputError(
        tr(
            '{path}: "{name}" is in {unit}, but the study holds it in {stored}. Give it a new name in the log and in '
            "METERS, and it counts as a new meter.",
            path=log.source,
            name=column,
            unit=unit,
            stored=stored,
        )
    )


def add_register(study: Study, table: Table, districts: Districts, since: str, progress: Progress) -> None:
    """A meter's sides are corrected for all time, unless boundaries changed too: then only `since` that month."""
    shapes = None if table.layer is None else table.layer.shapes()
    crs = None if shapes is None else shapes.crs
    entries, rows = read_register(table, None, progress), []
    for entry in entries.values():
        known = entry.point is not None and crs is not None
        lon, lat = transformed(shapely.get_coordinates(entry.point), crs, 4326)[0] if known else (np.nan, np.nan)
        about: dict[str, object] = {
            "meter": entry.name,
            "since": "",
            "kind": entry.kind,
            "unit": entry.unit,
            "role": LISTED,
        }
        about.update(element_id=entry.element, factor=entry.factor, offset=entry.offset, lon=lon, lat=lat)
        about.update(along=entry.direction)
        sides = dict(zip(districts.spelt(entry.zones), entry.zones.values())) or {"": 0.0}
        rows += [{**about, "zone": zone, "weight": weight} for zone, weight in sides.items()]
    new, old = pd.DataFrame(rows, columns=_COLUMNS), study.table("instruments")
    spelt = Names([*old.meter, *stored_meters(study).meter])
    new["meter"] = [spelt.find(name) or name for name in new.meter]
    # A register of points leaves the sides that a model gave.
    new = new[(new.zone != "") | ~new.meter.isin(old.meter[old.zone != ""])]
    now, was = _sides(new), _sides(latest(old))
    moved = [name for name in now if name in was and now[name] != was[name]]
    newest = old.since.groupby(old.meter).max()
    new["since"] = [since if since and name in moved else newest.get(name, "") for name in new.meter]
    kept = old[~(old.meter + "|" + old.since).isin(new.meter + "|" + new.since)]
    listed = Names(entries)
    kept = kept.assign(
        role=[
            RETIRED if role == LISTED and not listed.find(name) else role for name, role in zip(kept.meter, kept.role)
        ]
    )
    _put_instruments(study, [kept, new])
    if moved:
        text = tr("METERS gives {names} other sides than before, for the whole history.", names=listing(moved))
        later = tr("METERS gives {names} other sides than before, from {month}.", names=listing(moved), month=since)
        progress.notify("meters-moved", later if since else text)


def place_by_model(study: Study, network: Network, flow_unit: str, progress: Progress) -> None:
    """Give their districts to the instruments that only a model can place. `network` has the study's zones."""
    old, blocks = study.table("instruments"), stored_meters(study)
    loose = set(blocks.meter) - set(old.meter[old.zone != ""])
    if not loose:
        return
    log = stored_log(study, progress.quiet(), meters=loose)
    register = stored_register(study, progress.quiet(), loose)
    meters = read_meters(network, log, flow_unit, progress, register)
    flows = [meter for meter in meters if meter.is_flow]
    signs, rows = zone_signs(network, flows, progress), []
    for meter in meters:
        if meter.kind == JUNCTION:
            sides = {network.junctions.zone.iloc[int(meter.place)]: 1.0}
        elif meter.kind in (LINK, SOURCE):
            own = signs.loc[meter.name]
            # The model may have turned the readings round.
            way = np.sign(meter.mean * log.flow_lps(meter.name, flow_unit).mean()) or 1.0
            sides = (way * own[own != 0]).to_dict()
        else:
            continue
        about = next(iter(old[old.meter == meter.name].to_dict("records")), {"role": PLACED, "element_id": meter.name})
        about.update(meter=meter.name, since="", kind=FLOW if meter.is_flow else "pressure")
        rows += [{"factor": 1.0, "offset": 0.0, **about, "zone": zone, "weight": size} for zone, size in sides.items()]
    new = pd.DataFrame(rows, columns=_COLUMNS)
    _put_instruments(study, [old[~old.meter.isin(new.meter)], new])


def _put_instruments(study: Study, parts: list[pd.DataFrame]) -> None:
    study.put("instruments", joined(parts).sort_values(["meter", "since", "zone"]))


def latest(instruments: pd.DataFrame) -> pd.DataFrame:
    """Each meter's rows as they stand now."""
    ordered = instruments.sort_values("since", kind="stable").drop_duplicates("meter", keep="last")
    return instruments[instruments.since == instruments.meter.map(dict(zip(ordered.meter, ordered.since)))]


def _sides(rows: pd.DataFrame) -> dict[str, dict[str, float]]:
    return {name: dict(zip(own.zone, own.weight)) for name, own in rows.groupby("meter")}


def stored_register(study: Study, progress: Progress, meters: Collection[str] | None = None) -> Table | None:
    """METERS, as `monitoring` takes it."""
    rows = latest(study.table("instruments"))
    rows = rows if meters is None else rows[rows.meter.isin(meters)]
    return register_table(rows, progress)


def register_table(rows: pd.DataFrame, progress: Progress) -> Table | None:
    rows = rows[(rows.zone != "") | (rows.element_id != "") | rows.lon.notna()]
    if rows.empty:
        return None
    is_flow = (rows.zone != "") & rows.kind.isin(["", FLOW])
    along = rows.along.map({1: "forward", -1: "reverse"}).fillna("")
    columns = rows.assign(direction=np.where(is_flow, np.where(rows.weight < 0, "out", "in"), along))
    wanted = ["meter", "zone", "direction", "kind", "unit", "factor", "offset", "element_id"]
    layer = FrameLayer(columns[wanted + ["lon", "lat"] * bool(rows.lon.notna().any())], "METERS")
    return layer.table(TableOptions(), progress)
