"""What a reader must know before the figures: the period, what is covered, the hours of supply and the doubts."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

import pandas as pd

from ...losses.analysis import fields as f
from ...notices import Notice, grouped
from ...text import tr
from .results import KNOWN, Results
from .wording import amount, money, own_cautions, with_spread, zone_names


def facts(results: Results) -> list[tuple[str, str]]:
    """Each with its label. What the inputs do not record is said to be unknown."""
    found = [
        (tr("Period"), _period(results.summary)),
        (tr("Covers"), _coverage(results)),
        (tr("Supply"), _supply(results.zones)),
        (tr("Yearly cost"), _cost(results)),
    ]
    more = [(tr("ILI"), _limits_of_ili(results)), (tr("Estimate"), _best_estimate(results))]
    return found + [(label, text) for label, text in more if text]


def _best_estimate(results: Results) -> str:
    total = results.total
    if results.combined or pd.isna(total.best_m3d):
        return ""
    return tr(
        "The figures are those of the balance alone. All the evidence together gives real losses of {best} m³/day "
        "({low}–{high}).",
        best=amount(total.best_m3d),
        low=amount(total.best_low_m3d),
        high=amount(total.best_high_m3d),
    )


def _limits_of_ili(results: Results) -> str:
    total, known = results.total, results.zones[results.zones.basis.isin(KNOWN)]
    if pd.isna(total.ili) or len(known) == 1:
        return ""
    count = int(known.ili.notna().sum())
    part = tr(
        "{ili} for the {count} of {all} zones that have one. It is no verdict on the whole.",
        ili=with_spread(total, "ili"),
        count=count,
        all=len(known),
    )
    return total.caution if count == len(known) else part


def doubts(results: Results, notices: Sequence[Notice]) -> list[str]:
    """The report's own, then the analysis's. Without those, the zones' cautions stand in, each said once."""
    found = [notice.text for notice in grouped(notices) if notice.severity == "doubt"]
    if results.notices is not None:
        return found + list(results.notices.message[results.notices.doubt == 1].unique())
    zones, where = results.zones, defaultdict(list)
    for zone, cautions in zip(zones.zone, own_cautions(zones)):
        for sentence in filter(None, re.split(r"(?<=\.) ", cautions)):
            where[sentence].append(zone)
    found += [f"{zone_names(names, 6)}: {sentence}" for sentence, names in where.items()]
    if results.total.apparent_m3d == 0:
        found.append(tr("Meter error and theft were not allowed for, so real losses are an upper limit."))
    return found


def remarks(results: Results, notices: Sequence[Notice]) -> list[str]:
    """What was dropped, filled or guessed, for a manager: the model's ids and the settings are the analyst's."""
    own = [notice.text for notice in grouped(notices) if notice.severity == "warning"]
    if results.notices is None:
        return own
    told = results.notices[(results.notices.doubt != 1) & (results.notices.severity != "info")]
    told = told.assign(placed=told.element != "").groupby(["code", "message"], sort=False).placed.any()
    plain = _plain_remarks()
    lines = [plain.get(code, "" if placed else _without_settings(text)) for (code, text), placed in told.items()]
    closing = tr(
        "The analysis made {count} notes in all. Its own report gives each in full, with the places and the remedy.",
        count=len(told),
    )
    shortened = lines != [text for _, text in told.index]
    return [*dict.fromkeys(filter(None, lines)), *own, *[closing] * shortened]


def _plain_remarks() -> dict[str, str]:
    """By code."""
    short = tr("In parts of the model, pressure is too low to serve all customers. Pipes' shares are less sure there.")
    read = tr("The meters' file left its units or its kind of reading unsaid, so they were inferred.")
    return {
        **dict.fromkeys(("source-too-low", "negative-pressure", "demand-not-delivered"), short),
        **dict.fromkeys(("running-total", "volume-unit"), read),
        **dict.fromkeys(
            ("tank-storage-assumed", "tank-storage-modelled"),
            tr("Some tanks' levels were not logged. What they stored is allowed for in the range."),
        ),
        "stand-in-tanks": tr("Some tanks' heights or sizes are not recorded, so usual ones were taken."),
        "unfed": tr("Some pipes are not joined to any source on the map, so their pressures are not known."),
        "emitters-kept": tr("Leaks that the model had already are part of the real losses."),
    }


def _without_settings(message: str) -> str:
    """Less the sentences that name a parameter, after the first."""
    first, *rest = re.split(r"(?<=\.) ", message)
    return " ".join([first, *(text for text in rest if not re.search(r"\([A-Z_]{4,}\)|[A-Z]_[A-Z]", text))])


