"""A straight wall at its foot, with its flanges and every bar: its overstrength and its ductility."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np
import shapely

from pirca.bars import Bar, area_of
from pirca.codes.e070 import reinforced as e070
from pirca.codes.e070.shear import MODERATE_FRACTION, SEVERE_R0
from pirca.design.masonry_walls import masonry_of
from pirca.design.reinforced.demands import Demand
from pirca.design.reinforced.flexure import Vertical, materials_of
from pirca.design.reinforced.results import Confinement, Ductility
from pirca.model.geometry import TOUCH, Axis, Strip, polygons_of
from pirca.model.joints import SAME_POINT
from pirca.model.members import Point
from pirca.sections import (
    MomentCurvature,
    Parabola,
    Section,
    cantilever_ductility,
    equal_energy_reduction,
    moment_curvature,
    uniaxial_capacity,
)

PEAK_STRAIN = 0.002  # of masonry
BAR_LIMIT = 0.05  # well short of the 9 % at fracture that 2.8 asks of the steel
HINGE_LENGTH = 0.5  # Priestley's, times the wall's length
SENSES = (math.pi, 0.0)  # that compress the first end, and the last


class Hinge:
    def __init__(self, run: Sequence[Demand], verticals: Mapping[Demand, Vertical]) -> None:
        self.run, self._verticals = run, verticals
        self._main = main = max(run, key=lambda piece: (piece.fm, round(piece.pier.length, 6), piece.pier.name))
        self._axis = Axis(main.pier.footprint.centre, main.pier.axis.direction)
        overload = max(piece.masonry.overload for piece in run)
        shear, self.length, moment = main.forces.run
        self.Me, self.height = overload * moment, moment / shear
        self.R = max(d.R / max(d.lateral.R0 / SEVERE_R0, 1) for d in main.analysis.directions)
        # Where pieces meet at a crossing wall, each finds it.
        flanges = {(c.pier, round(c.flange.extent[0], 3)): c for piece in run for c in piece.crossings}.values()
        self._parts = [(piece, piece.pier.footprint) for piece in run]
        self._parts += [(main.storey[crossing.pier], crossing.flange) for crossing in flanges]

    def _local(self, point: Point) -> Point:
        return round(self._axis.station(point), 6), round(self._axis.offset(point), 6)

    def _bars(self, owner: Demand, strip: Strip) -> Iterator[tuple[Point, Bar]]:
        """The cell that two walls share is counted with the web."""
        for station, bar in self._verticals[owner].bars:
            along = owner.pier.extent[0] + station
            point = owner.pier.axis.point(along)
            shared = owner not in self.run and any(piece.pier.footprint.holds(point) for piece in self.run)
            if strip.extent[0] + TOUCH < along < strip.extent[1] - TOUCH and not shared:
                yield self._local(point), bar

    def _load(self, loads: Sequence[float]) -> tuple[float, float]:
        """The total, and its station, from the load of each part's whole pier."""
        own = [load * strip.length / owner.pier.length for load, (owner, strip) in zip(loads, self._parts, strict=True)]
        stations = [self._local(strip.centre)[0] for _owner, strip in self._parts]
        return math.fsum(own), float(np.average(stations, weights=own))

    def _section_of(self, parts: Sequence[tuple[Demand, Strip]], about: float) -> Section:
        shapes = [shapely.Polygon([self._local(corner) for corner in strip.corners]) for _owner, strip in parts]
        points, bars = zip(*(bar for part in parts for bar in self._bars(*part)), strict=True)
        materials = materials_of(masonry_of(self._main.pier), self._main.fy)
        outline = shapely.MultiPolygon(polygons_of(shapely.union_all(shapes)))
        return Section(outline, points, [bar.area for bar in bars], materials, (about, 0.0))

    @cached_property
    def _section(self) -> Section:
        return self._section_of(self._parts, self._load([owner.forces.Pg for owner, _strip in self._parts])[1])

    def _Mn1(self, of_section: float) -> float:
        Pu = e070.greatest_axial(math.fsum(piece.forces.Pm for piece in self.run), 0.0)
        As = max(area_of(self._verticals[piece].end_bars) for piece in self.run)
        return e070.Mn1(e070.Mn(As, self._main.fy, self.length, Pu), of_section, self.R, self.Me)

    @cached_property
    def Mu1(self) -> float:
        return e070.Mu(self.Me)

    @cached_property
    def Mn1(self) -> float:
        """With all that the check in flexure relies on: the web's bars, and the weight of a wall across one end."""
        loads = [piece.forces.Pm for piece in self.run]
        Pu = e070.greatest_axial(math.fsum(loads), 0.0)
        if len(self.run) == 1:
            moments = np.array([self._verticals[self._main].Mn(Pu, end) for end in (0, 1)])
        else:
            about = np.average([self._local(piece.pier.footprint.centre)[0] for piece in self.run], weights=loads)
            web = self._section_of(self._parts[: len(self.run)], float(about))
            moments = uniaxial_capacity(web, Pu, SENSES).moment
        held = e070.greatest_axial(max(piece.Pgt(end) for piece in self.run for end in (0, 1)), 0.0)
        return self._Mn1(float(moments.max()) + held * self.length / 2)

    @cached_property
    def flanged_Mn1(self) -> float:
        """With the masonry and the bars of its flanges too, which the standard lets one leave out (26.1b)."""
        Pu = e070.greatest_axial(self._load([owner.forces.Pm for owner, _strip in self._parts])[0], 0.0)
        return max(self._Mn1(float(uniaxial_capacity(self._section, Pu, SENSES).moment.max())), self.Mn1)

    def ductility(self, confinements: Mapping[Demand, Confinement | None], shear_ratio: float) -> Ductility:
        axial = self._load([owner.forces.Pg for owner, _strip in self._parts])[0]
        curves = [self._curve(axial, sense, confinements) for sense in SENSES]
        names = tuple(sorted(piece.pier.name for piece in self.run))
        found = []
        for own, stretched in ((curves, 1), (curves[::-1], 0)):
            # The axial force in a piece of a longer wall is already in that wall's moment.
            moment = self.Me + (self._main.axial_moment(stretched) if len(self.run) == 1 else 0.0)
            mu = cantilever_ductility(max(own[0].ductility, 1.0), HINGE_LENGTH * self.length, self.height)
            K, reserve = equal_energy_reduction(mu), float(own[0].moment[-1]) * MODERATE_FRACTION / moment
            place = names, self._main.forces.layout.name, self.length, self.height / self.length
            found.append(Ductility(*place, axial, tuple(own), mu, K, reserve, self.R, shear_ratio))
        return min(found, key=lambda own: own.supported if math.isfinite(own.supported) else -math.inf)

    def _curve(self, axial: float, sense: float, confinements: Mapping[Demand, Confinement | None]) -> MomentCurvature:
        section, side = self._section, round(math.cos(sense))
        edge = side * section.outline.bounds[2 if side > 0 else 0]
        plain = section.materials.ultimate_strain
        crushing = [(0.0, plain)]
        for piece in self.run:
            ends = [self._local(piece.pier.footprint.ends[end])[0] for end in piece.free_ends]
            if (held := confinements[piece]) and any(side * end >= edge - SAME_POINT for end in ends):
                crushing = [(0.0, e070.CONFINED_STRAIN), (held.length, plain)]
        law = Parabola(self._main.fm, PEAK_STRAIN)
        return moment_curvature(section, axial, sense, law, bar_limit=BAR_LIMIT, crushing=crushing)


def capacity_hinge(demand: Demand, hinges: Mapping[Demand, Hinge]) -> Hinge:
    """Of those under a pier, the one that can put the most shear in it."""
    return max(
        (hinges[foot] for foot in demand.feet),
        key=lambda hinge: hinge.Mn1 / hinge.Mu1 if math.isfinite(hinge.Mn1) else math.inf,
    )
