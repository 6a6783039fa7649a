"""Says where local fits failed, and why."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import IntArray
from ..design import quoted
from ..errors import Argument, Caution, InputError, Message, Rows
from .bandwidth import Search
from .batch import FitBatch
from .frame import RESPONSES
from .optimiser import SINGULAR, Optimiser, unit_gram
from .surface import LocalFits, State

MOST_EXAMINED = 256  # failed locations; enough to learn which predictors are to blame


@dataclass(frozen=True)
class Failures:
    """`order` gives the input's row for each of the locations of `fits`."""

    fits: LocalFits
    terms: tuple[str, ...]
    order: IntArray

    def flagged(self, bandwidth: float, state: IntArray) -> Iterator[Caution]:
        for kind in _kinds(state):
            yield Caution(
                "Some local fits failed, and their results are empty: {reason}. The statistics of the whole model need "
                "every fit, so they are empty too. Widen the bandwidth, or let it be searched for.",
                reason=self._reason(bandwidth, state, kind),
            )

    def skipped(self, search: Search) -> Iterator[Caution]:
        """For each kind of failure, the widest bandwidth at which it occurred."""
        for kind in State:
            if kind != State.CONVERGED and (bandwidth := search.widest_with(kind)) is not None:
                yield Caution(
                    "The search skipped the bandwidth {bandwidth:,.6g}, and narrower ones with the same fault: "
                    "{reason}.",
                    bandwidth=bandwidth,
                    reason=self._reason(bandwidth, search.trials[bandwidth].state, kind),
                )

    def nowhere(self, bandwidth: float, state: IntArray) -> InputError:
        return InputError(
            "No local model can be fitted with the bandwidth {bandwidth:,.6g}: {reason}. Widen the bandwidth, or let "
            "it be searched for.",
            bandwidth=bandwidth,
            reason=self._reason(bandwidth, state, _kinds(state)[0]),
        )

    def no_bandwidth(self, search: Search) -> InputError:
        widest = max(search.trials)
        state = search.trials[widest].state
        if not _kinds(state):
            return InputError(
                "There are too few rows to judge any bandwidth up to {bandwidth:,.6g}: the local fits use them all up. "
                "Allow a wider bandwidth, use fewer predictors, or fit the global model.",
                bandwidth=widest,
            )
        return InputError(
            "No bandwidth up to {bandwidth:,.6g} gives a fit at every location: {reason}. Allow a wider one, try the "
            "Gaussian kernel, or use fewer predictors. Or set {setting}, to see the fits that succeed.",
            bandwidth=widest,
            reason=self._reason(widest, state, _kinds(state)[0]),
            setting=Argument("bandwidth"),
        )

    def _reason(self, bandwidth: float, state: IntArray, kind: State) -> Message:
        failed = np.flatnonzero(state == kind)
        rows = Rows(np.sort(self.order[failed]))
        if kind == State.NO_MAXIMUM:
            return Message(
                "the likelihood has no finite maximum around {rows}, as happens where nearly all counts are zero, or "
                "where the count shared by two responses explains all of one",
                rows=rows,
            )
        optimisers = [self._optimiser(place, bandwidth) for place in failed[:: -(-len(failed) // MOST_EXAMINED)]]
        if kind == State.ALL_ZERO:
            emptiest = int(np.sum([optimiser.rates[0] == 0 for optimiser in optimisers], axis=0).argmax())
            return Message("{field} is zero all around {rows}", field=Argument(RESPONSES[emptiest]), rows=rows)
        return Message(
            "the model is singular around {rows}, where {terms} is constant or collinear, or neighbours are too few",
            terms=self._dependent_terms(optimisers),
            rows=rows,
        )

    def _optimiser(self, place: int, bandwidth: float) -> Optimiser:
        return Optimiser(FitBatch(self.fits.family, [self.fits.weighting.tile(np.array([place]), bandwidth)]))

    def _dependent_terms(self, optimisers: list[Optimiser]) -> str:
        """The terms in the weakest combinations. A fit may be singular only once its own row is left out."""
        grams = unit_gram(np.concatenate([optimiser.gram for optimiser in optimisers]))
        values, vectors = np.linalg.eigh(grams)
        weakest = values <= np.maximum(values[:, :1], 10 * SINGULAR)
        loadings = np.sqrt((vectors**2 * weakest[:, np.newaxis]).sum(axis=2))[:, 1:]
        if not loadings.size:
            return quoted(self.terms)
        involved = (loadings >= 0.2 * loadings.max(axis=1, keepdims=True)).any(axis=0)
        return quoted(np.array(self.terms[1:])[involved])


def _kinds(state: IntArray) -> list[State]:
    return [kind for kind in State if kind != State.CONVERGED and kind in state]
