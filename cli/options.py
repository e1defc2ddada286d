"""The command's options, made from the jobs' declarations. Each is a Processing parameter in lower case."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.workflows.analyse_losses import analyse_losses
from ..core.workflows.attach_customers import attach_customers
from ..core.workflows.common.job import Job, job_named, job_names
from ..core.workflows.common.settings import Setting

_EPILOG = "Where a message names a parameter such as ID_FIELD, the option is --id-field."
_PLACEHOLDERS = {"model": "FILE", "table": "FILE", "table_layer": "FILE", "raster": "FILE", "map_layers": "FILE"}
_PLACEHOLDERS.update(layer="FILE[|layername=NAME]", point="X,Y", date="YYYY-MM-DD", choice="")


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(prog="waterloss", description="Water Loss Analysis without a desktop.")
    commands = main.add_subparsers(dest="command", required=True, metavar="COMMAND")
    demo = commands.add_parser("demo", help="Analyse the Tabriz example")
    demo.add_argument("folder", nargs="?", type=Path, default=Path("waterloss-demo"), help="default: %(default)s")

    def command(name: str, title: str, description: str, settings: Iterable[Setting[Any]]) -> Any:
        about = {"help": _literal(title), "description": description, "epilog": _EPILOG}
        added = commands.add_parser(name, allow_abbrev=False, **about)  # type: ignore[arg-type]
        usual, advanced = added.add_argument_group("inputs"), added.add_argument_group("advanced inputs")
        for setting in settings:
            _add(advanced if setting.advanced else usual, setting)
        outputs = added.add_argument_group("outputs")
        outputs.add_argument("--overwrite", action="store_true", help="Replace outputs that exist.")
        return outputs

    description = "Attach customers to a model, fit leakage to the inflow, and write a GeoPackage and a report."
    outputs = command("analyse", "Attach customers and analyse losses, in one go", description, _analyse_settings())
    outputs.add_argument("--output", required=True, type=Path, help="The GeoPackage to write.")
    outputs.add_argument("--report", type=Path, help="The HTML report to write (default: beside the output).")
    for job in jobs().values():
        outputs = command(job.id, job.title, job.help, job.settings.values())
        for name, output in job.destinations.items():
            about = _literal(f"{output.label}. {output.help}")
            outputs.add_argument(flag(name), type=Path, metavar="FILE", help=about)
    return main


def jobs() -> dict[str, Job[Any, Any]]:
    return {job.id: job for job in map(job_named, job_names())}


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _analyse_settings() -> Iterable[Setting[Any]]:
    """Those of both jobs. Customers are optional here, and their unit needs a name of its own."""
    attaching = attach_customers.settings
    own = {
        "customers": replace(attaching["customers"], required=False),
        "use_unit": replace(attaching["flow_unit"], name="use_unit", default=None),
    }
    losses = analyse_losses.settings
    return {**losses, **attaching, **own, **losses}.values()


def _add(group: Any, setting: Setting[Any]) -> None:
    about = f"{setting.label}. {setting.help}" + ("" if setting.default is None else f" Default: {setting.default}.")
    how: dict[str, Any] = {"help": _literal(about), "required": setting.required}
    if setting.kind == "flag":
        how["action"] = argparse.BooleanOptionalAction
    else:
        how["metavar"] = _PLACEHOLDERS.get(setting.kind, setting.kind.upper()) or None
    if setting.kind == "choice":
        how["choices"] = setting.options
    elif setting.kind == "map_layers":
        how["action"] = "append"
    elif setting.kind in ("number", "integer", "date"):
        how["type"] = _checked(setting)
    group.add_argument(flag(setting.name), **how)


def _checked(setting: Setting[Any]) -> Callable[[str], Any]:
    def value(text: str) -> Any:
        try:
            return setting.checked(text)
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return value


def _literal(text: str) -> str:
    return text.replace("%", "%%")
