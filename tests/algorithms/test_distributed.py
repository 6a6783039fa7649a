import os
import socket
import sys
import time
from functools import partial

import numpy as np
import pytest

from hotspotstats.algorithms import Cancelled, InputError, MissingPackage, Progress, distributed
from hotspotstats.algorithms.parallel import run_tasks, worker_count
from hotspotstats.algorithms.regression import local_regression
from hotspotstats.algorithms.scan import Poisson, averaged_scan, circular_scan
from support import cluster_jobs
from support.cluster import local_cluster
from support.regression import small_map


@pytest.fixture(scope="module")
def client():
    with local_cluster() as client:
        yield client


def scan(**options):
    generator = np.random.default_rng(3)
    xy, cases = generator.random((1200, 2)), generator.poisson(5, 1200)
    result = circular_scan(xy, Poisson(cases, np.ones(1200)), **options)
    return result.null_maxima.tolist(), [(each.llr, each.p_value) for each in result.clusters]


def test_a_cluster_gives_what_this_computer_gives(client):
    with distributed.connect(client.scheduler.address) as executor:
        assert worker_count(executor) == 2
        assert scan(executor=executor) == scan()


def test_a_cluster_gives_the_same_averaged_scan(client):
    generator = np.random.default_rng(3)
    xy, model = generator.random((600, 2)), Poisson(generator.poisson(generator.gamma(2, 9, 600)), np.ones(600))
    there, here = (
        averaged_scan(xy, model, ellipses=False, simulations=19, executor=each)
        for each in (client.get_executor(), None)
    )
    assert there.null_maxima.tolist() == here.null_maxima.tolist()
    assert there.support.tolist() == here.support.tolist()


def test_a_cluster_gives_the_same_local_regression(client):
    settings = {**small_map(), "simulations": 5, "std_errors": "bootstrap", "bootstraps": 10}
    there, here = local_regression(**settings, executor=client.get_executor()), local_regression(**settings)
    assert (there.bandwidth, there.p_nonstationary) == (here.bandwidth, here.p_nonstationary)
    assert np.array_equal(there.z, here.z)


def test_the_job_reaches_each_worker_once(client):
    job = partial(cluster_jobs.copy_in_use, cluster_jobs.Marked(np.zeros(100_000)))
    copies = set(run_tasks(job, range(30), client.get_executor()))
    assert len(copies) == len({process for process, _ in copies}) == 2
    assert os.getpid() not in dict(copies)


def test_cancelling_frees_the_workers(client):
    def busy():
        return sum(client.run(lambda dask_worker: dask_worker.state.executing_count).values())

    with pytest.raises(Cancelled):
        run_tasks(cluster_jobs.endless, range(20), client.get_executor(), Progress(cancelled=lambda: busy() == 2))
    assert list(client.get_executor().map(abs, range(-8, 0), timeout=60)) == list(range(8, 0, -1))
    for _ in range(600):
        if not busy():
            break
        time.sleep(0.1)
    assert busy() == 0


def test_losing_a_worker_changes_nothing(client):
    lost = []

    def lose_a_worker(fraction):
        busy = [worker for worker, tasks in client.processing().items() if tasks]
        if fraction > 0.1 and busy and not lost:
            lost.append(client.run(os.getpid)[busy[0]])
            os.kill(lost[0], 9)

    assert scan(executor=client.get_executor(), progress=Progress(lose_a_worker)) == scan()
    assert lost


def test_workers_with_other_code_are_refused(client, monkeypatch):
    client.wait_for_workers(2)
    monkeypatch.setattr(distributed, "source_digest", lambda: "another version")
    with pytest.raises(InputError, match="lack this version"), distributed.connect(client.scheduler.address):
        pass


def test_an_address_without_a_scheduler_is_explained(monkeypatch):
    monkeypatch.setattr(distributed, "CONNECT_SECONDS", 0.3)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with pytest.raises(InputError, match="dask scheduler"), distributed.connect(address):
            pass


def test_without_dask_the_error_says_what_to_install(client, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with (
        pytest.raises(MissingPackage, match=r"pip install .distributed"),
        distributed.connect(client.scheduler.address),
    ):
        pass
