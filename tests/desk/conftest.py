import base64
import http.client
import json
import time
from typing import NamedTuple
from urllib.parse import quote, urlencode, urlsplit

import pytest

from tools.desk_process import desk

#: It needs neither the model nor the parser.
RULES = """
name: Quick
rules:
  consistency.compounds: on
  consistency.dates: on
  press.terms: {kind: terms, prefer: {website: [web-site]}}
  press.odd: {kind: regex, pattern: 'zorp|blick', replace: word, category: spelling}
"""


class Answer(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    data: bytes

    @property
    def json(self):
        return json.loads(self.data)


class Client:
    """Asks what the page would ask."""

    def __init__(self, running, folder):
        self.address, self.process, self.folder = running.address, running.process, folder
        self.port, self.root = urlsplit(self.address).port, urlsplit(self.address).path

    def send(self, method, path, body=None, headers=None, **query):
        """A path that starts with a slash goes without the token."""
        path = path if path.startswith("/") else self.root + path
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        body = json.dumps(body) if isinstance(body, dict) else body
        query = f"?{urlencode(query, quote_via=quote)}" if query else ""
        connection.request(method, path + query, body, headers or {})
        with connection.getresponse() as response:
            answer = Answer(response.status, response.headers, response.read())
        connection.close()
        return answer

    def drop(self, name, data):
        data = data if isinstance(data, bytes) else data.encode()
        answer = self.send("POST", "books", data, name=name)
        assert answer.status == 200, answer.data
        return Book(self, answer.json["id"])

    def open(self, name, data):
        return self.drop(name, data).check()

    def given(self):
        return Book(self, self.send("GET", "books").json["given"]).wait()


class Book:
    def __init__(self, client, id):
        self.client, self.id, self.edition = client, id, None

    def send(self, method, path="", body=None, **query):
        path = f"books/{self.id}/{path}".rstrip("/")
        return self.client.send(method, path, body, edition=self.edition, **query)

    def set_style(self, files):
        sent = {name: base64.b64encode(text.encode()).decode() for name, text in files.items()}
        return self.send("POST", "styles", sent)

    def check(self, house="/given", manner="", thorough=False):
        self.send("POST", "check", {"house": house, "manner": manner, "thorough": thorough})
        return self.wait()

    def wait(self):
        deadline = time.monotonic() + 120
        while (state := self.state)["progress"] is not None:
            assert time.monotonic() < deadline
            time.sleep(0.01)
        self.edition = state["edition"]
        self.manuscript = self.edition and self.send("GET", "manuscript").json
        return self

    @property
    def state(self):
        return self.send("GET").json

    @property
    def settled(self):
        decided = self.state["decisions"]["settled"]
        return {self.words(int(number)): each[0] for number, each in decided.items()}

    def words(self, number):
        item = self.manuscript["items"][number]
        return self.manuscript["blocks"][item["block"]]["text"][item["start"] : item["end"]]

    def decide(self, action, words=None, **more):
        if words is not None:
            numbers = range(len(self.manuscript["items"]))
            more["item"] = next(number for number in numbers if self.words(number) == words)
        return self.send("POST", "decisions", {"action": action, "choice": 0, **more})

    def download(self, what="manuscript"):
        answer = self.send("GET", f"downloads/{what}")
        assert answer.status == 200, answer.data
        return answer.data.decode("utf-8-sig")


@pytest.fixture(scope="session")
def client(tmp_path_factory):
    """One desk for most tests, which keep apart by dropping different manuscripts."""
    folder = tmp_path_factory.mktemp("desk")
    (folder / "quick.yaml").write_text(RULES)
    with desk(folder, "--rulebase", "quick.yaml", "--languagetool", "--port", "0") as running:
        yield Client(running, folder)


@pytest.fixture
def start(write, tmp_path, request):
    """Starts a desk of the test's own, in its working folder."""
    write("ea.yaml", RULES)

    def start_desk(*arguments):
        running = desk(tmp_path, *arguments)
        request.addfinalizer(lambda: running.__exit__(None, None, None))
        return Client(running.__enter__(), tmp_path)

    return start_desk
