"""Solves with a map's sparse precision matrix, and finds the diagonal of its inverse without forming the inverse.

The matrix is a graph's Laplacian plus a positive diagonal. With the factors L D L', the inverse's entries on the
pattern of L depend only on each other (Takahashi, Fagan and Chin, 1973), and are found from the last column back.
Invariant: each block of columns is a connected part of the elimination tree. So the later rows that the block needs
are those of its last column, and they all belong to the front of one parent block.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dtrtri
from scipy.sparse.csgraph import laplacian
from scipy.sparse.linalg import SuperLU, splu

from ..arrays import FloatArray, IntArray
from ..progress import Progress
from ..weights import Adjacency

BLOCK_COLUMNS = 96  # at most


@dataclass(frozen=True)
class Supernode:
    """Columns of the factor that are treated as one dense matrix. `front` is their numbers, and then the later rows."""

    start: int
    stop: int
    front: IntArray
    children: list[Supernode] = field(default_factory=list)


class Laplacian:
    """A graph's Laplacian with its rows in `order`, which keeps the factors sparse."""

    def __init__(self, adjacency: Adjacency, progress: Progress) -> None:
        self.size = size = len(adjacency)
        matrix = sparse.csc_matrix(laplacian(adjacency.matrix().astype(np.float64)))
        # So small a diagonal that no entry of this trial's factor underflows and is lost from the pattern.
        trial = _factorise(matrix + 1e-6 * sparse.identity(size, format="csc"), "MMD_AT_PLUS_A")
        progress.check()
        below = sparse.tril(trial.L, -1, format="csc")
        last_columns = _last_columns(below)
        by_block = np.argsort(last_columns, kind="stable")
        self.order = np.argsort(trial.perm_c)[by_block]
        self.matrix = matrix[self.order][:, self.order]
        self.roots = _block_tree(below[:, np.unique(last_columns)][by_block], last_columns[by_block])

    def plus(self, diagonal: FloatArray) -> Factors:
        return Factors(self, _factorise(self.matrix + sparse.diags(diagonal[self.order], format="csc"), "NATURAL"))


@dataclass(frozen=True)
class Factors:
    """Of a Laplacian plus a diagonal. Arguments and results are in the graph's own order."""

    graph: Laplacian
    lu: SuperLU

    def solve(self, right: FloatArray) -> FloatArray:
        solution = np.empty(len(right))
        solution[self.graph.order] = self.lu.solve(right[self.graph.order])
        return solution

    def determinant_and_variances(self, progress: Progress) -> tuple[float, FloatArray]:
        """The logarithm of the determinant, and the diagonal of the inverse."""
        size, lower, pivots = self.graph.size, self.lu.L, self.lu.U.diagonal()
        columns = np.repeat(np.arange(size, dtype=np.int32), np.diff(lower.indptr))
        variances, position = np.empty(size), np.empty(size, dtype=np.int64)
        # Each block that is ready, with its parent's front and the inverse on that front.
        waiting = [(root, np.empty(0, dtype=np.int64), np.empty((0, 0))) for root in self.graph.roots]
        while waiting:
            progress.check()
            block, parent_front, parent_inverse = waiting.pop()
            own, width, height = slice(block.start, block.stop), block.stop - block.start, len(block.front)
            entries = slice(lower.indptr[block.start], lower.indptr[block.stop])
            position[block.front] = np.arange(height)
            panel, inverse = np.zeros((height, width)), np.empty((height, height))
            panel[position[lower.indices[entries]], columns[entries] - block.start] = lower.data[entries]
            undo = dtrtri(panel[:width], lower=1)[0]
            slopes, at = panel[width:] @ undo, np.searchsorted(parent_front, block.front[width:])
            known = inverse[width:, width:] = parent_inverse.take(at, axis=0).take(at, axis=1)
            beside = inverse[width:, :width] = -(known @ slopes)
            inverse[:width, width:] = beside.T
            inverse[:width, :width] = undo.T @ (undo / pivots[own, None]) - slopes.T @ beside
            variances[self.graph.order[own]] = inverse.diagonal()[:width]
            waiting += [(child, block.front, inverse) for child in block.children]
        return float(np.log(pivots).sum()), variances


def _factorise(matrix: sparse.csc_matrix, ordering: str) -> SuperLU:
    # Without relaxed supernodes, the factor holds no entry outside its pattern.
    return splu(matrix, ordering, diag_pivot_thresh=0, relax=1, panel_size=8, options={"SymmetricMode": True})


def _last_columns(below: sparse.csc_matrix) -> IntArray:
    """For each column, the last one of its block. It joins its parent, the first row below it, while there is room."""
    size = below.shape[0]
    below.sort_indices()
    children = np.flatnonzero(np.diff(below.indptr))
    last, members = list(range(size)), [1] * size
    for child, parent in zip(children.tolist(), below.indices[below.indptr[children]].tolist(), strict=True):
        if members[child] + members[parent] <= BLOCK_COLUMNS:
            members[parent] += members[child]
            last[child] = parent
    for column in reversed(range(size)):
        last[column] = last[last[column]]
    return np.array(last, dtype=np.int64)


def _block_tree(later_rows: sparse.csc_matrix, labels: IntArray) -> list[Supernode]:
    """The blocks without a parent. `later_rows` has a column for each block, and `labels` rise from block to block."""
    _, starts, block_of = np.unique(labels, return_index=True, return_inverse=True)
    edges = [*starts.tolist(), len(labels)]
    later = [np.sort(rows) for rows in np.split(later_rows.indices, later_rows.indptr[1:-1])]
    blocks = [
        Supernode(start, stop, np.concatenate([np.arange(start, stop), rows]))
        for start, stop, rows in zip(edges[:-1], edges[1:], later, strict=True)
    ]
    roots: list[Supernode] = []
    for block, rows in zip(blocks, later, strict=True):
        (blocks[block_of[rows[0]]].children if len(rows) else roots).append(block)
    return roots
