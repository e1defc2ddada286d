"""The command's options. Each is a Processing parameter in lower case, so that messages name the right one."""

from __future__ import annotations

import argparse
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..core.losses.analysis.settings import PATTERN_SOURCES, WEIGHTINGS, AnalysisSettings
from ..core.losses.settings import INCOMES, UARL_FORMULAS
from ..core.network.billing.settings import END_DAYS
from ..core.network.customers.settings import MAX_DISTANCE_M
from ..core.tables.settings import AUTO, DATE_ORDERS, DECIMALS, ENCODINGS, FLOW_VALUES
from ..core.tables.units import FLOW_UNITS, VOLUME_UNITS

BILLING_COLUMNS = ("volume", "start", "end", "days", "month", "meter", "category")
MARGINS = ("meter_margin_pct", "billed_margin_pct", "apparent_margin_pct", "pressure_margin_pct")
_LAYER = "a vector file, or FILE|layername=NAME"


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(prog="waterloss", description="Water Loss Analysis without QGIS.")
    commands = main.add_subparsers(dest="command", required=True)
    demo = commands.add_parser("demo", help="analyse the Tabriz example")
    demo.add_argument("folder", nargs="?", type=Path, default=Path("waterloss-demo"), help="default: %(default)s")
    analyse = commands.add_parser(
        "analyse",
        help="fit leakage to an inflow log",
        description="Attach customers to a model, fit leakage to the inflow, and write a GeoPackage and a report.",
        epilog="Where a message names a parameter such as ID_FIELD, the option is --id-field.",
        allow_abbrev=False,
    )
    for title, add_options in (("files", _files), ("customers", _customers), ("losses", _losses), ("tables", _tables)):
        add_options(analyse.add_argument_group(title).add_argument)
    return main


def _number(least: float, most: float = 1e15, kind: type = float) -> Callable[[str], Any]:
    def number(text: str) -> Any:
        value = kind(text)
        if math.isnan(value) or not least <= value <= most:
            raise argparse.ArgumentTypeError(f"{text} is not between {least:g} and {most:g}")
        return value

    return number


def _files(add: Callable[..., Any]) -> None:
    add("--model", required=True, type=Path, help="a model GeoPackage or an EPANET .inp")
    add("--inflow", required=True, type=Path, help="the inflow log, CSV or Excel")
    add("--output", required=True, type=Path, help="the GeoPackage to write")
    add("--report", type=Path, help="the HTML report to write (default: beside the output)")
    add("--overwrite", action="store_true", help="replace the output and the report if they exist")
    add("--zones", help=f"polygons: {_LAYER}")
    add("--zone-field", default="", help="the field that names them")


def _customers(add: Callable[..., Any]) -> None:
    add("--customers", help=f"{_LAYER}; without it, the model's demands are the billed use")
    add("--id-field", default="", help="each customer's id, by which bills are joined")
    add("--category-field", default="")
    add("--volume-field", default="", help="each customer's mean use, in place of --billing")
    add("--use-unit", choices=FLOW_UNITS, help="of --volume-field, which needs it")
    add("--max-distance", type=_number(0), default=MAX_DISTANCE_M, help="to a pipe, m (default: %(default)g)")
    add("--max-diameter", type=_number(0), help="of pipes with customers, mm")
    add("--billing", type=Path, help="a table of bills, CSV or Excel")
    add("--billing-unit", choices=(AUTO, *VOLUME_UNITS), default=AUTO)
    for column in ("id", *BILLING_COLUMNS):
        add(f"--billing-{column}", default="", metavar="COLUMN")
    add("--billing-end-day", choices=END_DAYS, default=AUTO)
    add("--period-days", type=_number(0.01, 3660), help="the length of bills that give none")
    add("--keep-repeated-bills", action="store_true")


def _losses(add: Callable[..., Any]) -> None:
    usual, default = AnalysisSettings, "(default: %(default)s)"
    add("--flow-unit", choices=FLOW_UNITS, default=usual.flow_unit, help=f"where the log names none {default}")
    add("--apparent-pct", type=_number(0, 200), default=usual.apparent_pct, help=f"of billed use {default}")
    add("--unbilled-pct", type=_number(0, 90), default=usual.unbilled_pct, help=f"of inflow {default}")
    add("--n1", type=_number(0.1, 3), default=usual.n1, help=f"the leakage exponent {default}")
    add("--weighting", choices=WEIGHTINGS, default=usual.weighting, help=f"shares leakage among pipes {default}")
    add("--year", type=_number(1900, 9999, int), help="in which pipes' ages are counted (default: this one)")
    add("--pattern", choices=PATTERN_SOURCES, default=usual.pattern, help=f"the source of demand patterns {default}")
    add("--no-count-unattached", dest="count_unattached", action="store_false", help="they get water elsewhere")
    add("--connection-count", type=_number(0), help="for the ILI, where the model counts none")
    add("--private-pipe", type=_number(0), default=usual.private_pipe_m, help=f"m a connection {default}")
    add("--uarl-formula", choices=UARL_FORMULAS, default=usual.formula, help=default)
    add("--income", choices=INCOMES, default=usual.income, help=f"chooses the ILI bands {default}")
    for name in MARGINS:
        add(
            f"--{name.replace('_', '-')}",
            type=_number(0, 500),
            default=getattr(usual, name),
            metavar="PCT",
            help=default,
        )


def _tables(add: Callable[..., Any]) -> None:
    add("--table-encoding", choices=ENCODINGS, default=AUTO, metavar="NAME", help="such as windows-1256")
    add("--table-decimal", choices=DECIMALS, default=AUTO)
    add("--table-date-order", choices=DATE_ORDERS, default=AUTO)
    add("--table-sheet", default="", metavar="NAME")
    add("--table-header-row", type=_number(0, kind=int), default=0, metavar="ROW")
    add("--table-flow-values", choices=FLOW_VALUES, default=AUTO)
    add("--table-rollover", type=_number(0), default=0.0, metavar="READING")
    add("--table-time-zone", default="", metavar="ZONE", help="such as Asia/Tehran")
