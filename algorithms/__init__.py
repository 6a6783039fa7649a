"""The methods: arrays in, frozen results out. Nothing here imports QGIS or Qt."""

from .errors import Cancelled, Caution, InputError, MissingPackage
from .progress import Progress

__all__ = ["Cancelled", "Caution", "InputError", "MissingPackage", "Progress"]
