"""The point-pattern algorithms."""

from .associationanalysis import AssociationAnalysisAlgorithm
from .countdistributions import CountDistributionsAlgorithm
from .crossnearestneighbour import CrossNearestNeighbourAlgorithm
from .nearestneighbour import NearestNeighbourAlgorithm
from .quadratassociation import QuadratAssociationAlgorithm
from .quadratscales import QuadratScalesAlgorithm
from .quadrattest import QuadratTestAlgorithm
from .simulatepoints import SimulatePointsAlgorithm

ALGORITHMS = (
    QuadratTestAlgorithm,
    QuadratScalesAlgorithm,
    CountDistributionsAlgorithm,
    NearestNeighbourAlgorithm,
    CrossNearestNeighbourAlgorithm,
    QuadratAssociationAlgorithm,
    AssociationAnalysisAlgorithm,
    SimulatePointsAlgorithm,
)
