"""A model from asset layers, and a map of what to correct in them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.workflows.build_model import BuiltModel, build_model
from .common.adapter import Adapter, Looks

if TYPE_CHECKING:
    from .common.inputs import Inputs


class BuildModel(Adapter):
    JOB = build_model

    def supplied(self, inputs: Inputs) -> dict[str, Any]:
        from ..maps.rasters import raster_of

        return {"dem": raster_of(inputs.value("RasterLayer", "DEM"))} if inputs.given("DEM") else {}

    def looks(self, result: BuiltModel) -> Looks:
        from ..maps.issue_styles import issue_style

        return {"issues": [issue_style]}
