"""Published data for the regressions, and their likelihoods written out plainly."""

import numpy as np
from scipy.special import logsumexp
from scipy.stats import poisson

from . import columns

LEPROSY = columns("east_java_leprosy.csv")
LEPROSY_PREDICTORS = {
    name: LEPROSY[name]
    for name in ("poverty_pct", "clean_living_pct", "health_education_pct", "medical_staff_ratio", "healthy_house_pct")
}
TOKYO = columns("tokyo_mortality.csv")
TOKYO_MODEL = {
    "xy": np.column_stack([TOKYO["x"], TOKYO["y"]]),
    "response": TOKYO["deaths"],
    "predictors": {name: TOKYO[name] for name in ("occ_tec", "ownh", "pop65", "unemp")},
    "exposure": TOKYO["expected"],
}

KERNELS = {
    "bisquare": lambda u: np.where(u < 1, (1 - u**2) ** 2, 0),
    "tricube": lambda u: np.where(u < 1, (1 - u**3) ** 3, 0),
    "gaussian": lambda u: np.exp(-(u**2) / 2),
    "exponential": lambda u: np.exp(-u),
}


def plain_weights(distances, bandwidth, kernel="bisquare", adaptive=True):
    return KERNELS[kernel](distances / (np.sort(distances)[bandwidth - 1] if adaptive else bandwidth))


def bivariate_logpmf(first, second, own1, own2, shared):
    k = np.arange(np.minimum(first, second).max() + 1)[:, np.newaxis]
    return logsumexp(
        poisson.logpmf(k, shared) + poisson.logpmf(first - k, own1) + poisson.logpmf(second - k, own2), axis=0
    )


def small_map(size=80, seed=0, level=1.5):
    """Arguments for a local regression whose slope rises to the east."""
    random = np.random.default_rng(seed)
    xy, x = random.random((size, 2)), random.normal(size=size)
    return {"xy": xy, "response": random.poisson(np.exp(level + 0.8 * xy[:, 0] * x)), "predictors": {"x": x}}
