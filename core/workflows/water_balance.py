"""The top-down water balance."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..losses.settings import REPORT_UNITS, UNBILLED_RULES, UNGRADED, BalanceSettings
from ..progress import Progress
from ..text import tr
from ..zones.settings import COMBINED, ESTIMATES, INCOMES, UARL_FORMULAS
from .common import results as r
from .common import settings as s
from .common.job import workflow
from .common.tables import TableInputs
from .common.zones import read_zones, rows_by_zone, zone_field_setting, zoned_model, zones_setting

if TYPE_CHECKING:
    import pandas as pd


def _share(label: str, help_text: str, default: float) -> s.Setting[float]:
    return s.tuning(label, help_text, default, maximum=100)


class BalanceInputs(TableInputs):
    input = s.table(
        tr("Volumes"),
        tr(
            "One row a zone and period: zone, days, supplied_m3, billed_metered_m3, billed_unmetered_m3, "
            "unbilled_metered_m3, unbilled_unmetered_m3, unauthorised_m3, meter_error_m3, data_error_m3, "
            "mains_km, connections, private_pipe_km, pressure_m, supply_hours. The suffix names the unit, as "
            "in supplied_mg or pressure_psi. A column such as supplied_margin_pct gives a 95 % margin, and "
            "supplied_grade a grade from A to E. Or the 70-row form, filled in."
        ),
    )
    zones = zones_setting(tr("Polygons named like the table's zones, to map the results."))
    zone_field = zone_field_setting()
    model = s.optional(
        s.model(tr("Gives the mains, connections, pressure and supply hours that the table leaves empty."))
    )
    apparent = s.results(
        tr("Apparent losses"),
        tr("The output of Apparent losses. It fills the table's empty cells, in proportion to their days."),
    )
    night_flow = s.results(
        tr("Night-flow results"),
        tr("From Night flow: the zones, or the nights if the table's start column gives each period's first day."),
    )
    components = s.results(tr("Component results"), tr("From Component analysis: the pipes or the zones."))
    estimate = s.choice(
        tr("Estimate of real losses"),
        tr(
            "The figure that the indicators, map and report follow. combined: the best estimate from the balance and "
            "any night flow and components. balance: supply less use, which a script gets unless it asks."
        ),
        ESTIMATES,
        dialog_default=COMBINED,
    )
    uarl_formula = s.choice(
        tr("UARL formula"),
        tr("iwa is the metric formula; awwa, that of US audits, gives about 0.8 % more."),
        UARL_FORMULAS,
    )
    income = s.choice(tr("Country's income"), tr("Chooses the limits of the ILI bands."), INCOMES)
    report_unit = s.choice(
        tr("Volume unit of the report"),
        tr("m³, megalitres, million US gallons or acre-feet. Layers are always in m³."),
        REPORT_UNITS,
    )
    ungraded = s.choice(
        tr("Inputs with no margin or grade"),
        tr("exact takes them as exact. usual grades them as such inputs are usually obtained."),
        UNGRADED,
        advanced=True,
        dialog_default="usual",
    )
    unbilled_rule = s.choice(
        tr("Unbilled unmetered use"),
        tr("itemised uses the table's figure if there is one; larger uses the default wherever that is more."),
        UNBILLED_RULES,
        advanced=True,
    )
    unbilled_pct = _share(tr("Default unbilled unmetered use (%)"), tr("Of the supply."), BalanceSettings.unbilled_pct)
    unauthorised_pct = _share(
        tr("Default unauthorised use (%)"), tr("Of the supply."), BalanceSettings.unauthorised_pct
    )
    data_error_pct = _share(
        tr("Default data errors (%)"), tr("Of the billed metered use."), BalanceSettings.data_error_pct
    )


class Balance(r.Result):
    output = r.layer(tr("Water balance"), tr("One row a zone and period. The map shows each zone's last period."))
    report = r.report(tr("The IWA table, a flow diagram, the indicators and the reconciliation."))
    workbook = r.file(tr("Workbook"), tr("Every result and margin, for Excel."), "Excel (*.xlsx)", by_default=False)
    form = r.file(
        tr("Balance form"),
        tr("The 70-row form, with the inputs and results. Edit it, and give it back as the volumes."),
        "Excel (*.xlsx)",
        by_default=False,
    )
    nrw_m3 = r.number(tr("Non-revenue water of all rows (m³)"))
    apparent_m3 = r.number(tr("Apparent losses of all rows (m³)"))
    real_m3 = r.number(tr("Real losses of all rows (m³)"))
    real_margin_pct = r.number(tr("Their 95 % margin (%)"))
    ili = r.number(tr("ILI of all rows that have one"))
    shortfall_m3 = r.number(tr("Use beyond the supply, which is not taken off the real losses (m³)"))
    best_loss_m3d = r.number(tr("Best estimate of real losses (m³/day)"))
    best_low_m3d = r.number(tr("Lower end of its 95 % range (m³/day)"))
    best_high_m3d = r.number(tr("Upper end of its 95 % range (m³/day)"))


@workflow(
    group="losses",
    title=tr("Water balance"),
    help_text=tr(
        "Divides the water supplied into billed use, unbilled use, apparent losses and real losses, with 95 % margins "
        "and the infrastructure leakage index (ILI), for any number of zones and periods.\n\n"
        "Fill in examples/templates/water_balance.csv or balance_form.xlsx, from the plugin's folder. Only days, the "
        "supply and the billed use are needed; the ILI also needs mains, connections and pressure, which a model can "
        "give.\n\nAdd the results of the night-flow and component analyses to narrow the best estimate."
    ),
)
def water_balance(given: BalanceInputs, progress: Progress) -> Balance:
    """Divide the water supplied into use, apparent losses and real losses, with margins and the ILI.

    Example:
        balance = wl.water_balance("volumes.csv", income="low-middle")
        balance.real_m3, balance.output[["zone", "nrw_pct", "ili", "ili_band"]]
    """
    from ..losses.balance.audit import audit
    from ..losses.balance.fields import FIELDS
    from ..losses.balance.filling import with_model
    from ..losses.balance.form import form_as_table, is_form
    from ..losses.balance.reading import read_balance
    from ..report.balance_page import balance_page, balance_sheets, form_sheet
    from ..report.workbook import write_workbook

    table = given.read_table(given.input)
    rows = read_balance(form_as_table(table, progress) if is_form(table) else table, progress)
    zones = read_zones(given.zones, given.zone_field, progress)
    if given.model is not None:
        rows = with_model(rows, zoned_model(given.model, zones, progress), progress.part(0.1, 0.8))
    done = audit(_with_other_methods(rows, given), given.into(BalanceSettings, formula=given.uarl_formula), progress)
    return Balance(
        done,
        output=rows_by_zone(done.results, FIELDS, zones, progress),
        report=lambda: balance_page(done, given.source_name("input"), progress).html(),
        workbook=lambda target: write_workbook(target, balance_sheets(done), progress),
        form=lambda target: write_workbook(target, [form_sheet(done)], progress),
        **done.total[["nrw_m3", "apparent_m3", "real_m3", "real_margin_pct", "ili", "best_low_m3d", "best_high_m3d"]],
        shortfall_m3=done.total.shortfall_m3,
        best_loss_m3d=done.total.best_m3d,
    )


def _with_other_methods(rows: pd.DataFrame, given: BalanceInputs) -> pd.DataFrame:
    from ..losses.apparent.fields import FOR_BALANCE as APPARENT
    from ..losses.apparent.fields import ITEMISED_FOR_BALANCE
    from ..losses.balance import filling
    from ..losses.components.fields import FOR_BALANCE as COMPONENTS
    from ..losses.night.fields import NIGHTS_FOR_BALANCE, ZONES_FOR_BALANCE
    from .common.earlier import read_results

    for name, fill, shapes in (
        ("apparent", filling.with_apparent, [ITEMISED_FOR_BALANCE, APPARENT]),
        ("night_flow", filling.with_night_flow, [ZONES_FOR_BALANCE, NIGHTS_FOR_BALANCE]),
        ("components", filling.with_components, [COMPONENTS]),
    ):
        if given.has(name):
            rows = fill(rows, read_results(getattr(given, name), *shapes), given.label(name), given.progress)
    return rows
