"""Numbers and dates as they appear in sentences and tables, in the reader's locale."""

from __future__ import annotations

import math
import re
from datetime import date
from numbers import Integral, Real
from typing import Any

from .translation import local_date, local_digits

NOTHING = "–"


def number(value: float, digits: int = 3) -> str:
    """At least `digits` significant digits, with thousands separators, and an exponent only at the extremes."""
    return local_digits(_in_english(value, digits))


def _in_english(value: float, digits: int) -> str:
    if math.isnan(value):
        return NOTHING
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value != 0 and not 1e-5 <= abs(value) < 1e15:
        return f"{value:.{digits - 1}e}"
    if float(value).is_integer():
        return f"{value:,.0f}"
    return f"{value:,.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"


def p_value(p: float) -> str:
    """As in "p = 0.003" or "p < 0.0001"."""
    if math.isnan(p):
        return f"p = {NOTHING}"
    rounded = float(f"{p:.3g}" if p >= 0.01 else f"{p:.2g}")
    return local_digits("p < 0.0001" if p < 0.0001 else f"p = {rounded:g}")


def percent(share: float) -> str:
    return local_digits(f"{100 * share:.3g}%")


class Share(float):
    """A proportion, which a table shows as a percentage."""


def cell(value: Any) -> str:
    """Any value, for a table."""
    if value is None:
        return NOTHING
    if isinstance(value, Share):
        return percent(value)
    if isinstance(value, Integral):
        return local_digits(f"{int(value):,}")
    if isinstance(value, date):
        return local_date(value)
    if not isinstance(value, Real):
        return str(value)
    return local_digits(re.sub(r"(\.\d{3})0+$", r"\1", _in_english(float(value), 4)))
