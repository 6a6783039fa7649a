"""Which distribution do counts in quadrats follow?"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..arrays import FloatArray, IntArray, as_amounts, as_counts, check_choice, check_optional, check_range
from ..errors import Argument, Caution, InputError, Message, Rows
from ..limits import MAX_QUADRAT_COUNT
from ..progress import SILENT, Progress
from .docstrings import documented
from .families import FAMILIES, CannotFit, FrequencyTable
from .significance import ALPHA, check_alpha

CHUNK = 5_000


@dataclass(frozen=True)
class DistributionFit:
    """The fit of one family. If the family cannot fit, `parameters` is empty, the figures are NaN and `note` says why.

    `expected` holds the expected frequencies of the counts 0, 1, 2, ... Its last is that of the largest count or more.
    """

    family: str
    parameters: tuple[float, ...] = ()
    log_likelihood: float = math.nan
    aic: float = math.nan
    expected: FloatArray = field(default_factory=lambda: np.empty(0))
    chi_square: float = math.nan
    df: int | None = None
    p_value: float = math.nan
    note: Message | None = None


@documented
@dataclass(frozen=True)
class CountDistributions:
    """The frequencies of some counts, and six distributions fitted to them.

    Attributes
    ----------
    observed : ndarray of int
        The number of cells that hold 0, 1, 2, ... points.
    mean, variance : float
        The counts' mean, and their variance with the divisor n - 1.
    fits : tuple of DistributionFit
        One for each family, with the lowest AIC first. Each has `family`, `parameters`, `log_likelihood`, `aic`, the
        `expected` frequencies, and the `chi_square`, `df` and `p_value` of its test. If it failed, `note` says why.
    best : DistributionFit
        The fit with the lowest AIC.
    alpha : float
        The significance level of the verdict.
    $cautions
    """

    observed: IntArray
    mean: float
    variance: float
    fits: tuple[DistributionFit, ...]
    alpha: float
    cautions: tuple[Caution, ...]

    @property
    def best(self) -> DistributionFit:
        return self.fits[0]

    def fit(self, family: str) -> DistributionFit:
        """The fit of one family, such as "poisson" or "negbin"."""
        check_choice(family, "family", tuple(FAMILIES))
        return next(fit for fit in self.fits if fit.family == family)


@documented
def count_distributions(
    counts: ArrayLike,
    frequencies: ArrayLike | None = None,
    *,
    expected: ArrayLike | None = None,
    method: str = "likelihood",
    trials: int | None = None,
    min_expected: float = 5,
    alpha: float = ALPHA,
    progress: Progress = SILENT,
) -> CountDistributions:
    """Fit six distributions to the counts in some cells, and rank them by Akaike's information criterion (AIC).

    The families are "poisson", "binomial", "negbin", "neyman_a", "poisson_binomial" and "poisson_negbin".

    Parameters
    ----------
    counts : array_like of shape (n,)
        The number of points in each cell.
    frequencies : array_like of shape (n,), optional
        For a frequency table: how many cells have each of the `counts`. By default each count is one cell.
    expected : array_like, optional
        The cells' expected counts, if they are known. A caution follows if they differ, as no family allows for that.
    method : {"likelihood", "moments"}, default "likelihood"
        Whether the parameters are estimated by maximum likelihood or by the method of moments.
    trials : int, optional
        The n of the two binomial families. By default the binomial's is estimated, and the Poisson-binomial's is 2.
    min_expected : float, default 5
        For the chi-square test, neighbouring counts are pooled until they expect this many cells.
    $alpha
    $progress

    Returns
    -------
    CountDistributions
        The observed frequencies and the six fits.

    References
    ----------
    Aidi (2013), whose worked examples the tests reproduce.

    Examples
    --------
    >>> result = count_distributions([0, 1, 2, 3, 4, 9], [60, 20, 9, 5, 4, 2])
    >>> result.best.family, round(result.mean, 2)
    ('negbin', 0.87)
    """
    check_alpha(alpha)
    check_choice(method, "method", ("likelihood", "moments"))
    check_range(min_expected, "min_expected", 0)
    check_optional(trials, "trials", 1)
    observed = _tabulate(counts, frequencies)
    values = np.flatnonzero(observed)
    table = FrequencyTable(values.astype(float), observed[values].astype(float), method == "moments", trials, progress)
    fits = []
    for done, family in enumerate(FAMILIES):
        progress.update((done / len(FAMILIES)) ** 3)
        fits.append(_fit(family, table, observed, min_expected))
    fits.sort(key=lambda fit: math.inf if math.isnan(fit.aic) else round(fit.aic, 6))
    cautions = (*_fit_cautions(fits[0], alpha), *(() if expected is None else _unequal_cautions(expected)))
    return CountDistributions(observed, table.mean, table.variance, tuple(fits), alpha, cautions)


def _tabulate(counts: ArrayLike, frequencies: ArrayLike | None) -> IntArray:
    values = as_counts(counts, "counts")
    times = (
        np.ones(len(values), np.int64) if frequencies is None else as_counts(frequencies, "frequencies", len(values))
    )
    if (large := (values > MAX_QUADRAT_COUNT) & (times > 0)).any():
        raise InputError(
            "{field} is above the limit of {limit:,} for {rows}. Check the field, or use smaller cells.",
            field=Argument("counts"),
            limit=MAX_QUADRAT_COUNT,
            rows=Rows(large),
        )
    if times.sum() < 3:
        raise InputError("There are too few counts: {count}, where a fit needs at least 3.", count=int(times.sum()))
    observed = np.bincount(values[times > 0], times[times > 0]).astype(np.int64)
    if len(observed) == 1:
        raise InputError("{field} is 0 everywhere, so there is nothing to fit.", field=Argument("counts"))
    return observed


def _fit(name: str, table: FrequencyTable, observed: IntArray, min_expected: float) -> DistributionFit:
    family = FAMILIES[name]
    try:
        parameters = family.fit(table)
    except CannotFit as reason:
        return DistributionFit(name, note=reason.args[0])
    n_estimated = family.n_estimated - (family.estimates_trials and table.trials is not None)
    log_likelihood = table.log_likelihood(family.log_pmf, parameters)
    if not math.isfinite(log_likelihood):
        return DistributionFit(name, note=Message("The fitted distribution cannot give some of the counts."))

    chances = np.zeros(len(observed))
    for start in range(0, len(observed) - 1, CHUNK):
        table.progress.check()
        values = np.arange(start, min(start + CHUNK, len(observed) - 1))
        chances[values] = np.exp(family.log_pmf(values.astype(float), *parameters))
    chances[-1] = max(1 - chances.sum(), 0)
    expected = table.size * chances

    starts = _class_starts(expected, min_expected)
    pooled, df = np.add.reduceat(expected, starts), len(starts) - 1 - n_estimated
    chi_square = float(((np.add.reduceat(observed, starts) - pooled) ** 2 / pooled).sum())
    note = family.note(parameters)
    if df < 1:
        note = note or Message("Too few classes are left for a chi-square test.")
    p_value = float(special.chdtrc(df, chi_square)) if df >= 1 else math.nan
    aic = 2 * n_estimated - 2 * log_likelihood
    return DistributionFit(name, parameters, log_likelihood, aic, expected, chi_square, max(df, 0), p_value, note)


def _class_starts(expected: FloatArray, least: float) -> list[int]:
    """Where each class begins, pooling upwards; what is left at the top joins the last class."""
    starts, held = [0], 0.0
    for value, amount in enumerate(expected.tolist()):
        held += amount
        if held >= max(least, 1e-9):
            starts.append(value + 1)
            held = 0.0
    return starts[:-1] or [0]


def _fit_cautions(best: DistributionFit, alpha: float) -> Iterator[Caution]:
    if math.isnan(best.p_value):
        yield Caution(
            "The counts fall into too few classes to test whether the best family fits them; the ranking still "
            "holds. Use more cells or larger ones, or lower {setting}.",
            setting=Argument("min_expected"),
        )
    elif best.p_value <= alpha:
        yield Caution("Even the best family fits poorly, so do not read a process into its parameters.")


def _unequal_cautions(expected: ArrayLike) -> Iterator[Caution]:
    sizes = as_amounts(expected, "expected", allow_missing=True)
    sizes = sizes[~np.isnan(sizes)]
    if len(sizes) and sizes.std() > 0.05 * sizes.mean():
        yield Caution(
            "These cells do not all expect the same count, because they were clipped or follow a baseline. Every "
            "family assumes that they do, so the counts look more clustered than they are. Select the whole cells "
            "(coverage 1) of a test without a baseline, and fit those."
        )
