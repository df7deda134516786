"""The sheet of inputs: named cells that the other sheets' formulas refer to."""

import dataclasses
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace

from pirca.analysis.materials import design_vm
from pirca.codes.e070.materials import INDUSTRIAL_FM, largest_vm
from pirca.design.masonry_building import CONCRETE
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.model.materials import Concrete, Masonry
from pirca.report.document import Column
from pirca.report.excel.sheet import FIRST, HEADER, Cell, Sheet
from pirca.report.excel.ties import Ties
from pirca.report.symbols import symbol
from pirca.units import COUNT, KGF_CM2, ONE, SECOND, SMALL_RATIO, TF, M, Unit

CHANGED, INVALID = _("Changed"), _("Not valid")
VALUE, ORIGINAL, STATE, REACH = 2, 5, 6, 7
FACTOR = Unit("", 1.0, 3)
ANALYSED = _("The forces and displacements of the analysis")
# By symbol: what depends on an input and stays as designed, where that is not just the analysis.
UNREACHED = {
    "h": _("The analysis, and the slenderness of walls and columns"),
    "fc": _("Stiffness, interaction diagrams, anchorage and chosen bars"),
    "fm": _("Stiffness, the units allowed, and which walls need steel"),
    "vm_0": _("Which walls crack, their steel, and the weak storey"),
    "fy": _("Interaction diagrams, the limits on fy, and chosen bars"),
    "qa": _("The sizes of footings, and the need for tie beams"),
    "gamma_max": _("The limit that the code sets, and the check of torsion"),
}


@dataclass(frozen=True)
class Inputs:
    """The cells by their defined names."""

    sheet: Sheet
    cells: dict[str, Cell]
    rows: int


class _Writer:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.row = sheet, FIRST
        self.cells: dict[str, Cell] = {}

    def section(self, title: Text) -> None:
        self.sheet.text(self.row, 0, title, "section")
        self.sheet.page.set_row(self.row, 24)
        self.row += 1

    def input(self, label: Text, letter: str, name: str, value: float, unit: Unit) -> Cell:
        sheet, row = self.sheet, self.row
        cell, original = sheet.value(row, VALUE, value, unit, "input"), sheet.value(row, ORIGINAL, value, unit)
        now, invalid = cell.at(sheet), sheet.words(INVALID)
        state = f"IF({now}={original.at(sheet)},{sheet.words('–')},{sheet.words(CHANGED)})"
        text = f"IF(ISNUMBER({now}),IF({now}>0,{state},{invalid}),{invalid})"
        sheet.formula(row, STATE, text, "–", style="status")
        sheet.text(row, REACH, UNREACHED.get(letter, ANALYSED))
        complaint = sheet.book.say(_("Give a number greater than zero."))
        rule = {"validate": "decimal", "criteria": ">", "value": 0, "error_message": complaint}
        sheet.page.data_validation(row, VALUE, row, VALUE, rule)
        return self.named(cell, label, letter, name)

    def named(self, cell: Cell, label: Text, letter: str, wanted: str) -> Cell:
        plain = unicodedata.normalize("NFKD", wanted).encode("ascii", "ignore").decode()
        name = stem = re.sub(r"\W", "_", plain)[:40]
        taken, count = {other.lower() for other in self.cells}, 1
        while name.lower() in taken:
            count += 1
            name = f"{stem}_{count}"
        for column, words in ((0, label), (1, symbol(letter)), (3, cell.unit.label), (4, name)):
            self.sheet.text(self.row, column, words)
        self.sheet.book.workbook.define_name(name, f"='{self.sheet.name}'!$C${self.row + 1}")
        self.cells[name] = replace(cell, name=name)
        self.row += 1
        return self.cells[name]


def write_inputs(sheet: Sheet, design: Design, ties: Ties) -> Inputs:
    sheet.title(_("Input data"), _("Change the yellow cells. The formulas refer to them by name."))
    sheet.widths((50, 10, 12, 10, 22, 12, 13, 58))
    headings = Column(_("Input")), Column(_("Symbol")), Column(_("Value"), ONE), Column(_("Units"))
    more = Column(_("Name of the cell")), Column(_("As designed"), ONE), Column(_("State"), ONE)
    sheet.headings(HEADER, (*headings, *more, Column(_("What does not follow a change"))))
    sheet.page.freeze_panes(FIRST, 0)
    sheet.page.repeat_rows(HEADER)
    writer = _Writer(sheet)
    _seismic(writer, design, ties)
    _strengths(writer, design, ties)
    sheet.colour(FIRST, writer.row - 1, STATE, {"not_checked": CHANGED, "fail": INVALID})
    return Inputs(sheet, writer.cells, writer.row - FIRST)


