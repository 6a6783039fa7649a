"""Each place's rate, standardised and smoothed."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import FloatArray
from ...algorithms.errors import listing
from ...algorithms.inputs.tables.ids import canonical
from ...algorithms.limits import check_smoothed_locations
from ...ui.columns import rates as columns
from ...ui.columns.scan import STANDOUT
from ...ui.reports.blocks import Findings
from ...ui.reports.rates.common import ByPlace
from ...ui.reports.rates.rate_map import RateMapReport
from ...ui.reports.scans.wording import span
from ...ui.results import Column
from ...ui.styles import Style
from ...ui.styles import rates as styles
from ...ui.translation import tr
from ..declaring.common import COORDINATES, ID_FIELD, MISSING_VALUES, UNMATCHED
from ..declaring.data import CASES_FIELD, PERIOD, POPULATION_FIELD, POPULATION_TABLE, STRATA_FIELDS, check_baseline
from ..declaring.groups import RATES
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import Choice, Field, Holds, Layer, Number
from ..declaring.presentation import PRESENTATION, SUBJECT
from ..declaring.settings import Refusal, Settings
from ..declaring.weights import ADJACENCY, ISLANDS, TOLERANCE
from ..reading.neighbours import Neighbourhood
from ..reading.strata import strata_of
from ..reading.study import Study, read_study
from ..running.algorithm import Algorithm
from ..running.run import Run
from .parameters import ALPHA, AT_RISK, INPUT, N_LOCATIONS, TOTAL_CASES

if TYPE_CHECKING:
    from ...algorithms.rates import RateMap
SMOOTHING = Choice(
    "SMOOTHING",
    tr("Smoothing"),
    tr(
        "The rate of a small place is mostly chance. Smoothing moves it towards the rates of other places: much if the "
        "place has few cases, and hardly at all if it has many."
    ),
    {
        "neighbours": tr("Towards the neighbours (Besag, York and Mollié)"),
        "map": tr("Towards the whole map (empirical Bayes)"),
        "none": tr("None"),
    },
)
RISK_THRESHOLD = Number(
    "RISK_THRESHOLD",
    tr("Threshold of relative risk"),
    tr("Each place gets the chance that its true risk is above this. 1.5 means 50% more cases than expected."),
    1,
    1e-6,
    advanced=True,
)
STANDARD_TABLE = Layer(
    "STANDARD_TABLE",
    tr("Table of a standard population"),
    tr(
        "A table with a row for each category that you adjust for. Its fields of categories must have the same names "
        "as in the input. Use it to compare rates with those of other reports. Without it, the standard is the whole "
        "map's population."
    ),
    optional=True,
    advanced=True,
)
STANDARD_FIELD = Field(
    "STANDARD_FIELD",
    tr("Population in the standard table"),
    tr("The number or the share of people in each category."),
    Holds.POPULATION,
    "STANDARD_TABLE",
    optional=True,
    advanced=True,
)
NEIGHBOURS = replace(
    ADJACENCY,
    help=tr(
        "The places towards which a risk is smoothed. Points have no boundaries, so they always use the last option."
    ),
    advanced=True,
)
OUTPUT = Sink("OUTPUT", tr("Rates"), tr("The locations, each with its rates and their intervals."), columns.OF_RATES)

OVERALL_RATE = Statistic("OVERALL_RATE", tr("The whole map's rate per 100,000"))
VARIATION_P = Statistic("VARIATION_P", tr("p-value for the same risk everywhere"))
N_HIGH = Statistic("N_HIGH", tr("Locations clearly above average"), int)
N_LOW = Statistic("N_LOW", tr("Locations clearly below average"), int)
N_UNRELIABLE = Statistic("N_UNRELIABLE", tr("Locations with fewer than 20 cases"), int)
THETA = Statistic("THETA", tr("Gamma shape of the risks; NULL if they vary no more than chance explains"))
SPATIAL_VARIANCE = Statistic("SPATIAL_VARIANCE", tr("Spatial variance of the smoothing"))
INDEPENDENT_VARIANCE = Statistic("INDEPENDENT_VARIANCE", tr("Independent variance of the smoothing"))

NEIGHBOURS_FOUND = 0.3  # of the progress bar


class RateMapAlgorithm(Algorithm):
    ID = "ratemap"
    TITLE = tr("Map rates")
    GROUP = RATES
    PURPOSE = tr("Gives each place its rate with an interval, adjusted for age if you wish, and a smoothed risk.")
    WHEN = tr(
        "You have cases and a population by district, and want to know which places are high or low, one by one. To "
        "test whether a group of neighbouring places stands out, use the spatial scan instead."
    )
    READING = tr(
        "The map shows the smoothed risk: 1.5 means 50% more cases than expected. The report says which places are "
        "clearly above or below average, and ranks them all. A rate that is based on fewer than 20 cases is marked as "
        "unreliable. The layer has further styles, for the rates themselves and for their certainty."
    )
    TAGS = tr(
        "rate, incidence, prevalence, SMR, SIR, age-adjusted, standardised, smoothing, empirical bayes, BYM, disease "
        "mapping, funnel plot, choropleth"
    )
    PARAMETERS = (
        *(INPUT, ID_FIELD, CASES_FIELD, *AT_RISK, STANDARD_TABLE, STANDARD_FIELD, *PERIOD, SMOOTHING, RISK_THRESHOLD),
        *(NEIGHBOURS, TOLERANCE, ISLANDS, *COORDINATES, MISSING_VALUES, ALPHA, *PRESENTATION),
    )
    OUTPUTS = (OUTPUT, UNMATCHED)
    STATISTICS = (
        *(N_LOCATIONS, TOTAL_CASES, OVERALL_RATE, VARIATION_P, N_HIGH, N_LOW, N_UNRELIABLE),
        *(THETA, SPATIAL_VARIANCE, INDEPENDENT_VARIANCE),
    )

    def check(self, settings: Settings) -> None:
        check_baseline(settings, tr("Rates need a population or expected counts."))
        if settings.given(STANDARD_TABLE):
            because = tr("A standard population gives the size of each category that you adjust for.")
            settings.require(STANDARD_FIELD, because=because)
            settings.require(STRATA_FIELDS, because=because)
            settings.require(POPULATION_FIELD, POPULATION_TABLE, because=because)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.rates import rate_map

        spatial = run[SMOOTHING] == "neighbours"
        study = read_study(run.reader, located=spatial)
        places, cases, coverage = study.places, study.cases.by_stratum(), study.coverage
        yearly = coverage.years is not None
        people = study.population.by_stratum() if study.population else None
        expected = study.expected.by_location() if study.expected else None
        run.privacy.look_for_homes(places, study.people)
        neighbourhood = Neighbourhood.of(places) if spatial else None
        with study.log.about(places.labels, {"join_islands": ISLANDS}) as log:
            check_smoothed_locations(len(places) * spatial)  # before the neighbours are sought
            if study.expected and study.adjusted_for:
                expected = study.standardised()
            found = log.compute(
                rate_map,
                cases,
                coverage.person_years(people) if people is not None and yearly else people,
                neighbourhood.adjacency(run.progress.part(0, NEIGHBOURS_FOUND)) if neighbourhood else None,
                expected=expected,
                standard=_standard(run, study) if run.given(STANDARD_TABLE) else None,
                smoothing=run[SMOOTHING],
                risk_threshold=run[RISK_THRESHOLD],
                alpha=run[ALPHA],
                progress=run.progress.part(NEIGHBOURS_FOUND, 1),
            )
        log.warn_all(found.cautions)
        run.record(_statistics(found))
        values = _values(found) | {
            columns.POPULATION: found.population * np.nan if people is None else people.sum(axis=1)
        }
        layer = run.extend(OUTPUT, places, values, _styles(found, bool(study.adjusted_for), run[RISK_THRESHOLD]))
        return RateMapReport(
            found,
            ByPlace(layer, study.names, run[SUBJECT] or tr("cases")),
            span(coverage.first, coverage.last) if coverage.first and coverage.last else "",
            yearly,
            study.adjusted_for,
            run.table(STANDARD_TABLE).name if run.given(STANDARD_TABLE) else "",
            neighbourhood.sentence() if neighbourhood else "",
            run[RISK_THRESHOLD],
        ).findings()


def _standard(run: Run, study: Study) -> FloatArray:
    """The standard population of each of the study's strata."""
    table = run.table(STANDARD_TABLE, None, also=[STRATA_FIELDS]).complete(STANDARD_FIELD, STRATA_FIELDS)
    names, (strata,) = strata_of(table)
    theirs, ours = ({tuple(map(canonical, name.split(", "))): name for name in each} for each in (names, study.strata))
    sizes = dict(zip(names, np.bincount(strata, table.amounts(STANDARD_FIELD)), strict=True))
    if lacking := [name for key, name in ours.items() if key not in theirs]:
        message = tr('"{table}" has no row for these categories: {strata}. It has {others}. Write them alike in both.')
        raise Refusal(message.format(table=table.name, strata=listing(lacking), others=listing(names)))
    if unused := [name for key, name in theirs.items() if key not in ours]:
        message = tr('The data lack these categories of "{table}", so the standardised rates leave them out: {strata}.')
        run.log.warn(message.format(table=table.name, strata=listing(unused)))
    return np.array([sizes[theirs[key]] for key in ours])


