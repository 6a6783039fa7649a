"""Point patterns: are points clustered, at what scale, and do two kinds lie together?

Coordinates are planar. The usual null hypothesis is complete spatial randomness, and a `Baseline` replaces it by
randomness in proportion to a population. If points were not analysed, a caution has their rows in its part `left_out`.
"""

from .association import Association, association_of_counts, quadrat_association
from .associationanalysis import AssociationAnalysis, association_analysis, association_analysis_of_points
from .baseline import Baseline
from .cross_nearest import CrossNearestNeighbour, cross_nearest_neighbour
from .distributions import CountDistributions, count_distributions
from .nearest import NearestNeighbour, nearest_neighbour
from .quadrats import QuadratTest, quadrat_test
from .scales import QuadratScales, quadrat_scales
from .simulate import SimulatedPoints, simulate_points

__all__ = [
    "Association",
    "AssociationAnalysis",
    "Baseline",
    "CountDistributions",
    "CrossNearestNeighbour",
    "NearestNeighbour",
    "QuadratScales",
    "QuadratTest",
    "SimulatedPoints",
    "association_analysis",
    "association_analysis_of_points",
    "association_of_counts",
    "count_distributions",
    "cross_nearest_neighbour",
    "nearest_neighbour",
    "quadrat_association",
    "quadrat_scales",
    "quadrat_test",
    "simulate_points",
]
