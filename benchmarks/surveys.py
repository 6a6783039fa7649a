"""Simulated household surveys with a known truth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats

POVERTY_LINE = 500.0
LOG_SPREAD = 0.6  # of consumption within an area
UNIT_CORRELATION = 0.1  # of log consumption, between households of one sampling unit
HOUSEHOLDS_PER_UNIT = 8


@dataclass(frozen=True)
class Households:
    area: np.ndarray
    stratum: np.ndarray
    psu: np.ndarray
    weight: np.ndarray
    consumption: np.ndarray


def units_to_draw(random: np.random.Generator, population: np.ndarray, unsampled: float = 0.15) -> np.ndarray:
    """About four sampling units an area, more where more people live, and none in a share of the smaller areas."""
    units = np.maximum(np.rint(4 * (population / np.median(population)) ** 0.4), 2).astype(np.int64)
    chance = population**-0.5
    units[random.choice(len(units), round(unsampled * len(units)), replace=False, p=chance / chance.sum())] = 0
    return units


def interview(
    random: np.random.Generator, rate: np.ndarray, population: np.ndarray, units: np.ndarray, stratum: np.ndarray
) -> Households:
    """A two-stage sample, with log-normal consumption that is below the line with each area's probability `rate`."""
    area_of_unit = np.repeat(np.arange(len(rate)), units)
    psu = np.repeat(np.arange(len(area_of_unit)), HOUSEHOLDS_PER_UNIT)
    area = area_of_unit[psu]
    shared, own = random.standard_normal(len(area_of_unit))[psu], random.standard_normal(len(psu))
    score = UNIT_CORRELATION**0.5 * shared + (1 - UNIT_CORRELATION) ** 0.5 * own
    consumption = POVERTY_LINE * np.exp(LOG_SPREAD * (score - stats.norm.ppf(rate)[area]))
    weight = population[area] / (units[area] * HOUSEHOLDS_PER_UNIT) * random.uniform(0.7, 1.3, len(psu))
    return Households(area, stratum[area], psu, weight, consumption)


def smooth_field(random: np.random.Generator, xy: np.ndarray, reach: float) -> np.ndarray:
    """A standardised random surface whose values are alike over about `reach`."""
    distances = np.linalg.norm(xy[:, None] - xy[None], axis=2)
    return stats.zscore(np.exp(-((distances / reach) ** 2)) @ random.standard_normal(len(xy)))


def bands(x: np.ndarray, count: int) -> np.ndarray:
    """Strata of equally many areas, from west to east."""
    return np.argsort(np.argsort(x)) * count // len(x)
