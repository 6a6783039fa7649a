"""What each window counts for in the average."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...arrays import FloatArray
from ..windows import Shape

CUTOFF = 4.0  # the LLR that a window must exceed to count at all
CIRCLES_SHARE = 0.25


def shape_shares(shapes: Sequence[Shape]) -> dict[Shape, float]:
    """Circles have a quarter. The ratios of the axes share the rest equally, and so do each ratio's angles."""
    angles = Counter(shape.ratio for shape in shapes if shape.ratio != 1)
    if not angles:
        return dict.fromkeys(shapes, 1.0)
    each = (1 - CIRCLES_SHARE) / len(angles)
    return {shape: CIRCLES_SHARE if shape.ratio == 1 else each / angles[shape.ratio] for shape in shapes}


def window_weights(share: float, steps: int) -> FloatArray:
    """Of the windows of 1, 2, ... locations. Large windows are many and much alike, so each weighs less."""
    return share / np.arange(2.0, steps + 2)


def statistic_of(log_sum: FloatArray | float) -> FloatArray:
    """T = ln(1 + S), from ln S."""
    return np.logaddexp(0.0, log_sum)
