"""The segments whose failure hurts most."""

from __future__ import annotations

from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.valves import ValveInputs


class ValveSegments(r.Result):
    output = r.layer(tr("Segments"), tr("Each with what its shut-off leaves dry, the worst first."), s.LINES)
    pipes = r.layer(
        tr("Pipes by segment"), tr("A pipe with a valve on it has a row for each side."), s.LINES, by_default=False
    )
    segment_count = r.number(tr("Segments"))
    worst_customers = r.number(tr("Customers left dry by the worst"))
    mean_customers = r.number(tr("Customers left dry by a burst, on average over the mains"))


@workflow(
    group="planning",
    title=tr("Valve segments"),
    help_text=tr(
        "Divides the network at its isolation valves, and ranks the segments by the customers that a repair in each "
        "would leave dry, those downstream included.\n\n"
        "A long segment with many customers of its own needs another valve. One that dries many others needs a "
        "second feed."
    ),
)
def valve_segments(given: ValveInputs, progress: Progress) -> ValveSegments:
    """Rank the segments between valves by the customers that each one's shut-off leaves dry.

    Example:
        found = wl.valve_segments("town.gpkg")
        found.output[["segment", "customers", "valves"]].head(10), found.mean_customers
    """
    from ..planning.shut_offs import MEMBER_FIELDS, SEGMENT_FIELDS, Isolation

    segments, pipes = Isolation(given.model, progress, given.failed_valves).ranked()
    return ValveSegments(
        segments,
        output=r.Rows(segments, SEGMENT_FIELDS, "MultiLineString"),
        pipes=r.Rows(pipes, MEMBER_FIELDS, "MultiLineString"),
        segment_count=len(segments),
        worst_customers=segments.customers.max(),
        mean_customers=1000 * segments.customer_km.sum() / max(segments.length_m.sum(), 1e-9),
    )
