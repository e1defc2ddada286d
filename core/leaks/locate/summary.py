"""A search's result in words, for the log and the report."""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ...text import listing, tr
from .analysis import Located

#: A verdict less sure than this says so.
_SURE = 0.95


def summary(located: Located) -> list[str]:
    chance = located.finding.chance
    lines = (
        [] if located.detected else [tr("No leak shows in the readings. One too small for these loggers may remain.")]
    )
    if least_lps := located.finding.least_seen_lps:
        half, most = (
            tr("from about {flow:.2g} L/s", flow=each) if np.isfinite(each) else tr("at no likely size")
            for each in least_lps
        )
        lines.append(
            tr("A leak would show on half of the main {half}, and on nine tenths {most}.", half=half, most=most)
        )
    for area in located.areas.itertuples():
        margin = "" if np.isnan(area.margin_lps) else f" ± {area.margin_lps:.2g}"
        text = tr(
            "Leak {number}: {flow} L/s, most likely near pipe {pipe}. Search {length:,.0f} m of main. {note}",
            number=area.leak,
            flow=f"{area.leak_lps:.3g}{margin}",
            pipe=area.pipe_id,
            length=area.length_m,
            note=area.note,
        )
        lines.append(text.strip())
        if area.since:
            lines.append(tr("It began at about {time}, and the readings from then on were used.", time=area.since))
        if area.until:
            lines.append(tr("It seems to have ended at about {time}, and is not in the total.", time=area.until))
        if area.log_next:
            lines.append(tr("To narrow its area most, log the pressure at {places} next.", places=area.log_next))
    if chance is not None and 1 - _SURE < chance < _SURE:
        lines.append(
            tr("This is not certain: the chance of a leak is {chance:.0f} %. Log for longer.", chance=100 * chance)
        )
    elif located.detected and (chances := located.finding.chances) is not None and chances.max() < _SURE:
        other = int(np.argsort(chances)[-2])
        text = tr(
            "The number of leaks is not certain: the chance that it is {count} is {chance:.0f} %.",
            count=other,
            chance=100 * chances[other],
        )
        lines.append(text)
        if other > len(located.areas):
            lines.append(tr("Two leaks can read as one between them. If you hear none there, try each side."))
    if len(candidates := located.finding.candidates):
        lines.append(
            tr(
                "{count:,} set(s) of nodes fit within ±{tolerance:g} %; the best is {nodes}.",
                count=len(candidates),
                tolerance=located.finding.tolerance_pct,
                nodes=candidates.nodes.iloc[0],
            )
        )
    if located.next_logger and not any(located.areas.log_next):
        lines.append(tr("To narrow the search, log node {node} next.", node=located.next_logger))
    return lines


def notify(located: Located, progress: Progress) -> None:
    if faulty := [each.name for each in located.finding.faulty]:
        text = tr(
            "{names} disagree(s) with all other instruments and had little say. Check for a fault, a wrong id or "
            "height, or a change close by.",
            names=listing(faulty),
        )
        progress.notify("instrument-suspect", text, elements=faulty)
    if located.finding.unexplained:
        text = tr(
            "Much of the change in the readings is not explained. Before you rely on the result, check whether a "
            "valve, a setting or a large user changed, and whether there are more leaks than MAX_LEAKS."
        )
        progress.notify("change-unexplained", text, "doubt")
    if located.finding.night_fell:
        text = tr(
            "The meters that would carry this leak read less at night than in the reference, which speaks against it. "
            "Log another night before you send a crew."
        )
        progress.notify("night-inflow-fell", text, "doubt")
    if not located.has_reference:
        text = tr(
            "Without a reference period, every error of the model counts against the readings, so search areas "
            "are wide and a small leak is missed. Give REFERENCE or HISTORY, or use a calibrated model."
        )
        progress.notify("no-reference", text, "doubt")
