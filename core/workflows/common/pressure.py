"""The inputs that the pressure jobs share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...pressure.settings import Prices, ServiceSettings
from ...text import tr
from . import settings as s

if TYPE_CHECKING:
    from ...network.model import Network


def min_pressure_setting(help_text: str) -> s.Setting[float]:
    return s.number(tr("Minimum pressure (m)"), help_text, ServiceSettings.min_pressure_m, minimum=0)


def water_value_setting() -> s.Setting[float]:
    help_text = tr(
        "In the currency of your costs: what one more m³ costs to produce or buy, or its price where it could be "
        "sold. The default is only an example."
    )
    return s.number(tr("Value of 1 m³ saved"), help_text, Prices.water_value, minimum=1e-9)


def note_example_prices(given: s.Inputs, *names: str) -> None:
    """No default fits every currency, so a script that gives none is told."""
    for name in names:
        if not given.has(name):
            label, value = given.label(name), getattr(given, name)
            text = tr("{parameter} is not given. The example {value:g} is used.", parameter=label, value=value)
            given.progress.notify("example-price", text)


class TankPriceInputs(s.Inputs):
    """A base for jobs that price household tanks and pumping."""

    water_value = water_value_setting()
    discount_pct = s.number(
        tr("Discount rate (% a year)"),
        tr("Net of inflation, since prices are held constant."),
        Prices.discount_pct,
        minimum=0,
        maximum=100,
    )
    years = s.integer(tr("Years of benefit"), tr("The life of the work."), Prices.years, minimum=1, maximum=200)
    tank_cost = s.number(
        tr("Cost of one household tank"), tr("Fitted, with its booster if it stands on the ground."), 0.0, minimum=0
    )
    energy_price = s.number(
        tr("Price of 1 kWh"),
        tr("Prices the change in the model's pumping, and boosters. Then leave that pumping out of the water's value."),
        0.0,
        minimum=0,
    )
    pump_efficiency_pct = s.tuning(
        tr("Efficiency of the model's pumps (%)"),
        tr("From wire to water."),
        Prices.pump_efficiency_pct,
        minimum=5,
        maximum=100,
    )


class ServiceInputs(s.Inputs):
    """A base for jobs that hold changes to a model against what its customers are owed."""

    model = s.model(tr("A model with leakage, such as the one that Analyse losses writes."))
    min_pressure = min_pressure_setting(
        tr("What every customer must keep in all hours of supply. Those already below it may get no worse.")
    )
    mains_pressure = s.tuning(
        tr("Minimum pressure where nobody is served (m)"),
        tr("At junctions with neither demand nor connections."),
        ServiceSettings.mains_pressure_m,
    )
    days = s.optional_integer(
        tr("Days to run"),
        tr("If empty, the model's own duration in whole days, up to a week. Fewer days run faster."),
        minimum=1,
        maximum=366,
    )
    demand_model = s.choice(
        tr("Demand model"),
        tr("pda: customers get less where pressure is low. dda: they always get all. model: as the model says."),
        ("model", "pda", "dda"),
        advanced=True,
    )
    required_pressure = s.optional_number(
        tr("Pressure at which all demand is met (m)"),
        tr("For pressure-driven demand. If empty, the model's own."),
        minimum=0.1,
    )

    @property
    def limits(self) -> ServiceSettings:
        return ServiceSettings(self.min_pressure, self.mains_pressure, self.days)

    def served_model(self) -> Network:
        from ...hydraulics.overrides import overridden

        options = {
            "demand_model": None if self.demand_model == "model" else self.demand_model,
            "required_pressure_m": self.required_pressure,
        }
        return overridden(self.model, options, {}, self.progress)
