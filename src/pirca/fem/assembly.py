"""From elements to equations: the stiffness of all freedoms, and the constraints that reduce them."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spilu

from pirca.fem.arrays import Bools, Floats, Ints, Stiffness, rigid_link
from pirca.fem.structure import IN_PLANE, Structure

Sparse = sparse.csr_array


def assemble(structure: Structure) -> "sparse.bsr_array[np.float64]":
    """(6n, 6n), before any support or diaphragm: one 6 × 6 block for each pair of joined nodes."""
    n = len(structure.coordinates)
    parts = [structure.shell_stiffness, structure.frame_stiffness, _springs(structure)]
    blocks = [part.blocks.reshape(-1, 36) for part in parts]
    pairs, sources, start = [], [], 0
    for part, table in zip(parts, blocks, strict=True):
        nodes = part.nodes.astype(np.int64)
        each = nodes.shape[1] ** 2
        pairs.append((n * nodes[:, :, None] + nodes[:, None, :]).ravel())
        sources.append((start + each * part.kind[:, None] + np.arange(each)).ravel())
        start += len(table)
    joined, target = np.unique(np.concatenate(pairs), return_inverse=True)
    # Adding whole blocks by a sparse product spares sorting 36 times as many single entries.
    adder = Sparse((np.ones(len(target)), (target, np.concatenate(sources))), shape=(len(joined), start))
    summed = (adder @ np.concatenate(blocks)).reshape(-1, 6, 6)
    rows = np.searchsorted(joined, n * np.arange(n + 1))
    return sparse.bsr_array((summed, joined % n, rows), shape=(6 * n, 6 * n))


def _springs(structure: Structure) -> Stiffness:
    springs = np.zeros(structure.fixed.shape) if structure.springs is None else structure.springs
    nodes = np.flatnonzero(springs.any(axis=1) & structure.used)
    return Stiffness(nodes[:, None], np.arange(len(nodes)), springs[nodes, None, None, None] * np.eye(6))


def free_freedoms(structure: Structure) -> Bools:
    """(n, 6): the freedoms that get an equation of their own."""
    ties = np.zeros(structure.fixed.shape, np.int64)
    for diaphragm in structure.diaphragms:
        ties[np.asarray(diaphragm.nodes)[:, None], IN_PLANE] += 1
    twice = np.flatnonzero((ties + structure.fixed > 1).any(axis=1))
    if twice.size:
        raise ValueError(f"node {twice[0]} is held in plan both by a diaphragm and by something else")
    free: Bools = (ties + structure.fixed == 0) & structure.used[:, None]
    return free


def constraints(structure: Structure, own: Ints) -> "Sparse[np.float64]":
    """T (6n, equations) in u = T q, where q is the freedoms `own` and then three for each diaphragm."""
    rows, columns = [own], [np.arange(len(own))]
    values: list[Floats] = [np.ones(len(own))]
    for index, diaphragm in enumerate(structure.diaphragms):
        nodes = np.unique(diaphragm.nodes)
        arms = structure.coordinates[nodes] - (*diaphragm.centre, 0.0)
        links = rigid_link(arms)[:, IN_PLANE[:, None], IN_PLANE]
        node, follower, leader = np.nonzero(links)
        rows.append(6 * nodes[node] + IN_PLANE[follower])
        columns.append(len(own) + 3 * index + leader)
        values.append(links[node, follower, leader])
    shape = (structure.fixed.size, len(own) + 3 * len(structure.diaphragms))
    return Sparse((np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), shape=shape)


def elimination_order(K: "sparse.bsr_array[np.float64]", free: Bools) -> Ints:
    """The free freedoms, node by node in minimum-degree order."""
    n = len(free)
    nodes = np.flatnonzero(free.any(axis=1))
    if not nodes.size:
        return nodes
    graph = Sparse((np.ones(len(K.indices)), K.indices, K.indptr), shape=(n, n))[nodes][:, nodes]
    # SciPy offers its ordering only as part of a factorisation; one that drops everything is the cheapest.
    dummy = (graph + n * sparse.eye_array(len(nodes))).tocsc()
    factor = spilu(dummy, drop_tol=1.0, fill_factor=1, permc_spec="MMD_AT_PLUS_A", options={"SymmetricMode": True})
    nodes = nodes[np.argsort(factor.perm_c)]
    freedoms: Ints = (6 * nodes[:, None] + np.arange(6))[free[nodes]]
    return freedoms
