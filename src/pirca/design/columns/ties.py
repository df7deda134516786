"""What a column asks of its ties. Design turns these limits into spacings, and the checks hold spacings to them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from pirca.bars import Hoops, steel_area
from pirca.checks import Check, Subject, within
from pirca.codes.e060 import columns as e060
from pirca.codes.e060 import shear, torsion
from pirca.codes.e060.joints import LARGEST_HOOP_SPACING
from pirca.codes.e060.loads import PHI_SHEAR
from pirca.design.columns import rules
from pirca.design.columns.cage import AXES, Cage, Legs
from pirca.design.columns.task import Task
from pirca.language import _
from pirca.units import CM


@dataclass(frozen=True)
class _Shear:
    axis: int
    Vu: float
    Vc: float
    Vs_max: float
    bw: float
    d: float

    @property
    def Vs(self) -> float:
        """What the ties have to carry."""
        return max(self.Vu / PHI_SHEAR - self.Vc, 0.0)


class TieLimits:
    def __init__(self, task: Task, cage: Cage) -> None:
        member, shape = task.member, cage.shape
        self.task, self.cage = task, cage
        self.fc, self.fyt, self.torsion = shape.concrete.fc, shear.stirrup_fy(member.fy), task.demands.torsion
        self.throughout = task.is_confined_throughout(cage)
        self.detailing = "frames" if self.throughout else member.detailing
        self.half_height = member.clear_height / 2
        shallowest = min((beam.type.depth for beam in member.beams), default=member.slab_thickness)
        self.end_length = e060.confined_length(member.layout.height - shallowest, max(shape.sides))
        self.confined_length = self.half_height if self.throughout else min(self.end_length, self.half_height)
        self.hoop_area, self.hoop_perimeter = (
            shape.area_inside(cage.hoop_inset),
            shape.perimeter_inside(cage.hoop_inset),
        )
        self.shears = [self._shear(axis) for axis in member.free_axes]

    def _shear(self, axis: int) -> _Shear:
        shape = self.cage.shape
        bw, d = shape.sides[1 - axis], self.cage.effective_depth(axis)
        Vc = shear.concrete_shear_with_axial(self.fc, bw, d, self.task.demands.axial[0], shape.area)
        return _Shear(
            axis, self.task.design_shear(self.cage, axis), Vc, shear.greatest_stirrup_shear(self.fc, bw, d), bw, d
        )

    def area(self, axis: int, legs: Legs) -> float:
        return steel_area(self.cage.usable(legs)[axis], self.cage.tie.area)

    def _spacing_for_least_area(self, axis: int, legs: Legs) -> float:
        bw = self.cage.shape.sides[1 - axis]
        return self.area(axis, legs) / shear.least_stirrup_area(self.fc, self.fyt, bw, 1.0)

    def _lost_to_torsion(self, spacing: float) -> float:
        """Of each leg, although only the outer hoop works in torsion."""
        return e060.torsion_leg_area(self.torsion, spacing, self.hoop_area, self.fyt) if self.torsion else 0.0

    @property
    def plain_spacing(self) -> float:
        cage = self.cage
        return shear.greatest_tie_spacing(cage.thinnest.diameter, cage.tie.diameter, min(cage.shape.sides))

    def spacing(self, legs: Legs) -> float:
        """Anywhere in the column, apart from the strength in shear."""
        limits = [self.plain_spacing]
        if self.detailing == "frames":
            limits.append(e060.middle_spacing_in_frames(self.cage.thinnest.diameter))
        if self.torsion:
            limits.append(torsion.greatest_spacing(self.hoop_perimeter))
        for own in self.shears:
            if self.detailing == "walls":
                limits.append(e060.middle_spacing_with_walls(own.d))
            if self.torsion or shear.needs_least_stirrups(own.Vu, PHI_SHEAR * own.Vc):
                limits.append(shear.greatest_spacing(own.Vs, self.fc, own.bw, own.d))
                limits.append(self._spacing_for_least_area(own.axis, legs))
        return min(limits)

    def shear_spacing(self, legs: Legs) -> float:
        """For strength, as far as ties can give it."""
        needs = [
            min(own.Vs, own.Vs_max) / (self.fyt * own.d * self.cage.usable(legs)[own.axis]) + self._lost_to_torsion(1.0)
            for own in self.shears
        ]
        return self.cage.tie.area / max([*needs, 1e-12])

    def _stresses(self, own: _Shear) -> tuple[float, float]:
        return (
            torsion.combined_stress(own.Vu, self.torsion, own.bw, own.d, self.hoop_area, self.hoop_perimeter),
            torsion.greatest_stress(own.Vc, self.fc, own.bw, own.d),
        )

    @property
    def end_spacing(self) -> float:
        if self.detailing == "exempt":
            return math.inf
        limit = e060.end_spacing_in_frames if self.detailing == "frames" else e060.end_spacing_with_walls
        return limit(self.cage.thinnest.diameter, min(self.cage.shape.sides))

    def confining_area(self, axis: int, spacing: float) -> float:
        shape = self.cage.shape
        rest = self.fc, self.fyt, shape.area, shape.area_inside(shape.cover)
        if shape.round:
            return e060.round_confining_area(spacing, shape.depth - 2 * shape.cover, *rest)
        return e060.confining_area(spacing, shape.sides[1 - axis] - 2 * self.cage.hoop_inset, *rest)

    def confining_spacing(self, legs: Legs) -> float:
        if self.detailing != "frames":
            return math.inf
        return min(self.area(axis, legs) / self.confining_area(axis, 1.0) for axis in AXES)

    def joint_spacing(self, legs: Legs) -> float:
        member = self.task.member
        limits = [self._spacing_for_least_area(axis, legs) for axis in AXES if member.frame_beams]
        if member.detailing == "frames":
            limits += [self.end_spacing, self.confining_spacing(legs)]
        return min([*limits, math.inf if member.detailing == "exempt" else LARGEST_HOOP_SPACING])

    def holds_its_bars(self, legs: Legs) -> bool:
        """7.10.5.3: every other bar, and none far from a held one. A circular hoop holds them all."""
        cage = self.cage
        return cage.shape.round or all(
            (gap := cage.widest_gap(axis, legs)) == 1
            or (gap == 2 and within(cage.pitch(axis) - cage.thinnest.diameter, e060.FARTHEST_FROM_HELD_BAR))
            for axis in AXES
        )

    def leg_spacing(self, legs: Legs) -> float:
        """Zero where 21.6.4.3 does not apply."""
        cage = self.cage
        if self.detailing != "frames" or cage.shape.round:
            return 0.0
        return max(cage.widest_gap(axis, legs) * cage.pitch(axis) for axis in AXES)

    def checks(self, hoops: Hoops, legs: Legs, subject: Subject) -> Iterator[Check]:
        cage, widest = self.cage, hoops.widest(0.0, self.half_height)
        least = shear.least_tie(cage.thickest)
        remedy = _("Use ties of {bar}.", bar=least.name)
        yield rules.TIE_BAR.compare(subject, least.diameter, hoops.bar.diameter, remedy)
        limit = self.spacing(legs)
        remedy = _("Space the ties at no more than {spacing}.", spacing=_shown(limit))
        yield rules.TIE_SPACING.compare(subject, widest, limit, remedy)
        if hoops.zones:
            remedy = _("Put the first tie within {spacing} of the face.", spacing=_shown(self.plain_spacing / 2))
            yield rules.FIRST_TIE.compare(subject, hoops.first, self.plain_spacing / 2, remedy)
        more_legs = _("Add cross-ties, each with a bar to hold at both ends.")
        yield rules.HELD_BARS.require(subject, self.holds_its_bars(legs), more_legs)
        if leg_spacing := self.leg_spacing(legs):
            yield rules.LEG_SPACING.compare(subject, leg_spacing, e060.FARTHEST_LEGS, more_legs)
        yield from self._confinement_checks(hoops, legs, subject)
        for own in self.shears:
            yield from self._shear_checks(own, widest, legs, subject)

    def _confinement_checks(self, hoops: Hoops, legs: Legs, subject: Subject) -> Iterator[Check]:
        close, length = hoops.widest(0.0, self.confined_length), CM.show(self.confined_length)
        if self.detailing != "exempt":
            spacing = _shown(min(self.end_spacing, self.confining_spacing(legs)))
            if self.throughout:
                remedy = _("Space the hoops at no more than {spacing} over the whole height.", spacing=spacing)
            else:
                remedy = _(
                    "Space the hoops at no more than {spacing} over {length} from each end.",
                    spacing=spacing,
                    length=length,
                )
            yield rules.END_SPACING.compare(subject, close, self.end_spacing, remedy)
        if self.detailing == "frames":
            remedy = _("Add cross-ties, use thicker or closer hoops, or enlarge the column.")
            for axis in AXES:
                yield rules.CONFINEMENT.compare(
                    subject, self.confining_area(axis, close), self.area(axis, legs), remedy
                )
        if self.task.member.frame_beams:
            limit = self.joint_spacing(legs)
            remedy = _(
                "The hoops of the column's ends go on through the joint: space them at {spacing}.",
                spacing=_shown(limit),
            )
            yield rules.JOINT_HOOPS.compare(subject, self.in_joint(hoops), limit, remedy)

    def in_joint(self, hoops: Hoops) -> float:
        return hoops.widest(0.0, min(self.end_length, self.half_height))

    def _shear_checks(self, own: _Shear, spacing: float, legs: Legs, subject: Subject) -> Iterator[Check]:
        leg = max(self.cage.tie.area - self._lost_to_torsion(spacing), 0.0)
        Vs = shear.stirrup_shear(steel_area(self.cage.usable(legs)[own.axis], leg), self.fyt, own.d, spacing)
        if any(gap.captive for gap in self.task.member.gaps[own.axis]):
            larger = _("It is a short column: separate it from the sill with a joint, or enlarge it.")
        else:
            larger = _("No ties can carry this shear: widen the column or raise its f'c.")
        closer = _("Add legs, or space the ties at no more than {spacing}.", spacing=_shown(self.shear_spacing(legs)))
        remedy = closer if self.task.member.type.steel and within(own.Vs, own.Vs_max) else larger
        yield rules.SHEAR.compare(subject, own.Vu, shear.design_shear(own.Vc, Vs, own.Vs_max), remedy)
        if self.torsion:
            yield rules.TORSION.compare(subject, *self._stresses(own), larger)
            yield rules.TIE_SPACING.compare(subject, spacing, self.cage.tie.area / self._lost_to_torsion(1.0), closer)


def _shown(spacing: float) -> str:
    """Rounded down to the half centimetre."""
    return CM.show(math.floor(min(spacing, 1.0) * 200 + 1e-6) / 200) if spacing >= 0 else CM.show(spacing)
