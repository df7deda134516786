"""TOML, with its syntax errors told in the user's language and with their likely cause."""

import re
import tomllib
from typing import Any

from pirca.errors import InputError, Problem
from pirca.language import Text, _
from pirca.model.file.limits import MAX_NESTING
from pirca.model.source import Source, Token, printable, tokens

_ODD_SPACE = re.compile(r"[^\S \t\n]|[\u200b\ufeff]")


def with_plain_spaces(text: str) -> str:
    """Replace the non-breaking and invisible spaces that come with pasted text, except in strings."""
    if not _ODD_SPACE.search(text):
        return text
    return "".join(" " if token.kind == "space" else token.text for token in tokens(text))


def parse_toml(source: Source) -> dict[str, Any]:
    unclosed = _check_nesting(source)
    try:
        return tomllib.loads(source.text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(_syntax_problem(source, str(error), unclosed)) from None
    except ValueError:  # Python refuses to convert an integer of thousands of digits
        longest = max(
            (token for token in tokens(source.text) if token.kind == "word"),
            key=lambda token: len(token.text),
        )
        problem = Problem(_("The number is too long."), _("Shorten it."), source.name, longest.line)
        raise InputError(problem) from None


def _check_nesting(source: Source) -> Token | None:
    """Refuse what would exhaust tomllib's stack or memory. Return the last bracket left open, if any."""
    brackets: list[Token] = []
    dots = 0
    for token in tokens(source.text):
        if token.kind != "mark":
            continue
        dots = dots + 1 if token.text == "." else 0
        if token.text in "[{":
            brackets.append(token)
        elif brackets and brackets[-1].text + token.text in ("[]", "{}"):
            brackets.pop()
        if len(brackets) > MAX_NESTING or dots >= MAX_NESTING:
            cause = _("Lists, tables or keys are nested more than {limit} deep.", limit=MAX_NESTING)
            remedy = _("Check that every bracket and brace is closed.")
            raise InputError(Problem(cause, remedy, source.name, token.line))
    return brackets[-1] if brackets else None


def _syntax_problem(source: Source, message: str, unclosed: Token | None) -> Problem:
    place = re.search(r"at line (\d+), column (\d+)", message)
    if not place and unclosed:
        cause = _("The {bracket} opened here is never closed.", bracket=unclosed.text)
        return Problem(cause, _("Check that every bracket and brace is closed."), source.name, unclosed.line)
    if place:
        number, column = int(place[1]), int(place[2])
    else:
        number, column = [token for token in tokens(source.text) if token.text.strip()][-1].line, 0
    line = source.text.split("\n")[number - 1]
    excerpt = printable(line[max(column - 40, 0) :].strip())
    cause = _("This is not valid TOML: «{excerpt}».", excerpt=excerpt)
    return Problem(cause, _remedy(message, line, column or len(line) + 1), source.name, number)


def _remedy(message: str, line: str, column: int) -> Text:
    before, after = line[: column - 1], line[column - 1 :]
    code = "".join('""' if token.kind == "string" else token.text for token in tokens(line.split("#")[0]))
    if re.match("Cannot (overwrite|declare|mutate|redefine)|Duplicate", message):
        return _("A key or a table is given twice: keep one.")
    if re.search("[“”‘’«»]", code) or (re.search("[“”]", line) and line.count('"') % 2):
        return _('Replace the curly quotes with straight ones (").')
    if re.search(r"=\s*[+-]?\d+,\d", code):
        return _("Write decimals with a point, not a comma, and do not separate thousands.")
    if re.search("[−–—]", code):
        return _("Replace the dash with a plain minus sign (-).")
    if "Unescaped" in message or "hex value" in message:
        return _("Double each backslash, or use single quotes.")
    if re.match("""Illegal character '.n'|Unterminated|Expected "'|Found invalid character '.n'""", message):
        return _("Close the quotes.")
    if re.search(r"\d\s*$", before) and re.match(r"[A-Za-z°]", after) and "=" in before:
        return _('A number with a unit goes in quotes, as "13 cm".')
    if re.match(r"[+-]?\.\d", after) or (re.match(r"\d", after) and before.endswith("0")):
        return _("Write numbers as 0.5 or 5, and an ubigeo in quotes.")
    if "Invalid value" in message and re.search(r"=\s*$", before) and after[:1].isalpha():
        return _("Text goes in quotes; true and false go in lower case.")
    if "Unclosed array" in message or ("Invalid value" in message and not before.strip()):
        return _("A comma or a closing ] is missing, here or on the line before.")
    if "Unclosed inline table" in message or ("initial character" in message and "{" in before):
        return _("A table in braces goes on one line, with commas between its keys and none after the last.")
    if after[:1].isalpha() and not after[:1].isascii():
        return _("A key with accents or ñ goes in quotes.")
    return _("Write key = value, or a heading such as [site]. A comment starts with #.")
