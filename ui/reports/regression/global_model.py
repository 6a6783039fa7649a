"""The report of a global count regression."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.errors import listing
from ... import colours
from ...columns import coefficients as columns
from ...columns.regression import FITTED, OBSERVED, of_response
from ...results import ResultLayer
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Chart, Findings, Gallery, Heading, Map, Paragraph, Table
from ..charts import dots
from .common import ModelDescription, shown_p, theta_sentences

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.arrays import AnyArray, FloatArray
    from ....algorithms.regression import CountRegression
    from ....algorithms.significance import Test


@dataclass(frozen=True)
class CountReport:
    fit: CountRegression
    model: ModelDescription
    predictors: Mapping[str, FloatArray]
    categories: Mapping[str, AnyArray]
    layer: ResultLayer
    alpha: float

    def findings(self) -> Findings:
        body = chain(self.coefficients(), self.tests(), self.diagnostics(), self.residuals())
        return Findings(f"{self.verdict()} {self.advice()}", self.methods(), body)

    @property
    def robust(self) -> bool:
        """Whether the verdict must rest on the robust errors."""
        return self.fit.overdispersed

    def verdict(self) -> str:
        fit, sentences = self.fit, []
        significant = (fit.robust_p if self.robust else fit.p_value) <= self.alpha
        for response, name in enumerate(self.model.responses):
            effects = [self._effect(response, term) for term in range(1, len(fit.terms)) if significant[response, term]]
            text = (
                tr('"{response}" goes with {effects}.')
                if effects
                else tr('No predictor of "{response}" is significant.')
            )
            sentences.append(text.format(response=name, effects=", ".join(effects)))
        if self.model.of_own_parts and fit.lambda0 > 0 and significant[:, 1:].any():
            sentences.append(tr("These changes are in the part of each count that the other does not share."))
        if self.robust:
            sentences.append(tr("The counts are overdispersed, so this rests on the robust errors."))
        return " ".join(sentences)

    def _effect(self, response: int, term: int) -> str:
        name, slope = self.fit.terms[term], self.fit.estimate[response, term]
        if name in self.predictors:
            step = _telling_step(self.predictors[name])
            basis = tr("for each unit") if step == 1 else tr("for each {step} units").format(step=number(step, 1))
        else:
            step, basis = 1, tr('than for "{level}"').format(level=self._base_level(name))
        with np.errstate(over="ignore"):
            change, *limits = 100 * np.expm1(step * np.array([slope, *self.fit.interval[:, response, term]]))
        if change > 0:
            text = tr("{term} ({change}% higher {basis}; 95% interval {low}% to {high}%)")
        else:
            text = tr("{term} ({change}% lower {basis}; 95% interval {low}% to {high}%)")
        low, high = map(_rounded, sorted(np.sign(change) * np.array(limits)))
        return text.format(term=name, change=_rounded(abs(change)), basis=basis, low=low, high=high)

    def _base_level(self, term: str) -> str:
        """The level of the term's category that has no term of its own."""
        for name, values in self.categories.items():
            levels = {f"{name}_{level}": str(level) for level in set(values)}
            if term in levels:
                return listing([level for other, level in levels.items() if other not in self.fit.terms])
        raise KeyError(term)

    def advice(self) -> str:
        """Whether a local model is called for."""
        if np.isnan(self.fit.diagnostics[0].residual_moran.p_value):
            return tr("Without the rows' locations, the report cannot say whether a local model is needed.")
        if varying := self.fit.varying_terms(self.alpha):
            text = tr(
                "Try a local model: the effect of {terms} seems to vary across the map. The local model's permutation "
                "test will decide."
            )
            return text.format(terms=tr(" and ").join(varying))
        if self.fit.residuals_cluster(self.alpha):
            return tr(
                "Try a local model: neighbours have similar residuals, so something that varies across the map is "
                "missing from this model."
            )
        if self.fit.overdispersed or np.isfinite(self.fit.theta):
            return tr(
                "Nothing suggests a local model: the counts vary more than Poisson ones, but the residuals show no "
                "spatial pattern. If you fit one, let its permutation test decide."
            )
        return tr("Nothing suggests a local model: the residuals show no spatial pattern.")

    def coefficients(self) -> Iterator[Block]:
        fit = self.fit
        shown = (
            (columns.ESTIMATE, fit.estimate),
            (columns.RATE_RATIO, fit.rate_ratio),
            *zip((columns.RR_LOW, columns.RR_HIGH), fit.rate_ratio_interval, strict=True),
            (columns.STD_ERROR, fit.std_error),
            (columns.P_VALUE, np.vectorize(shown_p, otypes=[object])(fit.p_value)),
            (columns.ROBUST_SE, fit.robust_se),
            (columns.ROBUST_P, np.vectorize(shown_p, otypes=[object])(fit.robust_p)),
        )
        heads = [columns.TERM, *(column for column, _ in shown), columns.VIF]
        caption = tr(
            "A rate ratio of 1.05 means a count 5% higher for each unit of the predictor, the others staying equal. "
            "The limits are those of its 95% interval."
        )
        if self.model.of_own_parts:
            caption = f"{caption} {tr('It applies to the part of the count that the other response does not share.')}"
        for response, name in enumerate(self.model.responses):
            yield Heading(tr("Coefficients for {response}").format(response=name))
            rows = list(zip(fit.terms, *(values[response] for _, values in shown), fit.vif, strict=True))
            yield Table([column.alias for column in heads], rows, caption, [column.meaning for column in heads])

    def tests(self) -> Iterator[Block]:
        fit = self.fit
        if not fit.predictor_tests:
            return
        yield Heading(tr("Which predictors matter"))
        header = [
            tr("Predictor"),
            tr("Coefficients"),
            tr("Likelihood ratio"),
            tr("p-value"),
            tr("Wald p"),
            tr("Robust Wald p"),
        ]
        rows = [
            [
                test.name,
                test.degrees,
                *_cells(test.likelihood_ratio),
                *map(shown_p, (test.wald.p_value, test.robust_wald.p_value)),
            ]
            for test in fit.predictor_tests
        ]
        rows.append([tr("All together"), fit.estimate[:, 1:].size, *_cells(fit.likelihood_ratio), None, None])
        caption = tr("Each row tests the model against one without that predictor, or without that whole category.")
        if self.robust:
            caption = f"{caption} {tr('With these overdispersed counts only the robust test can be trusted.')}"
        yield Table(header, rows, caption)

    def diagnostics(self) -> Iterator[Block]:
        yield Heading(tr("Is a local model needed?"))
        yield Paragraph(self.advice())
        rows = []
        for name, dispersion, tests in zip(
            self.model.responses, self.fit.dispersion, self.fit.diagnostics, strict=True
        ):
            rows += [
                [tr("Dispersion"), name, *_cells(dispersion), tr("1 if the counts vary as the model says")],
                [
                    tr("Moran's I of the residuals"),
                    name,
                    *_cells(tests.residual_moran),
                    tr("Above 0 if errors cluster"),
                ],
                [tr("Moran's I of the counts"), name, *_cells(tests.moran), tr("Above 0 if neighbours are alike")],
                [tr("Breusch-Pagan"), name, *_cells(tests.breusch_pagan), tr("Unequal variance in a linear fit")],
            ]
            rows += [
                [tr("Moran's I for {term}").format(term=term), name, *_cells(test), tr("Above 0 if its effect varies")]
                for term, test in zip(self.fit.terms[1:], tests.slope_moran, strict=True)
                if not np.isnan(test.statistic)
            ]
        if len(self.model.responses) == 2:
            meaning = tr("Must be positive for a bivariate model to help")
            rows.append([tr("Correlation"), tr("both"), *_cells(self.fit.correlation), meaning])
        caption = tr(
            "Breusch-Pagan is given because it is customary. Counts have unequal variances by nature, so it is no "
            "evidence for a local model."
        )
        yield Table([tr("Test"), tr("Response"), tr("Value"), tr("p-value"), tr("Meaning")], rows, caption)

    def residuals(self) -> Iterator[Block]:
        yield Heading(tr("Where the model misses"))
        for style in self.layer.styles:
            caption = tr("{title}: observed minus fitted, in standard deviations.").format(title=style.name)
            yield Map([self.layer], caption, style)
        yield Gallery([self._observed_against_fitted(response) for response in range(len(self.fit.fitted))])

    def _observed_against_fitted(self, response: int) -> Chart:
        pairs = np.array([self.layer.numbers(of_response(column, response)) for column in (FITTED, OBSERVED)])
        fitted, observed = pairs[:, np.isfinite(pairs).all(axis=0)]  # without the counts that are hidden

        def draw(axes: Axes) -> None:
            dots(axes, fitted, observed)
            axes.axline((0, 0), slope=1, color=colours.GREY, linewidth=1)
            axes.set(xlabel=tr("Fitted"), ylabel=tr("Observed"))

        caption = tr('"{response}" against its fitted value; dispersion {dispersion} ({p}).')
        test = self.fit.dispersion[response]
        parts = {
            "response": self.model.responses[response],
            "dispersion": number(test.statistic),
            "p": p_value(test.p_value),
        }
        return Chart(draw, caption.format(**parts), 4.2, 3.2)

    def methods(self) -> str:
        opening = tr("We fitted a {family} regression of {subject} to {count} rows by maximum likelihood.")
        sentences = [
            opening.format(family=self.model.name, subject=self.model.subject, count=number(self.fit.fitted.shape[1])),
            *self.model.sentences(),
            *theta_sentences(self.fit.theta, tr("Theta was estimated as {theta}.")),
            tr("Coefficients were tested at {alpha:g} with robust (HC3) standard errors.").format(alpha=self.alpha)
            if self.robust
            else tr("Coefficients were tested at {alpha:g} with model-based standard errors.").format(alpha=self.alpha),
        ]
        if not np.isnan(self.fit.diagnostics[0].moran.statistic):
            sentences.append(
                tr("Moran's I used row-standardised inverse distances, and was tested under randomisation.")
            )
        return " ".join(sentences)


def _telling_step(values: FloatArray) -> float:
    """1, or a power of ten where one unit is beyond the predictor's range or is a mere speck of it."""
    span = float(np.ptp(values))
    return 1.0 if 1 <= span < 1000 else 10.0 ** math.floor(math.log10(span / 2))


def _rounded(value: float) -> str:
    return number(float(f"{value:.2g}"), 2)


def _cells(test: Test) -> list[str | float | None]:
    return [test.statistic, shown_p(test.p_value)]
