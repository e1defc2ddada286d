"""EPANET 2.3 as an independent check. Everything comes back in m and L/s."""

import os
import tempfile
import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import pytest


class _Toolkit:
    """Where there is none, as on Windows, only the tests that use it are skipped."""

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(pytest.importorskip("epanet.toolkit"), name)


if os.name == "nt":
    en = _Toolkit()
else:
    import epanet.toolkit as en

LPS_IN = dict(enumerate([28.317, 0.0630906, 43.8127, 52.6143, 14.2748, 1, 1 / 60, 11.574, 1 / 3.6, 1 / 86.4, 1000]))


@dataclass
class Run:
    """Frames have a row for every solved moment, indexed by seconds."""

    pressure_m: pd.DataFrame
    head_m: pd.DataFrame
    flow_lps: pd.DataFrame
    leak_lps: pd.DataFrame
    pipe_leak_lps: pd.DataFrame
    junctions: list

    def volume_m3(self, flows):
        return flows.iloc[:-1].mul(np.diff(flows.index), axis=0).sum() / 1000


def solve(path, duration_s=None, prepare=None):
    """`prepare(project)` may change the model first. `leak_lps` holds pipe leakage and emitters."""
    project = en.createproject()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            en.open(project, str(path), str(Path(folder) / "report"), "")
            en.setoption(project, en.UNBALANCED, 0)
            en.setstatusreport(project, 0)
            if duration_s is not None:
                en.settimeparam(project, en.DURATION, duration_s)
            if prepare:
                prepare(project)
            return _run(project)
        finally:
            en.deleteproject(project)


def match_heads(project):
    en.setoption(project, en.HEADERROR, 0.001)


def leak_everywhere(area, expansion):
    def prepare(project):
        for link in range(1, en.getcount(project, en.LINKCOUNT) + 1):
            if en.getlinktype(project, link) <= en.PIPE:
                en.setlinkvalue(project, link, en.LEAK_AREA, area)
                en.setlinkvalue(project, link, en.LEAK_EXPAN, expansion)

    return prepare


def with_leakage(path, target, area=1.0, expansion=0.02):
    """A copy of an .inp with a [LEAKAGE] row for every pipe."""
    text = Path(path).read_text(encoding="latin-1")
    pipes = text.upper().index("[PIPES]") + len("[PIPES]")
    lines = (line.split(";")[0].split() for line in text[pipes : text.index("\n[", pipes)].splitlines())
    rows = "".join(f"{line[0]} {area} {expansion}\n" for line in lines if line)
    Path(target).write_text(f"{text.split('[END]')[0]}\n[LEAKAGE]\n{rows}[END]\n", encoding="latin-1")
    return target


def _converge(project):
    """EPANET sometimes runs out of trials (Richmond at 1:43), and then settles when asked again."""
    for _ in range(10):
        time_s = en.runH(project)
        if en.getstatistic(project, en.ITERATIONS) <= en.getoption(project, en.TRIALS):
            return time_s
    raise AssertionError(f"EPANET 2.3 does not converge at {time_s} s")


def _run(project):
    units = en.getflowunits(project)
    lps, metres = LPS_IN[units], 0.3048 if units < en.LPS else 1.0
    nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
    links = range(1, en.getcount(project, en.LINKCOUNT) + 1)

    def at_nodes(code):
        return np.array([en.getnodevalue(project, node, code) for node in nodes])

    def at_links(code):
        return np.array([en.getlinkvalue(project, link, code) for link in links])

    elevation = at_nodes(en.ELEVATION)
    rows = {}
    en.openH(project)
    en.initH(project, 0)
    while True:
        time_s = _converge(project)
        head = at_nodes(en.HEAD)
        rows[time_s] = (
            (head - elevation) * metres,
            head * metres,
            at_links(en.FLOW) * lps,
            (at_nodes(en.LEAKAGEFLOW) + at_nodes(en.EMITTERFLOW)) * lps,
            at_links(en.LINK_LEAKAGE) * lps,
        )
        if en.nextH(project) <= 0:
            break
    en.closeH(project)
    assert time_s >= en.gettimeparam(project, en.DURATION), "EPANET 2.3 halted"
    node_ids = [en.getnodeid(project, node) for node in nodes]
    link_ids = [en.getlinkid(project, link) for link in links]
    frames = (
        pd.DataFrame([row[rank] for row in rows.values()], index=list(rows), columns=ids)
        for rank, ids in enumerate((node_ids, node_ids, link_ids, node_ids, link_ids))
    )
    return Run(*frames, [name for name, node in zip(node_ids, nodes) if en.getnodetype(project, node) == en.JUNCTION])
