"""Punching of a raft by its columns, with the help of the ribs that cross the critical section."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from pirca.checks import Check, Subject
from pirca.codes.e060 import footings, punching, shear
from pirca.design.foundation import rules
from pirca.design.foundation.cages import Beam
from pirca.design.foundation.results import FoundationBeam
from pirca.design.foundation.rigid import RigidSystem
from pirca.design.foundation.supports import Support
from pirca.fem import Floats
from pirca.language import _
from pirca.model.geometry import Axis


def punching_checks(rigid: RigidSystem, subject: Subject, d: float, ribs: Sequence[FoundationBeam]) -> Iterator[Check]:
    """The slab passes by itself, or else under what its ribs cannot take and with half its strength: 11.12.3.

    No soil pressure is deducted.
    """
    fc = rigid.ground.concrete.fc
    for column in (support for support in rigid.ground.supports if not support.wall):
        section = _Section(rigid, column, d)
        if not all(section.ends):  # a raft so narrow fails in one-way shear first
            continue
        remedy = _("Make the slab thicker, or the ribs deeper, under {name}.", name=column.name)
        short, long = sorted((column.footprint.length, column.footprint.width))
        limit = punching.punching_stress_limit(
            fc, long / short, punching.ALPHA_S[sum(section.ends)], d, section.perimeter
        )
        reduced = footings.shear_without_stirrups(shear.concrete_shear(fc, 1.0, 1.0))
        either = [
            rules.PUNCHING.compare(subject, section.stress(()), limit, remedy),
            rules.PUNCHING.compare(subject, section.stress(ribs), float(min(reduced, limit)), remedy),
        ]
        yield min(either, key=lambda check: check.ratio or 0.0)


class _Section:
    """At d/2 from a column. It runs out to an edge of the raft where that makes it shorter."""

    def __init__(self, rigid: RigidSystem, column: Support, d: float) -> None:
        self.ground, self.d, strip = rigid.ground, d, column.footprint
        self.axes = Axis(strip.centre, strip.axis.direction), Axis(strip.centre, strip.axis.normal)
        self.halves = (strip.length + d) / 2, (strip.width + d) / 2
        self.closed: list[list[float]] = []
        self.sizes: list[float] = []
        for axis, half, chord in zip(self.axes, self.halves, self.halves[::-1], strict=True):
            rays = {sense: shapely.LineString([strip.centre, axis.point(sense * (half + chord))]) for sense in (-1, 1)}
            rooms = {sense: rigid.bodies[0].shape.intersection(ray).length for sense, ray in rays.items()}
            self.closed.append([sense for sense in rays if rooms[sense] > half + chord - 1e-6])
            self.sizes.append(sum(half if sense in self.closed[-1] else rooms[sense] for sense in rays))
        self.ends = [len(senses) for senses in self.closed]
        self.perimeter = self.ends[0] * self.sizes[1] + self.ends[1] * self.sizes[0]
        self.load: Floats = rigid.cases.factored @ column.load(strip.centre, 0.0).T

    def stress(self, ribs: Sequence[FoundationBeam]) -> float:
        """On the slab, once these ribs have taken what they can."""
        force, stress, perimeter = np.abs(self.load[:, 0]), np.zeros(len(self.load)), self.perimeter
        for way, axis in enumerate(self.axes):
            sizes, faces = (self.sizes[way], self.sizes[1 - way], self.d), (self.ends[way], self.ends[1 - way])
            centroid = punching.critical_section(*sizes, ends=faces[0], sides=faces[1])[2]
            about = self.closed[way][0] * (self.halves[way] - centroid)
            moment = np.abs(self.load[:, 1:] @ axis.direction - self.load[:, 0] * about)
            for sense in self.closed[way]:
                crossing = [
                    rib
                    for rib in ribs
                    if rib.strip.axis.cosine(axis) > 0.9 and rib.strip.holds(axis.point(sense * self.halves[way]), 0.2)
                ]
                for rib in crossing[:1]:
                    beam = Beam(self.ground, rib.strip.width, rib.depth, rib.forces)
                    force = force - beam.shear_strength(rib.steel)
                    moment = moment - beam.least_moment_strength(rib.steel)
                    perimeter -= min(rib.strip.width, self.sizes[1 - way])
            stress += np.maximum(moment, 0) * punching.moment_stress(1.0, *sizes, ends=faces[0], sides=faces[1])
        return float((stress + np.maximum(force, 0) / (max(perimeter, self.d) * self.d)).max())
