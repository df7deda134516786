"""Rebuilds a `pirca.fem.Structure` in OpenSeesPy, to check our answers and our speed. For development only.

The settings are the fastest found that give right answers:

- `ASDShellQ4` is the only one of three shells within 1 % of ours on wall buildings; it is within 0.2 %.
  `ShellMITC4` is quicker, but its bilinear membrane locks and leaves it 2 % too stiff. `ShellDKGQ` is barely
  quicker on a large model, and its stiff drilling freedom shifts 2 % of the forces in walls with columns.
- `ElasticTimoshenkoBeam` takes `-jntOffset` for its length and then ignores the arms, with no warning. Frames
  with offsets are therefore `forceBeamColumn` with an elastic section, which is exact.
- `Mumps`, factorised once for all static cases, and ARPACK for the modes.

OpenSees holds one model for the whole process, so building a `Twin` ends the one before.
"""

import os
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import openseespy.opensees as ops  # type: ignore[import-untyped]

from pirca.fem import Cut, Floats, Ints, Modes, Structure

IN_PLANE = [0, 1, 5]
NO_SHEAR_DEFORMATION = 1e9  # shear area over area, in place of infinity
NO_TORSION = 1e-9  # J over Iy + Iz, in place of zero: the force-based element inverts it
SAME_LEVEL = 1e-6
SPECK = 1e-9  # mass spread over the mesh, as a share of the lightest floor's


@dataclass(frozen=True, eq=False)
class Response:
    floors: Floats  # (cases, diaphragms, 3)
    displacements: Floats  # (cases, n, 6)
    cuts: Floats  # (cases, cuts, 6), with the signs of `pirca.fem.cut_resultants`


