"""Steel in the web other than the stirrups for shear: for torsion, on the side faces, and hangers."""

import math
from collections.abc import Iterator

from pirca.bars import D1_2, D3_4, D3_8, D5_8, Bar, Bars
from pirca.checks import Check, Subject
from pirca.codes.e060 import beams as e060
from pirca.codes.e060 import torsion
from pirca.codes.e060.shear import stirrup_fy
from pirca.design.beams import rules
from pirca.design.beams.layers import side_faces
from pirca.design.beams.results import Cage
from pirca.design.beams.spans import BeamSpan, SideLoad
from pirca.language import _

SIDE_SIZES = D3_8, D1_2, D5_8, D3_4
CLOSEST_BARS = 0.05
SERVICE_STRESS_SHARE = 2 / 3  # of fy


class Web:
    def __init__(self, span: BeamSpan, tie: Bar) -> None:
        self.span, self.tie = span, tie
        section = span.section
        self.fyt = stirrup_fy(section.fy)
        across, up = (max(side - 2 * section.cover - tie.diameter, 0.01) for side in (section.width, section.depth))
        self.Aoh, self.Ph = across * up, 2 * (across + up)
        # The area of one leg that torsion takes in a unit length.
        self.At_s = span.torsion / torsion.design_torsion(self.Aoh, 1.0, self.fyt, 1.0) if span.torsion else 0.0
        height = max(up - tie.diameter - D3_8.diameter, 0.01)
        self.side_count = max(math.ceil(height / max(self._side_spacing(), CLOSEST_BARS) - 1e-9) - 1, 0)
        self.side_spacing = height / (self.side_count + 1)
        # The top, the bottom and each pair of side bars take equal parts of the longitudinal steel for torsion.
        self.torsion_share = 0.0
        if span.torsion:
            Al = torsion.longitudinal_steel(self.At_s, self.Ph, section.fc, self.fyt, section.width, section.depth)
            self.torsion_share = Al / (self.side_count + 2)
        self.side_faces = side_faces(section)

    def _side_spacing(self) -> float:
        span, section, limits = self.span, self.span.section, [math.inf]
        if section.depth > e060.SKIN_DEPTH + 1e-9:
            limits.append(e060.skin_spacing(SERVICE_STRESS_SHARE * section.fy, section.cover + self.tie.diameter))
        if span.torsion:
            limits.append(torsion.LARGEST_BAR_SPACING)
        if span.deep:
            limits.append(e060.deep_spacing(section.depth - section.cover - 0.05))
        if span.diagonal_shear:
            limits.append(e060.COUPLING_WEB_SPACING)
        return min(limits)

    @property
    def side_area(self) -> float:
        """What each level of side bars has to have."""
        ratio = e060.COUPLING_WEB_RATIO if self.span.diagonal_shear else e060.DEEP_HORIZONTAL_RATIO * self.span.deep
        return ratio * self.span.section.width * self.side_spacing + self.torsion_share

    def side_bars(self) -> Bars | None:
        if not self.side_count:
            return None
        enough = (bar for bar in SIDE_SIZES if self.side_faces * bar.area >= self.side_area)
        return Bars(self.side_count, next(enough, SIDE_SIZES[-1]))

    def _from_wall(self) -> float:
        """What the wall's horizontal bars put at each level, where they can serve as skin steel."""
        steel = self.span.wall_steel
        if not steel or not steel.horizontal or self.side_area or steel.horizontal.spacing > self._side_spacing():
            return 0.0
        return steel.curtains * steel.horizontal.area_per_length * self.side_spacing

    def _hanger_area(self, load: SideLoad) -> float:
        return e060.hanger_steel(load.force, load.depth, self.span.section.depth, self.fyt)

    def hangers(self, legs: int) -> tuple[tuple[float, int], ...]:
        """In pairs, one on each side of the arriving beam, as far as they fit within half a depth of it."""
        most = max(2 * int(self.span.section.depth / 2 / CLOSEST_BARS), 2)
        return tuple(
            (load.x, min(2 * math.ceil(self._hanger_area(load) / (2 * legs * self.tie.area)), most))
            for load in self.span.side_loads
        )

    def checks(self, subject: Subject, cage: Cage) -> Iterator[Check]:
        given, enlarge = self.span.given is not None, _("Make the beam deeper or wider.")
        if cage.side and given and (from_wall := self._from_wall()):
            yield rules.SIDE_BARS.compare(subject, self.side_area, from_wall, enlarge)
        elif cage.side and given:
            reason = _("It needs {bars} on each side face, and the file cannot give side bars.", bars=str(cage.side))
            yield rules.SIDE_BARS.skip(subject, reason)
        elif cage.side:
            yield rules.SIDE_BARS.compare(subject, self.side_area, self.side_faces * cage.side.bar.area, enlarge)
        for load, (_x, count) in zip(self.span.side_loads, cage.hangers, strict=True):
            if given:
                reason = _(
                    "It needs {count} more stirrups where a beam arrives, which the file cannot give.", count=count
                )
                yield rules.HANGERS.skip(subject, reason)
            else:
                yield rules.HANGERS.compare(
                    subject, self._hanger_area(load), count * cage.legs * self.tie.area, enlarge
                )
