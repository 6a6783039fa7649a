"""The methods paragraph of a scan."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from ...text import number
from ...translation import local_digits, tr
from ..phrases import joined
from .wording import Background, ModelWording

if TYPE_CHECKING:
    from ....algorithms.scan import Scan

OVERLAPS = {
    "none": tr("Secondary clusters share no location with a more likely one."),
    "centres": tr("Secondary clusters have no centre in a more likely one."),
    "either_centre": tr("No reported cluster has its centre in another."),
    "likelier_centre": tr("Secondary clusters hold no centre of a more likely one."),
    "both_centres": tr("No two reported clusters hold each other's centres."),
    "any": tr("The best cluster at every centre was reported, whatever it overlaps."),
}


def methods_paragraph(scan: Scan, wording: ModelWording, background: Background, windows: str) -> str:
    """`windows` describes what was searched."""
    sought = wording.sought[scan.direction]
    opening = tr("We scanned {count} locations for clusters of {sought} (Kulldorff, 1997) under {model}.")
    sentences = [opening.format(count=number(len(scan.labels)), sought=sought, model=wording.model)]
    if background.period:
        sentences.append(
            tr("The {cases} are those of {period}.").format(cases=background.cases, period=background.period)
        )
    sentences += [*_data_sets(scan), windows]
    if scan.gini_coefficients:
        sentences.append(_gini(scan, wording.whole))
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
        sentences.append(text.format(count=number(len(scan.null_maxima)), alpha=local_digits(f"{scan.alpha:.3g}")))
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


def _data_sets(scan: Scan) -> list[str]:
    if not scan.model.datasets:
        return []
    if scan.model.purpose == "any":
        text = tr(
            "The data sets {names} were scanned together for a cluster in any of them, by adding the log likelihood "
            "ratios of those that depart in the same direction (Kulldorff and others, 2007)."
        )
    else:
        text = tr(
            "The data sets {names} were scanned together for a cluster that they share, by adding their log likelihood "
            "ratios and subtracting those that depart in the other direction (Kulldorff and others, 2007)."
        )
    return [text.format(names=joined([f'"{name}"' for name in scan.model.datasets]))]


def _gini(scan: Scan, whole: str) -> str:
    if not any(cluster.gini for cluster in scan.clusters):
        return tr("Gini clusters were looked for, but no cluster of any size was significant.")
    text = tr(
        "Gini clusters were reported: of {count} limits on their size, {size:g}% of {whole} gave the significant "
        "clusters the largest Gini coefficient."
    )
    return text.format(count=len(scan.gini_coefficients), size=scan.gini_size, whole=whole)


def windows_sentence(options: Mapping[str, Any], unit: str, whole: str) -> str:
    """For the methods paragraph, from the keyword arguments of a circular or elliptic scan."""
    if "penalty" in options:
        text = tr(
            "Circles and ellipses (non-compactness penalty {penalty:g}) were centred on each location and held up to "
            "{max_population:g}% of {whole}."
        )
    elif (network := options.get("network")) is not None:
        text = tr(
            "Windows grew from each location along a network of links, and held up to {max_population:g}% of {whole}."
        )
        unit = unit if np.isnan(network.lengths).all() else tr("in the unit of the links")
    else:
        text = tr("Circles were centred on each location and held up to {max_population:g}% of {whole}.")
    sentences = [text.format(whole=whole, **options)]
    if options.get("centres") is not None:
        sentences.append(tr("The points of a grid file took the place of the locations as centres."))
    limits = {
        "max_radius": tr("Their radius was at most {limit}."),
        "max_reported": tr("Only those of up to {max_reported:g}% were reported."),
        "max_reported_radius": tr("Only those with a radius of up to {limit} were reported."),
    }
    sentences += limit_sentences(limits, options, unit) + risk_sentences(options)
    if options.get("iterative"):
        text = tr("Each cluster was taken out of the data before the next was looked for (Zhang and others, 2010).")
        sentences.append(text)
    elif options.get("overlap") in OVERLAPS and options.get("gini") is not True:
        sentences.append(OVERLAPS[options["overlap"]])
    return " ".join(sentences)


def limit_sentences(texts: Mapping[str, str], options: Mapping[str, Any], unit: str) -> list[str]:
    """The `texts` of those options that are set. `{limit}` is the option's own value, as a distance."""
    given = [name for name in texts if options.get(name) is not None]
    return [texts[name].format(limit=f"{number(options[name])} {unit}", **options) for name in given]


def risk_sentences(options: Mapping[str, Any]) -> list[str]:
    texts = {
        "min_risk": tr("A high cluster had to have a relative risk of at least {risk:g}."),
        "max_low_risk": tr("A low cluster had to have a relative risk of at most {risk:g}."),
    }
    return [text.format(risk=options[name]) for name, text in texts.items() if options.get(name) is not None]
