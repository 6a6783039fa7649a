"""Spatial weights: which locations are neighbours, and how much each counts for another."""

from .adjacency import Adjacency, delaunay_adjacency, polygon_adjacency

__all__ = ["Adjacency", "delaunay_adjacency", "polygon_adjacency"]
