import hashlib
import re
from itertools import product

import pytest

from juggling import JugglingError, selection
from juggling.lessons.homework.sets import LEVELS, TOPICS, Homework, check_new_questions, seed_of
from juggling.lessons.homework.worksheet import answer_key, worksheet
from juggling.lessons.questions.own import own_task
from juggling.lessons.written.lesson_file import read_lesson
from juggling.lessons.written.steps import step_of
from juggling.patterns.parsing.fields import read_state
from tests import brute


def one_topic(topic, level, size=6):
    return Homework.of({"topics": topic, "level": level, "count": str(size), "seed": "5"}).tasks()


def given_for(task):
    """The answer key's answer, as a student would give it."""
    if task.choices:
        return task.solution.partition(".")[0]
    if task.title == "Close the walk":
        return task.board.document.text + task.solution.split()[0]
    if task.watch:
        return task.solution.partition("the walk ")[2].partition(" (")[0]
    return re.split(r"[.:]", task.solution)[0]


@pytest.mark.parametrize(("topic", "level"), list(product(TOPICS, LEVELS)))
def test_the_keys_answer_is_marked_right_and_others_wrong(topic, level):
    tasks = one_topic(topic, level)
    assert len(tasks) == 6
    assert len({task.question for task in tasks}) > 1
    for task in tasks:
        assert task.is_right(given_for(task)), task.question
        assert not any(map(task.is_right, ("9999", "<1,1,1>5", "?")))


@pytest.mark.parametrize("level", LEVELS)
def test_counts_and_fillings_agree_with_the_brute_force(level):
    for task in one_topic("count", level, 3):
        length, capacity = map(int, re.findall(r"(?:length|capacity) (\d+)", task.question))
        start, end = map(read_state, re.findall("⟨.*?⟩", task.question))
        assert task.is_right(str(brute.count(start, end, length, capacity)))
    for task in one_topic("block", level):
        asked, _, left = task.question.partition("sorted, is")
        columns, *sums = map(int, re.findall(r"\d+", asked.partition(". In")[0]))
        wanted = sorted(map(int, re.findall(r"\d+", left)))
        ways = sum(
            sum(taken) == columns and sorted(filter(None, map(int.__sub__, sums, taken))) == wanted
            for taken in product(*(range(total + 1) for total in sums))
        )
        assert task.is_right(str(ways))


@pytest.mark.parametrize("level", LEVELS)
def test_the_check_agrees_with_the_brute_force(level):
    verdicts = set()
    for task in one_topic("check", level, 20):
        heights = [int(digit) for digit in re.search(r"\d+", task.question)[0]]
        period = len(heights)
        residues = [(beat + height) % period for beat, height in enumerate(heights, 1)]
        assert task.is_right(",".join(map(str, residues)))
        assert task.is_right(" ".join(str(residue or period) for residue in residues))
        assert not task.is_right(",".join(str((residue + 1) % period) for residue in residues))
        is_valid = brute.is_siteswap([[height] for height in heights])
        assert task.solution.endswith("is valid." if is_valid else "is not valid.")
        verdicts.add(is_valid)
    assert verdicts == {True, False}


@pytest.mark.parametrize("level", LEVELS)
def test_the_next_term_and_its_working_agree_with_the_brute_force(level):
    for task in one_topic("recurrence", level):
        capacity, length = map(int, re.findall(r"(?:length|capacity) (\d+)", task.question))
        start, end = map(read_state, re.findall("⟨.*?⟩", task.question))
        walks = brute.count_by_layers(start, end, length, capacity)
        assert task.is_right(str(walks))
        products = re.findall(r"(− )?(\d+) × (\d+)", task.solution)
        worked = sum((-1 if minus else 1) * int(a) * int(b) for minus, a, b in products)
        assert worked == walks


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("valid 543", "Not valid"),
        ("next <1,2> 2", "21"),
        ("next <1,1,1> 4", "xx-x"),
        ("next <1,1,1> 4", "01011"),
        ("rows 2[31][33]0", "1 0 2 2 1 2"),
        ("block start=1,2 length=4", "4"),
        ("count start=2,1 length=3 capacity=2", "22"),
        ("count start=1,2 end=1,2 length=4 capacity=2 max_throw=3", "20"),
        ("prime 2[21][22]", "Primitive only"),
        ("prime 2[22]2[22]", "Neither"),
    ],
)
def test_a_teachers_own_question(line, answer):
    assert own_task(line).is_right(answer)


