"""Small buildings with columns, and beams whose bars are stated here."""

import math
from functools import cache

from pirca.analysis.member_forces import MemberForces
from pirca.bars import D5_8
from pirca.design.beam_ends import BeamEnd
from pirca.design.columns.members import members_of
from pirca.design.columns.pipeline import design_columns
from pirca.units import CM2, KGF_CM2
from tests.houses import analysed, frames, house, wall

FY, FC = 4200 * KGF_CM2, 210 * KGF_CM2


@cache
def forces_of(text):
    return MemberForces(analysed(text))


def beam_moment(steel, width=0.25, depth=0.50):
    return steel * FY * (depth - 0.06 - steel * FY / (0.85 * FC * width) / 2)


def beam_ends(forces, top=6.0, bottom=4.0, bar=D5_8):
    """Every beam has the same bars, in cm²."""
    return [
        BeamEnd(
            member.layout.index,
            member.column.name,
            own.beam.beam.name,
            own.angle,
            abs(own.beam.footprint.axis.offset(member.column.footprint.centre)),
            own.type.width,
            own.type.depth,
            own.span.cantilever,
            beam_moment(top * CM2, own.type.width, own.type.depth),
            beam_moment(bottom * CM2, own.type.width, own.type.depth),
            top * CM2,
            bottom * CM2,
            bar,
            any(math.cos(other.angle - own.angle) < -0.99 for other in member.beams),
        )
        for member in members_of(forces)
        for own in member.beams
    ]


@cache
def columns_of(text, **bars):
    forces = forces_of(text)
    return design_columns(forces, beam_ends(forces, **bars))


def kind(width=0.40, depth=0.40, material="c210", **more):
    sides = {} if "diameter" in more else {"width": width, "depth": depth}
    return {"column": {"material": material, **sides, **more}}


def steel(bars='8 Ø 3/4"', ties="3/8: 1 @ 0.05, 8 @ 0.075, r @ 0.15", legs=3, cross_legs=3):
    return {"bars": bars, "ties": ties, "legs": legs, "cross_legs": cross_legs}


def framed(storeys=2, column=None, plan=None, **tables):
    return house(*[plan or frames()] * storeys, frame_types=column or kind(), **tables)


def with_walls(type="placa"):
    """Walls take the earthquake both ways, and leave the six columns free."""
    walls = [wall(f"Y{x}", [x, 1], [x, 4], type) for x in (0, 10)] + [
        wall(f"X{y}", [1, y], [4, y], type) for y in (0, 5)
    ]
    return frames(walls=walls)


def check(design, name, member="B1", storey="1"):
    key = f"e060.columns_{name}", member, storey
    return next((c for c in design.checks if (c.rule.id, c.subject.member, c.subject.storey) == key), None)


def column_of(design, name="B1", storey=0):
    return next(column for column in design.columns if (column.name, column.storey) == (name, storey))


def not_passed(design):
    return {check.rule.id.removeprefix("e060.columns_") for check in design.checks if check.status != "pass"}
