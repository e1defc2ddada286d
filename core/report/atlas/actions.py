"""Recommended actions, in words."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from ...losses.combined.wording import how_to_measure
from ...planning.recommendations import Action
from ...text import tr
from ...zones.fields import PER_CONNECTION
from .wording import amount, name, zone_names


def sentence(action: Action, currency: str = "") -> str:
    if action.code == "carry-out-scenario":
        return _scenario(action, currency)
    if action.code == "narrow-range":
        return tr(
            "{action}, in {names}. That would do most to narrow the range of real losses.",
            action=how_to_measure(action.values["subject"]),
            names=zone_names(action.zones, 8),
        )
    given: dict[str, Any] = defaultdict(lambda: np.nan, action.values)
    names, real = zone_names(action.zones, 8), amount(given["real_m3d"])
    heard = {"length": given["length_m"], "flow": given["leak_lps"]}
    return {
        "check-meters": tr(
            "Check the meters, flow unit, boundary valves and billing of {names}. More is used there than is "
            "supplied, so real losses are unknown.",
            names=names,
        ),
        "measure-night-flow": tr(
            "Measure the night flow of {names} before any survey: real losses are within their margin of zero.",
            names=names,
        ),
        "narrow-margin": tr(
            "Test the meters of {names} before any survey: real losses are within their margin of zero.", names=names
        ),
        "check-volumes": tr("Check the volumes of {names}: an ILI below 1 usually means bad data.", names=names),
        "listen-in-areas": tr(
            "Listen along the {length:,.0f} m of main in the {count} search areas, where the loggers point to leaks of "
            "about {flow:,.1f} L/s in all. Confirm each on site before digging.",
            count=given["count"],
            **heard,
        ),
        "listen-in-area": tr(
            "Listen along the {length:,.0f} m of main in the search area, starting at pipe {pipe}. The loggers point "
            "to a leak of about {flow:,.1f} L/s. Confirm it on site before digging.",
            pipe=name(str(given["pipe"])),
            **heard,
        ),
        "survey-now": tr(
            "Survey {names} for leaks now. The ILI is in band C or D, with {real} m³/day of real losses.",
            names=names,
            real=real,
        ),
        "plan-survey": tr(
            "Plan a leak survey of {names}. At best the ILI is in band B, with {real} m³/day of real losses.",
            names=names,
            real=real,
        ),
        "survey-first": tr(
            "Start leak surveys in {names}. Together they lose {real} m³/day, and each is above the average {per}. "
            "Zones that lose little in all can wait.",
            names=names,
            real=real,
            per=tr("per connection") if given["rate"] == PER_CONNECTION.name else tr("per km"),
        ),
        "consider-survey": tr(
            "Consider a leak survey of {names}, with {real} m³/day of real losses and no ILI band to judge by.",
            names=names,
            real=real,
        ),
        "band-unsure": tr(
            "Narrow the range before paying for a survey of {names}. The ILI may be in band A, or in a worse one.",
            names=names,
        ),
        "keep-watching": tr(
            "Keep watching the inflow of {names}. The ILI is in band A, so a survey may not pay.", names=names
        ),
        "survey-due": tr(
            "Survey {names} for leaks now. That could find {found} m³/day, and pay back within {days:,.0f} days.",
            names=names,
            found=amount(given["findable_m3d"]),
            days=given["days"],
        ),
        "survey-later": tr(
            "At the costs given, the next leak survey is due in {days:,.0f} days, in {zone}.",
            days=given["days"],
            zone=names,
        ),
        "no-survey-due": tr("At the costs given, no leak survey is due."),
        "study-pressure": tr(
            "Study pressure reduction in {names}, where modelled pressure averages over {limit} m. Measure it, and "
            "check the highest customers at peak demand first.",
            names=names,
            limit=given["pressure_m"],
        ),
        "no-scenario-pays": tr("None of the scenarios compared both keeps customers served and pays for itself."),
        "estimate-apparent": tr(
            "Estimate meter error and theft, by testing a sample of customers' meters. Until then they count as "
            "leakage."
        ),
        "test-customer-meters": tr(
            "Test customers' meters and look for unauthorised use. Apparent losses, taken as {volume} m³/day, "
            "exceed the leakage.",
            volume=amount(given["apparent_m3d"]),
        ),
        "meter-inflow": tr("Meter the inflow of {names}, whose own losses are not yet measured.", names=names),
        "keep-logging": tr("No real losses were found. Keep logging the inflow, and repeat the analysis."),
    }[action.code]


def _scenario(action: Action, currency: str) -> str:
    best = action.values
    figures = {
        "scenario": name(best["scenario"], 80),
        "works": name(best["works"].rstrip("."), 240),
        "saving": amount(best["saving_m3d"]),
        "npv": f"{best['npv']:,.0f} {currency}".strip(),
    }
    if best["overlaps"]:
        return tr(
            "Carry out the scenario “{scenario}”: {works}. After the survey it saves a further {saving} m³/day. Its "
            "net present value of {npv} holds only without the survey, so price it again once the leaks are mended.",
            **figures,
        )
    text = tr(
        "Carry out the scenario “{scenario}”: {works}. In the model it saves {saving} m³/day, for a net present value "
        "of {npv}.",
        **figures,
    )
    payback = tr("It pays back in {years:.1f} years.", years=best["payback_years"])
    return f"{text} {payback}" if best["payback_years"] >= 0.05 else text
