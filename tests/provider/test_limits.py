"""Large input: Cancel does not wait for a method, and what is past a limit is refused before the work."""

import pytest

from hotspotstats.algorithms.parallel import cancellable
from hotspotstats.processing_provider.declaring import log
from hotspotstats.processing_provider.reading import grid
from tools.seeded import recorded, results_of
from tools.seeded_runs import RUNS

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
