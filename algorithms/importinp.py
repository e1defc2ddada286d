"""An EPANET file to a model GeoPackage."""

from ..core.workflows.import_inp import import_inp
from .common.adapter import Adapter


class ImportInp(Adapter):
    JOB = import_inp
