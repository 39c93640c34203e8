"""Finds Chromium or Chrome. Run as a program, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

NAMES = (
    "chromium-headless-shell",  # the same engine, at four fifths of the processor time
    "chromium",
    "chromium-browser",
    "google-chrome",
    "chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
)
DEBIAN_PACKAGES = ("chromium-headless-shell", "fonts-dejavu-core", "fonts-liberation")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
EVEN_TEXT = "--font-render-hinting=none"  # or the headless shell spaces letters by whole pixels
# A class reaches the app by a name, where a browser offers less than at 127.0.0.1.
CLASS_HOST = "class.test"
PLAIN_HTTP = f"--host-resolver-rules=MAP {CLASS_HOST} 127.0.0.1"
# Chromium heeds only its last --disable-features, so this list replaces Playwright's own.
UNWANTED_FEATURES = [
    # The address bar's hidden pages take a second of processor time in every new context.
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    # These talk to other hosts.
    "AimEnabled",
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "PreconnectToSearch",
    # Playwright cannot follow a page reliably with these.
    "AvoidCorsURLLoaderRestartOnRedirect",
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsFirstBalancedModeAutoEnable",
    "HttpsUpgrades",
    "LensOverlay",
    "PaintHolding",
    "ThirdPartyStoragePartitioning",
]


def find(playwright):
    named = filter(None, map(shutil.which, [os.environ.get("CHROMIUM", ""), *NAMES]))
    own = playwright.chromium.executable_path
    return next(named, own if Path(own).exists() else None)


def launch(playwright):
    if (path := find(playwright)) is None:
        raise RuntimeError("No Chromium or Chrome was found. `make test` installs one.")
    return playwright.chromium.launch(
        executable_path=path,
        args=[*QUIET, EVEN_TEXT, PLAIN_HTTP, f"--disable-features={','.join(UNWANTED_FEATURES)}"],
        ignore_default_args=["--hide-scrollbars"],
    )


def install():
    if hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get"):
        environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for command in (["update"], ["install", "-y", *DEBIAN_PACKAGES]):
            subprocess.run(["apt-get", "-qq", *command], check=True, env=environment)
    else:
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    with sync_playwright() as tools:
        missing = find(tools) is None
    if missing:
        install()
