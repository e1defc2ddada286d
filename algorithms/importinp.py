"""An EPANET file to a model GeoPackage."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class ImportInp(Algorithm):
    NAME = "importinp"
    GROUP = "model"
    TITLE = tr("Import .inp")
    HELP = tr(
        "Turns an EPANET input file into a model GeoPackage that you can map and edit.\n\n"
        "Patterns, curves, controls, rules, demand categories, emitters and pipe leakage are kept, converted to metres "
        "and litres per second. Water-quality and energy lines are stored for export, but not simulated."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(tr("An EPANET .inp file, of any version up to 2.3 and in any units.")),
            p.crs(
                "CRS", tr("CRS of the coordinates"), tr("An .inp file does not say. Leave it empty if they are local.")
            ),
            *p.advanced(
                p.text(
                    "ENCODING",
                    tr("Text encoding"),
                    tr("Unicode, Western European, Persian and Arabic are recognised. Name others, such as cp1251."),
                )
            ),
            *p.model_output(tr("Model")),
            p.number_result("JUNCTIONS", tr("Junctions")),
            p.number_result("PIPES", tr("Pipes")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.network.projection import located
        from ..core.network.storage import read_model
        from ..maps.frames import pyproj_crs

        network = read_model(inputs.path("MODEL"), inputs.progress, inputs.text("ENCODING").strip())
        network = located(network, pyproj_crs(inputs.value("Crs", "CRS")), inputs.progress)
        outputs.model("OUTPUT", network)
        return {"JUNCTIONS": len(network.junctions), "PIPES": len(network.pipes)}
