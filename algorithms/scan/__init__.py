"""Scan statistics: a likelihood model times a family of windows."""

from ..weights.adjacency import Adjacency, delaunay_adjacency, polygon_adjacency
from .averaged.results import AveragedCluster, AveragedScan
from .averaged.scan import averaged_scan
from .gini import Gini
from .models import Bernoulli, DataSets, Exponential, Gamma, Multinomial, Normal, Ordinal, Part, Poisson, standardise
from .network import Network
from .results import Cluster, Scan
from .spatial import circular_scan, elliptic_scan
from .uls.scan import UlsScan, uls_scan

__all__ = [
    "Adjacency",
    "AveragedCluster",
    "AveragedScan",
    "Bernoulli",
    "Cluster",
    "DataSets",
    "Exponential",
    "Gamma",
    "Gini",
    "Multinomial",
    "Network",
    "Normal",
    "Ordinal",
    "Part",
    "Poisson",
    "Scan",
    "UlsScan",
    "averaged_scan",
    "circular_scan",
    "delaunay_adjacency",
    "elliptic_scan",
    "polygon_adjacency",
    "standardise",
    "uls_scan",
]
