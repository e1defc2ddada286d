"""Write the files that are made from the code: the algorithm reference and the Processing model."""

from __future__ import annotations

import os
from pathlib import Path

from reference import reference

from waterloss.examples.headless import start_qgis

ROOT = Path(__file__).resolve().parents[1]


def main() -> None:
    # In English, whatever the computer's language.
    os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="en")
    provider = start_qgis().processingRegistry().providerById("waterloss")
    (ROOT / "docs" / "algorithms.md").write_text(reference(provider), encoding="utf-8")
    if not provider.algorithm("layerstoreport").toFile(str(ROOT / "models" / "layers_to_report.model3")):
        raise OSError("cannot write the model")


if __name__ == "__main__":
    main()
