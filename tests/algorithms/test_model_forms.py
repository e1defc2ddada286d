"""The forms stored in a model's file, opened as QGIS opens them."""

import base64
import re

import pytest
from qgis.core import Qgis, QgsExpression, QgsFeature, QgsProject, QgsVectorLayer, QgsVectorLayerUtils
from qgis.gui import QgsAttributeForm, QgsGui
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QLabel

from support.data import CASES
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.report.colours import BLUE
from waterloss.maps.model_forms import CHARTS, chart_html
from waterloss.maps.model_lists import ModelLists
from waterloss.maps.model_styles import model_styles
from waterloss.maps.stored_styles import as_qml


@pytest.fixture(scope="module")
def network(qgis_app):
    if not QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors()
    return read_model(CASES / "everything.inp", Progress())


@pytest.fixture
def opened(network, tmp_path):
    def open_model(model=network, name="model"):
        write_gpkg(model, tmp_path / f"{name}.gpkg", as_qml(model_styles(model)))
        layers = {table: QgsVectorLayer(f"{tmp_path / name}.gpkg|layername={table}", table, "ogr") for table in CHARTS}
        QgsProject.instance().addMapLayers(layers.values())
        return layers

    yield open_model
    QgsProject.instance().clear()


def first(layer, test="true"):
    return next(layer.getFeatures(test))


def drawn(layer, feature):
    context = layer.createExpressionContext()
    context.setFeature(feature)
    text = QgsExpression(CHARTS[layer.name()][1]).evaluate(context)
    return [tuple(map(float, point.split())) for point in text.split(",")]


def choose(layer, feature, column, value):
    form = QgsAttributeForm(layer, feature)
    box = form.findChild(QComboBox, column)
    assert box.findData(value) >= 0
    box.setCurrentIndex(box.findData(value))
    assert form.save()


def test_a_choice_in_a_form_reaches_the_model(opened, tmp_path):
    valves = opened()["valves"]
    valve = first(valves, "type = 'PRV'")
    valves.startEditing()
    choose(valves, valve, "type", "PSV")
    assert valves.commitChanges()
    assert read_model(tmp_path / "model.gpkg", Progress()).valves.set_index("id")["type"][valve["id"]] == "PSV"


def test_saving_an_untouched_form_changes_nothing(opened):
    lists = ModelLists(QgsProject.instance())
    for layer in opened().values():
        layer.startEditing()
        for feature in list(layer.getFeatures())[:6]:
            QgsAttributeForm(layer, feature).save()
            saved = layer.getFeature(feature.id()).attributes()
            assert [value or None for value in saved] == [value or None for value in feature.attributes()]
        layer.rollBack()
    del lists


def test_a_new_curve_can_be_chosen_for_a_pump_at_once(opened, tmp_path):
    lists, layers = ModelLists(QgsProject.instance()), opened()
    pumps, curves = layers["pumps"], layers["curves"]
    pumps.startEditing()
    curves.startEditing()
    point = QgsFeature(curves.fields())
    point["id"], point["kind"], point["x"], point["y"] = "new", "pump", 20.0, 45.0
    assert curves.addFeature(point) and curves.commitChanges()
    pump = first(pumps, "curve <> ''")
    choose(pumps, pump, "curve", "new")
    assert pumps.commitChanges()
    assert read_model(tmp_path / "model.gpkg", Progress()).pumps.set_index("id").curve[pump["id"]] == "new"
    assert pumps.editorWidgetSetup(pumps.fields().indexOf("curve")).type() == "UniqueValues"
    del lists


def test_charts_draw_their_own_model_s_points(opened, network):
    doubled = network.with_(curves=network.curves.assign(y=network.curves.y * 2))
    for model, layers in [(model, opened(model, name)) for model, name in ((network, "one"), (doubled, "two"))]:
        pump = first(layers["pumps"], "curve <> ''")
        points = model.curves[model.curves["id"] == pump["curve"]][["x", "y"]].to_numpy()
        assert [*sum(drawn(layers["pumps"], pump), ())] == pytest.approx(points.ravel())
        step = first(layers["patterns"])
        assert [y for _, y in drawn(layers["patterns"], step)] == pytest.approx(model.multipliers[step["id"]])
        timed = first(layers["controls"], "trigger = 'time'")
        assert timed["time_h"] in [x for x, _ in drawn(layers["controls"], timed)]


def picture_in(page):
    return base64.b64decode(re.search('base64,([^"]*)', page)[1]).decode()


def test_the_form_shows_the_chart(opened):
    pumps = opened()["pumps"]
    form = QgsAttributeForm(pumps, first(pumps, "id = 'lift'"))
    form.show()
    QTest.qWait(300)
    if Qgis.QGIS_VERSION_INT >= 33000:
        page = " ".join(label.text() for label in form.findChildren(QLabel))
    else:
        page = form.findChild(pytest.importorskip("qgis.PyQt.QtWebKitWidgets").QWebView).page().mainFrame().toHtml()
        page = page.partition("</script>")[2]
    assert picture_in(page).count("<circle") == 3


def test_a_plain_label_can_draw_each_chart(opened):
    layers = opened()
    for table in ("pumps", "curves", "patterns", "controls", "rota"):
        layer = layers[table]
        feature = QgsFeature(layer.fields())
        if table == "rota":
            feature["start_h"], feature["hours"] = 6.0, 4.0
        else:
            feature = first(layer, "curve <> ''" if table == "pumps" else "true")
        context = layer.createExpressionContext()
        context.setFeature(feature)
        image = QLabel(QgsExpression.replaceExpressionText(f"[%{chart_html(table)}%]", context)).grab().toImage()
        assert BLUE in {image.pixelColor(x, y).name() for x in range(image.width()) for y in range(image.height())}
        context.setFeature(QgsFeature(layer.fields()))
        assert table == "rota" or "<img" not in QgsExpression(chart_html(table)).evaluate(context)


def test_a_rota_s_chart_runs_past_midnight_and_its_days_are_checked(opened):
    rota = opened()["rota"]
    spell = QgsFeature(rota.fields())
    spell["start_h"], spell["hours"] = 22.0, 4.0
    assert [x for x, on in drawn(rota, spell) if on and x % 1 == 0] == [0, 1, 22, 23, 24]
    for days, valid in (("mon,thu", True), ("", True), ("someday", False)):
        spell["days"] = days
        assert QgsVectorLayerUtils.validateAttribute(rota, spell, rota.fields().indexOf("days"))[0] == valid
