"""Opening a model, whichever kind of file holds it."""

from __future__ import annotations

from pathlib import Path

from ..files import read_bytes
from ..progress import Progress
from ..text import listing, tr
from .build.stand_ins import warn_of_stand_ins
from .checks import check_network
from .gpkg import read_gpkg
from .inp.reader import read_inp
from .model import Network
from .plausible import question_network

_SQLITE_MARK = b"SQLite format 3"


def read_model(
    path: str | Path, progress: Progress | None = None, encoding: str = "", *, carry: bool = False
) -> Network:
    """Open a model GeoPackage of any release, or an EPANET .inp, and check it.

    Args:
        path: The file.
        progress: Collects the notices, and can cancel.
        encoding: Of an .inp. If empty, it is detected.
        carry: Put off reading a large model's customers until they are asked for.

    Returns:
        The model, with a frame for each of its tables: `pipes`, `junctions`, `customers` and so on.

    Raises:
        InputError: The file is no model, or the model breaks its rules. The message lists each fault.

    Example:
        model = wl.read_model("town.gpkg")
        mains_km = model.pipes.length_m.sum() / 1000
    """
    progress = progress or Progress()
    if read_bytes(path, len(_SQLITE_MARK)) == _SQLITE_MARK or Path(path).suffix.lower() == ".gpkg":
        network = read_gpkg(path, progress, carry)
    else:
        network = read_inp(path, progress, encoding)
    progress.check()
    check_network(network, str(path))
    progress.check()
    warn_of_stand_ins(network, progress)
    question_network(network, progress)
    progress.check()
    _report_lost_pipes(network, progress)
    return _with_valves_shut(network, progress)


def _report_lost_pipes(network: Network, progress: Progress) -> None:
    for table in network.checked_places:
        rows = network.table(table)
        if len(lost := rows.pipe_id[(rows.pipe_id.to_numpy() != "") & (network.pipe_positions(table) < 0)]):
            progress.notify(
                "rows-on-missing-pipes",
                tr(
                    "{count:,} rows of the model's {table} are on pipes that it no longer has: {ids}. Correct their "
                    "pipe_id, or build the model and attach its customers again.",
                    count=len(lost),
                    table=table,
                    ids=listing(lost.unique()),
                ),
            )


def _with_valves_shut(network: Network, progress: Progress) -> Network:
    """The hydraulics knows only pipes, so a closed isolation valve closes the one that it is on."""
    pipes, valves = network.pipes, network.isolation_valves
    shut = pipes["id"].isin(valves.pipe_id[valves.status == "closed"]) & (pipes.status != "closed")
    if not shut.any():
        return network
    progress.info(tr("Closed isolation valves close these pipes: {ids}.", ids=listing(pipes["id"][shut])))
    return network.with_(pipes=pipes.assign(status=pipes.status.mask(shut, "closed")))
