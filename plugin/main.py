"""What QGIS loads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..algorithms.common.isolation import isolate_bundled_libraries
from .installer.folder import activate
from .translation import load_translation

if TYPE_CHECKING:
    from .menu import Menu
    from .provider import Provider


class WaterLossPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.menu: Menu | None = None
        # Before any other module is imported, since they translate their titles as they load.
        self._translator = load_translation()
        activate()
        isolate_bundled_libraries()

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        from .provider import Provider

        if self.provider is None:
            self.provider = Provider()
            self.provider.register()

    def initGui(self) -> None:
        from .menu import Menu

        self.initProcessing()
        if self.provider is not None:
            self.menu = Menu(self.iface, self.provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        if self._translator is not None:
            QgsApplication.removeTranslator(self._translator)
