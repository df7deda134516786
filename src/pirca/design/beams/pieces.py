"""The spans of a storey's beams, gathered into straight lines whatever the way in which they were drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pirca.analysis.member_forces import MemberForces, SpanForces
from pirca.fem import Floats
from pirca.model.contacts import Contact
from pirca.model.geometry import NEAR, TOUCH, Axis, overlap
from pirca.model.layout import PlacedBeam, StoreyLayout

# Bars run through a support up to this long. They are anchored in a longer one.
LONGEST_JOINT = 1.0


@dataclass(frozen=True, eq=False)
class Piece:
    """A span by the stations of its line, with its rows. `supports` leave out the beams of the line itself."""

    beams: tuple[PlacedBeam, ...]
    stations: Floats
    moment: Floats
    shear: Floats
    torsion: Floats
    supports: tuple[tuple[Contact, ...], tuple[Contact, ...]]

    @property
    def faces(self) -> tuple[float, float]:
        return float(self.stations[0]), float(self.stations[-1])

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(beam.beam.name for beam in self.beams))


@dataclass(frozen=True, eq=False)
class Line:
    axis: Axis
    beams: tuple[PlacedBeam, ...]
    pieces: tuple[Piece, ...]


def eastward(axis: Axis) -> Axis:
    """Towards +X, or towards +Y if it runs north and south."""
    c, s = axis.direction
    return axis if (c > 0 if abs(c) > 1e-3 else s > 0) else Axis(axis.origin, (-c, -s))


def lines_of(forces: MemberForces, layout: StoreyLayout) -> Iterator[Line]:
    for beams in _collinear(sorted(layout.beams, key=lambda beam: beam.beam.name)):
        axis, own = eastward(beams[0].footprint.axis), {beam.beam.name for beam in beams}
        pieces = [_piece(axis, beam, span, own) for beam in beams for span in forces.beam(layout, beam)]
        joined: list[Piece] = []
        for piece in sorted(pieces, key=lambda piece: piece.faces):
            if joined and _is_one_span(forces, joined[-1], piece):
                piece = _joined(joined.pop(), piece)
            joined.append(piece)
        yield Line(axis, beams, tuple(joined))


def _collinear(beams: Sequence[PlacedBeam]) -> list[tuple[PlacedBeam, ...]]:
    groups: list[tuple[PlacedBeam, ...]] = []
    for beam in beams:
        touched = [group for group in groups if any(_continues(beam, other) for other in group)]
        groups = [group for group in groups if group not in touched]
        groups.append((*(other for group in touched for other in group), beam))
    return groups


def _continues(beam: PlacedBeam, other: PlacedBeam) -> bool:
    own, theirs = beam.footprint, other.footprint
    if not own.axis.parallel(theirs.axis):
        return False
    near = min(theirs.ends, key=own.distance)
    if abs(own.axis.offset(near)) > abs(own.width - theirs.width) / 2 + 0.05:
        return False
    gap = -overlap(own.extent, own.axis.shadow(theirs.ends))
    shared = {contact.member for contact in beam.contacts} & {contact.member for contact in other.contacts}
    return gap <= 2 * TOUCH or (gap <= LONGEST_JOINT and bool(shared))


def _piece(axis: Axis, beam: PlacedBeam, span: SpanForces, own: set[str]) -> Piece:
    drawn = beam.footprint.axis
    first, last = (axis.station(drawn.point(station)) for station in (span.span.start, span.span.end))
    stations = np.linspace(first, last, len(span.stations))
    start, end = (tuple(c for c in contacts if c.member not in own) for contacts in span.span.supports)
    if first < last:
        return Piece((beam,), stations, span.moment, span.shear, span.torsion, (start, end))
    return Piece((beam,), stations[::-1], span.moment[::-1], -span.shear[::-1], span.torsion[::-1], (end, start))


def _is_one_span(forces: MemberForces, before: Piece, after: Piece) -> bool:
    """Pieces that meet in the air, or on a beam that hangs from them rather than holds them up."""
    supports = (*before.supports[1], *after.supports[0])
    if not supports:
        return after.faces[0] - before.faces[1] <= NEAR
    reaction = forces.loading.dead(after.shear[0] - before.shear[-1])
    shared = not before.supports[1] or not after.supports[0] or after.faces[0] - before.faces[1] <= LONGEST_JOINT
    return shared and all(contact.kind == "beam" for contact in supports) and bool(reaction <= 0)


def _joined(before: Piece, after: Piece) -> Piece:
    ahead = after.stations > before.faces[1] + 1e-6
    rows = [
        np.concatenate([getattr(before, name), getattr(after, name)[ahead]])
        for name in ("stations", "moment", "shear", "torsion")
    ]
    return Piece(
        (*before.beams, *after.beams), rows[0], rows[1], rows[2], rows[3], (before.supports[0], after.supports[1])
    )
