"""What the reader makes of periods, of populations that rows repeat or split, and of names."""

import itertools

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from hotspotstats.algorithms.progress import SILENT
from hotspotstats.processing_provider.declaring.log import Log
from hotspotstats.processing_provider.declaring.settings import Settings
from hotspotstats.processing_provider.reading.reader import Reader
from hotspotstats.processing_provider.reading.snapshots import without_layers
from hotspotstats.processing_provider.reading.study import read_study
from support.processing import Feedback, layer, refusal, run

IDS = list("abcde")
PEOPLE = np.array([1100, 2300, 900, 4100, 1700])
PLACES = {"id": IDS, "name": ["Alder", "Birch", "Cedar", "Dogwood", ""], "people": PEOPLE, "pop2010": PEOPLE}
JOIN = {"ID_FIELD": "id", "LOCATIONS_ID_FIELD": "id", "CASES_FIELD": "cases"}
OWN = JOIN | {"POPULATION_FIELD": "people"}
CENSUS = JOIN | {"POPULATION_ID_FIELD": "id", "POPULATION_COUNT_FIELD": "people"}


def places():
    return layer(PLACES, [(1000 + 10 * x, 1000) for x in range(5)], name="places")


def table(people=lambda place, **_: PEOPLE[place], without=lambda **_: False, **levels):
    """A row for each place and combination of the levels, with 1 to 5 cases by place."""
    rows = [dict(zip(["place", *levels], row, strict=True)) for row in itertools.product(range(5), *levels.values())]
    rows = [row for row in rows if not without(**row)]
    figures = {"cases": [row["place"] + 1 for row in rows], "people": [int(people(**row)) for row in rows]}
    return layer(
        {"id": [IDS[row["place"]] for row in rows], **{k: [row[k] for row in rows] for k in levels}, **figures}
    )


def read(rows, **values):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hotspotstats:spatialscan")
    context, values = QgsProcessingContext(), {"INPUT": rows, "LOCATIONS": places(), **values}
    settings = Settings(algorithm, without_layers(algorithm, values, context), context)
    return read_study(Reader(settings, Log(settings, Feedback()), SILENT))


def growing(place, year, **_):
    return PEOPLE[place] + (year - 2018) ** 2


def test_a_population_that_each_cause_repeats_is_counted_once():
    study = read(
        table(cause=["heart", "lung", "stroke"], without=lambda place, cause: place < 2 and cause > "i"), **OWN
    )
    assert study.population.by_location().tolist() == PEOPLE.tolist()
    assert study.cases.by_location().tolist() == [1, 2, 9, 12, 15]
    assert "counted once" in study.log.warnings[0]


def test_it_is_still_added_up_over_the_sexes_and_the_years():
    def people(place, sex, year, cause):
        return PEOPLE[place] + 7 * (sex == "F")

    study = read(table(people, cause=["heart", "lung"], sex=["F", "M"], year=[2020, 2021]), **OWN)
    assert study.population.by_location().tolist() == (2 * (2 * PEOPLE + 7)).tolist()
    assert study.coverage.is_person_years
    assert study.coverage.person_years(10.0) == 10


def test_equal_populations_of_some_age_groups_are_no_repetition():
    study = read(table(lambda place, age: 40 + (age > 1) * age * place, age=[0, 1, 2, 3]), **OWN)
    assert study.population.by_location().tolist() == [160 + 5 * place for place in range(5)]


def test_one_place_that_breaks_the_repetition_is_an_error():
    rows = table(lambda place, cause: PEOPLE[place] + (place == 2 and cause == "b"), cause=list("abc"))
    message = refusal("spatialscan", INPUT=rows, LOCATIONS=places(), **OWN)
    assert "differs" in message and "(c)" in message


def test_a_period_uses_only_its_own_rows_and_their_mean_population():
    period = {"DATE_FIELD": "year", "START_DATE": "2020-01-01", "END_DATE": "2021-12-31"}
    study = read(table(growing, year=[2019, 2020, 2021, 2022]), **OWN, **period)
    assert study.cases.by_location().tolist() == [2, 4, 6, 8, 10]
    assert study.population.by_location() == pytest.approx(PEOPLE + 6.5)
    assert (str(study.coverage.first), str(study.coverage.last), study.coverage.years) == (
        *list(period.values())[1:],
        2,
    )
    assert study.log.warnings == []


def test_a_year_without_a_row_had_no_cases_but_the_same_people():
    rows = table(year=[2019, 2020, 2021], without=lambda place, year: (place, year) == (0, 2020))
    study = read(rows, **OWN, DATE_FIELD="year")
    assert study.population.by_location() == pytest.approx(PEOPLE)
    assert "no row for 1 feature (a)" in study.log.warnings[0]


@pytest.mark.parametrize(("years", "more"), [([2018, 2019, 2020, 2021], 4), ([2018, 2022], 8)])
def test_a_table_of_population_gives_the_period_its_own_year_or_else_is_interpolated(years, more):
    dated = {"POPULATION_TABLE": table(growing, year=years), "POPULATION_DATE_FIELD": "year", "DATE_FIELD": "year"}
    study = read(table(year=[2019, 2020]), **CENSUS, **dated, START_DATE="2020-01-01")
    assert study.population.by_location() == pytest.approx(PEOPLE + more, abs=0.03)
    assert study.log.warnings == []


@pytest.mark.parametrize(
    ("period", "words"),
    [
        ({"DATE_FIELD": "year", "START_DATE": "2020-06-01"}, "cuts in two"),
        ({"DATE_FIELD": "year", "END_DATE": "2018-12-31"}, "No row is in the study period"),
        ({"END_DATE": "2020-12-31"}, "DATE_FIELD"),
    ],
)
def test_a_period_that_does_not_fit_the_rows_is_explained(period, words):
    assert words in refusal("spatialscan", INPUT=table(year=[2019, 2020]), LOCATIONS=places(), **OWN, **period)


def test_cases_and_people_of_different_years_get_a_warning():
    rows = table(year=[2020, 2021, 2022])
    study = read(rows, **JOIN, LOCATIONS_POPULATION_FIELD="pop2010")
    assert all(words in study.log.warnings[0] for words in ("2020–2022", "pop2010", "for 2010"))
    study = read(rows, **CENSUS, POPULATION_TABLE=table(growing, year=[2020, 2021]))
    assert "for 2020–2021" in study.log.warnings[0]
    assert study.coverage.person_years(2000.0) == 3000


def test_places_are_called_by_name_and_else_by_id():
    study = read(table(without=lambda place: place == 1), **OWN, LOCATIONS_NAME_FIELD="name")
    assert study.names.tolist() == ["Alder", "Cedar", "Dogwood", "e"]
    assert "(b Birch)" in study.log.warnings[0]


@pytest.mark.parametrize("levels", [{}, {"year": [2020, 2021]}])
def test_a_table_of_counts_without_its_field_of_cases_gets_a_warning(levels):
    scan = run("spatialscan", INPUT=table(**levels), LOCATIONS=places(), SIMULATIONS=0, **OWN | {"CASES_FIELD": None})
    assert scan.warned("CASES_FIELD", "one case", '"cases"')


def test_a_list_of_cases_gets_none():
    rows = layer({"id": list("aaabccddddde"), "case_number": [f"K{n}" for n in range(12)]})
    study = read(rows, **JOIN | {"CASES_FIELD": None}, LOCATIONS_POPULATION_FIELD="people")
    assert study.log.warnings == []
