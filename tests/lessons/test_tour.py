"""The numbers in the tour and the shipped lessons are typed by hand, so they are checked here."""

import re

import pytest
import sympy
from markupsafe import Markup

from juggling.counting.derivation import transfer
from juggling.counting.walks import WalkFamily
from juggling.lessons.homework.sets import LEVELS, Homework
from juggling.lessons.tour.chapters import chapters, tour
from juggling.lessons.tour.files import chapter_texts
from juggling.lessons.written.lesson_file import Section, read_lesson, shipped_lessons
from juggling.lessons.written.steps import mistakes_in, step_of
from tests import brute
from tests.browser.harness import ROOT
from tests.lessons.student import Student
from tests.published import PAPER

MOST_WORDS = 70  # in a step's text, so that a phone shows it with its picture
ALL_TEXT = "\n".join([*chapter_texts().values(), *shipped_lessons().values()])
_, LECTURE, _ = shipped_lessons().values()
STEPS = tour() | {each.title: step_of(each).task for each in read_lesson(LECTURE).sections}
X = sympy.Symbol("x")


def words_of(task):
    return Markup(re.sub(r"<math.*?</math>", "", task.written)).striptags()


def shown(task):
    """All that a step says before it is answered, but for its formulas."""
    return f"{task.title} {words_of(task)} {task.question}"


def value_of(text):
    """Of a sum or a polynomial, as a lesson writes it."""
    plain = text.translate(str.maketrans({"×": "*", "−": "-", "²": "^2"}))
    return sympy.sympify(re.sub(r"(\d)x", r"\1*x", plain))


def closed(state, capacity, lengths, kind="periodic"):
    return [brute.count(state, state, length, capacity, kind=kind) for length in lengths]


def published(kind, state, capacity):
    (formula,) = (row[-1] for row in PAPER if row[:3] == (kind, state, capacity))
    return sympy.sympify(formula)


@pytest.mark.parametrize(
    ("step", "state", "capacity", "lengths", "kind"),
    [
        ("total", (1, 2), 2, [4], "periodic"),
        ("paths", (1, 2), 2, [4], "periodic"),
        ("transfer", (1, 2), 2, [5], "periodic"),
        ("recurrence", (2, 1), 2, [5], "periodic"),
        ("return", (2, 1), 2, [3], "primitive"),
        ("terms", (2, 1), 2, [4], "primitive"),
        ("practice", (2,), 2, [1, 2, 3, 4], "periodic"),
        ("table2", (2,), 2, [1, 2, 3, 4], "primitive"),
        ("The recurrence", (3,), 3, [5], "periodic"),
        ("Primitive walks", (3,), 3, [1, 2, 3], "primitive"),
        ("A row of Table 2", (3,), 3, [4], "primitive"),
    ],
)
def test_a_count_is_the_brute_forces_and_is_not_given_away(step, state, capacity, lengths, kind):
    task = STEPS[step]
    *earlier, last = closed(state, capacity, lengths, kind)
    assert task.is_right(", ".join(map(str, [*earlier, last])))
    wrong = task.answer(", ".join(map(str, [*earlier, last + 1])))
    assert not wrong.right
    assert str(last) not in shown(task) + Markup(wrong.text).striptags()


def test_the_other_answers_on_counting():
    small = sympy.Matrix(transfer(3, 2).matrix)
    large = sympy.Matrix(transfer(3, 3).matrix)
    numerator, _ = sympy.fraction(published("periodic", (2, 1), 2))
    _, denominator = sympy.fraction(published("primitive", (2, 1), 2))
    answers = {
        "blocks": sum(small.row(0)),
        "arrows": small[1, 0],
        "lemma": small[1, 1],
        "boxes": (small**2)[0, 0],
        "equal": brute.count((1, 2), (0, 0, 2, 0, 1), 3, 2),
        "series": 8 * brute.count((2, 1), (2, 1), 3, 2),
        "cancel": numerator.coeff(X, 3),
        "primitive": denominator.coeff(X, 2),
        "table1": published("periodic", (2,), 2),
        "Fill one block": sum(large.row(1)),
        "Lemma 2": transfer(4, 3).matrix[2][2],
    }
    assert {step: value_of(STEPS[step].key) for step in answers} == answers


def test_the_state_with_the_most_walks():
    counts = {state: closed(state, 2, [4]) for state in [(1, 1, 1), (1, 2), (2, 1), (2, 0, 1)]}
    assert max(counts, key=counts.get) == (2, 1)
    assert tour()["open"].key == "⟨2,1⟩"
    said = re.findall(r"has (\d+)", tour()["open"].answer("⟨2,1⟩").text)
    assert [[int(each)] for each in said] == [counts[2, 1], counts[1, 1, 1], counts[1, 2]]


