"""What a build had to make up, told again whenever the model is used, so that reports carry it."""

from __future__ import annotations

from ...notices import Severity
from ...progress import Progress
from ...text import listing, tr
from ..model import Network


def warn_of_stand_ins(network: Network, progress: Progress) -> None:
    """Only those that can put every pressure wrong."""
    remedy = tr("Build the model again with the true values, or type them in and empty the column 'filled'.")
    for table, column, message in (
        ("reservoirs", "head_m", tr("The water level of these sources is a stand-in, so pressures are too: {ids}.")),
        ("tanks", "elevation_m", tr("These tanks are taken to stand on the ground, not on towers: {ids}.")),
        ("pumps", "curve", tr("The head or flow of these pumps is a stand-in: {ids}.")),
        ("valves", "status", tr("These control valves had no setting, and were left open: {ids}.")),
    ):
        rows = network.table(table)
        marked = rows["id"][[column in filled.split(", ") for filled in rows.filled]]
        if len(marked):
            severity: Severity = "doubt" if table == "reservoirs" else "warning"
            text = f"{message.format(ids=listing(marked))} {remedy}"
            progress.notify(f"stand-in-{table}", text, severity, elements=marked, table=table)
    guessed = (network.junctions.filled == "elevation_m").mean()
    if guessed > 0.5:
        message = tr("{share:.0%} of the junctions' elevations were filled in, not measured.", share=guessed)
        progress.notify("stand-in-elevations", f"{message} {remedy}", "doubt")
