"""Values for each location, with their intervals."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import FloatArray

PER = 100_000  # people, in a rate


@dataclass(frozen=True)
class Estimates:
    """A value for each location with its 95% interval. All three are NaN where there is nothing to estimate from.

    Attributes
    ----------
    value : ndarray
        The estimate.
    low, high : ndarray
        The ends of its interval.
    """

    value: FloatArray
    low: FloatArray
    high: FloatArray


@dataclass(frozen=True)
class Smoothed(Estimates):
    """Each location's relative risk, steadied by the other locations' counts. It is NaN where no case is expected.

    Attributes
    ----------
    p_above : ndarray
        The chance that the true relative risk exceeds the threshold.
    spatial_variance : float
        The variance of the logarithm of risk between neighbours: given its k neighbours, a location's spatial part has
        this variance divided by k. It is 0 when smoothing is towards the whole map.
    independent_variance : float
        The variance of the part that each location has alone. Towards the whole map, it is 1 over the Gamma shape.
    """

    p_above: FloatArray
    spatial_variance: float
    independent_variance: float

    @property
    def flat(self) -> bool:
        """Whether the counts vary no more than chance explains, so that every location has the whole map's risk."""
        return self.spatial_variance == self.independent_variance == 0
