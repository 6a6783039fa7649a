"""A survey's design: the stratum and the sampling unit of each respondent, and the variances that follow from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import AnyArray, FloatArray, IntArray
from ..errors import Argument, InputError, Rows


def factorise(labels: ArrayLike, name: str, length: int | None = None) -> tuple[AnyArray, IntArray]:
    """The distinct labels in order, and each row's position among them."""
    array = np.asarray(labels)
    if array.ndim != 1 or (length is not None and len(array) != length):
        raise InputError(
            "{field} must hold one value for each row, but its shape is {shape}.",
            field=Argument(name),
            shape=array.shape,
        )
    distinct, codes = np.unique(array, return_inverse=True) if array.dtype.kind in "biuf" else _factorise_text(array)
    if (empty := np.array([label in (None, "") or label != label for label in distinct.tolist()], dtype=bool)).any():
        raise InputError(
            "{field} is missing for {rows}. Fill in the values, or leave those rows out.",
            field=Argument(name),
            rows=Rows(empty[codes]),
        )
    return distinct, codes.astype(np.int64)


def _factorise_text(array: AnyArray) -> tuple[AnyArray, IntArray]:
    """By hashing, which unlike sorting every row takes linear time."""
    labels = array.tolist()
    distinct = sorted(set(labels), key=lambda label: (len(str(label)) if str(label).isdigit() else np.inf, str(label)))
    position = {label: code for code, label in enumerate(distinct)}
    return np.array(distinct, dtype=object), np.fromiter(map(position.__getitem__, labels), np.int64, len(labels))


def sums_by(codes: IntArray, values: FloatArray, count: int = 0) -> FloatArray:
    return np.bincount(codes, values, count).astype(np.float64)


def _crossed(outer: IntArray, inner: IntArray) -> tuple[IntArray, IntArray, IntArray]:
    """The pairs that occur: the outer and the inner code of each, and each row's pair."""
    base = int(inner.max()) + 1
    pairs, codes = np.unique(outer * base + inner, return_inverse=True)
    return pairs // base, pairs % base, codes.astype(np.int64)


@dataclass(frozen=True)
class DomainVariance:
    """For each area: the `variance` of its total, and the sampling `units` behind it.

    Deviations are measured from the area's own mean, so few units understate the variance. `recovered` is the share
    of it that is expected to show, were the units of equal size: 0 for one unit, near 1 for many.
    """

    variance: FloatArray
    units: IntArray
    recovered: FloatArray


@dataclass(frozen=True)
class SurveyDesign:
    """Sampling units drawn with replacement within strata. A unit's label need only be unique within its stratum."""

    strata: AnyArray
    unit_of_row: IntArray
    stratum_of_unit: IntArray

    @classmethod
    def of(cls, stratum: ArrayLike | None, psu: ArrayLike | None, length: int) -> SurveyDesign:
        strata, stratum_of_row = factorise(np.zeros(length, int) if stratum is None else stratum, "stratum", length)
        if psu is None:
            return cls(strata, np.arange(length, dtype=np.int64), stratum_of_row)
        stratum_of_unit, _, unit_of_row = _crossed(stratum_of_row, factorise(psu, "psu", length)[1])
        return cls(strata, unit_of_row, stratum_of_unit)

    @property
    def units_in_stratum(self) -> IntArray:
        return np.bincount(self.stratum_of_unit).astype(np.int64)

    def domain_variance(self, rows: IntArray, area: IntArray, scores: FloatArray, count: int) -> DomainVariance:
        """The variance of the total of `scores`, which belong to `rows` and sum to 0 in each of `count` areas.

        Units outside an area add zeros to it, so only the cells (area by unit) and the parts (area by stratum) that
        hold respondents are ever made.
        """
        cell_area, cell_unit, cell_of_row = _crossed(area, self.unit_of_row[rows])
        part_area, part_stratum, part_of_cell = _crossed(cell_area, self.stratum_of_unit[cell_unit])
        totals = sums_by(cell_of_row, scores)
        present, drawn = np.bincount(part_of_cell), self.units_in_stratum[part_stratum]

        # A lone unit is centred on the grand mean, which is 0, in place of its stratum's.
        centring = np.where(drawn > 1, 1 / drawn, 0.0)
        factor = drawn / np.maximum(drawn - 1, 1)
        mean = centring * sums_by(part_of_cell, totals)
        squares = sums_by(part_of_cell, (totals - mean[part_of_cell]) ** 2) + (drawn - present) * mean**2

        units = np.bincount(cell_area, minlength=count).astype(np.int64)
        share = present / units[part_area]
        recovered = factor * share * (1 - 1 / units[part_area] - (1 - share) * centring)
        return DomainVariance(sums_by(part_area, factor * squares, count), units, sums_by(part_area, recovered, count))
