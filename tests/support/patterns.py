"""Point patterns with known answers, and awkward study areas."""

import numpy as np
import shapely

from . import columns

UNIT = (0, 0, 1, 1)
ANTS = shapely.from_wkt(
    "POLYGON ((471 -21, 803 250, 803 400, 600 625, 414 699, 368 699, "
    "29 500, 0 442, -25 300, -25 200, 300 -49, 471 -21))"
)
WINDOWS = {
    "redwood": (0, -1, 1, 0),
    "cells": UNIT,
    "japanesepines": UNIT,
    "amacrine": (0, 0, 1.6012084592145, 1),
    "ants": ANTS,
}
LAKE_AND_ISLAND = shapely.union(
    shapely.Point(5, 5).buffer(5, quad_segs=200).difference(shapely.Point(4, 4).buffer(2)), shapely.box(11, 0, 13, 3)
)


def pattern(name, kind=None):
    table = columns(f"{name}.csv")
    xy = np.column_stack([table["x"], table["y"]])
    return xy if kind is None else xy[table["type"] == kind]


def uniform(count, seed=1):
    return np.random.default_rng(seed).random((count, 2))


def town_and_country():
    """Two halves of the unit square, their populations, and 300 points that follow those."""
    xy = uniform(300) * (0.5, 1)
    xy[270:, 0] += 0.5
    return [shapely.box(0, 0, 0.5, 1), shapely.box(0.5, 0, 1, 1)], [900, 100], xy
