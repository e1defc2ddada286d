"""A model to an EPANET file."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.network.schema import FLOW_UNIT_CODES
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class ExportInp(Algorithm):
    NAME = "exportinp"
    GROUP = "model"
    TITLE = tr("Export .inp")
    HELP = tr(
        "Writes a model as an EPANET input file.\n\n"
        "EPANET has no power law for pipe leakage, and version 2.2 has no pipe leakage at all. Where a law must be "
        "converted, it is matched at the model's mean pressures and the log says so."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            p.choice(
                "EPANET_VERSION",
                tr("EPANET version"),
                tr("For 2.3, pipe leakage is written as [LEAKAGE]. For 2.2, it is written as emitters."),
                ("2.3", "2.2"),
            ),
            *p.advanced(
                p.choice(
                    "INP_UNITS",
                    tr("Flow units of the file"),
                    tr("'model' keeps those that the model was imported in, or LPS. US flow units bring feet and psi."),
                    ("model", *FLOW_UNIT_CODES),
                )
            ),
            p.file_output("OUTPUT", tr("EPANET file"), tr("The .inp file, in UTF-8."), "EPANET (*.inp)"),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.hydraulics.export import export_inp

        units = inputs.choice("INP_UNITS")
        text = export_inp(
            inputs.model(), inputs.progress, inputs.choice("EPANET_VERSION"), "" if units == "model" else units
        )
        outputs.file("OUTPUT", lambda path: path.write_text(text, encoding="utf-8"))
        return {}
