import re

import pytest
from playwright.sync_api import expect

from juggling import selection
from juggling.lessons.questions.exercises import exercises


def answer(app, text):
    app.settle()
    app.page.get_by_label("Your answer", exact=True).fill(text)
    app.button("Check").click()


def right(app, words=""):
    expect(app.page.locator(".prose.right")).to_contain_text(f"Right. {words}".strip())


def wrong(app, words=""):
    expect(app.page.locator(".prose.wrong")).to_contain_text(words or "Not yet")


def onward(app, title):
    app.page.get_by_role("button", name=re.compile("^Next( chapter)? ›")).click()
    expect(app.page.get_by_role("heading", name=title)).to_be_visible()
    app.settle()
    if app.page.get_by_label("Your answer", exact=True).is_visible():
        expect(app.page.get_by_label("Your answer", exact=True)).to_have_value("")


def number(app, name):
    """A button in the row of questions."""
    return app.page.locator("#lesson-numbers").get_by_role("button", name=name, exact=True)


def hand_in(app, name="Student A"):
    app.page.get_by_label("Your name").fill(name)
    app.press("Show my hand-in")
    return app.page.get_by_label("Your hand-in")


def take_up_saved_work(app, name=""):
    app.page.get_by_role("button", name="Go on with").click()
    if name:
        app.page.get_by_label("Type it").fill(name)
        app.page.keyboard.press("Enter")


def class_link(app):
    return app.page.get_by_label("The link for the class")


def test_the_whole_tour(app):
    app.open("learn").settle()
    answer(app, "5")
    wrong(app, "It is 5 beats long, so count 5 beats on")
    answer(app, "6")
    right(app)
    onward(app, "Check it on paper")
    answer(app, "6,3,7,6")
    wrong(app, "Add 1 + 5")
    answer(app, "2,3,3,2")
    right(app, "Mod 4, balls meet on beat 2 and on beat 3, so 5142 is not valid")
    onward(app, "Why the average works")
    answer(app, "20")
    right(app, "5 × 4 = 20")
    onward(app, "Cards always fit")
    app.view("cards").get_by_label("Card 2, on beat 2").first.click()
    app.view("cards").get_by_label("Card 3", exact=True).click()
    right(app, "441 is valid")
    onward(app, "Buckets and states")
    answer(app, "0111")
    right(app)
    onward(app, "The next state")
    answer(app, "1,0,1,1")
    right(app)
    onward(app, "The state diagram")
    app.click_states("1,1,0,1", "1,1,1")
    right(app, "You have found 42")
    onward(app, "Several balls at once")
    app.press("Bucket 3", "Bucket 1")
    right(app, "That throw is written [31]")
    for title, number in [
        ("Each row is a bucket", "5"),
        ("A boxed 1 is a throw", "4"),
        ("A 0 keeps a place empty", "0"),
    ]:
        onward(app, title)
        answer(app, number)
        right(app)
    onward(app, "A row’s sum is its room")
    answer(app, "0")
    wrong(app, "room that is left")
    answer(app, "1")
    right(app)
    onward(app, "The last rows are the end")
    answer(app, "2")
    right(app)
    onward(app, "A walk is a selection")
    app.choose([1, 3, 3, 5, 6, 6, 4, 4])
    right(app, "Your selection is the walk 2[31][33]0")
    onward(app, "One block at a time")
    answer(app, "5")
    right(app)
    onward(app, "What a block leaves")
    app.press("Column 7, row 4", "Column 8, row 6")
    right(app, "Rows 4 to 6 still need 1, 1 and 1")
    expect(app.view("matrix").locator(".s-label-now")).to_have_text("1+1+1")
    onward(app, "An arrow counts fillings")
    answer(app, "3")
    right(app)
    onward(app, "A formula for the arrows")
    expect(app.view("recursion")).to_contain_text("Lemma 2")
    answer(app, "4")
    right(app, "4 choose 3 is 4")
    onward(app, "Two blocks in a row")
    expect(app.view("recursion")).not_to_contain_text("19")
    answer(app, "16")
    wrong(app, "Two arrows")
    answer(app, "19")
    right(app, "4 × 4 + 3 × 1 = 19")
    onward(app, "Counting without listing")
    assert "62" not in app.page.locator(".lesson").inner_text()
    answer(app, "62")
    right(app, "4 × 11 + 1 × 18 = 62")
    onward(app, "The same count, state by state")
    expect(app.view("walks")).not_to_contain_text("62")
    answer(app, "62")
    right(app, "11 + 11 + 18 + 11 + 11 = 62")
    onward(app, "Only the partition matters")
    answer(app, "11")
    right(app)
    onward(app, "The transfer matrix")
    answer(app, "353")
    right(app, "4 × 62 + 1 × 105 = 353")
    onward(app, "The recurrence")
    answer(app, "706")
    right(app, "8 × 124 − 13 × 22 = 706")
    onward(app, "Primitive and prime")
    app.throw("2", "[22]")
    wrong(app, "2[22] is prime")
    app.press("Undo")
    app.throw("[21]", "[22]")
    right(app)
    onward(app, "What is still open")
    app.button("⟨1,1,1⟩").click()
    wrong(app, "Another has more")
    app.button("⟨2,1⟩").click()
    right(app, "It has 124")
    app.page.reload()
    right(app, "It has 124")
    for title, typed in [
        ("A whole sequence at once", "176"),
        ("Shifted copies cancel", "3"),
        ("The first return", "15"),
        ("All the primitive walks", "9"),
        ("Back to the counts", "75"),
        ("Your turn: the counts", "1 3 10 35"),
    ]:
        onward(app, title)
        answer(app, typed)
        right(app)
    onward(app, "Your turn: Table 1")
    app.button("(x − 2x²) / (1 − 5x + 5x²)").click()
    right(app)
    onward(app, "Your turn: Table 2")
    answer(app, "1, 2, 5 and 14")
    right(app)


