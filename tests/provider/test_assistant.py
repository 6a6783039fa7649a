"""The assistant, driven as a user drives it."""

import time
from pathlib import Path
from unittest import mock

import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsGui

from hotspotstats.processing_provider.assisting.adviser import TableAdviser
from hotspotstats.processing_provider.assisting.parameters import READY
from hotspotstats.ui.desktop.assistant.dialog import Assistant
from hotspotstats.ui.desktop.examples import EXAMPLES
from support import data_file
from tools.seeded_runs import TRACTS, Data

TABLE, COUNTIES = str(data_file("penn_lung_cancer.csv")), str(data_file("penn_counties.gpkg"))


def wait_while(busy):
    deadline = time.monotonic() + 120
    while busy():
        assert time.monotonic() < deadline
        QgsApplication.processEvents()
        time.sleep(0.005)


@pytest.fixture
def assistant(monkeypatch):
    desktop, raised = mock.Mock(), []
    monkeypatch.setattr("sys.excepthook", lambda kind, error, _: raised.append(error))  # or PyQt ends the process
    dialog = Assistant(None, TableAdviser, desktop)
    dialog.desktop = desktop
    yield dialog
    wait_while(lambda: QgsApplication.taskManager().countActiveTasks())
    dialog.reject()
    QgsProject.instance().clear()
    if raised:
        raise raised[0]


def choose(assistant, table, boundaries=None):
    for picker, value in ((assistant.data.table, table), (assistant.data.boundaries, boundaries)):
        if isinstance(value, Data):
            picker.layers.setLayer(QgsProject.instance().addMapLayer(value.layer()))
        elif value is not None:
            picker.choose_file(str(value))
    wait_while(lambda: assistant.data.busy)
    return assistant.data.summary.toPlainText()


def press_run(assistant):
    assert assistant.run.isEnabled(), assistant.question.obstacle.text()
    assistant.run.click()
    wait_while(lambda: assistant.outcome.is_running)
    return assistant.outcome.summary.toPlainText()


def test_pennsylvanias_files_give_an_age_adjusted_result_without_typing_a_field(assistant):
    summary = choose(assistant, TABLE, COUNTIES)
    assert "1,072 rows were matched to 67 locations" in summary and "10,279" in summary
    assistant.next.click()
    assert "Delaware and Philadelphia" in press_run(assistant)
    places, outlines = assistant.outcome.layers
    assert set(QgsProject.instance().mapLayers().values()) == {places, outlines}
    # SpatialEpi's example: 1,900 cases where 1,673.6 are expected once race, sex and age are allowed for.
    best = next(outlines.getFeatures())
    assert (best["observed"], best["expected"]) == (1900, pytest.approx(1673.6, abs=0.1))
    assert "age" in Path(assistant.outcome.report).read_text(encoding="utf-8")
    command = QgsGui.historyProviderRegistry().queryEntries()[-1].entry["python_command"]
    assert "hotspotstats:averagedscan" in command and "'race','gender','age'" in command


def test_rows_that_do_not_match_are_shown_and_left_out_only_by_consent(assistant, tmp_path):
    table = tmp_path / "cases.csv"
    table.write_text(Path(TABLE).read_text(encoding="utf-8") + "atlantis,w,f,70+,3,900\n", encoding="utf-8")
    summary = choose(assistant, table, COUNTIES)
    assert "atlantis" in summary and "10,282 in the input, 10,279 used" in summary
    assistant.next.click()
    assert "atlantis" in press_run(assistant) and assistant.outcome.layers == []
    assistant.data.skip.click()
    assistant.back.click()
    assert "Delaware and Philadelphia" in press_run(assistant)


def test_the_full_dialog_opens_filled_in_with_the_names_that_qgis_lists(assistant, tmp_path):
    table = tmp_path / "titled.csv"
    table.write_text("Lung cancer,,,,,\n" + Path(TABLE).read_text(encoding="utf-8"), encoding="utf-8")
    choose(assistant, table, COUNTIES)
    assert assistant.data.roles.cases == "cases"
    assistant.next.click()
    assistant.question.suggest("countregression")
    assert not assistant.run.isEnabled()
    with mock.patch.object(assistant, "accept"):
        assistant.full.click()
    algorithm, values = assistant.desktop.open_algorithm.call_args.args
    assert (algorithm, values["RESPONSE_FIELD"], values["LOCATIONS"]) == (
        "hotspotstats:countregression",
        "field_5",
        COUNTIES,
    )


def test_without_data_it_is_a_guide_to_the_methods_and_the_examples(assistant):
    assistant.next.click()
    assistant.question.suggest("crossnearestneighbour")
    assert "When to use it" in assistant.question.answer.toPlainText() and not assistant.run.isEnabled()
    with mock.patch.object(assistant, "accept"):
        assistant.example.click()
    assistant.desktop.open_example.assert_called_once_with(EXAMPLES["cholera"])


@pytest.mark.parametrize("algorithm", READY)
def test_every_method_that_it_offers_to_run_runs(assistant, algorithm):
    if algorithm in ("nearestneighbour", "quadrattest", "quadratscales", "getisord"):
        choose(assistant, Data("simulated_burglaries.csv", "x y", "EPSG:32618"), TRACTS)
    elif algorithm in ("spacetimescan", "dailysurveillance", "comparerates"):
        choose(assistant, data_file("imdepi_cases.csv"), Data("imdepi_districts.csv", "x y"))
    else:
        choose(assistant, data_file("nc_sids.gpkg"))
    assistant.next.click()
    assistant.question.suggest(algorithm)
    few = assistant._parameters() | {"SIMULATIONS": 19, "MAX_POPULATION": 10}
    with mock.patch.object(assistant, "_parameters", lambda: few):
        summary = press_run(assistant)
    assert assistant.outcome.layers and Path(assistant.outcome.report).exists(), summary
