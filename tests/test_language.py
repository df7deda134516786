from collections import defaultdict
from string import Formatter

import polib
import pytest

from pirca.language import CATALOGUES, _, joined, verbatim
from tools.messages import messages_by_package, translations

MESSAGES = messages_by_package()


def fields(message):
    return {part[1:] for part in Formatter().parse(message) if part[1] is not None}


def test_each_package_with_messages_has_one_catalogue():
    assert {path.stem for path in CATALOGUES.glob("*.po")} == set(MESSAGES)


@pytest.mark.parametrize("package", MESSAGES)
def test_every_message_is_translated(package):
    known = translations(CATALOGUES / f"{package}.po")
    assert [message for message in MESSAGES[package] if message not in known] == []


@pytest.mark.parametrize("package", MESSAGES)
def test_no_entry_is_stale_or_repeated(package):
    entries = [entry.msgid for entry in polib.pofile(str(CATALOGUES / f"{package}.po"))]
    assert set(entries) - set(MESSAGES[package]) == set()
    assert len(entries) == len(set(entries))


@pytest.mark.parametrize("package", MESSAGES)
def test_translations_keep_fields_and_their_formats(package):
    known = translations(CATALOGUES / f"{package}.po")
    assert [message for message, spanish in known.items() if fields(message) != fields(spanish)] == []


def test_a_message_has_one_translation_in_all_catalogues():
    versions = defaultdict(set)
    for path in CATALOGUES.glob("*.po"):
        for message, spanish in translations(path).items():
            versions[message].add(spanish)
    assert {message: found for message, found in versions.items() if len(found) > 1} == {}


def test_values_are_translated_only_if_they_are_messages():
    text = joined([_("line {number}", number=3), "The file is empty.", verbatim("{muro}")])
    assert text.render("es") == "línea 3, The file is empty., {muro}"
    assert str(text) == "line 3, The file is empty., {muro}"
