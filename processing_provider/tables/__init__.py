"""Algorithms that prepare a table for an analysis."""

from .tidytable import TidyTableAlgorithm

ALGORITHMS = (TidyTableAlgorithm,)
