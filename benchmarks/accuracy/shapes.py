"""Cases are dealt in proportion to the population of two real maps: New York's 281 census tracts and North Carolina's
100 counties. Each simulated data set has its own planted cluster, of 15 tracts or 10 counties, in which the risk is
raised. A *compact* cluster is the locations nearest to a random one. An *elongated* one is those in a rectangle five
times as long as it is wide, at a random angle. A *winding* one is a random path, on which each location touches only
the one before it and the one after it.

Every data set is scanned five ways, for high rates and with a cap of 50%: by circles, by ellipses with the usual
penalty, by the averaged scan, and by upper level sets with and without their screen. The total of cases is fixed, so
one set of 999 replicates serves all data sets of a map and a total.

*Power* is the share of data sets with p ≤ 0.05. *Overlap* is the number of locations in both the most likely cluster
and the planted one, divided by the number in either, and averaged over all data sets.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import pairwise

import numpy as np

from benchmarks.tables import Table, against
from hotspotstats.algorithms.montecarlo import upper_p_value
from hotspotstats.algorithms.scan import (
    Poisson,
    averaged_scan,
    circular_scan,
    elliptic_scan,
    polygon_adjacency,
    uls_scan,
)
from hotspotstats.algorithms.scan.models.nulls import Null, Sample
from tests.support.polygons import geopackage

TITLE = "Which scan finds which shape: false alarms, power, overlap and support"

ALPHA = 0.05
STRENGTHS = ((2, 2.0), (2, 3.0), (20, 2.0))  # cases a location, and the relative risk
SUPPORT_BREAKS = (0.1, 0.3, 0.5, 0.7, 0.9, 0.99)
SCANS = ("circles", "ellipses", "averaged", "level sets", "level sets, no screen")


class Region:
    def __init__(self, name: str, file: str, population: str, planted: int) -> None:
        data = geopackage(file)
        self.name, self.planted = name, planted
        self.xy, self.population = np.column_stack([data["x"], data["y"]]), data[population].astype(np.int64)
        adjacency = polygon_adjacency(data["polygons"])
        self.touches = adjacency.matrix().toarray()
        level_sets = partial(uls_scan, adjacency=adjacency)
        self.methods = (circular_scan, elliptic_scan, averaged_scan, level_sets, partial(level_sets, screen_alpha=1))

    def model(self, random: np.random.Generator, cases_each: int, risks: np.ndarray | float = 1) -> Poisson:
        means = self.population * risks
        return Poisson(random.multinomial(cases_each * len(means), means / means.sum()), self.population)

    def scans(self, random: np.random.Generator, cases_each: int, risks: np.ndarray | float = 1, simulations: int = 0):
        model = self.model(random, cases_each, risks)
        return [method(self.xy, model, simulations=simulations, max_clusters=1) for method in self.methods]


def compact(region: Region, random: np.random.Generator) -> np.ndarray:
    return np.argsort(np.linalg.norm(region.xy - random.choice(region.xy), axis=1))[: region.planted]


def elongated(region: Region, random: np.random.Generator) -> np.ndarray:
    turned = (region.xy - random.choice(region.xy)) @ [1, 1j] * np.exp(1j * random.uniform(0, np.pi))
    return np.argsort(np.maximum(np.abs(turned.real) / 5, np.abs(turned.imag)))[: region.planted]


def winding(region: Region, random: np.random.Generator) -> np.ndarray:
    touches, path = region.touches, []
    while len(path) < region.planted:
        onward = np.flatnonzero(touches[path[-1]] & ~touches[path[:-1]].any(axis=0)) if path else range(len(touches))
        onward = np.setdiff1d(onward, path)
        path = [*path, random.choice(onward)] if len(onward) else []  # a dead end starts afresh
    return np.array(path)


SHAPES = (compact, elongated, winding)


@cache
def replicates(region: Region, cases_each: int) -> list[np.ndarray]:
    return [scan.null_maxima for scan in region.scans(np.random.default_rng(0), cases_each, simulations=999)]


def significant(region: Region, cases_each: int, scans: list) -> list[bool]:
    statistics = [scan.clusters[0].statistic if scan.clusters else 0.0 for scan in scans]
    return [upper_p_value(*pair) <= ALPHA for pair in zip(statistics, replicates(region, cases_each), strict=True)]


@dataclass(frozen=True)
class Trial:
    """Some data sets of one kind."""

    region: Region
    shape: Callable
    strength: tuple[int, float]
    found: np.ndarray  # (data sets, scans)
    overlap: np.ndarray  # likewise
    support: np.ndarray  # of the locations of those data sets in which the averaged scan found a cluster
    inside: np.ndarray  # whether each of them is in the planted cluster

    @classmethod
    def of(cls, region: Region, shape: Callable, strength: tuple[int, float], count: int) -> Trial:
        (cases_each, risk), outcomes, supports = strength, [], [np.empty((2, 0))]
        random = np.random.default_rng([region.planted, SHAPES.index(shape), STRENGTHS.index(strength)])
        for _ in range(count):
            planted = np.isin(np.arange(len(region.xy)), shape(region, random))
            scans = region.scans(random, cases_each, np.where(planted, risk, 1))
            found = significant(region, cases_each, scans)
            members = [scan.labels == 1 for scan in scans]
            outcomes.append((found, [(each & planted).sum() / (each | planted).sum() for each in members]))
            if found[SCANS.index("averaged")]:
                supports.append(np.array([scans[SCANS.index("averaged")].support, planted]))
        return cls(region, shape, strength, *np.swapaxes(outcomes, 0, 1), *np.hstack(supports))


def pooled(trials: list[Trial]) -> tuple[np.ndarray, np.ndarray]:
    return np.vstack([trial.found for trial in trials]), np.vstack([trial.overlap for trial in trials])


def cells(trials: list[Trial]) -> list[str]:
    power, overlap = (each.mean(axis=0) for each in pooled(trials))
    return [f"{share:.0%} / {part:.2f}" for share, part in zip(power, overlap, strict=True)]


def lead(trials: list[Trial]) -> list[str]:
    """Of the averaged scan over each scan, with twice the standard error of the paired differences."""
    found, overlap = (each[:, [SCANS.index("averaged")]] - each for each in pooled(trials))
    margins = [2 * each.std(axis=0) / np.sqrt(len(each)) for each in (found, overlap)]
    figures = zip(100 * found.mean(axis=0), 100 * margins[0], overlap.mean(axis=0), margins[1], strict=True)
    texts = ["{:+.1f} ± {:.1f} / {:+.3f} ± {:.3f}".format(*each) for each in figures]
    return [None if name == "averaged" else text for name, text in zip(SCANS, texts, strict=True)]


class NoCluster(Null):
    """Data sets from numpy's own generator, which a scan then takes side by side as it does its replicates."""

    def draw(self, terms, generator, count):
        cases, expected = terms
        return Sample((generator.multinomial(cases.sum(), expected / expected.sum(), count).T, expected[:, None]))


