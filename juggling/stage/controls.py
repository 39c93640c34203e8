"""The buttons in each view's heading, as data for panels.js."""

from juggling.model.diagram import MOST_EDGES_DRAWN, MOST_STATES_DRAWN, can_reduce
from juggling.model.words import elided, height_text
from juggling.stage.board import Board
from juggling.stage.diagram_scene import form_of

Control = dict[str, object]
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


def menu(text: str, label: str, rows: dict[str, list[Control]]) -> Control:
    """A button that opens rows of buttons. `label` names it for a screen reader."""
    return {"text": text, "label": label, "rows": rows, "part": "switches"}


def diagram(board: Board) -> list[Control]:
    rules, now = board.rules, form_of(board)
    forms = [
        button(
            form.title(), setting("diagram", form), pressed=form == now, title=title, closes=True
        )
        for form, title in FORMS.items()
    ]
    if board.diagram.size() is None:
        forms[0] |= {"disabled": True, "title": TOO_LARGE}
    heights = sorted({*range(min(rules.max_throw + 1, MOST_TOGGLES)), *rules.without})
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
    words = [now.title(), *["reduced"] * reduced]
    if rules.without:
        words.append(f"without {elided(' '.join(map(height_text, sorted(rules.without))), 11)}")
    rows = {"Show": forms, "Leave out throws": toggles, "Fewer states": [reducing]}
    return [menu(", ".join(words), "Diagram options", rows)]


def buckets(board: Board) -> list[Control]:
    action: dict[str, object] = {"do": "draft", "name": "hand"}
    return [button("Throw by hand", action, "moves", pressed=board.hand is not None)]


def matrix(board: Board) -> list[Control]:
    return [button("Choose ones", {"do": "draft", "name": "ones"}, pressed=board.ones is not None)]
