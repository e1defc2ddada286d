"""Imports run one way."""

import ast

import pytest

from support.data import ROOT

LAYERS = ["core", "maps", "algorithms", "plugin"]
CORE = [
    *("tables", "network", "topology", "hydraulics", "monitoring", "calibration", "zones", "losses", "leaks"),
    *("pressure", "planning", "study", "report", "workflows", "routine"),
]
SOURCES = sorted(path.relative_to(ROOT) for layer in LAYERS for path in (ROOT / layer).rglob("*.py"))


def imports(path):
    """Each imported name as parts, relative ones resolved from the root and marked with a leading ""."""
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = ["", *path.parts[: -node.level]] if node.level else []
            module = node.module.split(".") if node.module else []
            yield from ([*base, *module, alias.name] for alias in node.names)


def core_rank(name):
    return CORE.index(name) if name in CORE else -1


def allowed(path, name):
    layer = path.parts[0]
    if name[0] == "waterloss" or name[0].startswith("PyQt") or name[:2] == ["matplotlib", "pyplot"]:
        return False
    if name[0]:
        # Without QGIS, nothing else may be there to read a raster.
        if name[0] == "osgeo" and path.as_posix() in ("core/network/build/terrain.py", "core/tables/spreadsheets.py"):
            return True
        return layer != "core" or name[0] not in ("qgis", "processing", "osgeo")
    if name[1] not in LAYERS:
        return layer == "plugin"
    if layer == name[1] == "core":
        return core_rank(name[2]) <= core_rank(path.parts[1])
    return LAYERS.index(name[1]) <= LAYERS.index(layer)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    files = [path for path in SOURCES if path.parts[0] == layer]
    assert files
    assert [(str(path), ".".join(name)) for path in files for name in imports(path) if not allowed(path, name)] == []
