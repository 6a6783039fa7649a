"""Runs mgwr on one core: `$MGWR_PYTHON mgwr_runner.py input.npz output.npz`. It needs nothing of this project.

Without a `curve` in the input it makes mgwr's whole search and final fit. With one, it replays mgwr's search on that
curve of AICc to learn which bandwidths mgwr would try, and times a sample of them.
"""

import sys
import time

import numpy as np
from mgwr.gwr import GWR
from mgwr.search import golden_section
from mgwr.sel_bw import Sel_BW
from spglm.family import Poisson

TIMED_BANDWIDTHS = 3


def fit(data, bandwidth, **options):
    return GWR(data["xy"], data["counts"], data["predictors"], bandwidth, family=Poisson(), n_jobs=1).fit(**options)


def whole_search(data):
    began = time.process_time()
    bandwidth = Sel_BW(data["xy"], data["counts"], data["predictors"], family=Poisson(), n_jobs=1).search()
    result = fit(data, bandwidth)
    return {"seconds": time.process_time() - began, "bandwidth": bandwidth, "estimate": result.params, "timed": "all"}


def counted_search(data):
    tried = []

    def aicc(bandwidth):
        tried.append(bandwidth)
        return np.interp(bandwidth, *data["curve"])

    lowest, highest = 40 + 2 * (data["predictors"].shape[1] + 1), len(data["xy"])  # mgwr's defaults, as is the rest
    golden_section(lowest, highest, 0.38197, aicc, 1e-6, 200, None, int_score=True)
    began = time.process_time()
    for index in range(TIMED_BANDWIDTHS):
        bandwidth = tried[(2 * index + 1) * len(tried) // (2 * TIMED_BANDWIDTHS)]
        result = fit(data, bandwidth, lite=True)
    fits = len(tried) + 1
    seconds = (time.process_time() - began) * fits / TIMED_BANDWIDTHS
    return {
        "seconds": seconds,
        "bandwidth": bandwidth,
        "estimate": result.params,
        "timed": f"{TIMED_BANDWIDTHS} of {fits}",
    }


if __name__ == "__main__":
    given = dict(np.load(sys.argv[1]))
    np.savez(sys.argv[2], **(counted_search if "curve" in given else whole_search)(given))
