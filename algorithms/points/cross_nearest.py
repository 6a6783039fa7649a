"""The cross nearest-neighbour test: do the points of one pattern lie near those of another?"""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray, check_choice, check_optional
from ..errors import Argument, Caution, InputError
from ..geometry.study_area import StudyArea
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from .baseline import Baseline, PointPopulation, Population
from .clumping import clumping_cautions, excess_dispersion
from .cross_nulls import AmongControls, CrossNull, RandomLabelling, Randomness, ToroidalShift
from .distances import Metric, ToDegrees
from .docstrings import documented
from .g_function import GEstimator, GFunction
from .nulls import block_size, null_process, simulate
from .pattern import Pattern, check_points, clip_patterns, duplicate_cautions
from .proximity import baseline_share_within, share_within
from .relabelling import NeighbourLists
from .significance import ALPHA, TailAreas, check_alpha, simulation_cautions

HYPOTHESES = ("two_way", "one_way")
NULL_MODELS = ("randomness", "labelling", "toroidal", "random_b")
SCATTERING = ("randomness", "random_b")  # the null models that can follow a baseline


@dataclass(frozen=True)
class NearestLinks:
    """The link from each row of one pattern to the nearest row of the other.

    Attributes
    ----------
    distances : ndarray
        The length of each link. It is NaN for a row that was not analysed.
    neighbours : ndarray of int
        The row of the other pattern that is nearest. It is -1 for a row that was not analysed.
    counts : ndarray of int
        The incidents that were analysed in each row.
    """

    distances: FloatArray
    neighbours: IntArray
    counts: IntArray

    @property
    def n_points(self) -> int:
        return int(self.counts.sum())

    @property
    def mean(self) -> float:
        return float(np.nansum(self.distances * self.counts)) / self.n_points


@documented
@dataclass(frozen=True)
class CrossNearestNeighbour:
    """The distances from each point to the nearest one of the other pattern, and the test of their mean.

    Attributes
    ----------
    a_to_b, b_to_a : NearestLinks
        For each row of one pattern, the nearest row of the other (`neighbours`), its distance (`distances`) and the
        incidents analysed (`counts`). `mean` is the mean distance.
    study_area : StudyArea
        The area that was used. Its shapely geometry is `polygon`.
    hypothesis, null_model : str
        The arguments of those names.
    observed : float
        The statistic: the mean distance from A to B or, for "two_way", in both directions together.
    expected, standard_error, z : float
        The mean distance between two random patterns on an unbounded plane, its standard error, and the standard
        score of `observed`. They take no account of the null model.
    replicates : ndarray
        The statistic in each simulation.
    simulated_mean : float
        The mean of the `replicates`.
    $curve
    $has_baseline
    alpha : float
        The significance level of the verdict.
    $cautions
    radius : float or None
        The argument of that name.
    share_within, baseline_share_within : float
        The share of A's incidents that are within `radius` of a point of B, and the same share of the baseline's
        population or, without a baseline, of the study area. They are NaN without a radius.
    simulated_share_within, p_within : float
        The mean of `share_within` in the simulations, and its two-sided p-value. The verdict does not rest on it.
    tails : TailAreas
        The two one-sided p-values, as `low` and `high`.
    p_closer, p_farther, p_value : float
        The simulated p-values for attraction, for repulsion, and for either (two-sided).
    relation : str or None
        The verdict: "attraction", "independent" or "repulsion". It is None if there was no simulation.
    """

    a_to_b: NearestLinks
    b_to_a: NearestLinks
    study_area: StudyArea
    hypothesis: str
    null_model: str
    observed: float
    expected: float
    standard_error: float
    replicates: FloatArray
    curve: GFunction
    has_baseline: bool
    alpha: float
    cautions: tuple[Caution, ...]
    radius: float | None = None
    share_within: float = math.nan
    baseline_share_within: float = math.nan
    simulated_share_within: float = math.nan
    p_within: float = math.nan

    @property
    def nearest_for(self) -> IntArray:
        """For each row of B, the incidents of A that have it as their nearest."""
        links = self.a_to_b
        return np.bincount(links.neighbours.clip(0), links.counts, len(self.b_to_a.counts)).astype(np.int64)

    @property
    def z(self) -> float:
        return (self.observed - self.expected) / self.standard_error

    @property
    def p_normal(self) -> float:
        """The two-sided p-value of `z`. It is only a guide: it ignores edges, and takes distances as independent."""
        return TailAreas.normal(self.z).p_value

    @property
    def simulated_mean(self) -> float:
        return float(self.replicates.mean()) if len(self.replicates) else math.nan

    @property
    def tails(self) -> TailAreas:
        return TailAreas.simulated(self.observed, self.replicates)

    @property
    def p_closer(self) -> float:
        return self.tails.low

    @property
    def p_farther(self) -> float:
        return self.tails.high

    @property
    def p_value(self) -> float:
        return self.tails.p_value

    @property
    def relation(self) -> str | None:
        return self.tails.verdict(self.alpha, "attraction", "independent", "repulsion")