def heading(app, title):
    expect(app.page.get_by_role("heading", name=title)).to_be_visible()
    app.settle()


def test_a_clicker_turns_the_steps_and_the_arrows_stay_with_the_stage(app):
    app.open("learn", step="boxes", present=1).settle()
    app.page.keyboard.press("ArrowRight")
    app.page.keyboard.press("PageDown")
    expect(app.page.locator(".prose.right")).to_contain_text("The answer is 19")
    expect(app.view("recursion")).not_to_contain_text("62")
    app.page.keyboard.press("PageDown")
    heading(app, "Counting without listing")
    app.page.get_by_label("Your answer", exact=True).fill("62")
    app.page.keyboard.press("Enter")
    right(app)
    app.page.keyboard.press("PageDown")  # from inside the field
    heading(app, "The same count, state by state")
    app.page.keyboard.press("PageUp")
    heading(app, "Counting without listing")
    expect(app.page).to_have_url(re.compile(r"\?step=total&present=1#answer=62$"))


def test_the_longest_bar_fits_a_phone(visit):
    app = visit(size=(390, 760), has_touch=True, is_mobile=True)
    app.open("play/learn", step="recurrence")
    expect(app.page.get_by_text("Chapter 3 · 10/")).to_be_visible()
    assert app.page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_menu_opens_a_chapter_and_closes(app):
    app.open("learn").settle()
    app.page.get_by_text("Chapter 1 · 1/8").click()
    app.button("Each row is a bucket").click()
    heading(app, "Each row is a bucket")
    expect(app.page.get_by_text("Chapter 2 · 1/6")).to_be_visible()
    expect(app.button("The recurrence")).to_be_hidden()


