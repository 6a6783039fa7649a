"""From what an analyst has, and wants to know, to an algorithm. The guide and the manual are both made from this."""

from __future__ import annotations

from typing import NamedTuple

from ..translation import tr


class Question(NamedTuple):
    text: str
    algorithm: str
    example: str | None = None


QUESTIONS = {
    tr("Cases by district, or cases and controls"): (
        Question(tr("Where are the hotspots, and how sure are their edges?"), "averagedscan", "edges"),
        Question(tr("Where is the rate unusually high or low? (a quick scan with circles)"), "spatialscan", "disease"),
        Question(tr("Where is the rate high, after adjusting for age and sex?"), "spatialscan", "adjusted"),
        Question(tr("Does a hotspot wind along a river or a road?"), "ulsscan", "shapes"),
        Question(tr("What is each district's own rate, and how certain is it?"), "ratemap"),
        Question(tr("Which factors go with the counts?"), "countregression"),
        Question(tr("Do different factors matter in different places?"), "gwpr"),
        Question(tr("Which factors matter where, for two related counts?"), "gwbpr", "regression"),
    ),
    tr("Cases with dates"): (
        Question(tr("Where and when were there outbreaks?"), "spacetimescan", "outbreaks"),
        Question(tr("Where did the rate rise or fall since the year before?"), "comparerates"),
        Question(tr("Is an outbreak going on now?"), "dailysurveillance"),
    ),
    tr("Points, one for each incident"): (
        Question(tr("Which districts have too many for their population?"), "spatialscan", "crime"),
        Question(tr("Where are the hot spots, if I have no population?"), "getisord"),
        Question(tr("Are they closer to each other than chance would put them?"), "nearestneighbour"),
        Question(tr("Are they spread unevenly over the area?"), "quadrattest"),
        Question(tr("At what scale do they cluster?"), "quadratscales"),
        Question(tr("Which distribution do their counts by cell follow?"), "countdistributions"),
        Question(tr("What would a random pattern look like here?"), "simulatepoints"),
    ),
    tr("Points of two or more kinds"): (
        Question(tr("Does one kind lie near the other?"), "crossnearestneighbour", "cholera"),
        Question(tr("Do two kinds occur in the same cells?"), "quadratassociation"),
        Question(tr("Which sites have the same mix of kinds?"), "associationanalysis"),
    ),
    tr("Measurements by area, such as rainfall or cost"): (
        Question(tr("Where are they unusually high or low?"), "spatialscan"),
        Question(tr("Where are they high or low, in zones of any shape?"), "ulsscan"),
        Question(tr("Where do high or low values lie together?"), "getisord"),
        Question(tr("Which areas are like their neighbours, and which are outliers?"), "localmoran"),
    ),
    tr("A household survey"): (
        Question(tr("Where is poverty concentrated, in one step?"), "surveytohotspots", "poverty"),
        Question(tr("What does the survey alone say about each area?"), "directestimates"),
        Question(tr("Can census data make those estimates more reliable?"), "smallareaestimation"),
        Question(tr("Do the areas with high estimates lie together?"), "surveyscan"),
    ),
    tr("A table that is not ready"): (
        Question(tr("Which rows are data, and do they match my boundaries?"), "tidytable"),
        Question(tr("Can its columns for years or months become rows with dates?"), "tidytable"),
    ),
    tr("Work to do with SaTScan"): (
        Question(tr("Can I run my parameter file here?"), "importsatscan"),
        Question(tr("Can a reviewer check my result in SaTScan?"), "exportsatscan"),
    ),
}
