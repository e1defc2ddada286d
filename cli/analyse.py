"""`waterloss analyse`: a model, customers and an inflow log to one GeoPackage and a report."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from dataclasses import fields as settings_of
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd
import shapely

from ..core.errors import InputError
from ..core.fields import Field
from ..core.files import replacing
from ..core.losses.analysis import fields
from ..core.losses.analysis.analyse import Analysis, analyse_losses
from ..core.losses.analysis.settings import AnalysisSettings
from ..core.network.billing.history import read_billing
from ..core.network.billing.settings import COLUMN_NAMES, BillingOptions
from ..core.network.customers import services
from ..core.network.customers.attach import Attachment, Settings, attach_customers
from ..core.network.customers.eligible import Eligibility
from ..core.network.customers.ids import as_text
from ..core.network.customers.use import BILL_FIELDS, question_unit
from ..core.network.gpkg import write_gpkg, write_layer
from ..core.network.graph import mark_fed
from ..core.network.model import Network
from ..core.network.projection import reproject
from ..core.network.storage import read_model
from ..core.progress import Progress
from ..core.report.losses_page import losses_page
from ..core.tables.names import ZONE_NAMES, obvious_field
from ..core.tables.series import read_series
from ..core.tables.settings import TableOptions
from ..core.text import listing
from .layers import file_of, read_layer, with_columns
from .options import BILLING_COLUMNS, MARGINS
from .style import style_table

_TOTALS = {
    "SUPPLIED_M3D": "supplied_m3d",
    "BILLED_M3D": "billed_m3d",
    "APPARENT_LOSS_M3D": "apparent_m3d",
    "NRW_PCT": "nrw_pct",
    "ILI": "ili",
}


def analyse(options: Namespace, progress: Progress) -> dict[str, Any]:
    report = options.report or options.output.with_suffix(".html")
    _check(options, report)
    network = read_model(options.model, progress)
    log = read_series(options.inflow, _table_options(options), progress)
    zones = _zones(options, network, progress) if options.zones else None
    attached = _attach(options, network, zones, progress) if options.customers else None
    analysis = analyse_losses(attached.network if attached else network, log, _settings(options), progress, zones)
    with replacing(options.output) as package, replacing(report) as page:
        _write_package(package, analysis, attached)
        page.write_text(losses_page(analysis, f"{options.model.name}, {log.source.name}", progress), encoding="utf-8")
    totals = {result: analysis.total[name] for result, name in _TOTALS.items()}
    return {
        "REAL_LOSS_M3D": analysis.real_m3d,
        **{result: None if pd.isna(value) else float(value) for result, value in totals.items()},
        "SHORTFALL_M3D": analysis.shortfall_m3d,
        "WARNINGS": len(progress.warnings),
        "OUTPUT": str(options.output),
        "REPORT": str(report),
    }


def _check(options: Namespace, report: Path) -> None:
    if options.output.suffix.lower() != ".gpkg":
        raise InputError(f"--output is a GeoPackage, so {options.output} must end in .gpkg.")
    given = (options.model, options.inflow, options.billing, options.customers, options.zones)
    taken = [file_of(str(address)).resolve() for address in given if address]
    for target in (options.output, report):
        if target.resolve() in taken:
            raise InputError(f"{target} is also an input or another output. Choose a new file name.")
        if target.exists() and not options.overwrite:
            raise InputError(f"{target} exists. Choose a new file name, or add --overwrite.")
        taken.append(target.resolve())
    if (options.billing or options.volume_field) and not options.customers:
        raise InputError("--billing and --volume-field need --customers.")
    if options.billing and options.volume_field:
        raise InputError("Use comes from --volume-field or from --billing, not from both.")
    if options.volume_field and not options.use_unit:
        raise InputError("Give the unit of --volume-field with --use-unit.")


def _table_options(options: Namespace) -> TableOptions:
    return TableOptions(**{item.name: getattr(options, f"table_{item.name}") for item in settings_of(TableOptions)})


def _settings(options: Namespace) -> AnalysisSettings:
    alike = ("flow_unit", "n1", "apparent_pct", "unbilled_pct", "weighting", "year", "pattern", "income", *MARGINS)
    return AnalysisSettings(
        **{name: getattr(options, name) for name in alike},
        count_unattached=options.count_unattached,
        connections=options.connection_count,
        private_pipe_m=options.private_pipe,
        formula=options.uarl_formula,
    )


def _field(chosen: str, layer: gpd.GeoDataFrame, candidates: Sequence[str], option: str, progress: Progress) -> str:
    found = "" if chosen else obvious_field(list(layer.columns), candidates)
    if found:
        progress.info(f"{option} is taken to be '{found}'.")
    return chosen or found


def _zones(options: Namespace, network: Network, progress: Progress) -> gpd.GeoDataFrame:
    layer = read_layer(options.zones)
    field = _field(options.zone_field, layer, ZONE_NAMES, "--zone-field", progress)
    if not field:
        raise InputError(f"Set --zone-field to one of: {listing(layer.columns.drop('geometry'), 30)}.")
    zones = with_columns(layer, {"zone": field}, options.zones)
    zones["zone"] = as_text(zones.zone)
    if len(unnamed := zones.index[zones.zone == ""]):
        raise InputError(f"{options.zones}: features {listing(unnamed)} have nothing in '{field}'. Name them.")
    return zones if network.crs is None else reproject(zones, network.crs)


def _attach(options: Namespace, network: Network, zones: gpd.GeoDataFrame | None, progress: Progress) -> Attachment:
    layer = read_layer(options.customers)
    chosen = {
        "id": _field(options.id_field, layer, COLUMN_NAMES["customer"], "--id-field", progress),
        "category": _field(options.category_field, layer, COLUMN_NAMES["category"], "--category-field", progress),
        "use": options.volume_field,
    }
    if options.billing and not chosen["id"]:
        names = listing(layer.columns.drop("geometry"), 30)
        raise InputError(f"Bills are joined by id. Set --id-field to one of: {names}.")
    customers = with_columns(layer, chosen, options.customers)
    settings = Settings(
        options.max_distance,
        Eligibility(None, options.max_diameter),
        flow_unit=options.use_unit or Settings.flow_unit,
        decimal=options.table_decimal,
    )
    # Its warning names the parameter of Attach customers, which here would be the unit of the inflow.
    renaming = Progress(on_warning=lambda text: progress.warn(text.replace("FLOW_UNIT", "--use-unit")))
    question_unit(options.volume_field, settings.flow_unit, renaming)
    bills = _bills(options, chosen["id"], progress) if options.billing else None
    return attach_customers(network, customers, bills, zones, settings, progress)


def _bills(options: Namespace, id_field: str, progress: Progress) -> pd.DataFrame:
    billing = BillingOptions(
        customer=options.billing_id,
        **{role: getattr(options, f"billing_{role}") for role in (*BILLING_COLUMNS, "unit", "end_day")},
        period_days=options.period_days,
        keep_repeats=options.keep_repeated_bills,
    )
    return read_billing(options.billing, billing, _table_options(options), progress, [id_field])


def _write_package(path: Path, analysis: Analysis, attached: Attachment | None) -> None:
    """The model with leakage, which the plugin can open, and the results as further layers."""
    write_gpkg(mark_fed(analysis.network), path)
    _write_result(path, "pipe_losses", analysis.pipes, fields.PIPE_FIELDS, "LineString")
    write_layer(style_table("pipe_losses", analysis.pipes), path, "layer_styles")
    _write_result(path, "zone_losses", analysis.zones, fields.ZONE_FIELDS, "MultiPolygon")
    _write_result(path, "hourly", analysis.hourly, fields.HOURLY_FIELDS)
    if attached is not None:
        lines = services.service_lines(attached.network, attached.services, attached.crs)
        _write_result(path, "connections", lines, services.FIELDS, "LineString")
        _write_result(path, "unmatched_bills", attached.stray_bills, BILL_FIELDS)


def _write_result(path: Path, name: str, frame: pd.DataFrame, columns: Sequence[Field], geometry: str = "") -> None:
    kinds = {"number": "float64", "integer": "Int32"}
    table = pd.DataFrame({field.name: frame[field.name].to_numpy() for field in columns})
    table = table.round({field.name: 0 for field in columns if field.kind == "integer"})
    table = table.astype({field.name: kinds[field.kind] for field in columns if field.kind in kinds})
    if geometry:
        shapes = frame.geometry.to_numpy()
        if geometry == "MultiPolygon":
            shapes = [None if shape is None else shapely.multipolygons(shapely.get_parts(shape)) for shape in shapes]
        table = gpd.GeoDataFrame(table, geometry=list(shapes), crs=frame.crs)
    write_layer(table, path, name, geometry or None)
