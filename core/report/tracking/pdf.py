"""A page for the manager and one for each district. matplotlib draws them, so a scheduled job needs no QGIS."""

from __future__ import annotations

import io
import warnings
from collections.abc import Sequence
from functools import cache
from typing import Any

import matplotlib
import numpy as np
import pandas as pd
import shapely
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import LineCollection, PathCollection
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.image import imread
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.path import Path as Outline
from matplotlib.patheffects import withStroke

from ...errors import InputError
from ...fields import Field
from ...notices import grouped
from ...progress import Progress
from ...study import fields as f
from ...study.store import Study
from ...text import listing, tr
from ...zones import fields as z
from .. import legends
from ..arabic_script import join_letters
from ..atlas.settings import PAGE_SIZES, Look
from ..charts import plain
from ..colours import BLACK, BLUE, GREEN, RED
from ..page import formatted
from .story import Story

_INK, _MUTED, _ACCENT, _TINT = "#1a1a1a", "#595959", "#0b4a6f", "#eef3f6"
#: Places are in mm from the top left, and lettering in points, as on A4.
_LEFT, _WIDTH, _FOOT, _ROW = 14.0, 182.0, 283.0, 4.3
_MM_PER_PT = 25.4 / 72
_SIGNS = {f.RISE: "▲", f.FALL: "▼", f.METER: "◆"}
_MONTH_COLUMNS = (f.MONTH, f.SUPPLIED_M3, f.BILLED_M3, f.NRW_M3, z.NRW_PCT, z.ILI, f.NIGHT, f.STATUS)
_MOST_NAMED, _MAP_MM = 30, 88.0


