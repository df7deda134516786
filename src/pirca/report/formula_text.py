"""A worked formula as plain text."""

from pirca.formula import Worked


def worked_text(step: Worked) -> str:
    return f"{step.formula.symbol} = {step.formula.unit.show(step)}"
