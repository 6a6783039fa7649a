"""The report of a simulated pattern."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...results import ResultLayer
from ...text import number
from ...translation import tr
from ..blocks import Findings, Map
from ..phrases import sentences
from .common import StudyContext

if TYPE_CHECKING:
    from ....algorithms.points import SimulatedPoints


def simulation_findings(result: SimulatedPoints, context: StudyContext, layer: ResultLayer) -> Findings:
    count = number(len(result.xy))
    if result.min_distance is not None:
        verdict = tr("{count} regular points were simulated, no two within {distance} of each other.")
        verdict = verdict.format(count=count, distance=context.length(result.min_distance))
        method = tr(
            "Points were proposed under {chance}, and kept unless too near an earlier one (sequential inhibition)."
        )
    elif result.n_clusters is not None and result.spread is not None:
        verdict = tr("{count} clustered points were simulated around {clusters} centres, with a spread of {spread}.")
        verdict = verdict.format(count=count, clusters=number(result.n_clusters), spread=context.length(result.spread))
        method = tr(
            "The centres were placed under {chance}. Each point chose a centre and a normal offset from it, and chose "
            "again if it fell outside the study area (a Thomas process with a fixed count)."
        )
    else:
        verdict = tr("{count} points were simulated under {chance}.").format(count=count, chance=context.chance())
        method = tr("The points were placed independently of each other.")
    methods = sentences(method.format(chance=context.chance()), context.described())
    return Findings(
        verdict, methods, [Map([layer, context.outline], tr("The simulated points. Another seed gives others."))]
    )
