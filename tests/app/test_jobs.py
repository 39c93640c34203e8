import json
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections import deque
from functools import partial

import msgspec
import pytest

from juggling import JugglingError, LimitError, Siteswap, parse
from juggling.app.jobs import count_reports, crowd, list_reports, running, stages, workers
from juggling.app.jobs.running import Job, LatestJob, run, run_for_stage
from juggling.counting.survey import primes_within_reach
from juggling.model import caches
from juggling.model.rules import Rules
from juggling.patterns.lists import guessing
from juggling.patterns.placing import text_of
from juggling.stage.board.links import board_of
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import scene
from juggling.stage.scenes.tally import Tally, full_tally
from juggling.stage.scenes.window import LAPTOP
from tests.app.work import missing_key, slowly, unmetered
from tests.stage.clicking import request_from
from tests.strategies import family_of, stroll

EXAMPLE = family_of((1, 2), (1, 2), 2)


@pytest.fixture(autouse=True, params=sorted({workers.START_METHOD, "spawn"}))
def fresh_server(request, monkeypatch):
    """Windows and macOS spawn their workers, so every test runs that way too."""
    monkeypatch.setattr(workers, "START_METHOD", request.param)
    monkeypatch.setattr(crowd, "_recent", deque(maxlen=crowd.CROWD))
    monkeypatch.setattr(crowd, "_helpers_starting", threading.Lock())
    monkeypatch.setattr(crowd, "_helpers_ready", threading.Event())
    running._outcomes.clear()
    stages._stages.clear()
    yield
    for pool in (running._workers, *crowd._helpers):
        for worker in pool.workers:
            worker.stop()


@pytest.fixture
def helped(monkeypatch):
    """Makes calls for one stage, once a crowd has started the helpers."""
    monkeypatch.setattr(crowd, "WITHIN_SECONDS", 600)
    for_one_stage = partial(crowd.helped, "a stage")
    assert all(for_one_stage(os.getpid) is None for _ in range(crowd.CROWD - 1))
    for_one_stage(os.getpid)
    assert crowd._helpers_ready.wait(60)
    return for_one_stage


def reply_to(action, holds=0):
    """The scene that one stage gets for an action on 531."""
    about_stage = {"stage": "a stage", "holds": holds, "window": msgspec.to_builtins(LAPTOP)}
    request = request_from(board_of({"walk": "531"}), action) | about_stage
    return json.loads(stages.scene_for(json.dumps(request).encode(), None))


def test_slow_work_runs_in_a_worker_that_is_used_again():
    first = run(slowly, os.getpid)
    assert first != os.getpid()
    assert run(slowly, slowly, os.getpid) == first


def test_an_outcome_is_remembered():
    assert run(slowly, time.time_ns) == run(slowly, time.time_ns)


def test_a_small_question_starts_no_process():
    assert run(count_reports.sequences, EXAMPLE, 10)["periodic"][3] == 62
    assert run(count_reports.formulae, EXAMPLE).periodic.recurrence == (8, -13)
    assert run(primes_within_reach, EXAMPLE, 8, 0.5)[:4] == [0, 2, 10, 45]
    assert multiprocessing.active_children() == []


def test_a_small_question_does_not_wait_behind_slow_ones():
    slow = [Job(slowly, time.sleep, 600 + number) for number in range(4)]
    assert Job(count_reports.formulae, EXAMPLE).wait(0)
    for job in slow:
        job.cancel()
    assert all(job.wait(60) for job in slow)


def test_a_brief_try_does_not_settle_for_fewer_terms():
    assert len(run(primes_within_reach, EXAMPLE, 13, 2)) == 13


def test_errors_come_back():
    with pytest.raises(JugglingError, match="not closed"):
        run(slowly, parse, "[43")


@pytest.mark.parametrize(
    ("call", "cause"),
    [((missing_key,), "KeyError"), ((os._exit, 7), "code 7")],
)
def test_a_crash_is_not_called_a_limit(call, cause):
    with pytest.raises(JugglingError, match=f"fault in the app.*{cause}") as caught:
        run(slowly, *call)
    assert not isinstance(caught.value, LimitError)
    assert not running._outcomes
    assert run(slowly, abs, -1) == 1


def test_work_past_the_time_limit_is_ended_and_not_tried_again(monkeypatch):
    monkeypatch.setattr(workers, "PROCESSOR_SECONDS", 0.2)
    with pytest.raises(LimitError, match=r"limit of 0\.2 seconds"):
        run(slowly, sum, range(10**12))
    assert Job(slowly, sum, range(10**12)).wait(0)
    assert multiprocessing.active_children() == []


def test_a_busy_machine_is_not_held_against_the_question(monkeypatch):
    with monkeypatch.context() as hurried:
        hurried.setattr(workers, "CLOCK_SECONDS", 0.1)
        with pytest.raises(LimitError, match="server is busy"):
            run(slowly, time.sleep, 0.5)
    assert run(slowly, time.sleep, 0.5) is None


