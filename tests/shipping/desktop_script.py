"""What test_desktop.py has a user do and see in the QGIS desktop."""

import json
import os
import sys
from pathlib import Path

from desktop_controls import (
    FOLDER,
    choose,
    close,
    fill,
    front,
    grouped,
    is_running,
    layer,
    log,
    notice,
    photograph,
    press_run,
    project,
    value,
    window,
)
from desktop_runner import play
from qgis import processing, utils
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QUrl
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialog, QMenu, QPushButton


def looks():
    """Each file layer's legend and aliases."""
    layers = (item for item in project.mapLayers().values() if item.providerType() == "ogr" and item.isSpatial())
    return {
        item.id(): [
            [
                [entry.label(), entry.symbol().color().name()]
                for entry in item.renderer().legendSymbolItems()
                if entry.symbol()
            ],
            item.attributeAliases(),
            item.isValid(),
        ]
        for item in layers
    }


def be_told_what_is_missing():
    yield lambda: any("missing" in item.text() for item in utils.iface.messageBar().items())
    assert "wntr" in notice().text()
    assert "pandas" not in sys.modules
    notice().findChild(QPushButton).click()
    assert "wntr" in front("InstallDialog").status.text()
    assert not is_running("Installing libraries")
    photograph(front("InstallDialog"), "installer")


def fail_to_install():
    (few := FOLDER / "too few").mkdir()
    for wheel in (FOLDER / "wheels").glob("pip-*"):
        (few / wheel.name).write_bytes(wheel.read_bytes())
    dialog = front("InstallDialog")
    dialog.start(few)
    yield lambda: dialog.task is None
    assert "No matching distribution" in dialog.log.toPlainText(), dialog.log.toPlainText()
    assert "pip download" in dialog.log.toPlainText()
    photograph(dialog, "installer_failed")
    dialog.start(FOLDER / "wheels")
    yield lambda: dialog.log.toPlainText()
    dialog.stop.click()
    yield lambda: dialog.task is None
    assert dialog.status.text().startswith("Stopped")
    assert not list(Path(QgsApplication.qgisSettingsDirPath()).glob("python/waterloss-libraries/*/*"))


def install_offline():
    dialog = front("InstallDialog")
    dialog.start(FOLDER / "wheels")
    assert is_running("Installing libraries")
    yield lambda: dialog.task is None
    assert dialog.status.text() == "The libraries are ready.", dialog.status.text() + dialog.log.toPlainText()
    assert not any("missing" in item.text() for item in utils.iface.messageBar().items())
    dialog.close()


def load_example():
    choose("tabriz")
    yield lambda: not utils.iface.mapCanvas().isDrawing()
    assert sorted(item.featureCount() for item in project.mapLayers().values()) == [1, 1, 333, 335, 748]
    assert project.crs().authid() == "EPSG:32638"
    photograph(window, "example")


def open_every_dialog():
    algorithms = QgsApplication.processingRegistry().providerById("waterloss").algorithms()
    assert {"buildmodel", "analyselosses", "layerstoreport"} <= {algorithm.name() for algorithm in algorithms}
    for algorithm in algorithms:
        if algorithm.name() == "installlibraries":
            processing.createAlgorithmDialog(algorithm.id()).show()
        else:
            choose(algorithm.name())
        yield lambda: True
        dialog = front("Algorithm")
        assert dialog.algorithm().id() == algorithm.id()
        assert set(dialog.mainWidget().wrappers) == {item.name() for item in algorithm.parameterDefinitions()}
        photograph(dialog, f"dialog_{algorithm.name()}")
        close(dialog)


def find_fields_preselected():
    # First in the list of line layers.
    drains = project.addMapLayer(QgsVectorLayer("LineString?crs=EPSG:32638", "Drains", "memory"))
    utils.iface.setActiveLayer(None)
    choose("layerstoreport")
    yield lambda: True
    dialog = front("Algorithm")
    assert (value(dialog, "PIPES"), value(dialog, "CUSTOMERS")) == (layer("Pipes").id(), layer("Customers").id())
    assert value(dialog, "DIAMETER_FIELD") == "diameter_mm"
    inches = QgsVectorLayer("LineString?field=no:integer&field=DIAM_IN:double", "inches", "memory")
    nameless = QgsVectorLayer("LineString?field=no:integer&field=d:double", "nameless", "memory")
    project.addMapLayers([inches, nameless])
    fill(dialog, PIPES=inches)
    assert (value(dialog, "DIAMETER_FIELD"), value(dialog, "DIAMETER_UNIT")) == ("DIAM_IN", "in")
    fill(dialog, PIPES=nameless)
    assert not value(dialog, "DIAMETER_FIELD")
    close(dialog)
    project.removeMapLayers([drains.id(), inches.id(), nameless.id()])