def _seismic(writer: _Writer, design: Design, ties: Ties) -> None:
    analysis = design.analysis
    hazard, regularity = analysis.hazard, analysis.regularity
    writer.section(_("Site ({code})", code=hazard.edition.name))
    for label, letter, value in (
        (_("Factor of zone {zone}", zone=hazard.zone), "Z", hazard.Z),
        (_("Use factor of category {category}", category=hazard.category), "U", hazard.U),
        (_("Factor of soil {soil}", soil=hazard.soil), "S", hazard.S),
    ):
        ties.tie(value, writer.input(label, letter, f"factor_{letter}", value, FACTOR), only=letter)
    writer.input(_("Period at which the plateau ends"), "TP", "T_P", hazard.TP, SECOND)
    writer.input(_("Period at which constant displacement begins"), "TL", "T_L", hazard.TL, SECOND)
    writer.section(_("Structural system"))
    writer.input(_("Factor of irregularity in height"), "Ia", "I_a", regularity.Ia, ONE)
    writer.input(_("Factor of irregularity in plan"), "Ip", "I_p", regularity.Ip, ONE)
    for direction in analysis.directions:
        name, lateral = direction.name, direction.lateral
        writer.input(_("Basic reduction coefficient in {name}", name=name), "R0", f"Ro_{name}", lateral.R0, ONE)
        if analysis.building.analysis.period == "height":
            writer.input(_("Coefficient of the period in {name}", name=name), "CT", f"CT_{name}", lateral.CT, COUNT)
    writer.section(_("Storeys"))
    for number, storey in enumerate(analysis.storeys, 1):
        writer.input(_("Height of storey {name}", name=storey.name), "h", f"h_{number}", storey.layout.height, M)
    for number, storey in enumerate(analysis.storeys, 1):
        writer.input(_("Seismic weight of storey {name}", name=storey.name), "P", f"P_{number}", storey.weight, TF)


def _strengths(writer: _Writer, design: Design, ties: Ties) -> None:
    building = design.analysis.building

    def strength(label: Text, letter: str, name: str, value: float) -> Cell:
        ties.tie(value, cell := writer.input(label, letter, name, value, KGF_CM2))
        return cell

    given = {id(own): own for own in _materials((building.storeys, building.foundation, building.fences))}
    found = given | {id(own): own for own in _materials(design.foundation.concrete)}
    for material in sorted(found.values(), key=lambda own: (isinstance(own, Concrete), own.name)):
        name = material.name
        writer.section(_("Material {name}", name=name) if id(material) in given else _("Concrete of the foundation"))
        if isinstance(material, Concrete):
            fc = strength(_("Compressive strength of the concrete"), "fc", f"fc_{name}", material.fc)
            for check in design.checks:  # this rule rounds the strength, so it is known by its material
                if check.rule is CONCRETE and check.subject.member == name and check.capacity:
                    text = f"ROUND({fc.at(writer.sheet)},0)"
                    cell = writer.sheet.formula(writer.row, VALUE, text, check.capacity, KGF_CM2)
                    label = _("Rounded, for the least strength of E.070 art. 9.1")
                    ties.tie(check.capacity, writer.named(cell, label, "fc", f"fcr_{name}"), only=check.subject)
        else:
            fm = strength(_("Compressive strength of the masonry"), "fm", f"fm_{name}", material.fm)
            vm = strength(_("Shear strength of the masonry"), "vm_0", f"vm_{name}", material.vm)
            text = _limited_vm(vm.at(writer.sheet), fm.at(writer.sheet))
            cell = writer.sheet.formula(writer.row, VALUE, text, used := design_vm(material), KGF_CM2)
            label = _("Used in design: at most √f'm (E.070 art. 13.8)")
            ties.tie_every(used, writer.named(cell, label, "vm", f"vmd_{name}"))
    writer.section(_("Steel, soil and drift"))
    fy = strength(_("Yield strength of the steel"), "fy", "f_y", building.design.fy)
    # The strength of a cage is remembered between designs, with the numbers of the first one that used it.
    for column in design.frame_columns.columns:
        concrete = column.column.concrete
        for subject in {check.subject for check in column.checks}:
            ties.tie_own(subject, "fy", building.design.fy, fy)
            if own := ties.find(concrete.fc):
                ties.tie_own(subject, "fc", concrete.fc, own)
    if building.site.bearing:
        strength(_("Allowable pressure on the soil"), "qa", "q_a", building.site.bearing)
    for direction in design.analysis.directions:
        label, limit = _("Drift limit in {name}", name=direction.name), direction.lateral.drift_limit
        writer.input(label, "gamma_max", f"gamma_max_{direction.name}", limit, SMALL_RATIO)


def _limited_vm(vm: str, fm: str) -> str:
    """Both branches of `design_vm`: a unit made weaker loses the v'm that Table 9 gives to industrial brick."""
    industrial, tabulated = INDUSTRIAL_FM / KGF_CM2, largest_vm(INDUSTRIAL_FM) / KGF_CM2
    return f"MIN({vm},MAX(SQRT({fm}),IF({fm}>={industrial:.12g},{tabulated:.12g},0)))"


def _materials(part: object) -> Iterator[Masonry | Concrete]:
    if isinstance(part, Masonry | Concrete):
        yield part
    elif isinstance(part, tuple):
        for item in part:
            yield from _materials(item)
    elif dataclasses.is_dataclass(part):
        for field in dataclasses.fields(part):
            yield from _materials(getattr(part, field.name))
