"""Keeps glibc from handing memory back to the system between the model's batches."""

import sys

#: mallopt's numbers for how much may lie free, and for the size from which a block is mapped apart.
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3
_MEGABYTE = 1 << 20


def keep_freed_memory() -> None:
    """Each batch's arrays would otherwise be mapped, faulted in and zeroed afresh."""
    if sys.platform != "linux":
        return
    try:
        from ctypes import CDLL

        mallopt = CDLL(None).mallopt
    except (ImportError, OSError, AttributeError):
        return
    mallopt(_MMAP_THRESHOLD, 32 * _MEGABYTE)
    mallopt(_TRIM_THRESHOLD, 128 * _MEGABYTE)
