"""The proposed night test on Tabriz beside Yaraghi's: python -m waterloss.benchmarks.accuracy.night_test

Both are judged in EPANET 2.3, with a burst at each junction in turn. A pipe counts when the mean of the falls that
bursts at its two ends cause reaches the logger's accuracy.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import epanet.toolkit as en
import numpy as np

from ...core.leaks.logging_plan import Request, plan_logging
from ...core.leaks.night_test.moves import CLOSE, NARROW, OPEN, THROTTLE, Move, Step, orifice_loss
from ...core.leaks.settings import ALWAYS, Detection, NightTest
from ...core.leaks.sites import named_instruments
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from .sensitivities import paused

TABRIZ = Path(__file__).resolve().parents[2] / "examples" / "tabriz.inp"
BURST_LPS, ACCURACY_M = 0.45, 0.1
_ROUTES = (
    ("13", ((NARROW, "96", 40.0),)),
    ("2", ((CLOSE, "83", np.nan), (NARROW, "85", 40.0))),
    ("2", ((OPEN, "334", np.nan), (CLOSE, "332", np.nan), (NARROW, "96", 40.0))),
)


def yaraghi(network: Network) -> list[Step]:
    return [
        Step(
            str(number),
            tuple(Move(action, network.link_ids.get_loc(pipe), size_mm) for action, pipe, size_mm in moves),
            tuple(named_instruments(network, logger, "")),
        )
        for number, (logger, moves) in enumerate(_ROUTES, 1)
    ]


def judged(network: Network, step: Step) -> tuple[np.ndarray, float]:
    """Which pipes the step sees, and the lowest pressure of any junction with any of the bursts."""
    with paused(TABRIZ, 0) as engine:
        for move in step.moves:
            link = en.getlinkindex(engine.project, network.link_ids[move.link])
            en.setlinkvalue(engine.project, link, en.STATUS, int(move.action != CLOSE))
            if move.action == NARROW:
                en.setlinkvalue(engine.project, link, en.DIAMETER, move.opening_mm)
            elif move.action == THROTTLE:
                loss = orifice_loss(move.opening_mm, network.pipes.diameter_mm[move.link])
                en.setlinkvalue(engine.project, link, en.MINORLOSS, float(loss))
        ids, loggers = list(network.junctions["id"]), [each.position for each in step.loggers]
        before_m = engine.pressures_m(ids)
        after_m = np.array([engine.pressures_m(ids, node, BURST_LPS) for node in ids])
    fall_m = np.pad((before_m - after_m)[:, loggers], ((0, len(network.reservoirs)), (0, 0)))
    return (fall_m[network.link_ends].mean(axis=1) >= ACCURACY_M).any(axis=1), float(after_m.min())


def seen_m(network: Network, steps: Sequence[Step]) -> tuple[list[float], float, float]:
    """By each step, by all of them, and the lowest pressure."""
    seen, lowest_m = zip(*(judged(network, step) for step in steps))
    length_m = network.pipes.length_m.to_numpy()
    return [float(length_m @ each) for each in seen], float(length_m @ np.any(seen, axis=0)), min(lowest_m)


def main() -> None:
    network = read_model(TABRIZ, Progress())
    detection = Detection(ACCURACY_M, leak_lps=BURST_LPS)
    print(f"{network.pipes.length_m.sum():,.0f} m of mains")
    for name, steps in (("Yaraghi", yaraghi(network)), ("proposed", [])):
        request = Request(0, steps=steps, detection=detection, test=NightTest(ALWAYS))
        plan = plan_logging(network, request, Progress())
        steps = [outcome.step for outcome in plan.outcomes]
        each_m, all_m, lowest_m = seen_m(network, steps)
        print(f"{name}: steps see {each_m} m, together {all_m:,.0f} m; lowest pressure {lowest_m:.1f} m")
        print(f"  above the model's errors too: {plan.length_m(plan.seen_in_test):,.0f} m")
        for step in steps:
            moves = [(move.action, network.link_ids[move.link], move.opening_mm) for move in step.moves]
            print(" ", moves, "log", [each.name for each in step.loggers])


if __name__ == "__main__":
    main()
