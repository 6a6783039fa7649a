"""Times esda's Gi* and local Moran's I. It runs in the peer's own Python, and so imports nothing of the project's.

Arguments: a .npz file of `values` and `pairs`, and the permutations. Prints the CPU seconds and the results as JSON.
"""

import json
import sys
import time
import warnings

import esda
import libpysal
import numpy as np
from scipy import sparse

warnings.simplefilter("ignore")
data, permutations = np.load(sys.argv[1]), int(sys.argv[2])
values, ends = data["values"], np.concatenate([data["pairs"], data["pairs"][:, ::-1]])
links = sparse.csr_matrix((np.ones(len(ends)), tuple(ends.T)))
options = {"n_jobs": 1, "keep_simulations": False, "seed": 1}
methods = {
    "getis_ord": lambda weights, count: esda.G_Local(values, weights, "B", count, star=True, **options),
    "local_moran": lambda weights, count: esda.Moran_Local(values, weights, "r", count, **options),
}
answer = {"version": esda.__version__}
for name, method in methods.items():
    method(libpysal.weights.W.from_sparse(links), 9)  # numba compiles on the first call, which is not timed
    weights, start = libpysal.weights.W.from_sparse(links), time.process_time()
    found = method(weights, permutations)
    seconds = time.process_time() - start
    # esda divides the variance by n - 1, and its p-value is one-sided.
    statistic = found.Zs if name == "getis_ord" else found.Is * len(values) / (len(values) - 1)
    answer[name] = {"seconds": seconds, "statistic": statistic.tolist(), "p_value": (2 * found.p_sim).tolist()}
print(json.dumps(answer))
