"""The joint on top of each column: what its beams deliver, the strong column (21.6.2) and 21.7."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pirca.checks import Check, Subject
from pirca.codes.e060 import joints as e060
from pirca.codes.e060.beams import reduced_hook_length
from pirca.codes.e060.columns import LIGHT_LOAD, OVERSTRENGTH
from pirca.design.beam_ends import BeamEnd
from pirca.design.columns import rules
from pirca.design.columns.cage import Cage
from pirca.design.columns.demands import Demands
from pirca.design.columns.flanges import SlabSteel, slab_moment
from pirca.design.columns.members import IN_LINE, Member
from pirca.design.columns.results import JointResult
from pirca.design.columns.stability import axis_along
from pirca.design.columns.strength import strength_of
from pirca.language import _
from pirca.units import CM

BEAM_BAR_INSET = 0.05  # from a beam's side to its bars


@dataclass(frozen=True, eq=False)
class Beam:
    """`slab_moment` is what the slab's bars add to its hogging strength."""

    end: BeamEnd
    slab_moment: float


@dataclass(frozen=True, eq=False)
class Joint:
    """`unknown` names the beams whose bars are not known."""

    member: Member
    beams: tuple[Beam, ...]
    unknown: tuple[str, ...]

    @property
    def special_lines(self) -> list[float]:
        """The directions, from 0 to π, of the beams that 21.6.2 and 21.7 apply to."""
        member = self.member
        angles = {round(math.degrees(b.angle)) % 180 for b in member.frame_beams if not b.span.cantilever}
        return [a for a in map(math.radians, sorted(angles)) if member.detailing_along(a) == "frames"]

    def senses(self, angle: float, *, with_slab: bool) -> Iterator[tuple[float, float, float]]:
        """For each sense of sway along a direction: the beams' nominal moment, and their top and bottom steel."""
        for sense in (1, -1):
            moment = top = bottom = 0.0
            for beam in self.beams:
                end, cosine = beam.end, sense * math.cos(beam.end.angle - angle)
                if cosine > 0:
                    moment += cosine * (end.Mn_hogging + with_slab * beam.slab_moment)
                    top += cosine * end.top_steel
                elif not end.cantilever:
                    moment -= cosine * end.Mn_sagging
                    bottom -= cosine * end.bottom_steel
            yield moment, top, bottom

    def beam_moment(self, angle: float) -> float:
        return max(moment for moment, _top, _bottom in self.senses(angle, with_slab=True))

    def along(self, angle: float) -> list[BeamEnd]:
        return [beam.end for beam in self.beams if abs(math.cos(beam.end.angle - angle)) > IN_LINE]


def joints_of(members: Sequence[Member], ends: Sequence[BeamEnd], slab_steel: SlabSteel) -> dict[Member, Joint]:
    known: dict[tuple[int, str, str], list[BeamEnd]] = {}
    for end in ends:
        known.setdefault((end.storey, end.column, end.beam), []).append(end)
    found = {}
    for member in members:
        beams, unknown = [], []
        for framing in member.frame_beams:
            name = framing.beam.beam.name
            own = known.get((member.layout.index, member.column.name, name), ())
            if match := next((end for end in own if math.cos(end.angle - framing.angle) > 0.99), None):
                beams.append(Beam(match, slab_moment(member, framing, slab_steel)))
            else:
                unknown.append(name)
        found[member] = Joint(member, tuple(beams), tuple(dict.fromkeys(unknown)))
    return found


def column_moment(member: Member, demands: Demands, cage: Cage, end: int, angle: float) -> float:
    """Nominal, under the axial load of the earthquake that leaves it least."""
    return strength_of(cage, member.fy).moment_range(demands.shaken[end], angle - member.column.angle)[0]


def is_light(member: Member, demands: Demands) -> bool:
    return demands.axial[1] <= LIGHT_LOAD * member.shape.concrete.fc * member.shape.area


