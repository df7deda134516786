"""The transformed section of a wall, with its columns and flanges (E.070 24.6)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pirca.analysis.columns import PlacedColumn
from pirca.analysis.materials import modulus, poisson
from pirca.codes.e070.layout import flange_length
from pirca.model.geometry import Axis, Interval, clamp, overlap
from pirca.model.joints import SAME_POINT, SQUARE_ENOUGH
from pirca.model.layout import Pier, StoreyLayout

# E times the area, the station of its centre, and its own second moment over its area.
_Patch = tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Wing:
    """The stations of `pier` that are a flange of `web`, which meets it at `station`. `rivals` webs share them."""

    web: Pier
    pier: Pier
    station: float
    reach: Interval
    rivals: int


@dataclass(frozen=True)
class WallSection:
    """In the material of its first pier, along whose axis `centroid` is a station. `web` is the area L t."""

    E: float
    G: float
    A: float
    centroid: float
    I: float
    I_across: float
    web: float


def wings(layout: StoreyLayout) -> list[Wing]:
    found = []
    for pier in layout.piers:
        webs = _webs(pier, layout)
        for station, web in webs:
            rivals = sum(abs(other - station) <= SAME_POINT for other, _web in webs)
            reach = []
            for side, end in zip((-1, 1), pier.extent, strict=True):
                beyond = [side * (other - station) for other, _web in webs if side * (other - station) > SAME_POINT]
                length = flange_length(min(beyond, default=abs(end - station)), pier.type.thickness, bool(beyond))
                reach.append(clamp(station + side * length, pier.span))
            found.append(Wing(web, pier, station, (reach[0], reach[1]), rivals))
    return found


def _webs(pier: Pier, layout: StoreyLayout) -> list[tuple[float, Pier]]:
    """The piers that meet this one squarely enough, each with the station where it does."""
    found = []
    for junction in pier.placed.junctions:
        if overlap((junction.station,) * 2, pier.span) >= -SAME_POINT:
            point = pier.axis.point(junction.station)
            found += [
                (junction.station, other)
                for other in layout.piers
                if other.placed.wall.name == junction.wall
                and other.axis.sine(pier.axis) >= SQUARE_ENOUGH
                and other.footprint.holds(point)
            ]
    return found


def columns_of(piers: Sequence[Pier], columns: Sequence[PlacedColumn]) -> list[PlacedColumn]:
    return [column for column in columns if any(seat.pier in piers for seat in column.seats)]


def transformed_section(
    piers: Sequence[Pier], columns: Sequence[PlacedColumn], flanges: Sequence[Wing], apart: Sequence[PlacedColumn] = ()
) -> WallSection:
    """Of piers in one line, given the storey's columns and flanges. Columns `apart` are modelled on their own."""
    axis, material = piers[0].axis, piers[0].type.material
    patches: list[_Patch] = []
    across = web = 0.0
    for pier in piers:
        E, t, extent = modulus(pier.type.material), pier.type.thickness, axis.shadow(pier.footprint.ends)
        patches.append(_along(E * t, extent))
        web += E * t * pier.length
        across += E * t**3 * pier.length / 12
        own = columns_of([pier], columns)
        for column in own:
            if column not in apart:
                (depth, width), centre = column.sides(pier), axis.station(column.footprint.centre)
                first, last = clamp(centre - depth / 2, extent), clamp(centre + depth / 2, extent)
                patches.append(_along(modulus(column.concrete) * width - E * t, (first, last)))
                across += (modulus(column.concrete) - E) * t**3 * (last - first) / 12
        patches += [patch for wing in flanges if wing.web is pier for patch in _overhangs(wing, axis, own)]
    E = modulus(material)
    areas, stations, spreads = np.array(patches).T
    centroid = float(areas @ stations / areas.sum())
    I = float(areas @ ((stations - centroid) ** 2 + spreads))
    G = E / (2 * (1 + poisson(material)))
    return WallSection(E, G, float(areas.sum()) / E, centroid, I / E, across / E, web / E)


def _along(stiffness: float, stations: Interval) -> _Patch:
    length = stations[1] - stations[0]
    return stiffness * length, sum(stations) / 2, length**2 / 12


def _overhangs(wing: Wing, axis: Axis, columns: Sequence[PlacedColumn]) -> Iterator[_Patch]:
    """The flange on each side of the web, and of the column at their joint."""
    pier, t, sine = wing.pier, wing.pier.type.thickness, wing.pier.axis.sine(axis)
    half = wing.web.type.thickness / 2 / sine
    taken = [wing.station - half, wing.station + half]
    for column in columns:
        if column.footprint.holds(pier.axis.point(wing.station)):
            taken += column.footprint.chord(pier.axis) or ()
    for first, last in ((wing.reach[0], min(taken)), (max(taken), wing.reach[1])):
        if (length := last - first) > 0:
            centre = axis.station(pier.axis.point((first + last) / 2))
            spread = (length**2 * (1 - sine**2) + (t * sine) ** 2) / 12
            yield modulus(pier.type.material) * t * length / wing.rivals, centre, spread
