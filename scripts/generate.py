"""Write the files that are made from the code: the algorithm reference and the Processing model."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsApplication
from reference import reference

import waterloss

ROOT = Path(__file__).resolve().parents[1]


def main() -> None:
    # In English, whatever the computer's language.
    os.environ.update(QT_QPA_PLATFORM="offscreen", LC_ALL="C.UTF-8", LANGUAGE="en")
    application = QgsApplication([], False)
    application.initQgis()
    plugin = waterloss.classFactory(None)
    plugin.initProcessing()
    (ROOT / "docs" / "algorithms.md").write_text(reference(plugin.provider), encoding="utf-8")
    if not plugin.provider.algorithm("layerstoreport").toFile(str(ROOT / "models" / "layers_to_report.model3")):
        raise OSError("cannot write the model")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main()
