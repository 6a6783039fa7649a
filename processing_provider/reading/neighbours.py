"""Which of a scan's places are neighbours."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.packages import require
from ...algorithms.progress import Progress
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.parameters import Choice, Number
from ..running.run import Run
from .geometries import to_shapely
from .measure import Measure
from .places import Places

if TYPE_CHECKING:
    from ...algorithms.weights import Adjacency

ADJACENCY = Choice(
    "ADJACENCY",
    tr("Neighbours"),
    tr("A cluster grows from neighbour to neighbour. Points have no boundaries, so they always use the last option."),
    {
        "queen": tr("Touch anywhere, even at a corner (queen)"),
        "rook": tr("Share a length of boundary (rook)"),
        "delaunay": tr("Have centres next to each other (Delaunay)"),
    },
)
TOLERANCE = Number(
    "TOLERANCE",
    tr("Largest gap between neighbours (metres)"),
    tr("Bridges slivers and rivers between polygons. In the layer's own units if it has no CRS."),
    0,
    0,
    advanced=True,
)
ISLANDS = Choice(
    "ISLANDS",
    tr("Islands"),
    tr("What to do with a polygon that has no neighbour."),
    {"leave": tr("Leave them unconnected"), "join": tr("Join each to its nearest neighbour")},
    advanced=True,
)
NEIGHBOURS = (ADJACENCY, TOLERANCE, ISLANDS)


@dataclass(frozen=True)
class Neighbourhood:
    run: Run
    places: Places

    @cached_property
    def rule(self) -> str:
        return self.run[ADJACENCY] if self.places.are_polygons else "delaunay"

    def adjacency(self, progress: Progress) -> Adjacency:
        from ...algorithms.weights import delaunay_adjacency, polygon_adjacency

        run, places = self.run, self.places
        if self.rule != "delaunay":
            polygons, geographic = self._measured_polygons()
            options = {"tolerance": run[TOLERANCE], "join_islands": run[ISLANDS] == "join"}
            return polygon_adjacency(polygons, self.rule, geographic=geographic, progress=progress, **options)
        if run[ADJACENCY] != "delaunay":
            run.log.note(tr("The locations are not polygons, so their neighbours come from a Delaunay triangulation."))
        if run[TOLERANCE]:
            run.log.warn(tr("{setting} is not used for Delaunay neighbours.").format(setting=run.label(TOLERANCE)))
        return delaunay_adjacency(places.xy, geographic=places.measure.geographic)

    def sentence(self) -> str:
        """For the methods paragraph."""
        if self.rule == "delaunay":
            return tr("Neighbours were those of a Delaunay triangulation.")
        sentences = [
            tr("Neighbours were polygons that touch (queen rule).")
            if self.rule == "queen"
            else tr("Neighbours were polygons that share a length of boundary (rook rule).")
        ]
        if self.run[TOLERANCE]:
            width = f"{number(self.run[TOLERANCE])} {self._measure.unit}"
            sentences.append(tr("Gaps of up to {width} were bridged.").format(width=width))
        if self.run[ISLANDS] == "join":
            sentences.append(tr("Any island was joined to its nearest neighbour."))
        return " ".join(sentences)

    @cached_property
    def _polygons(self) -> Any:
        return to_shapely(self.places.geometries)

    @cached_property
    def _measure(self) -> Measure:
        """Of the polygons, whose CRS the X and Y fields need not share."""
        return Measure(self.places.sites.sheet.source.crs, self.run.context.transformContext())

    def _measured_polygons(self) -> tuple[Any, bool]:
        """In metres or degrees. They are only stretched: a projection would pull T-junctions apart."""
        shapely = require("shapely")
        corners = shapely.total_bounds(self._polygons).reshape(2, 2)
        measured, sides = self._measure.measured(corners), np.ptp(corners, axis=0)
        scale = np.ptp(measured, axis=0) / np.where(sides > 0, sides, 1)
        stretched = shapely.transform(self._polygons, lambda xy: xy * scale + (measured[0] - corners[0] * scale))
        return stretched, self._measure.geographic
