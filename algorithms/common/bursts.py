"""The parameters that describe a year's bursts."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.losses.settings import BurstKind, BurstSettings
from ...core.text import tr
from . import parameters as p
from .zones import obvious_field

if TYPE_CHECKING:
    import geopandas as gpd

    from .inputs import Inputs

_D = BurstSettings
#: For each column, the parameter that names its field, and the names tried if that is empty.
_FIELDS = {
    "asset": ("ASSET_FIELD", ("asset", "asset_type")),
    "date": ("DATE_FIELD", ("date", "repair_date", "repaired")),
    "flow_lps": ("FLOW_FIELD", ("flow_lps",)),
    "orifice_mm": ("ORIFICE_FIELD", ("orifice_mm",)),
    "days": ("DAYS_FIELD", ("days", "duration_days")),
    "zone": ("", ("zone", "dma")),
}


def burst_parameters() -> tuple[p.Parameter, ...]:
    return (
        p.source(
            "BURSTS",
            tr("Repairs"),
            tr(
                "One feature a reported burst. A table without geometry needs a zone field if the model has several "
                "zones."
            ),
            p.TABLE,
            optional=True,
        ),
        p.field(
            "ASSET_FIELD",
            tr("Repairs: asset field"),
            tr("Holds main or service. If empty, a field named asset is used."),
            "BURSTS",
        ),
        p.number(
            "BURST_YEARS",
            tr("Repairs: years covered"),
            tr("If empty, it is judged from their dates, or is one year."),
            minimum=0.01,
        ),
        p.number(
            "MAINS_BURSTS",
            tr("Bursts on mains a year"),
            tr("Reported in a single zone, in place of a repair layer."),
            minimum=0,
        ),
        p.number(
            "SERVICE_BURSTS",
            tr("Bursts on services a year"),
            tr("Reported in a single zone, in place of a repair layer."),
            minimum=0,
        ),
        *p.advanced(
            p.field("DATE_FIELD", tr("Repairs: date field"), tr("If empty, a field named date is used."), "BURSTS"),
            p.field(
                "FLOW_FIELD", tr("Repairs: flow field (L/s)"), tr("If empty, a field named flow_lps is used."), "BURSTS"
            ),
            p.field(
                "ORIFICE_FIELD",
                tr("Repairs: hole diameter field (mm)"),
                tr("If empty, a field named orifice_mm is used."),
                "BURSTS",
            ),
            p.field(
                "DAYS_FIELD",
                tr("Repairs: duration field (days)"),
                tr("If empty, a field named days is used."),
                "BURSTS",
            ),
            p.number(
                "MAX_DISTANCE",
                tr("Repairs: greatest distance from a pipe (m)"),
                tr("Those farther away are left out."),
                _D.max_distance_m,
                minimum=0.01,
            ),
            *_kind_parameters("MAINS", tr("Mains bursts"), _D.mains, _D.unreported_mains, _D.unreported_mains_pct),
            *_kind_parameters(
                "SERVICE", tr("Service bursts"), _D.services, _D.unreported_services, _D.unreported_services_pct
            ),
            p.number(
                "DISCHARGE_COEFFICIENT",
                tr("Discharge coefficient"),
                tr("Of a burst's hole."),
                _D.discharge_coefficient,
                minimum=0.1,
                maximum=1,
            ),
            p.number(
                "BURST_MARGIN_PCT",
                tr("Margin of burst volumes (%)"),
                tr("Their 95 % margin."),
                _D.margin_pct,
                minimum=0,
            ),
        ),
    )


def _kind_parameters(
    name: str, kind: str, reported: BurstKind, hidden: BurstKind, hidden_pct: float
) -> list[p.Parameter]:
    rows = (
        (f"{name}_DAYS", tr("duration (days)"), tr("Awareness, location and repair together."), reported.days),
        (
            f"{name}_RATE",
            tr("flow per m of pressure (L/h)"),
            tr("Used where no flow or hole is given."),
            reported.rate_lph,
        ),
        (f"{name}_FLOW", tr("flow (L/min)"), tr("At night pressure, for those without their own."), None),
        (f"{name}_ORIFICE", tr("hole diameter (mm)"), tr("Gives the flow of those without their own."), None),
        (f"UNREPORTED_{name}_PCT", tr("unreported (%)"), tr("Their number, over that of reported bursts."), hidden_pct),
        (
            f"UNREPORTED_{name}_DAYS",
            tr("unreported, duration (days)"),
            tr("About half the time between surveys."),
            hidden.days,
        ),
        (f"UNREPORTED_{name}_RATE", tr("unreported, flow per m (L/h)"), tr("Per m of pressure."), hidden.rate_lph),
    )
    return [p.number(key, f"{kind}: {label}", text, default, minimum=0) for key, label, text, default in rows]


def burst_settings(inputs: Inputs) -> BurstSettings:
    def kind(name: str) -> BurstKind:
        return BurstKind(inputs.number(f"{name}_RATE"), inputs.number(f"{name}_DAYS"))

    def reported(name: str) -> BurstKind:
        flow, orifice = (inputs.optional_number(f"{name}_{what}") for what in ("FLOW", "ORIFICE"))
        return replace(kind(name), flow_lpm=flow, orifice_mm=orifice)

    return BurstSettings(
        mains=reported("MAINS"),
        services=reported("SERVICE"),
        unreported_mains=kind("UNREPORTED_MAINS"),
        unreported_services=kind("UNREPORTED_SERVICE"),
        unreported_mains_pct=inputs.number("UNREPORTED_MAINS_PCT"),
        unreported_services_pct=inputs.number("UNREPORTED_SERVICE_PCT"),
        discharge_coefficient=inputs.number("DISCHARGE_COEFFICIENT"),
        years=inputs.optional_number("BURST_YEARS"),
        max_distance_m=inputs.number("MAX_DISTANCE"),
        margin_pct=inputs.number("BURST_MARGIN_PCT"),
    )


def read_repairs(inputs: Inputs) -> gpd.GeoDataFrame | None:
    from ...maps.frames import read_frame

    source = inputs.source("BURSTS")
    if source is None:
        return None
    names = source.fields().names()
    fields = {
        column: (parameter and inputs.text(parameter)) or obvious_field(names, usual)
        for column, (parameter, usual) in _FIELDS.items()
    }
    chosen = {column: field for column, field in fields.items() if field}
    inputs.progress.info(tr("Fields read from the repairs: {names}.", names=", ".join(chosen.values()) or tr("none")))
    return read_frame(source, inputs.label("BURSTS"), chosen, None, inputs.context.transformContext(), inputs.progress)
