"""What the optimiser asks of a distribution.

A family sees its parameters as channels: for each response the linear predictor (offset included), then any extra
parameters, which are at least 0 and at 0 leave independent Poisson counts. A channel is an array that broadcasts to
(fits, rows). The family knows nothing of kernels, designs or Newton's method.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np
from scipy.special import gammaln

from ...arrays import BoolArray, FloatArray, IntArray
from ..frame import ModelFrame

Channels = Sequence[FloatArray]

LARGEST_LOG = 100.0  # linear predictors are held within it, so that a row of weight 0 cannot overflow a sum


class Terms(NamedTuple):
    """Each row's log-likelihood (less ln y!), its derivatives by channel, and minus its second derivatives.

    `information` follows the upper triangle, row by row.
    """

    value: FloatArray
    score: Sequence[FloatArray]
    information: Sequence[FloatArray]


@dataclass(frozen=True, eq=False)
class Family(ABC):
    """A distribution for the rows of `frame`."""

    extras: ClassVar[int] = 0
    constrained: ClassVar[bool] = False  # whether some values of the channels give no distribution at all
    has_theta: ClassVar[bool] = False  # whether a local model needs a θ, which is one for the whole map
    coupled: ClassVar[bool] = False  # whether two responses' scores nearly cancel, so that they cannot be scaled apart

    frame: ModelFrame

    @abstractmethod
    def terms(self, channels: Channels) -> Terms:
        """Finite for any channels. An infeasible row is taken with its extras at 0."""

    @abstractmethod
    def means(self, channels: Channels) -> list[FloatArray]:
        """Each response's expected count."""

    def deviance(self, channels: Channels) -> FloatArray:
        """Each row's share of the deviance. Without a saturated model to measure from, it is -2 ln L.

        That holds for two responses. It holds for a known θ too: the usual deviance is measured from a point that
        moves with θ, so two θ could not be compared.
        """
        return -2 * self.loglik(channels)

    def variances(self, channels: Channels) -> list[FloatArray]:
        return self.means(channels)

    def terms_for_errors(self, channels: Channels) -> Terms:
        """`terms`, with the expected information where it has a closed form."""
        return self.terms(channels)

    def starts(self, rates: FloatArray) -> list[FloatArray]:
        """Intercepts and extras, (fits, channels), from which all maxima are found, given (fits, responses) rates."""
        return [np.column_stack([np.log(rates), np.zeros((len(rates), self.extras))])]

    def reported(self, extras: FloatArray, mean_exposure: float) -> dict[str, FloatArray]:
        """The extra parameters, (fits, extras), under their usual names and in the user's units."""
        return {}

    def feasible(self, channels: Channels) -> BoolArray:
        """For a constrained family: which rows have a distribution."""
        raise NotImplementedError

    def barrier(self, channels: Channels) -> Terms:
        """For a constrained family: a function that is minus infinity on the constraint."""
        raise NotImplementedError

    def loglik(self, channels: Channels) -> FloatArray:
        return self.terms(channels).value - gammaln(self.frame.counts + 1).sum(axis=0)

    @cached_property
    def size(self) -> int:
        """The number of parameters."""
        return len(self.frame.counts) * self.frame.design.shape[1] + self.extras

    @cached_property
    def blocks(self) -> list[slice]:
        """Each channel's place among the parameters."""
        terms, first_extra = self.frame.design.shape[1], self.size - self.extras
        return [slice(start, start + terms) for start in range(0, first_extra, terms)] + [
            slice(start, start + 1) for start in range(first_extra, self.size)
        ]

    def channels(self, parameters: FloatArray) -> list[FloatArray]:
        """Every fit's parameters applied to every row."""
        offset, blocks, responses = np.log(self.frame.exposure), self.blocks, len(self.frame.counts)
        linear = [parameters[:, block] @ self.frame.design.T + offset for block in blocks[:responses]]
        return linear + [parameters[:, block] for block in blocks[responses:]]

    def own_channels(self, parameters: FloatArray) -> list[FloatArray]:
        """Each row under parameters of its own, as if they were one fit."""
        offset, blocks, responses = np.log(self.frame.exposure), self.blocks, len(self.frame.counts)
        linear = [(parameters[:, block] * self.frame.design).sum(axis=1) + offset for block in blocks[:responses]]
        return [values[np.newaxis] for values in linear] + [parameters[:, block].T for block in blocks[responses:]]

    def take(self, rows: IntArray | slice) -> Family:
        return replace(self, frame=self.frame.take(rows))

    def with_terms(self, columns: Sequence[int]) -> Family:
        return replace(self, frame=self.frame.with_terms(columns))


def bounded(linear: FloatArray) -> FloatArray:
    return linear.clip(-LARGEST_LOG, LARGEST_LOG)
