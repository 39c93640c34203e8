"""The buttons in each view's heading."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Literal

import msgspec

from juggling.figures.clicks import Set
from juggling.figures.diagram.whole import MOST_EDGES_PRINTED, can_label
from juggling.figures.views.juggler.timing import Timing
from juggling.model.diagram import MOST_EDGES_DRAWN, MOST_STATES_DRAWN, can_reduce
from juggling.model.rules import Rules
from juggling.patterns.beats import is_plain
from juggling.patterns.hand_styles import NAMED
from juggling.patterns.parsing.names import examples
from juggling.patterns.parsing.reader import read
from juggling.patterns.routines import SECOND_PATTERN
from juggling.patterns.siteswap import Siteswap
from juggling.stage.actions.asking import Export, Share
from juggling.stage.actions.drafts import ChooseOnes, ThrowByHand
from juggling.stage.actions.editing import LeaveMode
from juggling.stage.actions.settings import ChangePace, LeaveOut, UsualPace
from juggling.stage.actions.walking import Clear
from juggling.stage.actions.watching import SwitchWayIn, switched_from
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form, ViewName
from juggling.stage.board.document import Document, Hands, rules_holding
from juggling.stage.board.modes import ChoosingOnes, ThrowingByHand
from juggling.stage.board.showing import shows_heights, steps_to_reveal
from juggling.stage.board.urls import count_url, explore_url
from juggling.stage.scenes.data import Control
from juggling.stage.scenes.frame import Part
from juggling.support.words import elided, height_text

MenuRows = dict[str, list[Control]]  # of a menu, by their titles

TOO_LARGE = (
    f"The whole is past the limit of {MOST_STATES_DRAWN:,} states and {MOST_EDGES_DRAWN:,} edges"
)
FORM_TITLES = {
    Form.WHOLE: "Every state and every throw",
    Form.WALK: "This walk's states, in the order met",
    Form.TABLE: "The transition table: a row for each state, and a throw in each cell",
    Form.LABELLED: "The whole diagram, with every throw written on its edge",
    Form.MAP: "The whole diagram, with a row for each level",
}
MOST_TOGGLES = 36
MOST_SUGGESTED = 2  # patterns to compare with
SECOND_JUGGLERS = ("3", "4", "5", "7")
LONGEST_ENTERED = 100  # beats
USUAL_VIEWS = Control("Usual views", Set("views"))


def option(text: str, name: str, value: str, *, chosen: bool) -> Control:
    """One of a menu's alternatives. It sets a parameter of the link."""
    return Control(text, Set(name, value), pressed=chosen, closes=True)


def _more(rows: MenuRows, part: Part = Part.SWITCHES) -> Control:
    return Control("More", rows=rows, part=part, title="More options")


def diagram(board: Board, form: Form) -> list[Control]:
    """Its menu is named for the form that its room allows."""
    document = board.document
    rows = {
        "Draw the diagram": [],
        "": [_form_button(document, each, chosen=each == form) for each in Form],
        "Mark on it": [],
        "Walks to each state": _count_buttons(board),
        "Compare": _compare_buttons(document),
        "Change its states and throws": [],
        "Hands": _hands_buttons(document),
        "Leave out throws": _leave_out_buttons(document),
        "Leave out states": [_reduced_button(document)],
    }
    return [Control(form.title(), rows=rows, title="Diagram options")]


def _form_button(document: Document, form: Form, *, chosen: bool) -> Control:
    obstacle = ""
    if form.is_whole and document.diagram.size() is None:
        obstacle = TOO_LARGE
    elif form == Form.LABELLED and not can_label(document.diagram):
        obstacle = f"Labels have room on at most {MOST_EDGES_PRINTED} edges"
    return Control(
        form.title(),
        Set("diagram", form),
        title=obstacle or FORM_TITLES[form],
        pressed=chosen,
        disabled=bool(obstacle),
        closes=True,
    )


def _count_buttons(board: Board) -> list[Control]:
    shown = board.display.state_counts
    drawn_only = board.display.counts_drawn_only
    return [
        Control("Counts", Set("state_counts", "" if shown else "1"), pressed=shown, closes=True),
        Control(
            "Only inside the diagram",
            Set("counted", "" if drawn_only else "drawn"),
            title="Leave out the walks with a throw that is not drawn",
            pressed=drawn_only,
            disabled=not (shown or drawn_only),
            closes=True,
        ),
    ]


def _versus(document: Document, suggested: Sequence[str]) -> list[Control]:
    """Only Explore suggests a second pattern. A pressed button ends the comparison."""
    buttons = []
    if document.compared:
        buttons.append(option(f"vs {elided(document.compared, 16)}", "compare", "", chosen=True))
    for text in suggested:
        if text not in (document.text, document.compared):
            button = option(f"vs {elided(text, 16)}", "compare", text, chosen=False)
            buttons.append(msgspec.structs.replace(button, part=Part.FIELD))
    return buttons


