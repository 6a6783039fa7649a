"""Scores every window outright. It defines what the fast path must give, and the tests hold it to that."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray
from .models import Criterion, Model, Sample
from .neighbours import Rings


def admissible(rings: Rings, model: Model) -> BoolArray:
    """Which steps of the rings are windows with enough rows."""
    if model.min_rows == 0:
        return rings.closes
    return rings.closes & (rings.running(model.rows) >= model.min_rows)


def running_weight(rings: Rings, model: Model) -> FloatArray:
    return rings.sizes if model.weight is model.size else rings.running(model.weight)


def window_scores(rings: Rings, model: Model, sample: Sample, criterion: Criterion) -> FloatArray:
    """(centres, steps, replicates)."""
    response = sample.response[rings.neighbours].cumsum(axis=1, dtype=np.float64)
    weight = sample.weight[rings.neighbours].cumsum(axis=1)
    return model.score(response, weight, criterion) * admissible(rings, model)[:, :, None]
