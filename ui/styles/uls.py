"""How surely each location belongs to a cluster of the upper level set scan."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import colours
from ..text import percent
from ..translation import tr
from .style import LEFT_OUT, Look, Style, ruled

if TYPE_CHECKING:
    from ...algorithms.scan import UlsScan

CORE, LIKELY, POSSIBLE = 0.8, 0.5, 0.1  # the least membership of each class
FRINGE = "#f7f3c1"


def membership_style(scan: UlsScan) -> Style:
    shades = {
        "high": (tr("Hotspot"), colours.HIGH_DARK, colours.HIGH, colours.HIGH_PALE),
        "low": (tr("Cold spot"), colours.LOW_DARK, colours.LOW, colours.LOW_PALE),
    }
    shares = {"core": percent(CORE), "likely": percent(LIKELY), "possible": percent(POSSIBLE)}
    classes = {
        f"{{membership}} >= {CORE}": tr("{cluster}: core ({core} of bootstraps or more)"),
        f"{{membership}} >= {LIKELY} AND {{membership}} < {CORE}": tr("{cluster}: likely ({likely} to {core})"),
        f"{{membership}} < {LIKELY}": tr("{cluster}: doubtful edge (under {likely})"),
    }
    looks = {}
    for kind in sorted({cluster.kind for cluster in scan.significant or scan.clusters[:1]}):
        name, *fills = shades[kind]
        inside = f"{{hotspot}} = {1 if kind == 'high' else -1}" if scan.significant else "{cluster} = 1"
        for (rule, label), fill in zip(classes.items(), fills, strict=True):
            text = label.format(cluster=name if scan.significant else tr("Most likely cluster"), **shares)
            looks[f"{inside} AND {rule}"] = Look(text, fill)
    outside = "{hotspot} = 0" if scan.significant else "coalesce({cluster}, 0) <> 1"
    fringe = tr("Outside, but could belong ({possible} or more)").format(**shares)
    looks[f"{outside} AND {{membership}} >= {POSSIBLE}"] = Look(fringe, FRINGE)
    looks[f"{outside} AND {{membership}} < {POSSIBLE}"] = Look(tr("Outside"), colours.NEUTRAL, size=1.8)
    looks["{membership} IS NULL"] = LEFT_OUT
    return Style(tr("Core and edge"), ruled(looks), on_top="{membership}")