def _compare_buttons(document: Document) -> list[Control]:
    known = [text for text in _known_patterns(document.rules) if text != document.text]
    keep = Control(
        "Another…",
        Set("compare", document.text),
        title="Keep this walk on the diagram, then type another or click one out",
        disabled=document.error is not None or not document.beats,
        closes=True,
    )
    return [*_versus(document, known[:MOST_SUGGESTED]), keep]


@lru_cache(maxsize=64)
def _known_patterns(rules: Rules) -> list[str]:
    """The examples that this diagram holds as it is."""
    return [text for text, loop in _examples() if rules_holding(loop, rules) == rules]


@cache
def _examples() -> list[tuple[str, Siteswap]]:
    texts = dict.fromkeys(named.pattern for shelf in examples().values() for named in shelf)
    return [(text, siteswap) for text in texts if (siteswap := read(text)).loops]


def _has_hands(document: Document) -> bool:
    return document.siteswap is not None and not is_plain(document.beats)


def _hands_buttons(document: Document) -> list[Control]:
    two_handed = document.rules.synchronous
    papers = "Merged" if _has_hands(document) else "Taking turns"
    return [
        option(papers, "hands", Hands.MERGED, chosen=not two_handed),
        option("Two-handed", "hands", Hands.TWO, chosen=two_handed),
    ]


def _leave_out_buttons(document: Document) -> list[Control]:
    rules = document.rules
    lowest = range(0, min(rules.max_throw + 1, MOST_TOGGLES), rules.stride)
    heights = sorted({*lowest, *rules.without})[: 2 * MOST_TOGGLES]
    return [
        Control(height_text(height), LeaveOut(height), pressed=height in rules.without)
        for height in heights
    ]


def _reduced_button(document: Document) -> Control:
    reduced = document.diagram.reduced
    return Control(
        "Reduced",
        Set("reduced", "" if reduced else "1"),
        title="Drop the states with only one way in or out. It needs capacity 1 and a spare bucket",
        pressed=reduced,
        disabled=not can_reduce(document.rules),
    )


def buckets(board: Board) -> list[Control]:
    if board.document.rules.synchronous:
        return []
    by_hand = isinstance(board.mode, ThrowingByHand)
    action = LeaveMode() if by_hand else ThrowByHand()
    return [Control("Throw by hand", action, part=Part.MOVES, pressed=by_hand)]


def juggler(board: Board) -> list[Control]:
    throws = board.display.throws_on_balls
    labels = [
        option("Its letter", "ball_labels", "", chosen=not throws),
        option("Its throw", "ball_labels", "throws", chosen=throws),
    ]
    by_orbit = board.display.orbit_colours
    colours = [
        option("Each ball", "ball_colours", "", chosen=not by_orbit),
        option("Each orbit", "ball_colours", "orbits", chosen=by_orbit),
    ]
    rows = {"Hands": _style_buttons(board.document), "On each ball": labels, "Colour": colours}
    if board.document.error or not board.document.beats:
        return [_more(rows, Part.WATCH)]
    url = explore_url(
        board.document.text, routine=board.display.routine, style=board.document.style
    )
    pace = _pace_steppers(board)
    in_heading = pace[:2] if shows_heights(board) else []
    rows["Pace"] = pace[len(in_heading) :]
    rows["A second juggler"] = _versus(board.document, SECOND_JUGGLERS)
    rows["Take it with you"] = [
        Control("Save as GIF", Export("juggler.gif"), closes=True),
        Control("Share", Share(), part=Part.TOOLS, closes=True),
        Control("Open in Explore", href=url, part=Part.PLAYLIST),
    ]
    return [*in_heading, *_way_in(board), _more(rows, Part.WATCH)]


def ladder(board: Board) -> list[Control]:
    has_juggler = shows_heights(board)  # whose heading has the same buttons
    if has_juggler or board.document.error or not board.document.beats:
        return []
    return [_more({"Pace": _pace_steppers(board)}, Part.WATCH)]


def _pace_steppers(board: Board) -> list[Control]:
    """One for the tempo and one for the dwell, and then the way back from both."""
    timing = Timing.of(*board.document.juggled)

    def stepper(name: Literal["tempo", "dwell"], value: str, title: str) -> Control:
        steps = (ChangePace(name, -1), ChangePace(name, 1))
        return Control(name.title(), part=Part.WATCH, title=title, value=value, steps=steps)

    return [
        stepper("tempo", f"{timing.tempo:g}", "Beats a second"),
        stepper("dwell", f"{timing.dwell:g}", "Beats that a ball stays in a hand"),
        Control("Usual pace", UsualPace(), disabled=not any(board.document.pace)),
    ]


