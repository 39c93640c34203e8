import json
import multiprocessing
import os
import signal
import time
from contextlib import contextmanager
from uuid import uuid4

import msgspec
import psutil
import pytest

from juggling import JugglingError, LimitError, parse
from juggling.app.jobs import clicks, count_reports, list_reports, pool
from juggling.app.jobs.job import SHARED_OUTCOMES, Job
from juggling.app.jobs.pool import POOL, BusyError
from juggling.counting.survey import primes_within_reach
from juggling.lessons.playing.protocol import read_request
from juggling.model.rules import Rules
from juggling.patterns.placing import text_of
from juggling.stage.board.host import APP
from juggling.stage.board.links import board_of
from juggling.stage.layout.window import LAPTOP
from juggling.stage.protocol import reply_to
from juggling.support import caches
from tests.app.work import hold, missing_key
from tests.stage.clicking import received, request_from
from tests.strategies import family_of, stroll

EXAMPLE = family_of((1, 2), (1, 2), 2)
REFRESH = {"do": "refresh"}
SLOW_TO_COUNT = {"walk": "(db97531)^4"}
TOO_SLOW_TO_COUNT = {"walk": "(db97531^5)", "capacity": "2"}
SLOW_TO_DRAW = {"walk": "5", "max_throw": "14", "diagram": "whole"}


@pytest.fixture(autouse=True, scope="module")
def stopped_afterwards():
    yield
    POOL.stop()


def run(function, *arguments):
    return Job(function, *arguments, kept_in={}).result()


class Stage:
    def __init__(self, link=None):
        self.name = uuid4().hex
        self.board = board_of(link or {"walk": "531"})

    def request(self, *actions, holds=0):
        about = {"stage": self.name, "holds": holds, "window": msgspec.to_builtins(LAPTOP)}
        return request_from(self.board, *actions) | about

    def send(self, *actions, holds=0):
        body = json.dumps(self.request(*actions, holds=holds)).encode()
        return json.loads(clicks.answer(read_request(body), APP).json)

    def counted(self):
        while (scene := self.send(REFRESH))["waiting"]:
            time.sleep(0.05)
        return scene


def process_of(stage):
    with POOL.click_process(stage) as process:
        return process.call((os.getpid, ())).result()


@contextmanager
def all_workers_busy(folder):
    jobs = [Job(hold, folder, str(number)) for number in range(pool.WORKERS)]
    while len(list(folder.iterdir())) < pool.WORKERS:
        time.sleep(0.02)
    yield
    for job in jobs:
        job.cancel()
    assert all(job.wait(60) for job in jobs)


def test_work_runs_in_a_spawned_worker_that_is_used_again():
    first = run(os.getpid)
    assert first != os.getpid()
    assert run(os.getpid) == first
    assert "spawn_main" in " ".join(psutil.Process(first).cmdline())


def test_an_outcome_is_remembered():
    assert Job(time.time_ns).result() == Job(time.time_ns).result()


def test_counts_come_back_whole():
    assert run(count_reports.sequences, EXAMPLE, 10)["periodic"][3] == 62
    assert run(count_reports.formulae, EXAMPLE).periodic.recurrence == (8, -13)
    primes = run(primes_within_reach, EXAMPLE, 13, 2)
    assert (primes[:4], len(primes)) == ([0, 2, 10, 45], 13)


def test_errors_come_back():
    with pytest.raises(JugglingError, match="not closed"):
        run(parse, "[43")


@pytest.mark.parametrize(
    ("call", "cause"),
    [((missing_key,), "KeyError"), ((os._exit, 7), "code 7")],
)
def test_a_crash_is_not_called_a_limit(call, cause):
    kept = {}
    with pytest.raises(JugglingError, match=f"fault in the app.*{cause}") as caught:
        Job(*call, kept_in=kept).result()
    assert not isinstance(caught.value, LimitError)
    assert not kept
    assert run(abs, -1) == 1


def test_work_past_the_time_limit_is_ended_and_not_tried_again(monkeypatch):
    worker = run(os.getpid)
    monkeypatch.setattr(pool, "PROCESSOR_SECONDS", 0.2)
    with pytest.raises(LimitError, match=r"limit of 0\.2 seconds"):
        Job(sum, range(10**12)).result()
    assert Job(sum, range(10**12)).wait(0)
    assert worker not in [child.pid for child in multiprocessing.active_children()]


def test_a_busy_machine_is_not_held_against_the_question(monkeypatch):
    with monkeypatch.context() as hurried:
        hurried.setattr(pool, "CLOCK_SECONDS", 0.1)
        with pytest.raises(BusyError, match="server is busy"):
            Job(time.sleep, 0.5).result()
    assert Job(time.sleep, 0.5).result() is None


def test_work_past_the_memory_limit_is_ended():
    with pytest.raises(LimitError, match="600 MB"):
        run(bytearray, 2**30)


