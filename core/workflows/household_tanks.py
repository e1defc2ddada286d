"""What household tanks would allow."""

from __future__ import annotations

from ..pressure.settings import TANK_PRESSURES_M, HouseholdSettings, Prices
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.pressure import ServiceInputs, TankPriceInputs, min_pressure_setting, note_example_prices


class TankInputs(TankPriceInputs, ServiceInputs):
    model = s.model()
    position = s.choice(
        tr("Tank position"),
        tr("Roof tanks need 26 m in the street. Ground tanks, with a booster pump, need 15 m."),
        TANK_PRESSURES_M,
    )
    share_pct = s.number(
        tr("Customers with a tank (%)"),
        tr("Spread evenly over the network."),
        HouseholdSettings.share_pct,
        minimum=0,
        maximum=100,
    )
    min_pressure = min_pressure_setting(tr("For customers without a tank, and so for what valves alone could save."))
    tank_pressure = s.optional_number(
        tr("Pressure that fills a tank (m)"), tr("If empty, it follows from the position."), minimum=0.1
    )
    lower_valves = s.flag(
        tr("Lower PRVs with their sources"),
        tr("Otherwise the pressure behind a PRV stays as it is."),
        HouseholdSettings.lower_valves,
        advanced=True,
    )
    n1 = s.tuning(
        tr("Leakage exponent N1"),
        tr("For a model without leakage. One whose pipes leak keeps its own."),
        HouseholdSettings.exponent,
        minimum=0.1,
        maximum=3,
    )
    household_use = s.tuning(
        tr("Use of a household (L/day)"),
        tr("Counts the households where the model has no connections."),
        HouseholdSettings.household_lpd,
        minimum=1,
    )


class TankSavings(r.Result):
    output = r.layer(tr("Leakage reduction"), tr("Each pipe, with the storage of its households."), s.LINES)
    heads = r.layer(tr("New heads and settings"), tr("Each source and PRV, before and after."), s.POINTS)
    report = r.report(tr("The new heads, the saving, the storage and the cost in metering."))
    added_pct = r.number(tr("Reduction in leakage that the tanks add to valves alone (%)"))
    added_m3d = r.number(tr("Saving that the tanks add to valves alone (m³/day)"))
    valve_saving_m3d = r.number(tr("Saving with valves alone (m³/day)"))
    npv = r.number(tr("Net present value of the tanks, if they have a cost"))
    reduction_pct = r.number(tr("Reduction in leakage, with tanks and valves together (%)"))
    saving_m3d = r.number(tr("Saving with both, if the model has leakage (m³/day)"))
    head_drop_m = r.number(tr("Largest fall of a source or PRV (m)"))
    storage_l = r.number(tr("Mean storage for a household (L)"))


@workflow(
    group="pressure",
    title=tr("Household tanks"),
    help_text=tr(
        "Tanks in homes draw water evenly through the day, so the sources need less head. This finds how far they can "
        "fall, the leakage saved in each pipe, and the storage that each household needs. The tanks are "
        "credited only with what they add to lowering the same sources and PRVs without them.\n\n"
        "It works on any model with a daily demand pattern. If the model has no leakage, the reduction follows from "
        "pressure alone.\n\n"
        "Tanks have a known cost: they fill slowly, at flows that meters under-register, so apparent losses rise."
    ),
)
def household_tanks(given: TankInputs, progress: Progress) -> TankSavings:
    """Find how far the sources can fall if homes have tanks, and what that saves.

    Example:
        tanks = wl.household_tanks("leaking.gpkg", position="ground")
        tanks.head_drop_m, tanks.added_pct, tanks.storage_l
    """
    from ..pressure import household
    from ..report.household_page import household_page

    settings = given.into(
        HouseholdSettings, tank_pressure_m=given.tank_pressure, exponent=given.n1, household_lpd=given.household_use
    )
    prices = given.into(Prices)
    if prices.tank_cost:
        note_example_prices(given, "water_value")
    study = household.study_tanks(given.served_model(), given.limits, settings, prices, progress)
    return TankSavings(
        study,
        output=r.Rows(study.pipes, household.PIPE_FIELDS, "LineString"),
        heads=r.Rows(study.heads, household.HEAD_FIELDS, "Point"),
        report=lambda: household_page(study, settings, prices, given.source_name("model"), progress).html(),
        added_pct=study.added_pct,
        added_m3d=study.added_m3d,
        valve_saving_m3d=study.valve_m3d,
        npv=study.appraisal(prices).npv if prices.tank_cost else None,
        reduction_pct=study.reduction_pct,
        saving_m3d=study.saving_m3d,
        head_drop_m=study.drop_m,
        storage_l=study.storage_l,
    )
