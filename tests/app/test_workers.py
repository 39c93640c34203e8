import multiprocessing
import os
import threading
import time
from collections import deque

import pytest

from juggling import JugglingError, LimitError, parse
from juggling.app import crowd, workers


def test_work_runs_in_another_process_and_is_remembered():
    first = workers.apart(os.getpid)
    assert first != os.getpid()
    assert workers.apart(os.getpid) == first


def test_errors_come_back():
    with pytest.raises(JugglingError, match="not closed"):
        workers.apart(parse, "[43")


@pytest.mark.parametrize("call", [(time.sleep, 600), (sum, range(10**12))], ids=["idle", "busy"])
def test_work_past_the_time_limit_is_ended(monkeypatch, call):
    monkeypatch.setattr(workers, "SECONDS", 0.2)
    with pytest.raises(LimitError, match=r"limit of 0\.2 seconds"):
        workers.apart(*call)
    assert multiprocessing.active_children() == []


def test_work_past_the_memory_limit_is_ended():
    with pytest.raises(LimitError, match="MB"):
        workers.apart(bytearray, 2**30)


def test_unwanted_work_is_dropped():
    job = workers.Job(time.sleep, 601)
    assert not job.wait(0.3)
    job.cancel()
    with pytest.raises(JugglingError, match="dropped"):
        job.result()
    assert multiprocessing.active_children() == []


def test_a_crowd_is_served_by_helpers(monkeypatch):
    monkeypatch.setattr(crowd, "_pools", [])
    monkeypatch.setattr(crowd, "_starting", threading.Lock())
    monkeypatch.setattr(crowd, "_recent", deque(maxlen=crowd.CROWD))
    assert crowd.shared_out(os.getpid) == os.getpid()
    deadline = time.monotonic() + 60
    while (served_by := crowd.shared_out(os.getpid)) == os.getpid() and time.monotonic() < deadline:
        time.sleep(0.01)
    crowd._pools[0].terminate()
    assert served_by != os.getpid()
