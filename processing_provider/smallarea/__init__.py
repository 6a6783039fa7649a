"""The survey and small-area algorithms."""

from .directestimates import DirectEstimation
from .smallareaestimation import SmallAreaEstimation
from .surveyscan import SurveyHotspots

ALGORITHMS = (DirectEstimation, SmallAreaEstimation, SurveyHotspots)
