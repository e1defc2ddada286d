"""Customers and their billed use, onto the pipes that serve them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from ..core.names import obvious_field
from ..core.network.billing.settings import COLUMN_NAMES
from ..core.network.customers.settings import MAX_DISTANCE_M, MOST_CUSTOMERS
from ..core.text import listing, tr
from .common import parameters as p
from .common.base import Algorithm
from .common.billing import billing_parameters, read_bills
from .common.tables import table_options, table_parameters
from .common.zones import read_zones, zone_parameters

if TYPE_CHECKING:
    from ..core.network.customers.attach import Settings
    from ..core.network.model import Network
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class AttachCustomers(Algorithm):
    NAME = "attachcustomers"
    TITLE = tr("Attach customers")
    GROUP = "model"
    HELP = tr(
        "Joins each customer to the nearest eligible pipe, and turns billed use into the model's demands.\n\n"
        "Use comes from a field of the customer layer, or from a billing table joined by id. It is shared between "
        "the pipe's two ends, the nearer taking more. With neither, connections are only counted.\n\n"
        "Customers that reach no pipe, and bills that match no customer, are listed with the reason. Their use stays "
        "in the model as unattached, so that it is never counted as lost.\n\n"
        "The nearest pipe is not always the one that feeds a customer. Keep trunk mains out with the largest "
        "diameter or an expression, and look over the service lines."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            p.source("CUSTOMERS", tr("Customers"), tr("Meters, connections or buildings."), p.POINTS, p.POLYGONS),
            p.field(
                "ID_FIELD",
                tr("Customer id field"),
                tr("Bills are joined by it. If empty, a field such as customer_id is used, or else the feature id."),
                "CUSTOMERS",
            ),
            p.field(
                "VOLUME_FIELD",
                tr("Mean use field"),
                tr("Each customer's mean billed use, as a flow. Leave it empty to use a billing table."),
                "CUSTOMERS",
            ),
            p.flow_unit(tr("The unit of the mean use field. It does not apply to a billing table.")),
            p.field(
                "CATEGORY_FIELD",
                tr("Category field"),
                tr("Demands are kept apart by category. If empty, a field such as category is used, or the bills'."),
                "CUSTOMERS",
            ),
            *billing_parameters(tr("One row a bill: the customer's id, a volume, and its dates, days or month.")),
            *zone_parameters(tr("A customer in a zone goes only to a pipe of that zone. The model takes these zones.")),
            *_pipe_parameters(),
            *table_parameters(),
            *p.model_output(tr("Model with customers")),
            p.sink("CONNECTIONS", tr("Connections"), tr("One service line and status for every customer."), p.LINES),
            p.sink("UNMATCHED_BILLS", tr("Bills without a customer"), tr("Each with the reason."), p.TABLE),
            p.number_result("ATTACHED", tr("Customers attached")),
            p.number_result("UNATTACHED", tr("Customers left unattached")),
            p.number_result("BILLED_LPS", tr("Billed use (L/s)")),
            p.number_result("ATTACHED_LPS", tr("Attached use (L/s)")),
            p.number_result("UNATTACHED_LPS", tr("Unattached use, with bills of no customer (L/s)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.network.customers.attach import attach_customers
        from ..core.network.customers.services import FIELDS, service_lines
        from ..core.network.customers.use import BILL_FIELDS, question_unit
        from ..maps.customer_styles import service_style

        fields = _customer_fields(inputs)
        network = inputs.model()
        settings = _settings(inputs, network)
        question_unit(fields.get("use", ""), settings.flow_unit, inputs.progress)
        inputs.progress.part(0.05, 0.25, tr("Reading the customers"))
        customers = inputs.features("CUSTOMERS", fields, network.crs, typed=True)
        bills = read_bills(inputs, [fields.get("id", "")])
        zones = read_zones(inputs, network.crs or customers.crs)
        result = attach_customers(network, customers, bills, zones, settings, inputs.progress.part(0.4, 1))
        outputs.model("OUTPUT", result.network)
        if outputs.wanted("CONNECTIONS"):
            lines = service_lines(result.network, result.services, result.crs)
            outputs.layer("CONNECTIONS", lines, FIELDS, "LineString", service_style)
        outputs.layer("UNMATCHED_BILLS", result.stray_bills, BILL_FIELDS, None)
        return {
            "ATTACHED": result.attached_count,
            "UNATTACHED": len(customers) - result.attached_count,
            "BILLED_LPS": result.attached_lps + result.unattached_lps,
            "ATTACHED_LPS": result.attached_lps,
            "UNATTACHED_LPS": result.unattached_lps,
        }


def _pipe_parameters() -> tuple[p.Parameter, ...]:
    return (
        p.number(
            "MAX_DISTANCE",
            tr("Greatest distance to a pipe (m)"),
            tr("Customers further from every eligible pipe are left unattached."),
            MAX_DISTANCE_M,
            minimum=0,
        ),
        p.number(
            "MAX_DIAMETER",
            tr("Largest pipe with customers (mm)"),
            tr("Pipes of a greater inside diameter, such as trunk mains, take no customers."),
            minimum=0,
        ),
        *p.advanced(
            p.number(
                "MIN_DIAMETER",
                tr("Smallest pipe with customers (mm)"),
                tr("Pipes of a smaller inside diameter take no customers."),
                minimum=0,
            ),
            p.expression(
                "PIPE_FILTER",
                tr("Pipes with customers (expression)"),
                tr("Over the fields of the model's pipes, for example: material <> 'steel' AND diameter_mm < 300"),
            ),
            p.flag(
                "DRY_PIPES",
                tr("Allow closed and unfed pipes"),
                tr("A simulation delivers nothing to customers whom no source reaches."),
            ),
            p.field(
                "CUSTOMER_ZONE_FIELD",
                tr("Customer's zone field"),
                tr("The name of a zone of the model. Where filled, it overrules the zone polygons."),
                "CUSTOMERS",
            ),
            p.flag(
                "KEEP_DEMANDS",
                tr("Keep the model's demands"),
                tr("Add these customers to the demands and connections that the model has, instead of replacing them."),
            ),
        ),
    )


def _customer_fields(inputs: Inputs) -> dict[str, str]:
    """The field for each column that has one. Refuses at once what could only fail later."""
    source = inputs.source("CUSTOMERS")
    if source is None:
        raise InputError(tr("Choose a layer for {parameter}.", parameter=inputs.label("CUSTOMERS")))
    if source.featureCount() > MOST_CUSTOMERS:
        raise InputError(
            tr(
                "The layer has {count:,} customers, and the limit is {most:,}. Model one part of the system at a time.",
                count=source.featureCount(),
                most=MOST_CUSTOMERS,
            )
        )
    if inputs.given("VOLUME_FIELD") and inputs.given("BILLING"):
        raise InputError(tr("Use comes from VOLUME_FIELD or from BILLING, not from both. Leave one of them empty."))
    names = source.fields().names()
    fields = {"use": inputs.text("VOLUME_FIELD"), "zone": inputs.text("CUSTOMER_ZONE_FIELD")}
    for column, parameter, role in (("id", "ID_FIELD", "customer"), ("category", "CATEGORY_FIELD", "category")):
        fields[column] = inputs.text(parameter) or obvious_field(names, COLUMN_NAMES[role])
        if fields[column] and not inputs.given(parameter):
            inputs.progress.info(tr("{parameter} is taken to be '{field}'.", parameter=parameter, field=fields[column]))
    if inputs.given("BILLING") and not fields["id"]:
        raise InputError(tr("Bills are joined by id. Set ID_FIELD to one of: {fields}.", fields=listing(names, 30)))
    return {column: field for column, field in fields.items() if field}


def _settings(inputs: Inputs, network: Network) -> Settings:
    from ..core.network.customers.attach import Settings
    from ..core.network.customers.eligible import Eligibility
    from ..maps.expressions import matching_rows

    chosen = None
    # Read as text, since QGIS's reader of expressions turns a faulty one into none at all.
    if text := inputs.text("PIPE_FILTER").strip():
        context = inputs.algorithm.createExpressionContext(inputs.parameters, inputs.context)
        chosen = matching_rows(network, "pipes", text, inputs.label("PIPE_FILTER"), context, inputs.progress)
    diameters = inputs.optional_number("MIN_DIAMETER"), inputs.optional_number("MAX_DIAMETER")
    return Settings(
        max_distance_m=inputs.number("MAX_DISTANCE"),
        eligibility=Eligibility(*diameters, chosen, inputs.flag("DRY_PIPES")),
        keep_demands=inputs.flag("KEEP_DEMANDS"),
        flow_unit=inputs.choice("FLOW_UNIT"),
        decimal=table_options(inputs).decimal,
    )