@pytest.mark.parametrize("step", ["check", "landings", "arrows", "total"])
def test_a_phone_shows_the_whole_text_and_then_the_feedback(visit, step):
    app = visit(size=(390, 760), has_touch=True, is_mobile=True).open("learn", step=step)
    expect(app.page.locator(".stage:visible, .worked").first).to_be_visible()
    for part in app.page.locator("#lesson-text .prose, .stage:visible, .worked").all():
        expect(part).to_be_in_viewport(ratio=1)
    assert app.page.locator("nav.lesson-part").bounding_box()["height"] < 50
    for button in app.page.locator(".lesson button:visible").all():
        assert button.bounding_box()["height"] >= 40
    answer(app, "99")
    expect(app.page.locator(".prose.wrong")).to_be_in_viewport(ratio=1)
    app.page.keyboard.press("PageDown")
    expect(app.page.locator(".prose.wrong")).to_have_count(0)
    expect(app.page.locator("nav.lesson-part")).to_be_in_viewport(ratio=1)


def test_each_kind_of_exercise_wrongly_and_rightly(app):
    valid, next_state, close, fill, how_many = exercises(7)[:5]
    app.open("learn", part="exercises", seed=7)
    truth = valid.solution.partition(".")[0]
    app.button("Valid" if truth != "Valid" else "Not valid").click()
    wrong(app, "✗ No.")
    expect(app.view("ladder")).to_be_visible()
    expect(app.button(truth)).to_be_disabled()

    onward(app, next_state.title)
    answer(app, "9")
    wrong(app, "That has 9 balls")
    answer(app, next_state.solution)
    right(app)

    onward(app, close.title)
    app.throw(*close.solution.split()[0])
    right(app, "That closes it")
    app.page.locator("#options button").first.click()
    wrong(app, "1 throw too many")

    onward(app, fill.title)
    chosen = selection(fill.board.document.walk, 1)
    app.press(f"Column 1, row {chosen.row_sums.index(0) + 1}")
    wrong(app, "its sum is 0")
    assert app.link()["a4"].startswith("rows ")
    assert "walk" not in app.link()
    app.choose(chosen.rows)
    right(app)

    onward(app, how_many.title)
    answer(app, "100")
    wrong(app, "The last step comes from")
    answer(app, how_many.solution.partition(":")[0])
    right(app)

    app.page.reload()
    expect(app.page.locator("#lesson-numbers").get_by_text("✓")).to_have_count(
        4
    )  # a first choice counts
    number(app, "2 ✓").click()
    expect(app.page.get_by_label("Your answer", exact=True)).to_have_value(next_state.solution)
    number(app, "Hand in").click()
    text = hand_in(app).input_value()
    assert "Student A: 4 of 10 right in set 7" in text
    assert "(Is it valid?, 1 try)" in text
    for title in (next_state.title, fill.title, how_many.title):
        assert f"({title}, 2 tries)" in text
    assert app.download(app.button("Worksheet")).count(b"<li>") == 10
    expect(app.button("Answer key")).to_have_count(0)
    app.open("learn", part="homework", seed=7)
    assert next_state.solution.encode() in app.download(app.button("Answer key"))


def test_a_teacher_turns_a_count_into_homework(app):
    app.open("count", max_throw=3)
    app.page.get_by_role("link", name="set it as homework").click()
    app.button("Make the homework").click()
    expect(app.page.get_by_label("Questions and answers")).to_contain_text("20.")
    app.button("‹ Change the questions").click()
    app.page.get_by_role("button", name="Row sums").click()
    app.page.get_by_label("How many").fill("2")
    app.button("Make the homework").click()
    expect(app.page.get_by_text("Give the row sums")).to_have_count(2)
    app.page.goto(class_link(app).input_value() + "&step=3")
    answer(app, "20")
    right(app)
    expect(number(app, "3 ✓")).to_be_visible()
    expect(app.page.get_by_role("link", name="For teachers")).to_have_count(0)


def tab(app, name):
    app.page.locator(".st-key-navigation").get_by_role("link", name=name).click()


