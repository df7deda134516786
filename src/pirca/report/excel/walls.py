"""The table of walls as engineers lay it out, and the strength and density that each storey sums from it."""

import math
from collections.abc import Sequence

from pirca.analysis.results import WallForces, direction_name
from pirca.analysis.wall_forces import projection, shear_strength
from pirca.checks import BUILDING, Rule
from pirca.codes.e030.forces import overloaded
from pirca.codes.e070.shear import cracking_limit
from pirca.design.masonry_building import (
    DENSITY,
    STRENGTH,
    Block,
    WallSum,
    blocks_of,
    density_check,
    masonry_modulus,
    modular_ratio,
)
from pirca.design.masonry_results import MasonryWall
from pirca.design.masonry_walls import CRACKING, subject_of
from pirca.design.results import Design
from pirca.formula import Worked
from pirca.language import _
from pirca.model.materials import Concrete
from pirca.report.check_cells import RATIO, RESULT
from pirca.report.document import Column
from pirca.report.excel.legend import write_legend
from pirca.report.excel.outcome import colour_outcomes, write_outcome
from pirca.report.excel.sheet import FIRST, Cell, Sheet
from pirca.report.excel.ties import Ties
from pirca.report.symbols import symbol
from pirca.units import COUNT, KGF_CM2, M2, ONE, SMALL_RATIO, TF, TF_M, M

GROUP = Column(_("Group"), COUNT)
# By key, in order. After them come three columns for each direction.
COLUMNS = {
    "storey": Column(_("Storey")),
    "wall": Column(_("Wall")),
    "material": Column(_("Material")),
    **{name: Column(symbol(name), unit) for name, unit in {"L": M, "t": M, "Pg": TF, "Ve": TF, "Me": TF_M}.items()},
    "alpha": Column(symbol("alpha"), ONE),
    "vm": Column(symbol("vm"), KGF_CM2),
    "Vm": Column("Vm", TF),
    "limit": Column("0.55 Vm", TF),
    "ratio": RATIO,
    "result": RESULT,
    **{
        name: Column(symbol(name), unit)
        for name, unit in {
            "f": ONE, "Vu": TF, "Mu": TF_M, "Pm": TF, "sigma_m": KGF_CM2, "Ve0": TF, "Me0": TF_M, "k": ONE,
            "Vr": TF, "Lr": M, "Mr": TF_M, "Ag": M2, "n": ONE,
        }.items()
    },
    "group": GROUP,
}  # fmt: skip
PLACE = {key: index for index, key in enumerate(COLUMNS)}
NOTES = (
    _("Ve0 and Me0 come from the analysis. k raises them to Ve and Me, for redundancy and for walls too short."),
    _("α takes Vr, Lr and Mr: those of the whole straight wall of which this one may be a piece."),
    _("The walls of a group add up to one floor's strength and density. A wall with no group does not count."),
    _("c is the squared cosine of the angle between the wall and the direction; n is Ec/Em for a concrete wall."),
)


class _Row:
    def __init__(self, sheet: Sheet, row: int, ties: Ties) -> None:
        self.sheet, self.row, self.ties = sheet, row, ties
        self.cells: dict[str, Cell] = {}
        self.steps: list[float] = []

    def put(self, key: str, value: float, source: Cell | None = None) -> Cell:
        place, unit = (self.row, PLACE[key]), COLUMNS[key].unit or ONE
        cell = self.sheet.link(*place, source, value, unit) if source else self.sheet.value(*place, value, unit)
        return self.cells.setdefault(key, cell)

    def product(self, key: str, value: float, *factors: str) -> Cell:
        text = "*".join(self.cells[factor].at(self.sheet) for factor in factors)
        return self.cells.setdefault(
            key, self.sheet.formula(self.row, PLACE[key], text, value, COLUMNS[key].unit or ONE)
        )

    def step(self, key: str, worked: float, *arguments: str | Cell) -> Cell:
        cells = [self.cells[own] if isinstance(own, str) else own for own in arguments]
        self.cells[key] = cell = self.sheet.step(self.row, PLACE[key], worked, cells, COLUMNS[key].unit)
        self.ties.tie(worked, cell)
        self.steps.append(worked)
        return cell


