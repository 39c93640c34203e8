"""The buttons in each view's heading, as data for panels.js."""

from juggling.model.diagram import MOST_EDGES_DRAWN, MOST_STATES_DRAWN, can_reduce
from juggling.model.words import elided, height_text
from juggling.patterns.beats import is_plain
from juggling.stage.board import Board
from juggling.stage.diagram_scene import form_of
from juggling.stage.pictures import blocks_filled
from juggling.stage.urls import count_url

Control = dict[str, object]
Rows = dict[str, list[Control]]  # of a menu, by their titles
TOO_LARGE = (
    f"The whole is past the limit of {MOST_STATES_DRAWN:,} states and {MOST_EDGES_DRAWN:,} edges"
)
FORMS = {
    "whole": "Every state and every throw",
    "walk": "This walk's states, in the order met",
    "table": "The transition table: a row for each state, and a throw in each cell",
}
MOST_TOGGLES = 36


def button(text: str, action: dict[str, object], part: str = "switches", **more: object) -> Control:
    """It shows where the frame has this part. More: `pressed`, `disabled`, `title`."""
    return {"text": text, "action": action, "part": part, **more}


def setting(name: str, value: str) -> dict[str, object]:
    return {"do": "set", "name": name, "value": value}


def menu(text: str, label: str, rows: Rows) -> Control:
    """A button that opens rows of buttons. `label` names it for a screen reader."""
    return {"text": text, "label": label, "rows": rows, "part": "switches"}


def diagram(board: Board, _: Rows) -> list[Control]:
    rules, now = board.rules, form_of(board)
    forms = [
        button(
            form.title(), setting("diagram", form), pressed=form == now, title=title, closes=True
        )
        for form, title in FORMS.items()
    ]
    if board.diagram.size() is None:
        forms[0] |= {"disabled": True, "title": TOO_LARGE}
    highest = min(rules.max_throw + 1, MOST_TOGGLES)
    heights = sorted({*range(0, highest, rules.stride), *rules.without})
    toggles = [
        button(
            height_text(height),
            {"do": "leave out", "throw": height},
            pressed=height in rules.without,
        )
        for height in heights[: 2 * MOST_TOGGLES]
    ]
    reduced = board.diagram.reduced
    title = "Drop the states with only one way in or out. It needs capacity 1 and a spare bucket"
    reducing = button(
        "Reduced",
        setting("reduced", "" if reduced else "1"),
        pressed=reduced,
        disabled=not can_reduce(rules),
        title=title,
    )
    has_hands = bool(board.siteswap and not is_plain(board.beats))
    rhythms = [
        button(text, setting("hands", hands), pressed=pressed, closes=True)
        for text, hands, pressed in (
            ("Merged" if has_hands else "Taking turns", "merged", not rules.synchronous),
            ("Two-handed", "two", rules.synchronous),
        )
    ]
    words = [now.title(), *["reduced"] * reduced]
    words += ["two-handed"] if rules.synchronous else ["merged"] * has_hands
    if rules.without:
        words.append(f"without {elided(' '.join(map(height_text, sorted(rules.without))), 11)}")
    rows = {
        "Show": forms,
        "Hands": rhythms,
        "Leave out throws": toggles,
        "Fewer states": [reducing],
    }
    return [menu(", ".join(words), "Diagram options", rows)]


def buckets(board: Board, _: Rows) -> list[Control]:
    if board.rules.synchronous:
        return []
    action: dict[str, object] = {"do": "draft", "name": "hand"}
    return [button("Throw by hand", action, "moves", pressed=board.hand is not None)]


def swaps(_: Board, rows: Rows) -> list[Control]:
    return [menu("More", "More options", rows)] if rows else []


def juggler(board: Board, _: Rows) -> list[Control]:
    labels = [
        button(text, setting("ball_labels", value), pressed=board.ball_labels == value, closes=True)
        for text, value in (("Its letter", ""), ("Its throw", "throws"))
    ]
    return swaps(board, {"On each ball": labels})


def matrix(board: Board, rows: Rows) -> list[Control]:
    choosing, bare = board.ones is not None, bool(board.matrix)
    forms = [
        button("With its buckets", setting("matrix", ""), pressed=not bare, closes=True),
        button("As in the paper", setting("matrix", "bare"), pressed=bare, closes=True),
    ]
    return [
        *[button("Clear ones", {"do": "clear"})] * choosing,
        button("Choose ones", {"do": "draft", "name": "ones"}, pressed=choosing),
        *swaps(board, {"Draw it": forms} | rows),
    ]


def recursion(board: Board, _: Rows) -> list[Control]:
    if (walk := board.walk) is None or not (length := len(walk.throws)):
        return [button("All views", setting("views", ""))]
    filled = blocks_filled(board)
    if filled is None or filled >= length:
        steps = [button("Block by block", setting("blocks", "0"), "stepping")]
    else:
        steps = [
            button("Back", setting("blocks", str(filled - 1)), "stepping", disabled=not filled),
            button(f"Fill block {length - filled}", setting("blocks", str(filled + 1)), "stepping"),
            button("Fill all", setting("blocks", str(length)), "stepping"),
        ]
    through = {"through": board.focus._replace(rest=None)} if board.focus else {}
    href = count_url(walk, board.merged_rules, open="walks", **through)
    gallery: Control = {
        "text": "Its walks" if through else "See the walks",
        "href": href,
        "part": "gallery",
    }
    return [*steps, gallery, button("All views", setting("views", ""))]
