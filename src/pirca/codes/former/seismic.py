"""The static base shear of E.030-2016, of E.030-2003 and of the rules of 1977, as a share of the weight."""

import math
from dataclasses import dataclass

from pirca.codes.e030.edition_2018 import E030_2018
from pirca.codes.e030.hazard import PLATEAU, USE_FACTOR, site_hazard
from pirca.codes.former import site
from pirca.codes.former.values import CALCULATORS, E070, MAURICIO, SALCEDO, Value

LEAST_C_OVER_R = 0.125  # 2003 and 2016
R0_2016 = {
    "frames": Value(8),
    "dual": Value(7),
    "walls": Value(6, MAURICIO),
    "limited-ductility": Value(4, MAURICIO),
    "masonry": Value(3, MAURICIO),
}

Z_2003 = {3: 0.40, 2: 0.30, 1: 0.15}
SOILS_2003 = {"S1": (1.0, 0.4), "S2": (1.2, 0.6), "S3": (1.4, 0.9)}
R_2003 = {system: Value(R0.number, E070 if system == "masonry" else None) for system, R0 in R0_2016.items()}
IRREGULAR_2003 = 0.75

Z_1977 = {1: 1.0, 2: 0.7, 3: 0.3}
SOILS_1977 = {"I": (1.0, 0.3), "II": (1.2, 0.6), "III": (1.4, 0.9)}
RD_1977 = {
    "frames": Value(6),
    "dual": Value(5),
    "walls": Value(3),
    "limited-ductility": Value(3),
    "masonry": Value(2.5, SALCEDO),
}
C_RANGE_1977 = 0.16, 0.40
LOAD_FACTOR_1977 = 1.25  # its forces are service ones


@dataclass(frozen=True)
class Subject:
    """A building in one direction, in today's terms but for `soil`, which is a class of 2016.

    `breadth` is its plan's size along the direction, and `irregularity` is Ia Ip.
    """

    zone: int
    soil: str
    category: str
    system: str
    CT: float
    irregularity: float
    height: float
    storeys: int
    breadth: float


@dataclass(frozen=True)
class Coefficient:
    """V/P. `zone` and `soil` are the code's own. `load_factor` brings its forces to the level of strength."""

    code: str
    zone: int
    soil: str
    Z: Value
    U: Value
    S: Value
    Tp: Value
    T: Value
    C: Value
    R: Value
    load_factor: float = 1.0

    @property
    def values(self) -> dict[str, Value]:
        return {"Z": self.Z, "U": self.U, "S": self.S, "Tp": self.Tp, "T": self.T, "C": self.C, "R": self.R}

    @property
    def unconfirmed(self) -> list[str]:
        return [name for name, value in self.values.items() if not value.confirmed]

    @property
    def share(self) -> float:
        return self.Z.number * self.U.number * self.S.number * self.C.number / self.R.number


def _floored(C: float, R: float) -> Value:
    return Value(C, CALCULATORS) if C >= LEAST_C_OVER_R * R else Value(LEAST_C_OVER_R * R)


def e030_2016(subject: Subject) -> Coefficient:
    hazard = site_hazard(E030_2018, subject.zone, subject.soil, category=subject.category)
    T, R0 = subject.height / subject.CT, R0_2016[subject.system]
    R = Value(R0.number * subject.irregularity, R0.source)
    return Coefficient(
        "E.030-2016",
        subject.zone,
        subject.soil,
        Value(hazard.Z, CALCULATORS),
        Value(hazard.U, MAURICIO if subject.category == "C" else None),
        Value(hazard.S, CALCULATORS),
        Value(hazard.TP, CALCULATORS),
        Value(T, MAURICIO if R0.confirmed else None),
        _floored(hazard.static_C(T), R.number),
        R,
    )


def e030_2003(subject: Subject) -> Coefficient:
    zone, soil = site.ZONE_2003[subject.zone], site.SOIL_2003[subject.soil]
    (S, Tp), T, R = SOILS_2003[soil], subject.height / subject.CT, R_2003[subject.system]
    if subject.irregularity < 1:
        R = Value(IRREGULAR_2003 * R.number)
    return Coefficient(
        "E.030-2003",
        zone,
        soil,
        Value(Z_2003[zone], CALCULATORS if subject.zone == site.CERTAIN_ZONE else None),
        Value(USE_FACTOR[subject.category]),
        Value(S, CALCULATORS),
        Value(Tp, CALCULATORS),
        Value(T),
        _floored(PLATEAU * min(1.0, Tp / T), R.number),
        R,
    )


def period_1977(subject: Subject) -> Value:
    if subject.system == "frames":
        return Value(0.08 * subject.storeys)
    slenderness = subject.height / math.sqrt(subject.breadth)
    if subject.system == "dual":
        return Value(0.07 * slenderness)
    return Value(0.05 * slenderness, SALCEDO if subject.system == "masonry" else None)


def rnc_1977(subject: Subject) -> Coefficient:
    """The source works one block of flats in Lima, on firm ground: it confirms nothing else."""
    zone, soil = site.ZONE_1977[subject.zone], site.SOIL_1977[subject.soil]
    (S, Ts), T = SOILS_1977[soil], period_1977(subject)
    C, (least, greatest) = 0.8 / (T.number / Ts + 1), C_RANGE_1977
    firm = SALCEDO if soil == "I" else None
    return Coefficient(
        "RNC-1977",
        zone,
        soil,
        Value(Z_1977[zone], SALCEDO if subject.zone == site.CERTAIN_ZONE else None),
        Value(1.0, SALCEDO) if subject.category == "C" else Value(1.3),
        Value(S, firm),
        Value(Ts, firm),
        T,
        Value(min(C, greatest), SALCEDO) if least <= C else Value(least),
        RD_1977[subject.system],
        LOAD_FACTOR_1977,
    )
