"""The report of the association of two kinds."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ...results import ResultLayer
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Findings, Heading, Map, Paragraph, Table
from ..charts import null_distribution
from ..phrases import sentences
from .common import StudyContext, simulated, sites_or_cells

if TYPE_CHECKING:
    from ....algorithms.points import Association


def association_findings(
    result: Association, names: Sequence[str], layer: ResultLayer, context: StudyContext | None = None
) -> Findings:
    """`context` is None for sites that are not the cells of a grid."""
    places = sites_or_cells(len(result.count_a), result.grid, context)
    fisher = tr("The verdict rests on Fisher's exact test, at the significance level {alpha:g}.").format(
        alpha=result.alpha
    )
    methods = sentences(
        tr(
            'The presence of "{a}" and "{b}" in {places} was put in a 2 × 2 table, and summed up by its correlation, '
            "phi."
        ).format(a=names[0], b=names[1], places=places),
        "" if context is None else context.described(),
        simulated(len(result.replicates), result.alpha) if len(result.replicates) else fisher,
    )
    return Findings(_verdict(result, names, places, context), methods, _body(result, names, layer, context))


def _verdict(result: Association, names: Sequence[str], places: str, context: StudyContext | None) -> str:
    opening = {
        "attraction": tr('"{a}" and "{b}" are found together more often than they would be under {chance}.'),
        "repulsion": tr('"{a}" and "{b}" are found together less often than they would be under {chance}.'),
        "independent": tr('There is no sign that "{a}" and "{b}" go together or apart, compared with {chance}.'),
        None: tr('Whether "{a}" and "{b}" go together cannot be tested, as one of them is everywhere or nowhere.'),
    }[result.relation]
    if context is not None and len(result.replicates):
        chance, by_chance, p = context.chance(), float(result.replicates.mean()), result.p_simulated
    else:
        chance, by_chance, p = tr("independence"), 0.0, result.p_fisher
    evidence = tr("Both are in {both} of {places}; phi is {phi:.2f}, where chance would give {expected:.2f} ({p}).")
    return sentences(
        opening.format(a=names[0], b=names[1], chance=chance),
        evidence.format(
            both=number(result.table[0]),
            places=places,
            phi=result.phi,
            expected=round(by_chance, 2) + 0.0,
            p=p_value(p),
        )
        if result.relation
        else "",
    )


def _body(
    result: Association, names: Sequence[str], layer: ResultLayer, context: StudyContext | None
) -> Iterator[Block]:
    yield Map([layer] if context is None else [context.outline, layer], tr("Which of the two kinds each place has."))
    yield Heading(tr("The tests"))
    only = tr("Only {name}")
    kinds = [tr("Both"), only.format(name=names[0]), only.format(name=names[1]), tr("Neither")]
    expected = result.expected_table.round(1).tolist()
    yield Table(
        [tr("Present"), tr("Observed"), tr("Expected if independent")],
        list(zip(kinds, result.table, expected, strict=True)),
    )
    rows = [
        (tr("Presence: phi, by Fisher's exact test"), result.phi, p_value(result.p_fisher)),
        (tr("Presence: chi-square, uncorrected"), result.chi_square, p_value(result.p_value)),
        (tr("Counts: Pearson's correlation"), result.correlation, p_value(result.p_correlation)),
    ]
    if len(result.replicates):
        rows.insert(0, (tr("Presence: phi, by simulation"), result.phi, p_value(result.p_simulated)))
    yield Table([tr("Test"), tr("Statistic"), tr("Two-sided p-value")], rows, tr("The verdict rests on the first."))
    if context is not None and len(result.replicates) and result.relation:
        yield Paragraph(context.null_hypothesis())
        caption = tr("The simulations allow for cells of unequal size or population; the other tests do not.")
        yield null_distribution(result.replicates, result.phi, tr("Phi"), caption)
    yield Paragraph(
        tr(
            "The tests take the places as independent. Where each kind comes in patches that span several of them, the "
            "p-values are too small. Larger places also tend to have both kinds, so the answer holds for this size "
            "only."
        )
    )
