"""The four opinions side by side: in the study, the JSON, the report and the terminal."""

import json

import pytest
from pytest import approx

import pirca
from pirca.cli.app import main
from pirca.examples import example_text
from pirca.language import verbatim
from pirca.report.cross_check.chapter import chapter
from pirca.report.cross_check.words import warnings
from pirca.report.document import Document
from pirca.report.html import render_html
from pirca.studies.cross_check import cross_check
from tests.houses import analysed, box, designed, frames, house
from tests.verification import example
from tests.wall_models.buildings import apart, modelled


@pytest.mark.parametrize("model", ["frame", "strut"])
def test_an_opinion_is_what_the_file_would_give_with_that_model(model):
    opinion, own = cross_check(modelled("shell", box(), box())).opinions[model], modelled(model, box(), box())
    assert opinion.periods == approx([direction.modal_period for direction in own.directions])
    assert [wall.Me for wall in opinion.walls] == approx([wall.Me for wall in own.walls])


def test_it_is_computed_once():
    analysis = modelled("shell", box(), box())
    assert cross_check(analysis) is cross_check(analysis)


def test_a_sound_house_has_nothing_in_dispute():
    found = pirca.to_dict(modelled("frame", box()), cross_check=True)["cross_check"]
    assert (found["chosen"], found["model_dependent"], found["warnings"]) == ("frame", [], [])
    assert [own["applied"] for own in found["models"].values()] == [True] * 4
    assert "cross_check" not in pirca.to_dict(modelled("frame", box()))


def test_refused_models_are_reported_with_their_reasons():
    models = pirca.to_dict(analysed(house(box(type="plain", floor="light"))), cross_check=True)["cross_check"]["models"]
    assert [name for name, own in models.items() if own["applied"]] == ["shell", "frame"]
    assert "no confining frame" in models["strut"]["reason"]
    assert "rigid slab" in models["hand"]["reason"]


def test_a_frame_building_has_one_opinion_and_no_warning():
    result = cross_check(analysed(house(frames())))
    assert (list(result.opinions), result.disputes, warnings(result)) == (["shell"], (), [])


@pytest.mark.external
def test_a_check_that_fails_on_wide_columns_is_warned_of():
    result = cross_check(example.analysis())
    assert result.doubts
    for dispute in result.doubts:
        assert "frame" in dispute.failing
        assert dispute.checks["shell"].status == "pass"
    assert "Cracking in the moderate earthquake passes with" in str(warnings(result)[0].cause)


@pytest.mark.parametrize("name", ["lima-confinada", "lima-armada"])
def test_the_lima_examples_also_pass_on_wide_columns(name):
    result = cross_check(designed(example_text(name, "en")).analysis)
    assert not warnings(result)
    assert not any("frame" in dispute.failing for dispute in result.disputes)


@pytest.mark.parametrize(("language", "words"), [("en", "Wide columns"), ("es", "Columnas anchas")])
def test_the_chapter(language, words):
    name = verbatim("")
    sections = tuple(chapter(designed(house(apart()))))
    page = render_html(Document(name, name, name, sections, name), language)
    assert [section.annex for section in sections] == [False, True]
    assert words in page


def test_the_command(tmp_path, capsys):
    file = tmp_path / "casa.toml"
    file.write_text(house(box(), box()), "utf-8")
    outputs = []
    for more in ([], ["--json"]):
        with pytest.raises(SystemExit) as ending:
            main(["analyze", str(file), "--cross-check", "--lang", "en", *more])
        assert ending.value.code == 0
        outputs.append(capsys.readouterr().out)
    assert "By hand" in outputs[0]
    assert len(outputs[0].splitlines()) <= 24
    assert len(json.loads(outputs[1])["cross_check"]["models"]["hand"]["walls"]) == 8
