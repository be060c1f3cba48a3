"""Who may ask the desk for anything, and how much they may send."""

from __future__ import annotations

import json
import re
import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

HOST = "127.0.0.1"
_HEADERS = {
    # Trusted types make it an error for the page to turn any string into markup.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        "require-trusted-types-for 'script'; trusted-types 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_ADD_ON = re.compile(r"[a-z-]+-extension://[\w-]+")


class Guard:
    """Lets through requests that were meant for this server, from its own page, with its token.

    The token is the first step of every path. A cookie would go to all the machine's other ports.
    """

    def __init__(self, app: ASGIApp, port: int, token: str, open_paths: tuple[str, ...]) -> None:
        self._app = app
        self._token = token.encode()
        self._open_paths = open_paths
        ports = (f":{port}", "") if port == 80 else (f":{port}",)
        self._hosts = {name + each for name in (HOST, "localhost") for each in ports}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = self._refusal(scope["path"], Headers(scope=scope))
        app = PlainTextResponse(refusal, 403) if refusal else self._app
        await app(scope, receive, send_with_headers)

    def _refusal(self, path: str, headers: Headers) -> str | None:
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        is_open = path in self._open_paths
        # Another site's name can be made to point here, and its pages could then read the answers.
        if host not in self._hosts:
            return f"The desk answers only at {HOST}."
        if origin not in (None, f"http://{host}") and not (is_open and _ADD_ON.fullmatch(origin)):
            return "The desk does not answer other sites."
        given = path.removeprefix("/").partition("/")[0].encode(errors="replace")
        if not (is_open or secrets.compare_digest(given, self._token)):
            return "This is not the desk’s address. Use the one that “ea desk” printed last."
        return None


async def body(request: Request, limit: int, what: str = "The request") -> bytes:
    """What was sent. If it says that it is too long, it is refused before any of it is read."""
    refusal = HTTPException(413, f"{what} is over the limit of {limit // 10**6} MB.")
    if int(request.headers.get("content-length", 0)) > limit:
        raise refusal
    data = bytearray()
    async for piece in request.stream():
        data += piece
        if len(data) > limit:
            raise refusal
    return bytes(data)


def as_json(data: object, status: int = 200) -> Response:
    # A file's name can hold what UTF-8 cannot.
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return Response(text.encode(errors="replace"), status, media_type="application/json")
