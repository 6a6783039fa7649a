"""The replicates' exact maxima over circles and ellipses, with few windows scored. `walk.py` says how."""

from .replicates import Replicates

__all__ = ["Replicates"]
