"""The files that `make generated` writes are current, and the shipped model runs."""

import runpy

import pytest
from qgis import processing
from qgis.core import QgsProcessingModelAlgorithm

from support.data import ROOT
from support.profile import example_parameters
from support.toolbox import rows
from waterloss.examples import main_job

STALE = "out of date: run `make generated`"


@pytest.fixture
def shipped(provider):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / "layers_to_report.model3"))
    return model


def outline(model):
    """What does not vary with the version of QGIS that saved it."""
    inputs = {
        item.name(): (item.description(), item.type(), item.defaultValue() or None)
        for item in model.parameterDefinitions()
    }
    links = {
        (
            step,
            child.algorithmId(),
            name,
            source.parameterName(),
            source.outputChildId(),
            source.outputName(),
            source.staticValue() or None,
        )
        for step, child in model.childAlgorithms().items()
        for name, sources in child.parameterSources().items()
        for source in sources
    }
    return inputs, links, model.helpContent()


def test_the_reference_is_current(provider):
    reference = runpy.run_path(str(ROOT / "scripts" / "reference.py"))["reference"]
    assert (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8").splitlines() == reference(
        provider
    ).splitlines(), STALE


def test_the_model_file_is_current(provider, shipped):
    assert outline(shipped) == outline(provider.algorithm("layerstoreport")), STALE
    assert shipped.validate() == (True, [])


def test_the_model_file_runs_from_layers_to_report(shipped, tmp_path):
    results = processing.run(shipped, {**example_parameters(main_job.FOLDER, tmp_path), "ADD_LAYOUT": False})
    # Published: 818.5 m³/day supplied, 558.5 billed and 163.0 of apparent losses.
    assert rows(results["losses:ZONE_LOSSES"]).real_m3d.sum() == pytest.approx(97.0, rel=0.01)
    assert (tmp_path / "maps.pdf").read_bytes().startswith(b"%PDF")
