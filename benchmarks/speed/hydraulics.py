"""Sensitivities, a day's run, and the two analyses, beside EPANET 2.3 and WNTR."""

from __future__ import annotations

import warnings
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from .job import SHARED, Job, Peer, Work, algorithm, network_file

DAY_S = 86400
LOGGERS, SAMPLED_NODES = 30, 60
AREA, EXPANSION = 1.0, 0.02


def _model(name: str) -> Any:
    from ...core.network.storage import read_model
    from ...core.progress import Progress

    return read_model(network_file(name), Progress()).with_options(duration_s=DAY_S)


def _sensitivity(name: str, _: Path) -> Work:
    from ...core.hydraulics.jacobian import Linearisation, Observations
    from ...core.hydraulics.sensitivity import outflow_sensitivity
    from ...core.hydraulics.session import Session
    from ...core.progress import Progress

    network = _model(name)
    session = Session(network, Progress())
    loggers = np.linspace(0, len(network.junctions) - 1, LOGGERS).astype(int)

    def call() -> object:
        session.restart()
        linear = Linearisation(session, session.solve())
        return outflow_sensitivity(linear, Observations.of(network, loggers), Progress())

    return Work(call, repeats=9)


def _epanet(name: str, folder: Path, leaking: bool) -> tuple[Any, Any]:
    import epanet.toolkit as en

    warnings.simplefilter("ignore")
    project = en.createproject()
    en.open(project, str(network_file(name)), str(folder / "report"), "")
    en.setstatusreport(project, 0)
    en.setoption(project, en.UNBALANCED, 10)
    en.settimeparam(project, en.DURATION, DAY_S)
    for link in range(1, leaking * en.getcount(project, en.LINKCOUNT) + 1):
        if en.getlinktype(project, link) <= en.PIPE:
            en.setlinkvalue(project, link, en.LEAK_AREA, AREA)
            en.setlinkvalue(project, link, en.LEAK_EXPAN, EXPANSION)
    en.openH(project)
    en.initH(project, 0)
    return en, project


def _solve_per_node(name: str, folder: Path, anew: bool = False) -> Work:
    """From the last solution, which mostly takes one iteration; or `anew`, as the toolkit's examples rerun a model."""
    en, project = _epanet(name, folder, leaking=False)
    en.runH(project)
    count = en.getcount(project, en.NODECOUNT) - en.getcount(project, en.TANKCOUNT)
    loggers, sample = (np.linspace(1, count, size).astype(int).tolist() for size in (LOGGERS, SAMPLED_NODES))
    one_lps = {en.GPM: 15.85, en.LPS: 1.0}[en.getflowunits(project)]

    def call() -> object:
        pressures = []
        for node in sample:
            base = en.getbasedemand(project, node, 1)
            en.setbasedemand(project, node, 1, base + one_lps)
            if anew:
                en.initH(project, 0)
            en.runH(project)
            pressures.append([en.getnodevalue(project, logger, en.PRESSURE) for logger in loggers])
            en.setbasedemand(project, node, 1, base)
        return pressures

    return Work(call, count / SAMPLED_NODES)


def _day(name: str, _: Path) -> Work:
    from ...core.hydraulics.simulation import simulate
    from ...core.progress import Progress

    network = _model(name)
    per_metre = 1 / 0.3048 if network.options.flow_units == "GPM" else 1.0
    pipes = network.pipes.assign(leak_area=AREA * per_metre, leak_expansion=EXPANSION * per_metre)
    return Work(partial(simulate, network.with_(pipes=pipes), Progress()))


def _epanet_day(name: str, folder: Path) -> Work:
    en, project = _epanet(name, folder, leaking=True)

    def call() -> None:
        en.initH(project, 10)
        en.runH(project)
        while en.nextH(project) > 0:
            en.runH(project)

    return Work(call)


def _wntr_model(name: str, quality: bool = True) -> Any:
    import wntr

    warnings.simplefilter("ignore")
    model = wntr.network.WaterNetworkModel(str(network_file(name)))
    model.options.time.duration = DAY_S
    if not quality:
        model.options.quality.parameter = "NONE"
    return model


def _wntr_run(model: Any, folder: Path) -> object:
    import wntr

    return wntr.sim.EpanetSimulator(model).run_sim(str(folder / "wntr"))


def _wntr_day(name: str, folder: Path, quality: bool = True) -> Work:
    return Work(partial(_wntr_run, _wntr_model(name, quality), folder))


def _wntr_own_day(name: str, _: Path) -> Work:
    import wntr

    model = _wntr_model(name)

    def call() -> object:
        model.reset_initial_values()
        return wntr.sim.WNTRSimulator(model).run_sim(convergence_error=True)

    return Work(call, repeats=1)


def _wntr_read_and_day(name: str, folder: Path) -> Work:
    return Work(lambda: _wntr_run(_wntr_model(name), folder))


def _write_inflow(folder: Path) -> None:
    """Net6's hourly inflow when it leaks. Its 32 tanks are not logged, which is the slower case."""
    import pandas as pd

    en, project = _epanet("Net6", folder, leaking=True)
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


def _locate(folder: Path) -> Work:
    cases = SHARED / "cases" / "ltown"
    day = min(path for path in cases.glob("*.csv") if path.stem not in ("answers", "reference"))
    layers = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "SEARCH_AREAS")}
    inputs = {"MODEL": network_file("L-TOWN"), "READINGS": day, "REFERENCE": cases / "reference.csv"}
    return Work(algorithm("waterloss:locateleaks", **inputs, FLOW_UNIT="m3/h", **layers), repeats=3)


JOBS = (
    *(
        Job(
            f"sensitivity {name}",
            partial(_sensitivity, name),
            (
                Peer("a warm EPANET solve per node", partial(_solve_per_node, name), target),
                Peer("the same, each after EN_initH", partial(_solve_per_node, name, anew=True), None),
            ),
        )
        for name, target in (("Net6", 500), ("BWSN_Network_2", 2000))
    ),
    *(
        Job(
            f"day {name}",
            partial(_day, name),
            (
                Peer("WNTR EpanetSimulator, no leakage", partial(_wntr_day, name), 1),
                Peer("the same, with water quality off", partial(_wntr_day, name, quality=False), None),
                Peer("WNTRSimulator, no leakage", partial(_wntr_own_day, name), 5),
                Peer("EPANET 2.3 in memory", partial(_epanet_day, name), None),
            ),
        )
        for name in ("CTOWN", "L-TOWN", "Net6")
    ),
    Job(
        "analyselosses Net6",
        _analyse,
        (Peer("WNTR read and day", partial(_wntr_read_and_day, "Net6"), 1 / 8),),
        _write_inflow,
    ),
    Job("locateleaks L-TOWN", _locate, (Peer("WNTR read and day", partial(_wntr_read_and_day, "L-TOWN"), 1 / 10),)),
)
