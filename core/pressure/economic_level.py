"""The economic level of leakage: how often to survey each zone, and where the next survey pays most."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..errors import InputError
from ..estimate import ratio
from ..fields import Field, text_field
from ..network.schema import ZONE
from ..progress import Progress
from ..tables.units import DAYS_PER_YEAR
from ..text import listing, tr
from ..zones.fields import MAINS
from ..zones.indicators import uarl_m3d
from .settings import SurveySettings

RANK = Field("rank", tr("Survey order"), kind="integer")
PRESENT = Field("present_m3d", tr("Present leakage"), "m³/day", decimals=1)
FLOOR = Field("floor_m3d", tr("Background and reported bursts"), "m³/day", decimals=1)
RISE = Field("rise_m3d_per_day", tr("Rate of rise"), "m³/day each day", decimals=3)
COST = Field("survey_cost", tr("Cost of a survey"), decimals=0)
VALUE = Field("water_value", tr("Value of 1 m³"))
INTERVAL = Field("interval_days", tr("Survey interval"), "days", decimals=0)
ECONOMIC = Field("economic_m3d", tr("Economic level"), "m³/day", decimals=1)
EXCESS = Field("excess_m3d", tr("Above the economic level"), "m³/day", decimals=1)
FINDABLE = Field("findable_m3d", tr("A survey could find"), "m³/day", decimals=1)
PAYBACK = Field("payback_days", tr("A survey pays back in"), "days", decimals=0)
DUE = Field("due_days", tr("Next survey due in"), "days", decimals=0)
BUDGET = Field("yearly_survey_cost", tr("Surveys a year cost"), decimals=0)
GAIN = Field("yearly_gain", tr("Yearly gain at the economic level"), decimals=0)
ASSUMED = text_field("assumed", tr("Assumed or missing"))
PLAN_FIELDS = (FINDABLE, COST, PAYBACK, DUE, INTERVAL, BUDGET)
LEVEL_FIELDS = (PRESENT, ECONOMIC, EXCESS, GAIN, FLOOR, RISE)
ZONE_FIELDS = (ZONE, RANK, *PLAN_FIELDS, *LEVEL_FIELDS, MAINS, VALUE, ASSUMED)

LEVEL = Field("leakage_m3d", tr("Mean leakage"), "m³/day", decimals=1)
WATER_COST = Field("yearly_water_cost", tr("Water lost a year costs"), decimals=0)
TOTAL_COST = Field("yearly_total_cost", tr("Total cost a year"), decimals=0)
CURVE_FIELDS = (ZONE, INTERVAL, LEVEL, BUDGET, WATER_COST, TOTAL_COST)

_CURVE_SPAN = 6.0


def survey_interval_days(survey_cost: pd.Series, water_value: pd.Series, rise_m3d_per_day: pd.Series) -> np.ndarray:
    return np.sqrt(ratio(2 * survey_cost, water_value * rise_m3d_per_day))


def economic_levels(zones: pd.DataFrame, settings: SurveySettings, progress: Progress) -> pd.DataFrame:
    """`ZONE_FIELDS`, with the zone where a survey pays back soonest first."""
    out = _filled(zones, settings, progress)
    findable, rise, value = out.findable_m3d, out.rise_m3d_per_day, out.water_value
    out["interval_days"] = interval = survey_interval_days(out.survey_cost, value, rise)
    steady = (rise <= 0) & out.survey_cost.notna()
    out["economic_m3d"] = out.floor_m3d + (rise * interval / 2).mask(steady, 0.0)
    out["excess_m3d"] = out.present_m3d - out.economic_m3d
    out["yearly_survey_cost"] = (out.survey_cost * DAYS_PER_YEAR / interval).mask(steady, 0.0)
    out["yearly_gain"] = (out.excess_m3d * value * DAYS_PER_YEAR - out.yearly_survey_cost).clip(lower=0)
    out["payback_days"] = ratio(out.survey_cost, findable * value)
    out["due_days"] = np.maximum(interval - ratio(findable, rise), 0)
    out["due_days"] = out.due_days.mask(steady & (out.payback_days <= DAYS_PER_YEAR), 0.0)
    out = out.sort_values("payback_days", kind="stable")
    return out.assign(rank=np.where(out.payback_days.notna(), np.arange(1, len(out) + 1), np.nan))


def cost_curves(levels: pd.DataFrame, points: int = 41) -> pd.DataFrame:
    """`CURVE_FIELDS`, for intervals on either side of each zone's best."""
    rows = levels[levels.interval_days.notna()]
    factors = np.tile(np.geomspace(1 / _CURVE_SPAN, _CURVE_SPAN, points), len(rows))
    rows = rows.iloc[np.arange(len(rows)).repeat(points)].reset_index(drop=True)
    days = rows.interval_days * factors
    leakage_m3d = rows.floor_m3d + rows.rise_m3d_per_day * days / 2
    surveys, water = rows.survey_cost * DAYS_PER_YEAR / days, leakage_m3d * rows.water_value * DAYS_PER_YEAR
    columns = (rows.zone, days, leakage_m3d, surveys, water, surveys + water)
    return pd.DataFrame({field.name: column for field, column in zip(CURVE_FIELDS, columns)})