def test_every_sum_in_the_text_adds_up():
    side = r"−?\d+(?: [+−×] \d+)*"
    sums = re.findall(rf"(\d+(?: [+−×] \d+)+) = ({side})", ALL_TEXT)
    assert len(sums) > 25
    assert [each for each in sums if value_of(each[0]) != value_of(each[1])] == []


def test_every_generating_function_is_in_the_papers_tables():
    fractions = re.findall(r"([FP])=[^$]*\\frac\{(x[^}]*)\}\{([^}]*)\}", ALL_TEXT)
    assert len(fractions) >= 7
    for name, top, bottom in fractions:
        kind = {"F": "periodic", "P": "primitive"}[name]
        formulas = [sympy.sympify(row[-1]) for row in PAPER if row[0] == kind]
        assert value_of(top) / value_of(bottom) in formulas


def test_every_matrix_is_the_engines():
    def matrix(latex):
        return sympy.Matrix([row.split("&") for row in latex.split(r"\\")])

    def boxes(start, ends, length):
        return sympy.Matrix([brute.count(start, end, length, 2) for end in ends])

    two, three, lectures = (sympy.Matrix(transfer(*of).matrix) for of in [(2, 2), (3, 2), (3, 3)])
    before, after = (boxes((1, 2), [(2, 1), (1, 1, 1)], length) for length in (3, 4))
    written = map(matrix, re.findall(r"\\begin\{pmatrix\}(.*?)\\end", ALL_TEXT))
    assert list(written) == [
        *(three, before, after),
        *(three**2, three, sympy.eye(2)),
        *(two, boxes((2,), [(2,), (1, 1)], 1), two),
        lectures,
    ]


@pytest.mark.parametrize("level", LEVELS)
def test_exercises_on_generating_functions_agree_with_the_engines_series(level):
    rules = LEVELS[level].matrix.unlimited()
    tasks = Homework(1, ("series",), level, 12).tasks()
    assert len({task.title for task in tasks}) == 2
    for task in tasks:
        state = tuple(map(int, re.search("⟨(.*?)⟩", task.question)[1].split(",")))
        family = WalkFamily(state, state, rules)
        if "primitive" in task.question:
            assert task.is_right(str(family.terms(LEVELS[level].beats, "primitive")[-1]))
        else:
            assert task.is_right(str(abs(family.series().numerator[-1])))


@pytest.mark.parametrize(
    ("word", "step"),
    [
        ("valid", "check"),
        ("bucket", "buckets"),
        ("state", "buckets"),
        ("walk", "diagram"),
        ("capacity", "multiplex"),
        ("matrix", "landings"),
        ("block", "ones"),
        ("sum", "rows"),
        ("selection", "matrix"),
        ("partition", "recursion"),
        ("recursion", "total"),
        ("transfer", "transfer"),
        ("recurrence", "recurrence"),
        ("primitive", "prime"),
        ("generating", "series"),
    ],
)
def test_a_word_is_first_used_by_the_step_that_explains_it(word, step):
    assert next(name for name, task in tour().items() if word in shown(task).lower()) == step


def test_texts_are_short():
    lengths = {name: len(re.findall("[a-z]+", words_of(task))) for name, task in tour().items()}
    assert {name: words for name, words in lengths.items() if not 0 < words <= MOST_WORDS} == {}


def test_the_guide_lists_each_chapters_steps():
    guide = (ROOT / "docs/guide.md").read_text("utf-8")
    for chapter in chapters():
        assert ", ".join(f"`{name}`" for name in chapter.steps) in guide


def test_a_teacher_can_begin_from_each_chapter():
    offered = str(Student(part="write").lesson["writing"])
    for title, text in chapter_texts().items():
        assert title in offered
        assert mistakes_in(read_lesson(text)) == []


def test_a_link_brings_a_steps_words_and_a_question_of_the_tour_does_not():
    linked = step_of(Section("", "Mine.\n\n/learn?step=check", 1)).task
    asked = step_of(Section("", "Mine.\n\nAsk: tour check", 1)).task
    assert words_of(linked) == f"Mine. {words_of(tour()['check'])}"
    assert words_of(asked) == "Mine."
    assert linked.question == asked.question == tour()["check"].question
    (mistake,) = step_of(Section("", "Ask: tour chekc", 1)).mistakes
    assert "not “chekc”" in mistake.cause


@pytest.mark.parametrize("form", ["{}", "beat {}", "On beat {}"])
def test_the_first_answer_may_say_that_it_is_a_beat(form):
    task = tour()["throws"]
    assert task.is_right(form.format(6))
    assert not task.is_right(form.format(5))
