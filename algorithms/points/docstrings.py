"""The descriptions of the arguments and attributes that the point-pattern functions share."""

from ..docstrings import shared_entries

documented = shared_entries(
    """
    xy : array_like of shape (n, 2)
        The points' coordinates in a plane. All distances and areas are in the units of these coordinates.
    other : array_like of shape (m, 2)
        The points of the second pattern, B, in the same plane as the first, A.
    study_area : tuple or shapely polygons, optional
        Everywhere that a point could have been recorded: a rectangle (west, south, east, north), or polygons, which
        are dissolved. Points outside it are left out, with a caution. By default it is the points' convex hull.
    counts : array_like of shape (n,), optional
        The number of incidents at each point of `xy`. By default each point is one incident.
    other_counts : array_like of shape (m,), optional
        The number of incidents at each point of `other`. By default each point is one incident.
    baseline : Baseline, optional
        A population. Random points then fall in proportion to it. By default they fall anywhere in the area alike.
    columns : int, optional
        The number of cells from west to east. If only `rows` is given, it is chosen to keep the cells regular.
    rows : int, optional
        The number of cells from south to north. If only `columns` is given, it is chosen to keep the cells regular.
    cell_size : float, optional
        The width of a cell, in place of `columns` and `rows`. With none of the three, a cell holds about two points.
    cell_shape : {"rectangle", "hexagon"}, default "rectangle"
        The shape of the cells. They are clipped to the study area.
    to_degrees : callable, optional
        Turns an array of points into longitudes and latitudes. Give it if the plane is an equal-area map in metres,
        and distances are then measured along great circles.
    min_sites : int, default 2
        A set of fewer sites than this is not split.
    adjust_alpha : bool, default False
        Whether to divide `alpha` by the number of pairs of species that are tested in each set (Bonferroni).
    has_baseline : bool
        Whether the null hypothesis followed a baseline population.
    curve : GFunction
        The share of the points whose nearest neighbour is within each `distance`: as `observed`, its mean in the
        simulations (`simulated`), and their pointwise envelope from `low` to `high`.
    """
)
