"""Scan statistics: a likelihood model times a family of windows."""

from .models import Bernoulli, Gamma, Normal, Poisson, standardise
from .results import Cluster, Scan
from .spatial import circular_scan, elliptic_scan

__all__ = [
    "Bernoulli",
    "Cluster",
    "Gamma",
    "Normal",
    "Poisson",
    "Scan",
    "circular_scan",
    "elliptic_scan",
    "standardise",
]