def false_alarms(region: Region, cases_each: int, count: int) -> list[object]:
    usual, tested = (region.model(np.random.default_rng(1), cases_each) for _ in range(2))
    tested.null, alarms = NoCluster(), []
    for method in region.methods:
        null = method(region.xy, usual, simulations=count - 1).null_maxima
        statistics = method(region.xy, tested, simulations=count, seed=1).null_maxima
        alarms.append(np.mean([upper_p_value(each, null) <= ALPHA for each in statistics]))
    return [region.name, cases_each, *(f"{share:.1%}" for share in alarms)]


def truly_inside(trials: list[Trial]) -> list[str | None]:
    support, inside = (np.concatenate([getattr(trial, name) for trial in trials]) for name in ("support", "inside"))
    classes = np.digitize(support, SUPPORT_BREAKS)
    return [
        f"{inside[classes == k].mean():.0%}" if (classes == k).any() else None for k in range(len(SUPPORT_BREAKS) + 1)
    ]


def alarms_table(regions: tuple[Region, ...], count: int) -> Table:
    margin = 2 * np.sqrt(2 * ALPHA * (1 - ALPHA) / count)
    return Table(
        f"False alarms on {count:,} data sets without a cluster, against {count - 1:,} replicates. The aim is 5%, and "
        f"chance usually moves a figure by less than {100 * margin:.1f} points.",
        ["map", "cases a location", *SCANS],
        [false_alarms(region, cases, count) for region in regions for cases in (2, 20)],
    )


def run(quick: bool) -> Iterator[Table]:
    tracts = Region("New York", "ny_leukemia.gpkg", "pop", 15)
    counties = Region("North Carolina", "nc_sids.gpkg", "bir74", 10)
    counts = {tracts: 1, counties: 2} if quick else {tracts: 50, counties: 100}
    yield alarms_table((tracts, counties), 100 if quick else 4000)

    trials = [
        Trial.of(region, shape, each, counts[region]) for shape in SHAPES for each in STRENGTHS for region in counts
    ]
    groups = {shape.__name__: [trial for trial in trials if trial.shape is shape] for shape in SHAPES}
    groups |= {region.name: [trial for trial in trials if trial.region is region] for region in counts}
    rows = [[name, *cells(group)] for name, group in (groups | {"all": trials}).items()]
    caption = (
        "Power / overlap, by the cluster's shape and by the map. The last row has the averaged scan's lead, in points "
        "of power and in overlap, with twice its standard error."
    )
    yield Table(caption, ["clusters", *SCANS], [*rows, ["lead of the averaged scan", *lead(trials)]])

    rows = []
    for shape in SHAPES:
        for strength in STRENGTHS:
            group = [trial for trial in groups[shape.__name__] if trial.strength == strength]
            overlap = pooled(group)[1].mean(axis=0)
            gain = overlap[SCANS.index("level sets")] / overlap[0]
            aim = f" ({against(gain, at_least=1.5)})" if shape is winding else ""
            rows.append([shape.__name__, *strength, *cells(group), f"{gain:.2f}{aim}"])
    yield Table(
        f"Power / overlap, by the cluster's strength. A row has {counts[tracts]} data sets of New York and "
        f"{counts[counties]} of North Carolina.",
        ["cluster", "cases a location", "relative risk", *SCANS, "overlap, level sets over circles"],
        rows,
    )

    edges = ["0", *map(str, SUPPORT_BREAKS), "1"]
    yield Table(
        "The share of locations that were truly in the planted cluster, by their support. Only data sets with a "
        "significant averaged scan count.",
        ["clusters", *(f"{low} to {high}" for low, high in pairwise(edges))],
        [[name, *truly_inside(group)] for name, group in (groups | {"all": trials}).items()],
    )
