"""A JSON result in a form that depends neither on the order of its rows nor on the way in which they run."""

import math
import re
from copy import deepcopy


def rewritten(value, change, key=None):
    """A copy in which `change(key, value)` replaces each point and each number."""
    if isinstance(value, dict):
        return {name: rewritten(item, change, name) for name, item in value.items()}
    if isinstance(value, list):
        return [rewritten(item, change, key) for item in value]
    return change(key, value)


def flattened(value, path=""):
    if isinstance(value, dict | list | tuple):
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return {at: leaf for key, item in items for at, leaf in flattened(item, f"{path}/{key}").items()}
    return {path: value}


def place(point):
    """Orders points with no ties."""
    return point[0] + math.pi * point[1]


def turned_round(line, back):
    """Takes a line's ends back and makes it run towards the greater `place`. True if that reversed it."""
    ends = [back(*line["from_m"]), back(*line["to_m"])]
    line["from_m"], line["to_m"] = sorted(ends, key=place)
    return place(ends[0]) > place(ends[1])


def from_the_other_end(bars, length):
    for bar in filter(None, bars):
        bar["from_m"], bar["to_m"] = length - bar["to_m"], length - bar["from_m"]


def map_beams(result, back):
    for beam in result["beams"]:
        if turned_round(beam, back):
            for key in ("ends", "extra_top", "anchorages"):
                beam[key].reverse()
            from_the_other_end([*beam["extra_top"], beam["extra_bottom"]], beam["length_m"])


def map_floors(result, back):
    """Joists are marked in reading order, so here each band holds its own joist instead of a mark."""
    joists = {joist.pop("mark"): joist for joist in result.pop("joists")}
    for floor in result["floors"]:
        for band in floor["joist_bands"]:
            band["joist"] = joist = deepcopy(joists[band.pop("mark")])
            if turned_round(band, back):
                length = joist["length_m"]
                for key in ("supports_m", "solid_zones_m"):
                    joist[key] = [(length - end, length - start) for start, end in reversed(joist[key])]
                from_the_other_end(joist["bars"], length)
                for bar in joist["bars"]:
                    bar["anchored"].reverse()
            joist["bars"].sort(key=lambda bar: (bar["face"], bar["bars"], bar["from_m"] + math.pi * bar["to_m"]))
        floor["joist_bands"].sort(key=lambda band: place(band["from_m"]))


def corners(rectangle):
    return sum(map(place, rectangle["outline_m"]))


def map_foundation(foundation, back):
    """Returns names by position for the footings and their beams."""
    for footing in foundation["footings"]:
        for rectangle in footing["rectangles"]:
            rectangle["outline_m"] = sorted((back(*corner) for corner in rectangle["outline_m"]), key=place)
        footing["rectangles"].sort(key=corners)
    for beam in foundation["beams"]:
        turned_round(beam, back)
    foundation["footings"].sort(key=lambda footing: corners(footing["rectangles"][0]))
    foundation["beams"].sort(key=lambda beam: (place(beam["from_m"]), place(beam["to_m"])))
    return {row["name"]: f"{key}-{n}" for key in ("footings", "beams") for n, row in enumerate(foundation[key])}


def map_masonry(result, back):
    """Returns names by position for the confining columns."""
    for column in result["confining_columns"]:
        column["centre_m"] = back(*column["centre_m"])
    ground = [column for column in result["confining_columns"] if column["storey"] == "1"]
    ground.sort(key=lambda column: place(column["centre_m"]))
    return {column["name"]: f"column-{number}" for number, column in enumerate(ground)}


def grouped(rows):
    groups = {}
    for row in sorted(rows, key=lambda row: row.get("ratio") or 0):
        parts = ("id", "name", "wall", "member", "direction", "storey")
        groups.setdefault(" ".join(str(row[part]) for part in parts if part in row), []).append(row)
    return groups


def order_coupling(result):
    """A line of walls is named by its walls in the file's order, and its check by the first of them."""
    lines = {}
    for coupling in result["coupling"].values():
        for line in coupling["lines"]:
            walls = line["name"].split(", ")
            lines[walls[0]] = ", ".join(sorted(walls))
            for note in result["obligations"]:
                note["text"] = note["text"].replace(line["name"], lines[walls[0]])
            line["name"] = lines[walls[0]]
            for beam in line["beams"]:
                beam["walls"].sort()
            line["walls"], line["beams"] = grouped(line["walls"]), grouped(line["beams"])
        coupling["lines"] = grouped(coupling["lines"])
    for check in result["checks"]:
        if check["id"] == "e070.coupling_strength":
            check["member"] = lines[check["member"]]


def order_studies(result):
    cross_check, former = result["cross_check"], result["former_codes"]
    disputes = cross_check["model_dependent"]
    cross_check["model_dependent"] = grouped([{**row, "ratio": None, "ratios": row["ratio"]} for row in disputes])
    for model in cross_check["models"].values():
        model["walls"] = grouped(model.get("walls", []))
    former["base_shear"].sort(key=lambda row: (row["code"], row["direction"]))
    former["masonry_1982"]["density"].sort(key=lambda row: row["direction"])
    former["masonry_1982"]["walls"] = grouped(former["masonry_1982"]["walls"])


def canonical(result, back=lambda x, y: (x, y), names=None):
    """Every leaf of the result by its path, with points taken `back` and `names` swapped."""
    result = deepcopy(result)
    del result["input_sha256"]
    for storey in result["storeys"]:
        for key in ("centre_of_mass_m", "centre_of_rigidity_m"):
            storey[key] = back(*storey[key])
    models = [model for model in result["cross_check"]["models"].values() if model["applied"]]
    for storey in (storey for model in models for storey in model["storeys"] if storey["centre_of_rigidity_m"]):
        storey["centre_of_rigidity_m"] = back(*storey["centre_of_rigidity_m"])
    for section in result["concrete_wall_sections"]:
        for end in section["confined_ends"]:
            end["at_m"] = back(*end["at_m"])
        section["confined_ends"].sort(key=lambda end: place(end["at_m"]))
    for wall in result["non_bearing_walls"]:
        turned_round(wall, back)
    map_beams(result, back)
    map_floors(result, back)
    names = (names or {}) | map_masonry(result, back) | map_foundation(result["foundation"], back)

    def renamed(_key, value):
        if isinstance(value, str):
            return re.sub(r"\w+([.-]\d+)?°?", lambda word: names.get(word[0], word[0]), value)
        return value

    result = rewritten(result, renamed)
    for column in result["confining_columns"]:
        column["walls"].sort()
    for footing in result["foundation"]["footings"]:
        for rectangle in footing["rectangles"]:
            rectangle["under"].sort()
    for beam in result["foundation"]["beams"]:
        beam["between"].sort()
    for check in result["checks"]:
        del check["working"]  # the same numbers, rounded for print
    for warning in result["warnings"]:
        del warning["line"]
    order_coupling(result)
    order_studies(result)
    for key in ("walls", "columns", "confining_columns", "bond_beams", "beams", "stability", "checks"):
        result[key] = grouped(result[key])
    return flattened(result)
