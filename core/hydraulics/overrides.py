"""Changes to a model for one run."""

from __future__ import annotations

from collections.abc import Mapping

from ..errors import InputError
from ..network.model import Network
from ..progress import Progress
from ..text import tr


def overridden(
    network: Network, options: Mapping[str, object], pipes: Mapping[str, float | None], progress: Progress
) -> Network:
    """Set these options, and these columns on every pipe. None leaves a value as it is."""
    network = network.with_options(**{name: value for name, value in options.items() if value is not None})
    if network.options.required_pressure_m <= network.options.minimum_pressure_m:
        raise InputError(tr("REQUIRED_PRESSURE must be above MINIMUM_PRESSURE. Set both."))
    if network.options.demand_model == "pda":
        progress.info(
            tr(
                "Demand is pressure-driven: none at {least:g} m, all at {full:g} m.",
                least=network.options.minimum_pressure_m,
                full=network.options.required_pressure_m,
            )
        )
    columns = {name: value for name, value in pipes.items() if value is not None}
    return network.with_(pipes=network.pipes.assign(**columns)) if columns else network
