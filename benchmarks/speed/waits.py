"""What users wait for: two leaks and the map report beside the release, and a cancel of other long jobs."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from . import release
from .job import SHARED, Absent, Job, Work, algorithm, module, network_file
from .layers import analyse_call, attach_call, build_call

BRISTOL = SHARED / "cases" / "bristol"
#: Streets each way and pipes in each zone of the report.
_STREETS, _PIPES_EACH = 10, 168
_CUSTOMERS_EACH = 600
#: Those that need only a model. The rest of the long ones have rows of their own.
_LONG = {"simulate": {}, "placeloggers": {}, "designdistricts": {"COUNT": 5}}


def _write_two_leaks(folder: Path) -> None:
    """Each of Bristol's leak files is a logged day plus one leak's effect. This adds two effects to the same day."""
    import pandas as pd

    if not BRISTOL.is_dir():
        raise Absent(f"needs the logs of the Bristol Water Field Lab in {BRISTOL}")
    first, second, day = (
        pd.read_csv(BRISTOL / f"{name}.csv", index_col=0) for name in ("leak03", "leak12", "2024-05-29")
    )
    (first + second - day).round(3).to_csv(folder / "readings.csv")


def _locate(folder: Path) -> Work:
    logs = {"READINGS": folder / "readings.csv", "REFERENCE": BRISTOL / "2024-05-28.csv"}
    layers = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "SEARCH_AREAS")}
    call = algorithm("waterloss:locateleaks", MODEL=BRISTOL / "model.inp", MAX_LEAKS=2, **logs, **layers)
    return Work(call, repeats=1)


def write_results(folder: Path, zones: int = 100) -> None:
    """Metered districts, so that each page has its chart."""
    from .city import write_city

    write_city(folder, zones * _PIPES_EACH, zones * _CUSTOMERS_EACH, streets=_STREETS)
    algorithm("waterloss:buildmodel", **build_call(folder), ZONES=folder / "zones.gpkg")()
    algorithm("waterloss:attachcustomers", **attach_call(folder))()
    more = {"INFLOW": folder / "zone_inflow.csv", "HOURLY": folder / "HOURLY.gpkg"}
    algorithm("waterloss:analyselosses", **{**analyse_call(folder), **more})()


def print_report(folder: Path) -> Work:
    layers = {name: folder / f"{name}.gpkg" for name in ("PIPE_LOSSES", "ZONE_LOSSES", "HOURLY")}
    return Work(algorithm("waterloss:mapreport", **layers, ADD_LAYOUT=False, OUTPUT=folder / "report.pdf"), repeats=1)


def on_net6(name: str, folder: Path) -> Work:
    """With its defaults, and every output that a dialog makes."""
    from qgis.core import QgsApplication

    module("examples.headless").start_qgis()
    declared = QgsApplication.processingRegistry().algorithmById(f"waterloss:{name}")
    outputs = {
        output.name(): folder / f"{output.name()}.{output.defaultFileExtension()}"
        for output in declared.destinationParameterDefinitions()
        if output.createByDefault()
    }
    return Work(algorithm(f"waterloss:{name}", MODEL=network_file("Net6"), **_LONG[name], **outputs), repeats=1)


JOBS = (
    Job("locateleaks, two leaks in Bristol", _locate, (release.peer(_locate, 3),), _write_two_leaks),
    Job("mapreport, 100 zones", print_report, (release.peer(print_report, 3),), write_results),
    *(Job(f"cancel {name}, Net6", partial(on_net6, name), ()) for name in _LONG),
)
