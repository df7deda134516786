"""Spans under forces that are written down, and buildings designed for their beams alone."""

from functools import cache

import numpy as np

from pirca.analysis.member_forces import MemberForces
from pirca.bars import D3_8, D5_8, Bars, Hoops
from pirca.checks import Subject
from pirca.design.beams.choice import steel_of
from pirca.design.beams.pipeline import design_beams
from pirca.design.beams.spans import BeamSection, BeamSpan, Demand, End, Rules
from pirca.design.beams.verification import section_checks
from pirca.model.geometry import Axis
from pirca.model.materials import Concrete
from pirca.model.steel import FrameSteel
from pirca.units import KGF_CM2, TF, TF_M
from tests.houses import analysed

FC, FY = 210 * KGF_CM2, 4200 * KGF_CM2
COLUMN = End("fixed", (0.6, 0.6), 0.4, column="C", column_depth=0.6)


def steel(top=(3, D5_8), bottom=(3, D5_8), tie=D3_8, zones=((1, 0.05), (10, 0.10)), rest=0.20, **more):
    return FrameSteel(Hoops(tie, zones, rest), top=(Bars(*top),), bottom=(Bars(*bottom),), **more)


def span(given=None, *, length=5.0, size=(0.25, 0.5), hogging=0.0, sagging=0.0, shear=0.0, regime="gravity", **more):
    """Moments in tf·m follow parabolas, and the shear in tf falls from each face to nothing."""
    x = np.linspace(0, length, 101)
    bow, slope = 4 * x / length * (1 - x / length), 1 - 2 * x / length
    moment = hogging * TF_M * np.maximum(1 - 1.5 * bow, 0), sagging * TF_M * bow
    demand = Demand(
        x,
        moment,
        tuple(more.get("service", 0.0) * values for values in moment),
        shear * TF * np.abs(slope),
        np.full(len(x), more.get("amplified", 1e3) * TF),
        more.get("isostatic", 0.0) * TF * slope,
        0.0,
        more.get("deflections", (0.0, 0.0)),
    )
    section = BeamSection(*size, 0.04, Concrete("c", more.get("fc", 210) * KGF_CM2), FY)
    rules = Rules(more.get("role", "frame"), regime, FC)
    others = {key: value for key, value in more.items() if key in BeamSpan.__dataclass_fields__}
    fields = {"ends": (COLUMN, COLUMN), "on_roof": False, **others}
    return BeamSpan(("V",), Axis((0, 0), (1, 0)), section, demand=demand, rules=rules, given=given, **fields)


def checks(span):
    return [*steel_of([span], "1").checks[0], *section_checks(span, Subject("beam", "V"))]


def worst(found, name, member=None):
    own = [c for c in found if c.rule.id == f"e060.beam_{name}" and member in (None, c.subject.member)]
    return max(own, key=lambda check: (check.status != "pass", check.ratio or 0), default=None)


def check(span, name):
    return worst(checks(span), name)


@cache
def beams_of(text):
    return design_beams(MemberForces(analysed(text)))


def spans_of(text, member, storey="1"):
    lines = [line for line in beams_of(text).lines if line.storey == storey]
    return [designed for line in lines for designed in line.spans if member in designed.span.members]


def unmet(text):
    return {(c.rule.id, c.subject.member, c.status) for c in beams_of(text).checks if c.status != "pass"}
