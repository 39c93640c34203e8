"""A stage's request, and its one reply.

The browser sends the last board that it was shown, and its actions since. Replaying them needs no
memory of the user, so quick clicks, late replies and a restarted server all give the same walk.
"""

import re
from base64 import b64encode
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Annotated, Any, Generic, NamedTuple, Protocol, Self, TypeVar

import msgspec
from msgspec import Meta, Struct

from juggling.figures.clicks import Action
from juggling.stage.actions import act, read_action
from juggling.stage.actions.acting import MOST_UNDONE
from juggling.stage.actions.asking import QUESTIONS, Export, Refresh, Share
from juggling.stage.board.board import Board, Memory, Switched
from juggling.stage.board.display import ViewName
from juggling.stage.board.host import APP, Host
from juggling.stage.board.links import board_opened, link_of
from juggling.stage.board.sharing import share
from juggling.stage.board.showing import as_revealed, shown_views
from juggling.stage.exports.files import File, export
from juggling.stage.layout.panels import panels_of
from juggling.stage.layout.window import Window
from juggling.stage.scenes.data import BoardData, Download, Preview, Receipt, Span
from juggling.stage.scenes.delta import shortened
from juggling.stage.scenes.diagram import form_of
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import Runner, encoded, plain_call, scene
from juggling.stage.scenes.site import on_the_site
from juggling.stage.scenes.summary.tally import (
    TallyProgress,
    TallyQuestion,
    tally_question,
    tally_so_far,
)
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BEATS, MAX_CAPACITY, MAX_TEXT, MAX_THROW

MOST_ACTIONS = 200  # that one reply carries out. The browser sends the rest again
MOST_WAITING_ACTIONS = 2_000
LONGEST_LINK = 2 * MAX_TEXT
EDITOR = Span("your lesson", href="./learn?part=write")

# JSON can hold half an emoji, which is no text. An escaped backslash and a whole emoji are skipped.
_HALF_AN_EMOJI = re.compile(rb"(\\\\|\\ud[89ab]..\\ud[c-f]..)|\\ud[89a-f]..", re.IGNORECASE)


class UnreadableError(JugglingError):
    """No player of ours sends such a request."""


class _Numbered(Struct):
    id: int


class _Outline(Struct):
    """It is read first, since actions take far more memory than their JSON."""

    actions: Annotated[list[_Numbered], Meta(max_length=MOST_WAITING_ACTIONS)]


class Request(Struct):
    board: BoardData
    actions: list[dict[str, Any]]  # each has an id, which the reply gives back
    frame: Frame = Frame()
    window: Window | None = None
    stage: Annotated[str, Meta(max_length=40)] = ""  # a name that the stage has made up for itself
    page: Annotated[str, Meta(max_length=2_000)] = ""  # its address, without the query
    holds: float = 0  # the scene that the browser has, by its `sent`

    @property
    def asks_for_a_file(self) -> bool:
        return any(action.get("do") == Export.__struct_config__.tag for action in self.actions)


class _Noting(Protocol):
    def noting(self, notice: str) -> Self: ...


R = TypeVar("R", bound=Request)
S = TypeVar("S", bound=_Noting)


class Handlers(NamedTuple, Generic[S]):
    """How a request's actions are carried out on a board, or on a lesson that has one."""

    after: Callable[[S, Action, str], S]  # it is also told what the action's `at` names
    link: Callable[[S], Mapping[str, str]]  # that Share gives
    file: Callable[[S, str], tuple[str, bytes]]  # that Export gives, with its name
    more_actions: tuple[type[Action], ...] = ()


class CarriedOut(NamedTuple):
    board: Board
    receipt: Receipt


class Reply(NamedTuple):
    json: bytes  # a scene
    slow_count: TallyQuestion | None  # the scene's tally, if that needs a worker


def read_request(body: bytes, kind: type[R]) -> R:
    """A request from its JSON. Anything may come from a browser, so all of it is checked."""
    unreadable = UnreadableError("The browser's request could not be read.")
    body = _HALF_AN_EMOJI.sub(lambda escape: escape[1] or b"?", body)
    try:
        msgspec.json.decode(body, type=_Outline)
        request = msgspec.json.decode(body, type=kind)
    except (ValueError, RecursionError):
        raise unreadable from None
    if not (_is_within_limits(request.board.memory or Memory()) and _is_possible(request.frame)):
        raise unreadable
    return request