def _dates(start: str, end: str) -> str:
    """`end` is the first moment after the period."""
    first, after = (pd.to_datetime(text, errors="coerce") for text in (start, end))
    if pd.isna(first) or pd.isna(after):
        return ""
    days = {"first": f"{first:%Y-%m-%d}", "last": f"{after - pd.Timedelta(seconds=1):%Y-%m-%d}"}
    return days["first"] if days["first"] == days["last"] else tr("{first} to {last}", **days)


def _period(summary: pd.Series | None) -> str:
    if summary is None:
        return tr("Not recorded: the summary of the analysis was not given.")
    dates, bills = _dates(summary.period_start, summary.period_end), _dates(summary.bills_start, summary.bills_end)
    length = tr("one day") if round(summary.days, 1) == 1 else tr("{days:,g} days", days=round(summary.days, 1))
    billed = summary.bills_start[:10] <= summary.period_start[:10] and summary.bills_end[:10] >= summary.period_end[:10]
    hours = summary.reading_hours
    spacings = (
        (27 * 24 <= hours <= 32 * 24, tr("Meters were read monthly.")),
        (hours >= 48, tr("Meters were read every {days:,.0f} days.", days=hours / 24)),
        (hours >= 1.5, tr("Meters were read every {hours:.0f} hours.", hours=hours)),
        (round(hours, 2) == 1, tr("Meters were read hourly.")),
        (hours > 0, tr("Meters were read every {minutes:.3g} minutes.", minutes=hours * 60)),
    )
    sentences = (
        f"{dates} ({length})." if dates else tr("The log has no dates, and lasts {length}.", length=length),
        next((text for holds, text in spacings if holds), ""),
        tr("The bills are those of {dates}.", dates=bills) if bills and not (dates and billed) else "",
    )
    return " ".join(filter(None, sentences))


def _coverage(results: Results) -> str:
    summary, zones = results.summary, results.zones
    if results.whole and summary is not None:
        text = tr(
            "{use:.0f} % of billed use and {mains:.0f} % of the mains ({covered} of {length} km).",
            use=_share(summary.covered_pct),
            mains=_share(summary.covered_mains_pct),
            covered=amount(summary.covered_km),
            length=amount(summary.all_mains_km),
        )
        partly = min(summary.covered_pct, summary.covered_mains_pct) < 99.95
        return f"{text} {tr('The rest is in no figure here.')}" if partly else text
    return tr(
        "{covered} of {length} km of mains. The share of billed use is not recorded.",
        covered=amount(results.total.mains_km if zones.basis.isin(KNOWN).any() else 0),
        length=amount(results.pipes.length_m.sum() / 1000),
    )


def _share(percent: float) -> float:
    """Never rounded up to everything."""
    return percent if percent >= 99.95 else min(percent, 99)


def _supply(zones: pd.DataFrame) -> str:
    hours = zones.supply_hours[zones.basis != f.UNMETERED].dropna().round(1)
    if hours.empty or hours.min() >= 24:
        return tr("Taken as 24 hours a day.")
    return " ".join(
        (
            tr("{hours:g} hours a day.", hours=hours.min())
            if hours.min() == hours.max()
            else tr("{least:g} to {most:g} hours a day, by zone.", least=hours.min(), most=hours.max()),
            tr("Zones' rates per connection and per km are scaled to 24 hours of supply."),
        )
    )


def _cost(results: Results) -> str:
    total, currency = results.total, results.currency
    parts = [
        text.format(cost=money(cost, currency))
        for cost, text in (
            (total.real_cost_year, tr("{cost} in leakage")),
            (total.apparent_cost_year if total.apparent_m3d > 0 else float("nan"), tr("{cost} in apparent losses")),
        )
        if pd.notna(cost)
    ]
    if not parts:
        return tr("Not known: the analysis was given no prices.")
    text = (
        tr("About {parts}, at the prices given.", parts=", ".join(parts))
        if currency
        else tr("About {parts}, in the currency of the prices given.", parts=", ".join(parts))
    )
    unpriced = (
        (total.real_m3d > 0 and pd.isna(total.real_cost_year), tr("No price was given for leakage.")),
        (total.apparent_m3d > 0 and pd.isna(total.apparent_cost_year), tr("No tariff was given for apparent losses.")),
    )
    return " ".join([text, *(sentence for holds, sentence in unpriced if holds)])
