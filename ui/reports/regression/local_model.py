"""The report of a geographically weighted regression."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING, Any

import numpy as np

from ....algorithms.errors import listing
from ... import colours
from ...columns import regression as columns
from ...results import Column, ResultLayer
from ...styles.regression import coefficient_style, group_name, group_style
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Chart, Details, Findings, Gallery, Heading, Map, Paragraph, Table
from .common import ModelDescription, shown_p, theta_sentences

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.arrays import AnyArray
    from ....algorithms.regression import LocalRegression

NAMED_IN_TABLE = 40  # locations of a group
NAMED_IN_DETAILS = 2000
MOST_DETAILS = 30


@dataclass(frozen=True)
class LocalReport:
    """`options` are the method's keyword arguments, and `unit` follows a distance. Homes have no `names`."""

    fit: LocalRegression
    model: ModelDescription
    layer: ResultLayer
    names: AnyArray | None
    options: Mapping[str, Any]
    unit: str

    def findings(self) -> Findings:
        body = chain(self.groups(), self.comparison(), self.coefficients(), self.search())
        return Findings(self.verdict(), self.methods(), body)

    @property
    def bandwidth(self) -> str:
        if self.options["adaptive"]:
            return tr("{count} neighbours").format(count=number(self.fit.bandwidth))
        return f"{number(self.fit.bandwidth)} {self.unit}"

    @property
    def criterion(self) -> str:
        names = {"cv": tr("leave-one-out squared error"), "cv_loglik": tr("leave-one-out -2 log-likelihood")}
        return names.get(self.options["criterion"], "AICc")

    def verdict(self) -> str:
        p = self.fit.p_nonstationary
        if np.isnan(p):
            text = tr("The local model was not tested against the global one, so the map's differences may be chance.")
        elif p <= self.options["alpha"]:
            text = tr("The model differs from place to place by more than chance ({p}).")
        elif 1 / (self.options["simulations"] + 1) > self.options["alpha"]:
            text = tr("There were too few permutations to tell the local model from the global one ({p}).")
        else:
            text = tr(
                "The local model fits no better than chance would make it ({p}): report the global model, and read "
                "the map as exploratory."
            )
        return " ".join([text.format(p=p_value(p)), *map(self._what_matters, range(len(self.model.responses)))])

    def _what_matters(self, response: int) -> str:
        counts, name = self.fit.significant[response, :, 1:].sum(axis=0), self.model.responses[response]
        ranked = [
            {"term": self.fit.terms[1 + term], "count": number(counts[term])}
            for term in np.argsort(-counts, kind="stable")
            if counts[term]
        ]
        if not ranked:
            return tr('For "{response}", no predictor is significant anywhere.').format(response=name)
        opening = tr('For "{response}", {term} is significant at {count} of {total} locations')
        clauses = [opening.format(response=name, total=number(len(self.fit.converged)), **ranked[0])]
        return listing(clauses + [tr("{term} at {count}").format(**parts) for parts in ranked[1:]], 6) + "."

    def _only(self, *wanted: Column) -> list[ResultLayer]:
        """The layer with just the columns that one map needs, which is much quicker to draw."""
        return [replace(self.layer, values={column: self.layer.values[column] for column in wanted})]

    def groups(self) -> Iterator[Block]:
        for response, (name, groups) in enumerate(zip(self.model.responses, self.fit.groups, strict=True)):
            yield Heading(tr("What matters where for {response}").format(response=name))
            caption = tr("Each colour is one set of significant predictors, tested at {alpha}.")
            layers = self._only(columns.of_response(columns.SIG_GROUP, response))
            style = group_style(self.fit, self.model.responses, response)
            yield Map(layers, caption.format(alpha=number(self.fit.local_alpha, 2)), style)
            inside = [groups.number == rank for rank in range(1, len(groups.terms) + 1)]
            members: list[list[str]] = [[] if self.names is None else self.names[each].tolist() for each in inside]
            rows = [
                [rank, group_name(terms), int(inside[rank - 1].sum()), listing(ids, NAMED_IN_TABLE)]
                for rank, (terms, ids) in enumerate(zip(groups.terms, members, strict=True), start=1)
            ]
            yield Table([tr("Group"), tr("Significant predictors"), tr("Count"), tr("Locations")], rows)
            for rank, ids in enumerate(members[:MOST_DETAILS], start=1):
                if len(ids) > NAMED_IN_TABLE:
                    yield Details(tr("The locations of group {rank}").format(rank=rank), listing(ids, NAMED_IN_DETAILS))

    def comparison(self) -> Iterator[Block]:
        fit, overall = self.fit, self.fit.global_fit
        yield Heading(tr("The global and the local model"))
        rows: list[list[Any]] = [
            [tr("Log-likelihood"), overall.loglik, fit.loglik],
            [tr("Parameters (effective)"), overall.n_parameters, fit.effective_parameters],
            [tr("AICc (lower is better)"), overall.aicc, fit.aicc],
        ]
        for name, before, after in zip(self.model.responses, overall.dispersion, fit.dispersion, strict=True):
            rows.append([tr("Dispersion of {response}").format(response=name), before.statistic, after.statistic])
        if self.model.family == "negbin":
            rows.append([tr("Theta (lower means more variation)"), overall.theta, fit.theta])
        elif len(self.model.responses) == 2:
            rows.append([tr("Covariance λ0 (local: the median)"), overall.lambda0, float(np.nanmedian(fit.lambda0))])
        caption = tr("A local model always fits more closely; only the permutation test can rule out chance.")
        local = tr("Local ({bandwidth})").format(bandwidth=self.bandwidth)
        yield Table(["", tr("Global"), local], rows, caption)
        for response in range(len(self.model.responses)):
            yield self._side_by_side(response)

    def _side_by_side(self, response: int) -> Table:
        fit, overall = self.fit, self.fit.global_fit
        p_values = overall.p_value if self.options["std_errors"] == "model" else overall.robust_p
        estimates, significant = fit.estimate[response, fit.converged], fit.significant[response, fit.converged]
        rows = [
            [
                term,
                overall.estimate[response, index],
                shown_p(p_values[response, index]),
                *np.percentile(estimates[:, index], [0, 50, 100]),
                *(int((significant[:, index] & (sign * estimates[:, index] > 0)).sum()) for sign in (-1, 1)),
            ]
            for index, term in enumerate(fit.terms)
        ]
        header = [tr("Term"), tr("Global"), tr("p-value"), tr("Local lowest"), tr("Median"), tr("Highest")]
        caption = tr(
            'Coefficients for "{response}". The last two columns count the locations where each is significant.'
        )
        return Table(
            [*header, tr("Negative"), tr("Positive")], rows, caption.format(response=self.model.responses[response])
        )

    def coefficients(self) -> Iterator[Block]:
        responses = self.model.responses
        yield Heading(tr("The local coefficients"))
        yield Paragraph(
            tr(
                "Red: more of the predictor goes with a higher count there. Blue: with a lower one. Grey: not "
                "significant. The intercept is coloured by whether it is above or below the global one."
            )
        )
        maps = []
        for response in range(len(responses)):
            for term in [*range(1, len(self.fit.terms)), 0]:
                needed = (
                    columns.of_term(each, self.fit.terms[term], response, len(responses))
                    for each in (columns.B, columns.P)
                )
                style = coefficient_style(self.fit, responses, response, term)
                maps.append(Map(self._only(*needed), style.name, style))
        yield Gallery(maps)

    def search(self) -> Iterator[Block]:
        fit = self.fit
        if not len(fit.bandwidths):
            return
        usable = np.isfinite(fit.criteria)

        def draw(axes: Axes) -> None:
            axes.plot(fit.bandwidths[usable], fit.criteria[usable], "o-", markersize=3.5 if usable.sum() < 50 else 0)
            axes.axvline(
                fit.bandwidth, color=colours.HIGH, label=tr("Chosen: {bandwidth}").format(bandwidth=self.bandwidth)
            )
            if self.options["criterion"] == "aicc" and np.isfinite(fit.global_fit.aicc):
                axes.axhline(fit.global_fit.aicc, color=colours.GREY, linestyle="--", label=tr("Global model"))
            if not usable.all():
                floor = np.full((~usable).sum(), 0.04)
                place: dict[str, Any] = {"transform": axes.get_xaxis_transform(), "color": colours.INK}
                axes.plot(fit.bandwidths[~usable], floor, "x", label=tr("Skipped"), **place)
            if fit.bandwidths[-1] > 12 * fit.bandwidths[0]:
                axes.set_xscale("log")
                rounds = [step * 10.0**power for power in range(-9, 12) for step in (1, 2, 5)]
                ticks = [tick for tick in rounds if fit.bandwidths[0] <= tick <= fit.bandwidths[-1]]
                axes.set_xticks(ticks, [number(tick, 1) for tick in ticks])
                axes.minorticks_off()
            across = tr("Neighbours") if self.options["adaptive"] else tr("Bandwidth ({unit})").format(unit=self.unit)
            axes.set(xlabel=across, ylabel=self.criterion)
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3)

        yield Heading(tr("The bandwidth"))
        yield Chart(draw, tr("The bandwidths that were tried. Where the curve is flat, the choice matters little."))

    def methods(self) -> str:
        options = self.options
        kernel = {"gaussian": tr("Gaussian"), "exponential": tr("exponential"), "tricube": tr("tricube")}
        errors = {"model": tr("model-based"), "bootstrap": tr("bootstrap")}
        parts = {
            "family": self.model.name,
            "subject": self.model.subject,
            "count": number(len(self.fit.converged)),
            "kernel": kernel.get(options["kernel"], tr("bisquare")),
            "bandwidth": self.bandwidth,
            "criterion": self.criterion,
            "errors": errors.get(options["std_errors"], tr("robust (HC3)")),
            "level": number(self.fit.local_alpha, 2),
            "alpha": options["alpha"],
            "simulations": number(options["simulations"]),
        }
        searched = len(self.fit.bandwidths) > 0
        opening = tr(
            "We fitted a geographically weighted {family} regression (Nakaya and others, 2005) of {subject} at "
            "{count} locations."
        )
        if options["fixed_theta"]:
            theta = tr("Theta was fixed at {theta}.")
        else:
            theta = tr(
                "One theta for the whole map, {theta}, was estimated from leave-one-out predictions, with the global "
                "model's theta as its lower limit."
            )
        sentences = [
            tr("The kernel was {kernel}, with a bandwidth of {bandwidth}."),
            searched and tr("The bandwidth was chosen by {criterion}."),
            tr("Local coefficients were tested with {errors} standard errors at {level}."),
            options["adjust_alpha"]
            and tr("That is {alpha:g} adjusted for many tests (da Silva and Fotheringham, 2016)."),
            options["simulations"]
            and tr("The gain over the global model was ranked among {simulations} permutations of the locations."),
            options["simulations"] and searched and tr("The bandwidth was searched for anew in each."),
        ]
        model = [opening.format(**parts), *self.model.sentences(), *theta_sentences(self.fit.theta, theta)]
        return " ".join([*model, *(text.format(**parts) for text in sentences if text)])
