"""Which locations are neighbours, as the parameters of the spatial weights ask."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import FloatArray
from ...algorithms.packages import require
from ...algorithms.parallel import cancellable
from ...algorithms.progress import Progress
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.log import Log
from ..declaring.weights import ADJACENCY, DISTANCE, ISLANDS, NEAREST, TOLERANCE
from .geometries import CHUNK, to_shapely
from .measure import Measure
from .places import Places

if TYPE_CHECKING:
    from ...algorithms.weights import Adjacency


@dataclass(frozen=True)
class Neighbourhood:
    """Locations at `xy`. If they are polygons, `polygons` gives their shapes and whether those are in degrees."""

    log: Log
    xy: FloatArray
    geographic: bool
    unit: str
    polygons: Callable[[], tuple[Any, bool]] | None

    @classmethod
    def of(cls, places: Places) -> Neighbourhood:
        polygons = partial(_measured_polygons, places) if places.are_polygons else None
        return cls(places.rows.log, places.xy, places.measure.geographic, places.measure.unit, polygons)

    @property
    def rule(self) -> str:
        chosen = self.log.settings[ADJACENCY]
        return chosen if self.polygons or chosen not in ("queen", "rook") else "delaunay"

    @cached_property
    def band(self) -> float:
        from ...algorithms.geometry.distance import Space
        from ...algorithms.weights.proximity import shortest_band

        return self.log.settings[DISTANCE] or shortest_band(Space(self.xy, self.geographic))

    def adjacency(self, progress: Progress) -> Adjacency:
        from ...algorithms.weights import delaunay_adjacency, distance_band, nearest_neighbours, polygon_adjacency

        log, settings = self.log, self.log.settings
        find: Any = partial(cancellable, progress, geographic=self.geographic, progress=progress)
        if self.rule == "nearest":
            return find(nearest_neighbours, self.xy, settings[NEAREST])
        if self.rule == "band":
            return find(distance_band, self.xy, self.band)
        if self.polygons and self.rule != "delaunay":
            polygons, geographic = self.polygons()
            options = {"tolerance": settings[TOLERANCE], "join_islands": settings[ISLANDS] == "join"}
            return find(polygon_adjacency, polygons, self.rule, geographic=geographic, **options)
        if settings[ADJACENCY] != "delaunay":
            log.note(tr("The locations are not polygons, so their neighbours come from a Delaunay triangulation."))
        if settings[TOLERANCE]:
            log.warn(tr("{setting} is not used for Delaunay neighbours.").format(setting=settings.label(TOLERANCE)))
        return delaunay_adjacency(self.xy, geographic=self.geographic, progress=progress)

    def sentence(self) -> str:
        """For the methods paragraph."""
        if self.rule == "nearest":
            return tr("Each location's neighbours were the {count} nearest ones.").format(
                count=self.log.settings[NEAREST]
            )
        if self.rule == "band":
            text = tr("Neighbours were locations whose centres are at most {distance} apart.")
            return text.format(distance=f"{number(self.band)} {self.unit}")
        if self.rule == "delaunay":
            return tr("Neighbours were those of a Delaunay triangulation.")
        sentences = [
            tr("Neighbours were polygons that touch (queen rule).")
            if self.rule == "queen"
            else tr("Neighbours were polygons that share a length of boundary (rook rule).")
        ]
        if self.log.settings[TOLERANCE]:
            width = f"{number(self.log.settings[TOLERANCE])} {self.unit}"
            sentences.append(tr("Gaps of up to {width} were bridged.").format(width=width))
        if self.log.settings[ISLANDS] == "join":
            sentences.append(tr("Any island was joined to its nearest neighbour."))
        return " ".join(sentences)


def _measured_polygons(places: Places) -> tuple[Any, bool]:
    """In metres or degrees. They are only stretched: a projection would pull T-junctions apart."""
    shapely, polygons = require("shapely"), to_shapely(places.geometries)
    measure = Measure(places.sites.sheet.source.crs, places.measure.context)  # X and Y fields may have another CRS
    corners = shapely.total_bounds(polygons).reshape(2, 2)
    measured, sides = measure.measured(corners), np.ptp(corners, axis=0)
    scale = np.ptp(measured, axis=0) / np.where(sides > 0, sides, 1)
    for chunk in np.array_split(polygons, len(polygons) // CHUNK + 1):
        places.sites.sheet.grid.progress.check()
        chunk[:] = shapely.transform(chunk, lambda xy: xy * scale + (measured[0] - corners[0] * scale))
    return polygons, measure.geographic
