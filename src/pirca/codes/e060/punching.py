"""Two-way shear in slabs and footings, with the transfer of moment: 11.12 and 13.5.3."""

from pirca.formula import formula, least, sqrt
from pirca.units import IN_KGF_CM, Length, Ratio, Stress

# αs, by the number of sides of the critical section: interior, edge and corner.
ALPHA_S = {4: 40.0, 3: 30.0, 2: 20.0}


@formula("phi_vc", "E.060 11.12.2.1", IN_KGF_CM)
def punching_stress_limit(fc: Stress, beta: Ratio, alpha_s: Ratio, d: Length, bo: Length) -> Stress:
    """With φ = 0.85. `beta` is the column's long side over its short one; `bo` lies at d/2 from its faces."""
    return 0.85 * least(0.53 * (1 + 2 / beta), 0.27 * (alpha_s * d / bo + 2), 1.06) * least(sqrt(fc), 26.4)


@formula("gamma_f", "E.060 13.5.3.1", IN_KGF_CM)
def flexure_share(b1: Length, b2: Length) -> Ratio:
    """Of an unbalanced moment; shear carries the rest. `b1` is the critical section's side along the span."""
    return 1 / (1 + 2 / 3 * sqrt(b1 / b2))


def critical_section(b1: float, b2: float, d: float, *, ends: int = 2, sides: int = 2) -> tuple[float, float, float]:
    """The perimeter bo, the polar moment Jc and the place of the centroid, for a moment that bends along `b1`.

    `sides` counts the faces of length `b1`, and `ends` those of length `b2`: one of a kind is missing at a free
    edge. The centroid is measured along `b1`, from the end that is there.
    """
    bo = sides * b1 + ends * b2
    centroid = (sides * b1**2 / 2 + (b1 * b2 if ends == 2 else 0.0)) / bo
    of_sides = sides * (b1 * d**3 / 12 + d * b1**3 / 12 + b1 * d * (b1 / 2 - centroid) ** 2)
    of_ends = b2 * d * sum((place - centroid) ** 2 for place in (0.0, b1)[:ends])
    return bo, of_sides + of_ends, centroid


def moment_stress(Mu: float, b1: float, b2: float, d: float, *, ends: int = 2, sides: int = 2) -> float:
    """11.12.6.2: the largest γv Mu c / Jc, for a moment of either sense about the section's centroid.

    Add it, for each direction, to Vu / (bo d).
    """
    _bo, Jc, centroid = critical_section(b1, b2, d, ends=ends, sides=sides)
    return (1 - flexure_share(b1, b2)) * abs(Mu) * max(centroid, b1 - centroid) / Jc
