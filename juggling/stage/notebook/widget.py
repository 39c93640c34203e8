"""The widget that `explore` gives. frontend/notebook.js is the other end."""

import json

import msgspec
from anywidget import AnyWidget
from traitlets import Dict

from juggling.model.walk import Walk
from juggling.patterns.parsing.parse import Pattern, as_siteswap
from juggling.stage.actions import act
from juggling.stage.actions.browsing import Type
from juggling.stage.board.board import Board
from juggling.stage.board.links import board_of, link_of
from juggling.stage.bundle import player_module, source
from juggling.stage.protocol import Request, read_request, reply_to
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.summary.tally import TallyProgress
from juggling.support.errors import JugglingError
from juggling.support.meter import metered

FRAME = Frame(tuple(part for part in Frame().parts if part != Part.TOOLS))


class StageWidget(AnyWidget):
    _esm = (
        f"{player_module()}{source('notebook.js')}"
        f"export default widget(player, {msgspec.json.encode(FRAME).decode()});"
    )
    link: "Dict[str, str]" = Dict().tag(sync=True)  # of the board that is shown

    def __init__(self, board: Board) -> None:
        super().__init__(link=link_of(board))
        self.on_msg(self._answer)

    @property
    def walk(self) -> Walk | None:
        """As much as is on the stage and can be juggled. Set it to text, a walk or a siteswap."""
        return board_of(self.link).document.walk

    @walk.setter
    def walk(self, pattern: Pattern) -> None:
        self.link = link_of(act(board_of(self.link), Type(as_siteswap(pattern).styled_text)))
        self.send({"opens": self.link})

    def _answer(self, _widget: object, message: dict[str, str], _buffers: object) -> None:
        try:
            scene = _scene_for(message["request"])
        except JugglingError as error:
            self.send({"ticket": message["ticket"], "refusal": str(error)})
            return
        self.link = json.loads(scene)["board"]["link"]
        self.send({"ticket": message["ticket"], "scene": scene})


@metered()
def _scene_for(text: str) -> str:
    """There is no worker for a slow count, so the scene goes without it."""
    request = read_request(text.encode(), Request)
    reply = reply_to(request)
    if reply.slow_count:
        reply = reply_to(request, counted=TallyProgress(reply.slow_count))
    return reply.json.decode()
