"""What the page can ask of the server. Every path here comes after the token."""

from __future__ import annotations

import base64
import json
from collections.abc import Callable
from importlib.resources import files
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from ..base.errors import EditorsAssistantError, explain
from ..reports.wording import printable
from ..rulebase.build import build_rulebase
from ..rulebase.layers import MAX_FILES
from ..rulebase.model import Recipe
from . import actions, downloads, styles, views
from .book import Book, Checked
from .guard import as_json, body
from .library import Library
from .shelf import Settings, safe_name

#: Each is a limit in bytes, and what it is the limit of.
_MANUSCRIPT = 200_000_000, "The file"
_COMPANION = 20_000_000, "The upload"
_REQUEST = 2_000_000, "The request"
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}

Handler = Callable[[Request, bytes], object]


class Routes:
    def __init__(self, library: Library) -> None:
        self.library = library
        assets = [*files(__package__).joinpath("static").iterdir()]
        assets.append(files("editors_assistant.reports.html").joinpath("templates", "theme.css"))
        self._assets = {each.name: each.read_bytes() for each in assets if each.is_file()}
        self.routes = [
            self._route("GET", "/", self._asset),
            self._route("GET", "/static/{name}", self._asset),
            self._route("GET", "/books", lambda request, data: views.home(library)),
            self._route("GET", "/thorough", self._try_thorough),
            self._route("POST", "/books", self._add, _MANUSCRIPT),
            self._route("GET", "/books/{id}", self._state),
            self._route("DELETE", "/books/{id}", self._remove),
            self._route("POST", "/books/{id}/companions", self._add_companion, _COMPANION),
            self._route("GET", "/books/{id}/styles", self._styles),
            self._route("POST", "/books/{id}/styles", self._add_style, _COMPANION),
            self._route("POST", "/books/{id}/check", self._check),
            self._route("GET", "/books/{id}/manuscript", self._manuscript),
            self._route("POST", "/books/{id}/parts", self._correct_part),
            self._route("POST", "/books/{id}/decisions", self._decide),
            self._route("GET", "/books/{id}/downloads/{what}", self._download),
        ]

    def _route(
        self, method: str, path: str, handler: Handler, limit: tuple[int, str] = _REQUEST
    ) -> Route:
        """Whatever goes wrong reaches the page as a sentence."""

        async def endpoint(request: Request) -> Response:
            try:
                answer = await run_in_threadpool(handler, request, await body(request, *limit))
                return answer if isinstance(answer, Response) else as_json(answer)
            except ClientDisconnect:
                return Response(status_code=400)
            except HTTPException as error:
                return as_json({"error": error.detail}, error.status_code)
            except Exception as error:
                message = explain(error)
                if book := self.library.book(request.path_params.get("id", "")):
                    message = book.plainly(message)
                is_expected = isinstance(error, EditorsAssistantError | OSError)
                is_malformed = isinstance(error, ValueError | LookupError | TypeError)
                return as_json(
                    {"error": message}, 422 if is_expected else 400 if is_malformed else 500
                )

        return Route(path, endpoint, methods=[method])

    def _book(self, request: Request) -> Book:
        book = self.library.book(request.path_params["id"])
        if book is None:
            raise HTTPException(404, "That manuscript is no longer on the desk.")
        return book

    def _asset(self, request: Request, data: bytes) -> Response:
        name = request.path_params.get("name", "index.html")
        if name not in self._assets:
            raise HTTPException(404, "There is no such file.")
        return Response(self._assets[name], media_type=_TYPES.get(PurePath(name).suffix))

    def _try_thorough(self, request: Request, data: bytes) -> object:
        """Fails, saying what to install, unless there is a second reader."""
        self.library.setup.registry.language_model().prepare()
        return {}

    def _add(self, request: Request, data: bytes) -> object:
        book, is_revision = self.library.add(request.query_params["name"], data)
        return {"id": book.entry.id, "isRevision": is_revision}

    def _remove(self, request: Request, data: bytes) -> object:
        self.library.remove(self._book(request))
        return {}

    def _add_companion(self, request: Request, data: bytes) -> object:
        book = self._book(request)
        if not book.is_upload:
            raise EditorsAssistantError("Put that file in the manuscript’s own folder.")
        with book.lock:
            book.entry.add_companion(safe_name(request.query_params["name"]), data)
            if book.checked:
                book.check()
        return {}

    def _styles(self, request: Request, data: bytes) -> object:
        return views.own_styles(self._book(request))

    def _add_style(self, request: Request, data: bytes) -> object:
        """A rule base and the files that it names. If they do not load, her earlier ones stay."""
        book, registry = self._book(request), self.library.setup.registry
        sent = {safe_name(name): base64.b64decode(text) for name, text in _fields(data).items()}
        if len(sent) > MAX_FILES:
            raise EditorsAssistantError(f"A house style may have at most {MAX_FILES} files.")
        with book.lock, book.confined():
            earlier = {path.name: path.read_bytes() for path in book.entry.style_folder.glob("*")}
            book.entry.set_style(sent)
            try:
                layers = styles.house_layers(Settings(styles.OWN), book.entry, book.given, registry)
                build_rulebase(Recipe(layers), registry)
            except Exception:
                book.entry.set_style(earlier)
                raise
        return views.own_styles(book)

    def _check(self, request: Request, data: bytes) -> object:
        book, fields = self._book(request), _fields(data)
        with book.lock:
            if fields:
                house, manner = str(fields["house"]), str(fields["manner"])
                book.settings = Settings(house, manner, bool(fields["thorough"]))
                book.entry.remember(book.settings)
            book.check()
            return views.state(book)

    def _state(self, request: Request, data: bytes) -> object:
        book = self._book(request)
        with book.lock:
            return views.state(book, request.query_params.get("revision"))

    def _manuscript(self, request: Request, data: bytes) -> object:
        book = self._book(request)
        with book.lock:
            return views.manuscript(book, _checked(book, request))

    def _correct_part(self, request: Request, data: bytes) -> object:
        book = self._book(request)
        with book.lock:
            actions.correct_part(book, _checked(book, request), _fields(data))
            return views.state(book)

    def _decide(self, request: Request, data: bytes) -> object:
        book = self._book(request)
        with book.lock:
            checked = _checked(book, request)
            checked.record.files.refresh()
            about = actions.act(checked, _fields(data))
            return views.state(book) | {"about": about}

    def _download(self, request: Request, data: bytes) -> Response:
        book = self._book(request)
        self.library.sign_as(printable(request.query_params.get("author", "")).strip())
        author = self.library.author
        with book.lock, book.confined():
            checked = _checked(book, request)
            if book.has_changed():
                raise EditorsAssistantError(
                    f"{book.name} has changed since it was checked, and the download would lack "
                    "those edits. Check it again first."
                )
            checked.record.files.refresh()
            name, content, note = downloads.WRITERS[request.path_params["what"]](checked, author)
        headers = {
            "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, errors='replace')}",
            "X-Note": quote(note),
        }
        return Response(content, headers=headers, media_type="application/octet-stream")


def _checked(book: Book, request: Request) -> Checked:
    if book.checked is None or book.checked.edition != request.query_params.get("edition"):
        raise HTTPException(409, "The manuscript has just been checked again. Do that once more.")
    return book.checked


def _fields(data: bytes) -> dict[str, Any]:
    fields = json.loads(data)
    if not isinstance(fields, dict):
        raise TypeError("a JSON object was expected")
    return fields
