"""Nominal moments at given axial loads, and the utilisation of load points."""

import numpy as np
from numpy.typing import ArrayLike

from pirca.sections.arrays import Floats, Vectors, heading, loads
from pirca.sections.section import Section
from pirca.sections.strain import Bent, Strength
from pirca.sections.turning import Contours


def uniaxial_capacity(section: Section, axial: ArrayLike, direction: ArrayLike) -> Strength:
    """With the neutral axis held normal to `direction`, as when floors stop a wall from bending sideways.

    An unsymmetric section then also carries a moment about the other axis. NaN beyond squash or pure tension.
    """
    load, angle = loads(axial, direction)
    bent = Bent(section, heading(angle))
    return bent.strength(bent.depth_under(load))


def biaxial_capacity(section: Section, axial: ArrayLike, direction: ArrayLike) -> Strength:
    """The greatest moment in `direction`, with none across it. The neutral axis turns as it must.

    NaN beyond squash or pure tension, or where no such moment balances the load. Near those ends an unsymmetric
    section needs some moment to carry the load at all: `moment` is then negative in one sense, and a *smaller*
    moment than the one returned may fail in the other. `utilisation` allows for this.
    """
    load, angle = loads(axial, direction)
    along = heading(angle)
    within = (section.tension_load <= load) & (load <= section.squash_load) & np.isfinite(angle)
    normals, c = along.copy(), np.full(load.shape, np.nan)
    contours = Contours(section, load[within], np.asarray(load[within] * section.origin_offset, complex))
    normals[within], c[within] = contours.leaving(along[within])
    return Bent(section, normals).strength(c, along)


def utilisation(section: Section, axial: ArrayLike, mx: ArrayLike, my: ArrayLike) -> Floats:
    """At most 1 inside the nominal surface and above 1 outside it. A load that is not finite gives inf, never NaN.

    It is the larger of P over the squash (or pure tension) load, and M over the capacity at the same P and in the
    same direction. Both moments are taken about the point where that end load acts, so the measure holds where the
    surface does not enclose zero moment, and does not depend on `Section.about`. For a section symmetric about both
    axes, and for any at P = 0, the second ratio is the plain M / Mn.

    Beyond the end loads it is the first ratio alone. Close to squash, with the bars all in one line or to one side,
    the surface may not surround that point; the answer is then inf, which errs on the safe side.
    """
    load, about_x, about_y = loads(axial, mx, my)
    (squash, squash_point), (tension, tension_point) = section.squash, section.tension
    centres = np.asarray(load * np.where(load > 0, squash_point, tension_point), complex)
    demands = np.asarray(about_y + 1j * about_x + load * section.origin_offset - centres)
    ratios = np.where(np.isfinite(demands), np.maximum(load / squash, load / tension), np.inf)

    within = ratios <= 1
    load, centres, demands = load[within], centres[within], demands[within]
    along = heading(np.angle(demands))
    contours = Contours(section, load, centres)
    reach = _reach(section, contours, centres, along)
    sound = reach > 0
    doubtful = sound & ~contours.surround_centres()
    if doubtful.any():
        behind = Contours(section, load[doubtful], centres[doubtful])
        sound[doubtful] = _reach(section, behind, centres[doubtful], -along[doubtful]) >= 0
    bending = np.divide(np.abs(demands), reach, out=np.full(len(load), np.inf), where=sound)
    ratios[within] = np.maximum(ratios[within], bending)
    return ratios


def _reach(section: Section, contours: Contours, centres: Vectors, along: Vectors) -> Floats:
    normals, c = contours.leaving(along)
    return ((Bent(section, normals).forces(c)[1] - centres) * along.conj()).real
