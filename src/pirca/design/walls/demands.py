"""What the forces ask of a web with its bars, before any verdict: design and the checks both read this."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pirca.analysis.results import Analysis
from pirca.codes.e060 import wall_detailing, walls
from pirca.codes.e060.loads import PHI_SHEAR, phi_with_axial
from pirca.codes.e060.materials import LARGEST_SHEAR_FY
from pirca.design.walls.actions import Actions
from pirca.design.walls.flanges import Shape, is_column_like
from pirca.design.walls.placing import web_ratios
from pirca.design.walls.reinforced import Reinforced
from pirca.design.walls.webs import Web, fc_of
from pirca.fem import Floats
from pirca.model.layout import Pier
from pirca.units import KGF_CM2

# Demand and capacity.
Pair = tuple[float, float]


def ratio(pair: Pair) -> float:
    return pair[0] / pair[1] if pair[1] > 0 and not math.isnan(pair[0]) else math.inf


def _worst(demand: Floats, capacity: Floats) -> int:
    """A NaN is the worst."""
    return int(np.argmax(np.round(demand / np.maximum(capacity, 1e-9), 9)))


@dataclass(frozen=True, eq=False)
class Bending:
    """A section under its load points. `R` is what the earthquake was reduced by."""

    web: Web
    shape: Shape
    actions: Actions
    bars: Reinforced
    R: float

    @cached_property
    def _strengths(self) -> tuple[Floats, Floats]:
        return self.bars.interaction.bending(self.actions.P, self.actions.M)

    @cached_property
    def governing(self) -> int:
        return _worst(*self._strengths)

    @property
    def flexure(self) -> Pair:
        return float(self._strengths[0][self.governing]), float(self._strengths[1][self.governing])

    @cached_property
    def cracking(self) -> Pair | None:
        """Mcr and φMn at the worst seismic load, in each sense in which some load cracks the section."""
        interaction, (P, M) = self.bars.interaction, (self.actions.P, self.actions.M)
        area, rupture = interaction.section.gross.area, walls.rupture_stress(self.shape.fc)
        pairs = []
        for end in (0, 1):
            cracked = -interaction.stress(P, M, 1 - end) > rupture
            if not self.web.exempt and cracked.any():
                loads = P[self.actions.facing & np.isin(self.actions.level, self.actions.level[cracked])]
                modulus, strengths = interaction.modulus(1 - end), interaction.design(loads, end)
                worst = _worst(modulus * (rupture + loads / area), strengths)
                Mcr = walls.cracking_moment(self.shape.fc, float(loads[worst]), area, modulus / area)
                pairs.append((Mcr, float(strengths[worst])))
        return max((pair for pair in pairs if not pair[0] <= 0), key=ratio, default=None)

    @cached_property
    def across(self) -> Pair | None:
        """The magnified moment across the thickness and φMn, where the load leaves the middle third."""
        web = self.web
        pair = self._bent_across(self.actions.across, web.length, web.thickness, self.bars.panel_area)
        if pair and is_column_like(web, self.shape):  # 10.18: a column bends both ways at once
            return pair[0], pair[1] * max(1 - ratio(self._off_plane), 0.0)
        return pair

    @cached_property
    def under_beams(self) -> dict[Pier, Pair]:
        """The same for the length of wall that takes a beam, at each pier's worst."""
        found: dict[Pier, Pair] = {}
        for seat in self.actions.seats:
            pier, (first, last) = seat.pier, seat.stations
            t, cage = pier.type.thickness, self.bars.cages[pier]
            stations = (cage.points - pier.axis.origin) @ pier.axis.direction
            at_ends = cage.areas[(first <= stations) & (stations <= last) & ~np.array(cage.in_web)].sum()
            As = max(web_ratios(pier, self.bars.steel[pier])[0] * t * (last - first), float(at_ends))
            if pair := self._bent_across(seat.loads, last - first, t, As):
                found[pier] = max(pair, found.get(pier, pair), key=ratio)
        return found

    def _bent_across(self, loads: Floats, length: float, t: float, As: float) -> Pair | None:
        fc, fy = self.web.fc, float(self.bars.interaction.section.bars.fy.min())
        moments: dict[float, float] = {}
        for P, M in loads.tolist():
            if not abs(M) <= P * t / 6:
                moments[P] = max(abs(M), moments.get(P, 0.0))
        factors = phi_with_axial(list(moments), fc, length * t, math.inf).tolist()
        pairs = [
            (
                M * walls.magnifier(P, fc, length, t, self.shape.buckling_length),
                phi * walls.moment_across(P / phi, As, fy, fc, length, t),
            )
            for (P, M), phi in zip(moments.items(), factors, strict=True)
        ]
        return max(pairs, key=ratio, default=None)

    @property
    def _off_plane(self) -> Pair:
        """Flexure in its plane under the loads that bend it most across it."""
        demand, capacity = (values[~self.actions.facing] for values in self._strengths)
        worst = _worst(demand, capacity)
        return float(demand[worst]), float(capacity[worst])

    @cached_property
    def _critical(self) -> Floats:
        """P, M and V under the earthquake in its plane, at the cut where that bends it most."""
        actions = self.actions
        level = actions.level[np.argmax(np.abs(actions.M) * actions.facing)]
        return np.array([actions.P, actions.M, actions.V])[:, actions.facing & (actions.level == level)]

    @cached_property
    def overstrength(self) -> float:
        P, M, _V = self._critical
        Mn = np.where(M >= 0, self.bars.interaction.nominal(P, 1), self.bars.interaction.nominal(P, 0))
        worst = _worst(Mn, np.abs(M))
        return walls.overstrength(float(Mn[worst]), max(abs(float(M[worst])), 1e-6), self.R)

    @cached_property
    def hinge_top(self) -> float:
        _P, M, V = np.abs(self._critical).max(axis=1).tolist()
        return self.web.layout.base + walls.hinge_height(self.web.length, M, V)

    @cached_property
    def depths(self) -> Pair:
        """The deepest neutral axis with each end compressed."""
        P = self.actions.P[self.actions.facing]
        first, last = (min(float(self.bars.interaction.depth(P, end).max()), self.web.length) for end in (0, 1))
        return first, last

    @cached_property
    def stresses(self) -> Pair:
        """The greatest elastic compression of each end under the earthquake."""
        P, M = self.actions.P[self.actions.seismic], self.actions.M[self.actions.seismic]
        first, last = (float(self.bars.interaction.stress(P, M, end).max()) for end in (0, 1))
        return first, last


