"""Which listed columns E.060 designs, and what surrounds each: beams, walls, sills and the rest of its stack."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import shapely

from pirca.analysis.beam_spans import Span
from pirca.analysis.columns import PlacedColumn
from pirca.analysis.lateral import acts_as_frame
from pirca.analysis.member_forces import MemberForces
from pirca.analysis.results import Analysis
from pirca.codes.e060.columns import COVER, LEAST_SIDE
from pirca.design.cages import cover_in
from pirca.design.columns.cage import AXES, Shape
from pirca.design.ductility import Detailing, detailing
from pirca.model.building import FrameType, SlabType
from pirca.model.geometry import NEAR, Interval, overlap
from pirca.model.layout import Pier, PlacedBeam, StoreyLayout

# Less wall than this beside a column neither braces it nor keeps a window away from it.
LEAST_BRACING_WALL = 0.30
SHORTEST_HEIGHT = 0.10  # keeps a column that is all joint from having none
IN_LINE = 0.96  # the cosine of 16°
STRICTNESS: tuple[Detailing, ...] = ("exempt", "walls", "frames")


@dataclass(frozen=True, eq=False)
class Framing:
    """A span that ends at a column. `angle` points from the column along it."""

    beam: PlacedBeam
    span: Span
    angle: float

    @property
    def type(self) -> FrameType:
        return self.beam.beam.type


@dataclass(frozen=True)
class Gap:
    """The heights between which an opening leaves a column free. Above a built-in sill, it is a short column."""

    heights: Interval
    captive: bool


@dataclass(eq=False)
class Member:
    """A listed column in one storey. `above` and `below` are its neighbours among those that E.060 designs."""

    analysis: Analysis
    layout: StoreyLayout
    column: PlacedColumn
    type: FrameType
    redundancy: float
    beams: tuple[Framing, ...]
    above: "Member | None" = None
    below: "Member | None" = None

    @cached_property
    def shape(self) -> Shape:
        kind, cover = self.type, COVER
        depth, width = (kind.diameter, kind.diameter) if kind.diameter else (kind.depth, kind.width)
        if self.confined_piers and min(depth, width) < LEAST_SIDE:
            cover = max(cover_in(seat.pier, self.analysis.building.design.cover) for seat in self.column.seats)
        return Shape(depth, width, bool(kind.diameter), cover, kind.material)

    @property
    def fy(self) -> float:
        return self.analysis.building.design.fy

    @property
    def confined_piers(self) -> list[Pier]:
        return [seat.pier for seat in self.column.seats if seat.pier.type.system == "confined"]

    def angle(self, axis: int) -> float:
        return self.column.angle + axis * math.pi / 2

    @cached_property
    def bracing(self) -> list[Pier]:
        """The walls of which it is the edge."""
        return [
            pier
            for pier in (seat.pier for seat in self.column.seats)
            if pier.type.system != "unreinforced"
            and pier.length - overlap(pier.extent, pier.axis.shadow(self.column.footprint.corners))
            >= LEAST_BRACING_WALL
        ]

    def is_braced(self, angle: float) -> bool:
        return any(abs(math.cos(pier.axis.angle - angle)) > IN_LINE for pier in self.bracing)

    @cached_property
    def free_axes(self) -> tuple[int, ...]:
        """Those along which it bends as a frame column."""
        return tuple(axis for axis in AXES if not self.is_braced(self.angle(axis)))

    @cached_property
    def frame_beams(self) -> tuple[Framing, ...]:
        """A beam in line with a wall frames into the wall."""
        return tuple(beam for beam in self.beams if not self.is_braced(beam.angle))

    def beams_along(self, angle: float) -> list[Framing]:
        return [beam for beam in self.beams if abs(math.cos(beam.angle - angle)) > 0.5]

    @cached_property
    def slab_types(self) -> list[SlabType]:
        """Of the rigid slabs that reach its top."""
        layout, footprint = self.layout, self.column.footprint.polygon
        near = shapely.dwithin(list(layout.slabs), footprint, NEAR) if layout.slabs else ()
        slabs = [slab.type for slab, reaches in zip(layout.storey.plan.slabs, near, strict=True) if reaches]
        return [kind for kind in slabs if kind.system != "light"]

    @property
    def slab_thickness(self) -> float:
        """Of the thinnest; zero with none."""
        return min((kind.thickness for kind in self.slab_types), default=0.0)

    @property
    def joint_depth(self) -> float:
        return max([self.slab_thickness, *(beam.type.depth for beam in self.beams)])

    @cached_property
    def clear_height(self) -> float:
        """Under the joint: the length over which its ties are laid out."""
        return max(self.layout.height - self.joint_depth, SHORTEST_HEIGHT)

    def free_height(self, axis: int) -> float:
        """The shortest length between its hinges."""
        depths = [beam.type.depth for beam in self.beams_along(self.angle(axis))]
        heights = [gap.heights[1] - gap.heights[0] for gap in self.gaps[axis]]
        return max(min([self.layout.height - max([self.slab_thickness, *depths]), *heights]), SHORTEST_HEIGHT)

    def is_held(self, axis: int) -> bool:
        """Whether anything stops its top from moving on its own."""
        spans = [beam for beam in self.beams_along(self.angle(axis)) if not beam.span.cantilever]
        return bool(self.slab_thickness or spans) or axis not in self.free_axes

    @cached_property
    def gaps(self) -> tuple[list[Gap], list[Gap]]:
        found: tuple[list[Gap], list[Gap]] = [], []
        footprint = self.column.footprint
        for wall in self.layout.walls:
            chord = footprint.chord(wall.axis) if wall.wall.openings else None
            if chord is None or overlap(chord, wall.extent) < -NEAR:
                continue
            for hole in wall.wall.openings:
                if overlap(chord, (hole.at, hole.at + hole.width)) > -LEAST_BRACING_WALL:
                    sill = 0.0 if hole.isolated else hole.sill
                    for axis in self.free_axes:
                        if abs(math.cos(wall.axis.angle - self.angle(axis))) > 0.5:
                            found[axis].append(Gap((sill, hole.sill + hole.height), sill > 0))
        return found

    @property
    def is_captive(self) -> bool:
        return any(gap.captive for gaps in self.gaps for gap in gaps)

    @cached_property
    def carried_walls(self) -> list[Pier]:
        """Walls that stop on this column or on its beams, in this storey or higher up its stack."""
        storeys, index = self.analysis.storeys, self.layout.index
        walls = self.analysis.walls_in(storeys[index + 1]) if index + 1 < len(storeys) else []
        own = [wall.pier for wall in walls if wall.unsupported > LEAST_BRACING_WALL and self._carries(wall.pier)]
        return own + (self.above.carried_walls if self.above else [])

    def _carries(self, pier: Pier) -> bool:
        on_top = pier.footprint.polygon.intersects(self.column.footprint.polygon)
        return (on_top and not self.is_braced(pier.axis.angle)) or any(
            _stands_on(pier, beam) for beam in self.frame_beams
        )

    def detailing_along(self, angle: float) -> Detailing:
        return detailing(self.analysis, angle)

    @cached_property
    def detailing(self) -> Detailing:
        """One cage serves both directions, so the stricter governs it."""
        kinds = [self.detailing_along(self.angle(axis)) for axis in self.free_axes]
        return max(kinds, key=STRICTNESS.index, default="exempt")

    @cached_property
    def is_confined_throughout(self) -> bool:
        return self.detailing != "exempt" and (self.is_captive or bool(self.carried_walls))

    @property
    def works_as_frame(self) -> bool:
        """21.2.3 leaves to E.070 a column that does nothing but confine masonry."""
        return (
            not self.confined_piers
            or bool(self.frame_beams)
            or self.is_captive
            or any(
                d.lateral.system != "masonry" and acts_as_frame(self.column, d.angle) for d in self.analysis.directions
            )
        )

    @property
    def support(self) -> PlacedColumn | None:
        """The listed column under it, whichever standard designs that."""
        under = self.analysis.storeys[self.layout.index - 1].columns if self.layout.index else ()
        return next((other for other in under if other.listed and other.footprint.holds(self.column.node)), None)


def _stands_on(pier: Pier, framing: Framing) -> bool:
    strip, span = framing.beam.footprint, framing.span
    return (
        pier.axis.parallel(strip.axis)
        and abs(strip.axis.offset(pier.footprint.centre)) <= strip.width / 2 + NEAR
        and overlap(strip.axis.shadow(pier.footprint.ends), (span.start, span.end)) > LEAST_BRACING_WALL
    )


def members_of(forces: MemberForces) -> list[Member]:
    """From the ground up, and by name in each storey."""
    analysis = forces.analysis
    framings = _framings(forces) if analysis.columns else {}
    members = []
    for own in sorted(analysis.columns, key=lambda own: (own.layout.index, own.column.name)):
        column, layout = own.column, own.layout
        if column.listed:
            beams = tuple(framings.get((layout.index, column.name), ()))
            member = Member(analysis, layout, column, column.listed.type, own.redundancy, beams)
            if member.works_as_frame:
                members.append(member)
    storeys: dict[int, list[Member]] = defaultdict(list)
    for member in members:
        storeys[member.layout.index].append(member)
        for under in storeys[member.layout.index - 1]:
            if under.above is None and member.below is None and under.column.footprint.holds(member.column.node):
                under.above, member.below = member, under
    return members


def _framings(forces: MemberForces) -> dict[tuple[int, str], list[Framing]]:
    found = defaultdict(list)
    for storey in forces.analysis.model.mesh.storeys:
        layout = storey.layout
        for beam in sorted(layout.beams, key=lambda beam: beam.beam.name):
            axis = beam.footprint.axis
            for span in (
                forces.gravity.beams[layout.index, beam.beam.name].spans if storey.beams[beam.beam.name] else ()
            ):
                for face, supports, turn in zip((span.start, span.end), span.supports, (0, math.pi), strict=True):
                    for contact in supports:
                        if contact.kind == "column" and overlap(contact.inside, (face, face)) >= -LEAST_BRACING_WALL:
                            found[layout.index, contact.member].append(Framing(beam, span, axis.angle + turn))
    return found
