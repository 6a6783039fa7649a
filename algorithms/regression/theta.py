"""The one θ of a local negative binomial model.

Local fits follow some of the noise, so their own residuals would make θ too large. It is estimated from the means that
each row gets when it is left out of its own fit.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import FloatArray
from ..progress import Progress, in_steps
from .families import KnownTheta
from .frame import ModelFrame
from .optimiser import QUICK
from .surface import LocalFits, Runner, fit_surface

PATIENCE = 2  # bandwidths in a row that predict worse than the best, after which no narrower one is tried


def local_theta(fits: LocalFits, overall: float, grid: list[float] | None, run: Runner, progress: Progress) -> float:
    """θ at the bandwidth of `fits`, or at the one in `grid` whose leave-one-out likelihood is highest.

    It is never below the `overall` θ of the global model, since local coefficients cannot leave more to chance than
    constant ones. Leave-one-out means from few neighbours are noisy, and could suggest that they do.
    """
    if np.isinf(overall):
        return overall
    frame = fits.family.frame
    bandwidths = grid or [fits.bandwidth] * 2  # the second time with the weights of the first θ
    fits, theta, highest, worse = replace(fits, leave_out=True, every_start=False, tolerance=QUICK), overall, -np.inf, 0
    for index, (bandwidth, part) in enumerate(in_steps(bandwidths, progress)):
        surface = fit_surface(replace(fits, family=KnownTheta(frame, theta), bandwidth=bandwidth), run, part)
        rows = np.flatnonzero(surface.converged)
        if not len(rows) or (grid and index and len(rows) < len(frame)):
            break
        fits = replace(fits, warm=np.where(np.isnan(surface.parameters), fits.warm, surface.parameters))
        found, loglik = _likeliest_theta(frame.take(rows), surface.fitted[rows].T, overall)
        if loglik > highest or not grid:
            theta, highest, worse = found, loglik, 0
        elif (worse := worse + 1) == PATIENCE:
            break
    return theta


def _likeliest_theta(frame: ModelFrame, means: FloatArray, lowest: float) -> tuple[float, float]:
    """θ from `lowest` to infinity, and its log-likelihood. The search is in √(lowest / θ), which runs from 1 to 0."""
    from scipy.optimize import minimize_scalar  # slow to import, and Poisson models do without it

    channels = list(np.log(means))

    def loglik(theta: float) -> float:
        return float(KnownTheta(frame, theta).loglik(channels).sum())

    root = minimize_scalar(lambda root: -loglik(lowest / root**2), bounds=(0, 1), method="bounded").x
    inside = float(lowest / root**2)
    # Rounding must not pass off a huge θ as better than infinity.
    theta = max(np.inf, lowest, inside, key=lambda theta: loglik(theta) + 1e-4 * np.isinf(theta))
    return theta, loglik(theta)
