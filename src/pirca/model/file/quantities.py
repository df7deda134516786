"""A field that holds a quantity: a bare number in its customary unit, or text with any unit."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from pydantic_core import CoreSchema, core_schema

from pirca.language import Text, _, joined
from pirca.model.file.dimensions import Dimension
from pirca.model.file.refusal import Refusal, shown

_TEXT = re.compile(r"([+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,2})?)\s*([^0-9\s.,].*)?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
# Nobody gives three decimals of these, so even the point of "1.200 kgf" may be separating thousands.
_SMALL_UNITS = ("kgf", "kgf/m", "kgf/m2", "kgf/m3", "L")


def _written(number: Fraction | float, unit: str = "") -> str:
    return f"{float(number):.12g} {unit}".rstrip()


@dataclass(frozen=True)
class Quantity:
    """Annotates a float that is given between `low` and `high` customary units and is stored in SI."""

    dimension: Dimension
    low: float
    high: float
    or_zero: bool = False
    more_slips: tuple[str, ...] = ()

    def parse(self, value: object) -> float:
        number, unit = self._split(value)
        customary = float(number * self.dimension.sizes[unit or self.dimension.customary])
        if not self._admits(customary):
            raise Refusal(self._out_of_range(number, unit), self._likely_unit(number))
        return customary * self.dimension.si

    def _admits(self, number: float) -> bool:
        return self.low <= number <= self.high or (self.or_zero and number == 0)

    def _split(self, value: object) -> tuple[Fraction, str | None]:
        if isinstance(value, str):
            return self._split_text(value)
        if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e30:
            raise Refusal(_("A number is needed here, not {value}.", value=shown(value)), self._example())
        return Fraction(str(value)), None

    def _split_text(self, text: str) -> tuple[Fraction, str | None]:
        match = _TEXT.fullmatch(text.strip().replace("−", "-")) if len(text) <= 60 else None
        if not match:
            remedy = joined([self._example(), _("Do not separate thousands.")], " ")
            raise Refusal(_("{value} cannot be read as a number.", value=shown(text)), remedy)
        digits, typed = match.groups()
        unit = self.dimension.find(typed) if typed else None
        if typed and not unit:
            raise Refusal(_("{unit} is not a unit for this field.", unit=shown(typed)), self._example())
        grouped = _GROUPED.fullmatch(digits)
        if grouped and (grouped[1] == "," or (unit or self.dimension.customary) in _SMALL_UNITS):
            raise Refusal(
                _("{value} is ambiguous: the separator may mark thousands or decimals.", value=shown(text)),
                _(
                    "Write {whole} or {decimal}.",
                    whole=digits.replace(grouped[1], ""),
                    decimal=_written(float(digits.replace(",", "."))),
                ),
            )
        return Fraction(digits.replace(",", ".")), unit

    def _example(self) -> Text:
        if not self.dimension.customary:
            return _("Write a number with no unit.")
        return _(
            "Write a number in {unit}, or text with a unit such as {others}.",
            unit=self.dimension.customary,
            others=", ".join(self.dimension.slips or self.dimension.sizes),
        )

    def _out_of_range(self, number: Fraction, unit: str | None) -> Text:
        return _(
            "{value} is outside the plausible range, {low} to {high}.",
            value=_written(number, unit or self.dimension.customary),
            low=_written(self.low),
            high=_written(self.high, self.dimension.customary),
        )

    def _likely_unit(self, number: Fraction) -> Text:
        """Name the unit that puts the number nearest to the middle of the range, and any close rival."""
        middle = math.sqrt(max(self.low, self.high / 1000) * self.high)
        misses = {
            unit: abs(math.log(reading / middle))
            for unit in self.dimension.slips + self.more_slips
            if (reading := float(number * self.dimension.sizes[unit])) > 0 and self._admits(reading)
        }
        if not misses:
            return _("Check the value and its unit.")
        likely = [unit for unit in sorted(misses, key=misses.__getitem__) if misses[unit] < min(misses.values()) + 0.5]
        first, *rivals = (f'"{_written(number, unit)}"' for unit in likely)
        text = _("{first} or {second}", first=first, second=rivals[0]) if rivals else first
        return _("If you meant {text}, write it so, with the quotes.", text=text)

    def __get_pydantic_core_schema__(self, _source: object, _handler: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.parse)

    def __get_pydantic_json_schema__(self, _schema: object, _handler: object) -> dict[str, Any]:
        schema: dict[str, Any] = {
            "type": ["number", "string"],
            "minimum": 0 if self.or_zero else self.low,
            "maximum": self.high,
            "pattern": r"^\s*[+−-]?[.,]?[0-9]",
        }
        if self.or_zero:
            schema["not"] = {"type": "number", "exclusiveMinimum": 0, "exclusiveMaximum": self.low}
        if self.dimension.customary:
            schema["x-unit"] = self.dimension.customary
        return schema
