"""The valves that shut a burst."""

from __future__ import annotations

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.pressure import min_pressure_setting
from .common.valves import ValveInputs


class ShutOffInputs(ValveInputs):
    model = ValveInputs.model
    pipe = s.text(tr("Burst pipe"), tr("Its id in the model, or in your pipe layer. Give this or the place."))
    point = s.optional(s.point(tr("Place of the burst"), tr("Click on or beside the pipe.")))
    failed = ValveInputs.failed
    check_pressure = s.flag(
        tr("Find who is short of pressure"), tr("Solves the model at peak demand, with the valves shut."), True
    )
    min_pressure = min_pressure_setting(tr("Customers whom the shut-off takes below this are short of pressure."))


class ShutOffResult(r.Result):
    output = r.layer(tr("Pipes without water"), tr("Each as far as it is dry."), s.LINES)
    valves = r.layer(tr("Valves to shut"), tr("The fewest that stop the water at the nearest valves."), s.POINTS)
    other_valves = r.layer(
        tr("Other valves"),
        tr("Backups to shut if one fails, and optional ones that only keep dry mains from draining into the trench."),
        s.POINTS,
    )
    customers = r.layer(tr("Customers without water"), tr("Junctions, if the model has no customers."), s.POINTS)
    low_pressure = r.layer(tr("Customers short of pressure"), tr("They keep their water."), s.POINTS)
    hydrants = r.layer(tr("Hydrants without water"), tr("For the fire service."), s.POINTS, by_default=False)
    report = r.report(tr("A sheet for the crew."))
    valve_count = r.number(tr("Valves to shut"))
    dry_customers = r.number(tr("Customers without water"))
    dry_length_m = r.number(tr("Main without water (m)"))
    low_customers = r.number(tr("Customers short of pressure"))
    sources = r.text(tr("Sources and tanks to shut too"))


@workflow(
    group="planning",
    title=tr("Shut off a burst"),
    help_text=tr(
        "Finds the valves that shut off a burst, those to try if one fails, and who is then without water or short "
        "of pressure.\n\n"
        "The model needs isolation valves: give Build model your valve layer. In an .inp, each TCV counts as one. "
        "Tanks are taken to hold water for as long as the repair lasts."
    ),
)
def shut_off(given: ShutOffInputs, progress: Progress) -> ShutOffResult:
    """Find the valves that shut off a burst, and who is then without water.

    Example:
        burst = wl.shut_off("town.gpkg", pipe="P-112")
        burst.valves["id"], burst.dry_customers, burst.customers
    """
    from ..planning import shut_offs as found

    if given.has("pipe") == given.has("point"):
        raise InputError(tr("Say where the burst is with either PIPE or POINT."))
    isolation = found.Isolation(given.model, progress, given.failed_valves)
    point = given.point
    off = isolation.shut_off(isolation.piece_near(*point(given.model.crs)) if point else isolation.piece_of(given.pipe))
    low = isolation.short_of_pressure(off, given.min_pressure) if given.check_pressure else None

    def sheet() -> str:
        from ..report.valve_pages import shut_off_page

        return shut_off_page(given.model, off, low, given.source_name("model"), progress.notices).html()

    return ShutOffResult(
        off,
        output=r.Rows(off.pipes, found.PIPE_FIELDS, "MultiLineString"),
        valves=r.Rows(off.valves, found.VALVE_FIELDS, "Point"),
        other_valves=r.Rows(off.others, found.OTHER_FIELDS, "Point"),
        customers=r.Rows(off.customers, found.CUSTOMER_FIELDS, "Point"),
        low_pressure=None if low is None else r.Rows(low, found.LOW_FIELDS, "Point"),
        hydrants=r.Rows(off.hydrants, found.HYDRANT_FIELDS, "Point"),
        report=sheet,
        valve_count=len(off.valves),
        dry_customers=off.customers.customers.sum(),
        dry_length_m=off.pipes.length_m.sum(),
        low_customers=None if low is None else low.customers.sum(),
        sources=", ".join(off.sources),
    )
