"""Smoothing towards neighbours: ln risk = a + u + v (Besag, York and Mollié, 1991), by Laplace's approximation.

`a` has a flat prior. `u` is an intrinsic autoregression that sums to 0 in each connected piece of the map, and so is 0
on an island. `v` is independent, so it is integrated out location by location, and one sparse system in `u` remains.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import kl_div, ndtr, ndtri

from ..arrays import FloatArray
from ..progress import Progress
from ..weights import Adjacency
from .estimates import Smoothed
from .sparse_inverse import Laplacian

MODE_TOLERANCE = 1e-6  # of ln risk
MOST_STEPS = 200
SMALLEST_VARIANCE = 1e-6  # times the sampling variance of a typical location's ln risk; this is reported as 0
LARGEST_VARIANCE = 25.0


def towards_neighbours(
    cases: FloatArray, expected: FloatArray, adjacency: Adjacency, threshold: float, progress: Progress
) -> Smoothed:
    """The posterior at the two variances that maximise the marginal likelihood."""
    marginal = MarginalLikelihood(cases, expected, adjacency, progress)
    # On ln(variance + offset) the likelihood is nearly quadratic, and yet a variance of 0 is within reach.
    noise = 1 / max(float(cases.mean()), 1)
    offset, smallest, scale = 0.1 * noise, SMALLEST_VARIANCE * noise, 0.05 * len(cases)
    bounds = np.log(np.array([smallest, LARGEST_VARIANCE]) + offset)

    def objective(position: FloatArray) -> tuple[float, FloatArray]:
        fit = marginal.at(np.exp(position) - offset)
        return fit.loss / scale, fit.gradient * np.exp(position) / scale

    start = np.log(np.full(2, min(marginal.log_risk.var(), 1) / 2 + smallest) + offset)
    options = {"gtol": 1e-4 * len(cases) ** 0.5 / scale, "ftol": 1e-10, "maxfun": 100}
    best = minimize(objective, start, jac=True, method="L-BFGS-B", bounds=[bounds, bounds], options=options).x
    fit = marginal.at(np.exp(best) - offset)
    spatial, independent = np.where(fit.variances > 2 * smallest, fit.variances, 0).tolist()
    log_risk, error = np.where(expected > 0, fit.log_risk, np.nan), np.sqrt(fit.log_risk_variance)
    margin = ndtri(0.975) * error
    return Smoothed(
        np.exp(log_risk),
        np.exp(log_risk - margin),
        np.exp(log_risk + margin),
        ndtr((log_risk - np.log(threshold)) / error),
        spatial if marginal.linked.any() else 0.0,
        independent,
    )


@dataclass(frozen=True)
class Fit:
    variances: FloatArray  # of u and of v
    loss: float  # minus the logarithm of the marginal likelihood, apart from a constant
    gradient: FloatArray  # of the loss, by the variances
    log_risk: FloatArray  # the posterior mode
    log_risk_variance: FloatArray


class MarginalLikelihood:
    """Each evaluation starts from the mode of the one before."""

    def __init__(self, cases: FloatArray, expected: FloatArray, adjacency: Adjacency, progress: Progress) -> None:
        self.cases, self.expected, self.progress = cases, expected, progress
        pieces = adjacency.pieces()
        inhabited = (np.bincount(pieces, expected) > 0)[pieces]
        adjacency = Adjacency(len(cases), adjacency.pairs[inhabited[adjacency.pairs[:, 0]]])
        self.pieces, self.linked = adjacency.pieces(), ~adjacency.islands
        self.laplacian = Laplacian(adjacency, progress)
        self.log_risk = np.log((cases + 2) / (expected + 2 * expected.sum() / cases.sum()))
        self._last: Fit | None = None
        self._trend = np.zeros((2, len(cases)))  # the mode's derivatives by the logarithms of the variances
        self._remaining = 1.0

    def at(self, variances: FloatArray) -> Fit:
        if self._last is not None:
            if (variances == self._last.variances).all():
                return self._last
            self.log_risk = self.log_risk + np.log(variances / self._last.variances).clip(-1, 1) @ self._trend
        for _ in range(MOST_STEPS):
            mean = self.expected * np.exp(self.log_risk)
            normal = _NormalApproximation(self, mean, *variances)
            target, u = normal.times_covariance(mean * self.log_risk + self.cases - mean)
            step = target - self.log_risk
            self.log_risk = self.log_risk + np.minimum(step, 1)  # Newton's method overshoots only upwards
            self._remaining *= 0.965  # a fit takes about 50 steps in all
            self.progress.update(1 - self._remaining)
            if np.abs(step).max() < MODE_TOLERANCE:
                break
        residual = self.cases - mean - mean * step
        determinant, variance, traces = normal.determinant_variances_traces(self.progress)
        penalty = np.array([residual @ u, variances[1] * residual @ residual])
        loss = kl_div(self.cases, self.expected * np.exp(target)).sum() + (penalty.sum() + determinant) / 2
        parts = (u, variances[1] * residual)
        self._trend = np.array([part - normal.times_covariance(mean * part)[0] for part in parts])
        gradient = (traces - penalty + self._trend @ (variance * mean)) / (2 * variances)
        self._last = Fit(variances, float(loss), gradient, target, variance)
        return self._last


class _NormalApproximation:
    """The posterior of ln risk if each count were a normal observation of it with the precision `mean`."""

    def __init__(self, model: MarginalLikelihood, mean: FloatArray, spatial: float, independent: float) -> None:
        self.pieces, self.linked, self.spatial, self.independent = model.pieces, model.linked, spatial, independent
        self.shrinkage = 1 / (1 + independent * mean)
        self.precision = mean * self.shrinkage  # of a count as an observation of a + u
        self.factors = model.laplacian.plus(np.where(self.linked, spatial * self.precision, 1))
        # The pieces share no entry of the matrix, so one solve serves all their constraints.
        self.level = self.factors.solve(np.ones(len(mean)))
        self.level_sums = np.bincount(self.pieces, self.level)
        self.absorbed = self._times_covariance_of_u(self.precision)  # how far u falls when a rises by 1
        self.intercept_precision = float(self.precision @ (1 - self.absorbed))

    def _times_covariance_of_u(self, vector: FloatArray) -> FloatArray:
        """Given a."""
        free = self.factors.solve(vector)
        constrained = free - self.level * (np.bincount(self.pieces, free) / self.level_sums)[self.pieces]
        return self.spatial * constrained * self.linked

    def times_covariance(self, vector: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The covariance of ln risk times a vector, and the part of that product that belongs to u."""
        shrunk = self.shrinkage * vector
        intercept = shrunk @ (1 - self.absorbed) / self.intercept_precision
        u = self._times_covariance_of_u(shrunk - intercept * self.precision)
        return self.shrinkage * (intercept + u) + self.independent * shrunk, u

    def determinant_variances_traces(self, progress: Progress) -> tuple[float, FloatArray, FloatArray]:
        """ln det of posterior over prior precision; the variances of ln risk; the degrees of freedom of u and of v."""
        determinant, free = self.factors.determinant_and_variances(progress)
        determinant += np.log(self.level_sums).sum() + np.log(self.intercept_precision) - np.log(self.shrinkage).sum()
        of_u = self.spatial * (free - self.level**2 / self.level_sums[self.pieces]) * self.linked
        with_intercept = of_u + (1 - self.absorbed) ** 2 / self.intercept_precision
        leverage = self.precision * with_intercept
        traces = np.array([leverage.sum() - 1, self.independent * self.precision @ (1 - leverage)])
        return determinant, self.shrinkage * (self.shrinkage * with_intercept + self.independent), traces
