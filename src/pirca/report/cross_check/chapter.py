"""The wall models side by side."""

from collections.abc import Callable, Iterator

from pirca.checks import Check
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.report.check_cells import MARKS, utilisation
from pirca.report.cross_check.figure import wall_figure
from pirca.report.cross_check.words import NAMES, by_rule, remarks, warnings
from pirca.report.document import Block, Cell, Column, Item, Items, Mark, Paragraph, Quantity, Row, Section, Table
from pirca.report.governing import subject_text
from pirca.studies.cross_check import CrossCheck, Dispute, ModelName, Opinion, cross_check
from pirca.units import ONE, SECOND, SMALL_RATIO, TF, TF_M, Unit

# Of each rule, in the body of the report.
MOST_DISPUTES = 4
DESCRIPTIONS: dict[ModelName, tuple[Text, str]] = {
    "shell": (
        _(
            "Every wall is a mesh, joined to those that cross it over its whole height. These take part of the "
            "overturning, so Me is usually lower, and α higher, than with wide columns."
        ),
        "",
    ),
    "frame": (
        _(
            "Each masonry pier is a bar with its transformed section and flanges, between rigid arms. Walls that cross "
            "are not joined vertically, so that no flange counts twice. Concrete walls stay shells."
        ),
        "E.070 art. 24.6",
    ),
    "strut": (
        _(
            "Confining columns, bond beams held straight by the masonry, and crossed diagonals whose widths add up to "
            "Bazán and Meli's (0.35 + 0.022 r) h. It stands for panels that have come apart from their frames, so it "
            "is the most flexible. Concrete walls stay shells, and draw more shear."
        ),
        "",
    ),
    "hand": (
        _(
            "The chosen model's storey shears, shared by the stiffness of each wall as a cantilever one storey high, "
            "with real and accidental torsion where they add. It ignores beams, which makes its moments high, and "
            "the rotation of the storeys below, which makes its periods and drifts low."
        ),
        "E.070 art. 24.5",
    ),
}


def chapter(design: Design) -> Iterator[Section]:
    if not design.analysis.walls:
        return
    result = cross_check(design.analysis)
    opening = _(
        "The design and the verdict rest on one model of the walls: {model}. The others are a second opinion, with "
        "the same loads and members.",
        model=NAMES[result.chosen],
    )
    blocks: list[Block] = [Paragraph(opening)]
    if doubts := warnings(result):
        rows = tuple((Mark("not_checked", _("To review")), problem.message) for problem in doubts)
        blocks.append(
            Table(_("Checks that pass, but not with every model"), (Column(_("Result")), Column(_("Finding"))), rows)
        )
    described = ((NAMES[name], *DESCRIPTIONS[name]) for name in result.opinions)
    blocks.append(Items(tuple(Item(joined([name, text], ". "), clause) for name, text, clause in described)))
    if compared := len(result.opinions) > 1:
        blocks.append(_overall(result))
    blocks += map(Paragraph, remarks(result))
    if compared:
        blocks += [wall_figure(result), _disputes(result)]
    yield Section(_("Cross-check of the wall model"), tuple(blocks))
    if compared:
        yield Section(_("Wall models compared, wall by wall"), tuple(_annex(result)), annex=True)


def _models(result: CrossCheck, unit: Unit) -> tuple[Column, ...]:
    return tuple(Column(NAMES[name], unit) for name in result.opinions)


def _overall(result: CrossCheck) -> Table:
    figures: list[tuple[Text, Unit, Callable[[Opinion], tuple[float, ...]]]] = [
        (_("Period of the main mode"), SECOND, lambda own: own.periods),
        (_("Reduction factor R"), ONE, lambda own: own.R),
        (_("Base shear for design"), TF, lambda own: own.base_shears),
        (_("Largest inelastic drift"), SMALL_RATIO, lambda own: own.drifts),
    ]
    rows: tuple[Row, ...] = tuple(
        (joined([title, "XY"[axis]]), *(Quantity(values(own)[axis], unit) for own in result.opinions.values()))
        for title, unit, values in figures
        for axis in (0, 1)
    )
    return Table(_("The building with each model"), (Column(""), *_models(result, ONE)), rows)


def _outcome(check: Check | None) -> Cell:
    return (utilisation(check) or MARKS[check.status]) if check else None


def _dispute_table(result: CrossCheck, caption: Text, disputes: list[Dispute], note: Text | None = None) -> Table:
    rows = tuple(
        (own.worst.rule.title, subject_text(own.worst.subject), *map(_outcome, map(own.checks.get, result.opinions)))
        for own in disputes
    )
    return Table(caption, (Column(_("Check")), Column(_("Where")), *_models(result, ONE)), rows, note)


def _disputes(result: CrossCheck) -> Block:
    scope = _(
        "The checks of E.030 and those of E.070 on walls are repeated with each model; reinforcement is not designed "
        "again."
    )
    if not result.disputes:
        return Paragraph(joined([scope, _("None changes its outcome.")], " "))
    shown = [dispute for group in by_rule(result.disputes) for dispute in group[:MOST_DISPUTES]]
    note = [_("The figures are demand over capacity."), scope]
    if len(shown) < len(result.disputes):
        note.append(_("The annex lists all {count}.", count=len(result.disputes)))
    return _dispute_table(result, _("Checks whose outcome depends on the model"), shown, joined(note, " "))


def _annex(result: CrossCheck) -> Iterator[Table]:
    opinions = result.opinions.values()
    storey, wall = Column(_("Storey")), Column(_("Wall"))
    yield Table(
        _("Inelastic drift with each model"),
        (storey, Column(_("Direction")), *_models(result, SMALL_RATIO)),
        tuple(
            (alike[0].name, "XY"[axis], *(own.drifts[axis] for own in alike))
            for axis in (0, 1)
            for alike in zip(*(own.storeys for own in opinions), strict=True)
        ),
    )
    forces = [
        Column(joined([symbol, NAMES[name]], " · "), unit)
        for symbol, unit in (("Ve", TF), ("Me", TF_M))
        for name in result.opinions
    ]
    yield Table(
        _("Shear and moment of each wall with each model"),
        (storey, wall, *forces),
        tuple(
            (alike[0].storey, alike[0].name, *(own.Ve for own in alike), *(own.Me for own in alike))
            for alike in zip(*(own.walls for own in opinions), strict=True)
        ),
    )
    groups = by_rule(result.disputes)
    if any(len(group) > MOST_DISPUTES for group in groups):
        every = [dispute for group in groups for dispute in group]
        yield _dispute_table(result, _("Every check whose outcome depends on the model"), every)
