"""A synthetic burst, found from a day of synthetic logs.

At night a small burst lowers Tabriz's pressures by millimetres. So this one is of 1.5 L/s, and the loggers are good to
1 cm and run for a whole day before it and a whole day after. The locator is told nothing about the burst, nor about
the ways in which the logged network differs from its model.
"""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd

from ...core.hydraulics.session import Session
from ...core.hydraulics.toolkit import LinkValue
from ...core.network.model import Network
from ...core.network.storage import read_model
from ...core.progress import Progress
from ...core.report.colours import BLACK, BLUE
from ...core.tables.units import DAY_S, HOUR_S
from ...maps.styles import single
from ..picture import draw_map
from ..workspace import Workspace

#: The node at which Yaraghi (2001) tried a burst.
BURST_NODE, BURST_LPS = "52", 1.5
LOGGERS = ("12", "13", "34", "59", "83", "102", "119", "153", "205", "268", "309")
INLET = "350"
STEP_S, NOISE_M = 900, 0.01


def run(demo: Workspace) -> str:
    model = demo.path("leakage.gpkg")
    network = read_model(model, Progress())
    rng = np.random.default_rng(52)
    pipes, demands = network.pipes, network.demands
    truth = network.with_(
        pipes=pipes.assign(roughness=pipes.roughness * rng.uniform(0.9, 1.1, len(pipes))),
        demands=demands.assign(demand_lps=demands.demand_lps * rng.uniform(0.9, 1.1, len(demands))),
    )
    _log(truth, "2025-05-19", 0.0, rng).to_csv(demo.path("before_burst.csv"))
    _log(truth, "2025-05-26", BURST_LPS, rng).to_csv(demo.path("after_burst.csv"))
    found = demo.run(
        "locateleaks",
        MODEL=model,
        READINGS=demo.path("after_burst.csv"),
        REFERENCE=demo.path("before_burst.csv"),
        FLOW_UNIT="L/s",
        OUTPUT=demo.path("leak_probability.gpkg"),
        SEARCH_AREAS=demo.path("search_areas.gpkg"),
        INSTRUMENTS=demo.path("instruments.gpkg"),
        REPORT=demo.path("burst.html"),
    )
    burst = network.junctions.loc[network.junctions["id"] == BURST_NODE, ["id", "geometry"]]
    burst.to_file(demo.path("true_burst.gpkg"), VERSION="1.2")
    shown = [
        demo.show(address, title, "A synthetic burst", visible=False)
        for address, title in (
            (found["OUTPUT"], "Leak probability"),
            (found["SEARCH_AREAS"], "Search area"),
            (found["INSTRUMENTS"], "Logger or meter"),
            (demo.path("true_burst.gpkg"), "Where the burst really is"),
        )
    ]
    single(BLUE, 1.3, "triangle")(shown[-2])
    single(BLACK, 2.4, "star")(shown[-1])
    inside = gpd.read_file(found["SEARCH_AREAS"], layer="search_areas").intersects(burst.geometry.iloc[0]).any()
    summary = (
        f"A synthetic burst of {BURST_LPS} L/s is sized at {found['LEAK_LPS']:.2f} L/s, and lies "
        f"{'inside' if inside else 'outside'} a search area of {found['SEARCH_LENGTH_M']:,.0f} m of the "
        f"{pipes.length_m.sum():,.0f} m of main."
    )
    draw_map(
        demo.project,
        shown[::-1],
        demo.path("burst.png"),
        "Tabriz pilot district: where to listen",
        f"{summary}\nFrom a synthetic day before and after it: {len(LOGGERS)} loggers with 1 cm of noise, and the "
        "inlet meter. Roughness and demands are off by up to 10 %.",
    )
    return summary


def _log(truth: Network, date: str, burst_lps: float, rng: np.random.Generator) -> pd.DataFrame:
    """A day on which each demand strays by 20 % from hour to hour, and all of them together by 2 %."""
    loggers, inlet = truth.node_ids.get_indexer(LOGGERS), truth.link_ids.get_indexer([INLET])
    at, usual_lps, hours = truth.node_ids.get_loc(BURST_NODE), truth.demands.demand_lps.to_numpy(), []
    with Session(truth, Progress()) as session:
        session.leakage = session.leakage.with_points(at, burst_lps / np.sqrt(session.solve().pressure_m[at]), 0.5)
        for time_s in range(0, DAY_S, HOUR_S):
            session.jump_to(time_s)
            session.demands.set_base(usual_lps * rng.normal(1, 0.2, len(usual_lps)).clip(0) * rng.normal(1, 0.02))
            hours.append([*session.solve().pressure_m[loggers], *session.links(LinkValue.FLOW, inlet)])
    values = np.repeat(hours, HOUR_S // STEP_S, axis=0)
    values[:, :-1] += rng.normal(0, NOISE_M, (len(values), len(loggers)))
    values[:, -1] *= rng.normal(1, 0.01, len(values))
    times = pd.Timestamp(date) + pd.to_timedelta(np.arange(0, DAY_S, STEP_S), unit="s")
    return pd.DataFrame(values.round(2), times.rename("time"), [*LOGGERS, f"link:{INLET}"])
