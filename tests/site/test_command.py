"""`juggling publish`, and the files that it writes."""

import gzip
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from juggling import cli
from juggling.site.packing import LIBRARIES
from tests.browser.harness import ROOT
from tests.site.file_server import FileServer


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


@pytest.fixture
def refusal(capsys):
    def said(*arguments):
        with pytest.raises(SystemExit, match="2"):
            cli.main(["publish", *map(str, arguments)])
        return capsys.readouterr().err

    return said


def test_a_zip_holds_the_same_site_whatever_the_launchers_settings(folder, tmp_path, monkeypatch):
    monkeypatch.setenv("JUGGLING_WALK", "97531")
    for _ in range(2):
        cli.main(["publish", str(tmp_path / "site.zip"), str(folder.with_name("week-1.md"))])
    with zipfile.ZipFile(tmp_path / "site.zip") as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == contents(folder)


def test_no_file_names_a_folder_of_this_machine(folder):
    places = {
        folder.parent,
        ROOT,
        Path(sys.prefix),
        Path.home() / ".cache",
        Path(os.__file__).parent,
    }
    for name, content in contents(folder).items():
        plain = gzip.decompress(content) if name.endswith(".bin") else content
        assert [place for place in places if bytes(place) in plain] == [], name
        assert not re.search(rb"\.dist-info/(RECORD|direct_url|INSTALLER)", plain), name


def test_every_program_has_its_licence(folder):
    sections = (folder / "licences.txt").read_text(encoding="utf-8").split(f"\n{'=' * 79}\n")
    for name in (*LIBRARIES, "pyodide", "graphviz", "vis-network", "msgspec", "flint-3", "gmp-6"):
        titled = [each for each in sections if name in each.partition("\n")[0].lower()]
        assert max(map(len, titled), default=0) > 900, name


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (b"# Week\n\n## One\nAsk: juggle 531\n", "week.md, line 4: "),
        (b"## One\n\xe9\n", "week.md, line 2: Save the lesson as UTF-8"),
        (b"", "week.md, line 1: The lesson has no steps"),
        (None, "week.md: No such file"),
    ],
)
def test_a_mistake_in_a_lesson_stops_it(tmp_path, refusal, text, said):
    if text is not None:
        (tmp_path / "week.md").write_bytes(text)
    assert said in refusal(tmp_path / "site", tmp_path / "week.md")
    assert not (tmp_path / "site").exists()


def test_two_lessons_cannot_share_a_link(folder, tmp_path, refusal):
    lesson = folder.with_name("week-1.md")
    assert "Two lessons are called week-1" in refusal(
        tmp_path, lesson, shutil.copy(lesson, tmp_path)
    )


@pytest.mark.parametrize("place", ["notes", "notes/index.html", "notes.zip", "broken.zip"])
def test_it_overwrites_nothing_that_it_did_not_write(tmp_path, refusal, place):
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes/index.html").write_text("My notes")
    (tmp_path / "broken.zip").write_text("My notes")
    shutil.make_archive(tmp_path / "notes", "zip", tmp_path / "notes")
    before = contents(tmp_path)
    assert "did not write it" in refusal(tmp_path / place)
    assert contents(tmp_path) == before


def test_publishing_again_drops_old_parts_and_keeps_the_teachers_own_files(folder, tmp_path):
    again = shutil.copytree(folder, tmp_path / "again")
    (again / "CNAME").write_text("school.example")
    for place in (again, tmp_path / "fresh"):
        cli.main(["publish", str(place)])
    assert contents(again) == contents(tmp_path / "fresh") | {"CNAME": b"school.example"}


@pytest.mark.parametrize("name", ["old", "new"])
def test_a_full_disk_leaves_no_half_of_a_site(folder, tmp_path, refusal, monkeypatch, name):
    def write_bytes(file, content):
        if file.name == "index.html":
            raise OSError(28, "No space left on device")
        return usual(file, content)

    shutil.copytree(folder, tmp_path / "old")
    before, usual = contents(tmp_path), Path.write_bytes
    monkeypatch.setattr(Path, "write_bytes", write_bytes)
    assert "No space left" in refusal(tmp_path / name)
    assert (contents(tmp_path), os.listdir(tmp_path)) == (before, ["old"])  # noqa: PTH208


def test_without_the_extra_it_says_what_to_install(tmp_path, refusal, monkeypatch):
    monkeypatch.setitem(sys.modules, "deno", None)
    assert "pip install deno" in refusal(tmp_path / "site")


def test_only_the_first_time_needs_a_network(folder, tmp_path):
    with FileServer(tmp_path) as gone:
        pass

    def published(**settings):
        registries = {"NPM_CONFIG_REGISTRY": gone.url, "PIP_INDEX_URL": gone.url}
        command = [sys.executable, "-m", "juggling.cli", "publish", tmp_path / "site"]
        environment = os.environ | registries | settings
        return subprocess.run(command, env=environment, capture_output=True, text=True, cwd=ROOT)

    first = published(XDG_CACHE_HOME=str(tmp_path / "cache"), DENO_DIR=str(tmp_path / "deno"))
    assert (first.returncode, "needs a network" in first.stderr) == (2, True)
    assert [*(tmp_path / "cache/juggling").iterdir(), *tmp_path.glob("site")] == []
    assert published().returncode == 0
