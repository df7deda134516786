"""The kinds of check of slabs and stairs, and those that every section shares."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pirca.bars import Bars, Spaced
from pirca.checks import Check, Rule, Subject
from pirca.codes.e060 import slabs
from pirca.design.floors.section import RIB, Layer, SlabSection, area_in, thickest
from pirca.design.floors.strip_steel import Sag
from pirca.language import _
from pirca.units import CM, CM2, MM, TF, TF_M, M

SAGGING = Rule("e060.floors_sagging", "E.060 10.2", _("Positive moment, per joist or metre"), TF_M, "response")
HOGGING = Rule("e060.floors_hogging", "E.060 10.2, 12.12", _("Negative moment, per joist or metre"), TF_M, "response")
SHEAR = Rule("e060.floors_shear", "E.060 8.11.8, 11.3", _("Shear, per joist or metre"), TF, "response")
LIVE_SAG = Rule("e060.floors_live_deflection", "E.060 9.6.2.6", _("Slab deflection under live load"), MM, "response")
LATE_SAG = Rule("e060.floors_deflection", "E.060 9.6.2.6", _("Slab deflection after the finishes"), MM, "response")
LEAST = Rule("e060.floors_least_steel", "E.060 10.5", _("Least steel, per joist or metre"), CM2, "detailing")
GREATEST = Rule("e060.floors_greatest_steel", "E.060 10.3.4", _("Greatest steel, per joist or metre"), CM2, "detailing")
SPACING = Rule("e060.floors_spacing", "E.060 9.7.3, 9.8.1, 13.3.2", _("Spacing of slab bars"), CM, "detailing")
ROOM = Rule("e060.floors_room", "E.060 7.6", _("Width that the slab's bars need"), CM, "detailing")
SHRINKAGE = Rule("e060.floors_shrinkage", "E.060 9.7.2", _("Shrinkage steel, per metre"), CM2, "detailing")
RIB_DEPTH = Rule("e060.floors_rib_depth", "E.060 8.11.2", _("Depth of the ribs"), CM, "detailing")
SUPPORT = Rule("e060.floors_support", "E.060 8.1, 11.6", _("Support of the slab"))

# Equal floors share their checks, which get their subjects last.
UNPLACED = Subject("slab", "")

MORE_STEEL = _("Use more or longer bars on that face, or a thicker slab.")
THICKER = _("Make the slab thicker, or shorten its span with a beam.")
STIFFER = _("Make the slab thicker, or give it more steel, which stiffens it once it cracks.")
HANGS = _(
    "It is a cantilever with too little slab behind it, so it hangs from the torsion or the weight of its support, "
    "which is not checked. Continue the same slab farther behind its support, or put beams under its sides."
)


def unbalanced(counterweight: float) -> Check:
    reason = _(
        "It is a cantilever with too little slab behind it, so it hangs from the torsion or the weight of its "
        "support, which is not checked. Draw it and a strip {length} wide behind its support as one solid slab with "
        "no span, which reaches the walls or beams on both sides; or put beams under its sides.",
        length=M.show(math.ceil(counterweight / 0.10 + 0.5) * 0.10),
    )
    return SUPPORT.skip(UNPLACED, reason)


def for_stairs(rule: Rule) -> Rule:
    return replace(rule, id=rule.id.replace("floors_", "floors_stair_"), title=_("Stair. {title}", title=rule.title))


def moment_check(section: SlabSection, top: bool, Mu: float, As: float, d: float) -> Check:
    rule = HOGGING if top else SAGGING
    return rule.compare(UNPLACED, Mu, section.strength(As, d, top), MORE_STEEL if section.steel else THICKER)


def sag_checks(sag: Sag, section: SlabSection) -> Iterator[Check]:
    remedy = STIFFER if section.steel else THICKER
    yield LIVE_SAG.compare(UNPLACED, sag.live, sag.live_limit, remedy)
    yield LATE_SAG.compare(UNPLACED, sag.late, sag.late_limit, remedy)


def bar_checks(section: SlabSection, top: bool, layers: Sequence[Layer], Mu: float = 0.0) -> Iterator[Check]:
    bar, area = thickest(layers), area_in(layers)
    yield LEAST.compare(UNPLACED, section.least_steel(bar, top, Mu), area, _("Use more steel on that face."))
    yield greatest_steel_check(section, top, area, section.depth(bar))
    gap = max(bar.diameter, slabs.LEAST_CLEAR_SPACING)
    if isinstance(layers[0], Spaced):
        yield SPACING.compare(UNPLACED, layers[0].spacing, section.greatest_spacing, _("Put the bars closer."))
        yield ROOM.compare(UNPLACED, bar.diameter + gap, layers[0].spacing, _("Use fewer and thicker bars."))
    elif not top:  # top bars may spread into the topping
        width = sum(layer.count * (layer.bar.diameter + gap) for layer in layers if isinstance(layer, Bars))
        yield ROOM.compare(UNPLACED, width - gap + 2 * slabs.COVER, RIB, _("Use fewer and thicker bars."))


def greatest_steel_check(section: SlabSection, top: bool, As: float, d: float) -> Check:
    return GREATEST.compare(UNPLACED, As, section.greatest_steel(d, top), _("Use less steel, or a thicker slab."))


def cross_bar_checks(section: SlabSection, bars: Spaced) -> Iterator[Check]:
    """The bars across a one-way slab, and the shape of its ribs."""
    least = slabs.least_slab_steel(slabs.shrinkage_ratio(section.fy, bars.bar), 1.0, section.flange)
    yield SHRINKAGE.compare(UNPLACED, least, bars.area_per_length, _("Use more steel across the span."))
    times = slabs.TOPPING_SPACING if section.ribbed else slabs.ONE_WAY_SPACING
    yield SPACING.compare(
        UNPLACED, bars.spacing, slabs.greatest_spacing(times, section.flange), _("Put the bars closer.")
    )
    if section.ribbed:
        remedy = _("Use a thinner ribbed slab over shorter spans, or a solid one.")
        yield RIB_DEPTH.compare(UNPLACED, section.thickness, slabs.greatest_rib_depth(RIB), remedy)
