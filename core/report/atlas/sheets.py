"""The page of each zone: its words, indicators, inflow chart and worst pipes."""

from __future__ import annotations

import base64
from dataclasses import dataclass, replace

import geopandas as gpd
import pandas as pd

from ...estimate import ratio
from ...fields import Field
from ...losses.analysis import fields as f
from ...network.schema import CONNECTIONS, DIAMETER, ID, LENGTH, MATERIAL, YEAR
from ...planning.priorities import standing_out
from ...progress import Progress
from ...tables.names import zone_label
from ...text import listing, tr
from ...zones import fields as z
from ...zones.figures import advice
from ..loss_blocks import band_text, correction_note
from ..page import formatted
from .inflow_chart import inflow_svg
from .results import KNOWN, Results
from .wording import (
    TextTable,
    amount,
    cost_label,
    margin,
    money,
    name,
    own_cautions,
    rate_unit,
    spread,
    text_table,
    with_spread,
    zone_name,
)

WORST_PIPES = 8
#: Values of a page's `kind`: its pipes have one colour, are coloured by loss, or are also listed.
PLAIN, COLOURED, LISTED = range(3)
_HEADING_LETTERS = 48
#: A district with less of a zone's mains only touches it.
_TOUCHING_SHARE = 0.02
_INDICATORS = (
    z.SUPPLIED,
    z.BILLED,
    z.NRW,
    z.UNBILLED,
    z.APPARENT,
    z.REAL,
    replace(z.PER_KM, label=tr("Real losses per km")),
    z.PER_CONNECTION,
    replace(z.UARL, label=tr("Unavoidable real losses")),
    replace(z.ILI, label=tr("Leakage index, ILI")),
    z.PRESSURE,
)
INDICATOR_ROWS = len(_INDICATORS)


@dataclass(frozen=True, eq=False)
class Sheets:
    #: A row a zone: `sheet`, `heading`, `subheading`, `verdict`, `chart` (an SVG in base64), `chart_note`,
    #: `kind` and `pipes_note`.
    pages: pd.DataFrame
    #: Each grid holds the rows of all zones, and has beside it the sheet of each row.
    indicators: tuple[TextTable, list[int]]
    worst: tuple[TextTable, list[int]]


