"""The first page: headline figures, the balance, the zones in order and what to do."""

from __future__ import annotations

from dataclasses import dataclass, replace

import pandas as pd

from ...fields import Field, text_field
from ...leaks.locate import fields as leaks
from ...losses import indicators
from ...losses.analysis import fields as f
from ...network.schema import ZONE
from ...text import tr
from ..colours import BLUE, ORANGE, RED, SKY
from ..page import formatted
from .actions import recommend
from .results import KNOWN, Results, total
from .wording import Grid, amount, grid, margin, name, zone_name, zone_names


@dataclass(frozen=True)
class Summary:
    #: Label, value and the line under it.
    cards: list[tuple[str, str, str]]
    #: The colour and share of each part of the supply, in the order of the rows of `balance`.
    shares: list[tuple[str, float]]
    balance: Grid
    #: What the totals cover.
    scope: str
    actions: list[str]
    zones: Grid
    areas: Grid | None
    notes: list[str]


def summarise(results: Results, warnings: list[str]) -> Summary:
    zones, whole = results.zones, total(results.zones)
    parts = ((f.BILLED, BLUE), (f.UNBILLED, SKY), (f.APPARENT, ORANGE), (f.REAL, RED))
    shares = [float(indicators.ratio(whole[field.name], whole.supplied_m3d)) for field, _ in parts]
    volume, percent = _volume(f.SUPPLIED, whole.supplied_m3d), f.NRW_SHARE
    rows = [
        [
            field.label,
            formatted(whole[field.name], volume),
            formatted(100 * indicators.ratio(whole[field.name], whole.supplied_m3d), percent),
        ]
        for field in (*(field for field, _ in parts), f.SUPPLIED)
    ]
    return Summary(
        _cards(whole, several=zones.basis.isin(KNOWN).sum() > 1),
        [(colour, share) for (_, colour), share in zip(parts, shares)],
        Grid(["", f.REAL.unit, "%"], [False, True, True], rows),
        _scope(zones),
        recommend(results),
        _zones(zones),
        None if results.areas is None or results.areas.empty else _areas(results.areas),
        [*_notes(results), *warnings],
    )


def basis_label(basis: str) -> str:
    return {
        f.METERED: tr("metered"),
        f.ALLOCATED: tr("allocated"),
        f.INCONSISTENT: tr("inconsistent"),
        f.UNMETERED: tr("not metered"),
    }.get(basis, basis)


def _volume(field: Field, largest: float) -> Field:
    return replace(field, decimals=0 if largest >= 1000 else 1)


def _cards(whole: pd.Series, several: bool) -> list[tuple[str, str, str]]:
    unit, spread = f.REAL.unit, margin(whole.real_m3d, whole.real_margin_pct)
    if spread and several:
        spread = tr("{margin} at most", margin=spread)
    band = tr("band {band}", band=whole.ili_band) if whole.ili_band else ""
    about_ili = ", ".join(filter(None, (margin(whole.ili, whole.ili_margin_pct), band)))
    cards = (
        (f.SUPPLIED.label, whole.supplied_m3d, unit),
        (f.NRW.label, whole.nrw_pct, tr("% of supply")),
        (f.REAL.label, whole.real_m3d, ", ".join(filter(None, (unit, spread)))),
        (tr("Leakage index, ILI"), whole.ili, about_ili or tr("times the unavoidable loss")),
    )
    return [(label, amount(value), tr("not known") if pd.isna(value) else under) for label, value, under in cards]


def _scope(zones: pd.DataFrame) -> str:
    unknown = zones.zone[~zones.basis.isin(KNOWN)]
    if len(unknown) == len(zones):
        return tr("No zone's losses are known, so there is no balance.")
    if len(unknown):
        return tr("The totals leave out {names}, whose losses are not known.", names=zone_names(unknown, 2))
    return tr("Real losses are leakage. Apparent losses are meter error, theft and billing errors.")


def _zones(zones: pd.DataFrame) -> Grid:
    shown = zones.assign(
        zone=zones.zone.map(zone_name),
        basis=zones.basis.map(basis_label),
        nrw_pct=zones.nrw_pct.where(zones.basis.isin(KNOWN)),
        spread=zones.real_m3d * zones.real_margin_pct / 100,
    )
    largest = zones.supplied_m3d.max()
    columns = (
        (Field("sheet", "", kind="integer"), tr("No.")),
        (ZONE, ZONE.label),
        (f.BASIS, f.BASIS.label),
        (_volume(f.SUPPLIED, largest), tr("Supplied")),
        (f.NRW_SHARE, tr("Not billed")),
        (_volume(f.REAL, largest), f.REAL.label),
        (_volume(Field("spread", "", f"± {f.REAL.unit}"), largest), tr("Margin")),
        (indicators.PER_KM, tr("Per km")),
        (indicators.ILI, tr("ILI")),
        (indicators.BAND, tr("Band")),
    )
    return grid(shown, columns)


def _areas(areas: pd.DataFrame) -> Grid:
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
    return grid(shown, columns)


def area_label(leak: float) -> str:
    """Lettered, since plain numbers mark zones and pipes."""
    return tr("S{number:.0f}", number=leak)


def _notes(results: Results) -> list[str]:
    zones = results.zones
    doubted = any(indicators.ili_cautions(zones.ili, zones.mains_km, zones.connections, zones.pressure_m))
    notes = (
        (True, tr("Margins are 95 % limits. Pressures are modelled, not measured. A dash means not known.")),
        (
            zones.ili.notna().any(),
            tr("The ILI is real losses over those that are unavoidable in such a network. Band A is best, D worst."),
        ),
        (doubted, tr("The ILI is less reliable in small or low-pressure zones: see the caution on each zone's page.")),
        (
            (zones.basis == f.ALLOCATED).any(),
            tr(
                "An allocated zone shares its meter with others. Its loss and rank come from the model, with no margin."
            ),
        ),
        (results.areas is not None and results.areas.empty, tr("The search with loggers gave no area to search.")),
    )
    return [text for holds, text in notes if holds]
