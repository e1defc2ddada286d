"""Building and attaching beside QGIS's own tools, and the plugin's share of starting QGIS."""

from __future__ import annotations

import os
import subprocess
import sys
from functools import partial
from pathlib import Path

from .job import Job, Peer, Work, algorithm

PIPES, CUSTOMERS = 50_000, 200_000
TOLERANCE_M, MAX_DISTANCE_M = 0.5, 100


def build_call(folder: Path) -> dict[str, object]:
    return {
        "PIPES": folder / "pipes.gpkg",
        "DIAMETER_FIELD": "diameter",
        "SOURCES": folder / "sources.gpkg",
        "ELEVATION_POINTS": folder / "heights.gpkg",
        "TOLERANCE": TOLERANCE_M,
        "OUTPUT": folder / "model.gpkg",
        "ISSUES": folder / "issues.gpkg",
    }


def attach_call(folder: Path) -> dict[str, object]:
    return {
        "MODEL": folder / "model.gpkg",
        "CUSTOMERS": folder / "customers.gpkg",
        "ID_FIELD": "customer_id",
        "VOLUME_FIELD": "use",
        "FLOW_UNIT": "m3/d",
        "MAX_DISTANCE": MAX_DISTANCE_M,
        "OUTPUT": folder / "attached.gpkg",
        "CONNECTIONS": folder / "connections.gpkg",
    }


def analyse_call(folder: Path) -> dict[str, object]:
    layers = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "PIPE_LOSSES", "ZONE_LOSSES")}
    inputs = {"MODEL": folder / "attached.gpkg", "INFLOW": folder / "inflow.csv", "FLOW_UNIT": "m3/d"}
    return {**inputs, **layers, "REPORT": folder / "report.html"}


def write_layers(folder: Path, pipes: int = PIPES, customers: int = CUSTOMERS, one_grid: bool = False) -> None:
    from .city import write_city

    write_city(folder, pipes, customers, one_grid)


def _write_model(folder: Path) -> None:
    write_layers(folder)
    _build(folder).call()


def _build(folder: Path) -> Work:
    return Work(algorithm("waterloss:buildmodel", **build_call(folder)), repeats=3)


def _snap_and_split(folder: Path) -> Work:
    raw, snapped = folder / "pipes.gpkg", folder / "snapped.gpkg"
    snap = algorithm(
        "native:snapgeometries", INPUT=raw, REFERENCE_LAYER=raw, TOLERANCE=TOLERANCE_M, BEHAVIOR=0, OUTPUT=snapped
    )
    split = algorithm("native:splitwithlines", INPUT=snapped, LINES=snapped, OUTPUT=folder / "split.gpkg")
    return Work(lambda: (snap(), split()), repeats=3)


def _attach(folder: Path) -> Work:
    return Work(algorithm("waterloss:attachcustomers", **attach_call(folder)), repeats=3)


def _join_by_nearest(folder: Path) -> Work:
    layers = {"INPUT": folder / "customers.gpkg", "INPUT_2": folder / "pipes.gpkg", "OUTPUT": folder / "joined.gpkg"}
    return Work(
        algorithm("native:joinbynearest", **layers, FIELDS_TO_COPY=["id"], MAX_DISTANCE=MAX_DISTANCE_M), repeats=3
    )


_START = """
from qgis.core import QgsApplication
application = QgsApplication([], False)
application.initQgis()
from processing.core.Processing import Processing
Processing.initialize()
"""
_LOAD = """
import sys, waterloss
plugin = waterloss.classFactory(None)
plugin.initProcessing()
assert not {"wntr", "pandas"} & set(sys.modules)
"""


def _start(script: str, _: Path) -> Work:
    command = [sys.executable, "-c", f"{script}\nimport os; os._exit(0)"]
    # As on a user's machine, where Python keeps its compiled files.
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    return Work(partial(subprocess.run, command, check=True, capture_output=True, env=environment), repeats=15)


JOBS = (
    Job("buildmodel", _build, (Peer("Snap geometries, Split with lines", _snap_and_split, 3),), write_layers),
    Job("attachcustomers", _attach, (Peer("Join attributes by nearest", _join_by_nearest, 2),), _write_model),
    Job(
        "start with the plugin",
        partial(_start, _START + _LOAD),
        (Peer("start without", partial(_start, _START), 1 / 1.1),),
    ),
)
