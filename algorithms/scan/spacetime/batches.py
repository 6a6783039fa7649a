"""Whether cases come in batches: more of them share a place and a period than independent cases would."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse import csr_matrix, diags

from ...errors import Argument, Caution, Message
from ..models.base import total
from ..models.dispersion import Dispersion
from .baseline import BaselineWeights, column_totals, row_sums
from .observed import Cylinder


def batch_dispersion(cases: csr_matrix, weights: BaselineWeights, clusters: Sequence[Cylinder] = ()) -> Dispersion:
    """The variance of the counts outside the clusters over their mean, given each place's and each period's total.

    Most cells expect far less than one case, which ruins Pearson's statistic, so the squares are not divided by that.
    """
    blocks = [(counts, part.fitted(counts)) for counts, part in _outside(cases, weights, clusters)]
    observed = np.sum([column_totals(counts) for counts, _ in blocks], axis=0)
    expected = np.sum([part.by_period() for _, part in blocks], axis=0)
    factors = diags(observed / np.where(expected > 0, expected, 1))
    sums = [_sums(counts, BaselineWeights(part.places, part.times @ factors).fitted(counts)) for counts, part in blocks]
    deviations, variance = np.sum(sums, axis=0).tolist()
    return Dispersion(deviations, int(observed.sum()), variance)


def _outside(
    cases: csr_matrix, weights: BaselineWeights, clusters: Sequence[Cylinder]
) -> Iterator[tuple[csr_matrix, BaselineWeights]]:
    """The places of each cluster, and the rest, without the periods in which any of them is in a cluster."""
    labels = np.zeros(cases.shape[0], dtype=np.int64)
    for label, cluster in enumerate(clusters, 1):
        labels[cluster.members] = label
    quiet = np.ones((len(clusters) + 1, cases.shape[1]))
    for cluster in clusters:
        quiet[np.unique(labels[cluster.members]), cluster.first : cluster.stop] = 0
    for label in np.unique(labels):
        rows, kept = labels == label, diags(quiet[label])
        yield cases[rows] @ kept, BaselineWeights(weights.places[rows], weights.times @ kept)


def _sums(cases: csr_matrix, fitted: BaselineWeights) -> tuple[float, float]:
    """The sum of squared deviations and its variance, without making the table of places by periods."""
    places, times = fitted.places, fitted.times
    squares, products = (row_sums(places.multiply(each)) for each in (places @ (times @ times.T), cases @ times.T))
    own = squares / np.maximum(row_sums(cases), 1)  # what fitting a place's total takes from its sum of squares
    return total(row_sums(cases.multiply(cases)) - 2 * products + squares + own), 2 * total(squares - own)


def batch_cautions(
    cases: csr_matrix, weights: BaselineWeights, significant: Sequence[Cylinder], curable: bool
) -> Iterator[Caution]:
    """An outbreak is a batch too, so the counts are judged where and when there is none."""
    if (test := batch_dispersion(cases, weights, significant)).excessive:
        cure = Message(
            "To see which clusters stand out from such batches, set {setting} to allow for batches.",
            setting=Argument("overdispersion"),
        )
        yield Caution(
            "The cases come in batches: apart from any significant clusters, the counts by place and period are "
            "overdispersed, varying {ratio:,.1f} times as much as independent cases would. The p-values are then too "
            "small, and a cluster may be only one batch. Remove duplicates, and check that {field} is when cases "
            "happened, not when they were reported. {cure}",
            ratio=test.ratio,
            field=Argument("dates"),
            cure=cure if curable else Message("The Poisson and the permutation model can allow for batches."),
        )
