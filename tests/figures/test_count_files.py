"""Count's downloads say what they count, and its LaTeX stays on the page."""

import os
import shutil
import subprocess

import pytest

from juggling.app.jobs.count_reports import formulae
from juggling.counting.walks import WalkFamily
from juggling.figures.writers.counts import b_file, counts_latex, file_stem

EXAMPLE = WalkFamily.checked((1, 2), (1, 2), 2, None, ())
LIMITED = WalkFamily.checked((1, 2), (1, 2), 2, 4, ())
OPEN = WalkFamily.checked((1, 2), (2, 1), 3, 5, (0, 1))


def test_a_b_file_says_what_it_counts_and_keeps_every_digit():
    comment = "# Prime walks from <1,2> back to itself, with capacity 2 and throws up to 4"
    assert b_file(LIMITED, "prime", [1, 10**5000]) == f"{comment}\n1 1\n2 1{'0' * 5000}\n"


def test_each_family_has_its_own_file_name():
    assert len({file_stem(family) for family in (EXAMPLE, LIMITED, OPEN)}) == 3


@pytest.mark.skipif(
    not shutil.which("pdflatex") and not os.environ.get("CI"), reason="pdflatex is not installed"
)
@pytest.mark.parametrize(("family", "rows"), [(LIMITED, 10), (EXAMPLE, 60), (OPEN, 200)])
def test_nothing_runs_off_the_page(family, rows, tmp_path):
    columns = {kind: family.terms(rows, kind) for kind in ("periodic", "primitive")}
    columns["prime"] = [1, 10**30]
    found = formulae(family)
    source = counts_latex(family, columns, (found.periodic, found.primitive))
    (tmp_path / "counts.tex").write_text(source, encoding="ascii")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "counts.tex"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-600:]
    assert "Overfull" not in result.stdout
