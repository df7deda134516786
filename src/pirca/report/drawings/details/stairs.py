"""Each flight of a stair in section, with its landings."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import shapely

from pirca.analysis.stair_loads import Flight, flights
from pirca.checks import Subject
from pirca.codes.customary_sizes import rounded_up
from pirca.codes.e060.materials import development_length
from pirca.codes.e060.slabs import COVER
from pirca.design.floors.results import StairDesign
from pirca.design.floors.strip_steel import ReinforcedStrip
from pirca.language import _
from pirca.model.members import Point
from pirca.report.drawings.details.drafter import Drafter, cm, storeys_text
from pirca.report.drawings.details.strokes import call_out, chain, dot, scale_for, spread
from pirca.report.drawings.view import Layer, View
from pirca.units import KGF_CM2, M


@dataclass(frozen=True)
class Profile:
    """Stations start at the lower support's face, and levels at its floor. The first riser is at `start`.

    A depth is measured square to the slab, from the landings' tops and from the inner corners of the steps.
    """

    start: float
    treads: int
    going: float
    riser: float

    @property
    def rise(self) -> float:
        return (self.treads + 1) * self.riser

    def _drop(self, depth: float) -> float:
        return depth * math.hypot(self.going, self.riser) / self.going

    def knee(self, depth: float, level: float) -> float:
        """Where the slope at a depth reaches a level."""
        return self.start + (level + self._drop(depth)) * self.going / self.riser

    def point(self, x: float, depths: tuple[float, float, float]) -> Point:
        """`depths` are in the lower landing, in the slope and in the upper landing."""
        slope = (x - self.start) * self.riser / self.going - self._drop(depths[1])
        return x, min(max(slope, -depths[0]), self.rise - depths[2])

    def path(self, first: float, last: float, depths: tuple[float, float, float]) -> list[Point]:
        knees = (self.knee(depths[1], level) for level in (-depths[0], self.rise - depths[2]))
        return [self.point(x, depths) for x in (first, *(x for x in knees if first < x < last), last)]

    def steps(self) -> list[Point]:
        return [(self.start + n * self.going, (n + up) * self.riser) for n in range(self.treads + 1) for up in (0, 1)]


def stair_views(drafter: Drafter) -> Iterator[View]:
    for own in drafter.design.floors.stairs:
        stair = own.stair
        height = own.riser * (sum(stair.treads) + len(stair.treads))
        subjects = [Subject("stair", stair.name, storey) for storey in own.storeys]
        parts = zip(flights(stair, height), own.flights, stair.treads, strict=True)
        for number, (flight, strip, treads) in enumerate(parts, start=1):
            title = _("Stair {name}, flight {number}", name=stair.name, number=number)
            view = View(drafter.say(title), scale_for(flight.length, 220))
            profile = Profile(0.0 if number == 1 else flight.stretches[0].length, treads, stair.going, own.riser)
            ld = _crossing_length(own, drafter.design.analysis.building.design.fy)
            _bars(drafter, view, own, profile, strip, ld)
            _concrete(view, own, profile, flight)
            notes = (
                _("Applies to: {places}.", places=storeys_text(own.storeys)),
                _(
                    "{count} risers of {riser}, treads of {going}, waist of {waist} and width of {width}.",
                    count=treads + 1,
                    riser=cm(own.riser),
                    going=cm(stair.going),
                    waist=cm(stair.waist),
                    width=M.show(stair.width),
                ),
                _("f'c = {fc} kgf/cm². Cover: {cover}.", fc=round(stair.material.fc / KGF_CM2), cover=cm(COVER)),
                _("Bars cross at inner corners, and go on {length} along the far face.", length=M.show(ld)),
                _("Hook the bars in the supports: a beam, or a footing at the foot of the stair."),
            )
            yield drafter.caption(view, notes, drafter.flags(subjects))


def _crossing_length(own: StairDesign, fy: float) -> float:
    """Top bars cross too, and may be the thicker."""
    db = max(bars.bar.diameter for bars in (own.bottom, own.top) if bars)
    return rounded_up(development_length(db, fy, own.stair.material.fc, top=False))


def _concrete(view: View, own: StairDesign, profile: Profile, flight: Flight) -> None:
    waist, length, rise = own.stair.waist, flight.length, profile.rise
    first, last = -waist, length + waist
    soffit = profile.path(first, last, (waist, waist, waist))
    body = shapely.make_valid(shapely.Polygon([(first, 0.0), *profile.steps(), (last, rise), *reversed(soffit)]))
    under = profile.point(length, (waist, waist, waist))[1]
    supports = shapely.MultiPolygon(
        [shapely.box(first, -waist - 0.1, 0, 0), shapely.box(length, min(under, rise - waist - 0.1), last, rise)]
    )
    view.shape(body.union(supports), Layer.CONCRETE)
    view.fill(supports, pattern="diagonal")
    stations = 0.0, profile.start, profile.start + profile.treads * profile.going, length
    chain(view, stations, view.extent()[1], -6)
    view.dimension((last, 0), (last, rise), (last - view.extent()[2]) / view.mm - 7)


def _bars(drafter: Drafter, view: View, own: StairDesign, profile: Profile, strip: ReinforcedStrip, ld: float) -> None:
    """A bar that went round an inner corner would burst its cover, so two bars cross there."""
    waist, mm = own.stair.waist, view.mm
    near = COVER + own.bottom.bar.diameter / 2
    far = waist - near
    first, last = COVER - waist, strip.forces.strip.length - waist - COVER

    def bar(start: float, end: float, depths: tuple[float, float, float]) -> None:
        view.polyline(profile.path(max(start, first), min(end, last), depths), Layer.BARS)

    if profile.knee(far, profile.rise - far) < last - waist:
        bar(first, profile.knee(far, profile.rise - near) + ld, (far, far, near))
        bar(profile.knee(near, profile.rise - far) - ld, last, (far, near, far))
    else:
        bar(first, last, (far, far, far))
    inner = far - max((own.bottom.bar.diameter + own.transverse.bar.diameter) / 2, 0.6 * mm)
    spacing = own.transverse.spacing * profile.going / math.hypot(profile.going, profile.riser)
    dots = [profile.point(x, (inner, inner, inner)) for x in spread(0.0, last - waist + COVER, spacing)]
    for at in dots:
        dot(view, at, own.transverse.bar.diameter)
    for cut in (cut for group in strip.groups if group.top and own.top for cut in group.bars):
        start, end = cut.start - waist, cut.end - waist
        if profile.start > 0 and start < profile.start < end:
            bar(start, profile.knee(far, -near) + ld, (near, far, near))
            bar(profile.knee(near, -far) - ld, end, (far, near, near))
        else:
            bar(start, end, (near, near, near))
        start, end = max(start, 0.0), min(end, last - waist + COVER)
        y = profile.point(end, (0.0, 0.0, 0.0))[1] + profile.riser
        chain(view, (start, end), y, 2)
        call_out(view, profile.point(start + 0.2 * (end - start), (near, near, near)), y + 6 * mm, str(own.top))
    middle = profile.start + profile.treads * profile.going / 2
    tip = profile.point(middle, (far, far, far))
    view.leader(tip, (tip[0] + 8 * mm, tip[1] - 5 * mm), str(own.bottom))
    tip = min(dots, key=lambda at: abs(at[0] - middle - 16 * mm))
    text = drafter.say(_("{bars} across", bars=str(own.transverse)))
    view.leader(tip, (tip[0] + 8 * mm, tip[1] - 5 * mm), text)
