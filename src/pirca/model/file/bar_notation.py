"""Reinforcement as Peruvian drawings write it: `4 Ø 1/2"`, `3/8 @ 0.25`, `3/8: 1 @ 5, 6 @ 10, resto @ 25`."""

import re
import unicodedata
from typing import Annotated

from pydantic import PlainValidator, WithJsonSchema

from pirca.bars import CATALOGUE, Bar, Bars, BarSet, Hoops, Spaced, wire
from pirca.language import _
from pirca.model.file.limits import MAX_TEXT
from pirca.model.file.refusal import Refusal, shown

_BAR = r'(?P<bar>[0-9]+(?:\.[0-9]+)? ?mm|(?:1 )?[0-9]/[0-9]|1) ?"?'
_SPACING = r"@ ?(?P<spacing>[0-9]*\.?[0-9]+) ?(?P<unit>mm|cm|m)?"
_BY_NAME = {bar.name.rstrip('"'): bar for bar in CATALOGUE}
_SIZES = {"m": 1, "cm": 100, "mm": 1000}


def _plain(value: object, example: str) -> str:
    if not isinstance(value, str) or len(value) > MAX_TEXT:
        raise _unreadable(value, example)
    text = unicodedata.normalize("NFKC", re.sub(r"(?<=[0-9])(?=[¼-¾⅛-⅞])", " ", value)).lower()
    text = re.sub(r"[ø∅⌀φϕ]", " ø ", re.sub(r"''|′′|[”“]", '"', text.replace("⁄", "/")))
    return " ".join(re.sub(r"(?<![0-9.])0,(?=[0-9])", "0.", text).split())


def _unreadable(value: object, example: str) -> Refusal:
    return Refusal(
        _("{value} is not reinforcement that Pirca can read.", value=shown(value)),
        _('Write it as "{example}".', example=example),
    )


def _bar(name: str) -> Bar:
    name = re.sub(" ?mm", " mm", name)
    if name in _BY_NAME:
        return _BY_NAME[name]
    if name.endswith("mm") and 3 <= float(name[:-3]) <= 40:
        return wire(float(name[:-3]))
    raise Refusal(
        _("There is no bar of {value}.", value=shown(name)), _("Use one of: {names}.", names=", ".join(_BY_NAME))
    )


def _spacing(match: re.Match[str]) -> float:
    """With no unit, metres under one and centimetres from there: no spacing could be either."""
    number = float(match["spacing"])
    spacing = number / _SIZES[match["unit"] or ("m" if number < 1 else "cm")]
    if not 0.02 <= spacing <= 1:
        raise Refusal(_("{value} is not a plausible spacing.", value=shown(match[0])), _("Give it in metres."))
    return spacing


def _bar_set(value: object) -> BarSet:
    example = "2 Ø 5/8 + 1 Ø 1/2"
    groups = []
    for part in _plain(value, example).split("+"):
        match = re.fullmatch(rf"(?P<count>[1-9][0-9]?)(?: ?(?:ø|x|de) ?| ){_BAR}", part.strip())
        if not match:
            raise _unreadable(value, example)
        groups.append(Bars(int(match["count"]), _bar(match["bar"])))
    return tuple(groups)


def _equal_bars(value: object) -> Bars:
    groups = _bar_set(value)
    if len(groups) > 1:
        raise _unreadable(value, "4 Ø 3/8")
    return groups[0]


def _spaced(value: object) -> Spaced:
    example = "3/8 @ 0.25"
    match = re.fullmatch(rf"(?:ø )?{_BAR} ?{_SPACING}", _plain(value, example))
    if not match:
        raise _unreadable(value, example)
    return Spaced(_bar(match["bar"]), _spacing(match))


def _hoops(value: object) -> Hoops:
    example = "3/8: 1 @ 0.05, 6 @ 0.10, resto @ 0.25"
    whole = re.fullmatch(rf"(?:ø )?{_BAR} ?[:,;]? ?(?P<zones>.+)", _plain(value, example))
    parts = re.split(" ?[,;] ?", whole["zones"]) if whole else [""]
    zones = [re.fullmatch(rf"(?P<count>[1-9][0-9]?) ?{_SPACING}", part) for part in parts[:-1]]
    rest = re.fullmatch(rf"(?:resto|rest|rto\.?|r\.?)? ?{_SPACING}", parts[-1])
    if not whole or not rest or not all(zones):
        raise _unreadable(value, example)
    return Hoops(_bar(whole["bar"]), tuple((int(z["count"]), _spacing(z)) for z in zones if z), _spacing(rest))


def _either(value: object) -> BarSet | Spaced:
    return _spaced(value) if "@" in str(value) else _bar_set(value)


_TEXT = WithJsonSchema({"type": "string", "maxLength": MAX_TEXT})
BarSetText = Annotated[BarSet, PlainValidator(lambda value: () if value == () else _bar_set(value)), _TEXT]
BarsText = Annotated[Bars, PlainValidator(_equal_bars), _TEXT]
SpacedText = Annotated[Spaced, PlainValidator(_spaced), _TEXT]
HoopsText = Annotated[Hoops, PlainValidator(_hoops), _TEXT]
BarSetOrSpacedText = Annotated[BarSet | Spaced, PlainValidator(_either), _TEXT]
