"""How a district's leakage is shared among its pipes, before pressure has its say."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...errors import InputError
from ...monitoring.districts import Districts, spread
from ...network.model import Network
from ...progress import Progress
from ...text import listing, tr
from ..components.ageing import age_weights
from ..components.sections import section_numbers
from .settings import AnalysisSettings


def pipe_weights(
    network: Network,
    districts: Districts,
    settings: AnalysisSettings,
    sections: pd.DataFrame | None,
    progress: Progress,
) -> np.ndarray:
    """Adding up to 1 in each district. `sections` has `pipe_id` and `background_m3d`, and overrides the weighting."""
    length_m = network.pipes.length_m.to_numpy()
    if sections is not None:
        weights = _from_sections(network, districts, sections, progress)
    elif settings.weighting == "age":
        # By section, or a metre of pipe that happens to hold a customer would top the ranking.
        section = section_numbers(network) - 1
        per_m = np.bincount(section, age_weights(network, progress, settings.year)) / np.bincount(section, length_m)
        weights = per_m[section] * length_m
    else:
        weights = network.pipes.connections.to_numpy() if settings.weighting == "connections" else length_m
    empty = districts.total(districts.of_pipe, weights) <= 0
    empty &= districts.total(districts.of_pipe, length_m) > 0
    if empty.any():
        progress.notify(
            "weights-all-zero",
            tr(
                "The chosen weights are all 0 in {names}, so leakage is shared by length there.",
                names=listing(np.array(districts.names)[empty]),
            ),
        )
        weights = np.where(spread(empty, districts.of_pipe) > 0, length_m, weights)
    return weights / spread(districts.total(districts.of_pipe, weights), districts.of_pipe, np.inf)


def _from_sections(network: Network, districts: Districts, sections: pd.DataFrame, progress: Progress) -> np.ndarray:
    if "breaks_per_year" in sections:
        sections = sections.assign(background_m3d=sections.background_m3d.fillna(sections.breaks_per_year))
    wrong = ~(sections.background_m3d >= 0) | sections.pipe_id.duplicated()
    if wrong.any():
        raise InputError(
            tr(
                "SECTIONS needs one row a pipe, with a background_m3d of 0 or more. Correct: {ids}.",
                ids=listing(sections.pipe_id[wrong]),
            )
        )
    weights = network.pipes["id"].map(sections.set_index("pipe_id").background_m3d).to_numpy(dtype=float)
    missing = np.isnan(weights) & (districts.of_pipe >= 0)
    if np.isnan(weights).all():
        raise InputError(tr("No pipe_id in SECTIONS is a pipe of the model. Make both from the same model."))
    if missing.any():
        progress.notify(
            "pipes-not-in-sections",
            tr(
                "{count:,} pipes are not in SECTIONS, and take the mean weight per km: {ids}.",
                count=int(missing.sum()),
                ids=listing(network.pipes["id"][missing], 5),
            ),
        )
    length_m = network.pipes.length_m.to_numpy()
    return np.where(np.isnan(weights), length_m * np.nansum(weights) / length_m[~np.isnan(weights)].sum(), weights)