def test_work_past_the_memory_limit_is_ended():
    with pytest.raises(LimitError, match="600 MB"):
        run(slowly, bytearray, 2**30)


def test_asking_again_finds_the_same_job_and_another_question_drops_it():
    latest, walk = LatestJob(), parse("(db97531^5)").walk
    job = latest.of(full_tally, Siteswap.of(walk), Rules(7, 2, 13))
    assert len(walk.states) == 36  # a cached property, which must not change the job's key
    assert latest.of(full_tally, Siteswap.of(walk), Rules(7, 2, 13)) is job
    assert latest.of(abs, -1).result() == 1
    with pytest.raises(JugglingError, match="dropped"):
        job.result()


def test_a_worker_that_dies_while_idle_costs_no_answer():
    first = run(slowly, os.getpid)
    (worker,) = multiprocessing.active_children()
    assert worker.daemon
    os.kill(first, signal.SIGTERM)
    worker.join()
    assert run(slowly, abs, -0.5) == 0.5


@pytest.mark.parametrize("beats", [5, 14, 27])
def test_a_map_is_laid_out_in_the_server_where_its_clicks_will_find_it(beats):
    rules = Rules(5, 1, 8, synchronous=True)
    link = {"walk": text_of(stroll(rules, beats, 0), rules), "max_throw": "8"}
    drawn = scene(board_of(link), Frame(), Tally(), run=run_for_stage)
    assert drawn.views["diagram"].whole
    assert multiprocessing.active_children() == []


def test_a_scene_is_shortened_only_against_the_one_that_the_browser_holds():
    first = reply_to({"do": "refresh"})
    second = reply_to({"do": "throw", "throws": "3"}, holds=first["sent"])
    after_a_lost_reply = reply_to({"do": "throw", "throws": "3"}, holds=first["sent"])
    stages._stages.clear()
    after_a_restart = reply_to({"do": "refresh"}, holds=after_a_lost_reply["sent"])
    replies = [first, second, after_a_lost_reply, after_a_restart]
    assert ["isShortened" in reply for reply in replies] == [False, True, False, False]
    assert after_a_restart["views"] == first["views"]


def test_a_crowd_shares_two_helpers_and_each_stage_keeps_to_one(helped):
    first, again = ([crowd.helped(name, os.getpid) for name in "abcdefgh"] for _ in range(2))
    assert first == again
    assert len({os.getpid(), *first}) == 3
    assert all(child.daemon for child in multiprocessing.active_children())


def test_a_helper_gives_the_answer_that_the_server_would(helped, monkeypatch):
    from_helper = reply_to({"do": "type", "text": "441"})
    assert not stages._stages
    assert reply_to({"do": "refresh"}, holds=from_helper["sent"])["isShortened"]
    monkeypatch.setattr(crowd, "WITHIN_SECONDS", 0)
    from_server = reply_to({"do": "type", "text": "441"})
    assert stages._stages
    assert from_server["board"]["link"]["walk"] == "441"
    assert from_server | {"sent": 0} == from_helper | {"sent": 0}


def test_a_helper_leaves_a_slow_count_to_the_server(helped):
    assert reply_to({"do": "type", "text": "(db97531)^4"})["waiting"]
    stages._stages["a stage"].count.drop()


def test_a_helper_gives_up_on_what_is_slow_or_passes_the_workers_limits(helped, monkeypatch):
    assert helped(slowly, os.getpid) is None
    assert helped(bytearray, 2**30) is None
    monkeypatch.setattr(workers, "PROCESSOR_SECONDS", 0.2)
    assert helped(sum, range(10**12)) is None


def test_a_helper_that_dies_is_replaced(helped):
    first = helped(os.getpid)
    os.kill(first, signal.SIGTERM)
    assert helped(os.getpid) != first
    assert helped(os.getpid) not in (None, first, os.getpid())


def test_a_try_that_reports_no_work_is_stopped_and_repeated_in_a_worker():
    assert run(unmetered, os.getpid()) != os.getpid()
    assert run(os.getpid) == os.getpid()


def test_a_stack_can_be_read_while_its_thread_runs():
    command = [sys.executable, "-m", "tests.app.stack_reading"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    assert set(done.stdout.split()) == {"__main__", "threading"}


@pytest.mark.parametrize("rows", [1, 500], ids=["in the server", "in a worker"])
def test_a_list_is_remembered_only_in_its_own_session(rows):
    data = b"Some name 531\n" * rows
    memory = {}
    report = Job(list_reports.checked_list, data, memory=memory).result()
    assert len(report.rows) == rows
    assert Job(list_reports.checked_list, data, memory=memory).result() is report
    assert not running._outcomes
    assert not caches._stores[guessing.is_valid]
    assert not caches._stores[guessing.looks_like_a_pattern]
