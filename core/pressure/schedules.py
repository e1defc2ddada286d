"""A valve's settings through the day, as users write them and as the model's controls."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.graph import rule_actions
from ..network.model import Network
from ..tables.numbers import plain_digits
from ..tables.units import DAY_S, HOUR_S
from ..text import clock_text, tr

_ENTRY = re.compile(r"(\d{1,2}:\d\d)(?:\s*=\s*|\s+)(\d+(?:[.,]\d{1,2}(?![\d:])|\.\d+)?)(?![\d:])")


@dataclass(frozen=True)
class Schedule:
    """Each setting holds from its clock time until the next, round midnight. Times are in order."""

    starts_s: tuple[int, ...]
    settings_m: tuple[float, ...]

    @classmethod
    def fixed(cls, setting_m: float) -> Schedule:
        return cls((0,), (setting_m,))

    @classmethod
    def parse(cls, text: str, metres: float = 1.0) -> Schedule:
        """From text such as "06:00=35; 23:00=28". `metres` is the size of the settings' unit."""
        plain = plain_digits(text)
        entries = sorted((_seconds(time), float(value.replace(",", "."))) for time, value in _ENTRY.findall(plain))
        if not entries or re.search(r"[^\s;,|]", _ENTRY.sub("", plain)):
            raise InputError(tr("Cannot read the schedule '{text}'. Write it as 06:00=35; 23:00=28.", text=text))
        starts_s, settings = zip(*entries)
        if len(set(starts_s)) < len(starts_s):
            raise InputError(tr("The schedule '{text}' has two settings for one time. Remove one.", text=text))
        return cls(starts_s, tuple(setting * metres for setting in settings))

    @property
    def varies(self) -> bool:
        return len(set(self.settings_m)) > 1

    def at(self, clock_s: int) -> float:
        return self.settings_m[period_at(self.starts_s, clock_s)]

    def __str__(self) -> str:
        return "; ".join(f"{clock_text(start)}={value:g}" for start, value in zip(self.starts_s, self.settings_m))


def period_at(starts_s: Sequence[int], clock_s: int) -> int:
    return (int(np.searchsorted(starts_s, clock_s % DAY_S, side="right")) - 1) % len(starts_s)


def parse_times(text: str) -> tuple[int, ...]:
    return tuple(sorted({_seconds(time) for time in re.split(r"[\s;,]+", plain_digits(text)) if time}))


def _seconds(text: str) -> int:
    match = re.fullmatch(r"(\d{1,2})(?::([0-5]\d))?", text)
    seconds = int(match[1]) * HOUR_S + int(match[2] or 0) * 60 if match else -1
    if not 0 <= seconds <= DAY_S:
        raise InputError(tr("'{text}' is not a time of day. Write it as 06:00 or 23:30.", text=text))
    return seconds % DAY_S


def with_schedules(network: Network, schedules: dict[str, Schedule]) -> Network:
    """These valves regulate to their schedules, and to nothing else."""
    network = released(network, schedules)
    chosen = network.valves["id"].isin(list(schedules))
    # A clock control acts only when its time comes, so the valve must start on the setting then in force.
    first_m = network.valves["id"].map({name: s.at(network.options.start_clock_s) for name, s in schedules.items()})
    valves = network.valves.assign(
        setting=np.where(chosen, first_m, network.valves.setting),
        status=np.where(chosen, "active", network.valves.status),
    )
    controls = [
        {"link_id": name, "setting": setting_m, "trigger": "clocktime", "time_h": start_s / HOUR_S}
        for name, schedule in schedules.items()
        if schedule.varies
        for start_s, setting_m in zip(schedule.starts_s, schedule.settings_m)
    ]
    if not controls:
        return network.with_(valves=valves)
    return network.with_(valves=valves, controls=[*network.controls.to_dict("records"), *controls])


def released(network: Network, link_ids: Iterable[str]) -> Network:
    """Without the controls and rule actions that switch these links."""
    names = list(link_ids)
    if (own := network.controls.link_id.isin(names)).any():
        network = network.with_(controls=network.controls[~own])
    if network.rules.empty:
        return network
    rules = network.rules.assign(acts=rule_actions(network))
    rules["drop"] = rules.acts & rules.element_id.isin(names)
    if not rules["drop"].any():
        return network
    kept = [
        _without_actions(rule.sort_values("step", kind="stable")) for _, rule in rules.groupby("rule_id", sort=False)
    ]
    return network.with_(rules=pd.concat(kept).drop(columns=["acts", "drop"]))


def _without_actions(rule: pd.DataFrame) -> pd.DataFrame:
    branch = pd.Series(np.where(rule.clause.eq("ELSE").cummax(), "ELSE", "THEN"), index=rule.index)
    branch = branch[rule.acts & ~rule["drop"]]
    if branch.empty:
        return rule.iloc[:0]
    if branch.iloc[0] == "ELSE":
        raise InputError(
            tr(
                "Rule {rule} switches {link} and other links, and cannot be split. Edit the rule in the model.",
                rule=rule.rule_id.iloc[0],
                link=rule.element_id[rule["drop"]].iloc[0],
            )
        )
    rule = rule[~rule["drop"]].copy()
    rule.loc[branch.index, "clause"] = branch.where(~branch.duplicated(), "AND")
    return rule
