"""A table of links between the locations, along which distances are measured."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...algorithms.errors import listing
from ...algorithms.inputs.tables.ids import canonical, numbered
from ...algorithms.inputs.tables.matching import match
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import ID_FIELD, LOCATIONS, LOCATIONS_ID_FIELD
from ..declaring.parameters import Field, Holds, Layer
from ..declaring.settings import Refusal, Settings
from .joins import check_distinct, match_notes
from .places import Places
from .reader import Reader

if TYPE_CHECKING:
    from ...algorithms.scan import Network

LINKS = Layer(
    "LINKS",
    tr("Links between locations"),
    tr(
        "A table with a row for each road, river or pipe between two locations. Clusters then grow along these links "
        "instead of in circles. Each link can be travelled both ways."
    ),
    optional=True,
    advanced=True,
)
LINKS_FROM_FIELD, LINKS_TO_FIELD = (
    Field(name, label, tr("The name or code of a location."), Holds.ID, LINKS.name, optional=True, advanced=True)
    for name, label in (("LINKS_FROM_FIELD", tr("One end of a link")), ("LINKS_TO_FIELD", tr("Other end of a link")))
)
LINKS_COST_FIELD = Field(
    "LINKS_COST_FIELD",
    tr("Length or cost of a link"),
    tr(
        "For example kilometres, or minutes of travel. Radii are then in this unit, and an end that is no location is "
        "a junction. Without it, a link is as long as the straight line between its ends."
    ),
    layer=LINKS.name,
    optional=True,
    advanced=True,
)
NETWORK = (LINKS, LINKS_FROM_FIELD, LINKS_TO_FIELD, LINKS_COST_FIELD)


def check_links(settings: Settings) -> None:
    if settings.given(LINKS):
        for field in (LINKS_FROM_FIELD, LINKS_TO_FIELD, LOCATIONS_ID_FIELD if settings.given(LOCATIONS) else ID_FIELD):
            settings.require(field, because=tr("The ends of the links are matched to the locations by id."))
        if (window := settings.declared.get("WINDOW")) and settings[window] == "ellipse":
            message = tr("Along links there are no ellipses. Clear {links}, or set {window} to circles.")
            raise Refusal(message.format(links=settings.label(LINKS), window=settings.label(window)))


def network_options(reader: Reader, places: Places) -> dict[str, Network]:
    """A scan's keyword argument for the links, if any are given."""
    return {"network": _read_network(reader, places)} if reader.settings.given(LINKS) else {}


def _read_network(reader: Reader, places: Places) -> Network:
    from ...algorithms.scan import Network

    settings = reader.settings
    check_distinct(places.sites, LOCATIONS_ID_FIELD if places.joined else ID_FIELD)
    links = reader.table(LINKS, None).complete(LINKS_FROM_FIELD, LINKS_TO_FIELD, LINKS_COST_FIELD)
    ends = np.column_stack([links[LINKS_FROM_FIELD], links[LINKS_TO_FIELD]]).ravel()
    found = match(ends.tolist(), [str(each) for each in places.ids])
    reader.log.note_all(match_notes(found, places.sites.name))
    nodes, costs = found.positions.copy(), settings.given(LINKS_COST_FIELD)
    if (unknown := nodes < 0).any():
        names = sorted(set(ends[unknown].tolist()))
        problem = tr('In "{layer}", {count} ids match no location of the analysis: {ids}.')
        problem = problem.format(layer=links.name, count=number(len(names)), ids=listing(names))
        if unknown.all():
            remedy = tr("Choose fields whose ids look like {ids}.").format(ids=listing(places.ids[:4].tolist(), 3))
            raise Refusal(f"{problem} {remedy}")
        if not costs:
            remedy = tr("Correct them or, if they are junctions, set {setting}.")
            raise Refusal(f"{problem} {remedy.format(setting=settings.label(LINKS_COST_FIELD))}")
        reader.log.warn(f"{problem} {tr('They are taken as junctions, which have no cases.')}")
        nodes[unknown] = len(places) + numbered([canonical(name) for name in ends[unknown]])[0]
    return Network(nodes.reshape(-1, 2), links.amounts(LINKS_COST_FIELD) if costs else None)