def _filled(zones: pd.DataFrame, settings: SurveySettings, progress: Progress) -> pd.DataFrame:
    present = zones.leakage.where(zones.leakage >= 0)
    unavoidable = zones.uarl.fillna(
        uarl_m3d(zones.mains, zones.connections, 0, zones.pressure, zones.supply_hours.fillna(24))
    )
    unavoidable *= settings.uarl_multiple
    # The UARL is itself background leakage and bursts, at their least.
    guess = np.minimum(np.fmax(unavoidable.fillna(0), zones.reported), present)
    floor = (zones.background + zones.reported.fillna(0)).fillna(guess)
    findable = (present - floor).clip(lower=0)
    by_length = settings.cost_per_km * zones.mains if settings.cost_per_km else 0 * present
    cost = zones.survey_cost.fillna((settings.cost_per_zone + by_length).where(lambda cost: cost > 0))
    if cost.isna().all():
        raise InputError(
            tr(
                "The cost of a survey is not known for any zone. Add a column mains_km or survey_cost; or set "
                "SURVEY_COST to 0 and give SURVEY_ZONE_COST."
            )
        )
    years, known = settings.years_since_survey, present.notna()
    rise = zones.rise.fillna(zones.mains * (settings.rise_m3d_km_year or np.nan) / DAYS_PER_YEAR)
    unknown_floor = known & zones.background.isna()
    by_uarl = tr(
        "Leakage that no survey finds is taken as {times:g} × UARL. In old pipes it is more, and a survey finds less.",
        times=settings.uarl_multiple,
    )
    gaps = (
        (~known, "leakage-unknown", tr("Leakage is missing or negative, so there is no result.")),
        (
            known & cost.isna(),
            "survey-cost-unknown",
            tr("Neither mains_km nor survey_cost is known, so there is no result."),
        ),
        (unknown_floor & unavoidable.notna(), "background-from-uarl", by_uarl),
        (
            unknown_floor & unavoidable.isna(),
            "background-unknown",
            tr("Background leakage is taken as 0, which overstates a survey's find."),
        ),
        (
            known & rise.isna(),
            "rise-assumed",
            tr("Findable leakage is taken to have built up over {years:g} years.", years=years),
        ),
        (known & (zones.rise <= 0), "leakage-not-rising", tr("Leakage is not rising, so no interval follows.")),
    )
    for applies, code, text in gaps:
        if applies.any():
            progress.notify(code, tr("Zones {zones}: {text}", zones=listing(zones.zone[applies]), text=text))
    return pd.DataFrame(
        {
            "zone": zones.zone,
            "present_m3d": present,
            "floor_m3d": floor.where(known),
            "findable_m3d": findable,
            "rise_m3d_per_day": rise.fillna(findable / (years * DAYS_PER_YEAR)).where(known),
            "mains_km": zones.mains,
            "survey_cost": cost,
            "water_value": zones.water_value.fillna(settings.water_value),
            "assumed": [" ".join(text for applies, _, text in gaps if applies[row]) for row in zones.index],
        }
    )
