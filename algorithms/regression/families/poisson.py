"""Poisson counts with a logarithmic link."""

from __future__ import annotations

import numpy as np
from scipy.special import kl_div

from ...arrays import FloatArray
from .base import LARGEST_LOG, Channels, Family, Terms


class PoissonFamily(Family):
    def terms(self, channels: Channels) -> Terms:
        (count,), (mean,) = self.frame.counts, self.means(channels)
        return Terms(count * channels[0] - mean, [count - mean], [mean])

    def means(self, channels: Channels) -> list[FloatArray]:
        return [np.exp(np.minimum(channels[0], LARGEST_LOG))]

    def deviance(self, channels: Channels) -> FloatArray:
        return 2 * kl_div(self.frame.counts[0], self.means(channels)[0])
