"""The concrete of one rectangle of a footing, plain or reinforced."""

from collections.abc import Iterator

from pirca.checks import Check, Subject
from pirca.codes.e060 import footings, punching
from pirca.codes.e060.loads import PHI_COMPRESSION
from pirca.codes.e060.materials import compression_development_length, hook_length
from pirca.design.foundation import rules
from pirca.design.foundation.ground import Ground
from pirca.design.foundation.mats import METRE, Bending, Slab
from pirca.design.foundation.pad_forces import PieceForces
from pirca.design.foundation.pads import Pad, bounds
from pirca.design.foundation.rigid import RigidSystem
from pirca.design.foundation.supports import Support
from pirca.fem import Floats
from pirca.language import _
from pirca.model.foundation import Mats

UNDER_DOWELS = 0.10  # the cover and the bars on which their hooks rest
THICKER = _("Make it thicker.")
LARGER = _("No bars serve. Make the footing thicker, founding deeper if need be, or use a raft.")


def dowel_length(ground: Ground, support: Support, fc: float) -> float:
    """A hook serves only in tension."""
    if support.bar is None:
        return 0.0
    db = support.bar.diameter
    return max(hook_length(db, ground.fy, fc), compression_development_length(db, ground.fy, fc))


def dowel_checks(ground: Ground, subject: Subject, support: Support, fc: float, depth: float) -> Iterator[Check]:
    if support.bar:
        remedy = _("Make it thicker under {name}, or use thinner bars in that member.", name=support.name)
        yield rules.DOWELS.compare(subject, dowel_length(ground, support, fc), depth - UNDER_DOWELS, remedy)
    elif not support.masonry:
        yield rules.DOWELS.skip(subject, _("The bars of {name} are not known.", name=support.name))


def bearing_check(subject: Subject, support: Support, cases: Floats, phi: float, fc: float, spread: float) -> Check:
    """`spread` is how many times wider than the member the concrete under it is."""
    A1 = support.shape.area
    return rules.BEARING.compare(
        subject,
        max(float((cases @ support.axial).max()), 0.0),
        footings.bearing_strength(phi, fc, A1, A1 * spread**2),
        _("Use stronger concrete in the foundation, or enlarge {name}.", name=support.name),
    )


class PadConcrete:
    """The thickness is an argument, so that one set of forces serves to try several."""

    def __init__(self, system: RigidSystem, pad: Pad) -> None:
        self.ground, self.pad, self.cases = system.ground, pad, system.factored.cases
        self.pieces = [PieceForces(system, pad, index) for index in range(len(pad.pieces))]
        each = [piece.bending for piece in self.pieces]
        ways = [
            (
                max(own.sagging[way] for own in each),
                max(own.hogging[way] for own in each),
                max(each, key=lambda own: own.sagging[way]).room[way],
            )
            for way in (0, 1)
        ]
        sagging, hogging, room = zip(*ways, strict=True)
        self.bending = Bending(sagging, hogging, any(own.needs_top for own in each), room)

    def steel(self, thickness: float) -> Mats | None:
        spec = self.pad.spec
        return None if spec.cyclopean else spec.steel or Slab(self.ground, thickness).choose(self.bending)

    def checks(self, subject: Subject, thickness: float, mats: Mats | None) -> Iterator[Check]:
        fc = self.ground.concrete.fc if mats else footings.CYCLOPEAN_FC
        for support in self.pad.supports:
            yield from dowel_checks(self.ground, subject, support, fc, thickness)
        for torque in (piece.torque for piece in self.pieces if piece.torque is not None):
            phi = footings.PHI_PLAIN if mats else footings.PHI_CYCLOPEAN
            strength = footings.plain_torsion(phi, fc, self.pad.strip.width, thickness - footings.LOST_TO_SOIL)
            yield rules.TORSION.compare(subject, torque, strength, _("Make it thicker, or hold it with strap beams."))
        yield from self._reinforced(subject, thickness, mats) if mats else self._plain(subject, thickness)

    def bearing_checks(self, subject: Subject) -> Iterator[Check]:
        strip, plain = self.pad.strip, self.pad.spec.cyclopean
        phi, fc = (
            (footings.PHI_CYCLOPEAN, footings.CYCLOPEAN_FC) if plain else (PHI_COMPRESSION, self.ground.concrete.fc)
        )
        for support in self.pad.supports:
            edges = strip.extent, (-strip.width / 2, strip.width / 2)
            spread = min(
                1 + 2 * max(min(face[0] - edge[0], edge[1] - face[1], 2 * self.pad.thickness), 0) / (face[1] - face[0])
                for face, edge in zip(bounds(strip.axis, [support]), edges, strict=True)
            )
            yield bearing_check(subject, support, self.cases, phi, fc, spread)

    def _plain(self, subject: Subject, thickness: float) -> Iterator[Check]:
        h, remedy = thickness - footings.LOST_TO_SOIL, _("Make it thicker, or reinforce it.")
        section = footings.PHI_CYCLOPEAN, footings.CYCLOPEAN_FC, METRE, h
        yield rules.THICKNESS.compare(subject, footings.LEAST_PLAIN_THICKNESS, thickness, THICKER)
        Mu = max(*self.bending.sagging, *self.bending.hogging)
        yield rules.FLEXURE.compare(subject, Mu, footings.plain_moment(*section), remedy)
        Vu = max(piece.shear(h) for piece in self.pieces)
        yield rules.SHEAR.compare(subject, Vu, footings.plain_shear(*section), remedy)

    def _reinforced(self, subject: Subject, thickness: float, mats: Mats) -> Iterator[Check]:
        slab = Slab(self.ground, thickness)
        d = max(slab.least_depth(mats), 0.01)
        over_bars = thickness - footings.SOIL_COVER - mats.bottom.bar.diameter - mats.bottom_across.bar.diameter
        yield rules.THICKNESS.compare(subject, footings.LEAST_DEPTH_OVER_BARS, over_bars, THICKER)
        bars = slab.checks(subject, self.bending, mats)
        yield from bars if self.pad.spec.steel else rules.with_remedy(bars, LARGER)
        yield slab.shear_check(subject, max(piece.shear(d) for piece in self.pieces), d)
        for piece in self.pieces:
            for support in piece.piece.supports:
                # A wall that is joined to others cannot punch through by itself.
                if (not support.wall or len(piece.body.supports) == 1) and (found := piece.punching(support, d)):
                    limit = punching.punching_stress_limit(
                        self.ground.concrete.fc, found.beta, punching.ALPHA_S[found.sides], d, found.perimeter
                    )
                    yield rules.PUNCHING.compare(subject, found.stress, limit, THICKER)
