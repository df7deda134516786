"""Diagonal bars of a short coupling beam (E.060 21.9.9.5 a to c)."""

import math
from collections.abc import Iterator

from pirca.bars import D1, D1_2, D3_4, D5_8, Bar, Bars, Spaced
from pirca.checks import Check, Subject, within
from pirca.codes.e060 import beams as e060
from pirca.codes.e060.materials import development_length
from pirca.codes.e060.shear import least_tie
from pirca.design.beams import rules
from pirca.design.beams.results import Diagonals
from pirca.design.beams.spans import BeamSpan
from pirca.language import _

GROUPS = sorted((Bars(n, bar) for n in (4, 6, 8) for bar in (D1_2, D5_8, D3_4, D1)), key=lambda bars: bars.area)
SPACING_STEP = 0.025


def _laid_out(span: BeamSpan, bars: Bars, tie: Bar) -> Diagonals | None:
    """Inside the stirrups, the groups are staggered by one bar so that they can cross."""
    section, db, hoop = span.section, bars.bar.diameter, least_tie(bars.bar)
    gap, inset = max(e060.LEAST_GAP, db), section.cover + tie.diameter
    core = section.width - 2 * inset - db
    layers = bars.count // 2
    height = max(layers * db + (layers - 1) * gap + 2 * hoop.diameter, 0.2 * section.width)
    # An inclined group takes more of the depth at the faces: at most as it would along the beam's diagonal.
    rise = section.depth - 2 * inset - height * math.hypot(span.length, section.depth) / span.length
    if core < max(2 * hoop.diameter + 3 * db + gap, section.width / 2) or rise <= 0:
        return None
    spacing = math.floor(e060.DIAGONAL_HOOP_DIAMETERS * db / SPACING_STEP) * SPACING_STEP
    embedment = e060.DIAGONAL_OVERSTRESS * development_length(db, section.fy, section.fc, top=True)
    return Diagonals(bars, Spaced(hoop, round(spacing, 3)), rise, embedment)


def _strength(span: BeamSpan, diagonals: Diagonals) -> float:
    section = span.section
    return e060.diagonal_shear(
        diagonals.bars.area, section.fy, diagonals.rise, span.length, section.fc, section.width, section.depth
    )


def design_diagonals(span: BeamSpan, tie: Bar) -> Diagonals | None:
    """The lightest that suffice, or else the strongest that fit."""
    if not span.diagonal_shear:
        return None
    fitting = [diagonals for bars in GROUPS if (diagonals := _laid_out(span, bars, tie))]
    enough = [diagonals for diagonals in fitting if within(span.diagonal_shear, _strength(span, diagonals))]
    anchored = [diagonals for diagonals in enough if within(*_embedment(span, diagonals))]
    return next(iter(anchored or enough), max(fitting, key=lambda found: _strength(span, found), default=None))


def _embedment(span: BeamSpan, diagonals: Diagonals) -> tuple[float, float]:
    """Measured along the wall."""
    cosine = span.length / math.hypot(span.length, diagonals.rise)
    return diagonals.embedment * cosine, min(min(end.room) for end in span.ends) - span.section.cover


def diagonal_checks(span: BeamSpan, diagonals: Diagonals | None, subject: Subject) -> Iterator[Check]:
    if not span.diagonal_shear:
        return
    remedy = _("Make the beam wider, or so shallow that its clear span is twice its depth.")
    if span.given:
        remedy = _("It needs diagonal bars. Leave its steel out of the file to have them designed.")
    yield rules.DIAGONALS.compare(
        subject, span.diagonal_shear, _strength(span, diagonals) if diagonals else 0.0, remedy
    )
    if diagonals:
        remedy = _("Lengthen the walls in which the diagonal bars are anchored.")
        yield rules.ANCHORAGE.compare(subject, *_embedment(span, diagonals), remedy)
