"""A model to an EPANET file."""

from ..core.workflows.export_inp import export_inp
from .common.adapter import Adapter


class ExportInp(Adapter):
    JOB = export_inp