def study_pdf(study: Study, look: Look, progress: Progress) -> tuple[bytes, int]:
    """The file, and its number of pages."""
    story, file, logo = Story(study), io.BytesIO(), _logo(look)
    zones, font = [None, *story.league.zone], get_font(findfont(FontProperties()))
    written = "".join([look.title, look.subtitle, *story.league.zone])
    if letters := sorted({each for each in written if each.isalnum() and not font.get_char_index(ord(each))}):
        text = tr("The PDF's font lacks the letters {letters}. The HTML page shows them.", letters=listing(letters))
        progress.notify("font-missing", text)
    # TrueType, so that the text can be searched and copied.
    with matplotlib.rc_context({"pdf.fonttype": 42}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        with PdfPages(file, metadata={"Title": look.title}) as pdf:
            for number, zone in enumerate(zones):
                progress.step(number / len(zones))
                sheet = _Sheet(look, logo, f"{story.period}  ·  {tr('Page {number}', number=number + 1)}")
                if zone is None:
                    _manager(sheet, story, look)
                else:
                    _district(sheet, story, look, zone)
                join_letters(sheet.figure)
                pdf.savefig(sheet.figure, dpi=300)
    return file.getvalue(), len(zones)


def _logo(look: Look) -> np.ndarray | None:
    try:
        return None if look.logo is None else imread(look.logo)
    except (OSError, SyntaxError, ValueError):
        raise InputError(tr("A study's PDF cannot show the logo {path}. Save it as PNG.", path=look.logo)) from None


def _manager(sheet: _Sheet, story: Story, look: Look) -> None:
    sheet.head(look.title, look.subtitle or story.period, story.figures())
    sheet.text([story.news()], 10, RED if story.league.worsened.any() else _INK, most=3, weight="bold")
    doubts = [each.text for each in grouped(story.notices) if each.severity == "doubt"]
    sheet.text([*doubts[:2], *story.summary()], most=9)
    top, mapped = sheet.y + 2, bool(story.outlines)
    if mapped:
        _district_map(sheet.axes(_LEFT, top + 4, _MAP_MM, 66), story)
        sheet.write(_LEFT, top, f"{story.classes.field.label}, {story.names[-1]}", 8, _ACCENT, weight="bold")
        sheet.write(_LEFT, top + 77, f"▲ {f.WORSENED.label}    {story.map_note}", 6.5, _MUTED)
    _trends(sheet, _LEFT + 98 * mapped, top, story.totals, story.changes[:0], story.names)
    sheet.y = top + 84
    recent = story.worded(story.changes[::-1].head(6))
    room = _FOOT - sheet.y - (20 + _ROW * len(recent)) * bool(len(recent))
    sheet.table(tr("League table: as each district stands now"), story.league, story.league_fields(), room)
    if len(recent):
        sheet.table(tr("Latest changes beyond season and noise"), recent, f.CHANGE_FIELDS, _FOOT - sheet.y)


def _district(sheet: _Sheet, story: Story, look: Look, zone: str) -> None:
    months = story.months[story.months.zone == zone]
    sheet.head(zone, look.title, story.figures(zone))
    sheet.text(story.district(zone), most=14)
    top, mapped = sheet.y + 2, zone in story.outlines
    if mapped:
        caption = _own_map(sheet.axes(_LEFT, top + 4, _MAP_MM, 66), story, zone)
        sheet.write(_LEFT, top, caption, 8, _ACCENT, weight="bold")
    _trends(sheet, _LEFT + 98 * mapped, top, months, story.changes[story.changes.zone == zone], story.names)
    sheet.y = top + 84
    columns = [field for field in _MONTH_COLUMNS if months[field.name].notna().any()]
    sheet.table(tr("Months, newest first"), story.worded(months[::-1]), columns, _FOOT - sheet.y)


class _Sheet:
    def __init__(self, look: Look, logo: np.ndarray | None, footer: str) -> None:
        width_mm, height_mm, _ = PAGE_SIZES[look.page_size]
        self.figure, self.y = Figure(figsize=(width_mm / 25.4, height_mm / 25.4)), 11.0
        self.zoom, self._title_mm = min(width_mm / 210, height_mm / 297), _WIDTH - 44 * (logo is not None)
        self.write(_LEFT + _WIDTH, _FOOT + 3, footer, 7, _MUTED, ha="right")
        if logo is not None:
            axes = self.axes(_LEFT + _WIDTH - 40, 10, 40, 14)
            axes.imshow(logo, cmap="gray")
            axes.set_anchor("E")
            axes.axis("off")

    def axes(self, x: float, y: float, width: float, height: float) -> Axes:
        return self.figure.add_axes((x / 210, 1 - (y + height) / 297, width / 210, height / 297))

    def write(self, x: float, y: float, text: str, points: float, colour: str = _INK, **style: Any) -> None:
        """`y` is the top of the first line."""
        base = 1 - (y + 0.8 * points * _MM_PER_PT) / 297
        self.figure.text(x / 210, base, plain(text), size=points * self.zoom, color=colour, **style)

    def fill(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self.figure.add_artist(Rectangle((x / 210, 1 - y / 297), width / 210, -height / 297, color=colour, lw=0))

    def head(self, title: str, subtitle: str, figures: list[tuple[Field, float]]) -> None:
        self.write(_LEFT, 11, _wrapped(title, 19, self._title_mm / 1.15, 1)[0], 19, _ACCENT, weight="bold")
        self.write(_LEFT, 20, _wrapped(subtitle, 9.5, self._title_mm, 1)[0], 9.5, _MUTED)
        self.fill(_LEFT, 26, _WIDTH, 0.5, _ACCENT)
        step = (_WIDTH + 3) / max(len(figures), 3)
        for place, (field, value) in enumerate(figures):
            x, shown = _LEFT + place * step, f"{formatted(value, field)} {field.unit}"
            self.fill(x, 30, step - 3, 18, _TINT)
            for line, text in enumerate(_wrapped(field.label, 7, step - 7, 2)):
                self.write(x + 2, 32 + 3 * line, text, 7, _MUTED)
            self.write(x + 2, 40.5, shown, min(14, 14 * (step - 7) / (1.15 * _width(shown, 14))), weight="bold")
        self.y = 52 if figures else 30

    def text(self, paragraphs: list[str], points: float = 8.5, colour: str = _INK, *, most: int, **style: Any) -> None:
        width = _WIDTH / (1.15 if style else 1)
        lines = [line for paragraph in paragraphs for line in _wrapped(paragraph, points, width, 3)]
        for line in lines if len(lines) <= most else [*lines[: most - 1], tr("The HTML page has the rest.")]:
            self.write(_LEFT, self.y, line, points, colour, **style)
            self.y += 1.45 * points * _MM_PER_PT
        self.y += 1.5

    def table(self, heading: str, rows: pd.DataFrame, fields: Sequence[Field], room: float) -> None:
        """As many rows as fit in `room`."""
        shown = rows.head(max(int((room - 19) / _ROW), 1))
        if len(shown) < len(rows):
            heading = tr("{heading} ({shown} of {count})", heading=heading, shown=len(shown), count=len(rows))
        self.write(_LEFT, self.y, heading, 10, _ACCENT, weight="bold")
        cells = [[formatted(value, field) for value in shown[field.name]] for field in fields]
        needs = np.array([_column_width(field.heading, column) for field, column in zip(fields, cells)])
        widths = needs + (_WIDTH - needs.sum()) / len(needs) if needs.sum() < _WIDTH else _narrowed(needs, fields)
        headings = [_wrapped(field.heading, 6.5, width - 2, 3) for field, width in zip(fields, widths)]
        top, height = self.y + 5, 2.8 * max(map(len, headings)) + 1.4
        self.fill(_LEFT, top, _WIDTH, height, _TINT)
        for field, lines, column, width, end in zip(fields, headings, cells, widths, _LEFT + np.cumsum(widths)):
            x, side = (end - 1.5, "right") if field.kind in ("number", "integer") else (end - width + 1.5, "left")
            for line, text in enumerate(lines):
                self.write(x, top + 1 + 2.8 * line, text, 6.5, _ACCENT, ha=side)
            for line, cell in enumerate(column):
                self.write(x, top + height + 1 + _ROW * line, _wrapped(cell, 7.5, width - 2, 1)[0], 7.5, ha=side)
        for line in range(1, len(shown) + 1):
            self.fill(_LEFT, top + height + _ROW * line, _WIDTH, 0.1, "#c8ced3")
        self.y = top + height + _ROW * len(shown) + 4


def _column_width(heading: str, cells: list[str]) -> float:
    """Room for each word of the heading, which wraps, and for each cell."""
    longest_word = max(_width(word, 6.5) for word in heading.split())
    return 3 + max(longest_word, _width(heading, 6.5) / 2.3, *(min(_width(cell, 7.5), 80) for cell in cells))


def _narrowed(needs: np.ndarray, fields: Sequence[Field]) -> np.ndarray:
    """The widest column of text gives way first: a number must not be cut."""
    widths = needs.copy()
    widest = int(np.argmax(needs * [field.kind == "text" for field in fields]))
    widths[widest] = max(needs[widest] - (needs.sum() - _WIDTH), 20)
    return widths * _WIDTH / widths.sum()


@cache
def _letter_width(letter: str) -> float:
    """In points, at a size of one."""
    font = get_font(findfont(FontProperties()))
    font.set_size(100, 72)
    if not font.get_char_index(ord(letter)):
        return 1.0
    font.set_text(letter * 2)
    return max(font.get_width_height()[0] / 64 / 200, 0.32) * 1.04


def _width(text: str, points: float) -> float:
    return sum(map(_letter_width, text)) * points * _MM_PER_PT


def _wrapped(text: str, points: float, width: float, most: int) -> list[str]:
    """What is over `most` lines is cut."""
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".strip()
        if lines[-1] and len(lines) < most and _width(longer, points) > width:
            lines.append(word)
        else:
            lines[-1] = longer
    while len(lines[-1]) > 2 and _width(lines[-1], points) > width:
        lines[-1] = lines[-1][:-2] + "…"
    return lines


def _trends(sheet: _Sheet, x: float, y: float, rows: pd.DataFrame, changes: pd.DataFrame, names: list[str]) -> None:
    rows = rows.set_index("month").reindex(names)
    charts = (
        ((z.NRW_PCT, RED), (f.ROLLING_PCT, BLACK), (f.TARGET, GREEN)),
        ((z.SUPPLIED, BLUE), (z.NRW, RED)),
        ((f.NIGHT, GREEN),),
    )
    known = [[each for each in chart if each[0].name in rows and rows[each[0].name].notna().any()] for chart in charts]
    drawn = [chart for chart, wanted in zip(known, charts) if wanted[0] in chart][:2]
    unsure, at = ~rows.status.isin([f.FINAL, f.NO_BILLS]).to_numpy(), np.arange(len(names))
    for place, series in enumerate(drawn):
        axes = sheet.axes(x + 8, y + 7 + 39 * place, _LEFT + _WIDTH - x - 8, 26)
        for field, colour in series:
            values, aim = rows[field.name].to_numpy(dtype=float), field == f.TARGET
            axes.plot(at, values, "--" if aim else ".-", color=colour, lw=1.2, ms=3, label=plain(field.heading))
            if not aim:
                axes.plot(at[unsure], values[unsure], "o", color=colour, mfc="white", ms=3.5)
        for month, kind in zip(changes.month, changes.kind):
            if month in names:
                axes.text(
                    names.index(month), 0.9, _SIGNS[kind], size=7, ha="center", transform=axes.get_xaxis_transform()
                )
        low, high = axes.get_ylim()
        axes.set(ylim=(min(low, 0), 1.18 * max(high, 1e-3)), xlim=(-0.5, len(names) - 0.5))
        every = -(-len(names) // 5)
        axes.set_xticks(at[::every], names[::every])
        axes.locator_params(axis="y", nbins=4)
        axes.tick_params(labelsize=6.5 * sheet.zoom, length=2)
        axes.grid(color="#e6e6e6", lw=0.5)
        axes.spines[["top", "right"]].set_visible(False)
        _key(axes, axes.get_legend_handles_labels()[0], "lower left", (-0.1, 1), 2)
    if drawn:
        keys = [f"○ {tr('Not final')}", *(f"{_SIGNS[kind]} {f.KINDS[kind]}" for kind in changes.kind.unique())]
        sheet.write(x + 8, y + 39 * len(drawn), "    ".join(keys), 6.5, _MUTED)


def _key(axes: Axes, handles: list[Any], corner: str, at: tuple[float, float], columns: int) -> None:
    look = {"fontsize": 6, "frameon": False, "columnspacing": 1, "borderaxespad": 0, "handlelength": 1.4}
    axes.legend(handles=handles, loc=corner, bbox_to_anchor=at, ncol=columns, labelspacing=0.2, **look)


def _areas(axes: Axes, shapes: list[Any], colours: Any, edge: str, view: Any) -> None:
    outlines = []
    for shape in shapely.normalize(shapes):
        rings = map(shapely.get_coordinates, shapely.get_rings(shapely.get_parts(shape)))
        outlines.append(Outline.make_compound_path(*(Outline(ring, closed=True) for ring in rings)))
    axes.add_collection(PathCollection(outlines, facecolors=colours, edgecolors=edge, linewidths=0.4), autolim=False)
    west, south, east, north = shapely.total_bounds(view)
    width, height = axes.bbox.size * 0.53 * max((east - west) / axes.bbox.width, (north - south) / axes.bbox.height)
    axes.set(xlim=(west + east) / 2 + np.array([-width, width]), ylim=(south + north) / 2 + np.array([-height, height]))
    axes.axis("off")


def _district_map(axes: Axes, story: Story) -> None:
    values = story.months[story.months.month == story.names[-1]].set_index("zone")[story.classes.field.name]
    shapes = list(story.overview.values())
    _areas(axes, shapes, [story.classes.colour(values.get(zone, np.nan)) for zone in story.overview], "white", shapes)
    league = story.league[story.league.zone.isin(story.overview)].sort_values(
        "worsened", ascending=False, kind="stable"
    )
    taken: list[Any] = []
    mm = np.ptp(axes.get_xlim()) / _MAP_MM
    for zone, worse in zip(league.zone[:_MOST_NAMED], league.worsened):
        place, label = story.overview[zone].representative_point(), "▲ " * worse + zone[:20]
        reach = np.array([_width(label, 6) / 2, 1.3]) * mm
        room = shapely.box(*(place.coords[0] - reach), *(place.coords[0] + reach))
        if not any(room.intersects(other) for other in taken):
            taken.append(room)
            halo = [withStroke(linewidth=1.6, foreground="white")]
            axes.text(place.x, place.y, plain(label), size=6, ha="center", va="center", path_effects=halo)
    _key(axes, [Patch(color=colour, label=label) for label, colour in story.classes.legend], "upper left", (0, 0), 4)


def _own_map(axes: Axes, story: Story, zone: str) -> str:
    """The district's pipes; without any, its place among the others. Returns the caption."""
    pipes, own = story.pipes[story.pipes.zone == zone], story.outlines[zone]
    if pipes.empty:
        shapes = list(story.overview.values())
        _areas(axes, shapes, [BLUE if name == zone else "#d5dbe0" for name in story.overview], "white", shapes)
        return tr("Where it lies")
    _areas(axes, [own], _TINT, _MUTED, [own])
    rates = pipes.loss_m3d_km.to_numpy()
    breaks = legends.round_breaks(rates) if np.nanmax(rates) > 1.3 * np.nanmin(rates) else []
    entries = legends.graded(f.PIPE_RATE, rates[np.isfinite(rates)], "", breaks=breaks)
    lines, rows = shapely.get_parts(
        (pipes if story.crs is None else pipes.to_crs(story.crs)).geometry.to_numpy(), return_index=True
    )
    colours = [entries[place].colour for place in np.searchsorted(breaks, rates[rows], "right")]
    axes.add_collection(
        LineCollection(list(map(shapely.get_coordinates, lines)), colors=colours, lw=0.9), autolim=False
    )
    _key(axes, [Line2D([], [], color=each.colour, label=each.label) for each in entries], "upper left", (0, 0), 2)
    if not breaks:
        return tr("Leakage shared by length: no pipe stands out")
    return tr("Leakage shared by pressure: not found leaks")
