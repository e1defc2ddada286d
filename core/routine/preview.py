"""Before a run: how each input will be read, what is still open, and what the inputs can answer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import Cancelled, WaterLossError
from ..network.billing.settings import COLUMN_NAMES
from ..network.build.fields import LAYERS, obvious_field
from ..network.customers.ids import field_with_ids
from ..notices import grouped
from ..progress import Progress
from ..study.readings import stored_meters
from ..study.store import Study
from ..tables.layers import Layer, TableSource, file_of, is_layer_address, open_layer
from ..tables.names import Names
from ..tables.reader import Table, read_table
from ..tables.settings import AUTO, TableOptions
from ..tables.several import ENDINGS
from ..tables.units import FLOW_UNITS, HEAD_UNITS
from ..text import listing, tr, values_of, without_folders
from ..workflows.track_losses import TrackingInputs, track_losses
from .choices import Choices, live_id, source_of, table_name
from .roles import LAYER_ROLES, TABLE_ROLES, likely_field

#: A reader's error that names one of these is settled by choosing among its options.
_ASKED = ("table_date_order", "table_decimal", "table_flow_values", "table_encoding", "billing_unit")
_REPAIRS = re.compile(r"repair|burst|break|job|fuite|reparac|تعمیر|حوادث", re.IGNORECASE)
_BILLS = re.compile(r"bill|factur|consum|usage|sales|قبض|مصرف", re.IGNORECASE)
_LOGS = re.compile(r"read|flow|log|meter|suppl|lectur|relev|قرائت|دبی", re.IGNORECASE)
_ROWS_SHOWN = 5


@dataclass(frozen=True)
class Question:
    text: str
    #: A key of `Choices.settings`, or the role of a layer.
    setting: str
    #: Each label and its value.
    answers: tuple[tuple[str, Any], ...]


@dataclass
class Reading:
    """How one input was read."""

    title: str
    lines: list[str] = field(default_factory=list)
    #: The first rows, under the names of their columns.
    sample: list[list[str]] = field(default_factory=list)


@dataclass
class Preview:
    readings: list[Reading] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    #: What no answer can settle.
    problems: list[str] = field(default_factory=list)
    #: Settings that the data shows.
    found: dict[str, Any] = field(default_factory=dict)
    can: list[str] = field(default_factory=list)
    could: list[str] = field(default_factory=list)

    @property
    def is_ready(self) -> bool:
        return bool(self.can) and not (self.questions or self.problems)

    def settings_with(self, own: Mapping[str, Any]) -> dict[str, Any]:
        """The user's own come first, but for fields: `found` has theirs already, if the layer has it."""
        unsaid = (name for name in self.found if name.endswith("_field") or own.get(name) is None)
        return {**own, **{name: self.found[name] for name in unsaid}}


def is_table(address: str) -> bool:
    """Rather than a layer. A layer of repairs is taken in like a table."""
    path = file_of(address)
    is_folder = path.is_dir() and path.suffix.lower() != ".gdb"
    return is_folder or path.suffix.lower() in ENDINGS or names_repairs(Path(address).name)


def names_repairs(name: str) -> bool:
    return bool(_REPAIRS.search(name))


def table_role(address: str, progress: Progress, live: Mapping[str, Any] | None = None) -> str:
    """One of `TABLE_ROLES`, by its columns and then its name. `live` holds the live tables by address."""
    path = Path(address)
    if (live_id(address) or is_layer_address(address)) and names_repairs(path.name):
        return "repairs"
    try:
        table = read_table(_source(source_of([address], live or {})), TableOptions(), progress.quiet())
    except Cancelled:
        raise
    except WaterLossError:
        # Its preview will ask what the reader needs to know.
        return "billing" if _BILLS.search(path.name) else "inflow"
    has = partial(_has, table)
    accounts = [name for name in COLUMN_NAMES["customer"] if not name.startswith(("meter", "id", "code"))]
    if has("to_zone", "from_zone", "element_id") and not has("date", "time"):
        return "register"
    if names_repairs(path.name) or has("repair_date", "repaired", "crew"):
        return "repairs"
    billed = has(*COLUMN_NAMES["volume"]) and has(*COLUMN_NAMES["customer"])
    if has(*accounts) or (billed and (_BILLS.search(path.name) or not has("meter", "meter_id"))):
        return "billing"
    return "register" if has("meter") and has("kind", "direction") and not has("date", "time") else "inflow"


def plain_roles(addresses: Sequence[str], progress: Progress, live: Mapping[str, Any] | None = None) -> dict[str, str]:
    """Of tables that nobody pointed at. Many could pass for bills or readings, so their names must agree."""
    roles = {address: table_role(address, progress, live) for address in addresses}
    names = {"billing": _BILLS, "inflow": _LOGS}
    return {each: role for each, role in roles.items() if role not in names or names[role].search(Path(each).name)}