def reply_to(
    request: Request,
    host: Host = APP,
    counted: TallyProgress | None = None,
    run: Runner = plain_call,
) -> Reply:
    """Carry out the actions, and draw the board."""
    board, receipt = carried_out(request, host, run)
    is_counted = request.frame.is_full and not board.display.is_figure
    question = tally_question(board.document) if is_counted else None
    tally = tally_so_far(question, counted)
    drawn = scene(board, request.frame, tally, request.window, run)
    drawn = msgspec.structs.replace(drawn, receipt=receipt)
    if not host.has_app:
        drawn = on_the_site(drawn)
    json = encoded(shortened(drawn, request.stage, request.holds))
    is_slow = tally.waiting or (counted is not None and counted.question == question)
    return Reply(json, question if is_slow else None)


def carried_out(request: Request, host: Host = APP, run: Runner = plain_call) -> CarriedOut:
    board = board_opened(request.board.link, request.board.opening or {})
    if request.board.memory is not None:
        board = replace(board, memory=request.board.memory)
    elif not request.board.link:
        board = board.remembering(is_first_look=True)
    handlers = Handlers(_acted, link_of, partial(_as_on_screen, request))
    return CarriedOut(*after_actions(board, handlers, request, host, run))


def _as_on_screen(request: Request, board: Board, name: str) -> File:
    """Unless the diagram's form was chosen, it depends on the room that the diagram has."""
    board = as_revealed(board)
    frame = replace(request.frame, views=request.frame.views or shown_views(board))
    if request.window and name.startswith(ViewName.DIAGRAM):
        panel = panels_of(board, frame, request.window).get(ViewName.DIAGRAM)
        if panel:
            board = board.displaying(form=form_of(board, panel.room))
    return export(board, name)


def _acted(board: Board, action: Action, _: str) -> Board:
    return act(board.remembering(is_first_look=False), action)


def after_actions(
    state: S, handlers: Handlers[S], request: Request, host: Host, run: Runner
) -> tuple[S, Receipt]:
    """An action that is refused leaves a notice, and those after it are still carried out."""
    receipt = Receipt()
    previewed = None  # only the last one asked for is made
    for sent in request.actions[:MOST_ACTIONS]:
        receipt = msgspec.structs.replace(receipt, done=sent["id"])
        action = None
        try:
            action = read_action(sent, also=(*QUESTIONS, *handlers.more_actions))
            if isinstance(action, Share):
                links = share(handlers.link(state), request.page, host)
                receipt = msgspec.structs.replace(receipt, share=links, editor=EDITOR)
            elif isinstance(action, Export):
                if action.needs_app and not host.has_app:
                    raise JugglingError("Only the full app can make a GIF.")
                if action.preview:
                    previewed = action.name
                    continue
                name, content = run(partial(handlers.file, state, action.name))
                download = Download(receipt.done, name, b64encode(content).decode())
                receipt = msgspec.structs.replace(receipt, download=download)
            elif not isinstance(action, Refresh):
                receipt = msgspec.structs.replace(receipt, acted=True)
                state = run(partial(handlers.after, state, action, str(sent.get("at"))))
        except JugglingError as error:
            if isinstance(action, QUESTIONS):  # their dialog is waiting to hear
                receipt = msgspec.structs.replace(receipt, refusal=str(error))
            else:
                state = state.noting(str(error))
    if previewed:
        try:
            _, content = run(partial(handlers.file, state, previewed))
            preview = Preview(previewed, b64encode(content).decode())
        except JugglingError as error:
            preview = Preview(previewed, problem=str(error))
        receipt = msgspec.structs.replace(receipt, preview=preview)
    return state, receipt


def _is_possible(frame: Frame) -> bool:
    return all(len(set(names)) == len(names) for names in (frame.parts, frame.views))


def _is_routine(switched: Switched) -> bool:
    are_texts = max(len(switched.text), len(switched.to)) <= MAX_TEXT + 1
    return are_texts and all(0 <= beats <= MAX_TEXT for beats in switched.routine)


def _is_within_limits(memory: Memory) -> bool:
    sizes = [memory.set_by_hand, *(snapshot.set_by_hand for snapshot in memory.history)]
    return (
        len(memory.history) <= MOST_UNDONE
        and all(sum(map(len, each.texts)) <= MAX_TEXT + LONGEST_LINK for each in memory.history)
        and len(memory.notice) <= MAX_TEXT
        and len(memory.favoured or "") <= MAX_TEXT + 1
        and (memory.switched is None or _is_routine(memory.switched))
        and 0 <= memory.seats <= 2 * MAX_BEATS
        and all(0 < size.capacity <= MAX_CAPACITY for size in sizes)
        and all(0 <= size.max_throw <= MAX_THROW for size in sizes)
    )
