"""The defaults and readings behind a design, and what is left to its engineer."""

from collections.abc import Iterator

from pirca.analysis.materials import design_vm, handmade, is_masonry
from pirca.analysis.presizing import proposed_types
from pirca.analysis.results import Analysis
from pirca.codes.e030.forces import C1_ROOF_TANK, non_structural_force
from pirca.codes.e070.materials import beyond_table_9, prism_tests_required, wallette_tests_required
from pirca.design.part import Note
from pirca.language import _, joined
from pirca.model.materials import Masonry
from pirca.units import CM, KGF_CM2, TF, M


def _masonries(analysis: Analysis) -> list[Masonry]:
    used = {wall.pier.type.material for wall in analysis.walls}
    return sorted((material for material in used if isinstance(material, Masonry)), key=lambda m: m.name)


def assumptions(analysis: Analysis, elastic: bool) -> Iterator[Note]:
    for kind in proposed_types(analysis.building):
        words = {"thickness": _("thickness"), "width": _("width"), "depth": _("depth")}
        sizes = joined(joined([words[size], M.show(getattr(kind, size))], " ") for size in kind.left_out)
        yield Note(
            "",
            _(
                'The file leaves out sizes of "{name}". Proposed by the customary rules: {sizes}.',
                name=kind.name,
                sizes=sizes,
            ),
        )
    yield from _model(analysis)
    yield from _earthquake(analysis)
    if _masonries(analysis):
        yield from _masonry(analysis, elastic)


def _model(analysis: Analysis) -> Iterator[Note]:
    options, edition = analysis.building.analysis, analysis.hazard.edition.name
    yield Note(
        edition,
        _(
            "Linear model on a fixed base, with gross sections: walls are shells of about {size}, joined where "
            "they cross; columns and beams are frames with {rigid:.0%} of their ends rigid; slabs are rigid "
            "diaphragms with no bending stiffness. A fine shell mesh can be up to a fifth more flexible than a "
            "coarse ETABS one.",
            size=M.show(options.mesh),
            rigid=options.rigid_ends,
        ),
    )
    if options.walls != "shell":
        yield Note(
            "E.070 art. 24",
            _("Masonry walls are not shells here, but wide columns with rigid arms.")
            if options.walls == "frame"
            else _("Masonry walls are not shells here, but their confining frames with diagonals."),
        )
    yield Note(
        "E.020 art. 17",
        _(
            "Gravity loads go down by tributary areas, with no live-load reduction: to the nearest support in a "
            "two-way slab, and along the joists in a one-way slab. Beams are simple spans. Overlaps weigh once. "
            "Unit weights that the file does not give are those of Annex 1."
        ),
    )
    yield Note("E.070 art. 15.7", _("Partitions and sills given as loads are taken to be isolated from the structure."))


