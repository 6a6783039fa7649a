"""A real Dask cluster of worker processes, on the loopback address."""

from contextlib import contextmanager

import distributed


@contextmanager
def local_cluster(workers=2):
    with (
        distributed.LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            preload=["tools.checkout"],
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client
