"""The bars of a footing or of a raft's slab: a strip one metre wide, along the length and across it."""

from collections.abc import Iterator
from dataclasses import dataclass

from pirca.bars import D1, D1_2, D3_4, D3_8, D5_8, Spaced
from pirca.checks import Check, Subject
from pirca.codes.e060 import flexure, footings, shear
from pirca.codes.e060.materials import hook_length
from pirca.design.foundation import rules
from pirca.design.foundation.ground import Ground
from pirca.language import _
from pirca.model.foundation import Mats

METRE = 1.0
USUAL_BAR = D3_4.diameter  # for the effective depth while the bars are unknown
CHOICES = sorted(
    [
        Spaced(bar, spacing)
        for bar, spacings in (
            (D3_8, (0.25, 0.20, 0.15)),
            (D1_2, (0.25, 0.20, 0.175, 0.15)),
            (D5_8, (0.25, 0.20, 0.175, 0.15, 0.125)),
            (D3_4, (0.20, 0.175, 0.15, 0.125, 0.10)),
            (D1, (0.15, 0.125)),
        )
        for spacing in spacings
    ],
    key=lambda bars: bars.area_per_length,
)
Pair = tuple[float, float]


@dataclass(frozen=True)
class Bending:
    """Factored, per metre, along and across. `room` is the length in which the bars must be anchored.

    It `needs_top` bars where it spans between members or is pulled up, however small its moments.
    """

    sagging: Pair
    hogging: Pair
    needs_top: bool
    room: Pair = (float("inf"), float("inf"))


@dataclass(frozen=True)
class Slab:
    ground: Ground
    thickness: float
    top_cover: float = footings.FORMED_COVER

    def depth(self, diameters: Pair, way: int, *, top: bool = False) -> float:
        """The bars along the length are the outer layer."""
        under = diameters[0] / 2 if way == 0 else diameters[0] + diameters[1] / 2
        return self.thickness - (self.top_cover if top else footings.SOIL_COVER) - under

    def least_depth(self, mats: Mats | None) -> float:
        return self.depth(_diameters(mats.bottom, mats.bottom_across) if mats else (USUAL_BAR, USUAL_BAR), 1)

    @property
    def plain_moment(self) -> float:
        thickness = self.thickness - footings.LOST_TO_SOIL
        return footings.plain_moment(footings.PHI_PLAIN, self.ground.concrete.fc, METRE, thickness)

    def shear_check(self, subject: Subject, Vu: float, d: float) -> Check:
        strength = footings.shear_without_stirrups(shear.concrete_shear(self.ground.concrete.fc, METRE, d))
        return rules.SHEAR.compare(subject, Vu, strength, _("Make it thicker."))

    def choose(self, bending: Bending) -> Mats:
        """The lightest that serve, or else the heaviest that the section admits, which then fail."""
        has_top = bending.needs_top or max(bending.hogging) > self.plain_moment
        bottom = self._choose_face(bending, has_top, top=False)
        return Mats(*bottom, *(self._choose_face(bending, has_top, top=True) if has_top else ()))

    def _choose_face(self, bending: Bending, has_top: bool, *, top: bool) -> tuple[Spaced, Spaced]:
        chosen: list[Spaced] = []
        for way in (0, 1):
            best = CHOICES[0]
            for bars in CHOICES:
                d = self.depth(_diameters(chosen[0] if chosen else bars, bars), way, top=top)
                if bars.area_per_length > flexure.greatest_steel(self.ground.fy, self.ground.concrete.fc, METRE, d):
                    break
                best = bars
                if rules.all_pass(self._layer(Subject("footing", ""), bending, bars, d, way, has_top, top=top)):
                    break
            chosen.append(best)
        return chosen[0], chosen[1]

    def checks(self, subject: Subject, bending: Bending, mats: Mats) -> Iterator[Check]:
        has_top = mats.top is not None and mats.top_across is not None
        for top, along, across in ((False, mats.bottom, mats.bottom_across), (True, mats.top, mats.top_across)):
            if along and across:
                for way, bars in enumerate((along, across)):
                    d = self.depth(_diameters(along, across), way, top=top)
                    yield from self._layer(subject, bending, bars, d, way, has_top, top=top)
        add = _("Add top bars.")
        if bending.needs_top:
            yield rules.TOP_STEEL.require(subject, has_top, add)
        if not has_top:
            yield rules.FLEXURE.compare(subject, max(bending.hogging), self.plain_moment, add)

    def _layer(
        self, subject: Subject, bending: Bending, bars: Spaced, d: float, way: int, has_top: bool, *, top: bool
    ) -> Iterator[Check]:
        fy, fc, As = self.ground.fy, self.ground.concrete.fc, bars.area_per_length * METRE
        Mu = (bending.hogging if top else bending.sagging)[way]
        ratio = footings.LEAST_RATIO_OF_A_FACE if has_top else footings.least_ratio(fy)
        closer = _("Use thicker or closer bars.")
        yield rules.LEAST_STEEL.compare(subject, ratio * METRE * self.thickness, As, closer)
        strength = flexure.design_moment(flexure.nominal_moment(As, fy, fc, METRE, d)) if d > 0 else 0.0
        yield rules.FLEXURE.compare(subject, Mu, strength, _("Add bars, or make it thicker."))
        yield rules.GREATEST_STEEL.compare(subject, As, flexure.greatest_steel(fy, fc, METRE, d), _("Make it thicker."))
        yield rules.SPACING.compare(subject, bars.spacing, footings.greatest_mat_spacing(self.thickness), closer)
        # Where plain concrete would do, the bars have no force to anchor.
        if Mu > self.plain_moment and bending.room[way] < float("inf"):
            remedy = _("Use thinner bars, or make the footing thicker.")
            needed = footings.covered_hook_length(hook_length(bars.bar.diameter, fy, fc), bars.bar.diameter)
            yield rules.BAR_ANCHORAGE.compare(subject, needed, bending.room[way], remedy)


def _diameters(along: Spaced, across: Spaced) -> Pair:
    return along.bar.diameter, across.bar.diameter
