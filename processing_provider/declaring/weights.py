"""The parameters that choose spatial weights."""

from ...ui.translation import tr
from .parameters import Choice, Flag, Number

ADJACENCY = Choice(
    "ADJACENCY",
    tr("Neighbours"),
    tr("A cluster grows from neighbour to neighbour. Points have no boundaries, so they always use the last option."),
    {
        "queen": tr("Touch anywhere, even at a corner (queen)"),
        "rook": tr("Share a length of boundary (rook)"),
        "delaunay": tr("Have centres next to each other (Delaunay)"),
    },
)
TOLERANCE = Number(
    "TOLERANCE",
    tr("Largest gap between neighbours (metres)"),
    tr("Bridges slivers and rivers between polygons. In the layer's own units if it has no CRS."),
    0,
    0,
    advanced=True,
)
ISLANDS = Choice(
    "ISLANDS",
    tr("Islands"),
    tr("What to do with a polygon that has no neighbour."),
    {"leave": tr("Leave them unconnected"), "join": tr("Join each to its nearest neighbour")},
    advanced=True,
)
NEIGHBOURS = (ADJACENCY, TOLERANCE, ISLANDS)

ADAPTIVE = Flag(
    "ADAPTIVE",
    tr("Bandwidth counts neighbours (adaptive)"),
    tr(
        "If this is on, every local fit uses the same number of locations, so it reaches further where they are far "
        "apart. If it is off, every fit reaches the same distance."
    ),
    True,
)
KERNEL = Choice(
    "KERNEL",
    tr("Kernel"),
    tr(
        "How the weight of a row falls with its distance from the location. Bisquare and tricube weights reach zero "
        "at the bandwidth. The other two give some weight to every row, and are slower."
    ),
    {
        "bisquare": tr("Bisquare"),
        "gaussian": tr("Gaussian"),
        "exponential": tr("Exponential"),
        "tricube": tr("Tricube"),
    },
    advanced=True,
)
