"""The annex of the memoria."""

from collections.abc import Iterator, Sequence

from pirca.analysis.former_codes import Density, FormerShear, FormerWall, former_codes
from pirca.design.results import Design
from pirca.language import _, joined
from pirca.report.document import Block, Column, Paragraph, Row, Section, Table
from pirca.report.former_codes.figure import shear_figure
from pirca.report.symbols import symbol
from pirca.units import CM2, KGF_CM2, ONE, SECOND, SMALL_RATIO, TF

SHORTFALLS = {
    "shear": _("shear"),
    "axial": _("axial stress"),
    "combined": _("combined stress"),
    "confinement": _("column area"),
}


def chapter(design: Design) -> Iterator[Section]:
    former = former_codes(design.analysis)
    if not former.shears:
        return
    purpose = _(
        "A house like this one, designed to a former code, was designed for the forces below. This is a comparison: "
        "it takes no part in the verdict. The official texts of those codes were not available, so a value counts as "
        "confirmed when it agrees with a thesis that applied the code or with two public spectrum calculators."
    )
    blocks: list[Block] = [Paragraph(purpose), _shears(former.shears), shear_figure(design.analysis, former.shears)]
    if former.densities:
        blocks.append(_densities(former.densities))
    if former.walls:
        blocks.append(_walls(former.walls))
    yield Section(_("Comparison with former codes"), tuple(blocks), annex=True)


def _shears(shears: Sequence[FormerShear]) -> Table:
    def row(own: FormerShear) -> Row:
        c = own.coefficient
        values = (float(value.number) for value in c.values.values())
        doubts = ", ".join(c.unconfirmed) or None
        return c.code, own.direction.name, f"{c.zone}, {c.soil}", *values, own.shear, own.today, doubts

    return Table(
        _("Static base shear by former codes"),
        (
            Column(_("Code")),
            Column(_("Direction")),
            Column(_("Zone, soil")),
            *(Column(symbol(name), SECOND if name[0] == "T" else ONE) for name in shears[0].coefficient.values),
            Column(symbol("V"), TF),
            Column(_("Today / then"), ONE),
            Column(_("Unconfirmed")),
        ),
        tuple(map(row, shears)),
        _(
            "With today's weight, system and irregularities. The forces of 1977 are service ones, and are multiplied "
            "by 1.25 for the ratio. Today's zones 4 and 3 are read as zone 3 of 2003 and zone 1 of 1977; zone 2, as "
            "zone 2; and zone 1, as zones 1 and 3. Away from the coast the old maps may differ. The soil is the class "
            "of 2016 for the site's Vs30, or for the soft end of its class; before 2016, rock counts as firm soil."
        ),
    )


def _densities(densities: Sequence[Density]) -> Table:
    headings = _("In the first storey"), _("Asked for then"), _("Asked for today")
    return Table(
        _("Wall density, then and today"),
        (Column(_("Direction")), *(Column(heading, SMALL_RATIO) for heading in headings)),
        tuple((own.direction, own.provided, own.then, own.today) for own in densities),
        _("Every wall counts here, whatever its length; concrete ones, by their modulus."),
    )


def _walls(walls: Sequence[FormerWall]) -> Table:
    def row(wall: FormerWall) -> Row:
        marks = ("" if wall.confirmed else " *") + ("" if wall.forces_confirmed else " †")
        needs, name = wall.confinement, wall.forces.pier.name + marks
        columns = (needs.required_area, needs.column_steel) if needs else (None, None)
        short = joined(SHORTFALLS[own] for own in wall.shortfalls) if wall.shortfalls else None
        then = wall.V, wall.allowed_shear, wall.fa, wall.Fa, wall.combined, wall.transformed, *columns, short
        return name, *then, wall.forces.Ve, wall.cracking_limit

    lowest = walls[0].forces.layout
    return Table(
        _('Walls of storey "{storey}" by E.070-1982, under the forces of 1977', storey=lowest.name),
        (
            Column(_("Wall")),
            Column(symbol("V"), TF),
            Column(symbol("Va"), TF),
            Column(symbol("fa"), KGF_CM2),
            Column(symbol("Fa"), KGF_CM2),
            Column(symbol("i"), ONE),
            Column(symbol("it"), ONE),
            Column(symbol("Ac"), CM2),
            Column(symbol("As"), CM2),
            Column(_("Falls short in")),
            Column(_("Ve today"), TF),
            Column(_("0.55 Vm today"), TF),
        ),
        tuple(row(wall) for wall in walls if wall.forces.layout is lowest),
        _(
            "The rules are those that Salcedo Chahud (1992) applies, with today's wall forces scaled to the base "
            "shear of 1977. Va is the allowable shear, with no lime in the mortar. The combined stress i = fa/Fa + "
            "fm/Fm, with the vertical earthquake, may reach 1.33; where it exceeds that, the next column gives the "
            "transformed section's. Ac and As are what each end column needed. An asterisk marks a wall that is not "
            "confined, for which these limits are unconfirmed; and †, one whose forces rest on an unconfirmed value."
        ),
    )
