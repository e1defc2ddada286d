"""Real toolbox dialogs, closed and opened again."""

import gc
from types import SimpleNamespace

import pytest
from qgis.core import QgsProcessingParameterDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QPushButton

from waterloss.examples.main_job import FOLDER
from waterloss.plugin import preselect
from waterloss.plugin.panel.opening import STUDY_ENTRY
from waterloss.plugin.remembered import Memory, inputs_of


@pytest.fixture
def opened(provider, monkeypatch):
    from processing.gui import ParametersPanel
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    # The tests' stand-in for the desktop lacks this.
    monkeypatch.setattr(ParametersPanel.iface, "browserModel", lambda: None, raising=False)

    def open_dialog(name, given=None):
        dialog = AlgorithmDialog(provider.algorithm(name).create())
        dialog.setParameters(given or {})
        Memory(dialog, inputs_of(dialog)).restore()
        return dialog

    yield open_dialog
    QgsProject.instance().clear()


def value(dialog, name):
    return dialog.mainWidget().wrappers[name].parameterValue()


def close_with(dialog, **values):
    for name, given in values.items():
        dialog.mainWidget().wrappers[name].setParameterValue(given, dialog.mainWidget().processing_context)
    dialog.reject()


def add(table):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(f"{FOLDER}/layers.gpkg|layername={table}", table, "ogr"))


def test_inputs_come_back_but_not_outputs_and_reset_forgets_them(opened, tmp_path):
    add("pipes")
    typed = {"SOURCES": add("sources").id(), "HEAD_FIELD": "head_m", "TOLERANCE": 2.5, "JOIN_CROSSINGS": True}
    usual = value(opened("buildmodel"), "TOLERANCE")
    close_with(opened("buildmodel"), **typed, OUTPUT=str(tmp_path / "kept.gpkg"))
    again = opened("buildmodel")
    assert {name: value(again, name) for name in typed} == typed
    assert "kept.gpkg" not in QgsProject.instance().readEntry("waterloss", "dialogs/buildmodel")[0]
    again.findChild(QPushButton, "waterloss_reset").click()
    assert (value(again, "TOLERANCE"), value(again, "SOURCES") or None) == (usual, None)
    again.reject()
    assert value(opened("buildmodel"), "TOLERANCE") == usual


def test_values_from_the_history_stand_and_a_removed_layer_is_passed_over(opened):
    sources = add("sources")
    close_with(opened("buildmodel"), SOURCES=sources.id(), HEAD_FIELD="head_m", TOLERANCE=2.5)
    assert not value(opened("buildmodel", {"TOLERANCE": 7}), "SOURCES")
    QgsProject.instance().removeMapLayer(sources)
    again = opened("buildmodel")
    assert value(again, "TOLERANCE") == 2.5 and not value(again, "SOURCES") and not value(again, "HEAD_FIELD")


def test_no_password_or_consent_is_kept(opened):
    close_with(opened("analyselosses"), MODEL="dbname=town password=hunter2", CURRENCY="token=hunter2", APPARENT_PCT=9)
    kept = QgsProject.instance().readEntry("waterloss", "dialogs/analyselosses")[0]
    assert "APPARENT_PCT" in kept and "hunter2" not in kept
    close_with(opened("installlibraries"), CONSENT=True)
    assert not value(opened("installlibraries"), "CONSENT")


def test_a_dialog_starts_on_the_panel_s_model_and_takes_no_customers_for_breaks(opened, tmp_path, monkeypatch):
    monkeypatch.setattr(preselect, "iface", SimpleNamespace(activeLayer=lambda: None))
    add("customers")
    pipes = add("pipes")
    preselect.preselect(dialog := opened("forecastbreaks"))
    assert value(dialog, "PIPES") == pipes.id() and not value(dialog, "BREAKS")
    repairs = QgsProject.instance().addMapLayer(QgsVectorLayer("Point?crs=EPSG:32638", "Repairs", "memory"))
    preselect.preselect(dialog := opened("forecastbreaks"))
    assert value(dialog, "BREAKS") == repairs.id()
    (model := tmp_path / "study_files" / "model.gpkg").parent.mkdir()
    model.touch()
    QgsProject.instance().writeEntry(*STUDY_ENTRY, str(tmp_path / "study.gpkg"))
    preselect.preselect(dialog := opened("locateleaks"))
    assert value(dialog, "MODEL") == str(model)


def test_no_handle_is_kept_on_a_definition_that_qgis_frees_unseen(opened):
    def handles():
        gc.collect()
        found = [each for each in gc.get_objects() if issubclass(type(each), QgsProcessingParameterDefinition)]
        # Those made in Python tell their handles when they go.
        return sum(not sip.ispycreated(each) for each in found)

    before = handles()
    dialog = opened("layerstoreport")
    assert handles() <= before
    dialog.reject()
