"""The rules that turn results into things to do, most pressing first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from ..losses.combined.evidence import NIGHT_FLOW
from ..pressure.verdict import OK
from ..zones import fields as z
from ..zones.indicators import GOOD_BANDS, too_small
from ..zones.ranges import band_range, may_be_nothing
from .priorities import measure, worst_first
from .savings import PRESSURE, SURVEY, added_savings

#: An average above this usually leaves room over the 20 to 30 m that customers need.
HIGH_PRESSURE_M = 40
#: A zone is not worth a crew's visit, whatever its rate, if it loses less than this share of the mean zone's volume.
_LEAST_OF_MEAN = 0.5
#: Bad data in zones with less of the water than this can wait until the work in the others has begun.
_SLIGHT_SHARE = 0.02
#: A range wider than this share of the best estimate is worth a measurement.
_WIDE_SHARE = 0.5
#: By the best band that the ILI may be in.
_BY_BAND = {"survey-now": ("C", "D"), "plan-survey": ("B",)}


@dataclass(frozen=True)
class Action:
    code: str
    #: The zones concerned, the most pressing first.
    zones: tuple[str, ...] = ()
    #: The figures that justify it.
    values: Mapping[str, Any] = field(default_factory=dict)


def recommend(
    zones: pd.DataFrame,
    total: pd.Series,
    areas: pd.DataFrame | None = None,
    scenarios: pd.DataFrame | None = None,
    surveys: pd.DataFrame | None = None,
) -> list[Action]:
    """From the zones' figures and their total, and from any leak search, scenarios and survey plan."""
    zones = worst_first(zones)
    bands = [band_range(zone) for zone in zones.to_dict("records")]
    zones = zones.assign(best_band=[best for best, _ in bands], worst_band=[worst for _, worst in bands])
    known = zones.basis.isin((z.METERED, z.ALLOCATED))
    # Nobody should be sent after a loss that may be a meter's error.
    sure = zones[known & (zones.real_m3d > 0) & ~(may_be_nothing(zones) & (zones.basis == z.METERED))]
    checks = list(_check_data(zones))
    water = zones[["supplied_m3d", "billed_m3d"]].max(axis=1)
    pressing = [
        action for action in checks if not water[zones.zone.isin(action.zones)].sum() < _SLIGHT_SHARE * water.sum()
    ]
    surveys = None if surveys is None else surveys[surveys.zone.isin(zones.zone[known])]
    surveys, scenario = _with_added_savings(surveys, scenarios, zones[known])
    actions = [
        *pressing,
        *_narrow(sure),
        *_listen(areas),
        *(_survey_by_loss(sure, total) if surveys is None else _survey_by_cost(surveys)),
        *(_study_pressure(sure) if scenarios is None else [scenario]),
        *_apparent_losses(total),
        *(action for action in checks if action not in pressing),
        *_in("meter-inflow", zones[zones.basis.isin((z.ALLOCATED, z.UNMETERED)) & (zones.zone != "")]),
    ]
    return actions or [Action("keep-logging")]


def _in(code: str, zones: pd.DataFrame, **values: Any) -> Iterator[Action]:
    if len(zones):
        yield Action(code, tuple(zones.zone), {"real_m3d": zones.real_m3d.sum(), **values})


def _suspect_ili(zones: pd.DataFrame) -> pd.Series:
    return (zones.ili < 1) & ~too_small(zones.mains_km, zones.connections)


def _worth_a_visit(zones: pd.DataFrame) -> pd.Series:
    return zones.real_m3d >= _LEAST_OF_MEAN * zones.real_m3d.mean()


def _check_data(zones: pd.DataFrame) -> Iterator[Action]:
    # A best estimate gives a figure even where the meters read less than is billed.
    short = (zones.basis == z.INCONSISTENT) | (zones.supplied_m3d - zones.correction_m3d < zones.billed_m3d)
    yield from _in("check-meters", zones[short])
    unsure = zones[may_be_nothing(zones) & (zones.basis == z.METERED) & ~short]
    # A zone that is dry at night has no night flow to measure, and one whose log shows it needs something else.
    by_night = ~(unsure.supply_hours < 24) & unsure.measure_next.isin(("", NIGHT_FLOW))
    yield from _in("measure-night-flow", unsure[by_night])
    yield from _in("narrow-margin", unsure[~by_night])
    yield from _in("check-volumes", zones[_suspect_ili(zones)])


