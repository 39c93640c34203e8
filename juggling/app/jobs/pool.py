"""The pool of processes in which scenes are drawn, and counts and searches are made.

Streamlit runs every user in one interpreter, which can use only one core and cannot stop a call.
A click process answers the stages that are given to it. A worker takes anything longer, at a
lower priority. Both run `_serve`, within the same limits.
"""

import gc
import logging
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from queue import Empty, LifoQueue
from typing import Any, NamedTuple

from juggling.support.errors import JugglingError, LimitError
from juggling.support.meter import ADVICE

PROCESSOR_SECONDS = 5
CLOCK_SECONDS = 20
QUEUE_SECONDS = 20
POLL_SECONDS = 0.05
MEGABYTES = 600
IDLE_MEGABYTES = 200  # a process that holds more after a call is replaced
CLICK_PROCESSES = 2
WORKERS = 3
WORKER_NICENESS = 5
# The old objects of a process are mostly its caches, so a full collection frees almost nothing.
COLLECTOR_THRESHOLDS = (4_000, 4, 1_000)

Call = tuple[Callable[..., Any], tuple[Any, ...]]  # a module's own function, and its arguments


class BusyError(JugglingError):
    """The machine's load was the cause, so the same call may well succeed a little later."""


class Outcome(NamedTuple):
    """How a call ended: with a value or with an error."""

    value: Any = None
    error: Exception | None = None
    lasting: bool = True  # whether the same call would end the same way on a quiet machine
    size: int = 0  # pickled

    def result(self) -> Any:  # noqa: ANN401
        if self.error:
            raise type(self.error)(str(self.error))  # afresh, or its tracebacks would pile up
        return self.value


DROPPED = Outcome(error=JugglingError("The work was dropped."), lasting=False)


class Process:
    """A process that starts when it is first needed, and again after it has been stopped."""

    def __init__(self, niceness: int) -> None:
        self._niceness = niceness
        self._process: multiprocessing.process.BaseProcess | None = None

    def call(self, call: Call, unwanted: threading.Event | None = None) -> Outcome:
        """The call is stopped if it passes a limit, or once `unwanted` is set."""
        import psutil

        if self._process is None or not self._process.is_alive():
            self.stop()
            self._process = self._start()
        try:
            self._pipe.send_bytes(pickle.dumps(call))
            if self._pipe.poll(POLL_SECONDS):  # most calls end here, too small to need watching
                reply = self._pipe.recv_bytes()
            else:
                gauge = psutil.Process(self._process.pid)
                began = time.monotonic()
                used_before = sum(gauge.cpu_times()[:2])  # user and system
                while not self._pipe.poll(POLL_SECONDS):
                    busy = sum(gauge.cpu_times()[:2]) - used_before
                    if ending := _reason_to_stop(unwanted, busy, time.monotonic() - began):
                        self.stop()
                        return ending
                reply = self._pipe.recv_bytes()
                if gauge.memory_info().rss > IDLE_MEGABYTES * 2**20:
                    self.stop()
        except (EOFError, OSError, psutil.Error):
            return _death(self.stop())
        outcome: Outcome = pickle.loads(reply)
        return outcome._replace(size=len(reply))

    def stop(self) -> int | None:
        """Its exit code. When the server exits, multiprocessing ends every process."""
        process = self._process
        if process is None:
            return None
        self._process = None
        self._pipe.close()
        process.terminate()
        process.join()
        return process.exitcode

    def _start(self) -> multiprocessing.process.BaseProcess:
        context = multiprocessing.get_context("spawn")  # the one way that every system has
        self._pipe, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs, self._niceness), daemon=True)
        with _deaf_to_ctrl_c():
            process.start()
        theirs.close()
        return process


class Pool:
    """Each process is lent to one caller at a time."""

    def __init__(self) -> None:
        for_clicks = [Process(niceness=0) for _ in range(CLICK_PROCESSES)]
        workers = [Process(WORKER_NICENESS) for _ in range(WORKERS)]
        self._processes = [*for_clicks, *workers]
        self._idle_for_clicks = [_queue_of([process]) for process in for_clicks]
        self._idle_workers = _queue_of(workers)

    def click_process(self, stage: str) -> AbstractContextManager[Process]:
        """A stage always gets the same one, which thus holds its last scene and its map."""
        number = zlib.crc32(stage.encode()) % len(self._idle_for_clicks)
        return _lent_from(self._idle_for_clicks[number])

    def worker(self) -> AbstractContextManager[Process]:
        return _lent_from(self._idle_workers)

    def prepare(self, call: Call) -> None:
        """Make a call in each click process, so that the first user need not wait for it."""
        for idle in self._idle_for_clicks:
            threading.Thread(target=_call_in, args=(idle, call), daemon=True).start()

    def stop(self) -> None:
        for process in self._processes:
            process.stop()