def worst_pipes(pipes: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """The first few that stand out in each zone, by `rank`, with their `place` in it."""
    rates = pd.DataFrame(pipes[["sheet", "rank", "leak_m3d_km", "length_m"]])
    ranked = rates[rates.sheet.isin(rates.sheet[rates["rank"].notna() & (rates.sheet > 0)])]
    listed = [row for _, own in ranked.groupby("sheet") for row in own.index[standing_out(own)]]
    worst = pipes.loc[listed].sort_values(["sheet", "rank"]).groupby("sheet").head(WORST_PIPES)
    return worst.assign(place=worst.groupby("sheet").cumcount() + 1)


def zone_sheets(results: Results, worst: pd.DataFrame, progress: Progress) -> Sheets:
    zones = results.zones.assign(caution=own_cautions(results.zones))
    every_pipe = pd.DataFrame(results.pipes[["sheet", "rank", "leak_m3d", "shared_by", "district", "length_m"]])
    pages, rows = [], []
    for done, (_, zone) in enumerate(zones.iterrows()):
        progress.step(done / len(zones))
        pipes = every_pipe[every_pipe.sheet == zone.sheet]
        chart, chart_note = _inflow(zone, pipes, results)
        kind = LISTED if (worst.sheet == zone.sheet).any() else COLOURED if pipes["rank"].notna().any() else PLAIN
        pages.append(
            {
                "sheet": zone.sheet,
                "heading": zone_name(zone.zone, _HEADING_LETTERS),
                "subheading": _subheading(zone, len(zones)),
                "verdict": _verdict(zone, results),
                "chart": chart,
                "chart_note": chart_note,
                "kind": kind,
                "pipes_note": _about_pipes(pipes, kind),
            }
        )
        rows += _indicators(zone)
    figures = TextTable(
        ["", tr("Value"), tr("Range") if results.combined else tr("Margin"), ""], [False, True, True, False], rows
    )
    return Sheets(
        pd.DataFrame(pages),
        (figures, zones.sheet.repeat(INDICATOR_ROWS).tolist()),
        (_worst_table(worst), worst.sheet.tolist()),
    )


def _subheading(zone: pd.Series, count: int) -> str:
    parts = (
        (len(zone_label(zone.zone)) > _HEADING_LETTERS, zone_name(zone.zone, 150)),
        (count > 1, tr("Zone {number} of {count}", number=zone.sheet, count=count)),
        (zone.mains_km > 0, tr("{length} km of mains", length=formatted(zone.mains_km, z.MAINS))),
        (zone.connections > 0, tr("{count} connections", count=formatted(zone.connections, CONNECTIONS))),
        (zone.supply_hours < 24, tr("supplied {hours:.3g} hours a day", hours=zone.supply_hours)),
    )
    return " · ".join(text for holds, text in parts if holds)


def _verdict(zone: pd.Series, results: Results) -> str:
    loss = {
        "real": with_spread(zone, z.REAL.name),
        "share": 100 * ratio(zone.real_m3d, zone.supplied_m3d),
    }
    leakage = (
        tr("Losses are about {real} m³ a day, {share:.0f} % of the water supplied, all counted as leakage.", **loss)
        if zone.apparent_m3d == 0
        else tr("Leakage is about {real} m³ a day, {share:.0f} % of the water supplied.", **loss)
    )
    rates = {"own": zone.real_l_conn_d, "all": results.total.real_l_conn_d}
    alone = tr("That is {own:,.0f} L a connection in 24 hours of supply.", **rates)
    compared = tr("That is {own:,.0f} L a connection in 24 hours of supply, against {all:,.0f} in all zones.", **rates)
    parts = (
        (zone.real_m3d >= 0 and zone.supplied_m3d > 0, leakage),
        (zone.real_l_conn_d >= 0 and not zone.ili_band, alone if len(results.zones) == 1 else compared),
        (
            zone.cost_year > 0,
            tr("{label}: about {cost} a year.", label=cost_label(zone), cost=money(zone.cost_year, results.currency)),
        ),
        (advice(zone), f"{tr('The ILI is in {band}.', band=band_text(zone))} {advice(zone)}"),
        (zone.caution, tr("Caution: {text}", text=zone.caution)),
    )
    return " ".join(text for holds, text in parts if holds)


def _about_pipes(pipes: pd.DataFrame, kind: int) -> str:
    if not (pipes.leak_m3d > 0).any():
        return tr("No leakage is allocated in this zone.")
    by_weight = pipes.shared_by[pipes.leak_m3d > 0] == f.BY_WEIGHT
    if by_weight.all() and kind == PLAIN:
        return tr("Shared by weight alone, the loss says nothing of any one pipe. A survey should cover them all.")
    parts = (
        (by_weight.all(), tr("The loss is shared by weight alone.")),
        (by_weight.any() and not by_weight.all(), tr("On some pipes the loss is shared by weight alone.")),
        (kind == COLOURED, tr("No pipe stands out, so none is listed. The colours are the model's estimate.")),
        (kind == LISTED, tr("The pipes' order is the model's estimate, not a finding on site.")),
        (kind == PLAIN, tr("The pipes hardly differ, so none is ranked. A survey should cover them all.")),
    )
    return " ".join(text for holds, text in parts if holds)


def _indicators(zone: pd.Series) -> list[list[str]]:
    margins = {
        # A corrected supply is no reading, so the meter's margin is not its own.
        z.NRW.name: "" if correction_note(zone) else margin(zone.nrw_m3d, zone.nrw_margin_pct),
        z.UARL.name: margin(zone.uarl_m3d, zone.uarl_margin_pct),
        **{field.name: spread(zone, field.name) for field in (z.REAL, z.PER_KM, z.PER_CONNECTION, z.ILI)},
    }
    units = {rate.name: rate_unit(rate, zone.supply_hours < 24) for rate in (z.PER_KM, z.PER_CONNECTION)}
    if zone.small and pd.notna(zone.ili):
        units[z.ILI.name] = tr("no verdict: too small")
    return [
        [
            field.label,
            amount(zone[field.name]),
            margins.get(field.name, ""),
            units.get(field.name, field.unit),
        ]
        for field in _INDICATORS
    ]


def _worst_table(worst: pd.DataFrame) -> TextTable:
    shown = worst.assign(
        id=worst["id"].map(lambda text: name(text, 40)),
        material=worst.material.map(lambda text: name(text.replace("_", " "), 16)),
    )
    columns = (
        (Field("place", "", kind="integer"), tr("On map")),
        (ID, tr("Pipe")),
        (f.LEAK_RATE, tr("Per km")),
        (f.LEAK, tr("Leakage")),
        (LENGTH, LENGTH.label),
        (z.PRESSURE, tr("Pressure")),
        (DIAMETER, tr("Diameter")),
        (YEAR, YEAR.label),
        (MATERIAL, MATERIAL.label),
    )
    return text_table(shown, columns)


def _inflow(zone: pd.Series, pipes: pd.DataFrame, results: Results) -> tuple[str, str]:
    """The chart of the metered districts that the zone lies in, and its caption."""
    coarse = tr("The readings are too far apart to show how the inflow varies through the day.")
    if results.summary is not None and results.summary.coarse == 1:
        return "", coarse
    if results.hourly is None:
        return "", tr("The inflow by hour was not given.")
    lengths = pipes.length_m.groupby(pipes.district).sum()
    hours = results.hourly[results.hourly.district.isin(lengths.index[lengths > _TOUCHING_SHARE * lengths.sum()])]
    if hours.empty or zone.basis == z.UNMETERED:
        return "", tr("No inflow was logged for this zone.")
    # Earlier versions repeated a monthly reading for every hour.
    spread = hours.groupby("district")[f.MEASURED.name].agg(lambda flows: flows.max() - flows.min())
    if not (spread > 1e-9).all():
        return "", coarse
    day = hours.groupby("hour", as_index=False)[[f.MEASURED.name, f.MODELLED.name, f.LEAKING.name]].sum(min_count=1)
    chart = inflow_svg(day.assign(leak_lps=day.leak_lps * (zone.basis in KNOWN)))
    districts = listing((name(district, 24) for district in hours.district.unique()), 2)
    whole = tr("L/s by hour, for all of the metered district “{names}”, not this zone alone.", names=districts)
    own = zone.basis == z.METERED or {zone.sheet} == set(
        results.pipes.sheet[results.pipes.district.isin(hours.district)]
    )
    note = tr("L/s by hour of the mean day.") if own else whole
    if correction_note(zone):
        note = f"{note} {tr('The model carries the corrected supply.')}"
    return base64.b64encode(chart.encode()).decode("ascii"), note
