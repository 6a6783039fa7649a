"""What the algorithms of Gi* and of local Moran's I share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from ...algorithms.arrays import BoolArray, IntArray
from ...ui.columns import rates as columns
from ...ui.reports.rates.common import ByPlace
from ...ui.reports.rates.local import Analysed
from ...ui.results import Column, ResultLayer, Values
from ...ui.styles import Style
from ...ui.styles.rates import value_style
from ...ui.translation import tr
from ..declaring import common
from ..declaring.common import COORDINATES, ID_FIELD, MISSING_VALUES, SCHEDULER, SEED
from ..declaring.data import PERIOD, STRATA_FIELDS
from ..declaring.groups import RATES
from ..declaring.outputs import Statistic
from ..declaring.presentation import PRESENTATION, SUBJECT
from ..declaring.settings import Settings
from ..declaring.weights import ADJACENCY, DISTANCE, ISLANDS, NEAREST, WEIGHTS, check_weights
from ..delivering.privacy import hide
from ..running.algorithm import Algorithm
from ..running.run import Run
from .locations import GRID, SEVERAL_ROWS, VALUE_FIELD, Locations, check_locations
from .parameters import ALPHA, AT_RISK, N_LOCATIONS

if TYPE_CHECKING:
    from ...algorithms.autocorrelation import LocalStatistic

Found = TypeVar("Found", bound="LocalStatistic")

INPUT = replace(common.INPUT, help=tr("Districts or points with a value each; or incidents, with one point for each."))
SIMULATIONS = replace(
    common.SIMULATIONS,
    label=tr("Permutations"),
    help=tr(
        "How many random sets of neighbours each place's real neighbours are compared with. A map of many places needs "
        "many. Enter 0 to skip the test."
    ),
    default=9999,
)
MORAN_I = Statistic("MORAN_I", tr("Moran's I of the whole map"))
MORAN_P = Statistic("MORAN_P", tr("Two-sided p-value of Moran's I"))
WHOLE_MAP = (N_LOCATIONS, MORAN_I, MORAN_P)
OF_NEIGHBOURS = (columns.GI_Z, columns.LAG, columns.MORAN_I, columns.P_VALUE, columns.P_FDR)
NEIGHBOURS_FOUND = 0.5  # of the progress bar


class LocalAlgorithm(Algorithm):
    GROUP = RATES
    PARAMETERS = (
        *(INPUT, replace(ID_FIELD, advanced=True), VALUE_FIELD, *AT_RISK, SEVERAL_ROWS, *GRID, *WEIGHTS, *PERIOD),
        *(*COORDINATES, MISSING_VALUES, ALPHA, SIMULATIONS, SEED, SCHEDULER, *PRESENTATION),
    )

    def check(self, settings: Settings) -> None:
        check_locations(settings)
        check_weights(settings)


def compute(run: Run, locations: Locations, method: Callable[..., Found]) -> Found:
    """Calls the method, and gives the run its warnings and the statistics of the whole map."""
    arguments = {"values": VALUE_FIELD, "weights": ADJACENCY, "join_islands": ISLANDS}
    arguments |= {"neighbours": NEAREST, "distance": DISTANCE}
    if locations.neighbourhood.rule in ("queen", "rook"):
        arguments["weights"] = ISLANDS
    with locations.log.about(locations.labels, arguments) as log:
        weights = locations.neighbourhood.adjacency(run.progress.part(0.1, NEIGHBOURS_FOUND))
        simulation = run.monte_carlo() | {"progress": run.progress.part(NEIGHBOURS_FOUND, 1)}
        found = log.compute(method, locations.values, weights, locations.baseline, alpha=run[ALPHA], **simulation)
    log.warn_all(found.cautions)
    run.record({N_LOCATIONS: len(found.score), MORAN_I: found.moran_i, MORAN_P: found.moran_p})
    return found


def shared_values(locations: Locations, found: LocalStatistic) -> dict[Column, Any]:
    rates = 1e5 * locations.values / np.where(locations.at_risk > 0, locations.at_risk, np.nan)
    tests = {columns.NEIGHBOURS: found.n_neighbours, columns.P_VALUE: found.p_value, columns.P_FDR: found.p_fdr}
    return {columns.VALUE: locations.values, columns.RATE: rates, **tests}


def without_small_counts(
    run: Run, locations: Locations, found: LocalStatistic, values: Values, zones: Sequence[IntArray] = ()
) -> tuple[dict[Column, Any], BoolArray]:
    """The values that may be shown, and for which of the `zones` the total may be.

    A statistic of a neighbourhood with a hidden count in it would give that count away, so only its verdict stays.
    """
    from ...algorithms.suppression import hidden_rows, publishable_sums

    if not (threshold := run.privacy.threshold):
        return dict(values), np.ones(len(zones), dtype=bool)
    run.privacy.check_total(locations.values.sum())
    published, parts = publishable_sums(locations.values, zones, threshold)
    hidden = hidden_rows([parts], threshold)
    of_neighbours = {column: values[column] for column in OF_NEIGHBOURS if column in values}
    return hide({**values, **hide(of_neighbours, found.weights.links() @ hidden > 0)}, hidden), published


def data_style(values: dict[Column, Any]) -> Style:
    """Its classes come from the `values` that are shown, so hide the small counts first."""
    rates, own = (np.array(values[each], dtype=np.float64) for each in (columns.RATE, columns.VALUE))
    return value_style(columns.RATE, rates) if np.isfinite(rates).any() else value_style(columns.VALUE, own)


def for_report(run: Run, locations: Locations, layer: ResultLayer) -> tuple[ByPlace, Analysed]:
    word = run[SUBJECT] or (tr("cases") if locations.kind == "rates" else tr("incidents"))
    return ByPlace(layer, locations.names, word), Analysed(
        locations.kind,
        run[VALUE_FIELD] or "",
        locations.grid,
        locations.neighbourhood.sentence(),
        STRATA_FIELDS.names(run),
        run[SIMULATIONS],
        locations.period,
    )
