import re
from dataclasses import fields

from support.data import ROOT
from waterloss.core.progress import Progress
from waterloss.core.tables.settings import TableOptions
from waterloss.core.workflows.common.tables import LogInputs, TableInputs


def test_nothing_needs_setting():
    assert TableInputs({}, Progress()).table_options == LogInputs({}, Progress()).table_options == TableOptions()


def test_every_option_has_its_parameter():
    chosen = TableOptions("windows-1256", "comma", "solar-hijri", "Data", 3, "cumulative", 65536, "Asia/Tehran")
    values = {f"table_{field.name}": getattr(chosen, field.name) for field in fields(chosen)}
    assert LogInputs(values, Progress()).table_options == chosen


def test_messages_name_the_parameters_that_exist():
    text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "core" / "tables").glob("*.py"))
    assert set(re.findall(r"\bTABLE_[A-Z_]+", text)) == {name.upper() for name in LogInputs.settings()}
