"""Reads single keys, and the odd line, from a terminal."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Iterator

if sys.platform == "win32":
    import msvcrt

    def single_keys() -> contextlib.AbstractContextManager[None]:
        return contextlib.nullcontext()

    def read_key() -> str:
        key = msvcrt.getwch()
        if key in "\x00\xe0":
            msvcrt.getwch()
            return ""
        if key == "\x03":
            raise KeyboardInterrupt
        return key

    def read_line(prompt: str) -> str:
        return input(prompt)

else:
    import select
    import termios

    @contextlib.contextmanager
    def _typing(*, by_line: bool) -> Iterator[None]:
        before, mode = termios.tcgetattr(0), termios.tcgetattr(0)
        flags = termios.ICANON | termios.ECHO
        mode[3] = mode[3] | flags if by_line else mode[3] & ~flags
        if not by_line:
            mode[6][termios.VMIN], mode[6][termios.VTIME] = 1, 0
        try:
            termios.tcsetattr(0, termios.TCSANOW, mode)
            yield
        finally:
            with contextlib.suppress(termios.error):
                termios.tcsetattr(0, termios.TCSANOW, before)

    def single_keys() -> contextlib.AbstractContextManager[None]:
        """While this lasts, keys arrive one by one and are not shown."""
        return _typing(by_line=False)

    def read_key() -> str:
        """The next key, or nothing for one such as an arrow, whose code ends in a letter."""
        key = os.read(0, 1)
        if key in (b"", b"\x04"):
            raise EOFError
        if key != b"\x1b":
            return key.decode(errors="ignore")
        while select.select([0], [], [], 0.05)[0]:
            key = os.read(0, 1)
            if not key or (key not in b"[O" and key >= b"@"):
                break
        return ""

    def read_line(prompt: str) -> str:
        with contextlib.suppress(ImportError):
            import readline  # noqa: F401 (importing it gives input() the arrow keys)
        with _typing(by_line=True):
            return input(prompt)
