"""Beams, lintels and coupling beams by E.060."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pirca.analysis.member_forces import MemberForces
from pirca.bars import area_of
from pirca.checks import Check, Subject, worst, worst_of_each
from pirca.codes.e060.materials import lap_length
from pirca.design.beam_ends import BeamEnd
from pirca.design.beams.anchorage import anchorages
from pirca.design.beams.bending import BOTTOM, TOP, Reinforced
from pirca.design.beams.choice import steel_of
from pirca.design.beams.drawn_beams import DrawnBeams
from pirca.design.beams.notes import assumptions, obligations
from pirca.design.beams.openings import opening_lintels
from pirca.design.beams.results import BeamLine, BeamsDesign, DesignedSpan
from pirca.design.beams.slab_torques import slab_torques
from pirca.design.beams.stirrups import Stirrups
from pirca.design.beams.verification import section_checks
from pirca.design.columns.results import Stability
from pirca.model.layout import StoreyLayout


def design_beams(forces: MemberForces, stability: Sequence[Stability] = ()) -> BeamsDesign:
    torques = slab_torques(forces.analysis)
    rows = [
        (storey.layout, row)
        for storey in forces.analysis.storeys
        for row in DrawnBeams(forces, storey, stability, torques[storey.layout.index]).rows()
    ]
    rows += [(layout, (span,)) for layout, span in opening_lintels(forces)]
    rows.sort(key=lambda item: (item[0].index, item[1][0].members))
    checks: list[Check] = []
    ends: list[BeamEnd] = []
    lines = []
    for layout, row in rows:
        trial, designed = steel_of(row, layout.name), list[DesignedSpan]()
        for reinforced, own in zip(trial.spans, trial.checks, strict=True):
            number = 1 + sum(before.span.members == reinforced.span.members for before in designed)
            first, *others = (Subject("beam", name, layout.name) for name in reinforced.span.members)
            kept = worst_of_each([*own, *section_checks(reinforced.span, first)])
            checks += [*kept, *(replace(check, subject=other) for other in others for check in kept)]
            ends += _ends(reinforced, layout)
            designed.append(_designed(number, reinforced, kept))
        lines.append(BeamLine(layout.name, tuple(designed)))
    spans = [span for _layout, row in rows for span in row]
    return BeamsDesign(
        tuple(worst_of_each(checks)), tuple(assumptions(spans)), tuple(obligations(spans)), tuple(ends), _marked(lines)
    )


def _designed(number: int, reinforced: Reinforced, checks: list[Check]) -> DesignedSpan:
    stirrups, cage, development = Stirrups(reinforced), reinforced.cage, reinforced.bending.development
    return DesignedSpan(
        number,
        "",
        reinforced.span,
        cage,
        anchorages=(anchorages(reinforced, 0), anchorages(reinforced, 1)),
        laps=(lap_length(development(TOP, cage.top)), lap_length(development(BOTTOM, cage.bottom))),
        moment_strength=(reinforced.strength(TOP), reinforced.strength(BOTTOM)),
        shear=stirrups.Vu,
        shear_strength=stirrups.strengths(cage.ties),
        ratio=max((check.ratio or 0.0 for check in checks if check.rule.nature == "response"), default=0.0),
        status=worst(checks).status,
    )


def _marked(lines: list[BeamLine]) -> tuple[BeamLine, ...]:
    """Spans with the same section, continuous bars and stirrup share a mark."""

    def kind(designed: DesignedSpan) -> tuple[float | str, ...]:
        section, cage = designed.span.section, designed.cage
        sizes = (round(size, 4) for size in (section.depth, section.width, section.cover, section.fc))
        steel = str(cage.top), str(cage.bottom), cage.ties.bar.name, cage.legs, str(cage.side)
        return *sizes, round(area_of(cage.top + cage.bottom), 9), *steel

    kinds = sorted({kind(designed) for line in lines for designed in line.spans})
    marks = {found: f"VT-{number}" for number, found in enumerate(kinds, start=1)}
    return tuple(replace(line, spans=tuple(replace(s, mark=marks[kind(s)]) for s in line.spans)) for line in lines)


def _ends(reinforced: Reinforced, layout: StoreyLayout) -> Iterator[BeamEnd]:
    span, cage = reinforced.span, reinforced.cage
    centres = {column.name: column.at for column in layout.storey.plan.columns}
    for index, end in enumerate(span.ends):
        if end.column:
            top, fixed = reinforced.top_at[index], end.fixity == "fixed"
            hogging, sagging = reinforced.face_strengths[index] if fixed else (0.0, 0.0)
            yield BeamEnd(
                storey=layout.index,
                column=end.column,
                beam=span.members[-index],
                angle=math.remainder(span.axis.angle + index * math.pi, math.tau),
                offset=abs(span.axis.offset(centres[end.column])),
                width=span.section.width,
                depth=span.section.depth,
                cantilever=span.root is not None,
                Mn_hogging=hogging,
                Mn_sagging=sagging,
                top_steel=area_of(top) * fixed,
                bottom_steel=area_of(cage.bottom) * fixed,
                thickest_bar=max(group.bar for group in top + cage.bottom),
                passes=end.pass_on or (end.wall is not None and end.room[TOP] > end.column_depth + 0.3),
            )
