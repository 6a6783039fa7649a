"""SaTScan's coordinates, grid and network files."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ...arrays import FloatArray, IntArray
from ...errors import Caution, InputError, listing
from ...geometry.distance import EARTH_RADIUS, Space
from ...limits import check_locations
from ...scan import Network
from .codes import DIAMETER
from .records import FileRecords, read_records
from .settings import ParameterFile

LANDMARKS = 50  # locations whose distances lay out a network that has no coordinates


@dataclass(frozen=True, eq=False)
class FileLocations:
    ids: list[str]
    xy: FloatArray
    file: str  # which lists them
    network: Network | None = None
    cautions: tuple[Caution, ...] = ()


def read_locations(settings: ParameterFile, geographic: bool) -> FileLocations:
    if settings.flag("UseLocationsNetworkFile"):
        return _on_network(settings, geographic)
    return _with_coordinates(read_records(settings, "CoordinatesFile"), geographic)


def _with_coordinates(records: FileRecords, geographic: bool) -> FileLocations:
    check_locations(len(records))
    names, xy = records.texts(0), points(records, 1, geographic)
    first: dict[str, int] = {}
    earliest = [first.setdefault(name, row) for row, name in enumerate(names)]
    if (moved := (xy != xy[earliest]).any(axis=1)).any():
        raise InputError(
            "The location on {where} has other coordinates on an earlier line. Keep one point for each location.",
            where=records.where(np.asarray(moved)),
        )
    return FileLocations(list(first), xy[list(first.values())], records.file)


def points(records: FileRecords, column: int, geographic: bool) -> FloatArray:
    if (longer := np.array([len(row) > column + 2 for row in records.rows])).any():
        raise InputError(
            "There are more than two coordinates on {where}. If an id holds a space, put it in double quotes. Further "
            "dimensions and time limits for grid points cannot be used here: remove them, or run this in SaTScan.",
            where=records.where(longer),
        )
    xy = np.column_stack([records.numbers(column), records.numbers(column + 1)])
    if geographic and (outside := (np.abs(xy) > (90, 180)).any(axis=1)).any():
        raise InputError(
            "There is no latitude followed by a longitude on {where}. Correct the file or, for coordinates in a "
            "plane, set CoordinatesType=0.",
            where=records.where(np.asarray(outside)),
        )
    return xy[:, ::-1].copy() if geographic else xy


def _on_network(settings: ParameterFile, geographic: bool) -> FileLocations:
    """The locations are the network's nodes. A line holds one node alone, or a link and perhaps its length."""
    records = read_records(settings, "LocationsNetworkFilename")
    ids = list(dict.fromkeys(name for row in records.rows for name in row[:2] if name))
    check_locations(len(ids))
    rows, xy = {name: row for row, name in enumerate(ids)}, np.full((len(ids), 2), np.nan)
    if settings.text("CoordinatesFile"):
        placed = _with_coordinates(read_records(settings, "CoordinatesFile"), geographic)
        known = [row for row, name in enumerate(placed.ids) if name in rows]
        xy[[rows[placed.ids[row]] for row in known]] = placed.xy[known]

    linked = records.take(np.array([len(row) > 1 and bool(row[1]) for row in records.rows]))
    links = np.array([[rows[name] for name in row[:2]] for row in linked.rows], dtype=np.int64).reshape(-1, 2)
    measured, lengths = np.array([any(row[2:3]) for row in linked.rows], dtype=bool), np.empty(len(links))
    lengths[measured] = linked.take(measured).amounts(2)
    if (unknown := ~measured & np.isnan(xy[links]).any(axis=(1, 2))).any():
        raise InputError(
            "The link on {where} has no length, and one of its ends has no coordinates. Give either.",
            where=linked.where(np.asarray(unknown)),
        )
    ends = Space(np.nan_to_num(xy), geographic).embedded()[links[~measured]]
    unit = DIAMETER / 2 / EARTH_RADIUS if geographic else 1
    lengths[~measured] = np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1) * unit
    network = Network(links, lengths * (1000 if geographic else 1), shortest=False)
    if not (unplaced := np.isnan(xy[:, 0])).any():
        return FileLocations(ids, xy, records.file, network)
    caution = Caution(
        "{count:,} locations of {file} have no coordinates ({ids}). That changes no cluster, but their places on the "
        "map are only a sketch from the links. To map them rightly, add them to CoordinatesFile.",
        count=int(unplaced.sum()),
        file=records.file,
        ids=listing([ids[row] for row in np.flatnonzero(unplaced)], most=5),
    )
    return FileLocations(ids, _sketched(xy, links, lengths, geographic), records.file, network, (caution,))


def _sketched(xy: FloatArray, links: IntArray, lengths: FloatArray, geographic: bool) -> FloatArray:
    """Each location without coordinates at the nearest that has some or, if none has, by principal components."""
    graph = csr_matrix((lengths + 1e-12, links.T), (len(xy), len(xy)))
    if len(placed := np.flatnonzero(~np.isnan(xy[:, 0]))):
        nearest = dijkstra(graph, False, placed, return_predecessors=True, min_only=True)[2]
        return xy[np.where(nearest < 0, placed[0], nearest)]
    distances = dijkstra(graph, False, np.arange(0, len(xy), -(-len(xy) // LANDMARKS))).T
    farthest = float(distances[np.isfinite(distances)].max()) or 1.0
    squares = np.minimum(distances, 1.5 * farthest) ** 2
    squares -= squares.mean(axis=0)
    left, sizes, _ = np.linalg.svd(squares - squares.mean(axis=1, keepdims=True), full_matrices=False)
    layout = np.column_stack([left * np.sqrt(sizes), np.zeros(len(xy))])[:, :2]
    return layout * ((min(farthest / 111, 60) if geographic else farthest) / (np.ptp(layout) or 1))
