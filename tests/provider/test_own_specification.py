"""A new likelihood is one class of numerics and one specification, and touches nothing else."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from hotspotstats.algorithms.scan.models import Model
from hotspotstats.processing_provider.declaring.parameters import Field
from hotspotstats.processing_provider.scans.parameters import scan_data
from hotspotstats.processing_provider.scans.spatialscan import SPATIAL_MODEL, SpatialScanAlgorithm
from hotspotstats.processing_provider.scans.specifications import SPECIFICATIONS, ModelChoice, Specification
from hotspotstats.ui.reports.scans.wording import ModelWording
from support.processing import Feedback, Outcome, layer, refusal


class UnitVariance(Model):
    name = "unit"

    def divergence(self, response, weight):
        return self.excess(response, weight) ** 2 / (2 * weight * (1 - weight / self.total_weight))


SCORE_FIELD = Field("SCORE_FIELD", "Score", "A standard score.", optional=True)
SCORES = Specification(
    "unit",
    "Standard scores",
    ModelWording("the model of standard scores", "the scores", "{where} scored {observed} in all"),
    (SCORE_FIELD,),
    spatial=lambda study, settings: UnitVariance((study.places.total(study[SCORE_FIELD]), study.places.total())),
)


DATA = {each.name for each in scan_data(SPATIAL_MODEL)}


class ScanOfScores(SpatialScanAlgorithm):
    PARAMETERS = (
        *scan_data(ModelChoice.of(SPATIAL_MODEL.help, *SPATIAL_MODEL.specifications, SCORES)),
        *(each for each in SpatialScanAlgorithm.PARAMETERS if each.name not in DATA),
    )


def scan_scores(scores, **more):
    import processing

    places = layer({"id": list("abcdefghij"), "score": scores}, [(x**1.1, 0) for x in range(10)])
    values = {"INPUT": places, "ID_FIELD": "id", "MODEL": len(SPATIAL_MODEL.options), "SCORE_FIELD": "score", **more}
    values |= dict.fromkeys(("OUTPUT", "CLUSTERS", "REPORT"), "TEMPORARY_OUTPUT")
    feedback = Feedback()
    results = processing.run(ScanOfScores().create(), values, feedback=feedback, context=QgsProcessingContext())
    return Outcome(results, feedback.warnings, feedback.notes)


def test_a_new_likelihood_runs_through_processing_to_a_report_that_names_it():
    scan = scan_scores([0.0, 0, 0, 3, 3, 0, 0, 0, 0, 0])
    assert scan["LLR"] == pytest.approx((8 * 0.6**2 + 2 * 2.4**2) / 2)  # half the sum of squares that it explains
    assert scan.column("members", "CLUSTERS")[0] == "d, e"
    assert "the model of standard scores" in scan.report
    assert "scored 6 in all" in scan.report
    assert "Poisson model" not in scan.report and "normal model" not in scan.report


def test_a_new_kind_of_data_gets_the_rule_for_missing_values_and_the_warning_of_unused_fields():
    scan = scan_scores([np.nan, 0, 0, 3, 3, 0, 0, 0, 0, 0], MISSING_VALUES=1, CASES_FIELD="score")
    assert scan["N_LOCATIONS"] == 9
    assert scan.warned('"score" is missing', "(a)")
    assert scan.warned("CASES_FIELD", "not used")


@pytest.mark.parametrize("name", ["spatialscan", "ulsscan", "spacetimescan", "exportsatscan"])
def test_every_option_of_a_dialog_is_a_known_kind_of_data(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}")
    choice = next(each for each in algorithm.declared() if each.name == "MODEL")
    assert [SPECIFICATIONS[key] for key in choice.options] == list(choice.specifications)


def test_a_kind_of_data_that_satscan_lacks_is_refused_with_those_that_it_has(tmp_path):
    places = layer({"rain": [1.0, 2.0]}, [(0, 0), (1, 1)])
    message = refusal("exportsatscan", INPUT=places, MODEL=2, VALUE_FIELD="rain", FOLDER=tmp_path)
    assert "SaTScan has no model" in message and "(normal)" in message
