"""The stages of a build, in order."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...progress import Progress
from ...text import tr
from ..checks import check_network
from ..materials import MATERIALS, Material
from ..model import Network
from ..plausible import question_network
from ..projection import metric_crs, reproject, transformed
from . import attributes, devices, fittings, noding, placing, sources_and_tanks
from .assembly import Plan, assemble, node_table
from .direction import backwards_lines, note_dead_ends
from .draft import Draft
from .drawing import drawn_lines
from .elevations import Ground, node_elevations, spot_names
from .issues import KINDS
from .layers import model_crs, prepare
from .lines import Lines
from .naming import note_repeats
from .parts import note_parts
from .settings import MOST_PIPES, Settings
from .snapping import close_gaps

_STORES = {"SOURCES": sources_and_tanks.read_sources, "TANKS": sources_and_tanks.read_tanks}
_DEVICES = {"PUMPS": devices.read_pumps, "VALVES": devices.read_valves, "METERS": devices.read_meters}


@dataclass(frozen=True)
class Build:
    network: Network
    issues: gpd.GeoDataFrame
    #: The length of each connected part.
    parts_m: np.ndarray
    #: Drawn pipe that is not in the model, by kind of issue.
    left_out_m: Mapping[str, float]


def build_model(
    layers: Mapping[str, gpd.GeoDataFrame],
    settings: Settings,
    progress: Progress,
    ground: Callable[[np.ndarray, Any], np.ndarray] | None = None,
    materials: Mapping[str, Material] = MATERIALS,
) -> Build:
    """`layers` are named as in `fields.LAYERS`, with its columns. `ground(xy, crs)` gives the terrain's heights."""
    refuse_pipe_count(len(layers["PIPES"]))
    draft = Draft(settings, progress)
    progress.part(0, 0.2, tr("Reading the attributes"))
    crs = model_crs(layers, draft)
    metric = metric_crs(layers["PIPES"].set_crs(crs, allow_override=True))
    if crs is not None and "foot" in crs.axis_info[0].unit_name and settings.height_unit == "m":
        progress.notify(
            "height-unit-doubt",
            tr("The CRS is in feet, but heights are read in metres. If they are in feet, set HEIGHT_UNIT."),
        )
    empty = gpd.GeoDataFrame(geometry=[], crs=crs)
    names = ("PIPES", *_STORES, *_DEVICES, "HYDRANTS")
    tables = {name: prepare(name, layers.get(name, empty), crs, metric, draft) for name in names}
    progress.check()
    for table in tables.values():
        note_repeats(table, draft)
    spots = layers.get("ELEVATION_POINTS")
    spots = None if spots is None else prepare("ELEVATION_POINTS", spots, crs, metric, draft)
    progress.check()
    features = attributes.read_attributes(tables["PIPES"], materials, draft)

    progress.part(0.2, 0.6, tr("Joining the pipes"))
    lines = _topology(features, draft)
    progress.part(0.6, 0.7, tr("Placing the equipment"))
    nodes, equipment = (
        _stack([read(tables[name], draft) for name, read in readers.items()]) for readers in (_STORES, _DEVICES)
    )
    logger = ((equipment["type"] == "meter") & ~equipment.working).to_numpy()
    idle = ((equipment["type"] == "isolation") & ~equipment.working).to_numpy() & (not settings.keep_open_valves)
    lines, nodes, links = _equip(lines, nodes, equipment[~logger].reset_index(drop=True), idle[~logger], draft)
    progress.part(0.7, 0.85, tr("Filling in attributes and elevations"))
    pipes = attributes.pipe_table(lines, materials, draft)
    drawn_m = lines.drawn_m.copy()
    drawn_m[links.line[links["type"] != "check"]] = 0.0
    pipes["length_m"] = drawn_m * attributes.stretch_factors(features, draft)[lines.part]
    progress.check()
    sample = None if ground is None else lambda xy: ground(transformed(xy, metric, crs), crs)
    plan = _plan(lines, pipes, nodes, links, spots, sample, draft)

    progress.part(0.85, 1, tr("Tracing from the sources"))
    parts_m = note_parts(lines, pipes.length_m.to_numpy(), plan.closed, plan.stores, draft)
    placed = fittings.place_fittings(lines, links.line.to_numpy(), equipment[idle], tables["HYDRANTS"], sample, draft)
    progress.check()
    network = assemble(plan, placed, equipment[equipment["type"] == "meter"], metric, crs, draft)
    progress.check()
    check_network(network, tr("built from these layers"))
    progress.check()
    _report(network, parts_m, float(drawn_m.sum()), draft)
    progress.check()
    return Build(network, reproject(draft.issues.frame(metric), crs), parts_m, draft.left_out_m)


def refuse_pipe_count(count: int) -> None:
    if count == 0:
        raise InputError(tr("The pipe layer (PIPES) is empty: it has no features. Check its filter and selection."))
    if count > MOST_PIPES:
        raise InputError(
            tr(
                "The pipe layer (PIPES) has {count:,} features; the limit is {most:,}. Build one district at a time.",
                count=count,
                most=MOST_PIPES,
            )
        )


