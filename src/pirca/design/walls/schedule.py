"""What is built: each pier's mark and laps, and the bars round the openings."""

import math
from collections.abc import Iterator, Mapping

from pirca.bars import Spaced, area_of
from pirca.codes.e060 import wall_detailing as e060
from pirca.codes.e060.materials import development_length, hook_length, lap_length
from pirca.design.walls.demands import ratio
from pirca.design.walls.ends import Boundary
from pirca.design.walls.results import ConcretePier, ConfinedEnd, Laps, OpeningBars, WallSection
from pirca.design.walls.sizing import State
from pirca.design.walls.webs import Web, fc_of, is_limited
from pirca.model.layout import Pier
from pirca.model.steel import WallSteel


def sections_of(states: Mapping[Web, State]) -> tuple[WallSection, ...]:
    kinds = {
        (pier.type.thickness, state.bending.bars.steel[pier]) for web, state in states.items() for pier in web.piers
    }
    marks = {kind: f"PL{number}" for number, kind in enumerate(sorted(kinds, key=_lightest_first), start=1)}
    sections = []
    for web, state in states.items():
        own, piers = state.bending, []
        yielding = not web.exempt and any(
            web.layout.base < states[foot].bending.hinge_top - 1e-6 or not web.continuous for foot in web.feet
        )
        for pier in web.piers:
            steel = own.bars.steel[pier]
            laps = _laps(web, pier, steel, state.shear.analysis.building.design.fy, yielding)
            mark = marks[pier.type.thickness, steel]
            piers.append(ConcretePier(pier, mark, steel, pier.type.steel is not None, own.bars.cages[pier], laps))
        sections.append(
            WallSection(
                web,
                tuple(piers),
                own.bars.interaction,
                own.actions,
                own.governing,
                own.flexure,
                own.cracking[0] if own.cracking else None,
                state.shear.factor,
                max(
                    (pair for s in state.shear.piers.values() for pair in (s.strength, (state.shear.Vu, s.largest))),
                    key=ratio,
                ),
                state.shear.sliding,
                own.depths,
                own.stresses,
                tuple(
                    ConfinedEnd(b.end, b.length, _flange_ties(state, b), tuple(c.name for c in b.columns))
                    for b in state.boundaries
                ),
            )
        )
    return tuple(sections)


def _lightest_first(kind: tuple[float, WallSteel]) -> tuple[float, float, float, float, str]:
    thickness, steel = kind
    assert steel.vertical and steel.horizontal
    return (
        thickness,
        steel.vertical.area_per_length,
        steel.horizontal.area_per_length,
        area_of(steel.end_bars),
        repr(steel),
    )


def _laps(web: Web, pier: Pier, steel: WallSteel, fy: float, yielding: bool) -> Laps:
    assert steel.vertical and steel.horizontal
    fc, factor = fc_of(pier), e060.lap_factor(limited=is_limited(pier), yielding=yielding)
    web_bar = steel.vertical.bar.diameter
    end_bar = max((group.bar.diameter for group in steel.end_bars), default=0.0)
    return Laps(
        e060.lap(factor, development_length(web_bar, fy, fc, top=False)),
        lap_length(development_length(steel.horizontal.bar.diameter, fy, fc, top=True)),
        e060.lap(factor, development_length(end_bar, fy, fc, top=False)) if end_bar else None,
        hook_length(max(web_bar, end_bar), fy * (1.0 if web.exempt else e060.YIELDING_FACTOR), fc),
    )


def _flange_ties(state: State, boundary: Boundary) -> Spaced | None:
    cages = state.bending.bars.cages
    flanges = [pier for pier in boundary.flanges if pier in cages]
    if not flanges:
        return None
    diameters = [bar.diameter for pier in flanges for bar in cages[pier].bars]
    spacing = e060.confining_tie_spacing(min(diameters), min(pier.type.thickness for pier in flanges))
    return Spaced(e060.least_tie(max(diameters)), round(max(math.floor(spacing / 0.025 + 1e-6), 2) * 0.025, 3))


def opening_bars(webs: list[Web], fy: float) -> Iterator[OpeningBars]:
    walls = {(web.layout.name, pier.placed.wall.name): pier for web in webs for pier in web.piers}
    for (storey, name), pier in walls.items():
        ld = development_length(e060.OPENING_BARS.bar.diameter, fy, fc_of(pier), top=True)
        extension = round(math.ceil(max(ld, e060.OPENING_EXTENSION) / 0.05 - 1e-6) * 0.05, 2)
        for opening in pier.placed.wall.openings:
            edges = 2 if opening.sill > 0 and not opening.isolated else 1
            yield OpeningBars(name, storey, opening, e060.OPENING_BARS, edges, extension)