def write_walls(sheet: Sheet, totals: Sheet, design: Design, ties: Ties) -> None:
    analysis = design.analysis
    sums = [
        (check, value.block)
        for check in design.checks
        for value in (check.capacity.inputs if isinstance(check.capacity, Worked) else (check.capacity,))
        if isinstance(value, WallSum)
    ]
    # With infills, a storey's strength may be least in one of the two models: its walls are listed too.
    blocks = {_key(block): block for block in (*blocks_of(analysis), *(block for _check, block in sums))}
    groups = {key: number for number, key in enumerate(dict.fromkeys(key[:2] for key in blocks), 1)}
    group_of = {wall: groups[key[:2]] for key, block in blocks.items() for wall in block.walls}
    walls = list(dict.fromkeys((*analysis.walls, *group_of)))
    angles = list(dict.fromkeys(block.angle for block in blocks.values()))
    _headings(sheet, walls, angles)

    designed, own_walls = {wall.forces: wall for wall in design.masonry}, set(analysis.walls)
    Em, steps = masonry_modulus(analysis), list[float]()
    for index, wall in enumerate(walls, FIRST):
        row = _Row(sheet, index, ties)
        for column in range(len(COLUMNS) + 3 * len(angles)):
            sheet.text(index, column, None)
        name = wall.pier.name if wall in own_walls else _("{name} (one model alone)", name=wall.pier.name)
        for column, words in enumerate((wall.layout.name, name, wall.pier.type.material.name)):
            sheet.text(index, column, words)
        Vm = _strength(row, wall, designed.get(wall))
        if wall in designed:
            _earthquakes(row, designed[wall])
        if wall in group_of:
            row.put("group", group_of[wall])
            _shares(row, wall, Vm, modular_ratio(wall, Em), angles)
        steps += row.steps
    colour_outcomes(sheet, PLACE["result"], len(walls))
    for line, note in enumerate(NOTES, write_legend(sheet, FIRST + len(walls), steps) + 1):
        sheet.text(line, 0, note, "note")

    columns = {key: len(COLUMNS) + 3 * angles.index(block.angle) for key, block in blocks.items()}
    rows = [(block, groups[key[:2]], columns[key]) for key, block in blocks.items()]
    cells = dict(zip(blocks, _totals(totals, sheet, len(walls), rows, design, ties), strict=True))
    for check, block in sums:
        for value, cell in zip((check.demand, check.capacity), cells[_key(block)][check.rule], strict=True):
            assert value is not None
            ties.tie(value, cell, only=check.subject)


def _key(block: Block) -> tuple[object, object, float]:
    return block.storey, block.outline, block.angle


def _headings(sheet: Sheet, walls: Sequence[WallForces], angles: Sequence[float]) -> None:
    sheet.title(_("Walls by E.070"), _("Filter this table, but do not sort it: other sheets refer to its rows."))
    columns = list(COLUMNS.values())
    for name in map(direction_name, angles):
        columns += [Column(f"c {name}", ONE), Column(f"c·Vm {name}", TF), Column(f"c·n·Ag {name}", M2)]
    names = zip(*((wall.layout.name, wall.pier.name, wall.pier.type.material.name) for wall in walls), strict=True)
    widths = [*map(sheet.fitting, names), *(12 if column is RESULT else 9.5 for column in columns[3:])]
    sheet.table(columns, widths, len(walls), frozen=2)


def _strength(row: _Row, wall: WallForces, designed: MasonryWall | None) -> float:
    pier, material = wall.pier, wall.pier.type.material
    Vm = designed.Vm if designed else shear_strength(wall)
    assert isinstance(Vm, Worked)
    given = {"L": pier.length, "t": pier.type.thickness, "Pg": wall.Pg, "Pm": wall.Pm, "Ve0": wall.Ve, "Me0": wall.Me}
    for key, value in given.items():
        row.put(key, value)
    row.product("Ag", pier.length * pier.type.thickness, "L", "t")
    if isinstance(material, Concrete):
        row.step("Vm", Vm, row.ties.of(material.fc), "Ag")
        return Vm
    alone = any(len(run) == 1 and run[0] is pier for run in wall.layout.runs)
    for key, own, value in zip(("Vr", "Lr", "Mr"), ("Ve0", "L", "Me0"), wall.run, strict=True):
        row.put(key, value, row.cells[own] if alone and math.isclose(value, given[own], rel_tol=1e-12) else None)
    vm, alpha = Vm.inputs[:2]
    row.put("vm", vm, row.ties.of(vm))
    row.step("alpha", alpha, "Vr", "Lr", "Mr")
    row.step("Vm", Vm, "vm", "alpha", "t", "L", "Pg")
    return Vm


