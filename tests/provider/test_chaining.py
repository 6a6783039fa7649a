"""The algorithms as steps of something larger: a user's model, or a run on a cluster."""

import processing
import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from support import data_file
from support.cluster import local_cluster
from support.processing import run

NC = {"INPUT": str(data_file("nc_sids.gpkg")), "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
Source = QgsProcessingModelChildParameterSource


def step(model, name, algorithm, **values):
    child = QgsProcessingModelChildAlgorithm(algorithm)
    child.setChildId(name)
    for key, value in values.items():
        child.addParameterSources(key, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
    model.addChildAlgorithm(child)


def test_a_layer_and_a_number_of_one_step_feed_the_next():
    model = QgsProcessingModelAlgorithm("two scans")
    step(model, "first", "hotspotstats:spatialscan", **NC)
    passed_on = {
        "INPUT": Source.fromChildOutput("first", "OUTPUT"),
        "SIMULATIONS": Source.fromChildOutput("first", "N_LOCATIONS"),
    }
    step(model, "second", "hotspotstats:spatialscan", CASES_FIELD="loc_obs", EXPECTED_FIELD="loc_exp", **passed_on)
    steps = processing.run(model, {})["CHILD_RESULTS"]
    assert steps["second"]["LLR"] == pytest.approx(13.869046)
    assert steps["second"]["P_VALUE"] == pytest.approx(1 / 101)


def test_a_scheduler_address_sends_the_work_to_the_cluster_and_changes_no_result():
    with local_cluster() as client:
        for algorithm in ("spatialscan", "ulsscan"):
            remote = run(algorithm, "CLUSTERS", SCHEDULER=client.scheduler.address, **NC)
            assert remote.rows("CLUSTERS") == run(algorithm, "CLUSTERS", **NC).rows("CLUSTERS")
        assert sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values()) > 2
