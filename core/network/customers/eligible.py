"""Which pipes may take customers."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ...errors import InputError
from ...progress import Progress
from ...text import listing, tr
from ..graph import fed_nodes, passable_links
from ..model import Network


@dataclass(frozen=True)
class Eligibility:
    min_diameter_mm: float | None = None
    max_diameter_mm: float | None = None
    #: Which pipes pass the user's expression.
    chosen: np.ndarray | None = None
    #: Whether closed and unfed pipes may take customers.
    dry_pipes: bool = False


def eligible_pipes(network: Network, rules: Eligibility, progress: Progress) -> np.ndarray:
    eligible = np.ones(len(network.pipes), dtype=bool)
    counts = []
    for reason, barred in _bars(network, rules):
        if count := int((eligible & barred).sum()):
            counts.append(f"{count:,} {reason}")
        eligible &= ~barred
    if not eligible.any():
        raise InputError(tr("No pipe can take customers: {reasons}. Loosen these rules.", reasons="; ".join(counts)))
    if counts:
        progress.info(tr("Pipes that take no customers: {reasons}.", reasons="; ".join(counts)))
    return eligible


def pipes_where(network: Network, condition: str) -> np.ndarray:
    """Which pipes meet an SQL condition, the plain part of QGIS's language of expressions."""
    pipes = pd.DataFrame(network.pipes).drop(columns="geometry")
    # SQLite would read an unknown name in double quotes as text, but not one in backticks.
    strict = re.sub(r"""('[^']*')|"([^"`]*)\"""", lambda found: found[1] or f"`{found[2]}`", condition)
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            pipes.to_sql("pipes", database, index=False)
            database.execute("PRAGMA case_sensitive_like = ON")
            # The user's own condition, on a scratch copy of the user's own table.
            rows = database.execute(f"SELECT rowid FROM pipes WHERE ({strict})").fetchall()  # nosec B608
    except (sqlite3.Error, sqlite3.Warning) as error:
        raise InputError(
            tr(
                "PIPE_FILTER cannot be used: {reason}. Outside QGIS it is an SQL condition over {fields}.",
                reason=error,
                fields=listing(pipes.columns, 40),
            )
        ) from None
    return np.isin(np.arange(1, len(pipes) + 1), rows)


def dry_pipes(network: Network) -> np.ndarray:
    """Pipes that are closed, or that no source reaches."""
    count = len(network.pipes)
    return ~passable_links(network)[:count] | ~fed_nodes(network)[network.link_ends[:count]].all(axis=1)


def _bars(network: Network, rules: Eligibility) -> list[tuple[str, np.ndarray]]:
    pipes = network.pipes
    # Diameters that came in inches are a rounding error away from the limit typed in mm.
    diameter_mm = pipes.diameter_mm.to_numpy().round(6)
    bars = [
        (tr("without coordinates"), shapely.get_num_coordinates(pipes.geometry.to_numpy()) < 2),
        (tr("with no junction at either end"), (network.link_ends[: len(pipes)] >= len(network.junctions)).all(axis=1)),
    ]
    if rules.min_diameter_mm:
        bars.append((tr("under MIN_DIAMETER"), diameter_mm < rules.min_diameter_mm))
    if rules.max_diameter_mm:
        bars.append((tr("over MAX_DIAMETER"), diameter_mm > rules.max_diameter_mm))
    if rules.chosen is not None:
        bars.append((tr("not chosen by PIPE_FILTER"), ~rules.chosen))
    # A model that has yet to get its sources says nothing of which pipes are dry.
    if not rules.dry_pipes and len(network.nodes) > len(network.junctions):
        bars.append((tr("closed or reached by no source (DRY_PIPES allows them)"), dry_pipes(network)))
    return bars
