"""What every algorithm promises, to saved models, to scripts and in its dialog."""

import pytest
from qgis.core import QgsApplication

from hotspotstats.processing_provider.declaring.groups import GROUPS
from hotspotstats.processing_provider.provider import ALGORITHMS, MODELS
from hotspotstats.ui.desktop.questions import QUESTIONS
from tools import interface

IDS = [algorithm.ID for algorithm in ALGORITHMS] + [path.stem for path in MODELS.glob("*.model3")]


def test_nothing_that_was_released_has_changed():
    assert sorted(interface.recorded() - interface.promises()) == []


def test_all_that_is_public_is_on_record():
    assert sorted(interface.promises() - interface.recorded()) == [], "run python -m tools.interface"


@pytest.mark.parametrize("name", IDS)
def test_a_dialog_explains_itself(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}")
    inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
    shown = [each for each in inputs if not each.flags() & each.Flag.FlagHidden]
    assert "How to read the result" in algorithm.shortHelpString()
    assert algorithm.groupId() in [group.id for group in GROUPS]
    assert len(algorithm.tags()) > 2 and not algorithm.icon().isNull()
    assert [each.name() for each in shown if not each.help()] == []
    assert sum(not each.flags() & each.Flag.FlagAdvanced for each in shown) <= 12
    assert not algorithm.flags() & (algorithm.Flag.FlagHideFromModeler | algorithm.Flag.FlagNoThreading)
    assert algorithm.flags() & algorithm.Flag.FlagSupportsBatch


def test_the_guide_leads_to_every_algorithm():
    assert {question.algorithm for questions in QUESTIONS.values() for question in questions} == set(IDS)
