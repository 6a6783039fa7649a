"""The uncertainty of weighted fits. With J = Σ w I, a covariance is J⁻¹ M J⁻¹ for a model-based or a robust M."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray
from .batch import FitBatch, Packing, Patch, packing_of, products_of
from .families import Family, Terms
from .newton import Optima, definite_inverse

LARGEST_LEVERAGE = 0.99


@dataclass(frozen=True)
class Covariances:
    """(fits, parameters, parameters); zero for a fit that failed, and for a parameter at its bound."""

    inverse: FloatArray
    model: FloatArray
    robust: FloatArray


def covariances(batch: FitBatch, optima: Optima) -> Covariances:
    """The robust M is Σ w² g g' with each score over 1 - leverage (HC3), since a fit shrinks its own residuals."""
    which, packing = np.flatnonzero(optima.converged), packing_of(batch.family)
    parameters, inverse = optima.parameters[which], _inverse_information(batch, optima, which)
    forms = _quadratic_forms(inverse, packing)
    model, robust = np.zeros((2, len(which), packing.width))
    blind = np.zeros(len(which), dtype=bool)
    for place, patch, weights in batch.parts(which):
        terms = patch.family.terms_for_errors(patch.family.channels(parameters[place]))
        packing.add(model[place], terms.information, weights * weights, patch)
        leverages = [weights * share for share in _leverages(terms, forms[place], packing, patch)]
        scores = [
            weights * score / (1 - leverage.clip(0, LARGEST_LEVERAGE))
            for score, leverage in zip(terms.score, leverages, strict=True)
        ]
        if _coupled(batch.family):
            scores[:2], leverages[:2] = _jointly(terms, weights, forms[place], packing, patch)
        blind[place] |= np.max([leverage.max(axis=1) for leverage in leverages], axis=0) > LARGEST_LEVERAGE
        packing.add(robust[place], [scores[a] * scores[b] for a, b in packing.pairs], np.ones(1), patch)
    robust[blind] += _unseen_variation(batch, which[blind], parameters[blind], forms[blind])
    result = np.zeros((3, *optima.inverse.shape))
    result[:, which] = inverse, inverse @ packing.unpack(model) @ inverse, inverse @ packing.unpack(robust) @ inverse
    # Observed information can leave Σ w² I indefinite. No weight exceeds 1, so J⁻¹ then errs on the safe side.
    if batch.family.extras:
        indefinite = ~definite_inverse(result[1], _held(result[0]))[1]
        result[1, indefinite] = result[0, indefinite]
    return Covariances(*result)


def _coupled(family: Family) -> bool:
    return family.coupled and len(family.frame.counts) == 2


def _jointly(
    terms: Terms, weights: FloatArray, forms: FloatArray, packing: Packing, patch: Patch
) -> tuple[list[FloatArray], list[FloatArray]]:
    """HC3 for a row's two scores together, (1 - H)⁻¹ w g, and the diagonal of its leverage H = w I x' J⁻¹ x."""
    pairs = [packing.pairs.index(pair) for pair in ((0, 0), (0, 1), (1, 1))]
    i11, i12, i22 = (weights * terms.information[pair] for pair in pairs)
    v11, v12, v22 = (forms[:, packing.places[pair]] @ patch.products.T for pair in pairs)
    v12 = v12 / 2
    h11, h12, h21, h22 = hat = np.array(
        [i11 * v11 + i12 * v12, i11 * v12 + i12 * v22, i12 * v11 + i22 * v12, i12 * v12 + i22 * v22]
    )
    largest = (h11 + h22) / 2 + np.sqrt(np.maximum((h11 - h22) ** 2 / 4 + h12 * h21, 0))
    a, b, c, d = hat * (LARGEST_LEVERAGE / np.maximum(largest, LARGEST_LEVERAGE))
    (first, second), scale = terms.score[:2], weights / ((1 - a) * (1 - d) - b * c)
    return [scale * ((1 - d) * first + b * second), scale * (c * first + (1 - a) * second)], [h11, h22]


