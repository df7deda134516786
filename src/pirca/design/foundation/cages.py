"""The bars of ribs, straps and ties: continuous top and bottom bars in closed hoops."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from pirca.bars import D1, D1_2, D3_4, D3_8, D5_8, Bar, Bars, BarSet, Hoops, area_of
from pirca.checks import Check, Subject
from pirca.codes.e060 import beams, flexure, footings, shear
from pirca.codes.e060.loads import PHI_FLEXURE, PHI_SHEAR
from pirca.design.ductility import Detailing
from pirca.design.foundation import rules
from pirca.design.foundation.ground import Ground
from pirca.language import _
from pirca.model.foundation import Cage

CHOICES = sorted(
    [
        Bars(count, bar)
        for bar, counts in ((D1_2, (2, 3)), (D5_8, (2, 3, 4)), (D3_4, (3, 4, 5, 6)), (D1, (4, 5, 6, 8, 10, 12, 14)))
        for count in counts
    ],
    key=lambda bars: bars.area,
)
SPACINGS = (0.30, 0.25, 0.20, 0.15, 0.125, 0.10)
TIES = ((D3_8, 2), (D1_2, 2), (D3_8, 4), (D1_2, 4))
FIRST_HOOP = beams.FIRST_HOOP["frames"]
UNNAMED = Subject("footing", "")


@dataclass(frozen=True)
class BeamForces:
    """Factored. A beam between footings has a clear `span`; one that the earthquake bends has a `detailing`."""

    sagging: float = 0.0
    hogging: float = 0.0
    shear: float = 0.0
    tension: float = 0.0
    span: float | None = None
    detailing: Detailing = "exempt"


@dataclass(frozen=True)
class Beam:
    ground: Ground
    width: float
    height: float
    forces: BeamForces

    def _layers(self, bars: BarSet, tie: Bar) -> int:
        db = max(group.bar.diameter for group in bars)
        clear = max(db, beams.LEAST_GAP)
        in_a_layer = math.floor((self.width - 2 * (footings.FORMED_COVER + tie.diameter) + clear) / (db + clear))
        return math.ceil(sum(group.count for group in bars) / max(in_a_layer, 0.1))

    def depth(self, bars: BarSet, tie: Bar) -> float:
        db = max(group.bar.diameter for group in bars)
        layers = (self._layers(bars, tie) - 1) * (db + beams.LEAST_GAP) / 2
        return max(self.height - footings.SOIL_COVER - tie.diameter - db / 2 - layers, 0.01)

    def _moment(self, bars: BarSet, tie: Bar, tension: float = 0.0) -> float:
        fy = self.ground.fy
        As = max(area_of(bars) - tension / (2 * PHI_FLEXURE * fy), 0.0)
        return flexure.nominal_moment(As, fy, self.ground.concrete.fc, self.width, self.depth(bars, tie))

    def _face(self, subject: Subject, bars: BarSet, tie: Bar, Mu: float) -> Iterator[Check]:
        fy, fc, As, d = self.ground.fy, self.ground.concrete.fc, area_of(bars), self.depth(bars, tie)
        more, larger = _("Add bars, or make it deeper."), _("Make it wider or deeper.")
        thickest = max(group.bar for group in bars)
        fits = self._layers(bars, tie) <= 2 and sum(group.count for group in bars) >= 2
        held = tie >= beams.least_hoop(thickest, frames=self.forces.detailing == "frames")
        yield rules.BEAM_BARS.require(
            subject, fits and held, _("Use two or more bars on each face, in at most two layers, and thicker ties.")
        )
        yield rules.BEAM_GREATEST_STEEL.compare(subject, As, flexure.greatest_steel(fy, fc, self.width, d), larger)
        yield rules.BEAM_LEAST_STEEL.compare(subject, flexure.least_steel(fc, fy, self.width, d), As, _("Add bars."))
        if Mu > 0:
            strength = flexure.design_moment(self._moment(bars, tie, self.forces.tension))
            yield rules.BEAM_FLEXURE.compare(subject, Mu, strength, more)
        if self.forces.tension:  # half on each face
            yield rules.BEAM_TENSION.compare(subject, self.forces.tension, footings.tie_strength(2 * As, fy), more)

    def _moments(self, faces: Iterable[BarSet], tie: Bar) -> tuple[float, float]:
        """Top and bottom. In a seismic beam each face has a share of the other's strength: 21.4.4.3, 21.5.2.2."""
        strongest = max((self._moment(bars, tie, self.forces.tension) for bars in faces), default=0.0)
        least = beams.FACE_SHARE.get(self.forces.detailing, 0.0) * PHI_FLEXURE * strongest
        return max(self.forces.hogging, least), max(self.forces.sagging, least)

    def design_shear(self, cage: Cage) -> float:
        """21.4.3 and 21.5.4. The factor of 2.5 is put on the whole shear, and not only on the earthquake's."""
        forces = self.forces
        if forces.detailing == "exempt" or forces.span is None:
            return forces.shear
        hinges = sum(self._moment(bars, cage.ties.bar) for bars in (cage.top, cage.bottom)) / forces.span
        return max(forces.shear, 1.25 * hinges if forces.detailing == "frames" else min(hinges, 2.5 * forces.shear))

    def shear_strength(self, cage: Cage) -> float:
        fc, b, d = self.ground.concrete.fc, self.width, self._least(cage)[0]
        Vc = shear.concrete_shear_with_axial(fc, b, d, -self.forces.tension, b * self.height)
        Vs = shear.stirrup_shear(
            cage.legs * cage.ties.bar.area, shear.stirrup_fy(self.ground.fy), d, cage.ties.widest()
        )
        return shear.design_shear(Vc, Vs, shear.greatest_stirrup_shear(fc, b, d))

    def least_moment_strength(self, cage: Cage) -> float:
        return PHI_FLEXURE * min(self._moment(bars, cage.ties.bar) for bars in (cage.top, cage.bottom))

    def _end_spacing(self, cage: Cage) -> float:
        d, db = self._least(cage)
        if self.forces.detailing == "frames":
            return beams.hoop_spacing_in_frames(d, db, cage.ties.bar.diameter)
        return beams.hoop_spacing_with_walls(d, db, cage.ties.bar.diameter)

    def _least(self, cage: Cage) -> tuple[float, float]:
        """Effective depth and bar diameter."""
        d = min(self.depth(bars, cage.ties.bar) for bars in (cage.top, cage.bottom))
        return d, min(group.bar.diameter for group in (*cage.top, *cage.bottom))

    def _hoops(self, subject: Subject, cage: Cage) -> Iterator[Check]:
        fc, fyt, b, forces = self.ground.concrete.fc, shear.stirrup_fy(self.ground.fy), self.width, self.forces
        (d, db), Vu, s, Av = (
            self._least(cage),
            self.design_shear(cage),
            cage.ties.widest(),
            cage.legs * cage.ties.bar.area,
        )
        Vc = shear.concrete_shear_with_axial(fc, b, d, -forces.tension, b * self.height)
        limits = []
        if Vu > 0:
            strength = self.shear_strength(cage)
            yield rules.BEAM_SHEAR.compare(subject, Vu, strength, _("Use closer ties, or make it wider or deeper."))
            limits.append(shear.greatest_spacing(Vu / PHI_SHEAR - Vc, fc, b, d))
        if shear.needs_least_stirrups(Vu, PHI_SHEAR * Vc):
            limits.append(Av / shear.least_stirrup_area(fc, fyt, b, 1.0))
        if forces.span is not None:
            limits.append(footings.greatest_hoop_spacing(min(b, self.height), db))
        closer = _("Use closer ties.")
        yield from (rules.BEAM_TIES.compare(subject, s, limit, closer) for limit in limits)
        if forces.detailing != "exempt":
            yield rules.BEAM_TIES.compare(
                subject, cage.ties.widest(0, 2 * self.height), self._end_spacing(cage), closer
            )
        if forces.detailing == "frames":
            apart = (b - 2 * footings.FORMED_COVER - cage.ties.bar.diameter) / max(cage.legs - 1, 1)
            yield rules.BEAM_TIES.compare(subject, apart, beams.LARGEST_LEG_DISTANCE, _("Use ties with more legs."))

    def checks(self, subject: Subject, cage: Cage, *, chosen: bool = False) -> Iterator[Check]:
        if chosen:
            yield from rules.with_remedy(self.checks(subject, cage), _("Make it wider or deeper."))
            return
        faces = cage.top, cage.bottom
        for bars, Mu in zip(faces, self._moments(faces, cage.ties.bar), strict=True):
            yield from self._face(subject, bars, cage.ties.bar, Mu)
        yield from self._hoops(subject, cage)
        if self.forces.detailing == "frames":
            yield rules.BEAM_SIZE.compare(
                subject, beams.least_frame_width(self.height), self.width, _("Make it wider.")
            )

    def choose(self) -> Cage:
        """The lightest that serves, or else the heaviest that the section admits, which then fails."""
        for tie, legs in TIES[: 4 if self.width >= 0.4 else 2]:
            faces = [self._choose_face(tie, Mu) for Mu in self._moments((), tie)]
            top, bottom = (self._choose_face(tie, Mu) for Mu in self._moments(faces, tie))
            for spacing in SPACINGS:
                cage = Cage(top, bottom, Hoops(tie, (), spacing), legs)
                if self.forces.detailing != "exempt" and spacing > (limit := self._end_spacing(cage)):
                    close = next((own for own in SPACINGS if own <= limit), 0.075)
                    zones = (1, FIRST_HOOP), (math.ceil((2 * self.height - FIRST_HOOP) / close - 1e-9), close)
                    cage = replace(cage, ties=Hoops(tie, zones, spacing))
                if rules.all_pass(self._hoops(UNNAMED, cage)):
                    return cage
        return cage

    def _choose_face(self, tie: Bar, Mu: float) -> BarSet:
        best = CHOICES[0]
        for bars in CHOICES:
            failed = {check.rule for check in self._face(UNNAMED, (bars,), tie, Mu) if check.status == "fail"}
            if not failed:
                return (bars,)
            if not failed & {rules.BEAM_BARS, rules.BEAM_GREATEST_STEEL}:
                best = bars
        return (best,)
