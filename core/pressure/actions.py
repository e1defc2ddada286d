"""A scenario's rows, carried out on the model."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import pandas as pd

from ..errors import InputError
from ..estimate import ratio
from ..hydraulics.rota import supply_hours
from ..network.graph import controlled_links, fed_nodes, passable_links
from ..network.model import Network
from ..network.schema import PRESSURE_VALVES
from ..tables.units import M3D_PER_LPS
from ..text import listing, tr
from ..zones.indicators import uarl_m3d
from . import works
from .even_demand import flattened
from .performance import Performance
from .picking import named, picked
from .scenario_table import Scenario, Work
from .schedules import Schedule, with_schedules
from .settings import TANK_PRESSURES_M
from .wording import described


def carried_out(scenario: Scenario, present: Performance) -> tuple[Network, str, list[str]]:
    """The changed model, the work in words, and what was assumed. One error lists every row that cannot be done."""
    site, problems = _Site(present), []
    # New valves come last, since closures may turn the flow that they must face.
    for work in sorted(scenario.works, key=lambda work: work.action in ("add", "move")):
        try:
            site.do(work)
        except InputError as error:
            problems.append(tr("Row {row}: {problem}", row=work.row, problem=error))
    if problems:
        raise InputError(" ".join(problems))
    return site.network, " ".join(filter(None, site.done)), site.notes


class _Site:
    def __init__(self, present: Performance) -> None:
        self._present = present
        self._model = self.network = present.network
        self._changed: set[tuple[str, str]] = set()
        self._picked: list[str] = []
        self.done: list[str] = []
        self.notes: list[str] = []

    def do(self, work: Work) -> None:
        if work.action not in _ACTIONS:
            raise InputError(
                tr(
                    "'{action}' is not an action. Use one of: {actions}.",
                    action=work.action,
                    actions=", ".join(_ACTIONS),
                )
            )
        action, used = _ACTIONS[work.action]
        cells = {name: getattr(work, name) for _, columns in _ACTIONS.values() for name in columns}
        filled = {name for name, value in cells.items() if pd.notna(value) and value != ""}
        if unused := sorted(filled - set(used)):
            raise InputError(
                tr("'{action}' takes no {columns}. Clear that cell.", action=work.action, columns=listing(unused))
            )
        action(self, work)
        self.done.append(described(work, self._picked))

    def _tanks(self, work: Work) -> None:
        position, share = Scenario("", (work,)).tanks
        if position not in TANK_PRESSURES_M or ("tanks", "") in self._changed:
            raise InputError(tr("A scenario takes one row of tanks, whose element is roof or ground."))
        self._changed.add(("tanks", ""))
        self.network = flattened(self.network, share)

    def _set(self, work: Work) -> None:
        ids = self._take_over(self._valves(work))
        for name, valve in self._model.valves.set_index("id").loc[ids].iterrows():
            if valve["type"] == "PRV":
                self._note_reach(name, self._model.node_ids.get_loc(valve.from_node), valve.to_node, _schedule(work))
        self.network = with_schedules(self.network, dict.fromkeys(ids, _schedule(work)))

    def _lower(self, work: Work) -> None:
        valves, sources = self._model.valves, self._model.reservoirs
        reducing = valves[valves["type"] == "PRV"]
        either = pd.concat([frame[["id", "geometry"]] for frame in (reducing, sources)])
        ids, drop_m = self._pick(work, either, tr("PRV or source")), _value_m(work)
        if both := set(ids) & set(reducing["id"]) & set(sources["id"]):
            raise InputError(tr("{ids} names both a valve and a source. Use set or head.", ids=listing(sorted(both))))
        if drop_m < 0:
            raise InputError(tr("value_m is how far to lower, and cannot be negative. To raise, use set or head."))
        # A source may have the id of a link that another row changes.
        for aspect, table in (("setting", reducing), ("drop", sources)):
            self._once([name for name in ids if name in table["id"].to_numpy()], aspect)
        by_valve = self.network.valves["id"].isin(ids) & (self.network.valves["type"] == "PRV")
        self.network = works.lowered(self.network, by_valve.to_numpy() * drop_m, sources["id"].isin(ids) * drop_m)

    def _head(self, work: Work) -> None:
        sources = self._model.reservoirs
        ids, head_m = self._once(self._pick(work, sources, tr("source")), "head"), _value_m(work)
        drop_m = np.where(sources["id"].isin(ids), self._present.source_head_m - head_m, 0.0)
        self.network = works.lowered(self.network, source_drop_m=drop_m)

    def _remove(self, work: Work) -> list[str]:
        ids = self._take_over(self._valves(work))
        self.network = works.with_status(self.network, ids, "open")
        return ids

    def _switch(self, work: Work) -> None:
        links = self._model.links
        ids = self._take_over(self._pick(work, links, tr("pipe, valve or pump")))
        status = "closed" if work.action == "close" else "open"
        same = links["id"].isin(ids) & (links.status.replace("cv", "open") == status) & ~controlled_links(self._model)
        if same.any():
            self.notes.append(tr("{ids}: already {status}.", ids=listing(links["id"][same]), status=status))
        self.network = works.with_status(self.network, ids, status)

    def _add(self, work: Work) -> None:
        for name in self._pick(work, self._model.pipes, tr("pipe")):
            self._install(name, work.inlet_node, lambda _: _schedule(work))

    def _move(self, work: Work) -> None:
        model = self._model
        ids, pipes = self._remove(work), named(work.to_pipe, model.pipes["id"], tr("pipe")) if work.to_pipe else []
        old = model.valves.set_index("id").loc[ids[0]]
        if len(ids) != 1 or len(pipes) != 1 or old["type"] != "PRV":
            raise InputError(tr("To move a valve, name one PRV in element and one pipe in to_pipe."))
        steady = old.status == "active" and not controlled_links(model)[model.link_ids.get_loc(ids[0])]

        def schedule(site: int) -> Schedule:
            if work.schedule or not np.isnan(work.value_m) or not steady:
                return _schedule(work)
            elevation_m = model.nodes.elevation_m
            setting_m = max(old.setting + elevation_m[model.node_ids.get_loc(old.to_node)] - elevation_m[site], 0.0)
            self.notes.append(tr("{id} keeps its outlet head, at a setting of {m:.1f} m.", id=ids[0], m=setting_m))
            return Schedule.fixed(setting_m)

        self._install(pipes[0], work.inlet_node, schedule)

    def _replace(self, work: Work) -> None:
        model = self._model
        pipes = model.link_ids.get_indexer(self._once(self._pick(work, model.pipes, tr("pipe")), "pipe"))
        share = np.full(len(pipes), work.leakage_kept_pct / 100)
        rows = model.pipes.iloc[pipes]
        if np.isnan(work.leakage_kept_pct):
            pressure_m = self._present.pipe_pressure_m[pipes]
            mains_km, hours = rows.length_m.to_numpy() / 1000, supply_hours(model).pipes[pipes]
            unavoidable_m3d = uarl_m3d(mains_km, rows.connections.to_numpy(), 0, pressure_m, hours)
            leak_m3d = self._present.summary.pipe_leak_lps[pipes] * M3D_PER_LPS
            share = np.nan_to_num(ratio(unavoidable_m3d, leak_m3d), nan=1.0).clip(0, 1)
            self.notes.append(
                tr("The {length:,.0f} m of new pipe leak at the unavoidable (UARL) rate.", length=rows.length_m.sum())
            )
        self.network = works.renewed(self.network, pipes, share, work.diameter_mm, work.roughness)

    def _install(self, pipe_id: str, inlet_id: str, schedule: Callable[[int], Schedule]) -> None:
        model, pipe = self._model, self._model.link_ids.get_loc(pipe_id)
        self._once([pipe_id], "setting")
        inlet = self._inlet(pipe, inlet_id)
        site = works.valve_site(model, pipe, inlet)
        settings = schedule(site)
        network = self.network
        if network.pipes.status[pipe] == "closed":
            self.notes.append(tr("The closed pipe {id} is opened to feed its PRV.", id=pipe_id))
            network = works.with_status(network, [pipe_id], "open")
        network, name = works.with_new_valve(network, pipe, network.node_ids.get_loc(model.node_ids[inlet]))
        self.network = with_schedules(network, {name: settings})
        self._note_reach(name, inlet, model.node_ids[site], settings)

    def _inlet(self, pipe: int, inlet_id: str) -> int:
        """The end that the user names, else the only end with another supply, else where water enters now."""
        model, network = self._model, self.network
        ends = model.link_ends[pipe]
        if inlet_id:
            if inlet_id not in model.node_ids[ends]:
                raise InputError(tr("inlet_node must be an end of the pipe: {ids}.", ids=listing(model.node_ids[ends])))
            return model.node_ids.get_loc(inlet_id)
        others = passable_links(network)
        others[pipe] = False
        fed = fed_nodes(network, others)[network.link_ends[pipe]]
        head_m = (self._present.summary.mean_pressure_m + model.nodes.elevation_m.to_numpy())[ends]
        forward = int(fed[0]) - int(fed[1]) or self._present.flow_lps[pipe] or head_m[0] - head_m[1]
        return int(ends[int(forward < 0)])

    def _note_reach(self, name: str, inlet: int, outlet_id: str, schedule: Schedule) -> None:
        elevation_m = self._model.nodes.elevation_m
        above_m = elevation_m[inlet] - elevation_m[self._model.node_ids.get_loc(outlet_id)]
        most_m = self._present.summary.max_pressure_m[inlet] + above_m
        if max(schedule.settings_m) > most_m:
            self.notes.append(
                tr(
                    "{id} cannot hold {setting:g} m: its inlet now gives {most:.1f} m at most.",
                    id=name,
                    setting=max(schedule.settings_m),
                    most=most_m,
                )
            )

    def _valves(self, work: Work) -> list[str]:
        valves = self._model.valves
        return self._pick(work, valves[valves["type"].isin(PRESSURE_VALVES)], tr("pressure valve"))

    def _pick(self, work: Work, elements: pd.DataFrame, kind: str) -> list[str]:
        ids = self._picked = picked(work, elements, kind)
        if not work.element:
            self.notes.append(tr("The shape in row {row} picks {ids}.", row=work.row, ids=listing(ids)))
        return ids

    def _take_over(self, ids: list[str]) -> list[str]:
        controlled = self._model.link_ids[controlled_links(self._model)]
        if len(taken := controlled[controlled.isin(ids)]):
            self.notes.append(tr("The model's own controls and rules no longer switch {ids}.", ids=listing(taken)))
        return self._once(ids, "setting")

    def _once(self, ids: list[str], aspect: str) -> list[str]:
        if twice := [name for name in ids if (aspect, name) in self._changed]:
            raise InputError(tr("Another row of this scenario already changes {ids}. Keep one.", ids=listing(twice)))
        self._changed.update((aspect, name) for name in ids)
        return ids


#: What carries out each action, and the columns that it uses besides the element and the costs.
_ACTIONS: dict[str, tuple[Callable[[_Site, Work], object], tuple[str, ...]]] = {
    "set": (_Site._set, ("value_m", "schedule")),
    "lower": (_Site._lower, ("value_m",)),
    "add": (_Site._add, ("value_m", "schedule", "inlet_node")),
    "move": (_Site._move, ("value_m", "schedule", "inlet_node", "to_pipe")),
    "remove": (_Site._remove, ()),
    "close": (_Site._switch, ()),
    "open": (_Site._switch, ()),
    "head": (_Site._head, ("value_m",)),
    "replace": (_Site._replace, ("diameter_mm", "roughness", "leakage_kept_pct")),
    "tanks": (_Site._tanks, ("share_pct",)),
    "cost": (lambda site, work: None, ()),
}


def _value_m(work: Work) -> float:
    if np.isnan(work.value_m):
        raise InputError(tr("'{action}' needs a number in value_m.", action=work.action))
    return work.value_m


def _schedule(work: Work) -> Schedule:
    if bool(work.schedule) != bool(np.isnan(work.value_m)):
        raise InputError(tr("Give the valve either a setting in value_m or a schedule."))
    if work.value_m < 0:
        raise InputError(
            tr("A setting of {value:g} m is impossible. Give a pressure of 0 or more.", value=work.value_m)
        )
    return Schedule.parse(work.schedule, work.schedule_unit_m) if work.schedule else Schedule.fixed(work.value_m)
