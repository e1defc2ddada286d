"""Sheets for the crews who turn valves."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import cycle
from typing import Any

import geopandas as gpd
import numpy as np
import shapely
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ..fields import Field, text_field
from ..network.model import Network
from ..network.projection import metric_crs, reproject
from ..network.schema import ID
from ..notices import Notice
from ..planning import districts as d
from ..planning import shut_offs as off
from ..planning import step_leakage as st
from ..planning.step_times import Levels
from ..text import clock_text, listing, tr
from .charts import legend_above, new_chart, plain
from .colours import BLACK, BLUE, GREY, ORANGE, RED, SERIES
from .loss_blocks import add_listing
from .page import Page

_MOST_LABELS = 60


def shut_off_page(
    network: Network, found: off.ShutOff, low: gpd.GeoDataFrame | None, source: str, notices: Sequence[Notice]
) -> Page:
    page = Page(tr("Shut-off of pipe {id}", id=found.pipe_id), source)
    figures = {
        tr("Valves to shut"): len(found.valves),
        tr("Customers without water"): found.customers.customers.sum(),
        tr("Customers short of pressure"): None if low is None else low.customers.sum(),
        tr("Main without water (m)"): found.pipes.length_m.sum(),
    }
    page.figures((Field("figure", label, decimals=0), value) for label, value in figures.items())
    page.doubts(notices)
    causes = ((tr("Shut off"), off.ISOLATED, RED), (tr("Dry because it is fed through that"), off.DOWNSTREAM, ORANGE))
    lines = [(label, found.pipes.geometry[found.pipes.cause == cause], colour) for label, cause, colour in causes]
    add_sketch(page, network, lines, found.valves, found.valves["id"], tr("The valves to shut. North is up."))
    backups, optional = (found.others[found.others.role == role] for role in (off.BACKUP, off.OPTIONAL))
    # Valves that open on the same segment have the same backups.
    alike = backups.groupby("instead_of")["id"].agg(tuple)
    failing = alike.index.to_series().groupby(alike).transform(", ".join)
    backups = backups.assign(instead_of=backups.instead_of.map(failing)).drop_duplicates(["instead_of", "id"])
    place = place_fields(network)
    for heading, rows, fields in (
        (tr("Valves to shut"), found.valves, [ID, *place]),
        (tr("If a valve fails, shut these too"), backups, [off.INSTEAD_OF, ID, off.MORE_DRY, *place]),
        (tr("Optional: these keep the dry mains from draining into the trench"), optional, [ID, *place]),
        (tr("Hydrants without water"), found.hydrants, off.HYDRANT_FIELDS),
        (tr("Customers without water"), found.customers, off.CUSTOMER_FIELDS),
    ):
        if len(rows):
            page.heading(heading)
            add_listing(page, rows, fields)
    page.notices(notices)
    return page


def step_page(test: st.StepTest, source: str, notices: Sequence[Notice]) -> Page:
    plan, steps, network = test.plan, test.steps, test.plan.segments.network
    page = Page(tr("Step test of {zone}", zone=plan.zone) if plan.zone else tr("Step test"), source)
    if test.levels:
        worst = steps.loc[steps.leakage_lps.idxmax()]
        page.figures(
            [
                (Field("step", tr("Step with most leakage"), kind="integer"), worst.step),
                (replace(st.LEAKAGE, label=tr("Its leakage")), worst.leakage_lps),
                (Field("length", tr("Main to search"), "m", decimals=0), worst.length_m),
                (replace(st.LEAKAGE, label=tr("Leakage in all")), steps.leakage_lps.sum()),
            ]
        )
    page.doubts(notices)
    lines = [
        (step, rows.geometry, colour) for (step, rows), colour in zip(steps.groupby("step"), step_colours(plan.count))
    ]
    caption = tr("The steps, and their valves by order. Step {rest} is never shut. North is up.", rest=plan.count + 1)
    add_sketch(page, network, lines, test.valves, test.valves.order, caption)
    page.heading(tr("Steps"))
    add_listing(page, steps, st.STEP_FIELDS)
    if test.levels:
        page.chart(_inflow_chart(test.levels), tr("The inflow, and the level that was taken for each step."))
    else:
        page.heading(tr("On the night"))
        page.bullets(
            [
                tr("Beforehand, find and try each valve, and warn the customers and the fire service."),
                tr(
                    "Log the inflow by {ids} each minute, from half an hour before the first step.",
                    ids=listing(plan.inlets),
                ),
                tr("Shut each step's valves slowly at its time, listen that they are tight, and note the time."),
                tr("Leave them shut until the last step has had its full time. Then open them slowly, last first."),
            ]
        )
    page.heading(tr("Valves, in order"))
    blanks = [text_field("done", tr("Shut at")), text_field("read", tr("Inflow")), text_field("open", tr("Opened at"))]
    blanks = [] if test.levels else blanks
    sheet = test.valves.assign(**{field.name: "________" for field in blanks})
    add_listing(page, sheet, [*st.ORDER_FIELDS[:4], *place_fields(network), *blanks])
    page.notices(notices)
    return page


def step_colours(count: int) -> list[str]:
    """The rest, by the inlet, comes last."""
    return [*(SERIES * count)[:count], "#55626d"]


def _inflow_chart(levels: Levels) -> Figure:
    figure, axes = new_chart(tr("Time, and the step shut"), tr("Inflow (L/s)"))
    times = levels.readings.index
    axes.plot(times, levels.readings.to_numpy(), ".", color=BLUE, markersize=4)
    gap_s = np.diff([min(times[0], levels.shut_s[0] - 60), *levels.shut_s])[-1]
    edges = [levels.shut_s[0] - gap_s, *levels.shut_s, levels.shut_s[-1] + gap_s]
    axes.stairs(levels.flow_lps, edges, baseline=None, color=RED, linewidth=1.5)
    axes.set_xticks(levels.shut_s, [f"{clock_text(time_s)}\n{step}" for step, time_s in enumerate(levels.shut_s, 1)])
    axes.set_ylim(bottom=0)
    return figure


def districts_page(found: d.Design, source: str, notices: Sequence[Notice]) -> Page:
    page, edges = Page(tr("Design of districts"), source), found.boundaries
    meters = edges[edges.action == d.METER]
    figures = {
        tr("Districts"): len(found.districts),
        tr("Boundaries to meter"): len(meters),
        tr("Boundaries to close"): len(edges) - len(meters),
        tr("Cost, with a meter at each source and tank"): found.cost,
    }
    page.figures((Field("figure", label, decimals=0), value) for label, value in figures.items())
    page.doubts(notices)
    lines = [
        (zone, rows.geometry, colour) for (zone, rows), colour in zip(found.districts.groupby("zone"), cycle(SERIES))
    ]
    add_sketch(page, found.network, lines, meters, meters.link_id, tr("The districts, and the boundaries to meter."))
    page.note(tr("Fire flow and water age are not checked. Prove each boundary with a zero-pressure test."))
    for heading, rows, fields in (
        (tr("Districts"), found.districts, d.DISTRICT_FIELDS),
        (tr("Boundaries"), edges, d.BOUNDARY_FIELDS),
        (tr("Monitoring points"), found.points, d.POINT_FIELDS),
    ):
        page.heading(heading)
        add_listing(page, rows, fields)
    page.notices(notices)
    return page


def place_fields(network: Network) -> list[Field]:
    """What finds a valve in the street."""
    decimals = 6 if network.crs is not None and network.crs.is_geographic else 0
    return [replace(field, decimals=decimals) if field in (off.X, off.Y) else field for field in off.VALVE_FIELDS[1:]]


def add_sketch(
    page: Page,
    network: Network,
    lines: Sequence[tuple[str, gpd.GeoSeries, str]],
    points: gpd.GeoDataFrame,
    labels: Iterable[Any],
    caption: str,
) -> None:
    """A map of `lines`, each (label, shapes, colour), over the other pipes. Nothing, if they have no coordinates."""
    crs = metric_crs(network.junctions)

    def paths(shapes: gpd.GeoSeries) -> list[np.ndarray]:
        xy, part = shapely.get_coordinates(shapely.get_parts(reproject(shapes, crs).to_numpy()), return_index=True)
        return np.split(xy, np.flatnonzero(np.diff(part)) + 1) if len(xy) else []

    figure, axes = new_chart(height_in=6)
    drawn = [(label, found, colour) for label, shapes, colour in lines if (found := paths(shapes))]
    if not drawn:
        return
    axes.add_collection(LineCollection(paths(network.links.geometry), colors=GREY, linewidths=0.6), autolim=False)
    for label, found, colour in drawn:
        axes.add_collection(LineCollection(found, colors=colour, linewidths=2, label=plain(label)))
    shapes = reproject(points.geometry, crs).to_numpy()
    x, y = shapely.get_x(shapes), shapely.get_y(shapes)
    axes.plot(x, y, "o", color=BLACK, markersize=5, markeredgecolor="white")
    box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.7, "pad": 0.5}
    for label, *place in list(zip(labels, x, y))[:_MOST_LABELS]:
        axes.annotate(plain(label), tuple(place), (4, 4), textcoords="offset points", fontsize=8, bbox=box)
    axes.margins(0.12)
    axes.autoscale_view()
    axes.set_aspect("equal", "datalim")
    axes.set_axis_off()
    legend_above(axes, 5)
    page.chart(figure, caption)
