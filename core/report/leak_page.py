"""The report of a search for leaks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ..leaks.locate import fields
from ..leaks.locate.analysis import Located
from ..network.projection import metric_crs, reproject
from ..notices import Notice
from ..text import tr
from .charts import legend_above, new_chart
from .colours import BLUE, GREY, ORANGE, RED
from .page import Page

_LISTED = 15


def leak_page(located: Located, verdict: Sequence[str], source: str, notices: Sequence[Notice]) -> Page:
    page = Page(tr("Where to look for leaks"), source)
    for line in verdict:
        page.text(line)
    page.doubts(notices)
    if located.detected:
        page.figures([(fields.FLOW, located.leak_lps), (fields.SEARCH_LENGTH, located.search_length_m)])
        page.note(tr("This narrows the search. Pinpoint the leak by listening or with a correlator before you dig."))
        if not located.areas.geometry.isna().all():
            page.chart(_map(located), tr("Search areas, numbered by leak."))
        page.heading(tr("Search areas"))
        filled = [each for each in fields.AREA_FIELDS[:-1] if (located.areas[each.name] != "").any()]
        page.table(located.areas, filled)
        page.heading(tr("Likeliest pipes"))
        if located.finding.chances is not None:
            page.text(
                tr(
                    "Each leak's pipe to begin at comes first. It has the most probability within 300 m along the "
                    "mains, though it may hold little itself. The others follow by their own probability."
                )
            )
        zoned = (located.pipes.zone != "").any()
        page.table(
            located.pipes[(located.pipes.probability >= 0.001) | (located.pipes["rank"] == 1)][:_LISTED],
            [each for each in fields.PIPE_FIELDS if zoned or each.name != "zone"],
        )
    page.notices(notices)
    page.heading(tr("What the instruments show"))
    page.text(
        tr("Each change is the mean of reading less model, less the same in the reference period if one was given.")
    )
    page.table(located.instruments, fields.INSTRUMENT_FIELDS)
    return page


def _map(located: Located) -> Figure:
    figure, axes = new_chart(height_in=6.0)
    crs = metric_crs(located.pipes)
    pipes, areas, points, instruments = (
        reproject(frame[frame.geometry.notna()], crs)
        for frame in (located.pipes, located.areas, located.points, located.instruments)
    )
    mains = [shapely.get_coordinates(line) for line in pipes.geometry]
    axes.add_collection(LineCollection(mains, colors=GREY, linewidths=0.6))
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(areas.geometry.to_numpy()))]
    axes.add_collection(LineCollection(rings, colors=ORANGE, linewidths=2.0, label=tr("Search area")))
    axes.plot(*shapely.get_coordinates(instruments.geometry).T, "^", ms=5, color=BLUE, label=tr("Logger or meter"))
    spots = shapely.get_coordinates(points.geometry)
    axes.plot(*np.transpose(spots), "*", ms=11, color=RED, label=tr("Where to begin"))
    for number, spot in zip(points.leak, spots):
        axes.annotate(str(number), spot, (9, 9), textcoords="offset points", weight="bold")
    axes.set_aspect("equal", "datalim")
    axes.set_axis_off()
    legend_above(axes)
    return figure
