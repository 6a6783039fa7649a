"""One analysis: the locations, the data and the settings."""

from __future__ import annotations

import math
from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray
from ...docstrings import documented
from ...errors import Caution
from ...geometry.distance import EARTH_RADIUS, Space
from ...progress import SILENT, Progress
from ...scan import Cluster, Scan, circular_scan, elliptic_scan
from ...scan.spacetime import spacetime_scan
from ...scan.spacetime.study import Tallies

# The numbers by which SaTScan's settings name our options.
MODELS = {0: "poisson", 1: "bernoulli", 2: "permutation", 5: "normal"}
DIRECTIONS = {1: "high", 2: "low", 3: "both"}
PENALTIES = {0: 0.0, 1: 0.5, 2: 1.0}
UNITS = {1: "year", 2: "month", 3: "day"}
SPATIAL, RETROSPECTIVE, PROSPECTIVE = 1, 3, 4
NO_OVERLAP, NO_CENTRE_IN_LIKELIER = 0, 2
DIAMETER = 2 * 6367  # of SaTScan's Earth, in kilometres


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
    """

    ids: AnyArray
    xy: FloatArray
    study: Tallies
    in_time: bool
    options: Mapping[str, Any]
    cautions: tuple[Caution, ...] = ()

    @property
    def geographic(self) -> bool:
        """Whether `xy` holds longitudes and latitudes."""
        return bool(self.options.get("geographic"))

    def run(self, *, executor: Executor | None = None, progress: Progress = SILENT, **changes: Any) -> Scan:
        """The scan, with any `changes` to the options. Its cautions include those of the files."""
        options = {**self.options, **changes, "executor": executor, "progress": progress}
        if options.get("centres") is None:  # SaTScan puts equally likely clusters in the order of their centres' ids
            options["centres"] = self.xy[np.argsort(self.ids.astype(str))]
        scan: Scan
        if self.in_time:
            scan = spacetime_scan(self.xy, self.study.in_time(), **options)
        elif options.pop("window", "circle") == "ellipse":
            scan = elliptic_scan(self.xy, self.study.in_space(), **options)
        else:
            options.pop("penalty", None)
            scan = circular_scan(self.xy, self.study.in_space(), **options)
        return replace(scan, clusters=tuple(map(self._named, scan.clusters)), cautions=self.cautions + scan.cautions)

    def _named(self, cluster: Cluster) -> Cluster:
        """With the member that is nearest to its window's centre as the location at the centre."""
        if (window := cluster.window) is None:
            return cluster
        points = Space(np.vstack([(window.x, window.y), self.xy[cluster.members]]), window.geographic).embedded()
        nearest = cluster.members[np.linalg.norm(points[1:] - points[0], axis=1).argmin()]
        return replace(cluster, window=replace(window, centre=int(nearest)))


def metres_of(kilometres: float) -> float:
    """SaTScan limits a radius by its chord through its own Earth. This is the same angle along the surface of ours."""
    return 2 * EARTH_RADIUS * math.asin(min(kilometres / DIAMETER, 1))


def kilometres_of(metres: float) -> float:
    return DIAMETER * math.sin(min(metres / (2 * EARTH_RADIUS), math.pi / 2))
