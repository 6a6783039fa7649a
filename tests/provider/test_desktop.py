"""The examples, the guide and the print layout."""

import pytest
from qgis.core import QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemScaleBar, QgsProject

from hotspotstats.ui.desktop.examples import EXAMPLES
from hotspotstats.ui.desktop.guide import Guide
from hotspotstats.ui.layout import is_cluster_layer, result_layout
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


def test_the_guide_opens_the_method_or_the_example_that_was_chosen():
    opened = []
    guide = Guide(None, opened.append, opened.append)
    guide.data.setCurrentRow(3)
    assert "When to use it" in guide.answer.toPlainText()
    guide.open_button.click()
    guide.example_button.click()
    assert opened == ["hotspotstats:crossnearestneighbour", EXAMPLES["cholera"]]


def test_the_layout_has_a_map_a_legend_a_scale_and_the_clusters(project):
    result = run("spatialscan", "CLUSTERS", **EXAMPLES["disease"].load(project))
    layers = project.addMapLayers([result["CLUSTERS"], result["OUTPUT"]])
    assert list(map(is_cluster_layer, layers)) == [True, False]
    layout = result_layout(project, layers, layers[0], "Deaths")
    assert {QgsLayoutItemMap, QgsLayoutItemLegend, QgsLayoutItemScaleBar} <= set(map(type, layout.items()))
    assert layout.multiFrames()[0].contents()[0][:6] == [1, "high", "Onslow", "42", "149,936", "371"]
