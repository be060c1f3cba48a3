import socket
import stat
from pathlib import Path

import psutil
import pytest

from editors_assistant.desk.shelf import safe_name


def test_it_listens_on_loopback_only(client):
    sockets = psutil.Process(client.process.pid).net_connections()
    listening = [tuple(each.laddr) for each in sockets if each.status == psutil.CONN_LISTEN]
    assert listening == [("127.0.0.1", client.port)]


@pytest.mark.parametrize("path", ["/", "/books", "/static/main.js", "/wrong/books", "/%C3%A9/"])
def test_nothing_is_served_without_the_token(client, path):
    answer = client.send("GET", path)
    assert answer.status == 403
    assert client.root.strip("/").encode() not in answer.data


def test_each_run_has_its_own_token_and_no_languagetool_unless_asked(client, start):
    other = start()
    assert other.send("GET", "").status == 200
    assert other.send("GET", client.root).status == 403
    assert other.send("GET", "/v2/languages").status == 403


@pytest.mark.parametrize("path", ["books", "/v2/languages"])
def test_another_host_or_origin_is_refused(client, path):
    def status(**headers):
        return client.send("GET", path, headers=headers).status

    assert status(Origin=f"http://127.0.0.1:{client.port}") == 200
    assert status(Host=f"localhost:{client.port}") == 200
    assert status(Host=f"press.example:{client.port}") == 403
    for origin in ("https://press.example", "null", f"http://127.0.0.1:{client.port + 1}"):
        assert status(Origin=origin) == 403
    assert status(Origin="moz-extension://1234") == (403 if path == "books" else 200)


@pytest.mark.parametrize("path", ["", "books", "nothing", "/"])
def test_every_answer_has_the_policy_and_is_not_cached(client, path):
    headers = client.send("GET", path).headers
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(
    "path", ["static/../routes.py", "static/..%2Froutes.py", "books/..", "books/0123456789abcdef"]
)
def test_no_other_file_is_served(client, path):
    assert client.send("GET", path).status == 404


def test_too_large_an_upload_is_refused_before_it_is_sent(client):
    answer = client.send("POST", "books", b"", {"Content-Length": "300000000"}, name="a.txt")
    assert (answer.status, answer.json["error"]) == (413, "The file is over the limit of 200 MB.")


def test_the_limit_holds_for_a_body_of_unstated_length(client):
    book = client.drop("chunks.txt", "Some words.")
    assert book.send("POST", "check", iter([b" " * 1_000_000] * 3)).status == 413


def test_a_copy_is_private_stays_in_its_folder_and_can_be_removed(client):
    book = client.open("../../out.txt", "Far from home.")
    path = Path(book.manuscript["path"])
    assert path.relative_to(client.folder / "data").parts[2:] == (book.id, "manuscript", "out.txt")
    assert stat.S_IMODE(path.parent.parent.stat().st_mode) == 0o700
    book.send("DELETE")
    assert not path.parent.parent.exists()
    assert book.send("GET").status == 404


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("C:\\Books\\Łódź 書.docx", "Łódź 書.docx"),
        ("..", "manuscript"),
        ("nul.txt", "_nul.txt"),
        ("a\x00:\u202eb.md", "a___b.md"),
        ("é" * 300 + ".docx", "é" * 97 + ".docx"),
    ],
)
def test_names_are_made_safe_to_store(name, safe):
    assert safe_name(name) == safe


@pytest.mark.parametrize(
    "naming",
    [
        "extends: {}.yaml",
        "spelling: {{word-lists: [{}.dic]}}",
        "grammar: {{add: [{}.patr]}}",
        "grammar: {{file: {}.patr}}",
        "rules: {{press.list: {{kind: terms, from: {}.csv}}}}",
    ],
)
def test_an_uploaded_rule_base_reads_no_other_file(client, naming):
    files = {
        "yaml": "name: private",
        "dic": "private",
        "patr": "private",
        "csv": "Prefer,Avoid\na,b",
    }
    for extension, text in files.items():
        (client.folder / f"other.{extension}").write_text(text)
    book = client.drop("confined.txt", "Some words.")
    for path in (client.folder / "other", "../../../../../other", "..\\..\\..\\..\\..\\other"):
        direct = {"house.yaml": naming.format(path)}
        indirect = {"house.yaml": "extends: inner.yaml", "inner.yaml": naming.format(path)}
        for sent in (direct, indirect):
            assert "An uploaded rule base may" in book.set_style(sent).json["error"]


def test_an_uploaded_grammar_is_refused_since_it_could_include_any_file(client):
    book = client.drop("confined.txt", "Some words.")
    sent = {"house.yaml": "grammar: {add: [own.patr]}", "own.patr": "include ../name"}
    assert "may not name a grammar" in book.set_style(sent).json["error"]


def test_a_dropped_manuscript_reads_only_the_bibliography_that_came_with_it(client):
    entry = b"@book{ash, title = {Tides}}"
    (client.folder / "other.bib").write_bytes(entry)

    def said(bibliography):
        book = client.drop(
            "cites.tex", f"See \\cite{{ash,elm}}.\n\n\\bibliography{{{bibliography}}}\n"
        )
        book.send("POST", "companions", entry, name="own.bib")
        book.set_style({"house.yaml": "rules: {consistency.citations: on}"})
        told = book.check("/own").manuscript
        return str([told["notices"], [item["message"] for item in told["items"]]])

    assert "elm" in said("own")
    outside = said(client.folder / "other")
    assert "outside the manuscript" in outside
    assert "elm" not in outside


def test_a_house_style_named_by_the_page_is_never_a_path(client):
    book = client.drop("named.txt", "Some words.").check(str(client.folder / "quick.yaml"))
    assert book.state["error"] == "That house style is not installed. Choose another."


def test_a_port_that_is_taken_is_named(ea):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = ea("desk", "--no-browser", "--port", taken.getsockname()[1])
    assert outcome.status == 2
    assert "Choose another with --port" in outcome.err
