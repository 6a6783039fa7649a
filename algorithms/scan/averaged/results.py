"""What the averaged scan returns."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...arrays import FloatArray, IntArray
from ..results import Cluster, Scan

CORE_SUPPORT = 0.9


@dataclass(frozen=True, eq=False, kw_only=True)
class AveragedCluster(Cluster):
    """A cluster of the averaged scan. Its `statistic` is T, its `llr` is that of its members, and it has no `window`.

    Attributes
    ----------
    support : numpy.ndarray
        The support of each of the `members`, from 0 to 1, among the windows that hold no member of a likelier cluster.
    """

    support: FloatArray = field(repr=False)

    @property
    def core(self) -> IntArray:
        """The row positions of the members whose support is at least 0.9."""
        return self.members[self.support >= CORE_SUPPORT]

    @property
    def fringe(self) -> IntArray:
        """The row positions of the other members."""
        return self.members[self.support < CORE_SUPPORT]


@dataclass(frozen=True, eq=False, kw_only=True)
class AveragedScan(Scan):
    """A `Scan` with each location's support. Its `null_maxima` are the replicates' statistics T.

    Attributes
    ----------
    clusters : tuple of AveragedCluster
        The reported clusters, most likely first. There is none if no window has an LLR above 4.
    support : numpy.ndarray
        Each location's share, from 0 to 1, of the weighted sum of likelihood ratios. The first cluster comes from it.
        It is not the probability that the location lies in a true cluster.
    cluster_support : numpy.ndarray
        Each location's support for the cluster named in `supported`, so that one map can show all significant ones.
    supported : numpy.ndarray
        The number (1, 2, ...) of the significant cluster that the location is a member of, or else of the one that it
        has most support for; 0 if it has none. If no cluster is significant, the first stands in for them.
    """

    clusters: tuple[AveragedCluster, ...]
    support: FloatArray = field(repr=False)
    cluster_support: FloatArray = field(repr=False)
    supported: IntArray = field(repr=False)

    @property
    def statistic(self) -> float:
        """T of the most likely cluster; 0 if there is none."""
        return self.clusters[0].statistic if self.clusters else 0.0
