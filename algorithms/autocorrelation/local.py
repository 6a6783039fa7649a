"""Gi* and local Moran's I. Given a location's own value both rise with its neighbours' sum, so they share a test."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.special import gammainc, gammaincc

from ..arrays import AnyArray, FloatArray, IntArray, as_amounts, as_numbers, check_at_risk, check_range
from ..docstrings import shared_entries
from ..errors import Argument, Caution, InputError, Rows
from ..limits import check_locations
from ..montecarlo import SEED, MonteCarlo
from ..progress import SILENT, Progress
from ..significance import false_discovery_p, twice_the_smaller
from ..weights import Adjacency
from ..weights.moran import sparse_morans_i
from .permutations import neighbour_tails

PERMUTATIONS = 9999
FEWEST_LOCATIONS = 3
ADVISED_LOCATIONS = 30
# Cases a location, on average. With fewer, the many zeros' standardised rates show where people live, and shuffling
# would find that pattern. So the neighbours' count must then be unlikely too.
SPARSE_CASES = 5

documented = shared_entries("""
values : array_like, shape (locations,)
    A number for each location, which may be negative. With a `population`, these are the counts of cases.
weights : Adjacency
    Which locations are neighbours, from one of the functions of `hotspotstats.algorithms.weights`.
population : array_like, optional
    The people at risk, or the expected cases, or the area. The statistic is then computed on standardised rates, so
    that the chance extremes of small places do not dominate. Locations where it is 0 are left out.
simulations : int, default 9999
    The number of conditional permutations. With 0 no test is made.
""")


@documented
@dataclass(frozen=True)
class LocalStatistic:
    """What Gi* and local Moran's I share. Arrays have one value for each location, in the order given.

    Attributes
    ----------
    weights : Adjacency
        The neighbours that were given.
    score : ndarray
        The value or standardised rate, in standard deviations from the mean.
    lag : ndarray
        The mean `score` of the neighbours. It is NaN for an island.
    n_neighbours : ndarray of int
        The number of neighbours, apart from the location itself.
    p_value : ndarray
        The two-sided p-value of the neighbours' values, by conditional permutation. It is NaN for an island.
    p_fdr : ndarray
        The same, adjusted for false discoveries.
    surroundings : ndarray of int
        1 where the neighbours are clearly high (`p_fdr` ≤ `alpha`), -1 where they are clearly low, and otherwise 0.
    moran_i : float
        Moran's I of the whole map, with rows of weights that sum to 1.
    moran_p : float
        Its two-sided p-value under randomisation, by the normal approximation.
    $alpha
    $cautions
    """

    weights: Adjacency
    score: FloatArray
    lag: FloatArray
    n_neighbours: IntArray
    p_value: FloatArray
    p_fdr: FloatArray
    surroundings: IntArray
    moran_i: float
    moran_p: float
    alpha: float
    cautions: tuple[Caution, ...]

    @property
    def constant(self) -> bool:
        """Whether every location has the same value, so that nothing could be computed."""
        return bool(np.isnan(self.score).all())


@dataclass(frozen=True)
class GetisOrd(LocalStatistic):
    """Hot and cold spots."""

    @cached_property
    def z(self) -> FloatArray:
        """Gi*: how far the sum of a location and its neighbours is from its expected value, in standard deviations."""
        size, members = np.count_nonzero(~np.isnan(self.score)), self.n_neighbours + 1
        variance = np.where(members < size, members * (size - members) / (size - 1), np.nan)
        return (self.score + np.nan_to_num(self.lag) * self.n_neighbours) / np.sqrt(variance)

    @property
    def hotspot(self) -> IntArray:
        """1 for a hot spot, -1 for a cold spot, and otherwise 0: `surroundings`, where `z` has the same sign."""
        return self.surroundings * (self.surroundings * self.z > 0)

    @cached_property
    def zones(self) -> tuple[IntArray, ...]:
        """The row positions of each group of adjoining hot spots, from the largest sum of `score` down."""
        hot = np.flatnonzero(self.hotspot == 1)
        if not len(hot):
            return ()
        pieces = self.weights.take(hot).pieces()
        groups = np.split(hot[np.argsort(pieces, kind="stable")], np.cumsum(np.bincount(pieces))[:-1])
        return tuple(sorted(groups, key=lambda members: -self.score[members].sum()))


@dataclass(frozen=True)
class LocalMoran(LocalStatistic):
    """Clusters of like values, and outliers that are unlike their neighbours."""

    @property
    def local_i(self) -> FloatArray:
        """Local Moran's I: `score` times `lag`. It is positive where a location is like its neighbours."""
        return self.score * self.lag

    @property
    def quadrant(self) -> AnyArray:
        """Whether the location and then its neighbours are high or low: "HH", "LL", "HL" or "LH"; "" for an island."""
        names = np.array(["LL", "LH", "HL", "HH"])[2 * (self.score > 0) + (self.lag > 0)]
        return np.where(np.isnan(self.local_i), "", names)

    @property
    def pattern(self) -> AnyArray:
        """The `quadrant` where it is significant after the adjustment for false discoveries, and otherwise ""."""
        return np.where(self.surroundings * self.lag > 0, self.quadrant, "")


