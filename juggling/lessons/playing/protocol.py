"""The reply to a request from Learn. Its stage is drawn and sent as any other."""

from base64 import b64encode
from collections.abc import Mapping
from contextlib import suppress
from functools import partial

from msgspec.structs import replace

from juggling.lessons.homework.worksheet import worksheet
from juggling.lessons.live.answers import mark_sheet
from juggling.lessons.live.phone import on_a_phone
from juggling.lessons.live.projector import MARKS, on_the_projector
from juggling.lessons.live.steering import Steer, in_place, steered
from juggling.lessons.playing.actions import LESSON_ACTIONS, after, opened
from juggling.lessons.playing.page import (
    WORKSHEET,
    Shown,
    bare_lesson,
    lesson_data,
    paragraph,
    refused_lesson,
)
from juggling.lessons.playing.work import Work
from juggling.stage import protocol
from juggling.stage.actions import read_action
from juggling.stage.actions.asking import QUESTIONS, Export, Refresh, Share
from juggling.stage.board.board import Board
from juggling.stage.board.sharing import links_by_network, share
from juggling.stage.exports.files import export
from juggling.stage.protocol import MOST_ACTIONS, Reply, Request
from juggling.stage.scenes.data import Download, Receipt, Scene
from juggling.stage.scenes.delta import shortened
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import Runner, encoded, plain_call, scene
from juggling.stage.scenes.summary.tally import Counted, Tally
from juggling.support.csv_files import csv_file
from juggling.support.errors import JugglingError

NO_PICTURE = Frame(parts=(), locked=True)


def reply_to(
    request: Request,
    listening: str | None = None,
    counted: Counted | None = None,
    run: Runner = plain_call,
) -> Reply:
    """The reply to any stage, whether or not it is in a lesson."""
    if request.board.lesson is None:
        return protocol.reply_to(request, listening, counted, run)
    work = opened(Work(request.board.lesson, request.board.memory, request.text, request.live))
    work, receipt = _carried_out(work, request, listening, run)
    drawn = _scene(work, request, listening, run, receipt.refusal)
    drawn = replace(drawn, receipt=replace(receipt, refusal=""))  # the feedback has it
    return Reply(encoded(shortened(drawn, request.stage, request.holds)), slow_count=None)


def _carried_out(
    work: Work, request: Request, listening: str | None, run: Runner
) -> tuple[Work, Receipt]:
    receipt = Receipt()
    for sent in request.actions[:MOST_ACTIONS]:
        receipt = replace(receipt, done=sent["id"])
        try:
            action = read_action(sent, also=(*LESSON_ACTIONS, Steer, *QUESTIONS))
            if isinstance(action, Export):
                name, content = run(partial(_file, work, action.name))
                download = Download(sent["id"], name, b64encode(content).decode())
                receipt = replace(receipt, download=download)
            elif isinstance(action, Share):
                place = {"part": work.part, "step": work.step}  # and none of the sender's answers
                receipt = replace(receipt, share=share(place, request.page, listening))
            elif isinstance(action, Steer):
                receipt = replace(receipt, acted=True)
                work = steered(work, action)
            elif not isinstance(action, Refresh):
                receipt = replace(receipt, acted=True)
                work = run(partial(after, work, action, str(sent.get("at"))))
        except JugglingError as error:
            receipt = replace(receipt, refusal=str(error))
    if work.live:
        with suppress(JugglingError):  # the scene says why there is no lesson
            work = run(partial(in_place, work, has_acted=receipt.acted))
    return work, receipt


def _file(work: Work, name: str) -> tuple[str, bytes]:
    if name == MARKS and work.live and work.live.students is not None:
        sheet = mark_sheet(work.course, work.live.students, work.live.code)
        return f"{sheet.file_stem}.csv", csv_file(*sheet.as_file())
    if name != WORKSHEET and work.board and not work.is_marked:
        return export(work.board, name)
    homework = work.course.homework
    if homework is None:
        raise JugglingError("This step has no such file.")
    return f"worksheet-{homework.seed}.html", worksheet(homework).encode()


def _shown(work: Work, request: Request, listening: str | None) -> Shown:
    def links(query: Mapping[str, str]) -> dict[str, str]:
        return links_by_network(query, request.page, listening)

    if work.live and work.is_teaching:
        return on_the_projector(bare_lesson(work), work, work.live, links({}))
    if work.live:
        lesson = on_a_phone(bare_lesson(work), work)
    else:
        lesson = lesson_data(work, request.stage, lambda query: next(iter(links(query).values())))
    return Shown(lesson, work.board, work.task.frame) if work.task else Shown(lesson)


def _scene(work: Work, request: Request, listening: str | None, run: Runner, refusal: str) -> Scene:
    try:
        lesson, board, frame = run(partial(_shown, work, request, listening))
    except JugglingError as error:
        lesson, board, frame = Shown(refused_lesson(work, request.stage, str(error)))
    if refusal:
        lesson = replace(lesson, feedback=lesson.feedback + paragraph(refusal, "refusal"))
    if lesson.has_picture and board and frame:
        drawn = scene(board, frame, Tally(), request.window, run)
    else:
        drawn = scene(Board(), NO_PICTURE, Tally(), window=None)
    held = replace(work.held, outline=work.outline)
    return replace(drawn, board=replace(drawn.board, lesson=held), lesson=lesson)
