"""The distributions of counts that the optimiser can fit. `base.py` says what a new one must provide."""

from __future__ import annotations

from ...arrays import check_choice
from ...errors import Argument, InputError
from ..frame import ModelFrame
from .base import Family, Terms
from .bivariate import ComponentBivariate, MarginalBivariate
from .negative_binomial import NegativeBinomial
from .poisson import Poisson

__all__ = ["Family", "Poisson", "Terms", "choose_family"]

SINGLE: dict[str, type[Family]] = {"poisson": Poisson, "negbin": NegativeBinomial}
PAIRED: dict[tuple[str, str], type[Family]] = {
    ("poisson", "component"): ComponentBivariate,
    ("poisson", "marginal"): MarginalBivariate,
}


def choose_family(frame: ModelFrame, family: str, link: str) -> Family:
    check_choice(family, "family", tuple(SINGLE))
    check_choice(link, "link", ("component", "marginal"))
    if len(frame.counts) == 1:
        return SINGLE[family](frame)
    if (family, link) not in PAIRED:
        raise InputError(
            "The negative binomial family takes one response. Choose the Poisson family, or leave out {second} and "
            "fit each response in a run of its own.",
            second=Argument("response2"),
        )
    return PAIRED[family, link](frame)
