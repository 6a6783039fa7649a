"""The global model: the optimiser's fit with equal weights."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray
from ..design import quoted
from ..errors import Argument, InputError, Rows
from ..limits import MAX_REGRESSION_BYTES
from ..progress import Progress
from .batch import FitBatch
from .covariance import Covariances, covariances
from .families import Family
from .frame import RESPONSES, ModelData
from .global_result import GlobalFit
from .newton import Optima
from .optimiser import Optimiser


@dataclass(frozen=True)
class Solution:
    """A global fit, with its standardised parameters (1, size) and their covariances."""

    fit: GlobalFit
    parameters: FloatArray
    covariances: Covariances


def solve(data: ModelData, family: Family, progress: Progress) -> Solution:
    _check_size(*family.frame.design.shape)
    batch = FitBatch.equal_weights(family, progress)
    optima = Optimiser(batch).fit()
    if not optima.converged[0]:
        raise _no_maximum(data, family, optima)
    spread, channels = covariances(batch, optima), family.channels(optima.parameters)
    fitted = np.vstack(family.means(channels))
    extras = family.reported(optima.parameters[:, family.size - family.extras :], data.mean_exposure)
    fit = GlobalFit(
        terms=data.design.terms,
        estimate=data.coefficients(optima.parameters)[0],
        std_error=data.std_errors(spread.model)[0],
        robust_se=data.std_errors(spread.robust)[0],
        vif=data.design.vif,
        fitted=fitted,
        residual=(family.frame.counts - fitted) / np.sqrt(np.vstack(family.variances(channels))),
        loglik=_total(batch, optima, "loglik"),
        deviance=_total(batch, optima, "deviance"),
        n_parameters=family.size,
        **{name: float(values[0]) for name, values in extras.items()},
    )
    return Solution(fit, optima.parameters, spread)


def best_loglik(family: Family, progress: Progress) -> float:
    """The highest log-likelihood, which is all that a likelihood-ratio test needs of the smaller model."""
    batch = FitBatch.equal_weights(family, progress)
    return _total(batch, Optimiser(batch).fit(), "loglik")


def _check_size(rows: int, terms: int) -> None:
    """The batch keeps the product of every two terms for every row, and each term takes about 100 bytes a row."""
    if rows * terms * (4 * terms + 100) > MAX_REGRESSION_BYTES:
        raise InputError(
            "A model of {terms} terms on {rows:,} rows needs more than {limit:,.0f} GB of memory, which is the limit. "
            "Use fewer predictors, or merge the levels of a category.",
            terms=terms,
            rows=rows,
            limit=MAX_REGRESSION_BYTES / 1e9,
        )


def _total(batch: FitBatch, optima: Optima, measure: str) -> float:
    """Patch by patch, to bound the memory."""
    families = [patch.family for patch in batch.patches[0]]
    return float(sum(getattr(part, measure)(part.channels(optima.parameters)).sum() for part in families))


def _no_maximum(data: ModelData, family: Family, optima: Optima) -> InputError:
    """Names the response and the terms whose estimates were running off to infinity."""
    responses, terms = len(family.frame.counts), data.design.terms
    variances = np.diagonal(optima.inverse[0])[: responses * len(terms)].reshape(responses, -1)
    worst = int(variances.max(axis=1).argmax())
    loose = variances[worst] > 1e-4 * variances[worst].max()
    named = quoted(np.array(terms[1:])[loose[1:]] if loose[1:].any() else terms[:1])
    vanishing = family.channels(optima.parameters)[worst][0] < np.log(1e-7)
    counts, field = family.frame.counts[worst], Argument(RESPONSES[worst])
    if vanishing.any() and not counts[vanishing].any():
        return InputError(
            "The coefficient of {terms} has no finite estimate, because {field} is zero in the whole block of "
            "{rows} that it picks out. Merge that level with another, or leave out the predictor or those rows.",
            terms=named,
            field=field,
            rows=Rows(vanishing),
        )
    if responses == 2:
        return InputError(
            "The model has no finite estimate for {terms}: the count that the two responses share could explain all "
            "of {field} in some rows. If one response is a part of the other, use the part and the rest. Otherwise "
            "try the other link, or fit each response alone.",
            terms=named,
            field=field,
        )
    return InputError(
        "The model for {field} did not converge, and the coefficient of {terms} is the least settled. Look for extreme "
        "values in it, or leave it out.",
        terms=named,
        field=field,
    )
