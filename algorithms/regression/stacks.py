"""Each family's score and information, rearranged for `permuted_sums.py` so that few passes over the data remain.

A score is an observed part, which is summed once, less an expected part. Whatever depends on a row alone goes into its
products of predictors, and whatever depends on a fit alone is applied after summing. A mean may overflow: that fit then
goes to the general optimiser.
"""

from __future__ import annotations

from functools import reduce
from typing import Any

import numpy as np

from ..arrays import FloatArray, IntArray
from .batch import packing_of, products_of
from .families import Family, KnownTheta, PoissonFamily
from .families.bivariate import ComponentBivariate
from .families.shared_count import SharedCount

# Single precision is twice as quick. It moves a coefficient by about a millionth, which is far inside the test's
# tolerance unless the counts are huge.
SINGLE_PRECISION_TOTAL = 1e7
SINGLE_PRECISION_SHARED = 32  # for two Poisson counts, the smaller; beyond it `SharedCount` needs more digits


class Stacks:
    """For the Poisson family, whose expected part Σ w μ x is the first row of its information."""

    def __init__(self, family: Family, overall: FloatArray, small: bool = True) -> None:
        frame, terms = family.frame, family.terms(family.channels(overall))
        self.overall, self.packing = overall, packing_of(family)
        self.responses, self.terms = len(frame.counts), frame.design.shape[1]
        self.dtype: Any = np.float32 if small and frame.counts.sum() < SINGLE_PRECISION_TOTAL else np.float64
        products = products_of(frame.design)
        self.products: FloatArray = np.array(products, self.dtype, order="C")
        offset = np.log(frame.exposure)
        self.design_and_offset: FloatArray = np.column_stack([frame.design, offset]).astype(self.dtype)
        observed = [
            *(count[:, np.newaxis] * frame.design for count in frame.counts),
            *[-frame.exposure] * family.extras,
        ]
        self.observed: FloatArray = np.ascontiguousarray(np.column_stack(observed), self.dtype)
        entries = zip([*terms.score, *terms.information], [*family.blocks, *self.packing.places], strict=True)
        at_overall = (entry.T * products[:, : place.stop - place.start] for entry, place in entries)
        self.at_overall: FloatArray = np.ascontiguousarray(np.hstack([self.observed, *at_overall]), self.dtype)
        self.width = self.packing.width

    def sums(self, parameters: FloatArray, dealt: IntArray, weights: FloatArray) -> FloatArray:
        """For each permutation: (`width`, fits) sums, from (size, fits) parameters and (rows, fits) weights."""
        (means,) = self._exponentials(parameters, dealt)
        means *= weights
        return self._products(dealt) @ means

    def finished(self, sums: FloatArray, parameters: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The expected part and the packed information, from (`width`, fits) sums."""
        return sums[: self.terms], sums

    def _products(self, dealt: IntArray) -> FloatArray:
        return self.products.take(dealt, axis=0).swapaxes(1, 2)

    def _exponentials(self, parameters: FloatArray, dealt: IntArray) -> FloatArray:
        """Of each response's linear predictor."""
        with_offset = np.ones((self.responses, len(dealt), self.terms + 1, parameters.shape[2]), self.dtype)
        for response, part in enumerate(with_offset):
            part[:, :-1] = parameters[:, response * self.terms : (response + 1) * self.terms]
        linear = self.design_and_offset.take(dealt, axis=0) @ with_offset
        return np.exp(linear, out=linear)


class _NegativeBinomial(Stacks):
    """With m = μ / θ, the expected part of response j is (θ + Σ y) p_j x, where p_j = m_j / (1 + Σ m)."""

    def __init__(self, family: KnownTheta, overall: FloatArray) -> None:
        # Means far above θ leave 1 - p without digits, and a huge θ is beyond the range.
        super().__init__(family, overall, family.frame.counts.max() / 1e3 < family.theta < 1e9)
        self.products *= family.finite_theta + family.frame.counts.sum(axis=0)[:, np.newaxis]
        self.design_and_offset[:, -1] -= np.log(family.finite_theta)
        self.width += family.size

    def sums(self, parameters: FloatArray, dealt: IntArray, weights: FloatArray) -> FloatArray:
        shares, products = self._exponentials(parameters, dealt), self._products(dealt)
        spare = reduce(np.add, shares, np.ones(1, self.dtype))
        shares /= spare
        information, expected = [], []
        for j, share in enumerate(shares):
            weighted = np.multiply(share, weights, out=spare)
            expected.append(products[:, : self.terms] @ weighted)
            information.append(products @ np.multiply(np.subtract(1, share, out=share), weighted, out=share))
            information += [-(products @ (weighted * other)) for other in shares[j + 1 :]]
        return np.concatenate([*information, *expected], axis=1)

    def finished(self, sums: FloatArray, parameters: FloatArray) -> tuple[FloatArray, FloatArray]:
        return sums[self.packing.width :], sums


class _BivariateStacks(Stacks):
    """All follows from four sums: of λ1, of λ2, and of the first two derivatives of ln S (`SharedCount`) in λ0."""

    def __init__(self, family: ComponentBivariate, overall: FloatArray) -> None:
        frame = family.frame
        super().__init__(family, overall, frame.counts.min(axis=0).max() < SINGLE_PRECISION_SHARED)
        self.exposure, self.shared_count = (
            frame.exposure.astype(self.dtype),
            SharedCount(*frame.counts.astype(self.dtype)),
        )
        self.width = 4 * self.products.shape[1]

    def sums(self, parameters: FloatArray, dealt: IntArray, weights: FloatArray) -> FloatArray:
        own = self._exponentials(parameters, dealt)
        per_extra = own[0] * own[1]
        np.divide(self.exposure[dealt][..., np.newaxis], per_extra, out=per_extra)
        ratio = per_extra * parameters[:, -1:]
        ratio *= weights > 0  # far from its own place a fit is wild, which would only cost time
        derivatives = self.shared_count.derivatives(dealt.ravel(), ratio.reshape(dealt.size, -1)).reshape(own.shape)
        own *= weights
        weighted = per_extra * weights
        derivatives *= weighted
        derivatives[1] *= per_extra
        products = self._products(dealt)
        return np.concatenate([*(products @ own), *(products @ derivatives)], axis=1)

    def finished(self, sums: FloatArray, parameters: FloatArray) -> tuple[FloatArray, FloatArray]:
        (own1, own2, slope, curve), extra, first = np.split(sums, 4), parameters[-1], slice(self.terms)
        mixed = slope + extra * curve
        mean, variance = extra * slope[first], extra * mixed
        information = [own1 - variance, -variance, mixed[first], own2 - variance, mixed[first], -curve[:1]]
        return np.vstack([own1[first] + mean, own2[first] + mean, -slope[:1]]), np.vstack(information)


def stacks_for(family: Family, overall: FloatArray) -> Stacks | None:
    """None for a family that has no fast path."""
    if isinstance(family, KnownTheta):
        return _NegativeBinomial(family, overall)
    if isinstance(family, ComponentBivariate):
        return _BivariateStacks(family, overall)
    return Stacks(family, overall) if type(family) is PoissonFamily else None