def _earthquake(analysis: Analysis) -> Iterator[Note]:
    options, site, edition = analysis.building.analysis, analysis.building.site, analysis.hazard.edition
    clause = edition.clause
    soil = edition.soils.get(analysis.hazard.soil)
    if soil and soil.TP[0] != soil.TP[1] and not site.study:
        yield Note(
            clause("soil"),
            _("S, TP and TL are interpolated on Vs30, from the stiff end of the class to the soft end.")
            if site.vs30
            else _("With no Vs30, S, TP and TL are those of the soft end of the soil class."),
        )
    yield Note(
        clause("system"),
        _(
            "Masonry or limited-ductility walls set the system of a direction once they take over 5 % of any "
            "storey's shear."
        ),
    )
    yield Note(
        clause("period"),
        _("The static shear uses T = hn/CT.")
        if options.period == "height"
        else _("The static shear uses 0.85 times Rayleigh's period, with the floors kept from turning."),
    )
    if options.method == "modal":
        yield Note(
            clause("combination"),
            _("All modes are combined by CQC with 5 % damping, each force and drift on its own.")
            if options.combination == "cqc"
            else _("All modes are combined as 0.25 ABS + 0.75 SRSS, each force and drift on its own."),
        )
        yield Note(
            clause("minimum-shear"),
            _(
                "The minimum shear is tested with one component of the earthquake. The scale comes from the "
                "unshifted masses; an eccentric case that still falls short is raised to the minimum. "
                "Displacements are not scaled."
            ),
        )
    yield Note(
        clause("eccentricity"),
        _("The centres of mass are moved by 5 % of the plan, across the earthquake, to each side in turn."),
    )
    if edition.orthogonal_share:
        yield Note(
            clause("directions"),
            _("Each direction acts with 30 % of the one across it, by the root of the sum of squares.")
            if options.method == "modal"
            else _("Each direction acts with 30 % of the one across it, by the sum of absolute values."),
        )
    elif not analysis.regularity.regular:
        yield Note(clause("directions"), _("The worst direction of the earthquake is sought in steps of 5°."))
    for direction in analysis.directions:
        if direction.lateral.relief > 1.005:
            yield Note(
                clause("system"),
                _(
                    "In {direction}, drifts and the forces in concrete members are multiplied by {factor:.2f}, so "
                    "as not to count on walls across their thickness.",
                    direction=direction.name,
                    factor=direction.lateral.relief,
                ),
            )
    yield Note(
        clause("drift"),
        _(
            "Drift is measured at the worst point of each storey, in the worst case; with no diaphragm, in the "
            "plane of each wall."
        ),
    )
    yield Note(
        clause("irregularities"),
        _(
            "The top storey counts as a roof. The mean of three storeys is used only where three lie above. A "
            "storey's strength is the sum of Vm with α = 1 for masonry and of 0.53 √f'c × 0.8 Ag for concrete. The "
            "limit of two storeys or 8 m needs both. An abrupt change in a slab's stiffness is not detected, and "
            "must be declared."
        ),
    )
    yield Note(
        clause("overturning"),
        _(
            "Overturning is about the outer edge of the first storey, against dead load alone and without the "
            "foundation."
        ),
    )


def _masonry(analysis: Analysis, elastic: bool) -> Iterator[Note]:
    options = analysis.building.design
    yield Note(
        "E.070 art. 22",
        _(
            "The severe earthquake is E.030's with R = 3 Ia Ip, and the moderate one is half of it. Throughout "
            "E.070, zones 2 and 3 are read as today's 2, 3 and 4."
        ),
    )
    for material in _masonries(analysis):
        if material.make is None and material.form == "solid":
            yield Note(
                "E.070 art. 5.3",
                _('"{name}" is taken as a solid handmade unit, from its strength.', name=material.name)
                if handmade(material)
                else _('"{name}" is taken as a solid industrial unit, from its strength.', name=material.name),
            )
        if design_vm(material) < material.vm:
            yield Note(
                "E.070 art. 13.8",
                _(
                    "The design v'm of \"{name}\" is limited to √f'm = {value}.",
                    name=material.name,
                    value=KGF_CM2.show(design_vm(material)),
                ),
            )
    yield Note(
        "E.070 art. 19.2b",
        _(
            "Density is checked in each storey, for the floors that it carries and the gross area of the largest. "
            "Skew walls count by the squared cosine. Walls that stand apart from the floor do not count; nor do "
            "those under 1.20 m, whose shear the others also take."
        ),
    )
    yield Note(
        "E.070 art. 26",
        _(
            "Ve and Me are cuts through a wall and its columns, and Me includes the flanges of art. 24.6. Walls "
            "that continue each other share one α. A concrete wall adds 0.53 √f'c t × 0.8 L to the storey's "
            "strength. Confined walls that meet art. 19.1 and 20.1b need no check out of their plane. No excess "
            "over a limit is tolerated."
        ),
    )
    if any(wall.pier.type.system == "confined" for wall in analysis.walls):
        yield Note(
            "E.070 art. 27.3",
            _(
                "Pc includes the load of the crossing walls. End columns also take the wall's seismic axial force, "
                "amplified by f like its moment. The vertical earthquake, {kv:.2f} times the weight, acts on the "
                "columns in the worse sense; Vm uses Pg as E.070 defines it. δ is 1 only between two crossing walls.",
                kv=analysis.vertical_coefficient,
            ),
        )
        yield Note(
            "E.070 art. 27.3",
            _(
                "Steel has fy = {fy}. Cover is {cover}, and 3 cm at least with no plaster. Construction joints are "
                "{joints}. A course is {course} high.",
                fy=KGF_CM2.show(options.fy),
                cover=CM.show(options.cover),
                course=CM.show(options.course),
                joints=_("untreated (μ = 0.8)")
                if options.joints == "untreated"
                else _("cleaned and roughened (μ = 1)"),
            ),
        )
    if elastic:
        yield Note(
            "E.070 art. 26.4e", _("Every storey resists three times the severe earthquake, so minimum steel suffices.")
        )


