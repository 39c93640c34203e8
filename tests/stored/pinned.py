"""What released versions wrote, saved from a real browser. The files are never written again.

All are from release 4862f8a, but for the hand-ins that name an earlier one. `sets.json` holds the
questions that earlier releases asked for each link.
"""

import json
import re
from pathlib import Path

FOLDER = Path(__file__).parent


def pinned(name):
    return json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))


HAND_INS = pinned("hand-ins")  # each of their marks is the sign, the tries and the answer
LESSON = (FOLDER / "lesson.md").read_text(encoding="utf-8")


def as_worded_now(question):
    """A `step` question asks for the same number as it did, but no longer as a box's."""
    return re.sub(
        r"This counts (.*)\. After block (\d+), what number belongs in the box for (“.*”)\?",
        r"Take the matrix for \1. In how many ways can the blocks from block \2 on be filled, "
        r"so that their rows still need \3?",
        question,
    )
