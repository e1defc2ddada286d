"""What the results suggest doing, most pressing first."""

from __future__ import annotations

import pandas as pd

from ...losses.analysis import fields as f
from ...pressure.verdict import OK
from ...text import tr
from .results import Results, total
from .wording import amount, name, zone_name, zone_names

#: An average above this usually leaves room over the 20 to 30 m that customers need.
HIGH_PRESSURE_M = 40
_GOOD_BANDS = ("A1", "A2")


def recommend(results: Results) -> list[str]:
    zones = results.zones
    # Nobody should be sent after a loss that may be a meter's error.
    sure = zones[(zones.real_m3d > 0) & ~(zones.real_margin_pct >= 100)]
    actions = [
        *_check_data(zones),
        *_search(results.areas),
        *(_survey_by_band(sure) if results.surveys is None else _survey_by_cost(results.surveys, zones)),
        *(_study_pressure(sure) if results.scenarios is None else _best_scenario(results.scenarios)),
        *_apparent_losses(total(zones)),
        *_meter(zones),
    ]
    return actions or [tr("No real losses were found. Keep logging the inflow, and repeat the analysis.")]


def _check_data(zones: pd.DataFrame) -> list[str]:
    doubts = (
        (
            zones.basis == f.INCONSISTENT,
            tr(
                "Check the meters, flow unit, boundary valves and billing of {names}. More is used there than is "
                "supplied, so real losses are unknown."
            ),
        ),
        (
            (zones.real_margin_pct >= 100) & (zones.basis == f.METERED),
            tr("Measure the night flow of {names} before any survey: real losses are within their margin of zero."),
        ),
        (zones.ili < 1, tr("Check the volumes of {names}: an ILI below 1 usually means bad data.")),
    )
    return [text.format(names=zone_names(zones.zone[holds])) for holds, text in doubts if holds.any()]


def _search(areas: pd.DataFrame | None) -> list[str]:
    if areas is None or areas.empty:
        return []
    values = {"length": areas.length_m.sum(), "flow": areas.leak_lps.sum(), "count": len(areas)}
    if len(areas) > 1:
        text = tr(
            "Listen along the {length:,.0f} m of main in the {count} search areas, where the loggers point to leaks of "
            "about {flow:,.1f} L/s in all. Confirm each on site before digging.",
            **values,
        )
    else:
        text = tr(
            "Listen along the {length:,.0f} m of main in the search area, starting at pipe {pipe}. The loggers point "
            "to a leak of about {flow:,.1f} L/s. Confirm it on site before digging.",
            pipe=name(areas.pipe_id.iloc[0]),
            **values,
        )
    return [text]


def _survey_by_band(zones: pd.DataFrame) -> list[str]:
    # Leakage per km is what a crew finds for a day's walking.
    zones = zones.sort_values("real_m3d_km", ascending=False)
    advice = (
        (("C", "D"), tr("Survey {names} for leaks now. The ILI is in band C or D, with {real} m³/day of real losses.")),
        (("B",), tr("Plan a leak survey of {names}. The ILI is in band B, with {real} m³/day of real losses.")),
        (
            ("",),
            tr("Consider a leak survey of {names}, with {real} m³/day of real losses and no ILI band to judge by."),
        ),
        (_GOOD_BANDS, tr("Keep watching the night flow of {names}. The ILI is in band A, so a survey may not pay.")),
    )
    groups = ((zones[zones.ili_band.isin(bands) & ~(zones.ili < 1)], text) for bands, text in advice)
    return [
        text.format(names=zone_names(group.zone), real=amount(group.real_m3d.sum()))
        for group, text in groups
        if len(group)
    ]


def _survey_by_cost(surveys: pd.DataFrame, zones: pd.DataFrame) -> list[str]:
    surveys = surveys[surveys.zone.isin(zones.zone[zones.real_m3d.notna()])]
    planned = surveys.dropna(subset=["rank", "due_days"]).sort_values("rank")
    if surveys.empty:
        return []
    if planned.empty:
        return [tr("At the costs given, no leak survey is due.")]
    due = planned[planned.due_days < 1]
    if due.empty:
        first = planned.loc[planned.due_days.idxmin()]
        return [
            tr(
                "At the costs given, the next leak survey is due in {days:,.0f} days, in {zone}.",
                days=first.due_days,
                zone=zone_name(first.zone),
            )
        ]
    values = {"names": zone_names(due.zone), "found": amount(due.findable_m3d.sum()), "days": due.payback_days.max()}
    return [
        tr(
            "Survey {names} for leaks now. That could find {found} m³/day, and pay back within {days:,.0f} days.",
            **values,
        )
    ]


def _study_pressure(zones: pd.DataFrame) -> list[str]:
    high = zones[(zones.pressure_m > HIGH_PRESSURE_M) & ~zones.ili_band.isin(_GOOD_BANDS)]
    if high.empty:
        return []
    return [
        tr(
            "Study pressure reduction in {names}, where modelled pressure averages over {limit} m. Check the highest "
            "customers at peak demand first.",
            names=zone_names(high.zone),
            limit=HIGH_PRESSURE_M,
        )
    ]


def _best_scenario(scenarios: pd.DataFrame) -> list[str]:
    paying = scenarios[(scenarios.status == OK) & (scenarios.npv > 0)]
    if paying.empty:
        return [tr("None of the scenarios compared both keeps customers served and pays for itself.")]
    best = paying.sort_values("rank").iloc[0]
    text = tr(
        "Carry out the scenario “{scenario}”: {works}. In the model it saves {saving} m³/day, for a net present value "
        "of {npv:,.0f}.",
        scenario=name(best.scenario, 80),
        works=name(best.works.rstrip("."), 240),
        saving=amount(best.saving_m3d),
        npv=best.npv,
    )
    payback = tr("It pays back in {years:.1f} years.", years=best.payback_years)
    return [f"{text} {payback}" if best.payback_years >= 0.05 else text]


def _apparent_losses(whole: pd.Series) -> list[str]:
    if whole.apparent_m3d == 0:
        return [
            tr(
                "Estimate meter error and theft. None was allowed for, so they count as leakage here, and real losses "
                "are an upper limit."
            )
        ]
    if whole.apparent_m3d > whole.real_m3d:
        return [
            tr(
                "Test customers' meters and look for unauthorised use. Apparent losses, taken as {volume} m³/day, "
                "exceed the leakage.",
                volume=amount(whole.apparent_m3d),
            )
        ]
    return []


def _meter(zones: pd.DataFrame) -> list[str]:
    lacking = zones.zone[zones.basis.isin((f.ALLOCATED, f.UNMETERED)) & (zones.zone != "")]
    if lacking.empty:
        return []
    return [tr("Meter the inflow of {names}, whose own losses are not yet measured.", names=zone_names(lacking))]
