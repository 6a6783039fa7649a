"""Matches the rows of one table to those of another, by id or by lying in a polygon."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...algorithms.arrays import AnyArray, IntArray
from ...algorithms.errors import listing
from ...algorithms.tables.ids import AMBIGUOUS, NO_MATCH, match_ids
from ...ui.translation import tr
from ..parameters import Field
from ..settings import Refusal
from .geometries import to_shapely
from .measure import reproject
from .positions import Positions
from .table import Table


def join_by_id(rows: Table, field: Field, known: AnyArray, where: str) -> tuple[Table, IntArray]:
    """The rows whose id is among the `known` ones of the layer called `where`, and the position of each there."""
    run = rows.sheet.run
    found = match_ids(rows[field].tolist(), [str(each) for each in known])
    parts = {"field": run[field], "layer": rows.name, "other": where}
    if (ambiguous := found == AMBIGUOUS).any():
        message = tr(
            'In "{layer}", "{field}" matches more than one location of "{other}" for {rows}. Write these ids exactly '
            "as they are written there."
        )
        raise Refusal(message.format(rows=rows.named(ambiguous), **parts))
    lost = found == NO_MATCH
    problem = tr('In "{layer}", "{field}" matches no location of "{other}" for {rows}.')
    remedy = tr("Correct these ids (those of the locations look like {ids})").format(ids=listing(known[:4].tolist(), 3))
    problem = problem.format(rows=rows.named(lost), **parts)
    return rows.without(lost, problem, remedy, tr("matches no location"), unplaced=True), found[~lost]


def join_by_polygon(rows: Table, positions: Positions, polygons: Table) -> tuple[Table, IntArray]:
    """The rows that lie in a polygon, and which. A point on a shared edge goes to the more southerly one."""
    from ...algorithms.geometry.containment import containing

    run = rows.sheet.run
    rows = positions.checked(rows)
    if rows.sheet.source.spatial and len(rows.sheet.geometries.vertices(rows.rows)[0]) > len(rows):
        message = tr(
            '"{layer}" has multi-points. Each counts once, at its centroid: to count the parts, split it first.'
        )
        run.log.warn(message.format(layer=rows.name))
    xy = reproject(positions.xy[rows.rows], positions.measure.crs, polygons.sheet.source.crs, positions.measure.context)
    centroids = polygons.sheet.geometries.centroids[polygons.rows]
    order = np.lexsort(centroids.T)
    found = containing(to_shapely(polygons.geometries)[order], xy, run.reading)
    lost = found < 0
    problem = tr('{rows} of "{layer}" lie in no polygon of "{other}".')
    problem = problem.format(rows=rows.named(lost), layer=rows.name, other=polygons.name)
    remedy = tr("Check their coordinates and the CRS of both layers")
    return rows.without(lost, problem, remedy, tr("in no polygon"), unplaced=True), order[found[~lost]].astype(np.int64)


def check_distinct(table: Table, field: Field) -> None:
    repeated = [text for text, count in Counter(table[field].tolist()).items() if count > 1 and text]
    if repeated:
        message = tr(
            'In "{layer}", several features have the same "{field}" ({ids}), so rows cannot be matched to one of them. '
            "Dissolve the layer by that field, or choose a field that is unique."
        )
        raise Refusal(message.format(layer=table.name, field=table.sheet.run[field], ids=listing(repeated)))
