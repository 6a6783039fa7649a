"""The Fay-Herriot model, followed by a scan that allows for the survey's error."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ...ui.columns.scan import LOC_HIGH, LOC_LOW, STANDOUT
from ...ui.columns.smallarea import OF_MODEL
from ...ui.reports.blocks import Findings
from ...ui.reports.scans.wording import MEANS, Background
from ...ui.reports.smallarea.surveyscan import SurveyScanReport, survey_wording, with_model
from ...ui.results import Column
from ...ui.styles import Style
from ...ui.styles.scan import hotspot_style, members_style
from ...ui.styles.smallarea import model_styles
from ...ui.translation import tr
from ..declaring.common import COORDINATES, JOIN, MISSING_VALUES, MONTE_CARLO, UNMATCHED
from ..declaring.groups import SMALL_AREAS
from ..declaring.outputs import Statistic
from ..declaring.parameters import Choice
from ..declaring.predictors import COEFFICIENTS
from ..declaring.presentation import SUBJECT
from ..declaring.settings import Settings
from ..running.algorithm import Algorithm
from ..running.run import Run
from ..scans import outputs as scans
from ..scans.parameters import MIN_CASES, SEARCH, WINDOW, WINDOWS, search_options, window_options
from ..scans.presenter import ScanPresenter, Sites
from .model import (
    DATA,
    FITTING,
    MODEL_STATISTICS,
    MSE_METHOD,
    POPULATION_FIELD,
    area_values,
    check_precision,
    coefficient_values,
    fit_model,
    model_report,
    read_areas,
    survey_figures,
)

if TYPE_CHECKING:
    from ...algorithms.smallarea import SurveyScan
from .privacy import HIDE_DIRECT

INFERENCE = Choice(
    "INFERENCE",
    tr("Test"),
    tr(
        "Treating the estimates as counted cases is common practice. But it handles a survey as if it were a census, "
        "and so finds hotspots on nearly any map."
    ),
    {"survey": tr("Allow for the survey's error"), "counts": tr("Treat the estimates as counted cases (Bernoulli)")},
    advanced=True,
)
OUTPUT = replace(
    scans.OUTPUT,
    help=tr("The areas, each with its estimate and its cluster."),
    columns=(*OF_MODEL, *scans.OUTPUT.columns),
)
P_DIFFER = Statistic("P_DIFFER", tr("p-value of the test that the areas differ at all"))


class SurveyHotspotsAlgorithm(Algorithm):
    ID = "surveyscan"
    TITLE = tr("Find hotspots in survey estimates")
    GROUP = SMALL_AREAS
    PURPOSE = tr(
        "Estimates each area's rate, and finds where high rates lie together, allowing for the survey's error."
    )
    WHEN = tr(
        "Your rates come from a survey, not from a count of everyone, and you want to know where poverty or the like "
        "is concentrated. Start from the result of Direct estimates. Choose its fields estimate and n_eff, the arcsine "
        "transformation, the population and some predictors. The ready-made model From survey to hotspots does both "
        "steps in one run."
    )
    READING = tr(
        "The report answers three questions: whether the areas differ at all, whether a group of neighbours stands "
        "out, and which areas are clearly high by themselves. Orange areas lie in a hotspot that is unlikely to be "
        "chance. Each cluster has its people (population), its estimated poor (observed) and its relative risk: 1.5 "
        "means a rate 50% higher inside than outside. If there is no hotspot, the map shows the estimates. The layer's "
        "other styles map the estimates and their reliability."
    )
    TAGS = tr("poverty, hotspot, cluster, survey, small area, sae, fay-herriot, scan, satscan, normal, bernoulli")
    PARAMETERS = (
        *(*DATA, POPULATION_FIELD, *FITTING, INFERENCE),
        replace(
            SUBJECT,
            help=tr(
                'The report\'s word for those whom the rate counts, such as "stunted children". Without it, "poor".'
            ),
        ),
        *(parameter for parameter in SEARCH if parameter is not MIN_CASES),
        *(*WINDOWS, *JOIN, *COORDINATES, MISSING_VALUES, *MONTE_CARLO, HIDE_DIRECT),
    )
    OUTPUTS = (OUTPUT, scans.CLUSTERS, COEFFICIENTS, UNMATCHED, scans.OUTLINES)
    STATISTICS = (
        *scans.CLUSTER_STATISTICS,
        *MODEL_STATISTICS,
        P_DIFFER,
    )

    def check(self, settings: Settings) -> None:
        check_precision(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.smallarea import survey_scan

        places = read_areas(run, located=True, populated=True)
        survey = survey_figures(run, places)
        fitted = 0.02 if run[MSE_METHOD] == "analytic" else 0.3
        model = fit_model(run, places, run.progress.part(0, fitted))
        options = search_options(run) | window_options(run) | run.monte_carlo()
        options |= {"progress": run.progress.part(fitted, 1), "geographic": places.measure.geographic}
        population = places.rows[POPULATION_FIELD]
        log, chosen = run.log.about(places.labels), run.arguments(INFERENCE, WINDOW)
        scan = log.compute(survey_scan, places.xy, model, population, **chosen, **options)

        presenter = SurveyPresenter(run, scan, Sites.of(places), survey_wording(scan), options)
        report = presenter.report()
        run.record({P_DIFFER: scan.p_differ})
        coefficients = run.write(COEFFICIENTS, coefficient_values(model))
        estimates = model_report(model, places, report.locations, coefficients, survey)
        findings = with_model(report.findings(presenter.windows_sentence()), estimates)
        return replace(findings, proportions=model.direct.proportions)


@dataclass
class SurveyPresenter(ScanPresenter):
    scan: SurveyScan

    REPORT = SurveyScanReport

    @cached_property
    def own_rates(self) -> dict[Column, Any]:
        """The model's interval takes the place of an exact one."""
        scan = self.scan
        overall = scan.overall if scan.overall > 0 else np.nan
        low, high = scan.estimates.lower / overall, scan.estimates.upper / overall
        return {LOC_LOW: low, LOC_HIGH: high, STANDOUT: scan.standout}

    def background(self) -> Background:
        return replace(super().background(), cases=self.run[SUBJECT] or tr("poor"))

    def derived(self) -> list[Column]:
        return [*super().derived(), *MEANS]

    def _prepare_to_hide(self) -> None:
        """The estimated poor are protected as counted cases are."""
        self.run.privacy.check_total(self.scan.total_cases)

    def location_values(self) -> dict[Column, Any]:
        return area_values(self.scan.estimates, bool(self.run.privacy.threshold)) | super().location_values()

    def location_styles(self) -> list[Style]:
        """Without a cluster, the first map shows the estimates."""
        clusters, estimates = [members_style(self.scan), hotspot_style(self.scan)], model_styles(self.scan.estimates)
        return clusters + estimates if self.scan.significant else estimates + clusters