def analyse_the_example(**outputs):
    notice().findChild(QPushButton).click()
    dialog = front("Algorithm")
    fill(dialog, **outputs)
    photograph(dialog, "main_job")
    press_run(dialog)
    yield dialog.runButton().isEnabled
    assert dialog.wasExecuted(), log(dialog)
    close(dialog)
    yield lambda: not utils.iface.mapCanvas().isDrawing()


def run_from_layers_to_report():
    files = {"losses:OUTPUT": "model.gpkg", "losses:PIPE_LOSSES": "pipes.gpkg", "losses:REPORT": "report.html"}
    files["maps:OUTPUT"] = "maps.pdf"

    outputs = {name: str(FOLDER / file) for name, file in files.items()}
    outputs["losses:PIPE_LOSSES"] = QgsProcessingOutputLayerDefinition(outputs["losses:PIPE_LOSSES"], project)
    yield from analyse_the_example(**outputs)
    photograph(window, "results")
    groups = [group.name() for group in project.layerTreeRoot().children()]
    assert groups[:4] == ["Analyse losses", "Attach customers", "Build model", "Tabriz example"], groups
    assert {"Losses by pipe", "Losses by zone", "Pipes (model)"} <= set(grouped("Analyse losses")), grouped(
        "Analyse losses"
    )
    assert abs(sum(feature["leak_m3d"] for feature in layer("Losses by pipe").getFeatures()) - 141) < 1
    assert (FOLDER / "report.html").exists()
    assert any("mm" in entry.label() for entry in layer("Pipes (model)").renderer().legendSymbolItems())
    [layout] = project.layoutManager().printLayouts()
    assert layout.atlas().coverageLayer().isValid()


def start_analysis(**values):
    choose("analyselosses")
    # The dialog is filled in once QGIS is idle.
    QApplication.processEvents()
    dialog = front("Algorithm")
    assert value(dialog, "MODEL") == str(FOLDER / "model.gpkg")
    fill(dialog, INFLOW=str(Path(layer("Pipes").source().split("|")[0]).with_name("inflow.csv")), **values)
    press_run(dialog)
    assert is_running("Analyse losses")
    return dialog


def run_in_the_background():
    dialog = start_analysis(LOAD_MODEL=False, ESTIMATE="balance")
    yield dialog.runButton().isEnabled
    assert abs(dialog.results()["REAL_LOSS_M3D"] - 260) < 1, log(dialog)
    loaded = grouped("Analyse losses (2)")
    assert sorted(loaded) == ["Inflow by hour", "Losses by pipe", "Losses by zone", "Notices", "Summary"], loaded
    # Shared by length, on level ground.
    pipes = project.layerTreeRoot().findLayers()[loaded.index("Losses by pipe")].layer()
    labels = [entry.label() for entry in pipes.renderer().legendSymbolItems()]
    assert labels[0] == "Pipes hardly differ", labels
    close(dialog)


def find_results_preselected():
    choose("mapreport")
    yield lambda: True
    dialog = front("Algorithm")
    newest = project.layerTreeRoot().findGroup("Analyse losses (2)").findLayerIds()
    chosen = [value(dialog, name) for name in ("PIPE_LOSSES", "ZONE_LOSSES", "HOURLY", "SUMMARY", "NOTICE_LAYER")]
    assert set(chosen) == set(newest), (chosen, newest)
    close(dialog)


def cancel_a_run():
    before = len(project.mapLayers())
    dialog = start_analysis(OUTPUT=str(FOLDER / "cancelled.gpkg"))
    dialog.cancelButton().click()
    yield dialog.runButton().isEnabled
    assert "Cancelled" in log(dialog) or "cancel" in log(dialog), log(dialog)
    assert len(project.mapLayers()) == before
    assert not list(FOLDER.glob("cancelled*")) and not list(FOLDER.glob("draft-*"))
    close(dialog)


