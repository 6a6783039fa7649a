"""The examples of the menu."""

import pytest
from qgis.core import QgsProject

from hotspotstats.ui.desktop.examples import EXAMPLES
from support.processing import run


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.setattr("hotspotstats.ui.desktop.examples.QgsApplication.qgisSettingsDirPath", lambda: str(tmp_path))
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_runs_as_it_is_filled_in(project, name):
    example = EXAMPLES[name]
    example.load(project)
    result = run(example.algorithm, **example.load(project) | {"SIMULATIONS": 19})
    assert len(project.mapLayers()) == len(example.layers)
    mapped = result.layer("OUTPUT" if "OUTPUT" in result.results else "hotspots")
    assert mapped.featureCount() > 30
    assert mapped.crs().isValid()
