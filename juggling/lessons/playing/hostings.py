"""What Explore and Learn tell their stages, in the app and on a published site."""

from juggling.lessons.playing.data import LessonBoard, Progress
from juggling.patterns.library import PAPER_EXAMPLE
from juggling.stage.board.links import LINK_KEYS
from juggling.stage.scenes.data import BoardData, Hosting
from juggling.stage.scenes.frame import Frame

STAGE_PATH = "api/stage"
LEARN = Hosting(STAGE_PATH, LessonBoard({}, lesson=Progress({})), Frame(), keys=(), page="learn")


def explore_from(walk: str | None = None) -> Hosting:
    """`walk` is shown where a link has none."""
    board = BoardData({}, opening={"walk": walk or PAPER_EXAMPLE})
    return Hosting(STAGE_PATH, board, Frame(), LINK_KEYS)
