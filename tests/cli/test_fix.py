import json
import random
import stat
from pathlib import Path

import pytest

from editors_assistant.base.errors import EditorsAssistantError
from editors_assistant.contract.registry import Registry
from editors_assistant.engine import workers
from editors_assistant.fixing.files import Original


@pytest.fixture
def rules(write):
    """A rule base of regular expressions, each with its replacement."""

    def make(*pairs, safe=True):
        rules = {
            f"press.r{n}": {"kind": "regex", "pattern": old, "replace": [new], "safe": safe}
            for n, (old, new) in enumerate(pairs)
        }
        return write("rules.yaml", json.dumps({"rules": rules}, ensure_ascii=False))

    return make


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac-roman"]
)
def test_every_other_byte_stays(ea, write, house, codec, ending):
    text = "“It’s an e-mail”\xa0\n\nThe café’s e-mail  came by\ne-mail. ".replace("\n", ending)
    file = Path(write("My Book.TXT", text.encode(codec)))
    file.chmod(0o640)
    assert ea("fix", file, "-r", house).status == 0
    expected = text.replace("s e-mail", "s email").replace("e-mail.", "email.")
    assert file.read_bytes() == expected.encode(codec)
    assert stat.S_IMODE(file.stat().st_mode) == 0o640
    assert sorted(path.name for path in Path().iterdir()) == ["My Book.TXT", house]


def test_two_fixes_after_an_emoji_both_land(ea, write, house):
    ea("fix", write("a.md", "👩‍👩‍👧 An e-mail, *an e-mail*, `e-mail`."), "-r", house)
    assert Path("a.md").read_text() == "👩‍👩‍👧 An email, *an email*, `e-mail`."


def test_unsafe_fixes_must_be_asked_for(ea, write, rules):
    file, rulebase = write("a.txt", "We was late.\n"), rules(("was", "were"), safe=False)
    assert "--unsafe" in ea("fix", file, "-r", rulebase).err
    diff = ea("fix", file, "-r", rulebase, "--unsafe", "--diff").out
    assert diff == "--- a.txt\n+++ a.txt\n@@ -1 +1 @@\n-We was late.\n+We were late.\n"
    ea("fix", file, "-r", rulebase, "--unsafe", "--output", "b.txt")
    assert Path("a.txt").read_text() == "We was late.\n"
    assert Path("b.txt").read_text() == "We were late.\n"


def test_of_overlapping_fixes_one_is_made_and_chains_are_followed(ea, write, rules):
    rulebase = rules(("red boat", "blue boat"), ("boat house", "shed"), ("blue boat", "skiff"))
    ea("fix", write("a.txt", "The red boat house."), "-r", rulebase)
    assert Path("a.txt").read_text() == "The skiff house."


def test_rules_that_never_settle_are_left_out(ea, write, rules):
    rulebase = rules(("grey", "gray"), ("gray", "grey"), ("o", "oo"), ("teh", "the"))
    outcome = ea("fix", write("a.txt", "On teh grey road."), "-r", rulebase)
    assert Path("a.txt").read_text() == "On the grey road."
    assert outcome.err.count("never stops") == 3


def test_a_fix_that_would_turn_into_markup_is_not_made(ea, write, rules):
    rulebase = rules(("web site", "website"), ("One", "1"), ("teh", "the"))
    ea("fix", write("a.md", "See teh _web_ site.\n\nOne. Then teh rest.\n"), "-r", rulebase)
    assert Path("a.md").read_text() == "See the _web_ site.\n\nOne. Then the rest.\n"


def test_a_replacement_that_the_encoding_cannot_hold_leaves_the_file(ea, write, rules):
    data = "The café plays Dvorak.".encode("cp1252")
    outcome = ea("fix", write("a.txt", data), "-r", rules(("Dvorak", "Dvořák"), ("The", "A")))
    assert (outcome.status, Path("a.txt").read_bytes()) == (2, data)
    assert "cannot hold the “ř”" in outcome.err


def test_a_file_that_changed_meanwhile_is_left(write):
    original = Original.open(write("a.txt", "Old."), Registry())
    write("a.txt", "Newer.")
    with pytest.raises(EditorsAssistantError, match="has changed"):
        original.save("Corrected.")
    assert [path.read_text() for path in Path().iterdir()] == ["Newer."]


def test_jobs_share_a_long_file_out_and_correct_it_alike(ea, write, house, monkeypatch):
    pools, process_pool = [], workers.process_pool
    monkeypatch.setattr(workers, "CHUNK_CHARACTERS", 20)
    monkeypatch.setattr(workers, "process_pool", lambda n: pools.append(n) or process_pool(n))
    text = "".join(f"Send e-mail number {number}.\n\n" for number in range(8))
    ea("fix", write("a.txt", text), "-r", house, "--jobs", "2")
    assert (Path("a.txt").read_text(), set(pools)) == (text.replace("e-mail", "email"), {2})


def test_a_link_stays_a_link(ea, write, house):
    Path("link.txt").symlink_to(write("a.txt", "An e-mail."))
    ea("fix", "link.txt", "-r", house)
    assert Path("link.txt").is_symlink()
    assert Path("a.txt").read_text() == "An email."


def test_a_plugins_reader_is_fixed_if_its_text_is_the_files(ea, write, house, install):
    install(
        "readers",
        """
        def read(path, data, encoding):
            text = data.decode() if path.endswith(".own") else data.decode()[1:]
            return Document(path, "own", text, [Block.plain(text)])

        @hookimpl
        def ea_readers():
            return [Reader("own", [".own", ".cut"], read)]
        """,
    )
    assert ea("fix", write("a.own", "An e-mail."), "-r", house).status == 0
    assert Path("a.own").read_text() == "An email."
    assert "not the file's own" in ea("fix", write("a.cut", "!An e-mail."), "-r", house).err
    assert Path("a.cut").read_text() == "!An e-mail."


WRAPPERS = {
    "md": ["*{}*", "**{}**", "[{}](u)"],
    "html": ["<i>{}</i>", "<a href=u>{}</a>"],
    "tex": ["\\emph{{{}}}", "{{\\bf {}}}"],
}


@pytest.mark.parametrize("extension", WRAPPERS)
def test_fixing_converges_and_keeps_the_markup(ea, write, rules, extension):
    chance = random.Random(6)
    words, wrappers = ["the", "the", "a", "old", "web", "site", "and"], WRAPPERS[extension]

    def phrase():
        plain = chance.choice(" \n").join(chance.choices(words, k=chance.randint(1, 2)))
        return chance.choice(["{}", "{}", *wrappers]).format(plain)

    paragraphs = (" ".join(phrase() for _ in range(8)) + "." for _ in range(30))
    text = ("<p>" if extension == "html" else "\n\n").join(paragraphs)
    rulebase = rules(
        (r"\bthe the\b", "the"), (r"\ba old", "an old"), ("web site", "website"), (r"\band\b", "&")
    )
    file = Path(write(f"a.{extension}", text))
    ea("fix", file, "-r", rulebase)
    once = file.read_text()
    assert "0 corrections" in ea("fix", file, "-r", rulebase).err
    assert file.read_text() == once != text
    assert [c for c in once if c in "*[]()<>{}"] == [c for c in text if c in "*[]()<>{}"]
