"""Starting QGIS with the plugin imports no library, and uses only Qt calls that Qt 6 keeps."""

import ast
import json
import sys

from qgis import core, gui
from qgis.PyQt import QtCore, QtGui, QtNetwork, QtWidgets, QtXml

from support.data import ROOT
from support.profile import run
from waterloss.algorithms.common.libraries import LIBRARIES

START = """
import json, sys
from qgis.core import QgsApplication
application = QgsApplication([], False)
application.initQgis()
before = set(sys.modules)
import waterloss
plugin = waterloss.classFactory(None)
plugin.initProcessing()
import waterloss.plugin.menu, waterloss.plugin.example, waterloss.plugin.guide, waterloss.plugin.installer.dialog
imported = sorted({name.split(".")[0] for name in set(sys.modules) - before})
print(json.dumps([len(plugin.provider.algorithms()), imported]))
plugin.unload()
application.exitQgis()
"""
GONE_IN_QT6 = {"exec_", "print_", "QRegExp", "QDesktopWidget", "QTextCodec", "QMatrix", "setCodec", "toTime_t"}


def test_loading_imports_no_library():
    count, imported = json.loads(run([sys.executable, "-c", START]).stdout.splitlines()[-1])
    # Every file but __init__.py, the installer and the model.
    assert count == len(list((ROOT / "algorithms").glob("*.py"))) + 1
    assert not {library.name for library in LIBRARIES} & set(imported)


def test_enums_are_scoped_and_no_call_is_gone_in_qt6():
    classes = {
        name: kind
        for module in (core, gui, QtCore, QtGui, QtNetwork, QtWidgets, QtXml)
        for name, kind in vars(module).items()
    }
    faults = []
    for path in (path for name in ("plugin", "algorithms", "maps", "examples") for path in (ROOT / name).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(node, "attr", None) or getattr(node, "id", None)
            owner = getattr(getattr(node, "value", None), "id", "") if isinstance(node, ast.Attribute) else ""
            member = getattr(classes.get(owner), name, None) if owner.startswith("Q") else None
            if name in GONE_IN_QT6 or (isinstance(member, int) and type(member) is not int):
                faults.append(f"{path.relative_to(ROOT)}:{node.lineno} {owner}.{name}")
    assert faults == []