def _style_buttons(document: Document) -> list[Control]:
    """The style that a trick has brought is among them while it lasts."""
    titles = {"": "Usual"} | {named.name: named.title for named in NAMED}
    if document.style:
        titles[str(document.style)] = document.style.title or "As given"
    chosen = str(document.style or "")
    return [option(title, "style", name, chosen=name == chosen) for name, title in titles.items()]


def _way_in(board: Board) -> list[Control]:
    """Between an excited pattern and the routine that leads into it."""
    siteswap = board.document.required_siteswap()
    is_on = any(part.name == SECOND_PATTERN for part in board.passages)
    if is_on:
        title = "Play it alone"
    elif switched_from(board):
        title = "Play it with its way in and out again"
    elif siteswap.loops and len(siteswap.beats) <= LONGEST_ENTERED and not siteswap.is_ground:
        title = "Play it from the cascade or fountain, and back"
    else:
        return []
    return [Control("Way in", SwitchWayIn(), part=Part.WATCH, title=title, pressed=is_on)]


def matrix(board: Board) -> list[Control]:
    bare = board.display.bare_matrix
    forms = [
        option("With its buckets", "matrix", "", chosen=not bare),
        option("As in the paper", "matrix", "bare", chosen=bare),
    ]
    menu = _more({"Draw it": forms})
    if isinstance(board.mode, ChoosingOnes):
        stop = Control("Choose ones", LeaveMode(), pressed=True)
        return [Control("Clear ones", Clear()), stop, menu]
    return [Control("Choose ones", ChooseOnes(), pressed=False), menu]


def recursion(board: Board) -> list[Control]:
    walk = board.document.walk
    if walk is None or not walk.throws:
        return [USUAL_VIEWS]
    rules = board.document.merged_rules.unlimited()  # as the recursion counts
    if focus := board.display.focus:
        href = count_url(walk, rules, open="walks", through=focus._replace(rest=None))
        gallery = Control("Its walks", href=href, part=Part.GALLERY)
    else:
        href = count_url(walk, rules, open="walks")
        gallery = Control("See the walks", href=href, part=Part.GALLERY)
    return [*_stepping(board, ViewName.RECURSION), gallery, USUAL_VIEWS]


def walks(board: Board) -> list[Control]:
    drawn_only = board.display.counts_drawn_only
    counted = [
        option("With throws of any height", "counted", "", chosen=not drawn_only),
        option("Inside the diagram", "counted", "drawn", chosen=drawn_only),
    ]
    own = {"Count the walks": counted}
    if walk := board.document.walk:
        rules = board.document.merged_rules
        href = count_url(walk, rules if drawn_only else rules.unlimited(), open="walks")
        own["One by one"] = [Control("List them on Count", href=href)]
    return [USUAL_VIEWS, _more(own)]


def transfer(board: Board) -> list[Control]:
    return [*_stepping(board, ViewName.TRANSFER), USUAL_VIEWS]


def series(board: Board) -> list[Control]:
    return [*_stepping(board, ViewName.SERIES), USUAL_VIEWS]


def _stepping(board: Board, view: ViewName) -> list[Control]:
    def step(text: str, blocks: int) -> Control:
        return Control(text, Set("blocks", str(blocks)), part=Part.STEPPING, disabled=blocks < 0)

    filled = board.hiding.blocks_filled
    steps = steps_to_reveal(board, [view])
    has_blocks = view == ViewName.RECURSION
    if filled is None or filled >= steps:
        return [step("Block by block" if has_blocks else "Step by step", 0)]
    return [
        step("Back", filled - 1),
        step(f"Fill block {filled + 1}" if has_blocks else "Next", filled + 1),
        step("Fill all" if has_blocks else "Show all", steps),
    ]


def folded(controls: list[Control], *, kept: Part | None) -> list[Control]:
    """For a narrow heading: the buttons go into its menu, apart from those of one part."""
    staying = [control for control in controls if control.part == kept]
    loose = [control for control in controls if not control.rows and control.part != kept]
    if not loose:
        return controls
    rows: MenuRows = {"": [msgspec.structs.replace(control, closes=True) for control in loose]}
    for control in controls:
        rows |= control.rows or {}
    return [*staying, _more(rows)]


def within(controls: list[Control], parts: Sequence[Part]) -> list[Control]:
    """Those that a frame with these parts shows. In a menu, a plain button goes with the menu."""

    def pruned(control: Control) -> Control:
        if not control.rows:
            return control
        shown = (Part.SWITCHES, *parts)
        rows = {name: [c for c in row if c.part in shown] for name, row in control.rows.items()}
        left = {name: row for name, row in rows.items() if row or not control.rows[name]}
        return msgspec.structs.replace(control, rows=left)  # a title goes with its last button

    return [pruned(control) for control in controls if control.part in parts]
