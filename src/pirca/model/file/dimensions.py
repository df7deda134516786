"""The units that a file may use. Sizes are exact, so that "13 cm" and 0.13 give the very same number."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from pirca import units

_ONE = Fraction(1)
_NEWTON = 1 / Fraction(str(units.GRAVITY))
_POUND = Fraction("0.45359237")
_INCH = Fraction("0.0254")

_LENGTHS = {"m": _ONE, "cm": _ONE / 100, "mm": _ONE / 1000, "in": _INCH, "ft": 12 * _INCH}
_FORCES = {
    "kgf": _ONE, "tf": 1000 * _ONE, "N": _NEWTON, "kN": 1000 * _NEWTON, "lbf": _POUND, "kip": 1000 * _POUND,
}  # fmt: skip
_PRESSURES = {
    "Pa": _NEWTON, "kPa": 10**3 * _NEWTON, "MPa": 10**6 * _NEWTON, "GPa": 10**9 * _NEWTON,
    "psi": _POUND / _INCH**2, "ksi": 1000 * _POUND / _INCH**2, "psf": _POUND / (12 * _INCH) ** 2,
}  # fmt: skip
_SPELLINGS = {
    "kg": "kgf", "t": "tf", "tn": "tf", "ton": "tf", "tonf": "tf", "tnf": "tf", "lb": "lbf", "kips": "kip",
    "mt": "m", "mts": "m", "metro": "m", "metros": "m", "cms": "cm", "pulg": "in", '"': "in", "pie": "ft",
    "pies": "ft", "seg": "s", "°": "deg", "o": "deg", "degrees": "deg", "grados": "deg", "lt": "l",
    "lts": "l", "litros": "l", "litres": "l",
}  # fmt: skip


@dataclass(frozen=True, eq=False)
class Dimension:
    """`sizes` are in the customary unit, whose own size is `si`. `slips` are often typed in its place."""

    customary: str
    si: float
    sizes: Mapping[str, Fraction]
    slips: tuple[str, ...] = ()

    def find(self, typed: str) -> str | None:
        """The name of a unit however it is spelt: kg/cm², Kg/cm^2 and kgf/cm2 are one."""
        plain = re.sub(r"[\s^*.-]", "", unicodedata.normalize("NFKC", typed)).lower()
        spelt = "/".join(_SPELLINGS.get(part, part) for part in plain.split("/"))
        return next((name for name in self.sizes if name.lower() == spelt), None)


def _force_per_length(power: int) -> dict[str, Fraction]:
    return {
        f"{force}/{length}{power if power > 1 else ''}": force_size / length_size**power
        for force, force_size in _FORCES.items()
        for length, length_size in _LENGTHS.items()
    }


_PER_AREA = _force_per_length(2) | _PRESSURES

RATIO = Dimension("", 1.0, {"": _ONE})
LENGTH = Dimension("m", units.M.size, _LENGTHS, ("cm", "mm"))
TIME = Dimension("s", units.SECOND.size, {"s": _ONE})
SPEED = Dimension("m/s", 1.0, {"m/s": _ONE, "km/s": 1000 * _ONE, "ft/s": 12 * _INCH}, ("km/s",))
ANGLE = Dimension("deg", units.DEGREE.size, {"deg": _ONE, "rad": Fraction(180 / math.pi)})
FORCE = Dimension("kgf", units.KGF.size, _FORCES, ("tf", "kN"))
WATER = Dimension("kgf", units.KGF.size, _FORCES | {"L": _ONE, "m3": 1000 * _ONE}, ("m3",))
LINE_LOAD = Dimension("kgf/m", units.KGF_PER_M.size, _force_per_length(1), ("tf/m", "kN/m"))
AREA_LOAD = Dimension("kgf/m2", units.KGF_M2.size, _PER_AREA, ("tf/m2", "kPa"))
UNIT_WEIGHT = Dimension("kgf/m3", units.KGF_M3.size, _force_per_length(3), ("tf/m3", "kN/m3"))
STRESS = Dimension(
    "kgf/cm2", units.KGF_CM2.size, {name: size / 10**4 for name, size in _PER_AREA.items()}, ("MPa", "tf/m2")
)
