"""Likelihood models. They know nothing of windows; `base.Model` is all that a window family sees of them."""

from .base import DIRECTIONS, Bounds, Criterion, Model, Tails
from .bernoulli import Bernoulli
from .gamma import Gamma
from .normal import Normal
from .nulls import Sample
from .poisson import Poisson
from .strata import standardise

__all__ = [
    "DIRECTIONS",
    "Bernoulli",
    "Bounds",
    "Criterion",
    "Gamma",
    "Model",
    "Normal",
    "Poisson",
    "Sample",
    "Tails",
    "standardise",
]
