"""Customers and their billed use, onto the pipes that serve them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import InputError
from ..network.billing.settings import COLUMN_NAMES
from ..network.build.fields import field_named
from ..network.customers.settings import MAX_DISTANCE_M, MOST_CUSTOMERS
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.billing import BillingInputs
from .common.job import workflow
from .common.zones import read_zones, zone_field_setting, zones_setting

if TYPE_CHECKING:
    from ..network.customers.attach import Settings


class AttachmentInputs(BillingInputs):
    model = s.model()
    customers = s.layer(tr("Customers"), tr("Meters, connections or buildings."), s.POINTS, s.POLYGONS)
    id_field = s.field(
        tr("Customer id field"),
        tr(
            "Bills are joined by it. If empty, a field such as customer_id is used, or the only one that holds the "
            "bills' ids. Without bills the feature id serves."
        ),
        "customers",
    )
    volume_field = s.field(
        tr("Mean use field"),
        tr("Each customer's mean billed use, as a flow. Leave it empty to use a billing table."),
        "customers",
    )
    flow_unit = s.flow_unit(tr("The unit of the mean use field. It does not apply to a billing table."))
    category_field = s.field(
        tr("Category field"),
        tr("Demands are kept apart by category. If empty, a field such as category is used, or the bills'."),
        "customers",
    )
    billing = BillingInputs.billing
    billing_unit = BillingInputs.billing_unit
    zones = zones_setting(tr("A customer in a zone goes only to a pipe of that zone. The model takes these zones."))
    zone_field = zone_field_setting()
    max_distance = s.number(
        tr("Greatest distance to a pipe (m)"),
        tr("Customers further from every eligible pipe are left unattached."),
        MAX_DISTANCE_M,
        minimum=0,
    )
    max_diameter = s.optional(
        s.number(
            tr("Largest pipe with customers (mm)"),
            tr("Pipes of a greater inside diameter, such as trunk mains, take no customers."),
            minimum=0,
        )
    )
    min_diameter = s.optional_number(
        tr("Smallest pipe with customers (mm)"), tr("Pipes of a smaller inside diameter take no customers.")
    )
    pipe_filter = s.expression(
        tr("Pipes with customers (expression)"),
        tr(
            "Over the fields of the model's pipes, for example: material <> 'steel' AND diameter_mm < 300. Outside "
            "QGIS it is read as SQL."
        ),
        advanced=True,
    )
    dry_pipes = s.flag(
        tr("Allow closed and unfed pipes"),
        tr("A simulation delivers nothing to customers whom no source reaches."),
        advanced=True,
    )
    customer_zone_field = s.field(
        tr("Customer's zone field"),
        tr("The name of a zone of the model. Where filled, it overrules the zone polygons."),
        "customers",
        advanced=True,
    )
    keep_demands = s.flag(
        tr("Keep the model's demands"),
        tr("Add these customers to the demands and connections that the model has, instead of replacing them."),
        advanced=True,
    )


class AttachedCustomers(r.Result):
    output = r.model(tr("Model with customers"))
    connections = r.layer(tr("Connections"), tr("One service line and status for every customer."), s.LINES)
    unmatched_bills = r.layer(tr("Bills without a customer"), tr("Each with the reason."), s.TABLE)
    attached = r.number(tr("Customers attached"))
    unattached = r.number(tr("Customers left unattached"))
    billed_lps = r.number(tr("Billed use (L/s)"))
    attached_lps = r.number(tr("Attached use (L/s)"))
    unattached_lps = r.number(tr("Unattached use, with bills of no customer (L/s)"))


@workflow(
    group="model",
    title=tr("Attach customers"),
    help_text=tr(
        "Joins each customer to the nearest eligible pipe, and turns billed use into the model's demands.\n\n"
        "Use comes from a field of the customer layer, or from a billing table joined by id. It is shared between "
        "the pipe's two ends, the nearer taking more. With neither, connections are only counted. The model keeps "
        "the customers and their dated bills, so that an analysis can use the bills of its own period.\n\n"
        "Customers that reach no pipe, and bills that match no customer, are listed with the reason. Their use stays "
        "in the model as unattached, so that it is never counted as lost.\n\n"
        "The nearest pipe is not always the one that feeds a customer. Keep trunk mains out with the largest "
        "diameter or an expression, and look over the service lines."
    ),
)
def attach_customers(given: AttachmentInputs, progress: Progress) -> AttachedCustomers:
    """Join customers to their pipes, and give the model their bills and billed use.

    Example:
        joined = wl.attach_customers("town.gpkg", "customers.gpkg", billing="billing.csv")
        joined.billed_lps, joined.connections.status.value_counts(), joined.output.customers
    """
    from ..network.customers import attach, ids, services, use
    from ..tables.domains import labelled
    from ..tables.gpkg_write import batches

    fields, network = _customer_fields(given, progress), given.model
    settings = _settings(given)
    use.question_unit(given.volume_field, given.flow_unit, progress)
    bills = given.read_bills(progress.part(0.05, 0.2), [fields["id"]])
    if bills is not None and not fields["id"]:
        fields["id"] = ids.field_with_ids(given.customers, bills.customer_id, progress)
    progress.part(0.2, 0.4, tr("Reading the customers"))
    customers = given.customers.read(fields, network.crs, typed=True)
    for column in ("category", "zone"):
        if fields[column] and (domain := given.customers.domain(fields[column])):
            customers[column] = labelled(customers[column], domain)
    zones = read_zones(given.zones, given.zone_field, progress, network.crs or customers.crs)
    made = attach.attach_customers(network, customers, bills, zones, settings, progress.part(0.4, 1))

    return AttachedCustomers(
        made,
        output=made.network,
        connections=r.Rows(
            lambda: (services.service_lines(made.network, part, made.crs) for part in batches(made.services)),
            services.FIELDS,
            "LineString",
            made.crs,
        ),
        unmatched_bills=r.Rows(made.stray_bills, use.BILL_FIELDS),
        attached=made.attached_count,
        unattached=len(customers) - made.attached_count,
        billed_lps=made.attached_lps + made.unattached_lps,
        attached_lps=made.attached_lps,
        unattached_lps=made.unattached_lps,
    )


def _customer_fields(given: AttachmentInputs, progress: Progress) -> dict[str, str]:
    """The field for each column, or "". Refuses at once what could only fail later."""
    if given.customers.count > MOST_CUSTOMERS:
        raise InputError(
            tr(
                "The layer has {count:,} customers, and the limit is {most:,}. Model one part of the system at a time.",
                count=given.customers.count,
                most=MOST_CUSTOMERS,
            )
        )
    if given.volume_field and given.has("billing"):
        raise InputError(tr("Use comes from VOLUME_FIELD or from BILLING, not from both. Leave one of them empty."))
    fields = {"use": given.volume_field, "zone": given.customer_zone_field}
    for column, name, role in (("id", "id_field", "customer"), ("category", "category_field", "category")):
        fields[column] = getattr(given, name) or field_named(given.customers.fields, COLUMN_NAMES[role])
        if fields[column] and not given.has(name):
            progress.info(tr("{parameter} is taken to be '{field}'.", parameter=name.upper(), field=fields[column]))
    return fields


def _settings(given: AttachmentInputs) -> Settings:
    from ..network.customers.attach import Settings
    from ..network.customers.eligible import Eligibility, pipes_where

    chosen = None
    if callable(given.pipe_filter):
        chosen = given.pipe_filter(given.model)
    elif given.pipe_filter.strip():
        chosen = pipes_where(given.model, given.pipe_filter)
    rules = Eligibility(given.min_diameter, given.max_diameter, chosen, given.dry_pipes)
    return Settings(given.max_distance, rules, given.keep_demands, given.flow_unit, given.table_options.decimal)
