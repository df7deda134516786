"""Site parameters and the design spectrum."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from pirca.codes.e030.edition import Edition, Soil
from pirca.errors import InputError, Problem
from pirca.language import _

ZONE_FACTOR = {4: 0.45, 3: 0.35, 2: 0.25, 1: 0.10}
USE_FACTOR = {"A1": 1.5, "A2": 1.5, "B": 1.3, "C": 1.0}
PLATEAU = 2.5


@dataclass(frozen=True)
class Hazard:
    edition: Edition
    zone: int
    soil: str
    category: str
    S: float
    TP: float
    TL: float

    @property
    def Z(self) -> float:
        return ZONE_FACTOR[self.zone]

    @property
    def U(self) -> float:
        return USE_FACTOR[self.category]

    def C(self, periods: ArrayLike, *, ramp: bool) -> NDArray[np.float64]:
        T = np.maximum(np.asarray(periods, dtype=float), 1e-12)
        C = PLATEAU * np.minimum(1, self.TP / T) * np.minimum(1, self.TL / T)
        return np.asarray(np.minimum(C, 1 + 7.5 * T / self.TP) if ramp else C)

    def static_C(self, period: float) -> float:
        """The static shear keeps the plateau at short periods in both editions."""
        return float(self.C(period, ramp=False))

    def spectrum(self, periods: ArrayLike, R: float = 1.0) -> NDArray[np.float64]:
        """Horizontal Sa/g."""
        return self.Z * self.U * self.S * self.C(periods, ramp=self.edition.short_period_ramp) / R

    def vertical_spectrum(self, periods: ArrayLike, R: float = 1.0) -> NDArray[np.float64]:
        return 2 / 3 * self.Z * self.U * self.S * self.C(periods, ramp=True) / R


def soil_class(edition: Edition, vs30: float) -> str:
    for name, soil in edition.soils.items():
        softest = soil.vs30[1]
        if vs30 > softest or (vs30 == softest and edition.boundary_is_stiffer):
            return name
    raise InputError(Problem(_("Vs30 must be a positive velocity."), _("Give it in m/s.")))


def site_hazard(
    edition: Edition,
    zone: int,
    soil: str | None,
    vs30: float | None = None,
    category: str = "C",
    study: tuple[float, float, float] | None = None,
) -> Hazard:
    """`study` holds S, TP and TL from a site study. It can raise the standard's values, never lower them."""
    name, vs30 = _agreed_class(edition, soil, vs30)
    row = edition.soils.get(name)
    if study is None and (row is None or zone not in row.S):
        raise InputError(
            Problem(
                _(
                    "{code} gives no parameters for soil {soil} in zone {zone}: it asks for a site study.",
                    code=edition.name,
                    soil=name,
                    zone=zone,
                ),
                _("Give the results of that study in the building file, as site.study with S, TP and TL."),
            )
        )
    if row is None or zone not in row.S:
        row, vs30 = next(row for row in reversed([*edition.soils.values()]) if zone in row.S), None
    hazard = Hazard(edition, zone, name, category, *(_at(row, pair, vs30) for pair in (row.S[zone], row.TP, row.TL)))
    if study is None:
        return hazard
    S, TP, TL = study
    return replace(hazard, S=max(S, hazard.S), TP=max(TP, hazard.TP), TL=max(TL, hazard.TL))


def _agreed_class(edition: Edition, soil: str | None, vs30: float | None) -> tuple[str, float | None]:
    """The class to use, and the Vs30 to interpolate on if it lies in that class."""
    names = [*edition.soils, edition.exceptional_soil]
    if soil is not None and soil not in names:
        raise InputError(
            Problem(
                _("{code} has no soil {soil}.", code=edition.name, soil=soil),
                _("Use one of: {names}.", names=", ".join(names)),
            )
        )
    if vs30 is None:
        if soil is None:
            raise InputError(Problem(_("The soil is missing."), _("Give its class, its Vs30 or both.")))
        return soil, None
    measured = soil_class(edition, vs30)
    if soil in (None, measured):
        return measured, vs30
    if soil in names[-2:] and names.index(soil) > names.index(measured):
        return soil, None  # soft clay or adverse ground puts a site there whatever its Vs30
    raise InputError(
        Problem(
            _(
                "Vs30 = {vs30:g} m/s is soil {measured} in {code}, not {soil}.",
                vs30=vs30,
                measured=measured,
                code=edition.name,
                soil=soil,
            ),
            _("Correct one of them, or give only one. The classes differ between editions."),
        )
    )


def _at(soil: Soil, values: tuple[float, float], vs30: float | None) -> float:
    """Linear on Vs30 across the class; without Vs30, the soft end (note to Tables 4 and 5 of 2026)."""
    stiff, soft = values
    if vs30 is None or stiff == soft:
        return soft
    return stiff + (soft - stiff) * (soil.vs30[0] - vs30) / (soil.vs30[0] - soil.vs30[1])
