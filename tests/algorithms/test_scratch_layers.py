"""A background run's scratch layers must not take other layers with them."""

from concurrent.futures import ThreadPoolExecutor, wait
from threading import current_thread, main_thread

import pytest
from qgis.core import QgsFields, QgsMemoryProviderUtils, QgsProcessingContext, QgsProcessingException
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, Qt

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


def test_a_failed_model_closes_its_layers_on_the_main_thread_before_it_goes_on(provider):
    from waterloss.algorithms.common.places import as_one_run

    model, closed_on = provider.algorithm("layerstoreport"), []

    def work():
        context = QgsProcessingContext()
        with pytest.raises(QgsProcessingException), as_one_run(model, {}, context, None):
            layer = context.temporaryLayerStore().addMapLayer(QgsMemoryProviderUtils.createMemoryLayer("", QgsFields()))
            layer.willBeDeleted.connect(lambda: closed_on.append(current_thread()), Qt.ConnectionType.DirectConnection)
            raise QgsProcessingException("a step failed")
        return list(closed_on), context.temporaryLayerStore().count()

    with ThreadPoolExecutor(1) as pool:
        run = pool.submit(work)
        while not wait([run], 0.01).done:
            QCoreApplication.processEvents()
    assert run.result() == ([main_thread()], 0)