@documented
def getis_ord(
    values: ArrayLike,
    weights: Adjacency,
    population: ArrayLike | None = None,
    *,
    alpha: float = 0.05,
    simulations: int = PERMUTATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> GetisOrd:
    """Find where high or low values lie together, by Gi* with binary weights that include the location itself.

    Parameters
    ----------
    $values
    $weights
    $population
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    GetisOrd

    References
    ----------
    Ord and Getis (1995). Local spatial autocorrelation statistics: distributional issues and an application.
    Assunção and Reis (1999). A new proposal to adjust Moran's I for population density.

    Examples
    --------
    >>> from hotspotstats.algorithms.weights import distance_band
    >>> xy = [(x, y) for x in range(10) for y in range(10)]
    >>> found = getis_ord([9 if x < 3 and y < 3 else 1 for x, y in xy], distance_band(xy, 1.5))
    >>> [zone.tolist() for zone in found.zones]
    [[0, 1, 10, 11, 12, 21]]
    """
    monte_carlo = MonteCarlo(simulations, seed, executor, progress)
    return GetisOrd(weights, **_analyse(values, weights, population, alpha, monte_carlo))


@documented
def local_moran(
    values: ArrayLike,
    weights: Adjacency,
    population: ArrayLike | None = None,
    *,
    alpha: float = 0.05,
    simulations: int = PERMUTATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> LocalMoran:
    """Find the locations that are like or unlike their neighbours, with rows of weights that sum to 1.

    Parameters
    ----------
    $values
    $weights
    $population
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    LocalMoran

    References
    ----------
    Anselin (1995). Local indicators of spatial association: LISA.
    Assunção and Reis (1999). A new proposal to adjust Moran's I for population density.

    Examples
    --------
    >>> from hotspotstats.algorithms.weights import distance_band
    >>> found = local_moran([1, 2, 3, 7, 8, 9], distance_band([(x, 0) for x in range(6)], 1))
    >>> round(found.moran_i, 2), found.quadrant.tolist()
    (0.76, ['LL', 'LL', 'LL', 'HH', 'HH', 'HH'])
    """
    monte_carlo = MonteCarlo(simulations, seed, executor, progress)
    return LocalMoran(weights, **_analyse(values, weights, population, alpha, monte_carlo))


def standardised_rates(cases: FloatArray, population: FloatArray) -> FloatArray:
    """Each rate's distance from the whole map's, over its own standard deviation (Assunção and Reis, 1999)."""
    rates, overall = cases / population, cases.sum() / population.sum()
    if np.ptp(rates) <= 1e-12 * overall:
        return np.zeros(len(rates))
    between = max(np.average((rates - overall) ** 2, weights=population) - overall / population.mean(), 0)
    return (rates - overall) / np.sqrt(between + overall / population)


def _poisson_tails(cases: FloatArray, population: FloatArray, links: sparse.csr_matrix) -> FloatArray:
    """The chances of so few cases among each location's neighbours, and of so many, at the whole map's rate."""
    observed, expected = links @ cases, links @ population * (cases.sum() / population.sum())
    return np.array([gammaincc(observed + 1, expected), np.where(observed > 0, gammainc(observed, expected), 1)])


def _analyse(
    values: ArrayLike, weights: Adjacency, population: ArrayLike | None, alpha: float, monte_carlo: MonteCarlo
) -> dict[str, Any]:
    """The attributes of a `LocalStatistic`, but for the weights."""
    check_range(alpha, "alpha", 0, 1, above=True)
    check_locations(size := len(weights))
    numbers, used = as_numbers(values, "values", size), np.ones(size, dtype=bool)
    if population is not None:
        people = as_amounts(population, "population", size)
        check_at_risk(as_amounts(numbers, "values"), people, "population")
        used = people > 0
    if used.sum() < FEWEST_LOCATIONS:
        raise InputError(
            "At least {fewest} locations are needed, but there are {count}. Check any filter or selection.",
            fewest=FEWEST_LOCATIONS,
            count=int(used.sum()),
        )
    given = numbers[used]
    numbers = given if population is None else standardised_rates(given, people[used])
    links = weights.links() if used.all() else weights.links()[used][:, used]
    degrees, constant = np.diff(links.indptr).astype(np.int64), np.ptp(numbers) <= 1e-12 * np.abs(numbers).max()
    score, (lower, upper) = np.full(len(numbers), np.nan), np.full((2, len(numbers)), np.nan)
    if not constant:
        scaled = numbers / np.abs(numbers).max()  # so that no square overflows
        score = (scaled - scaled.mean()) / scaled.std()
        lower, upper = neighbour_tails(score, degrees, links @ score, monte_carlo)
        if population is not None and given.mean() < SPARSE_CASES:
            lower, upper = np.maximum([lower, upper], _poisson_tails(given, people[used], links))
    p_value = twice_the_smaller(lower, upper)
    p_fdr, overall = false_discovery_p(p_value), sparse_morans_i(links, np.nan_to_num(score))

    def spread(array: AnyArray, filling: float = np.nan) -> AnyArray:
        whole = np.full(size, filling)
        whole[used] = array
        return whole

    found = {
        "score": spread(score),
        "lag": spread(links @ score / np.where(degrees > 0, degrees, np.nan)),
        "n_neighbours": spread(degrees, 0),
        "p_value": spread(p_value),
        "p_fdr": spread(p_fdr),
        "surroundings": spread(np.where(upper < lower, 1, -1) * (p_fdr <= alpha), 0),
    }
    cautions = tuple(_cautions(found, used, constant, alpha, monte_carlo.simulations))
    return found | {"moran_i": overall.statistic, "moran_p": overall.p_value, "alpha": alpha, "cautions": cautions}


def _cautions(
    found: dict[str, AnyArray], used: AnyArray, constant: bool, alpha: float, simulations: int
) -> Iterator[Caution]:
    if constant:
        yield Caution("Every location has the same value or rate, so none is high or low.")
        return
    if not used.all():
        yield Caution("{field} is 0 for {rows}, so they are left out.", field=Argument("population"), rows=Rows(~used))
    if (islands := used & (found["n_neighbours"] == 0)).any():
        yield Caution(
            "There is no neighbour for {rows}, so they cannot be tested. To include them, change {setting}.",
            rows=Rows(islands),
            setting=Argument("weights"),
        )
    if used.sum() < ADVISED_LOCATIONS:
        yield Caution(
            "With only {count} locations, even a strong pattern can hardly be told from chance.", count=int(used.sum())
        )
    if (unresolved := (found["p_value"] <= 2.000001 / (simulations + 1)) & (found["p_fdr"] > alpha)).any():
        yield Caution(
            "No permutation was as extreme as the neighbours of {rows}, but there were too few permutations to make "
            "that significant among so many locations. Raise {setting} to {enough:,}.",
            rows=Rows(unresolved),
            setting=Argument("simulations"),
            enough=min(10 ** int(np.ceil(np.log10(10 * used.sum() / alpha / unresolved.sum()))), 10**6) - 1,
        )
