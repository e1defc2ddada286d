"""A model to an EPANET file."""

from __future__ import annotations

from ..network.schema import FLOW_UNIT_CODES
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow


class ExportInputs(s.Inputs):
    model = s.model()
    epanet_version = s.choice(
        tr("EPANET version"),
        tr("2.3 writes pipe leakage as [LEAKAGE]. 2.2 writes it as emitters, for WNTR and EPANET's desktop program."),
        ("2.3", "2.2"),
    )
    inp_units = s.choice(
        tr("Flow units of the file"),
        tr("'model' keeps those that the model was imported in, or LPS. US flow units bring feet and psi."),
        ("model", *FLOW_UNIT_CODES),
        advanced=True,
    )


class InpFile(r.Result):
    output = r.text_file(tr("EPANET file"), tr("The .inp file, in UTF-8."), "EPANET (*.inp)")


@workflow(
    group="model",
    title=tr("Export .inp"),
    help_text=tr(
        "Writes a model as an EPANET input file.\n\n"
        "EPANET has no power law for pipe leakage, and version 2.2 has no pipe leakage at all. Where a law must be "
        "converted, it is matched at the model's mean pressures and the log says so."
    ),
)
def export_inp(given: ExportInputs, progress: Progress) -> InpFile:
    """Write a model as an EPANET input file.

    Example:
        wl.export_inp("town.gpkg", epanet_version="2.2", output="exported.inp")
    """
    from ..hydraulics import export

    units = "" if given.inp_units == "model" else given.inp_units
    text = export.export_inp(given.model, progress, given.epanet_version, units)
    return InpFile(output=lambda: text)
