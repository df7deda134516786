"""One column with all that is asked of it, whatever its cage."""

import math
from dataclasses import dataclass

from pirca.codes.e060 import columns as e060
from pirca.codes.e060.joints import least_column_moments
from pirca.design.columns.cage import Cage
from pirca.design.columns.demands import Demands
from pirca.design.columns.joints import Joint, column_moment, is_light
from pirca.design.columns.members import Member
from pirca.design.columns.results import ConfiningNeed
from pirca.design.columns.stability import axis_along
from pirca.design.columns.strength import strength_of


@dataclass(eq=False)
class Task:
    member: Member
    demands: Demands
    joint: Joint
    need: ConfiningNeed | None
    above: "Task | None" = None
    below: "Task | None" = None

    def moment(self, cage: Cage, end: int, angle: float) -> float:
        return column_moment(self.member, self.demands, cage, end, angle)

    def is_confined_throughout(self, cage: Cage) -> bool:
        """Also a well loaded column that is weaker than the beams on which it ends (21.6.2.3)."""
        if self.member.is_confined_throughout:
            return True
        if self.above or is_light(self.member, self.demands):
            return False
        return any(
            self.moment(cage, 1, angle) < least_column_moments(self.joint.beam_moment(angle))
            for angle in self.joint.special_lines
        )

    def design_shear(self, cage: Cage, axis: int) -> float:
        """21.4.3 or 21.6.5.1, and never less than the analysis gives."""
        member, demands = self.member, self.demands
        kind, height = member.detailing_along(member.angle(axis)), member.free_height(axis)
        if kind == "exempt":
            return demands.shear[axis]
        strength = strength_of(cage, member.fy)
        bottom, top = (strength.moment_range(loads, axis * math.pi / 2)[1] for loads in demands.shaken)
        captive = any(gap.captive for gap in member.gaps[axis])
        if kind == "frames":
            if not member.gaps[axis]:  # against a wall, the hinges need no help from the beams
                bottom, top = min(bottom, self._from_beams(0, axis)), min(top, self._from_beams(1, axis))
            shear = e060.shear_at_probable_moments(e060.OVERSTRENGTH * bottom, e060.OVERSTRENGTH * top, height)
        else:
            shear = e060.shear_at_nominal_moments(bottom, top, height)
            if not captive:
                shear = min(shear, demands.amplified_shear[axis])
        return max(shear, demands.shear[axis])

    def _from_beams(self, end: int, axis: int) -> float:
        """The most that the beams can bring to one end: its share of the earthquake's moment, and at least half."""
        lower, upper = (self, self.above) if end else (self.below, self)
        angle = self.member.angle(axis)
        if lower is None or lower.joint.unknown or lower.member.is_braced(angle) or lower.member.carried_walls:
            return math.inf
        beams = lower.joint.along(angle)
        if all(beam.cantilever for beam in beams) or not all(beam.Mn_hogging for beam in beams):
            return math.inf
        moments = {
            task: float(task.demands.sway_moments[at, axis_along(task.member, angle)])
            for task, at in ((lower, 1), (upper, 0))
            if task
        }
        share = moments[self] / sum(moments.values()) if moments[self] > 0 else 1.0
        return max(share, 0.5) * lower.joint.beam_moment(angle)
