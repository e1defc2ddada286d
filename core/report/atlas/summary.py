"""The first page: headline figures, the balance, the zones in order and what to do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from ...estimate import ratio
from ...fields import Field, text_field
from ...leaks.locate import fields as leaks
from ...losses.analysis.fields import BY_WEIGHT, SHARED_BY
from ...network.schema import ZONE
from ...notices import Notice
from ...planning.priorities import measure
from ...planning.recommendations import recommend
from ...text import tr
from ...zones import fields as f
from ...zones.indicators import too_small
from ..colours import BLUE, GREY, ORANGE, RED, SKY
from ..loss_blocks import band_letters, band_text, correction_note
from ..page import formatted
from . import scope
from .actions import sentence
from .results import Results
from .wording import (
    TextTable,
    amount,
    basis_label,
    cost_label,
    money,
    name,
    rate_unit,
    spread,
    text_table,
    zone_name,
    zone_names,
)


@dataclass(frozen=True)
class Summary:
    #: Label, value and the line under it.
    cards: list[tuple[str, str, str]]
    #: Label and text.
    facts: list[tuple[str, str]]
    doubts: list[str]
    #: The colour and share of each part of the supply, in the order of the rows of `balance`.
    shares: list[tuple[str, float]]
    balance: TextTable
    #: What the totals cover.
    scope: str
    actions: list[str]
    #: The heading of `zones`.
    order: str
    zones: TextTable
    map_heading: str
    areas: TextTable | None
    #: How to read the report, and what was dropped, filled or guessed.
    notes: list[str]
    remarks: list[str]


def summarise(results: Results, notices: Sequence[Notice]) -> Summary:
    zones, whole = results.zones, results.total
    parts = ((f.BILLED, BLUE), (f.UNBILLED, SKY), (f.APPARENT, ORANGE), (f.REAL, RED))
    lines = [(field.label, whole[field.name]) for field, _ in parts]
    if whole.shortfall_m3d > 0:
        lines.append((tr("Use beyond the supply"), -whole.shortfall_m3d))
    lines.append((f.SUPPLIED.label, whole.supplied_m3d))
    shares = [float(ratio(value, whole.supplied_m3d)) for _, value in lines]
    volume = _volume(f.SUPPLIED, whole.supplied_m3d)
    rows = [
        [label, formatted(value, volume), formatted(100 * share, f.NRW_PCT)]
        for (label, value), share in zip(lines, shares)
    ]
    actions = recommend(zones, whole, results.areas, results.scenarios, results.surveys)
    per_connection = measure(zones) == f.PER_CONNECTION
    return Summary(
        _cards(results),
        scope.facts(results),
        scope.doubts(results, notices),
        list(zip([*(colour for _, colour in parts), GREY], shares[:-1])),
        TextTable(["", f.REAL.unit, "%"], [False, True, True], rows),
        f"{_scope(zones)} {correction_note(whole)}".strip(),
        [sentence(action, results.currency) for action in actions],
        tr("Zones, by real losses per connection") if per_connection else tr("Zones, by real losses per km"),
        _zones(results),
        tr("Zones, numbered as in the table; rates are for 24 hours of supply")
        if (zones.supply_hours < 24).any()
        else tr("Zones, numbered as in the table"),
        None if results.areas is None or results.areas.empty else _areas(results.areas),
        _notes(results),
        scope.remarks(results, notices),
    )


def _volume(field: Field, largest: float) -> Field:
    return replace(field, decimals=0 if largest >= 1000 else 1)


def _cards(results: Results) -> list[tuple[str, str, str]]:
    whole, currency = results.total, results.currency
    # An ILI that leaves zones out is no headline.
    partial = pd.isna(whole.ili) or results.zones.ili[results.zones.real_m3d.notna()].isna().any()
    if too_small(whole.mains_km, whole.connections):
        band = tr("too small to judge")
    else:
        band = band_text(whole) if whole.ili_band else ""
    real = tr("Real losses, upper limit") if whole.apparent_m3d == 0 else f.REAL.label
    cards = (
        (f.SUPPLIED.label, whole.supplied_m3d, f.SUPPLIED.unit, tr("corrected") * bool(correction_note(whole))),
        (f.NRW.label, whole.nrw_pct, tr("% of supply"), ""),
        (real, whole.real_m3d, f.REAL.unit, spread(whole, f.REAL.name)),
        (tr("Losses per connection"), whole.real_l_conn_d, rate_unit(f.PER_CONNECTION, whole.supply_hours < 24), "")
        if partial and pd.notna(whole.real_l_conn_d)
        else (tr("Leakage index, ILI"), whole.ili, spread(whole, f.ILI.name), band),
    )
    shown = [
        (label, amount(value), tr("not known") if pd.isna(value) else ", ".join(filter(None, under)))
        for label, value, *under in cards
    ]
    if pd.notna(whole.cost_year):
        shown.append(
            (cost_label(whole), money(whole.cost_year, ""), tr("{currency} a year", currency=currency).strip())
        )
    return shown


def _scope(zones: pd.DataFrame) -> str:
    unmetered, inconsistent = (zones.zone[zones.basis == basis] for basis in (f.UNMETERED, f.INCONSISTENT))
    if len(unmetered) == len(zones):
        return tr("No zone's losses are known, so there is no balance.")
    sentences = (
        (True, tr("Real losses are leakage. Apparent losses are meter error, theft and billing errors.")),
        (len(unmetered), tr("The totals leave out {names}, which no meter encloses.", names=zone_names(unmetered))),
        (
            len(inconsistent),
            tr("Real losses leave out {names}, where more is used than supplied.", names=zone_names(inconsistent)),
        ),
    )
    return " ".join(text for holds, text in sentences if holds)


def _shared_by(results: Results) -> pd.Series:
    """Blank throughout, unless some pipes share a loss by weight alone."""
    leaking = results.pipes[results.pipes.leak_m3d > 0]
    shares = results.zones.zone.map((leaking.shared_by == BY_WEIGHT).groupby(leaking.zone).mean())
    labels = shares.map({0.0: tr("pressure"), 1.0: tr("weight alone")}).astype(object).fillna(tr("partly weight"))
    return labels.where(shares.notna() & (shares > 0).any())


def _zones(results: Results) -> TextTable:
    zones = results.zones
    shown = zones.assign(
        zone=zones.zone.map(zone_name),
        basis=zones.basis.map(basis_label),
        shared_by=_shared_by(results),
        spread=zones.real_m3d * zones.real_margin_pct / 100,
        limits=[spread(zone, f.REAL.name) for _, zone in zones.iterrows()],
        ili_band=[band_letters(zone) for _, zone in zones.iterrows()],
        ili=zones.ili.mask(zones.small),
    )
    # Decimals by the smallest zone, or it would seem to lose nothing.
    least = 10 * zones.real_m3d[zones.real_m3d > 0].min()
    rate = measure(zones)
    columns = (
        (Field("sheet", "", kind="integer"), tr("No.")),
        (ZONE, ZONE.label),
        (f.BASIS, f.BASIS.label),
        (Field("connections", "", decimals=0), tr("Connections")),
        (_volume(f.SUPPLIED, least), tr("Supplied")),
        (f.NRW_PCT, tr("Not billed")),
        (_volume(f.REAL, least), f.REAL.label),
        (Field("limits", "", f.REAL.unit, kind="text"), tr("Range"))
        if results.combined
        else (_volume(Field("spread", "", f"± {f.REAL.unit}"), least), tr("Margin")),
        (
            replace(rate, unit=rate_unit(rate, (zones.supply_hours < 24).any()), decimals=int(rate == f.PER_KM)),
            tr("Per connection") if rate == f.PER_CONNECTION else tr("Per km"),
        ),
        (f.ILI, tr("ILI")),
        (f.BAND, tr("Band")),
        (SHARED_BY, tr("Pipes share by")),
    )
    return text_table(shown, columns)


def _areas(areas: pd.DataFrame) -> TextTable:
    shown = areas.assign(
        pipe_id=areas.pipe_id.map(name), chance=100 * areas.probability, area=areas.leak.map(area_label)
    )
    columns = (
        (text_field("area", ""), tr("Area")),
        (leaks.LIKELIEST_PIPE, leaks.LIKELIEST_PIPE.label),
        (leaks.FLOW, leaks.FLOW.label),
        (replace(leaks.MARGIN, unit=f"± {leaks.MARGIN.unit}"), tr("Margin")),
        (leaks.SEARCH_LENGTH, leaks.SEARCH_LENGTH.label),
        (Field("chance", "", "%", decimals=0), tr("Chance it holds the leak")),
    )
    return text_table(shown, columns)


def area_label(leak: float) -> str:
    """Lettered, since plain numbers mark zones and pipes."""
    return tr("S{number:.0f}", number=leak)


def _notes(results: Results) -> list[str]:
    zones = results.zones
    notes = (
        (True, tr("Margins and ranges are 95 % limits. Pressures are modelled, not measured. A dash means not known.")),
        (
            results.combined,
            tr(
                "Real losses are one best estimate from the balance, and from the night flow and the repairs where "
                "known. Its range allows for a faulty meter, for bills of another season and for unusual night use."
            ),
        ),
        (
            zones.ili.notna().any() or pd.notna(results.total.ili),
            tr("The ILI is real losses over those that are unavoidable in such a network. Band A is best, D worst."),
        ),
        (
            (zones.small & zones.ili.notna()).any(),
            tr("A small zone gets no verdict from its ILI. Compare such zones by their real losses per connection."),
        ),
        (
            _shared_by(results).notna().any(),
            tr(
                "Where pressures could not be modelled, a zone's balance stands but its pipes share it by weight alone."
            ),
        ),
        (
            (zones.basis == f.ALLOCATED).any(),
            tr(
                "An allocated zone shares its meter with others. Its loss and rank come from the model, with no margin."
            ),
        ),
        (results.areas is not None and results.areas.empty, tr("The search with loggers gave no area to search.")),
    )
    return [text for holds, text in notes if holds]
