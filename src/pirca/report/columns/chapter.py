"""The chapter of the memoria."""

import math
from collections.abc import Iterator, Sequence

from pirca.analysis.results import direction_name
from pirca.bars import written
from pirca.checks import Check, within
from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e060.joints import least_column_moments
from pirca.design.columns import rules
from pirca.design.columns.results import ColumnsDesign, ColumnType, DesignedColumn, JointResult
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.columns.interaction import interaction_figure
from pirca.report.columns.sections import sections_figure
from pirca.report.document import Block, Cell, Column, Paragraph, Row, Section, Table, Utilisation
from pirca.report.numbers import significant
from pirca.report.symbols import Symbol, symbol
from pirca.units import CM, CM2, COUNT, KGF_CM2, ONE, PERCENT, TF, TF_M, M, Unit

DIAGRAMS_IN_BODY = 4
JOINTS_IN_BODY = 12
TYPE, NAME, STOREY = Column(_("Type")), Column(_("Column")), Column(_("Storey"))
PHI_MN, PHI_VN = Symbol("M", "n", prefix="φ"), Symbol("V", "n", prefix="φ")


def chapter(design: Design) -> Iterator[Section]:
    part, fy = design.frame_columns, design.analysis.building.design.fy
    if not part.columns:
        return
    storeys = [storey.name for storey in design.analysis.storeys]
    by_type = {kind: [column for column in part.columns if column.type == kind] for kind in part.types}
    governing = [max(own, key=_bending_ratio) for own in by_type.values()]
    drawn = [column for column in governing if column.bending]
    diagrams = [
        interaction_figure(column, column.bending, storeys[column.storey], fy)
        for column in sorted(drawn, key=_bending_ratio, reverse=True)
        if column.bending
    ]
    sections = [sections_figure([column.type for column in drawn])] if drawn else []
    worst = _forces(_("Forces in the column of each type with least margin in bending"), governing, storeys)
    blocks: list[Block] = [
        Paragraph(_("The forces in every member are in the annexes.")),
        Section(_("Column schedule"), (_schedule(by_type), *sections, _places(part, storeys), _lengths(by_type))),
        Section(_("Stability of the storeys"), (_stability(part, storeys),)),
        Section(_("Strength of the columns"), (worst, *diagrams[:DIAGRAMS_IN_BODY])),
    ]
    annex: list[Block] = []
    for index, name in enumerate(storeys):
        if own := [column for column in part.columns if column.storey == index]:
            table = _forces(_("Storey {name}: forces in the columns", name=name), own, storeys)
            annex.append(Section(table.caption, (table,)))
    if len(part.joints) > JOINTS_IN_BODY:
        tightest = sorted(part.joints, key=_joint_ratio, reverse=True)[:JOINTS_IN_BODY]
        blocks.append(Section(_("Joints"), (_joints(_("The joints with least margin"), tightest, storeys),)))
        annex.append(Section(_("Joints"), (_joints(_("Joints of the frames"), part.joints, storeys),)))
    elif part.joints:
        blocks.append(Section(_("Joints"), (_joints(_("Joints of the frames"), part.joints, storeys),)))
    if more := diagrams[DIAGRAMS_IN_BODY:]:
        annex.append(Section(_("Interaction diagrams of the other columns"), tuple(more)))
    yield Section(_("Concrete columns"), tuple(blocks))
    yield Section(_("Forces in columns and joints"), tuple(annex), annex=True)


def _bending_ratio(column: DesignedColumn) -> float:
    return round(column.bending.ratio, 9) if column.bending else 0.0


def column_size(kind: ColumnType) -> str:
    width, depth = (significant(side / CM) for side in (kind.cage.shape.width, kind.cage.shape.depth))
    return f"Ø {depth}" if kind.cage.shape.round else f"{width} × {depth}"


def _schedule(by_type: dict[ColumnType, list[DesignedColumn]]) -> Table:
    return Table(
        _("Schedule of concrete columns"),
        (
            *(TYPE, Column(_("Section (cm)")), Column(_("Bars")), Column(symbol("As"), CM2)),
            *(Column(symbol("rho"), PERCENT), Column(_("Ties, from each end (m)")), Column(_("Legs"))),
            *(Column(symbol("fc"), Unit(KGF_CM2.label, KGF_CM2.size, 0)), Column(_("Quantity"), COUNT)),
        ),
        tuple(
            (
                *(kind.mark + " *" * kind.given, column_size(kind), written(kind.cage.bars), kind.cage.steel),
                *(kind.cage.steel / kind.cage.shape.area, str(kind.hoops), "{} + {}".format(*kind.legs)),
                *(kind.cage.shape.concrete.fc, len(own)),
            )
            for kind, own in by_type.items()
        ),
        _("Sections are width by depth. Legs run along the depth + along the width. * marks steel given in the file."),
    )


def _places(part: ColumnsDesign, storeys: Sequence[str]) -> Table:
    """Columns with the same types all the way up share a row."""
    marks = {(column.name, column.storey): column.type.mark for column in part.columns}
    stacks: dict[tuple[tuple[int, str], ...], list[str]] = {}
    for name in sorted({column.name for column in part.columns}):
        stack = tuple((index, marks[name, index]) for index in range(len(storeys)) if (name, index) in marks)
        stacks.setdefault(stack, []).append(name)
    rows: list[Row] = []
    for stack, names in stacks.items():
        for place, mark in enumerate(dict.fromkeys(mark for _index, mark in stack)):
            where = ", ".join(storeys[index] for index, own in stack if own == mark)
            rows.append(("" if place else ", ".join(names), where, mark))
    return Table(_("Where each type of column goes"), (Column(_("Columns")), Column(_("Storeys")), TYPE), tuple(rows))


