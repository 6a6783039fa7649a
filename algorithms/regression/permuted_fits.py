"""A fast path for the permutation test: the local fits of many permutations of the rows, advancing together.

Invariant: column r of `PermutedFits` is the surface that `LocalFits` gives for the rows in the order `orders[r]`,
within the fits' tolerance. Most fits of permuted rows lie so near their start that Newton's method needs no guards.
Any fit that shows otherwise begins again with the general optimiser. The fits are very many and small, so here they lie
along the last axis.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..progress import Progress
from ..weights.kernels import Tile
from .batch import FitBatch, packing_of
from .optimiser import Optimiser
from .permuted_sums import PermutedSums, transposed
from .stacks import Stacks
from .surface import TASK_PAIRS, LocalFits, State, Surface, own_rows, state_of

FITS_TOGETHER, NEWTON_VALUES = 9000, 1_600_000  # the most fits, and entries of their information, solved together
JOINED_PAIRS = 8000  # fits times rows
MOST_STEPS = 8
LONGEST_STEP = 1.0  # in a standardised coefficient
SAFE_PIVOT = 1e-7  # of an information matrix with a unit diagonal


class PermutedFit(NamedTuple):
    """`forms[a, b]` is v' J⁻¹ w for the own row's design v in channel a, and w in channel b."""

    parameters: FloatArray
    forms: FloatArray
    state: IntArray


@dataclass(frozen=True)
class PermutedFits:
    """A job like `LocalFits`, whose arrays have the permutations on a second axis, as `starts` has too.

    With `from_overall` the fast path begins at the global fit instead, where its first step costs little.
    """

    fits: LocalFits
    stacks: Stacks | None
    orders: IntArray
    starts: FloatArray
    from_overall: bool

    def __call__(self, groups: range, progress: Progress) -> Surface:
        tiles, members = self.fits.tiles(groups), self.fits.members(groups)
        turned = transposed(tiles, self.stacks) if self.stacks else []
        together = max(min(FITS_TOGETHER, NEWTON_VALUES // self.fits.family.size**2) // len(members), 1)
        parts = np.array_split(np.arange(len(self.orders)), -(-len(self.orders) // together))
        shares = (progress.part(at / len(parts), (at + 1) / len(parts)) for at in range(len(parts)))
        surfaces = [self._fit(tiles, turned, members, part, share) for part, share in zip(parts, shares, strict=True)]
        return Surface(*(np.hstack([getattr(part, field.name) for part in surfaces]) for field in fields(Surface)))

    def _fit(
        self, tiles: list[Tile], turned: list[Tile], members: IntArray, part: IntArray, progress: Progress
    ) -> Surface:
        orders, starts = self.orders[part], self.starts[np.ix_(members, part)].reshape(-1, self.fits.family.size)
        own = self.fits.family.take(orders.T[members].ravel())
        vectors = np.zeros((len(own.blocks), own.size, len(starts)))
        for channel, block in enumerate(own.blocks):
            vectors[channel, block] = own.frame.design.T[: block.stop - block.start]
        unfitted = np.full(len(starts), State.NO_MAXIMUM)
        found = PermutedFit(np.zeros(vectors.shape[1:]), np.zeros((len(vectors), len(vectors), len(starts))), unfitted)
        if self.stacks is not None:
            with np.errstate(all="ignore"):
                sums = PermutedSums(self.stacks, turned, orders, self.from_overall, progress.part(0, 0.5))
                self._newton(sums, starts.T, vectors, found)
        wanted, done = found.state != State.CONVERGED, 0.5
        for numbers, left in _left_over(tiles, orders, wanted):
            share = progress.part(done, done := done + 0.5 * len(numbers) / np.count_nonzero(wanted))
            optimiser = Optimiser(FitBatch(self.fits.family, left, share))
            optima = optimiser.fit(starts[numbers], self.fits.tolerance, every_start=False)
            found.state[numbers] = state_of(optima.converged, optimiser.singular, optimiser.all_zero)
            good, designs = numbers[optima.converged], vectors[..., numbers[optima.converged]].transpose(2, 0, 1)
            found.parameters[:, good] = optima.parameters[optima.converged].T
            found.forms[..., good] = (designs @ optima.inverse[optima.converged] @ designs.swapaxes(1, 2)).T
        parameters = np.ascontiguousarray(found.parameters.T)
        entries = zip(packing_of(own).pairs, own.terms(own.own_channels(parameters)).information, strict=True)
        influence = np.sum([(1 + (a != b)) * entry[0] * found.forms[a, b] for (a, b), entry in entries], axis=0)
        surface = own_rows(own, parameters, found.state, influence)
        return Surface(*(values.reshape(len(members), -1, *values.shape[1:]) for values in vars(surface).values()))

    def _newton(self, sums: PermutedSums, trial: FloatArray, vectors: FloatArray, found: PermutedFit) -> None:
        """Fills in the fits whose steps all stay short, and promise less and less."""
        tolerance, extras, active = self.fits.tolerance, self.fits.family.extras, np.arange(trial.shape[1])
        promised = np.full(len(active), np.inf)
        if self.from_overall:
            trial = np.broadcast_to(sums.stacks.overall.T, trial.shape)
        for count in range(MOST_STEPS):
            score, information = sums.at_overall() if self.from_overall and not count else sums(trial, active)
            sums.progress.update(1 - 0.6 ** (count + 1))
            step, gain, forms, safe = newton_steps(information, score, vectors, trial[-1] if extras else None)
            length = np.abs(step)
            safe &= ((gain <= 2 * promised) | np.isinf(gain)) & (
                length[: len(step) - extras].max(axis=0) <= LONGEST_STEP
            )
            done = safe & (gain <= tolerance.gain) & (length <= tolerance.step * (1 + np.abs(trial))).all(axis=0)
            trial, finished, left = trial + step, active[done], np.flatnonzero(safe & ~done)
            found.parameters[:, finished], found.forms[..., finished] = trial.compress(done, 1), forms.compress(done, 2)
            found.state[finished] = State.CONVERGED
            trial, vectors, promised, active = trial.take(left, 1), vectors.take(left, 2), gain[left], active[left]
            if not len(active):
                return


def _left_over(tiles: list[Tile], orders: IntArray, wanted: BoolArray) -> Iterator[tuple[IntArray, list[Tile]]]:
    """The `wanted` fits, a task's worth at a time: their numbers, and their weights as tiles on the permuted rows."""
    numbers: list[IntArray] = []
    left: list[Tile] = []
    first, pairs = 0, 0
    for tile in tiles:
        chosen = wanted[first : first + len(tile.weights) * len(orders)].reshape(-1, len(orders))
        for order in np.flatnonzero(chosen.any(axis=0)):
            fits = np.flatnonzero(chosen[:, order])
            weights = tile.weights[fits]
            weighed = weights.max(axis=0) > 0
            weighed[0] = True  # a tile cannot be empty
            numbers.append(first + fits * len(orders) + order)
            left.append(Tile(orders[order, tile.rows[weighed]], weights[:, weighed]))
            if (pairs := pairs + (len(fits) + 16) * len(left[-1].rows)) > TASK_PAIRS:
                yield np.concatenate(numbers), _joined(left)
                numbers, left, pairs = [], [], 0
        first += chosen.size
    if left:
        yield np.concatenate(numbers), _joined(left)


