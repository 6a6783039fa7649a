"""The point-pattern algorithms."""

from .associationanalysis import AssociationAnalysis
from .countdistributions import CountDistributions
from .crossnearestneighbour import CrossNearestNeighbour
from .nearestneighbour import NearestNeighbour
from .quadratassociation import QuadratAssociation
from .quadratscales import QuadratScales
from .quadrattest import QuadratTest
from .simulatepoints import SimulatePoints

ALGORITHMS = (
    QuadratTest,
    QuadratScales,
    CountDistributions,
    NearestNeighbour,
    CrossNearestNeighbour,
    QuadratAssociation,
    AssociationAnalysis,
    SimulatePoints,
)
