"""What the code requires and this version does not verify. Each is listed, so that none passes unseen."""

from collections.abc import Iterator

from pirca.analysis.results import Analysis
from pirca.checks import Check, Rule, Subject
from pirca.language import _

LIGHT_ROOF = Rule("e020.light_roof", "E.020", _("Design of the light roof"))

NOT_DESIGNED = _("Pirca does not design this kind of member yet.")


def pending_checks(analysis: Analysis) -> Iterator[Check]:
    for storey in analysis.storeys:
        for slab in storey.layout.storey.plan.slabs:
            if slab.type.system == "light":
                yield LIGHT_ROOF.skip(Subject("slab", slab.name, storey.name), NOT_DESIGNED)
