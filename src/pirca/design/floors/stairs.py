"""Stairs: each flight with its landings is a simply supported solid slab."""

import math
from dataclasses import replace

from pirca.analysis.stair_loads import Flight, flights
from pirca.bars import Spaced
from pirca.checks import Check, Rule
from pirca.codes import e020
from pirca.codes.e030.forces import live_share
from pirca.design.floors import rules
from pirca.design.floors.results import StairDesign
from pirca.design.floors.section import SlabSection, cross_bars
from pirca.design.floors.strip import Piece, SlabStrip, Surface
from pirca.design.floors.strip_checks import strip_checks
from pirca.design.floors.strip_design import reinforce
from pirca.language import _
from pirca.model.building import Building
from pirca.model.stairs import Stair
from pirca.model.steel import SlabSteel
from pirca.units import KGF_M2

LIVE_LOAD = Rule("e020.stair_live_load", "E.020 art. 6.1", _("Least live load on the stair"), KGF_M2, "detailing")
TOP_REACH = 1 / 3  # of the clear span


def design_stair(building: Building, stair: Stair, height: float) -> tuple[StairDesign, list[Check]]:
    """The bars of the flight that needs most are put in both, and checked as if the file gave them."""
    own = flights(stair, height)
    section = SlabSection(stair.material, building.design.fy, stair.waist)
    if stair.steel:
        bottom, top, transverse = stair.steel.bottom, stair.steel.top, stair.steel.transverse
    else:
        groups = [group for flight in own for group in reinforce(_strip(building, stair, flight, section)).groups]
        bottom, top = (_heaviest([g.layers[0] for g in groups if g.top == face]) for face in (False, True))
        transverse = cross_bars(section)
    reinforced = []
    for flight in own:
        steel = SlabSteel(bottom, top, math.ceil(20 * TOP_REACH * flight.length - 1e-9) / 20)
        reinforced.append(reinforce(_strip(building, stair, flight, replace(section, steel=steel))))
    checks = [check for strip in reinforced for _piece, check in strip_checks(strip)]
    checks = [_of_stair(check) for check in (*checks, *rules.cross_bar_checks(section, transverse))]
    remedy = _("Give the stair a live load of at least {load}.", load=KGF_M2.show(e020.LIVE_FLOOR))
    checks.append(LIVE_LOAD.compare(rules.UNPLACED, e020.LIVE_FLOOR, stair.live, remedy))
    return StairDesign(stair, (), stair.riser(height), tuple(reinforced), bottom, top, transverse), checks


def _heaviest(layers: list[object]) -> Spaced:
    return max((layer for layer in layers if isinstance(layer, Spaced)), key=lambda bars: bars.area_per_length)


def _of_stair(check: Check) -> Check:
    note = check.note
    if check.status == "fail" and check.rule.nature == "response":
        note = _("Make the waist thicker, or give the stair more steel if the file gives it.")
    return replace(check, rule=rules.for_stairs(check.rule), note=note)


def _strip(building: Building, stair: Stair, flight: Flight, section: SlabSection) -> SlabStrip:
    """8.7.1: the span is the clear one plus the thickness."""
    lasting, seat = live_share(building.site.category, "floor"), stair.waist
    length, start, pieces = flight.length + 2 * seat, 0.0, []
    for count, stretch in enumerate(flight.stretches, start=1):
        end = length if count == len(flight.stretches) else seat + sum(s.length for s in flight.stretches[:count])
        dead, live = stretch.dead / stair.width, stretch.live / stair.width
        incline = math.hypot(stretch.length, stretch.rise) / stretch.length
        own = dead - stair.dead * live / stair.live
        pieces.append(Piece(start, end, Surface(section, own, dead, live, lasting, incline=incline)))
        start = end
    return SlabStrip(tuple(pieces), ((0.0, seat), (length - seat, length)))
