"""`waterloss demo`: build the Tabriz model from its layers, and run `waterloss analyse` on it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.progress import Progress
from ..core.workflows.build_model import build_model
from ..examples import main_job
from .analyse import analyse
from .options import flag, parser

_BUILDING = ("PIPES", "SOURCES", "ELEVATION_POINTS", "DIAMETER_FIELD", "LENGTH_FIELD", "TOLERANCE")


def demo(folder: Path, progress: Progress) -> dict[str, Any]:
    progress.info("A real district of Tabriz (Yaraghi, 2001), with synthetic customers, pipe ages and hourly inflow.")
    layer_file, model = main_job.FOLDER / main_job.LAYER_FILE, folder / "tabriz-model.gpkg"
    values = {
        **{name: f"{layer_file}|layername={layer}" for name, layer in main_job.LAYERS.items()},
        **{name: main_job.FOLDER / file for name, file in main_job.TABLES.items()},
        **main_job.SETTINGS,
    }
    build_model(**{name.lower(): values.pop(name) for name in _BUILDING}, output=model, progress=progress)
    values.update(MODEL=model, OUTPUT=folder / "tabriz-losses.gpkg")
    arguments = [f"{flag(name.lower())}={value}" for name, value in values.items()]
    return analyse(parser().parse_args(["analyse", "--overwrite", *arguments]), progress)
