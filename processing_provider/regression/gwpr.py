"""Geographically weighted regression of one count, or of two."""

from __future__ import annotations

from ...ui.reports.blocks import Findings
from ...ui.reports.regression.local_model import LocalReport
from ...ui.styles.regression import local_styles
from ...ui.translation import tr
from ..declaring.common import UNMATCHED
from ..declaring.groups import REGRESSION
from ..declaring.settings import Refusal, Settings
from ..running.algorithm import Algorithm
from ..running.run import Run
from .data import check_fields, read_observations
from .outputs import BANDWIDTHS, COEFFICIENTS, OF_LOCAL_MODEL, local_output, local_values, record_local
from .parameters import FAMILY, FIXED_THETA, OF_GWBPR, OF_GWPR, TESTING, WEIGHTING


class _LocalRegression(Algorithm):
    GROUP = REGRESSION
    READING = tr(
        "Each colour is a group of places with the same significant predictors; the layer's other styles map each "
        "coefficient. First read the report's test against the global model: if it is not significant, the "
        "differences on the map may be chance. Neighbouring places share most of their data, so the edges between "
        "groups are approximate."
    )
    STATISTICS = OF_LOCAL_MODEL

    def check(self, settings: Settings) -> None:
        check_fields(settings)
        if settings.given(FIXED_THETA) and settings[FAMILY] != "negbin":
            message = tr(
                "{theta} belongs to the negative binomial model. Choose that as {family}, or leave theta empty."
            )
            raise Refusal(message.format(theta=settings.label(FIXED_THETA), family=settings.label(FAMILY)))

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.regression import local_regression

        found = read_observations(run)
        places, model = found.places, found.model
        options = run.arguments(FIXED_THETA, *WEIGHTING, *TESTING) | run.monte_carlo()
        log, geographic = run.log.about(places.labels), places.measure.geographic
        fit = log.call(local_regression, places.xy, geographic=geographic, **found.arguments(), **options)
        styles = local_styles(fit, model.responses)
        layer = run.extend(local_output(len(model.responses)), places, local_values(fit, found), styles)
        record_local(run, fit)
        names = None if run.privacy.homes else places.names
        return LocalReport(fit, model, layer, names, options, places.measure.unit).findings()


class LocalPoissonRegressionAlgorithm(_LocalRegression):
    ID = "gwpr"
    TITLE = tr("Map what matters where, for one count (GWPR)")
    PURPOSE = tr(
        "Fits a Poisson or negative binomial regression around every location, to show which factors go with a count "
        "where."
    )
    WHEN = tr(
        "You have a count and some predictors for at least a few dozen districts, and suspect that the predictors "
        "matter more in some parts of the map than in others. Run the global regression first: its report says whether "
        "a local model is needed."
    )
    TAGS = tr(
        "gwr, gwpr, gwnbr, geographically weighted, poisson, negative binomial, regression, local, count, bandwidth"
    )
    PARAMETERS = OF_GWPR
    OUTPUTS = (local_output(1), COEFFICIENTS, BANDWIDTHS, UNMATCHED)


class LocalBivariateRegressionAlgorithm(_LocalRegression):
    ID = "gwbpr"
    TITLE = tr("Map what matters where, for two counts (GWBPR)")
    PURPOSE = tr(
        "Fits a bivariate Poisson or negative binomial regression around every location, for two counts that rise and "
        "fall together."
    )
    WHEN = tr(
        "You have two positively related counts for each district, such as two forms of a disease, and want to know "
        "which factors go with each of them where. Neither count may be a part of the other. Run the global regression "
        "with both counts first: its report says whether a local model is needed."
    )
    TAGS = tr(
        "gwr, gwbpr, geographically weighted, bivariate, poisson, negative binomial, regression, local, two counts"
    )
    PARAMETERS = OF_GWBPR
    OUTPUTS = (local_output(2), COEFFICIENTS, BANDWIDTHS, UNMATCHED)
