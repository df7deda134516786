"""Write the building file's JSON Schema and its page of the manual: `python -m tools.format_reference`."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pirca.files import MAX_TEXT_BYTES
from pirca.model.file import json_schema, limits

DOCS = Path(__file__).resolve().parents[1] / "docs"
Node = dict[str, Any]

EXAMPLE = """\
format = 1

[site]
zone = 4
soil = "S2"

[materials]
brick = { kind = "masonry", unit = "clay", fm = 65, vm = 8.1 }
c210 = { kind = "concrete", fc = "21 MPa" }

[wall_types]
soga = { system = "confined", material = "brick", concrete = "c210", thickness = "13 cm" }

[slab_types]
roof = { system = "ribbed", material = "c210", thickness = 0.20, dead = 100, live = 100 }

[[storeys]]
height = 2.6
plan = "room"

[plans.room]
walls = [
  { from = [0, 0], to = [5, 0], type = "soga", openings = [{ at = 2, width = 1, height = 2.1 }] },
  { from = [5, 0], to = [5, 4], type = "soga" },
  { from = [5, 4], to = [0, 4], type = "soga" },
  { from = [0, 4], to = [0, 0], type = "soga" },
]
slabs = [{ type = "roof", outline = [[0, 0], [5, 0], [5, 4], [0, 4]], span = "y" }]
"""

INTRODUCTION = f"""\
<!-- Written by `python -m tools.format_reference` from src/pirca/model/file/schema.py. Edit those. -->

# The building file

