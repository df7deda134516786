"""Small meshes for the tests."""

import numpy as np

from pirca.fem import Cut, Diaphragm, Frames, Shells, Solver, Structure

UP = (0.0, 0.0, 1.0)
NO_ELEMENTS = np.empty(0, int)


class Mesh:
    """Collects elements by their coordinates, and joins the nodes that coincide."""

    def __init__(self):
        self._numbers, self._points, self._shells, self._frames = {}, [], [], []

    def node(self, *point):
        key = tuple(round(float(value), 8) for value in point)
        if key not in self._numbers:
            self._numbers[key] = len(self._points)
            self._points.append(point)
        return self._numbers[key]

    def shell(self, corners, thickness, E, nu):
        self._shells.append(([self.node(*corner) for corner in corners], thickness, E, nu))

    def panel(self, corners, across, up, thickness, E, nu):
        """`across` divides the first side and `up` the second: a count, or the fractions themselves."""
        a, b, c, d = np.array(corners, float)
        s, t = (np.linspace(0, 1, n + 1) if np.isscalar(n) else np.array(n) for n in (across, up))
        s, t = s[:, None, None], t[None, :, None]
        grid = (1 - t) * (a + s * (b - a)) + t * (d + s * (c - d))
        for i, j in np.ndindex(len(grid) - 1, grid.shape[1] - 1):
            self.shell([grid[i, j], grid[i + 1, j], grid[i + 1, j + 1], grid[i, j + 1]], thickness, E, nu)

    def frame(self, i, j, *, E, A, Iy, Iz, J=0.0, G=None, Ay=np.inf, Az=np.inf, z_axis=UP, offsets=None):
        offsets = np.zeros((2, 3)) if offsets is None else offsets
        G = E / 2.4 if G is None else G
        self._frames.append(([self.node(*i), self.node(*j)], E, G, A, Iy, Iz, J, Ay, Az, z_axis, offsets))

    @property
    def points(self):
        return np.array(self._points, float)

    def at(self, axis, value):
        return np.flatnonzero(np.isclose(self.points[:, axis], value))

    def floor(self, z, centre=(0.0, 0.0)):
        return Diaphragm(self.at(2, z), centre)

    def loads(self, cases=1):
        return np.zeros((cases, len(self._points), 6))

    def structure(self, clamped=NO_ELEMENTS, diaphragms=(), fixed=None, springs=None):
        fixed = np.zeros((len(self._points), 6), bool) if fixed is None else fixed
        fixed[clamped] = True
        shells = Shells(*_columns(self._shells)) if self._shells else Shells.none()
        frames = Frames(*_columns(self._frames)) if self._frames else Frames.none()
        return Structure(self.points, shells, frames, fixed, tuple(diaphragms), springs)


def _columns(rows):
    nodes, *rest = zip(*rows, strict=True)
    return [np.array(nodes), *(np.array(column, float) for column in rest)]


def edge_shares(positions):
    """The share of a uniform line load that each node takes, for positions in any order."""
    order = np.argsort(positions)
    gaps = np.diff(positions[order]) / np.ptp(positions)
    shares = np.empty(len(positions))
    shares[order] = (np.append(gaps, 0) + np.append(0, gaps)) / 2
    return shares


def floor_flexibility(structure):
    size = 3 * len(structure.diaphragms)
    return Solver(structure).solve(floors=np.eye(size).reshape(size, -1, 3)).floors.reshape(size, size).T


def level_cut(structure, z, point=(0.0, 0.0, 0.0)):
    """Through everything that rises from level z."""
    heights = structure.coordinates[:, 2]
    shells, frames = heights[structure.shells.nodes], heights[structure.frames.nodes]
    rising = np.isclose(frames[:, 0], z) & (frames[:, 1] > z + 1e-6)
    return Cut(np.array(point), np.flatnonzero(np.isclose(shells[:, 0], z)), (0, 1), np.flatnonzero(rising), 0)


def house(across=4, up=4):
    """Two storeys in kN and m: an L of walls, a skew wall, tie columns, bond beams and a portal."""
    mesh, height = Mesh(), 2.6
    walls = [((0, 0), (4, 0)), ((0, 0), (0, 3)), ((1, 6), (4.5, 5))]
    tie = {"E": 2e7, "A": 0.0325, "Iy": 1.7e-4, "Iz": 4.6e-5, "J": 1.2e-4, "Ay": 0.027, "Az": 0.027}
    big = {"E": 2e7, "A": 0.125, "Iy": 2.6e-3, "Iz": 6.5e-4, "J": 1.8e-3, "Ay": 0.104, "Az": 0.104}
    for low, high in ((0, height), (height, 2 * height)):
        for a, b in walls:
            mesh.panel([(*a, low), (*b, low), (*b, high), (*a, high)], across, up, 0.13, 3.2e6, 0.25)
            line = np.linspace((*a, high), (*b, high), across + 1)
            for k in range(across):
                mesh.frame(line[k], line[k + 1], **tie)
        levels = np.linspace(low, high, up + 1)
        for end in sorted({end for wall in walls for end in wall}):
            for k in range(up):
                mesh.frame((*end, levels[k]), (*end, levels[k + 1]), **tie, z_axis=(1, 0, 0))
        for y in (0, 5):
            mesh.frame((8, y, low), (8, y, high), **big, z_axis=(0, 1, 0), offsets=[(0, 0, 0), (0, 0, -0.25)])
        mesh.frame((8, 0, high), (8, 5, high), **big, offsets=[(0, 0.25, 0), (0, -0.25, 0)])
        mesh.frame((4, 0, high), (8, 0, high), **big, offsets=[(0, 0, 0), (-0.125, 0, 0)])
    return mesh.structure(mesh.at(2, 0), [mesh.floor(height, (4, 2.5)), mesh.floor(2 * height, (3.5, 3))])
