"""Moran's I of a whole map."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from ..arrays import FloatArray
from ..geometry.distance import Space
from ..progress import SILENT, Progress, in_chunks
from ..significance import Test, two_sided

BLOCK_PAIRS = 200_000


def morans_i(space: Space, variables: FloatArray, progress: Progress = SILENT) -> list[Test]:
    """Moran's I of each row of `variables`, with a two-sided test under randomisation (Cliff and Ord, 1981).

    The weights are inverse distances, standardised by row. Rows at one place are not each other's neighbours.
    """
    n, points = len(space), space.embedded()
    if n < 4 or not np.ptp(points, axis=0).any():
        return [Test()] * len(variables)
    centred = variables - variables.mean(axis=1, keepdims=True)
    shares, column_sums, products, s1 = np.empty(n), np.zeros(n), np.zeros(len(variables)), 0.0
    for block in in_chunks(n, max(BLOCK_PAIRS // n, 1), progress):
        closeness = space.distance(cdist(points[block], points))
        np.divide(1, closeness, out=closeness, where=closeness > 0)
        share = shares[block] = 1 / closeness.sum(axis=1)
        column_sums += share @ closeness
        products += share @ (closeness @ centred.T * centred.T[block])
        closeness *= closeness
        # Σ w_ij w_ji needs both rows' sums, so a pair is counted, twice, when its later row is reached.
        mutual = 2 * closeness[:, : block.start] @ shares[: block.start] + closeness[:, block] @ share
        s1 += share**2 @ closeness.sum(axis=1) + share @ mutual
    s2 = float(((1 + column_sums) ** 2).sum())
    return [_moran_test(values, product, n, s1, s2) for values, product in zip(centred, products, strict=True)]


def sparse_morans_i(links: sparse.csr_matrix, centred: FloatArray) -> Test:
    """The same for binary `links`, standardised by row. An island's row stays 0."""
    degrees = np.diff(links.indptr)
    if len(centred) < 4 or not degrees.any():
        return Test()
    weights = sparse.diags(1 / np.maximum(degrees, 1)) @ links
    both = weights + weights.T
    s2 = float(((both @ np.ones(len(centred))) ** 2).sum())
    s0, s1 = int(np.count_nonzero(degrees)), both.data @ both.data / 2
    return _moran_test(centred, centred @ (weights @ centred), s0, s1, s2)


def _moran_test(centred: FloatArray, product: float, s0: float, s1: float, s2: float) -> Test:
    n, squares = float(len(centred)), float(centred @ centred)
    if squares < 1e-18:
        return Test()
    kurtosis, expected = n * (centred**4).sum() / squares**2, -1 / (n - 1)
    second = n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * s0 * s0)
    second -= kurtosis * (n * (n - 1) * s1 - 2 * n * s2 + 6 * s0 * s0)
    variance = second / ((n - 1) * (n - 2) * (n - 3) * s0 * s0) - expected**2
    index = float(product / squares * (n / s0))
    return Test(index, float(two_sided((index - expected) / np.sqrt(variance))) if variance > 1e-14 else np.nan)
