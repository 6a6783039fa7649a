"""The rows of a regression, checked and scaled for fitting."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray, as_amounts, as_counts
from ..design import Columns, Design, design_matrix
from ..errors import Argument, InputError, Rows
from ..geometry.distance import Space
from ..limits import check_locations

RESPONSES = ("response", "response2")


@dataclass(frozen=True)
class ModelFrame:
    """`counts` has a row for each response. `design` is standardised, and `exposure` has mean 1 over all the data."""

    counts: FloatArray
    design: FloatArray
    exposure: FloatArray

    def __len__(self) -> int:
        return len(self.exposure)

    def take(self, rows: IntArray | slice) -> ModelFrame:
        return ModelFrame(self.counts[:, rows], self.design[rows], self.exposure[rows])

    def with_terms(self, columns: ArrayLike) -> ModelFrame:
        return replace(self, design=self.design[:, np.asarray(columns)])


@dataclass(frozen=True)
class ModelData:
    """A model frame, and the way back from its parameters to the user's units."""

    frame: ModelFrame
    design: Design
    mean_exposure: float

    def coefficients(self, parameters: FloatArray) -> FloatArray:
        """From (fits, parameters) to (fits, responses, terms), on the predictors' own scales."""
        responses, terms = len(self.frame.counts), len(self.design.terms)
        original = self.design.original(parameters[:, : responses * terms].reshape(-1, responses, terms))
        original[..., 0] -= np.log(self.mean_exposure)
        return original

    def std_errors(self, covariance: FloatArray) -> FloatArray:
        """From (fits, parameters, parameters) to (fits, responses, terms), on the predictors' own scales."""
        terms = len(self.design.terms)
        blocks = [slice(index * terms, (index + 1) * terms) for index in range(len(self.frame.counts))]
        original = self.design.original_covariance(np.stack([covariance[:, block, block] for block in blocks], axis=1))
        return np.sqrt(np.maximum(np.diagonal(original, axis1=2, axis2=3), 0))


def checked_data(
    response: ArrayLike,
    response2: ArrayLike | None,
    predictors: Columns | None,
    categories: Columns | None,
    exposure: ArrayLike | None,
) -> ModelData:
    counts = [as_counts(response, "response")]
    length = len(counts[0])
    check_locations(length)
    if response2 is not None:
        counts.append(as_counts(response2, "response2", length))
    design = design_matrix(predictors, categories, length, spare_rows=2)
    _check_responses(counts)
    sizes = np.ones(length) if exposure is None else as_amounts(exposure, "exposure", length)
    if (empty := sizes == 0).any():
        raise InputError(
            "{field} is zero for {rows}, so no count can be expected there. Correct it, or leave those rows out.",
            field=Argument("exposure"),
            rows=Rows(empty),
        )
    frame = ModelFrame(np.array(counts, dtype=np.float64), design.standardised, sizes / sizes.mean())
    return ModelData(frame, design, float(sizes.mean()))


def _check_responses(counts: list[IntArray]) -> None:
    for name, values in zip(RESPONSES, counts, strict=False):
        if not values.any():
            raise InputError(
                "{field} is zero in every row, so there is nothing to explain. Check that it is the right field.",
                field=Argument(name),
            )
    if len(counts) == 2 and np.array_equal(counts[0], counts[1]):
        raise InputError(
            "{first} and {second} hold the same counts. Choose two different responses.",
            first=Argument("response"),
            second=Argument("response2"),
        )


def checked_space(xy: ArrayLike, geographic: bool, length: int) -> Space:
    space = Space.of(xy, geographic)
    if len(space) != length:
        raise InputError(
            "{field} has {count:,} locations for {length:,} rows. Give one location for each row.",
            field=Argument("xy"),
            count=len(space),
            length=length,
        )
    return space


def canonical_order(space: Space, frame: ModelFrame) -> IntArray:
    """An order of the rows that does not depend on the one they came in."""
    return np.lexsort([frame.exposure, *frame.design.T, *frame.counts, *space.xy.T[::-1]])
