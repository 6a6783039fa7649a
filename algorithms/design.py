"""The design matrix of a regression: an intercept, the predictors, and an indicator for each level of a category."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .arrays import BoolArray, FloatArray, IntArray, as_numbers
from .errors import Caution, InputError, Rows, listing
from .limits import MAX_DESIGN_CELLS, MAX_TERMS

INTERCEPT = "intercept"
HIGH_VIF = 10.0
COLLINEAR = 1e-10  # the smallest eigenvalue of the correlation matrix below which terms count as dependent
CONSTANT = 1e-13  # a range this small beside the values themselves is rounding

Columns = Mapping[str, ArrayLike]


@dataclass(frozen=True)
class Design:
    """`matrix` has a column for each of `terms`, on the predictors' own scales, the intercept first.

    Fit on `standardised`, which is well conditioned whatever the units, and return with `original`.
    `sources` names the predictor or category behind each term; `vif` is NaN for the intercept.
    """

    terms: tuple[str, ...]
    sources: tuple[str, ...]
    matrix: FloatArray
    centre: FloatArray
    scale: FloatArray
    vif: FloatArray

    @cached_property
    def standardised(self) -> FloatArray:
        """The intercept, and the other columns with mean 0 and variance 1 over the fitted rows."""
        return (self.matrix - self.centre) / self.scale

    @property
    def to_original(self) -> FloatArray:
        """The matrix that takes coefficients of `standardised` to coefficients of `matrix`."""
        transform = np.diag(1 / self.scale)
        transform[0] -= self.centre / self.scale
        return transform

    def original(self, coefficients: FloatArray) -> FloatArray:
        """Coefficients (on the last axis) on the predictors' own scales."""
        return coefficients @ self.to_original.T

    def original_covariance(self, covariance: FloatArray) -> FloatArray:
        return self.to_original @ covariance @ self.to_original.T

    def cautions(self) -> Iterator[Caution]:
        inflated = [f'"{term}" ({vif:,.0f})' for term, vif in zip(self.terms, self.vif, strict=True) if vif > HIGH_VIF]
        if inflated:
            yield Caution(
                "Some predictors are nearly collinear, so their separate effects are poorly determined. The variance "
                "inflation factor (VIF) is above {limit:g} for {terms}. Consider leaving one of them out.",
                limit=HIGH_VIF,
                terms=listing(inflated),
            )


def design_matrix(
    predictors: Columns | None,
    categories: Columns | None,
    length: int,
    *,
    fitted: BoolArray | None = None,
    spare_rows: int = 1,
) -> Design:
    """The checked design for `length` rows. A category's first level in sort order is its base.

    `fitted` marks the rows that will be fitted, if the others are only to be predicted. They must outnumber the terms
    by `spare_rows`, and among them no term may be constant or follow from the others.

    >>> design_matrix({"age": [30, 41, 52, 38, 45]}, {"zone": ["b", "a", "b", "a", "a"]}, 5).terms
    ('intercept', 'age', 'zone_b')
    """
    rows = np.ones(length, dtype=bool) if fitted is None else fitted
    numbers = {name: as_numbers(values, name, length) for name, values in _items(predictors)}
    factors = {name: _levels(values, name, length) for name, values in _items(categories)}
    named = [(INTERCEPT, INTERCEPT), *((name, name) for name in numbers)]
    named += [(f"{name}_{level}", name) for name, (levels, _) in factors.items() for level in levels[1:]]
    terms, sources = zip(*named, strict=True)
    _check_size(terms, length, int(rows.sum()), spare_rows)
    _check_names(terms)

    columns = [np.ones(length), *numbers.values()]
    for name, values in numbers.items():
        _check_varies(name, values[rows])
    for name, (levels, codes) in factors.items():
        _check_levels(name, levels, codes, rows)
        columns += [(codes == code).astype(np.float64) for code in range(1, len(levels))]
    matrix = np.column_stack(columns)
    centre, scale = matrix[rows].mean(axis=0), matrix[rows].std(axis=0)
    centre[0], scale[0] = 0.0, 1.0
    return Design(terms, sources, matrix, centre, scale, _inflation(((matrix[rows] - centre) / scale)[:, 1:], terms))


def quoted(names: ArrayLike) -> str:
    """Names of terms, for a message."""
    return listing([f'"{name}"' for name in np.asarray(names).tolist()])


