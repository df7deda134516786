"""Flexure, free ends and shear."""

from collections.abc import Iterator

from pirca.bars import Spaced
from pirca.checks import Check, within, worst
from pirca.codes.e070 import reinforced as e070
from pirca.codes.e070.reinforced_detailing import least_confined_diameter
from pirca.design.masonry_walls import subject_of
from pirca.design.reinforced import rules
from pirca.design.reinforced.demands import Demand
from pirca.design.reinforced.flexure import Vertical
from pirca.design.reinforced.results import Confinement, Shear
from pirca.language import _
from pirca.units import CM, M


def flexure_check(vertical: Vertical) -> Check:
    action, strength = vertical.governing
    remedy = (
        _("Give more or thicker bars in end_bars, or lengthen the wall.")
        if vertical.demand.pier.type.steel
        else _("No bars that fit its cells are enough: lengthen it, use a wider unit, or add walls in its direction.")
    )
    return rules.FLEXURE.compare(subject_of(vertical.demand.forces), action.Mu, strength, remedy)


def ends_to_confine(demand: Demand) -> list[int]:
    limit = e070.largest_unconfined_stress(demand.fm)
    return [end for end, stress in demand.edge_stresses.items() if not within(stress, limit)]


def free_end_checks(vertical: Vertical, confinement: Confinement | None) -> Iterator[Check]:
    demand = vertical.demand
    subject, ends = subject_of(demand.forces), ends_to_confine(demand)
    if not (ends and confinement):
        if demand.free_ends:
            limit = e070.largest_unconfined_stress(demand.fm)
            remedy = _("Confine its free ends with end_plates or end_ties, or use masonry of higher f'm.")
            yield worst(rules.EDGE_STRESS.compare(subject, own, limit, remedy) for own in demand.edge_stresses.values())
        return
    needed = max(map(demand.length_to_confine, ends))
    remedy = _("Confine at least {length} of each free end.", length=M.show(needed))
    yield rules.CONFINED_LENGTH.compare(subject, needed, confinement.length, remedy)

    edges = [end * demand.pier.length for end in ends]
    reach = max(demand.cells.pitch, needed)
    thinnest = min(bar for station, bar in vertical.bars if any(abs(station - edge) <= reach for edge in edges))
    remedy = _("Use thicker bars in the confined length, or a unit whose cells take closer ties.")
    yield rules.CONFINED_BAR.compare(subject, least_confined_diameter(confinement.spacing), thinnest.diameter, remedy)


def shear_stress_check(demand: Demand, shear: Shear) -> Check:
    limit = (e070.largest_shear_stress if demand.below else e070.largest_hinge_stress)(demand.fm)
    remedy = _(
        "Make it about {size} thick, use masonry of higher f'm, or divide it with vertical joints so that it yields "
        "sooner in flexure.",
        size=CM.show(demand.pier.type.thickness * shear.stress / limit),
    )
    return rules.SHEAR_STRESS.compare(subject_of(demand.forces), shear.stress, limit, remedy)


def shear_check(demand: Demand, shear: Shear, bars: Spaced) -> Check:
    remedy = (
        _("Give thicker or closer bars in horizontal.")
        if demand.pier.type.steel
        else _("No bars that fit its courses are enough: use a wider unit, or add walls in its direction.")
    )
    needed = e070.Ash(shear.Vuf, bars.spacing, demand.fy, shear.D)
    return rules.SHEAR.compare(subject_of(demand.forces), needed, bars.bar.area, remedy)
