"""The scan algorithms, and the parameters, reading and outputs that they share."""

from .averagedscan import AveragedScan
from .exportsatscan import ExportSatscan
from .importsatscan import ImportSatscan
from .spacetimescan import SpaceTimeScanAlgorithm
from .spatialscan import SpatialScan
from .ulsscan import UlsScan

ALGORITHMS = (
    SpatialScan,
    AveragedScan,
    UlsScan,
    SpaceTimeScanAlgorithm,
    ImportSatscan,
    ExportSatscan,
)
