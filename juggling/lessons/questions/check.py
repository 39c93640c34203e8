"""The check that jugglers do on paper: where each throw lands, mod the period."""

from collections.abc import Sequence

from juggling.lessons.questions.task import Feedback, Task, board_for, typed_numbers
from juggling.lessons.questions.working import landings
from juggling.patterns.check import Check
from juggling.stage.board.display import ViewName
from juggling.support.words import height_text, joined, plural


def check_task(heights: Sequence[int]) -> Task:
    """Asks for the last row of the check. A landing on the last beat may be written as 0."""
    period = len(heights)
    text = "".join(map(height_text, heights))
    check = Check(tuple((height,) for height in heights))
    beats = [beat for (beat,) in check.residues]
    shared = [beat for beat, spare in check.surplus.items() if spare > 0]
    if shared:
        where = joined(f"on beat {beat}" for beat in shared)
        verdict = f"Mod {period}, balls meet {where}, so {text} is not valid."
    else:
        verdict = f"Each beat gets one ball, so {text} is valid."
    board = board_for(text)

    def answer(typed: str) -> Feedback:
        given = typed_numbers(typed, "A beat")
        if len(given) != period:
            count = plural(len(given), "number")
            return Feedback.wrong(f"That is {count}. Give one for each of the {period} throws.")
        for beat, (height, landing) in enumerate(zip(heights, given, strict=True), 1):
            if (landing or period) != beats[beat - 1]:
                return Feedback.wrong(
                    f"Look at the {height} on beat {beat}. Add {beat} + {height}, and take "
                    f"{period} away for as long as that is over {period}."
                )
        return Feedback.correct(verdict, board)

    return Task(
        title="The check",
        question=f"Check {text}. On which of the beats 1 to {period} does each throw land?",
        views=(ViewName.ARCS,),
        answer=answer,
        key=", ".join(map(str, beats)),
        numbers_in=typed_numbers,
        hint=f"{period} numbers",
        solution=f"{', '.join(map(str, beats))}. {verdict}",
        working=lambda: landings(board.document.beats),
        rule=f"After beat {period} comes beat 1 again.",
        on_paper="Say whether the pattern is valid.",
    )
