"""The seismic zone of each district (Annex II of E.030-2026)."""

import csv
import difflib
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pirca.codes.e030.edition import Edition
from pirca.errors import InputError, Problem
from pirca.language import _


@dataclass(frozen=True)
class District:
    ubigeo: str
    names: tuple[str, str, str]  # department, province, district
    listed_zone: int

    def zone(self, edition: Edition) -> int:
        return edition.former_zones.get(self.ubigeo, self.listed_zone)

    def __str__(self) -> str:
        return "/".join(self.names)


def _plain(name: str) -> str:
    letters = "".join(c for c in unicodedata.normalize("NFD", name.casefold()) if not unicodedata.combining(c))
    return " ".join(re.findall(r"\w+", letters))


@cache
def districts() -> tuple[District, ...]:
    with (Path(__file__).parent / "districts.csv").open(encoding="utf-8", newline="") as file:
        _header, *rows = csv.reader(file)
    return tuple(District(row[0], (row[1], row[2], row[3]), int(row[4])) for row in rows)


def find_district(query: str) -> District:
    """By ubigeo, or by name, alone or after its province, its department or both."""
    parts = [_plain(part) for part in re.split(r"[/,\\]", query) if _plain(part)] or [""]
    if parts[0].isdigit():
        found = [district for district in districts() if district.ubigeo == parts[0].zfill(6)]
    else:
        found = _named(parts) or _named(parts[::-1])
    if len(found) == 1:
        return found[0]
    if found:
        cause = _('More than one district is called "{name}".', name=query)
    else:
        cause = _('No district is called "{name}".', name=query)
        close = difflib.get_close_matches(parts[-1], {_plain(d.names[2]) for d in districts()}, 3, 0.75)
        found = [district for name in close for district in _named([name])]
    if not found:
        raise InputError(Problem(cause, _("Write department/province/district or the ubigeo, or give the zone.")))
    candidates = "; ".join(f"{district} ({district.ubigeo})" for district in found)
    raise InputError(Problem(cause, _("Use one of: {names}.", names=candidates)))


def _named(parts: list[str]) -> list[District]:
    *qualifiers, name = parts
    found = []
    for district in districts():
        if _plain(district.names[2]) == name:
            department, province = (_plain(part) for part in district.names[:2])
            if qualifiers in ([], [department], [province], [department, province]):
                found.append(district)
    return found
