"""Association analysis: sites divided, again and again, by the species that goes most with or against the others."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..arrays import BoolArray, FloatArray, IntArray, as_amounts, check_range
from ..errors import Argument, Caution, InputError, listing
from ..geometry.grid import Grid, make_grid
from ..limits import MAX_SITE_RECORDS, MAX_SPECIES
from ..progress import SILENT, Progress, in_chunks
from .association import phi_coefficient, unequal_cell_cautions
from .docstrings import documented
from .pattern import Pattern, clip_patterns
from .significance import ALPHA, check_alpha

CHUNK = 10_000  # sites
LEVELS = 5  # of a usual tree


@dataclass(frozen=True)
class Node:
    """A set of sites: either split on `species`, or a final `group`."""

    number: int  # 1 is the root
    parent: int | None
    path: tuple[tuple[str, bool], ...]  # the species that lead here, and whether each is present
    n_sites: int
    species: str | None = None
    chi_sum: float | None = None
    group: int | None = None


@documented
@dataclass(frozen=True)
class AssociationAnalysis:
    """The tree of splits, and the final group of each site.

    Attributes
    ----------
    species : tuple of str
        The names of the species.
    present : ndarray of bool, of shape (sites, species)
        Whether each site has each species.
    phi, chi_square, p_values : ndarray of shape (species, species)
        The correlation of presence of each pair over all the sites, its chi-square, and its p-value taken alone.
        `phi` is 0 for a species that is everywhere or nowhere.
    nodes : tuple of Node
        The sets of sites, with the root first. Each has its `number`, `parent`, `n_sites` and `path`, and either the
        `species` that splits it, with its `chi_sum`, or the number of its final `group`.
    groups : ndarray of int
        The final group of each site. Groups are numbered from 1, in the order of the dendrogram.
    n_groups : int
        The number of final groups.
    first_split : str or None
        The species that splits the root. It is None if all the sites form one group.
    alpha : float
        The significance level of the verdict.
    $cautions
    grid : Grid or None
        The cells that served as sites, if the input was points.
    """

    species: tuple[str, ...]
    present: BoolArray
    phi: FloatArray
    nodes: tuple[Node, ...]
    groups: IntArray
    alpha: float
    cautions: tuple[Caution, ...]
    grid: Grid | None = None

    @property
    def chi_square(self) -> FloatArray:
        return len(self.groups) * self.phi**2

    @property
    def p_values(self) -> FloatArray:
        return special.chdtrc(1, self.chi_square)

    @property
    def n_groups(self) -> int:
        return int(self.groups.max())

    @property
    def first_split(self) -> str | None:
        return self.nodes[0].species

    @property
    def leaves(self) -> list[Node]:
        """The nodes of groups 1, 2, ..."""
        return sorted((node for node in self.nodes if node.group), key=lambda node: node.group or 0)


@documented
def association_analysis(
    species: Mapping[str, ArrayLike],
    *,
    min_sites: int = 2,
    alpha: float = ALPHA,
    adjust_alpha: bool = False,
    progress: Progress = SILENT,
) -> AssociationAnalysis:
    """Divide sites into groups within which no two species are associated.

    Each set of sites is split on the species that has the largest sum of chi-squares with the others.

    Parameters
    ----------
    species : mapping of str to array_like
        Each species' name, and its amount at each site. An amount above 0 means that it is present.
    $min_sites
    $alpha
    $adjust_alpha
    $progress

    Returns
    -------
    AssociationAnalysis
        The tree of splits and the groups.

    References
    ----------
    Williams and Lambert (1959).

    Examples
    --------
    >>> wet, dry = [1] * 5 + [0] * 5, [0] * 5 + [1] * 5
    >>> result = association_analysis({"reed": wet, "sedge": wet, "heather": dry})
    >>> result.first_split, result.groups.tolist()
    ('reed', [1, 1, 1, 1, 1, 2, 2, 2, 2, 2])
    """
    check_alpha(alpha)
    check_range(min_sites, "min_sites", 1)
    names = tuple(species)
    n_sites = np.size(species[names[0]]) if names else 0
    _check_size(len(names), n_sites)
    present = np.column_stack([as_amounts(species[name], name, n_sites) > 0 for name in names])
    phi = _phi(present, progress.part(0, 0.05))
    nodes, groups = _divide(present, names, min_sites, alpha, adjust_alpha, progress.part(0.05, 1))
    result = AssociationAnalysis(names, present, phi, nodes, groups, alpha, ())
    return replace(result, cautions=tuple(_cautions(result)))


@documented
def association_analysis_of_points(
    xy: ArrayLike,
    types: ArrayLike,
    study_area: Any = None,
    *,
    columns: int | None = None,
    rows: int | None = None,
    cell_size: float | None = None,
    cell_shape: str = "rectangle",
    min_sites: int = 2,
    alpha: float = ALPHA,
    adjust_alpha: bool = False,
    progress: Progress = SILENT,
) -> AssociationAnalysis:
    """Divide the cells of a grid into groups by the types of their points, as `association_analysis` divides sites.

    Parameters
    ----------
    $xy
    types : array_like of shape (n,)
        The species or kind of each point.
    $study_area
    $columns
    $rows
    $cell_size
    $cell_shape
    $min_sites
    $alpha
    $adjust_alpha
    $progress

    Returns
    -------
    AssociationAnalysis
        The tree of splits, the groups and the grid.

    References
    ----------
    Williams and Lambert (1959).

    Examples
    --------
    >>> west = np.random.default_rng(1).random((60, 2)) * (1, 2)
    >>> trees = np.concatenate([west, west + (1, 0)])
    >>> association_analysis_of_points(trees, ["oak"] * 60 + ["pine"] * 60, (0, 0, 2, 2), columns=4).n_groups
    2
    """
    pattern, labels = Pattern.read(xy), np.asarray(types).astype(str)
    if labels.shape != (pattern.n_rows,):
        raise InputError("{field} must hold one value for each point.", field=Argument("types"))
    (pattern,), area, cautions = clip_patterns([pattern], study_area, 2, progress.part(0, 0.1))
    names, kinds = np.unique(labels[pattern.rows], return_inverse=True)
    _check_size(len(names), 2)
    grid = make_grid(area, len(pattern), columns, rows, cell_size, cell_shape, progress.part(0.1, 0.5))
    _check_size(len(names), len(grid))
    present = np.zeros((len(names), len(grid)), bool)
    present[kinds, grid.locate(pattern.xy)] = True
    species = dict(zip(names.tolist(), present, strict=True))
    result = association_analysis(
        species, min_sites=min_sites, alpha=alpha, adjust_alpha=adjust_alpha, progress=progress.part(0.5, 1)
    )
    return replace(result, grid=grid, cautions=(*cautions, *unequal_cell_cautions(grid.coverage), *result.cautions))


def _phi(present: BoolArray, progress: Progress) -> FloatArray:
    both = np.zeros((present.shape[1],) * 2)
    for chunk in in_chunks(len(present), CHUNK, progress):
        ones = present[chunk].astype(np.float32)
        both += ones.T @ ones
    phi = np.nan_to_num(phi_coefficient(both, both.diagonal()[:, None], both.diagonal(), len(present)))
    np.fill_diagonal(phi, 0)
    return phi


def _n_pairs(present: BoolArray) -> int:
    """The pairs that can be tested."""
    varying = int((present.any(axis=0) & ~present.all(axis=0)).sum())
    return max(1, varying * (varying - 1) // 2)


def _divide(
    present: BoolArray, names: tuple[str, ...], min_sites: int, alpha: float, adjust_alpha: bool, progress: Progress
) -> tuple[tuple[Node, ...], IntArray]:
    nodes: list[Node] = []
    leaves, settled, done = [], 0, 0.0
    waiting = deque([(Node(1, None, (), len(present)), np.arange(len(present)))])
    while waiting:
        node, sites = waiting.popleft()
        # The depth of the tree is not known beforehand, so each level takes a share of what is left.
        left = (len(present) - settled) / len(present)
        step = progress.part(done, done := done + (1 - done) * len(sites) / len(present) / left / LEVELS)
        here = present[sites]
        chi_square = len(sites) * _phi(here, step) ** 2
        level = alpha / _n_pairs(here) if adjust_alpha else alpha
        if len(sites) < min_sites or chi_square.max() == 0 or special.chdtrc(1, chi_square.max()) > level:
            nodes.append(node)
            leaves.append((node, sites))
            settled += len(sites)
            continue
        sums = chi_square.sum(axis=1)
        chosen = int(np.argmax(sums >= sums.max() * (1 - 1e-10)))  # the first of equals
        nodes.append(replace(node, species=names[chosen], chi_sum=float(sums[chosen])))
        for has in (True, False):
            half = sites[here[:, chosen] == has]
            path = (*node.path, (names[chosen], has))
            waiting.append((Node(len(nodes) + len(waiting) + 1, node.number, path, len(half)), half))

    groups = np.empty(len(present), np.int64)
    for group, (node, sites) in enumerate(sorted(leaves, key=lambda leaf: [not has for _, has in leaf[0].path]), 1):
        nodes[node.number - 1] = replace(node, group=group)
        groups[sites] = group
    return tuple(nodes), groups


def _check_size(n_species: int, n_sites: int) -> None:
    if n_species < 2:
        raise InputError("Association needs at least two species or types, and there are {count}.", count=n_species)
    if n_sites < 2:
        raise InputError("There are too few sites: {count}, where this method needs at least 2.", count=n_sites)
    if n_species > MAX_SPECIES or n_species * n_sites > MAX_SITE_RECORDS:
        raise InputError(
            "There are {species:,} species or types at {sites:,} sites. The limits are {most:,} species, and "
            "{records:,} species times sites. Check that the type is not an id, merge rare types or use larger cells.",
            species=n_species,
            sites=n_sites,
            most=MAX_SPECIES,
            records=MAX_SITE_RECORDS,
        )


def _cautions(result: AssociationAnalysis) -> Iterator[Caution]:
    constant = result.present.all(axis=0) | ~result.present.any(axis=0)
    if names := [result.species[index] for index in np.flatnonzero(constant)]:
        yield Caution("Present at every site or at none, and so of no use: {names}.", names=listing(names))
    if result.first_split is None:
        return
    pairs = _n_pairs(result.present)
    if result.p_values.min() * pairs > result.alpha:
        yield Caution(
            "Among {pairs:,} pairs of species some pass the test by chance, and none here is strong enough to rule "
            "that out. The groups may mean nothing. Turn on {setting} to allow for the number of pairs.",
            pairs=pairs,
            setting=Argument("adjust_alpha"),
        )
    if small := sum(node.n_sites < 20 for node in result.nodes if node.species):
        yield Caution(
            "Splits made among fewer than 20 sites, where the chi-square test is rough: {count}. Read them as a "
            "description, or raise {setting}.",
            count=small,
            setting=Argument("min_sites"),
        )
