"""A seed keeps giving the results that it gave when they were recorded."""

import pytest
from qgis.core import QgsApplication

from tools import seeded
from tools.seeded_runs import RUNS


@pytest.mark.parametrize("name", RUNS)
def test_a_seeded_run_gives_its_recorded_results(name, tmp_path):
    recorded, found = seeded.recorded()[name], seeded.results_of(name, tmp_path)
    assert {key: found.get(key) for key in recorded} == pytest.approx(recorded, rel=1e-6, abs=1e-9)


def test_every_algorithm_has_a_run_on_record():
    algorithms = QgsApplication.processingRegistry().providerById("hotspotstats").algorithms()
    on_record = {algorithm for algorithm, _ in RUNS.values()} | {"exportsatscan"}  # which makes the import's files
    assert {algorithm.name() for algorithm in algorithms} == on_record
