"""The largest problems accepted. Each is checked before its memory is taken; docs/limits.md lists them."""

from __future__ import annotations

from .errors import InputError

MAX_LOCATIONS = 2_000_000
MAX_TERMS = 200  # columns of a design matrix
MAX_DESIGN_CELLS = 100_000_000  # its rows times its columns


def check_locations(count: int) -> None:
    if count > MAX_LOCATIONS:
        raise InputError(
            "There are {count:,} locations, and the limit is {limit:,}. Reduce them: count the rows into areas, "
            "or analyse one region at a time.",
            count=count,
            limit=MAX_LOCATIONS,
        )
