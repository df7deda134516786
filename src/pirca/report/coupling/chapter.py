"""The chapter of the memoria."""

from collections.abc import Iterator, Sequence

from pirca.design.coupling.results import CoupledDirection, CouplingBeam, Mechanism, MechanismName
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.coupling.figure import order_figure
from pirca.report.document import Block, Column, Paragraph, Row, Section, Table
from pirca.report.symbols import symbol
from pirca.units import ONE, PERCENT, SMALL_RATIO, TF, M

MECHANISMS: dict[MechanismName, Text] = {
    "cantilever-shear": _("cantilever walls, failing in shear"),
    "cantilever-flexure": _("cantilever walls, yielding in flexure"),
    "beams-first": _("coupled walls, beams first"),
    "walls-first": _("coupled walls, walls first"),
}


def chapter(design: Design) -> Iterator[Section]:
    directions, beams = design.coupling.directions, design.coupling.beams
    if not directions:
        return
    blocks: list[Block] = [_finding(direction) for direction in directions]
    if beams:
        coupled = [line for direction in directions for line in direction.lines if line.mechanism.beams]
        blocks += [_lines(directions), order_figure(coupled), _drifts(directions)]
    yield Section(_("Mechanism of the masonry walls"), tuple(blocks))
    if beams:
        yield Section(_("Coupling beams of the masonry walls"), (_beams(beams),), annex=True)


def _finding(direction: CoupledDirection) -> Paragraph:
    mechanism, first = direction.mechanism, direction.mechanism.first_wall
    return Paragraph(
        _(
            "Mechanism in {direction}: {mechanism}. The degree of coupling is {degree:.0f} %. The first wall to reach "
            'its strength is {wall}, in storey "{storey}", at {multiple:.2f} times the moderate earthquake.',
            direction=direction.name,
            mechanism=MECHANISMS[mechanism.name],
            degree=100 * mechanism.degree,
            wall=first.forces.pier.name,
            storey=first.forces.layout.name,
            multiple=first.multiple,
        )
    )


def _lines(directions: Sequence[CoupledDirection]) -> Table:
    def row(direction: str, name: str, own: Mechanism) -> Row:
        return direction, name, MECHANISMS[own.name], own.degree, own.beams_yield_at, own.first_wall.multiple

    return Table(
        _("Mechanism of each line of walls"),
        (
            Column(_("Direction")),
            Column(_("Walls")),
            Column(_("Mechanism")),
            Column(_("Degree of coupling"), PERCENT),
            Column(_("Beams yield at"), ONE),
            Column(_("Walls give way at"), ONE),
        ),
        tuple(row(d.name, line.name, line.mechanism) for d in directions for line in d.lines),
        _(
            "In multiples of the moderate earthquake: that by which beams with half of the line's coupling shear "
            "have yielded, and that at which its first wall cracks or, if reinforced, yields. The degree of coupling "
            "is the share of the overturning moment that the beams take."
        ),
    )


def _drifts(directions: Sequence[CoupledDirection]) -> Table:
    headings = _("Coupled walls"), _("With the beams hinged"), _("Free cantilevers")
    return Table(
        _("Inelastic drift with and without coupling"),
        (Column(_("Direction")), Column(_("Storey")), *(Column(heading, SMALL_RATIO) for heading in headings)),
        tuple((d.name, own.storey, own.coupled, own.hinged, own.cantilever) for d in directions for own in d.drifts),
        _("The middle one is checked: the walls are coupled until the beams hinge, and cantilevers from there on."),
    )


def _beams(beams: Sequence[CouplingBeam]) -> Table:
    def row(beam: CouplingBeam) -> Row:
        walls = ", ".join(sorted(pier.name for pier in beam.piers))
        shears = beam.Ve, beam.Vp, beam.Vu, beam.Vn
        limit = _("flexure") if beam.ductile else _("shear")
        return beam.name, beam.layout.name, walls, beam.designed.span.length, *shears, beam.yields_at, limit

    return Table(
        _("Strength and yielding of each coupling beam"),
        (
            Column(_("Beam")),
            Column(_("Storey")),
            Column(_("Walls")),
            Column(symbol("ln"), M),
            *(Column(symbol(name), TF) for name in ("Ve", "Vp", "Vu", "Vn")),
            Column(_("Yields at"), ONE),
            Column(_("Limited by")),
        ),
        tuple(map(row, sorted(beams, key=lambda beam: (beam.name, beam.designed.number, beam.layout.index)))),
        _(
            "Ve is the shear in the moderate earthquake, and Vp that with both ends hinged. Vu adds gravity to the "
            "lesser of Vp and f·Ve, with f = 6 beside a reinforced wall; Vn is the nominal strength in shear. The "
            "first hinge forms at the given multiple of the moderate earthquake, with the service loads acting."
        ),
    )
