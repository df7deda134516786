"""The zone of each district, by Annex II of E.030-2026."""

import csv
from collections import Counter

import pytest

from pirca.codes.e030 import EDITIONS
from pirca.codes.e030.zoning import districts, find_district
from pirca.errors import InputError
from tests.shared import SHARED

NEW, OLD = EDITIONS["E.030-2026"], EDITIONS["E.030-2018"]


def test_counts():
    assert Counter(district.zone(NEW) for district in districts()) == {4: 365, 3: 799, 2: 696, 1: 32}
    assert len({district.names[:2] for district in districts()}) == 196
    assert len({district.names for district in districts()}) == len({d.ubigeo for d in districts()}) == 1892


@pytest.mark.external
def test_every_row_is_that_of_the_transcribed_annex():
    with (SHARED / "codes" / "e030_zoning.csv").open(encoding="utf-8", newline="") as file:
        annex = {(tuple(row[:3]), row[3], int(row[4])) for row in list(csv.reader(file))[1:]}
    assert {(district.names, district.ubigeo, district.zone(NEW)) for district in districts()} == annex


@pytest.mark.parametrize(
    ("query", "ubigeo"),
    [
        ("Lima/Lima/San Miguel", "150136"),
        (" LIMA / lima /  san   miguel ", "150136"),
        ("San Miguel, Lima, Lima", "150136"),
        ("150136", "150136"),
        ("10101", "010101"),  # a spreadsheet drops the leading zero
        ("ancash/aija/huacllan", "020203"),
        ("ÁNCASH/AIJA/HUACLLÁN", "020203"),
        ("Huaclla\u0301n", "020203"),
        ("Brena", "150105"),
    ],
)
def test_ways_to_name_a_district(query, ubigeo):
    assert find_district(query).ubigeo == ubigeo


def test_an_ambiguous_name_lists_the_candidates():
    with pytest.raises(InputError, match="More than one") as refusal:
        find_district("Miraflores")
    assert "Lima/Lima/Miraflores (150122)" in str(refusal.value)
    assert "Arequipa/Arequipa/Miraflores (040110)" in str(refusal.value)


def test_a_misspelt_name_suggests_the_right_one():
    with pytest.raises(InputError, match=r"No district.*Chachapoyas \(010101\)"):
        find_district("Chachapollas")


@pytest.mark.parametrize("query", ["", " / ", "999999", "000000", "Tacna/Chachapoyas", "qqqq"])
def test_unknown_places(query):
    with pytest.raises(InputError, match="No district"):
        find_district(query)


@pytest.mark.parametrize("name", ["La Merced", "Huacllán", "Succha"])
def test_districts_of_aija_that_changed_zone(name):
    district = find_district(f"Aija/{name}")
    assert (district.zone(OLD), district.zone(NEW)) == (4, 3)
