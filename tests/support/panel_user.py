"""A user's hands on the panel: mouse and key events sent to its widgets, counted."""

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QPushButton, QScrollArea, QWidget

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self, canvas, panel=None):
        self.canvas, self.panel, self.actions = canvas, panel, 0

    def find(self, name):
        return self.panel.findChild(QWidget, name)

    def click(self, target, at=None):
        widget = self.find(target) if isinstance(target, str) else target
        assert widget.isVisible() and widget.isEnabled(), (target, self.panel and self.panel.data.preview)
        for page in self.panel.findChildren(QScrollArea) if self.panel else ():
            if page.isAncestorOf(widget):
                page.ensureWidgetVisible(widget)
        QTest.mouseClick(widget, LEFT, PLAIN, at or widget.rect().center())
        self.actions += 1

    def turn_to(self, page):
        bar = self.panel.tabs.tabBar()
        self.click(bar, bar.tabRect(self.panel.tabs.indexOf(page)).center())

    def answers(self):
        return {each.text(): each for each in self.panel.findChildren(QPushButton, "answer") if each.isVisible()}

    def type(self, name, text):
        self.click(name)
        self.find(name).selectAll()
        QTest.keyClicks(self.find(name), text)
        QTest.keyClick(self.find(name), Qt.Key.Key_Return)
        self.actions += 1

    def rows(self, name):
        tree = self.find(name)
        return [tree.topLevelItem(place) for place in range(tree.topLevelItemCount())]

    def choose(self, name, key):
        tree, item = self.find(name), next(item for item in self.rows(name) if item.key == key)
        tree.scrollToItem(item)
        self.click(tree.viewport(), tree.visualItemRect(item).center())

    def drop(self, *files):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(file)) for file in files])
        self.drop_data(data)

    def drop_data(self, data):
        copy = Qt.DropAction.CopyAction
        QApplication.sendEvent(self.panel, QDragEnterEvent(QPoint(50, 200), copy, data, LEFT, PLAIN))
        QApplication.sendEvent(self.panel, QDropEvent(QPointF(50, 200), copy, data, LEFT, PLAIN))
        self.actions += 1

    def click_map(self, point, crs):
        """Zoom in on a shapely point, and click it."""
        ours = self.canvas.mapSettings().destinationCrs()
        transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem(crs.to_string()), ours, QgsProject.instance())
        self.canvas.setCenter(transform.transform(QgsPointXY(point.x, point.y)))
        self.canvas.zoomScale(1500)
        self.click(self.canvas.viewport())
