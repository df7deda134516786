"""Bring the Spanish catalogues into step with the source: `python -m tools.messages [PACKAGE...]`.

Each package, such as `design.beams`, has its own catalogue; `core` holds the modules directly under `pirca`.
"""

import sys
from pathlib import Path

import polib
from babel.messages.extract import extract_from_file

from pirca.language import CATALOGUES

SOURCE = CATALOGUES.parents[1]


def messages_by_package() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for path in sorted(SOURCE.rglob("*.py")):
        parts = path.relative_to(SOURCE).parts
        for _line, message, _comments, _context in extract_from_file("python", path, keywords={"_": None}):
            text = message if isinstance(message, str) else message[0]
            found.setdefault(".".join(parts[:-1]) or "core", []).append(text)
    return {package: list(dict.fromkeys(messages)) for package, messages in found.items()}


def translations(path: Path) -> dict[str, str]:
    return {entry.msgid: entry.msgstr for entry in polib.pofile(str(path)).translated_entries()}


def update(packages: list[str]) -> None:
    known = {key: text for path in CATALOGUES.glob("*.po") for key, text in translations(path).items()}
    for package, messages in messages_by_package().items():
        if packages and package not in packages:
            continue
        catalogue = polib.POFile(wrapwidth=110)
        catalogue.metadata = {"Language": "es_PE", "Content-Type": "text/plain; charset=UTF-8"}
        for message in messages:
            catalogue.append(polib.POEntry(msgid=message, msgstr=known.get(message, "")))
        catalogue.save(str(CATALOGUES / f"{package}.po"), newline="\n")
        print(f"{package}.po: {len(catalogue.untranslated_entries())} of {len(messages)} to translate")


if __name__ == "__main__":
    update(sys.argv[1:])
