"""Breaks a year for each pipe."""

from __future__ import annotations

from ..losses.settings import BurstSettings
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.tables import TableInputs


def _year(label: str, help_text: str, advanced: bool = False) -> s.Setting[int | None]:
    return s.optional_integer(label, help_text, minimum=1900, maximum=2200, advanced=advanced)


class BreakInputs(TableInputs):
    pipes = s.table_layer(tr("Pipes"), tr("A line layer, or a table with one row a pipe."))
    id_field = s.field(tr("Pipe id field"), tr("If empty, a field named pipe_id or id."), "pipes")
    length_field = s.field(
        tr("Length field"), tr("In m, unless its name gives a unit. If empty, the lines are measured."), "pipes"
    )
    material_field = s.field(tr("Material field"), tr("Any names or codes."), "pipes")
    year_field = s.field(tr("Year laid field"), tr("A year or a date."), "pipes")
    diameter_field = s.field(tr("Diameter field"), tr("In mm, unless its name or its values give a unit."), "pipes")
    breaks = s.table_layer(tr("Breaks"), tr("One row or point a break on a main, over as many years as you have."))
    break_pipe_field = s.field(
        tr("Breaks: pipe id field"), tr("If empty, each break goes to the nearest pipe."), "breaks"
    )
    date_field = s.field(tr("Breaks: date field"), tr("A date or a year. If empty, a field named date."), "breaks")
    year = _year(
        tr("Year to forecast"), tr("Only earlier breaks are learnt from. If empty, the year after the last break.")
    )
    record_start = _year(
        tr("First year of the full record"), tr("If empty, it is judged from the breaks of each year."), True
    )
    max_distance = s.tuning(
        tr("Breaks: greatest distance from a pipe (m)"),
        tr("Those farther away are left out."),
        BurstSettings.max_distance_m,
        minimum=0.01,
    )


class BreakForecast(r.Result):
    output = r.layer(tr("Breaks by pipe"), tr("One row a pipe, with its breaks a year and its rank."))
    report = r.report(tr("The forecast, its back-test on your own last years, and the worst pipes."))
    total_per_year = r.number(tr("Breaks a year on all pipes"))
    caught_pct = r.number(tr("Back-test: later breaks in the worst tenth of the length (%)"))
    learnt = r.flag(tr("The records were enough to learn from"))


@workflow(
    group="planning",
    title=tr("Forecast breaks"),
    help_text=tr(
        "Learns from your repair records how often pipes of each material, age and diameter break, and corrects "
        "that by each pipe's own history. The report tests the method on your last years. With few records it falls "
        "back on usual rates by material and age.\n\n"
        "Run it on the model's pipes, and its output can weight the leakage in Analyse losses, and choose the "
        "renewals in Plan actions."
    ),
)
def forecast_breaks(given: BreakInputs, progress: Progress) -> BreakForecast:
    """Forecast each pipe's breaks a year from the repair records.

    Example:
        pipes = wl.read_model("town.gpkg").pipes
        repairs = pipes[["id"]].head(3).assign(date=["2022-03-01", "2023-01-15", "2023-11-30"])
        forecast = wl.forecast_breaks(pipes, breaks=repairs, break_pipe_field="id")
        forecast.total_per_year, forecast.output.nlargest(5, "breaks_per_year")
    """
    from ..planning.breaks import fields, rates, records
    from ..report.breaks_page import breaks_page

    named = {name: getattr(given, name) for name in given.settings() if name.endswith("_field")}
    mains, repairs = given.read_table(given.pipes), given.read_table(given.breaks)
    pipes = records.read_pipes(mains, named, progress)
    placed, when = records.read_breaks(repairs, named, pipes, given.max_distance, progress)
    year = given.year or int(when.max()) + 1
    record = records.record_of(placed, when, pipes, given.record_start, year, progress)
    done = rates.forecast(pipes, record, year, progress.part(0.4, 1))
    lines = pipes.geom_type.isin(["LineString", "MultiLineString"])
    drawn = done.pipes.set_geometry(pipes.geometry.where(lines))
    return BreakForecast(
        done,
        output=r.Rows(drawn, fields.PIPE_FIELDS, "MultiLineString" if lines.any() else None),
        report=lambda: breaks_page(done, given.source_name("pipes"), progress).html(),
        total_per_year=done.pipes.breaks_per_year.sum(),
        caught_pct=next(iter(done.test.caught_pct.values())) if done.test else None,
        learnt=done.learnt,
    )
