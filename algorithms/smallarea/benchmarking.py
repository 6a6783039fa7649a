"""Scales estimates so that together they meet an official figure."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import FloatArray
from ..errors import Argument, Caution, InputError

LARGE_ADJUSTMENT = 0.1


def check_benchmark(benchmark: float, proportions: bool) -> None:
    if not np.isfinite(benchmark):
        raise InputError("{setting} must be a number.", setting=Argument("benchmark"))
    if proportions and benchmark > 1:
        raise InputError(
            "{setting} is {value:g}, but the estimates are proportions, from 0 to 1. If it is a percentage, give "
            "{proportion:g} instead.",
            setting=Argument("benchmark"),
            value=benchmark,
            proportion=benchmark / 100,
        )


def benchmark_factor(estimates: FloatArray, weights: FloatArray, benchmark: float, ceiling: float) -> float:
    """The factor that gives the estimates a weighted mean of `benchmark`, once those above `ceiling` are held to it."""
    shares = weights / weights.sum()
    if not benchmark * (shares @ estimates) > 0 or benchmark > ceiling * shares[estimates != 0].sum() * (1 + 1e-12):
        raise InputError(
            "The estimates average {mean:.4g}, and no positive factor scales them to {value:g}. Check {setting}, or "
            "leave it empty.",
            mean=shares @ estimates,
            value=benchmark,
            setting=Argument("benchmark"),
        )
    factor, held = benchmark / (shares @ estimates), np.zeros(len(estimates), dtype=bool)
    while (over := ~held & (factor * estimates > ceiling)).any():
        held |= over
        if (free := shares[~held] @ estimates[~held]) > 0:
            factor = (benchmark - ceiling * shares[held].sum()) / free
    return float(factor)


def benchmark_cautions(factor: float, weighted: bool) -> Iterator[Caution]:
    if not weighted:
        yield Caution(
            "Every area counted equally towards the official figure. If that is a rate among people, give {field}.",
            field=Argument("population"),
        )
    if abs(factor - 1) > LARGE_ADJUSTMENT:
        yield Caution(
            "Meeting the official figure multiplied the estimates by {factor:.3g}. So large a change suggests other "
            "units (a percentage for a proportion), another definition or another year: check {setting}.",
            factor=factor,
            setting=Argument("benchmark"),
        )
