"""What the reports of the global and the local regressions share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from ...text import number
from ...translation import local_digits, tr


@dataclass(frozen=True)
class ModelDescription:
    """What was fitted, in the user's terms. `responses` and `exposure` are the names of fields."""

    responses: Sequence[str]
    exposure: str | None
    family: str
    link: str
    adjusted_for: Sequence[str] = ()
    period: tuple[date, date] | None = None

    @property
    def name(self) -> str:
        if len(self.responses) == 2:
            return tr("bivariate negative binomial") if self.family == "negbin" else tr("bivariate Poisson")
        return tr("negative binomial") if self.family == "negbin" else tr("Poisson")

    @property
    def of_own_parts(self) -> bool:
        """Whether the coefficients describe only the part of each count that the other does not share."""
        return len(self.responses) == 2 and self.family == "poisson" and self.link == "component"

    @property
    def subject(self) -> str:
        return tr(" and ").join(f'"{name}"' for name in self.responses)

    def sentences(self) -> Iterator[str]:
        """For the methods paragraph."""
        if len(self.responses) == 2 and self.family == "negbin":
            yield tr("Both means were log-linear, and shared one Gamma-distributed factor in each row.")
        elif self.of_own_parts:
            yield tr("Each response was a shared Poisson count plus its own, whose mean was log-linear.")
        elif len(self.responses) == 2:
            yield tr("Each response was a shared Poisson count plus its own, and its whole mean was log-linear.")
        if self.period is not None:
            yield tr("The counts are those from {first} to {last}.").format(first=self.period[0], last=self.period[1])
        if self.adjusted_for:
            text = tr(
                'The offset was the logarithm of the expected count, from "{field}" by indirect standardisation for '
                "{strata}."
            )
            yield text.format(field=self.exposure, strata=tr(" and ").join(f'"{name}"' for name in self.adjusted_for))
            if len(self.responses) == 2:
                yield tr("Both responses had the expected count of their sum.")
        elif self.exposure is not None:
            yield tr('The logarithm of "{field}" was the offset.').format(field=self.exposure)


def shown_p(p: float) -> str | float | None:
    """For a table, where a long row of zeros would say nothing."""
    return None if np.isnan(p) else local_digits("< 0.0001") if p < 0.0001 else float(p)


def theta_sentences(theta: float, text: str) -> Iterator[str]:
    """`text` with the negative binomial's theta filled in; nothing for a Poisson model."""
    if np.isinf(theta):
        yield tr(
            "The counts varied no more than Poisson ones, so theta was infinite and the model was the Poisson one."
        )
    elif not np.isnan(theta):
        yield text.format(theta=number(theta))
