"""The space-time scan: circles or ellipses, times runs of periods."""

from .models import SpaceTimeBernoulli, SpaceTimePermutation, SpaceTimePoisson
from .periods import Periods
from .results import SpaceTimeCluster, SpaceTimeScan
from .scan import spacetime_scan
from .tally import Tally

__all__ = [
    "Periods",
    "SpaceTimeBernoulli",
    "SpaceTimeCluster",
    "SpaceTimePermutation",
    "SpaceTimePoisson",
    "SpaceTimeScan",
    "Tally",
    "spacetime_scan",
]
