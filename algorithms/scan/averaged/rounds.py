"""Sums over the data's windows block by block, and finds one cluster in each round.

A later round needs only the blocks of centres whose windows held a member of an earlier cluster. Their windows are
kept in memory as far as `KEPT_TERMS` allows, and are otherwise made again.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray
from ...parallel import run_tasks
from ...progress import Progress, in_steps
from ..models import Bounds, Criterion, Model
from ..neighbours import Neighbours, Rings
from ..selection import Zone
from .replicates import ReplicateSums
from .support import NO_SUPPORT, Support, WindowTerms
from .weights import shape_shares, statistic_of

KEPT_TERMS = 10_000_000  # of 13 bytes, in all blocks together
PIECE_TERMS = 1 << 17  # that are worked on at once
NEGLIGIBLE_LOG = -45.0  # of a block's share of the sum: even a million such blocks change no digit
FIRST_WAVE = 8  # blocks


@dataclass(frozen=True, eq=False)
class Block:
    """What the windows about some centres add to the sum. `pieces` is None if they were too many to keep."""

    centres: IntArray
    support: Support
    pieces: list[WindowTerms] | None


class _Collector:
    """Gathers a block's terms into pieces, as long as they are within its `allowance`."""

    def __init__(self, allowance: float) -> None:
        self._allowance = allowance
        self._waiting: list[WindowTerms] = []
        self._pieces: list[WindowTerms] | None = []
        self._support = NO_SUPPORT

    def add(self, terms: WindowTerms) -> None:
        self._waiting.append(terms)
        if sum(map(len, self._waiting)) >= PIECE_TERMS:
            self._close_piece()

    def block(self, centres: IntArray) -> Block:
        self._close_piece()
        return Block(centres, self._support, self._pieces)

    def _close_piece(self) -> None:
        if sum(map(len, self._waiting)):
            piece = WindowTerms.joined(self._waiting)
            self._support = Support.pooled([self._support, piece.support()])
            self._allowance -= len(piece)
            self._pieces = None if self._pieces is None or self._allowance < 0 else [*self._pieces, piece]
        self._waiting = []


@dataclass(frozen=True, eq=False)
class BlockSums:
    """A block of the data within each of the limits on size, and the logarithms of the replicates' sums over it."""

    blocks: list[Block]
    log_sums: FloatArray


@dataclass(frozen=True, eq=False)
class Summation:
    """The job of a task. Each of the `limits` is a cap and a radius. Windows that hold a `taken` location are out."""

    neighbours: Neighbours
    model: Bounds
    criterion: Criterion
    limits: Sequence[tuple[float, float | None]]
    replicates: ReplicateSums | None = None
    taken: BoolArray | None = None

    def __call__(self, blocks: list[IntArray], progress: Progress) -> list[BlockSums]:
        return [self._summed(centres, step) for centres, step in in_steps(blocks, progress)]

    def _summed(self, centres: IntArray, progress: Progress) -> BlockSums:
        neighbours, shares = self.neighbours, shape_shares(self.neighbours.shapes)
        allowance = KEPT_TERMS * len(centres) / len(neighbours.centres)
        collectors = [_Collector(allowance * (limit is self.limits[-1])) for limit in self.limits]
        log_sums, done, work = np.full(len(self.replicates or ()), -np.inf), 0, len(centres) * len(shares)
        for rings in neighbours.rings_in_parts(centres):
            free = rings if self.taken is None else _clear_of(rings, self.taken)
            for (cap, radius), collector in zip(self.limits, collectors, strict=True):
                allowed = free.closes & neighbours.reportable(free, cap, radius)
                collector.add(WindowTerms.of(free, shares[rings.shape], self.model, self.criterion, allowed))
            step = progress.part(done / work, (done + len(rings.centres)) / work)
            done += len(rings.centres)
            if self.replicates:
                log_sums = np.logaddexp(log_sums, self.replicates.log_sums(rings, shares[rings.shape], step))
            step.update(1)
        return BlockSums([collector.block(centres) for collector in collectors], log_sums)


def _clear_of(rings: Rings, taken: BoolArray) -> Rings:
    """Only the windows that hold no taken location."""
    blocked = np.logical_or.accumulate(taken.take(rings.neighbours), axis=1)
    steps = max(1, int(np.count_nonzero(~blocked.all(axis=0))))
    return replace(rings, closes=rings.closes & ~blocked).part(slice(None), steps)


@dataclass(frozen=True, eq=False, kw_only=True)
class SupportedZone(Zone):
    support: Support


def zone_of(support: Support, model: Model) -> SupportedZone | None:
    """The cluster of a round. Its `llr` is that of its members, taken as one window."""
    if not len(support.locations):
        return None
    members = support.members()
    llr = model.score([term[members].sum(keepdims=True) for term in model.terms], Criterion("both", 0))[0]
    return SupportedZone(members, float(llr), float(statistic_of(support.log_sum)), support=support)


def rounds(
    summing: Summation, blocks: list[Block], executor: Executor | None, progress: Progress
) -> Iterator[SupportedZone]:
    """The clusters in turn, each from the windows that hold no member of an earlier one."""
    taken = np.zeros(len(summing.model), dtype=bool)
    current, outdated, left = list(blocks), [], 1.0
    while zone := zone_of(Support.pooled([block.support for block in current]), summing.model):
        yield zone
        taken[zone.members] = True
        step, left = progress.part(1 - left, 1 - 0.8 * left), 0.8 * left  # as the number of rounds is unknown
        touched = [bool(taken[block.support.locations].any()) for block in current]
        outdated += [block for block, stale in zip(current, touched, strict=True) if stale]
        current = [block for block, stale in zip(current, touched, strict=True) if not stale]
        # A block's sum can only fall, so one that was negligible before need not be brought up to date yet.
        outdated.sort(key=lambda block: -block.support.log_sum)
        size, whole = FIRST_WAVE, len(outdated)
        while wave := _not_negligible(outdated[:size], current):
            done = whole - len(outdated)
            part = step.part(done / whole, (done + len(wave)) / whole)
            current += _updated(replace(summing, taken=taken), wave, executor, part)
            outdated, size = outdated[len(wave) :], 2 * size


def _not_negligible(blocks: list[Block], beside: list[Block]) -> list[Block]:
    largest = max((block.support.log_sum for block in beside), default=-np.inf)
    return [block for block in blocks if block.support.log_sum > largest + NEGLIGIBLE_LOG]


def _updated(summing: Summation, blocks: list[Block], executor: Executor | None, progress: Progress) -> list[Block]:
    forgotten = [[block.centres] for block in blocks if block.pieces is None]
    updated = [found.blocks[0] for (found,) in run_tasks(summing, forgotten, executor, progress)] if forgotten else []
    for block in blocks:
        if block.pieces is not None and summing.taken is not None:
            collector = _Collector(np.inf)
            for piece in block.pieces:
                progress.check()
                collector.add(piece.without(summing.taken))
            updated.append(collector.block(block.centres))
    progress.update(1)
    return updated
