"""What former codes asked of this same building. It is a comparison, and never part of the verdict."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from pirca.analysis.columns import PlacedColumn, Seat
from pirca.analysis.floor_loads import DEAD
from pirca.analysis.materials import is_masonry, modulus
from pirca.analysis.results import Analysis, Direction, WallForces
from pirca.analysis.wall_forces import projection, shear_strength
from pirca.bars import D1_4
from pirca.codes.e070.layout import least_density
from pirca.codes.e070.shear import MODERATE_FRACTION, cracking_limit
from pirca.codes.former import masonry_1982 as e070_1982
from pirca.codes.former import seismic, site
from pirca.model.geometry import Axis
from pirca.model.materials import Masonry

TIE_INSET = 0.04  # from a column's depth to its d


@dataclass(frozen=True)
class FormerShear:
    """`today` is the static shear now asked for, over this one at the level of strength."""

    direction: Direction
    coefficient: seismic.Coefficient
    shear: float
    today: float


@dataclass(frozen=True)
class Density:
    """Of the first storey, with concrete walls transformed: what it has, and what was and is asked for."""

    direction: str
    provided: float
    then: float
    today: float


@dataclass(frozen=True)
class Confinement:
    """What the longest panel needs. `area` is that of the smaller end column, and ties are of 1/4 in."""

    required_area: float
    area: float
    column_steel: float
    beam_steel: float
    tie_spacing: float


@dataclass(frozen=True, eq=False)
class FormerWall:
    """Under the forces of 1977. `combined` is None for a wall too slender for any axial stress.

    `transformed` is the same with the columns' concrete, and is found only where `combined` is too high.
    `allowed_shear` is that of 1982, and `cracking_limit` today's for the moderate earthquake.
    `forces_confirmed` is false where the base shear of 1977 rests on an unconfirmed value.
    """

    forces: WallForces
    forces_confirmed: bool
    V: float
    M: float
    allowed_shear: float
    cracking_limit: float
    fa: float
    Fa: float
    combined: float | None
    transformed: float | None
    confinement: Confinement | None

    @property
    def confirmed(self) -> bool:
        """The source gives these limits for confined walls alone."""
        return self.forces.pier.type.system == "confined"

    @property
    def shortfalls(self) -> list[str]:
        needs = self.confinement
        met = {
            "shear": self.allowed_shear >= self.V,
            "axial": self.fa <= self.Fa,
            "combined": (self.transformed or self.combined or math.inf) <= e070_1982.COMBINED_LIMIT,
            "confinement": needs is None or needs.required_area <= needs.area * (1 + 1e-9),
        }
        return [name for name, holds in met.items() if not holds]


@dataclass(frozen=True, eq=False)
class FormerCodes:
    shears: tuple[FormerShear, ...]
    densities: tuple[Density, ...]
    walls: tuple[FormerWall, ...]


def former_codes(analysis: Analysis) -> FormerCodes:
    """No former code has a reduction for an inverted pendulum, so such a direction is left out."""
    shears, scales, doubtful = [], {}, set()
    for direction in analysis.directions:
        if direction.lateral.system in seismic.R0_2016:
            subject = _subject(analysis, direction)
            for code in (seismic.e030_2016, seismic.e030_2003, seismic.rnc_1977):
                coefficient = code(subject)
                shear = coefficient.share * analysis.weight
                today = direction.static_shear / (coefficient.load_factor * shear)
                shears.append(FormerShear(direction, coefficient, shear, today))
            moderate = MODERATE_FRACTION * analysis.storeys[0].severe_shear[direction.angle]
            scales[direction.angle] = shears[-1].shear / moderate
            if shears[-1].coefficient.unconfirmed:
                doubtful.add(direction.angle)
    masonry = [wall for wall in analysis.walls if is_masonry(wall.pier.type) and len(scales) == 2]
    walls = tuple(
        _wall(
            analysis,
            wall,
            sum(scale * projection(wall.pier, angle) for angle, scale in scales.items()),
            all(projection(wall.pier, angle) < 1e-6 for angle in doubtful),
        )
        for wall in masonry
    )
    floored = masonry and analysis.storeys[0].layout.gross_area
    densities = tuple(_density(analysis, direction, masonry) for direction in analysis.directions if floored)
    return FormerCodes(tuple(shears), densities, walls)


def _subject(analysis: Analysis, direction: Direction) -> seismic.Subject:
    hazard, lateral, regularity = analysis.hazard, direction.lateral, analysis.regularity
    layout = analysis.storeys[0].layout
    first, last = Axis.at_angle(layout.member_points[0], direction.angle).shadow(layout.base_corners)
    return seismic.Subject(
        hazard.zone,
        site.soil_2016(hazard, analysis.building.site.vs30),
        hazard.category,
        lateral.system,
        lateral.CT,
        regularity.Ia * regularity.Ip,
        analysis.building.height,
        len(analysis.storeys),
        last - first,
    )


def _density(analysis: Analysis, direction: Direction, masonry: Sequence[WallForces]) -> Density:
    hazard, storey, count = analysis.hazard, analysis.storeys[0], len(analysis.storeys)
    Em = max(modulus(wall.pier.type.material) for wall in masonry)
    area = math.fsum(
        pier.length
        * pier.type.thickness
        * projection(pier, direction.angle)
        * (1 if is_masonry(pier.type) else modulus(pier.type.material) / Em)
        for pier in storey.layout.piers
    )
    today = least_density(hazard.Z, hazard.U, hazard.S, count)
    return Density(direction.name, area / storey.layout.gross_area, e070_1982.least_density(count), today)


def _wall(analysis: Analysis, wall: WallForces, scale: float, confirmed: bool) -> FormerWall:
    """`scale` leads from today's moderate earthquake to that of 1977."""
    pier, material = wall.pier, wall.pier.type.material
    assert isinstance(material, Masonry)
    t, L, h = pier.type.thickness, pier.length, wall.layout.height - pier.slab_depths[0]
    V, M, fD = scale * wall.Ve, scale * wall.Me, float(wall.load.total[DEAD]) / (t * L)
    alpha = e070_1982.VERTICAL_EARTHQUAKE[site.ZONE_1977[analysis.hazard.zone]]
    Fa, fb = e070_1982.allowable_axial_stress(material.fm, h, t), e070_1982.bending_stress(M, t, L)
    columns = analysis.storeys[wall.layout.index].columns
    seats = [(column, seat) for column in columns for seat in column.seats if seat.pier is pier]

    combined = e070_1982.combined_stress((1 + alpha) * wall.Pm / (t * L), Fa, fb, material.fm) if Fa else None
    transformed = None
    if seats and combined is not None and combined > e070_1982.COMBINED_LIMIT:
        area, section_modulus = _transformed(wall, seats)
        transformed = e070_1982.combined_stress((1 + alpha) * wall.Pm / area, Fa, M / section_modulus, material.fm)

    confinement = None
    if pier.type.system == "confined" and len(seats) > 1:
        fy = analysis.building.design.fy
        confinement = _confinement(wall, seats, V, h, fy, e070_1982.tension_steel(fb, fD, alpha, t, L, fy))
    allowed = e070_1982.allowable_shear_stress(fD) * t * L
    today = cracking_limit(shear_strength(wall))
    return FormerWall(wall, confirmed, V, M, allowed, today, wall.Pm / (t * L), Fa, combined, transformed, confinement)


