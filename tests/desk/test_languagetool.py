import json
from urllib.parse import urlencode

import language_tool_python
import pytest
from language_tool_python.exceptions import LanguageToolError

TEXT = "Look 😀 at the web-site. A zorp 𝒜 sat on it."


@pytest.fixture
def tool(client):
    origin = f"http://127.0.0.1:{client.port}"
    with language_tool_python.LanguageTool("en-GB", remote_server=origin) as tool:
        yield tool


@pytest.fixture
def check(client):
    def post(**fields):
        return client.send("POST", "/v2/check", urlencode({"language": "en-US", **fields}))

    return post


def marked(sent, answer):
    units = sent.encode("utf-16-le")
    spans = ((2 * m["offset"], 2 * (m["offset"] + m["length"])) for m in answer.json["matches"])
    return [units[start:end].decode("utf-16-le") for start, end in spans]


def test_the_real_client_corrects_under_the_house_style(tool):
    assert [(m.rule_id, m.category, m.matched_text) for m in tool.check("A web-site, a zorp.")] == [
        ("press.terms", "HOUSE", "web-site"),
        ("press.odd", "TYPOS", "zorp"),
    ]
    assert tool.correct(TEXT) == "Look 😀 at the website. A word 𝒜 sat on it."


def test_the_real_clients_options_for_rules(tool):
    def rules():
        return [match.rule_id for match in tool.check(TEXT + " It  ended.")]

    tool.disabled_rules = {"press.terms", "WHITESPACE_RULE"}
    assert rules() == ["press.odd"]
    tool.disabled_rules = set()
    tool.disable_spellchecking()
    assert rules() == ["press.terms"]
    tool.enabled_rules = {"house.spacing"}
    assert rules() == ["press.terms", "house.spacing"]
    tool.enabled_rules_only = True
    assert rules() == ["house.spacing"]


def test_the_real_client_is_told_of_the_limit(tool):
    with pytest.raises(LanguageToolError, match="limit of 100,000 characters"):
        tool.check("word " * 20_001)
    with pytest.raises(LanguageToolError, match="limit of 2 MB"):
        tool.check("word " * 1_000_000)


def test_offsets_count_utf_16_units(check):
    answer = check(text=TEXT)
    assert marked(TEXT, answer) == ["web-site", "zorp"]
    match = answer.json["matches"][1]
    assert match["sentence"] == "A zorp 𝒜 sat on it."
    context = match["context"]
    assert context["text"].encode("utf-16-le")[2 * context["offset"] :].startswith(b"z\0o\0")


def test_markup_is_passed_over_counted_and_never_replaced(check):
    pieces = [
        {"markup": "<p title='zorp 😀'>", "interpretAs": "\n\n"},
        {"text": "A zorp has a web-"},
        {"markup": "<b>"},
        {"text": "site."},
    ]
    answer = check(data=json.dumps({"annotation": pieces}))
    sent = "".join(piece.get("text") or piece["markup"] for piece in pieces)
    assert marked(sent, answer) == ["zorp", "web-<b>site"]
    assert [m["replacements"] for m in answer.json["matches"]] == [[{"value": "word"}], []]
    assert marked(TEXT, check(data=json.dumps({"text": TEXT}))) == ["web-site", "zorp"]


def test_a_missing_word_is_shown_on_the_word_before(check):
    text = "She went to the shop and wanted buy some bread."
    answer = check(text=text, enabledCategories="GRAMMAR", enabledOnly="true")
    (words,), (match,) = marked(text, answer), answer.json["matches"]
    assert words
    assert "wanted to buy" in text.replace(words, match["replacements"][0]["value"])


def test_picky_adds_the_style_rules(check):
    text = "The gate was opened by the porter."
    assert check(text=text).json["matches"] == []
    assert check(text=text, level="picky").json["matches"][0]["rule"]["category"]["id"] == "STYLE"


def test_text_that_libreoffice_leaves_unencoded_is_read_whole(client):
    text = "Fish & chips + 100%20 peas, and a zorp."
    answer = client.send("POST", "/v2/check", f"text={text}&language=en-US")
    assert marked(text, answer) == ["zorp"]


def test_get_works_and_so_does_empty_text(client):
    answer = client.send("GET", "/v2/check", text="", language="auto", preferredVariants="en-GB")
    assert (answer.json["matches"], answer.json["language"]["code"]) == ([], "en-GB")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({}, "either 'text' or 'data'"),
        ({"text": "a", "data": "{}"}, "either 'text' or 'data'"),
        ({"data": "{"}, "must be JSON"),
        ({"data": '{"annotation": [{"text": 1}]}'}, "must be JSON"),
        ({"text": "Hallo", "language": "de-DE"}, "Only English"),
        ({"text": "a", "enabledOnly": "true"}, "needs 'enabledRules'"),
    ],
)
def test_a_bad_request_gets_its_cause(check, fields, cause):
    answer = check(**fields)
    assert answer.status == 400
    assert cause in answer.data.decode()