def _topology(features: pd.DataFrame, draft: Draft) -> Lines:
    lines = drawn_lines(features, draft)
    draft.progress.step(0.3)
    lines = noding.join_touching(lines, draft)
    draft.progress.step(0.45)
    lines = close_gaps(lines, draft)
    draft.progress.step(0.55)
    if draft.settings.join_crossings:
        lines = noding.join_crossings(lines, draft)
    lines = noding.drop_duplicates(noding.split_rings(lines, draft), draft)
    draft.progress.check()
    noding.note_overlaps(lines, draft)
    return lines


def _equip(
    lines: Lines, nodes: pd.DataFrame, links: pd.DataFrame, idle: np.ndarray, draft: Draft
) -> tuple[Lines, pd.DataFrame, pd.DataFrame]:
    """The lines, the sources and tanks with their nodes, and the pumps, valves and meters with their lines.

    An `idle` valve closes a gap that was left for it, but becomes no link.
    """
    lines, links = placing.bridge_gaps(lines, links, draft), links[~idle]
    lines, nodes = placing.place_stores(lines, nodes, draft)
    draft.progress.check()
    store_xy = nodes[["x", "y"]].to_numpy()
    if len(nodes) == len(lines.node_xy):
        # EPANET needs a junction.
        lines = lines.split(lines.stations[lines.tips[:1]].mean(axis=1))
    links = placing.locate_devices(lines, links, draft) if len(links) else links
    lines, links = placing.cut_in_devices(lines, links, store_xy, draft)
    return lines, nodes.assign(node=lines.node_at(store_xy)), links


def _stack(tables: list[pd.DataFrame]) -> pd.DataFrame:
    """One table with every column of each; empty tables would blur the columns' types."""
    columns = list(dict.fromkeys(name for table in tables for name in table))
    return pd.concat([table for table in tables if len(table)] or tables[:1], ignore_index=True).reindex(
        columns=columns
    )


def _plan(
    lines: Lines,
    pipes: pd.DataFrame,
    nodes: pd.DataFrame,
    links: pd.DataFrame,
    spots: pd.DataFrame | None,
    ground: Ground | None,
    draft: Draft,
) -> Plan:
    stated = pd.Series(np.r_[nodes.stated_m, links.stated_m], np.r_[nodes.node, lines.ends[links.line, 0]]).dropna()
    heights, guessed = node_elevations(lines, spots, ground, stated, draft)
    draft.progress.check()
    nodes = nodes.assign(ground_m=heights[nodes.node])
    sources, tanks = nodes[nodes.layer == "SOURCES"], nodes[nodes.layer == "TANKS"]
    nodes = _stack([sources_and_tanks.finish_sources(sources, draft), sources_and_tanks.finish_tanks(tanks, draft)])
    closed = (pipes.status == "closed").to_numpy(copy=True)
    # Pumps side by side share a line, which is closed only if all are.
    shut = (links.status == "closed").groupby(links.line).all()
    closed[shut.index.to_numpy(dtype=int)] = shut.to_numpy()
    note_dead_ends(lines, links, nodes, draft)
    table = node_table(lines, heights, guessed, spot_names(lines.node_xy, spots, draft))
    return Plan(lines, pipes, table, nodes, links, closed, backwards_lines(lines, links, nodes, closed, draft))


def _report(network: Network, parts_m: np.ndarray, modelled_m: float, draft: Draft) -> None:
    progress, pipes = draft.progress, network.pipes
    draft.issues.summarise(progress)
    question_network(network, progress)
    progress.info(
        tr(
            "Of {drawn:,.1f} m of pipe drawn, {kept:,.1f} m are in the model.",
            drawn=draft.parts.drawn_m.sum() + draft.left_out_m.get("abandoned", 0.0),
            kept=modelled_m - draft.added_m,
        )
    )
    for kind, length_m in draft.left_out_m.items():
        progress.info(tr("- {title}: {length:,.1f} m", title=KINDS[kind][1], length=length_m))
    if draft.added_m:
        progress.info(tr("{length:,.1f} m were added across gaps at equipment.", length=draft.added_m))
    progress.info(
        tr(
            "The model has {pipes:,} pipes ({km:,.3f} km) and {junctions:,} junctions. Connected parts: {parts:,}.",
            pipes=len(pipes),
            km=pipes.length_m.sum() / 1000,
            junctions=len(network.junctions),
            parts=len(parts_m),
        )
    )
    if not pipes.fed.all():
        unfed_m = float(pipes.length_m[~pipes.fed].sum())
        text = tr("{km:,.3f} km of pipe are not fed by any source.", km=unfed_m / 1000)
        progress.notify("unfed-length", text, elements=pipes["id"][~pipes.fed], table="pipes", length_m=unfed_m)
