"""Checks a parsed document against the schema, and puts pydantic's errors into the user's terms."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from pirca.language import Text, _
from pirca.model.file.limits import FORMAT
from pirca.model.file.refusal import Fault, Refusal, refuse_any, shown
from pirca.model.file.schema import BuildingFile, json_schema
from pirca.model.file.suggestions import closest, not_an_option, suggestion
from pirca.model.source import KeyPath, Source

Node = dict[str, Any]
_schema = cache(json_schema)


def validate(document: dict[str, Any], source: Source) -> BuildingFile:
    refuse_any(source, _format_faults(document))  # first and alone: a newer file has keys unknown here
    try:
        return BuildingFile.model_validate(document)
    except ValidationError as error:
        refuse_any(source, (fault for details in error.errors() for fault in _explain(details)))
        raise


def _format_faults(document: dict[str, Any]) -> Iterator[Fault]:
    version = document.get("format")
    remedy = _("Write format = {version} on the first line.", version=FORMAT)
    if version is None:
        yield ("format",), _("The file does not say which format it has."), remedy
    elif type(version) in (int, float) and version > FORMAT:
        cause = _(
            "The file has format {found}, newer than format {known}, which this version of Pirca reads.",
            found=shown(version),
            known=FORMAT,
        )
        yield ("format",), cause, _("Update Pirca.")
    elif isinstance(version, bool) or version != FORMAT:
        yield ("format",), _("This cannot be {value}.", value=shown(version)), remedy


def _explain(error: ErrorDetails) -> Iterator[Fault]:
    location = error["loc"]
    if error["type"] == "value_error" and location[-1:] == ("[key]",):  # the name of a type or plan
        location = location[:-1]
    key, parent, node = _follow(location)
    value, context = error["input"], error.get("ctx", {})
    match error["type"]:
        case "value_error" if isinstance(refusal := context["error"], Refusal):
            yield key + refusal.key, refusal.cause, refusal.remedy
        case "extra_forbidden":
            yield key, _("The key {key} is unknown.", key=shown(key[-1])), _right_key(str(key[-1]), parent)
        case "missing":
            known = parent["properties"]
            if not any(closest(typed, known) == key[-1] for typed in value if typed not in known):
                yield _missing(key, node)
        case "union_tag_not_found" | "union_tag_invalid" if isinstance(value, dict):
            tag, kinds = node["discriminator"]["propertyName"], list(node["discriminator"]["mapping"])
            if tag in value:
                refusal = not_an_option(value[tag], kinds)
                yield (*key, tag), refusal.cause, refusal.remedy
            else:
                yield _missing((*key, tag), {"enum": kinds})
        case "literal_error":
            refusal = not_an_option(value, node.get("enum") or [node["const"]])
            yield key, refusal.cause, refusal.remedy
        case "too_long":
            cause = _("There are more items than the limit of {limit}.", limit=context["max_length"])
            yield key, cause, _("Simplify the description.")
        case "too_short":
            if len(value) < context["min_length"]:  # pydantic may count only the valid items
                cause = _("There are too few items: the least is {limit}.", limit=context["min_length"])
                yield key, cause, _("Add those that are missing.")
        case _:
            yield key, *_wrong_shape(value, node)


def _follow(location: KeyPath) -> tuple[KeyPath, Node, Node]:
    """The key that a pydantic location stands for, with the schemas of its parent and of itself."""
    key: KeyPath = ()
    parent = node = _schema()
    for part in location:
        if "discriminator" in node:
            node = _definition({"$ref": node["discriminator"]["mapping"][part]})
            continue
        key, parent = (*key, part), node
        child = node.get("properties", {}).get(part) or node.get("items") or node.get("additionalProperties")
        node = _definition(child or {})
    return key, parent, node


def _definition(node: Node) -> Node:
    for option in (node, *node.get("anyOf", ())):
        if "$ref" in option:
            return dict(_schema()["$defs"][option["$ref"].rpartition("/")[2]])
    return node


def _right_key(typed: str, table: Node) -> Text:
    if not closest(typed, table["properties"]):
        for name, node in _schema()["properties"].items():
            if typed != "name" and typed in _definition(node).get("properties", ()):
                return _("It belongs under [{table}].", table=name)
    return suggestion(typed, table["properties"])


def _missing(key: KeyPath, node: Node) -> Fault:
    if "enum" in node:
        remedy = _("Add it, with one of: {options}.", options=", ".join(map(str, node["enum"])))
    elif "x-unit" in node:
        remedy = _("Add it, in {unit}.", unit=node["x-unit"])
    else:
        remedy = _("Add it.")
    return key, _("The key {key} is missing.", key=shown(key[-1])), remedy


def _wrong_shape(value: object, node: Node) -> tuple[Text, Text]:
    if node.get("type") == "array":
        return (
            _("A list is needed here, not {value}.", value=shown(value)),
            _("Write its items between [ and ], or head each table with double brackets, as [[storeys]]."),
        )
    if node.get("type") == "boolean":
        return _("This cannot be {value}.", value=shown(value)), _("Write true or false, without quotes.")
    return (
        _("A table is needed here, not {value}.", value=shown(value)),
        _("Write its keys between braces, or under a heading in single brackets, as [site]."),
    )
