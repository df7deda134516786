"""A ribbed raft, by the rigid method and as a plate. The soil must pass both; the bars follow the plate."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from pirca.analysis.materials import unit_weight
from pirca.checks import Check, Subject, worst_of_each
from pirca.codes import e050
from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e060 import footings
from pirca.codes.e060.loads import PHI_COMPRESSION
from pirca.design.foundation import raft_layout, rules, soil
from pirca.design.foundation.cages import Beam, BeamForces
from pirca.design.foundation.cases import overturning_earthquakes
from pirca.design.foundation.ground import Ground, Size
from pirca.design.foundation.mats import Bending, Slab
from pirca.design.foundation.pad_checks import THICKER, UNDER_DOWELS, bearing_check, dowel_checks, dowel_length
from pirca.design.foundation.raft_plate import RaftMesh, RaftPlate, Settled
from pirca.design.foundation.raft_punching import punching_checks
from pirca.design.foundation.results import FoundationBeam, FoundationDesign, Method, Raft, SoilPressure
from pirca.design.foundation.rigid import Body, RigidSystem
from pirca.design.infills.foundation import standing_infills
from pirca.language import _
from pirca.model.foundation import BeamSection
from pirca.model.geometry import TOUCH, Strip

RAFT = Subject("footing", "PL")
OVERHANGS = (0.14, 0.50, 0.80, 1.20, 1.60, 2.00)
THINNEST, THICKEST, WIDEST_RIB, DEEPEST_RIB = 0.20, 0.80, 0.80, 2.00
STIFF_RIB = 1.0  # past this depth, a wider raft is tried first
LEAST_DROP = 0.30  # of a rib under the slab, where 21.10.3 does not apply
TOP_COVER = 0.03  # its top is the ground floor
FAR_TOO_THIN = 1.5
MOST_TRIALS = 24
SHEAR_MARGINS = (1.0, 1.3, 1.7, 2.2)  # closer ties in the ribs are the cheapest cure for punching
ENLARGE = _("Enlarge the raft or stiffen its ribs, or found on better soil.")
SOIL_RULES = rules.PRESSURE, rules.SEISMIC_PRESSURE, rules.UPLIFT, rules.OVERTURNING
SLAB_RULES = rules.FLEXURE, rules.SHEAR, rules.PUNCHING, rules.GREATEST_STEEL, rules.LEAST_STEEL


@dataclass(frozen=True)
class Sizes:
    overhang: float
    thickness: float
    rib: Size
    edge_rib: Size


def has_limited_ductility_walls(ground: Ground) -> bool:
    return any(support.wall and support.wall.system == "limited-ductility" for support in ground.supports)


def design_raft(ground: Ground) -> FoundationDesign:
    """Whatever the file leaves out grows while it fails. The founding depth is that of the edge rib."""
    sizes = _admissible(ground, Sizes(OVERHANGS[0], THINNEST, (0.25, 0.60), (0.30, e050.LEAST_DEPTH)))
    for _attempt in range(MOST_TRIALS):
        trial = _Trial(replace(ground, depth=sizes.edge_rib[1]), sizes)
        larger = _admissible(ground, trial.remedied())
        if larger == sizes:
            break
        sizes = larger
    return trial.design


def _admissible(ground: Ground, sizes: Sizes) -> Sizes:
    """With the file's own sizes, and the others within their limits."""
    given, thickness = ground.given.raft, ground.given.raft.thickness or min(sizes.thickness, THICKEST)
    dowels = max(dowel_length(ground, support, ground.concrete.fc) for support in ground.supports) + UNDER_DOWELS

    thin_walls = has_limited_ductility_walls(ground)

    def rib(section: BeamSection, size: Size, least: float, founded: float = 0.0) -> Size:
        least_width, least = (
            (footings.least_rib_width(thickness), least) if thin_walls else (0.0, thickness + LEAST_DROP)
        )
        width = rounded_up(max(min(size[0], WIDEST_RIB), least_width))
        return section.width or width, section.depth or rounded_up(
            max(min(size[1], DEEPEST_RIB), least, dowels, founded)
        )

    inner = rib(given.rib, sizes.rib, footings.least_inner_rib(thickness))
    edge = rib(
        given.edge_rib, sizes.edge_rib, footings.least_edge_rib(thickness), max(ground.given.depth or 0, inner[1])
    )
    return Sizes(OVERHANGS[0] if given.outline else sizes.overhang, thickness, inner, edge)


