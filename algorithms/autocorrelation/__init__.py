"""Local statistics of spatial association: Getis and Ord's Gi*, and Anselin's local Moran's I."""

from .incidents import IncidentGrid, incident_grid
from .local import GetisOrd, LocalMoran, LocalStatistic, getis_ord, local_moran

__all__ = ["GetisOrd", "IncidentGrid", "LocalMoran", "LocalStatistic", "getis_ord", "incident_grid", "local_moran"]
