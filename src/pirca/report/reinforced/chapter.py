"""The chapter of the memoria."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from pirca.bars import written
from pirca.checks import within
from pirca.codes.e070.reinforced_detailing import HORIZONTAL_HOOK, alternate_lap_length, lap_length
from pirca.design.reinforced.results import Ductility, ReinforcedPier
from pirca.design.results import Design
from pirca.language import Text, _
from pirca.report.document import Block, Column, Mark, Paragraph, Row, Section, Table, Utilisation
from pirca.report.reinforced.figures import confinement_text, curvature_figure, sections_figure
from pirca.report.symbols import symbol
from pirca.units import CM, KGF_CM2, ONE, TF, TF_M, M

SECTIONS_DRAWN, CURVES_DRAWN = 6, 3
WALL, STOREY = Column(_("Wall")), Column(_("Storey"))


def chapter(design: Design) -> Iterator[Section]:
    piers, ductility = design.reinforced.piers, design.reinforced.ductility
    if not piers:
        return
    feet = [built for built in piers if built.hinge]
    text = _(
        "Each wall is designed to yield in flexure at its foot. Its horizontal bars carry all the shear that goes with "
        "that strength. An annex has the forces of the upper storeys."
    )
    blocks: list[Block] = [Paragraph(text), _schedule(piers), _places(piers)]
    if confined := [built for built in piers if built.steel.confinement]:
        blocks.append(_confined(confined))
    blocks += [
        _laps(piers),
        sections_figure(_("Cells and bars of the walls most used in flexure"), _distinct(feet)[:SECTIONS_DRAWN]),
        _forces(_("Reinforced walls at their foot"), feet),
    ]
    if ductility:
        blocks.append(Section(_("Ductility of the walls"), tuple(_ductility(ductility))))
    yield Section(_("Reinforced masonry"), tuple(blocks))
    if upper := [built for built in piers if not built.hinge]:
        table = _forces(_("Reinforced walls in the upper storeys"), upper)
        yield Section(_("Forces in the reinforced walls"), (table,), annex=True)


def _used(built: ReinforcedPier) -> float:
    return built.Mu / built.phi_Mn if built.phi_Mn > 0 else math.inf


def _distinct(piers: Sequence[ReinforcedPier]) -> list[ReinforcedPier]:
    """One of each set of twins, from the most used."""
    kinds: dict[object, ReinforcedPier] = {}
    for built in sorted(piers, key=lambda built: -round(_used(built), 3)):
        kinds.setdefault((built.mark, round(built.pier.length, 2), built.steel.confinement), built)
    return list(kinds.values())


def _schedule(piers: Sequence[ReinforcedPier]) -> Table:
    columns = (
        Column(_("Type")),
        Column(symbol("t"), CM),
        Column(_("Grouted cells")),
        Column(_("End bars")),
        Column(_("Vertical bars")),
        Column(_("Horizontal bars")),
    )
    types = {built.mark: built for built in sorted(piers, key=lambda built: (len(built.mark), built.mark))}
    rows = tuple(
        (
            mark,
            built.pier.type.thickness,
            _("every cell") if built.pier.type.grout == "full" else _("those with bars"),
            written(built.steel.end_bars),
            str(built.steel.vertical),
            str(built.steel.horizontal),
        )
        for mark, built in types.items()
    )
    note = _(
        "End bars go at each end, one to a cell. The two cells nearest to a crossing wall also take a vertical bar, of "
        'at least 3/8". Spacings are in m.'
    )
    return Table(_("Schedule of reinforced masonry walls"), columns, rows, note)


def _places(piers: Sequence[ReinforcedPier]) -> Table:
    """Walls with the same types all the way up share a row."""
    stacks: dict[str, list[ReinforcedPier]] = {}
    for built in piers:
        stacks.setdefault(built.pier.name, []).append(built)
    names: dict[tuple[str, str | None], list[str]] = {}
    for name, stack in stacks.items():
        parts = []
        for mark, group in groupby(stack, key=lambda built: built.mark):
            storeys = [built.storey for built in group]
            parts.append(f"{storeys[0]}–{storeys[-1]}: {mark}" if len(storeys) > 1 else f"{storeys[0]}: {mark}")
        partial = ", ".join(built.storey for built in stack if built.may_be_partly_grouted) or None
        names.setdefault(("; ".join(parts), partial), []).append(name)
    columns = WALL, Column(_("Storeys and types")), Column(_("Storeys that admit partial grouting"))
    note = _("Partial grouting lessens the effective thickness: give it in the file and run again before using it.")
    rows = tuple((", ".join(walls), *own) for own, walls in names.items())
    return Table(_("Type of each reinforced wall"), columns, rows, note)


def _confined(piers: Sequence[ReinforcedPier]) -> Table:
    columns = (
        WALL,
        STOREY,
        Column(_("End at")),
        Column(symbol("sigma_u"), KGF_CM2),
        Column(_("Length to confine"), M),
        Column(_("Confined with")),
    )
    rows: list[Row] = []
    for built in piers:
        held = built.steel.confinement
        assert held
        points = (built.pier.footprint.ends[end] for end in built.free_ends)
        places = "; ".join(f"({M.number(x)}, {M.number(y)})" for x, y in points)
        rows.append((built.pier.name, built.storey, places, built.edge_stress, held.length, confinement_text(held)))
    return Table(_("Confined free ends"), columns, tuple(rows))


def _laps(piers: Sequence[ReinforcedPier]) -> Table:
    bars = {bar for built in piers for bar in (*built.filling, built.steel.horizontal.bar) if bar}
    rows: tuple[Row, ...] = tuple(
        (bar.name, *(math.ceil(lap(bar.diameter) / 0.05 - 1e-9) * 0.05 for lap in (lap_length, alternate_lap_length)))
        for bar in sorted(bars)
    )
    columns = Column(_("Thicker bar")), Column(_("Lap length"), M), Column(_("Every other lap in a hinge"), M)
    note = _(
        "Horizontal bars end in a vertical bend of {hook}. They are not lapped in the first storey of a building of "
        "three or more, nor anywhere within 0.60 m or 0.2 L of a wall's end.",
        hook=CM.show(HORIZONTAL_HOOK),
    )
    return Table(_("Laps in reinforced masonry"), columns, rows, note)


def _forces(caption: Text, piers: Sequence[ReinforcedPier]) -> Table:
    columns = (
        WALL,
        STOREY,
        Column(symbol("L"), M),
        Column(symbol("Pu"), TF),
        Column(symbol("Mu"), TF_M),
        Column("Mu/φMn", ONE),
        Column(symbol("sigma_u"), KGF_CM2),
        Column("Mn1/Mu1", ONE),
        Column("1.25 Vu Mn1/Mu1", TF),
        Column(symbol("Vuf"), TF),
        Column(symbol("v"), KGF_CM2),
    )
    rows = tuple(
        (
            built.pier.name,
            built.storey,
            built.pier.length,
            built.Pu,
            built.Mu,
            Utilisation(_used(built), "pass" if within(built.Mu, built.phi_Mn) else "fail"),
            built.edge_stress,
            built.shear.overstrength,
            built.shear.unbounded,
            built.shear.Vuf,
            built.shear.stress,
        )
        for built in piers
    )
    note = _(
        "Pu and Mu are the worst pair in flexure, and σu is at a free end. Where Vuf differs from the column before "
        "it, Vm governs."
    )
    return Table(caption, columns, rows, note)


def _outcome(wall: Ductility) -> Mark:
    if not wall.enough:
        return Mark("not_checked", _("falls short") if within(wall.shear_ratio, 1.0) else _("shear first"))
    return Mark("pass", _("reaches R; squat") if wall.squat else _("reaches R"))


def _ductility(walls: Sequence[Ductility]) -> Iterator[Block]:
    text = _(
        "This is information, not a clause of E.070. Moment against curvature is found at each wall's foot, with its "
        "flanges and under Pg. A plastic hinge of half its length (Priestley) turns the curvature ductility μφ into "
        "the displacement ductility μ, and equal energy gives K = √(2μ − 1). The reduction supported is K times the "
        "reserve Ω: the strength over the moment of the severe earthquake."
    )
    yield Paragraph(text)
    if short := [name for wall in walls if not wall.enough for name in wall.piers]:
        yield Paragraph(_("Warning: the ductility assumed is not assured in {names}.", names=", ".join(short)))
    columns = (
        WALL,
        Column("Me/(Ve L)", ONE),
        Column(symbol("Pg"), TF),
        *(Column(heading, ONE) for heading in ("μφ", "μ", "K", "Ω")),
        Column(_("R supported"), ONE),
        Column(_("R assumed"), ONE),
        Column(_("Outcome")),
    )
    rows = tuple(
        (
            ", ".join(wall.piers),
            *(wall.slenderness, wall.axial, wall.curvature, wall.displacement, wall.K, wall.reserve),
            *(wall.supported, wall.R, _outcome(wall)),
        )
        for wall in walls
    )
    note = _(
        "Each wall is given in its worse sense. In a squat wall, with Me/(Ve L) under 1, shear and sliding matter more "
        "and the figures are an upper bound. Shear comes first where the horizontal bars cannot carry the shear of "
        "the wall with its flanges."
    )
    yield Table(_("Ductility and force reduction of the reinforced walls"), columns, rows, note)
    kinds: dict[object, Ductility] = {}
    for wall in sorted((wall for wall in walls if math.isfinite(wall.supported)), key=lambda wall: wall.supported):
        kinds.setdefault((round(wall.length, 2), round(wall.supported, 1)), wall)
    if kinds:
        yield curvature_figure(list(kinds.values())[:CURVES_DRAWN])
