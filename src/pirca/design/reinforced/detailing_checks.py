"""Least steel, spacing, the room in the cells, and grout."""

from collections.abc import Iterator

from pirca.bars import Bar, Bars, Spaced, area_of
from pirca.checks import Check, within, worst
from pirca.codes.e070 import reinforced_detailing as e070
from pirca.codes.e070.shear import horizontal_ratio
from pirca.design.masonry_walls import masonry_of, subject_of
from pirca.design.reinforced import rules
from pirca.design.reinforced.cells import is_multiple, one_by_one, widest_gap
from pirca.design.reinforced.crossings import touching
from pirca.design.reinforced.demands import Demand
from pirca.design.reinforced.flexure import Vertical
from pirca.design.reinforced.results import Steel
from pirca.language import _
from pirca.units import M


def _ratios(demand: Demand, bars: Spaced) -> tuple[float, float]:
    least = e070.LEAST_SECONDARY_RATIO if demand.secondary else e070.LEAST_RATIO
    return e070.least_ratio(least, demand.fy), horizontal_ratio(bars.bar.area, bars.spacing, demand.pier.type.thickness)


def web_checks(vertical: Vertical) -> Iterator[Check]:
    demand, subject = vertical.demand, subject_of(vertical.demand.forces)
    remedy = _("Give thicker or closer bars in vertical.")
    yield rules.VERTICAL_RATIO.compare(subject, *_ratios(demand, vertical.web), remedy)
    limit = e070.WIDEST_SPACING if demand.secondary else e070.LARGEST_WEB_SPACING
    spacing = max(vertical.web.spacing, widest_gap(demand.cells, vertical.filling))
    remedy = _("Put bars in more cells, or make the wall's length a whole number of cells.")
    yield rules.VERTICAL_SPACING.compare(subject, spacing, limit, remedy)


def end_checks(vertical: Vertical) -> Iterator[Check]:
    demand, subject = vertical.demand, subject_of(vertical.demand.forces)
    least = Bars(e070.EDGE_BARS, e070.EDGE_BAR)
    remedy = _("Put at least {bars}, or their area, at each end.", bars=str(least))
    yield rules.END_STEEL.compare(subject, least.area, area_of(vertical.end_bars), remedy)
    remedy = _("Each cell takes one bar: use fewer and thicker end bars, or lengthen the wall.")
    yield rules.END_CELLS.compare(subject, len(one_by_one(vertical.end_bars)), demand.cells.most_at_an_end, remedy)


def horizontal_checks(demand: Demand, bars: Spaced) -> Iterator[Check]:
    subject, building = subject_of(demand.forces), demand.analysis.building
    remedy = _("Give thicker or closer bars in horizontal.")
    yield rules.HORIZONTAL_RATIO.compare(subject, *_ratios(demand, bars), remedy)
    limit = (
        e070.WIDEST_SPACING
        if demand.below
        else e070.largest_horizontal_spacing(demand.analysis.hazard.zone, len(building.storeys), building.height)
    )
    remedy = _("Space the horizontal bars at most {length} apart, with lower courses if need be.", length=M.show(limit))
    yield rules.HORIZONTAL_SPACING.compare(subject, bars.spacing, limit, remedy)


def cell_check(demand: Demand, vertical: Bar, horizontal: Bar, tie: Bar | None = None) -> Check:
    """Bars cross side by side across the cell, and lap side by side along it."""
    cells = demand.cells
    upright, level = ((bar.diameter, e070.grout_cover(bar.diameter)) for bar in (vertical, horizontal))
    side = min(cells.width, cells.length, demand.pier.length)
    sizes = [(e070.least_cell_size(vertical.diameter), side), (e070.room_for_two(*upright, *level), cells.width)]
    if demand.above or demand.below:
        sizes.append((e070.room_for_two(*upright, *upright), cells.length))
    if tie:
        sizes.append((e070.tied_cell_size(tie.diameter, e070.grout_cover(tie.diameter)), side))
    remedy = _("Use thinner bars, plates in place of ties, or a unit with larger cells.")
    return worst(rules.CELL.compare(subject_of(demand.forces), *pair, remedy) for pair in sizes)


def module_check(demand: Demand, steel: Steel) -> Check:
    cells, held = demand.cells, steel.confinement
    spacings = [(steel.vertical.spacing, cells.pitch), (steel.horizontal.spacing, cells.course)]
    if held and not held.tie:
        spacings.append((held.spacing, cells.course))
    remedy = _(
        "Space the vertical bars at a multiple of {pitch:g} m, and horizontal bars and plates at one of {course:g} m.",
        pitch=cells.pitch,
        course=cells.course,
    )
    return rules.MODULE.require(subject_of(demand.forces), all(is_multiple(*pair) for pair in spacings), remedy)


def _needs_full_grout(demand: Demand) -> bool:
    analysis = demand.analysis
    place = analysis.hazard.zone, demand.forces.layout.index + 1, len(analysis.storeys)
    return not demand.secondary and e070.must_be_fully_grouted(*place)


def _partial_shears(demand: Demand) -> tuple[float, float]:
    return e070.severe_shear(demand.masonry.Ve), e070.largest_partly_grouted_shear(demand.masonry.Vm)


def may_be_partly_grouted(demand: Demand) -> bool:
    return demand.secondary or (not _needs_full_grout(demand) and within(*_partial_shears(demand)))


def unit_checks(demand: Demand) -> Iterator[Check]:
    subject, partial = subject_of(demand.forces), demand.pier.type.grout == "partial"
    remedy = _('Use a unit with cells for the bars, and give its material form = "alveolar".')
    yield rules.UNIT.require(subject, masonry_of(demand.pier).form == "alveolar", remedy)
    remedy = _('Fill every cell in this storey: give its wall type grout = "full".')
    yield rules.GROUT.require(subject, not (partial and _needs_full_grout(demand)), remedy)
    if partial and not demand.secondary:
        yield rules.PARTIAL.compare(subject, *_partial_shears(demand), remedy)


def scope_checks(demand: Demand) -> Iterator[Check]:
    pier, layout, subject = demand.pier, demand.forces.layout, subject_of(demand.forces)
    columns = demand.analysis.storeys[layout.index].columns
    others = [column.name for column in columns if any(seat.pier is pier for seat in column.seats)]
    others += [other.name for other in touching(pier, layout.piers) if other not in demand.storey]
    if others:
        reason = _(
            "It is built together with {names}, which is not reinforced masonry: neither their joint nor the shear "
            "that their combined strength attracts is designed. Part them with a vertical joint.",
            names=", ".join(sorted(set(others))),
        )
        yield rules.MIXED.skip(subject, reason)
    if not pier.slab_depths[1]:
        reason = _("No rigid slab ties its top, so it needs a continuous bond beam, which is not designed.")
        yield rules.BOND_BEAM.skip(subject, reason)