class _Trial:
    def __init__(self, ground: Ground, sizes: Sizes) -> None:
        self.ground, self.sizes = ground, sizes
        self.shape = raft_layout.outline(ground, sizes.overhang)
        self.ribs = raft_layout.rib_lines(ground, self.shape)
        self.rib_sizes = [sizes.edge_rib if rib.at_edge else sizes.rib for rib in self.ribs]
        self.strips = [rib.strip(size[0]) for rib, size in zip(self.ribs, self.rib_sizes, strict=True)]
        self.volume = self.shape.area * sizes.thickness
        left: BaseGeometry = self.shape
        for depth in sorted({size[1] for size in self.rib_sizes}, reverse=True):
            own = [s.polygon for s, size in zip(self.strips, self.rib_sizes, strict=True) if size[1] == depth]
            area, left = left.area, left.difference(shapely.union_all(own))
            self.volume += (area - left.area) * max(depth - sizes.thickness, 0.0)
        carried = (*ground.supports, *standing_infills(ground))
        body = Body(carried, self.shape, unit_weight(ground.concrete) * self.volume / self.shape.area)
        self.rigid = RigidSystem(ground, [body], {}, overturning_earthquakes(ground.analysis, ground.loading))

    @cached_property
    def rigid_checks(self) -> list[Check]:
        return [
            *soil.pressure_checks(self.ground, RAFT, *soil.peak_pressures(self.rigid, [0]), ENLARGE),
            *soil.stability_checks(self.rigid, RAFT, ENLARGE),
        ]

    def remedied(self) -> Sizes:
        sizes = self.sizes
        wider = [own for own in OVERHANGS if own > sizes.overhang and not self.ground.given.raft.outline]
        can_spread = bool(wider) and raft_layout.outline(self.ground, wider[0]).area > 1.01 * self.shape.area
        if can_spread and not rules.all_pass(self.rigid_checks):
            return replace(sizes, overhang=wider[0])
        failed = [check for check in self.design.checks if check.status == "fail"]
        if any(check.rule in SOIL_RULES for check in failed):
            stiffer = _admissible(self.ground, replace(sizes, rib=_larger(sizes.rib), edge_rib=_larger(sizes.edge_rib)))
            if can_spread and (sizes.overhang < OVERHANGS[1] or sizes.rib[1] > STIFF_RIB or stiffer == sizes):
                return replace(sizes, overhang=wider[0])
            if not rules.all_pass(self.rigid_checks):
                failed = [check for check in failed if check.rule not in SOIL_RULES]
        kinds = {beam.name: beam.kind for beam in self.design.beams}
        weak = {kinds.get(check.subject.member) for check in failed}
        if any(check.rule in SOIL_RULES for check in failed):  # stiffer ribs bring the plate nearer to a rigid body
            weak = {"rib", "edge_rib"}
        ribbed = replace(
            sizes,
            rib=_larger(sizes.rib) if "rib" in weak else sizes.rib,
            edge_rib=_larger(sizes.edge_rib) if "edge_rib" in weak else sizes.edge_rib,
        )
        # Larger ribs relieve the slab, which therefore waits for them unless it is far too thin.
        slab = max((check.ratio or 0.0 for check in failed if check.rule in SLAB_RULES), default=0.0)
        if slab > (1.0 if _admissible(self.ground, ribbed) == sizes else FAR_TOO_THIN):
            return replace(ribbed, thickness=round(sizes.thickness + 0.05, 3))
        return ribbed

    @cached_property
    def design(self) -> FoundationDesign:
        ground, sizes, cases = self.ground, self.sizes, self.rigid.cases
        try:
            mesh = RaftMesh(ground, self.shape, self.ribs)
        except ValueError:
            reason = _("The ribs of the raft meet at too sharp an angle for it to be analysed as a plate.")
            return FoundationDesign((*self.rigid_checks, rules.FOUNDATION.skip(RAFT, reason)), (), ())
        plate = RaftPlate(mesh, sizes.thickness, self.rib_sizes, self.volume)
        checks = [*self.rigid_checks, soil.sliding_check(ground, [self.rigid]), *self._size_checks()]
        slab, forces = Slab(ground, sizes.thickness, TOP_COVER), [BeamForces()] * len(self.ribs)
        pressures, moments = np.zeros((2, len(mesh.areas))), np.zeros((2, len(mesh.mesh.quads), 2))
        methods: tuple[Method | None, Method | None] = None, None
        stands = self.rigid.factored.solved and self.rigid.seismic.solved
        gravity, seismic, factored = (
            [plate.settle(own) for own in (cases.gravity, cases.seismic, cases.factored)] if stands else [None] * 3
        )
        Vu = None
        if gravity and seismic and factored and gravity.solved and seismic.solved and factored.solved:
            pressures = np.array([gravity.pressures.max(axis=0), seismic.pressures.max(axis=0)])
            methods = self._rigid_method(plate), self._plate_method(plate, gravity, seismic, factored)
            checks += soil.pressure_checks(ground, RAFT, float(pressures[0].max()), float(pressures[1].max()), ENLARGE)
            forces, (moments, Vu) = (
                plate.rib_forces(factored),
                plate.slab_forces(factored, slab.least_depth(ground.given.raft.steel)),
            )
        sagging, hogging = map(tuple, moments.max(axis=1).tolist())
        bending = Bending(sagging, hogging, needs_top=True)
        mats = ground.given.raft.steel or slab.choose(bending)
        if Vu is None:
            reason = _("The raft finds no equilibrium on the soil, so it has no forces.")
            checks += [rule.skip(RAFT, reason) for rule in (rules.FLEXURE, rules.SHEAR, rules.BEAM_FLEXURE)]
        else:
            bars = slab.checks(RAFT, bending, mats)
            checks += bars if ground.given.raft.steel else rules.with_remedy(bars, THICKER)
            checks.append(slab.shear_check(RAFT, Vu, slab.least_depth(mats)))
        for margin in SHEAR_MARGINS:
            ribs = list(self._ribs(forces, margin))
            beams = [beam for beam, _own in ribs]
            punched = list(punching_checks(self.rigid, RAFT, slab.least_depth(mats), beams))
            if rules.all_pass(punched):
                break
        checks += [*punched, *(check for _beam, own in ribs for check in own)]
        tipping, holding = self.rigid.overturning
        raft = Raft(
            RAFT.member,
            self.shape,
            sizes.thickness,
            mesh.mesh.angle,
            mats,
            self.volume,
            holding / max(tipping, 1.0),
            *methods,
            mesh.mesh.points,
            mesh.mesh.quads,
            pressures,
            moments,
        )
        return FoundationDesign(
            tuple(worst_of_each(checks)),
            (),
            (),
            ground.depth,
            ground.subgrade,
            ground.concrete,
            (),
            tuple(beams),
            raft,
        )

    def _rigid_method(self, plate: RaftPlate) -> Method:
        rigid = self.rigid
        pressure = SoilPressure(*soil.peak_pressures(rigid, [0]), max(rigid.gravity.lifted, rigid.seismic.lifted))
        points = np.array([rigid.bodies[0].at((x, y)) for x, y in plate.raft.mesh.points])
        moments = plate.section_moments(rigid.cases.factored, np.maximum(rigid.factored.planes[:, 0] @ points.T, 0))
        return Method(pressure, *(tuple(own.tolist()) for own in moments))

    def _plate_method(self, plate: RaftPlate, gravity: Settled, seismic: Settled, factored: Settled) -> Method:
        areas = plate.raft.areas
        lifted = max(float(((own.pressures <= 0) @ areas).max() / areas.sum()) for own in (gravity, seismic))
        pressure = SoilPressure(float(gravity.pressures.max()), float(seismic.pressures.max()), lifted)
        moments = plate.section_moments(self.rigid.cases.factored, factored.pressures)
        return Method(pressure, *(tuple(own.tolist()) for own in moments))

    def _ribs(self, forces: list[BeamForces], margin: float) -> Iterator[tuple[FoundationBeam, list[Check]]]:
        given = self.ground.given.raft
        for number, (rib, strip, size, own) in enumerate(
            zip(self.ribs, self.strips, self.rib_sizes, forces, strict=True)
        ):
            name, beam = f"N-{number + 1}", Beam(self.ground, *size, own)
            listed = (given.edge_rib if rib.at_edge else given.rib).steel
            under_column = any(not each.wall and _carries(rib, each.footprint) for each in self.ground.supports)
            shear = own.shear * (margin if under_column else 1.0)
            cage = listed or replace(beam, forces=replace(own, shear=shear)).choose()
            designed = FoundationBeam(name, "edge_rib" if rib.at_edge else "rib", (), strip, size[1], cage, own)
            yield designed, list(beam.checks(Subject("footing", name), cage, chosen=listed is None))

    def _size_checks(self) -> Iterator[Check]:
        ground, sizes, fc = self.ground, self.sizes, self.ground.concrete.fc
        deeper = _("Make the ribs deeper.")
        yield rules.DEPTH.compare(RAFT, max(e050.LEAST_RAFT_EDGE, ground.given.depth or 0), sizes.edge_rib[1], deeper)
        reach = self.shape.buffer(TOUCH)
        placed = all(reach.covers(support.shape) for support in ground.supports)
        placed &= ground.lot is None or ground.lot.buffer(2 * TOUCH).covers(self.shape)
        yield rules.PLACE.require(RAFT, placed, _("Correct the outline of the raft, or that of the lot."))
        for support in ground.supports:
            under = [
                size for rib, size in zip(self.ribs, self.rib_sizes, strict=True) if _carries(rib, support.footprint)
            ]
            depth = max((size[1] for size in under), default=sizes.thickness)
            yield from dowel_checks(ground, RAFT, support, fc, depth)
            yield bearing_check(RAFT, support, self.rigid.cases.factored, PHI_COMPRESSION, fc, 1.0)
        if has_limited_ductility_walls(ground):
            for rib, (width, depth) in zip(self.ribs, self.rib_sizes, strict=True):
                least = (footings.least_edge_rib if rib.at_edge else footings.least_inner_rib)(sizes.thickness)
                yield rules.RIB_DEPTH.compare(RAFT, least, depth, deeper)
                yield rules.RIB_WIDTH.compare(
                    RAFT, footings.least_rib_width(sizes.thickness), width, _("Make the ribs wider.")
                )


def _carries(rib: raft_layout.RibLine, footprint: Strip) -> bool:
    return bool(rib.line.dwithin(shapely.Point(footprint.centre), 1.5 * raft_layout.ONE_LINE))


def _larger(size: Size) -> Size:
    width, depth = size
    return (
        (round(width + 0.10, 3), depth)
        if depth > 2.5 * width and width < WIDEST_RIB
        else (width, round(depth + 0.15, 3))
    )