def preview(study: Study, choices: Choices, layers: Mapping[str, Any], progress: Progress) -> Preview:
    """`layers` holds each role's layer, as a workflow takes it, and each live table by its address."""
    seen = Preview()
    opened: dict[str, Any] = {}
    for role, value in layers.items():
        if role in LAYER_ROLES and role != "dem":
            with _attempt(seen, LAYER_ROLES[role].label, progress) as (reading, _):
                opened[role] = open_layer(value, reading.title, True)
            if role in opened:
                _read_layer(seen, reading, role, opened[role], choices)
    known = {**study.settings.get("inputs", {}), **choices.values_for(track_losses)}
    readers = {"billing": partial(_bills, seen, opened.get("customers")), "inflow": partial(_log, seen, study)}
    tables = [(role, files) for role, files in choices.tables.items() if files]
    for done, (role, files) in enumerate(tables):
        title = f"{TABLE_ROLES[role]}: {listing(map(table_name, files), 3)}"
        with _attempt(seen, title, progress.part(done / len(tables), (done + 1) / len(tables))) as (reading, own):
            readers.get(role, _plain)(known, source_of(files, layers), reading, own)
    _abilities(seen, study, {*layers, *(role for role, _ in tables)}, {**seen.found, **known, **choices.settings})
    seen.questions = list({question.setting: question for question in reversed(seen.questions)}.values())[::-1]
    return seen


def _source(address: str | Layer) -> TableSource:
    if isinstance(address, Layer):
        return address
    return open_layer(address, Path(address).name) if is_layer_address(address) else Path(address)


def _has(table: Table, *names: str) -> bool:
    known = Names(map(table.name, table.columns))
    return any(known.find(name) for name in names)


@contextmanager
def _attempt(seen: Preview, title: str, progress: Progress) -> Iterator[tuple[Reading, Progress]]:
    """A new reading, and a progress that writes in it. An error becomes a question or a problem."""
    reading = Reading(title)
    seen.readings.append(reading)
    own = Progress(progress.on_fraction, reading.lines.append, is_cancelled=progress.is_cancelled)
    try:
        yield reading, own
    except Cancelled:
        raise
    except WaterLossError as error:
        said = str(without_folders(error.args[0]))
        if question := _question(said, values_of(error.args[0])):
            seen.questions.append(question)
        else:
            seen.problems.append(said)
    told = {notice.text for notice in own.notices}
    # Lines that begin with a file's whole path are for a log, and say what the summary does.
    lines = [line for line in reading.lines if line not in told and not Path(line[:9]).is_absolute()]
    reading.lines[:] = lines + list(map(str, grouped(own.notices)))


def _question(said: str, values: Mapping[str, Any]) -> Question | None:
    for name in _ASKED:
        if name.upper() in said:
            setting = TrackingInputs.settings()[name]
            text = said.replace(setting.parameter, f"“{setting.label}”")
            return _among(text, name, [each for each in setting.options if each != AUTO])
    if "TABLE_SHEET" in said and "names" in values:
        text = said.replace("TABLE_SHEET", f"“{TrackingInputs.table_sheet.label}”")
        return _among(text, "table_sheet", values["names"])
    return None


def _among(text: str, setting: str, options: Sequence[str]) -> Question:
    return Question(text, setting, tuple((each, each) for each in options))


def _read_layer(seen: Preview, reading: Reading, role: str, layer: Any, choices: Choices) -> None:
    reading.title, fields = f"{reading.title}: {layer.name}", layer.fields
    if layer.count >= 0:
        reading.lines.append(tr("{count:,} features.", count=layer.count))
    used = {column: obvious_field(role.upper(), column, fields) for column in LAYERS.get(role.upper(), ())}
    needed = {
        "pipes": ("build_model.diameter_field", "diameter", tr("Which field holds the pipes' diameters?")),
        "zones": ("zone_field", "name", tr("Which field names the districts?")),
    }
    if role in needed:
        setting, column, text = needed[role]
        likely, unit = likely_field(role.upper(), setting.rpartition(".")[2].upper(), fields)
        chosen = choices.settings.get(setting, "")
        used[column] = chosen if chosen in fields else likely
        if used[column]:
            seen.found[setting] = used[column]
        elif fields:
            seen.questions.append(_among(text, setting, fields))
        if unit and used[column] == likely:
            seen.found["build_model.diameter_unit"] = unit
    if role == "customers":
        use, unit = likely_field("CUSTOMERS", "VOLUME_FIELD", fields)
        if use:
            seen.found.update({"attach_customers.volume_field": use, "attach_customers.flow_unit": unit})
    if named := [f"{column} = {name}" for column, name in used.items() if name]:
        reading.lines.append(tr("Fields: {fields}.", fields=listing(named, 20)))


def _plain(values: Mapping[str, Any], files: Any, reading: Reading, progress: Progress) -> None:
    table = read_table(_source(files), TrackingInputs(values, progress).table_options, progress)
    reading.lines.append(tr("{count:,} rows.", count=len(table)))
    reading.sample = _sample(table.cells)


