"""Mean squared errors of the sampled areas' estimates, on the model's scale.

g1 = γ D is the error that would remain if A and β were known. Each method adds the cost of estimating them, and
removes the bias of g1 at the estimated A.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import FloatArray, IntArray
from ..errors import Argument, InputError, Rows
from ..limits import MAX_JACKKNIFE_AREAS
from ..montecarlo import Batch, MonteCarlo
from ..parallel import run_tasks
from ..progress import Progress
from .fitting import AreaModel, Fits

MSE_METHODS = ("analytic", "jackknife", "bootstrap")
BLOCK_CELLS = 32_768  # fits times areas in one block, which then stays in the processor's cache
MOST_TASKS = 32  # each returns sums for every area
BOOTSTRAP_STREAM = 7  # apart from the random numbers of a scan that follows


@dataclass(frozen=True)
class FittedModel:
    """A model, the estimates `y` of its areas, and the one fit to them."""

    model: AreaModel
    y: FloatArray
    fit: Fits

    @property
    def area_variance(self) -> float:
        return float(self.fit.area_variance[0])

    @property
    def block(self) -> int:
        return max(1, BLOCK_CELLS // len(self.y))

    def regression_variance(self, x: FloatArray) -> FloatArray:
        """x' Var(β) x for each row."""
        return np.einsum("ij,ij->i", x @ self.fit.covariance[0], x)

    def predict(self, fits: Fits, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The estimates and their g1, a row for each fit."""
        gamma = fits.area_variance[:, None] / (fits.area_variance[:, None] + self.model.d)
        regression = fits.coefficients @ self.model.x.T
        return regression + gamma * (y - regression), gamma * self.model.d

    def changes(self, refits: Fits, y: FloatArray) -> FloatArray:
        """Two rows of sums over the refits: of the change in g1, and of the squared change in the estimate."""
        (estimates, g1), (own_estimates, own_g1) = self.predict(refits, y), self.predict(self.fit, y)
        return np.stack([(g1 - own_g1).sum(axis=0), ((estimates - own_estimates) ** 2).sum(axis=0)])

    def corrected(self, bias: FloatArray, estimation: FloatArray) -> FloatArray:
        """g1 less its bias, unless that is negative, plus the cost of estimating the model."""
        g1 = self.predict(self.fit, self.y)[1][0]
        return np.where(g1 >= bias, g1 - bias, g1) + estimation


def analytic_mse(fitted: FittedModel) -> FloatArray:
    """g1 + g2 + 2 g3 (Prasad and Rao, 1990), less the term for the bias of A by ML or moments."""
    model, count = fitted.model, len(fitted.y)
    weights = 1 / (fitted.area_variance + model.d)
    total, squares = weights.sum(), weights @ weights
    regression = fitted.regression_variance(model.x)
    if model.method == "moments":  # Datta, Rao and Smith (2005)
        variance_of_a, bias_of_a = 2 * count / total**2, 2 * (count * squares - total**2) / total**3
    else:  # Datta and Lahiri (2000)
        variance_of_a = 2 / squares
        bias_of_a = -(weights**2 @ regression) / squares if model.method == "ml" else 0.0
    shrinkage = (model.d * weights) ** 2
    g3 = shrinkage * weights * variance_of_a
    return fitted.corrected(bias_of_a * shrinkage - g3, shrinkage * regression + g3)


def jackknife_mse(fitted: FittedModel, monte_carlo: MonteCarlo) -> FloatArray:
    """Jiang, Lahiri and Wan (2002): the model is refitted without each area in turn."""
    count = len(fitted.y)
    size = fitted.block * -(-count // (fitted.block * MOST_TASKS))
    tasks = [range(start, min(start + size, count)) for start in range(0, count, size)]
    sums = run_tasks(partial(_without_each, fitted), tasks, monte_carlo.executor, monte_carlo.progress)
    return fitted.corrected(*(np.sum(sums, axis=0) * (count - 1) / count))


def check_jackknife(x: FloatArray, rows: IntArray) -> None:
    """Refuses a design that some refit could not estimate. `rows` are the sampled areas' places in the input."""
    if len(x) > MAX_JACKKNIFE_AREAS:
        raise InputError(
            "There are {count:,} sampled areas, and the jackknife's limit is {limit:,}. Set {setting} to analytic, "
            "which is as good with so many.",
            count=len(x),
            limit=MAX_JACKKNIFE_AREAS,
            setting=Argument("mse_method"),
        )
    if (alone := (np.linalg.qr(x)[0] ** 2).sum(axis=1) > 1 - 1e-9).any():
        raise InputError(
            "The jackknife cannot leave out {rows}: each alone decides a coefficient, as the only sampled area of a "
            "category does. Merge that category with another, or set {setting} to analytic or bootstrap.",
            rows=Rows(rows[alone]),
            setting=Argument("mse_method"),
        )


def _without_each(fitted: FittedModel, areas: range, progress: Progress) -> FloatArray:
    sums = np.zeros((2, len(fitted.y)))
    for start in range(0, len(areas), fitted.block):
        left_out = np.array(areas[start : start + fitted.block], dtype=np.int64)
        y = np.broadcast_to(fitted.y, (len(left_out), len(fitted.y)))
        sums += fitted.changes(fitted.model.refit(y, fitted.area_variance, left_out, progress), fitted.y)
        progress.update((start + len(left_out)) / len(areas))
    return sums


def bootstrap_mse(fitted: FittedModel, monte_carlo: MonteCarlo) -> FloatArray:
    """The bias-corrected parametric bootstrap of Pfeffermann and Glickman (2004).

    Each replicate's estimates are compared with the best predictions from the model that generated it.
    """
    if monte_carlo.simulations < 1:
        raise InputError(
            "The bootstrap needs replicates. Raise {setting} to a few hundred.", setting=Argument("simulations")
        )
    # The areas draw in an order of their own, and those of equal D and x share a result, so row order cannot matter.
    keys = np.column_stack([fitted.model.d / fitted.model.d.max(), fitted.model.x]).astype(np.float32)
    group = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    order = np.argsort(group, kind="stable")
    model = AreaModel(fitted.model.x[order], fitted.model.d[order], fitted.model.method)
    job = partial(_resampled, FittedModel(model, fitted.y[order], fitted.fit))
    means = monte_carlo.run(job, fitted.block, monte_carlo.simulations // MOST_TASKS, BOOTSTRAP_STREAM).sum(axis=0)
    shares = np.bincount(group) * monte_carlo.simulations
    return fitted.corrected(*((np.bincount(group[order], row) / shares)[group] for row in means))


def _resampled(fitted: FittedModel, batch: Batch, progress: Progress) -> FloatArray:
    model, sums = fitted.model, np.zeros((1, 2, len(fitted.y)))
    mean, deviation = model.x @ fitted.fit.coefficients[0], np.sqrt(fitted.area_variance + model.d)
    for generator, count, step in batch.steps(progress):
        y = mean + deviation * generator.standard_normal((count, len(mean)))
        sums += fitted.changes(model.refit(y, fitted.area_variance, progress=progress), y)
        step.update(1)
    return sums
