"""The iterative scan: each cluster is taken out of the data before the next one is looked for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..errors import Argument, Caution, InputError
from ..montecarlo import MonteCarlo
from .models import Model
from .results import Cluster, Scan
from .selection import USUALLY_LISTED, Reporting


def iterate(
    likeliest: Callable[[Model, MonteCarlo], Scan], model: Model, reporting: Reporting, monte_carlo: MonteCarlo
) -> Scan:
    """`likeliest` scans for one cluster. The last one listed is the first that is not significant."""
    removed = np.zeros(len(model), dtype=bool)
    model.without(removed)  # a model that cannot is refused before any work is done
    most = reporting.max_clusters or (len(model) if monte_carlo.simulations else USUALLY_LISTED)

    def scan_number(number: int, data: Model) -> Scan:
        progress = monte_carlo.progress.part(1 - 0.7**number, 1 - 0.7 ** (number + 1))
        return likeliest(data, replace(monte_carlo, progress=progress))

    first = latest = scan_number(0, model)
    clusters: list[Cluster] = []
    cautions = []
    while latest.clusters:
        members = latest.clusters[0].members
        clusters.append(replace(latest.clusters[0], members=members[~removed[members]]))
        if latest.p_value > reporting.alpha:
            break
        if len(clusters) == most:
            cautions += [_stopped(most)] * bool(monte_carlo.simulations)
            break
        removed[members] = True
        try:
            rest = model.without(removed)
        except InputError:  # nothing is left to scan
            break
        latest = scan_number(len(clusters), rest)
    monte_carlo.progress.update(1)
    scan = replace(first, clusters=tuple(clusters))
    outdated = set(map(str, model.cautions(first.significant_labels)))
    kept = [caution for caution in first.cautions if str(caution) not in outdated]
    return replace(scan, cautions=(*kept, *cautions, *model.cautions(scan.significant_labels)))


def _stopped(most: int) -> Caution:
    return Caution(
        "The iterative scan stopped at cluster {count:,}, which was still significant, so there may be more. To go on, "
        "raise {setting}.",
        count=most,
        setting=Argument("max_clusters"),
    )
