"""The distributions of counts that the optimiser can fit. `base.py` says what a new one must provide."""

from __future__ import annotations

from ...arrays import check_choice
from ..frame import ModelFrame
from .base import Family, Terms
from .bivariate import ComponentBivariate, MarginalBivariate
from .negative_binomial import KnownTheta, NegativeBinomial
from .poisson import PoissonFamily

__all__ = ["Family", "KnownTheta", "NegativeBinomial", "PoissonFamily", "Terms", "choose_family"]

LINKS: dict[str, type[Family]] = {"component": ComponentBivariate, "marginal": MarginalBivariate}


def choose_family(frame: ModelFrame, family: str, link: str) -> Family:
    check_choice(family, "family", ("poisson", "negbin"))
    check_choice(link, "link", tuple(LINKS))
    if family == "negbin":
        return NegativeBinomial(frame)
    return PoissonFamily(frame) if len(frame.counts) == 1 else LINKS[link](frame)
