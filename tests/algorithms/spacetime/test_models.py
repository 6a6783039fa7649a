"""Periods, expected cases, warnings and refusals."""

import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hotspotstats.algorithms import Cancelled, InputError, Progress
from hotspotstats.algorithms.inputs.tables.dates import read_dates
from hotspotstats.algorithms.scan.spacetime import (
    Periods,
    SpaceTimeBernoulli,
    SpaceTimePermutation,
    SpaceTimePoisson,
    Tally,
    spacetime_scan,
)
from hotspotstats.algorithms.scan.spacetime.batches import batch_dispersion
from support import columns, warns

MONDAY = np.datetime64("2024-01-01")
LINE = [(x**1.1, 0) for x in range(8)]


def daily(cases):
    place, day = np.indices(np.shape(cases)).reshape(2, -1)
    tally = Tally(place, MONDAY + day, np.ravel(cases))
    return tally, tally.periods("day")


def edges(periods):
    return periods.edges.astype(str).tolist()


def test_without_dates_the_study_period_is_the_datas_whole_units():
    dates = ["2023-02-10", "2023-04-03"]
    assert edges(Periods.covering(dates, "month")) == ["2023-02-01", "2023-03-01", "2023-04-01", "2023-05-01"]
    assert edges(Periods.covering(dates, "year")) == ["2023-01-01", "2024-01-01"]
    assert edges(Periods.covering(dates, "week"))[::8] == ["2023-02-07", "2023-04-04"]
    assert edges(Periods.covering(dates, "day", most=2)) == ["2023-04-02", "2023-04-03", "2023-04-04"]


def test_periods_are_counted_back_and_the_days_left_over_join_the_first():
    assert Periods.between("2024-01-01", "2024-01-24", "week").days.tolist() == [10, 7, 7]
    assert edges(Periods.between("2023-12-31", "2024-03-30", "month"))[1:3] == ["2024-01-31", "2024-03-01"]


@given(st.dates(datetime.date(1990, 1, 1), datetime.date(2030, 1, 1)), st.integers(0, 900), st.integers(0, 3))
def test_every_day_is_in_exactly_one_period(first, days, unit):
    dates = np.datetime64(first) + np.arange(days + 1)
    periods = Periods.covering(dates, ("day", "week", "month", "year")[unit])
    index = periods.index(dates)
    assert (index[0], index[-1]) == (0, len(periods) - 1)
    assert ((periods.edges[index] <= dates) & (dates < periods.edges[index + 1])).all()
    assert periods.index([periods.edges[0] - 1, periods.edges[-1]]).tolist() == [-1, -1]


def test_half_of_nineteen_years_is_nine():
    assert Periods.between("1973-01-01", "1991-12-31", "year").within(50) == 9
    assert Periods.between("2024-01-01", "2024-02-24", "week").within(50) == 3


def test_a_population_changes_linearly_between_its_dates_and_not_beyond():
    cases = Tally([0, 1], ["2020-01-01", "2023-12-31"], [40, 60])
    people = Tally([0, 0, 1], read_dates([2021, 2022, 2021]), [100, 300, 200])
    model = SpaceTimePoisson(cases, cases.periods("year"), people)
    days = np.arange("2020", "2024", dtype="datetime64[D]")
    censuses = np.array(["2021-07-01", "2022-07-01"], "datetime64[D]").astype(int)
    growing = np.interp(days.astype(int) + 0.5, censuses, [100, 300])
    by_year = np.bincount(days.astype("datetime64[Y]").astype(int) - 50, growing)
    assert model.series(np.array([0]))[1] == pytest.approx(100 * by_year / (growing.sum() + 200 * len(days)))


def test_each_stratum_has_its_own_rate():
    cases = Tally([0, 1], ["2024-01-01", "2024-01-02"], [10, 90], strata=["young", "old"])
    people = Tally([0, 0, 1, 1], amounts=[900, 100, 100, 200], strata=["young", "old"] * 2)
    assert SpaceTimePoisson(cases, cases.periods("day"), people).margin.expected == pytest.approx([9 + 30, 1 + 60])


def test_a_weekly_rhythm_is_a_cluster_until_it_is_adjusted_for():
    cases, periods = daily(np.tile([30, 5, 5, 5, 5, 5, 5], (8, 3)))
    scan = spacetime_scan(LINE, SpaceTimePoisson(cases, periods, [1] * 8), max_clusters=1, simulations=19)
    assert scan.significant
    assert warns(scan, "time_adjustment")
    for adjustment in ("weekday", "period"):
        model = SpaceTimePoisson(cases, periods, [1] * 8, time_adjustment=adjustment)
        assert spacetime_scan(LINE, model, simulations=0).llr == pytest.approx(0, abs=1e-9)


