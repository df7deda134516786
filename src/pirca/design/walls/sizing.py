"""Steel for every pier: from the least allowed, raised until each section works or no more fits."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from pirca.analysis.member_forces import MemberForces
from pirca.analysis.wall_forces import stands_on
from pirca.bars import CATALOGUE, D1, D3_8, area_of
from pirca.codes.e060 import wall_detailing as e060
from pirca.codes.e060.materials import development_length
from pirca.design.walls.actions import actions_on
from pirca.design.walls.choices import Need, Room, choose
from pirca.design.walls.demands import Bending, Shear, ratio, shear_factor
from pirca.design.walls.ends import Boundary, boundaries_of, confined_lengths, jamb_steel, tie_limits
from pirca.design.walls.flanges import is_column_like
from pirca.design.walls.placing import room_for_end_bars, web_ratios
from pirca.design.walls.reinforced import ColumnSteel, Sections
from pirca.design.walls.webs import Web, fc_of, is_limited
from pirca.model.geometry import NEAR
from pirca.model.layout import Pier
from pirca.model.steel import WallSteel

# Multiplies what a pier has, to ask for the next size.
MORE = 1.001


@dataclass(frozen=True, eq=False)
class State:
    bending: Bending
    shear: Shear
    boundaries: tuple[Boundary, ...]


class Sizing:
    """Needs only grow, and the choices are few, so this ends."""

    def __init__(self, forces: MemberForces, webs: list[Web], column_steel: ColumnSteel) -> None:
        self.forces, self.webs = forces, webs
        self.sections = Sections(forces.analysis, webs, column_steel)
        self.actions = actions_on(forces, self.sections.shapes)
        self.fy = self.sections.fy
        self.rooms = {(web, pier): self._room(web, pier) for web in webs for pier in web.piers if not pier.type.steel}
        self.needs = dict.fromkeys(self.rooms, Need())
        self.over = {
            (web, pier): [(upper, other) for upper in web.above for other in upper.piers if stands_on(other, pier)]
            for web, pier in self.rooms
        }
        self.states: dict[Web, State] = {}

    def run(self) -> dict[Web, State]:
        steel = self._steel()
        while True:
            for web in self._assess(steel):
                for pier in web.piers:
                    if (web, pier) in self.needs:
                        self.needs[web, pier] = self._raised(self.states[web], pier, self.needs[web, pier])
            steel, before = self._steel(), steel
            if steel == before:
                return self.states

    def _room(self, web: Web, pier: Pier) -> Room:
        factor = e060.lap_factor(limited=is_limited(pier), yielding=True)
        lapped = [
            bar
            for bar in CATALOGUE
            if bar <= D1
            and factor * development_length(bar.diameter, self.fy, fc_of(pier), top=False) <= web.layout.height
        ]
        untied = web.exempt or is_limited(pier)
        return Room(pier.type.thickness, round(room_for_end_bars(web, pier), 6), untied, max(lapped, default=D3_8))

    def _steel(self) -> dict[int, dict[Pier, WallSteel]]:
        """From the top down, so that no storey has less than the one over it."""
        steel: dict[int, dict[Pier, WallSteel]] = {index: {} for index in self.sections.web_of}
        for web in reversed(self.webs):
            for pier in web.piers:
                if pier.type.steel:
                    steel[web.layout.index][pier] = pier.type.steel
                    continue
                need = self.needs[web, pier]
                for upper, other in self.over[web, pier]:
                    need = _under(need, pier, other, steel[upper.layout.index][other])
                self.needs[web, pier] = need
                steel[web.layout.index][pier] = choose(self.rooms[web, pier], need)
        return steel

    def _assess(self, steel: Mapping[int, Mapping[Pier, WallSteel]]) -> list[Web]:
        """Returns the webs for which something has changed."""
        analysis, old = self.forces.analysis, self.states
        bending = {}
        for web, bars in self.sections.reinforce(self.webs, steel).items():
            if web in old and old[web].bending.bars is bars:
                bending[web] = old[web].bending
            else:
                R = self.forces.loading.reduction[web.direction is analysis.directions[1]]
                bending[web] = Bending(web, self.sections.shapes[web], self.actions[web], bars, R)
        self.states, changed = {}, []
        for web, boundaries in boundaries_of(bending).items():
            own, factor, state = bending[web], shear_factor(bending[web], bending), old.get(web)
            if not (state and (state.bending, state.shear.factor, state.boundaries) == (own, factor, boundaries)):
                state = State(own, Shear(own, factor, analysis), boundaries)
                changed.append(web)
            self.states[web] = state
        return changed

    def _raised(self, state: State, pier: Pier, need: Need) -> Need:
        """The web bars come first, since they add to the strength in flexure."""
        own, web, shear = state.bending, state.bending.web, state.shear.piers[pier]
        steel, room = own.bars.steel[pier], self.rooms[web, pier]
        vertical = max(need.vertical, shear.least_rho_v)
        column = is_column_like(web, own.shape)
        spread = [state.shear.sliding, None if column else own.across, own.under_beams.get(pier)]
        if any(pair and ratio(pair) > 1 for pair in spread):
            vertical = max(vertical, MORE * web_ratios(pier, steel)[0])
        horizontal = max(need.horizontal, shear.least_rho_h, shear.needed_rho_h)
        raised = replace(need, vertical=vertical, horizontal=horizontal)
        if choose(room, raised).vertical != steel.vertical:
            return raised
        confined = max([need.confined, room.length * column, *confined_lengths(web, state.boundaries, pier)])
        end_area = self._end_area(state, pier)
        raised = replace(raised, end_area=max(need.end_area, end_area), confined=confined)
        if choose(room, raised).end_bars != steel.end_bars:
            return raised
        if end_area:  # the ends are full
            raised = replace(raised, vertical=max(vertical, MORE * web_ratios(pier, steel)[0]))
        if limits := tie_limits(own, state.boundaries, pier):
            return replace(raised, tie_spacing=min(float(limits.spacing), need.tie_spacing or math.inf))
        return raised

    def _end_area(self, state: State, pier: Pier) -> float:
        """Zero if what it has is enough."""
        own, web = state.bending, state.bending.web
        has = area_of(own.bars.steel[pier].end_bars)
        # Half of what a lever as long as the web would take: never more than is needed.
        lacks = [
            (pair[0] - max(pair[1], 0)) / (2 * self.fy * web.length) if pair[1] > 0 else 0.0
            for pair in (own.flexure, own.cracking)
            if pair and ratio(pair) > 1
        ]
        others = [*jamb_steel(own, pier), own.across]
        if is_column_like(web, own.shape):
            others += [state.shear.sliding, (e060.COLUMN_RATIO[0] * web.area, own.bars.panel_area)]
        if any(pair and ratio(pair) > 1 + 1e-9 for pair in others):
            lacks.append(0.0)
        return max(MORE * has, D3_8.area) + max(lacks) if lacks else 0.0


def _under(need: Need, pier: Pier, upper: Pier, steel: WallSteel) -> Need:
    vertical, horizontal = (rho * upper.type.thickness / pier.type.thickness for rho in web_ratios(upper, steel))
    shares_an_end = any(math.dist(a, b) <= NEAR for a in pier.footprint.ends for b in upper.footprint.ends)
    end_area = area_of(steel.end_bars) * shares_an_end
    if vertical <= need.vertical and horizontal <= need.horizontal and end_area <= need.end_area:
        return need
    return replace(
        need,
        vertical=max(need.vertical, vertical),
        horizontal=max(need.horizontal, horizontal),
        end_area=max(need.end_area, end_area),
    )
