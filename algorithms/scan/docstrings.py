"""The descriptions of the arguments that the scans share."""

from ..docstrings import shared_entries

ENTRIES = """
xy : array_like, shape (n, 2)
    The coordinates of the locations.
model : Model
    The data at the same locations, with their likelihood, such as `Poisson`.
centres : array_like, shape (m, 2), optional
    The points on which windows are centred. By default they are centred on the locations.
penalty : float, default 0.5
    How strongly round windows are preferred. The log likelihood ratio of an ellipse whose axes have the ratio s is
    multiplied by (4s / (s + 1)²) ** penalty.
direction : {"high", "low", "both"}, default "high"
    Whether to look for clusters of high rates, of low rates, or of either.
max_population : float, default 50
    The largest window, as a percentage of the population (under the Poisson model, of the expected cases).
max_radius : float, optional
    The largest radius of a window (for an ellipse, its semi-minor axis), in the units of `xy`, or in metres if
    `geographic`. By default there is no limit.
max_reported : float, optional
    Only windows up to this percentage of the population are reported. The p-values still allow for all windows.
max_reported_radius : float, optional
    Only windows up to this radius are reported, in the units of `max_radius`. The p-values still allow for all.
min_cases : int, default 2
    The fewest cases in a high cluster of counts.
min_risk : float, optional
    The least relative risk of a high cluster, 1 or more. It applies to the simulated data sets too.
max_low_risk : float, optional
    The greatest relative risk of a low cluster, from 0 to 1. It applies to the simulated data sets too.
max_clusters : int or None, default 20
    The most clusters to list. None lists all that are significant, and others until there are 20.
overlap : str, default "none"
    When a cluster is left out because of a likelier one. "none": if they share a location. "centres": if its centre
    is in the likelier one. "likelier_centre": if it holds the likelier one's centre. "either_centre": if either is
    so. "both_centres": if both are so. "any": never, so that each centre's best window is listed.
gini : bool or Gini, default False
    Whether to report the significant clusters of the size that best parts high rates from low ones, which are often
    the cores of one very large cluster. It needs the Poisson or the Bernoulli model.
iterative : bool, default False
    Whether to take each cluster out of the data and scan again, until one is not significant. Each p-value then allows
    for the likelier clusters, and each cluster's expected counts are those of the map that was left.
network : Network, optional
    Links along which distances and radii are measured. By default they are measured in straight lines.
"""

documented = shared_entries(ENTRIES)
