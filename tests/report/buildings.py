"""Small buildings that between them reach every branch of the report."""

TYPES = """
[materials]
brick = { kind = "masonry", unit = "clay", fm = 65, vm = 8.1 }
weak = { kind = "masonry", unit = "clay", fm = 35, vm = 5.1 }
c210 = { kind = "concrete", fc = 210 }
[wall_types]
soga = { system = "confined", material = "brick", concrete = "c210", thickness = 0.13, plaster = 0.02 }
poor = { system = "confined", material = "weak", concrete = "c210", thickness = 0.13, plaster = 0.02 }
placa = { system = "concrete", material = "c210", thickness = 0.25 }
[frame_types]
column = { material = "c210", width = 0.4, depth = 0.5 }
beam = { material = "c210", width = 0.25, depth = 0.5 }
[slab_types]
floor = { system = "ribbed", material = "c210", thickness = 0.2, dead = 200, live = 200 }
solid = { system = "solid", material = "c210", thickness = 0.15, dead = 100, live = 200 }
sheet = { system = "light", dead = 30, live = 30 }
"""
HOSTILE = ("<b>x</b>", "$a_$", "=1+1", '{0} " id="a"')


def _head(name, plans, site='zone = 4\nsoil = "S2"', analysis=""):
    storeys = "".join(f'[[storeys]]\nheight = 2.7\nplan = "{plan}"\n' for plan in plans)
    return (
        f"format = 1\n[project]\nname = '{name}'\n[site]\n{site}\n[analysis]\nmesh = 1.0\n{analysis}\n{TYPES}{storeys}"
    )


def _ring(points, kind, names, openings=()):
    sides = zip(points, [*points[1:], points[0]], names, strict=True)
    return ", ".join(
        f"{{ name = '{name}', from = {a}, to = {b}, type = '{kind}', openings = [{dict(openings).get(name, '')}] }}"
        for a, b, name in sides
    )


def room():
    """One storey, with names that look like markup."""
    corners = [[0, 0], [5, 0], [5, 4], [0, 4]]
    return (
        _head(" ".join(HOSTILE), ["room"]).replace("[[storeys]]", "[[storeys]]\nname = '$b^$<i>'")
        + f"[plans.room]\nwalls = [{_ring(corners, 'soga', HOSTILE)}]\n"
        + f"slabs = [{{ type = 'floor', outline = {corners}, span = 'y' }}]\n"
    )


def skew_house():
    """Fails: weak brick, wide openings and a skew wall, under a light roof, in UTM coordinates."""

    def utm(points):
        return [[276000 + x, 8665000 + y] for x, y in points]

    corners = utm([(0, 0), (7, 0), (7, 9), (0, 12)])
    door, window = "{ at = 1.5, width = 3.2, height = 2.2 }", "{ at = 2.5, width = 2, height = 1.2, sill = 1 }"
    walls = _ring(corners, "poor", ["Frente", "Y2", "Fondo", "Y1"], [("Frente", door), ("Fondo", window)])
    a, b, tank = utm([(0, 5), (4.5, 5), (2, 7)])
    walls += f", {{ name = 'X2', from = {a}, to = {b}, type = 'poor' }}"
    floor, hole = utm([(0, -1.2), (7, -1.2), (7, 9), (0, 12)]), utm([(5, 5.5), (6.5, 5.5), (6.5, 8), (5, 8)])
    return (
        _head("Casa en lote irregular", ["floor", "floor", "top"], 'district = "Carabayllo"\nvs30 = 300')
        + f"[plans.floor]\nwalls = [{walls}]\ntanks = [{{ at = {tank}, dead = 50, water = 1100 }}]\n"
        + f"slabs = [{{ type = 'solid', outline = {floor}, holes = [{hole}] }}]\n"
        + f"[plans.top]\nlike = 'floor'\ntanks = []\nslabs = [{{ type = 'sheet', outline = {corners}, span = 'x' }}]\n"
    )


def frames(storeys=2, core=False):
    """No masonry, by the static method of 2018."""
    xs, ys = (0, 5, 10), (0, 4, 8, 12)
    columns = ", ".join(f"{{ at = [{x}, {y}], type = 'column' }}" for x in xs for y in ys)
    lines = [([0, y], [10, y]) for y in ys] + [([x, 0], [x, 12]) for x in xs]
    beams = ", ".join(f"{{ from = {a}, to = {b}, type = 'beam' }}" for a, b in lines)
    walls = _ring([[1, 5], [4, 5], [4, 7], [1, 7]], "placa", ["P1", "P2", "P3", "P4"]) if core else ""
    return (
        _head("Pórticos", ["p"] * storeys, 'code = "E.030-2018"\nzone = 3\nsoil = "S3"', 'method = "static"')
        + f"[plans.p]\ncolumns = [{columns}]\nbeams = [{beams}]\nwalls = [{walls}]\n"
        + "slabs = [{ type = 'floor', outline = [[0, 0], [10, 0], [10, 12], [0, 12]], span = 'x' }]\n"
    )


def everything():
    """Fails: frames with infills, a stair, partitions, a fence, given bars and a slab left to be sized."""
    brick = "material = 'brick', thickness = 0.13"
    window = "{ at = 1.5, width = 1.5, height = 1.0, sill = 1 }"
    given = "steel = { bars = '8 Ø 5/8', ties = 'Ø 3/8: 1 @ 0.05, 6 @ 0.10, resto @ 0.25', legs = 3 }"
    return (
        frames()
        .replace("[frame_types]", f"tabique = {{ system = 'infill', {brick} }}\n[frame_types]")
        .replace("width = 0.4, depth = 0.5", f"width = 0.4, depth = 0.5, {given}")
        .replace("thickness = 0.2, dead", "dead")
        .replace('soil = "S3"', 'soil = "S3"\nbearing = 2.0')
        .replace(
            "walls = []",
            f"walls = [{{ name = 'R1', from = [0, 12], to = [5, 12], type = 'tabique', openings = [{window}] }}]",
        )
        + f"partitions = [{{ name = '<u>T</u>', from = [1, 6], to = [4, 6], {brick} }},\n"
        + f"  {{ name = 'T2', from = [6, 10], to = [9, 10], height = 2.0, bracing = 'none', {brick} }}]\n"
        + "stairs = [{ name = '$E$', material = 'c210', from = [6, 4.5], angle = 90, width = 1, treads = 14 }]\n"
        + "[[fences]]\nname = 'Lindero'\nfrom = [0, 15]\nto = [10, 15]\nheight = 2.4\nmaterial = 'weak'\n"
        + "thickness = 0.13\n"
    )
