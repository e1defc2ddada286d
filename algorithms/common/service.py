"""The parameters that the pressure algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.pressure.settings import Prices, ServiceSettings
from ...core.text import tr
from . import parameters as p

if TYPE_CHECKING:
    from ...core.network.model import Network
    from .inputs import Inputs


def service_parameters(limit_help: str = "") -> tuple[p.Parameter, ...]:
    limit_help = limit_help or tr(
        "What every customer must keep at all hours. Those already below it may get no worse."
    )
    return (
        p.number("MIN_PRESSURE", tr("Minimum pressure (m)"), limit_help, ServiceSettings.min_pressure_m, minimum=0),
        *p.advanced(
            p.number(
                "MAINS_PRESSURE",
                tr("Minimum pressure where nobody is served (m)"),
                tr("At junctions with neither demand nor connections."),
                ServiceSettings.mains_pressure_m,
                minimum=0,
            ),
            p.number(
                "DAYS",
                tr("Days to run"),
                tr("If empty, the model's own duration in whole days, up to a week. Fewer days run faster."),
                minimum=1,
                maximum=366,
                integer=True,
            ),
            p.demand_model(),
            p.number(
                "REQUIRED_PRESSURE",
                tr("Pressure at which all demand is met (m)"),
                tr("For pressure-driven demand. If empty, the model's own."),
                minimum=0.1,
            ),
        ),
    )


def service_settings(inputs: Inputs) -> ServiceSettings:
    days = inputs.integer("DAYS") if inputs.given("DAYS") else None
    return ServiceSettings(inputs.number("MIN_PRESSURE"), inputs.number("MAINS_PRESSURE"), days)


def served_model(inputs: Inputs) -> Network:
    from ...core.hydraulics.overrides import overridden

    demand_model = inputs.choice("DEMAND_MODEL")
    options = {
        "demand_model": None if demand_model == "model" else demand_model,
        "required_pressure_m": inputs.optional_number("REQUIRED_PRESSURE"),
    }
    return overridden(inputs.model(), options, {}, inputs.progress)


def water_value() -> p.Parameter:
    return p.number(
        "WATER_VALUE",
        tr("Value of 1 m³ saved"),
        tr(
            "In the currency of your costs: what one more m³ costs to produce or buy, or its price where it could be "
            "sold. The default is only an example."
        ),
        Prices.water_value,
        minimum=1e-9,
    )


def price(inputs: Inputs, name: str) -> float:
    """No default fits every currency, so a script that gives none is told."""
    value = inputs.number(name)
    if not inputs.given(name):
        parameter = inputs.label(name)
        inputs.progress.warn(
            tr("{parameter} is not given. The example {value:g} is used.", parameter=parameter, value=value)
        )
    return value


def known(value: float) -> float | None:
    """A headline number; None for NaN."""
    return float(value) if value == value else None