def _values(found: RateMap) -> dict[Column, Any]:
    values: dict[Column, Any] = dict.fromkeys(columns.OF_RATES, np.full(len(found.cases), np.nan))
    fields = (columns.CRUDE, columns.RATIO, columns.DIRECT, columns.SMOOTHED)
    for names, estimates in zip(fields, (found.crude, found.smr, found.direct, found.smoothed), strict=True):
        if estimates is not None:
            values |= dict(zip(names, (estimates.value, estimates.low, estimates.high), strict=True))
    if found.smoothed is not None:
        values[columns.P_ABOVE] = found.smoothed.p_above
    flags = {columns.RELIABLE: 1 * found.reliable, STANDOUT: np.where(found.expected > 0, found.standout, np.nan)}
    return values | flags | {columns.CASES: found.cases, columns.EXPECTED: found.expected}


def _styles(found: RateMap, adjusted: bool, threshold: float) -> list[Style]:
    looks = [styles.smr_style(found.smr.value[found.reliable])]
    if not np.isnan(found.overall_rate):
        column, rates = (columns.STD_RATE, found.direct) if adjusted else (columns.RATE, found.crude)
        looks.insert(0, styles.rate_style(column, rates.value[found.reliable & ~np.isnan(rates.value)]))
    # A map on which most rates are unreliable would be mostly hatching.
    looks.insert(len(looks) if found.reliable.mean() >= 0.5 else 0, styles.standout_style())
    if found.smoothed is None:
        return looks
    return [styles.smoothed_style(found.smoothed.value), styles.chance_style(threshold), *looks]


def _statistics(found: RateMap) -> dict[Statistic, Any]:
    return {
        N_LOCATIONS: len(found.cases),
        TOTAL_CASES: found.cases.sum(),
        OVERALL_RATE: found.overall_rate,
        VARIATION_P: found.risks.p_value,
        N_HIGH: np.count_nonzero(found.standout == 1),
        N_LOW: np.count_nonzero(found.standout == -1),
        N_UNRELIABLE: np.count_nonzero(~found.reliable),
        THETA: found.risks.shape,
        SPATIAL_VARIANCE: found.smoothed and found.smoothed.spatial_variance,
        INDEPENDENT_VARIANCE: found.smoothed and found.smoothed.independent_variance,
    }