def test_the_permutation_model_can_allow_for_a_clinic_that_opens_only_on_mondays():
    counts = np.full((8, 21), 4)
    counts[0] = [20, 0, 0, 0, 0, 0, 0] * 3
    assert spacetime_scan(LINE, SpaceTimePermutation(*daily(counts)), simulations=0).llr > 10
    adjusted = SpaceTimePermutation(*daily(counts), time_adjustment="weekday")
    assert spacetime_scan(LINE, adjusted, simulations=0).llr == pytest.approx(0, abs=1e-9)


def test_a_second_outbreak_in_the_same_place_is_reported_if_asked_for():
    counts = np.full((8, 20), 3)
    counts[2, 3:5], counts[2, 14] = 30, 25
    model = SpaceTimePoisson(*daily(counts), [1] * 8)
    found = {
        overlap: [
            (c.members.tolist(), c.periods)
            for c in spacetime_scan(LINE, model, overlap=overlap, simulations=19).significant
        ]
        for overlap in ("none", "time", "satscan")
    }
    assert found["time"] == found["satscan"] == [([2], range(3, 5)), ([2], range(14, 15))]
    assert found["none"] == found["time"][:1]


def test_overdispersed_replicates_do_not_take_lasting_differences_for_outbreaks():
    counts = np.random.default_rng(1).poisson(np.array([[4], [12], [6], [15], [3], [9], [14], [5]]), (8, 20))
    models = [SpaceTimePoisson(*daily(counts), [1] * 8, overdispersion=allow) for allow in (False, True)]
    plain, allowing = (spacetime_scan(LINE, model, simulations=99) for model in models)
    assert plain.p_value == 0.01
    assert allowing.p_value > 0.1


@pytest.mark.parametrize("mean", [0.05, 20])
@pytest.mark.parametrize("size", [1, 3])
def test_batches_of_three_vary_three_times_as_much_whatever_the_trend_and_the_places_rates(mean, size):
    means = mean * np.outer(np.linspace(0.5, 1.5, 60), np.linspace(0.5, 1.5, 200))
    model = SpaceTimePoisson(*daily(size * np.random.default_rng(1).poisson(means)), [1] * 60)
    test = batch_dispersion(model.cases, model.weights)
    assert (test.ratio, test.excessive) == (pytest.approx(size, rel=0.08), size > 1)


def test_duplicates_in_a_list_of_cases_are_warned_of_but_an_outbreak_is_not():
    def warned(xy, days):
        cases = Tally(np.arange(len(days)), MONDAY + days)
        scan = spacetime_scan(xy, SpaceTimePermutation(cases, cases.periods("day")), max_duration=5, simulations=19)
        return warns(scan, "batches")

    generator = np.random.default_rng(1)
    xy, days = generator.integers(9, size=(300, 2)), generator.integers(40, size=300)
    assert warned(np.tile(xy, (2, 1)), np.tile(days, 2))
    assert not warned(np.vstack([xy, [(4, 4)] * 30]), np.append(days, [20] * 30))


def test_batches_are_warned_of_even_when_they_put_every_place_in_a_cluster():
    counts = 10 * np.random.default_rng(1).poisson(1, (8, 40))
    scan = spacetime_scan(LINE, SpaceTimePermutation(*daily(counts)), overlap="time", max_duration=10, simulations=19)
    assert scan.significant_labels.all()
    assert warns(scan, "batches")


@pytest.mark.parametrize("model", [SpaceTimePermutation, lambda *data: SpaceTimePoisson(*data, [1] * 8)])
def test_a_large_outbreak_is_not_taken_for_batches(model):
    means = np.full((8, 40), 10.0)
    means[:2, 35:] = 100
    scan = spacetime_scan(LINE, model(*daily(np.random.default_rng(1).poisson(means))), simulations=19)
    assert not warns(scan, "batches")


def test_meningitis_clusters_are_satscans():
    cases, districts = columns("imdepi_cases.csv"), columns("imdepi_districts.csv")
    tally = Tally([districts["district"].tolist().index(code) for code in cases["district"]], cases["date"])
    model = SpaceTimePoisson(tally, tally.periods("month"), districts["population"])
    xy, options = np.column_stack([districts["x"], districts["y"]]), {"max_duration_units": 12, "max_population": 10}
    first, second = spacetime_scan(xy, model, overlap="time", max_clusters=2, simulations=0, **options).clusters
    assert (first.llr, second.llr) == pytest.approx((60.862503, 26.685252), abs=2e-6)
    assert (first.observed, round(first.relative_risk, 1), str(first.end_date)) == (27, 25.4, "2005-06-30")
    latest = spacetime_scan(xy, model, prospective=True, simulations=19, **options).clusters[0]
    assert (latest.llr, latest.recurrence) == pytest.approx((21.325947, 20 * 365.25 / 12))


