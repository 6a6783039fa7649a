"""Notices a table of counts whose rows are about to be counted as single cases."""

from __future__ import annotations

import numpy as np

from ...algorithms.errors import InputError, listing
from ...algorithms.inputs.tables.figures import Figures
from ...algorithms.inputs.tables.headings import mentions
from ...algorithms.inputs.tables.numbers import read_numbers
from ...algorithms.inputs.tables.repeats import crossed
from ...ui.translation import tr
from ..declaring.common import ID_FIELD
from ..declaring.parameters import Field
from .places import Places

FEWEST_PLACES = 4  # for a pattern in the numbers of rows to mean anything


def doubt_single_cases(places: Places, cases: Figures, field: Field, populated: bool) -> None:
    """Warns if the rows look like areas or sums, although `field` is blank. `populated` places have a population."""
    rows, counts = places.rows, _count_fields(places)
    sizes = places.total()
    sizes = sizes[sizes > 0]
    grouped = len(sizes) >= FEWEST_PLACES and (populated or rows.settings.given(ID_FIELD))
    if rows.sheet.geometries.are_polygons:
        sign = tr("the rows are areas")
    elif grouped and np.ptp(sizes) == 0 and (populated or sizes[0] > 1):
        sign = tr("every location has one row") if sizes[0] == 1 else tr("every location has the same number of rows")
    elif grouped and _one_row_a_cell(cases):
        sign = tr("no location has two rows for one date and category")
    elif counts:
        sign = tr("the table has a field of counts")
    else:
        return
    message = tr(
        "{setting} is not set, so each row was counted as one case. That looks wrong, since {sign}. If the rows are "
        "areas or sums, the result means nothing: choose the field that holds the number of cases."
    ).format(setting=rows.settings.label(field), sign=sign)
    if counts:
        message += " " + tr("It may be {fields}.").format(fields=listing([f'"{name}"' for name in counts], 3))
    rows.log.warn(message, grave=True)


def _one_row_a_cell(cases: Figures) -> bool:
    """Whether the rows fill most combinations of place, stratum and date, and yet no two share one."""
    if len(cases.amounts) < 20 or (cases.dates is None and cases.shape[1] == 1):
        return False
    days = np.zeros(1) if cases.dates is None else cases.dates.days
    possible = len(np.unique(cases.location)) * cases.shape[1] * len(np.unique(days))
    if not len(cases.amounts) <= possible <= 2 * len(cases.amounts):
        return False
    return len(np.unique(cases.cells if cases.dates is None else crossed(cases.cells, days))) == len(cases.amounts)


def _count_fields(places: Places) -> list[str]:
    """Fields that are called counts and hold whole numbers, unlike case numbers not all different."""
    names = []
    for name, cells in places.rows.sheet.sample(lambda name: mentions(name, "count")).items():
        try:
            values = read_numbers(cells, name, counts=True, decimal=".").values
        except InputError:
            continue
        values = values[np.isfinite(values)]
        if len(values) and (values % 1 == 0).all() and values.min() >= 0 and values.max() > 1:
            serial = len(values) > 50 and len(np.unique(values)) == len(values)
            names += [] if serial else [name]
    return names
