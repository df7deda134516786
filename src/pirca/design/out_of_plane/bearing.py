"""Bearing walls bent out of their plane (art. 30), by the braces that they really have."""

from collections.abc import Sequence
from itertools import pairwise

from pirca.analysis.floor_loads import DEAD
from pirca.analysis.materials import bond_beam_depth
from pirca.analysis.results import Analysis, WallForces
from pirca.bars import D3_8
from pirca.checks import within
from pirca.codes.e060.loads import SEISMIC_LEAST_DEAD
from pirca.codes.e070 import layout as limits
from pirca.codes.e070 import out_of_plane as e070
from pirca.codes.e070.shear import least_horizontal_ratio
from pirca.design.column_demands import is_framed, panel_lengths, seats_in
from pirca.design.masonry_results import MasonryWall
from pirca.design.masonry_walls import clear_height, masonry_of
from pirca.design.out_of_plane import rules
from pirca.design.out_of_plane.loads import Load
from pirca.design.out_of_plane.results import BearingWall, Panel
from pirca.design.out_of_plane.rules import Comparison
from pirca.design.top_bracing import loose_span, walls_on, weight_of, weight_on_top
from pirca.model.geometry import Axis, Interval, overlap
from pirca.model.joints import SAME_POINT

SHORTEST_BUTTRESS = 0.2  # of the storey's height: a shorter crossing wall braces nothing
STUB = 0.35  # a wall that runs no farther than this past its last brace ends there
END_ZONE = 0.40  # of a reinforced wall, which holds the two 3/8" bars of 28.3d


def is_confined(analysis: Analysis, wall: WallForces) -> bool:
    columns = analysis.storeys[wall.layout.index].columns
    return wall.pier.type.system == "confined" and is_framed(seats_in(wall.pier, columns))


def eccentric_moment(analysis: Analysis, wall: WallForces) -> float:
    """Of the walls that stand off its axis, as they are drawn: the model has moved them onto it."""
    own, worst = wall.pier.placed.wall, 0.0
    drawn = Axis.through(own.start, own.end)
    for upper in walls_on(analysis, wall):
        pier = upper.pier
        axis = Axis.through(pier.placed.wall.start, pier.placed.wall.end)
        first, last = axis.shadow(wall.pier.footprint.ends)
        shared = max(first, pier.extent[0]), min(last, pier.extent[1])
        offset = max(abs(drawn.offset(axis.point(station))) for station in shared)
        if round(offset, 6) > SAME_POINT:
            worst = max(worst, e070.Mg(upper.Pg, offset, pier.length))
    return worst


def _braces(analysis: Analysis, wall: WallForces, top: bool) -> list[Interval]:
    """The stations of the faces of its crossing walls, and of its columns if something holds their tops."""
    pier, layout = wall.pier, wall.layout
    braces = []
    for junction in pier.placed.junctions:
        point = pier.axis.point(junction.station)
        for other in layout.piers:
            if other.placed.wall.name == junction.wall and other.axis.sine(pier.axis) > 0.5:
                half, long = other.type.thickness / 2, other.length >= SHORTEST_BUTTRESS * layout.height
                faces = junction.station - half, junction.station + half
                if long and other.footprint.holds(point) and overlap(faces, pier.extent) > -SAME_POINT:
                    braces.append(faces)
    seats = seats_in(pier, analysis.storeys[layout.index].columns) if top else []
    return braces + [chord for column, _seat in seats if (chord := column.footprint.chord(pier.axis))]


def _panels(extent: Interval, braces: Sequence[Interval]) -> list[tuple[float, int]]:
    """The clear length of each, and how many of its sides are braced."""
    if not braces:
        return [(extent[1] - extent[0], 0)]
    merged: list[Interval] = []
    for first, last in sorted(braces):
        if merged and first <= merged[-1][1] + SAME_POINT:
            merged[-1] = merged[-1][0], max(last, merged[-1][1])
        else:
            merged.append((first, last))
    inner = [(after[0] - before[1], 2) for before, after in pairwise(merged)]
    loose = [(length, 1) for length in (merged[0][0] - extent[0], extent[1] - merged[-1][1]) if length > STUB]
    return inner + loose or [(extent[1] - extent[0], 1)]


def bracing_of(analysis: Analysis, wall: WallForces) -> tuple[list[tuple[float, int]], bool]:
    """Its panels, and whether a slab or a designed bond beam holds their tops."""
    top = is_confined(analysis, wall) or (bool(wall.pier.slab_depths[1]) and loose_span(wall) == 0)
    return _panels(wall.pier.extent, _braces(analysis, wall, top)), top


