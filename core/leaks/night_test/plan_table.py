"""A user's own night test, read from a table."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...errors import InputError, raise_problems
from ...hydraulics.readings import LEVEL, Instrument
from ...monitoring.places import instrument_named
from ...network.graph import fed_nodes
from ...network.model import Network
from ...tables.reader import Table
from ...tables.units import DIAMETER_UNITS
from ...text import listing, tr
from .moves import ACTIONS, LOG, NARROW, THROTTLE, Move, Step, diameters_mm, operable_links

_SAME = {"closed": "close", "shut": "close", "opened": "open", "throttled": THROTTLE, "logger": LOG}


def read_plan(table: Table, network: Network) -> list[Step]:
    """One row an action, with the columns step, action, id and opening_mm."""
    actions = table.text(table.require("action")).str.lower().replace(_SAME)
    ids = table.text(table.require("id", "element", "pipe", "link"))
    steps = table.text(table.require("step", "route"))
    # A step is often written only on its first row.
    steps = steps.where(steps != "").ffill().fillna("")
    reader, problems = _Rows(network), []
    found: dict[str, list[Move | Instrument]] = {}
    for row, step, action, name, opening_mm in zip(table.rows, steps, actions, ids, _openings_mm(table)):
        try:
            if not step:
                raise InputError(tr("it names no step."))
            item = reader.logger(name) if action == LOG else reader.move(action, name, opening_mm)
            if isinstance(item, Move) and item.link in [getattr(each, "link", -1) for each in found.get(step, [])]:
                raise InputError(tr("step {step} moves link {name} twice. Keep one row.", step=step, name=name))
            found.setdefault(step, []).append(item)
        except InputError as error:
            problems.append(tr("row {row}: {problem}", row=row, problem=error))
    raise_problems(tr("The plan {file} cannot be used:", file=table.label), problems)
    return [
        Step(
            name,
            tuple(each for each in items if isinstance(each, Move)),
            tuple(each for each in items if isinstance(each, Instrument)),
        )
        for name, items in found.items()
    ]


def _openings_mm(table: Table) -> pd.Series:
    column = table.find("opening_mm", "opening", "opening_in")
    if column is None:
        return pd.Series(np.nan, table.rows)
    unit = table.unit(column) or ("in" if column.strip().lower().endswith("_in") else "mm")
    if unit not in DIAMETER_UNITS:
        raise InputError(
            tr('{file}: "{column}" must be a diameter in mm, in or m. Convert it.', file=table.label, column=column)
        )
    return table.numbers(column) * DIAMETER_UNITS[unit]


class _Rows:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._operable, self._diameter_mm = operable_links(network), diameters_mm(network)
        self._fed = fed_nodes(network)[network.link_ends].all(axis=1)

    def logger(self, name: str) -> Instrument:
        instrument = instrument_named(self._network, name)
        if instrument is None or instrument.kind == LEVEL:
            raise InputError(tr('the model has no junction or link "{name}" to log.', name=name))
        return instrument

    def move(self, action: str, name: str, opening_mm: float) -> Move:
        if action not in ACTIONS:
            raise InputError(tr('"{action}" is no action. Use {actions}.', action=action, actions=listing(ACTIONS)))
        named = instrument_named(self._network, name if name.lower().startswith("link:") else f"link:{name}")
        if named is None:
            raise InputError(tr('the model has no link "{name}".', name=name))
        link = named.position
        if not self._operable[link]:
            raise InputError(
                tr("{name} is a pump, a check or control valve, or is under a control. Name a pipe by it.", name=name)
            )
        if not self._fed[link]:
            raise InputError(tr("no source reaches one end of {name}. Open it in the model instead.", name=name))
        if action not in (THROTTLE, NARROW):
            return Move(action, link)
        if not 1 <= opening_mm <= self._diameter_mm[link]:
            raise InputError(
                tr("give opening_mm, from 1 to the {most:g} mm of {name}.", most=self._diameter_mm[link], name=name)
            )
        return Move(action, link, opening_mm)
