"""What must hold for any section, at seeded loads."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from pirca.sections import Section, biaxial_capacity, turning, uniaxial_capacity, utilisation
from tests.sections.builders import MATERIALS, SECTIONS, axial_loads

each_section = pytest.mark.parametrize("section", SECTIONS.values(), ids=list(SECTIONS))


def random_loads(section, count=40):
    """Axial loads, and moments as my + i mx, either side of the surface."""
    random = np.random.default_rng(7)
    axial = axial_loads(section, random.uniform(-0.8, 0.8, count))
    surface = uniaxial_capacity(section, axial, random.uniform(0, 2 * np.pi, count))
    return axial, (surface.my + 1j * surface.mx) * random.uniform(0.3, 1.5, count) * np.exp(0.3j)


def ratios(section, axial, moments):
    return utilisation(section, axial, moments.imag, moments.real)


def mapped(section, move, **changes):
    def apply(points):
        moved = move(points[:, 0] + 1j * points[:, 1])
        return np.column_stack([moved.real, moved.imag])

    outline = shapely.transform(section.outline, apply)
    return replace(section, outline=outline, bar_points=apply(section.bar_points), **changes)


@each_section
@pytest.mark.parametrize(
    "move", [lambda z: z * np.exp(0.7j), lambda z: z + 3e6 - 8e6j, np.conj], ids=["rotation", "translation", "mirror"]
)
def test_rigid_motions_change_nothing(section, move):
    axial, moments = random_loads(section)
    moved = ratios(mapped(section, move), axial, move(moments) - move(0j))
    assert moved == approx(ratios(section, axial, moments), rel=1e-5)


@each_section
def test_units_change_nothing(section):
    axial, moments = random_loads(section)
    materials = replace(MATERIALS, block_stress=0.85 * 21e3, fy=420e3, Es=200e6)
    in_kn_and_m = mapped(section, lambda z: z / 1e3, bar_areas=section.bar_areas / 1e6, materials=materials)
    assert ratios(in_kn_and_m, axial / 1e3, moments / 1e6) == approx(ratios(section, axial, moments), rel=1e-5)


@each_section
def test_the_point_for_moments_changes_no_utilisation(section):
    axial, moments = random_loads(section)
    other = replace(section, about=(500.0, -300.0))
    shifted = moments - axial * (500 - 300j - complex(*section.gross.centroid))
    assert ratios(other, axial, shifted) == approx(ratios(section, axial, moments), rel=1e-5)


@each_section
def test_biaxial_capacity_is_an_equilibrium_in_the_direction_asked(section):
    section = replace(section, about=tuple(np.add(section.gross.centroid, (5, -8))))
    random = np.random.default_rng(3)
    axial, directions = axial_loads(section, random.uniform(0, 0.5, 200)), random.uniform(-7, 7, 200)
    found = biaxial_capacity(section, axial, directions)
    assert found.axial == approx(axial, abs=1e-7 * section.squash_load)
    assert found.my + 1j * found.mx == approx(found.moment * np.exp(1j * directions), rel=1e-4)
    assert uniaxial_capacity(section, axial, found.axis_normal).c == approx(found.c, rel=1e-4)


@each_section
def test_the_bracketed_search_agrees_with_newton(section, monkeypatch):
    axial, moments = random_loads(section)
    quick = ratios(section, axial, moments)
    monkeypatch.setattr(turning, "NEWTON_STEPS", 0)
    assert ratios(section, axial, moments) == approx(quick, rel=1e-5)


@each_section
@pytest.mark.parametrize("share", [-0.99, -0.6, 0, 0.3, 0.8, 0.97, 0.999])
def test_the_verdict_follows_a_finely_traced_contour(section, share):
    axial = axial_loads(section, share)
    trace = uniaxial_capacity(
        section, axial, np.angle(turning.Stretch(section).normals(np.linspace(0, 2 * np.pi, 1441)))
    )
    ring = trace.my + 1j * trace.mx
    contour = shapely.make_valid(shapely.Polygon(np.column_stack([ring.real, ring.imag])))
    random = np.random.default_rng(11)
    offsets = random.choice(ring - ring.mean(), 300) * np.r_[random.uniform(0.97, 1.03, 200), random.uniform(0, 3, 100)]
    moments = ring.mean() + offsets
    points = shapely.points(moments.real, moments.imag)
    passes = ratios(section, axial, moments) <= 1
    assert (shapely.distance(contour, points) <= 0.005 * np.abs(offsets))[passes].all()
    if share <= 0.8:
        assert (shapely.distance(contour.boundary, points) <= 0.005 * np.abs(offsets))[
            ~passes & shapely.contains(contour, points)
        ].all()


@pytest.mark.parametrize("share", [-0.9, 0.95])
def test_zero_moment_fails_where_the_surface_does_not_enclose_it(share):
    beam = SECTIONS["beam"]
    axial = axial_loads(beam, share)
    up, down = biaxial_capacity(beam, axial, [np.pi / 2, -np.pi / 2]).moment
    assert up * down < 0
    assert utilisation(beam, axial, 0, 0) > 1
    assert utilisation(beam, axial, (up - down) / 2, 0) < 1
    assert np.isnan(biaxial_capacity(beam, axial, 0).moment)


def test_a_load_at_the_plastic_centroid_fails_if_the_surface_curls_away_from_it():
    """The one bar is still elastic when the block covers everything, so only it can unload."""
    section = Section(shapely.box(-150, -250, 150, 250), [(0, 30)], 5000.0, MATERIALS)
    axial, point = 0.98 * section.squash_load, section.squash[1]
    assert uniaxial_capacity(section, axial, np.pi / 2).mx < axial * point.imag
    assert (utilisation(section, axial, axial * point.imag + np.array([-1e3, 0, 1e3]), 0) > 1).all()
