"""Draws a chart as SVG, and the charts that several reports share."""

from __future__ import annotations

import io
import threading
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ...algorithms.arrays import FloatArray
from ...algorithms.packages import require
from .. import colours
from ..text import number
from ..translation import local_digits, tr
from .blocks import Chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CROWDED = 2000  # marks in a chart; more are drawn as an image, to keep the page small
SETTINGS: dict[Any, Any] = {
    "text.parse_math": False,  # a name with dollar signs is not a formula
    "text.usetex": False,
    "svg.fonttype": "none",  # the browser has fonts for every script
    "svg.hashsalt": "hotspotstats",
    "font.size": 9.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": colours.GREY,
    "legend.frameon": False,
}
_settings_are_global = threading.Lock()


def chart_svg(chart: Chart) -> bytes:
    matplotlib = require("matplotlib")
    from matplotlib.figure import Figure

    with _settings_are_global, matplotlib.rc_context(SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(chart.width, chart.height), layout="constrained")
        axes = figure.subplots()
        axes.set_prop_cycle(color=[colours.LOW, colours.HIGH, *colours.DISTINCT[:4]])
        chart.draw(axes)
        if axes.get_legend() is None and axes.get_legend_handles_labels()[0]:
            axes.legend()
        for axis in (axis for each in figure.axes for axis in (each.xaxis, each.yaxis)):
            _use_local_digits(axis.get_major_formatter())
        svg = io.BytesIO()
        figure.savefig(svg, format="svg", dpi=150, metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"]))
    return svg.getvalue()


def _use_local_digits(formatter: Any) -> None:
    """Only for matplotlib's own numbers. Other ticks are names, dates, or numbers that we wrote."""
    if type(formatter).__name__ in ("ScalarFormatter", "PercentFormatter", "StrMethodFormatter"):
        formatter.fix_minus = local_digits  # the last step of each of them


def null_distribution(replicates: ArrayLike, observed: float, statistic: str, caption: str) -> Chart:
    """A histogram of a statistic in the simulations, with the data's own value marked."""

    def draw(axes: Axes) -> None:
        values = np.asarray(replicates, dtype=np.float64)
        values = values[np.isfinite(values)]
        constant = len(values) == 0 or np.ptp(values) <= 1e-9 * np.abs(values).max()
        bins = 1 if constant else int(np.clip(np.sqrt(len(values)), 5, 40))
        label = tr("By chance alone ({count} simulations)").format(count=number(len(values)))
        axes.hist(values, bins=bins, color=colours.LOW_PALE, edgecolor=colours.LOW, linewidth=0.5, label=label)
        label = tr("Your data ({value})").format(value=number(observed, 4))
        axes.axvline(observed, color=colours.HIGH, linewidth=2, label=label)
        axes.set(xlabel=statistic, ylabel=tr("Simulations"))
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2)

    return Chart(draw, caption)


def dots(axes: Axes, x: FloatArray, y: FloatArray) -> None:
    crowded = len(x) > CROWDED
    axes.plot(x, y, ".", color=colours.LOW, alpha=0.7, markersize=2 if crowded else 6, rasterized=crowded)
    axes.locator_params(nbins=6)
