import json
import shutil
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from editors_assistant.engine.session import Session
from editors_assistant.fixing.files import Original
from editors_assistant.review.outcome import corrected_text
from editors_assistant.review.progress import Review

TEXT = "The zorp came first, and nobody minded that at all.\n\nThen a blick came after it.\n"
RELEASED = Path(__file__).parent.parent / "released" / "first"


def terminal(path):
    session = Session()
    original = Original.open(path, session.registry)
    return Review(original, session.check([original.document]).findings)


def test_a_killed_desk_loses_nothing_of_a_dropped_manuscript(start):
    desk = start("--rulebase", "ea.yaml")
    book = desk.open("a.txt", TEXT)
    book.decide("edit", "zorp", text="owl")
    book.decide("query", "blick", text="Which bird?")
    book.send("GET", "downloads/queries", author="A. Reader")
    desk.process.kill()

    desk = start("--rulebase", "ea.yaml")
    assert [each["name"] for each in desk.send("GET", "books").json["recent"]] == ["a.txt"]
    book = desk.open("a.txt", TEXT)
    assert book.download() == TEXT.replace("zorp", "owl")
    assert book.download("queries") == (
        "Queries on a.txt, from A. Reader\n\n"
        "1. Line 3: Then a [blick] came after it.\nWhich bird?\n"
    )


def test_the_desk_and_the_terminal_go_on_with_each_others_work(start, write):
    # A shell's background job ignores Ctrl-C, and the desk would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    desk = start(write("a.txt", TEXT))
    book, review = desk.given(), terminal("a.txt")
    book.decide("accept", "zorp")
    assert terminal("a.txt").current.key.text == "blick"
    # This review was open all the while, and must not save over the desk's decision.
    review.ignore(review.items[1])
    assert book.settled == {"zorp": "accepted", "blick": "ignored"}
    assert book.download() == TEXT.replace("zorp", "word")
    assert Path("a.txt").read_text() == TEXT

    desk.process.send_signal(signal.SIGINT)
    assert desk.process.wait(20) == 130
    assert "Traceback" not in desk.process.stderr.read()


def test_the_terminal_applies_a_choice_of_the_rarer_form_and_keeps_a_query(start, write):
    book = start(write("a.txt", "An email, an email, an e-mail and a zorp.")).given()
    book.decide("choose", group=0, option=1, exceptions=[])
    book.decide("query", "zorp", text="A what?")
    review = terminal("a.txt")
    assert review.current is None
    corrected = corrected_text(review)
    review.original.save(corrected.text)
    review.settle(corrected.made)
    assert Path("a.txt").read_text() == "An e-mail, an e-mail, an e-mail and a zorp."
    assert [text for _, text in corrected_text(terminal("a.txt")).queries] == ["A what?"]


def test_two_desks_deciding_at_once_lose_nothing(start, write):
    write("a.txt", "\n\n".join(f"The zorp has {number} legs." for number in range(40)))
    books = [start("a.txt").given() for _ in range(2)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: books[n % 2].decide("accept", item=n), range(40)))
    assert "zorp" not in books[0].download()


def test_a_manuscript_that_changes_on_disk_is_noticed(start, write):
    book = start(write("a.txt", TEXT)).given()
    book.decide("accept", "zorp")
    book.decide("accept", "blick")
    write("a.txt", TEXT)
    assert not book.state["changed"]
    write("a.txt", "A new opening.\n\n" + TEXT.replace("a blick", "a heron"))
    assert book.state["changed"]
    assert "has changed since" in book.send("GET", "downloads/manuscript").json["error"]

    book.send("POST", "check", {})
    while book.state["progress"] is not None:
        pass
    assert book.decide("ignore", "zorp").status == 409
    assert "A new opening.\n\nThe word came" in book.wait().download()
    assert "no place for 1 earlier decision" in book.manuscript["notices"][0]


def test_the_first_releases_decisions_open_whole_and_are_kept(start, tmp_path):
    shutil.copytree(RELEASED, tmp_path, dirs_exist_ok=True)
    book = start("chapter.txt", "--rulebase", "house.yaml").given()
    assert book.settled["e-mail"] == "ignored"
    book.decide("accept", "Fig. 2")
    old, new = (
        json.loads((folder / "chapter.txt.ea-review.json").read_text())
        for folder in (RELEASED, tmp_path)
    )
    assert new | {"decisions": new["decisions"][:-1]} == old


def test_a_decision_that_cannot_be_saved_is_not_shown_as_made(client):
    book = client.open("unsaved.txt", TEXT)
    obstacle = Path(book.manuscript["path"] + ".ea-review.json")
    obstacle.mkdir()
    assert "not an ordinary file" in book.decide("accept", "zorp").json["error"]
    assert book.settled == {}


def test_a_damaged_decisions_file_is_named_and_never_written_over(client):
    book = client.open("damaged.txt", TEXT)
    path = Path(book.manuscript["path"] + ".ea-review.json")
    path.write_text("{\n<<<<")
    assert book.state["trouble"].startswith("damaged.txt.ea-review.json, line 2")
    assert book.decide("accept", "zorp").status == 422
    assert path.read_text() == "{\n<<<<"


def test_a_new_version_keeps_the_decisions_and_a_namesake_does_not(client):
    client.open("book.txt", TEXT).decide("ignore-rule", "zorp")
    assert len(client.open("book.txt", TEXT + "\nThe end.").settled) == 2
    assert client.open("book.txt", "Another zorp, in quite another book.").settled == {}


def test_decisions_can_be_dropped_with_their_manuscript(client):
    first = client.open("first.txt", TEXT)
    first.decide("ignore", "zorp")
    saved = Path(first.manuscript["path"] + ".ea-review.json").read_bytes()
    book = client.drop("second.txt", TEXT)
    assert book.send("POST", "companions", b"[]", name="x.ea-review.json").status == 422
    book.send("POST", "companions", saved, name="first.txt.ea-review.json")
    assert book.check().settled == {"zorp": "ignored"}


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("cut.docx", b"PK\x03\x04 cut short"),
        ("old.doc", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)),
        ("proofs.pdf", b"%PDF-1.7\n\x00\x01"),
        ("empty.txt", b""),
    ],
)
def test_a_file_that_cannot_be_read_is_explained_and_not_kept(client, name, data):
    error = client.send("POST", "books", data, name=name).json["error"]
    assert error.startswith(name)
    assert name not in client.send("GET", "books").data.decode()


@pytest.mark.parametrize(
    "request_", [{"item": -1}, {"item": 99}, {"item": "0"}, {"item": 0, "choice": 5}, {}]
)
def test_a_malformed_request_changes_nothing(client, request_):
    book = client.open("malformed.txt", TEXT)
    assert (book.decide("accept", **request_).status, book.settled) == (400, {})
