"""Runs the desk on the loopback address."""

from __future__ import annotations

import os
import secrets
import socket
from collections.abc import Sequence

import uvicorn
from starlette.applications import Starlette
from starlette.routing import BaseRoute, Mount, Route

from ..base.errors import EditorsAssistantError
from .guard import HOST, Guard


class Server:
    """It listens from the moment that it is made, so its address can be opened at once."""

    def __init__(self, port: int) -> None:
        try:
            self._socket = socket.create_server((HOST, port))
        except OSError as error:
            cause = os.strerror(error.errno) if error.errno else error
            raise EditorsAssistantError(
                f"The desk cannot use port {port}: {cause}. Choose another with --port."
            ) from None
        # Without this, an answer's body can wait 40 ms for its headers to be acknowledged.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.port: int = self._socket.getsockname()[1]
        self.origin = f"http://{HOST}:{self.port}"
        self._token = secrets.token_urlsafe(24)
        self.address = f"{self.origin}/{self._token}/"

    def run(self, routes: Sequence[BaseRoute], open_routes: Sequence[Route] = ()) -> None:
        """Serve until interrupted. Only `open_routes` can be reached without the token."""
        app = Starlette(routes=[*open_routes, Mount(f"/{self._token}", routes=routes)])
        config = uvicorn.Config(
            Guard(app, self.port, self._token, tuple(route.path for route in open_routes)),
            # A log would hold the token and the names of manuscripts.
            access_log=False,
            log_level="critical",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        uvicorn.Server(config).run([self._socket])
