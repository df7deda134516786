"""The cross-check on one screen."""

from pirca.cli.terminal import Terminal
from pirca.language import Text, _, joined
from pirca.report.cross_check.words import NAMES, by_rule, remarks
from pirca.studies.cross_check import CrossCheck
from pirca.units import SECOND, SMALL_RATIO, TF, TF_M

MOST_WALLS, MOST_RULES = 3, 4


def show_cross_check(terminal: Terminal, result: CrossCheck) -> None:
    opinions, walls = result.opinions.values(), result.opinions[result.chosen].walls
    rows: list[list[Text | str]] = []
    for axis, drift in enumerate((_("Drift X"), _("Drift Y"))):
        letter = "xy"[axis]
        rows += [
            [f"T{letter} (s)", *(SECOND.number(own.periods[axis]) for own in opinions)],
            [f"V{letter} (tf)", *(TF.number(own.base_shears[axis]) for own in opinions)],
            [drift, *(SMALL_RATIO.number(own.drifts[axis]) for own in opinions)],
        ]
    lowest = [index for index, wall in enumerate(walls) if wall.storey == walls[0].storey]
    for index in sorted(lowest, key=lambda index: -round(walls[index].Ve))[:MOST_WALLS]:
        alike = [own.walls[index] for own in opinions]
        forces = (f"{TF.number(wall.Ve)}/{TF_M.number(wall.Me)}" for wall in alike)
        rows.append([f"{walls[index].name} Ve/Me", *forces])
    headers = [joined([NAMES[name], "*" * (name == result.chosen)], "") for name in result.opinions]
    terminal.table(["", *headers], rows)
    terminal.say(_("* The file's model. Ve in tf, Me in tf·m; --json has every wall."))
    for remark in remarks(result):
        terminal.say(remark)
    groups = by_rule(result.disputes)
    if groups:
        terminal.say(_("Checks whose outcome depends on the model: {count}.", count=len(result.disputes)), "bold")
    elif len(opinions) > 1:
        terminal.say(_("No check changes its outcome with the model."), "bold")
    for group in groups[:MOST_RULES]:
        counts = ((name, sum(name in dispute.failing for dispute in group)) for name in result.opinions)
        failing = joined(joined([NAMES[name], f"({count})"], " ") for name, count in counts if count)
        terminal.say(_("  {check}: fails with {models}", check=group[0].worst.rule.title, models=failing))
