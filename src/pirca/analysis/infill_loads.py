"""What infills weigh. Each stands on the floor under it, and half of its mass moves with each of its floors."""

from pirca.analysis.materials import unit_weight
from pirca.codes import e020
from pirca.model.building import Building, LineLoad
from pirca.model.infills import Panel, panels_of
from pirca.model.layout import StoreyLayout


def panel_weight(panel: Panel) -> float:
    pressure = unit_weight(panel.material) * panel.thickness + e020.CEMENT_PLASTER * panel.wall.type.plaster
    return pressure * (panel.length * panel.height - panel.open_area(with_isolated_sills=False))


def infill_lines(building: Building, storey: int) -> list[LineLoad]:
    """Those of one storey, each spread evenly between the faces of its frame."""
    return [
        LineLoad(panel.name, panel.wall.key, *panel.footprint.ends, panel_weight(panel) / panel.length, 0.0)
        for own in building.storeys[storey : storey + 1]
        for panel in panels_of(own, building.source)
    ]


def infill_loads(building: Building, layout: StoreyLayout) -> list[LineLoad]:
    """On the floor that this storey carries."""
    return infill_lines(building, layout.index + 1)
