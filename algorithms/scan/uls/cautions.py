"""Reasons to doubt an upper level set scan."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import IntArray
from ...errors import Argument, Caution, Rows
from ...weights.adjacency import Adjacency
from ..models import Model, Tails

SCREEN_ALPHA = 0.2
NO_REAL_SCREEN = 0.5  # from here on, every location above the average passes
# A zone sprawls if it has this many locations, and either share is reached.
SPRAWL_LOCATIONS = 10
SPRAWL_POPULATION = 0.25
SPRAWL_ORDINARY = 1 / 3


def map_cautions(adjacency: Adjacency) -> Iterator[Caution]:
    """Names the locations that no zone can join to the rest."""
    if adjacency.islands.any():
        yield Caution(
            "There is no neighbour for {rows}, so each can only be a cluster by itself. If thin gaps part the "
            "boundaries, raise {tolerance}; if these are real islands, {islands} can join them to the nearest "
            "location.",
            rows=Rows(adjacency.islands),
            tolerance=Argument("tolerance"),
            islands=Argument("join_islands"),
        )
    pieces = adjacency.pieces()
    sizes = np.bincount(pieces)
    if (count := int(np.count_nonzero(sizes > 1))) > 1:
        yield Caution(
            "The map falls into {count:,} separate groups of neighbours, and no cluster can span two of them. "
            "Cut off from the largest: {rows}. To let clusters cross the gaps, raise {tolerance} or choose "
            "Delaunay neighbours.",
            count=count,
            rows=Rows((pieces != sizes.argmax()) & (sizes[pieces] > 1)),
            tolerance=Argument("tolerance"),
        )


def screen_cautions(model: Model, screen_alpha: float, zones: int) -> Iterator[Caution]:
    if not zones and screen_alpha < 1:
        yield Caution(
            "None of the {count:,} locations stands out enough by itself to pass the screen, so there was no zone to "
            "test. Raise {setting}, merge the locations into larger ones, or use the circular scan.",
            count=len(model),
            setting=Argument("screen_alpha"),
        )


def sprawl_cautions(model: Model, screen_alpha: float, members: IntArray, kind: str) -> Iterator[Caution]:
    """Warns if the best zone of an unscreened scan is vast, or is held together by ordinary locations."""
    if screen_alpha < NO_REAL_SCREEN or len(members) < SPRAWL_LOCATIONS or not isinstance(model, Tails):
        return
    gap = (model.local_statistic(model.observed())[:, 0] - model.cutoffs(SCREEN_ALPHA, kind == "high"))[members]
    ordinary = int(np.count_nonzero(gap <= 0 if kind == "high" else gap >= 0))
    share = model.size[members].sum() / model.size.sum()
    if share >= SPRAWL_POPULATION or ordinary >= SPRAWL_ORDINARY * len(members):
        yield Caution(
            "The most likely cluster sprawls: its {count:,} locations make up {share:.0%} of the population, and "
            "{ordinary:,} of them are unremarkable by themselves. Without the screen, chance alone strings such zones "
            "together, so the outline says little and a real hotspot is easily missed. Set {setting} to {usual:g}.",
            count=len(members),
            share=share,
            ordinary=ordinary,
            setting=Argument("screen_alpha"),
            usual=SCREEN_ALPHA,
        )
