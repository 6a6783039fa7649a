"""Each row is many simulated data sets, tested at the 5% level. A data set has 100 points (two patterns: 60 and 40),
drawn by plain rejection sampling and not by the code under test. The *lake* is a disc with a hole, beside an island.
The *towns* are 16 squares whose populations differ up to a hundredfold. A simulated test has 79 replicates, with which
an exact two-sided test rejects 5% of the time; the series of 19 grids has 999.

With 1,000 data sets, a test that rejects 5% of the time shows 3.6% to 6.4% in 19 rows of 20. Ties among counts make
the tests on grids a little cautious, and so does Bonferroni's rule over a series of grids. The formulas are shown
beside the simulated tests, but a verdict rests on them only when there are no simulations. Those for two patterns know
nothing of edges, baselines or null models, and show what it would cost to rely on them.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import shapely

from benchmarks.tables import Table
from hotspotstats.algorithms import points

TITLE = "Point patterns: false alarms and power"

SQUARE = shapely.box(0, 0, 1, 1)
LAKE = shapely.union(
    shapely.Point(0.4, 0.5).buffer(0.4).difference(shapely.Point(0.3, 0.4).buffer(0.15)), shapely.box(0.85, 0.1, 1, 0.4)
)
PEOPLE = np.random.default_rng(0).permutation(np.geomspace(1, 100, 16))
TOWNS = points.Baseline(
    [shapely.box(x / 4, y / 4, (x + 1) / 4, (y + 1) / 4) for y in range(4) for x in range(4)], PEOPLE
)
ONE_THREAD = ThreadPoolExecutor(1)


def within(area):
    def draw(generator, count):
        xy = generator.random((10 * count, 2))
        return xy[shapely.contains_xy(area, *xy.T)][:count]

    return draw


def in_towns(generator, count):
    town = generator.choice(16, count, p=PEOPLE / PEOPLE.sum())
    return (np.column_stack([town % 4, town // 4]) + generator.random((count, 2))) / 4


def clumped(generator, count, spread=0.05):
    """Around 20 centres, wrapped at the edges so that every place is alike."""
    return (generator.random((20, 2))[generator.integers(20, size=count)] + generator.normal(0, spread, (count, 2))) % 1


def spaced(generator, count):
    return points.simulate_points(SQUARE, count, "regular", min_distance=0.03, seed=int(generator.integers(2**31))).xy


def one(method, draw, area, formula="p_value", **settings):
    """A trial returns the p-value of the verdict and that of the formula."""

    def trial(generator, seed):
        given = {
            "simulations": 79,
            **{key: value(generator) if callable(value) else value for key, value in settings.items()},
        }
        data = draw(generator)
        result = method(*data, area, seed=seed, executor=ONE_THREAD, **given)
        if method is points.quadrat_scales:
            return result.p_overall, np.nan
        simulated = result.p_value if method is points.cross_nearest_neighbour else result.p_simulated
        return simulated, getattr(result, formula)

    return trial


def single(method, draw, area, **settings):
    return one(method, lambda generator: [draw(generator, 100)], area, **settings)


def cross(draw, area, **settings):
    return one(points.cross_nearest_neighbour, draw, area, "p_normal", **settings)


def apart(draw):
    return lambda generator: [draw(generator, 60), draw(generator, 40)]


def together(draw):
    return lambda generator: np.split(draw(generator, 100), [60])


def hotspots_in_towns(generator, count=300):
    """Strongly clustered: around 10 centres that follow the towns, wrapped at the edges."""
    return (in_towns(generator, 10)[generator.integers(10, size=count)] + generator.normal(0, 0.015, (count, 2))) % 1


def uneven_in_towns(generator, count=300):
    """Mildly clustered: each town's risk has a coefficient of variation of 0.5."""
    risk = PEOPLE * generator.gamma(4, size=16)
    town = generator.choice(16, count, p=risk / risk.sum())
    return (np.column_stack([town % 4, town // 4]) + generator.random((count, 2))) / 4


def drawn_to_b(generator):
    """As `hotspots_in_towns`, but 5 of the 10 centres are points of B."""
    b = in_towns(generator, 40)
    centres = np.concatenate([b[:5], in_towns(generator, 5)])
    return [(centres[generator.integers(10, size=300)] + generator.normal(0, 0.015, (300, 2))) % 1, b]


def clustered_a(sets):
    """Each row: how often each null model rejects, and how often it warns of clusters in the layer that it scatters."""

    def against(draw_a, draw_b=in_towns):
        return lambda generator: [draw_a(generator), draw_b(generator, 40)]

    towns = {"baseline": TOWNS, "hypothesis": "one_way"}
    worlds = [
        ("A follows the towns", against(lambda generator: in_towns(generator, 300)), towns),
        ("A's risk differs between towns", against(uneven_in_towns), towns),
        ("A in 10 hotspots", against(hotspots_in_towns), towns),
        (
            "A in 10 hotspots; B even, no baseline",
            against(hotspots_in_towns, within(SQUARE)),
            {"hypothesis": "one_way"},
        ),
        ("A in 10 hotspots; two-way", against(hotspots_in_towns), {"baseline": TOWNS}),
        ("A and B each in 10 hotspots", against(hotspots_in_towns, hotspots_in_towns), towns),
        ("Power: 5 of A's 10 hotspots are at points of B", drawn_to_b, towns),
    ]
    for number, (label, draw, settings) in enumerate(worlds):
        generator, outcomes = np.random.default_rng((1, number)), []
        for seed in range(sets if number < 5 else sets // 5):
            data, outcome = draw(generator), []
            for null_model in ("randomness", "random_b"):
                options = {"simulations": 79, "seed": seed, "executor": ONE_THREAD, **settings}
                test = points.cross_nearest_neighbour(*data, SQUARE, null_model=null_model, **options)
                outcome += [test.p_value <= 0.05, any("more clustered than" in str(each) for each in test.cautions)]
            outcomes.append(outcome)
        yield [label, *(f"{share:.1%}" for share in np.mean(outcomes, axis=0))]


def controls(generator):
    return points.Baseline(in_towns(generator, 200))


def true_nulls():
    quadrats, nearest, square, lake = points.quadrat_test, points.nearest_neighbour, within(SQUARE), within(LAKE)
    yield "Quadrats", "square, 4 by 4", single(quadrats, square, SQUARE, columns=4, rows=4)
    yield "Quadrats", "lake, hexagons", single(quadrats, lake, LAKE, cell_shape="hexagon")
    yield "Quadrats", "square, as its convex hull", single(quadrats, square, None)
    yield "Quadrats", "towns as baseline", single(quadrats, in_towns, SQUARE, baseline=TOWNS)
    yield "Series of grids", "square", single(points.quadrat_scales, square, SQUARE, simulations=999)
    yield "Nearest neighbour", "square", single(nearest, square, SQUARE)
    yield "Nearest neighbour", "square, Donnelly", single(nearest, square, SQUARE, correction="donnelly")
    yield "Nearest neighbour", "lake", single(nearest, lake, LAKE)
    yield "Nearest neighbour", "square, as its convex hull", single(nearest, square, None)
    yield "Nearest neighbour", "towns as baseline", single(nearest, in_towns, SQUARE, baseline=TOWNS)
    yield "Nearest neighbour", "towns, 200 controls as baseline", single(nearest, in_towns, SQUARE, baseline=controls)
    yield "Cross, randomness", "lake, two-way", cross(apart(lake), LAKE)
    yield (
        "Cross, randomness",
        "towns as baseline, one-way",
        cross(apart(in_towns), SQUARE, hypothesis="one_way", baseline=TOWNS),
    )
    yield "Cross, labelling", "one clustered pattern, split", cross(together(clumped), SQUARE, null_model="labelling")
    yield "Cross, toroidal", "two clustered patterns", cross(apart(clumped), SQUARE, null_model="toroidal")
    yield "Quadrat association", "lake", one(points.quadrat_association, apart(lake), LAKE)
    yield (
        "Quadrat association",
        "towns as baseline",
        one(points.quadrat_association, apart(in_towns), SQUARE, baseline=TOWNS),
    )


def false_nulls():
    for name, method in (("Quadrats", points.quadrat_test), ("Nearest neighbour", points.nearest_neighbour)):
        yield name, "20 clusters of spread 0.05", single(method, clumped, SQUARE)
        yield name, "points at least 0.03 apart", single(method, spaced, SQUARE)
        yield name, "towns, without the baseline", single(method, in_towns, SQUARE)
    yield "Cross, randomness", "two independent clustered patterns", cross(apart(clumped), SQUARE)
    yield (
        "Cross, toroidal",
        "two patterns with the same clusters",
        cross(together(clumped), SQUARE, null_model="toroidal"),
    )
    yield (
        "Quadrat association",
        "two patterns with the same clusters",
        one(points.quadrat_association, together(clumped), SQUARE),
    )


def rejections(trials, sets):
    for number, (test, data, trial) in enumerate(trials):
        generator = np.random.default_rng(number)
        p_values = np.array([trial(generator, seed) for seed in range(sets)])
        yield [test, data, *(None if np.isnan(p).all() else f"{(p <= 0.05).mean():.1%}" for p in p_values.T)]


def without_a_grid(sets):
    generator, rejected = np.random.default_rng(1), []
    for _ in range(sets):
        a, b = generator.poisson(0.8, (2, 200))
        fit = points.count_distributions(generator.poisson(3, 200), method="moments").fit("poisson")
        species = dict(zip("abcdefgh", generator.random((8, 200)) < 0.4, strict=True))
        splits = [points.association_analysis(species, adjust_alpha=adjust).n_groups > 1 for adjust in (False, True)]
        rejected.append([points.association_of_counts(a, b).relation != "independent", fit.p_value <= 0.05, *splits])
    names = [
        "Association of two independent counts (Fisher)",
        "Fit of the Poisson distribution to Poisson counts",
        "Association analysis splits 8 independent species",
        "The same, allowing for the number of pairs",
    ]
    return [[name, f"{share:.1%}"] for name, share in zip(names, np.mean(rejected, axis=0), strict=True)]


def run(quick):
    sets, header = 10 if quick else 1000, ["test", "data", "simulated test", "formula"]
    yield Table(
        f"How often a true null is rejected, in {sets:,} data sets:", header, list(rejections(true_nulls(), sets))
    )
    yield Table(
        f"Two layers, when A has clusters of its own: 300 points of A and 40 of B, in {sets:,} data sets (the last two "
        f"rows: {sets // 5:,}). Unless a row says otherwise, B follows the towns, the towns are the baseline, and the "
        "question is one-way. A and B are independent in every row but the last, so a rejection there is a false "
        "alarm. A hotspot has the spread 0.015. The warning is that a scattered layer is more clustered than assumed.",
        ["data", "scatter A: rejects", "scatter A: warns", "keep A, scatter B: rejects", "keep A, scatter B: warns"],
        list(clustered_a(sets)),
    )
    yield Table(
        f"How often a true null is rejected in tables of 200 sites, in {sets:,} data sets:",
        ["test", "rejected"],
        without_a_grid(sets),
    )
    yield Table(
        f"How often a false null is rejected, in {sets // 5:,} data sets. Points that only follow the towns, and "
        "patterns that are independent but each clustered, are not completely random: they need a baseline, or a "
        "null model that keeps the clusters.",
        header,
        list(rejections(false_nulls(), sets // 5)),
    )