def shear_factor(own: Bending, all_webs: Mapping[Web, Bending]) -> float:
    """Mn/Mua at the foot of the wall, over the height in which 21.9.5.3 applies it."""
    web, factors = own.web, [1.0]
    if web.exempt and not web.in_masonry:
        return 1.0
    if is_column_like(web, own.shape):
        factors.append(min(walls.COLUMN_OVERSTRENGTH, own.R))
    for foot in (all_webs[foot] for foot in web.feet):
        low = web.layout.index < foot.web.layout.index + 2 or web.layout.base < foot.hinge_top - 1e-6
        if low or web.in_masonry or not web.continuous:
            factors.append(foot.overstrength)
    return math.nan if any(map(math.isnan, factors)) else max(reversed(factors))


@dataclass(frozen=True)
class PierShear:
    """A pier takes its web's shear as if the whole web were like it. The ratios are the least of web steel."""

    strength: Pair
    largest: float
    needed_rho_h: float
    least_rho_h: float
    least_rho_v: float


@dataclass(frozen=True, eq=False)
class Shear:
    bending: Bending
    factor: float
    analysis: Analysis

    @property
    def fy(self) -> float:
        return min(self.analysis.building.design.fy, LARGEST_SHEAR_FY)

    @cached_property
    def _shears(self) -> Floats:
        actions = self.bending.actions
        return actions.V * np.where(actions.seismic, self.factor, 1.0)

    def _at(self, point: int) -> float:
        actions = self.bending.actions
        return walls.capacity_shear(self.factor if actions.seismic[point] else 1.0, float(actions.V[point]))

    @cached_property
    def Vu(self) -> float:
        return self._at(int(self._shears.argmax()))

    @cached_property
    def sliding(self) -> Pair:
        """Net tension takes the place of the dead load, and the web's bars their share of it (11.7.7)."""
        web, actions, bars = self.bending.web, self.bending.actions, self.bending.bars
        mu, Av = walls.FRICTION[self.analysis.building.design.joints], bars.web_area
        Nu = np.where(actions.P < 0, actions.P * min(Av / bars.interaction.section.steel_area, 1), actions.Nu)
        pairs = [
            (self._at(point), walls.sliding_strength(mu, float(Nu[point]), Av, self.fy, web.fc, web.area))
            for point in (_worst(self._shears, Nu + Av * self.fy), int(self._shears.argmax()))
        ]
        return max(pairs, key=ratio)

    @cached_property
    def piers(self) -> dict[Pier, PierShear]:
        return {pier: self._of(pier) for pier in self.bending.web.piers}

    def _of(self, pier: Pier) -> PierShear:
        web, bars = self.bending.web, self.bending.bars
        steel, t, fc = bars.steel[pier], pier.type.thickness, fc_of(pier)
        rho_h = web_ratios(pier, steel)[1]
        Acw, Ag, alpha = t * web.length, bars.interaction.section.gross.area, walls.alpha_c(web.height, web.length)
        tension = np.maximum(-self.bending.actions.P, 0)
        Vc = walls.concrete_shear(alpha, fc, Acw, 0.0, Ag) * np.maximum(1 - tension / (35 * KGF_CM2 * Ag), 0)
        worst = _worst(self._shears, Vc + Acw * rho_h * self.fy)
        strength = walls.shear_strength(
            walls.concrete_shear(alpha, fc, Acw, float(tension[worst]), Ag), Acw, rho_h, self.fy
        )
        needed = float((self._shears / PHI_SHEAR - Vc).max()) / (Acw * self.fy)
        # Beside openings, the wall as a whole may be squat though the pier is not.
        whole = max(web.length, pier.placed.footprint.length)
        least_h, least_v = wall_detailing.least_ratios(self.Vu, fc, Acw, web.height / whole, needed)
        if wall_detailing.is_squat(web.height, whole) and not web.exempt:
            least_v = max(least_v, rho_h)
        return PierShear((self._at(worst), strength), walls.largest_shear(fc, Acw), needed, least_h, least_v)
