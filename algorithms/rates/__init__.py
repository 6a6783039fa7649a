"""Each location's own rate with its uncertainty, smoothed risks, and the change between two periods."""

from .comparison import RateComparison, compare_rates
from .estimates import Estimates, Smoothed
from .gamma_prior import RiskDistribution
from .mapping import RateMap, rate_map

__all__ = ["Estimates", "RateComparison", "RateMap", "RiskDistribution", "Smoothed", "compare_rates", "rate_map"]
