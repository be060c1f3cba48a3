"""Shares the blocks of a manuscript out among processes."""

from __future__ import annotations

import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ..base.document import Block
from ..base.errors import EditorsAssistantError, describe
from ..base.memory import keep_freed_memory
from ..base.threads import hold_blas_to_one_thread
from ..contract.registry import Registry
from ..rulebase.build import build_rulebase
from ..rulebase.model import Recipe
from .blocks import BlockChecker, BlockResult

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

#: About 4,000 words. Chunks never depend on the number of jobs, so neither do the model's batches.
CHUNK_CHARACTERS = 24_000
#: A worker has to load the model and the grammar, which does not pay for less work than this.
CHUNKS_PER_WORKER = 2
#: More workers than this save little time on one book, and each takes memory.
MAX_DEFAULT_JOBS = 8

_IN_FLIGHT = 256
#: The checker that a worker last built, and the order that described it. Threads have one each,
#: because an analyser keeps working state.
_worker = threading.local()


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MAX_DEFAULT_JOBS)


def cut_into_chunks(blocks: Sequence[Block]) -> list[list[Block]]:
    chunks: list[list[Block]] = []
    left, room = sum(len(block.text) for block in blocks), 0
    # A long book ends in smaller chunks, so that the workers finish together.
    least = CHUNK_CHARACTERS // 6 if left > 8 * CHUNK_CHARACTERS else CHUNK_CHARACTERS
    for block in blocks:
        if room <= 0:
            chunks.append([])
            room = max(min(left // 3, CHUNK_CHARACTERS), least)
        chunks[-1].append(block)
        left, room = left - len(block.text), room - len(block.text)
    return chunks


@contextmanager
def process_pool(jobs: int) -> Iterator[Executor]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    can_fork = sys.platform == "linux" and threading.active_count() == 1
    context = multiprocessing.get_context("fork" if can_fork else "spawn")
    # Windows cannot wait on more than 61 processes.
    pool = ProcessPoolExecutor(min(jobs, 61), context, initializer=_start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def share_out(
    executor: Executor,
    chunks: Sequence[Sequence[Block]],
    recipe: Recipe,
    registry: Registry,
    meanwhile: Callable[[], None] | None = None,
) -> Iterator[list[BlockResult]]:
    """Each chunk's results, in order. `meanwhile` is called once the workers have their first."""
    import pickle
    from concurrent.futures import BrokenExecutor

    absent = tuple(plugin.name for plugin in registry.plugins if plugin.status != "enabled")
    expected = tuple(plugin.name for plugin in registry.plugins if plugin.status == "enabled")
    order = pickle.dumps((recipe, absent, expected))
    waiting: deque[Future[list[BlockResult]]] = deque()
    try:
        waiting += (executor.submit(_check_chunk, order, chunk) for chunk in chunks[:_IN_FLIGHT])
        if meanwhile:
            meanwhile()
        for chunk in chunks[_IN_FLIGHT:]:
            yield waiting.popleft().result()
            waiting.append(executor.submit(_check_chunk, order, chunk))
        while waiting:
            yield waiting.popleft().result()
    except BrokenExecutor:
        raise EditorsAssistantError(
            "A worker process died, perhaps for lack of memory, so the check is not complete. "
            "Try again with --jobs 1."
        ) from None
    except EditorsAssistantError:
        raise
    except Exception as error:
        raise EditorsAssistantError(
            f"A worker failed ({describe(error)}), so the check is not complete. "
            "Try again with --jobs 1."
        ) from error
    finally:
        for future in waiting:
            future.cancel()


def _check_chunk(order: bytes, blocks: Sequence[Block]) -> list[BlockResult]:
    """Runs in a worker, which builds the rule base once from the plugins installed there."""
    import pickle

    if getattr(_worker, "order", None) != order:
        recipe, absent, expected = pickle.loads(order)
        registry = Registry(absent)
        running = [plugin.name for plugin in registry.plugins if plugin.status == "enabled"]
        if differing := sorted(set(expected).symmetric_difference(running)):
            raise EditorsAssistantError(
                f"A worker does not have the same plugins: {', '.join(differing)}. "
                "Install the same ones everywhere."
            )
        _worker.checker = BlockChecker(build_rulebase(recipe, registry), registry)
        _worker.order = order
    checker: BlockChecker = _worker.checker
    return checker.check(blocks)


def _start_worker() -> None:
    import signal

    # Ctrl-C reaches the whole process group, and it is for the parent to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    hold_blas_to_one_thread()
    keep_freed_memory()
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
