"""The survey and small-area algorithms."""

from .directestimates import DirectEstimationAlgorithm
from .smallareaestimation import SmallAreaEstimationAlgorithm
from .surveyscan import SurveyHotspotsAlgorithm

ALGORITHMS = (DirectEstimationAlgorithm, SmallAreaEstimationAlgorithm, SurveyHotspotsAlgorithm)
