"""One run of the routine: take in the new tables, rebuild the model, and keep it all in the study, or nothing."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..errors import Cancelled, InputError, WaterLossError
from ..files import Changes, check_writable, writing
from ..monitoring.register import read_register
from ..network.build.settings import HEIGHT_UNITS
from ..network.model import Network
from ..progress import Progress
from ..study.bills import Ledger
from ..study.calendar import month_of
from ..study.districts import Districts
from ..study.readings import stored_register
from ..study.results import placed
from ..study.store import Study, keep, open_study
from ..tables.reader import Table
from ..text import listing, tr
from ..workflows.attach_customers import AttachmentInputs, attach_customers
from ..workflows.build_model import build_model
from ..workflows.common.saving import write_file
from ..workflows.track_losses import TrackingInputs, track_losses
from .choices import MODEL_FILE, Choices, files_folder, source_of
from .corrections import corrected
from .findings import findings

#: The model's demands come from the bills of so many months.
_BILLED_MONTHS = 14


def keep_choices(path: Path, choices: Choices) -> None:
    """A setting that the user has emptied is forgotten by the study too."""
    inputs = Study(path).settings.get("inputs", {})
    inputs = {name: value for name, value in inputs.items() if choices.settings.get(name, value) is not None}
    keep(path, {"panel": choices.stored(path.parent), "inputs": inputs})


def update(path: Path, choices: Choices, layers: Mapping[str, Any], progress: Progress, styles: Any = None) -> None:
    """`layers` holds each role's layer as a workflow takes it, and each live table. `styles` is that of `write_file`.

    If only the model fails, the months still stand, and its error is the first finding.
    """
    check_writable(path, in_place=True)
    height_m = HEIGHT_UNITS[choices.values_for(build_model).get("height_unit", "m")]
    layers, study = corrected(layers, choices.corrections, progress, height_m), open_study(path)
    tables = {role: source_of(files, layers) for role, files in choices.tables.items() if files}
    tracked = bool({"billing", "inflow"} & set(tables) or study.has("months"))
    settings, network, issues = choices.values_for(track_losses), None, None
    given = {name: layers[name] for name in ("zones", "customers", "meters") if name in layers}
    given.update({"meters" if role == "register" else role: source for role, source in tables.items()})
    with tempfile.TemporaryDirectory() as scratch, Changes() as changes:
        if tracked:
            months = progress.part(0, 0.35 if "pipes" in layers else 0.9, tr("Balancing the districts"))
            study = track_losses.run({**settings, **given, "study": study.path}, months).detail
        if "pipes" in layers:
            try:
                network, issues = _model(study, choices, layers, progress.part(0.35, 0.7))
                study = _with(study, {"model": network}, Path(scratch), progress.part(0.7, 0.9)) if tracked else study
            except Cancelled:
                raise
            except WaterLossError as error:
                if not tracked:
                    raise
                progress.notify(
                    "model-failed",
                    tr("The model could not be made, so any pressures are an earlier run's. {reason}", reason=error),
                    "doubt",
                )
                # The doubt above covers pipes that are of no use here either.
                with suppress(InputError):
                    study = _with(study, {"pipes": layers["pipes"]}, Path(scratch), progress.part(0.7, 0.9))
        if network is not None:
            # So that the toolbox can read a log against the model with no METERS.
            own = None if tracked else TrackingInputs({**settings, **given}, progress).register
            network = _with_instruments(network, stored_register(study, progress.quiet()) if tracked else own, progress)
        saving = progress.part(0.9, 1, tr("Saving the study"))
        zones = placed(study.table("league"), Districts(study))
        study.put("findings", findings(network, issues, progress.notices, zones))
        study.settings["panel"] = replace(choices, tables=choices.live_tables, stale=False).stored(path.parent)
        with writing(path):
            study.write(changes.draft(path, in_place=True), saving)
            if network is not None:
                draft = changes.draft(files_folder(path) / MODEL_FILE, in_place=True)
                write_file("model", network, draft, saving, styles)
            saving.check()
            if network is None:
                (files_folder(path) / MODEL_FILE).unlink(missing_ok=True)


def _with(study: Study, given: Mapping[str, Any], scratch: Path, progress: Progress) -> Study:
    """Balanced again. The model needed the study's bills, and the study now takes the model's pipes and pressures."""
    progress.info(tr("Finding the pressures"))
    study.write(draft := scratch / f"{next(iter(given))}.gpkg", progress.part(0, 0))
    before = set(study.table("notices").text)
    again = replace(progress, notices=[])
    study = track_losses.run({"study": draft, **given}, again).detail
    # What the first balance said of missing pipes and pressures no longer holds.
    progress.notices[:] = [notice for notice in progress.notices if notice.text not in before]
    progress.notices.extend(notice for notice in again.notices if not notice.code.startswith("months-"))
    return study


def _with_instruments(network: Network, register: Table | None, progress: Progress) -> Network:
    rows, unfit = [], []
    for entry in read_register(register, network, progress.quiet()).values():
        sides = {sign: zone for zone, sign in entry.zones.items() if abs(sign) == 1}
        if len(sides) < len(entry.zones):
            unfit.append(entry.name)
            continue
        row = {"id": entry.name, "kind": entry.kind, "element_id": entry.element, "unit": entry.unit}
        row.update(from_zone=sides.get(-1, ""), to_zone=sides.get(1, ""))
        numbers = {"direction": entry.direction or np.nan, "factor": entry.factor, "offset": entry.offset}
        rows.append({**row, **numbers, "geometry": entry.point})
    if unfit:
        text = tr(
            "The model cannot hold how {names} are shared among districts. In the toolbox, give them in METERS.",
            names=listing(unfit),
        )
        progress.notify("instruments-left-out", text, "info")
    return network.with_(instruments=pd.DataFrame(rows)) if rows else network


def _model(study: Study, choices: Choices, layers: Mapping[str, Any], progress: Progress) -> tuple[Network, Any]:
    assets = {name: layer for name, layer in layers.items() if name in build_model.settings}
    # A register places its meters itself.
    assets.pop("meters", None)
    zones = {"zones": layers.get("zones"), "zone_field": choices.settings.get("zone_field")}
    values = {**choices.values_for(build_model), **assets, **zones}
    built = build_model.run(values, progress.part(0, 0.6, tr("Building the model")))
    if "customers" not in layers:
        return built.output, built.detail.issues
    bills = _recent_bills(study)

    class WithStoredBills(AttachmentInputs):
        def read_bills(self, progress: Progress, id_names: Any = ()) -> pd.DataFrame | None:
            return bills

    values = {"id_field": study.settings.get("inputs", {}).get("id_field"), **choices.values_for(attach_customers)}
    own_unit = choices.settings.get("attach_customers.flow_unit")
    values.update(zones, model=built.output, customers=layers["customers"], flow_unit=own_unit)
    if bills is not None:
        values.update(volume_field=None, flow_unit=None)
    job = replace(attach_customers, inputs=WithStoredBills)
    return job.run(values, progress.part(0.6, 1, tr("Attaching the customers"))).output, built.detail.issues


def _recent_bills(study: Study) -> pd.DataFrame | None:
    """As `read_billing` gives them."""
    ledger = Ledger(study, Districts(study).ids)
    if not ledger.months:
        return None
    newest = month_of(ledger.horizon[1])
    bills = pd.concat([ledger.part(month) for month in ledger.months if month > newest - _BILLED_MONTHS])
    start, end = (bills[name].to_numpy().astype("datetime64[D]").astype("datetime64[ns]") for name in ("start", "end"))
    return pd.DataFrame(
        {
            "row": np.arange(len(bills)) + 1,
            "customer_id": pd.Series(ledger.names(bills.account.to_numpy()), dtype=object),
            "meter_id": pd.Series(np.where(bills.meter, bills.meter.astype(str), ""), dtype=object),
            "category": "",
            "start": start,
            "end": end,
            "days": (bills.end - bills.start).to_numpy(float),
            "volume_m3": bills.volume_m3.to_numpy(),
            "estimated": bills.estimated.to_numpy(),
        }
    )
