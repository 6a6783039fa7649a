"""The bar keeps moving, and Cancel does not wait for a step that never looks at it."""

import threading

import pytest

from hotspotstats.algorithms import Cancelled, Progress
from hotspotstats.algorithms.parallel import cancellable
from hotspotstats.algorithms.progress import steady


def test_a_bar_shows_the_reported_fractions_and_never_goes_back():
    shown = []
    progress = steady(Progress(shown.append), lambda: 0)
    for fraction in (0.2, 0.5, 0.1, 0.5, 0.75, 1, 1):
        progress.update(fraction)
    assert shown == pytest.approx([0.2, 0.5, 0.75, 1])


def test_a_step_without_a_share_moves_the_bar_a_little_and_it_still_ends_at_one():
    shown, now = [], 0
    progress = steady(Progress(shown.append), lambda: now)
    progress.update(0.5)
    for now in range(2, 22, 2):  # noqa: B007
        progress.check()
    progress.update(0.501)
    progress.update(1)
    assert len(shown) == 13
    assert shown == sorted(set(shown))
    assert shown[-3:] == pytest.approx([0.51, 0.51 + 0.49 * 0.002, 1])


def test_a_bar_moves_while_the_reported_steps_are_too_small_to_see_but_stays_near_the_work():
    shown, now, steps = [0], 0, []
    progress = steady(Progress(shown.append), lambda: now)
    for now in range(1, 1001):
        progress.update(now / 100_000)
        steps.append(int(1000 * shown[-1]))
    assert all(later > earlier for earlier, later in zip(steps[:150], steps[2:], strict=False))
    assert shown[-1] == pytest.approx(0.01 + 0.1, abs=0.002)


def test_cancel_returns_while_a_large_call_is_still_running():
    release = threading.Event()
    try:
        with pytest.raises(Cancelled):
            cancellable(Progress(cancelled=lambda: True), release.wait, timeout=60)
    finally:
        release.set()


def test_a_cancellable_call_gives_its_result_or_its_error():
    assert cancellable(Progress(), int, "ff", base=16) == 255
    with pytest.raises(ValueError, match="invalid literal"):
        cancellable(Progress(), int, "ff")


def test_a_cancellable_call_passes_on_its_progress_and_notes_and_is_told_to_stop():
    fractions, notes, ended = [], [], threading.Event()

    def work(progress):
        progress.note("a note")
        try:
            while True:
                progress.update(0.25)
        finally:
            ended.set()

    progress = Progress(fractions.append, lambda: 0.25 in fractions, notes.append)
    with pytest.raises(Cancelled):
        cancellable(progress, work, progress=progress)
    assert ended.wait(60)
    assert notes == ["a note"]
