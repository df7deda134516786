"""Every line load on a floor: those that the file gives, and those of what stands on it."""

from pirca.analysis.infill_loads import infill_loads
from pirca.analysis.partition_loads import partition_loads
from pirca.analysis.stair_loads import stair_loads
from pirca.model.building import Building, LineLoad
from pirca.model.layout import StoreyLayout


def line_loads(building: Building, layout: StoreyLayout) -> list[LineLoad]:
    standing = (load for loads in (stair_loads, partition_loads, infill_loads) for load in loads(building, layout))
    return [*layout.storey.plan.line_loads, *standing]
