"""The regression algorithms, and the parameters, reading and outputs that they share."""

from .countregression import GlobalCountRegressionAlgorithm
from .gwpr import LocalBivariateRegressionAlgorithm, LocalPoissonRegressionAlgorithm

ALGORITHMS = (GlobalCountRegressionAlgorithm, LocalPoissonRegressionAlgorithm, LocalBivariateRegressionAlgorithm)