def _earthquakes(row: _Row, wall: MasonryWall) -> None:
    forces, ties, subject = wall.forces, row.ties, subject_of(wall.forces)
    row.put("k", wall.overload)
    Ve = row.step("Ve", overloaded(wall.overload, forces.Ve), "k", "Ve0")
    row.product("Me", wall.overload * forces.Me, "k", "Me0")
    limit = cracking_limit(wall.Vm)
    check = CRACKING.compare(subject, wall.Ve, limit, CRACKING.title)
    write_outcome(row.sheet, row.row, PLACE["ratio"], Ve, row.step("limit", limit, "Vm"), check)
    row.step("sigma_m", wall.axial_stress, "Pm", "L", "t")
    ties.tie(wall.Ve, Ve)
    ties.tie(forces.pier.type.thickness, row.cells["t"], only=subject)
    if forces.layout.index == 0:
        row.step("f", wall.f, "Vm", "Ve")
    else:
        row.put("f", wall.f, ties.find(wall.f))
    for key, force, value, own in (("Vu", "Ve", wall.Vu, wall.Ve), ("Mu", "Me", wall.Mu, wall.overload * forces.Me)):
        if isinstance(value, Worked) and value.inputs[0] is wall.f and value.inputs[1] == own:
            row.step(key, value, "f", force)
        else:  # it comes from one of the two models of a building with infills
            row.put(key, value)


def _shares(row: _Row, wall: WallForces, Vm: float, n: float, angles: Sequence[float]) -> None:
    sheet, area = row.sheet, n * wall.pier.length * wall.pier.type.thickness
    section = f"{row.put('n', n).at(sheet)}*{row.cells['Ag'].at(sheet)}"
    for place, angle in enumerate(angles):
        column, share = len(COLUMNS) + 3 * place, projection(wall.pier, angle)
        c = sheet.value(row.row, column, share, ONE).at(sheet)
        sheet.formula(row.row, column + 1, f"{c}*{row.cells['Vm'].at(sheet)}", share * Vm, TF)
        sheet.formula(row.row, column + 2, f"{c}*{section}", share * area, M2)


def _totals(
    sheet: Sheet, walls: Sheet, count: int, blocks: Sequence[tuple[Block, int, int]], design: Design, ties: Ties
) -> list[dict[Rule, tuple[Cell, Cell]]]:
    """Each block comes with its group and its direction's first column. Returns its demands and capacities."""
    sheet.title(_("Strength and wall density of each storey"), _("Summed from the table of walls, by group."))
    columns = (
        *(Column(_("Direction")), Column(_("Storey")), GROUP, Column("VE", TF), Column("ΣVm", TF), RATIO, RESULT),
        *(Column("ΣLt", M2), Column("Ap", M2), Column("N", COUNT), Column("dmin", ONE), Column("d", ONE)),
        *(RATIO, RESULT),
    )
    widths = 11, sheet.fitting([block.storey.name for block, _group, _column in blocks]), *[10] * 4, 12, *[10] * 6, 12
    sheet.table(columns, widths, len(blocks), frozen=2)
    found, steps = [], list[float]()
    for row, (block, group, column) in enumerate(blocks, FIRST):
        sheet.text(row, 0, direction_name(block.angle))
        sheet.text(row, 1, block.storey.name)
        among = f"SUMIF({walls.span(sheet, PLACE['group'], count)},{sheet.value(row, 2, group, COUNT).at(sheet)}"
        VE = sheet.value(row, 3, block.shear, TF)
        strength = sheet.formula(row, 4, f"{among},{walls.span(sheet, column + 1, count)})", block.strength, TF)
        write_outcome(
            sheet, row, 5, VE, strength, STRENGTH.compare(BUILDING, block.shear, block.strength, STRENGTH.title)
        )

        check = density_check(design.analysis, block, BUILDING)
        least, density = check.demand, check.capacity
        assert isinstance(least, Worked) and isinstance(density, Worked)
        area = sheet.formula(row, 7, f"{among},{walls.span(sheet, column + 2, count)})", density.inputs[0], M2)
        site = [ties.of(value, name) for name, value in zip("ZUS", least.inputs, strict=False)]
        demand = sheet.step(row, 10, least, (*site, sheet.value(row, 9, least.inputs[3], COUNT)), SMALL_RATIO)
        capacity = sheet.step(row, 11, density, (area, sheet.value(row, 8, density.inputs[1], M2)), SMALL_RATIO)
        write_outcome(sheet, row, 12, demand, capacity, check)
        found.append({STRENGTH: (VE, strength), DENSITY: (demand, capacity)})
        steps += [least, density]
    if blocks:
        for column in (6, 13):
            colour_outcomes(sheet, column, len(blocks))
        write_legend(sheet, FIRST + len(blocks), steps)
    return found
