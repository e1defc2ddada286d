"""The page of each zone: its words, indicators, inflow chart and worst pipes."""

from __future__ import annotations

import base64
from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from ...fields import Field
from ...losses import indicators
from ...losses.analysis import fields as f
from ...losses.matching import zone_label
from ...losses.zone_assets import MAINS, PRESSURE
from ...network.schema import CONNECTIONS, DIAMETER, ID, LENGTH, MATERIAL, YEAR
from ...progress import Progress
from ...text import listing, tr
from ..charts import as_png
from ..losses_page import inflow_chart
from ..page import formatted
from .results import KNOWN, Results
from .wording import Grid, amount, grid, margin, name, zone_name

WORST_PIPES = 8
CHART_INCHES = (3.6, 1.85)
_HEADING_LETTERS = 48
#: A district with less of a zone's mains only touches it.
_TOUCHING_SHARE = 0.02
_INDICATORS = (
    f.SUPPLIED,
    f.BILLED,
    f.NRW,
    f.UNBILLED,
    f.APPARENT,
    f.REAL,
    replace(indicators.PER_KM, label=tr("Real losses per km")),
    indicators.PER_CONNECTION,
    replace(indicators.UARL, label=tr("Unavoidable real losses")),
    replace(indicators.ILI, label=tr("Leakage index, ILI")),
    PRESSURE,
)
INDICATOR_ROWS = len(_INDICATORS)


@dataclass(frozen=True, eq=False)
class Sheets:
    #: A row a zone: `sheet`, `heading`, `subheading`, `verdict`, `chart` (a PNG in base64), `chart_note`, `pipes_note`.
    pages: pd.DataFrame
    #: Each grid holds the rows of all zones, and has beside it the sheet of each row.
    indicators: tuple[Grid, list[int]]
    worst: tuple[Grid, list[int]]


def worst_pipes(pipes: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """The first few of each zone by `rank`, with their `place` in it."""
    leaking = pipes[(pipes.leak_m3d_km > 0) & (pipes.sheet > 0)]
    worst = leaking.sort_values(["sheet", "rank"]).groupby("sheet").head(WORST_PIPES)
    return worst.assign(place=worst.groupby("sheet").cumcount() + 1)


def zone_sheets(results: Results, progress: Progress) -> Sheets:
    zones, worst = results.zones, worst_pipes(results.pipes)
    pages, rows = [], []
    for done, (_, zone) in enumerate(zones.iterrows()):
        progress.step(done / len(zones))
        chart, chart_note = _inflow(zone, results)
        pages.append(
            {
                "sheet": zone.sheet,
                "heading": zone_name(zone.zone, _HEADING_LETTERS),
                "subheading": _subheading(zone, len(zones)),
                "verdict": _verdict(zone),
                "chart": chart,
                "chart_note": chart_note,
                "pipes_note": "" if (worst.sheet == zone.sheet).any() else tr("No leakage is allocated in this zone."),
            }
        )
        rows += _indicators(zone)
    figures = Grid(["", tr("Value"), tr("Margin"), ""], [False, True, True, False], rows)
    return Sheets(
        pd.DataFrame(pages),
        (figures, zones.sheet.repeat(INDICATOR_ROWS).tolist()),
        (_worst_grid(worst), worst.sheet.tolist()),
    )


def _subheading(zone: pd.Series, count: int) -> str:
    parts = (
        (len(zone_label(zone.zone)) > _HEADING_LETTERS, zone_name(zone.zone, 150)),
        (count > 1, tr("Zone {number} of {count}", number=zone.sheet, count=count)),
        (zone.mains_km > 0, tr("{length} km of mains", length=formatted(zone.mains_km, MAINS))),
        (zone.connections > 0, tr("{count} connections", count=formatted(zone.connections, CONNECTIONS))),
    )
    return " · ".join(text for holds, text in parts if holds)


def _verdict(zone: pd.Series) -> str:
    leakage = tr(
        "Leakage is about {real} m³ a day, {share:.0f} % of the water supplied.",
        real=f"{amount(zone.real_m3d)} {margin(zone.real_m3d, zone.real_margin_pct)}".strip(),
        share=100 * indicators.ratio(zone.real_m3d, zone.supplied_m3d),
    )
    # Praise or blame would be misplaced where the figure is probably an error.
    judged = bool(zone.ili_band) and zone.ili >= 1 and not zone.real_margin_pct >= 100
    parts = (
        (zone.real_m3d >= 0 and zone.supplied_m3d > 0, leakage),
        (judged, tr("The ILI is in band {band}.", band=zone.ili_band)),
        (judged, indicators.band_advice(zone.ili_band)),
        (bool(zone.caution), tr("Caution: {text}", text=zone.caution)),
    )
    return " ".join(text for holds, text in parts if holds)


def _indicators(zone: pd.Series) -> list[list[str]]:
    margins = {
        f.NRW.name: zone.nrw_margin_pct,
        **dict.fromkeys((f.REAL.name, indicators.PER_KM.name, indicators.PER_CONNECTION.name), zone.real_margin_pct),
        indicators.UARL.name: zone.uarl_margin_pct,
        indicators.ILI.name: zone.ili_margin_pct,
    }
    return [
        [field.label, amount(zone[field.name]), margin(zone[field.name], margins.get(field.name, np.nan)), field.unit]
        for field in _INDICATORS
    ]


def _worst_grid(worst: pd.DataFrame) -> Grid:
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
        (PRESSURE, tr("Pressure")),
        (DIAMETER, tr("Diameter")),
        (YEAR, YEAR.label),
        (MATERIAL, MATERIAL.label),
    )
    return grid(shown, columns)


def _inflow(zone: pd.Series, results: Results) -> tuple[str, str]:
    """The chart of the metered districts that the zone lies in, and its caption."""
    if results.hourly is None:
        return "", tr("The inflow by hour was not given.")
    pipes = results.pipes[results.pipes.sheet == zone.sheet]
    lengths = pipes.length_m.groupby(pipes.district).sum()
    hours = results.hourly[results.hourly.district.isin(lengths.index[lengths > _TOUCHING_SHARE * lengths.sum()])]
    if hours.empty or zone.basis == f.UNMETERED:
        return "", tr("No inflow was logged for this zone.")
    day = hours.groupby("hour", as_index=False)[[f.MEASURED.name, f.MODELLED.name, f.LEAKING.name]].sum(min_count=1)
    figure = inflow_chart(day.assign(leak_lps=day.leak_lps * (zone.basis in KNOWN)))
    figure.set_size_inches(*CHART_INCHES)
    # The layout sets the words, since matplotlib cannot join Persian letters.
    axes = figure.axes[0]
    axes.get_legend().remove()
    axes.set(xlabel="", ylabel="")
    axes.tick_params(labelsize=7, length=2)
    axes.set_ylim(top=1.06 * axes.get_ylim()[1])
    for line in axes.lines:
        line.set_markersize(2.5)
    districts = listing((name(district, 24) for district in hours.district.unique()), 2)
    whole = tr("L/s by hour, for all of the metered district “{names}”, not this zone alone.", names=districts)
    own = set(results.pipes.sheet[results.pipes.district.isin(hours.district)]) == {zone.sheet}
    note = tr("L/s by hour of the mean day.") if own or zone.basis == f.METERED else whole
    return base64.b64encode(as_png(figure, dpi=300)).decode("ascii"), note
