import pandas as pd
from qgis.core import QgsVectorLayerUtils

from support.losses import TEMPORARY
from support.plans import losses
from support.toolbox import open_layer, rows


def test_from_breaks_to_a_form_for_crews(toolbox, tmp_path):
    given = losses()
    given["pipe_losses"].to_file(tmp_path / "pipes.gpkg")
    given["zone_losses"].to_csv(tmp_path / "zones.csv", index=False)
    pd.DataFrame({"main": "0-1-3", "day": ["13/01/2020", "14/02/2021"]}).to_csv(tmp_path / "breaks.csv", index=False)
    fields = {"ID_FIELD": "id", "BREAK_PIPE_FIELD": "main", "DATE_FIELD": "day"}
    forecast = toolbox.run(
        "forecastbreaks", PIPES=tmp_path / "pipes.gpkg", BREAKS=tmp_path / "breaks.csv", OUTPUT=TEMPORARY, **fields
    )["OUTPUT"]
    assert rows(forecast).set_index("pipe_id").breaks_per_year.idxmax() == "0-1-3"
    assert forecast.renderer().type() == "RuleRenderer"
    done = toolbox.run(
        "planactions",
        ZONE_LOSSES=tmp_path / "zones.csv",
        PIPE_LOSSES=tmp_path / "pipes.gpkg",
        FORECAST=forecast,
        BUDGET=60_000,
        **dict.fromkeys(("OUTPUT", "JOBS", "JOB_SHEETS", "REPORT"), TEMPORARY),
    )
    assert rows(done["OUTPUT"]).cost.sum() == done["COST"] <= 60_000
    assert "example-price" in toolbox.codes
    jobs = open_layer(done["JOBS"])
    status, date, task = (jobs.fields().indexOf(name) for name in ("status", "date", "task"))
    assert [jobs.editorWidgetSetup(each).type() for each in (status, date)] == ["ValueMap", "DateTime"]
    form = jobs.editFormConfig()
    assert (form.readOnly(task), form.readOnly(status), len(form.tabs())) == (True, False, 9)
    job = next(jobs.getFeatures())
    assert QgsVectorLayerUtils.validateAttribute(jobs, job, date)[0]
    job["status"] = "done"
    assert not QgsVectorLayerUtils.validateAttribute(jobs, job, date)[0]