def _queue_of(processes: list[Process]) -> LifoQueue[Process]:
    idle: LifoQueue[Process] = LifoQueue()  # the last one used has the warmest caches
    for process in processes:
        idle.put(process)
    return idle


@contextmanager
def _lent_from(idle: LifoQueue[Process]) -> Iterator[Process]:
    try:
        process = idle.get(timeout=QUEUE_SECONDS)
    except Empty:
        raise BusyError("The server is busy. Try again shortly.") from None
    try:
        yield process
    finally:
        idle.put(process)


def _call_in(idle: LifoQueue[Process], call: Call) -> None:
    with _lent_from(idle) as process:
        process.call(call)


POOL = Pool()


def _reason_to_stop(unwanted: threading.Event | None, busy: float, waited: float) -> Outcome | None:
    """From the seconds that a call has taken, of the processor and by the clock."""
    if unwanted and unwanted.is_set():
        return DROPPED
    if busy > PROCESSOR_SECONDS:
        cause = f"This takes longer than the limit of {PROCESSOR_SECONDS} seconds."
        return Outcome(error=LimitError(f"{cause} {ADVICE}"))
    if waited > CLOCK_SECONDS:
        cause = f"The server is busy, and did not finish this in {CLOCK_SECONDS} seconds."
        return Outcome(error=BusyError(f"{cause} Try again shortly."), lasting=False)
    return None


def _out_of_memory() -> Outcome:
    return Outcome(error=LimitError(f"This passes the limit of {MEGABYTES} MB. {ADVICE}"))


def _death(exit_code: int | None) -> Outcome:
    """The outcome of a call whose process ended under it."""
    if exit_code == -signal.SIGABRT:  # how FLINT and GMP report that they got no memory
        return _out_of_memory()
    return _fault(f"its process ended with code {exit_code}")


def _fault(cause: str) -> Outcome:
    error = JugglingError(f"This failed through a fault in the app, not in your input: {cause}.")
    return Outcome(error=error, lasting=False)


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """Ctrl-C goes to the whole group, but is the server's to handle. Children inherit the mask."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # starting it later would undo the mask
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection, niceness: int) -> None:
    """The whole life of a process: set its limits, then answer calls until the pipe closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Windows has no mask to inherit
    gc.set_threshold(*COLLECTOR_THRESHOLDS)
    if sys.platform != "win32":
        import resource

        os.nice(niceness)
        with suppress(ValueError, OSError):  # not every system lets memory be capped
            resource.setrlimit(resource.RLIMIT_DATA, (MEGABYTES * 2**20,) * 2)
    with suppress(EOFError, OSError):
        while True:
            _take_one_call(pipe)


def _take_one_call(pipe: Connection) -> None:
    """Nothing of the call, which may hold an upload, is kept once this returns."""
    call = pipe.recv_bytes()
    _set_alarm(CLOCK_SECONDS + PROCESSOR_SECONDS)  # it ends a call whose server has been killed
    pipe.send_bytes(_answer(call))
    _set_alarm(0)


def _set_alarm(seconds: int) -> None:
    if hasattr(signal, "alarm"):  # Windows has none
        signal.alarm(seconds)


def _answer(call: bytes) -> bytes:
    """The pickled outcome of a pickled call. An error is sent as its plain kind and its text."""
    try:
        function, arguments = pickle.loads(call)
        return pickle.dumps(Outcome(function(*arguments)))
    except MemoryError:
        outcome = _out_of_memory()
    except LimitError as error:
        outcome = Outcome(error=LimitError(str(error)))
    except JugglingError as error:
        outcome = Outcome(error=JugglingError(str(error)))
    except Exception as error:
        logging.getLogger(__name__).exception("A call failed")
        outcome = _fault(type(error).__name__)
    return pickle.dumps(outcome)
