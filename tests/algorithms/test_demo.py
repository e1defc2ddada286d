"""The Tabriz demo, as `make demo-tabriz` runs it."""

import subprocess
import sys

import pandas as pd
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage

from support.data import ROOT
from support.toolbox import rows
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress


def test_the_demo_rebuilds_the_published_district_and_leaves_a_project_that_can_be_moved(qgis_app, tmp_path):
    command = [sys.executable, "-m", "waterloss.examples.demo", "demo"]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert finished.returncode == 0, finished.stderr
    folder = (tmp_path / "demo").rename(tmp_path / "moved")

    published, built = (
        read_model(path, Progress()) for path in (ROOT / "examples/tabriz.inp", folder / "leakage.gpkg")
    )
    ends = [
        {
            pipe.id: ({pipe.from_node, pipe.to_node}, round(pipe.length_m, 6), pipe.status)
            for pipe in network.pipes.itertuples()
        }
        for network in (published, built)
    ]
    assert ends[0] == ends[1]
    (zone,) = rows(folder / "zone_losses.gpkg").itertuples()
    metered_m3d = zone.supplied_m3d - zone.correction_m3d
    assert (zone.connections, metered_m3d, zone.billed_m3d) == pytest.approx((748, 818.5, 558.49), abs=0.01)
    assert zone.balance_m3d == pytest.approx(818.5 - 558.49 - 163.0, abs=0.1)
    (audited,) = rows(folder / "balance.gpkg").itertuples()
    by_pipe = rows(folder / "pipe_losses.gpkg").leak_m3d.sum()
    assert [zone.real_m3d, audited.best_m3d, by_pipe] == pytest.approx([zone.best_m3d] * 3, abs=0.5)
    assert zone.measure_next == "inlet meter" and zone.correction_m3d > 0
    flows = pd.read_csv(ROOT / "examples/tabriz/inflow.csv").iloc[:, 1].to_numpy()
    assert flows.reshape(-1, 24).min(axis=1).mean() == pytest.approx(4 * 2.38, rel=0.01)

    project = QgsProject()
    assert project.read(str(folder / "tabriz.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert project.mapLayersByName("Flows")[0].temporalProperties().isActive()
    assert "m³/day/km" in project.mapLayersByName("Allocated leakage")[0].renderer().legendSymbolItems()[0].label()
    picture = QImage(str(folder / "map.png"))
    assert len({picture.pixel(x, picture.height() // 2) for x in range(picture.width())}) > 20
    assert "not a found leak" in (folder / "report.html").read_text(encoding="utf-8")
