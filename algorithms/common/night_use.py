"""The parameters that night flow and component analysis share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.losses.settings import PRESSURE_CORRECTIONS, NightUseSettings
from ...core.tables.units import FLOW_UNITS
from ...core.text import tr
from . import parameters as p

if TYPE_CHECKING:
    from .inputs import Inputs

_D = NightUseSettings


def night_use_parameters() -> tuple[p.Parameter, ...]:
    return (
        p.number("CONNECTIONS", tr("Connections"), tr("For a single zone. They give its night use."), minimum=0),
        p.number(
            "NIGHT_PRESSURE",
            tr("Average night pressure (m)"),
            tr("If empty, it comes from the model."),
            minimum=0.1,
            maximum=400,
        ),
        *p.advanced(
            p.number(
                "POPULATION",
                tr("Population"),
                tr("For a single zone. It gives night use in place of the connections."),
                minimum=0,
            ),
            p.number(
                "EXCEPTIONAL_USE",
                tr("Exceptional night use"),
                tr("Of hospitals, factories and the like in a single zone, in the flow unit."),
                minimum=0,
            ),
            p.number(
                "METER_FACTOR",
                tr("Meter factor"),
                tr("True flow over metered flow. If empty, 1."),
                minimum=0.2,
                maximum=5,
            ),
            p.number(
                "HOUR_DAY_FACTOR",
                tr("Hour-day factor"),
                tr("The day's mean leakage over the night's. If empty, it comes from pressures, or is 20/24."),
                minimum=0.05,
                maximum=5,
            ),
            p.number(
                "N1",
                tr("Leakage exponent N1"),
                tr("0.5 for holes in metal, 1.5 for plastic and background leakage."),
                _D.n1,
                minimum=0.3,
                maximum=3,
            ),
            p.choice(
                "PRESSURE_CORRECTION",
                tr("Pressure correction"),
                tr("To 50 m: by the power N1, or by the leakage index."),
                PRESSURE_CORRECTIONS,
            ),
            p.number(
                "PCF",
                tr("Pressure correction factor"),
                tr("Leakage at night pressure over leakage at 50 m. If empty, it is worked out."),
                minimum=0.01,
                maximum=20,
            ),
            p.number(
                "USE_PER_CONNECTION",
                tr("Night use per connection (L/h)"),
                tr("Raise it where a connection serves several homes."),
                _D.per_connection_lph,
                minimum=0,
            ),
            p.number(
                "USE_PER_PERSON",
                tr("Night use per person (L/h)"),
                tr("Used where the population is given."),
                _D.per_person_lph,
                minimum=0,
            ),
            p.number(
                "ACTIVE_PCT",
                tr("Customers active at night (%)"),
                tr("For the deviation of night use."),
                _D.active_pct,
                minimum=0,
                maximum=100,
            ),
            p.number(
                "ACTIVE_USE",
                tr("Use of an active customer (L/h)"),
                tr("For the deviation of night use."),
                _D.active_lph,
                minimum=0,
            ),
            p.number(
                "CONDITION_FACTOR",
                tr("Condition factor"),
                tr("Background leakage as a multiple of the IWA rate for pipes in good condition."),
                _D.condition_factor,
                minimum=0.01,
            ),
            p.number(
                "METER_MARGIN_PCT",
                tr("Margin of metered flow (%)"),
                tr("The 95 % margin of the inlet meters."),
                _D.meter_margin_pct,
                minimum=0,
            ),
            p.number(
                "USE_MARGIN_PCT", tr("Margin of night use (%)"), tr("Its 95 % margin."), _D.use_margin_pct, minimum=0
            ),
            p.number(
                "FACTOR_MARGIN_PCT",
                tr("Margin of the hour-day factor (%)"),
                tr("Its 95 % margin."),
                _D.factor_margin_pct,
                minimum=0,
            ),
        ),
    )


def night_use_settings(inputs: Inputs) -> NightUseSettings:
    return NightUseSettings(
        n1=inputs.number("N1"),
        correction=inputs.choice("PRESSURE_CORRECTION"),
        per_connection_lph=inputs.number("USE_PER_CONNECTION"),
        per_person_lph=inputs.number("USE_PER_PERSON"),
        active_pct=inputs.number("ACTIVE_PCT"),
        active_lph=inputs.number("ACTIVE_USE"),
        condition_factor=inputs.number("CONDITION_FACTOR"),
        meter_margin_pct=inputs.number("METER_MARGIN_PCT"),
        use_margin_pct=inputs.number("USE_MARGIN_PCT"),
        factor_margin_pct=inputs.number("FACTOR_MARGIN_PCT"),
    )


def given_facts(inputs: Inputs) -> dict[str, float | None]:
    """By the names of the zone table's columns."""
    plain = ("CONNECTIONS", "NIGHT_PRESSURE", "POPULATION", "METER_FACTOR", "HOUR_DAY_FACTOR", "PCF")
    facts = {name.lower(): inputs.optional_number(name) for name in plain}
    return {**facts, "exceptional_use": optional_flow_lps(inputs, "EXCEPTIONAL_USE")}


def optional_flow_lps(inputs: Inputs, name: str) -> float | None:
    return inputs.number(name) * FLOW_UNITS[inputs.choice("FLOW_UNIT")] if inputs.given(name) else None
