"""A pier's strength. Those of one web share the checks of its section."""

from collections.abc import Iterator

from pirca.analysis.floor_loads import DEAD, LIVE
from pirca.analysis.results import WallForces
from pirca.analysis.wall_forces import stands_on
from pirca.checks import Check, Rule, Subject
from pirca.codes.e060 import walls as e060
from pirca.codes.e060.loads import factored
from pirca.design.walls.demands import Pair, ratio
from pirca.design.walls.sizing import State
from pirca.design.walls.webs import fc_of, is_concrete
from pirca.language import _
from pirca.model.geometry import NEAR, overlap
from pirca.model.layout import StoreyLayout
from pirca.units import TF, TF_M

AXIAL = Rule("e060.walls_axial", "E.060 14.5.2", _("Axial strength of the concrete wall"), TF, "response")
BEARING = Rule("e060.walls_bearing", "E.060 21.9.3.5", _("Concrete wall under a concentrated load"), TF, "response")
FLEXURE = Rule("e060.walls_flexure", "E.060 21.9.6.1", _("Flexure and axial load of the wall"), TF_M, "response")
ACROSS = Rule("e060.walls_out_of_plane", "E.060 14.4, 10.12", _("Wall bent across its thickness"), TF_M, "response")
UNDER_BEAM = Rule("e060.walls_under_beam", "E.060 21.9.3.5", _("Wall bent under a beam"), TF_M, "response")
CRACKING = Rule("e060.walls_cracking", "E.060 21.9.6.5", _("Cracking moment of the wall"), TF_M, "detailing")
SHEAR = Rule("e060.walls_shear", "E.060 11.10, 21.9.5.3", _("Capacity shear of the wall"), TF, "response")
LARGEST_SHEAR = Rule("e060.walls_largest_shear", "E.060 11.10.4", _("Largest shear in the web"), TF, "response")
SLIDING = Rule("e060.walls_sliding", "E.060 21.9.8", _("Sliding at the wall's joints"), TF, "response")
TRANSFER = Rule("e060.walls_transfer", "E.060 21.10.2.12", _("Concrete wall that does not continue below"))


def strength_checks(state: State, wall: WallForces, subject: Subject) -> Iterator[Check]:
    own, shear, pier = state.bending, state.shear, wall.pier
    given = pier.type.steel is not None
    thicken = _("Thicken the wall, or use stronger concrete.")
    enlarge = _("No more steel fits: thicken or lengthen the wall, or add walls in its direction.")
    more_ends = _("Add end bars, or thicken or lengthen the wall.") if given else enlarge

    yield AXIAL.compare(
        subject, *_axial(state, wall), _("Thicken the wall, or brace it with a slab or crossing walls.")
    )
    if bearings := list(_bearings(state, wall)):
        yield BEARING.compare(
            subject, *max(bearings, key=ratio), _("Thicken the wall, or put a column under the load.")
        )
    yield FLEXURE.compare(subject, *own.flexure, more_ends)
    remedy = _("Thicken the wall, or put a column where a beam meets it across its plane.")
    if own.across:
        yield ACROSS.compare(subject, *own.across, remedy)
    if pier in own.under_beams:
        yield UNDER_BEAM.compare(subject, *own.under_beams[pier], remedy)
    if own.cracking:
        yield CRACKING.compare(subject, *own.cracking, more_ends)
    remedy = _("Add horizontal bars, or thicken the wall.") if given else enlarge
    yield SHEAR.compare(subject, *shear.piers[pier].strength, remedy)
    yield LARGEST_SHEAR.compare(subject, shear.Vu, shear.piers[pier].largest, thicken)
    remedy = _("Add vertical web bars, or thicken the wall.") if given else enlarge
    if shear.analysis.building.design.joints == "untreated":
        remedy = _('{remedy} Or roughen the construction joints (joints = "roughened").', remedy=remedy)
    yield SLIDING.compare(subject, *shear.sliding, remedy)
    if wall.layout.index and _is_interrupted(wall, shear.analysis.storeys[wall.layout.index - 1].layout):
        yield TRANSFER.skip(
            subject,
            _(
                "Part of it has no concrete wall or column under it, and Pirca does not design the transfer of its "
                "forces. Carry it down to the foundation."
            ),
        )


def _axial(state: State, wall: WallForces) -> Pair:
    """The whole section under any load, or the pier alone under its tributary gravity load."""
    own, pier = state.bending, wall.pier
    klc, t = own.shape.buckling_length, pier.type.thickness
    section = float(own.actions.P.max()), e060.axial_strength(own.shape.fc, own.shape.outline.area, klc, t)
    columns = [column.footprint.polygon for column in own.shape.columns if any(s.pier is pier for s in column.seats)]
    area = t * pier.length + sum(column.difference(pier.footprint.polygon).area for column in columns)
    alone = factored(*wall.load.total[[DEAD, LIVE]].tolist()), e060.axial_strength(fc_of(pier), area, klc, t)
    return max(section, alone, key=ratio)


def _bearings(state: State, wall: WallForces) -> Iterator[Pair]:
    """Loads that no listed column takes, each with its neighbours and the spread load on the same length."""
    pier, shape = wall.pier, state.bending.shape
    t = pier.type.thickness
    loads = [
        bearing
        for bearing in wall.load.bearings
        if bearing.width is not None
        and not any(column.footprint.holds(pier.axis.point(bearing.station)) for column in shape.columns)
    ]
    for bearing in loads:
        half = e060.bearing_length(bearing.width or 0.0, t) / 2
        length = overlap((bearing.station - half, bearing.station + half), pier.extent)
        near = sum(other.load for other in loads if abs(other.station - bearing.station) <= half)
        rest = wall.load.total - sum(other.load for other in loads)
        total = near + rest * length / pier.length
        yield (
            factored(*total[[DEAD, LIVE]].tolist()),
            e060.axial_strength(fc_of(pier), t * length, shape.buckling_length, t),
        )


def _is_interrupted(wall: WallForces, below: StoreyLayout) -> bool:
    on_masonry = any(stands_on(wall.pier, pier) for pier in below.piers if not is_concrete(pier))
    return on_masonry or wall.unsupported > NEAR
