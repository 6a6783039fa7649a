"""One analysis: the locations, the data and the settings."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray
from ...docstrings import documented
from ...errors import Caution, InputError
from ...geometry.distance import Space
from ...progress import SILENT, Progress
from ...scan import Cluster, Network, Scan, circular_scan, elliptic_scan
from ...scan.spacetime import spacetime_scan
from ...scan.spacetime.study import Tallies
from .codes import in_settings


@documented
@dataclass(frozen=True, eq=False)
class Analysis:
    """One scan, with all that it needs: the locations, the data and the settings.

    Attributes
    ----------
    ids : ndarray, shape (locations,)
        The locations' ids.
    xy : ndarray of float, shape (locations, 2)
        Their coordinates: longitude and latitude if the option `geographic` is set.
    study : Tallies
        The cases and what they are compared with, and the name of the probability model.
    in_time : bool
        Whether the scan is in space and time, and not purely spatial.
    options : mapping
        Keyword arguments of `spacetime_scan` or, unless `in_time`, of `elliptic_scan`. `window` is "circle" or
        "ellipse" for both.
    $cautions
    cutoff : float, optional
        The p-value above which an iterative scan stops. By default it is the significance level.
    names : mapping of str to str
        What warnings and errors call the scan's arguments: for an analysis that was read, the file's own settings.
    """

    ids: AnyArray
    xy: FloatArray
    study: Tallies
    in_time: bool
    options: Mapping[str, Any]
    cautions: tuple[Caution, ...] = ()
    cutoff: float | None = None
    names: Mapping[str, str] = field(default_factory=dict, repr=False)

    @property
    def geographic(self) -> bool:
        """Whether `xy` holds longitudes and latitudes."""
        return bool(self.options.get("geographic"))

    def run(self, *, executor: Executor | None = None, progress: Progress = SILENT, **changes: Any) -> Scan:
        """The scan, with any `changes` to the options. Its cautions include those of the files."""
        options = {**self.options, **changes, "executor": executor, "progress": progress}
        names = {argument: name for argument, name in self.names.items() if argument not in changes}
        try:
            scan = self._scan(options if self.cutoff is None else options | {"alpha": self.cutoff})
        except InputError as error:
            raise in_settings(error, names) from None
        return replace(
            scan,
            clusters=tuple(map(self._placed, scan.clusters)),
            overall_cluster=scan.overall_cluster and self._placed(scan.overall_cluster),
            alpha=options.get("alpha", 0.05),
            cautions=self.cautions + tuple(in_settings(caution, names) for caution in scan.cautions),
        )

    def _scan(self, options: dict[str, Any]) -> Scan:
        """SaTScan puts equally likely clusters in the order of their centres' ids, which decides later overlaps."""
        options, xy, by_id = dict(options), self.xy, np.argsort(self.ids.astype(str))
        if (network := options.get("network")) is not None:
            # Once every link has a length, coordinates only order the locations.
            links = network.graph(Space(xy, self.geographic), np.arange(len(xy))).tocoo()
            measured = Network(np.column_stack([links.row, links.col]), links.data, shortest=network.shortest)
            options |= {"network": measured, "geographic": False}
            xy = np.column_stack([np.argsort(by_id), np.zeros(len(xy))])
        elif options.get("centres") is None:
            options["centres"] = xy[by_id]
        if self.in_time:
            return spacetime_scan(xy, self.study.in_time(), **options)
        if options.pop("window", "circle") == "ellipse":
            return elliptic_scan(xy, self.study.in_space(), **options)
        options.pop("penalty", None)
        return circular_scan(xy, self.study.in_space(), **options)

    def _placed(self, cluster: Cluster) -> Cluster:
        """With its window in terms of the locations. On a grid, the nearest member stands for the centre."""
        if (window := cluster.window) is None:
            return cluster
        x, y = (window.x, window.y) if window.on_grid else self.xy[window.centre].tolist()
        space = Space(np.vstack([(x, y), self.xy[cluster.members]]), self.geographic)
        chords = np.linalg.norm(space.embedded()[1:] - space.embedded()[0], axis=1)
        if window.on_grid:
            return replace(cluster, window=replace(window, centre=int(cluster.members[chords.argmin()])))
        span = float(space.distance(chords.max()))
        return replace(cluster, window=replace(window, x=x, y=y, geographic=self.geographic, span=span))
