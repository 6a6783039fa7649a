"""Global Poisson and negative binomial regression, of one count or two."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...ui.reports.blocks import Findings
from ...ui.reports.regression.global_model import CountReport
from ...ui.styles.regression import residual_styles
from ...ui.translation import tr
from ..declaring.common import ALPHA, INPUT, UNMATCHED
from ..declaring.groups import REGRESSION
from ..declaring.settings import Settings
from ..reading.places import Places
from ..running.algorithm import Algorithm
from ..running.run import Run
from .data import check_fields, read_observations
from .outputs import COEFFICIENTS, DIAGNOSTICS, DIAGNOSTICS2, OF_GLOBAL_MODEL, RESIDUALS, fitted_values, record_global
from .parameters import DATA_OPTIONS, EXPLANATION, FAMILY, LINK, RESPONSE2_FIELD, RESPONSE_FIELD


class GlobalCountRegressionAlgorithm(Algorithm):
    ID = "countregression"
    TITLE = tr("Explain counts (global regression)")
    GROUP = REGRESSION
    PURPOSE = tr(
        "Finds which factors go with one count, or with two related counts, and whether a local model is needed."
    )
    WHEN = tr(
        "You have a count for each district, such as cases, and factors that may explain it. Run this before a "
        "geographically weighted model. Give the population to explain rates. A table without geometry works too, "
        "but then there is no test for a spatial pattern."
    )
    READING = tr(
        "A rate ratio of 1.05 means a count 5% higher for each unit of the predictor: an association, not proof of a "
        "cause. If the report warns of overdispersion, use the robust p-values or the negative binomial distribution. "
        "On the map, red places have more than the model expects and blue ones fewer."
    )
    TAGS = tr("regression, poisson, negative binomial, bivariate, glm, count, rate ratio, overdispersion, moran, vif")
    PARAMETERS = (
        *(INPUT, RESPONSE_FIELD, replace(RESPONSE2_FIELD, optional=True), *EXPLANATION, FAMILY),
        *(LINK, *DATA_OPTIONS, ALPHA),
    )
    OUTPUTS = (RESIDUALS, replace(COEFFICIENTS, by_default=True), UNMATCHED)
    STATISTICS = (*OF_GLOBAL_MODEL, *DIAGNOSTICS, *DIAGNOSTICS2)

    def check(self, settings: Settings) -> None:
        check_fields(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.regression import count_regression

        found = read_observations(run, located=False)
        places, model = found.places, found.model
        options = found.arguments() | _locations(run, places)
        fit = run.log.about(places.labels).call(count_regression, progress=run.progress, **options)
        layer = run.extend(RESIDUALS, places, fitted_values(fit, found), residual_styles(model.responses, len(places)))
        record_global(run, fit)
        return CountReport(fit, model, found.predictors, found.categories, layer, run[ALPHA]).findings()


def _locations(run: Run, places: Places) -> dict[str, Any]:
    """Only Moran's I needs them, so rows without one are no reason to stop."""
    if places.positions is None:
        return {}
    if (nowhere := ~np.isfinite(places.positions.xy[places.sites.rows].sum(axis=1))).any():
        message = tr("There is no geometry or coordinate for {rows}, so Moran's I is not computed.")
        run.log.warn(message.format(rows=places.sites.named(nowhere)))
        return {}
    places.positions.check_crs(places.sites)
    return {"xy": places.xy, "geographic": places.measure.geographic}
