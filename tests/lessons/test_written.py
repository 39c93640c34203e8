"""A teacher's lesson file, and how it plays."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling.lessons.written.editor import EXAMPLE
from juggling.lessons.written.lesson_file import read_lesson, shipped_lessons
from juggling.lessons.written.prose import rendered
from juggling.lessons.written.steps import step_of
from tests.lessons.student import Student

ON, BACK = {"do": "turn by", "way": 1}, {"do": "turn by", "way": -1}


def steps(text):
    return [step_of(section) for section in read_lesson(text).sections]


@pytest.mark.parametrize("text", [EXAMPLE, *shipped_lessons().values()], ids=lambda t: t[2:10])
def test_a_clicker_goes_through_each_lesson_that_comes_with_the_app(text):
    assert [step.mistakes for step in steps(text) if step.mistakes] == []
    teacher = Student(text=text, part="lesson")
    titles = [teacher.lesson["title"]]
    for _ in range(80):
        titles.append(teacher.do(ON).lesson["title"])
        assert not any(view.get("problem") for view in teacher.scene["views"].values())
    assert list(dict.fromkeys(titles)) == re.findall("^## (.*)", text, re.MULTILINE)


def test_the_clicker_reveals_before_it_turns():
    teacher = Student(text="## A\n/?walk=531&views=buckets&reveal=0\n## B\nWords", part="lesson")
    seen = [(teacher.do(ON).lesson["title"], len(teacher.scene["clock"]["throws"])) for _ in "1234"]
    assert seen == [("A", 1), ("A", 2), ("A", 3), ("B", 0)]
    assert teacher.do(BACK).scene["clock"]["throws"] == ["5", "3", "1"]


def test_a_click_needs_only_its_own_step():
    student = Student(text=EXAMPLE, part="lesson")
    student.text = None
    assert "find them all" not in json.dumps(student.request())
    assert student.throw("4").scene["board"]["link"]["walk"] == "<1,1,1> 5314"
    assert list(student.scene["views"]) == ["diagram"]
    assert "summary" not in student.scene["parts"]


def test_a_question_stands_under_the_teachers_words_and_may_have_their_picture():
    text = "## Q\nLook.\n\nhttps://any.test/app/?walk=441&views=arcs\nAsk: count 531"
    student = Student(text=text, part="lesson")
    assert "Look." in student.lesson["text"]
    assert list(student.scene["views"]) == ["arcs"]
    assert "Right" in student.give("6").feedback


@pytest.mark.parametrize(
    "words",
    [
        "(4,2x)* and (6,4x)*, or (4,2x)*.",
        "[43](4,4) and [22](4x,2)",
        "2*3*4 and a_1 + a_2",
        "From <1,1,1> it costs $5 or $6",
        "[4]: 531",
    ],
)
def test_patterns_survive(words):
    assert rendered(words, 1)[0].striptags() == words


def test_emphasis_still_works_round_a_pattern():
    assert "<strong>(4,2x)*</strong>" in rendered("**(4,2x)***", 1)[0]
    assert "<strong>(4,4)</strong> and <em>531</em>" in rendered("**(4,4)** and *531*", 1)[0]


PIECES = ["<img src=x onerror=f()>", "![a](http://x.test/a)", "[a](javascript:f())", "$", "$$", "}"]
PIECES += [r"\text{", r"\href{http://x.test}{a}", r"\style{color:red}{a}", "&lt;img>", "\n", '"']


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_a_teachers_text_never_becomes_markup(text):
    tags = re.findall(r"<(\w+)([^>]*)>", rendered(text, 1)[0])
    assert all(re.fullmatch("p|a|br|span|m[a-z]+", name) and name != "meta" for name, _ in tags)
    for name, attributes in tags:
        assert not re.search(r" (src|on\w+|style)=", attributes)
        assert "href=" not in attributes or (name == "a" and ' href="http' in attributes)


def test_a_formula_is_mathml():
    drawn = rendered("$a_n<3$", 1)[0]
    assert "<msub><mi>a</mi><mi>n</mi></msub>" in drawn
    assert ">&lt;</mo><mn>3</mn>" in drawn


@pytest.mark.parametrize(
    ("latex", "drawn"),
    [
        (r"\cancel{3}+2", '<mrow class="updiagonalstrike">'),
        (r"\begin{aligned}a&=1\\[2pt]&=2\end{aligned}", "<mn>1</mn></mtd></mtr><mtr>"),
        (r"\begin{pmatrix}1\\2\end{pmatrix}^2", "</mtable><mo>)</mo></mrow><mn>2</mn></msup>"),
        (r"\binom{4}{2}^2", "</mfrac><mo>)</mo></mrow><mn>2</mn></msup>"),
        (r"\binom42", "<mn>4</mn></mrow><mrow><mn>2</mn></mrow></mfrac>"),
        (r"a\not=b", ">≠</mo>"),
        (r"\mathbf{x1}", "<mi>𝐱</mi><mn>𝟏</mn>"),
        (r"\color{red}{3}", 'mathcolor="red"'),
        ("a=(b+c)", '</math><math displaystyle="true"><mo form="infix">=</mo>'),
    ],
)
def test_a_formula_keeps_what_was_meant(latex, drawn):
    words, mistakes = rendered(f"$${latex}$$", 1)
    assert mistakes == []
    assert drawn in words


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"a\\b", "use \\begin{aligned}"),
        ("a&b", "An & belongs"),
        ("5% of 3", "Write % as"),
        (r"\frac{1}", "lacks one of its parts"),
        (r"\frac{1}{2", "braces do not match"),
        (r"\frca{1}{2}", "\\frca is not known"),
        (r"\begin{tikzcd}a\end{tikzcd}", "“tikzcd” is not drawn"),
        (r"\begin{array}{c|c}1&2\end{array}", "lines of an array"),
        (r"\llap{a}b", "not drawn here"),
    ],
)
def test_a_formula_that_would_be_drawn_wrongly_is_reported(latex, cause):
    words, (mistake,) = rendered(f"$${latex}$$", 1)
    assert cause in mistake.cause
    assert "<math" not in words


def test_a_mistake_names_its_line_and_the_other_steps_play():
    text = "# T\n## A\nAsk: vaild 3\n## B\nOne\n$\\frca{1}{2}$ two\n/learn?step=no\n## C\n/?walk=3"
    found = steps(text + "&views=x\n## D\nAsk: valid 3\n```\n## code\nAsk: no\n```")
    assert [[each.line for each in step.mistakes] for step in found] == [[3], [6, 7], [9], []]
    assert "Line 3: A question begins with" in found[0].task.written
    assert found[3].task.choices


def test_a_word_processors_text_is_read_right():
    text = "\ufeff# T\r\n##A\r\n• one\r\n\r\nask:\u00a0valid “543”\r\n"
    (step,) = steps(text + "## B\r\n“/?walk=<1,1,1> 53”")[:1]
    assert (step.task.title, step.mistakes) == ("A", [])
    assert "543" in step.task.question
    assert "<li>one</li>" in step.task.written


def test_a_limit_is_named_with_its_line():
    lesson = read_lesson("## A\nWords\n" * 61)
    assert len(lesson.sections) == 60
    assert str(lesson.mistakes[0]).startswith("Line 121: A lesson is limited to 60 steps")
    writer = Student(text="## A\n" + "123456789\n" * 5_000, part="write")
    assert "Line 5,001: A lesson is limited to 50,000 characters" in writer.feedback


def test_a_link_with_no_lesson_says_so():
    assert "holds no lesson" in Student(text="", part="lesson").do(ON).feedback
