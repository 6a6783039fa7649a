"""The scan algorithms, and the parameters, reading and outputs that they share."""

from .spatialscan import SpatialScan
from .ulsscan import UlsScan

ALGORITHMS = (
    SpatialScan,
    UlsScan,
)