@documented
def cross_nearest_neighbour(
    xy: ArrayLike,
    other: ArrayLike,
    study_area: Any = None,
    *,
    counts: ArrayLike | None = None,
    other_counts: ArrayLike | None = None,
    baseline: Baseline | None = None,
    hypothesis: str = "two_way",
    null_model: str = "randomness",
    radius: float | None = None,
    to_degrees: ToDegrees | None = None,
    alpha: float = ALPHA,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> CrossNearestNeighbour:
    """Test whether the points of one pattern (A) lie nearer to those of another (B) than chance would put them.

    Parameters
    ----------
    $xy
    $other
    $study_area
    $counts
    $other_counts
    $baseline
    hypothesis : {"two_way", "one_way"}, default "two_way"
        Whether the statistic is the mean distance in both directions, or only that from each A to the nearest B.
    null_model : {"randomness", "labelling", "toroidal", "random_b"}, default "randomness"
        What a simulation does. "randomness" scatters A anew, and B too for "two_way". "labelling" keeps all the
        points and shuffles which of them are A. "toroidal" slides A as a whole over a rectangular study area.
        "random_b" keeps A where it is and scatters B, so it holds however clustered A is by itself.
    radius : float, optional
        A distance. The result then has the shares of A, and of the baseline, that are this near to a point of B.
    $to_degrees
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    CrossNearestNeighbour
        The nearest distances, their mean and its test.

    References
    ----------
    Lotwick and Silverman (1982), for the toroidal shift.

    Examples
    --------
    >>> wells = np.array([(2, 2), (8, 3), (5, 8)])
    >>> cases = np.repeat(wells, 10, axis=0) + np.random.default_rng(1).normal(0, 0.4, (30, 2))
    >>> cross_nearest_neighbour(cases, wells, (0, 0, 10, 10), hypothesis="one_way").relation
    'attraction'
    """
    check_alpha(alpha)
    _check_model(hypothesis, null_model, baseline)
    check_optional(radius, "radius", 0, above=True)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress.part(0.1, 1))
    metric, two_way = Metric(to_degrees), hypothesis == "two_way"
    a, b = Pattern.read(xy, counts), Pattern.read(other, other_counts, "other")
    check_points(len(a) + len(b))
    b_stays = not two_way and null_model == "randomness"
    a, b, area, cautions = _observe(a, b, study_area, b_stays, progress.part(0, 0.004))

    null: CrossNull
    people = baseline.within(area, progress) if baseline else None
    if null_model in SCATTERING:
        moves = (null_model == "randomness", two_way or null_model == "random_b")
        checking = replace(monte_carlo, progress=progress.part(0.004, 0.07))
        a, b, null, more = _randomness(a, b, moves, area, people, metric, two_way, checking)
        cautions += more
    elif null_model == "labelling":
        pooled = metric.embed(np.concatenate([a.xy, b.xy]))
        neighbour_lists = NeighbourLists.of(pooled, min(len(a), len(b)), progress.part(0.004, 0.07))
        null = RandomLabelling(metric, two_way, neighbour_lists, len(a))
    else:
        _check_rectangle(area)
        null = ToroidalShift(metric, two_way, a.xy, b.xy, area.bounds)
    if null_model != "randomness":
        cautions += [*duplicate_cautions(a), *(() if null_model == "random_b" else duplicate_cautions(b))]

    onward, a_to_b = _links(a, b, metric, progress.part(0.07, 0.08))
    back, b_to_a = _links(b, a, metric, progress.part(0.08, 0.09))
    shares = {}
    if radius is not None:
        of_baseline = baseline_share_within(b.xy, radius, area, people, metric, progress.part(0.09, 0.1))
        shares = {"radius": radius, "share_within": share_within(onward, radius), "baseline_share_within": of_baseline}
    distances = np.concatenate([onward, back]) if two_way else onward
    expected, standard_error = _unbounded_plane(len(a), int(area.contains(b.xy).sum()), area.area, two_way)
    estimator = GEstimator.for_distances(distances, 0.5 * math.sqrt(area.area / len(b)))
    # Labellings are cheap, and quicker many at a time.
    block = block_size(1 + (len(a) + len(b)) // (4 if null_model == "labelling" else 1))
    rows = simulate(monte_carlo, partial(_replicates, null, estimator, radius), len(a) + len(b), block)
    if radius is not None and len(rows):
        p_within = TailAreas.simulated(shares["share_within"], rows[:, -1]).p_value
        shares.update(simulated_share_within=float(rows[:, -1].mean()), p_within=p_within)
        rows = rows[:, :-1]
    replicates, curve = estimator.results(distances, rows, alpha)
    return CrossNearestNeighbour(
        a_to_b=a_to_b,
        b_to_a=b_to_a,
        study_area=area,
        hypothesis=hypothesis,
        null_model=null_model,
        observed=float(distances.mean()),
        expected=expected,
        standard_error=standard_error,
        replicates=replicates,
        curve=curve,
        has_baseline=baseline is not None,
        alpha=alpha,
        cautions=(*cautions, *_coincidence_cautions(a, onward), *simulation_cautions(simulations, alpha)),
        **shares,
    )


def _observe(
    a: Pattern, b: Pattern, study_area: Any, b_stays: bool, progress: Progress
) -> tuple[Pattern, Pattern, StudyArea, list[Caution]]:
    """A point of B that is never simulated counts wherever it is: the nearest pump may be across the boundary."""
    if study_area is None or not b_stays:
        (a, b), area, cautions = clip_patterns([a, b], study_area, 1, progress)
        return a, b, area, cautions
    b.require(1)
    (a,), area, cautions = clip_patterns([a], study_area, 1, progress)
    if (outside := ~area.contains(b.xy)).any():
        cautions.append(
            Caution(
                "Points of the second layer lie outside the study area: {rows}. They were kept, since one of them "
                "may be the nearest. If they should be inside, check the CRS of each layer.",
                rows=b.named(outside),
            )
        )
    return a, b, area, cautions


def _randomness(
    a: Pattern,
    b: Pattern,
    moves: tuple[bool, bool],
    area: StudyArea,
    people: Population | None,
    metric: Metric,
    two_way: bool,
    checking: MonteCarlo,
) -> tuple[Pattern, Pattern, CrossNull, list[Caution]]:
    """The null model that scatters each pattern that `moves`, and the points that it can test."""
    patterns, processes, dispersions, cautions = [a, b], {}, {}, []
    for index in np.flatnonzero(moves).tolist():
        progress = checking.progress.part(index / 2, (index + 1) / 2)
        patterns[index], processes[index], more = null_process(patterns[index], area, people, progress)
        n_other, step = len(patterns[1 - index]), replace(checking, progress=progress)
        dispersions[index] = excess_dispersion(patterns[index], processes[index], n_other, step)
        cautions += more
    a, b = patterns
    cautions = [*clumping_cautions(dispersions.get(0), dispersions.get(1)), *cautions]
    if all(moves) and isinstance(people, PointPopulation) and all(people.are_controls_for(each.xy) for each in (a, b)):
        return a, b, AmongControls(metric, two_way, np.concatenate([a.xy, b.xy, people.xy]), len(a), len(b)), cautions
    return a, b, Randomness(metric, two_way, processes.get(0, a.xy), processes.get(1, b.xy)), cautions


def _replicates(
    null: CrossNull,
    estimator: GEstimator,
    radius: float | None,
    generator: np.random.Generator,
    count: int,
    progress: Progress,
) -> FloatArray:
    """A row of the estimator's for each replicate; with a radius, followed by the share of A within it."""
    rows = []
    for onward, distances in null(generator, count, progress):
        rows.append(np.append(estimator(distances), [] if radius is None else share_within(onward, radius)))
    return np.array(rows)


def _links(sources: Pattern, targets: Pattern, metric: Metric, progress: Progress) -> tuple[FloatArray, NearestLinks]:
    distances, which = metric.nearest(sources.xy, targets.xy, progress)
    counts = np.bincount(sources.rows, minlength=sources.n_rows).astype(np.int64)
    return distances, NearestLinks(sources.by_row(distances, np.nan), sources.by_row(targets.rows[which], -1), counts)


def _unbounded_plane(n_a: int, n_b: int, area: float, two_way: bool) -> tuple[float, float]:
    """The mean distance and its standard error. A distance depends on the density of the set that it leads to."""
    if n_b == 0:
        return math.nan, math.nan
    sources, targets = np.array([[n_a, n_b], [n_b, n_a]] if two_way else [[n_a], [n_b]], dtype=np.float64)
    density = targets / area
    variance = (sources * (4 - math.pi) / (4 * math.pi * density)).sum()
    return float((sources * 0.5 / np.sqrt(density)).sum() / sources.sum()), float(np.sqrt(variance) / sources.sum())


def _check_model(hypothesis: str, null_model: str, baseline: Baseline | None) -> None:
    check_choice(hypothesis, "hypothesis", HYPOTHESES)
    check_choice(null_model, "null_model", NULL_MODELS)
    if baseline and null_model not in SCATTERING:
        raise InputError(
            "Random labelling and the toroidal shift reuse the observed points, so they have no use for a baseline. "
            "Clear {baseline}, or choose a null model that scatters points in {setting}.",
            baseline=Argument("baseline"),
            setting=Argument("null_model"),
        )


def _check_rectangle(area: StudyArea) -> None:
    if not area.is_rectangle:
        raise InputError(
            "A toroidal shift needs a study area that is a rectangle along the map's axes, and this one fills only "
            "{share:.0%} of its bounding box. Give a rectangular extent that lies inside the observed area, or choose "
            "another null model.",
            share=math.floor(100 * area.box_share) / 100,
        )


def _coincidence_cautions(a: Pattern, distances: FloatArray) -> Iterator[Caution]:
    if (shared := distances == 0).any():
        yield Caution(
            "Some points are at the same location as a point of the second layer: {rows}. They were kept, at distance "
            "0. Check that the two layers do not hold the same records.",
            rows=a.named(shared),
        )
