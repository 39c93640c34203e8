"""Firefox and WebKit from the system's packages, each with just what the main path needs."""

import json
import os
import shutil
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from websockets.sync.client import connect

from tests.browser.harness import free_port


class Firefox:
    """It speaks WebDriver BiDi itself, so it needs no driver."""

    def __init__(self, socket):
        self.socket, self.sent = socket, 0
        self.send("session.new", capabilities={})
        self.context = self.send("browsingContext.create", type="tab")["context"]
        size = {"width": 1366, "height": 768}
        self.send("browsingContext.setViewport", context=self.context, viewport=size)

    def send(self, method, **params):
        self.sent += 1
        self.socket.send(json.dumps({"id": self.sent, "method": method, "params": params}))
        while (reply := json.loads(self.socket.recv(60))).get("id") != self.sent:
            pass
        assert reply["type"] == "success", reply
        return reply["result"]

    def open(self, url):
        self.send("browsingContext.navigate", context=self.context, url=url, wait="complete")

    def evaluate(self, expression):
        target, wrapped = {"context": self.context}, f"JSON.stringify(({expression}) ?? null)"
        reply = self.send("script.evaluate", expression=wrapped, target=target, awaitPromise=False)
        assert reply["type"] == "success", reply
        return json.loads(reply["result"]["value"])

    def click(self, x, y):
        moves = [{"type": "pointerMove", "x": x, "y": y}]
        moves += [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        mouse = {"type": "pointer", "id": "mouse", "actions": moves}
        self.send("input.performActions", context=self.context, actions=[mouse])

    def screenshot(self):
        return self.send("browsingContext.captureScreenshot", context=self.context)["data"]


class WebKit:
    def __init__(self, driver):
        self.driver, self.open = driver, driver.get
        self.screenshot = driver.get_screenshot_as_base64
        driver.set_window_size(1366, 850)

    def evaluate(self, expression):
        return self.driver.execute_script(f"return {expression}")

    def click(self, x, y):
        actions = ActionBuilder(self.driver)
        actions.pointer_action.move_to_location(x, y).click()
        actions.perform()


@contextmanager
def running(*command, **options):
    process = subprocess.Popen(command, **options)
    try:
        yield process
    finally:
        process.terminate()
        process.wait(30)


@contextmanager
def firefox(folder):
    settings = {  # a closed port as its proxy, and no DNS: it can call nothing outside
        "network.proxy.type": 1,
        "network.proxy.failover_direct": False,
        "network.dns.disabled": True,
        "browser.download.folderList": 2,
        "browser.download.dir": str(folder),
    }
    for scheme in ("http", "ssl"):
        settings |= {f"network.proxy.{scheme}": "127.0.0.1", f"network.proxy.{scheme}_port": 9}
    lines = (f"user_pref({json.dumps(name)}, {json.dumps(v)});" for name, v in settings.items())
    (folder / "user.js").write_text("\n".join(lines))
    port, program = free_port(), shutil.which("firefox-esr") or "firefox"
    flags = ["--headless", "--no-remote", "--profile", folder, f"--remote-debugging-port={port}"]
    with running(program, *flags, env=os.environ | {"HOME": str(folder)}):
        for _ in range(600):
            with suppress(OSError):
                socket = connect(f"ws://127.0.0.1:{port}/session", proxy=None, max_size=None)
                break
            time.sleep(0.1)
        with socket:
            yield Firefox(socket)


@contextmanager
def webkit(folder):
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser")))
    options.add_argument("--automation")
    screen = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24"]
    with running(*screen, stdout=subprocess.PIPE, text=True) as xvfb:
        settings = {"DISPLAY": f":{xvfb.stdout.readline().strip()}", "HOME": str(folder)}
        service = webdriver.WebKitGTKService(
            shutil.which("WebKitWebDriver"), env=os.environ | settings
        )
        with webdriver.WebKitGTK(options=options, service=service) as driver:
            yield WebKit(driver)