def _lengths(by_type: dict[ColumnType, list[DesignedColumn]]) -> Table:
    def row(kind: ColumnType, own: list[DesignedColumn]) -> Row:
        splices = own[0].splices
        spacings = min(c.splices.tie_spacing for c in own), min(c.joint_spacing for c in own)
        lengths = (rounded_up(length, CM.size) for length in (splices.ld, splices.ldg, splices.lap))
        return kind.mark, kind.cage.shape.cover, *lengths, *spacings, splice_kind(own)

    return Table(
        _("Anchorage and splices of the columns' thickest bars"),
        (
            *(TYPE, Column(_("Cover"), CM), Column(symbol("ld"), M), Column(symbol("ldg"), M)),
            *(Column(_("Lap length"), M), Column(_("Ties along the lap"), CM), Column(_("Hoops in the joint"), CM)),
            Column(_("Kind of splice")),
        ),
        tuple(row(kind, own) for kind, own in by_type.items()),
    )


def splice_kind(columns: Sequence[DesignedColumn]) -> Text:
    if any(column.splices.couplers for column in columns):
        return _("mechanical splice")
    return _("lap in the middle half") if any(c.detailing == "frames" for c in columns) else _("class B lap")


def _stability(part: ColumnsDesign, storeys: Sequence[str]) -> Table:
    return Table(
        _("Stability index and sway magnifier"),
        (
            *(STOREY, Column(_("Direction")), Column(symbol("Q"), rules.INDEX), Column(symbol("delta_s"), ONE)),
            Column(_("Q under gravity"), rules.INDEX),
        ),
        tuple((storeys[s.storey], direction_name(s.angle), s.Q, s.magnifier, s.gravity_Q) for s in part.stability),
        _("A storey with Q of 0.06 or less does not sway, and its earthquake moments are not magnified."),
    )


def _use(check: Check | None) -> Cell:
    return Utilisation(check.ratio, check.status) if check and check.ratio is not None else None


def _forces(caption: Text, columns: Sequence[DesignedColumn], storeys: Sequence[str]) -> Table:
    rows: list[Row] = []
    for column in columns:
        checks = {check.rule: check for check in column.checks}
        bending, shear = column.bending, checks.get(rules.SHEAR)
        point: Row = (None,) * 5
        if bending:
            point = column.points.names[bending.point], *column.points.values[bending.point].tolist(), bending.phi_Mn
        shears = (shear.demand, shear.capacity) if shear else (None, None)
        name = column.name, storeys[column.storey], column.type.mark
        rows.append((*name, *point, _use(checks.get(rules.BENDING)), *shears, _use(shear)))
    return Table(
        caption,
        (
            *(NAME, STOREY, TYPE, Column(_("Combination")), Column(symbol("Pu"), TF)),
            *(Column(symbol("Mu_h"), TF_M), Column(symbol("Mu_b"), TF_M), Column(PHI_MN, TF_M), Column("Mu/φMn")),
            *(Column(symbol("Vu"), TF), Column(PHI_VN, TF), Column("Vu/φVn")),
        ),
        tuple(rows),
        _(
            "Mu,h bends the column along its depth and Mu,b along its width; both are magnified. φMn is in the "
            "direction of their resultant. Vu is the capacity shear, in the direction with less margin."
        ),
    )


def _joint_ratios(joint: JointResult) -> tuple[float | None, float]:
    def ratio(demand: float, capacity: float) -> float:
        return max(demand, 0.0) / capacity if capacity > 0 else math.inf

    strong = ratio(least_column_moments(joint.sum_Mnv), joint.sum_Mnc) if joint.strong else None
    return strong, ratio(joint.Vu, joint.phi_Vn)


def _joint_ratio(joint: JointResult) -> float:
    return round(max(ratio or 0.0 for ratio in _joint_ratios(joint)), 9)


def _joints(caption: Text, joints: Sequence[JointResult], storeys: Sequence[str]) -> Table:
    rows: list[Row] = []
    for joint in joints:
        strong, shear = (
            None if ratio is None else Utilisation(ratio, "pass" if within(ratio, 1) else "fail")
            for ratio in _joint_ratios(joint)
        )
        place = joint.column, storeys[joint.storey], direction_name(joint.angle)
        rows.append((*place, joint.sum_Mnv, joint.sum_Mnc, strong, joint.Vu, joint.phi_Vn, shear))
    return Table(
        caption,
        (
            *(NAME, STOREY, Column(_("Direction")), Column(Symbol("M", "nv", prefix="Σ"), TF_M)),
            *(Column(Symbol("M", "nc", prefix="Σ"), TF_M), Column("1.2 ΣMnv/ΣMnc")),
            *(Column(symbol("Vu"), TF), Column(PHI_VN, TF), Column("Vu/φVn")),
        ),
        tuple(rows),
        _("Each is at the top of its storey. ΣMnv includes the slab's steel. A top joint needs no strong column."),
    )
