"""Scan statistics: a likelihood model times a family of windows."""

from ..weights.adjacency import Adjacency, delaunay_adjacency, polygon_adjacency
from .averaged.results import AveragedCluster, AveragedScan
from .averaged.scan import averaged_scan
from .models import Bernoulli, Gamma, Normal, Poisson, standardise
from .results import Cluster, Scan
from .spatial import circular_scan, elliptic_scan
from .uls.scan import UlsScan, uls_scan

__all__ = [
    "Adjacency",
    "AveragedCluster",
    "AveragedScan",
    "Bernoulli",
    "Cluster",
    "Gamma",
    "Normal",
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
