"""What became of each row of an input."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from ...algorithms.arrays import IntArray
from ...ui.text import number
from ...ui.translation import tr


@dataclass
class Account:
    """Like the log it is only added to. `reasons` says, by position, why rows were left out."""

    layer: str
    read: int
    reasons: dict[int, str] = field(default_factory=dict)
    unplaced: int = 0  # of those rows, how many lack a location

    def leave_out(self, rows: IntArray, reason: str, unplaced: bool = False) -> None:
        fresh = [row for row in rows.tolist() if row not in self.reasons]
        self.reasons.update(dict.fromkeys(fresh, reason))
        self.unplaced += len(fresh) * unplaced

    def sentence(self, count: Callable[[float], str] = number) -> str:
        """`count` puts a number of rows into words."""
        read = tr('"{layer}": {read} rows read, {used} used.').format(
            layer=self.layer, read=count(self.read), used=count(self.read - len(self.reasons))
        )
        reasons = "; ".join(f"{count(rows)} ({reason})" for reason, rows in Counter(self.reasons.values()).items())
        return f"{read} {tr('Skipped: {reasons}.').format(reasons=reasons)}" if reasons else read
