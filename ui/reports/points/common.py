"""What the point-pattern reports say alike: the study area, the grid and the null hypothesis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ... import colours
from ...results import ResultLayer
from ...text import number, percent
from ...translation import tr
from ..blocks import Chart
from ..phrases import sentences

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.geometry.grid import Grid
    from ....algorithms.geometry.study_area import StudyArea
    from ....algorithms.points.g_function import GFunction


@dataclass(frozen=True)
class StudyContext:
    """Where a pattern was studied, and against what."""

    names: Sequence[str]  # of the layers of points
    area: StudyArea
    outline: ResultLayer
    baseline: str | None  # its layer's name
    unit: str
    on_sphere: bool
    subject: str | None  # the user's word for the points

    def length(self, distance: float) -> str:
        if self.unit == tr("m") and distance >= 10_000:
            return tr("{distance} km").format(distance=number(distance / 1000))
        return f"{number(distance)} {self.unit}"

    def chance(self) -> str:
        """The null hypothesis, to follow "compared with"."""
        if self.baseline is None:
            return tr("complete randomness")
        return tr('randomness in proportion to the baseline "{layer}"').format(layer=self.baseline)

    def pattern(self, pattern: str | None, count: int) -> str:
        """The opening of a verdict."""
        text = {
            "clustered": tr("The {count} {cases} are clustered, compared with {chance}."),
            "regular": tr("The {count} {cases} are more evenly spread than they would be under {chance}."),
            "random": tr("The {count} {cases} cannot be told from {chance}."),
        }[pattern or "random"]
        return text.format(count=number(count), cases=self.subject or tr("points"), chance=self.chance())

    def null_hypothesis(self) -> str:
        if self.baseline is not None:
            return tr(
                "The null hypothesis is that each point falls independently, in proportion to the population that "
                '"{layer}" has inside the study area. So a pattern found here is one that the population alone does '
                "not explain."
            ).format(layer=self.baseline)
        return tr(
            "The null hypothesis is complete spatial randomness: each point falls independently, and anywhere in the "
            "study area alike. People are clustered, so incidents that involve them nearly always fail this test. To "
            "ask whether there is more to it than that, give a baseline population."
        )

    def described(self) -> str:
        size = self.area.area
        if self.unit != tr("m"):
            area = tr("{area} square map units").format(area=number(size))
        else:
            area = f"{number(size / 1e6)} km²" if size >= 1e5 else f"{number(size)} m²"
        text = (
            tr("The study area was the convex hull of the points, of {area}.")
            if self.area.is_hull
            else tr("The study area covered {area}.")
        )
        sphere = tr("It was laid out in a local equal-area projection, and nearest distances are great circles.")
        return sentences(text.format(area=area), sphere if self.on_sphere else "")

    def cells(self, grid: Grid) -> str:
        """As in "36 cells of 100 m by 80 m"."""
        count, width, height = number(len(grid)), self.length(grid.lattice.width), self.length(grid.lattice.height)
        if grid.lattice.SIDES == 6:
            return tr("{count} hexagons {width} across").format(count=count, width=width)
        if width == height:
            return tr("{count} squares {width} wide").format(count=count, width=width)
        return tr("{count} cells of {width} by {height}").format(count=count, width=width, height=height)


def sites_or_cells(count: int, grid: Grid | None, context: StudyContext | None) -> str:
    return tr("{count} sites").format(count=number(count)) if context is None or grid is None else context.cells(grid)


def simulated(count: int, alpha: float) -> str:
    """For the account of the methods."""
    if count == 0:
        return tr("No simulations were run. The significance level was {alpha:g}.").format(alpha=alpha)
    return tr(
        "The verdict rests on a two-sided Monte Carlo test with {count} simulations, at the significance level "
        "{alpha:g}."
    ).format(count=number(count), alpha=alpha)


def distance_chart(curve: GFunction, alpha: float, unit: str, label: str) -> Chart:
    def draw(axes: Axes) -> None:
        if not np.isnan(curve.low).any():
            band = tr("By chance ({share} of simulations)").format(share=percent(1 - alpha))
            axes.fill_between(curve.distance, 100 * curve.low, 100 * curve.high, color=colours.LOW_PALE, label=band)
            axes.plot(curve.distance, 100 * curve.simulated, color=colours.LOW, linewidth=1, label=tr("Their mean"))
        axes.plot(curve.distance, 100 * curve.observed, color=colours.HIGH, linewidth=2, label=tr("Your data"))
        axes.set(
            xlabel=f"{label} ({unit})", ylabel=tr("Points within that distance (%)"), xlim=(0, None), ylim=(0, 101)
        )
        axes.legend(loc="lower right")

    return Chart(
        draw,
        tr(
            "Above the band, more points have a neighbour that near than chance would give; below it, fewer. The band "
            "holds for each distance on its own, so a brief step outside it means little."
        ),
    )
