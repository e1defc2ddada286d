"""Whether calibration finds a wrongly open valve: python -m waterloss.benchmarks.accuracy.shut_valves [FIRST_SEED]

The readings come from EPANET 2.3, on L-Town with a valve on a third of its pipes, one of them shut or throttled.
"""

from __future__ import annotations

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ...core.calibration.analysis import calibrate
from ...core.calibration.groups import pipe_groups
from ...core.calibration.settings import CalibrationOptions
from ...core.hydraulics.export import export_inp
from ...core.hydraulics.readings import link_points
from ...core.hydraulics.sensitivity import moment_at
from ...core.hydraulics.toolkit import LinkValue
from ...core.monitoring.clock import match_readings
from ...core.network.graph import fed_nodes
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from .leak_cases import L_TOWN, generate

FIRST_SEED, PEAK_S = 11000, 11 * 3600
#: The loss coefficient of each case's valve. Infinite is shut, and 0 is a case with nothing to find.
LOSSES = (np.inf, 1000.0) * 5 + (0.0,) * 10
#: A fault that moves no logger by this much at the peak hour is drawn again.
LEAST_EFFECT_M = 0.2


def with_fault(network: Network, pipe: int, loss: float) -> Network:
    pipes = network.pipes.copy()
    pipes.loc[pipe, "status" if np.isinf(loss) else "minor_loss"] = "closed" if np.isinf(loss) else loss
    return network.with_(pipes=pipes)


def drawn(network: Network, valved: np.ndarray, loss: float, random: np.random.Generator) -> tuple[int, float]:
    """A valve that cuts nobody off and that the loggers can feel, and its largest effect in m."""
    loggers = network.node_ids.get_indexer(L_TOWN.nodes)
    with moment_at(network, PEAK_S, Progress()) as moment:
        for pipe in random.permutation(valved):
            if fed_nodes(network, np.arange(len(network.links)) != pipe).all():
                moment.session.set_links(LinkValue.MINOR_LOSS, pipe, min(loss, 1e8))
                effect_m = np.abs(moment.session.solve().head_m - moment.state.head_m)[loggers].max()
                moment.session.set_links(LinkValue.MINOR_LOSS, pipe, 1e-9)
                if effect_m > LEAST_EFFECT_M:
                    return int(pipe), float(effect_m)
    raise LookupError("No valve can be felt.")


def case(network: Network, seed: int, loss: float) -> dict:
    """Each diameter's C is off by up to 20 %, each pipe and demand by 10 % more, and use and loggers are noisy."""
    random, pipes = np.random.default_rng(seed), network.pipes
    valved = np.flatnonzero(random.random(len(pipes)) < 1 / 3)
    ids = pipes["id"].to_numpy()[valved]
    valves = {"id": "v" + ids, "pipe_id": ids, "along": 0.5, "geometry": link_points(network, valved)}
    group = pd.factorize(pipe_groups(network, CalibrationOptions.group_by))[0]
    true = network.with_(pipes=pipes.assign(roughness=pipes.roughness * random.uniform(0.8, 1.05, len(pipes))[group]))
    pipe, effect_m = drawn(true, valved, loss, random) if loss else (0, 0.0)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "true.inp"
        path.write_text(export_inp(with_fault(true, pipe, loss), Progress()), encoding="utf-8")
        day = generate(replace(L_TOWN, path=path), seed, leaks=0).readings
    model = network.with_(isolation_valves=pd.DataFrame(valves))
    readings = match_readings(model, day, "L/s", Progress())
    result = calibrate(model, readings, CalibrationOptions(most_times=24), Progress())
    found, saved = result.valves, result.network.pipes
    written = np.flatnonzero((saved.status != pipes.status) | (saved.minor_loss != pipes.minor_loss))
    return {
        "seed": seed,
        "loss": loss,
        "effect_m": round(effect_m, 2),
        "reported": [round(valve.loss) for valve in found],
        "slight": sum(not valve.clear for valve in found),
        "first": bool(found) and found[0].link == pipe,
        "in_group": bool(found) and pipe in (found[0].link, *found[0].rivals),
        "to_check": sum(1 + len(valve.rivals) for valve in found),
        "written": ["right" if loss and each == pipe else "wrong" for each in written],
        "errors_m": [
            round(each or 0, 3) for each in (result.errors.before_m, result.errors.after_m, result.errors.as_fitted_m)
        ],
    }


if __name__ == "__main__":
    town, first = read_model(L_TOWN.path, Progress()), int(sys.argv[1]) if sys.argv[1:] else FIRST_SEED
    for number, each in enumerate(LOSSES):
        print(case(town, first + number, each), flush=True)