def test_a_process_that_dies_while_idle_costs_no_answer():
    for pid in (run(os.getpid), process_of("a stage")):
        (child,) = (each for each in multiprocessing.active_children() if each.pid == pid)
        assert child.daemon
        os.kill(pid, signal.SIGTERM)
        child.join()
    assert run(abs, -0.5) == 0.5
    assert process_of("a stage") != pid


def test_stages_share_two_click_processes_and_each_keeps_to_one():
    first, again = ([process_of(name) for name in "abcdefgh"] for _ in range(2))
    assert first == again
    assert len({os.getpid(), run(os.getpid), *first}) == 4


def test_a_click_process_gives_the_reply_that_a_worker_would():
    stage = Stage()
    typed = {"do": "type", "text": "441"}
    with POOL.worker() as worker:
        reply = worker.call((reply_to, (received(stage.request(typed)),))).result()
    from_worker = json.loads(reply.json)
    assert from_worker["board"]["link"]["walk"] == "441"
    assert stage.send(typed) | {"sent": 0} == from_worker | {"sent": 0}


def test_no_click_waits_for_the_workers_and_busy_does_not_stick(tmp_path, monkeypatch):
    counting, drawing = Stage(SLOW_TO_COUNT), Stage(SLOW_TO_DRAW)
    with all_workers_busy(tmp_path), monkeypatch.context() as hurried:
        hurried.setattr(pool, "QUEUE_SECONDS", 0.1)
        assert Stage().send({"do": "throw", "throws": "3"})["board"]["link"]["walk"] == "5313"
        assert counting.send(REFRESH)["waiting"]
        with pytest.raises(BusyError):
            drawing.send(REFRESH)
        assert counting.send(REFRESH)["waiting"]
    assert "fit this diagram" in json.dumps(counting.counted()["summary"])
    assert not counting.send(REFRESH)["waiting"]
    assert drawing.send(REFRESH)["views"]["diagram"]["whole"]


def test_another_walk_drops_a_slow_count(monkeypatch):
    monkeypatch.setattr(pool, "PROCESSOR_SECONDS", 600)
    stage = Stage(TOO_SLOW_TO_COUNT)
    worker = run(os.getpid)
    assert stage.send(REFRESH)["waiting"]
    assert stage.send(REFRESH)["waiting"]
    assert not stage.send({"do": "type", "text": "531"})["waiting"]
    deadline = time.monotonic() + 20
    while psutil.pid_exists(worker) and time.monotonic() < deadline:
        time.sleep(0.02)
    assert not psutil.pid_exists(worker)


def test_what_passes_a_limit_is_refused_and_the_verdict_is_still_given():
    request = received(Stage(SLOW_TO_DRAW).request({"do": "throw", "throws": "5"}))
    with POOL.click_process(request.stage) as process:
        call = (clicks.reply_refusing, (request, APP, None, "It is too large."))
        scene = json.loads(process.call(call).result().json)
    assert scene["board"]["link"]["walk"] == "55"
    assert {view["problem"] for view in scene["views"].values()} == {"It is too large."}
    assert scene["summary"]["verdict"]


@pytest.mark.parametrize("beats", [5, 14, 27])
def test_a_map_is_laid_out_in_the_click_process_where_its_clicks_will_find_it(beats):
    rules = Rules(5, 1, 8, synchronous=True)
    stage = Stage({"walk": text_of(stroll(rules, beats, 0), rules), "max_throw": "8"})
    reply = clicks.reply_if_brief(received(stage.request(REFRESH)), APP, None)
    assert json.loads(reply.json)["views"]["diagram"]["whole"]


def test_a_scene_is_shortened_only_against_the_one_that_the_browser_holds():
    stage = Stage()
    first = stage.send(REFRESH)
    second = stage.send({"do": "throw", "throws": "3"}, holds=first["sent"])
    after_a_lost_reply = stage.send({"do": "throw", "throws": "3"}, holds=first["sent"])
    POOL.stop()
    after_a_restart = stage.send(REFRESH, holds=after_a_lost_reply["sent"])
    replies = [first, second, after_a_lost_reply, after_a_restart]
    assert ["isShortened" in reply for reply in replies] == [False, True, False, False]
    assert after_a_restart["views"] == first["views"]


def test_a_list_is_remembered_only_in_its_own_session():
    data = b"Some name 531\n" * 500
    kept = {}
    report = Job(
        list_reports.checked_lists, (list_reports.GivenFile("list", data),), kept_in=kept
    ).result()
    assert len(report.rows) == 500
    assert (
        Job(
            list_reports.checked_lists, (list_reports.GivenFile("list", data),), kept_in=kept
        ).result()
        is report
    )
    assert not any("Some name" in repr(arguments) for _, arguments in SHARED_OUTCOMES)


def test_reading_a_list_leaves_none_of_it_in_a_cache():
    list_reports.checked_lists([list_reports.GivenFile("list", b"Some name 531\n")])
    reading = ("juggling.patterns.lists", "juggling.patterns.parsing")
    assert not [each for each in caches._cached_functions if each.__module__.startswith(reading)]
