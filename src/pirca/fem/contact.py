"""Bodies and plates on a bed of springs that take no tension.

A point is (1, x, y), and a pressure is the plane (a, b, c) of a + bx + cy, cut off at zero. A load is its
downward force with that force's first moments, (P, Px, Py).
"""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse
from scipy.linalg import solveh_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from shapely.geometry.base import BaseGeometry

from pirca.fem.arrays import Bools, Floats
from pirca.fem.assembly import assemble
from pirca.fem.structure import Structure

MOST_STEPS = 40
TOLERANCE = 1e-6
# Lifted springs keep this share of their stiffness within a step, so that no step is singular.
DAMPING = 1e-7
# A pressure so many times the mean means that the body is tipping over.
TIPPING = 1e4


def edges_of(shape: BaseGeometry, origin: tuple[float, float]) -> Floats:
    """(edges, 2, 3), with the inside on their left."""
    parts = shapely.get_parts(shapely.orient_polygons(shape))
    xy, ring = shapely.get_coordinates(shapely.get_rings(parts), return_index=True)
    points = np.column_stack([np.ones(len(xy)), xy - origin])
    return np.asarray(np.stack([points[:-1], points[1:]], axis=1)[ring[:-1] == ring[1:]])


def stacked(outlines: list[Floats]) -> Floats:
    """(bodies, edges, 2, 3): shorter outlines are padded with edges of no length."""
    result = np.empty((len(outlines), max(map(len, outlines)), 2, 3))
    for padded, edges in zip(result, outlines, strict=True):
        padded[:] = edges[0, 0]
        padded[: len(edges)] = edges
    return result


def contact_matrices(edges: Floats, planes: Floats) -> Floats:
    """(..., 3, 3): the exact integral of point ⊗ point where the plane is positive.

    Times the plane it is the load that the pressure bears, and its first entry is the area in contact.
    """
    first, second = edges[..., 0, :], edges[..., 1, :]
    a, b = first @ planes[..., None], second @ planes[..., None]
    crossing = (a > 0) != (b > 0)
    cut = first + (second - first) * (crossing * a / np.where(crossing, a - b, 1.0))
    # Triangles that fan out from a point of the neutral axis need no edges along it.
    apex = np.take_along_axis(cut, crossing.argmax(axis=-2)[..., None], axis=-2)
    start, end = np.where(a > 0, first, cut), np.where(b > 0, second, cut)
    u, v = start - apex, end - apex
    weights = (u[..., 1:2] * v[..., 2:] - u[..., 2:] * v[..., 1:2]) / 24
    total = (apex * weights.sum(axis=-2, keepdims=True)).mT @ apex
    for point in (start, end, start + end + apex):
        total += (point * weights).mT @ point
    return np.asarray(total)


def whole_matrices(edges: Floats) -> Floats:
    return contact_matrices(edges, np.array([1.0, 0.0, 0.0]))


def coupled(blocks: Floats, links: Floats) -> Floats:
    """(..., 3n, 3n) from the matrices of n bodies, (..., n, 3, 3), and that of the links between them."""
    matrix = np.broadcast_to(links, (*blocks.shape[:-3], *links.shape)).copy()
    for body in range(blocks.shape[-3]):
        matrix[..., 3 * body : 3 * body + 3, 3 * body : 3 * body + 3] += blocks[..., body, :, :]
    return matrix


@dataclass(frozen=True, eq=False)
class RigidContact:
    """By case and body. A case that is not `solved` has no equilibrium, and its other values mean nothing."""

    planes: Floats
    areas: Floats
    solved: Bools


def rigid_contact(edges: Floats, loads: Floats, links: Floats | None = None) -> RigidContact:
    """Rigid bodies under `loads` (cases, bodies, 3), by Newton's method. `links` is a stiffness between planes."""
    cases, count = loads.shape[:2]
    links = np.zeros((3 * count, 3 * count)) if links is None else links
    whole = whole_matrices(edges)
    elastic = np.linalg.solve(coupled(whole, links), loads.reshape(cases, -1).T)
    planes = np.array(elastic.T.reshape(loads.shape), float)
    areas, solved = np.zeros((cases, count)), np.zeros(cases, bool)
    force = loads[..., 0].sum(axis=1)
    own = np.flatnonzero(force > 0)
    borne = (whole @ planes[own, ..., None])[..., 0]  # what the last step took the soil to bear
    for _step in range(MOST_STEPS):
        matrices = contact_matrices(edges, planes[own])
        error = np.abs((matrices @ planes[own, ..., None])[..., 0] - borne).max(axis=(1, 2))
        areas[own], solved[own] = matrices[..., 0, 0], error <= TOLERANCE * force[own]
        tipping = np.abs(planes[own]).max(axis=(1, 2)) * whole[:, 0, 0].sum() > TIPPING * force[own]
        going = ~(solved[own] | tipping)
        own, matrices = own[going], matrices[going] + DAMPING * whole
        if not own.size:
            break
        held = DAMPING * whole @ planes[own, ..., None]
        try:
            step = np.linalg.solve(coupled(matrices, links), (loads[own, ..., None] + held).reshape(len(own), -1, 1))
        except np.linalg.LinAlgError:  # so little is left in contact that round-off hides it
            break
        planes[own] = step.reshape(len(own), count, 3)
        borne = (matrices @ planes[own, ..., None] - held)[..., 0]
    return RigidContact(planes, areas, solved)


def plate_contact(structure: Structure, springs: Floats, loads: Floats) -> tuple[Floats, Bools]:
    """The displacements (cases, nodes, 6) of a structure on a vertical spring at each node, and the cases solved.

    A raft is small and is factorised many times, for which a banded matrix is the quickest.
    """
    free = np.flatnonzero(~structure.fixed.ravel())
    K = sparse.csr_array(assemble(structure).tocsr()[free][:, free])
    order = reverse_cuthill_mckee(K, symmetric_mode=True)
    free, lower = free[order], sparse.tril(K[order][:, order]).tocoo()
    band = np.zeros(((lower.row - lower.col).max() + 1, len(free)), order="F")
    band[lower.row - lower.col, lower.col] = lower.data
    stiffness = np.where(free % 6 == 2, springs[free // 6], 0.0)

    def solve(bearing: Bools, forces: Floats) -> Floats:
        matrix = band.copy(order="F")
        matrix[0] += stiffness * np.where(bearing, 1.0, DAMPING)
        return np.asarray(solveh_banded(matrix, forces, overwrite_ab=True, lower=True, check_finite=False))

    forces = loads.reshape(len(loads), -1)[:, free]
    result, solved = np.zeros((len(loads), structure.fixed.size)), np.zeros(len(loads), bool)
    for case, u in enumerate(solve(stiffness > 0, forces.T).T):
        bearing = stiffness > 0
        for _step in range(MOST_STEPS):
            error = np.abs(stiffness * u * np.where(bearing, u > 0, np.where(u < 0, 1.0, DAMPING))).sum()
            solved[case] = error <= 100 * TOLERANCE * (stiffness * np.maximum(-u, 0)).sum()
            bearing = (u < 0) & (stiffness > 0)
            if solved[case] or bearing.sum() < 3:
                break
            u = solve(bearing, forces[case])
        result[case, free] = u
    return result.reshape(loads.shape), solved