def obligations(analysis: Analysis) -> Iterator[Note]:
    hazard, storeys = analysis.hazard, len(analysis.storeys)
    clause = hazard.edition.clause
    yield Note(clause("soil-study"), _("Confirm the soil class and the allowable pressure with a soil study."))
    if hazard.soil == hazard.edition.exceptional_soil:
        yield Note(clause("soil"), _("Build on this soil only with the ground improvement that the site study sets."))
    yield Note(
        clause("joint"),
        _(
            "Leave at least {setback} to the lot line. The joint to a neighbour is at least {joint}, and two "
            "thirds of the sum of both buildings' displacements; if the neighbour left none, add its half too.",
            setback=CM.show(analysis.setback),
            joint=CM.show(analysis.joint),
        ),
    )
    yield Note("E.020 art. 6", _("Confirm that the loads suit the real use: only the minima for housing are checked."))
    yield Note(
        clause("non-structural"),
        _("Isolate and brace the partitions, sills and parapets that the file gives only as loads."),
    )
    for index, storey in enumerate(analysis.storeys):
        Fi = max(direction.static_forces[index] for direction in analysis.directions)
        for tank in storey.layout.storey.plan.tanks:
            force = non_structural_force(
                Fi, storey.weight, C1_ROOF_TANK, hazard.Z, hazard.U, hazard.S, tank.dead + tank.water
            )
            text = _(
                'Anchor tank "{name}" and its stand for a horizontal force of {force}.',
                name=tank.name,
                force=TF.show(force),
            )
            yield Note(clause("non-structural"), text)
    if not any(is_masonry(wall.pier.type) for wall in analysis.walls):
        return
    unusual = any(beyond_table_9(material.unit, material.fm, material.vm) for material in _masonries(analysis))
    if unusual or prism_tests_required(hazard.zone, storeys):
        yield Note("E.070 art. 13.1", _("Confirm f'm with prism tests."))
    if unusual or wallette_tests_required(hazard.zone, storeys):
        yield Note("E.070 art. 13.1", _("Confirm v'm with diagonal compression tests on wallettes."))
    kinds = {wall.pier.type for wall in analysis.walls if wall.pier.type.grout == "full"}
    if any(isinstance(kind.material, Masonry) and kind.material.form == "alveolar" for kind in kinds):
        yield Note(
            "E.070 art. 5.3", _("Grout every cell of the alveolar units, except in wall types given as partly grouted.")
        )
    yield Note(
        "E.070 art. 10, 11, 27",
        _(
            "On site: toothed or dowelled joints to the columns; laps of at least 45 diameters, none in the first "
            "storey or in confined ends; two more ties in each joint and ties at 10 cm through the plinth; bed-joint "
            "bars 12.5 cm into the columns, with a 10 cm hook."
        ),
    )
    if analysis.building.design.joints != "untreated":
        yield Note("E.070 art. 27.3a", _("Clean and roughen the construction joints of the confining columns."))
