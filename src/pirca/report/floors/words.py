"""How the bars of slabs are written, in the report and in JSON."""

from collections import Counter
from collections.abc import Sequence

from pirca.bars import Bars, written
from pirca.design.floors.results import FloorsDesign, JoistBand
from pirca.design.floors.section import Layer


def layers_text(layers: Sequence[Layer]) -> str:
    """As the building file takes them."""
    counts = Counter(layer.bar for layer in layers if isinstance(layer, Bars) for _bar in range(layer.count))
    return written(Bars(count, bar) for bar, count in counts.items()) if counts else str(layers[0])


def joist_types(design: FloorsDesign) -> list[JoistBand]:
    """One band of each mark."""
    return list({band.mark: band for floor in design.floors for band in floor.bands}.values())
