"""Installed away from the checkout, `juggling` serves and publishes. Run by `make wheel`."""

import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from deno import find_deno_bin
from playwright.sync_api import expect

from tests.browser.harness import ROOT, Server
from tests.site.file_server import FileServer


def run(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_an_installed_copy_serves_the_page_and_publishes_a_site(origin, tmp_path, visit):
    package = f"git+{ROOT.as_uri()}"
    if origin == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    venv.create(tmp_path / "env", with_pip=True)
    python = tmp_path / "env/bin/python"
    run(python, "-m", "pip", "install", "--no-deps", package)
    # Borrow the libraries. A plain path is not searched for .pth files, so the checkout stays out.
    site = Path(run(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))"))
    (site / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    (tmp_path / "env/bin/deno").symlink_to(find_deno_bin())
    assert run(python, "-I", "-c", "import juggling; print(juggling.__file__)").startswith(
        str(site)
    )

    with Server([tmp_path / "env/bin/juggling", "441", "--no-browser"], cwd=tmp_path) as server:
        app = visit(server.url).open()
        expect(app.field).to_have_value("441")
        expect(app.view("diagram").locator("canvas")).to_be_visible()
        expect(app.page.get_by_test_id("stApp")).to_have_css(
            "background-color", "rgb(246, 247, 251)"
        )
        expect(app.open("count").page.get_by_label("Counts by length")).to_be_visible()

    subprocess.run([tmp_path / "env/bin/juggling", "publish", "site"], cwd=tmp_path, check=True)
    with FileServer(tmp_path / "site") as site:
        app = visit(site.url).open("index.html", walk="441")
        expect(app.view("diagram").locator("canvas")).to_be_visible()
