"""What partitions and parapets put on the floor that they stand on."""

from pirca.model.building import Building, LineLoad
from pirca.model.layout import StoreyLayout


def partition_loads(building: Building, layout: StoreyLayout) -> list[LineLoad]:
    """On the floor that this storey carries."""
    return []
