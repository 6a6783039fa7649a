"""Maps are drawn on North Carolina's 100 counties, with births as the population, and scanned by circles for high rates
with 99 replicates unless a row says otherwise. A *false alarm* is p ≤ 0.05 on a map with no cluster, and *power* is
the share of such p-values on maps in which a random county and its nine nearest have a raised risk.

An overdispersed map multiplies each county's risk by an independent Gamma or log-normal variable of mean 1. The option
`OVERDISPERSION` estimates that variable's variance about one rate for the whole map. The last column shows why: it
estimates it after giving the most likely cluster a rate of its own, which hides the very variation that made
the cluster.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from benchmarks.tables import Table, against
from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson, circular_scan, elliptic_scan
from hotspotstats.algorithms.scan.models.dispersion import extra_variance, fitted_by_group
from hotspotstats.algorithms.scan.models.nulls import InProportion
from tests.support.polygons import geopackage

TITLE = "The circular and elliptic scans: false alarms, overdispersion and power"

COUNTIES = geopackage("nc_sids.gpkg")
XY, BIRTHS = np.column_stack([COUNTIES["x"], COUNTIES["y"]]), COUNTIES["bir74"].astype(np.int64)
SHARES = BIRTHS / BIRTHS.sum()

FLAT = {
    "Poisson": lambda random: Poisson(random.poisson(1000 * SHARES), BIRTHS),
    "Poisson, 30 cases in all": lambda random: Poisson(random.multinomial(30, SHARES), BIRTHS),
    "Bernoulli": lambda random: Bernoulli(random.binomial(BIRTHS, 0.003), BIRTHS),
    "Gamma": lambda random: Gamma(random.gamma(200 * SHARES), BIRTHS),
    "normal, skewed values": lambda random: Normal(random.lognormal(size=100)),
    "weighted normal": lambda random: Normal(random.normal(0, BIRTHS**-0.5), BIRTHS),
}
# The risks' distribution and variance, and the cases in all.
NOISY = [
    ("none", 0, 1000),
    *(("Gamma", variance, 1000) for variance in (0.05, 0.2, 1)),
    ("Gamma", 0.2, 200),
    ("Gamma", 0.2, 20_000),
    *(("log-normal", variance, 1000) for variance in (0.05, 0.2, 1)),
]


def scanned(model, random, scan=circular_scan, **settings):
    with ThreadPoolExecutor(1) as executor:
        seed = int(random.integers(2**31))
        return scan(XY, model, simulations=99, seed=seed, max_clusters=1, executor=executor, **settings)


def flat_row(name: str, maps: int, label: str = "", **settings) -> list[object]:
    random = np.random.default_rng(1)
    scans = [scanned(FLAT[name](random), random, **settings) for _ in range(maps)]
    alarms, cautions = np.mean([(scan.p_value <= 0.05, bool(scan.cautions)) for scan in scans], axis=0)
    return [name + label, maps, f"{alarms:.1%}", f"±{1.96 * (0.05 * 0.95 / maps) ** 0.5:.1%}", f"{cautions:.1%}"]


def noisy_rates(maps: int, family: str, variance: float, cases: int, risk: float = 1) -> np.ndarray:
    """Shares significant without the option, warned of, significant with it, and with the cluster fitted first."""
    random, outcomes = np.random.default_rng(2), []
    draw = {
        "none": np.ones,
        "Gamma": lambda count: random.gamma(1 / variance, variance, count),
        "log-normal": partial(random.lognormal, 0, np.log1p(variance) ** 0.5),
    }[family]
    for _ in range(maps):
        means = SHARES * draw(100)
        means[np.argsort(np.linalg.norm(XY - random.choice(XY), axis=1))[:10]] *= risk
        counts = random.multinomial(cases, means / means.sum())
        plain, model = scanned(Poisson(counts, BIRTHS), random), Poisson(counts, BIRTHS, overdispersion=True)
        allowed = scanned(model, random).p_value
        model.null = InProportion(extra_variance(counts, fitted_by_group(counts, model.expected, plain.labels)))
        fitted = scanned(model, random).p_value
        outcomes.append((plain.p_value <= 0.05, bool(plain.cautions), allowed <= 0.05, fitted <= 0.05))
    return np.mean(outcomes, axis=0)


def run(quick: bool):
    maps = 10 if quick else 1000
    rows = [flat_row(name, maps * (2 if name in ("Poisson", "Bernoulli") else 1)) for name in FLAT]
    rows.append(flat_row("Poisson", maps, ", high and low", direction="both"))
    rows.append(flat_row("Poisson", maps * 2 // 5, ", ellipses", scan=elliptic_scan, max_population=10))
    header = ["model", "maps", "false alarms", "sampling error about 5%", "maps with a warning"]
    yield Table("Maps with no cluster, on which the model holds. Ellipses have a cap of 10%.", header, rows)

    rows, maps = [], maps * 3 // 5
    for family, variance, cases in NOISY:
        plain, warned, allowed, fitted = noisy_rates(maps, family, variance, cases)
        verdict = against(100 * allowed, at_most=8)
        rows.append(
            [family, variance, cases, f"{plain:.1%}", f"{warned:.0%}", f"{allowed:.1%}", verdict, f"{fitted:.0%}"]
        )
    header = ["noise", "variance", "cases", "without the option", "warned", "with it", "target", "cluster fitted first"]
    yield Table(f"False alarms of the Poisson model on overdispersed maps with no cluster, {maps} a row.", header, rows)

    rows, maps = [], maps // 3
    for variance, risk in [(0, 1.5), (0, 2), (0.05, 2), (0.2, 2), (0.2, 3)]:
        plain, _, allowed, _ = noisy_rates(maps, "Gamma" if variance else "none", variance, 1000, risk)
        rows.append([variance, risk, None if variance else f"{plain:.0%}", f"{allowed:.0%}"])
    caption = f"Power with 1,000 cases, {maps} maps a row. With noise, only the test with the option is valid."
    yield Table(caption, ["Gamma noise's variance", "relative risk", "without the option", "with it"], rows)
