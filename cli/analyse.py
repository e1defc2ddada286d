"""`waterloss analyse`: a model, customers and an inflow log to one GeoPackage and a report."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.files import Changes, writing
from ..core.progress import Progress
from ..core.tables.layer_styles import store_style
from ..core.workflows.analyse_losses import analyse_losses
from ..core.workflows.attach_customers import attach_customers
from ..core.workflows.common.results import Result
from ..core.workflows.common.saving import check_destinations, files_read, write_file, write_rows
from .main import refuse_existing
from .style import loss_style


def analyse(options: Namespace, progress: Progress) -> dict[str, Any]:
    given, report = vars(options), options.report or options.output.with_suffix(".html")
    _check(options, report)
    values = {name: given[name] for name in analyse_losses.settings}
    attached = None
    if options.customers:
        attaching = {**{name: given[name] for name in attach_customers.settings}, "flow_unit": options.use_unit}
        # FLOW_UNIT here is the unit of the inflow.
        renaming = replace(progress, on_warning=lambda text: progress.on_warning(text.replace("FLOW_UNIT", "USE_UNIT")))
        attached = attach_customers.run(attaching, renaming)
        values["model"] = attached.output
    losses = analyse_losses.run(values, progress)
    with Changes() as changes:
        with writing(options.output):
            _write_package(changes.draft(options.output), losses, attached, progress)
        with writing(report):
            changes.draft(report).write_text(losses.report, encoding="utf-8")
    return {**losses.figures, "OUTPUT": str(options.output), "REPORT": str(report)}


def _check(options: Namespace, report: Path) -> None:
    read = files_read({**attach_customers.settings, **analyse_losses.settings}, vars(options))
    check_destinations(analyse_losses.destinations, {"output": options.output, "report": report}, read)
    refuse_existing((options.output, report), options)
    if (options.billing or options.volume_field) and not options.customers:
        raise InputError("--billing and --volume-field need --customers.")
    if options.volume_field and options.billing:
        raise InputError("Use comes from --volume-field or from --billing, not from both.")
    if options.volume_field and not options.use_unit:
        raise InputError("Give the unit of --volume-field with --use-unit.")


def _write_package(path: Path, losses: Any, attached: Result | None, progress: Progress) -> None:
    """The model with leakage, which the plugin can open, and the results as further layers."""
    write_file("model", losses.output, path, progress)
    for result in filter(None, (losses, attached)):
        for name, output in result.outputs().items():
            if output.kind == "layer" and result.made.get(name) is not None:
                write_rows(result.made[name], path, name, progress)
    store_style(path, "pipe_losses", loss_style(losses.pipe_losses))
