"""The top-down water balance."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.losses import settings
from ..core.losses.settings import BalanceSettings
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.tables import table_options, table_parameters
from .common.zones import read_zones, zone_parameters

if TYPE_CHECKING:
    import geopandas as gpd
    import pandas as pd

    from .common.inputs import Inputs
    from .common.outputs import Outputs


class WaterBalance(Algorithm):
    NAME = "waterbalance"
    TITLE = tr("Water balance")
    GROUP = "losses"
    HELP = tr(
        "Divides the water supplied into billed use, unbilled use, apparent losses and real losses, with 95 % margins "
        "and the infrastructure leakage index (ILI), for any number of zones and periods.\n\n"
        "Fill in examples/templates/water_balance.csv, from the plugin's folder. Only days, the supply and the billed "
        "use are needed; the ILI also needs mains, connections and pressure, which a model can give.\n\n"
        "Add the results of the night-flow and component analyses to see whether the three methods agree."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.table_file(
                "INPUT",
                tr("Volumes"),
                tr(
                    "One row a zone and period: zone, days, supplied_m3, billed_metered_m3, billed_unmetered_m3, "
                    "unbilled_metered_m3, unbilled_unmetered_m3, unauthorised_m3, meter_error_m3, data_error_m3, "
                    "mains_km, connections, private_pipe_km, pressure_m, supply_hours. The suffix names the unit, as "
                    "in supplied_mg or pressure_psi. A column such as supplied_margin_pct gives a 95 % margin."
                ),
            ),
            *zone_parameters(tr("Polygons named like the table's zones, to map the results.")),
            p.model(tr("Gives the mains, connections and pressure that the table leaves empty."), optional=True),
            p.source(
                "APPARENT",
                tr("Apparent losses"),
                tr("The output of Apparent losses. It fills the table's empty cells, in proportion to their days."),
                p.TABLE,
                optional=True,
            ),
            p.source(
                "NIGHT_FLOW",
                tr("Night-flow results"),
                tr(
                    "From Night flow: the zones, or the nights if the table has a start column with each period's "
                    "first day."
                ),
                p.TABLE,
                optional=True,
            ),
            p.source(
                "COMPONENTS",
                tr("Component results"),
                tr("From Component analysis: the pipes or the zones."),
                p.TABLE,
                optional=True,
            ),
            p.choice(
                "UARL_FORMULA",
                tr("UARL formula"),
                tr("iwa is the metric formula; awwa, that of US audits, gives about 0.8 % more."),
                settings.UARL_FORMULAS,
            ),
            p.choice("INCOME", tr("Country's income"), tr("Chooses the limits of the ILI bands."), settings.INCOMES),
            p.choice(
                "REPORT_UNIT",
                tr("Volume unit of the report"),
                tr("m³, megalitres, million US gallons or acre-feet. Layers are always in m³."),
                settings.REPORT_UNITS,
            ),
            *p.advanced(
                p.choice(
                    "UNBILLED_RULE",
                    tr("Unbilled unmetered use"),
                    tr(
                        "itemised uses the table's figure if there is one; larger uses the default wherever that is "
                        "more."
                    ),
                    settings.UNBILLED_RULES,
                ),
                p.number(
                    "UNBILLED_PCT",
                    tr("Default unbilled unmetered use (%)"),
                    tr("Of the supply."),
                    BalanceSettings.unbilled_pct,
                    minimum=0,
                    maximum=100,
                ),
                p.number(
                    "UNAUTHORISED_PCT",
                    tr("Default unauthorised use (%)"),
                    tr("Of the supply."),
                    BalanceSettings.unauthorised_pct,
                    minimum=0,
                    maximum=100,
                ),
                p.number(
                    "DATA_ERROR_PCT",
                    tr("Default data errors (%)"),
                    tr("Of the billed metered use."),
                    BalanceSettings.data_error_pct,
                    minimum=0,
                    maximum=100,
                ),
            ),
            *table_parameters(),
            p.sink(
                "OUTPUT", tr("Water balance"), tr("One row a zone and period. The map shows each zone's last period.")
            ),
            p.report(tr("The IWA table, a flow diagram, the indicators and the reconciliation.")),
            p.file_output(
                "WORKBOOK",
                tr("Workbook"),
                tr("Every result and margin, for Excel."),
                "Excel (*.xlsx)",
                by_default=False,
            ),
            p.number_result("NRW_M3", tr("Non-revenue water of all rows (m³)")),
            p.number_result("APPARENT_M3", tr("Apparent losses of all rows (m³)")),
            p.number_result("REAL_M3", tr("Real losses of all rows (m³)")),
            p.number_result("ILI", tr("ILI of all rows that have one")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.losses.balance.audit import audit
        from ..core.losses.balance.fields import FIELDS
        from ..core.losses.balance.reading import read_balance
        from ..core.report.balance_page import balance_page, balance_sheets
        from ..core.report.workbook import write_workbook
        from ..core.tables.reader import read_table
        from ..maps.loss_styles import balance_style
        from .common.loss_layers import total, write_by_zone

        progress, path = inputs.progress, inputs.path("INPUT")
        rows = read_balance(read_table(path, table_options(inputs), progress.part(0, 0.1)), progress)
        zones = read_zones(inputs)
        done = audit(_from_other_methods(inputs, _from_model(inputs, rows, zones)), _settings(inputs), progress)
        results = done.results
        write_by_zone(inputs, outputs, results, FIELDS, zones, balance_style(results, done.settings.income))
        outputs.html("REPORT", lambda: balance_page(done, path.name, progress).html())
        outputs.file("WORKBOOK", lambda target: write_workbook(target, balance_sheets(done), progress))
        rated = results[results.ili.notna()]
        return {
            "NRW_M3": total(results.nrw_m3),
            "APPARENT_M3": total(results.apparent_m3),
            "REAL_M3": total(results.real_m3),
            "ILI": float(rated.real_m3.sum() / rated.uarl_m3.sum()) if len(rated) else None,
        }


def _settings(inputs: Inputs) -> BalanceSettings:
    return BalanceSettings(
        formula=inputs.choice("UARL_FORMULA"),
        income=inputs.choice("INCOME"),
        unbilled_rule=inputs.choice("UNBILLED_RULE"),
        unbilled_pct=inputs.number("UNBILLED_PCT"),
        unauthorised_pct=inputs.number("UNAUTHORISED_PCT"),
        data_error_pct=inputs.number("DATA_ERROR_PCT"),
        report_unit=inputs.choice("REPORT_UNIT"),
    )


def _from_model(inputs: Inputs, rows: pd.DataFrame, zones: gpd.GeoDataFrame | None) -> pd.DataFrame:
    from ..core.losses.balance.filling import with_model
    from .common.loss_layers import zoned_model

    if not inputs.given("MODEL"):
        return rows
    return with_model(rows, zoned_model(inputs, zones), inputs.progress.part(0.1, 0.8))


def _from_other_methods(inputs: Inputs, rows: pd.DataFrame) -> pd.DataFrame:
    from ..core.losses.apparent.fields import FOR_BALANCE as APPARENT
    from ..core.losses.balance import filling
    from ..core.losses.components.fields import FOR_BALANCE as COMPONENTS
    from ..core.losses.night.fields import NIGHTS_FOR_BALANCE, ZONES_FOR_BALANCE
    from .common.loss_layers import read_results

    for name, fill, shapes in (
        ("APPARENT", filling.with_apparent, [APPARENT]),
        ("NIGHT_FLOW", filling.with_night_flow, [ZONES_FOR_BALANCE, NIGHTS_FOR_BALANCE]),
        ("COMPONENTS", filling.with_components, [COMPONENTS]),
    ):
        results = read_results(inputs, name, *shapes)
        if results is not None:
            rows = fill(rows, results, inputs.label(name), inputs.progress)
    return rows