def test_cases_outside_the_study_period_are_counted():
    cases = Tally([0, 1, 1, 0], ["2023-12-31", "2024-01-01", "2024-01-02", "2024-02-01"], [2, 1, 1, 3])
    model = SpaceTimePermutation(cases, Periods.between("2024-01-01", "2024-01-09", "day"))
    assert (model.n_outside, model.margin.total_response) == (5, 2)
    assert "5, in 2 rows (0, 3)" in str(model.cautions[0])


def test_a_mistyped_year_is_pointed_out():
    cases = Tally([0] * 21, [*(MONDAY + np.arange(20)), np.datetime64("2014-01-05")])
    assert "between 2014-01-05 and 2024-01-01" in str(SpaceTimePermutation(cases, cases.periods("day")).cautions[0])


def test_a_first_week_that_the_data_only_partly_cover_is_pointed_out():
    cases, _ = daily(np.full((8, 30), 2))
    (caution,) = SpaceTimePoisson(cases, cases.periods("week"), [1] * 8).cautions
    assert "from 2024-01-01 to 2024-01-30, but the study period from 2023-12-27" in str(caution)
    assert SpaceTimePoisson(cases, cases.periods("week", "2024-01-01"), [1] * 8).cautions == ()
    monthly = Tally([0, 0, 0], ["2024-01-15", "2024-02-15", "2024-03-01"], [500] * 3)
    assert SpaceTimePoisson(monthly, monthly.periods("month"), [1]).cautions == ()


def test_expected_counts_that_lack_the_rows_without_cases_are_pointed_out():
    cases, periods = daily([[1, 0, 0], [2, 1, 1]])
    due = cases.with_amounts(np.ones(6))
    assert SpaceTimePoisson(cases, periods, expected=due).cautions == ()
    (caution,) = SpaceTimePoisson(cases, periods, expected=due.take(cases.amounts > 0)).cautions
    assert "(2 in all) have no row for 1 row (0)" in str(caution)


def test_a_long_run_logs_its_cost_before_it_starts():
    generator, notes = np.random.default_rng(0), []
    cases = Tally(np.arange(3000), MONDAY + generator.integers(365, size=3000))
    progress = Progress(cancelled=lambda: bool(notes), log=notes.append)
    with pytest.raises(Cancelled):
        spacetime_scan(
            generator.random((3000, 2)), SpaceTimePermutation(cases, cases.periods("day")), progress=progress
        )
    assert "minutes" in str(notes[0])


TWO_DAYS = Tally([0, 1], ["2024-01-01", "2024-01-02"])
YEARS = Tally([0, 1], read_dates([2020, 2021]))


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: SpaceTimePermutation(TWO_DAYS, TWO_DAYS.periods("month")), "single period"),
        (lambda: SpaceTimePermutation(YEARS, YEARS.periods("month")), "only the week, month or year"),
        (lambda: SpaceTimePermutation(TWO_DAYS, Periods.between("2020-01-01", "2020-12-31")), "no cases from"),
        (lambda: SpaceTimePermutation(TWO_DAYS, TWO_DAYS.periods("day"), time_adjustment="weekday"), "at least 14"),
        (lambda: SpaceTimePoisson(TWO_DAYS, TWO_DAYS.periods("day"), [5, 0]), "population.* is 0"),
        (lambda: SpaceTimePoisson(TWO_DAYS, TWO_DAYS.periods("day")), "permutation"),
        (lambda: SpaceTimeBernoulli(TWO_DAYS, TWO_DAYS.periods("day"), [2, 0]), "larger than"),
        (lambda: Periods.between("2024-02-01", "2024-01-01"), "before it starts"),
        (lambda: Periods.between("1024-01-01", "2024-01-01", "day"), "mistyped"),
        (lambda: Tally([0], ["soon"]), "must hold dates"),
        (lambda: spacetime_scan(LINE, SpaceTimePermutation(*daily(np.ones((8, 4)))), max_duration=10), "Raise it"),
        (lambda: spacetime_scan(LINE[:3], SpaceTimePermutation(*daily(np.ones((8, 4))))), "3 points for 8"),
    ],
)
def test_what_cannot_be_scanned_is_explained(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()
