"""The sheets of the static forces and of the drifts."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from pirca.analysis.results import Analysis, Direction
from pirca.codes.e030.forces import height_exponent, least_shear_fraction
from pirca.codes.e030.movement import displacement_factor
from pirca.design.results import Design
from pirca.formula import Worked, explained, formula, greatest, least
from pirca.language import _
from pirca.report.check_cells import RATIO, RESULT
from pirca.report.document import Column
from pirca.report.excel.inputs import FACTOR, Inputs
from pirca.report.excel.legend import spelt, write_legend
from pirca.report.excel.outcome import colour_outcomes, write_outcome
from pirca.report.excel.sheet import FIRST, HEADER, Cell, Sheet
from pirca.report.excel.ties import Ties
from pirca.report.symbols import symbol
from pirca.units import MM, ONE, SECOND, SMALL_RATIO, TF, Force, Length, M, Ratio, Time, Unit

FINE_MM = Unit(MM.label, MM.size, 2)
QUANTITIES = {
    "hn": (_("Height of the building"), M),
    "T": (_("Period for the static shear"), SECOND),
    "C": (_("Amplification factor of the spectrum"), FACTOR),
    "R": (_("Reduction coefficient"), FACTOR),
    "P": (_("Seismic weight of the building"), TF),
    "V": (_("Static shear at the base"), TF),
    "k": (_("Exponent of the height"), FACTOR),
    "Vdin": (_("Dynamic shear, from the analysis"), TF),
    "factor": (_("Least fraction of the static shear"), ONE),
    "fe": (_("Scale factor to the minimum shear"), FACTOR),
}


# The analysis spreads the shear over arrays, which leaves no working. These cells store its numbers all the same.
@formula("k", "E.030 art. 35.2 (2018: 28.3.2)")
def _exponent(T: Time) -> Ratio:
    return least(greatest(0.75 + 0.5 * T, 1), 2)


@formula("wi", "E.030 art. 35.1 (2018: 28.3.1)")
def _weighting(Pi: Force, hi: Length, k: Ratio) -> Ratio:
    return cast(float, Pi * hi**k)


@formula("Fi", "E.030 art. 35.1 (2018: 28.3.1)")
def _storey_force(V: Force, wi: Ratio, sum_w: Ratio) -> Force:
    return V * wi / sum_w


@dataclass(frozen=True)
class _Parameters:
    """The column of one direction."""

    sheet: Sheet
    column: int

    def row(self, name: str) -> int:
        row = FIRST + list(QUANTITIES).index(name)
        label, unit = QUANTITIES[name]
        for column, words in ((0, label), (1, symbol(name)), (4, unit.label)):
            self.sheet.text(row, column, words)
        return row

    def put(self, name: str, value: float, *arguments: Cell) -> Cell:
        row, unit = self.row(name), QUANTITIES[name][1]
        if not isinstance(value, Worked):
            return self.sheet.value(row, self.column, value, unit)
        self.sheet.text(row, 5, f"{spelt(value)}   [{value.formula.clause}]", "note")
        return self.sheet.step(row, self.column, value, arguments, unit)

    def total(self, name: str, value: float, cells: Sequence[Cell]) -> Cell:
        return self.sheet.formula(self.row(name), self.column, _sum(self.sheet, cells), value, QUANTITIES[name][1])


def _sum(sheet: Sheet, cells: Sequence[Cell]) -> str:
    return "+".join(cell.at(sheet) for cell in cells)


def _by_regularity(sheet: Sheet, inputs: Inputs, irregular: float, designed: float) -> str:
    """A factor of irregularity under 1 makes the building irregular; raising one does not make it regular."""
    Ia, Ip = (inputs.cells[name].at(sheet) for name in ("I_a", "I_p"))
    return f"IF(MIN({Ia},{Ip})<1,{irregular:g},{designed:g})"


def write_static_forces(sheet: Sheet, analysis: Analysis, inputs: Inputs) -> dict[str, Cell]:
    """Returns the cell of R in each direction."""
    sheet.title(_("Seismic parameters and static forces"), analysis.hazard.edition.name)
    sheet.widths((38, *[12] * 10))
    headings = Column(_("Parameter")), Column(_("Symbol")), Column("X", ONE), Column("Y", ONE), Column(_("Units"))
    sheet.headings(HEADER, (*headings, Column(_("Formula")), *[Column("")] * 5))
    named, count = inputs.cells, len(analysis.storeys)
    heights, weights = ([named[f"{letter}_{n + 1}"] for n in range(count)] for letter in "hP")

    top = FIRST + len(QUANTITIES) + 3
    sheet.text(top - 2, 0, _("Static forces by storey"), "section")
    columns = [Column(_("Storey")), Column("hi", M), Column("Pi", TF)]
    for name in "XY":
        columns += [Column(f"wi {name}", ONE), Column(f"Fi {name}", TF), Column(f"Vi {name}", TF)]
    sheet.headings(top - 1, columns)
    floors = []
    for index, storey in enumerate(analysis.storeys):
        sheet.text(top + index, 0, storey.name)
        elevation = sheet.formula(top + index, 1, _sum(sheet, heights[: index + 1]), storey.layout.top, M)
        floors.append((sheet.link(top + index, 2, weights[index], storey.weight, TF), elevation))

    reductions = {}
    for place, direction in enumerate(analysis.directions):
        own, name = _Parameters(sheet, 2 + place), direction.name
        hn = own.total("hn", analysis.storeys[-1].layout.top, heights)
        T = own.put("T", direction.period, *((hn, named[f"CT_{name}"]) if f"CT_{name}" in named else ()))
        C = own.put("C", direction.C, T, named["T_P"], named["T_L"])
        R = reductions[name] = own.put("R", direction.R, named[f"Ro_{name}"], named["I_a"], named["I_p"])
        P = own.total("P", analysis.weight, weights)
        V = own.put("V", direction.static_shear, named["factor_Z"], named["factor_U"], C, named["factor_S"], R, P)
        k = own.put("k", explained(height_exponent(direction.period), _exponent(direction.period)), T)
        if isinstance(direction.scale, Worked):
            dynamic = own.put("Vdin", direction.dynamic_shear)
            designed = direction.scale.inputs[0]
            text = _by_regularity(sheet, inputs, least_shear_fraction(regular=False), designed)
            own.put(
                "fe", direction.scale, sheet.formula(own.row("factor"), own.column, text, designed, ONE), V, dynamic
            )
        steps = _storey_forces(sheet, analysis, direction, floors, 3 + 3 * place, V, k)
    write_legend(sheet, top + count + 1, steps)
    return reductions


def _storey_forces(
    sheet: Sheet,
    analysis: Analysis,
    direction: Direction,
    floors: Sequence[tuple[Cell, Cell]],
    column: int,
    V: Cell,
    k: Cell,
) -> list[float]:
    """Returns one of each formula used."""
    exponent, first, last = height_exponent(direction.period), floors[0][0].row, floors[-1][0].row
    weightings = [_weighting(storey.weight, storey.layout.top, exponent) for storey in analysis.storeys]
    cells = [sheet.step(P.row, column, w, (P, h, k)) for w, (P, h) in zip(weightings, floors, strict=True)]
    total = math.fsum(weightings)
    sheet.text(last + 1, 0, "Σ")
    sum_w = sheet.formula(last + 1, column, f"SUM({cells[0].at(sheet)}:{cells[-1].at(sheet)})", total, ONE)
    for index, force in enumerate(direction.static_forces):
        worked = explained(force, _storey_force(direction.static_shear, weightings[index], total))
        own = sheet.step(first + index, column + 1, worked, (V, cells[index], sum_w))
        above = f"SUM({own.at(sheet)}:{Cell(sheet, last, column + 1).at(sheet)})"
        sheet.formula(first + index, column + 2, above, math.fsum(direction.static_forces[index:]), TF)
    return [weightings[0], worked]


def write_drifts(sheet: Sheet, design: Design, inputs: Inputs, reductions: dict[str, Cell], ties: Ties) -> None:
    """R divides the elastic displacement before it multiplies it, so changing R cannot cure a drift."""
    checks = [check for check in design.checks if check.rule.id == "e030.drift"]
    numbers = {storey.name: number for number, storey in enumerate(design.analysis.storeys, 1)}
    sheet.title(_("Storey drifts"), _("Δ0 is the relative displacement from the analysis, with R = 1. Δe = Δ0/R."))
    units = {"h": M, "Delta_0": FINE_MM, "R": ONE, "Delta_e": FINE_MM, "factor": ONE, "Delta_in": FINE_MM}
    units |= {"gamma": SMALL_RATIO, "gamma_max": SMALL_RATIO}
    columns = [Column(_("Direction")), Column(_("Storey")), *(Column(symbol(n), unit) for n, unit in units.items())]
    widths = (11, sheet.fitting(list(numbers)), *[10] * 9, 14)
    sheet.table((*columns, RATIO, RESULT), widths, len(checks), frozen=2)
    steps: list[float] = []
    for row, check in enumerate(checks, FIRST):
        drift, subject = check.demand, check.subject
        assert isinstance(drift, Worked) and check.capacity and subject.storey is not None
        inelastic, height = drift.inputs
        assert isinstance(inelastic, Worked)
        factor, reduction, elastic = inelastic.inputs
        sheet.text(row, 0, subject.member)
        sheet.text(row, 1, subject.storey)
        h = sheet.link(row, 2, inputs.cells[f"h_{numbers[subject.storey]}"], height, M)
        unreduced = sheet.value(row, 3, elastic * reduction, FINE_MM)
        R = sheet.link(row, 4, reductions[subject.member], reduction, ONE)
        reduced = sheet.formula(row, 5, f"{unreduced.at(sheet)}/{R.at(sheet)}", elastic, FINE_MM)
        text = _by_regularity(sheet, inputs, displacement_factor(regular=False), factor)
        moved = sheet.step(row, 7, inelastic, (sheet.formula(row, 6, text, factor, ONE), R, reduced), FINE_MM)
        demand = sheet.step(row, 8, drift, (moved, h), SMALL_RATIO)
        limit = sheet.link(row, 9, inputs.cells[f"gamma_max_{subject.member}"], check.capacity, SMALL_RATIO)
        write_outcome(sheet, row, 10, demand, limit, check)
        ties.tie(drift, demand)
        ties.tie(check.capacity, limit, only=subject)
        steps += [inelastic, drift]
    colour_outcomes(sheet, 11, len(checks))
    write_legend(sheet, FIRST + len(checks) + 1, steps)
