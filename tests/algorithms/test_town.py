"""The synthetic town: its script, and the demo as `make demo` runs it."""

import re
import subprocess
import sys

import pandas as pd
import pytest
from qgis.core import QgsProject

from support.data import ROOT
from waterloss.core.study.store import Study

TOWN = ROOT / "examples" / "town"


def test_the_script_makes_the_files_that_are_shipped(qgis_app, tmp_path):
    from waterloss.examples.make_town import make_town

    make_town(tmp_path)
    for path in TOWN.rglob("*.csv"):
        pd.testing.assert_frame_equal(pd.read_csv(tmp_path / path.relative_to(TOWN)), pd.read_csv(path), atol=0.03)
    assert sum(path.stat().st_size for path in TOWN.rglob("*.*")) < 1_500_000


def test_the_demo_finds_what_was_planted_and_leaves_a_tidy_folder_that_can_be_moved(qgis_app, tmp_path):
    command = [sys.executable, "-m", "waterloss.examples.town_demo", "demo"]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert finished.returncode == 0, finished.stderr
    folder = (tmp_path / "demo").rename(tmp_path / "moved")
    assert {path.name for path in folder.iterdir()} == {"index.html", "report.pdf", "town.qgz", "details"}
    index = (folder / "index.html").read_text(encoding="utf-8")
    links = re.findall(r'(?:href|src)="([^"]+)"', index)
    assert len(links) >= 10 and all((folder / link).is_file() for link in links)
    assert "lies inside that area" in index

    study = Study(folder / "details" / "study.gpkg")
    months = study.table("months").merge(pd.read_csv(TOWN / "truth.csv"), on=["zone", "month"], suffixes=("", "_true"))
    final = months[months.status == "final"]
    assert len(months) == 12 * 25 and len(final) >= len(months) - 2
    assert final.billed_m3.to_numpy() == pytest.approx(final.billed_m3_true)
    assert (final.nrw_m3 - 0.05 * final.billed_m3).sum() == pytest.approx(final.leaked_m3.sum(), rel=0.01)
    assert set(study.table("changes")[["zone", "month", "kind"]].itertuples(index=False, name=None)) == {
        ("Mill Lane", "2024-10", "fall"),
        ("College", "2025-02", "meter"),
        ("Riverside", "2025-04", "rise"),
        ("Station", "2026-01", "rise"),
    }

    # Station's burst follows a repair, and must not be set against what Mill Lane's survey saved.
    told = (folder / "details" / "months.html").read_text(encoding="utf-8")
    assert float(re.search(r"repairs saved (-?\d+)", told)[1]) > 0

    project = QgsProject()
    assert project.read(str(folder / "town.qgz"))
    assert len(project.mapLayers()) > 10 and all(layer.isValid() for layer in project.mapLayers().values())
