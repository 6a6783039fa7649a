"""Likelihood models. They know nothing of windows; `base.Model` is all that a window family sees of them."""

from .base import DIRECTIONS, Bounds, Criterion, EventBounds, Model, Part, Tails
from .bernoulli import Bernoulli
from .categories import Multinomial, Ordinal
from .datasets import DataSets
from .exponential import Exponential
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
    "DataSets",
    "EventBounds",
    "Exponential",
    "Gamma",
    "Model",
    "Multinomial",
    "Normal",
    "Ordinal",
    "Part",
    "Poisson",
    "Sample",
    "Tails",
    "standardise",
]