def _unseen_variation(batch: FitBatch, which: IntArray, parameters: FloatArray, forms: FloatArray) -> FloatArray:
    """The part of the robust M that is due to rows which a fit passes through, such as the only one of a level.

    Their residuals are 0 whatever their counts, so they are taken to be as overdispersed as the other rows.
    """
    packing, responses = packing_of(batch.family), len(batch.family.frame.counts)
    sums = np.zeros((len(which), packing.width))
    squares, degrees = np.zeros((2, responses, len(which)))
    diagonal = [packing.pairs.index((response, response)) for response in range(responses)]
    for place, patch, weights in batch.parts(which):
        family, channels = patch.family, patch.family.channels(parameters[place])
        terms, means, variances = family.terms_for_errors(channels), family.means(channels), family.variances(channels)
        shares = _leverages(terms, forms[place], packing, patch)
        entries = [np.zeros(1)] * len(packing.pairs)
        for response, pair in enumerate(diagonal):
            leverage = (weights * shares[response]).clip(0, 1)
            entries[pair] = (leverage > LARGEST_LEVERAGE) * terms.information[pair].clip(min=0)
            pearson = (family.frame.counts[response] - means[response]) ** 2 / np.maximum(variances[response], 1e-100)
            squares[response, place] += (weights * pearson).sum(axis=1)
            degrees[response, place] += (weights * (1 - leverage)).sum(axis=1)
        if _coupled(family):
            entries[1] = np.all([entries[pair] > 0 for pair in diagonal], axis=0) * terms.information[1]
        packing.add(sums[place], entries, weights * weights, patch)
    dispersions = np.maximum(squares / np.maximum(degrees, 1e-9), 1)[..., np.newaxis]
    if _coupled(batch.family):
        return sums * dispersions.max(axis=0)
    for pair, dispersion in zip(diagonal, dispersions, strict=True):
        sums[:, packing.places[pair]] *= dispersion
    return sums


def _held(inverse: FloatArray) -> np.ndarray:
    return np.diagonal(inverse, axis1=1, axis2=2) == 0


def _inverse_information(batch: FitBatch, optima: Optima, which: IntArray) -> FloatArray:
    """J⁻¹ at the estimates. On a constraint J can be indefinite; the optimiser's own inverse then stands in."""
    packing, parameters = packing_of(batch.family), optima.parameters[which]
    sums = np.zeros((len(which), packing.width))
    for place, patch, weights in batch.parts(which):
        terms = patch.family.terms_for_errors(patch.family.channels(parameters[place]))
        packing.add(sums[place], terms.information, weights, patch)
    inverse, definite = definite_inverse(packing.unpack(sums), _held(optima.inverse[which]))
    return np.where(definite[:, np.newaxis, np.newaxis], inverse, optima.inverse[which])


def _quadratic_forms(inverse: FloatArray, packing: Packing) -> FloatArray:
    """Coefficients of a patch's products in x' J⁻¹ x, for each pair of channels, counting both (a, b) and (b, a)."""
    forms = np.zeros((packing.width, len(inverse)))
    np.add.at(forms, packing.index.ravel(), inverse.reshape(len(inverse), packing.index.size).T)
    return forms.T


def _leverages(terms: Terms, forms: FloatArray, packing: Packing, patch: Patch) -> list[FloatArray]:
    """Each channel's part of trace(J⁻¹ I), for every fit and row."""
    shares = [np.zeros(1)] * len(terms.score)
    for (a, b), place, entry in zip(packing.pairs, packing.places, terms.information, strict=True):
        half = entry * (forms[:, place] / 2 @ patch.products[:, : place.stop - place.start].T)
        shares[a] = shares[a] + half
        shares[b] = shares[b] + half
    return shares


def influence(own: Family, parameters: FloatArray, inverse: FloatArray) -> FloatArray:
    """trace(J⁻¹ I) of each fit's own row: its share of the effective number of parameters."""
    packing, products = packing_of(own), products_of(own.frame.design)
    terms = own.terms(own.own_channels(parameters))
    pieces = zip(packing.places, terms.information, strict=True)
    packed = np.hstack([entry.T * products[:, : place.stop - place.start] for place, entry in pieces])
    return np.einsum("ijk,ijk->i", inverse, packing.unpack(packed))
