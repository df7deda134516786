"""The shapes of the first modes: the floor that moves most, seen in plan, and every floor up the height."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.ticker import MaxNLocator

from pirca.analysis.results import Analysis, Mode, Model
from pirca.language import Language, Text, _, joined
from pirca.model.geometry import Floats
from pirca.report.document import Figure
from pirca.report.figures.canvas import BLUE, GREEN, MUTED, ORANGE, RULE, WIDTH, axes_at
from pirca.report.figures.shapes import frame, rings_of, stroke

SHOWN = 3
EXAGGERATION = 0.07  # the largest movement, over the size of the plan


def character(mode: Mode) -> Text:
    """Its main movement, with any other that takes at least half as much mass."""
    kinds = ((mode.mass_x, _("translation in X")), (mode.mass_y, _("translation in Y")), (mode.mass_rz, _("torsion")))
    most = max(share for share, _kind in kinds)
    return joined([kind for share, kind in kinds if share >= most / 2], " + ") if most >= 0.05 else _("little mass")


def modes_figure(analysis: Analysis) -> Figure:
    def draw(canvas: Canvas, language: Language) -> None:
        cell = WIDTH / SHOWN
        for place, mode in enumerate(analysis.modes[:SHOWN]):
            plan = axes_at(canvas, place * cell + 0.1, 2.15, cell - 0.2, 1.9)
            profile = axes_at(canvas, place * cell + 0.65, 0.55, cell - 1.0, 1.5)
            # A mode has no sign of its own: give it one that every machine agrees on.
            loads = mode.loads * np.sign(mode.loads[np.abs(mode.loads / np.abs(mode.loads).max()).round(4).argmax()])
            _plan(plan, analysis.model, loads)
            _profile(profile, analysis.model, loads, language)
            title = _("Mode {number}: T = {period:.3f} s", number=place + 1, period=mode.period).render(language)
            canvas.text((place + 0.5) / SHOWN, 0.965, title, ha="center", size=9.5, weight="bold")
            canvas.text((place + 0.5) / SHOWN, 0.925, character(mode).render(language), ha="center", color=MUTED)
            if place == 0:
                profile.set_ylabel(_("Height (m)").render(language))
                canvas.legend(loc="lower center", ncols=3, borderaxespad=0)

    note = _(
        "Above, the floor that moves most, at rest in grey. Below, the mean movement of each floor; "
        "its rotation is multiplied by its radius of gyration. The scale is arbitrary."
    )
    return Figure(_("Shapes of the first modes"), (WIDTH, 4.5), draw, note)


def _plan(axes: Axes, model: Model, loads: Floats) -> None:
    mesh, influence = model.mesh, model.influence
    moved = np.tensordot(loads, influence.displacements, axes=1)[:, :2]
    sizes, xy = np.hypot(*moved.T), mesh.coordinates[:, :2]
    on_floor = [np.abs(mesh.coordinates[:, 2] - storey.layout.top) < 1e-6 for storey in mesh.storeys]
    index = int(np.argmax([sizes[nodes].max(initial=0) for nodes in on_floor]))
    layout, nodes = mesh.storeys[index].layout, on_floor[index]

    quads = mesh.shells.nodes
    pairs = np.vstack([np.stack([quads, np.roll(quads, 1, axis=1)], axis=2).reshape(-1, 2), mesh.frames.nodes])
    members = pairs[nodes[pairs].all(axis=1)]
    posts = np.array([mesh.frames.nodes[frames[-1], 1] for frames in mesh.storeys[index].columns.values()], dtype=int)
    posts = posts if len(quads) == 0 else posts[:0]

    # Slab edges have no nodes: they follow their diaphragm.
    freedoms = (influence.flexibility @ loads)[: 3 * len(model.masses.diaphragms)].reshape(-1, 3)
    bodies = [(b, own) for b, own in zip(model.masses.diaphragms, freedoms, strict=True) if b.storey == index]
    edges = [
        (ring, own[:2] + own[2] * (ring - body.centre)[:, ::-1] * (-1, 1))
        for shape, (body, own) in zip(layout.diaphragms, bodies, strict=True)
        for ring in rings_of(shape)
    ]
    points = np.array(layout.floor_points)
    scale = EXAGGERATION * float(np.ptp(points, axis=0).max()) / max(float(sizes[nodes].max(initial=0)), 1e-300)
    for factor, colour, width in ((0.0, RULE, 1.0), (scale, BLUE, 1.3)):
        stroke(axes, [ring + factor * shift for ring, shift in edges], edgecolor=colour, linewidth=0.5)
        stroke(axes, (xy + factor * moved)[members], edgecolor=colour, linewidth=width, capstyle="round")
        axes.plot(*(xy + factor * moved)[posts].T, "s", color=colour, markersize=3, zorder=1)
    frame(axes, points, 1.3 * EXAGGERATION)


def _profile(axes: Axes, model: Model, loads: Floats, language: Language) -> None:
    masses, freedoms = model.masses, model.influence.flexibility @ loads
    floors = [np.zeros(3)]
    for index in range(len(masses.layouts)):
        inertia = masses.inertia @ masses.rigid_motions(index) ** 2
        floors.append(masses.floor_fit(index) @ freedoms * np.sqrt(inertia / inertia[0]))
    # Against the largest movement too, so that a local mode shows that the floors hardly move.
    largest = max(np.abs(floors).max(), np.abs(freedoms[masses.direction_of < 2]).max())
    heights = [0.0, *(layout.top for layout in masses.layouts)]
    lines = (("X", BLUE, "-o"), ("Y", ORANGE, "--s"), (_("Rotation").render(language), GREEN, ":^"))
    for values, (label, colour, style) in zip(np.transpose(floors) / largest, lines, strict=True):
        axes.plot(values, heights, style, color=colour, markersize=3, linewidth=1.1, label=label)
    axes.set(xlim=(-1.1, 1.1), xticks=(-1, 0, 1), ylim=(0, 1.05 * heights[-1]))
    axes.yaxis.set_major_locator(MaxNLocator(3, steps=[1, 2, 5, 10]))