def _narrow(zones: pd.DataFrame) -> Iterator[Action]:
    """The one measurement that the widest ranges call for."""
    width = zones.best_high_m3d - zones.best_low_m3d
    wide = zones.assign(width=width)[(width > _WIDE_SHARE * zones.best_m3d) & (zones.measure_next != "")]
    if len(wide):
        subject = wide.groupby("measure_next").width.sum().idxmax()
        chosen = wide[wide.measure_next == subject].sort_values("width", ascending=False)
        yield from _in("narrow-range", chosen, subject=subject)


def _listen(areas: pd.DataFrame | None) -> Iterator[Action]:
    if areas is not None and len(areas):
        values = {"length_m": areas.length_m.sum(), "leak_lps": areas.leak_lps.sum(), "count": len(areas)}
        code = "listen-in-areas" if len(areas) > 1 else "listen-in-area"
        yield Action(code, values={**values, "pipe": areas.pipe_id.iloc[0]})


def _survey_by_loss(zones: pd.DataFrame, total: pd.Series) -> Iterator[Action]:
    zones = zones[~_suspect_ili(zones)]
    for code, bands in _BY_BAND.items():
        yield from _in(code, zones[zones.best_band.isin(bands)])
    unbanded = zones[zones.ili_band == ""]
    if len(unbanded):
        rate = measure(zones).name
        # An allocated zone's rate only mirrors the weights, so it cannot put the zone first.
        first = unbanded[
            (unbanded.basis == z.METERED)
            & (unbanded[rate] > 1.001 * total[rate])
            & _worth_a_visit(zones)[unbanded.index]
        ]
        if len(first) and len(zones) > 1:
            yield from _in("survey-first", first, rate=rate)
        else:
            yield from _in("consider-survey", unbanded)
    good = zones.worst_band.isin(GOOD_BANDS)
    yield from _in("band-unsure", zones[zones.best_band.isin(GOOD_BANDS) & ~good])
    yield from _in("keep-watching", zones[good])


def _with_added_savings(
    surveys: pd.DataFrame | None, scenarios: pd.DataFrame | None, zones: pd.DataFrame
) -> tuple[pd.DataFrame | None, Action]:
    """The surveys and the best scenario, each saving only what those before it leave."""
    losses, due = dict(zip(zones.zone, zones.real_m3d)), pd.DataFrame(columns=["kind", "zone", "saving_m3d"])
    if surveys is not None:
        due = surveys[surveys["rank"].notna() & (surveys.due_days < 1)]
        due = due.assign(kind=SURVEY, saving_m3d=due.findable_m3d)
        surveys = surveys.assign(findable_m3d=added_savings(due, losses))
    if scenarios is None or (paying := scenarios[(scenarios.status == OK) & (scenarios.npv > 0)]).empty:
        return surveys, Action("no-scenario-pays")
    best = paying.sort_values("rank").iloc[0].to_dict()
    measures = pd.DataFrame(
        [*due.to_dict("records"), {"kind": PRESSURE, "zone": None, "saving_m3d": best["saving_m3d"]}]
    )
    added = added_savings(measures, losses).iloc[-1]
    return surveys, Action("carry-out-scenario", values={**best, "saving_m3d": added, "overlaps": len(due) > 0})


def _survey_by_cost(surveys: pd.DataFrame) -> Iterator[Action]:
    planned = surveys.dropna(subset=["rank", "due_days"]).sort_values("rank")
    due = planned[planned.due_days < 1]
    if len(due):
        values = {"findable_m3d": due.findable_m3d.sum(), "days": due.payback_days.max()}
        yield Action("survey-due", tuple(due.zone), values)
    elif len(planned):
        first = planned.loc[planned.due_days.idxmin()]
        yield Action("survey-later", (first.zone,), {"days": first.due_days})
    elif len(surveys):
        yield Action("no-survey-due")


def _study_pressure(zones: pd.DataFrame) -> Iterator[Action]:
    high = zones[(zones.pressure_m > HIGH_PRESSURE_M) & ~zones.worst_band.isin(GOOD_BANDS) & _worth_a_visit(zones)]
    yield from _in("study-pressure", high.sort_values("real_m3d", ascending=False), pressure_m=HIGH_PRESSURE_M)


def _apparent_losses(total: pd.Series) -> Iterator[Action]:
    if total.apparent_m3d == 0:
        yield Action("estimate-apparent")
    elif total.apparent_m3d > total.real_m3d:
        yield Action("test-customer-meters", values={"apparent_m3d": total.apparent_m3d})
