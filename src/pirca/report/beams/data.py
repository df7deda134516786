"""The keys that these members add to the JSON result."""

from typing import Any

from pirca.bars import written
from pirca.design.beams.layers import side_faces
from pirca.design.beams.results import Anchorage, BeamLine, CutBars, DesignedSpan, Diagonals
from pirca.design.results import Design
from pirca.units import KGF_CM2, TF, TF_M

FACES = "top", "bottom"


def data(design: Design) -> dict[str, Any]:
    return {"beams": [_span(line, designed) for line in design.beams.lines for designed in line.spans]}


def _span(line: BeamLine, designed: DesignedSpan) -> dict[str, Any]:
    span, section, cage = designed.span, designed.span.section, designed.cage
    return {
        "name": " + ".join(span.members),
        "storey": line.storey,
        "span": designed.number,
        "type": designed.mark,
        "role": span.rules.role,
        "detailing": span.rules.regime,
        "given": span.given is not None,
        "from_m": list(span.axis.origin),
        "to_m": list(span.axis.point(span.length)),
        "length_m": span.length,
        "ends": [end.fixity for end in span.ends],
        "width_m": section.width,
        "depth_m": section.depth,
        "cover_m": section.cover,
        "fc_kgf_cm2": section.fc / KGF_CM2,
        "top": written(cage.top),
        "bottom": written(cage.bottom),
        "extra_top": [_cut(cut) for cut in cage.extra_top],
        "extra_bottom": _cut(cage.extra_bottom),
        "side": str(cage.side) if cage.side else None,
        "side_faces": side_faces(section),
        "ties": str(cage.ties),
        "legs": cage.legs,
        "hangers": [{"at_m": at, "count": count} for at, count in cage.hangers],
        "diagonals": _diagonals(cage.diagonals),
        "anchorages": [_anchorages(pair) for pair in designed.anchorages],
        "laps_m": dict(zip(FACES, map(float, designed.laps), strict=True)),
        "Mu_hogging_tf_m": float(span.demand.moment[0].max()) / TF_M,
        "Mu_sagging_tf_m": float(span.demand.moment[1].max()) / TF_M,
        "Vu_tf": max(float(designed.shear.max()), span.diagonal_shear) / TF,
        "Tu_tf_m": span.torsion / TF_M,
    }


def _cut(cut: CutBars | None) -> dict[str, Any] | None:
    return {"bars": written(cut.bars), "from_m": cut.start, "to_m": cut.end} if cut else None


def _diagonals(diagonals: Diagonals | None) -> dict[str, Any] | None:
    if diagonals is None:
        return None
    lengths = {"rise_m": diagonals.rise, "embedment_m": diagonals.embedment}
    return {"bars": str(diagonals.bars), "hoops": str(diagonals.hoops), **lengths}


def _anchorages(pair: tuple[Anchorage, Anchorage] | None) -> dict[str, Any] | None:
    if pair is None:
        return None
    return {face: {"length_m": own.length, "hooked": own.hooked} for face, own in zip(FACES, pair, strict=True)}
