"""Deflection of two-way slabs, with the cracked stiffness wherever the service moment cracks them (9.6.3.4)."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import KDTree

from pirca.design.floors.effects import DEAD, Effects
from pirca.design.floors.plate_demands import design_moments
from pirca.design.floors.plate_loads import PlateLoads
from pirca.design.floors.plate_model import PlateModel
from pirca.design.floors.plate_steel import PlateSteel
from pirca.design.floors.raster import Raster
from pirca.design.floors.strip_steel import Sag
from pirca.fem import Floats
from pirca.fem.plate_forces import plate_forces

MOST_ROUNDS = 12
SETTLED = 0.01


def cracked_displacements(
    model: PlateModel, raster: Raster, loads: PlateLoads, steels: Sequence[PlateSteel], displacements: Floats
) -> Floats:
    """An element that cracks sheds moment to its neighbours, so the plate is solved again until it settles."""
    mesh, stiffness = model.mesh, np.ones(len(model.deck))
    # An element on a support has the steel of the slab beside it.
    free = np.argwhere(raster.free)[KDTree(raster.points[raster.free]).query(mesh.centres)[1]].T
    structure = model.structure()
    for _round in range(MOST_ROUNDS):
        service = Effects.of(plate_forces(structure, displacements, raster.frame.angle).moments).service
        moments, softer = design_moments(*service), stiffness.copy()
        for steel in steels:
            section, own = steel.section, steel.cells[*free]
            for face, way, element in np.argwhere((moments > section.cracking_moment(False)) & own):
                area = steel.areas[face, way, *free[:, element]]
                share = section.cracked_inertia(area, steel.depths[face], bool(face)) / section.Ig
                softer[element] = min(softer[element], share)
        if (softer == stiffness).all():
            break
        stiffness = softer
        structure = model.structure(stiffness)
        before, displacements = displacements, model.solve(structure, loads.nodal)
        if np.abs(displacements - before)[DEAD, :, 2].max() < SETTLED * np.abs(displacements[DEAD, :, 2]).max():
            break
    return displacements


def plate_sags(model: PlateModel, loads: PlateLoads, displacements: Floats) -> Iterator[tuple[int, Sag]]:
    """For each panel of each deck, from the nearest support. The span is the diameter of the largest circle that
    holds the point and no support, which for a cantilever is twice its length."""
    points, bearing = model.mesh.points, np.flatnonzero(model.bearing)
    radii, nearest = map(np.asarray, KDTree(points[bearing]).query(points))
    down = Effects.of(displacements[:, bearing[nearest], 2] - displacements[..., 2])
    late, centres = 2 * down.dead - down.own + 1.5 * down.live[1], np.unique(model.mesh.quads)
    for deck, panel in np.unique(np.column_stack([model.deck, loads.panel]), axis=0).tolist():
        nodes = np.unique(model.mesh.quads[(model.deck == deck) & (loads.panel == panel)])
        at = nodes[late[nodes].argmax()]
        if late[at] > 0:
            span = 2 * radii[centres][np.hypot(*(points[centres] - points[at]).T) <= radii[centres] + 1e-6].max()
            surface, partitions = model.decks[deck].surface, bool(loads.partitions[panel])
            yield deck, Sag.of(span, down.dead[at], down.own[at], down.live[1][at], surface, partitions)
