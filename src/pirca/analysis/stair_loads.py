"""What stairs put on the floors at their foot and head."""

from pirca.model.building import Building, LineLoad
from pirca.model.layout import StoreyLayout


def stair_loads(building: Building, layout: StoreyLayout) -> list[LineLoad]:
    """On the floor that this storey carries: from the stairs that reach it and from those that leave it."""
    return []
