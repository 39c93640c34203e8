from hypothesis import given
from hypothesis import strategies as st

from juggling.patterns.parsing.figures import figures_in
from juggling.patterns.parsing.grammar import read_beats


@given(st.from_regex(r" {0,2}([0-9]|\[[0-9]{1,6}\]){1,12}", fullmatch=True))
def test_the_fast_reading_agrees_with_the_grammar(text):
    spaced = f"{text} "  # only the grammar reads this
    assert figures_in(spaced) is None
    assert read_beats(spaced) == (*figures_in(text), [], False)
