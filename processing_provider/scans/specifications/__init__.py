"""One declaration for each kind of data that a scan takes."""

from .base import ModelChoice, Specification, specification
from .bernoulli import BERNOULLI
from .categories import MULTINOMIAL, ORDINAL
from .exponential import EXPONENTIAL
from .gamma import GAMMA
from .normal import NORMAL
from .permutation import PERMUTATION
from .poisson import POISSON

SPECIFICATIONS = {
    each.name: each for each in (POISSON, BERNOULLI, GAMMA, NORMAL, PERMUTATION, ORDINAL, MULTINOMIAL, EXPONENTIAL)
}

__all__ = [
    "BERNOULLI",
    "EXPONENTIAL",
    "GAMMA",
    "MULTINOMIAL",
    "NORMAL",
    "ORDINAL",
    "PERMUTATION",
    "POISSON",
    "SPECIFICATIONS",
    "ModelChoice",
    "Specification",
    "specification",
]
