"""Whether cases come in batches: more of them share a place and a period than independent cases would."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_matrix, diags

from ...errors import Argument, Caution
from ..models.base import total
from ..models.dispersion import Dispersion
from .baseline import Baseline, column_totals, row_sums


def batch_dispersion(cases: csr_matrix, weights: Baseline) -> Dispersion:
    """The variance of the counts by place and period over their mean, given each period's and each place's total.

    Most cells expect far less than one case, which ruins Pearson's statistic, so the squares are not divided by that.
    """
    weights = weights.rescaled(column_totals(cases), np.arange(cases.shape[1]))
    counts, due, times = row_sums(cases), weights.by_location(), weights.times
    places = csr_matrix(diags(counts / np.where(due > 0, due, 1)) @ weights.places)
    # Each place's sums of fitted x fitted and of cases x fitted, without making the table of places by periods.
    squares, products = (row_sums(places.multiply(each)) for each in (places @ (times @ times.T), cases @ times.T))
    own = squares / np.maximum(counts, 1)  # what fitting a place's total takes from its sum of squares
    deviations = total(row_sums(cases.multiply(cases)) - 2 * products + squares + own)
    return Dispersion(deviations, int(counts.sum()), 2 * total(squares - own))


def batch_cautions(cases: csr_matrix, weights: Baseline) -> Iterator[Caution]:
    """`cases` and `weights` are those of the places outside the significant clusters, as an outbreak is a batch too."""
    if cases.nnz and (test := batch_dispersion(cases, weights)).excessive:
        yield Caution(
            "The cases come in batches: apart from any significant clusters, the counts by place and period are "
            "overdispersed, varying {ratio:,.1f} times as much as independent cases would. The p-values are then too "
            "small, and a cluster may be only one batch. Remove duplicates, count a household or an incident once, "
            "and check that {field} is when cases happened, not when they were reported.",
            ratio=test.ratio,
            field=Argument("dates"),
        )