def _items(columns: Columns | None) -> list[tuple[str, ArrayLike]]:
    if columns is None:
        return []
    if not hasattr(columns, "items"):
        raise InputError("Give the predictors and the categories by name: a dictionary with a column for each name.")
    return [(str(name), values) for name, values in columns.items()]


def _levels(values: ArrayLike, name: str, length: int) -> tuple[list[str], IntArray]:
    """The levels in sort order (as numbers, if all of them are), and each row's position among them."""
    array = np.asarray(values, dtype=object)
    if array.shape != (length,):
        raise InputError(
            'The category "{name}" must hold one value for each row, but its shape is {shape}.',
            name=name,
            shape=array.shape,
        )
    labels = [_label(value) for value in array]
    if "" in labels:
        raise InputError(
            'The category "{name}" is missing for {rows}. Fill in the values, or leave those rows out.',
            name=name,
            rows=Rows([not label for label in labels]),
        )
    levels = sorted(set(labels))
    if all(re.fullmatch(r"-?\d+(\.\d+)?", label) for label in levels):
        levels.sort(key=float)
    position = {level: code for code, level in enumerate(levels)}
    return levels, np.array([position[label] for label in labels], dtype=np.int64)


def _label(value: object) -> str:
    if isinstance(value, (float, np.floating)):
        return "" if np.isnan(value) else f"{value:.15g}"
    return "" if value is None else str(value).strip()


def _check_size(terms: tuple[str, ...], length: int, fitted: int, spare_rows: int) -> None:
    if len(terms) > MAX_TERMS or len(terms) * length > MAX_DESIGN_CELLS:
        raise InputError(
            "The model has {count:,} terms ({terms}), and the limit is {limit:,}. Each level of a category is a term: "
            "merge levels, or use fewer predictors.",
            count=len(terms),
            terms=quoted(terms),
            limit=min(MAX_TERMS, MAX_DESIGN_CELLS // max(length, 1)),
        )
    if fitted < len(terms) + spare_rows:
        raise InputError(
            "There are too few rows to fit: {count} for {size} terms ({terms}), which need at least {needed}. "
            "Add rows, or use fewer predictors and categories.",
            count=fitted,
            size=len(terms),
            terms=quoted(terms),
            needed=len(terms) + spare_rows,
        )


def _check_names(terms: tuple[str, ...]) -> None:
    if repeated := sorted({term for term in terms if terms.count(term) > 1}):
        raise InputError("Two terms would both be called {terms}. Rename one of the fields.", terms=quoted(repeated))


def _check_varies(name: str, values: FloatArray) -> None:
    if np.ptp(values) <= CONSTANT * np.abs(values).max():
        raise InputError(
            'The predictor "{name}" is constant ({value:g} in every fitted row), so it can explain nothing. '
            "Leave it out.",
            name=name,
            value=values[0],
        )


def _check_levels(name: str, levels: list[str], codes: IntArray, rows: BoolArray) -> None:
    if len(levels) == 1:
        raise InputError(
            'The category "{name}" is constant ("{level}" in every row), so it can explain nothing. Leave it out.',
            name=name,
            level=levels[0],
        )
    unseen = np.bincount(codes[rows], minlength=len(levels)) == 0
    if unseen.any():
        raise InputError(
            'No row with data has the level {levels} of the category "{name}", so nothing can be predicted for {rows}. '
            "Merge that level with another.",
            levels=quoted(np.array(levels)[unseen]),
            name=name,
            rows=Rows(unseen[codes]),
        )


def _inflation(standardised: FloatArray, terms: tuple[str, ...]) -> FloatArray:
    """The variance inflation factors: the diagonal of the inverse correlation matrix."""
    values, vectors = np.linalg.eigh(standardised.T @ standardised / len(standardised))
    if (null := values < COLLINEAR).any():
        involved = np.abs(vectors[:, null]).max(axis=1) > 1e-3
        raise InputError(
            "The predictors {terms} are collinear: one of them follows from the others, as with one measure in two "
            "units or shares that add up to 100. Leave one of them out.",
            terms=quoted(np.array(terms[1:])[involved]),
        )
    return np.concatenate([[np.nan], (vectors**2 / values).sum(axis=1)])
