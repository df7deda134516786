"""The details of the drawings: one view for each type of member, which says where it applies."""

from pirca.design.results import Design
from pirca.language import Language, Text, _
from pirca.report.drawings.details.beams import beam_views
from pirca.report.drawings.details.braces import brace_views
from pirca.report.drawings.details.columns import column_views
from pirca.report.drawings.details.concrete_walls import concrete_wall_views
from pirca.report.drawings.details.confined_walls import confined_wall_views
from pirca.report.drawings.details.drafter import Drafter
from pirca.report.drawings.details.foundation import foundation_views
from pirca.report.drawings.details.reinforced_walls import reinforced_wall_views
from pirca.report.drawings.details.slabs import slab_views
from pirca.report.drawings.details.stairs import stair_views
from pirca.report.drawings.view import View

GROUPS = (
    (_("Foundation details"), (foundation_views,)),
    (_("Columns and walls"), (column_views, confined_wall_views, concrete_wall_views, reinforced_wall_views)),
    (_("Beams and lintels"), (beam_views,)),
    (_("Slabs, stairs and non-bearing walls"), (slab_views, stair_views, brace_views)),
)


def detail_views(design: Design, language: Language) -> list[tuple[Text, list[View]]]:
    """Groups of views, each with the title of its sheets. None is empty."""
    drafter = Drafter(design, language)
    groups = ((title, [view for make in makers for view in make(drafter)]) for title, makers in GROUPS)
    return [(title, views) for title, views in groups if views]
