"""The replicates' exact maxima over circles and ellipses, with few windows scored.

`counts.py` walks the windows of counts, and `walk.py` those of measured values. Each says how.
"""

from .replicates import Replicates

__all__ = ["Replicates"]
