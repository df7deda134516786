"""Strap beams, and the tie beams that E.030 asks for."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from pirca.checks import Check, Subject
from pirca.codes import e050
from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e060.flexure import required_steel
from pirca.codes.e060.footings import least_beam_side
from pirca.design.ductility import detailing
from pirca.design.foundation import rules
from pirca.design.foundation.arrangement import System
from pirca.design.foundation.cages import UNNAMED, Beam, BeamForces
from pirca.design.foundation.ground import Ground, Size
from pirca.design.foundation.links import along, is_taken, named_link, nearest_links
from pirca.design.foundation.results import FoundationBeam
from pirca.design.foundation.rigid import Link, RigidSystem
from pirca.design.foundation.supports import Support
from pirca.language import _
from pirca.model.foundation import BeamSection, ListedBeam
from pirca.model.geometry import Axis, Strip

TIE, STRAP = (0.25, 0.40), (0.30, 0.50)
STRAP_SLENDERNESS = 8  # its clear span over its first depth
WIDTHS = (0.25, 0.30, 0.40, 0.50, 0.60, 0.80)
DEEPEST = 1.50
USUAL_STEEL = 0.011  # on a face, of the gross area: more is hard to place
ANOTHER_WAY = 0.7  # the sine between two ties that count as two directions


def listed_beams(ground: Ground) -> dict[Link, ListedBeam]:
    """One between members of the same footing has nothing to do, and is left out."""
    return {link: beam for beam in ground.given.beams or () if (link := named_link(ground, beam.between))}


def least_size(ground: Ground, link: Link, given: BeamSection, *, strap: bool) -> Size:
    side, (width, depth) = least_beam_side(link.length), STRAP if strap else TIE
    depth = rounded_up(max(depth, link.length / STRAP_SLENDERNESS if strap else side), 0.1)
    return given.width or rounded_up(max(width, side)), given.depth or min(depth, ground.given.depth or ground.depth)


def sufficient_size(ground: Ground, forces: BeamForces, given: BeamSection, least: Size) -> Size:
    """The smallest from `least` on that passes with an ordinary amount of steel, or else the largest."""
    widths = [given.width] if given.width else sorted({max(own, least[0]) for own in WIDTHS})
    depths = [least[1], *np.arange(least[1] + 0.1, (ground.given.depth or DEEPEST) + 1e-6, 0.1).round(3).tolist()]
    sizes = [(b, h) for b in widths for h in depths[: 1 if given.depth else None]]
    # Depth is cheaper than width, until it drags the whole foundation down with it.
    for b, h in sorted(
        sizes, key=lambda size: (size[1] > ground.depth, size[0] * size[1] * (1 + size[1] / size[0] / 8))
    ):
        needed = required_steel(max(forces.sagging, forces.hogging), ground.fy, ground.concrete.fc, b, h - 0.1)
        if given.steel or needed <= USUAL_STEEL * b * h:
            beam = Beam(ground, b, h, forces)
            if rules.all_pass(beam.checks(UNNAMED, given.steel or beam.choose())):
                return b, h
    return max(sizes)


def _is_weak(ground: Ground) -> bool:
    return ground.bearing < e050.WEAK_SOIL[ground.analysis.hazard.edition.name]


def _is_soft(ground: Ground) -> bool:
    return e050.is_soft_site(ground.analysis.hazard.zone, ground.analysis.hazard.soil)


def _tie_force(rigid: RigidSystem, support: Support) -> float:
    own = rigid.bodies[rigid.index[support]].supports if support.wall else (support,)
    return e050.TIE_SHARE * float((rigid.cases.factored @ np.sum([each.axial for each in own], axis=0)).max())


def strap_forces(rigid: RigidSystem, link: Link) -> BeamForces:
    ground, moments = rigid.ground, rigid.link_moments(link)
    ties = _is_weak(ground) or _is_soft(ground)
    framed = any(not support.masonry for support in link.supports)
    return BeamForces(
        max(float(moments.max()), 0.0),
        max(-float(moments.min()), 0.0),
        float(np.abs(np.diff(moments)).max()) / link.length,
        max(_tie_force(rigid, support) for support in link.supports) if ties else 0.0,
        link.length,
        detailing(ground.analysis, link.axis.angle) if framed else "exempt",
    )


class Beams:
    def __init__(self, ground: Ground, systems: Sequence[System], straps: Mapping[Link, Size]) -> None:
        self.ground, self.straps, self.listed = ground, straps, listed_beams(ground)
        self.rigid_of = {support: system.rigid for system in systems for support in system.rigid.index}
        self.links = [link for system in systems for link in system.rigid.links]
        self.footings = [
            [support for body in bodies for support in system.rigid.bodies[body].supports]
            for system in systems
            for bodies in system.footings
        ]
        proposed = self.listed if ground.given.beams is not None else self._propose_ties()
        self.ties: list[Link] = []
        for link in proposed:
            if link not in straps and (link in self.listed or not is_taken(link, [*straps, *self.ties])):
                self.ties.append(link)

    def needs_ties(self, supports: Sequence[Support]) -> bool:
        """On a soft site the rule is for isolated footings, which the strips of masonry walls are not."""
        isolated = not any(own.masonry for own in supports) or any(not own.wall for own in supports)
        return len(self.footings) > 1 and (_is_weak(self.ground) or (_is_soft(self.ground) and isolated))

    def _propose_ties(self) -> Iterator[Link]:
        for supports in filter(self.needs_ties, self.footings):
            for group in [[own] for own in supports if not own.wall] or [supports]:
                axis = max(group, key=lambda own: round(own.footprint.length, 4)).footprint.axis
                for x, y in (axis.direction, axis.normal):
                    ways = (x, y), (-x, -y)
                    found = [nearest_links(self.ground, group, way) for way in ways]
                    if not any(found):
                        found = [nearest_links(self.ground, group, (x, y), ANOTHER_WAY, both_senses=True)]
                    for _support, link in (links[0] for links in found if links):
                        if not set(link.supports) <= set(supports):
                            yield link

    def tied_check(self, subject: Subject, supports: Sequence[Support]) -> Check:
        axes = [link.axis for link in (*self.links, *self.ties) if set(link.supports) & set(supports)]
        beams = len(axes)
        if len(supports) > 1:
            axes += [support.footprint.axis for support in supports if support.wall]
        holds = beams > 0 and any(first.sine(second) >= ANOTHER_WAY for first, second in combinations(axes, 2))
        return rules.TIED.require(subject, holds, _("Add beams to other footings, in two directions."))

    def design(self) -> Iterator[tuple[FoundationBeam, list[Check]]]:
        order = self.ground.supports.index
        links = sorted((*self.straps, *self.ties), key=lambda link: [order(support) for support in link.supports])
        for number, link in enumerate(links, start=1):
            yield self._design(f"VC-{number}", link)

    def _design(self, name: str, link: Link) -> tuple[FoundationBeam, list[Check]]:
        ground, subject, strap, rigid = (
            self.ground,
            Subject("footing", name),
            link in self.straps,
            self.rigid_of[link.supports[0]],
        )
        given = self.listed[link].section if link in self.listed else BeamSection()
        checks = []
        if strap and rigid.factored.solved:
            forces = strap_forces(rigid, link)
        else:
            tension = max(_tie_force(self.rigid_of[support], support) for support in link.supports)
            forces = BeamForces(tension=tension, span=link.length)
            if strap:
                checks.append(rules.BEAM_FLEXURE.skip(subject, _("Its footings overturn, so it has no forces.")))
        b, h = self.straps.get(link) or sufficient_size(
            ground, forces, given, least_size(ground, link, given, strap=False)
        )
        beam = Beam(ground, b, h, forces)
        cage = given.steel or beam.choose()
        checks += [
            *beam.checks(subject, cage, chosen=given.steel is None),
            rules.BEAM_SIZE.compare(subject, least_beam_side(link.length), min(b, h), _("Make it wider or deeper.")),
            buried_check(ground, subject, h),
        ]
        between = tuple(support.name for support in link.supports)
        strip = Strip(link.axis, _extent(link, link.axis, strap), b)
        return FoundationBeam(name, "strap" if strap else "tie", between, strip, h, cage, forces), checks


def buried_check(ground: Ground, subject: Subject, depth: float) -> Check:
    return rules.BURIED.compare(subject, depth, ground.depth, _("Found deeper."))


def _extent(link: Link, axis: Axis, strap: bool) -> tuple[float, float]:
    """To the far face of each member; a tie stops a little way into a wall that it continues."""
    ends = []
    for support, face, sense in zip(link.supports, (0.0, link.length), (-1, 1), strict=True):
        chord = support.footprint.chord(axis, 1e-6) or (face, face)
        inside = chord[1] - chord[0]
        ends.append(face + sense * (inside if strap or not along([support], axis) else min(inside, 0.5)))
    return ends[0], ends[1]
