"""What slabs, masonry and torsion ask of a column, and what it is told when it fails."""

from dataclasses import replace

from pytest import approx

from pirca.bars import D3_4, D3_8, Bars, Hoops
from pirca.checks import Subject, worst_of_each
from pirca.design.columns import rules
from pirca.design.columns.cage import Cage
from pirca.design.columns.demands import demands_of
from pirca.design.columns.flanges import slab_steel_of
from pirca.design.columns.joints import Joint
from pirca.design.columns.members import members_of
from pirca.design.columns.pipeline import design_columns, frame_stability
from pirca.design.columns.results import ConfiningNeed
from pirca.design.columns.task import Task
from pirca.design.columns.ties import TieLimits
from pirca.design.floors.pipeline import design_floors
from pirca.units import CM, CM2, KGF_CM2, TF, TF_M
from tests.columns.builders import beam_ends, check, column_of, columns_of, forces_of, framed, kind, steel
from tests.houses import frames

RIBBED = {"system": "ribbed", "material": "c210", "thickness": 0.20, "dead": 100, "live": 200}
C280 = {"c280": {"kind": "concrete", "fc": 280}}


def beams_moment(design, angle):
    return next(j.sum_Mnv for j in design.joints if (j.column, j.storey, round(j.angle, 2)) == ("B1", 0, angle))


def test_the_bars_of_joists_strengthen_only_the_beams_that_run_with_them():
    """4 Ø 5/8" for 2 Ø 1/2" every 40 cm, in a flange of 30 cm: 4.035 cm² more, at 0.9 × 47.5 cm."""
    bars = {"bottom": "2 Ø 5/8", "top": "2 Ø 5/8", "shrinkage": "1/4 @ 0.25"}
    forces = forces_of(framed(plan=frames(floor="ribbed"), slab_types={"ribbed": {**RIBBED, "steel": bars}}))
    bare, whole = (design_columns(forces, beam_ends(forces), floors=own) for own in (None, design_floors(forces)))
    assert (beams_moment(whole, 0) - beams_moment(bare, 0)) / TF_M == approx(4.035 * 4.2 * 0.4275, rel=0.01)
    assert beams_moment(whole, 1.57) == approx(beams_moment(bare, 1.57), rel=0.01)


def test_the_designed_bars_of_a_solid_slab_reach_the_joints_of_every_storey():
    forces = forces_of(framed())
    floors = design_floors(forces)
    assert {storey for storey, _slab in slab_steel_of(floors)} == {"1", "2"}
    bare, whole = (design_columns(forces, beam_ends(forces), floors=own) for own in (None, floors))
    assert beams_moment(whole, 0) > beams_moment(bare, 0)


def test_a_frame_column_gets_the_bars_and_ties_that_its_masonry_needs():
    forces = forces_of(framed())
    need = ConfiningNeed(30 * CM2, (0.0, 50 * CM2), 0.06, 0.9)
    column = column_of(design_columns(forces, beam_ends(forces), {(0, "B1"): need}))
    spacing = column.hoops.widest(0.0, 0.9)
    assert column.type.cage.steel >= 30 * CM2
    assert spacing <= 0.06
    assert column.type.legs[1] * column.hoops.bar.area / spacing >= 50 * CM2


def test_legs_with_no_bar_to_hold_are_not_handed_on():
    assert column_of(columns_of(framed(column=kind(steel=steel(legs=4, cross_legs=2))))).type.legs == (3, 2)


def twisted(Tu, spacing):
    """A 40 × 40 column with 8 Ø 3/4" in three legs of 3/8": d = 34.1 cm, Aoh = 964 cm² and Ph = 124.2 cm."""
    forces = forces_of(framed(site={"zone": 1}))
    member = members_of(forces)[0]
    demands = demands_of(forces, [member], frame_stability(forces))[member]
    demands = replace(demands, torsion=Tu * TF_M, axial=(0.0, 0.0), shear=(10 * TF, 10 * TF))
    limits = TieLimits(Task(member, demands, Joint(member, (), ()), None), Cage(member.shape, (Bars(8, D3_4),), D3_8))
    found = worst_of_each(limits.checks(Hoops(D3_8, (), spacing), (3, 3), Subject("column", "C")))
    return {own.rule: own for own in found}


def test_torsion_takes_part_of_each_leg():
    """At = 10⁵ × 10 / (0.85 × 1.7 × 964 × 4200) = 0.171 cm², Vs = 3 × 0.539 × 4200 × 3.41 and Vc = 10.47 tf."""
    assert twisted(1.0, 0.10)[rules.SHEAR].capacity / TF == approx(0.85 * (10.47 + 23.16), rel=0.002)
    assert twisted(1.0, 0.10)[rules.TIE_SPACING].capacity / CM == approx(124.2 / 8, rel=0.001)


def test_torsion_that_the_hoop_or_the_section_cannot_take_fails():
    """The hoop gives 4.154 tf·m at 10 cm. With vu = 7.33 from shear, φvn = 32.39 kgf/cm² leaves 4.014 tf·m."""
    assert [twisted(Tu, 0.10)[rules.TIE_SPACING].status for Tu in (4.14, 4.17)] == ["pass", "fail"]
    assert [twisted(Tu, 0.05)[rules.TORSION].status for Tu in (4.0, 4.03)] == ["pass", "fail"]


def test_a_joint_under_a_weaker_floor_must_be_cast_with_the_column():
    stronger, equal = columns_of(framed(column=kind(material="c280"), materials=C280)), columns_of(framed())
    assert column_of(stronger).type.cage.shape.concrete.fc == approx(280 * KGF_CM2)
    assert "E.060 art. 10.15, 21.7.4" in {note.clause for note in stronger.obligations}
    assert "E.060 art. 10.15, 21.7.4" not in {note.clause for note in equal.obligations}


def test_hoops_at_five_centimetres_are_a_last_resort():
    design = columns_of(framed(column=kind(0.35, 0.65, "c280"), materials=C280))
    assert min(column.joint_spacing for column in design.columns) >= 0.075


def test_a_designed_column_that_fails_is_told_to_grow_and_a_given_one_to_change_its_steel():
    designed = columns_of(framed(column=kind(0.15, 0.25)))
    given = columns_of(framed(column=kind(0.15, 0.25, steel=steel('4 Ø 1/2"'))))
    assert check(designed, "strong_column").status == check(given, "strong_column").status == "fail"
    assert check(designed, "strong_column").note != check(given, "strong_column").note
    assert "enlarge the column" in check(designed, "bar_spacing").note.render("en")
