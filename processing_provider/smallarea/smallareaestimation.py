"""The Fay-Herriot model."""

from __future__ import annotations

from dataclasses import replace

from ...ui.columns.smallarea import OF_MODEL
from ...ui.reports.blocks import Findings
from ...ui.styles.smallarea import model_styles
from ...ui.translation import tr
from ..declaring.common import COORDINATES, JOIN, MISSING_VALUES, SCHEDULER, SEED, SIMULATIONS, UNMATCHED
from ..declaring.groups import SMALL_AREAS
from ..declaring.outputs import Sink
from ..declaring.parameters import ANY_TABLE
from ..declaring.predictors import COEFFICIENTS
from ..declaring.settings import Settings
from ..running.algorithm import Algorithm
from ..running.run import Run
from .model import (
    BENCHMARK,
    DATA,
    FITTING,
    MODEL_STATISTICS,
    POPULATION_FIELD,
    area_values,
    check_precision,
    coefficient_values,
    fit_model,
    model_report,
    read_areas,
    survey_figures,
)
from .privacy import HIDE_DIRECT

OUTPUT = Sink("OUTPUT", tr("Small-area estimates"), tr("The areas, each with its estimate."), OF_MODEL, ANY_TABLE)


class SmallAreaEstimationAlgorithm(Algorithm):
    ID = "smallareaestimation"
    TITLE = tr("Small-area estimation (Fay-Herriot)")
    GROUP = SMALL_AREAS
    PURPOSE = tr(
        "Makes a survey's estimates for small areas more reliable, by drawing on predictors known for all of them."
    )
    WHEN = tr(
        "A survey has too few respondents in most areas and none in some, and you have census or register figures for "
        "all the areas. Start from the result of Direct estimates, and choose its field estimate. For a rate, also "
        "choose n_eff as the sample size, and the arcsine transformation. For a mean, choose std_error as the standard "
        "error."
    )
    READING = tr(
        "The field sae blends the area's own estimate with what its predictors suggest; the smaller the sample, the "
        "more the predictors count. Quote it with its 95% interval, sae_lo to sae_hi. Areas with a dashed outline had "
        "no sample, so their estimates are synthetic. The layer's second style, Reliability, shows which are fit to "
        "publish."
    )
    TAGS = tr("small area, sae, fay-herriot, eblup, empirical bayes, poverty map, survey, shrinkage, benchmarking")
    PARAMETERS = (
        *DATA,
        *FITTING,
        replace(
            POPULATION_FIELD,
            help=tr(
                "The people in each area. They are the weights with which the estimates are made to meet the official "
                "rate."
            ),
            optional=True,
            advanced=True,
        ),
        *(*JOIN, *COORDINATES, MISSING_VALUES),
        replace(SIMULATIONS, label=tr("Bootstrap samples"), help=tr("Used only for errors by the bootstrap.")),
        *(SEED, SCHEDULER, HIDE_DIRECT),
    )
    OUTPUTS = (OUTPUT, COEFFICIENTS, UNMATCHED)
    STATISTICS = MODEL_STATISTICS

    def check(self, settings: Settings) -> None:
        check_precision(settings)

    def analyse(self, run: Run) -> Findings:
        places = read_areas(run, located=False, populated=run.given(BENCHMARK))
        survey = survey_figures(run, places)
        model = fit_model(run, places, run.progress)
        areas = run.extend(OUTPUT, places, area_values(model, bool(run.privacy.threshold)), model_styles(model))
        coefficients = run.write(COEFFICIENTS, coefficient_values(model))
        return model_report(model, places, areas, coefficients, survey).findings()
