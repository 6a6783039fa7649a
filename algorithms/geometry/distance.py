"""Distances in the plane and on the sphere.

Longitudes and latitudes are placed on a sphere in three dimensions. Straight chords there rank pairs as great circles
do, so sorting and k-d trees need no special case, not even at the date line.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, as_points
from ..errors import InputError, Rows

EARTH_RADIUS = 6_371_008.8  # metres, the mean radius


@dataclass(frozen=True)
class Space:
    """Locations `xy`: plane coordinates or, if `geographic`, longitude and latitude (distances in metres)."""

    xy: FloatArray
    geographic: bool = False

    @classmethod
    def of(cls, xy: ArrayLike, geographic: bool = False, name: str = "xy", of: str = "") -> Space:
        points = as_points(xy, name, of=of)
        if geographic and (outside := off_the_globe(points)).any():
            raise InputError(
                "The coordinates of {rows} are not longitudes and latitudes. Check their order and their CRS.",
                rows=Rows(outside, of),
            )
        return cls(points, geographic)

    def __len__(self) -> int:
        return len(self.xy)

    def take(self, rows: ArrayLike) -> Space:
        return Space(self.xy[np.asarray(rows)], self.geographic)

    def embedded(self) -> FloatArray:
        """Points between which straight lines (chords) rank as the true distances do."""
        if not self.geographic:
            return self.xy
        longitude, latitude = np.radians(self.xy).T
        ring = np.cos(latitude)
        return EARTH_RADIUS * np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])

    def distance(self, chord: ArrayLike) -> FloatArray:
        """The true distance between embedded points a `chord` apart."""
        length = np.asarray(chord, dtype=np.float64)
        if not self.geographic:
            return length
        return 2 * EARTH_RADIUS * np.arcsin(np.minimum(length / (2 * EARTH_RADIUS), 1))

    def chord(self, distance: float) -> float:
        """The inverse of `distance`."""
        if not self.geographic:
            return distance
        return 2 * EARTH_RADIUS * float(np.sin(min(distance / (2 * EARTH_RADIUS), np.pi / 2)))


def off_the_globe(xy: FloatArray) -> np.ndarray:
    """Which points cannot be degrees. Longitudes may run from -180 or from 0."""
    return (np.abs(xy[:, 0]) > 360) | (np.abs(xy[:, 1]) > 90)


def middle_of(degrees: FloatArray) -> FloatArray:
    """The longitude and latitude at the middle of some points, also where they straddle the date line."""
    x, y, z = Space(degrees, geographic=True).embedded().mean(axis=0)
    return np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])


def travel(origin: FloatArray, offsets: FloatArray) -> FloatArray:
    """The longitudes and latitudes at `offsets` (metres east and north, as distance and bearing) from `origin`.

    Longitudes stay within 180 degrees of the origin's, so a ring around it is not torn at the date line.
    """
    longitude, latitude = np.radians(origin)
    arc, bearing = np.hypot(*offsets.T) / EARTH_RADIUS, np.arctan2(*offsets.T)
    sine = np.sin(latitude) * np.cos(arc) + np.cos(latitude) * np.sin(arc) * np.cos(bearing)
    turn = np.arctan2(np.sin(bearing) * np.sin(arc) * np.cos(latitude), np.cos(arc) - np.sin(latitude) * sine)
    return np.degrees(np.column_stack([longitude + turn, np.arcsin(sine.clip(-1, 1))]))
