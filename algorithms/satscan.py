"""SaTScan's files: an analysis is read from them, and written to them."""

from .inputs.satscan.analysis import Analysis
from .inputs.satscan.reading import read_analysis
from .inputs.satscan.writing import write_analysis

__all__ = ["Analysis", "read_analysis", "write_analysis"]
