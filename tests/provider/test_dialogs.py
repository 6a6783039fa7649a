"""What the algorithms' own dialogs show first."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.gui import QgsGui, QgsProcessingContextGenerator, QgsProcessingGui

from hotspotstats.processing_provider.provider import ALGORITHMS, MODELS
from support import data_file

IDS = [algorithm.ID for algorithm in ALGORITHMS] + [path.stem for path in MODELS.glob("*.model3")]


class Contexts(QgsProcessingContextGenerator):
    def __init__(self):
        super().__init__()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())

    def processingContext(self):
        return self.context


def definitions(name):
    return QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}").parameterDefinitions()


@pytest.mark.parametrize("name", IDS)
def test_the_boundaries_and_the_adjustment_are_in_front(name):
    wanted = [each for each in definitions(name) if each.name() in ("LOCATIONS", "LOCATIONS_ID_FIELD", "STRATA_FIELDS")]
    behind = [each.name() for each in wanted if each.flags() & each.Flag.FlagAdvanced]
    assert behind == [] or (name, behind) == ("dailysurveillance", ["STRATA_FIELDS"])


@pytest.mark.parametrize("name", ["getisord", "localmoran"])
def test_the_value_of_a_local_statistic_is_in_front(name):
    (value,) = (each for each in definitions(name) if each.name() == "VALUE_FIELD")
    assert not value.flags() & value.Flag.FlagAdvanced


@pytest.mark.parametrize("name", IDS)
def test_no_field_is_chosen_before_the_user_chooses_it(name):
    counties, contexts = QgsVectorLayer(str(data_file("nc_sids.gpkg")), "counties"), Contexts()
    context = contexts.context
    QgsProject.instance().addMapLayer(counties)
    by_name, chosen = {each.name(): each for each in definitions(name)}, {}
    for field in [
        each for each in by_name.values() if each.type() == "field" and not each.flags() & each.Flag.FlagOptional
    ]:
        wrappers = [
            QgsGui.processingGuiRegistry().createParameterWidgetWrapper(each, QgsProcessingGui.WidgetType.Standard)
            for each in (by_name[field.parentLayerParameterName()], field)
        ]
        for each in wrappers:
            each.registerProcessingContextGenerator(contexts)
        widgets = [each.createWrappedWidget(context) for each in wrappers]
        wrappers[0].setParameterValue(counties, context)
        wrappers[1].postInitialize(wrappers)
        chosen[field.name()] = wrappers[1].parameterValue()
        del wrappers, widgets
    QgsProject.instance().clear()
    assert {key: value for key, value in chosen.items() if value and not by_name[key].defaultValue()} == {}
