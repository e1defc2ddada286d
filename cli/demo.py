"""`waterloss demo`: build the Tabriz model from its layers, and run `waterloss analyse` on it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import geopandas as gpd

from ..core.network.build.fields import LAYERS, obvious_field
from ..core.network.build.pipeline import build_model
from ..core.network.build.settings import Settings
from ..core.network.gpkg import write_gpkg
from ..core.progress import Progress
from ..examples import main_job
from .analyse import analyse
from .layers import read_layer, with_columns
from .options import parser

_BUILD_SETTINGS = ("DIAMETER_FIELD", "LENGTH_FIELD", "TOLERANCE")


def demo(folder: Path, progress: Progress) -> dict[str, Any]:
    progress.info("A real district of Tabriz (Yaraghi, 2001), with synthetic customers, pipe ages and hourly inflow.")
    layers = {name: _asset_layer(name) for name in main_job.LAYERS if name in LAYERS}
    model = folder / "tabriz-model.gpkg"
    write_gpkg(build_model(layers, Settings(tolerance_m=main_job.SETTINGS["TOLERANCE"]), progress).network, model)
    values = {
        "MODEL": model,
        **{name: _address(name) for name in main_job.LAYERS if name not in LAYERS},
        **{name: main_job.FOLDER / file for name, file in main_job.TABLES.items()},
        **{name: value for name, value in main_job.SETTINGS.items() if name not in _BUILD_SETTINGS},
        "OUTPUT": folder / "tabriz-losses.gpkg",
    }
    arguments = [f"--{name.lower().replace('_', '-')}={value}" for name, value in values.items()]
    return analyse(parser().parse_args(["analyse", "--overwrite", *arguments]), progress)


def _address(name: str) -> str:
    return f"{main_job.FOLDER / main_job.LAYER_FILE}|layername={main_job.LAYERS[name]}"


def _asset_layer(name: str) -> gpd.GeoDataFrame:
    layer = read_layer(_address(name))
    fields = {
        column: main_job.SETTINGS[parameter]
        if parameter in _BUILD_SETTINGS
        else obvious_field(name, column, list(layer))
        for column, (parameter, _) in LAYERS[name].items()
    }
    return with_columns(layer, fields, _address(name))
