"""The walls: their forces and, for masonry, their strength by E.070."""

from collections.abc import Iterator, Mapping, Sequence

from pirca.analysis.materials import is_masonry
from pirca.analysis.results import Analysis
from pirca.analysis.takedown import seismic, service
from pirca.checks import Check, Subject
from pirca.codes.e070.shear import cracking_limit
from pirca.design.coupling.checks import DRIFT as HINGED_DRIFT
from pirca.design.masonry_results import BedJointSteel, MasonryWall
from pirca.design.masonry_walls import AXIAL, CRACKING, subject_of
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.check_cells import RATIO, rule_table, utilisation
from pirca.report.document import Block, Column, Paragraph, Row, Section, Table
from pirca.report.governing import by_rule, governing
from pirca.report.symbols import Symbol, symbol
from pirca.units import CM, KGF_CM2, ONE, TF, TF_M, M, Unit

WALL, STOREY = Column(_("Wall")), Column(_("Storey"))
ChecksOf = Mapping[tuple[str, Subject], Check]


def _columns(**units: Unit) -> list[Column]:
    return [Column(symbol(name), unit) for name, unit in units.items()]


def chapter(design: Design) -> Iterator[Section]:
    """The body shows the first storey, and any other that holds the governing wall of a check."""
    storeys: dict[str, list[MasonryWall]] = {}
    for wall in design.masonry:
        storeys.setdefault(wall.forces.layout.name, []).append(wall)
    checks = {(check.rule.id, check.subject): check for check in design.checks}
    tables = {
        name: tuple(table for table in (_moderate(name, walls, checks), _severe(name, walls)) if table.rows)
        for name, walls in storeys.items()
    }
    telling = {check.subject.storey for check in governing(design.checks) if check.rule in (AXIAL, CRACKING)}
    shown = [name for index, name in enumerate(tables) if index == 0 or name in telling]
    rest = [Section(_("Storey {name}", name=name), pair) for name, pair in tables.items() if name not in shown]
    if tables:
        parts: list[Block] = [
            Section(rules[0].rule.title, (rule_table(rules),))
            for rule, rules in by_rule(design.checks).items()
            if rule.startswith("e070.") and rules[0].subject.kind == "direction" and rule != HINGED_DRIFT.id
        ]
        more = [Paragraph(_("The tables of the other storeys are in the annexes."))] if rest else []
        parts.append(Section(_("Wall by wall"), (*(table for name in shown for table in tables[name]), *more)))
        yield Section(_("Masonry walls"), tuple(parts))
    if rest:
        yield Section(_("Masonry walls of the other storeys"), tuple(rest), annex=True)
    if concrete := [Section(table.caption, (table,)) for table in _concrete(design.analysis) if table.rows]:
        yield Section(_("Forces in concrete members"), tuple(concrete), annex=True)


def _moderate(storey: str, walls: Sequence[MasonryWall], checks: ChecksOf) -> Table:
    def row(wall: MasonryWall) -> Row:
        forces, pier = wall.forces, wall.forces.pier
        axial, cracking = (checks.get((rule.id, subject_of(forces))) for rule in (AXIAL, CRACKING))
        return (
            *(pier.name, pier.length, pier.type.thickness),
            *(forces.Pm, wall.axial_stress, utilisation(axial)),
            *(forces.Pg, wall.Ve, wall.overload * forces.Me, wall.alpha, wall.Vm, cracking_limit(wall.Vm)),
            utilisation(cracking),
        )

    return Table(
        _("Storey {name}: axial stress, and cracking in the moderate earthquake", name=storey),
        (
            WALL,
            *_columns(L=M, t=CM, Pm=TF, sigma_m=KGF_CM2),
            Column(_("D/C axial"), RATIO.unit),
            *_columns(Pg=TF, Ve=TF, Me=TF_M, alpha=ONE, Vm=TF),
            Column(Symbol("V", "m", prefix="0.55 "), TF),
            Column(_("D/C cracking"), RATIO.unit),
        ),
        tuple(map(row, walls)),
        _("Pm has all the live load, and Pg its seismic share. Ve and Me include the factor k of the next table."),
    )


def _severe(storey: str, walls: Sequence[MasonryWall]) -> Table:
    """Art. 28 gives reinforced walls other forces, which their own chapter shows."""
    return Table(
        _("Storey {name}: forces in the severe earthquake, and bed-joint steel", name=storey),
        (
            WALL,
            *_columns(k=ONE, f=ONE, Vu=TF, Mu=TF_M, Vm=TF),
            Column(_("Designed as")),
            Column(_("Bed-joint steel")),
        ),
        tuple(
            (
                *(wall.forces.pier.name, wall.overload, wall.f, wall.Vu, wall.Mu, wall.Vm),
                _("cracked") if wall.cracked else _("uncracked"),
                _bed_joint(wall.bed_joint_steel),
            )
            for wall in walls
            if wall.forces.pier.type.system != "reinforced"
        ),
        _(
            "k raises the forces for lack of redundancy, and for the shear of walls too short to count. "
            "f leads from the moderate earthquake to the severe one: Vu = f·Ve and Mu = f·Me."
        ),
    )


def _bed_joint(steel: BedJointSteel | None) -> Text | None:
    if steel is None:
        return None
    return _("{bars} every {spacing}", bars=str(steel.bars), spacing=CM.show(steel.spacing))


def _concrete(analysis: Analysis) -> Iterator[Table]:
    redundancy = Column(_("Redundancy"), ONE)
    yield Table(
        _("Concrete walls"),
        (WALL, STOREY, *_columns(L=M, t=CM, Pm=TF, Pg=TF, Ve=TF, Me=TF_M), redundancy),
        tuple(
            (w.pier.name, w.layout.name, w.pier.length, w.pier.type.thickness, w.Pm, w.Pg, w.Ve, w.Me, w.redundancy)
            for w in analysis.walls
            if not is_masonry(w.pier.type)
        ),
        _(
            "Forces in the wall's plane, before the redundancy factor. In a direction whose system is masonry they "
            "are those of the moderate earthquake: half of the design one."
        ),
    )
    yield Table(
        _("Columns"),
        (Column(_("Column")), STOREY, *_columns(Pm=TF, Pg=TF, Vx=TF, Vy=TF), redundancy),
        tuple(
            (
                *(own.column.name, own.layout.name),
                *((None, None) if own.gravity is None else (service(own.gravity), seismic(own.gravity))),
                *(*own.shear, own.redundancy),
            )
            for own in analysis.columns
        ),
        _("Design shears, before the redundancy factor. The gravity load of a column in a wall counts in that wall."),
    )