def is_exempt(analysis: Analysis, wall: MasonryWall) -> bool:
    """20.1b and 30.3, for a wall that is loaded on its axis."""
    forces, pier = wall.forces, wall.forces.pier
    h, t = clear_height(forces), pier.type.thickness
    stout = within(limits.least_thickness(h, limits.slenderness_limit(analysis.hazard.zone)), t)
    if not (stout and within(wall.axial_stress, limits.allowable_axial_stress(masonry_of(pier).fm, h, t))):
        return False
    if is_confined(analysis, forces):
        spacing = max(panel_lengths(pier, seats_in(pier, analysis.storeys[forces.layout.index].columns)))
        return within(spacing, limits.largest_column_spacing(forces.layout.height - bond_beam_depth(pier)))
    if pier.type.system != "reinforced":
        return False
    panels, top = bracing_of(analysis, forces)
    return top and all(sides == 2 for _length, sides in panels)


def gathered_width(wall: WallForces) -> float:
    """The width of wall, as if solid, that the sills and spandrels beside the pier add to it."""
    pier, height = wall.pier, wall.layout.height
    return sum(
        hole.width / 2 * (height - hole.height - hole.sill * hole.isolated) / height
        for hole in pier.placed.wall.openings
        if overlap((hole.at, hole.at + hole.width), pier.extent) > -SAME_POINT
    )


def checked_wall(analysis: Analysis, wall: MasonryWall, load: Load, Mg: float) -> tuple[BearingWall, list[Comparison]]:
    forces, pier = wall.forces, wall.forces.pier
    t, L, fm = pier.type.thickness, pier.length, masonry_of(pier).fm
    panels, top = bracing_of(analysis, forces)
    h = forces.layout.height - pier.slab_depths[0] * top
    weight = weight_of(forces) * (1 + gathered_width(forces) / L)
    if not top:  # as a load over the height with the same moment about the foot
        weight += 2 * weight_on_top(analysis, forces) / h
    reinforced = pier.type.system == "reinforced"
    # Masonry with neither bars nor a frame falls once it cracks, so it must stay whole under the larger force.
    w = load.pressure_by_e070(weight) if reinforced or is_confined(analysis, forces) else load.pressure(weight)
    panel = max((Panel.of(length, h, sides, top, w) for length, sides in panels), key=lambda panel: panel.Ms)

    fa, bending = e070.fa(forces.Pg, L, t), e070.bending_stress(e070.Mt(panel.Ms, Mg), t)
    own_weight = weight_of(forces) * L * h
    non_bearing = not (top and pier.slab_depths[1]) or within(fa, e070.LIGHT_COMPRESSION * fm)  # so art. 31 rules
    # The eccentric load bends the top, which has none of the wall's own weight; the earthquake bends the middle.
    relief = 0.0 if non_bearing else e070.fa(max(forces.Pg - own_weight * (1.0 if Mg else 0.5), 0.0), L, t)
    allowed = e070.PLAIN_TENSION
    if reinforced and non_bearing:
        allowed = e070.NON_BEARING_TENSION
    elif reinforced and pier.type.grout == "full":
        allowed = e070.GROUTED_TENSION
    Fa = e070.Fa(fm, clear_height(forces), t)
    comparisons: list[Comparison] = [
        (rules.WALL_TENSION, e070.tension(bending, relief), allowed),
        (rules.WALL_INTERACTION, e070.interaction(fa, Fa, bending, fm), e070.LARGEST_INTERACTION),
    ]
    if forces.layout.index == 0:
        comparisons.append((rules.WALL_COMPRESSION, e070.compression(fa, bending), e070.allowable_compression(fm)))
    if reinforced:
        larger = (Panel.of(length, h, sides, top, load.pressure(weight)) for length, sides in panels)
        comparisons += (_strength(analysis, forces, each, Mg, top) for each in larger)
    return BearingWall(wall, panel, Mg, fa, relief, bending), comparisons


def _strength(analysis: Analysis, wall: WallForces, panel: Panel, Mg: float, top: bool) -> Comparison:
    """With the least steel that art. 28 allows: what the wall has is no less, or it fails there."""
    pier, fy, fm = wall.pier, analysis.building.design.fy, masonry_of(wall.pier).fm
    t, L, height = pier.type.thickness, pier.length, wall.layout.height
    web = least_horizontal_ratio(fy) * t
    As, Pu = web, 0.0
    if top and panel.a >= height - pier.slab_depths[1] - 1e-6:  # it spans upwards: the end bars and the load help
        As = max(web, (web * max(L - 2 * END_ZONE, 0.0) + 4 * D3_8.area) / max(L, 2 * END_ZONE))
        Pu = SEISMIC_LEAST_DEAD * max(wall.load.total[DEAD] / L - weight_of(wall) * height / 2, 0.0)
        Pu = min(Pu, 0.1 * fm * t)  # more would keep the bars from yielding
    return rules.WALL_STRENGTH, e070.factored_moment(panel.Ms, Mg), e070.section_strength(As, fy, Pu, fm, t)
