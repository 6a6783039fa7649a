"""What the assistant's pages and their adviser tell each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from ....algorithms.inputs.tables.guessing import Roles
from ....algorithms.progress import Progress


@dataclass(frozen=True)
class Proposal:
    """The headings of the table and of the boundaries, and the roles that they seem to have."""

    headings: Sequence[str] = ()
    place_headings: Sequence[str] = ()
    roles: Roles = Roles()  # noqa: RUF009 - it is frozen
    problem: str = ""


@dataclass(frozen=True)
class Preview:
    """What an analysis would read. It `skips` if some rows cannot be used, so that a run needs leave to skip them."""

    facts: Sequence[str] = ()
    warnings: Sequence[str] = ()
    problem: str = ""
    skips: bool = False


class Adviser(Protocol):
    """For one table and its boundaries. It is made on the main thread, and may then be asked on any."""

    are_points: bool
    most_locations: int  # known once it has proposed

    def propose(self, progress: Progress) -> Proposal: ...

    def preview(self, roles: Roles, progress: Progress) -> Preview: ...

    def parameters(
        self, algorithm: str, roles: Roles, *, skip: bool = False, for_dialog: bool = False
    ) -> dict[str, Any]: ...

    def obstacle(self, algorithm: str, parameters: dict[str, Any]) -> str:
        """Why the algorithm cannot run with these alone; empty if it can."""
