"""Array types, and the checks that every method makes of its arguments."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import Argument, InputError, Rows, listing

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.int64]
BoolArray = NDArray[np.bool_]
AnyArray = NDArray[Any]

LARGEST_COUNT = 2**53  # beyond it a float cannot hold every whole number


def examples(values: AnyArray) -> str:
    """A few of the distinct values, for a message."""
    return listing([f"{value:.12g}" for value in np.unique(values)[:4]], most=3)


def runs(starts: AnyArray, stops: AnyArray) -> tuple[IntArray, IntArray]:
    """Every whole number from each start up to its stop: which range it is in, and the number."""
    lengths = (stops - starts).astype(np.int64)
    which = np.repeat(np.arange(len(lengths), dtype=np.int64), lengths)
    return which, np.arange(len(which)) + (stops - np.cumsum(lengths))[which]


def _as_floats(values: ArrayLike, name: str) -> FloatArray:
    try:
        return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError):
        raise InputError("{field} must hold numbers only.", field=Argument(name)) from None


def as_numbers(values: ArrayLike, name: str, length: int | None = None, *, allow_missing: bool = False) -> FloatArray:
    """One finite number a row; NaN too if `allow_missing`."""
    array = _as_floats(values, name)
    if array.ndim != 1 or (length is not None and len(array) != length):
        raise InputError(
            "{field} must hold one number for each row, but its shape is {shape}.",
            field=Argument(name),
            shape=array.shape,
        )
    bad = np.isinf(array) if allow_missing else ~np.isfinite(array)
    if bad.any():
        raise InputError(
            "{field} is missing or infinite for {rows}. Fill in the values, or leave those rows out.",
            field=Argument(name),
            rows=Rows(bad),
        )
    return array


def as_amounts(values: ArrayLike, name: str, length: int | None = None, *, allow_missing: bool = False) -> FloatArray:
    """Numbers that cannot be negative: populations, weights, variances."""
    array = as_numbers(values, name, length, allow_missing=allow_missing)
    if (negative := array < 0).any():
        raise InputError(
            "{field} is negative ({values}) for {rows}. Correct the values or, if they are a code for "
            '"unknown", empty those cells.',
            field=Argument(name),
            values=examples(array[negative]),
            rows=Rows(negative),
        )
    return array


def as_sizes(values: ArrayLike, name: str, length: int) -> FloatArray:
    """Amounts that are not all 0."""
    array = as_amounts(values, name, length)
    if not array.any():
        raise InputError("{field} is 0 everywhere. Check that it is the right field.", field=Argument(name))
    return array


def as_counts(values: ArrayLike, name: str, length: int | None = None) -> IntArray:
    """Whole numbers from 0 up."""
    array = as_amounts(values, name, length)
    whole = np.rint(array)
    if (fractional := np.abs(array - whole) > 1e-9 * np.maximum(whole, 1).clip(max=1e3)).any():
        raise InputError(
            "{field} holds fractions ({values}) for {rows}. This method needs counts, not rates or percentages: "
            "choose a field of whole numbers.",
            field=Argument(name),
            values=examples(array[fractional]),
            rows=Rows(fractional),
        )
    if whole.sum() >= LARGEST_COUNT:
        raise InputError(
            "{field} is too large to be a count for {rows}. Check that it is the right field.",
            field=Argument(name),
            rows=Rows(whole >= LARGEST_COUNT / len(whole)),
        )
    return whole.astype(np.int64)


def as_points(values: ArrayLike, name: str, *, of: str = "") -> FloatArray:
    """An (n, 2) array of finite coordinates."""
    array = _as_floats(values, name)
    if array.ndim != 2 or array.shape[1] != 2:
        raise InputError(
            "{field} must have one row for each point and two columns, but its shape is {shape}.",
            field=Argument(name),
            shape=array.shape,
        )
    if (bad := ~np.isfinite(array).all(axis=1)).any():
        raise InputError(
            "Coordinates are missing for {rows}. Fill them in, or leave those rows out.", rows=Rows(bad, of)
        )
    return array


def check_at_risk(cases: AnyArray, baseline: AnyArray, name: str) -> None:
    nobody = ((cases > 0) & (baseline == 0)).reshape(len(cases), -1).any(axis=1)
    if nobody.any():
        raise InputError(
            "There are cases where {field} is 0, in {rows}. Cases need a population at risk: correct the values, "
            "merge those locations with their neighbours, or leave them out.",
            field=Argument(name),
            rows=Rows(nobody),
        )


def check_range(value: float, name: str, low: float, high: float = np.inf, *, above: bool = False) -> None:
    """Refuses a setting outside [low, high], or outside (low, high] if `above`."""
    if above and not value > low:
        raise InputError("{setting} is {value}. Make it more than {low}.", setting=Argument(name), value=value, low=low)
    if not value >= low:
        raise InputError("{setting} is {value}. Make it at least {low}.", setting=Argument(name), value=value, low=low)
    if value > high:
        raise InputError(
            "{setting} is {value:,}. Reduce it to {high:,} or less.", setting=Argument(name), value=value, high=high
        )


def check_optional(value: float | None, name: str, low: float, high: float = np.inf, *, above: bool = False) -> None:
    """As `check_range`, for a setting that may be left out."""
    if value is not None:
        check_range(value, name, low, high, above=above)


def check_choice(value: str, name: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise InputError(
            "{setting} is {value!r}. Choose one of: {choices}.",
            setting=Argument(name),
            value=value,
            choices=", ".join(choices),
        )


def rare_positions(flags: BoolArray) -> IntArray:
    """`np.flatnonzero` for flags of which very few are set: it looks for them eight at a time."""
    if flags.size % 8:
        return np.flatnonzero(flags)
    packed = flags.reshape(-1).view(np.uint64)
    (words,) = (packed != 0).nonzero()
    (within,) = packed.take(words, mode="clip").view(bool).nonzero()
    return words.take(within >> 3, mode="clip") * 8 + (within & 7)
