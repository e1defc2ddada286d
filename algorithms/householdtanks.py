"""What household tanks would allow."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.pressure.settings import TANK_PRESSURES_M, HouseholdSettings
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.service import known, served_model, service_parameters, service_settings

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class HouseholdTanks(Algorithm):
    NAME = "householdtanks"
    GROUP = "pressure"
    TITLE = tr("Household tanks")
    HELP = tr(
        "Tanks in homes draw water evenly through the day, so the sources need less head. This finds how far they can "
        "fall, the leakage saved in each pipe, and the storage that each household needs.\n\n"
        "It works on any model with a daily demand pattern. If the model has no leakage, the reduction follows from "
        "pressure alone.\n\n"
        "Tanks have a known cost: they fill slowly, at flows that meters under-register, so apparent losses rise."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            p.choice(
                "POSITION",
                tr("Tank position"),
                tr("Roof tanks need 26 m in the street. Ground tanks, with a booster pump, need 15 m."),
                TANK_PRESSURES_M,
            ),
            p.number(
                "SHARE_PCT",
                tr("Customers with a tank (%)"),
                tr("Spread evenly over the network."),
                HouseholdSettings.share_pct,
                minimum=0,
                maximum=100,
            ),
            *service_parameters(tr("For customers without a tank. Not used if all have one.")),
            *p.advanced(
                p.number(
                    "TANK_PRESSURE",
                    tr("Pressure that fills a tank (m)"),
                    tr("If empty, it follows from the position."),
                    minimum=0.1,
                ),
                p.flag(
                    "LOWER_VALVES",
                    tr("Lower PRVs with their sources"),
                    tr("Otherwise the pressure behind a PRV stays as it is."),
                    HouseholdSettings.lower_valves,
                ),
                p.number(
                    "N1",
                    tr("Leakage exponent N1"),
                    tr("For the reduction that follows from pressure alone. A model's leakage keeps its own law."),
                    HouseholdSettings.exponent,
                    minimum=0.1,
                    maximum=3,
                ),
                p.number(
                    "HOUSEHOLD_USE",
                    tr("Use of a household (L/day)"),
                    tr("Counts the households where the model has no connections."),
                    HouseholdSettings.household_lpd,
                    minimum=1,
                ),
            ),
            p.sink("OUTPUT", tr("Leakage reduction"), tr("Each pipe, with the storage of its households."), p.LINES),
            p.sink("HEADS", tr("New heads and settings"), tr("Each source and PRV, before and after."), p.POINTS),
            p.report(tr("The new heads, the saving, the storage and the cost in metering.")),
            p.number_result("REDUCTION_PCT", tr("Reduction in leakage (%)")),
            p.number_result("SAVING_M3D", tr("Saving, if the model has leakage (m³/day)")),
            p.number_result("HEAD_DROP_M", tr("Largest fall of a source or PRV (m)")),
            p.number_result("STORAGE_L", tr("Mean storage for a household (L)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.network.schema import ID
        from ..core.pressure import household
        from ..core.report.colours import BLUE
        from ..core.report.household_page import household_page
        from ..maps import styles

        settings = HouseholdSettings(
            position=inputs.choice("POSITION"),
            share_pct=inputs.number("SHARE_PCT"),
            tank_pressure_m=inputs.optional_number("TANK_PRESSURE"),
            lower_valves=inputs.flag("LOWER_VALVES"),
            exponent=inputs.number("N1"),
            household_lpd=inputs.number("HOUSEHOLD_USE"),
        )
        progress = inputs.progress
        study = household.study_tanks(served_model(inputs), service_settings(inputs), settings, progress)
        reduction = styles.graduated(
            household.REDUCTION, study.pipes.reduction_pct, styles.FLOW, no_value=tr("No leakage")
        )
        outputs.layer("OUTPUT", study.pipes, household.PIPE_FIELDS, "LineString", reduction)
        marks = (styles.single(BLUE, 2.0, "diamond"), styles.labels(ID))
        outputs.layer("HEADS", study.heads, household.HEAD_FIELDS, "Point", *marks)
        outputs.html("REPORT", lambda: household_page(study, settings, inputs.path("MODEL").name, progress).html())
        return {
            "REDUCTION_PCT": known(study.reduction_pct),
            "SAVING_M3D": known(study.saving_m3d),
            "HEAD_DROP_M": study.drop_m,
            "STORAGE_L": known(study.storage_l),
        }
