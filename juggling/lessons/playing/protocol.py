"""The reply to a request from Learn. Its stage is drawn and sent as any other."""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from msgspec.structs import asdict, replace

from juggling.lessons.homework.worksheet import worksheet
from juggling.lessons.live.answers import mark_sheet
from juggling.lessons.live.phone import on_a_phone
from juggling.lessons.live.projector import MARKS, on_the_projector
from juggling.lessons.live.steering import in_place, in_the_room
from juggling.lessons.playing.actions import LESSON_ACTIONS, after
from juggling.lessons.playing.address import opened
from juggling.lessons.playing.course import LESSON, PUBLISHED, whole_lesson
from juggling.lessons.playing.data import (
    HTML_FIELDS,
    LessonBoard,
    LessonRequest,
    LessonScene,
    Steering,
)
from juggling.lessons.playing.learner import Learner
from juggling.lessons.playing.navigation import published_lessons
from juggling.lessons.playing.page import (
    WORKSHEET,
    Shown,
    bare_lesson,
    lesson_data,
    paragraph,
    refused_lesson,
    with_pictures_question,
)
from juggling.lessons.playing.slides import what_it_holds
from juggling.lessons.work.record import Work
from juggling.lessons.written.handout import HANDOUT, handout
from juggling.stage import protocol
from juggling.stage.board.board import Board
from juggling.stage.board.host import APP, Host
from juggling.stage.board.sharing import links_by_network
from juggling.stage.exports.files import export
from juggling.stage.layout.window import Window
from juggling.stage.protocol import Handlers, after_actions
from juggling.stage.scenes.data import Receipt, Scene
from juggling.stage.scenes.delta import shortened
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import Runner, encoded, plain_call, scene
from juggling.stage.scenes.site import html_on_the_site, on_the_site
from juggling.stage.scenes.summary.tally import Tally, TallyProgress, TallyQuestion
from juggling.support.caches import bounded_cache
from juggling.support.csv_files import csv_file
from juggling.support.errors import JugglingError
from juggling.support.limits import shown

NO_PICTURE = Frame(parts=(), locked=True)


class LessonReply(NamedTuple):
    json: bytes  # a scene
    slow_count: TallyQuestion | None = None  # the scene's tally, if that needs a worker
    for_room: Work | Steering | None = None  # of a live lesson: a student's, or its teacher's


def read_request(body: bytes) -> LessonRequest:
    return protocol.read_request(body, LessonRequest)


def reply_to(
    request: LessonRequest,
    host: Host = APP,
    counted: TallyProgress | None = None,
    run: Runner = plain_call,
) -> LessonReply:
    """The reply to any stage, whether or not it is in a lesson."""
    if request.board.lesson is None:
        return LessonReply(*protocol.reply_to(request, host, counted, run))
    progress = request.board.lesson
    text = host.lessons.get(progress.link.get(PUBLISHED, ""), request.text)
    learner = opened(Learner(progress, request.board.memory, text, request.live))
    with suppress(JugglingError):  # the scene says why there is no lesson
        learner = in_the_room(learner)
    handlers = Handlers(after, _place, _file, LESSON_ACTIONS)
    learner, receipt = after_actions(learner, handlers, request, host, run)
    with suppress(JugglingError):
        learner = run(partial(in_place, learner, has_acted=receipt.acted))
    drawn = _scene(learner, receipt, request, host, run)
    if not host.has_app:
        drawn = _on_the_site(drawn)
    json = encoded(shortened(drawn, request.stage, request.holds))
    return LessonReply(json, for_room=learner.steering if learner.is_teaching else learner.work)


def _place(learner: Learner) -> dict[str, str]:
    """A shared link has none of its sender's answers."""
    published = {PUBLISHED: learner.link[PUBLISHED]} if PUBLISHED in learner.link else {}
    return {"part": learner.part, **published, "step": learner.step}


def _on_the_site(drawn: LessonScene) -> LessonScene:
    if lesson := drawn.lesson:
        words = {name: html_on_the_site(getattr(lesson, name)) for name in HTML_FIELDS}
        drawn = replace(drawn, lesson=replace(lesson, **words))
    return on_the_site(drawn)


def _file(learner: Learner, name: str) -> tuple[str, bytes]:
    live = learner.live
    if name == MARKS and live and live.students is not None:
        sheet = mark_sheet(learner.course, live.students, live.code)
        return f"{sheet.file_stem}.csv", csv_file(*sheet.as_file())
    if name == HANDOUT and not learner.is_marked:
        chapter = whole_lesson(learner.text or "") if learner.part == LESSON else learner.chapter
        return HANDOUT, handout(chapter.title, list(chapter.steps.values())).encode()
    if name != WORKSHEET and learner.board and not learner.is_marked:
        return export(learner.board, name)
    homework = learner.course.homework
    if homework is None:
        raise JugglingError("This step has no such file.")
    return f"worksheet-{homework.seed}.html", worksheet(homework).encode()


def _shown(learner: Learner, request: LessonRequest, host: Host) -> Shown:
    def links(query: Mapping[str, str]) -> dict[str, str]:
        return links_by_network(query, request.page, host)

    name = learner.link.get(PUBLISHED)
    if learner.part == LESSON and name is not None and name not in host.lessons:
        raise JugglingError(f"No lesson called {shown(name)} is published here.")
    task = learner.task
    if learner.live and learner.is_teaching:
        page = on_the_projector(bare_lesson(learner), learner, learner.live, links({}))
    elif learner.live:
        page = on_a_phone(bare_lesson(learner), learner)
    else:
        lesson = lesson_data(learner, lambda query: next(iter(links(query).values())))
        page = Shown(lesson, learner.board, task.frame) if task else Shown(lesson)
    return with_pictures_question(page, task) if task else page


@bounded_cache(megabytes=16, weigh=lambda drawn: 2 * len(encoded(drawn)))
def _picture(board: Board, frame: Frame, window: Window | None, run: Runner) -> Scene:
    """A class comes to a step together, and those with the same window share one drawing."""
    return scene(board, frame, Tally(), window, run)


def _scene(
    learner: Learner, receipt: Receipt, request: LessonRequest, host: Host, run: Runner
) -> LessonScene:
    try:
        lesson, board, frame = run(partial(_shown, learner, request, host))
    except JugglingError as error:
        lesson, board, frame = Shown(refused_lesson(learner, str(error)))
    bar = [*lesson.bar, *published_lessons(learner, host.lessons)]
    lesson = replace(lesson, bar=bar, holds=what_it_holds(lesson, learner.task if board else None))
    if refusal := learner.notice or receipt.refusal:
        lesson = replace(lesson, feedback=lesson.feedback + paragraph(refusal, "refusal"))
    if lesson.has_picture and board and frame:
        drawn = _picture(board, frame, request.window, run)
    else:
        drawn = _picture(Board(), NO_PICTURE, None, plain_call)
    progress = replace(learner.progress, outline=learner.outline)
    drawn = replace(
        drawn,
        board=LessonBoard(drawn.board.link, drawn.board.memory, lesson=progress),
        receipt=replace(receipt, refusal=""),  # the feedback has it
    )
    return LessonScene(**asdict(drawn), lesson=lesson)