One [TOML](https://toml.io) file describes a building. This page lists every key of format {limits.FORMAT}.
Later versions add keys and rename none. [building.schema.json](building.schema.json) is the same format as
a JSON Schema, for editors; it checks keys and bare numbers, and leaves units, names and geometry to Pirca.

```toml
{EXAMPLE}```

## Units

A bare number has its field's customary unit, given in the tables below. Any quantity, coordinates included,
may instead be text with its unit: `"13 cm"`, `"21 MPa"`, `"0.2 tf/m2"`, `"0,13 m"`.

| Quantity | Bare number | Units in text |
|---|---|---|
| Length | m | m, cm, mm, in, ft |
| Force | kgf | kgf (kg), tf (t, ton, tonf), N, kN, lbf, kip |
| Load on a line | kgf/m | any force over a length, as tf/m or kN/m |
| Load on an area | kgf/m2 | any force over an area, as tf/m2 or N/mm2; Pa, kPa, MPa, GPa, psi, ksi, psf |
| Strength, modulus, soil pressure | kgf/cm2 | as for a load on an area |
| Unit weight | kgf/m3 | any force over a volume, as tf/m3 or kN/m3 |
| Water | kgf | any force; L, m3 |
| Speed | m/s | m/s, km/s, ft/s |
| Time | s | s |
| Angle | deg | deg (°), rad |

Case does not matter, and `cm2`, `cm²` and `cm^2` are the same. A ton is metric. Text may have a decimal comma
but no thousands separator, so `"1,200 kgf"` and `"1.200 kgf"` are refused as ambiguous.

Each quantity has a plausible range. A value outside it is refused, and the message names the likely unit:
`thickness = 13` suggests `"13 cm"`.

## Geometry

A point is `[x, y]`, from any origin that all plans share; UTM coordinates are fine. Points lie on the axes of
walls and beams. A plan holds a storey's walls and columns, and the floor above them.

These are refused:

- a wall, beam or line load shorter than 1 cm;
- two walls, or two beams, that are parallel within 3° and overlap for more than 1 cm of their length (they
  may cross, or meet end to end); two columns or two slabs that overlap;
- an outline that crosses itself or has no area; a hole outside its slab, or over another hole;
- an opening outside its wall, above the storey, or on the same stretch of wall as another;
- a beam or slab as deep as its storey is high.

A plan that no storey uses gives a warning.

## Encodings

UTF-8, UTF-16 (each with or without a byte-order mark) and Windows-1252 are all read, with any line ends.
Outside quotes, a non-breaking space counts as a space. The hash in the report is the SHA-256 of the file's
bytes.

## Limits

| What | At most |
|---|---|
| Size of the file | {MAX_TEXT_BYTES / 1e6:g} MB |
| Depth of brackets, or parts of a dotted key | {limits.MAX_NESTING} |
| Storeys | {limits.MAX_STOREYS} |
| Plans | {limits.MAX_PLANS} |
| Materials, or types of one kind | {limits.MAX_TYPES} |
| Members and loads in a plan | {limits.MAX_MEMBERS} |
| Openings in a wall | {limits.MAX_OPENINGS} |
| Holes in a slab | {limits.MAX_HOLES} |
| Corners of an outline or a hole | {limits.MAX_VERTICES} |
| Extent of the building along X or Y | {limits.MAX_EXTENT} m |
| Characters in a name | {limits.MAX_NAME} |
| Characters in other text | {limits.MAX_TEXT} |

## Messages

A refusal gives the file, the line, the key, the cause and a remedy, for up to {limits.MAX_PROBLEMS} problems
at once. In a key, `walls[X1]` is the wall named X1 and `walls[#4]` is the fourth of the list.
"""


def pages() -> dict[Path, str]:
    schema = json_schema()
    sections = _sections(schema, "", schema["$defs"])
    return {
        DOCS / "building.schema.json": json.dumps(schema, indent=2, ensure_ascii=False) + "\n",
        DOCS / "building-file.md": "\n".join([INTRODUCTION, *sections]),
    }


def _sections(table: Node, path: str, definitions: Node) -> Iterator[str]:
    """The section of one table, then those of the tables inside it."""
    kind = table["properties"].get("kind", {}).get("const")
    heading = (f"`{path}`" if path else "The top level") + (f", {kind}" if kind else "")
    rows = [
        f"| `{key}` | {_value(node)} | {_default(key, table)} | {_one_line(node['description'])} |"
        for key, node in table["properties"].items()
    ]
    header = ["| Key | Value | Default | Meaning |", "|---|---|---|---|"]
    yield "\n".join([f"## {heading}", "", _one_line(table["description"]), "", *header, *rows, ""])
    for key, node in table["properties"].items():
        for suffix, name in _inner_tables(node):
            yield from _sections(definitions[name], f"{path}.{key}{suffix}".lstrip("."), definitions)


def _inner_tables(node: Node, suffix: str = "") -> Iterator[tuple[str, str]]:
    if "$ref" in node:
        yield suffix, node["$ref"].rpartition("/")[2]
    for option in node.get("anyOf", []) + node.get("oneOf", []):
        yield from _inner_tables(option, suffix)
    for child, mark in (("items", "[]"), ("additionalProperties", ".NAME")):
        if child in node:
            yield from _inner_tables(node[child], suffix + mark)


def _value(node: Node) -> str:
    match node:
        case {"anyOf": options}:
            return ", or ".join(map(_value, options))
        case {"enum": values}:
            return ", ".join(map(_literal, values))
        case {"const": value}:
            return _literal(value)
        case {"maximum": high, "not": {"exclusiveMaximum": low}}:
            return f"0, or {low} to {high} {node['x-unit']}"
        case {"minimum": low, "maximum": high}:
            return f"{low} to {high} {node.get('x-unit', '')}".rstrip()
        case {"prefixItems": _}:
            return "`[x, y]`"
        case {"items": {"$ref": _}}:
            return "list of tables"
        case {"items": items}:
            return f"list of {_value(items)}"
        case {"$ref": _}:
            return "table"
        case {"type": "object"}:
            return "named tables"
        case {"type": "boolean"}:
            return "`true`, `false`"
    return "text"


def _default(key: str, table: Node) -> str:
    if key in table.get("required", ()):
        return "required"
    default = table["properties"][key].get("default")
    return "" if default in (None, [], {}) else _literal(default)


def _literal(value: object) -> str:
    return f"`{json.dumps(value)}`"


def _one_line(text: str) -> str:
    return " ".join(text.split())


if __name__ == "__main__":
    for page, content in pages().items():
        page.write_text(content, encoding="utf-8", newline="\n")
