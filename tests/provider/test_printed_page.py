"""The print layout, and the title, source and warning that it shares with the report."""

import pytest
from qgis.core import QgsLayoutItemLabel, QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemScaleBar, QgsProject

from hotspotstats.ui.desktop.examples import EXAMPLES
from hotspotstats.ui.layout import is_cluster_layer, result_layout
from hotspotstats.ui.masthead import main_warning
from support import data_file
from support.processing import layer, run
from tools.seeded_runs import ONE_RUN_EACH

NC = {"INPUT": data_file("nc_sids.gpkg"), "ID_FIELD": "name", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
TITLE = "Deaths [% 1 + 1 %] <b> $CURRENT_DATE"


@pytest.fixture
def page_of(tmp_path):
    def make(**given):
        files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTLINES", "OUTPUT")}
        result = run("spatialscan", "REPORT", **given, **files)
        layers = QgsProject.instance().addMapLayers([result.layer(name) for name in files])
        assert list(map(is_cluster_layer, layers)) == [True, False]
        return result, result_layout(QgsProject.instance(), layers, layers[0])

    yield make
    QgsProject.instance().clear()


def texts(layout):
    return [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]


def test_a_page_made_from_saved_layers_has_the_runs_title_source_and_verdict(page_of):
    result, layout = page_of(**NC, TITLE=TITLE, SOURCE="Cressie")
    assert {QgsLayoutItemMap, QgsLayoutItemLegend, QgsLayoutItemScaleBar} <= set(map(type, layout.items()))
    assert {TITLE, "Source: Cressie"} <= set(texts(layout))
    assert any(text.startswith("2 clusters are unlikely to be chance") for text in texts(layout))
    assert TITLE in result.report and "Source: Cressie" in result.report and "<b>" not in result.html
    first, _ = layout.multiFrames()[0].contents()
    assert first[:3] == ["1", "42 locations around Onslow", "371"]
    page = layout.pageCollection().page(0).rect()
    assert page.width() > page.height()


def test_a_tall_map_gets_an_upright_page_and_a_long_table_continues(page_of):
    cases = [200 if row % 3 == 0 else 20 for row in range(240)]
    xy = [(5e5 + 1000 * (row % 7), 45e5 + 1000 * (row // 7)) for row in range(240)]
    places = layer({"cases": cases, "people": [1000] * 240}, xy)
    _, layout = page_of(INPUT=places, CASES_FIELD="cases", POPULATION_FIELD="people", MAX_RADIUS=10, MAX_CLUSTERS=0)
    page, table = layout.pageCollection().page(0).rect(), layout.multiFrames()[0]
    assert page.height() > page.width() and len(table.contents()) == 80
    assert sum(frame.rect().height() for frame in table.frames()) >= table.totalSize().height()
    assert layout.pageCollection().pageCount() == table.frameCount() > 1


def test_the_main_warning_is_the_one_that_doubts_the_whole_result(page_of):
    counties = NC | {"CASES_FIELD": None, "MAX_POPULATION": 5}
    result, layout = page_of(**counties)
    assert len(result.warnings) > 1 and any("counted as one case" in text for text in texts(layout))


def test_poverty_rates_are_printed_as_percentages():
    example = EXAMPLES["poverty"]
    given = {key: data.layer() for key, data in ONE_RUN_EACH[example.algorithm].items() if key in example.layers}
    outlines = run(example.algorithm, "outlines", **given, **example.settings, SIMULATIONS=99)["outlines"]
    layout = result_layout(QgsProject.instance(), [outlines], outlines)
    assert f"{next(outlines.getFeatures())['mean_in']:.1%}" in layout.multiFrames()[0].contents()[0]
    QgsProject.instance().clear()


def test_a_printed_warning_has_no_advice_about_settings():
    warning = 'Counts vary by 1.5 times. So doubt it. Turn on "Allow" (OVERDISPERSION). It helps.'
    assert (
        main_warning([warning, "Another."]) == "Counts vary by 1.5 times. So doubt it. The report has one more warning."
    )


def test_a_hidden_count_is_not_printed_and_its_dash_is_explained(page_of):
    places = layer({"cases": [40, 43, 3, 39, 41, 44], "people": [1000] * 6}, [(5e5 + x**2, 45e5) for x in range(6)])
    _, layout = page_of(INPUT=places, CASES_FIELD="cases", POPULATION_FIELD="people", DIRECTION=1, SUPPRESS_BELOW=5)
    assert layout.multiFrames()[0].contents()[0][3:6] == ["–", "35.0", "–"]
    assert any("hidden to protect privacy" in text for text in texts(layout))
    assert not any("had 3" in text for text in texts(layout))