def test_a_students_work_survives_a_look_round_and_no_click_finds_the_key(app):
    _, next_state, close, fill, _ = exercises(7)[:5]
    door = app.page.get_by_role("link", name="For teachers")
    rows = selection(fill.board.document.walk, 1).rows
    app.open("learn", part="exercises", seed=7, step=2)
    answer(app, next_state.solution)
    right(app)
    onward(app, close.title)
    first, *rest = close.solution.split()[0]
    app.throw(first)
    onward(app, fill.title)
    app.choose(rows[:1])
    app.press("Tour")
    expect(app.page.get_by_text("Chapter 1 · ")).to_be_visible()
    expect(door).to_have_count(0)
    tab(app, "Explore")
    expect(app.field).to_be_visible()
    app.settle()
    tab(app, "Learn")
    expect(app.page.get_by_text("Chapter 1 · ")).to_be_visible()
    expect(door).to_have_count(0)
    tab(app, "Learn")  # its own tab
    app.press("Exercises")
    heading(app, fill.title)
    expect(door).to_have_count(0)
    expect(number(app, "2 ✓")).to_be_visible()
    number(app, "3").click()
    heading(app, close.title)
    app.settle()
    app.throw(*rest)
    right(app)
    onward(app, fill.title)
    app.press(*(f"Column {column}, row {row}" for column, row in enumerate(rows[1:], 2)))
    right(app)


def test_for_teachers_opens_a_new_set_and_keeps_it(app):
    app.open("learn").settle()
    app.page.get_by_role("link", name="For teachers").click()
    app.button("Make the homework").click()
    expect(app.page.get_by_text("These are the usual ten")).to_be_visible()
    seed = app.link()["seed"]
    expect(app.page.get_by_label("Your own questions")).to_have_count(0)
    app.page.goto(app.page.get_by_role("link", name="QR code").evaluate("link => link.href"))
    assert "secret" not in app.page.url
    expect(app.page.get_by_alt_text("The link as a QR code")).to_be_in_viewport(ratio=1)
    expect(app.page.locator(".projected")).to_contain_text(f"part=exercises&seed={seed}")
    expect(app.page.get_by_label("Questions and answers")).to_have_count(0)


def test_the_menu_changes_the_set_or_leaves_it(app):
    app.open("learn", part="exercises", seed=7, a2="111")
    app.page.get_by_text("Question 1/10").click()
    field = app.page.get_by_label("Set", exact=True)
    expect(field).to_have_value("7")
    field.fill("8")
    field.press("Enter")
    expect(app.page.get_by_text(exercises(8)[0].question)).to_be_visible()
    expect(app.page).to_have_url(re.compile(r"\?part=exercises&seed=8$"))
    app.page.go_back()
    expect(app.page.get_by_text(exercises(7)[0].question)).to_be_visible()
    assert app.link()["a2"] == "111"
    app.page.get_by_text("Question 1/10").click()
    app.button("Leave this set").click()
    expect(app.page.get_by_role("link", name="For teachers")).to_be_visible()


def test_the_bar_of_thirty_exercises_is_one_row_on_a_phone(visit):
    app = visit(size=(390, 760), has_touch=True, is_mobile=True)
    app.open("learn", part="exercises", topics="block", count=30, step=29)
    expect(app.page.locator("#lesson-question")).to_contain_text("never rises")
    app.page.get_by_text("Question 29/30").click()
    assert app.page.locator("nav.lesson-part").bounding_box()["height"] < 50
    app.button("Hand in").locator("visible=true").click()
    expect(app.page.get_by_label("Your name")).to_be_visible()


def test_a_new_scene_keeps_what_is_being_typed(app):
    app.open("learn", step="boxes").settle()
    app.page.get_by_label("Your answer", exact=True).fill("1")
    app.stage("s => s.act({do: 'refresh'})")
    app.settle()
    app.page.keyboard.type("9")
    app.page.keyboard.press("Enter")
    right(app)


def test_a_mistake_in_a_teachers_question_leads_back_to_the_choices(app):
    app.open("learn", part="homework", seed=7, sheet="choose")
    app.page.get_by_label("Your own questions").fill("count start=21 length=3")
    app.button("Make the homework").click()
    expect(app.page.get_by_text("Did you mean ⟨2,1⟩?")).to_be_visible()
    expect(app.page.get_by_label("Your own questions")).to_have_value("count start=21 length=3")
    expect(class_link(app)).to_have_count(0)
