"""Results as Markdown."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Headline(NamedTuple):
    """A row of the short table that leads the performance page."""

    what: str
    seconds: float
    peer: str | None
    times_as_fast: float | None
    target: str | None


@dataclass(frozen=True)
class Table:
    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    headlines: Sequence[Headline] = ()

    def markdown(self) -> str:
        lines = [self.header, ["---"] * len(self.header), *self.rows]
        return self.caption + "\n\n" + "\n".join("| " + " | ".join(map(_cell, line)) + " |" for line in lines)


def _cell(value: object) -> str:
    if value is None:
        return "–"
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    return f"{value:,}" if isinstance(value, int) else str(value)


def ratio(numerator: float | None, denominator: float) -> float | None:
    """None where the peer was skipped."""
    return None if numerator is None else numerator / denominator


def against(value: float | None, *, at_least: float | None = None, at_most: float | None = None) -> str:
    """A target and whether `value` meets it."""
    target = f"≥ {at_least:,g}" if at_least is not None else f"≤ {at_most:,g}"
    if value is None:
        return f"{target}: not measured"
    met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
    return f"{target}: {'met' if met else '**missed**'}"
