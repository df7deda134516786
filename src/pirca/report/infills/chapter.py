"""The chapter of the memoria."""

from collections.abc import Iterator, Sequence

from pirca.analysis.results import Analysis, Infilling
from pirca.checks import worst
from pirca.codes.e030.irregularity import IRREGULARITIES
from pirca.design.infills.results import InfillPanel, PushedColumn
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.report.check_cells import MARKS, RATIO, utilisation
from pirca.report.document import Block, Column, Paragraph, Row, Section, Table
from pirca.report.symbols import Symbol, symbol
from pirca.units import CM, ONE, SECOND, SMALL_RATIO, TF, M

ROWS_IN_BODY = 16
STOREY = Column(_("Storey"))
BARE, INFILLED = _("Without infills"), _("With infills")


def chapter(design: Design) -> Iterator[Section]:
    part, infilling = design.infills, design.analysis.infilling
    if not infilling:
        return
    panels = sorted(part.panels, key=lambda own: -round(worst(own.checks).ratio or 0.0, 6))[:ROWS_IN_BODY]
    columns = sorted(part.columns, key=lambda own: -round(own.check.ratio or 0.0, 6))[:ROWS_IN_BODY]
    introduction = _(
        "The infills are not isolated, so they work with the frames. The other chapters give the worse of the two "
        "models below, and the modes of the one without infills."
    )
    blocks: list[Block] = [
        Paragraph(introduction),
        Section(_("The building with and without its infills"), (_models(infilling), _drifts(infilling))),
        Section(_("Struts"), (_struts([own for own in part.panels if own in panels]),)),
    ]
    if columns:
        blocks.append(Section(_("Columns beside infills"), (_columns([c for c in part.columns if c in columns]),)))
    annex = [_struts(part.panels)] if len(part.panels) > ROWS_IN_BODY else []
    annex += [_columns(part.columns)] if len(part.columns) > ROWS_IN_BODY else []
    if annex:
        blocks.insert(1, Paragraph(_("Long tables show the rows with least margin, and are whole in the annexes.")))
    yield Section(_("Infills"), tuple(blocks))
    if annex:
        yield Section(_("Every infill and its columns"), tuple(annex), annex=True)


def _models(infilling: Infilling) -> Table:
    def row(name: Text, model: Analysis) -> Row:
        found = [IRREGULARITIES[finding.found].title for finding in model.regularity.findings if finding.found]
        periods = (own.modal_period for own in model.directions)
        return name, *periods, *(own.design_shear for own in model.directions), joined(found) if found else None

    return Table(
        _("Periods, base shears and irregularities of each model"),
        (
            Column(_("Model")),
            *(Column(Symbol("T", axis), SECOND) for axis in "xy"),
            *(Column(Symbol("V", axis), TF) for axis in "xy"),
            Column(_("Irregularities")),
        ),
        (row(BARE, infilling.bare), row(INFILLED, infilling.infilled)),
    )


def _drifts(infilling: Infilling) -> Table:
    directions, models = infilling.bare.directions, (infilling.bare, infilling.infilled)
    return Table(
        _("Inelastic drifts of each model"),
        (
            STOREY,
            *(Column(joined([d.name, name], " · "), SMALL_RATIO) for d in directions for name in (BARE, INFILLED)),
        ),
        tuple(
            (pair[0].name, *(storey.worst_drift(d.angle) for d in directions for storey in pair))
            for pair in zip(*(reversed(model.storeys) for model in models), strict=True)
        ),
        _("With infills the limit is 1/200 = 0.0050 (E.070 art. 33.1)."),
    )


def _struts(panels: Sequence[InfillPanel]) -> Table:
    def row(own: InfillPanel) -> Row:
        strut, panel, check = own.strut, own.strut.panel, worst(own.checks)
        sizes = panel.length, panel.height, panel.thickness, strut.opening_factor, strut.width
        forces = own.force, own.Rc, own.Rt, own.Rs
        return panel.name, strut.layout.name, *sizes, *forces, utilisation(check) or MARKS[check.status]

    return Table(
        _("Struts in the severe earthquake (E.070 art. 33)"),
        (
            Column(_("Infill")),
            STOREY,
            Column(symbol("L"), M),
            Column(symbol("h"), M),
            Column(symbol("t"), CM),
            Column(symbol("kappa"), ONE),
            Column(symbol("b"), M),
            *(Column(symbol(name), TF) for name in ("C", "Rc", "Rt", "Rs")),
            RATIO,
        ),
        tuple(map(row, panels)),
        _(
            "L and h are clear sizes, b is the strut's width and C its force, with the factor for redundancy. The "
            "strengths are in crushing, diagonal tension and sliding. They and b include κ, the factor for openings."
        ),
    )


def _columns(columns: Sequence[PushedColumn]) -> Table:
    return Table(
        _("Shear in the columns under the push of the struts"),
        (
            Column(_("Column")),
            STOREY,
            Column(_("Infill")),
            Column(_("Ties")),
            Column(_("Contact"), M),
            Column(symbol("s"), CM),
            Column(_("Free height"), M),
            Column(symbol("Vu"), TF),
            Column(symbol("phi_Vn"), TF),
            RATIO,
        ),
        tuple(
            (
                *(own.name, own.storey, own.infill, str(own.hoops), own.contact, own.spacing, own.free_height),
                *(own.check.demand, own.check.capacity, utilisation(own.check)),
            )
            for own in columns
        ),
        _(
            "s is the widest spacing of the ties within the contact at each end. A free height marks a short column: "
            "the shear of its hinges is checked with the other columns."
        ),
    )
