"""Gravity loads on the finite-element model, with the live load of each beam span as a case of its own."""

from dataclasses import dataclass

import numpy as np

from pirca.analysis.beam_spans import Span, beam_spans
from pirca.analysis.floor_loads import DEAD, LIVE
from pirca.analysis.mesh import Mesh, StoreyMesh
from pirca.analysis.results import Analysis
from pirca.analysis.takedown import StoreyLoads
from pirca.fem import Floats, Ints
from pirca.model.joints import PlacedWall
from pirca.model.layout import PlacedBeam

DEAD_CASE, OTHER_LIVE_CASE = 0, 1


@dataclass(frozen=True, eq=False)
class BeamLoads:
    """Downward point loads: each has its station, its size and its gravity case."""

    spans: tuple[Span, ...]
    stations: Floats
    sizes: Floats
    cases: Ints


@dataclass(frozen=True, eq=False)
class FrameLoads:
    """The loads of `BeamLoads` that lie on one frame's flexible part, which runs between `ends`.

    `held` is what its first end would bear if both were fixed: the upward force and the moment, by case.
    """

    ends: tuple[float, float]
    inside: Ints
    held: Floats


@dataclass(frozen=True, eq=False)
class Gravity:
    """`nodal` goes by case, node and freedom. The dead load comes first, and the live cases add up to all of it."""

    nodal: Floats
    beams: dict[tuple[int, str], BeamLoads]
    frames: dict[int, FrameLoads]


def gravity_loads(analysis: Analysis) -> Gravity:
    mesh, storeys = analysis.model.mesh, analysis.model.takedown.storeys
    patterns: dict[tuple[object, ...], int] = {}
    beams = {
        (loads.layout.index, beam.beam.name): _beam_loads(beam, loads, patterns)
        for loads in storeys
        for beam in loads.layout.beams
    }
    gravity = Gravity(np.zeros((2 + len(patterns), len(mesh.coordinates), 6)), beams, {})
    for storey, loads, result in zip(mesh.storeys, storeys, analysis.storeys, strict=True):
        for wall in storey.layout.walls:
            _load_wall(gravity.nodal, mesh, storey, loads, wall)
        for column in result.columns:
            top = mesh.node(column.node, storey.last_level)
            gravity.nodal[DEAD_CASE, top, 2] -= loads.own.columns[column.name]
            if not column.seats:
                gravity.nodal[:2, top, 2] -= loads.floor.on_supports[loads.floor.supports.of(column.name), :2].sum(
                    axis=0
                )
        for beam in storey.layout.beams:
            _load_beam(gravity, mesh, storey, beam)
    return gravity


def _beam_loads(beam: PlacedBeam, loads: StoreyLoads, patterns: dict[tuple[object, ...], int]) -> BeamLoads:
    name, axis = beam.beam.name, beam.footprint.axis
    spans = beam_spans(beam, loads.rests[name])
    own = loads.floor.supports.of(name)
    stations = (loads.floor.supports.points[own] - axis.origin) @ axis.direction
    floor = loads.floor.on_supports[own]
    if not len(own):
        stations, floor = np.array([beam.beam.length / 2]), np.zeros((1, 3))
    cases = np.full(len(stations), OTHER_LIVE_CASE)
    for span in spans:
        # Built into walls at both ends, a span neither helps nor harms its neighbours. Floors two apart barely
        # feel each other, and share their cases.
        if len(spans) > 1 or not all(end and all(c.kind == "wall" for c in end) for end in span.supports):
            x, y = axis.point((span.start + span.end) / 2)
            key = loads.layout.index % 2, round(x, 4), round(y, 4), round(axis.direction[0] ** 2, 3)
            cases[(span.start <= stations) & (stations <= span.end)] = patterns.setdefault(key, 2 + len(patterns))
    return BeamLoads(
        spans,
        np.tile(stations, 2),
        np.concatenate([floor[:, DEAD] + loads.own.beams[name] / len(stations), floor[:, LIVE]]),
        np.concatenate([np.full(len(stations), DEAD_CASE), cases]),
    )


def _shared(stations: Floats, sizes: Floats, nodes: Floats) -> Floats:
    """Loads along a line, shared between the nodes on each side."""
    after = np.clip(np.searchsorted(nodes, stations), 1, len(nodes) - 1)
    share = np.clip((stations - nodes[after - 1]) / (nodes[after] - nodes[after - 1]), 0, 1)
    shares = np.concatenate([sizes * share, sizes * (1 - share)])
    return np.bincount(np.concatenate([after, after - 1]), shares, len(nodes)).astype(float)


