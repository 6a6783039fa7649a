import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.inputs.tables.dates import read_dates


def read(values, **options):
    return read_dates(values, **options).days.astype(str).tolist()


@pytest.mark.parametrize(
    "value",
    [
        datetime.date(2021, 3, 14),
        datetime.datetime(2021, 3, 14, 23, 59),
        np.datetime64("2021-03-14T10:00"),
        "2021-03-14",
        " 2021/3/14 ",
        "2021-03-14T23:30:00+02:00",
        "2021-03-14 08:15:00.123Z",
        "14.03.2021",
        "3/14/2021 11:05 PM",
        "14/03/21",
        "14 March 2021",
        "March 14th, 2021",
        "Sunday, 14 March 2021",
        "14-MAR-21",
        "14MAR2021",
        "14MAR2021:10:30:00",
        "Sun Mar 14 10:00:00 2021",
        "Sun Mar 14 10:00:00 CET 2021",
        "2021-03-14 10:00:00 CEST",
        "2021-03-14 00:00:00 +0100",
        "2021/03/14 00:00:00+00",
        "March 14, 2021 at 3:00 PM",
        "3/14/2021 3 PM",
        "14/03/2021 10h15",
        "14:03:2021",
        "2021:03:14 10:15:00",
        "14/03/2021 10:15:00 a. m.",
        "10:15 14/03/2021",
        "20210314T101500Z",
        "20210314101500",
        "14. März 2021",
        "14 de marzo de 2021",
        "14 Maret 2021",
        "2021-Mar-14",
        20210314,
        "20210314",
        44269,
        44269.75,
        "44269,75",
    ],
)
def test_one_day_is_read_in_every_usual_form(value):
    assert read([value]) == ["2021-03-14"]


@pytest.mark.parametrize(
    ("value", "first", "precision", "middle"),
    [
        (1990, "1990-01-01", "year", "1990-07-01"),
        ("1990.0", "1990-01-01", "year", "1990-07-01"),
        ("1990-02", "1990-02-01", "month", "1990-02-15"),
        ("02/1990", "1990-02-01", "month", "1990-02-15"),
        ("02.2000", "2000-02-01", "month", "2000-02-15"),
        ("Feb-90", "1990-02-01", "month", "1990-02-15"),
        (199002, "1990-02-01", "month", "1990-02-15"),
        ("2021-W01", "2021-01-04", "week", "2021-01-07"),
    ],
)
def test_a_bare_year_month_or_week_keeps_its_precision(value, first, precision, middle):
    column = read_dates([value])
    assert (str(column.days[0]), column.precision[0], str(column.midpoints()[0])) == (first, precision, middle)


def test_one_date_decides_the_order_of_the_whole_column():
    assert read(["03/04/2021", "13/04/2021"])[0] == "2021-04-03"
    assert read(["03/04/2021", "04/13/2021"])[0] == "2021-03-04"


def test_an_ambiguous_column_shows_both_readings_until_told_the_order():
    with pytest.raises(InputError, match=r"3 April 2021.*4 March 2021"):
        read(["01/01/2021", "03/04/2021"])
    assert read(["03/04/2021"], order="month") == ["2021-03-04"]


def test_an_order_that_changes_no_date_needs_no_choice():
    assert read(["01/01/2021", "02/02/2021"]) == ["2021-01-01", "2021-02-02"]


def test_two_digit_years_that_may_come_first_are_not_guessed():
    with pytest.raises(InputError, match=r"2015-03-21.*2021-03-15"):
        read(["21-03-15", "21-03-16", "21-03-28"])
    assert read(["15-03-21", "16-03-21"]) == ["2021-03-15", "2021-03-16"]


def test_a_column_of_mixed_orders_names_the_odd_rows():
    with pytest.raises(InputError, match="04/15/2021") as error:
        read(["13/04/2021", "14/04/2021", "04/15/2021"])
    assert error.value.rows == [2]


@pytest.mark.parametrize("value", ["2021-02-30", "soon", 17, -5, float("inf"), "<2020", "1 jui 2020", "2021-W60", True])
def test_what_is_no_date_is_refused_with_its_row(value):
    with pytest.raises(InputError) as error:
        read(["2021-01-01", value])
    assert error.value.rows == [1]


@pytest.mark.parametrize("value", ["14-Mar", "14 March 10:15", "10:15"])
def test_a_day_without_its_year_is_not_taken_for_a_year(value):
    with pytest.raises(InputError):
        read([value])


def test_empty_cells_are_missing():
    assert read_dates([None, "", " NA ", float("nan"), "2020-01-01"]).missing.tolist() == [True] * 4 + [False]


@given(
    st.lists(st.dates(datetime.date(1970, 1, 1), datetime.date(2060, 1, 1))),
    st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%Y-%m-%d", "%d %b %Y", "%B %d, %Y", "%Y%m%d"]),
)
def test_written_dates_are_read_back(dates, form):
    dates = [*dates, datetime.date(2000, 1, 31)]
    assert read([date.strftime(form) for date in dates]) == [date.isoformat() for date in dates]


@given(st.text(max_size=12))
def test_any_text_gives_a_date_a_blank_or_an_input_error(text):
    try:
        assert len(read([text])) == 1
    except InputError as error:
        assert "dates" in str(error)


@pytest.mark.parametrize(
    "text",
    [
        *("17 Agt 2024", "17-Ags-24", "Sabtu, 17 Agustus 2024", "Hari Sabtu tanggal 17 Agustus 2024"),
        *("17/08/2024 14.30", "17.08.2024 14.30 WIB", "17 Agustus 2024 pukul 09.05 WITA", "Jum'at 17/8/24 14:30 WIT"),
    ],
)
def test_indonesian_dates_are_read_as_they_are_typed(text):
    assert read_dates([text, "2 Pebruari 2024", "30 Nop 2024"], order="day").days.astype(str).tolist() == [
        *("2024-08-17", "2024-02-02", "2024-11-30")
    ]


def test_an_indonesian_week_is_not_taken_for_a_sunday():
    with pytest.raises(InputError):
        read_dates(["Minggu 5 2024"])


@pytest.mark.parametrize("written", ["%d/%m/%Y", "%m/%d/%Y"])
def test_dates_that_a_spreadsheet_has_half_swapped_are_swapped_back_with_a_warning(written):
    days = [datetime.date(2024, 3, 1) + datetime.timedelta(3 * step) for step in range(25)]
    column = read_dates([day.strftime(written if day.day > 12 else "%Y/%d/%m") for day in days])
    assert column.days.tolist() == days
    assert "swapped back" in str(column.notes[-1])


def test_real_dates_beside_text_are_left_alone_if_one_has_a_late_day():
    column = read_dates([datetime.date(2024, 3, 4), datetime.date(2024, 3, 20), "25/03/2024"])
    assert column.days[0] == np.datetime64("2024-03-04") and len(column.notes) == 1
