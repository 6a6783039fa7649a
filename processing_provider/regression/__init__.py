"""The regression algorithms, and the parameters, reading and outputs that they share."""

from .countregression import GlobalCountRegression
from .gwpr import LocalBivariateRegression, LocalPoissonRegression

ALGORITHMS = (GlobalCountRegression, LocalPoissonRegression, LocalBivariateRegression)
