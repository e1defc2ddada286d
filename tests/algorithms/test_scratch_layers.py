"""A background run's scratch layers must not take other layers with them."""

from concurrent.futures import ThreadPoolExecutor

from qgis.core import QgsFields, QgsMemoryProviderUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication

from waterloss.maps.layout.main_thread import scratch


def test_later_layers_outlive_those_that_were_discarded(toolbox):
    def layer():
        return QgsMemoryProviderUtils.createMemoryLayer("scratch", QgsFields())

    def work():
        used = []
        for _ in range(30):
            with scratch(layer()) as each:
                used += [each, each.dataProvider()]
        return used, [layer() for _ in range(30)]

    with ThreadPoolExecutor(1) as pool:
        used, later = pool.submit(work).result()
    assert not any(map(sip.isdeleted, used))
    QCoreApplication.processEvents()
    assert all(map(sip.isdeleted, used)) and not any(map(sip.isdeleted, later))
