"""Districts for a network that has none, or too few."""

from __future__ import annotations

from ..planning.valve_settings import DistrictSettings
from ..progress import Progress
from ..text import listed, tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.pressure import ServiceInputs, min_pressure_setting, note_example_prices

_D = DistrictSettings
_EXAMPLE = tr("In your currency. The default is only an example.")


class DistrictInputs(s.Inputs):
    model = s.model()
    count = s.optional_integer(
        tr("Number of districts"), tr("New ones. If empty, their size decides."), minimum=1, advanced=False
    )
    min_pressure = min_pressure_setting(
        tr("What every junction must keep with the boundaries closed. Those already below it may get no worse.")
    )
    keep = s.text(tr("Zones to keep"), tr("Their names, separated by commas, or * for all. Others are replaced."))
    trunk_diameter = s.optional_number(
        tr("Smallest trunk main (mm)"), tr("Mains this wide stay outside the districts."), minimum=1, advanced=False
    )
    meter_cost = s.number(tr("Cost of a meter and its chamber"), _EXAMPLE, _D.meter_cost, minimum=0)
    valve_cost = s.number(tr("Cost of a new valve"), _EXAMPLE, _D.valve_cost, minimum=0)
    closure_cost = s.number(tr("Cost of proving and marking a closure"), _EXAMPLE, _D.closure_cost, minimum=0)
    connections = s.integer(
        tr("Connections in a district"), tr("Used if no number is given."), _D.connections, minimum=10, advanced=True
    )
    days = ServiceInputs.days


class DesignedDistricts(r.Result):
    output = r.model(tr("Model with districts"), tr("Every element has its zone, and the closures are made."))
    boundaries = r.layer(tr("Boundaries"), tr("Each link between two districts: meter it or close it."), s.POINTS)
    districts = r.layer(tr("Districts"), tr("The mains of each, with its size, pressure and cost."), s.LINES)
    points = r.layer(
        tr("Monitoring points"), tr("Each district's meters, average-pressure point and critical point."), s.POINTS
    )
    report = r.report(tr("The districts and the works."))
    district_count = r.number(tr("Districts"))
    meter_count = r.number(tr("Boundaries to meter"))
    closure_count = r.number(tr("Boundaries to close"))
    cost = r.number(tr("Cost, with a meter at each source and tank"))


@workflow(
    group="planning",
    title=tr("Design districts"),
    help_text=tr(
        "Cuts the network into connected districts of like size, at existing valves where it has them. It closes the "
        "boundaries that carry least while pressure holds, and meters the rest.\n\n"
        "Closures are checked at peak and over whole days of the model. Fire flow and water age are not checked. "
        "Prove each boundary in the field with a zero-pressure test."
    ),
)
def design_districts(given: DistrictInputs, progress: Progress) -> DesignedDistricts:
    """Cut a network into metered districts, with closures that keep its pressure.

    Example:
        design = wl.design_districts("town.gpkg", count=8, min_pressure=20, output="districts.gpkg")
        design.boundaries[["link_id", "action"]], design.cost
    """
    from ..planning import districts as d
    from ..report.valve_pages import districts_page

    found = d.design(given.model, given.into(DistrictSettings), listed(given.keep), progress)
    note_example_prices(given, "meter_cost", "valve_cost", "closure_cost")
    return DesignedDistricts(
        found,
        output=found.network,
        boundaries=r.Rows(found.boundaries, d.BOUNDARY_FIELDS, "Point"),
        districts=r.Rows(found.districts, d.DISTRICT_FIELDS, "MultiLineString"),
        points=r.Rows(found.points, d.POINT_FIELDS, "Point"),
        report=lambda: districts_page(found, given.source_name("model"), progress.notices).html(),
        district_count=len(found.districts),
        meter_count=(found.boundaries.action == d.METER).sum(),
        closure_count=(found.boundaries.action == d.CLOSE).sum(),
        cost=found.cost,
    )
