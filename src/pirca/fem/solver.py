"""Linear statics: factorise once, then solve any number of load cases."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from pirca.fem.arrays import Floats
from pirca.fem.assembly import assemble, constraints, elimination_order, free_freedoms
from pirca.fem.structure import Structure

# A shape whose strain energy is under this share of what its freedoms would store one by one is a
# mechanism. Round-off leaves a true one near 1e-16.
MECHANISM = 1e-14


class SingularStructure(Exception):
    """Nothing resists some motion. `node` is where it is largest; `freedom` is 0 to 5, for ux to rz."""

    def __init__(self, node: int, freedom: int) -> None:
        super().__init__(node, freedom)
        self.node = node
        self.freedom = freedom

    def __str__(self) -> str:
        return f"nothing holds node {self.node} in {('ux', 'uy', 'uz', 'rx', 'ry', 'rz')[self.freedom]}"


@dataclass(frozen=True, eq=False)
class Solution:
    displacements: Floats  # (cases, n, 6)
    floors: Floats  # (cases, diaphragms, 3): ux, uy, rz at each centre
    residual: float  # the worst ‖K u - f‖ / ‖f‖


class Solver:
    """A factorised structure. Raises `SingularStructure` if it is a mechanism."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        K = assemble(structure)
        own = elimination_order(K, free_freedoms(structure))
        self._T = constraints(structure, own)
        self._K = (self._T.T.tocsr() @ K.tocsr() @ self._T).tocsc()
        self._first_floor = len(own)
        self.equations: int = self._T.shape[1]
        self._factor = self._factorise()

    def solve(self, nodal: Floats | None = None, floors: Floats | None = None) -> Solution:
        """Loads are `nodal` (cases, n, 6), `floors` (cases, diaphragms, 3), or both, which add."""
        loads = self._loads(nodal, floors)
        q = self._factor.solve(loads)
        errors, sizes = np.linalg.norm(self._K @ q - loads, axis=0), np.linalg.norm(loads, axis=0)
        cases = loads.shape[1]
        return Solution(
            displacements=np.asarray(self._T @ q).T.reshape(cases, len(self._structure.coordinates), 6),
            floors=q[self._first_floor :].T.reshape(cases, len(self._structure.diaphragms), 3).copy(),
            residual=float(np.max(errors / np.where(sizes > 0, sizes, 1.0), initial=0.0)),
        )

    def _loads(self, nodal: Floats | None, floors: Floats | None) -> Floats:
        counts = {len(loads) for loads in (nodal, floors) if loads is not None}
        if len(counts) != 1:
            raise ValueError("give nodal loads, floor loads, or as many cases of one as of the other")
        cases = counts.pop()
        loads = np.zeros((self.equations, cases))
        if nodal is not None:
            flat = nodal.reshape(cases, self._structure.fixed.size)
            # A load on a node that is joined to nothing would otherwise vanish without a word.
            adrift = (np.diff(self._T.indptr) == 0) & ~self._structure.fixed.ravel()
            lost = np.flatnonzero(adrift)[flat[:, adrift].any(axis=0)]
            if lost.size:
                raise SingularStructure(*divmod(int(lost[0]), 6))
            loads += np.asarray(self._T.T @ flat.T)
        if floors is not None:
            loads[self._first_floor :] += floors.reshape(cases, self.equations - self._first_floor).T
        return loads

    def _factorise(self) -> "SuperLU[np.float64]":
        diagonal = self._K.diagonal()
        if not np.isfinite(diagonal).all():
            raise ValueError("the stiffness matrix is not finite")
        if (diagonal <= 0).any():
            raise self._mechanism((diagonal <= 0).astype(float))
        try:
            factor = _lu(self._K)
        except RuntimeError:  # an exact zero pivot: stiffen a little, only to find out what moves
            factor = _lu((self._K + sparse.diags_array(MECHANISM * diagonal)).tocsc())
            raise self._mechanism(_softest_shape(factor, diagonal)) from None
        shape = _softest_shape(factor, diagonal)
        if not shape @ np.asarray(self._K @ shape) >= MECHANISM * (shape**2 @ diagonal):
            raise self._mechanism(shape)
        return factor

    def _mechanism(self, shape: Floats) -> SingularStructure:
        motion = np.abs(np.asarray(self._T @ shape)).reshape(-1, 6)
        size = np.ptp(self._structure.coordinates, axis=0).max()
        motion[:, 3:] *= 1e-6 * size  # a translation is easier to picture: name a rotation only if alone
        return SingularStructure(*divmod(int(motion.argmax()), 6))


def _lu(K: "sparse.csc_array[np.float64]") -> "SuperLU[np.float64]":
    """K is positive definite and already ordered, so pivoting or relaxed supernodes would only add fill."""
    return splu(K, permc_spec="NATURAL", diag_pivot_thresh=0.0, relax=1, options={"SymmetricMode": True})


def _softest_shape(factor: "SuperLU[np.float64]", diagonal: Floats) -> Floats:
    """One step of inverse iteration, which is enough for a mechanism to swamp every other shape.

    Unlike the residual of the user's loads, it also finds a mechanism that they happen not to excite.
    """
    return factor.solve(np.sqrt(diagonal) * np.random.default_rng(0).standard_normal(len(diagonal)))
