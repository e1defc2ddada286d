"""The calibration report."""

from __future__ import annotations

import numpy as np
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from ..calibration import fields as f
from ..calibration.analysis import Calibration
from ..calibration.notices import valve_findings
from ..calibration.unknowns import OFFSET
from ..fields import Field
from ..hydraulics.readings import FLOW, PRESSURE
from ..progress import Progress
from ..text import tr
from .charts import legend_above, new_chart
from .colours import BLACK, BLUE, GREY, ORANGE
from .loss_blocks import add_listing
from .page import Page

_CHARTS_OF_A_KIND = 3


def calibration_page(result: Calibration, progress: Progress) -> Page:
    stamps = result.readings.stamps
    page = Page(tr("Calibration"), f"{result.readings.source}, {stamps[0]:%Y-%m-%d} – {stamps[-1]:%Y-%m-%d}")
    table = result.parameters.iloc[len(result.valves) :]
    sure, offsets = table.status == f.DETERMINED, table.kind == OFFSET
    page.heading(tr("What was determined"))
    for finding, valve in zip(valve_findings(result), result.valves):
        (page.note if valve.clear else page.text)(finding)
    fitted = ~offsets & ~table.kind.isin((f.SOURCE_HEAD, f.VALVE_SETTING))
    page.text(
        tr(
            "The readings determine {sure} of the {all} values of roughness, demand and leakage closely.",
            sure=int((sure & fitted).sum()),
            all=int(fitted.sum()),
        )
    )
    add_listing(page, table[sure & fitted], f.PARAMETER_FIELDS[:-2])
    if (heads := sure & ~fitted & ~offsets).any():
        page.text(tr("These heads were steady in the logs, and the new model takes them from there."))
        add_listing(page, table[heads], f.PARAMETER_FIELDS[:-2])
    if offsets.any():
        page.text(
            tr(
                "The offsets of {all} loggers are kept in the new model's instruments table; {sure} are determined.",
                all=int(offsets.sum()),
                sure=int((sure & offsets).sum()),
            )
        )
    page.heading(tr("How well the new model fits"))
    _errors(page, result)
    page.doubts(progress.notices)
    page.heading(tr("Values that are less sure"))
    page.text(
        tr(
            "Rely only on what is determined. A weak value is better known than before, but not closely. An "
            "undetermined one is little more than the model's own guess."
        )
    )
    add_listing(page, table[~sure & ~offsets], f.PARAMETER_FIELDS)
    residuals = result.residuals()
    page.heading(tr("Instruments that fit worst"))
    for kind in (PRESSURE, FLOW):
        for column in residuals[residuals.kind == kind].nlargest(_CHARTS_OF_A_KIND, "after").index:
            progress.check()
            page.chart(_chart(result, column), result.readings.names[column])
    page.heading(tr("All instruments"))
    add_listing(page, residuals, f.RESIDUAL_FIELDS[:-1])
    if offsets.any():
        page.heading(tr("Logger offsets"))
        add_listing(page, table[offsets], f.PARAMETER_FIELDS[1:])
    page.notices(notice for notice in progress.notices if notice.code != "valve-not-open")
    return page


def _errors(page: Page, result: Calibration) -> None:
    errors = result.errors
    figures = (
        (tr("Pressure error before"), "m", errors.before_m),
        (tr("Pressure error after"), "m", errors.after_m),
        (tr("Flow error before"), "L/s", errors.before_lps),
        (tr("Flow error after"), "L/s", errors.after_lps),
    )
    page.figures(
        (Field("error", label, unit, decimals=2), value) for label, unit, value in figures if value is not None
    )
    page.text(
        tr(
            "These are root mean squares of the model as it is saved, at the {held:,} of {all:,} times that were held "
            "back from the fit. They hold for days like those logged: other seasons and other valve settings are "
            "not tested, so compare the model with a new log before relying on it then.",
            all=len(result.held_back),
            held=int(result.held_back.sum()),
        )
        if result.held_back.any()
        else tr("These are root mean squares of the model as it is saved, at the times that were fitted.")
    )
    others = []
    if errors.no_offsets_m is not None:
        text = tr("Without the loggers' offsets, the pressure error is {error:.2f} m.", error=errors.no_offsets_m)
        others.append(text)
    if errors.as_fitted_m is not None:
        text = tr(
            "With the valves as found and any logged heads as they were at each time, it is {error:.2f} m.",
            error=errors.as_fitted_m,
        )
        others.append(text)
    page.bullets(others)


def _chart(result: Calibration, column: int) -> Figure:
    is_flow = result.readings.kinds[column] == FLOW
    figure, axes = new_chart("", tr("Flow (L/s)") if is_flow else tr("Pressure (m)"), 2.4)
    times, held = result.readings.stamps.to_numpy(), result.held_back
    marker = "_" if len(times) == 1 else ""
    axes.plot(times, result.before[:, column], "--", marker=marker, color=GREY, label=tr("Model before"))
    axes.plot(times, result.after[:, column], marker=marker, color=BLUE, label=tr("Model after"))
    for rows, colour, label in ((~held, BLACK, tr("Readings fitted")), (held, ORANGE, tr("Readings held back"))):
        axes.plot(times, np.where(rows, result.measured[:, column], np.nan), ".", color=colour, label=label)
    locator = AutoDateLocator()
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator, show_offset=False))
    legend_above(axes)
    return figure
