"""Who the customers are, what pressure they are owed, and for how long a model is run to find out."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..network.model import Network
from ..progress import Progress
from ..tables.units import DAY_S
from ..text import tr
from ..zones.assets import junction_connections
from ..zones.in_model import leaking_pipes, unmodelled_m3d
from .settings import ServiceSettings

MOST_DAYS = 7
# Savings are differences between runs, which a looser solution would blur.
_ACCURACY = 1e-3


@dataclass(frozen=True, eq=False)
class Service:
    """Arrays follow the junctions of the present model. Changes only ever add junctions after those."""

    #: Connections, or 1 for each junction with demand where none are counted.
    customers: np.ndarray
    #: Junctions that are owed `min_pressure_m`.
    served: np.ndarray
    min_pressure_m: float
    mains_pressure_m: float
    max_pressure_m: float = math.inf

    @classmethod
    def of(cls, network: Network, settings: ServiceSettings, progress: Progress) -> Service:
        count = len(network.junctions)
        drawing = network.demands.junction_id[network.demands.demand_lps > 0]
        served = network.junctions["id"].isin(drawing).to_numpy()
        customers = junction_connections(network)
        if not (customers.any() or served.any()):
            progress.notify(
                "every-junction-a-customer",
                tr("The model has no demand and no connections, so every junction counts as a customer."),
            )
            served = np.ones(count, bool)
        customers = np.where(customers > 0, customers, served.astype(float))
        highest_m = settings.max_pressure_m or math.inf
        if highest_m <= settings.min_pressure_m:
            raise InputError(tr("MAX_PRESSURE must be above MIN_PRESSURE."))
        return cls(customers, customers > 0, settings.min_pressure_m, settings.mains_pressure_m, highest_m)


def counts_connections(network: Network) -> bool:
    return bool(network.junctions.connections.any() or network.pipes.connections.any())


def has_leakage(network: Network) -> bool:
    return bool(leaking_pipes(network).any() or network.junctions.emitter_coeff.any())


def require_leakage(network: Network) -> None:
    if not has_leakage(network):
        raise InputError(
            tr(
                "The model has no leakage, so there is nothing to save. Use the model that Analyse losses writes, or "
                "fill in leak_coeff or leak_area on its pipes."
            )
        )


def tell_unmodelled(network: Network, progress: Progress) -> None:
    if fixed_m3d := float(unmodelled_m3d(network).sum()):
        text = tr(
            "{volume:,.0f} m³/day of the real losses are in parts that the analysis could not solve. They count in "
            "the total, but are taken not to change with pressure, and hourly figures leave them out.",
            volume=fixed_m3d,
        )
        progress.notify("losses-not-modelled", text, "doubt", volume_m3d=fixed_m3d)


def for_whole_days(network: Network, days: int | None, progress: Progress) -> Network:
    """The model as it is run here: part of a day would weigh some hours more than others."""
    options = network.options
    own_days = max(math.ceil(options.duration_s / DAY_S), 1)
    days = days or min(own_days, MOST_DAYS)
    if days < own_days:
        progress.notify(
            "days-cut-short",
            tr("Only the first {days} of the model's {own} days are run. DAYS changes this.", days=days, own=own_days),
        )
    used = set(network.demands.pattern[network.demands.demand_lps > 0]) - {""}
    if not any(np.ptp(network.multipliers[name]) > 0 for name in used):
        progress.notify(
            "demand-without-peak",
            tr(
                "The model's demand is the same at every hour, so pressure is not checked at a daily peak. "
                "Give the demands a pattern before acting on these results."
            ),
            "doubt",
        )
    return network.with_options(duration_s=days * DAY_S, accuracy=min(options.accuracy, _ACCURACY))
