"""Likelihood models. They know nothing of windows; `base.Model` is all that a window family sees of them."""

from .base import DIRECTIONS, Criterion, Model, Sample
from .bernoulli import Bernoulli
from .gamma import Gamma
from .normal import Normal
from .poisson import Poisson
from .strata import standardise

__all__ = ["DIRECTIONS", "Bernoulli", "Criterion", "Gamma", "Model", "Normal", "Poisson", "Sample", "standardise"]
