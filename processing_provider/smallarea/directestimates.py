"""From a survey's respondents to an estimate for each area."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import AnyArray
from ...algorithms.errors import Caution
from ...algorithms.limits import MAX_RESPONDENTS
from ...ui.columns import smallarea as columns
from ...ui.reports.blocks import Findings
from ...ui.reports.smallarea.direct import DesignFields, DirectReport
from ...ui.results import Column
from ...ui.styles.smallarea import direct_styles
from ...ui.text import Share, number
from ...ui.translation import tr
from ..declaring.common import (
    INPUT,
    LOCATIONS,
    LOCATIONS_ID_FIELD,
    LOCATIONS_NAME_FIELD,
    MISSING_VALUES,
    NAME_FIELD,
    UNMATCHED,
)
from ..declaring.groups import SMALL_AREAS
from ..declaring.outputs import Sink, Statistic, attributes_of
from ..declaring.parameters import ANY_TABLE, Choice, Field, Holds, Number
from ..declaring.settings import Refusal, Settings
from ..reading.places import Places, read_places
from ..reading.table import InputTable
from ..running.algorithm import Algorithm
from ..running.run import Run
from .privacy import FOR_NEXT_STEP, HIDE_RESPONDENTS, without_small_samples

if TYPE_CHECKING:
    from ...algorithms.smallarea import DirectEstimates

AREA_FIELD = Field("AREA_FIELD", tr("Area"), tr("The name or code of the area that the respondent lives in."), Holds.ID)
VALUE_FIELD = Field(
    "VALUE_FIELD", tr("Value"), tr("What to estimate: income or consumption, or 1 for poor and 0 for not poor.")
)
THRESHOLD = Number(
    "THRESHOLD",
    tr("Poverty line"),
    tr("The estimate becomes the share of values below this line. Without a line, it is the mean."),
    optional=True,
)
THRESHOLD_FIELD = Field(
    "THRESHOLD_FIELD",
    tr("Poverty line of each respondent"),
    tr("Use this in place of one poverty line for all, if the line differs by region or by household."),
    optional=True,
    advanced=True,
)
WEIGHT_FIELD = Field(
    "WEIGHT_FIELD",
    tr("Survey weight"),
    tr(
        "How many households or people the respondent stands for. For a rate among people, use the household's weight "
        "times its size."
    ),
    optional=True,
)
STRATUM_FIELD = Field(
    "STRATUM_FIELD",
    tr("Stratum"),
    tr("The group, such as a region or its urban part, within which the respondent was drawn."),
    Holds.CATEGORY,
    optional=True,
)
PSU_FIELD = Field(
    "PSU_FIELD",
    tr("Sampling unit"),
    tr(
        "The village or block that was drawn before its households were (the primary sampling unit, or PSU). If the "
        "survey has such units and you leave this empty, the errors come out too small."
    ),
    Holds.CATEGORY,
    optional=True,
)
EFFECTIVE_SIZE = Choice(
    "EFFECTIVE_SIZE",
    tr("Effective sample size from"),
    tr(
        "How the field n_eff is computed. If a model comes next and the areas have only a few sampling units each, "
        "choose the pooled design effect."
    ),
    {"own": tr("Each area's own variance"), "pooled": tr("The pooled design effect")},
    advanced=True,
)
BOUNDARIES = (
    replace(
        LOCATIONS,
        label=tr("Areas"),
        help=tr("The map of the areas. The result then has all its features and fields, the unsampled areas too."),
        advanced=False,
    ),
    replace(LOCATIONS_ID_FIELD, label=tr("Name or code in the areas"), advanced=False),
    replace(LOCATIONS_NAME_FIELD, label=tr("Name to show, in the areas")),
)
OUTPUT = Sink("OUTPUT", tr("Direct estimates"), tr("A row for each area."), columns.OF_DIRECT, ANY_TABLE)

OVERALL = Statistic("OVERALL", tr("Estimate of the whole survey"))
POOLED_DESIGN_EFFECT = Statistic("POOLED_DESIGN_EFFECT", tr("Pooled design effect"))
N_RESPONDENTS = Statistic("N_RESPONDENTS", tr("Respondents"), int)
N_SAMPLED = Statistic("N_SAMPLED", tr("Sampled areas"), int)


class DirectEstimationAlgorithm(Algorithm):
    ID = "directestimates"
    TITLE = tr("Direct estimates from a survey")
    GROUP = SMALL_AREAS
    PURPOSE = tr(
        "Estimates each area's rate or mean from its own respondents, with errors that follow the survey's design."
    )
    WHEN = tr(
        "You have a survey with one row for each household or person, and want a poverty rate or a mean for each "
        "district. Give the map of the areas too, with its census fields, and the result is ready for small-area "
        "estimation."
    )
    READING = tr(
        "If you gave a poverty line, the estimate is a proportion: 0.12 means 12%. The coefficient of variation (CV) "
        "is the standard error divided by the estimate. Above 0.3, the estimate is too uncertain to publish. The "
        "layer's second style, Reliability, maps the CV. With a few dozen households in an area most estimates are "
        "unreliable, and small-area estimation is the next step."
    )
    TAGS = tr("survey, household, poverty, weights, strata, psu, domain, design effect, standard error, headcount")
    PARAMETERS = (
        replace(
            INPUT, label=tr("Survey"), help=tr("One row for each respondent: a layer, a spreadsheet or a CSV file.")
        ),
        *(AREA_FIELD, VALUE_FIELD, THRESHOLD, THRESHOLD_FIELD, WEIGHT_FIELD, STRATUM_FIELD, PSU_FIELD),
        *(
            *BOUNDARIES,
            replace(NAME_FIELD, label=tr("Area's name to show, in the survey")),
            EFFECTIVE_SIZE,
            MISSING_VALUES,
        ),
        *(HIDE_RESPONDENTS, FOR_NEXT_STEP),
    )
    OUTPUTS = (OUTPUT, UNMATCHED)
    STATISTICS = (OVERALL, POOLED_DESIGN_EFFECT, N_RESPONDENTS, N_SAMPLED)

    def check(self, settings: Settings) -> None:
        settings.at_most_one(THRESHOLD, THRESHOLD_FIELD)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.smallarea import direct_estimates

        if (count := run[INPUT].count) > MAX_RESPONDENTS:
            message = tr("The survey has {count} rows, and the limit is {limit}. Analyse one region at a time.")
            raise Refusal(message.format(count=number(count), limit=number(MAX_RESPONDENTS)))
        places = read_places(run.reader, AREA_FIELD, located=False)
        sample = run.table(INPUT)
        for done, field in enumerate((WEIGHT_FIELD, STRATUM_FIELD, PSU_FIELD), 1):
            run.progress.update(0.1 * done)  # a large survey's text takes seconds for each field
            sample = sample.complete(field)
        run.progress.update(0.4)
        area, value = _answers(sample, places)
        run.progress.update(0.6)
        with run.log.about(sample.ids) as log:
            direct = log.compute(
                direct_estimates,
                area,
                value,
                threshold=sample[THRESHOLD_FIELD] if run.given(THRESHOLD_FIELD) else run[THRESHOLD],
                weight=sample[WEIGHT_FIELD],
                stratum=sample[STRATUM_FIELD],
                psu=sample[PSU_FIELD],
                areas=places.ids if places.joined else None,
                effective_size=run[EFFECTIVE_SIZE],
                progress=run.progress.part(0.6, 1),
            )
        warn_of_design(run, weighted=run.given(WEIGHT_FIELD), clustered=run.given(PSU_FIELD))
        for caution in direct.cautions:
            rows = caution.parts.get("rows")
            named = {} if rows is None else {"rows": log.features(INPUT, sample.ids, rows.positions)}
            log.warn(Caution(caution.template, **caution.parts | named))
        overall = Share(direct.overall) if direct.proportions else direct.overall
        run.record({OVERALL: overall, POOLED_DESIGN_EFFECT: direct.design_effect})
        run.record({N_RESPONDENTS: direct.n.sum(), N_SAMPLED: direct.sampled.sum()})
        values, styles = without_small_samples(_values(direct), direct, run.privacy.threshold), direct_styles(direct)
        areas = run.extend(OUTPUT, places, values, styles) if places.joined else run.write(OUTPUT, values, None, styles)
        if run.privacy.threshold and run[FOR_NEXT_STEP]:
            run.reveal(OUTPUT, _values(direct))
            run.log.say(
                tr("The layer of direct estimates keeps every small count for the next step. Do not publish it.")
            )
        below_a_line = run.given(THRESHOLD) or run.given(THRESHOLD_FIELD)
        design = DesignFields(run[WEIGHT_FIELD], run[STRATUM_FIELD], run[PSU_FIELD], run[EFFECTIVE_SIZE])
        names = places.names if places.joined else _names(places, direct.areas)
        return DirectReport(direct, names, areas, below_a_line, design).findings()


def warn_of_design(run: Run, *, weighted: bool, clustered: bool) -> None:
    """Few surveys are simple random samples, and leaving out the design gives wrong figures without any other sign."""
    if not weighted:
        message = tr(
            "The survey was analysed without weights, so every respondent counts equally. Most surveys sample some "
            "places or groups more heavily than others, and the estimates are then biased. If the survey has weights, "
            "make the direct estimates again with {setting}."
        )
        run.log.warn(message.format(setting=run.label(WEIGHT_FIELD)))
    if not clustered:
        message = tr(
            "The survey was analysed without sampling units, as if every respondent had been drawn separately. If "
            "villages or blocks were drawn first, the errors are too small and the estimates look more reliable than "
            "they are. In that case, make the direct estimates again with {setting}."
        )
        run.log.warn(message.format(setting=run.label(PSU_FIELD)))


def _names(places: Places, areas: AnyArray) -> list[str]:
    """What the areas are called, where each of the survey's rows is a place of its own."""
    rows = places.rows
    named = (
        []
        if rows.sheet.names is None
        else zip(rows.sheet.values(rows.settings[AREA_FIELD], Holds.CATEGORY), rows.sheet.names, strict=True)
    )
    names = dict(sorted({pair for pair in named if pair[1]}, reverse=True))
    return [names.get(area, area) for area in areas.tolist()]


