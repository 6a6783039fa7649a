import pytest

from hotspotstats.algorithms import Progress
from hotspotstats.algorithms.estimates import announce, watched


def log_of(seconds, forecast=None):
    """The times and the lines that a run logs which advances evenly, twice a second."""
    lines, now = [], 0.0
    (progress,) = watched([Progress(log=lambda line: lines.append((now, str(line))))], lambda: now)
    if forecast:
        announce(progress, forecast)
    for step in range(2 * seconds + 1):
        now = step / 2
        progress.update(now / seconds)
    return lines


@pytest.mark.parametrize(
    ("seconds", "words"), [(11, "10 seconds"), (41, "40 seconds"), (600, "10 minutes"), (9000, "2.5 hours")]
)
def test_a_long_run_is_announced_once_in_its_first_seconds(seconds, words):
    ((when, line),) = log_of(seconds)
    assert when == 2
    assert f"roughly {words}" in line


def test_a_short_run_is_not_announced():
    assert log_of(8) == log_of(8, forecast=8) == []


def test_a_forecast_is_corrected_only_if_it_was_far_too_short():
    assert [when for when, _ in log_of(600, forecast=400)] == [0]
    assert [when for when, _ in log_of(600, forecast=60)] == [0, 2]


def test_a_forecast_names_the_memory_and_the_remedy():
    lines = []
    announce(Progress(log=lines.append), 180, memory=1.234e9, lower="simulations")
    assert '3 minutes and 1,240 MB of memory. To shorten it, lower "simulations".' in str(lines[0])


def test_a_pause_between_two_steps_is_not_taken_for_the_second_ones_pace():
    lines, now = [], 0
    (progress,) = watched([Progress(log=lines.append)], lambda: now)
    for now, fraction in [(0, 0), (1, 0.9), (4, 0), (4.1, 0.02), (5, 1)]:  # noqa: B007
        progress.update(fraction)
    assert lines == []


@pytest.mark.parametrize(
    ("lengths", "announced"),
    [((8, 8, 8), {10: "15 seconds"}), ((1, 60, 8), {3: "60 seconds"}), ((1, 60, 30), {3: "60 seconds", 63: "30 s"})],
)
def test_short_stages_add_up_to_a_long_run_that_is_announced_once(lengths, announced):
    lines, now = {}, 0
    stages = watched([Progress(log=lambda line: lines.update({now: str(line)}))] * 3, lambda: now)
    for stage, seconds in zip(stages, lengths, strict=True):
        stage.update(0)
        for second in range(1, seconds + 1):
            now += 1
            stage.update(second / seconds)
    assert list(lines) == list(announced)
    assert all(f"roughly {words}" in lines[when] for when, words in announced.items())
