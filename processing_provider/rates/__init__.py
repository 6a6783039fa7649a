"""The algorithms that give each place a figure of its own."""

from .comparerates import CompareRates
from .getisord import GetisOrd
from .localmoran import LocalMoran
from .ratemap import RateMap

ALGORITHMS = (RateMap, CompareRates, GetisOrd, LocalMoran)
