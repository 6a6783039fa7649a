"""Large input: Cancel does not wait for a method, and what is past a limit is refused before the work."""

import pytest

from hotspotstats.algorithms import limits
from hotspotstats.algorithms.parallel import cancellable
from hotspotstats.processing_provider.declaring import log
from hotspotstats.processing_provider.reading import grid
from hotspotstats.processing_provider.reading.neighbours import Neighbourhood
from support.processing import refusal, run
from tools.seeded import recorded, results_of
from tools.seeded_runs import RUNS, loaded

FIRST_RUNS = {algorithm: name for name, (algorithm, _) in reversed(RUNS.items())}


@pytest.mark.parametrize("name", FIRST_RUNS.values())
def test_a_large_run_reads_and_computes_so_that_cancel_need_not_wait(name, tmp_path, monkeypatch):
    watched = []

    def spied(progress, method, /, *given, **named):
        watched.append(progress.cancelled is not None)
        return cancellable(progress, method, *given, **named)

    monkeypatch.setattr(grid, "MANY", 1)
    monkeypatch.setattr(grid if name == "tidy" else log, "cancellable", spied)
    wanted, found = recorded()[name], results_of(name, tmp_path)
    assert {key: found.get(key) for key in wanted} == pytest.approx(wanted, rel=1e-6, abs=1e-9)
    assert set(watched) == {True}


@pytest.mark.parametrize(
    ("name", "limit", "value", "words"),
    [
        ("poisson", "MAX_CELLS", 299, "100 rows of 3 fields to read, and the limit is 299 cells"),
        ("uls", "MAX_VERTICES", {"queen": 999}, "vertices, and the limit is 999"),
        ("rates", "MAX_SMOOTHED_LOCATIONS", 99, "100 locations, and the limit for smoothing towards neighbours is 99"),
        ("multinomial", "MAX_STRATUM_CELLS", 267, "4 categories at each of 67 locations"),
        ("poisson_data_sets", "MAX_STRATUM_CELLS", 133, "2 categories at each of 67 locations"),
    ],
)
def test_input_past_a_limit_is_refused_before_the_work(name, limit, value, words, monkeypatch):
    algorithm, parameters = RUNS[name]
    monkeypatch.setattr(limits, limit, value)
    monkeypatch.setattr(log.Log, "compute", lambda *_, **__: pytest.fail("The method was called."))
    if name != "uls":
        monkeypatch.setattr(Neighbourhood, "adjacency", lambda *_: pytest.fail("The neighbours were sought."))
    assert words in refusal(algorithm, **loaded(parameters))


def test_a_layer_that_takes_long_to_read_and_write_is_announced_first(monkeypatch):
    algorithm, parameters = RUNS["rates"]
    monkeypatch.setattr(grid, "SHAPE_SECONDS", 3)
    assert "roughly 5 minutes" in run(algorithm, **loaded(parameters)).notes[0]
