"""The defaults and readings behind the design of beams, and what is left to the drawings and the site."""

from collections.abc import Iterator, Sequence

from pirca.codes.e060.beams import COVER, DEEP_SPAN
from pirca.codes.e060.materials import SEISMIC_FC
from pirca.design.beams.drawn_beams import LONG_SPAN
from pirca.design.beams.spans import BeamSpan
from pirca.design.part import Note
from pirca.language import _


def assumptions(spans: Sequence[BeamSpan]) -> Iterator[Note]:
    roles = {span.rules.role for span in spans}
    if roles - {"on-wall"}:
        yield Note(
            "E.060 8.7.3, 10.2",
            _(
                "Beams are rectangles, with no help from the slab, designed for the moments at the faces with no "
                "redistribution. Their strength leaves out compression steel; capacity design counts it."
            ),
        )
        yield Note(
            "E.060 9.6.2",
            _(
                "A beam's long-term deflection counts a quarter of the live load as sustained and all the creep as "
                "coming after the partitions. Its limit is 1/480 of the clear span, or 1/240 in the top storey."
            ),
        )
    if any(span.section.cover < COVER for span in spans):
        yield Note(
            "E.060 7.7.1; E.070 art. 11.10",
            _(
                "Outside frames, the beams of a masonry building, beams under 20 cm wide and lintels over openings "
                "take the cover of their walls: that of the confining members, or 2 cm in concrete. Others take 4 cm."
            ),
        )
    if any(span.rules.role == "lintel" and span.rules.regime == "walls" for span in spans):
        yield Note(
            "E.070 art. 25.1",
            _(
                "Lintels in masonry follow E.060 21.4. To fail in flexure "
                "they take the shear of their nominal moments, which is capped at 2.5 times the earthquake "
                "only where the span is shorter than the depth."
            ),
        )
    if any(span.rules.confined and span.rules.role == "lintel" and _has_confining_concrete(span) for span in spans):
        yield Note(
            "E.060 21.2.2, 21.3.2",
            _(
                "Lintels of under 210 kgf/cm² are accepted because chapter 21 covers the concrete systems of 21.1, "
                "and masonry is not one. As 21.2.3 exempts by name only confining columns and bond beams, a reviewer "
                "may ask for 210 kgf/cm² in them."
            ),
        )
    if any(span.rules.regime == "frames" for span in spans):
        yield Note(
            "E.060 21.5.3.1",
            _(
                "Where gravity moves a beam's sagging hinge more than two depths from the face, the hoops of the ends "
                "go on for two depths past that hinge."
            ),
        )
    if any(end.column for span in spans for end in span.ends):
        yield Note(
            "E.060 10.13.7, 21.1",
            _(
                "A beam at a column takes that column's factors on the earthquake: the sway magnifier of the storey "
                "below or above, and what brings the frames of a dual system to 25 % of the base shear."
            ),
        )
    if any(end.wall == "limited-ductility" and span.rules.regime == "flexural" for span in spans for end in span.ends):
        yield Note(
            "E.060 21.10",
            _(
                "21.10 does not call on 21.9.9. Lintels between limited-ductility walls take the capacity shear of "
                "21.4.3 with the stirrups of chapter 11, of one leg where the wall is thinner than 12.5 cm."
            ),
        )
    if any(span.rules.role == "coupling" and span.section.width < max(0.25, span.section.depth / 4) for span in spans):
        yield Note(
            "E.060 21.9.9.1",
            _("A narrow coupling beam is accepted if it has the strength and its span is at most 50 times its width."),
        )
    if roles & {"secondary", "cantilever"}:
        yield Note(
            "E.060 21.2",
            _("Chapter 21 is not applied to cantilevers, or to beams that meet neither a column nor a wall in line."),
        )
    if any(end.fixity == "simple" for span in spans if span.rules.role != "on-wall" for end in span.ends):
        yield Note(
            "E.060 11.6.2.2, 12.11",
            _(
                "A beam that ends on a girder, on a wall across it, or on a wall too short for a hook is simply "
                "supported there, and the rest of its span takes the moment that the model gives that end."
            ),
        )
    if any(span.over_opening for span in spans):
        yield Note(
            "E.060 14.10",
            _(
                "Over an opening the lintel is of concrete, as thick as the wall and as deep as the spandrel. It "
                "takes the shear of the spandrel and of any sill joined to it above; a concrete sill adds to its "
                "depth. Up to 1.5 m of solid wall arches over it. It is of 175 kgf/cm² "
                "if the wall's type names no concrete."
            ),
        )
    if any(span.rules.role != "on-wall" and span.length <= DEEP_SPAN * span.section.depth for span in spans):
        yield Note(
            "E.060 10.7, 11.8",
            _(
                "A span of up to four depths is a deep beam only if its gravity shear exceeds φVc. Otherwise it is "
                "designed as a slender one, for the shear at the face."
            ),
        )
    if any(span.torsion for span in spans):
        yield Note(
            "E.060 11.6.2",
            _(
                "Torsion comes from uncracked stiffness. It is capped at the cracking torque, except in a cantilever "
                "and in a girder that holds one. The torque of a cantilever slab with no span behind it is added whole."
            ),
        )
    if any(span.length > LONG_SPAN and span.rules.role != "on-wall" for span in spans):
        yield Note(
            "E.030",
            _("Spans over 8 m take the greater of the static vertical earthquake and the vertical spectrum's plateau."),
        )
    if any(span.columns_at for span in spans):
        yield Note(
            "E.060 21.10.2.12",
            _("A beam that carries a column takes 1.5 times the horizontal earthquake, and the vertical one."),
        )


def _has_confining_concrete(span: BeamSpan) -> bool:
    return span.rules.least_fc <= span.section.fc < SEISMIC_FC[0]


def obligations(spans: Sequence[BeamSpan]) -> Iterator[Note]:
    if any(span.rules.confined for span in spans):
        yield Note(
            "E.060 21.3.3",
            _(
                "Bars that resist the earthquake are ASTM A706, or A615 whose tests give a yield strength at most "
                "125 MPa over the specified one and a tensile strength of at least 1.25 times it."
            ),
        )
    if spans:
        yield Note(
            "E.060 12.15, 21.4.4.2, 21.5.2.3",
            _(
                "Lap the bars of beams by the lengths scheduled, outside the joints and more than two depths from "
                "the faces. In frames and coupling beams, enclose each lap in hoops at d/4, or 15 cm at most. "
                "Stirrups end in 135° hooks."
            ),
        )
    if any(end.wall not in (None, "concrete", "limited-ductility") for span in spans for end in span.ends):
        yield Note(
            "E.060 12.2, 12.5",
            _("Cast each lintel to its full depth into the masonry in line with it, as far as its bars are anchored."),
        )
    if any(end.fixity != "fixed" for span in spans if span.rules.role != "on-wall" for end in span.ends):
        yield Note(
            "E.060 12.11",
            _(
                "At a simple support or a free end, take the beam's bars to the far side and end them in standard "
                "hooks. Over a thin wall, turn the hooks along it."
            ),
        )