def _joined(tiles: list[Tile]) -> list[Tile]:
    """The same fits in fewer tiles, since a tiny tile costs far more in calls than in arithmetic."""
    joined = tiles[:1]
    for tile in tiles[1:]:
        last, rows = joined[-1], np.union1d(joined[-1].rows, tile.rows)
        if (len(last.weights) + len(tile.weights)) * len(rows) <= JOINED_PAIRS:
            weights = np.zeros((len(last.weights) + len(tile.weights), len(rows)))
            weights[: len(last.weights), rows.searchsorted(last.rows)] = joined.pop().weights
            weights[len(last.weights) :, rows.searchsorted(tile.rows)] = tile.weights
            joined.append(Tile(rows, weights))
        else:
            joined.append(tile)
    return joined


def newton_steps(
    information: FloatArray, score: FloatArray, vectors: FloatArray, bounded: FloatArray | None
) -> tuple[FloatArray, FloatArray, FloatArray, BoolArray]:
    """J⁻¹ g, the gain that it promises, v' J⁻¹ w for all `vectors` v and w, and whether the step is safe.

    `bounded` is the last parameter, if that must stay at 0 or above. Where the likelihood is convex in it, the gain is
    infinite. This is Cholesky's method, in which rows added below J come out multiplied by the inverse of its factor.
    """
    size, count = score.shape
    lower, safe = np.concatenate([information, score[np.newaxis], vectors]), np.ones(count, dtype=bool)
    convex = ~safe
    step, solved = lower[size], lower[size + 1 :]
    for column in range(size):
        below = lower[column:, column]
        below -= np.einsum("ikf,kf->if", lower[column:, :column], lower[column, :column])
        definite = below[0] > SAFE_PIVOT * np.abs(information[column, column])
        if bounded is not None and column == size - 1:
            held = (bounded == 0) & (step[column] <= 0)  # the slope that is left when the others have moved
            below[0, held], below[1:, held] = 1, 0
            convex = ~held & (below[0] < 0)  # in this parameter alone: the step still leads uphill
            below[0] = np.abs(below[0])
            definite = held | (below[0] > SAFE_PIVOT * np.abs(information[column, column]))
        safe &= definite
        below *= 1 / np.sqrt(below[0])
    gain = np.einsum("kf,kf->f", step, step) / 2
    for column in reversed(range(size)):
        step[column] -= np.einsum("kf,kf->f", lower[column + 1 : size, column], step[column + 1 :])
        step[column] /= lower[column, column]
        if bounded is not None and column == size - 1:
            np.maximum(step[column], -bounded, out=step[column])
    gain[convex] = np.inf
    return step, gain, np.einsum("akf,bkf->abf", solved, solved), safe
