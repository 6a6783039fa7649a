"""Regression of one count, or two related ones: over the whole map, or with coefficients that vary across it."""

from .global_model import count_regression
from .global_result import CountRegression
from .local_model import local_regression
from .local_result import LocalRegression

__all__ = ["CountRegression", "LocalRegression", "count_regression", "local_regression"]