class Twin:
    """Node k has tag k + 1. Shells take the first element tags, and frames the next."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._used: list[int] = np.flatnonzero(structure.used).tolist()
        self._centres = [len(structure.coordinates) + 1 + k for k in range(len(structure.diaphragms))]
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self._add_nodes()
        self._add_shells()
        self._add_frames()
        self._add_springs()
        ops.timeSeries("Constant", 1)
        self._set_up_analysis()

    def static(self, nodal: Floats | None = None, floors: Floats | None = None, cuts: Sequence[Cut] = ()) -> Response:
        """Loads as for `pirca.fem.Solver.solve`. All calls share one factorisation."""
        loadings = [loads for loads in (nodal, floors) if loads is not None]
        cases, count = len(loadings[0]), len(self._structure.coordinates)
        response = Response(
            np.zeros((cases, len(self._centres), 3)),
            np.zeros((cases, count, 6)),
            np.zeros((cases, len(cuts), 6)),
        )
        for case in range(cases):
            loads = np.zeros((count + len(self._centres), 6))
            if nodal is not None:
                loads[:count] = nodal[case]
            if floors is not None:
                loads[count:, IN_PLANE] = floors[case]
            self._run(loads)
            response.displacements[case, self._used] = [ops.nodeDisp(node + 1) for node in self._used]
            for floor, tag in enumerate(self._centres):
                response.floors[case, floor] = np.take(ops.nodeDisp(tag), IN_PLANE)
            for index, cut in enumerate(cuts):
                response.cuts[case, index] = self._resultant(cut)
        return response

    def modes(self, masses: Floats, count: int) -> Modes:
        """OpenSees's own eigen analysis. `masses` is (diaphragms, 2): mass and rotary mass at each centre.

        The shapes are (3 × diaphragms, count), mass-normalised, and of either sign.
        """
        for tag, (mass, rotary) in zip(self._centres, masses.tolist(), strict=True):
            ops.mass(tag, mass, mass, 0.0, 0.0, 0.0, rotary)
        # ARPACK needs about twice as many massive freedoms as modes, and the floors alone have too few.
        speck = SPECK * float(masses[:, 0].min())
        for node in self._used:
            ops.mass(node + 1, *[speck / len(self._used)] * 6)
        squares = np.array(ops.eigen("-genBandArpack", count))
        shapes = np.array([[ops.nodeEigenvector(tag, mode + 1) for tag in self._centres] for mode in range(count)])[
            ..., IN_PLANE
        ].reshape(count, -1)
        shapes /= np.sqrt(shapes**2 @ masses[:, [0, 0, 1]].ravel())[:, None]
        return Modes(2 * np.pi / np.sqrt(squares), shapes.T)

    def _add_nodes(self) -> None:
        structure = self._structure
        points = structure.coordinates.copy()
        floors = [floor.nodes[structure.used[floor.nodes]] for floor in structure.diaphragms]
        for nodes in floors:
            if np.ptp(points[nodes, 2]) > SAME_LEVEL:
                raise ValueError("OpenSees needs the nodes of a diaphragm on one level")
            # `rigidDiaphragm` silently drops a node whose z differs in the last bit.
            points[nodes, 2] = points[nodes[0], 2]
        for node in self._used:
            ops.node(node + 1, *points[node].tolist())
        for node in np.flatnonzero(structure.used & structure.fixed.any(axis=1)).tolist():
            ops.fix(node + 1, *structure.fixed[node].astype(int).tolist())
        for tag, floor, nodes in zip(self._centres, structure.diaphragms, floors, strict=True):
            ops.node(tag, *map(float, floor.centre), float(points[nodes[0], 2]))
            ops.fix(tag, 0, 0, 1, 1, 1, 0)
            ops.rigidDiaphragm(3, tag, *(np.unique(nodes) + 1).tolist())

    def _add_shells(self) -> None:
        shells = self._structure.shells
        properties = np.column_stack([shells.E, shells.nu, shells.thickness])
        sections, section_of = np.unique(properties, axis=0, return_inverse=True)
        for tag, section in enumerate(sections.tolist(), 1):
            ops.section("ElasticMembranePlateSection", tag, *section, 0.0)
        for tag, row in enumerate((np.column_stack([shells.nodes, section_of]) + 1).tolist(), 1):
            ops.element("ASDShellQ4", tag, *row)

    def _add_frames(self) -> None:
        frames = self._structure.frames
        Ay, Az = (np.minimum(area, NO_SHEAR_DEFORMATION * frames.A) for area in (frames.Ay, frames.Az))
        J = np.maximum(frames.J, NO_TORSION * (frames.Iy + frames.Iz))
        rows = np.column_stack([frames.E, frames.G, frames.A, J, frames.Iy, frames.Iz, Ay, Az]).tolist()
        for index, (E, G, A, j, Iy, Iz, ay, az) in enumerate(rows):
            tag = self._frame_tag(index)
            ends, z_axis = (frames.nodes[index] + 1).tolist(), frames.z_axis[index].astype(float).tolist()
            if frames.offsets[index].any():
                offsets = frames.offsets[index].astype(float).ravel().tolist()
                ops.geomTransf("Linear", tag, *z_axis, "-jntOffset", *offsets)
                ops.section("Elastic", tag, E, A, Iz, Iy, G, j, ay / A, az / A)
                ops.beamIntegration("Legendre", tag, tag, 2)  # exact for a linear moment
                ops.element("forceBeamColumn", tag, *ends, tag, tag)
            else:
                ops.geomTransf("Linear", tag, *z_axis)
                ops.element("ElasticTimoshenkoBeam", tag, *ends, E, G, A, j, Iy, Iz, ay, az, tag)

    def _add_springs(self) -> None:
        structure = self._structure
        if structure.springs is None:
            return
        first = max(len(structure.coordinates) + len(self._centres), self._frame_tag(len(structure.frames.E)))
        for node in np.flatnonzero(structure.used & structure.springs.any(axis=1)).tolist():
            tag = first + node + 1
            ops.node(tag, *ops.nodeCoord(node + 1))
            ops.fix(tag, *[1] * 6)
            materials = range(6 * node + 1, 6 * node + 7)
            for material, stiffness in zip(materials, structure.springs[node].tolist(), strict=True):
                ops.uniaxialMaterial("Elastic", material, stiffness)
            ops.element("zeroLength", tag, tag, node + 1, "-mat", *materials, "-dir", *range(1, 7))

    def _frame_tag(self, index: int) -> int:
        return len(self._structure.shells.nodes) + index + 1

    def _set_up_analysis(self) -> None:
        ops.constraints("Transformation")
        ops.numberer("Plain")
        ops.system("Mumps")
        ops.integrator("LoadControl", 1.0)
        ops.algorithm("Linear", "-factorOnce")
        ops.analysis("Static")

    def _run(self, loads: Floats) -> None:
        """One linear step from the last case's state, which lands on this case's answer."""
        ops.pattern("Plain", 1, 1)
        for node in np.flatnonzero(loads.any(axis=1)).tolist():
            ops.load(node + 1, *loads[node].tolist())
        if ops.analyze(1) != 0:
            raise RuntimeError("OpenSees could not solve the structure")
        ops.remove("loadPattern", 1)

    def _resultant(self, cut: Cut) -> Floats:
        structure, corners = self._structure, list(cut.shell_corners)
        shells, frames = np.asarray(cut.shells, int), np.asarray(cut.frames, int)
        on_shells = np.reshape([ops.eleForce(k + 1) for k in shells.tolist()], (-1, 4, 6))
        on_frames = np.reshape([ops.eleForce(self._frame_tag(k)) for k in frames.tolist()], (-1, 2, 6))
        forces = np.concatenate([on_shells[:, corners].reshape(-1, 6), on_frames[:, cut.frame_end]])
        nodes: Ints = np.append(
            structure.shells.nodes[shells][:, corners], structure.frames.nodes[frames, cut.frame_end]
        )
        forces[:, 3:] += np.cross(structure.coordinates[nodes] - cut.point, forces[:, :3])
        total: Floats = forces.sum(axis=0)
        return total
