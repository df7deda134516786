import pytest

from pirca.report.chapters.confinement import chapter
from pirca.report.document import Figure, Paragraph, walk
from tests.houses import beam, box, column, designed, house, rectangle, slab, wall

CORNERS = rectangle(4, 4)
BETWEEN_FRAMES = {
    "walls": [wall("W", [0, 0], [0, 4]), wall("E", [4, 0], [4, 4])],
    "columns": [column(f"P{number}", at) for number, at in enumerate(CORNERS)],
    "beams": [beam("S", [0, 0], [4, 0]), beam("N", [0, 4], [4, 4])],
    "slabs": [slab(CORNERS, "solid")],
}


@pytest.mark.parametrize(("plan", "framed"), [(box(), False), (BETWEEN_FRAMES, True)], ids=["masonry", "frames"])
def test_a_frame_column_that_confines_a_wall_is_not_drawn_twice(plan, framed):
    blocks = list(walk(tuple(chapter(designed(house(plan))))))
    assert any(isinstance(b, Paragraph) and "CP type" in str(b.text) for b in blocks) == framed
    assert any(isinstance(b, Figure) and "Sections of the confining" in str(b.caption) for b in blocks) != framed


@pytest.mark.parametrize("joints", ["untreated", "roughened"])
def test_joints_whose_roughness_the_design_counts_on_are_an_obligation(joints):
    notes = designed(house(box(), design={"joints": joints})).obligations
    assert any("roughen the construction joints" in str(note.text) for note in notes) == (joints == "roughened")
