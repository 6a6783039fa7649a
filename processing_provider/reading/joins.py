"""Matches the rows of one table to those of another, by id or by lying in a polygon."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ...algorithms.arrays import AnyArray, BoolArray, IntArray
from ...algorithms.errors import listing
from ...algorithms.inputs.tables.ids import folded
from ...algorithms.inputs.tables.matching import AMBIGUOUS, NO_MATCH, Matches, match
from ...ui.columns.tidy import RULES
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.parameters import Field
from ..declaring.settings import Refusal
from .geometries import to_shapely
from .measure import reproject
from .positions import Positions
from .table import InputTable

SAMPLE = 200  # points that are compared with the polygons that their ids name

MOST_SUGGESTED = 200  # ids for which the nearest name is looked up

_NO_PLACE = re.compile(  # the row for cases whose place is unknown, or off the map
    r"(unknown|unassigned|unspecified|not |out of |outside|missing|tidak |luar |desconocid|ignorad|unbekannt|inconnu).*"
    r"|others?|lainnya|n/?a|9{2,}|0+"
)


def join_by_id(rows: InputTable, field: Field, known: AnyArray, where: str) -> tuple[InputTable, IntArray, BoolArray]:
    """The rows whose id is among the `known` ones of the layer called `where`, and the position of each there.

    Also which locations have no row but may own one that was skipped, so that their cases are unknown and not zero.
    """
    found = rows.sheet.grid.work(match, rows[field].tolist(), [str(each) for each in known])
    parts = {"field": rows.settings[field], "layer": rows.name, "other": where}
    rows.log.note_all(match_notes(found, where))
    if (ambiguous := found.positions == AMBIGUOUS).any():
        message = tr(
            'In "{layer}", "{field}" matches more than one location of "{other}" for {rows}. Write these ids exactly '
            "as they are written there."
        )
        example = rows[field][ambiguous][0]
        problem = message.format(rows=rows.named(ambiguous), **parts)
        if names := found.suggestion(example):
            problem += " " + tr('For example, "{id}" could be {names}.').format(id=example, names=names)
        raise Refusal(problem)
    lost = found.positions == NO_MATCH
    index = found.positions[~lost]
    empty = np.bincount(index, minlength=len(known)) == 0
    if not lost.any():
        return rows, index, np.zeros_like(empty)

    problem = tr('In "{layer}", "{field}" matches no location of "{other}" for {rows}.')
    problem = problem.format(rows=rows.named(lost), **parts)
    unmatched = list(filter(None, found.unmatched))
    if near := suggestions(found):
        pairs = [tr('"{name}" for "{id}"').format(name=name, id=text) for text, name in near.items()]
        problem += " " + tr("The nearest names, which were not applied, are {pairs}.").format(pairs=listing(pairs, 5))
    remedy = tr("Correct these ids (those of the locations look like {ids})").format(ids=listing(known[:4].tolist(), 3))
    if empty.any() and not lost.all():
        message = tr("These locations have no row, so the rows may be theirs: {ids}.")
        problem += " " + message.format(ids=listing(known[empty].tolist()))
    if rows.sheet.context.missing_values == "stop" and (lost.all() or (empty.any() and unmatched)):
        raise Refusal(f"{problem} {remedy}. " + tr('"Tidy a table" lists every row that does not match.'))
    rows = rows.without(lost, problem, remedy, tr("matches no location"), unplaced=True)
    suspects = np.isin(known.astype(str), " / ".join(near.values()).split(" / ")) | _explain_every_gap(
        unmatched, index, empty
    )
    return rows, index, empty & suspects


def _explain_every_gap(unmatched: list[str], index: IntArray, empty: BoolArray) -> bool:
    """Whether these ids are likely to be those of the `empty` locations.

    They are not in a list of rare cases, where some locations have one row and so others may well have none.
    """
    sizes = np.bincount(index)
    rare = (sizes == 1).any() and (sizes > 1).sum() > (sizes > 0).sum() / 4
    return not rare and bool(empty.sum() <= sum(not _NO_PLACE.fullmatch(folded(text)) for text in unmatched))


def suggestions(found: Matches) -> dict[str, str]:
    return {text: name for text in found.unmatched[:MOST_SUGGESTED] if (name := found.suggestion(text))}


def match_notes(found: Matches, where: str) -> list[str]:
    """A sentence for each rule by which ids were matched that are not written alike."""
    message = tr('Ids that match those of "{layer}" {how}: {count}, such as "{id}" = "{other}".')
    return [
        message.format(layer=where, how=RULES[rule], count=number(len(pairs)), id=pairs[0][0], other=pairs[0][1])
        for rule, pairs in found.examples().items()
        if rule != "exact"
    ]


def join_by_polygon(rows: InputTable, positions: Positions, polygons: InputTable) -> tuple[InputTable, IntArray]:
    """The rows that lie in a polygon, and which. A point on a shared edge goes to the more southerly one."""
    from ...algorithms.geometry.containment import containing

    rows = positions.checked(rows)
    if rows.sheet.source.spatial and len(rows.sheet.geometries.vertices(rows.rows)[0]) > len(rows):
        message = tr(
            '"{layer}" has multi-points. Each counts once, at its centroid: to count the parts, split it first.'
        )
        rows.log.warn(message.format(layer=rows.name))
    xy = reproject(positions.xy[rows.rows], positions.measure.crs, polygons.sheet.source.crs, positions.measure.context)
    centroids = polygons.sheet.geometries.centroids[polygons.rows]
    order = np.lexsort(centroids.T)
    found = containing(to_shapely(polygons.geometries)[order], xy, rows.sheet.context.progress)
    lost = found < 0
    problem = tr('In no polygon of "{other}": {rows} of "{layer}".')
    problem = problem.format(rows=rows.named(lost), layer=rows.name, other=polygons.name)
    remedy = tr("Check their coordinates and the CRS of both layers")
    return rows.without(lost, problem, remedy, tr("in no polygon"), unplaced=True), order[found[~lost]].astype(np.int64)


def doubt_ids(rows: InputTable, field: Field, polygons: InputTable, known: AnyArray) -> None:
    """Warns if points are far from the polygons that their ids name, as when the ids are the incidents' own numbers."""
    source = rows.sheet.source
    if not source.spatial or not polygons.sheet.geometries.are_polygons or rows.sheet.geometries.are_polygons:
        return
    sample = rows.take(np.arange(0, len(rows), len(rows) // SAMPLE + 1, dtype=np.int64))
    xy = rows.sheet.geometries.centroids[sample.rows]
    try:
        xy = reproject(xy, source.crs, polygons.sheet.source.crs, rows.settings.context.transformContext())
    except Refusal:
        return  # the points' coordinates are not needed
    found, placed = match(sample[field].tolist(), known.tolist()).positions, np.isfinite(xy).all(axis=1)
    near = [
        index >= 0 and polygons.geometries[index].boundingBox().contains(x, y)
        for index, (x, y) in zip(found[placed].tolist(), xy[placed].tolist(), strict=True)
    ]
    if 2 * sum(near) < len(near):
        message = tr(
            'Most points of "{layer}" are not in the polygon that their "{field}" names. To count each in the polygon '
            "that it lies in, clear {setting}."
        )
        rows.log.warn(message.format(layer=rows.name, field=rows.settings[field], setting=rows.settings.label(field)))


def check_distinct(table: InputTable, field: Field) -> None:
    repeated = [text for text, count in Counter(table[field].tolist()).items() if count > 1 and text]
    if repeated:
        message = tr(
            'In "{layer}", several features have the same "{field}" ({ids}), so rows cannot be matched to one of them. '
            "Dissolve the layer by that field, or choose a field that is unique."
        )
        raise Refusal(message.format(layer=table.name, field=table.settings[field], ids=listing(repeated)))
