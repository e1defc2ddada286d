"""Fit a model to pressure and flow logs."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from ..core.calibration.settings import CalibrationOptions
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.tables import table_options, table_parameters

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class Calibrate(Algorithm):
    NAME = "calibrate"
    TITLE = tr("Calibrate")
    GROUP = "leaks"
    HELP = tr(
        "Fits pipe roughness by group, demand and leakage by zone, and each logger's offset to pressure and flow logs, "
        "and writes a new model.\n\n"
        "Some times are held back from the fit, and the errors reported are at those. Each fitted value comes with its "
        "margin, and those that the readings cannot determine are named.\n\n"
        "Use a period without a new leak: calibration would hide it. Log the inflow and the tanks' levels too. Without "
        "an inflow, rough pipes and high demand look the same."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            p.table_file(
                "READINGS",
                tr("Readings"),
                tr(
                    "A time column, and one for each instrument, headed by the id of a node (pressure or level, m) "
                    "or a link (flow). Where an id is both, link:7 means the link."
                ),
            ),
            p.flow_unit(tr("Of the flow columns, unless their names give another.")),
            p.text(
                "GROUP_BY",
                tr("Group pipes by"),
                tr(
                    "Columns of the model's pipes, separated by commas: material, diameter_mm, zone, year, tag or one "
                    "that you added. Each group gets one factor on its roughness."
                ),
                ", ".join(CalibrationOptions.group_by),
            ),
            *p.advanced(*_fit_parameters()),
            *table_parameters(series=True),
            *p.model_output(tr("Calibrated model")),
            p.sink("RESIDUALS", tr("Errors by instrument"), tr("Before and after, at the times held back."), p.POINTS),
            p.sink(
                "PARAMETERS", tr("Fitted values"), tr("Each with its margin, and whether it is determined."), p.TABLE
            ),
            p.sink("SERIES", tr("Readings beside the model"), tr("By instrument and time."), p.TABLE, by_default=False),
            p.report(tr("Errors, fitted values, and charts of the instruments that fit worst.")),
            p.number_result("RMSE_M", tr("Pressure error at the times held back (m)")),
            p.number_result("RMSE_BEFORE_M", tr("The same before calibration (m)")),
            p.number_result("RMSE_NO_OFFSETS_M", tr("The same after, without logger offsets (m)")),
            p.number_result("RMSE_LPS", tr("Flow error at the times held back (L/s)")),
            p.number_result("UNDETERMINED", tr("Values that the readings cannot determine")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.calibration import fields as f
        from ..core.calibration.analysis import calibrate
        from ..core.calibration.notices import notify
        from ..core.hydraulics.readings import FLOW, match_readings
        from ..core.report.calibration_page import calibration_page
        from ..core.tables.series import read_series
        from ..maps.logger_styles import residuals

        network, progress = inputs.model(), inputs.progress
        series = read_series(inputs.path("READINGS"), table_options(inputs), progress)
        readings = match_readings(network, series, inputs.choice("FLOW_UNIT"), progress)
        result = calibrate(network, readings, _options(inputs), progress)
        notify(result, progress)
        outputs.model("OUTPUT", result.network)
        outputs.layer("RESIDUALS", result.residuals(), f.RESIDUAL_FIELDS, "Point", residuals())
        outputs.layer("PARAMETERS", result.parameters, f.PARAMETER_FIELDS, None)
        outputs.layer("SERIES", result.series(), f.SERIES_FIELDS, None)
        outputs.html("REPORT", lambda: calibration_page(result, readings.source, progress).html())
        before_m, after_m = result.error(result.before), result.error(result.after)
        if before_m is not None and after_m is not None:
            progress.info(
                tr("Pressure error: {before:.3f} m before, {after:.3f} m after.", before=before_m, after=after_m)
            )
        return {
            "RMSE_M": after_m,
            "RMSE_BEFORE_M": before_m,
            "RMSE_NO_OFFSETS_M": result.error(result.after - result.offset_m),
            "RMSE_LPS": result.error(result.after, FLOW),
            "UNDETERMINED": int((result.parameters.status == f.UNDETERMINED).sum()),
        }


def _fit_parameters() -> tuple[p.Parameter, ...]:
    usual = CalibrationOptions()
    doubt = tr("How far off the model may be, as a standard deviation. 0 leaves these values as they are.")
    limit = tr("Of a group, on average. If empty: 30 to 160 for C, 0.001 to 20 mm, or 0.008 to 0.05 for n.")
    noise = tr("No reading is trusted more closely than this.")
    return (
        p.number(
            "HOLD_BACK_PCT",
            tr("Times held back (%)"),
            tr("Left out of the fit, to judge it."),
            usual.held_back_pct,
            minimum=0,
            maximum=50,
        ),
        p.number(
            "ROUGHNESS_PCT", tr("Uncertainty of roughness (%)"), doubt, usual.roughness_pct, minimum=0, maximum=100
        ),
        p.number("DEMAND_PCT", tr("Uncertainty of zone demand (%)"), doubt, usual.demand_pct, minimum=0, maximum=100),
        p.number(
            "LEAKAGE_PCT", tr("Uncertainty of zone leakage (%)"), doubt, usual.leakage_pct, minimum=0, maximum=1000
        ),
        p.number("OFFSET", tr("Uncertainty of a logger's height (m)"), doubt, usual.offset_m, minimum=0, maximum=100),
        p.number("MIN_ROUGHNESS", tr("Lowest roughness value"), limit, minimum=1e-6),
        p.number("MAX_ROUGHNESS", tr("Highest roughness value"), limit, minimum=1e-6),
        p.number("LOGGER_NOISE", tr("Logger noise (m)"), noise, usual.logger_noise_m, minimum=0.001),
        p.number(
            "METER_NOISE_PCT", tr("Flow meter noise (%)"), noise, usual.meter_noise_pct, minimum=0.01, maximum=100
        ),
        p.number(
            "MAX_TIMES",
            tr("Most times to use"),
            tr("Longer records are thinned evenly."),
            usual.most_times,
            minimum=4,
            maximum=2000,
            integer=True,
        ),
    )


def _options(inputs: Inputs) -> CalibrationOptions:
    return CalibrationOptions(
        group_by=tuple(filter(None, map(str.strip, re.split("[,;]", inputs.text("GROUP_BY"))))),
        held_back_pct=inputs.number("HOLD_BACK_PCT"),
        roughness_pct=inputs.number("ROUGHNESS_PCT"),
        demand_pct=inputs.number("DEMAND_PCT"),
        leakage_pct=inputs.number("LEAKAGE_PCT"),
        offset_m=inputs.number("OFFSET"),
        min_roughness=inputs.optional_number("MIN_ROUGHNESS"),
        max_roughness=inputs.optional_number("MAX_ROUGHNESS"),
        logger_noise_m=inputs.number("LOGGER_NOISE"),
        meter_noise_pct=inputs.number("METER_NOISE_PCT"),
        most_times=inputs.integer("MAX_TIMES"),
    )
