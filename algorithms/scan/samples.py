"""Draws a scan's replicates, in passes of as many as can be walked together."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import AnyArray
from ..montecarlo import Batch, MonteCarlo
from ..parallel import run_tasks
from ..progress import Progress
from .models import Model, Sample

DRAWN_CELLS = 1 << 23  # counts drawn at once, in well under a second. The random numbers depend on it.
PASS_BYTES = 1 << 28
PASS_REPLICATES = 1024


def passes_of(model: Model, monte_carlo: MonteCarlo) -> list[list[Batch]]:
    """The batches of replicates that are walked together. Without replicates there is one pass, for the data."""
    cost = max(len(model), model.rows.sum()) * (1 if model.counts and model.extra_variance == 0 else 4)
    block = int(np.clip(DRAWN_CELLS // cost, 2, PASS_REPLICATES // 2))
    batches = monte_carlo.batches(block)
    step = max(1, min(PASS_REPLICATES + block // 2, PASS_BYTES // replicate_bytes(model)) // block)
    return [batches[start : start + step] for start in range(0, len(batches), step)] or [[]]


def replicate_bytes(model: Model) -> int:
    """Roughly what one replicate takes."""
    return len(model) * (2 if model.counts and model.location_values()[1].max() < 30_000 else 8 * len(model.terms))


def drawn(model: Model, batches: list[Batch], executor: Executor | None, progress: Progress) -> Sample:
    drawing = 12 * len(model.terms) * len(model) * len(batches[0])  # bytes
    samples = run_tasks(partial(_draw, model), batches, executor, progress, drawing)
    first, by_term = samples[0], zip(*(sample.terms for sample in samples), strict=True)
    return Sample(
        tuple(parts[0] if parts[0].shape[1] < len(first) else np.hstack(parts) for parts in by_term),
        None if first.spread is None else np.concatenate([sample.spread for sample in samples]),
    )


def _draw(model: Model, batch: Batch, progress: Progress) -> Sample:
    ((generator, count),) = batch.blocks()
    sample = model.simulate(generator, count)
    return replace(sample, terms=tuple(map(_narrowed, sample.terms)))


def _narrowed(term: AnyArray) -> AnyArray:
    return term.astype(np.min_scalar_type(int(term.max()))) if term.dtype.kind == "i" and term.min() >= 0 else term
