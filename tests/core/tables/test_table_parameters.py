import re
from dataclasses import fields

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from support.data import ROOT
from waterloss.algorithms.common.base import Algorithm
from waterloss.algorithms.common.inputs import Inputs
from waterloss.algorithms.common.tables import table_options, table_parameters
from waterloss.core.tables.settings import TableOptions


def options(series, **values):
    algorithm = Algorithm()
    algorithm.add(*table_parameters(series))
    return table_options(Inputs(algorithm, values, QgsProcessingContext(), QgsProcessingFeedback()))


def test_nothing_needs_setting(qgis_app):
    assert options(False) == options(True) == TableOptions()


def test_every_option_has_its_parameter(qgis_app):
    chosen = TableOptions("windows-1256", "comma", "solar-hijri", "Data", 3, "cumulative", 65536, "Asia/Tehran")
    assert options(True, **{f"TABLE_{f.name.upper()}": getattr(chosen, f.name) for f in fields(chosen)}) == chosen


def test_messages_name_the_parameters_that_exist(qgis_app):
    text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "core" / "tables").glob("*.py"))
    assert set(re.findall(r"TABLE_[A-Z_]+", text)) == {parameter.name() for parameter in table_parameters(True)}
