"""Each infill as one panel a bay, between the faces of the columns or concrete walls that frame it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import shapely

from pirca.errors import InputError
from pirca.language import Text, _
from pirca.model.building import Building, Column, Opening, Plan, Storey, Wall
from pirca.model.contacts import beam_footprint
from pirca.model.geometry import NEAR, TOUCH, Axis, Interval, Strip, column_footprint, overlap, slab_polygon
from pirca.model.materials import Concrete, Masonry
from pirca.model.source import Source
from pirca.units import M


@dataclass(frozen=True)
class Jamb:
    """A member that frames an infill, whose axis runs through it between the stations `inside`."""

    member: Column | Wall
    inside: Interval


@dataclass(frozen=True, eq=False)
class Panel:
    """`wall` is the infill of this bay alone. `clear_height` is that under the beam, which it may not reach."""

    wall: Wall
    jambs: tuple[Column | Wall, Column | Wall]
    footprint: Strip
    height: float
    clear_height: float

    @property
    def name(self) -> str:
        return self.wall.name

    @property
    def axis(self) -> Axis:
        return self.footprint.axis

    @property
    def length(self) -> float:
        return self.footprint.length

    @property
    def thickness(self) -> float:
        return self.footprint.width

    @property
    def material(self) -> Masonry:
        material = self.wall.type.material
        assert isinstance(material, Masonry)
        return material

    @property
    def is_partial(self) -> bool:
        return self.height < self.clear_height

    def open_area(self, *, with_isolated_sills: bool) -> float:
        return sum(
            max(overlap((hole.at, hole.at + hole.width), self.footprint.extent), 0.0)
            * max(overlap(opening_heights(hole, with_isolated_sills), (0.0, self.height)), 0.0)
            for hole in self.wall.openings
        )


def opening_heights(hole: Opening, with_isolated_sill: bool) -> Interval:
    return 0.0 if hole.isolated and with_isolated_sill else hole.sill, hole.sill + hole.height


def by_bays(building: Building) -> Building:
    """With each infill that runs through several bays cut into one for each: NAME.1, NAME.2 and so on."""
    storeys = []
    for storey in building.storeys:
        infills = tuple(panel.wall for panel in panels_of(storey, building.source))
        storeys.append(replace(storey, plan=replace(storey.plan, infills=infills)) if infills else storey)
    return replace(building, storeys=tuple(storeys))


def panels_of(storey: Storey, source: Source) -> list[Panel]:
    return [panel for wall in storey.plan.infills for panel in _panels(wall, storey, source)]


def _panels(wall: Wall, storey: Storey, source: Source) -> Iterator[Panel]:
    def refusal(cause: Text, remedy: Text, *key: str) -> InputError:
        return InputError(source.problem((*wall.key, *key), cause, remedy))

    axis = Axis.through(wall.start, wall.end)
    bays = _bays(_jambs(wall, axis, storey.plan), wall.length)
    if not bays:
        raise refusal(
            _(
                'Infill "{name}" in storey "{storey}" does not lie between two listed columns or concrete walls.',
                name=wall.name,
                storey=storey.name,
            ),
            _("Take both of its ends to columns, or isolate it and give it as a partition."),
        )
    for number, (left, right) in enumerate(bays, start=1):
        footprint = Strip(axis, (left.inside[1], right.inside[0]), wall.type.thickness)
        depth = _depth_over(footprint, storey.plan)
        clear = storey.height - depth
        if wall.height and wall.height > clear + TOUCH:
            cause = _(
                'Infill "{name}" is higher than the clear height of storey "{storey}", {height}.',
                name=wall.name,
                storey=storey.name,
                height=M.show(clear),
            )
            raise refusal(cause, _("Lower it, or leave height out for an infill that reaches the beam."), "height")
        height = wall.height if wall.height and wall.height < clear - TOUCH else clear
        if not depth and height == clear:
            raise refusal(
                _(
                    'No beam or slab closes the frame over infill "{name}" in storey "{storey}".',
                    name=wall.name,
                    storey=storey.name,
                ),
                _("Draw the beam, or give the infill's height."),
            )
        own = wall
        if len(bays) > 1:
            first = 0.0 if number == 1 else _end_in(left, 1)
            last = wall.length if number == len(bays) else _end_in(right, 0)
            own = replace(_piece(wall, axis, (first, last)), name=f"{wall.name}.{number}")
            extent = footprint.extent[0] - first, footprint.extent[1] - first
            footprint = Strip(Axis(own.start, axis.direction), extent, footprint.width)
        yield Panel(own, (left.member, right.member), footprint, height, clear)


def _jambs(wall: Wall, axis: Axis, plan: Plan) -> list[Jamb]:
    shapes: list[tuple[Column | Wall, Strip]] = [(column, column_footprint(column)) for column in plan.columns]
    for other in plan.walls:
        if isinstance(other.type.material, Concrete):
            along, half = Axis.through(other.start, other.end), other.type.thickness / 2
            reach = 0.0 if along.parallel(axis) else half  # a crossing wall may end on the infill's axis
            shapes.append((other, Strip(along, (-reach, other.length + reach), 2 * half)))
    return [
        Jamb(member, chord)
        for member, shape in shapes
        if (chord := shape.chord(axis)) and overlap(chord, (0.0, wall.length)) >= -NEAR
    ]


def _bays(jambs: list[Jamb], length: float) -> list[tuple[Jamb, Jamb]]:
    """None unless both ends are held. Members that touch are one support."""
    groups: list[list[Jamb]] = []
    for jamb in sorted(jambs, key=lambda jamb: jamb.inside):
        if groups and jamb.inside[0] <= max(other.inside[1] for other in groups[-1]) + NEAR:
            groups[-1].append(jamb)
        else:
            groups.append([jamb])
    if not groups or groups[0][0].inside[0] > NEAR or max(jamb.inside[1] for jamb in groups[-1]) < length - NEAR:
        return []

    def facing(group: list[Jamb], side: int) -> Jamb:
        """A column that is flush with a wall's end takes the strut."""
        sense = 1 if side else -1
        return max(group, key=lambda j: (sense * j.inside[side] + TOUCH * isinstance(j.member, Column), j.member.name))

    return [(facing(before, 1), facing(after, 0)) for before, after in pairwise(groups)]


def _end_in(jamb: Jamb, side: int) -> float:
    return sum(jamb.inside) / 2 if isinstance(jamb.member, Column) else jamb.inside[side]


def _piece(wall: Wall, axis: Axis, stations: Interval) -> Wall:
    first, last = stations
    openings = tuple(
        replace(hole, at=max(hole.at - first, 0.0), width=width)
        for hole in wall.openings
        if (width := overlap((hole.at, hole.at + hole.width), stations)) > TOUCH
    )
    return replace(wall, start=axis.point(first), end=axis.point(last), openings=openings)


def _depth_over(panel: Strip, plan: Plan) -> float:
    """Of the beam that runs along over the panel, or else of the rigid slab. Zero with neither."""
    strips = ((beam.type.depth, beam_footprint(beam)) for beam in plan.beams)
    reach, middle = panel.width / 2, shapely.Point(panel.centre)
    depths = [depth for depth, strip in strips if strip.axis.parallel(panel.axis) and strip.holds(panel.centre, reach)]
    slabs = (slab for slab in plan.slabs if slab.type.system != "light")
    return max(
        depths or [slab.type.thickness for slab in slabs if slab_polygon(slab).dwithin(middle, reach)], default=0.0
    )
