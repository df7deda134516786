"""Rules for beams alone: cracks, hooks, deep beams, and 21.4.4, 21.5 and 21.9.9."""

import math

from pirca.bars import D3_8, Bar
from pirca.codes.e060.flexure import nominal_moment
from pirca.codes.e060.materials import BLOCK_STRESS, ULTIMATE_STRAIN, Es, beta1
from pirca.codes.e060.shear import least_tie
from pirca.formula import formula, greatest, least, sqrt
from pirca.units import IN_KGF_CM, KGF_CM2, Area, Force, Length, Ratio, Stress

COVER, WALL_COVER = 0.04, 0.02  # 7.7.1
LEAST_GAP = 0.025  # 7.6: between bars, and between layers
SKIN_DEPTH = 0.90  # 9.9.6
LATERAL_SUPPORT_WIDTHS = 50  # 10.4.1
DEEP_SPAN, DEEP_LOAD = 4, 2  # 10.7.1, in depths
DEEP_VERTICAL_RATIO, DEEP_HORIZONTAL_RATIO = 0.0025, 0.0015  # 11.8.8, 11.8.9
COVER_BEHIND_SHORT_HOOK = 0.05  # 12.5.3
CONTINUOUS_SHARE = 1 / 3  # 12.11.1, 12.12.3
LARGEST_SEISMIC_FY = 4283 * KGF_CM2  # 21.3.3: 420 MPa
AMPLIFIED_EARTHQUAKE = 2.5  # 21.4.3
FACE_SHARE = {"walls": 1 / 3, "frames": 1 / 2}  # 21.4.4.3, 21.5.2.2
SPAN_SHARE = 1 / 4
FIRST_HOOP = {"walls": 0.10, "frames": 0.05}  # 21.4.4.4, 21.5.3.2
HOOP_ZONE = 2  # depths
LEAST_FRAME_SPAN = 4  # 21.5.1.2, in depths
LARGEST_FRAME_RATIO = 0.025  # 21.5.2.1
LARGEST_LEG_DISTANCE = 0.30  # 21.5.3.3
PROBABLE_STRENGTH = 1.25  # 21.5.4.1
SHORT_COUPLING_SPAN = 2  # 21.9.9.2, in depths
COUPLING_WEB_RATIO, COUPLING_WEB_SPACING = 0.0025, 0.25  # 21.9.9.5 c
DIAGONAL_OVERSTRESS = 1.25  # 21.9.9.5 b
DIAGONAL_HOOP_DIAMETERS = 6  # 21.9.9.5 c
TRANSFER_FACTOR, TRANSFER_FC = 1.5, 280 * KGF_CM2  # 21.10.2.12 a, 21.10.1


def moment_with_compression_steel(
    As: float, As_c: float, fy: float, fc: float, b: float, d: float, d_c: float
) -> float:
    """Mn by 10.2, for capacity design, where leaving out the compression steel would be unsafe."""
    block, elastic = BLOCK_STRESS * fc * b * beta1(fc), As_c * Es * ULTIMATE_STRAIN
    excess = As * fy - elastic
    c = (excess + math.sqrt(excess**2 + 4 * block * elastic * d_c)) / (2 * block)
    if c <= d_c:
        return nominal_moment(As, fy, fc, b, d)
    force = min(elastic * (c - d_c) / c, As_c * fy)
    concrete = As * fy - force
    return max(concrete * (d - beta1(fc) * concrete / block / 2) + force * (d - d_c), nominal_moment(As, fy, fc, b, d))


@formula("As_max", "E.060 10.3.4", IN_KGF_CM)
def greatest_steel_with_compression(Asb: Area, As_c: Area, fy: Stress, d: Length, d_c: Length) -> Area:
    return 0.75 * Asb + As_c * least(greatest(6000 - d_c / d * (6000 + fy), 0) / fy, 1)


@formula("fs_max", "E.060 9.9.3", IN_KGF_CM)
def greatest_service_stress(dc: Length, Act: Area) -> Stress:
    root: float = (dc * Act) ** (1 / 3)
    return 26000 / root