def _load_wall(nodal: Floats, mesh: Mesh, storey: StoreyMesh, loads: StoreyLoads, wall: PlacedWall) -> None:
    stations = storey.walls[wall.wall.name][0]
    framed = storey.tops.get(wall.wall.name)
    points = framed or [point for _station, point in mesh.grid.along(wall)]
    top = mesh.node_at[points, storey.last_level]
    own = loads.floor.supports.of(wall.wall.name)
    at = (loads.floor.supports.points[own] - wall.axis.origin) @ wall.axis.direction
    for case, kind in ((DEAD_CASE, DEAD), (OTHER_LIVE_CASE, LIVE)):
        nodal[case, top, 2] -= _shared(at, loads.floor.on_supports[own, kind], stations)

    middles, widths = (stations[1:] + stations[:-1]) / 2, np.diff(stations)

    def spread(interval: tuple[float, float], weight: float) -> Floats:
        inside = widths * ((interval[0] < middles) & (middles < interval[1]))
        return _shared(middles, weight * inside / inside.sum(), stations)

    rises = np.ones(1) if framed else np.diff(storey.levels) / storey.layout.height
    for pier in storey.layout.piers:
        if pier.placed is wall:  # each row's weight on its upper nodes, so that a cut at the base has it all
            weights = spread(pier.span, loads.own.piers[pier.name])
            lines = np.flatnonzero(weights)
            nodes = mesh.node_at[np.array(points)[lines], storey.last_level + 1 - len(rises) : storey.last_level + 1]
            nodal[DEAD_CASE, nodes, 2] -= np.outer(weights[lines], rises)
    for item in loads.own.openings:
        if item.wall is wall:
            jambs = item.opening.at, item.opening.at + item.opening.width
            sill = _shared(np.array(jambs), np.full(2, item.sill / 2), stations)
            nodal[DEAD_CASE, top, 2] -= spread(jambs, item.spandrel) + sill


def _load_beam(gravity: Gravity, mesh: Mesh, storey: StoreyMesh, beam: PlacedBeam) -> None:
    loads, frames = gravity.beams[storey.layout.index, beam.beam.name], mesh.frames
    elements, axis, count = storey.beams[beam.beam.name], beam.footprint.axis, len(gravity.nodal)
    if not elements:  # too short to have a frame: it lies inside its support
        place = [*axis.point(beam.beam.length / 2), storey.layout.top]
        node = int(np.linalg.norm(mesh.coordinates - place, axis=1).argmin())
        gravity.nodal[:, node, 2] -= np.bincount(loads.cases, loads.sizes, count)
        return
    element_of = np.searchsorted([end for _number, _start, end in elements[:-1]], loads.stations)
    for index, (number, _start, _end) in enumerate(elements):
        nodes, offsets = frames.nodes[number], frames.offsets[number]
        first, last = ((mesh.coordinates[nodes] + offsets)[:, :2] - axis.origin) @ axis.direction
        length, own = last - first, np.flatnonzero(element_of == index)
        x = (loads.stations[own] - first) / length
        s = np.clip(x, 0, 1)
        phi = 12 * frames.E[number] * frames.Iy[number] / (frames.G[number] * frames.Az[number] * length**2)
        # Timoshenko's shape functions; a load on a rigid end acts through its lever.
        far = (3 * s**2 - 2 * s**3 + phi * s) / (1 + phi)
        turn_near = length * (s * (1 - s) * (1 - s + phi / 2) / (1 + phi) + np.minimum(x, 0))
        turn_far = length * (-s * (1 - s) * (s + phi / 2) / (1 + phi) + np.maximum(x - 1, 0))

        def by_case(shape: Floats, own: Ints = own) -> Floats:
            return np.bincount(loads.cases[own], loads.sizes[own] * shape, count).astype(float)

        for node, offset, down, turn in zip(nodes, offsets, (1 - far, far), (turn_near, turn_far), strict=True):
            force = np.outer(by_case(down), (0, 0, -1))
            gravity.nodal[:, node, :3] += force
            gravity.nodal[:, node, 3:] += np.outer(by_case(turn), (*axis.normal, 0)) + np.cross(offset, force)
        inside = x == s
        held = np.array([by_case((1 - far) * inside), -by_case(turn_near * inside)])
        gravity.frames[number] = FrameLoads((float(first), float(last)), own[inside], held)
