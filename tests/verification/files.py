"""Building files written from plain data."""

import json

import pirca


def inline(value):
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {inline(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(inline, value)) + "]"
    return json.dumps(value)


def load(document, folder):
    path = folder / "house.toml"
    path.write_text("".join(f"{key} = {inline(value)}\n" for key, value in document.items()), "utf-8")
    return pirca.load(path)
