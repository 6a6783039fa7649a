"""Spatial weights: which locations are neighbours, and how much each counts for another."""

from .adjacency import Adjacency, delaunay_adjacency, polygon_adjacency
from .proximity import NearestNeighbours, distance_band, nearest_neighbours

__all__ = [
    "Adjacency",
    "NearestNeighbours",
    "delaunay_adjacency",
    "distance_band",
    "nearest_neighbours",
    "polygon_adjacency",
]
