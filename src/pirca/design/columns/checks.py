"""The checks of one column, whether its bars were chosen or given."""

from collections.abc import Iterator
from dataclasses import replace

from pirca.analysis.results import direction_name
from pirca.checks import Check, Subject
from pirca.codes.e060 import columns as e060
from pirca.codes.e060 import materials, slenderness
from pirca.codes.e060.beams import LARGEST_SEISMIC_FY
from pirca.design.columns import rules
from pirca.design.columns.cage import Cage
from pirca.design.columns.members import Member
from pirca.design.columns.results import Bending, Splices, Stability
from pirca.design.columns.strength import strength_of
from pirca.design.columns.task import Task
from pirca.language import Text, _
from pirca.units import CM, CM2, KGF_CM2


def stability_checks(own: Stability, storey: str) -> Iterator[Check]:
    subject = Subject("direction", direction_name(own.angle), storey)
    remedy = _("The storey is too flexible for moment magnification: enlarge its columns and beams, or add walls.")
    yield rules.STABILITY.compare(subject, own.Q, slenderness.LARGEST_SWAY_INDEX, remedy)
    yield rules.GRAVITY_STABILITY.compare(subject, own.gravity_Q, slenderness.LARGEST_GRAVITY_INDEX, remedy)


def section_checks(task: Task, subject: Subject) -> Iterator[Check]:
    """Those that no choice of bars can change."""
    member, demands = task.member, task.demands
    shape, fc, seismic = member.shape, member.shape.concrete.fc, member.detailing != "exempt"
    least = materials.SEISMIC_FC[0] if seismic else materials.LEAST_FC
    if seismic and fc > materials.SEISMIC_FC[1]:
        remedy = _("Take an f'c of no more than {fc}.", fc=KGF_CM2.show(materials.SEISMIC_FC[1]))
        yield rules.CONCRETE.compare(subject, fc, materials.SEISMIC_FC[1], remedy)
    yield rules.CONCRETE.compare(subject, least, fc, _("Give it an f'c of at least {fc}.", fc=KGF_CM2.show(least)))
    largest = LARGEST_SEISMIC_FY if seismic else e060.LARGEST_FY
    yield rules.YIELD.compare(subject, member.fy, largest, _("Use grade 60 bars, with fy = 4200 kgf/cm²."))
    if member.detailing == "frames":
        side = max(e060.LEAST_SIDE, e060.LEAST_SIDE_RATIO * max(shape.sides))
        remedy = _("Make its shorter side at least {size}.", size=CM.show(side))
        yield rules.SIDE.compare(subject, side, min(shape.sides), remedy)
    remedy = _("Thicken the column, or brace it with beams.")
    for ratio in demands.slenderness:
        yield rules.SLENDERNESS.compare(subject, ratio, slenderness.LARGEST_SLENDERNESS, remedy)
    if demands.buckling:
        yield rules.BUCKLING.compare(subject, *demands.buckling, remedy)
    yield from _out_of_scope(member, subject)


def _out_of_scope(member: Member, subject: Subject) -> Iterator[Check]:
    if member.slab_thickness and not member.beams and not member.column.seats:
        reason = _(
            "The model has no slab bending, so the moment that the slab passes to the column is not in its design. "
            "Join it to beams."
        )
        yield rules.FLAT_SLAB.skip(subject, reason)
    if member.layout.index and member.support is None:
        reason = _(
            "It stands on a beam or a wall. The anchorage of its bars there, and the bearing and the joint under it, "
            "are not verified. List a column under it in every storey."
        )
        yield rules.PLANTED.skip(subject, reason)
    if any(pier.type.system == "limited-ductility" for pier in member.carried_walls):
        reason = _("It is designed with R / 1.5, but not for 1.2 times the strength of the wall that it carries.")
        yield rules.TRANSFER.skip(subject, reason)


def why_not_placed(cage: Cage) -> Text | None:
    """Why the bars give no section to work with, if they do not."""
    count = len(cage.each)
    if count < e060.LEAST_BARS or cage.clear_spacing <= 0:
        return _("Its bars are too few, or do not fit in the section.")
    if count % 2 and not cage.shape.round:
        return _("An odd number of bars cannot be spread evenly round a rectangle. Give an even number.")
    return None


def bar_checks(cage: Cage, subject: Subject) -> Iterator[Check]:
    area = cage.shape.area
    yield rules.BAR_COUNT.compare(subject, e060.LEAST_BARS, len(cage.each), _("Give it at least four bars."))
    least = e060.least_steel(area)
    remedy = _("Give it at least {area} of bars.", area=CM2.show(least))
    yield rules.LEAST_STEEL.compare(subject, least, cage.steel, remedy)
    remedy = _("Enlarge the column, or use fewer bars.")
    yield rules.GREATEST_STEEL.compare(subject, cage.steel, e060.greatest_steel(area), remedy)
    yield rules.BAR_SPACING.compare(
        subject, e060.least_clear_spacing(cage.thickest.diameter), cage.clear_spacing, remedy
    )


def strength_checks(task: Task, cage: Cage, bending: Bending, subject: Subject) -> Iterator[Check]:
    strength, (least, greatest) = strength_of(cage, task.member.fy), task.demands.axial
    if task.member.type.steel:
        remedy = _("Add bars, enlarge the column, or raise its f'c.")
    else:
        remedy = _("No buildable steel is enough: enlarge the column or raise its f'c.")
    yield rules.AXIAL.compare(subject, greatest, strength.greatest_load, remedy)
    yield rules.AXIAL.compare(subject, -least, strength.greatest_tension, remedy)
    if not task.member.type.steel:
        _P, along_depth, along_width = task.demands.points.values[bending.point]
        if cage.shape.round:
            remedy = _("No buildable steel is enough: enlarge the column's diameter.")
        elif along_depth / cage.shape.depth >= along_width / cage.shape.width:
            remedy = _("No buildable steel is enough: enlarge the column's depth, or add walls along it.")
        else:
            remedy = _("No buildable steel is enough: enlarge the column's width, or add walls along it.")
    yield rules.BENDING.compare(subject, bending.Mu, bending.phi_Mn, remedy)


def with_size_remedy(check: Check) -> Check:
    """For a column whose steel was chosen here: the best that fits has been tried, so only its size can help."""
    if check.status != "fail":
        return check
    if check.rule is rules.STRONG_COLUMN:
        return replace(check, note=_("Deepen the columns along these beams."))
    if check.rule in rules.OF_THE_CAGE:
        return replace(check, note=_("No buildable bars and ties meet this: enlarge the column."))
    return check


def lap_fits(member: Member, cage: Cage) -> bool:
    """21.6.3.2 keeps laps to the middle half."""
    room = member.clear_height / (2 if member.detailing == "frames" else 1)
    return materials.lap_length(_development_length(member, cage)) <= room


def _development_length(member: Member, cage: Cage) -> float:
    return materials.development_length(cage.thickest.diameter, member.fy, cage.shape.concrete.fc, top=False)


def splices(member: Member, cage: Cage, tie_spacing: float) -> Splices:
    ld = _development_length(member, cage)
    ldg = materials.hook_length(cage.thickest.diameter, member.fy, cage.shape.concrete.fc)
    ends_in_joint = member.above is None and member.frame_beams
    extension = max(ldg + cage.shape.cover - member.joint_depth, 0.0) if ends_in_joint else 0.0
    return Splices(ld, ldg, materials.lap_length(ld), tie_spacing, not lap_fits(member, cage), extension)