def joint_result(joint: Joint, angle: float, sum_Mnc: float) -> JointResult:
    member = joint.member
    depth, width = _sides_along(member, angle)
    heights = (member.layout.height + member.above.layout.height) / 2 if member.above else math.inf
    Vu = max(
        e060.joint_shear(member.fy, top, bottom, OVERSTRENGTH * moment / heights)
        for moment, top, bottom in joint.senses(angle, with_slab=False)
    )
    bj = min(e060.effective_width(width, depth, end.width, abs(end.offset)) for end in joint.along(angle))
    phi_Vn = e060.joint_strength(
        e060.confinement_coefficient(_confined_faces(joint)), member.shape.concrete.fc, bj, depth
    )
    moments = joint.beam_moment(angle), sum_Mnc
    return JointResult(member.layout.index, member.column.name, angle, *moments, bool(member.above), Vu, phi_Vn)


def _sides_along(member: Member, angle: float) -> tuple[float, float]:
    """A round joint is the square of its area. An oblique beam is credited with the shorter side both ways."""
    sides, axis = (member.type.depth, member.type.width), axis_along(member, angle)
    if abs(math.cos(angle - member.angle(axis))) > IN_LINE:
        return sides[axis], sides[1 - axis]
    return min(sides), min(sides)


def _confined_faces(joint: Joint) -> set[int]:
    """A beam must cover three quarters of the face's width, and of the joint's depth."""
    member, faces = joint.member, set()
    for end in (beam.end for beam in joint.beams):
        half, offset = member.shape.sides[1 - axis_along(member, end.angle)] / 2, abs(end.offset)
        covered = min(offset + end.width / 2, half) - max(offset - end.width / 2, -half)
        if min(covered / (2 * half), end.depth / member.joint_depth) >= e060.CONFINING_SHARE - 1e-9:
            faces.add(round((end.angle - member.column.angle) / (math.pi / 2)) % 4)
    return faces


def joint_checks(joint: Joint, cage: Cage, results: Sequence[JointResult], subject: Subject) -> Iterator[Check]:
    member = joint.member
    for result in results:
        if result.strong:
            remedy = _("Deepen the columns along these beams or give them more steel, or give the beams less.")
            yield rules.STRONG_COLUMN.compare(
                subject, e060.least_column_moments(result.sum_Mnv), result.sum_Mnc, remedy
            )
        remedy = _("Enlarge the column or raise its f'c, or deepen the beams so that they need less steel.")
        yield rules.JOINT_SHEAR.compare(subject, result.Vu, result.phi_Vn, remedy)
    for end in (beam.end for beam in joint.beams):
        if member.detailing_along(end.angle) == "frames":
            yield _anchorage(member, cage, end, subject)


def _anchorage(member: Member, cage: Cage, end: BeamEnd, subject: Subject) -> Check:
    shape, db = member.shape, end.thickest_bar.diameter
    depth, width = _sides_along(member, end.angle)
    if end.passes:
        rule, needed, behind = rules.PASSING_BARS, e060.least_depth_for_passing_bars(db), 0.0
    else:
        inside_the_cage = shape.cover + cage.tie.diameter + cage.thickest.diameter
        beside = (width - end.width) / 2 - abs(end.offset) + BEAM_BAR_INSET
        psi = e060.COVERED_HOOK if max(inside_the_cage, beside) >= e060.GOOD_SIDE_COVER else 1.0
        rule, needed = rules.HOOKED_BARS, reduced_hook_length(psi, db, member.fy, shape.concrete.fc)
        behind = max(shape.cover + cage.tie.diameter, e060.GOOD_TAIL_COVER)
    remedy = _(
        "Make the column at least {size} long along beam {beam}, or enlarge that beam so that thinner bars serve.",
        size=CM.show(math.ceil((needed + behind) / CM) * CM),
        beam=end.beam,
    )
    return rule.compare(subject, needed, depth - behind, remedy)
