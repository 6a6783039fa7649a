"""The report of the Fay-Herriot model, in parts that the survey scan uses too."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import AnyArray, FloatArray
from ... import colours
from ...columns import coefficients as coefficient_columns
from ...columns import smallarea as columns
from ...results import ResultLayer
from ...styles.smallarea import comparison_style, model_styles
from ...text import number, p_value, percent
from ...translation import tr
from ..blocks import Block, Chart, Findings, Gallery, Heading, Map, Paragraph, Table
from ..charts import dots
from .common import area_table, as_percent, quantity, reliability_table

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.smallarea import SmallAreaEstimates

SMALL = (3.9, 3.4)  # inches, for two charts side by side


@dataclass(frozen=True)
class ModelReport:
    """`areas` is the output layer. `direct` has their direct estimates, with the CVs and perhaps the sampling units."""

    model: SmallAreaEstimates
    names: AnyArray
    areas: ResultLayer
    direct: ResultLayer
    coefficients: ResultLayer
    private: bool = False  # whether no area's direct estimate may be shown

    def findings(self) -> Findings:
        return Findings(self.verdict(), self.methods(), self.body())

    def body(self) -> Iterator[Block]:
        return chain(self._maps(), self._precision(), self._areas(), self._regression(), self._residuals())

    def verdict(self) -> str:
        model = self.model
        shown = self.areas.numbers(columns.SAE)
        low, high = (quantity(pick.reduce(shown), model.direct.proportions) for pick in (np.fmin, np.fmax))
        text = tr("The estimates for {count} areas range from {low} to {high}.")
        sentences = [text.format(count=number(len(model.estimate)), low=low, high=high)]
        if model.area_variance == 0:
            sentences.append(tr("They are the regression's alone, and their errors are probably understated."))
        elif model.precision_gain >= 1.05:
            text = tr("In a typical sampled area the model is as precise as a survey {gain} times as large.")
            sentences.append(text.format(gain=number(model.precision_gain, 2)))
        else:
            sentences.append(tr("In a typical sampled area the model is no more precise than the survey alone."))
        if model.synthetic.any():
            text = tr("In {count} of the areas there was no sample, so the estimate rests on the predictors alone.")
            sentences.append(text.format(count=number(model.synthetic.sum())))
        return " ".join(sentences)

    def methods(self) -> str:
        model = self.model
        if model.direct.arcsine:
            opening = tr(
                "We fitted the area-level model of Fay and Herriot (1979) to the arcsine square roots of the direct "
                "estimates of {count} areas, with the terms {terms}."
            )
        else:
            opening = tr(
                "We fitted the area-level model of Fay and Herriot (1979) to the direct estimates of {count} areas, "
                "with the terms {terms}."
            )
        sentences = [
            opening.format(count=number(model.direct.sampled.sum()), terms=", ".join(model.coefficients.terms)),
            {
                "reml": tr("The area variance was estimated by restricted maximum likelihood."),
                "ml": tr("The area variance was estimated by maximum likelihood."),
                "moments": tr("The area variance was estimated by Fay and Herriot's method of moments."),
            }[model.method],
            {
                "analytic": tr("Mean squared errors are second-order analytic approximations."),
                "jackknife": tr("Mean squared errors come from the jackknife of Jiang, Lahiri and Wan (2002)."),
                "bootstrap": tr("Mean squared errors come from a bias-corrected parametric bootstrap."),
            }[model.mse_method],
        ]
        if model.synthetic.any():
            sentences.append(tr("Unsampled areas were given synthetic estimates."))
        if model.benchmark_factor != 1:
            text = tr("To meet the official figure, the estimates were multiplied by {factor:.4g}.")
            sentences.append(text.format(factor=model.benchmark_factor))
        return " ".join(sentences)

    def _maps(self) -> Iterator[Block]:
        estimate = model_styles(self.model)[0]
        yield Map([self.areas], tr("The model's estimates."), estimate)
        if not self.private:
            caption = tr("The survey's direct estimates, in the same classes.")
            yield Map([self.direct], caption, comparison_style(self.model))

    def _precision(self) -> Iterator[Block]:
        from ....algorithms.smallarea.precision import FEWEST_UNITS, reliability_counts

        model, sampled = self.model, self.model.direct.sampled
        yield Heading(tr("What does the model gain?"))
        text = tr(
            "In the sampled areas the median error is {direct} for the direct estimates and {model} for the model's. "
            "The gain in precision, variance over MSE, has a median of {gain}. A typical area's own sample "
            "makes up {weight} of its estimate, and the predictors the rest."
        )
        errors = [float(np.median(np.sqrt(each[sampled]))) for each in (model.direct.variance, model.mse)]
        direct, modelled = (
            tr("{value} percentage points").format(value=number(100 * error, 2))
            if model.direct.proportions
            else number(error)
            for error in errors
        )
        weight = percent(round(float(np.median(model.gamma[sampled])), 2))
        yield Paragraph(text.format(direct=direct, model=modelled, gain=number(model.precision_gain, 2), weight=weight))
        shrinkage = tr("The model draws extreme direct estimates in from the diagonal.")
        gain = tr("Areas below the diagonal have a smaller error with the model.")
        if not self.private:
            yield Gallery([Chart(self._draw_estimates, shrinkage, *SMALL), Chart(self._draw_errors, gain, *SMALL)])
        known = columns.N_UNITS in (self.direct.analysed or ())
        units = self.direct.numbers(columns.N_UNITS)[sampled] if known else FEWEST_UNITS
        yield reliability_table(
            {
                tr("Direct, in sampled areas"): reliability_counts(self.direct.numbers(columns.CV)[sampled], units),
                tr("Model, in sampled areas"): reliability_counts(model.cv[sampled]),
                tr("Model, in unsampled areas"): reliability_counts(model.cv[~sampled]),
            }
        )
        yield Map([self.areas], tr("The reliability of the model's estimates."), model_styles(model)[1])

    def _areas(self) -> Iterator[Block]:
        modelled = (columns.SAE, columns.SAE_LO, columns.SAE_HI, columns.SAE_CV)
        values = {
            columns.AREA: self.names,
            **{column: self.areas.numbers(column) for column in modelled},
            **{column: self.direct.numbers(column) for column in (columns.ESTIMATE, columns.CV) if not self.private},
            columns.SAE_KIND: np.where(self.model.synthetic, tr("Predictors alone"), tr("Sample and predictors")),
        }
        yield from area_table(values, columns.SAE, self.model.direct.proportions)

    def _regression(self) -> Iterator[Block]:
        yield Heading(tr("Coefficients"))
        if self.model.direct.arcsine:
            caption = tr(
                "On the arcsine scale, where the area variance is {variance}. They show association, not cause."
            )
        else:
            caption = tr("The area variance is {variance}. The coefficients show association, not cause.")
        unused = (coefficient_columns.RESPONSE, coefficient_columns.ROBUST_SE, coefficient_columns.RATE_RATIO)
        shown = [column for column in self.coefficients.values if column not in unused]
        yield Table.of(self.coefficients.values, shown, caption.format(variance=number(self.model.area_variance)))

    def _residuals(self) -> Iterator[Block]:
        from ....algorithms.smallarea.diagnostics import LEVEL

        checks = self.model.checks
        yield Heading(tr("Does the model fit?"))

        def outcome(p: float) -> tuple[str, str]:
            if np.isnan(p):
                return "", tr("Cannot be tested")
            return p_value(p), tr("Doubtful") if p < LEVEL else tr("No reason to doubt it")

        outliers = int(checks.outliers.sum())
        rows = [
            (tr("The residuals are normally distributed"), *outcome(checks.normality_p)),
            (tr("Their spread is the same for low and high estimates"), *outcome(checks.spread_p)),
            (
                tr("No area is an outlier"),
                tr("{count} found").format(count=number(outliers)),
                tr("Doubtful") if outliers else tr("No reason to doubt it"),
            ),
        ]
        yield Table([tr("Assumption"), tr("Evidence"), tr("Outcome")], rows)
        band = tr("If the model fits, the areas form an even band, about 95% of them between the dashes.")
        line = tr("If the residuals are normal, they lie along the line.")
        if not self.private:
            yield Gallery([Chart(self._draw_residuals, band, *SMALL), Chart(self._draw_quantiles, line, *SMALL)])

    def _draw_estimates(self, axes: Axes) -> None:
        self._against_direct(axes, self.model.direct.estimate, self.model.estimate)
        axes.set(xlabel=tr("Direct estimate"), ylabel=tr("Model estimate"))

    def _draw_errors(self, axes: Axes) -> None:
        self._against_direct(axes, np.sqrt(self.model.direct.variance), np.sqrt(self.model.mse))
        axes.set(xlabel=tr("Direct standard error"), ylabel=tr("Model's error (root of the MSE)"))

    def _against_direct(self, axes: Axes, direct: FloatArray, model: FloatArray) -> None:
        sampled = self.model.direct.sampled
        _diagonal(axes, np.concatenate([direct[sampled], model[sampled]]))
        dots(axes, direct[sampled], model[sampled])
        as_percent(self.model.direct.proportions, axes.xaxis, axes.yaxis)

    def _draw_residuals(self, axes: Axes) -> None:
        checks, direct = self.model.checks, self.model.direct
        for level, line in ((0, "-"), (-1.96, "--"), (1.96, "--")):
            axes.axhline(level, color=colours.GREY, linewidth=1, linestyle=line)
        dots(axes, direct.back(checks.regression), checks.residuals)
        axes.set(xlabel=tr("Estimate from the predictors alone"), ylabel=tr("Standardised residual"))
        as_percent(direct.proportions, axes.xaxis)

    def _draw_quantiles(self, axes: Axes) -> None:
        expected, residuals = self.model.checks.normal_quantiles
        _diagonal(axes, expected)
        dots(axes, expected, residuals)
        axes.set(xlabel=tr("Normal quantile"), ylabel=tr("Standardised residual"))


def _diagonal(axes: Axes, values: FloatArray) -> None:
    ends = [values.min(), values.max()]
    axes.plot(ends, ends, color=colours.GREY, linewidth=1)