@formula("s_max", "E.060 9.9.6", IN_KGF_CM)
def skin_spacing(fs: Stress, Cc: Length) -> Length:
    return least(30, 38 * 2500 / fs - 2.5 * Cc, 30 * 2500 / fs)


def deep_lever_arm(ln: float, h: float) -> float:
    """10.7.2 gives no method. This is the CEB's 1970 rule for continuous deep beams, the lower of its two."""
    return min(0.2 * (ln + 1.5 * h), ln / 2)


@formula("Vs", "E.060 11.8.6", IN_KGF_CM)
def deep_web_shear(Av: Area, s: Length, Avh: Area, s2: Length, ln: Length, d: Length, fy: Stress) -> Force:
    return (Av / s * least(1 + ln / d, 12) / 12 + Avh / s2 * greatest(11 - ln / d, 0) / 12) * fy * d


@formula("s_max", "E.060 11.8.8", IN_KGF_CM)
def deep_spacing(d: Length) -> Length:
    return least(d / 5, 30)


@formula("Ah", "E.060 11.5.8.2", IN_KGF_CM)
def hanger_steel(Vu: Force, hs: Length, hp: Length, fy: Stress) -> Area:
    return Vu * least(hs / hp, 1) / (0.85 * fy)


@formula("ldg", "E.060 12.5.3", IN_KGF_CM)
def reduced_hook_length(k: Ratio, db: Length, fy: Stress, fc: Stress) -> Length:
    return greatest(k * 0.075 * fy * db / least(sqrt(fc), 26.4), 8 * db, 15)


def extension(d: float, db: float) -> float:
    """12.10.3: past the point where a bar is no longer needed."""
    return max(d, 12 * db)


def cutoff_shear_margin(twice_the_steel: bool) -> float:
    """12.10.5 a and c: φVn over Vu where bars stop in tension."""
    return 4 / 3 if twice_the_steel else 3 / 2


def least_hoop(longitudinal: Bar, *, frames: bool) -> Bar:
    """21.4.4.4 and 21.5.3.2."""
    return max(least_tie(longitudinal), D3_8) if frames else least_tie(longitudinal)


@formula("so", "E.060 21.4.4.4", IN_KGF_CM)
def hoop_spacing_with_walls(d: Length, db: Length, de: Length) -> Length:
    return least(greatest(d / 4, 15), 10 * db, 24 * de, 30)


@formula("so", "E.060 21.5.3.2", IN_KGF_CM)
def hoop_spacing_in_frames(d: Length, db: Length, de: Length) -> Length:
    return least(d / 4, 8 * db, 24 * de, 30)


@formula("bw_min", "E.060 21.5.1.3", IN_KGF_CM)
def least_frame_width(h: Length) -> Length:
    return greatest(0.25 * h, 25)


@formula("bw_max", "E.060 21.5.1.4", IN_KGF_CM)
def greatest_frame_width(bc: Length, h: Length) -> Length:
    return bc + 2 * 0.75 * h


@formula("Vu_lim", "E.060 21.9.9.3", IN_KGF_CM)
def shear_that_needs_diagonals(fc: Stress, bw: Length, h: Length) -> Force:
    return 1.04 * sqrt(fc) * bw * h


@formula("phi_Vn", "E.060 21.9.9.5", IN_KGF_CM)
def diagonal_shear(Avd: Area, fy: Stress, z: Length, ln: Length, fc: Stress, bw: Length, h: Length) -> Force:
    """The diagonals rise by `z` over the clear span."""
    return 0.85 * least(2 * Avd * fy * z / sqrt(z**2 + ln**2), 2.6 * sqrt(fc) * bw * h)


@formula("Delta", "E.060 9.6.2.5", IN_KGF_CM)
def later_deflection(lambda_D: Ratio, Delta_CM: Length, k: Ratio, Delta_CV: Length) -> Length:
    """What comes after the partitions are built. `k` is the sustained share of the live load."""
    return lambda_D * (Delta_CM + k * Delta_CV) + Delta_CV
