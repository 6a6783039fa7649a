"""What every scan returns."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import FloatArray, IntArray
from ..errors import Caution
from .docstrings import documented
from .gini import best_size
from .models import Model, Part
from .models.base import quotient
from .models.dispersion import Dispersion
from .models.gamma import GammaFit
from .windows import Window


@dataclass(frozen=True, eq=False, kw_only=True)
class Cluster:
    """One reported cluster. What a model or a run does not give is NaN.

    Attributes
    ----------
    members : numpy.ndarray of int
        The row positions of its locations, ascending.
    kind : {"high", "low"}
        Whether it is above or below the rest of the map.
    population : float
        Its population. Under the Gamma model this is its size, and under the normal model its rows or `sizes`.
    observed : float
        Its cases or its total. Under the normal model, the mean inside.
    expected : float
        What it would have at the whole map's rate. Under the normal model, the whole map's mean.
    relative_risk : float
        The rate inside divided by the rate outside. It is infinite if every case is inside.
    llr : float
        The log likelihood ratio.
    statistic : float
        What clusters are ranked and tested by: the log likelihood ratio, less any penalty for an ellipse's shape.
    p_value : float
        The share of the data sets, simulated and real, whose best window is at least as strong.
    p_gumbel : float
        The same from a Gumbel distribution, which tells apart very strong clusters. Only for scans for high rates.
    mean_in, mean_out : float
        The mean inside and outside, for measurements.
    dispersion : float
        The Gamma model's dispersion c.
    scale_in, scale_out : float
        The Gamma model's scale inside and outside.
    window : Window or None
        Its circle or ellipse. A zone of any other shape has none.
    gini : bool
        Whether it is a Gini cluster.
    parts : tuple of Part
        Its counts in each category or data set, if there are several.
    leading : tuple of str
        In a scan for a cluster in any of several data sets, those that make this one. Its counts are theirs.
    category : str
        Under the multinomial model, the category that is most clearly in excess; under the ordinal model, the run of
        highest or lowest categories that is. The cluster's counts are those of this category.
    """

    members: IntArray = field(repr=False)
    kind: str
    population: float
    observed: float
    expected: float
    relative_risk: float
    llr: float
    statistic: float
    p_value: float
    p_gumbel: float
    mean_in: float = math.nan
    mean_out: float = math.nan
    dispersion: float = math.nan
    scale_in: float = math.nan
    scale_out: float = math.nan
    window: Window | None = None
    gini: bool = False
    parts: tuple[Part, ...] = ()
    leading: tuple[str, ...] = ()
    category: str = ""

    @property
    def ratio(self) -> float:
        """Observed over expected."""
        return quotient(self.observed, self.expected)

    @property
    def rate(self) -> float:
        """Observed per 100,000 of the population, for counts."""
        return 1e5 * quotient(self.observed, self.population) if math.isnan(self.mean_in) else math.nan


@documented
@dataclass(frozen=True, eq=False, kw_only=True)
class Scan:
    """The clusters, most likely first, and the evidence for them. Arrays by location are in the caller's row order.

    Attributes
    ----------
    model : Model
        The data that were scanned.
    clusters : tuple of Cluster
        The reported clusters. There are none if no window departs from the map in the direction asked for.
    null_maxima : numpy.ndarray
        The largest statistic in each simulated data set.
    direction : {"high", "low", "both"}
        What was looked for.
    alpha : float
        The level at which clusters are called significant.
    extra_variance : float
        The variance of the relative risks in overdispersed simulations; otherwise 0.
    $cautions
    overall_cluster : Cluster or None
        The likeliest of all windows, whatever the limits on reporting. Without such limits it is the first cluster.
    n_unlisted : int
        The number of significant clusters that `max_clusters` left out.
    gini_coefficients : dict
        If Gini clusters were asked for, the Gini coefficient at each limit on size, in percent. The largest decides.
    """

    model: Model = field(repr=False)
    clusters: tuple[Cluster, ...]
    null_maxima: FloatArray = field(repr=False)
    direction: str
    alpha: float
    extra_variance: float = 0.0
    cautions: tuple[Caution, ...] = ()
    overall_cluster: Cluster | None = field(default=None, repr=False)
    n_unlisted: int = 0
    gini_coefficients: dict[float, float] = field(default_factory=dict, repr=False)

    @property
    def llr(self) -> float:
        """The log likelihood ratio of the most likely cluster; 0 if there is none."""
        return self.clusters[0].llr if self.clusters else 0.0

    @property
    def p_value(self) -> float:
        """The p-value of the most likely cluster; 1 if there is none, and NaN without simulations."""
        if self.clusters:
            return self.clusters[0].p_value
        return 1.0 if len(self.null_maxima) else math.nan

    @property
    def p_overall(self) -> float:
        """The p-value of the likeliest window, whatever the limits on reporting."""
        return self.overall_cluster.p_value if self.overall_cluster else self.p_value

    @property
    def gini_size(self) -> float:
        """The limit on size, in percent, that gave the Gini clusters; NaN if they were not asked for."""
        return best_size(self.gini_coefficients) if self.gini_coefficients else math.nan

    @property
    def significant(self) -> tuple[Cluster, ...]:
        """The clusters whose p-value is at most `alpha`."""
        return tuple(cluster for cluster in self.clusters if cluster.p_value <= self.alpha)

    @property
    def total_cases(self) -> float:
        """All cases. Under the Gamma model the total of the values; under the normal model the number of rows."""
        return self.model.total_cases

    @property
    def observed(self) -> FloatArray:
        """Each location's cases or total. Under the normal model, its mean."""
        return self.model.values_beside(self.clusters)[0]

    @property
    def expected(self) -> FloatArray:
        """What each location would have at the whole map's rate."""
        return self.model.values_beside(self.clusters)[1]

    @property
    def ratio(self) -> FloatArray:
        """Observed over expected; NaN where nothing is expected."""
        observed, expected = self.model.values_beside(self.clusters)
        return observed / np.where(expected > 0, expected, np.nan)

    @cached_property
    def labels(self) -> IntArray:
        """The number (1, 2, ...) of each location's likeliest cluster; 0 outside all."""
        labels = np.zeros(len(self.model), dtype=np.int64)
        for number in range(len(self.clusters), 0, -1):
            labels[self.clusters[number - 1].members] = number
        return labels

    @property
    def significant_labels(self) -> IntArray:
        """As `labels`, for the significant clusters only."""
        return np.where(self.labels <= len(self.significant), self.labels, 0)

    @property
    def hotspot(self) -> IntArray:
        """1 for a location in a significant high cluster, -1 in a low one, else 0."""
        signs = [0] + [1 if cluster.kind == "high" else -1 for cluster in self.significant]
        return np.array(signs, dtype=np.int64)[self.significant_labels]

    @property
    def dispersion(self) -> Dispersion | None:
        """Pearson's test of the Poisson model, which a true cluster fails too."""
        return self.model.dispersion()

    @property
    def residual_dispersion(self) -> Dispersion | None:
        """The same test when each significant cluster has its own rate."""
        return self.model.dispersion(self.significant_labels)

    @property
    def gamma_fit(self) -> GammaFit | None:
        """The Gamma model with one scale in the most likely cluster and another outside."""
        return self.model.fit((self.labels == 1).astype(np.int64))


def fields_of(result: Scan | Cluster) -> dict[str, Any]:
    """The arguments that make the same result as one of a subclass. Unlike `asdict`, it leaves the values whole."""
    return {each.name: getattr(result, each.name) for each in fields(result)}
