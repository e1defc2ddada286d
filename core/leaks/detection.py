"""What given loggers can see: their sensitivity, the smallest leak on each pipe, and the leak index."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
from scipy import sparse

from ..errors import InputError, SolverError
from ..fields import Field, text_field
from ..hydraulics.jacobian import Linearisation, Observations
from ..hydraulics.readings import FLOW, PRESSURE, Instrument
from ..hydraulics.sensitivity import Moment, observations, outflow_sensitivity
from ..hydraulics.toolkit import LinkValue
from ..network.schema import ID, LENGTH, ZONE
from ..progress import Progress
from ..text import listing, tr
from .locate.learning import channel_key
from .settings import Detection
from .signals import Signals, at_midpoints

SMALLEST = Field("min_leak_lps", tr("Smallest detectable leak"), "L/s")
STATUS = text_field("status", tr("Status: seen, larger only, blind or dry"))
PIPE_FIELDS = (ID, ZONE, LENGTH, SMALLEST, text_field("logger", tr("Logger that sees it first")), STATUS)
LEAK_INDEX = Field("leak_index", tr("Leak index"), "%", decimals=1)
INDEX_FIELDS = (ID, Field("drop_m", tr("Fall in pressure"), "m", decimals=4), LEAK_INDEX)
SEEN, LARGER_ONLY, BLIND, DRY = "seen", "larger only", "blind", "dry"
#: A change shows from this many standard deviations of the usual change between days.
_SHOWS_SD = 3.0


@dataclass(frozen=True, eq=False)
class Sight:
    pipes: gpd.GeoDataFrame
    leak_lps: float

    def length_m(self, *statuses: str) -> float:
        return float(self.pipes.length_m[self.pipes.status.isin(statuses)].sum())

    @property
    def covered_pct(self) -> float:
        return 100 * self.length_m(SEEN) / max(self.length_m(SEEN, LARGER_ONLY, BLIND), 1e-9)


def thresholds(moment: Moment, instruments: Sequence[Instrument], detection: Detection) -> np.ndarray:
    """The least change that each instrument shows, in m or L/s."""
    least = np.full(len(instruments), detection.pressure_m)
    meters = [at for at, each in enumerate(instruments) if each.kind == FLOW]
    flow_lps = moment.session.links(LinkValue.FLOW, np.array([instruments[at].position for at in meters], dtype=int))
    least[meters] = np.maximum(np.abs(flow_lps) * detection.flow_pct / 100, detection.flow_lps)
    if (usual := detection.usual_change) is not None:
        known = _SHOWS_SD * pd.Series(np.sqrt(np.diag(usual)), usual.index)
        learnt = known.reindex([channel_key(each) for each in instruments]).to_numpy(copy=True)
        # A new logger is taken to be as noisy as the usual one.
        new = np.isnan(learnt) & [each.kind == PRESSURE for each in instruments]
        learnt[new] = known[known.index.str.startswith(PRESSURE)].median()
        least = np.where(np.isnan(learnt), least, learnt)
    return least


def _watched(
    moment: Moment, instruments: Sequence[Instrument], detection: Detection
) -> tuple[Observations, np.ndarray]:
    """What is watched for each instrument, and its least change that shows.

    With learnt noise, that is its reading less the noise that those before it foretell.
    """
    observed, least = observations(moment.network, instruments), thresholds(moment, instruments, detection)
    if (usual := detection.usual_change) is None:
        return observed, least
    wet = [each.kind == FLOW or np.isfinite(moment.state.head_m[each.position]) for each in instruments]
    keys = [channel_key(each) for each in instruments]
    shared = usual.reindex(index=keys, columns=keys, fill_value=0.0).to_numpy() * np.outer(wet, wet) * _SHOWS_SD**2
    np.fill_diagonal(shared, least**2)
    factor = np.linalg.cholesky(shared)
    news = sparse.csr_matrix(np.linalg.inv(factor / np.diag(factor)).round(12))
    return Observations(news @ observed.heads, news @ observed.flows), np.diag(factor)


def design_signals(
    moment: Moment,
    instruments: Sequence[Instrument],
    detection: Detection,
    leak_lps: float,
    progress: Progress,
    least: np.ndarray | None = None,
) -> np.ndarray:
    """Instruments by pipes: the change that a leak halfway along causes, over the `least` that shows. 0 if dry."""
    network = moment.network
    if not instruments:
        return np.zeros((0, len(network.pipes)))
    watched = _watched(moment, instruments, detection) if least is None else (observations(network, instruments), least)
    signals = Signals(moment, *watched, leak_lps, progress)
    return np.nan_to_num(at_midpoints(network, signals.of_design_leak(detection.full_solves)))


def sensitivity_table(
    moment: Moment, instruments: Sequence[Instrument], progress: Progress
) -> tuple[pd.DataFrame, list[Field]]:
    """A row for each junction and a column for each instrument; empty where either has no water."""
    network = moment.network
    linear = Linearisation(moment.session, moment.state)
    matrix = outflow_sensitivity(linear, observations(network, instruments), progress) + 0.0
    dry = np.array([each.kind != FLOW and np.isnan(moment.state.head_m[each.position]) for each in instruments])
    if dry.any():
        names = listing(each.name for each, is_dry in zip(instruments, dry) if is_dry)
        progress.notify("loggers-dry", tr("Loggers {names} have no water at this hour, and see nothing.", names=names))
    matrix[dry] = matrix[:, np.isnan(moment.junction_pressure_m)] = np.nan
    names_used = ["node:node" if each.name == "node" else each.name for each in instruments]
    table = pd.DataFrame(matrix.T, columns=names_used).assign(node=network.junctions["id"])
    return table, [text_field("node", tr("Node")), *(Field(name, name) for name in names_used)]


def sight(
    moment: Moment, instruments: Sequence[Instrument], detection: Detection, leak_lps: float, progress: Progress
) -> Sight:
    network = moment.network
    signals = Signals(moment, *_watched(moment, instruments, detection), leak_lps, progress)
    by_junction, first = signals.smallest_leaks(detection.full_solves)
    if signals.carried:
        progress.info(
            tr(
                "Leaks were solved in full at {solved:,} junctions, and estimated from those at {carried:,} more. "
                "FULL_SOLVES sets the number.",
                solved=signals.solved,
                carried=signals.carried,
            )
        )
    strength = at_midpoints(network, 1 / by_junction)
    smallest_lps = 1 / np.where(strength > 0, strength, np.nan)
    ends = np.minimum(network.link_ends[: len(network.pipes)], len(by_junction))
    better = np.nan_to_num(np.append(by_junction, np.nan), nan=np.inf)[ends].argmin(axis=1)
    logger = np.array([each.name for each in instruments])[np.append(first, 0)[ends[np.arange(len(ends)), better]]]
    pipes = network.pipes[["id", "zone", "length_m", "geometry"]].assign(
        min_leak_lps=smallest_lps,
        logger=np.where(strength > 0, logger, ""),
        status=np.select([np.isnan(strength), strength == 0, smallest_lps > leak_lps], [DRY, BLIND, LARGER_ONLY], SEEN),
    )
    return Sight(pipes, leak_lps)


def leak_index(moment: Moment, junctions: np.ndarray, leak_lps: float) -> gpd.GeoDataFrame:
    """Each junction's fall in pressure, as a share of the largest, with this flow leaking at each of `junctions`."""
    session, before_m = moment.session, moment.junction_pressure_m
    leakage, network = session.leakage, moment.network
    session.leakage = leakage.with_points(junctions, leak_lps, 0.0)
    try:
        after_m = session.solve().pressure_m[: len(before_m)]
    except SolverError:
        after_m = np.zeros(len(before_m))
    finally:
        session.leakage = leakage
        moment.restore()
    if not (after_m[junctions] > 0).all():
        raise InputError(
            tr(
                "The pipes cannot bring {flow:g} L/s to {ids} at this hour. Lower LEAK_FLOW, or choose another node.",
                flow=leak_lps,
                ids=listing(network.node_ids[junctions]),
            )
        )
    drop_m = before_m - after_m
    index = 100 * drop_m / max(np.nanmax(drop_m), 1e-9)
    return network.junctions[["id", "geometry"]].assign(drop_m=drop_m, leak_index=index)
