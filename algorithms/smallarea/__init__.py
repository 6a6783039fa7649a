"""From a survey's respondents to reliable estimates for small areas, and to the places where they are high."""

from .direct import DirectEstimates, direct_estimates
from .fayherriot import SmallAreaEstimates, fay_herriot
from .surveyscan import SurveyScan, survey_scan

__all__ = ["DirectEstimates", "SmallAreaEstimates", "SurveyScan", "direct_estimates", "fay_herriot", "survey_scan"]
