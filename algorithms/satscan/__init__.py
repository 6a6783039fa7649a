"""SaTScan's files: an analysis is read from them, and written to them."""

from .analysis import Analysis
from .reading import read_analysis
from .writing import write_analysis

__all__ = ["Analysis", "read_analysis", "write_analysis"]
