"""The scan algorithms, and the parameters, reading and outputs that they share."""

from .averagedscan import AveragedScanAlgorithm
from .exportsatscan import ExportSatscanAlgorithm
from .importsatscan import ImportSatscanAlgorithm
from .spacetimescan import SpaceTimeScanAlgorithm
from .spatialscan import SpatialScanAlgorithm
from .ulsscan import UlsScanAlgorithm

ALGORITHMS = (
    SpatialScanAlgorithm,
    AveragedScanAlgorithm,
    UlsScanAlgorithm,
    SpaceTimeScanAlgorithm,
    ImportSatscanAlgorithm,
    ExportSatscanAlgorithm,
)
