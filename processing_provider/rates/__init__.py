"""The algorithms that give each place a figure of its own."""

from .comparerates import CompareRatesAlgorithm
from .getisord import GetisOrdAlgorithm
from .localmoran import LocalMoranAlgorithm
from .ratemap import RateMapAlgorithm

ALGORITHMS = (RateMapAlgorithm, CompareRatesAlgorithm, GetisOrdAlgorithm, LocalMoranAlgorithm)
