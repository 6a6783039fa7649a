"""The scan algorithms, and the parameters, reading and outputs that they share."""

from .spatialscan import SpatialScan

ALGORITHMS = (SpatialScan,)
