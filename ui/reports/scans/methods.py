"""The methods paragraph of a scan."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ...text import number
from ...translation import local_digits, tr
from .wording import Background, ModelWording, joined

if TYPE_CHECKING:
    from ....algorithms.scan import Scan


def methods_paragraph(scan: Scan, wording: ModelWording, background: Background, windows: str) -> str:
    """`windows` describes what was searched."""
    sought = {"high": tr("high values"), "low": tr("low values"), "both": tr("high or low values")}[scan.direction]
    opening = tr("We scanned {count} locations for clusters of {sought} (Kulldorff, 1997) under {model}.")
    sentences = [opening.format(count=number(len(scan.labels)), sought=sought, model=wording.model)]
    if background.period:
        sentences.append(
            tr("The {cases} are those of {period}.").format(cases=background.cases, period=background.period)
        )
    sentences.append(windows)
    if background.adjusted_for:
        text = tr("Expected counts were adjusted for {fields} ({count} strata) by indirect standardisation.")
        fields = joined([f'"{name}"' for name in background.adjusted_for])
        sentences.append(text.format(fields=fields, count=number(background.n_strata)))
    elif background.n_strata > 1:
        sentences.append(tr("Expected counts were adjusted for {count} strata.").format(count=background.n_strata))
    if len(scan.null_maxima):
        text = tr(
            "Each cluster's p-value is its rank among the largest statistics of {count} Monte Carlo replicates, "
            "and was called significant at {alpha}."
        )
        sentences.append(text.format(count=number(len(scan.null_maxima)), alpha=local_digits(f"{scan.alpha:g}")))
    if scan.extra_variance > 0:
        text = tr("To allow for overdispersion, the replicates' relative risks had a variance of {variance}.")
        sentences.append(text.format(variance=number(scan.extra_variance)))
    if background.dispersion is not None:
        sentences.append(
            tr(
                "Differences between all locations were judged by Pearson's chi-square. A location was said to stand "
                "out by itself if it differed from the expected by 10% or more in an exact test, at a false discovery "
                "rate equal to the significance level (Benjamini and Hochberg, 1995)."
            )
        )
    return " ".join(sentences)


def windows_sentence(options: Mapping[str, Any], unit: str, whole: str) -> str:
    """For the methods paragraph, from the keyword arguments of a circular or elliptic scan."""
    if "penalty" in options:
        text = tr(
            "Circles and ellipses (non-compactness penalty {penalty:g}) were centred on each location and held up to "
            "{max_population:g}% of {whole}."
        )
    else:
        text = tr("Circles were centred on each location and held up to {max_population:g}% of {whole}.")
    sentences = [text.format(whole=whole, **options)]
    if options.get("centres") is not None:
        sentences.append(tr("The points of a grid file took the place of the locations as centres."))
    if options.get("max_radius") is not None:
        limit = f"{number(options['max_radius'])} {unit}"
        sentences.append(tr("Their radius was at most {limit}.").format(limit=limit))
    if options.get("max_reported") is not None:
        sentences.append(tr("Only those of up to {max_reported:g}% were reported.").format(**options))
    if options.get("overlap") == "none":
        sentences.append(tr("Secondary clusters share no location with a likelier one."))
    elif options.get("overlap") == "centres":
        sentences.append(tr("Secondary clusters have no centre in a likelier one."))
    return " ".join(sentences)