@pytest.mark.parametrize(
    ("spaced", "plain"),
    [
        ("count start=1,1,1 length=3 without=0, 3", "count start=1,1,1 length=3 without=0,3"),
        ("count start=2, 1 length=3", "count start=2,1 length=3"),
        ("count start = <2 1>, length = 3", "count start=2,1 length=3"),
        ("count start=2 , 1, end=1, 2, length=3", "count start=2,1 end=1,2 length=3"),
        ("rows\tcapacity=3 2[31][33]0", "rows 2[31][33]0 capacity=3"),
    ],
)
def test_spaces_do_not_change_a_teachers_question(spaced, plain):
    assert own_task(spaced).question == own_task(plain).question


@pytest.mark.parametrize(
    ("line", "setting"),
    [
        ("matrix start=2,1 length=3 max_throw=3", "max_throw"),
        ("step start=2,1 length=3 without=2", "without"),
        ("valid 543 capacity=2", "capacity"),
    ],
)
def test_a_limit_that_students_are_not_held_to_is_refused_only_when_new(line, setting):
    with pytest.raises(JugglingError, match=f"Own question 2: .* hold students to {setting}"):
        check_new_questions(["count start=2,1 length=3 without=2", "", line])
    (released,) = Homework.of({"count": "0", "own": line}).tasks()
    (section,) = read_lesson(f"## A step\nAsk: {line}").sections
    task, (mistake,) = step_of(section)
    assert (task.question, task.written) == (released.question, "")
    assert mistake.line == 2
    assert setting in str(mistake)


def test_only_its_secret_shows_the_key_of_a_teachers_set():
    homework = Homework.of(Homework(seed_of("a" * 32)).link())
    assert homework.seed == 8_119_234_266  # teachers' bookmarks depend on it
    assert homework.shows_key_to("a" * 32)
    assert not any(map(homework.shows_key_to, ["", "a" * 31, str(homework.seed)]))
    assert Homework(10**9).shows_key_to("")


def test_a_wrong_row_sum_is_pointed_out_and_not_given_away():
    task = own_task("rows 2[31][33]0")
    assert task.answer("1,1,2,2,1,2").text.startswith("Row 2 is the bucket for beat 2")
    assert selection(task.answer("102212").board.document.walk, 2).row_sums == (1, 0, 2, 2, 1, 2)


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ({"own": "valid 3\nwhy 3"}, "Own question 2: A question begins with"),
        ({"own": "count start=3 end=2 length=2"}, "number of balls"),
        ({"own": "count start=3 length=99"}, "limit of 12"),
        ({"own": "prime <1,2> 2"}, "closed walk"),
        ({"own": "count start=2 1 length=3"}, "“1” is left over after start=2"),
        ({"own": "count start=1,1,1 length=3 without=0 3"}, "“3” is left over"),
        ({"own": "count 531 capacity=2 3"}, "“3” is left over"),
        ({"own": "count 531 length=4"}, "has another length"),
        ({"own": "count start=3 length=2 length=3"}, "length twice"),
        ({"own": "count start=3 length=2 height=3"}, "not “height”"),
        ({"own": "matrix start=6 length=12 end=0,0,0,0,0,6"}, "18 rows and 72 columns"),
        ({"topics": "all"}, "A topic is"),
        ({"count": "31"}, "limit of 30"),
        ({"count": "0"}, "empty"),
    ],
)
def test_a_wrong_set_says_why(link, cause):
    with pytest.raises(JugglingError, match=cause):
        Homework.of(link).tasks()


def test_a_link_keeps_its_questions():
    sets = [Homework.of({"level": level, "count": "20", "seed": "7"}) for level in LEVELS]
    assert [Homework.of(homework.link()) for homework in sets] == sets
    questions = " ".join(task.question for homework in sets for task in homework.tasks())
    assert hashlib.sha256(questions.encode()).hexdigest()[:16] == "375db0f761377f3e"


def test_a_worksheet_stands_alone_and_holds_no_answers():
    homework = Homework.of({"count": "10", "own": "rows 2[31][33]0"})
    page = worksheet(homework)
    assert all(words in page for words in ("never rises", ">row<", ">[33]<", "<b>state</b>"))
    assert "1, 0, 2, 2, 1, 2" in answer_key(homework)
    assert "1, 0, 2, 2, 1, 2" not in page
    assert "are 1 " not in "".join(answer_key(Homework(seed)) for seed in range(20))
