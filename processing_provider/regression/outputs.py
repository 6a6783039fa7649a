"""The layers and numbers of the regressions."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...ui.columns import coefficients
from ...ui.columns import regression as columns
from ...ui.columns.regression import of_response, of_term
from ...ui.results import Column
from ...ui.translation import tr
from ..declaring import predictors
from ..declaring.outputs import Sink, Statistic, attributes_of
from ..declaring.parameters import ANY_TABLE
from ..running.run import Run
from .data import Observations

if TYPE_CHECKING:
    from ...algorithms.regression import CountRegression, LocalRegression
    from ...algorithms.regression.global_result import GlobalFit

OF_FITS = (columns.FITTED, columns.RESIDUAL)
OF_LOCAL_RESPONSES = (*OF_FITS, columns.SIG_TERMS, columns.SIG_GROUP)


def _of_data(responses: int) -> list[Column]:
    return [*(of_response(columns.OBSERVED, response) for response in range(responses)), columns.EXPOSURE]


RESIDUALS = Sink(
    "OUTPUT",
    tr("Fitted counts"),
    tr("The input, with the fitted counts and the residuals."),
    [*(of_response(column, response) for response in range(2) for column in OF_FITS), *_of_data(2)],
    ANY_TABLE,
)
COEFFICIENTS = replace(
    predictors.COEFFICIENTS,
    label=tr("Global coefficients"),
    help=tr("One row for each term and response of the global model."),
    columns=coefficients.OF_COUNT_MODEL,
)
BANDWIDTHS = Sink(
    "BANDWIDTHS",
    tr("Bandwidths tried"),
    tr("The curve of the bandwidth search; empty if the bandwidth was given."),
    (columns.BANDWIDTH, columns.CRITERION),
    ANY_TABLE,
    optional=True,
)


def local_output(responses: int) -> Sink:
    each = range(responses)
    declared = [
        *(of_term(column, "<term>", response, responses) for response in each for column in columns.OF_TERMS),
        *(of_response(column, response) for response in each for column in OF_LOCAL_RESPONSES),
        *([columns.LAMBDA0] if responses == 2 else []),
        *columns.OF_LOCAL_FITS,
        *_of_data(responses),
    ]
    return Sink("OUTPUT", tr("Local coefficients"), tr("The locations, each with its own model."), declared)


LOGLIK = Statistic("LOGLIK", tr("Log-likelihood"))
DEVIANCE = Statistic("DEVIANCE", tr("Deviance (for two responses, -2 log-likelihood)"))
NULL_LOGLIK = Statistic("NULL_LOGLIK", tr("Log-likelihood without predictors"))
LR_STATISTIC = Statistic("LR_STATISTIC", tr("Likelihood ratio against no predictors"))
LR_P = Statistic("LR_P", tr("p-value of the likelihood ratio"))
AIC = Statistic("AIC", tr("AIC"))
THETA = Statistic("THETA", tr("Negative binomial theta"))
LAMBDA0 = Statistic("LAMBDA0", tr("Covariance λ0, per unit of exposure"))
CORRELATION = Statistic("CORRELATION", tr("Correlation of the responses"))
DIAGNOSTICS = (
    Statistic("DISPERSION", tr("Dispersion")),
    Statistic("MORAN_I", tr("Moran's I of the counts")),
    Statistic("MORAN_P", tr("p-value of Moran's I of the counts")),
    Statistic("RESIDUAL_MORAN_I", tr("Moran's I of the residuals")),
    Statistic("RESIDUAL_MORAN_P", tr("p-value of Moran's I of the residuals")),
    Statistic("BREUSCH_PAGAN", tr("Breusch-Pagan statistic")),
    Statistic("BREUSCH_PAGAN_P", tr("p-value of Breusch-Pagan")),
)
DIAGNOSTICS2 = tuple(
    Statistic(f"{each.name}2", tr("{alias} (response 2)").format(alias=each.label)) for each in DIAGNOSTICS
)
OF_GLOBAL_MODEL = (LOGLIK, NULL_LOGLIK, LR_STATISTIC, LR_P, AIC, DEVIANCE, THETA, LAMBDA0, CORRELATION)

BANDWIDTH_USED = Statistic("BANDWIDTH_USED", tr("Bandwidth"))
EFFECTIVE_PARAMETERS = Statistic("EFFECTIVE_PARAMETERS", tr("Effective number of parameters"))
AICC = Statistic("AICC", tr("AICc"))
CV = Statistic("CV", tr("Leave-one-out squared error"))
GLOBAL_LOGLIK = Statistic("GLOBAL_LOGLIK", tr("Log-likelihood of the global model"))
GLOBAL_AICC = Statistic("GLOBAL_AICC", tr("AICc of the global model"))
P_NONSTATIONARY = Statistic("P_NONSTATIONARY", tr("p-value of the local model against the global one"))
N_NOT_CONVERGED = Statistic("N_NOT_CONVERGED", tr("Local fits that failed"), int)
ALPHA_USED = Statistic("ALPHA_USED", tr("Significance level of the local tests"))
LOCAL_DEVIANCE = replace(DEVIANCE, label=tr("Deviance (for two responses or the negative binomial, -2 log-likelihood)"))
OF_LOCAL_MODEL = (
    *(BANDWIDTH_USED, LOGLIK, LOCAL_DEVIANCE, EFFECTIVE_PARAMETERS, AICC, CV),
    *(GLOBAL_LOGLIK, GLOBAL_AICC, P_NONSTATIONARY, N_NOT_CONVERGED, ALPHA_USED, THETA),
)


def record_global(run: Run, fit: CountRegression) -> None:
    numbers = attributes_of(fit, LOGLIK, NULL_LOGLIK, AIC, DEVIANCE, THETA, LAMBDA0) | {
        LR_STATISTIC: fit.likelihood_ratio.statistic,
        LR_P: fit.likelihood_ratio.p_value,
        CORRELATION: fit.correlation.statistic,
    }
    for statistics, dispersion, found in zip(
        (DIAGNOSTICS, DIAGNOSTICS2), fit.dispersion, fit.diagnostics, strict=False
    ):
        tests = (found.moran, found.residual_moran, found.breusch_pagan)
        values = [dispersion.statistic, *(value for test in tests for value in (test.statistic, test.p_value))]
        numbers.update(zip(statistics, values, strict=True))
    run.record(numbers)
    run.write(COEFFICIENTS, coefficient_values(fit))


def record_local(run: Run, fit: LocalRegression) -> None:
    numbers = attributes_of(fit, LOGLIK, LOCAL_DEVIANCE, EFFECTIVE_PARAMETERS, AICC, CV, P_NONSTATIONARY, THETA) | {
        BANDWIDTH_USED: fit.bandwidth,
        GLOBAL_LOGLIK: fit.global_fit.loglik,
        GLOBAL_AICC: fit.global_fit.aicc,
        N_NOT_CONVERGED: int((~fit.converged).sum()),
        ALPHA_USED: fit.local_alpha,
    }
    run.record(numbers)
    run.write(COEFFICIENTS, coefficient_values(fit.global_fit))
    run.write(BANDWIDTHS, {columns.BANDWIDTH: fit.bandwidths, columns.CRITERION: fit.criteria})


def coefficient_values(fit: GlobalFit) -> dict[Column, Any]:
    responses, (low, high) = len(fit.estimate), fit.rate_ratio_interval
    return {
        coefficients.RESPONSE: np.repeat(np.arange(responses) + 1, len(fit.terms)),
        coefficients.TERM: fit.terms * responses,
        coefficients.ESTIMATE: fit.estimate.ravel(),
        coefficients.STD_ERROR: fit.std_error.ravel(),
        coefficients.ROBUST_SE: fit.robust_se.ravel(),
        coefficients.Z: fit.z.ravel(),
        coefficients.P_VALUE: fit.p_value.ravel(),
        coefficients.ROBUST_P: fit.robust_p.ravel(),
        coefficients.RATE_RATIO: fit.rate_ratio.ravel(),
        coefficients.VIF: np.tile(fit.vif, responses),
        coefficients.RR_LOW: low.ravel(),
        coefficients.RR_HIGH: high.ravel(),
    }


def _observed(found: Observations) -> dict[Column, Any]:
    exposure = np.full(len(found.places), np.nan) if found.exposure is None else found.exposure
    return dict(zip(_of_data(len(found.counts)), [*found.counts, exposure], strict=True))


def _of_fit(fit: GlobalFit | LocalRegression, response: int) -> dict[Column, Any]:
    pairs = zip(OF_FITS, (fit.fitted, fit.residual), strict=True)
    return {of_response(column, response): values[response] for column, values in pairs}


def fitted_values(fit: GlobalFit, found: Observations) -> dict[Column, Any]:
    return dict(pair for each in range(len(fit.fitted)) for pair in _of_fit(fit, each).items()) | _observed(found)


def local_values(fit: LocalRegression, found: Observations) -> dict[Column, Any]:
    responses = len(fit.estimate)
    values: dict[Column, Any] = {}
    measures = list(zip(columns.OF_TERMS, (fit.estimate, fit.std_error, fit.z, fit.p_value), strict=True))
    for response in range(responses):
        for index, term in enumerate(fit.terms):
            values |= {
                of_term(column, term, response, responses): each[response, :, index] for column, each in measures
            }
    for response, groups in enumerate(fit.groups):
        names = np.array([None, *map(", ".join, groups.terms)], dtype=object)
        values |= _of_fit(fit, response)
        values[of_response(columns.SIG_TERMS, response)] = names[groups.number]
        values[of_response(columns.SIG_GROUP, response)] = np.where(fit.converged, groups.number, np.nan)
    if responses == 2:
        values[columns.LAMBDA0] = fit.lambda0
    local = (fit.local_lr, fit.local_p, fit.local_cond, fit.converged)
    return values | dict(zip(columns.OF_LOCAL_FITS, local, strict=True)) | _observed(found)
