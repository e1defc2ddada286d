"""A day's run and the loss analysis, beside EPANET 2.3 and WNTR."""

from __future__ import annotations

import os
import warnings
from collections import deque
from functools import partial
from itertools import groupby, starmap
from operator import itemgetter
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

from .job import Job, Peer, Work, algorithm, network_file

DAY_S = 86400
AREA, EXPANSION = 1.0, 0.02


def _leaking(name: str) -> Any:
    from ...core.network.storage import read_model
    from ...core.progress import Progress

    network = read_model(network_file(name), Progress()).with_options(duration_s=DAY_S)
    per_metre = 1 / 0.3048 if network.options.flow_units == "GPM" else 1.0
    return network.with_(pipes=network.pipes.assign(leak_area=AREA * per_metre, leak_expansion=EXPANSION * per_metre))


def _day(name: str, _: Path) -> Work:
    from ...core.hydraulics.simulation import simulate
    from ...core.progress import Progress

    return Work(partial(simulate, _leaking(name), Progress()), repeats=9)


def _day_in_wntrs_epanet(name: str, folder: Path) -> Work:
    os.environ["WATERLOSS_EPANET"] = "2.2"
    return _day(name, folder)


class _Recorded:
    """A library that notes each call made to it."""

    def __init__(self, library: Any, calls: list) -> None:
        self._library, self._calls = library, calls

    def __getattr__(self, name: str) -> Any:
        function = getattr(self._library, name)
        return lambda *arguments: self._calls.append((function, arguments)) or function(*arguments)


def _engine_calls(name: str, _: Path) -> Work:
    """The floor: our day's calls to EPANET, played back with no Python between them, in a model already open."""
    from ...core.hydraulics import toolkit
    from ...core.hydraulics.session import Session
    from ...core.progress import Progress

    calls: list = []
    engine = toolkit.load_engine()
    recorded = engine._replace(slow=_Recorded(engine.slow, calls), fast=_Recorded(engine.fast, calls))
    with patch.object(toolkit, "load_engine", return_value=recorded):
        session = Session(_leaking(name), Progress())
    calls.clear()
    deque(session.steps(), 0)
    batches = [(function, [call[1] for call in batch]) for function, batch in groupby(calls, itemgetter(0))]
    return Work(lambda: [deque(starmap(*batch), 0) for batch in batches], repeats=9)


def _epanet(name: str, folder: Path) -> tuple[Any, Any]:
    import epanet.toolkit as en

    warnings.simplefilter("ignore")
    project = en.createproject()
    en.open(project, str(network_file(name)), str(folder / "report"), "")
    en.setstatusreport(project, 0)
    en.setoption(project, en.UNBALANCED, 10)
    en.settimeparam(project, en.DURATION, DAY_S)
    for link in range(1, en.getcount(project, en.LINKCOUNT) + 1):
        if en.getlinktype(project, link) <= en.PIPE:
            en.setlinkvalue(project, link, en.LEAK_AREA, AREA)
            en.setlinkvalue(project, link, en.LEAK_EXPAN, EXPANSION)
    en.openH(project)
    en.initH(project, 0)
    return en, project


def _epanet_day(name: str, folder: Path) -> Work:
    en, project = _epanet(name, folder)

    def call() -> None:
        en.initH(project, 10)
        en.runH(project)
        while en.nextH(project) > 0:
            en.runH(project)

    return Work(call, repeats=9)


def _wntr_model(name: str) -> Any:
    import wntr

    warnings.simplefilter("ignore")
    model = wntr.network.WaterNetworkModel(str(network_file(name)))
    model.options.time.duration = DAY_S
    return model


def _wntr_run(model: Any, folder: Path) -> object:
    import wntr

    return wntr.sim.EpanetSimulator(model).run_sim(str(folder / "wntr"))


def _wntr_day(name: str, folder: Path) -> Work:
    return Work(partial(_wntr_run, _wntr_model(name), folder), repeats=9)


def _wntr_read_and_day(name: str, folder: Path) -> Work:
    return Work(lambda: _wntr_run(_wntr_model(name), folder))


def _write_inflow(folder: Path) -> None:
    """Net6's hourly inflow when it leaks. Its 32 tanks are not logged, which is the slower case."""
    import pandas as pd

    en, project = _epanet("Net6", folder)
    nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
    (source,) = (node for node in nodes if en.getnodetype(project, node) == en.RESERVOIR)
    volumes, step_s = np.zeros(25), 1
    while step_s:
        hour = en.runH(project) // 3600
        flow_gpm = -en.getnodevalue(project, source, en.DEMAND)
        step_s = en.nextH(project)
        volumes[hour] += flow_gpm * step_s
    times = pd.Timestamp("2024-01-01") + pd.to_timedelta(range(24), unit="h")
    pd.DataFrame({"time": times, "inflow": volumes[:24] / 3600}).to_csv(folder / "inflow.csv", index=False)


def _analyse(folder: Path) -> Work:
    layers = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "PIPE_LOSSES", "ZONE_LOSSES")}
    inputs = {"MODEL": network_file("Net6"), "INFLOW": folder / "inflow.csv", "FLOW_UNIT": "gpm"}
    return Work(algorithm("waterloss:analyselosses", **inputs, **layers, REPORT=folder / "report.html"), repeats=3)


JOBS = (
    *(
        Job(
            f"day {name}",
            partial(_day, name),
            (
                Peer("WNTR EpanetSimulator, no leakage", partial(_wntr_day, name), 1),
                Peer("EPANET 2.3 in memory", partial(_epanet_day, name), 1 / 3),
                Peer("ours without epanet-plus", partial(_day_in_wntrs_epanet, name), None),
                Peer("our calls to EPANET alone", partial(_engine_calls, name), None),
            ),
        )
        for name in ("CTOWN", "L-TOWN", "Net6")
    ),
    Job(
        "analyselosses Net6",
        _analyse,
        (Peer("WNTR read and day", partial(_wntr_read_and_day, "Net6"), 1 / 5),),
        _write_inflow,
    ),
)
