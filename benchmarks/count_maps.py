"""Simulated counts on a unit square, with known local coefficients."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

SHARED_MEAN = 2.0


@dataclass(frozen=True)
class CountMap:
    """`truth` is (responses, locations, terms). `counts` has a row for each response."""

    xy: np.ndarray
    predictors: dict[str, np.ndarray]
    counts: np.ndarray
    truth: np.ndarray

    def arguments(self) -> dict:
        second = self.counts[1] if len(self.counts) == 2 else None
        return {"xy": self.xy, "response": self.counts[0], "predictors": self.predictors, "response2": second}


def count_map(
    size: int,
    predictors: int,
    seed: int,
    *,
    responses: int = 1,
    variation: float = 1.0,
    frailty: float = 0.0,
    shared: str = "count",
) -> CountMap:
    """Means of about 6 (component link). `variation` scales the trends in the intercept and the first two slopes.

    `frailty` is the variance of a Gamma factor on each response's own mean, which makes the counts overdispersed.
    What two responses have `shared` is a Poisson "count", that "factor", or "nothing".
    """
    random = np.random.default_rng(seed)
    xy, values = random.random((size, 2)), random.normal(size=(size, predictors))
    east, north = xy.T
    trends = np.column_stack([0.5 * (east - 0.5), 0.3 * np.sin(3 * east) * np.cos(3 * north), 0.4 * (east - north)])
    first = np.tile(np.r_[1.75, np.linspace(0.3, 0, predictors)], (size, 1))
    first[:, :3] += variation * trends[:, : predictors + 1]
    truth = np.array([first, first * np.r_[1, -np.ones(predictors)]])[:responses]
    means = np.exp(truth[..., 0] + (truth[..., 1:] * values).sum(axis=2))
    if frailty:
        means *= random.gamma(1 / frailty, frailty, size if shared == "factor" else means.shape)
    counts = random.poisson(means) + (responses - 1) * (shared == "count") * random.poisson(SHARED_MEAN, size)
    return CountMap(xy, {f"x{index + 1}": column for index, column in enumerate(values.T)}, counts, truth)
