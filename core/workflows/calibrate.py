"""Fit a model to pressure and flow logs."""

from __future__ import annotations

from ..calibration.settings import CalibrationOptions
from ..progress import Progress
from ..text import listed, tr
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.tables import MeteredInputs

_DOUBT = tr("How far off the model may be, as a standard deviation. 0 leaves these values as they are.")
_LIMIT = tr("Of a group, on average. If empty: 30 to 160 for C, 0.001 to 20 mm, or 0.008 to 0.05 for n.")
_NOISE = tr("No reading is trusted more closely than this.")
_USUAL = CalibrationOptions()


def _uncertainty(label: str, default: float, maximum: float = 100) -> s.Setting[float]:
    return s.tuning(label, _DOUBT, default, maximum=maximum)


class CalibrationInputs(MeteredInputs):
    model = s.model()
    readings = s.table(
        tr("Readings"),
        tr(
            "A time column, and one for each instrument, headed by the id of a node (pressure or level, m) "
            "or a link (flow). Where an id is both, link:7 means the link."
        ),
    )
    meters = MeteredInputs.meters
    flow_unit = s.flow_unit(tr("Of the flow columns, unless their names give another."))
    group_by = s.text(
        tr("Group pipes by"),
        tr(
            "Columns of the model's pipes, separated by commas: material, diameter_mm, zone, year, tag or one "
            "that you added. Each group gets one factor on its roughness."
        ),
        ", ".join(_USUAL.group_by),
    )
    hold_back_pct = s.tuning(
        tr("Times held back (%)"), tr("Left out of the fit, to judge it."), _USUAL.held_back_pct, maximum=50
    )
    roughness_pct = _uncertainty(tr("Uncertainty of roughness (%)"), _USUAL.roughness_pct)
    demand_pct = _uncertainty(tr("Uncertainty of zone demand (%)"), _USUAL.demand_pct)
    leakage_pct = _uncertainty(tr("Uncertainty of zone leakage (%)"), _USUAL.leakage_pct, 1000)
    offset = _uncertainty(tr("Uncertainty of a logger's height (m)"), _USUAL.offset_m)
    min_roughness = s.optional_number(tr("Lowest roughness value"), _LIMIT, minimum=1e-6)
    max_roughness = s.optional_number(tr("Highest roughness value"), _LIMIT, minimum=1e-6)
    logger_noise = s.tuning(tr("Logger noise (m)"), _NOISE, _USUAL.logger_noise_m, minimum=0.001)
    meter_noise_pct = s.tuning(tr("Flow meter noise (%)"), _NOISE, _USUAL.meter_noise_pct, minimum=0.01, maximum=100)
    max_times = s.integer(
        tr("Most times to use"),
        tr("Longer records are thinned evenly."),
        _USUAL.most_times,
        minimum=4,
        maximum=2000,
        advanced=True,
    )
    max_valves = s.integer(
        tr("Most shut valves to look for"),
        tr("Valves that the model has open, but that are shut or throttled. 0 looks for none."),
        _USUAL.most_valves,
        minimum=0,
        maximum=20,
        advanced=True,
    )


class Calibrated(r.Result):
    output = r.model(tr("Calibrated model"))
    residuals = r.layer(tr("Errors by instrument"), tr("Before and after, at the times held back."), s.POINTS)
    parameters = r.layer(tr("Fitted values"), tr("Each with its margin, and whether it is determined."), s.TABLE)
    series = r.layer(tr("Readings beside the model"), tr("By instrument and time."), s.TABLE, by_default=False)
    report = r.report(tr("Errors, fitted values, and charts of the instruments that fit worst."))
    rmse_m = r.number(tr("Pressure error of the new model at the times held back (m)"))
    rmse_before_m = r.number(tr("The same before calibration (m)"))
    rmse_no_offsets_m = r.number(tr("The same after, without logger offsets (m)"))
    rmse_lps = r.number(tr("Flow error at the times held back (L/s)"))
    undetermined = r.number(tr("Values that the readings cannot determine"))
    valves_found = r.number(tr("Valves that seem shut or throttled"))


@workflow(
    group="leaks",
    title=tr("Calibrate"),
    help_text=tr(
        "Fits pipe roughness by group, demand and leakage by zone, and each logger's offset to pressure and flow logs, "
        "looks for valves that are shut or throttled, and writes a new model. Its instruments table keeps the "
        "offsets.\n\n"
        "Some times are held back from the fit, and the errors reported are the new model's at those. Each fitted "
        "value comes with its margin, and those that the readings cannot determine are named.\n\n"
        "Use a period without a new leak: calibration would hide it. Log the inflow and the tanks' levels too. Without "
        "an inflow, rough pipes and high demand look the same."
    ),
)
def calibrate(given: CalibrationInputs, progress: Progress) -> Calibrated:
    """Fit roughness, demand, leakage and logger offsets to pressure and flow logs.

    Example:
        fitted = wl.calibrate("town.gpkg", "loggers.csv", flow_unit="m3/h", output="calibrated.gpkg")
        fitted.rmse_m, fitted.parameters.query("status == 'determined'")
    """
    from ..calibration import analysis, fields, notices
    from ..monitoring.clock import match_readings
    from ..monitoring.register import read_register
    from ..report.calibration_page import calibration_page

    options = given.into(
        CalibrationOptions,
        group_by=tuple(listed(given.group_by)),
        held_back_pct=given.hold_back_pct,
        offset_m=given.offset,
        logger_noise_m=given.logger_noise,
        most_times=given.max_times,
        most_valves=given.max_valves,
    )
    readings = match_readings(
        given.model, given.read_log(given.readings), given.flow_unit, progress, register=given.register
    )
    result = analysis.calibrate(
        given.model, readings, options, progress, read_register(given.register, given.model, Progress())
    )
    notices.notify(result, progress)
    errors = result.errors
    if errors.before_m is not None and errors.after_m is not None:
        progress.info(
            tr(
                "Pressure error: {before:.3f} m before, {after:.3f} m after.",
                before=errors.before_m,
                after=errors.after_m,
            )
        )
    return Calibrated(
        result,
        output=result.network,
        residuals=r.Rows(result.residuals(), fields.RESIDUAL_FIELDS, "Point"),
        parameters=r.Rows(result.parameters, fields.PARAMETER_FIELDS),
        series=r.Rows(result.series(), fields.SERIES_FIELDS),
        report=lambda: calibration_page(result, progress).html(),
        rmse_m=errors.after_m,
        rmse_before_m=errors.before_m,
        rmse_no_offsets_m=errors.no_offsets_m,
        rmse_lps=errors.after_lps,
        undetermined=(result.parameters.status == fields.UNDETERMINED).sum(),
        valves_found=len(result.valves),
    )
