"""Layer styles, described without a layer so that one description serves the map, the saved file and the report."""

from .style import Look, Names, Style, categorised, graduated, intervals, ruled, uniform

__all__ = ["Look", "Names", "Style", "categorised", "graduated", "intervals", "ruled", "uniform"]
