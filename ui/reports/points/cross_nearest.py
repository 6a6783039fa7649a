"""The report of the nearest-neighbour test between two layers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import AnyArray, FloatArray
from ...results import ResultLayer
from ...text import number, p_value, percent
from ...translation import tr
from ..blocks import Block, Findings, Heading, Map, Paragraph, Table
from ..charts import null_distribution
from ..phrases import sentences
from .common import StudyContext, distance_chart, simulated

if TYPE_CHECKING:
    from ....algorithms.points import CrossNearestNeighbour

MOST_LISTED = 5


def cross_findings(
    test: CrossNearestNeighbour,
    context: StudyContext,
    layers: Sequence[ResultLayer],
    b_ids: AnyArray,
    served: FloatArray,
) -> Findings:
    if test.hypothesis == "two_way":
        statistic = tr(
            'The statistic was the mean distance from each of the {n_a} points of "{a}" (A) and the {n_b} of "{b}" '
            "(B) to the nearest point of the other layer."
        )
    else:
        statistic = tr(
            'The statistic was the mean distance from each of the {n_a} points of "{a}" (A) to the nearest of the '
            '{n_b} points of "{b}" (B).'
        )
    methods = sentences(
        statistic.format(
            a=context.names[0], b=context.names[1], n_a=number(test.a_to_b.n_points), n_b=number(test.b_to_a.n_points)
        ),
        tr("The null hypothesis was {chance}.").format(chance=_chance(test, context)),
        context.described(),
        simulated(len(test.replicates), test.alpha),
    )
    return Findings(
        _verdict(test, context), methods, _body(test, context, layers, _catchments(b_ids, served, test.a_to_b.n_points))
    )


def _chance(test: CrossNearestNeighbour, context: StudyContext) -> str:
    placing = tr('a random placing of "{b}" in proportion to the baseline "{layer}"')
    if context.baseline is None:
        placing = tr('a random placing of "{b}"')
    return {
        "randomness": context.chance(),
        "labelling": tr("random labelling"),
        "toroidal": tr("a random toroidal shift"),
        "random_b": placing.format(b=context.names[1], layer=context.baseline),
    }[test.null_model]


def _figure_to_quote(test: CrossNearestNeighbour, context: StudyContext) -> str:
    if test.radius is None or np.isnan(test.share_within):
        return ""
    if context.baseline is None:
        text = tr('{share} of {cases}, against {usual} of the area, are within {radius} of a point of "{b}".')
    else:
        text = tr('{share} of {cases}, against {usual} of the population, are within {radius} of a point of "{b}".')
    shares = {"share": percent(test.share_within), "usual": percent(test.baseline_share_within)}
    cases = context.subject or tr('the points of "{a}"').format(a=context.names[0])
    figure = text.format(cases=cases, b=context.names[1], radius=context.length(test.radius), **shares)
    if test.relation is None:
        return figure
    if test.p_within > test.alpha:
        evidence = tr("That could be chance, which gives {share} on average ({p}).")
    elif test.share_within > test.simulated_share_within:
        evidence = tr("That is clearly more than the {share} that chance would give ({p}).")
    else:
        evidence = tr("That is clearly less than the {share} that chance would give ({p}).")
    return sentences(figure, evidence.format(share=percent(test.simulated_share_within), p=p_value(test.p_within)))


def _verdict(test: CrossNearestNeighbour, context: StudyContext) -> str:
    opening = {
        "attraction": tr(
            'On average, the points of "{a}" lie nearer to those of "{b}" than they would under {chance}.'
        ),
        "repulsion": tr(
            'On average, the points of "{a}" lie further from those of "{b}" than they would under {chance}.'
        ),
        "independent": tr(
            'On average, the points of "{a}" are not clearly nearer to those of "{b}", nor further, than they would be '
            "under {chance}."
        ),
        None: tr('Without simulations there is no test of whether the points of "{a}" lie near those of "{b}".'),
    }[test.relation]
    if test.relation is None:
        evidence = tr("The nearest is {observed} away on average.")
    else:
        evidence = tr("The mean distance to the nearest is {observed}, where chance would give {expected} ({p}).")
    return sentences(
        _figure_to_quote(test, context),
        opening.format(a=context.names[0], b=context.names[1], chance=_chance(test, context)),
        evidence.format(
            observed=context.length(test.observed),
            expected=context.length(test.simulated_mean),
            p=p_value(test.p_value),
        ),
    )


def _null_hypothesis(test: CrossNearestNeighbour, context: StudyContext) -> str:
    if test.null_model == "labelling":
        return tr(
            "The null hypothesis is random labelling: the locations are given, and which of them are A is a matter of "
            "chance. Repulsion then means that each kind keeps to its own places."
        )
    if test.null_model == "toroidal":
        return tr(
            "The null hypothesis is that the two layers are independent, whatever pattern each has of its own. A is "
            "slid over B as a whole, and what leaves one side of the rectangle returns at the other. This assumes that "
            "neither layer has a trend across the area."
        )
    if test.null_model == "random_b":
        return tr(
            "The null hypothesis is that the points of B were placed without regard to A. Each simulation keeps A "
            "where it is, with all its clusters, and scatters B under {chance}. This assumes that B has no clusters of "
            "its own."
        ).format(chance=context.chance())
    moved = (
        tr("Both layers are simulated.")
        if test.hypothesis == "two_way"
        else tr("A is simulated, and B stays where it is.")
    )
    own = tr(
        'A layer with clusters of its own can fail this test without any tie to the other. The null model "Keep A, '
        'scatter B" allows for clusters in A, and the toroidal shift for clusters in both layers.'
    )
    return sentences(context.null_hypothesis(), moved, own)


def _body(
    test: CrossNearestNeighbour, context: StudyContext, layers: Sequence[ResultLayer], catchments: Table
) -> Iterator[Block]:
    caption = tr('A is "{a}" and B is "{b}". Each line leads to the nearest point of the other layer.')
    if layers:
        yield Map([*layers, context.outline], caption.format(a=context.names[0], b=context.names[1]))
    yield Heading(tr("The test"))
    yield Paragraph(_null_hypothesis(test, context))
    if test.radius is None:
        yield Paragraph(tr("For a figure to quote, run the test again and give the distance that counts as near."))
    yield distance_chart(test.curve, test.alpha, context.unit, tr("Distance to the nearest point of the other layer"))
    if len(test.replicates):
        label = tr("Mean nearest distance ({unit})").format(unit=context.unit)
        caption = tr("A mean to the left of the simulated ones means attraction; to the right, repulsion.")
        yield null_distribution(test.replicates, test.observed, label, caption)
    if test.hypothesis == "one_way":
        yield Heading(tr("The points of B that are nearest for most of A"))
        yield catchments


def _catchments(b_ids: AnyArray, served: FloatArray, total: int) -> Table:
    """`served` has, for each point of B, the incidents that have it as their nearest; NaN where that is hidden."""
    busiest = [row for row in np.argsort(-served, kind="stable")[:MOST_LISTED] if served[row] > 0]
    rows = [(str(b_ids[row]), int(served[row]), percent(served[row] / total)) for row in busiest]
    caption = tr("A description, not a test: a point of B with a large or populous surrounding is nearest for many.")
    return Table([tr("Point of B"), tr("Points of A"), tr("Share")], rows, caption)
