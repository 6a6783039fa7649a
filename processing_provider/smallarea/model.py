"""The Fay-Herriot model's parameters, fit and outputs, which the estimation and the survey scan share."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.progress import Progress
from ...ui.columns import coefficients as terms
from ...ui.columns import smallarea as columns
from ...ui.reports.smallarea.model import ModelReport
from ...ui.results import Column, ResultLayer, Values
from ...ui.translation import tr
from ..declaring.common import ID_FIELD, INPUT
from ..declaring.outputs import Statistic, attributes_of
from ..declaring.parameters import Choice, Field, Holds, Number
from ..declaring.predictors import CATEGORY_FIELDS, PREDICTOR_FIELDS, PREDICTORS
from ..declaring.settings import Settings
from ..reading.earlier_results import earlier_results
from ..reading.places import Places, read_places
from ..running.run import Run
from .directestimates import warn_of_design

if TYPE_CHECKING:
    from ...algorithms.smallarea import SmallAreaEstimates

ESTIMATE_FIELD = Field(
    "ESTIMATE_FIELD",
    tr("Direct estimate"),
    tr("The survey's own estimate: a proportion from 0 to 1, or a mean. Empty where an area was not sampled."),
)
SAMPLE_SIZE_FIELD = Field(
    "SAMPLE_SIZE_FIELD",
    tr("Its sample size"),
    tr(
        "For proportions only: the field n_eff of Direct estimates, or the number of respondents. Give one of the "
        "sample size, the standard error and the variance."
    ),
    optional=True,
)
STD_ERROR_FIELD = Field(
    "STD_ERROR_FIELD", tr("Or its standard error"), tr("In the same units as the estimate."), optional=True
)
VARIANCE_FIELD = Field("VARIANCE_FIELD", tr("Or its variance"), tr("The square of the standard error."), optional=True)
PRECISION = (SAMPLE_SIZE_FIELD, STD_ERROR_FIELD, VARIANCE_FIELD)
DESIGN_EFFECT = Number(
    "DESIGN_EFFECT",
    tr("Design effect"),
    tr(
        "How many times less precise the survey is than a simple random sample. The sample size is divided by it. Keep "
        "1 if the sample size is already an effective one, such as n_eff."
    ),
    1,
    0,
    advanced=True,
)
TRANSFORM = Choice(
    "TRANSFORM",
    tr("Transformation"),
    tr("Choose the arcsine for rates: it keeps estimates and intervals between 0 and 1, and weighs the areas fairly."),
    {"none": tr("None (for means)"), "arcsine": tr("Arcsine square root (for proportions)")},
)
METHOD = Choice(
    "METHOD",
    tr("Fitting method"),
    tr("How the variance between areas is estimated. REML is the usual choice."),
    {"reml": tr("REML"), "ml": tr("Maximum likelihood"), "moments": tr("Fay-Herriot moments")},
    advanced=True,
)
MSE_METHOD = Choice(
    "MSE_METHOD",
    tr("Errors by"),
    tr("How each estimate's mean squared error is found. The three usually agree, and the first is the quickest."),
    {"analytic": tr("Analytic formula"), "jackknife": tr("Jackknife"), "bootstrap": tr("Parametric bootstrap")},
    advanced=True,
)
BENCHMARK = Number(
    "BENCHMARK",
    tr("Official overall rate"),
    tr(
        "The estimates are scaled so that their mean, weighted by the population, equals this rate. For 12%, give 0.12."
    ),
    optional=True,
    advanced=True,
)
POPULATION_FIELD = Field(
    "POPULATION_FIELD",
    tr("Population"),
    tr("The number of people in each area, or of households if the rate is a share of households."),
    Holds.POPULATION,
)
DATA = (
    replace(
        INPUT,
        label=tr("Areas"),
        help=tr(
            'One row for each area, sampled or not, with its predictors. You can use the result of "Direct estimates '
            'from a survey".'
        ),
    ),
    *(ID_FIELD, ESTIMATE_FIELD, *PRECISION, DESIGN_EFFECT, *PREDICTORS),
)
FITTING = (TRANSFORM, METHOD, MSE_METHOD, BENCHMARK)

AREA_VARIANCE = Statistic("AREA_VARIANCE", tr("Variance between areas, on the model's scale"))
PRECISION_GAIN = Statistic("PRECISION_GAIN", tr("Median of the direct variance over the model's MSE"))
N_SYNTHETIC = Statistic("N_SYNTHETIC", tr("Unsampled areas"), int)
BENCHMARK_FACTOR = Statistic("BENCHMARK_FACTOR", tr("Factor that meets the official rate"))
MODEL_STATISTICS = (AREA_VARIANCE, PRECISION_GAIN, N_SYNTHETIC, BENCHMARK_FACTOR)


def check_precision(settings: Settings) -> None:
    settings.require(*PRECISION, because=tr("The model needs to know how precise each direct estimate is."))
    settings.at_most_one(*PRECISION)


def read_areas(run: Run, *, located: bool, populated: bool) -> Places:
    run.privacy.modelled = True
    places = read_places(run.reader, located=located).one_row_each()
    return places.complete(*PREDICTORS, *([POPULATION_FIELD] if populated else []))


def fit_model(run: Run, places: Places, progress: Progress) -> SmallAreaEstimates:
    from ...algorithms.smallarea import fay_herriot

    rows = places.rows
    model = run.log.about(places.labels).call(
        fay_herriot,
        rows[ESTIMATE_FIELD],
        variance=rows[VARIANCE_FIELD],
        std_error=rows[STD_ERROR_FIELD],
        sample_size=rows[SAMPLE_SIZE_FIELD],
        population=rows[POPULATION_FIELD] if run.given(BENCHMARK) else None,
        predictors=rows.columns(PREDICTOR_FIELDS),
        categories=rows.columns(CATEGORY_FIELDS),
        **run.arguments(DESIGN_EFFECT, *FITTING),
        **run.monte_carlo() | {"progress": progress},
    )
    run.record({AREA_VARIANCE: model.area_variance, PRECISION_GAIN: model.precision_gain})
    run.record({N_SYNTHETIC: model.synthetic.sum()})
    run.record({BENCHMARK_FACTOR: model.benchmark_factor if run.given(BENCHMARK) else None})
    return model


def area_values(model: SmallAreaEstimates, private: bool) -> dict[Column, Any]:
    """If `private`, without the weights, by which an estimate would lead back to the direct one."""
    return {
        columns.SAE: model.estimate,
        columns.SAE_MSE: model.mse,
        columns.SAE_CV: model.cv,
        columns.SAE_LO: model.lower,
        columns.SAE_HI: model.upper,
        columns.SAE_GAMMA: np.full(len(model.gamma), np.nan) if private else model.gamma,
        columns.SAE_KIND: np.where(model.synthetic, "synthetic", "eb"),
    }


def coefficient_values(model: SmallAreaEstimates) -> dict[Column, Any]:
    """With the fields that only a count model has left empty."""
    fit = model.coefficients
    empty: dict[Column, Any] = {column: [None] * len(fit.terms) for column in terms.OF_COEFFICIENTS}
    figures = attributes_of(fit, terms.ESTIMATE, terms.STD_ERROR, terms.Z, terms.P_VALUE, terms.VIF)
    return empty | figures | {terms.RESPONSE: [1] * len(fit.terms), terms.TERM: fit.terms}


def model_report(
    model: SmallAreaEstimates, places: Places, areas: ResultLayer, coefficients: ResultLayer, survey: Values
) -> ModelReport:
    direct = {columns.ESTIMATE: model.direct.estimate, columns.CV: model.direct_cv, **survey}
    layer = replace(areas, values=places.spread({columns.ESTIMATE: model.direct.estimate}), analysed=direct)
    return ModelReport(model, places.names, areas, layer, coefficients, private=bool(places.rows.log.threshold))


def survey_figures(run: Run, places: Places) -> Values:
    """The sample's own CVs and units, if the input is from Direct estimates, so that both reports judge them alike."""
    if run[ESTIMATE_FIELD] != columns.ESTIMATE.name:
        return {}
    figures = earlier_results(places.rows, (columns.N, columns.N_UNITS, columns.CV))
    if figures and (weights := earlier_results(places.rows, [columns.N_WEIGHTED])):
        clustered = bool((figures[columns.N_UNITS] < figures[columns.N]).any())
        warn_of_design(run, weighted=bool((weights[columns.N_WEIGHTED] > 0).any()), clustered=clustered)
    return figures
