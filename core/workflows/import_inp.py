"""An EPANET file to a model GeoPackage."""

from __future__ import annotations

from pathlib import Path

from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow


class ImportInputs(s.Inputs):
    model = s.model(tr("An EPANET .inp file, of any version up to 2.3 and in any units."))
    crs = s.crs(tr("CRS of the coordinates"), tr("An .inp file does not say. Leave it empty if they are local."))
    encoding = s.text(
        tr("Text encoding"),
        tr("Unicode, Western European, Persian and Arabic are recognised. Name others, such as cp1251."),
        advanced=True,
    )


class Imported(r.Result):
    output = r.model(tr("Model"))
    junctions = r.number(tr("Junctions"))
    pipes = r.number(tr("Pipes"))


@workflow(
    group="model",
    title=tr("Import .inp"),
    help_text=tr(
        "Turns an EPANET input file into a model GeoPackage that you can map and edit.\n\n"
        "Patterns, curves, controls, rules, demand categories, emitters and pipe leakage are kept, converted to metres "
        "and litres per second. Water-quality and energy lines are stored for export, but not simulated."
    ),
)
def import_inp(given: ImportInputs, progress: Progress) -> Imported:
    """Read an EPANET input file as a model.

    Example:
        wl.import_inp("town.inp", crs="EPSG:32638", output="imported.gpkg")
    """
    from ..network.projection import located
    from ..network.storage import read_model
    from ..tables.layers import file_of

    file, encoding = given.values["model"], given.encoding.strip()
    network = read_model(file_of(file), progress, encoding) if isinstance(file, (str, Path)) else given.model
    network = located(network, given.crs, progress)
    return Imported(network, output=network, junctions=len(network.junctions), pipes=len(network.pipes))
