"""What each confined wall asks of its columns (E.070 27.3 and 27.4)."""

from collections.abc import Sequence
from itertools import pairwise

from pirca.analysis.cantilever_model import cantilever_model
from pirca.analysis.columns import PlacedColumn, Seat
from pirca.analysis.results import Analysis, WallForces
from pirca.analysis.takedown import seismic
from pirca.codes.e030.forces import burdened, lightened
from pirca.codes.e070 import confinement as e070
from pirca.codes.e070 import coupling
from pirca.codes.e070.layout import flange_length
from pirca.design.masonry_results import ColumnDemand, MasonryWall
from pirca.model.geometry import NEAR
from pirca.model.layout import Pier


def seats_in(pier: Pier, columns: Sequence[PlacedColumn]) -> list[tuple[PlacedColumn, Seat]]:
    seats = [(column, seat) for column in columns for seat in column.seats if seat.pier is pier]
    return sorted(seats, key=lambda pair: pair[1].station)


def is_framed(seats: Sequence[tuple[PlacedColumn, Seat]]) -> bool:
    """Whether the wall has a column at each end."""
    return {seat.end for _column, seat in seats} >= {0, 1}


def panel_lengths(pier: Pier, seats: Sequence[tuple[PlacedColumn, Seat]]) -> list[float]:
    """Centre to centre."""
    return [b - a for a, b in pairwise(sorted(pier.axis.station(column.footprint.centre) for column, _seat in seats))]


def panel_for_shear(pier: Pier, seats: Sequence[tuple[PlacedColumn, Seat]]) -> float:
    return e070.Lm(max(panel_lengths(pier, seats)) if len(seats) > 2 else pier.length, pier.length)


def column_demands(
    analysis: Analysis, wall: MasonryWall, neighbours: dict[str, WallForces], elastic: bool
) -> list[tuple[PlacedColumn, ColumnDemand]]:
    forces, pier, options = wall.forces, wall.forces.pier, analysis.building.design
    seats = seats_in(pier, analysis.storeys[forces.layout.index].columns)
    L, h, kv = pier.length, forces.layout.height, analysis.vertical_coefficient
    Lm = panel_for_shear(pier, seats)
    demands = []
    for (column, seat), Pc in zip(seats, _gravity(forces, seats), strict=True):
        crossing = [other for other in column.seats if other.pier.axis.cosine(pier.axis) < 0.9]
        Pt = sum(_flange_load(neighbours[other.pier.name]) for other in crossing)
        light, heavy = lightened(Pc + Pt, kv), burdened(Pc + Pt, kv)
        Vc = None
        if seat.end is None and wall.cracked:
            Vc = e070.Vc_interior(wall.Vm, Lm, L, len(seats))
            T, C = e070.T_interior(wall.Vm, h, L, light), e070.C_interior(wall.Vm, h, L, heavy)
        elif seat.end is None or (elastic and not wall.cracked):
            T, C = 0.0, heavy
        else:
            Mu = _end_moment(analysis, wall, seat.end)
            F = e070.F(e070.M(Mu, wall.Vm, h) if wall.cracked else Mu, L)
            Vc = e070.Vc_end(wall.Vm, Lm, L, len(seats)) if wall.cracked else None
            T, C = e070.T_end(F, light), e070.C_end(F, heavy)
        if Vc is None:
            steel = e070.steel_in_tension(T, options.fy)
        else:
            steel = e070.steel_cracked(Vc, T, options.fy, e070.FRICTION[options.joints])
        delta = e070.delta(sum(_sides_filled(other) for other in crossing))
        demands.append((column, ColumnDemand(wall, seat, Pc, Pt, Vc, T, C, delta, steel)))
    return demands


def _end_moment(analysis: Analysis, wall: MasonryWall, end: int) -> float:
    """The worse of beams that never yield and beams that hinge as early as they may: any real ones lie between."""
    forces = wall.forces
    coupled = wall.overload * forces.end_moments[end]
    moments = [wall.Mu]
    if forces.end_moments[end] > (1 + 1e-6) * forces.Me:
        Me = wall.overload * forces.Me
        moments.append(coupling.Mu_with_axial(wall.f, Me, coupled - Me))
    if model := cantilever_model(analysis):
        alone = wall.overload * model.walls[forces.layout.index, forces.pier.name].end_moments[end]
        moments.append(coupling.Mu_hinged(wall.f, coupled, alone))
    return max(moments)


def _gravity(wall: WallForces, seats: Sequence[tuple[PlacedColumn, Seat]]) -> list[float]:
    """What rests on each column itself, and half of each panel beside it."""
    pier = wall.pier
    direct = [0.0] * len(seats)
    for bearing in wall.load.bearings:
        point = pier.axis.point(bearing.station)
        holder = next((i for i, (column, _seat) in enumerate(seats) if column.footprint.holds(point)), None)
        if holder is not None:
            direct[holder] += seismic(bearing.load)
    stations = [pier.extent[0], *(seat.station for _column, seat in seats[1:-1]), pier.extent[1]]
    limits = [pier.extent[0], *((a + b) / 2 for a, b in pairwise(stations)), pier.extent[1]]
    spread = (wall.Pg - sum(direct)) / pier.length
    return [own + spread * (b - a) for own, (a, b) in zip(direct, pairwise(limits), strict=True)]


def _flange_load(crossing: WallForces) -> float:
    pier = crossing.pier
    shared = len({round(junction.station, 2) for junction in pier.placed.junctions}) > 1
    return crossing.Pg * flange_length(pier.length, pier.type.thickness, shared) / pier.length


def _sides_filled(seat: Seat) -> int:
    """A wall that passes through the column confines it from both sides."""
    return sum(abs(end - seat.station) > 2 * NEAR for end in seat.pier.extent)
