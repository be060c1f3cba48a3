"""Saves files so that nothing can be lost."""

from __future__ import annotations

import contextlib
import os
import stat
from pathlib import Path

from .errors import EditorsAssistantError


def write_atomically(path: Path, data: bytes, *, unless_changed_from: bytes | None = None) -> None:
    """Leave either the old file or the whole new one, with the old one's owner and permissions."""
    target = Path(os.path.realpath(path))
    if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
        cause = "is read-only" if target.is_file() else "is not an ordinary file"
        raise EditorsAssistantError(f"{path} {cause}, so it was left as it is.")
    draft = target.with_name(f".ea-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if target.exists():
                _copy_ownership(target.stat(), draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if unless_changed_from is not None and target.read_bytes() != unless_changed_from:
            raise EditorsAssistantError(
                f"{path} has changed since it was read, so it was left as it is. Try again."
            )
        draft.replace(target)
    except OSError as error:
        raise EditorsAssistantError(f"{path} cannot be written: {error.strerror}.") from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _copy_ownership(old: os.stat_result, draft: Path) -> None:
    if hasattr(os, "chown"):
        for owner in ((-1, old.st_gid), (old.st_uid, -1)):
            with contextlib.suppress(OSError):
                os.chown(draft, *owner)
    draft.chmod(stat.S_IMODE(old.st_mode))
