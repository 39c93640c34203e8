"""The example notebook, in a real JupyterLab."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect

from tests.browser.harness import ROOT, free_port


@pytest.fixture
def notebook_url(tmp_path):
    shutil.copy(ROOT / "examples/walks.ipynb", tmp_path)
    port, token = free_port(), secrets.token_hex()
    settings = {
        "ServerApp": {"ip": "127.0.0.1", "port": port, "port_retries": 0, "allow_root": True},
        "IdentityProvider": {"token": token},
        # These would talk to other hosts.
        "LabApp": {
            "news_url": None,
            "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
            "extension_manager": "readonly",
        },
    }
    (tmp_path / "settings.json").write_text(json.dumps(settings))
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | {name: str(tmp_path / name) for name in folders}
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--config=settings.json"]
    with subprocess.Popen(command, cwd=tmp_path, env=environment) as lab:
        for _ in range(300):
            with suppress(OSError):
                build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{port}/api").close()
                break
            time.sleep(0.2)
        yield f"http://127.0.0.1:{port}/lab/tree/walks.ipynb?token={token}"
        lab.terminate()


def test_two_stages_follow_their_own_clicks_and_keys(browser, notebook_url):
    page = browser.new_page(viewport={"width": 1366, "height": 1900})
    page.goto(notebook_url)
    expect(page.get_by_text("| Idle")).to_be_visible(timeout=90_000)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()
    first, second = page.locator(".in-notebook").nth(0), page.locator(".in-notebook").nth(1)
    expect(first.locator("#verdict")).to_contain_text("One of 6 walks")
    expect(second.locator("[data-view=walks]")).to_contain_text("62")

    first.locator('#options button:has(b:text-is("3"))').click()
    expect(first.locator("#walk")).to_have_value("5313")
    first.get_by_role("heading", name="State diagram").click()
    page.keyboard.press("Space")
    expect(first.locator("#play")).to_have_text("Play")
    expect(second.locator("#play")).to_have_text("Pause")
    cells = page.locator(".jp-Cell").count()
    second.locator("#walk").press_sequentially("dd")  # outside a field, this deletes a cell
    assert page.locator(".jp-Cell").count() == cells

    first.get_by_role("button", name="Export").click()
    expect(first.locator("#preview img")).to_be_visible()
    with page.expect_download() as saving:
        first.locator("#save").click()
    assert saving.value.suggested_filename == "5313-diagram.svg"
    first.get_by_role("button", name="Close", exact=True).click()

    code = page.locator(".jp-CodeCell .cm-content").nth(1)
    code.click()
    page.keyboard.press("Control+End")
    page.keyboard.type(' ; stage.walk = "441"')
    page.keyboard.press("Control+Enter")
    expect(page.get_by_text("5313 is one of 24")).to_be_visible()
    expect(first.locator("#walk")).to_have_value("441")
    expect(second.locator("#verdict")).not_to_contain_text("period 3")
    page.close()
