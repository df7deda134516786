"""The load cases of a floor's plate, as downward forces on its nodes."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import KDTree

from pirca.analysis.materials import unit_weight
from pirca.analysis.tributary import two_way_areas
from pirca.codes.e060.loads import SEISMIC_LEAST_DEAD
from pirca.design.floors.effects import DEAD, LIVE, OWN, QUAKE, Effects
from pirca.design.floors.panels import panels_at
from pirca.design.floors.plate_model import PlateModel
from pirca.design.floors.raster import Raster
from pirca.fem import Floats, Ints
from pirca.fem.arrays import Bools


@dataclass(frozen=True, eq=False)
class PlateLoads:
    """`panel` numbers the panel of each element, and `partitions` marks the panels that carry one."""

    nodal: Floats
    panel: Ints
    partitions: Bools


def plate_loads(model: PlateModel, raster: Raster) -> PlateLoads:
    floor, mesh = model.floor, model.mesh
    panel = panels_at(floor, model.shape, raster.frame, mesh.centres)
    surfaces = [(d.surface.own, d.surface.dead, d.surface.live, d.surface.lasting) for d in model.decks]
    own, dead, live, lasting = np.array(surfaces)[model.deck].T
    shaken = floor.kv * np.any(raster.cantilevers, axis=0)[raster.cell_of(mesh.centres)]
    nodal = np.zeros((LIVE + panel.max() + 2, len(mesh.points)))  # the last is the live load on the beams
    nodal[DEAD], nodal[OWN], nodal[QUAKE] = map(mesh.nodal, (dead, own, shaken * (dead + lasting * live)))
    np.add.at(nodal, (LIVE + panel[:, None], mesh.quads), live[:, None] * mesh.corner_areas)

    partitions, elements = np.zeros(panel.max() + 1, bool), KDTree(mesh.centres)
    for spot in (*(spot for line in floor.lines for spot in floor.spots_of(line)), *floor.point_loads):
        if floor.deck_under(spot.at) in model.decks:
            element = int(elements.query(spot.at)[1])
            nodes = mesh.quads[element]
            shares = _shares(mesh.points[nodes] - spot.at)
            nodal[DEAD, nodes] += shares * spot.dead
            nodal[LIVE + panel[element], nodes] += shares * spot.live
            nodal[QUAKE, nodes] += shares * shaken[element] * (spot.dead + spot.lasting * spot.live)
            partitions[panel[element]] |= spot.partition
    _load_beams(model, nodal)
    return PlateLoads(nodal, panel, partitions)


def _shares(arms: Floats) -> Floats:
    """Of a load among the nodes at `arms` from it, with the same sum and centre."""
    return np.asarray(np.linalg.lstsq(np.vstack([np.ones(len(arms)), arms.T]), np.array([1.0, 0.0, 0.0]))[0])


def _load_beams(model: PlateModel, nodal: Floats) -> None:
    """With their own weight, and whatever else than the plate's area loads the takedown gives them."""
    floor, supports = model.floor, model.floor.supports
    if not floor.layout.beams:
        return
    others = floor.loads.on_supports[:, :2].copy()
    for deck in model.decks:
        areas = two_way_areas(deck.shape, supports, supports.touching(deck.shape))
        others -= np.outer(areas, (deck.surface.dead, deck.surface.live))
    thinnest = min(deck.slab.type.thickness for deck in model.decks)
    for beam in floor.layout.beams:
        kind, own, nodes = beam.beam.type, supports.of(beam.beam.name), model.beam_nodes[beam.beam.name]
        if len(own) and len(nodes) > 1:
            weight = unit_weight(kind.material) * kind.width * max(kind.depth - thinnest, 0) * beam.beam.length
            takers = nodes[KDTree(model.mesh.points[nodes]).query(supports.points[own])[1]]
            np.add.at(nodal[OWN], takers, weight / len(own))
            np.add.at(nodal[DEAD], takers, np.maximum(others[own, 0], 0) + weight / len(own))
            np.add.at(nodal[-1], takers, np.maximum(others[own, 1], 0))


def tipping_nodes(model: PlateModel, loads: PlateLoads) -> Bools:
    """Those of an overhang that outweighs all the slab behind the line of its supports."""
    points, tipping = model.mesh.points, np.zeros(len(model.mesh.points), bool)
    held = model.bearing.copy()
    for nodes in model.beam_nodes.values():
        held[nodes] = True
    for part in shapely.get_parts(model.shape.buffer(model.floor.layout.reach, join_style="mitre")):
        own = shapely.intersects_xy(part, points)
        hull = shapely.MultiPoint(points[own & held]).convex_hull
        corners = shapely.get_coordinates(shapely.orient_polygons(hull)) if hull.area else np.empty((0, 2))
        for start, side in zip(corners[:-1], np.diff(corners, axis=0), strict=True):
            beyond = (points - start) @ (side[1], -side[0]) * own
            overturning = Effects.of(loads.nodal @ np.maximum(beyond, 0)).factored[1]
            if overturning > SEISMIC_LEAST_DEAD * loads.nodal[DEAD] @ np.maximum(-beyond, 0):
                tipping |= beyond > 1e-3
    return tipping
