"""What holds each end of a span, and how much concrete its bars find there."""

from collections.abc import Iterable, Sequence

from pirca.analysis.columns import PlacedColumn
from pirca.bars import D3_8
from pirca.codes.e060.materials import hook_length
from pirca.design.beams.pieces import LONGEST_JOINT, Line, Piece
from pirca.design.beams.spans import BeamSection, End
from pirca.model.contacts import Contact
from pirca.model.geometry import NEAR, TOUCH, Axis, Interval, Strip, overlap
from pirca.model.joints import SAME_POINT
from pirca.model.layout import PlacedBeam, StoreyLayout

IN_LINE = 0.7  # the cosine from which the model builds a beam into a wall


def room_behind(face: float, end: int, solids: Iterable[Interval]) -> float:
    """How far solid stretches of a line follow each other, from the face at a span's first or last end."""
    stretches = sorted((low - face, high - face) if end else (face - high, face - low) for low, high in solids)
    reached = 0.0
    for near, far in stretches:
        if near <= reached + SAME_POINT:
            reached = max(reached, far)
    return reached


def chords(axis: Axis, strips: Iterable[Strip]) -> list[Interval]:
    return [chord for strip in strips if (chord := strip.chord(axis))]


def anchors_a_hook(room: float, section: BeamSection) -> bool:
    """Of the thinnest bar that a beam takes."""
    return room - section.cover >= hook_length(D3_8.diameter, section.fy, section.fc)


class Supports:
    """Those of one line of beams. Where the building is `walled`, a column in a wall makes no frame."""

    def __init__(self, layout: StoreyLayout, columns: Sequence[PlacedColumn], line: Line, *, walled: bool) -> None:
        self.line, self.walled = line, walled
        self.walls = {wall.wall.name: wall for wall in layout.walls}
        self.columns = {column.name: column for column in columns if column.listed}
        self.solids = chords(line.axis, (wall.footprint for wall in layout.walls))
        self.solids += [self._inside(beam, contact) for beam in line.beams for contact in beam.contacts]

    def _inside(self, beam: PlacedBeam, contact: Contact) -> Interval:
        return self.line.axis.shadow(map(beam.footprint.axis.point, contact.inside))

    def contacts(self, piece: Piece, end: int) -> tuple[Contact, ...]:
        """A piece that starts just past a support rests on the piece before it, and so on that one's supports."""
        face, own = piece.faces[end], {beam.beam.name for beam in self.line.beams}
        return piece.supports[end] or tuple(
            contact
            for beam in self.line.beams
            for contact in beam.contacts
            if beam not in piece.beams
            and contact.member not in own
            and overlap(self._inside(beam, contact), (face, face)) >= -NEAR - TOUCH
        )

    def neighbour(self, piece: Piece, end: int) -> Piece | None:
        """The span just across the support."""
        pieces = self.line.pieces
        index = pieces.index(piece) + (1 if end else -1)
        if 0 <= index < len(pieces) and abs(pieces[index].faces[1 - end] - piece.faces[end]) <= LONGEST_JOINT:
            return pieces[index]
        return None

    def is_framed(self, piece: Piece) -> bool:
        met = (contact.member for end in (0, 1) for contact in self.contacts(piece, end) if contact.kind == "column")
        return any(self._makes_frame(self.columns[name]) for name in met)

    def _makes_frame(self, column: PlacedColumn) -> bool:
        return not (column.seats and self.walled)

    def end(self, piece: Piece, end: int, section: BeamSection) -> End:
        contacts, axis, face = self.contacts(piece, end), self.line.axis, piece.faces[end]
        if not contacts:
            return End("free")
        beams = [(axis.shadow(beam.footprint.ends), beam.beam.type.depth) for beam in self.line.beams]
        top, bottom = (
            room_behind(face, end, [*self.solids, *(extent for extent, depth in beams if depth >= least - 1e-9)])
            for least in (0.0, section.depth)
        )
        walls = [self.walls[contact.member] for contact in contacts if contact.kind == "wall"]
        in_line = [wall.wall.type for wall in walls if wall.axis.cosine(axis) >= IN_LINE]
        wall = max(in_line, key=lambda kind: (kind.thickness, kind.system), default=None)
        columns = [self.columns[contact.member] for contact in contacts if contact.kind == "column"]
        column = min(columns, key=lambda column: abs(axis.station(column.footprint.centre) - face), default=None)
        breadth, column_depth = wall.thickness if wall else 0.0, 0.0
        if column:
            across = Axis(axis.origin, axis.normal).shadow(column.footprint.corners)
            along = column.footprint.chord(Axis(column.footprint.centre, axis.direction)) or (0.0, 0.0)
            breadth, column_depth = max(breadth, across[1] - across[0]), along[1] - along[0]
        fixed = (
            not self.contacts(piece, 1 - end)
            or self.neighbour(piece, end) is not None
            or (column is not None and self._makes_frame(column))
            or (bool(wall or column) and anchors_a_hook(top, section))
        )
        return End(
            "fixed" if fixed else "simple",
            (top, bottom),
            breadth,
            wall.system if wall else None,
            column.name if column else None,
            column_depth,
            bears=bool(walls or columns),
        )
