"""Numbers as a reader sees them, with enough digits to repeat the sum on a calculator."""

import math
from functools import lru_cache

from pirca.formula import Formula, Worked
from pirca.units import Unit

DIGITS = 4
MOST_DIGITS = 12
MOST_DECIMALS = 9


def signed(number: str) -> str:
    return number.replace("-", "−")


def with_unit(number: str, unit: Unit) -> str:
    return f"{signed(number)}\N{NO-BREAK SPACE}{unit.label}".rstrip()


def _not_finite(value: float) -> str:
    return "NaN" if math.isnan(value) else "∞" if value > 0 else "-∞"


def fixed(value: float, unit: Unit) -> str:
    """With the unit's own decimals, as in a table."""
    return unit.number(value) if math.isfinite(value) else _not_finite(value)


def _decimals(value: float, digits: int) -> int:
    return max(digits - 1 - math.floor(math.log10(abs(value))), 0) if value else 0


def significant(value: float, digits: int = DIGITS, least_decimals: int = 0) -> str:
    """Never with an exponent, and without the zeros that add nothing."""
    if not math.isfinite(value):
        return _not_finite(value)
    decimals = max(min(_decimals(value, digits), MOST_DECIMALS + digits - DIGITS), least_decimals)
    whole, _point, fraction = f"{round(value, decimals) + 0.0:.{decimals}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(least_decimals, "0")
    return f"{whole}.{fraction}" if fraction else whole


def precise(value: float, unit: Unit) -> str:
    """As the result of a formula."""
    return significant(value / unit, DIGITS, unit.decimals)


def ratio_text(ratio: float) -> str:
    """A ratio just over one never reads as 1.00."""
    if not math.isfinite(ratio):
        return _not_finite(ratio)
    decimals = next((count for count in range(2, 7) if round(ratio, count) > 1), 2) if ratio > 1 else 2
    return f"{ratio:.{decimals}f}"


def inputs_text(step: Worked) -> tuple[str, ...]:
    """The inputs in the formula's units, with the fewest digits that give the result to its last one."""
    return _inputs_text(step.formula, step.inputs, float(step))


@lru_cache(maxsize=4096)  # many checks share their first steps
def _inputs_text(formula: Formula, inputs: tuple[float, ...], result: float) -> tuple[str, ...]:
    values = [float(value) / unit.size for value, unit in zip(inputs, formula.units, strict=True)]
    if not math.isfinite(result):
        return tuple(map(significant, values))
    shown = precise(result, formula.unit)
    last_digit = 10.0 ** -min(max(_decimals(float(shown), DIGITS), formula.unit.decimals), MOST_DECIMALS)
    for digits in range(DIGITS, MOST_DIGITS + 1):
        texts = tuple(significant(value, digits) for value in values)
        try:
            if abs(formula.body(*map(float, texts)) - float(shown)) < last_digit:
                break
        except (ArithmeticError, ValueError):
            continue  # rounding made a divisor zero, or an input is infinite
    return texts
