"""The effects of the loads on a slab, and E.060's combinations of them."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from pirca.codes.e060.loads import GRAVITY_DEAD, GRAVITY_LIVE, SEISMIC_GRAVITY, SEISMIC_LEAST_DEAD
from pirca.fem import Floats

# The order of load cases. OWN is the part of DEAD that is the slab's own weight. The earthquake on cantilevers
# has a case for each end of a joist, and the live load one for each span or panel.
DEAD, OWN, QUAKE, LIVE = 0, 1, 2, 4


@dataclass(frozen=True, eq=False)
class Effects:
    """`live` holds the least and the greatest of any pattern."""

    dead: Floats
    own: Floats
    quake: Floats
    live: tuple[Floats, Floats]

    @classmethod
    def of(cls, cases: Floats) -> Self:
        live = np.minimum(cases[LIVE:], 0).sum(axis=0), np.maximum(cases[LIVE:], 0).sum(axis=0)
        return cls(cases[DEAD], cases[OWN], np.abs(cases[QUAKE:LIVE]).sum(axis=0), live)

    @property
    def service(self) -> tuple[Floats, Floats]:
        return self.dead + self.live[0], self.dead + self.live[1]

    @property
    def factored(self) -> tuple[Floats, Floats]:
        """The least and the greatest by 9.2.1 and 9.2.3."""
        least, greatest = (
            [
                GRAVITY_DEAD * self.dead + GRAVITY_LIVE * live,
                SEISMIC_GRAVITY * (self.dead + live) + sense * self.quake,
                SEISMIC_LEAST_DEAD * self.dead + sense * self.quake,
            ]
            for sense, live in zip((-1, 1), self.live, strict=True)
        )
        return np.min(least, axis=0), np.max(greatest, axis=0)

    @property
    def factored_size(self) -> Floats:
        return np.asarray(np.abs(self.factored).max(axis=0))
