"""Local statistics of spatial association: Getis and Ord's Gi*, and Anselin's local Moran's I."""

from .local import GetisOrd, LocalMoran, LocalStatistic, getis_ord, local_moran

__all__ = ["GetisOrd", "LocalMoran", "LocalStatistic", "getis_ord", "local_moran"]