def _bills(
    seen: Preview, customers: Any, values: Mapping[str, Any], files: Any, reading: Reading, progress: Progress
) -> None:
    fields = [] if customers is None else customers.fields
    chosen = values.get("id_field", "")
    id_field = chosen if chosen in fields else likely_field("CUSTOMERS", "ID_FIELD", fields)[0]
    bills: Any = TrackingInputs({**values, "billing": files}, progress).read_bills(progress, [id_field])
    if bills.start.isna().any():
        seen.problems.append(tr("{title} has no dates, so its bills cannot be placed in months.", title=reading.title))
        return
    summary = tr(
        "{count:,} bills of {accounts:,} accounts, {volume:,.0f} m³ in all, from {first:%Y-%m-%d} to {last:%Y-%m-%d}.",
        count=len(bills),
        accounts=bills.customer_id.nunique(),
        volume=bills.volume_m3.sum(),
        first=bills.start.min(),
        last=bills.end.max(),
    )
    reading.lines.insert(0, summary)
    reading.sample = _sample(bills[["customer_id", "start", "end", "volume_m3"]])
    if customers is None:
        return
    try:
        seen.found["id_field"] = id_field or field_with_ids(customers, bills.customer_id, progress)
    except Cancelled:
        raise
    except WaterLossError:
        ids = listing(bills.customer_id.unique()[:3])
        text = tr("Which field of the customers holds the bills' ids, such as {ids}?", ids=ids)
        seen.questions.append(_among(text, "id_field", fields))


def _log(
    seen: Preview, study: Study, values: Mapping[str, Any], files: Any, reading: Reading, progress: Progress
) -> None:
    log = TrackingInputs(values, progress).read_log(_source(files), progress)
    table, unit = log.values, values.get("flow_unit", AUTO)
    if not log.is_dated:
        seen.problems.append(tr("{path} has no dates, so it cannot be placed in months.", path=reading.title))
        return
    summary = tr(
        "{count:,} readings of {meters:,} meters, from {first:%Y-%m-%d} to {last:%Y-%m-%d}.",
        count=int(table.count().sum()),
        meters=len(table.columns),
        first=table.index.min(),
        last=table.index.max(),
    )
    reading.lines.insert(0, summary)
    reading.sample = _sample(table.reset_index())
    kinds = {"rates": tr("Flow rates"), "cumulative": tr("Running totals"), "volumes": tr("Volumes")}
    stored, columns = Names(stored_meters(study).meter), dict[str, list[str]]()
    for name in table.columns:
        stated = log.units.get(name, "")
        if stored.find(name):
            kind = tr("Continued from the study")
        elif stated in HEAD_UNITS:
            kind = tr("Pressures or levels")
        else:
            meaning = log.meaning(name)
            kind = kinds[meaning]
            if meaning == "rates" and not (stated or log.title_units.get(name)) and unit == AUTO:
                text = tr("In what unit are the flows of {name}? The table does not say.", name=name)
                seen.questions.append(_among(text, "flow_unit", list(FLOW_UNITS)))
        columns.setdefault(f"{kind} ({stated})" if stated else kind, []).append(name)
    reading.lines += [f"{kind}: {listing(names)}" for kind, names in columns.items()]


def _sample(frame: pd.DataFrame) -> list[list[str]]:
    first = frame.iloc[:_ROWS_SHOWN, :12]
    return [list(map(str, first.columns)), *first.astype(str).where(first.notna(), "").to_numpy().tolist()]


def _abilities(seen: Preview, study: Study, given: set[str], settings: Mapping[str, Any]) -> None:
    given |= {role for role, kind in (("billing", "bills"), ("inflow", "readings")) if study.blocks(kind)}
    given |= {name.lower() for name in study.table("sources").input} & {"zones", "customers", "repairs"}
    given |= {"dem"} if "elevation_points" in given else set()
    given |= {"sources"} if "tanks" in given else set()
    given |= {"cost"} if settings.get("production_cost") else set()
    balance, model = {"zones", "customers", "billing", "inflow"}, {"pipes", "sources", "dem"}
    answers = (
        ({"inflow"}, tr("water supplied, by month")),
        (balance, tr("each district's losses, their trend and the league table")),
        ({"pipes"}, tr("gaps and faults in the network")),
        (balance | {"pipes"}, tr("losses by pipe, and a plan for a budget")),
        (balance | model, tr("pressures, the ILI, and each node's day")),
        ({"pipes", "sources", "valves"}, tr("the valves that shut off a burst")),
        (balance | {"repairs"}, tr("what repairs saved")),
        (balance | {"cost"}, tr("districts ranked by money")),
    )
    labels = {**{name: role.label for name, role in LAYER_ROLES.items()}, **TABLE_ROLES}
    labels["cost"] = f"{tr('Cost of producing 1 m³')} ({tr('Settings')})"
    seen.can = [text for needs, text in answers if needs <= given]
    lacking = [([label for name, label in labels.items() if name in needs - given], text) for needs, text in answers]
    fewest = min((len(names) for names, _ in lacking if names), default=0)
    nearest: dict[str, list[str]] = {}
    for names, text in lacking:
        if names and len(names) == fewest:
            nearest.setdefault(listing(names), []).append(text)
    seen.could = [f"{names}: {'; '.join(texts)}" for names, texts in nearest.items()]
    if "billing" in given and not {"customers", "zones"} <= given:
        seen.problems.append(tr("Bills reach their districts through their customers. Choose both layers."))
