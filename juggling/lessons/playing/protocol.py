"""The reply to a request from Learn. Its stage is drawn and sent as any other."""

from base64 import b64encode
from collections.abc import Mapping
from functools import partial

from msgspec.structs import replace

from juggling.lessons.homework.worksheet import worksheet
from juggling.lessons.playing.actions import LESSON_ACTIONS, after, opened
from juggling.lessons.playing.page import lesson_data, paragraph, refused_lesson
from juggling.lessons.playing.work import Work
from juggling.stage import protocol
from juggling.stage.actions import read_action
from juggling.stage.actions.asking import Export, Refresh
from juggling.stage.board.board import Board
from juggling.stage.board.sharing import links_by_network
from juggling.stage.protocol import MOST_ACTIONS, Reply, Request
from juggling.stage.scenes.data import Download, Receipt, Scene
from juggling.stage.scenes.delta import shortened
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import Runner, encoded, plain_call, scene
from juggling.stage.scenes.summary.tally import Counted, Tally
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
    work = opened(Work(request.board.lesson, request.board.memory))
    work, receipt = _carried_out(work, request, run)
    drawn = _scene(work, request, listening, run, receipt.refusal)
    drawn = replace(drawn, receipt=replace(receipt, refusal=""))  # the feedback has it
    return Reply(encoded(shortened(drawn, request.stage, request.holds)), slow_count=None)


def _carried_out(work: Work, request: Request, run: Runner) -> tuple[Work, Receipt]:
    receipt = Receipt()
    for sent in request.actions[:MOST_ACTIONS]:
        receipt = replace(receipt, done=sent["id"])
        try:
            action = read_action(sent, also=(*LESSON_ACTIONS, Export, Refresh))
            if isinstance(action, Export):
                receipt = replace(receipt, download=run(partial(_worksheet, work, sent["id"])))
            elif not isinstance(action, Refresh):
                receipt = replace(receipt, acted=True)
                work = run(partial(after, work, action, str(sent.get("at"))))
        except JugglingError as error:
            receipt = replace(receipt, refusal=str(error))
    return work, receipt


def _worksheet(work: Work, action_id: int) -> Download:
    homework = work.course.homework
    if homework is None:
        raise JugglingError("Only a set of exercises has a worksheet.")
    content = b64encode(worksheet(homework).encode()).decode()
    return Download(action_id, f"worksheet-{homework.seed}.html", content)


def _scene(work: Work, request: Request, listening: str | None, run: Runner, refusal: str) -> Scene:
    def full_link(query: Mapping[str, str]) -> str:
        return next(iter(links_by_network(query, request.page, listening).values()))

    try:
        lesson = run(partial(lesson_data, work, request.stage, full_link))
    except JugglingError as error:
        lesson = refused_lesson(work, request.stage, str(error))
    if refusal:
        lesson = replace(lesson, feedback=lesson.feedback + paragraph(refusal, "refusal"))
    if lesson.has_picture and work.task and work.board:
        drawn = scene(work.board, work.task.frame, Tally(), request.window, run)
    else:
        drawn = scene(Board(), NO_PICTURE, Tally(), window=None)
    return replace(drawn, board=replace(drawn.board, lesson=work.held), lesson=lesson)
