import pickle
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from hotspotstats.algorithms import Cancelled, InputError, Progress, parallel
from hotspotstats.algorithms.arrays import as_counts
from hotspotstats.algorithms.montecarlo import MonteCarlo, upper_p_value
from hotspotstats.algorithms.parallel import run_tasks


def uniform(generator, count):
    return generator.random(count)


def test_replicates_do_not_depend_on_threads_or_batch_size():
    with ThreadPoolExecutor(1) as one, ThreadPoolExecutor(5) as five:
        first = MonteCarlo(99, 7, one).simulate(uniform, block=8, size=1000)
        second = MonteCarlo(99, 7, five).simulate(uniform, block=8, size=20)
    assert len(set(first)) == 99
    assert first.tolist() == second.tolist()


def test_seeds_and_streams_give_different_replicates():
    draws = [MonteCarlo(9, seed).simulate(uniform, block=4, stream=stream) for seed in (0, 1) for stream in (0, 1)]
    assert len(set(np.concatenate(draws))) == 36


def test_the_p_value_counts_the_data_and_ties():
    assert upper_p_value(0.1 + 0.2, [0.3, 0.1, 0.5]) == 3 / 4
    assert upper_p_value(9, np.zeros(999)) == 0.001
    assert np.isnan(upper_p_value(1, []))


def test_cancelling_stops_tasks_that_are_running():
    started = threading.Event()

    def endless(item, progress):
        started.set()
        while True:
            progress.check()

    with pytest.raises(Cancelled):
        run_tasks(endless, range(50), progress=Progress(cancelled=started.is_set))


@pytest.mark.parametrize(("cores", "task_bytes", "most"), [(2, 1e6, 2), (16, 6e8, 3), (16, 5e9, 1)])
def test_no_more_threads_work_than_there_are_cores_and_memory_for(monkeypatch, cores, task_bytes, most):
    monkeypatch.setattr(parallel, "available_cores", lambda: cores)

    def job(item, progress):
        time.sleep(0.002)
        return item, threading.get_ident()

    with ThreadPoolExecutor(16) as threads:
        items, workers = zip(*run_tasks(job, range(40), threads, task_bytes=task_bytes), strict=True)
    assert items == tuple(range(40))
    assert len(set(workers)) <= most


def test_a_failing_task_stops_the_others():
    def job(item, progress):
        if item == 0:
            raise ZeroDivisionError
        while True:
            progress.check()

    with pytest.raises(ZeroDivisionError):
        run_tasks(job, range(50))


def test_a_call_that_reports_nothing_still_moves_the_progress_and_can_be_left():
    seen, release = [], threading.Event()
    with pytest.raises(Cancelled):
        parallel.in_background(release.wait, Progress(seen.append, lambda: len(seen) == 2), usual_seconds=5)
    release.set()
    assert 0 < seen[0] < seen[1] < 1
    assert parallel.in_background(lambda: 7, Progress(), usual_seconds=5) == 7


def test_progress_of_a_part_stays_within_it():
    seen = []
    MonteCarlo(99, progress=Progress(seen.append).part(0.2, 0.6)).simulate(uniform, block=10, size=99)
    assert seen == sorted(seen)
    assert 0.2 < seen[0] < seen[-1] == pytest.approx(0.6)


def test_too_many_replicates_are_refused():
    with pytest.raises(InputError, match="999,999"):
        MonteCarlo(10**7)


def test_an_input_error_keeps_its_rows_between_processes():
    with pytest.raises(InputError) as caught:
        as_counts([1, -2, 3], "cases")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert copy.rows == [1]
    assert str(copy).startswith('"cases" is negative (-2) for 1 row (1).')
