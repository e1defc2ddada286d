"""The inputs that turn a night flow into leakage, which night flow and component analysis share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...losses.settings import PRESSURE_CORRECTIONS, NightUseSettings
from ...tables.units import FLOW_UNITS
from ...text import tr
from . import settings as s
from .tables import TableInputs

if TYPE_CHECKING:
    from ...network.model import Network

_D = NightUseSettings


class NightUseInputs(TableInputs):
    """A base for jobs that read a night flow."""

    flow_unit = s.flow_unit(tr("Of the flows typed here."))
    connections = s.optional_number(
        tr("Connections"), tr("For a single zone. They give its night use."), advanced=False
    )
    night_pressure = s.optional_number(
        tr("Average night pressure (m)"),
        tr("If empty, it comes from the model."),
        minimum=0.1,
        advanced=False,
        maximum=400,
    )
    population = s.optional_number(
        tr("Population"), tr("For a single zone. It gives night use in place of the connections.")
    )
    exceptional_use = s.optional_number(
        tr("Exceptional night use"), tr("Of hospitals, factories and the like in a single zone, in the flow unit.")
    )
    meter_factor = s.optional_number(
        tr("Meter factor"), tr("True flow over metered flow. If empty, 1."), minimum=0.2, maximum=5
    )
    hour_day_factor = s.optional_number(
        tr("Hour-day factor"),
        tr("The day's mean leakage over the night's. If empty, it comes from pressures, or is 20/24."),
        minimum=0.05,
        maximum=5,
    )
    n1 = s.optional_number(
        tr("Leakage exponent N1"),
        tr("0.5 for holes in metal, 1.5 for plastic and background leakage. If empty, the model's, or 1.18."),
        minimum=0.3,
        maximum=3,
    )
    pressure_correction = s.choice(
        tr("Pressure correction"),
        tr("To 50 m: by the power N1, or by the leakage index."),
        PRESSURE_CORRECTIONS,
        advanced=True,
    )
    pcf = s.optional_number(
        tr("Pressure correction factor"),
        tr("Leakage at night pressure over leakage at 50 m. If empty, it is worked out."),
        minimum=0.01,
        maximum=20,
    )
    use_per_connection = s.tuning(
        tr("Night use per connection (L/h)"),
        tr("Raise it where a connection serves several homes."),
        _D.per_connection_lph,
    )
    use_per_person = s.tuning(
        tr("Night use per person (L/h)"), tr("Used where the population is given."), _D.per_person_lph
    )
    active_pct = s.tuning(
        tr("Customers active at night (%)"), tr("For the deviation of night use."), _D.active_pct, maximum=100
    )
    active_use = s.tuning(tr("Use of an active customer (L/h)"), tr("For the deviation of night use."), _D.active_lph)
    condition_factor = s.tuning(
        tr("Condition factor"),
        tr("Background leakage as a multiple of the IWA rate for pipes in good condition."),
        _D.condition_factor,
        minimum=0.01,
    )
    meter_margin_pct = s.tuning(
        tr("Margin of metered flow (%)"), tr("The 95 % margin of the inlet meters."), _D.meter_margin_pct
    )
    use_margin_pct = s.tuning(tr("Margin of night use (%)"), tr("Its 95 % margin."), _D.use_margin_pct)
    factor_margin_pct = s.tuning(tr("Margin of the hour-day factor (%)"), tr("Its 95 % margin."), _D.factor_margin_pct)

    def night_use(self, network: Network | None) -> NightUseSettings:
        from ...hydraulics.leakage import chosen_n1

        return self.into(
            NightUseSettings,
            n1=chosen_n1(self.n1, network, self.progress),
            correction=self.pressure_correction,
            per_connection_lph=self.use_per_connection,
            per_person_lph=self.use_per_person,
            active_lph=self.active_use,
            hour_day_factor=_D.hour_day_factor,
        )

    def given_facts(self) -> dict[str, float | None]:
        """By the names of the zone table's columns."""
        plain = ("connections", "night_pressure", "population", "meter_factor", "hour_day_factor", "pcf")
        return {**{name: getattr(self, name) for name in plain}, "exceptional_use": self.flow_lps("exceptional_use")}

    def flow_lps(self, name: str) -> float | None:
        return getattr(self, name) * FLOW_UNITS[self.flow_unit] if self.has(name) else None
