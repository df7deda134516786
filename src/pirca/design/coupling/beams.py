"""Each coupling beam with the bars that it was given: when it yields, and what it then passes to its walls."""

from collections.abc import Sequence

import numpy as np

from pirca.analysis.cantilever_model import Link
from pirca.analysis.member_forces import MemberForces
from pirca.checks import within
from pirca.codes.e060.loads import PHI_SHEAR
from pirca.codes.e070 import coupling as e070
from pirca.codes.e070 import shear
from pirca.design.beams.bending import TOP, Bending, Reinforced
from pirca.design.beams.results import BeamsDesign, DesignedSpan
from pirca.design.beams.spans import BeamSpan
from pirca.design.coupling.results import CouplingBeam
from pirca.design.masonry_results import MasonryWall
from pirca.fem import Cut, Floats, Ints
from pirca.model.geometry import NEAR

# One newton, or newton metre: it keeps the multiples of an idle beam finite.
NEXT_TO_NOTHING = 1.0
# Cuts fall this far past midspan, where a node often is.
OFF_CENTRE = 1e-3


def coupling_beams(
    forces: MemberForces, links: Sequence[Link], walls: Sequence[MasonryWall], beams: BeamsDesign
) -> list[CouplingBeam]:
    found: dict[DesignedSpan, Link] = {}
    for line in beams.lines:
        own = [link for link in links if link.layout.name == line.storey]
        found |= {designed: link for designed in line.spans for link in own if _lies_on(designed.span, link)}
    if not found:
        return []
    f = {(wall.forces.layout.index, wall.forces.pier): _reach(wall) for wall in walls}
    return [
        _beam(designed, link, elastic, max(f.get((link.layout.index, pier), 0.0) for pier in link.piers))
        for (designed, link), elastic in zip(found.items(), _moderate_forces(forces, found), strict=True)
    ]


def _reach(wall: MasonryWall) -> float:
    """The multiple to which it takes its beams: cracking stops their rotation, and a flexural hinge does not."""
    return e070.UNREDUCED_MULTIPLE if wall.forces.pier.type.system == "reinforced" else wall.f


def _lies_on(span: BeamSpan, link: Link) -> bool:
    spanning = span.rules.role not in ("on-wall", "cantilever")
    return (
        spanning and link.span.holds(span.axis.point(span.length / 2), NEAR / 2) and span.axis.parallel(link.span.axis)
    )


def _moderate_forces(forces: MemberForces, spans: dict[DesignedSpan, Link]) -> Floats:
    """By span: its shear, and the moment at each face. The earthquake puts no load between them."""
    cuts = [_cuts(forces, designed.span, link) for designed, link in spans.items()]
    resultants = iter(forces.loading.lateral(forces.cuts([cut for own in cuts for cut in own])))
    rows = []
    for designed, own in zip(spans, cuts, strict=True):
        span, total = designed.span, np.sum([next(resultants) for _cut in own], axis=0)
        # As in the design of a lintel over an opening, whose spandrel has no one axis to take moments about.
        middle = np.zeros_like(total[2]) if span.over_opening else np.array(span.axis.normal) @ total[3:5]
        rows.append([total[2], middle - total[2] * span.length / 2, middle + total[2] * span.length / 2])
    x, y = (
        factor
        * shear.MODERATE_FRACTION
        * max(lateral.R0 / shear.SEVERE_R0, 1)
        / (shear.MODERATE_FRACTION if lateral.system == "masonry" else lateral.relief)
        for factor, lateral in zip(forces.loading.factors, (d.lateral for d in forces.analysis.directions), strict=True)
    )
    return np.maximum(forces.loading.earthquake.envelope(np.array(rows), (x, y)), NEXT_TO_NOTHING)


def _cuts(forces: MemberForces, span: BeamSpan, link: Link) -> list[Cut]:
    """Through the elements that pass midspan, at their nodes on the side of the first face."""
    mesh, none = forces.analysis.model.mesh, np.zeros(0, dtype=np.intp)
    middle = np.array([*span.axis.point(span.length / 2), link.layout.top])

    def behind(nodes: Ints) -> list[tuple[int, ...]]:
        stations = (mesh.coordinates[nodes] - middle)[..., :2] @ span.axis.direction
        return [tuple(np.flatnonzero(own < OFF_CENTRE).tolist()) for own in stations]

    frames = zip(link.frames, behind(mesh.frames.nodes[link.frames]), strict=True)
    shells = zip(link.shells, behind(mesh.shells.nodes[link.shells]), strict=True)
    return [
        Cut(middle, none, (), none, 0),  # so that a span with no element of its own still has rows
        *(Cut(middle, none, (), np.array([frame]), ends[0]) for frame, ends in frames if len(ends) == 1),
        *(Cut(middle, np.array([shell]), corners, none, 0) for shell, corners in shells if len(corners) == 2),
    ]


def _beam(designed: DesignedSpan, link: Link, elastic: Floats, f: float) -> CouplingBeam:
    span, cage = designed.span, designed.cage
    Ve, *Me = elastic.tolist()
    strengths = Reinforced(Bending(span, cage.ties.bar, cage.legs), cage).face_strengths
    fixed = [end.fixity == "fixed" for end in span.ends]
    first, last = (Mn if held else (0.0, 0.0) for Mn, held in zip(strengths, fixed, strict=True))
    weak, strong = sorted(e070.hinge_shear(first[face], last[1 - face], span.length) for face in (0, 1))
    gravity = span.demand.service[TOP][[0, -1]].tolist()
    multiples = [e070.yield_multiple(*strengths[end], gravity[end], Me[end]) for end in (0, 1) if fixed[end]]

    Vg, Vn = np.abs(span.demand.isostatic_shear), designed.shear_strength / PHI_SHEAR
    worst = int(((Vg + min(strong, f * Ve)) / Vn).round(9).argmax())
    faces = [span.axis.point(station) for station in (0.0, span.length)]
    arms = [
        max((pier.length / 2 for pier in link.piers if pier.footprint.holds(face, 2 * NEAR)), default=0.0)
        for face in faces
    ]
    return CouplingBeam(
        link.layout,
        designed,
        link.piers,
        lever=span.length + sum(arms),
        Ve=Ve,
        Vp=weak,
        Vu=e070.reachable_shear(float(Vg[worst]), strong, f, Ve),
        Vn=float(Vn[worst]),
        yields_at=min(multiples, default=0.0),
        ductile=within(float(((Vg + strong) / Vn).max()), 1.0),
    )
