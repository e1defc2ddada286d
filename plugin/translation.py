"""Plugs Qt's translator into `core.text`. Text with no translation stays in English."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.text import set_translator

CONTEXT = "waterloss"
FOLDER = Path(__file__).parents[1] / "i18n"


def load_translation(locale: str = "") -> QTranslator | None:
    """For `locale`, or else the language of QGIS. It lasts for as long as the translator returned is kept."""
    translator = QTranslator()
    # The first knows of `qgis --lang`, but only the desktop sets it.
    locale = locale or QgsApplication.instance().translation() or QgsApplication.locale()
    if not translator.load(f"{CONTEXT}_{locale}", str(FOLDER)):
        return None
    QCoreApplication.installTranslator(translator)
    set_translator(partial(QCoreApplication.translate, CONTEXT))
    return translator
