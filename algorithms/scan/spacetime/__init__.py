"""The space-time scan: circles or ellipses, times runs of periods."""

from .datasets import SpaceTimeDataSets
from .models import SpaceTimeBernoulli
from .periods import Periods
from .permutation import SpaceTimePermutation
from .poisson import SpaceTimePoisson
from .results import SpaceTimeCluster, SpaceTimeScan
from .scan import spacetime_scan
from .tally import Tally

__all__ = [
    "Periods",
    "SpaceTimeBernoulli",
    "SpaceTimeCluster",
    "SpaceTimeDataSets",
    "SpaceTimePermutation",
    "SpaceTimePoisson",
    "SpaceTimeScan",
    "Tally",
    "spacetime_scan",
]