def open_the_model_in_the_designer():
    from processing.modeler.ModelerDialog import ModelerDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(Path(sys.modules["waterloss"].__file__).parent / "models" / "layers_to_report.model3"))
    designer = ModelerDialog.create(model)
    designer.resize(1400, 900)
    designer.show()
    yield lambda: True
    assert designer.model().validate() == (True, []), designer.model().validate()
    photograph(designer, "designer")
    for algorithm in QgsApplication.processingRegistry().providerById("waterloss").algorithms():
        step = ModelerParametersDialog(algorithm.create(), designer.model())
        step.show()
        yield lambda: True
        close(step)
    designer.setDirty(False)
    close(designer)


def read_the_guide():
    choose("guide")
    guide = front("Guide")
    assert "Water Loss Analysis" in guide.browser.toPlainText()
    guide.follow(QUrl("docs/algorithms.md#analyse-losses"))
    yield lambda: True
    assert guide.browser.textCursor().block().text() == "Analyse losses"
    photograph(guide, "guide")


def reload_the_plugin():
    def menus():
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        return window.findChildren(QMenu, "waterloss")

    registry = QgsApplication.processingRegistry()
    count = len(registry.providerById("waterloss").algorithms())
    registry.providerById("waterloss").refreshAlgorithms()
    assert len(registry.providerById("waterloss").algorithms()) == count
    assert utils.unloadPlugin("waterloss")
    yield lambda: not menus()
    assert registry.providerById("waterloss") is None
    left = [
        name for name, module in sys.modules.items() if name.startswith("waterloss") and not hasattr(module, "__path__")
    ]
    assert not left, left
    assert not [item for item in window.findChildren(QDialog) if item.isVisible()]
    assert utils.loadPlugin("waterloss") and utils.startPlugin("waterloss")
    assert len(menus()) == 1
    assert len(registry.providerById("waterloss").algorithms()) == count
    yield from run_again()


def run_again():
    dialog = start_analysis(LOAD_MODEL=False)
    yield dialog.runButton().isEnabled
    assert grouped("Analyse losses (3)"), log(dialog)
    close(dialog)


def save_the_project():
    yield lambda: True
    assert project.write(str(FOLDER / "project.qgs"))
    assert "plugins/waterloss" not in (FOLDER / "project.qgs").read_text(encoding="utf-8")
    (FOLDER / "looks.json").write_text(json.dumps(looks()))


def work_in_persian():
    assert window.findChild(QAction, "waterloss_example").text() == "بارگذاری نمونه"
    yield from analyse_the_example(**{"losses:REPORT": str(FOLDER / "persian.html")})
    photograph(window, "persian")
    assert "هدررفت واقعی" in (FOLDER / "persian.html").read_text(encoding="utf-8")
    [pipes] = (
        item for item in project.mapLayers().values() if item.customProperty("waterloss/output") == "PIPE_LOSSES"
    )
    assert abs(sum(feature["leak_m3d"] for feature in pipes.getFeatures()) - 141) < 1


def reopen_the_project():
    assert "waterloss" not in sys.modules
    assert project.read(str(FOLDER / "project.qgs"))
    yield lambda: not utils.iface.mapCanvas().isDrawing()
    before, after = json.loads((FOLDER / "looks.json").read_text()), looks()
    assert after == before, [(look, after.get(name)) for name, look in before.items() if look != after.get(name)]
    legend = after[layer("Losses by pipe").id()][0]
    assert len({colour for _, colour in legend}) > 2 and all("m³/day/km" in label for label, _ in legend), legend


SCENARIOS = {
    "first_day": (
        be_told_what_is_missing,
        fail_to_install,
        install_offline,
        load_example,
        open_every_dialog,
        find_fields_preselected,
        run_from_layers_to_report,
        run_in_the_background,
        find_results_preselected,
        cancel_a_run,
        open_the_model_in_the_designer,
        read_the_guide,
        reload_the_plugin,
        save_the_project,
    ),
    "persian": (load_example, work_in_persian),
    "without_plugin": (reopen_the_project,),
}

play(SCENARIOS[os.environ["SCENARIO"]])
