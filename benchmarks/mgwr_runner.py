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
COMPARED_PLACES = 200


def model(data, bandwidth):
    return GWR(data["xy"], data["counts"], data["predictors"], bandwidth, family=Poisson(), n_jobs=1)


def whole_search(data):
    began = time.process_time()
    bandwidth = Sel_BW(data["xy"], data["counts"], data["predictors"], family=Poisson(), n_jobs=1).search()
    model(data, bandwidth).fit()
    return {"seconds": time.process_time() - began, "bandwidth": bandwidth, "timed": "all"}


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
        model(data, bandwidth).fit(lite=True)
    fits = len(tried) + 1
    seconds = (time.process_time() - began) * fits / TIMED_BANDWIDTHS
    return {"seconds": seconds, "bandwidth": bandwidth, "timed": f"{TIMED_BANDWIDTHS} of {fits}"}


def finished_fits(data, bandwidth):
    """mgwr has no public way to fit only some of the locations."""
    gwr, places = model(data, bandwidth), np.linspace(0, len(data["xy"]) - 1, COMPARED_PLACES).astype(int)
    gwr.fit_params = {"ini_params": None, "tol": 1e-13, "max_iter": 20, "lite": True}
    return {"places": places, "estimate": np.array([gwr._local_fit(place)[3] for place in places])}


if __name__ == "__main__":
    given = dict(np.load(sys.argv[1]))
    search = (counted_search if "curve" in given else whole_search)(given)
    np.savez(sys.argv[2], **search, **finished_fits(given, search["bandwidth"]))
