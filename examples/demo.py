"""The whole toolbox on the Tabriz example, with no desktop: python -m waterloss.examples.demo FOLDER"""

from __future__ import annotations

import sys
from pathlib import Path

from .headless import start_qgis
from .steps import atlas, audit, burst, losses, model, recommendation
from .workspace import Workspace

STEPS = {
    "Model": model,
    "Losses": losses,
    "Audit": audit,
    "Burst": burst,
    "Recommendation": recommendation,
    "Atlas": atlas,
}


def run_demo(folder: Path) -> None:
    """Needs QGIS started and the provider loaded."""
    demo = Workspace(folder)
    for title, step in STEPS.items():
        found = f"{title}: {step.run(demo)}"
        if step is recommendation:
            # The atlas needs it first, but the reader wants it last.
            conclusion = found
        else:
            print(found, flush=True)
    demo.save_project(demo.path("tabriz.qgz"), "Water Loss Analysis: Tabriz", 30)
    print(f"Open tabriz.qgz, map.png, report.html and map_report.pdf in {folder}\n\n{conclusion}")


def main() -> None:
    start_qgis()
    run_demo(Path(sys.argv[1]))


if __name__ == "__main__":
    main()
