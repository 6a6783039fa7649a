"""Algorithms that prepare a table for an analysis."""

from .tidytable import TidyTable

ALGORITHMS = (TidyTable,)
