"""What the evidence suggests, and what to measure next, in words."""

from __future__ import annotations

from ...text import tr
from .evidence import APPARENT, BILLS, METER, NIGHT_FLOW, NIGHT_USE, Cause, Combined

#: A cause is probable from this chance, and stands alone if it is this many times as likely as the next.
_PROBABLE, _CLEAR_LEAD = 0.5, 4.0


def leading_causes(best: Combined) -> list[Cause]:
    """One, or those that the evidence cannot tell apart."""
    return [cause for cause in best.causes if _CLEAR_LEAD * cause.probability > best.causes[0].probability]


def suggestion(best: Combined) -> str:
    """Empty where no input need be unusual."""
    causes = leading_causes(best)
    if len(causes) > 1:
        either = tr("; or ").join(map(_clause, causes))
        return tr("The data cannot tell these causes apart: {causes}.", causes=either)
    if not causes:
        return ""
    if causes[0].probability >= _PROBABLE:
        return tr("The data suggest a cause: probably {cause}.", cause=_clause(causes[0]))
    return tr("The data hint at a cause: perhaps {cause}.", cause=_clause(causes[0]))


def _clause(cause: Cause) -> str:
    step = 5 if cause.most_pct - cause.least_pct >= 8 and cause.least_pct >= 5 else 1
    least, most = (step * round(pct / step) for pct in (cause.least_pct, cause.most_pct))
    size = f"{least}–{most}" if most > least else f"{most}"
    return {
        (METER, True): tr("the inlet meter reads {size} % low, or some water enters unmetered", size=size),
        (METER, False): tr("the inlet meter reads {size} % high", size=size),
        (BILLS, True): tr("the bills are {size} % below the use of these days", size=size),
        (BILLS, False): tr("the bills are {size} % above the use of these days", size=size),
        (APPARENT, True): tr("apparent losses are as high as {size} % of billed use", size=size),
        (APPARENT, False): tr("apparent losses are only {size} % of billed use", size=size),
        (NIGHT_USE, True): tr("night use is as high as {size} % of mean use, as when tanks fill at night", size=size),
        (NIGHT_USE, False): tr("night use is only {size} % of mean use", size=size),
    }[cause.subject, cause.higher]


def how_to_measure(subject: str) -> str:
    return {
        METER: tr("Test the inlet meter against a second meter or a reservoir's fall"),
        BILLS: tr("Read the customers' meters for the same days as the inflow"),
        APPARENT: tr("Test a sample of customers' meters, and look for unauthorised use"),
        NIGHT_USE: tr("Measure night use, by reading a sample of meters twice in one night"),
        NIGHT_FLOW: tr("Log the inflow hourly for a week, to get the night flow"),
    }[subject]


def next_measurements(best: Combined) -> list[str]:
    return [
        tr("{action}: about {share:.0f} % narrower.", action=how_to_measure(subject), share=100 * share)
        for subject, share in best.measurements
    ]