def _transformed(wall: WallForces, seats: Sequence[tuple[PlacedColumn, Seat]]) -> tuple[float, float]:
    """The area and the lesser section modulus with the columns' concrete, and without their steel."""
    pier, (start, end) = wall.pier, wall.pier.extent
    parts = [(pier.type.thickness, pier.length, (start + end) / 2)]
    for column, _seat in seats:
        added = (modulus(column.concrete) / modulus(pier.type.material) - 1) * pier.type.thickness
        parts.append((added, column.sides(pier)[0], pier.axis.station(column.footprint.centre)))
    area = math.fsum(width * depth for width, depth, _at in parts)
    centre = math.fsum(width * depth * at for width, depth, at in parts) / area
    inertia = math.fsum(width * depth * (depth**2 / 12 + (at - centre) ** 2) for width, depth, at in parts)
    return area, inertia / max(centre - start, end - centre)


def _confinement(
    wall: WallForces, seats: Sequence[tuple[PlacedColumn, Seat]], V: float, h: float, fy: float, for_bending: float
) -> Confinement:
    """Panels share the wall's shear by their lengths."""
    pier, ordered = wall.pier, sorted(seats, key=lambda pair: pair[1].station)
    edges = [pier.extent[0], *(seat.station for _column, seat in ordered[1:-1]), pier.extent[1]]
    panel = max(b - a for a, b in pairwise(edges))
    shear = V * panel / pier.length
    column = min((ordered[0][0], ordered[-1][0]), key=lambda own: (round(own.depth * own.width, 9), own.sides(pier)))
    fc, area = column.concrete.fc, column.depth * column.width
    required = e070_1982.column_area(shear, fc, pier.type.thickness)
    least = e070_1982.least_steel(fc, max(area, required), fy)
    return Confinement(
        required,
        area,
        max(e070_1982.column_steel(shear, fy, h, panel), for_bending, least),
        max(e070_1982.beam_steel(shear, fy), e070_1982.least_steel(fc, required, fy)),
        e070_1982.tie_spacing(2 * D1_4.area, column.sides(pier)[0] - TIE_INSET, fy, shear),
    )
