"""The beams that the file draws, as rows of spans to be designed together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from pirca.analysis.member_forces import MemberForces
from pirca.analysis.results import StoreyResult
from pirca.codes.e030.hazard import PLATEAU
from pirca.codes.e060 import beams as e060
from pirca.codes.e060 import torsion
from pirca.codes.e060.materials import LEAST_FC
from pirca.design.beams.demands import Actions, demand_of, largest, released, with_short_span_rules
from pirca.design.beams.pieces import Line, Piece, eastward, lines_of
from pirca.design.beams.regimes import beam_cover, has_bearing_walls, rules_of, systems_along
from pirca.design.beams.slab_torques import Torque, end_torque
from pirca.design.beams.spans import BeamSection, BeamSpan, End, Rules, SideLoad
from pirca.design.beams.supports import Supports
from pirca.design.columns.results import Stability
from pirca.design.combinations import envelope
from pirca.design.ductility import dual_factor, works_along
from pirca.fem import Cut, Floats, Ints
from pirca.language import Text, _
from pirca.model.contacts import column_contacts
from pirca.model.geometry import NEAR, Axis, Strip, overlap
from pirca.model.layout import PlacedBeam

LONG_SPAN = 8.0  # from here E.030 asks for the vertical spectrum
GREATEST_AXIAL_SHARE = 0.1  # of f'c Ag: E.060 10.3.4 and 21.5.1.1
# Sections that differ more than this in area cannot share their continuous bars.
LARGEST_STEP = 1.6

Row = tuple[BeamSpan, ...]


class DrawnBeams:
    """Those of one storey."""

    def __init__(
        self, forces: MemberForces, storey: StoreyResult, stability: Sequence[Stability], torques: Sequence[Torque]
    ) -> None:
        self.torques = torques
        self.forces, self.analysis, self.layout = forces, forces.analysis, storey.layout
        self.stability = [own for own in stability if own.storey - storey.layout.index in (0, 1)]
        self.mesh = self.analysis.model.mesh
        self.above = next(iter(self.analysis.storeys[self.layout.index + 1 :]), None)
        self.beams = {beam.beam.name: beam for beam in self.layout.beams}
        self.redundancy = {c.column.name: c.redundancy for c in self.analysis.columns if c.layout is self.layout}
        self.lines = [
            Supports(self.layout, storey.columns, line, walled=has_bearing_walls(self.analysis, line.axis.angle))
            for line in lines_of(forces, self.layout)
        ]
        # A cantilever with no span behind it is held by the torsion of its girder.
        self.twisted = {
            contact.member
            for supports in self.lines
            for piece in supports.line.pieces
            for end in (0, 1)
            if not supports.contacts(piece, 1 - end) and not supports.neighbour(piece, end)
            for contact in supports.contacts(piece, end)
        }

    def rows(self) -> Iterator[Row]:
        for supports in self.lines:
            line, row = supports.line, list[BeamSpan]()
            for piece in line.pieces:
                span = self._span(supports, piece)
                meets = supports.neighbour(piece, 0) is not None
                if row and not (_alike(row[-1], span) and (meets or row[-1].members[-1] == span.members[0])):
                    yield tuple(row)
                    row = []
                if row and meets:
                    row[-1] = replace(row[-1], ends=(row[-1].ends[0], replace(row[-1].ends[1], pass_on=True)))
                    span = replace(span, ends=(replace(span.ends[0], pass_on=True), span.ends[1]))
                row.append(span)
            if row:
                yield tuple(row)
            spanning = {name for piece in line.pieces for name in piece.names}
            yield from ((self._on_wall(beam),) for beam in line.beams if beam.beam.name not in spanning)

    def _section(self, beam: PlacedBeam, line_beams: tuple[PlacedBeam, ...], *, framed: bool) -> BeamSection:
        kind = beam.beam.type
        met = {contact.member for other in line_beams for contact in other.contacts}
        piers = [] if framed else [pier for pier in self.layout.piers if pier.placed.wall.name in met]
        cover = beam_cover(self.analysis, beam.footprint.axis.angle, kind.width, piers)
        return BeamSection(kind.width, kind.depth, cover, kind.material, self.analysis.building.design.fy)

    def _on_wall(self, beam: PlacedBeam) -> BeamSpan:
        section, ends = self._section(beam, (beam,), framed=False), (End("simple"), End("simple"))
        nothing = np.zeros((1, 3, len(self.forces.displacements)))
        actions = Actions(self.forces.loading, np.linspace(0, beam.beam.length, 3), nothing, nothing)
        axis = eastward(beam.footprint.axis)
        start = Axis(min(beam.footprint.ends, key=axis.station), axis.direction)
        demand, rules = demand_of(actions, section, ends), Rules("on-wall", "gravity", LEAST_FC)
        return BeamSpan((beam.beam.name,), start, section, ends, demand, rules, beam.beam.type.steel, not self.above)

    def _span(self, supports: Supports, piece: Piece) -> BeamSpan:
        line, beam = supports.line, piece.beams[0]
        framed_line = any(map(supports.is_framed, line.pieces))
        section = self._section(beam, line.beams, framed=framed_line)
        ends = supports.end(piece, 0, section), supports.end(piece, 1, section)
        axis = Axis(line.axis.point(piece.faces[0]), line.axis.direction)
        columns_at = self._columns_on(piece, axis)
        actions = self._actions(line, piece, ends, carries_column=bool(columns_at))
        length = float(actions.x[-1])
        rules = rules_of(self.analysis, axis.angle, ends, length / section.depth, framed=supports.is_framed(piece))
        if columns_at and "limited-ductility" in systems_along(self.analysis, axis.angle):
            rules = replace(rules, least_fc=e060.TRANSFER_FC)
        tension, compression, lateral_moment = self._off_diaphragm(line, piece, actions)
        span = BeamSpan(
            piece.names,
            axis,
            section,
            ends,
            demand_of(actions, section, ends),
            rules,
            beam.beam.type.steel,
            on_roof=not self.above,
            torsion=self._torsion(piece, axis, section, actions, rules),
            tension=tension,
            lateral_moment=lateral_moment,
            side_loads=tuple(self._side_loads(piece, axis, actions)),
            columns_at=columns_at,
            carries_wall=self._carries_wall(axis, length, section),
            beyond_scope=_beyond_scope(piece, section, compression),
        )
        return with_short_span_rules(span, actions)

    def _actions(self, line: Line, piece: Piece, ends: tuple[End, End], *, carries_column: bool) -> Actions:
        loading, x = self.forces.loading, piece.stations - piece.faces[0]
        free = next((index for index, end in enumerate(ends) if end.fixity == "free"), None)
        if long := bool(x[-1] > LONG_SPAN):
            plateau = PLATEAU / min(direction.R for direction in self.analysis.directions)
            loading = replace(loading, vertical_coefficient=loading.vertical_coefficient * max(plateau, 1.0))
        factor = max(self.redundancy.get(end.column or "", 1.0) for end in ends)
        if any(end.column for end in ends):
            factor *= self._frame_factor(line.axis.angle)
        return Actions(
            loading,
            x,
            *released(x, piece.moment, piece.shear, ends),
            seismic_factor=factor * (e060.TRANSFER_FACTOR if carries_column else 1.0),
            vertical=long or carries_column or free is not None,
            tip=None if free is None else self._tip(line, piece, free),
        )

    def _frames(self, piece: Piece) -> list[int]:
        elements = self.mesh.storeys[self.layout.index].beams
        return [number for name in piece.names for number, _start, _end in elements[name]]

    def _stations(self, line: Line, nodes: Ints) -> Floats:
        return np.asarray((self.mesh.coordinates[nodes, :2] - line.axis.origin) @ line.axis.direction)

    def _frame_factor(self, angle: float) -> float:
        """Beams must match the magnified moments of their columns (10.13.7), and a dual system's least share."""
        along = [direction for direction in self.analysis.directions if works_along(angle, direction.angle)]
        sway = [own.magnifier for own in self.stability if any(own.angle == direction.angle for direction in along)]
        # A storey with no finite magnifier fails its own check.
        return max(dual_factor(direction.lateral) for direction in along) * max(
            filter(math.isfinite, sway), default=1.0
        )

    def _tip(self, line: Line, piece: Piece, free: int) -> Floats:
        nodes = np.unique(self.mesh.frames.nodes[self._frames(piece)])
        outward = (self._stations(line, nodes) - piece.faces[1 - free]) * (1 if free else -1)
        root = nodes[np.where(outward <= NEAR, outward, -1e3 - outward).argmax()]
        return np.asarray(
            self.forces.displacements[:, root, 2] - self.forces.displacements[:, nodes[outward.argmax()], 2]
        )

    def _off_diaphragm(self, line: Line, piece: Piece, actions: Actions) -> tuple[float, float, float]:
        """The greatest tension, compression and moment in plan. A rigid diaphragm leaves a beam none."""
        cuts, none = [], np.zeros(0, dtype=np.intp)
        for frame in self._frames(piece):
            nodes = self.mesh.frames.nodes[frame]
            first, second = self.mesh.diaphragm_of[nodes]
            stations = self._stations(line, nodes)
            if (first < 0 or first != second) and overlap((stations.min(), stations.max()), piece.faces) > NEAR / 2:
                for end in np.argsort(stations):
                    place = line.axis.point(float(np.clip(stations[end], *piece.faces)))
                    cuts.append(Cut(np.array([*place, self.layout.top]), none, (), np.array([frame]), int(end)))
        if not cuts:
            return 0.0, 0.0, 0.0
        rows = self.forces.cuts(cuts)
        pulls = np.einsum("ckr,k->cr", rows[1::2, :2], line.axis.direction)
        low, high = envelope(actions.loading, pulls, seismic_factor=actions.seismic_factor)
        moment = largest(actions.loading, rows[:, 5], actions.seismic_factor)
        return max(float(high.max()), 0.0), max(float(-low.min()), 0.0), float(moment.max())

    def _torsion(self, piece: Piece, axis: Axis, section: BeamSection, actions: Actions, rules: Rules) -> float:
        Tu = float(largest(actions.loading, piece.torsion, actions.seismic_factor, actions.vertical).max())
        sizes, cantilever = (section.fc, section.width, section.depth), rules.role == "cantilever"
        if not (cantilever or self.twisted.intersection(piece.names)):
            Tu = min(Tu, torsion.cracking_torsion(*sizes))
        Tu += end_torque(self.torques, Strip(axis, (0.0, float(actions.x[-1])), section.width), cantilever=cantilever)
        return 0.0 if Tu < torsion.negligible_torsion(*sizes) else Tu

    def _side_loads(self, piece: Piece, axis: Axis, actions: Actions) -> Iterator[SideLoad]:
        x, arriving = actions.x, dict[float, list[PlacedBeam]]()
        for contact in (contact for beam in piece.beams for contact in beam.contacts if contact.kind == "beam"):
            other, at = self.beams[contact.member], round(axis.station(contact.point), 2)
            if not other.footprint.axis.parallel(axis) and NEAR < at < x[-1] - NEAR:
                arriving.setdefault(at, []).append(other)
        for at, others in sorted(arriving.items()):
            before, after = np.searchsorted(x, at - 0.03) - 1, np.searchsorted(x, at + 0.03)
            step = piece.shear[before] - piece.shear[after]
            force = float(envelope(actions.loading, step[None], seismic_factor=actions.seismic_factor)[1][0])
            if force > 0:
                kinds = [other.beam.type for other in others]
                yield SideLoad(at, force, max(kind.width for kind in kinds), max(kind.depth for kind in kinds))

    def _columns_on(self, piece: Piece, axis: Axis) -> tuple[float, ...]:
        standing = [c.listed for c in self.above.columns if c.listed and not c.seats] if self.above else []
        places = {axis.station(c.point) for beam in piece.beams for c in column_contacts(beam.footprint, standing)}
        # A cantilever's tip counts; a support does not.
        first = -NEAR if not piece.supports[0] else 0.0
        last = piece.faces[1] - piece.faces[0] + (NEAR if not piece.supports[1] else 0.0)
        return tuple(sorted(place for place in places if first < place < last))

    def _carries_wall(self, axis: Axis, length: float, section: BeamSection) -> bool:
        for pier in self.above.layout.piers if self.above else ():
            if pier.axis.parallel(axis) and overlap(axis.shadow(pier.footprint.ends), (0.0, length)) > NEAR:
                beside = abs(pier.axis.offset(axis.point(length / 2)))
                if beside < (section.width + pier.type.thickness) / 2:
                    return True
        return False


def _alike(first: BeamSpan, second: BeamSpan) -> bool:
    small, large = sorted(span.section.width * span.section.depth for span in (first, second))
    return first.given == second.given and large <= LARGEST_STEP * small


def _beyond_scope(piece: Piece, section: BeamSection, compression: float) -> Text | None:
    if len({replace(beam.beam.type, name="") for beam in piece.beams}) > 1:
        return _("Its section or its bars change between two supports. Draw the span as one beam.")
    if not compression <= GREATEST_AXIAL_SHARE * section.fc * section.width * section.depth:
        return _("Its compression exceeds 0.1 f'c Ag, so it has to be designed as a column.")
    return None
