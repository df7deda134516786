"""One screen on a result."""

from collections import Counter
from collections.abc import Callable, Sequence

from pirca.analysis.results import Analysis, Direction
from pirca.checks import Check
from pirca.cli.terminal import Terminal
from pirca.codes.e030 import irregularity, systems
from pirca.codes.e030.hazard import PLATEAU, Hazard
from pirca.codes.e030.zoning import District
from pirca.design.results import Design
from pirca.language import Text, _, joined
from pirca.report.governing import governing, subject_text
from pirca.units import ONE, SECOND, SMALL_RATIO, TF, TF_M

MOST_CHECKS = 6
# Of a 24-row screen, leaving room for the verdict, the report's path and the prompt.
ROWS_BEFORE_VERDICT = 17
VERDICTS = {
    "pass": (_("PASSES every check."), "bold green"),
    "fail": (_("FAILS."), "bold red"),
    "incomplete": (_("INCOMPLETE: no check fails, but some were not made. This is not an approval."), "bold yellow"),
}


def show_site(terminal: Terminal, hazard: Hazard, district: District | None) -> None:
    place = _("zone {zone}", zone=hazard.zone)
    terminal.say(
        _(
            "{code}, {place}, soil {soil}, category {category}",
            code=hazard.edition.name,
            place=joined([district.names[2], place]) if district else place,
            soil=hazard.soil,
            category=hazard.category,
        )
    )
    terminal.say(
        f"Z = {hazard.Z:.2f}, U = {hazard.U:.1f}, S = {hazard.S:.4g}, TP = {hazard.TP:.3g} s, TL = {hazard.TL:.4g} s"
    )


def show_spectrum(terminal: Terminal, hazard: Hazard, R: float) -> None:
    periods = sorted(
        {0.0, 1.0, 1.5, 2.0, 3.0, 4.0, *(round(T, 3) for T in (0.2 * hazard.TP, hazard.TP, 1.5 * hazard.TP, hazard.TL))}
    )
    factors = hazard.C(periods, ramp=hazard.edition.short_period_ramp)
    terminal.say()
    terminal.table(
        ["T (s)", "C", f"Sa/g (R = {R:g})", ""],
        [
            (SECOND.number(T), ONE.number(C), SMALL_RATIO.number(Sa), "█" * round(40 * C / PLATEAU))
            for T, C, Sa in zip(periods, factors, hazard.spectrum(periods, R), strict=True)
        ],
        left=(3,),
    )


def show_building(terminal: Terminal, analysis: Analysis) -> None:
    terminal.say(analysis.building.project.name, "bold")
    show_site(terminal, analysis.hazard, analysis.district)
    found = [irregularity.IRREGULARITIES[name].title for name in analysis.regularity.irregularities]
    terminal.say(
        _(
            "Seismic weight {weight}. {regularity}.",
            weight=TF.show(analysis.weight),
            regularity=_("Irregular: {names}", names=joined(found)) if found else _("Regular"),
        )
    )
    columns: list[tuple[Text | str, Callable[[Direction], Text | str]]] = [
        ("", lambda d: d.name),
        (_("System"), lambda d: systems.NAMES[d.lateral.system]),
        ("R", lambda d: ONE.number(d.R)),
        ("T (s)", lambda d: SECOND.number(d.modal_period)),
        ("V (tf)", lambda d: TF.number(d.design_shear)),
        (_("Drift"), lambda d: SMALL_RATIO.number(max(storey.worst_drift(d.angle) for storey in analysis.storeys))),
    ]
    rows = [[cell(direction) for _title, cell in columns] for direction in analysis.directions]
    terminal.table([title for title, _cell in columns], rows, left=(0, 1))


def show_analysis(terminal: Terminal, analysis: Analysis) -> None:
    show_building(terminal, analysis)
    terminal.say()
    terminal.table(
        [_("Storey"), _("Weight (tf)"), "Vx (tf)", "Vy (tf)", _("Drift X"), _("Drift Y")],
        [
            [
                storey.name,
                TF.number(storey.weight),
                *(TF.number(storey.shear[d.angle]) for d in analysis.directions),
                *(SMALL_RATIO.number(storey.worst_drift(d.angle)) for d in analysis.directions),
            ]
            for storey in reversed(analysis.storeys)
        ],
    )
    if infilling := analysis.infilling:
        terminal.say()
        terminal.table(
            ["", "Tx (s)", "Ty (s)", _("Drift X"), _("Drift Y")],
            [
                [
                    name,
                    *(SECOND.number(d.modal_period) for d in model.directions),
                    *(SMALL_RATIO.number(max(s.worst_drift(d.angle) for s in model.storeys)) for d in model.directions),
                ]
                for name, model in ((_("Without infills"), infilling.bare), (_("With infills"), infilling.infilled))
            ],
        )
    walls = sorted(analysis.walls_in(analysis.storeys[0]), key=lambda wall: -round(wall.Ve))[:5]
    if walls:
        terminal.say()
        terminal.table(
            [_("Most loaded walls"), "Pg (tf)", "Ve (tf)", "Me (tf·m)"],
            [(wall.pier.name, TF.number(wall.Pg), TF.number(wall.Ve), TF_M.number(wall.Me)) for wall in walls],
        )


def show_design(terminal: Terminal, design: Design) -> None:
    show_building(terminal, design.analysis)
    worst = [check for check in governing(design.checks) if check.status != "not_checked"]
    failures = [check for check in worst if check.status == "fail"]
    terminal.say()
    if failures:
        _show_failures(terminal, failures)
    else:
        terminal.table(
            [_("Governing checks"), "", _("D/C")],
            [(check.rule.title, subject_text(check.subject), _ratio(check)) for check in worst[:MOST_CHECKS]],
            left=(0, 1),
        )
    counts = Counter(check.status for check in design.checks)
    terminal.say()
    terminal.say(*VERDICTS[design.verdict])
    terminal.say(
        _(
            "Checks: {passed} pass, {failed} fail, {skipped} not made.",
            passed=counts["pass"],
            failed=counts["fail"],
            skipped=counts["not_checked"],
        )
    )


def _show_failures(terminal: Terminal, failures: Sequence[Check]) -> None:
    """As many as fit the screen, and always the worst."""
    for index, check in enumerate(failures):
        heading = joined(filter(None, [check.rule.title, subject_text(check.subject), _ratio(check)]), " · ")
        remedy = joined(["", check.note or ""], "  ")
        rows = len(terminal.rows(heading)) + len(terminal.rows(remedy))
        if index and terminal.rows_used + rows > ROWS_BEFORE_VERDICT:
            terminal.say(_("Other kinds of check that fail: {count}. See the report.", count=len(failures) - index))
            return
        terminal.say(heading, "red")
        terminal.say(remedy)


def _ratio(check: Check) -> str:
    return f"{check.ratio:.2f}" if check.ratio is not None and check.ratio < 1000 else ""
