"""Background loss as a share of customers' use that grows with a pipe's age."""

from __future__ import annotations

import datetime
from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...estimate import ratio
from ...network.materials import material_keys
from ...network.model import Network
from ...progress import Progress
from ...tables.units import M3D_PER_LPS
from ...text import tr

#: Loss when new, in % of use, and life in years.
LIVES = {
    "concrete": (3.0, 50.0),
    "asbestos_cement": (5.0, 40.0),
    "ductile_iron": (3.0, 70.0),
    "cast_iron": (5.0, 45.0),
    "steel": (5.0, 55.0),
    "galvanised": (5.0, 30.0),
    "pvc": (5.0, 30.0),
    "pe": (5.0, 30.0),
}
OTHER_LIFE = (5.0, 40.0)
END_PCT = 30.0
Lives = Mapping[str, tuple[float, float]]


def pipe_wear(network: Network, progress: Progress, year: int | None = None, lives: Lives = LIVES) -> pd.DataFrame:
    """Each pipe's `age_years`, its loss when new, `start_pct`, and the share of its life that is `spent`."""
    pipes = network.pipes
    keys = pd.Series(material_keys(pipes.material), dtype=object)
    keys = keys.where(keys.isin(list(lives)), pipes.material.str.casefold())
    known = pd.DataFrame(dict(lives), index=["start_pct", "life_years"]).T.reindex(keys).reset_index(drop=True)
    if known.life_years.isna().any():
        progress.notify(
            "life-unknown",
            tr(
                "{count:,} pipes have no material with a known life, and are given {life:g} years.",
                count=known.life_years.isna().sum(),
                life=OTHER_LIFE[1],
            ),
        )
    age = (year or datetime.date.today().year) - pipes.year.where(pipes.year >= 1700)
    age = age.where(age >= 0)
    if age.isna().any():
        progress.notify(
            "year-unknown",
            tr(
                "{count:,} pipes have no possible year laid, and are taken as half-way through their life.",
                count=age.isna().sum(),
            ),
        )
    known = known.fillna({"start_pct": OTHER_LIFE[0], "life_years": OTHER_LIFE[1]})
    return known.assign(age_years=age, spent=(age / known.life_years).clip(upper=1).fillna(0.5))


def loss_pct(wear: pd.DataFrame, end_pct: float | np.ndarray = END_PCT) -> np.ndarray:
    """Background loss in % of the use that each pipe delivers."""
    return (wear.start_pct + (end_pct - wear.start_pct) * wear.spent).to_numpy()


def pipe_use_m3d(network: Network) -> np.ndarray:
    """The mean use that each pipe delivers: a junction's is shared by its pipes' connections, or else by length."""
    pipes, nodes = network.pipes, len(network.nodes)
    at_node = np.pad(network.mean_use_lps(), (0, nodes - len(network.junctions)))
    ends = network.link_ends[: len(pipes)]
    shares = np.full(ends.shape, np.nan)
    for weight in (pipes.connections.to_numpy(), pipes.length_m.to_numpy()):
        totals = np.bincount(ends.ravel(), np.repeat(weight, 2), nodes)
        shares = np.where(np.isnan(shares), ratio(weight[:, None], totals[ends]), shares)
    return np.nansum(shares * at_node[ends], axis=1) * M3D_PER_LPS


def age_weights(network: Network, progress: Progress, year: int | None = None) -> np.ndarray:
    """Each pipe's first estimate of background loss in m³/day, to weight leakage by. It is 0 where no use is served."""
    return pipe_use_m3d(network) * loss_pct(pipe_wear(network, progress, year)) / 100