def _answers(sample: InputTable, places: Places) -> tuple[AnyArray, AnyArray]:
    """Each respondent's area and value. One that is skipped keeps its place in the design, with a value of NaN."""
    sheet, rows = sample.sheet, places.rows
    area = np.empty(len(sheet), dtype=object)
    if places.joined:
        area[rows.rows] = places.ids[places.index]
    else:
        area[:] = sheet.values(sample.settings[AREA_FIELD], Holds.CATEGORY)
        rows = rows.complete(AREA_FIELD, holds=Holds.CATEGORY)
    located = np.isin(sample.rows, rows.rows)
    answered = np.isin(sample.rows, sample.take(located).complete(VALUE_FIELD, THRESHOLD_FIELD).rows)
    return np.where(located, area[sample.rows], area[rows.rows[0]]), np.where(answered, sample[VALUE_FIELD], np.nan)


def _values(direct: DirectEstimates) -> dict[Column, Any]:
    return {
        columns.AREA: direct.areas,
        **attributes_of(
            direct, columns.N, columns.N_EFF, columns.ESTIMATE, columns.VARIANCE, columns.STD_ERROR, columns.CV
        ),
        columns.N_UNITS: direct.units,
        columns.POOLED: direct.pooled,
        columns.N_WEIGHTED: direct.weighted_n,
    }
