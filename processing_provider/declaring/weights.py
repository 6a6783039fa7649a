"""The parameters that choose spatial weights."""

from dataclasses import replace

from ...ui.translation import tr
from .parameters import Choice, Flag, Integer, Number
from .settings import Refusal, Settings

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
    tr(
        "Polygons count as neighbours across a gap up to this width, such as a river or an error in the boundaries. If "
        "the layer has no CRS, the width is in map units."
    ),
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

NEAREST = Integer(
    "NEAREST",
    tr("Number of nearest neighbours"),
    tr("Used if the neighbours are the nearest ones. Those that tie with the last one are included too."),
    8,
    1,
    advanced=True,
)
DISTANCE = Number(
    "DISTANCE",
    tr("Distance band (metres)"),
    tr(
        "Used if the neighbours are those within a distance. It is measured between centres, and is in the layer's own "
        "units if that has no CRS. Without it, the shortest distance is taken that gives every place a neighbour."
    ),
    minimum=0,
    optional=True,
    advanced=True,
)
WEIGHTS = (
    replace(
        ADJACENCY,
        help=tr(
            "Choose this before you see a result. Points have no boundaries, so for them the first two options mean "
            "Delaunay neighbours."
        ),
        options={**ADJACENCY.options, "nearest": tr("Are the nearest ones"), "band": tr("Are within a distance")},
    ),
    *(NEAREST, DISTANCE, TOLERANCE, ISLANDS),
)  # for the local statistics, whose neighbours need not adjoin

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


def check_weights(settings: Settings) -> None:
    """Refuses a distance or a number of neighbours that the chosen rule would not use."""
    for rule, parameter in (("nearest", NEAREST), ("band", DISTANCE)):
        if settings[ADJACENCY] != rule and settings[parameter] not in (parameter.default, 0):
            message = tr('{setting} is used only if {rule} is "{option}". Choose that, or reset the setting.')
            option = WEIGHTS[0].options[rule]
            raise Refusal(
                message.format(setting=settings.label(parameter), rule=settings.label(ADJACENCY), option=option)
            )
