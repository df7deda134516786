"""How the bars end in their supports."""

import math
from collections.abc import Iterator

from pirca.bars import BarSet
from pirca.checks import Check, Subject, within
from pirca.codes.e060 import beams as e060
from pirca.codes.e060.flexure import rectangle_cracking_moment
from pirca.design.beams import rules
from pirca.design.beams.bending import BOTTOM, TOP, Reinforced
from pirca.design.beams.results import Anchorage
from pirca.language import _

# 12.5.3 a. In a support this broad the hooks lie inside its bars, with 65 mm of side cover.
SHORT_HOOK, BROAD_SUPPORT = 0.7, 0.25
# Of Mcr: what plain concrete takes by 22.5, with φ = 0.65. A stub under less does not call on its bars.
PLAIN_SHARE = 0.43
FAR_SIDE = 0.60  # a support longer than this is another beam


def _bars_at(reinforced: Reinforced, end: int, face: int) -> BarSet:
    return reinforced.top_at[end] if face == TOP else reinforced.cage.bottom


def _hook(reinforced: Reinforced, end: int, face: int) -> tuple[float, float]:
    """The length of a hook and the room for it, with the short hook where the full one does not fit."""
    section, support = reinforced.span.section, reinforced.span.ends[end]
    db = max(group.bar for group in _bars_at(reinforced, end, face)).diameter
    # In a column the tail lies inside the ties.
    behind = max(section.cover, e060.COVER_BEHIND_SHORT_HOOK if section.cover >= e060.COVER else 0.0)
    full = e060.reduced_hook_length(1.0, db, section.fy, section.fc), support.room[face] - behind
    crosswise = not (support.wall or support.column)
    if within(*full) or not (crosswise or support.breadth >= BROAD_SUPPORT - 1e-9):
        return full
    short = e060.reduced_hook_length(SHORT_HOOK, db, section.fy, section.fc)
    return short, support.room[face] - max(behind, e060.COVER_BEHIND_SHORT_HOOK)


def anchorages(reinforced: Reinforced, end: int) -> tuple[Anchorage, Anchorage] | None:
    """Straight where there is room. A hook goes to the far side of a column, a girder or a wall across."""
    span, support = reinforced.span, reinforced.span.ends[end]
    runs_through = support.pass_on and support.room[BOTTOM] >= support.room[TOP] - 1e-9
    if support.fixity == "free" or runs_through or span.rules.role == "on-wall":
        return None
    found = []
    for face in (TOP, BOTTOM):
        ld = reinforced.bending.development(face, _bars_at(reinforced, end, face))
        hook, room = _hook(reinforced, end, face)
        if within(ld, room) and (support.wall or support.pass_on or not support.column):
            found.append(Anchorage(min(math.ceil(ld / 0.05 - 1e-9) * 0.05, room), hooked=False))
        else:
            length = min(max(math.ceil(hook / 0.05 - 1e-9) * 0.05, support.column_depth - 0.05), room)
            found.append(Anchorage(max(room if room <= FAR_SIDE and not support.wall else length, 0.0), hooked=True))
    return found[0], found[1]


def anchorage_checks(reinforced: Reinforced, subject: Subject) -> Iterator[Check]:
    span, section = reinforced.span, reinforced.span.section
    for end, support in enumerate(span.ends):
        if support.fixity != "fixed":
            continue
        sags = span.rules.regime != "gravity" or span.demand.moment[BOTTOM][-end] > 0
        for face in (TOP, BOTTOM) if sags else (TOP,):
            hook, room = _hook(reinforced, end, face)
            size = math.ceil((support.room[face] + hook - room) / 0.05 - 1e-9) * 0.05
            remedy = _(
                "Make the support {size:.2f} m long in the beam's direction, or enlarge the beam so that thinner bars "
                "serve.",
                size=size,
            )
            yield rules.ANCHORAGE.compare(subject, hook, room, remedy)
    if span.root is not None:
        Mu, bars = float(span.demand.moment[TOP].max()), reinforced.top_at[span.root]
        if not Mu <= PLAIN_SHARE * rectangle_cracking_moment(section.fc, section.width, section.depth):
            used = Mu / max(reinforced.bending.limits(bars)[0], Mu)
            hook = e060.reduced_hook_length(used, max(group.bar for group in bars).diameter, section.fy, section.fc)
            remedy = _("The cantilever is too short to develop its bars: deepen it so that thinner ones serve.")
            yield rules.ANCHORAGE.compare(subject, hook, span.length - section.cover, remedy)
