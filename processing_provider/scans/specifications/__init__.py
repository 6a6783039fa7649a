"""One declaration for each kind of data that a scan takes."""

from .base import ModelChoice, Specification, specification
from .bernoulli import BERNOULLI
from .gamma import GAMMA
from .normal import NORMAL
from .permutation import PERMUTATION
from .poisson import POISSON

SPECIFICATIONS = {each.name: each for each in (POISSON, BERNOULLI, GAMMA, NORMAL, PERMUTATION)}

__all__ = [
    "BERNOULLI",
    "GAMMA",
    "NORMAL",
    "PERMUTATION",
    "POISSON",
    "SPECIFICATIONS",
    "ModelChoice",
    "Specification",
    "specification",
]
