"""How cells look. Colour tells what a cell is: an input, a fixed value, a link or a formula."""

from typing import Any

from pirca.checks import Status

NAVY, GREY, RULE = "#1F3A5F", "#5B6570", "#D5DAE0"
_LINED = {"bottom": 1, "bottom_color": RULE}
_NUMBER = {**_LINED, "align": "right", "indent": 1}
_HEADING = {"bold": True, "font_color": "#FFFFFF", "bg_color": NAVY, "text_wrap": True, "valign": "top"}

STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": NAVY},
    "project": {"bold": True, "font_size": 16, "font_color": NAVY, "text_wrap": True},
    "section": {"bold": True, "font_size": 11, "font_color": NAVY, "valign": "bottom"},
    "note": {"font_size": 9, "font_color": GREY},
    "small": {"font_size": 9, "font_color": GREY, "text_wrap": True, "valign": "top"},
    "prose": {"text_wrap": True, "valign": "top"},
    "plain": {},
    "heading": {**_HEADING, "align": "center"},
    "left heading": {**_HEADING, "align": "left"},
    "text": _LINED,
    "wrapped": {**_LINED, "text_wrap": True},
    "status": {**_LINED, "align": "center"},
    "verdict": {"bold": True, "font_size": 16, "align": "center", "border": 1, "border_color": RULE},
    "jump": {**_LINED, "font_color": "#0B5CAD", "underline": 1},
    "back": {"font_size": 9, "font_color": "#0B5CAD", "underline": 1},
    "input": {**_NUMBER, "font_color": "#0000C0", "bg_color": "#FFF2CC", "border": 1, "border_color": RULE},
    "value": {**_NUMBER, "font_color": "#0000C0"},
    "link": {**_NUMBER, "font_color": "#1B6B3A"},
    "formula": _NUMBER,
    "ratio": {**_NUMBER, "bold": True},
}
TONES: dict[Status, dict[str, Any]] = {
    "pass": {"font_color": "#14532D", "bg_color": "#DFF2E3"},
    "fail": {"font_color": "#9B1111", "bg_color": "#FBDCDC", "bold": True},
    "not_checked": {"font_color": "#7A4B00", "bg_color": "#FDE9C4"},
}
